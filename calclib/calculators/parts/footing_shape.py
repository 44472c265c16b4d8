"""What stands on a footing, and the footing's own sizes."""

from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.errors import refusal
from calclib.core.units import Length, Pressure
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY, STATICS
from calclib.provisions import bar_spacing, beams, footings
from calclib.provisions.bars import Bar, Bars, bars_of

AXES = "xy"
Pair = tuple[Value, Value]  # along x, and along y
_MORE_COVER = (
    Try("Give the bars more cover.", more=("cover",), less=("d",)),
    Try("Cast it on blinding.", to={"blinding": True}),
)


class Column(NamedTuple):
    critical: Pair  # the widths between the critical sections for moment
    outer: Pair  # of what bears on the footing


class Size(NamedTuple):
    """A footing as it is given, tried or chosen."""

    B: tuple[float, float]
    h: float
    bar: Bar  # for the layers that are not given
    short_bar: Bar | None = None  # for the shorter cantilever, if that needs thinner ones
    generous: bool = False  # whether bars are added for shear, and dowels thinned or shortened to fit


class Pad(NamedTuple):
    B: Pair
    h: Value
    w: Value | None  # its weight and that of the soil on it, as a pressure
    column: Column
    reach: Pair  # of the cantilevers
    bars: tuple[Bar, Bar]
    db: Pair
    depths: Pair
    d: Value
    cover: Value  # at the sides and on top
    bottom_cover: Value
    generous: bool


def column(calc: Calc, given: FootingInputs) -> Column:
    if given.support == "round":
        side = calc.step(footings.equivalent_square, given.D)
        return Column((side, side), (given.D, given.D))
    c1, c2 = sides = given.c1, given.c2
    if given.support == "column":
        return Column(sides, sides)
    if given.support == "masonry":
        first, second = (calc.step(footings.width_of_masonry, c, symbol=f"c_e{n}") for n, c in enumerate(sides, 1))
        return Column((first, second), sides)
    for name, plate, c in (("plate1", given.plate1, c1), ("plate2", given.plate2, c2)):
        if plate < c:
            raise refusal(name, "The plate cannot be smaller than the column.")
    first = calc.step(footings.width_on_plate, c1, given.plate1, symbol="c_e1")
    second = calc.step(footings.width_on_plate, c2, given.plate2, symbol="c_e2")
    return Column((first, second), (given.plate1, given.plate2))


def refuse_impossible(given: FootingInputs, carried: Column) -> None:
    for name, B, outer in zip(("Bx", "By"), (given.Bx, given.By), carried.outer, strict=True):
        if B is not None and max(outer, 2 * given.cover + 120 / B.form.millimetres) >= B:
            raise refusal(name, "The footing must be wider than what stands on it, and leave room for bars.")
    for name in ("As_x", "As_y", "As_top_x", "As_top_y", "dowels"):
        if (steel := given.use(name)) is not None:
            bars = bars_of(steel)
            if bars is None or len(bars.groups) > 1 or bars.number < 2:
                raise refusal(name, "Give two or more bars of one size, such as 12Φ20.")


def bar_of(steel: Value | None, otherwise: Bar) -> Bar:
    bars = bars_of(steel)
    return bars.largest if bars else otherwise


def bar_diameter(calc: Calc, bar: Bar, symbol: str) -> Value:
    return calc.state(symbol, bar.diameter(calc.form), Length, "Diameter of the bars", CHOSEN, Bars.of(1, bar))


def weight(calc: Calc, given: FootingInputs, h: Value) -> Value | None:
    if not given.self_weight:
        return None
    soil = [plus(given.gamma_soil, given.soil_depth)] if given.soil_depth else []
    title = "Weight of the footing and of any soil on it"
    return calc.combine("w", Pressure, title, STATICS, plus(given.gamma_concrete, h), *soil)


def lay_out(calc: Calc, given: FootingInputs, carried: Column, size: Size) -> Pad:
    Bx = given.Bx or calc.state("B_x", size.B[0], Length, "Footing along x", CHOSEN)
    By = given.By or calc.state("B_y", size.B[1], Length, "Footing along y", CHOSEN)
    chosen = size.short_bar or size.bar, size.bar
    along_x, along_y = chosen if Bx - carried.critical[0] < By - carried.critical[1] else chosen[::-1]
    bars = bar_of(given.As_x, along_x), bar_of(given.As_y, along_y)
    if bars[0] == bars[1]:
        db = (bar_diameter(calc, bars[0], "d_b"),) * 2
    else:
        db = bar_diameter(calc, bars[0], "d_b,x"), bar_diameter(calc, bars[1], "d_b,y")
    h = given.h
    if h is None and given.d:
        h = calc.step(footings.thickness, given.d, given.cover, max(db))
    h = h or calc.state("h", size.h, Length, "Thickness", CHOSEN)
    reach = (
        calc.step(footings.cantilever, Bx, carried.critical[0], symbol="ell_x"),
        calc.step(footings.cantilever, By, carried.critical[1], symbol="ell_y"),
    )

    bottom = given.cover
    if d := given.d:
        calc.note("`d` is taken as given, for both layers.")
        depths = d, d
        if given.h:
            bottom = calc.step(footings.cover_left, h, d, max(db))
    else:
        depths = _layer_depths(calc, h, given.cover, db, lower=int(holds(reach[1], ">", reach[0])))
        d = calc.step(footings.mean_depth, *depths)
    pad = Pad(
        (Bx, By), h, weight(calc, given, h), carried, reach, bars, db, depths, d, given.cover, bottom, size.generous
    )
    calc.report(Bx=Bx, By=By, h=h, d=d)
    calc.sketch(pad=pad)
    _check_depth_and_cover(calc, given, pad)
    return pad


def _layer_depths(calc: Calc, h: Value, cover: Value, db: Pair, lower: int) -> Pair:
    """The bars of the longer cantilever lie outermost."""
    outer = calc.step(beams.outer_layer_depth, h, cover, db[lower], symbol=f"d_{AXES[lower]}")
    inner = calc.step(footings.inner_layer_depth, h, cover, db[lower], db[1 - lower], symbol=f"d_{AXES[1 - lower]}")
    return (inner, outer) if lower else (outer, inner)


def _check_depth_and_cover(calc: Calc, given: FootingInputs, pad: Pad) -> None:
    calc.check_or_stop(footings.LEAST_DEPTH, calc.number(footings.SHALLOWEST, Length), min(pad.depths), advice.THICKEN)
    least = footings.cover_on_earth
    if given.blinding:
        thin = holds(max(pad.db), "<=", calc.number(bar_spacing.THIN_BAR, Length))
        least = footings.cover_of_thin_bars if thin else footings.cover_on_blinding
    covers = dict.fromkeys((pad.cover, pad.bottom_cover))
    cover = calc.least("c", "The thinner cover", GEOMETRY, *covers) if len(covers) > 1 else pad.cover
    check = calc.check if cover > 0 else calc.check_or_stop
    check(footings.COVER, calc.step(least), cover, _MORE_COVER)
