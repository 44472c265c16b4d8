"""The longitudinal torsion bars around the inside of the closed stirrup: their choice and their detailing."""

from typing import NamedTuple

from calclib.calculators.parts.advice import ENLARGE, WIDEN
from calclib.calculators.parts.stirrups import CLOSER
from calclib.calculators.parts.torsion_section import Hoop
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.mechanics.bar_ring import Ring, ring
from calclib.provisions import bar_spacing, stirrups, torsion_steel
from calclib.provisions.bars import Bar, Bars, bars_of, stock

MORE_BARS = Try("Add longitudinal bars.", more=("Al_prov",))
_FEWER_BARS = Try("Use fewer bars.", less=("Al_prov",))
_CORNERS = 4
_USUAL_LARGEST_MM = 25.4
_LARGEST_MM = 36


class Cage(NamedTuple):
    """What the bars must fit."""

    hoop: Hoop
    d_st: Value
    db_min: Value
    aggregate: Value


def choose_bars(calc: Calc, Al_req: Value, cage: Cage) -> Value:
    """The fewest bars, then the smallest, that give the area and meet the rules on spacing."""
    allowed = [bar for bar in stock(calc.form, 0, _LARGEST_MM) if holds(bar.diameter(calc.form), ">=", cage.db_min)]
    options = [(count, bar) for bar in allowed if (count := _fewest(calc, Al_req, bar, cage))]
    if not options:
        calc.stop(bar_spacing.IN_A_LAYER, (Text("No bars that are enough fit inside the stirrup."), WIDEN))
    count, bar = min(options, key=lambda option: (option[1].diameter_mm > _USUAL_LARGEST_MM, option[0]))
    number = calc.state("n_l", count, Count, "Bars around the stirrup", CHOSEN)
    Ab = calc.state("A_bl", bar.area(calc.form), Area, Text("Area of one {bar} bar", bar=bar.name), CHOSEN)
    Al = calc.step(stirrups.area, number, Ab, symbol="A_l,prov", title="Longitudinal steel provided")
    bars = Bars.of(count, bar)
    calc.note("Use {bars} around the inside of the stirrup, besides the steel for flexure and axial load.", bars=bars)
    return Al.written_as(bars)


def _fewest(calc: Calc, Al_req: Value, bar: Bar, cage: Cage) -> int | None:
    """The least even number of this bar that serves; None if so many do not fit."""
    scrap = calc.aside()
    db = scrap.number(bar.diameter(calc.form), Length)
    width, height = _corner_distances(scrap, cage, db)
    if min(width, height) <= 0:
        return None
    widest = scrap.number(torsion_steel.GREATEST_SPACING, Length)
    closest = db + scrap.step(bar_spacing.least_clear_spacing, db, cage.aggregate)
    count = max(_CORNERS, 2 * int(Al_req / bar.area(calc.form) / 2))
    while holds(min(spacings := ring(count, width, height).spacings), ">=", closest):
        if holds(count * bar.area(calc.form), ">=", Al_req) and holds(max(spacings), "<=", widest):
            return count
        count += 2
    return None


def _corner_distances(calc: Calc, cage: Cage, db: Value) -> tuple[Value, Value]:
    between = torsion_steel.between_corner_bars
    return (
        calc.step(between, cage.hoop.x1, cage.d_st, db, title="Width between the corner bars"),
        calc.step(between, cage.hoop.y1, cage.d_st, db, symbol="y_l", title="Height between the corner bars"),
    )


def check_bars(calc: Calc, Al: Value, cage: Cage) -> None:
    bars = bars_of(Al)
    if bars is None:
        rules = torsion_steel.BAR_DIAMETER, torsion_steel.CORNER_BARS, torsion_steel.BAR_SPACING, bar_spacing.IN_A_LAYER
        for rule in rules:
            calc.not_checked(rule, "Give `A_l,prov` as bars, such as 8Φ14.", "Al_prov")
        return
    smallest = bars.smallest.diameter(calc.form)
    db = thinnest = calc.state("d_b", bars.largest.diameter(calc.form), Length, "Diameter of the bars", GEOMETRY)
    if smallest < db:
        thinnest = calc.state("d_b,s", smallest, Length, "Diameter of the smallest of them", GEOMETRY)
    calc.check(torsion_steel.BAR_DIAMETER, cage.db_min, thinnest, (Text("The bars are too thin."), CLOSER))

    corners, count = calc.number(_CORNERS, Count), calc.number(bars.number, Count)
    if not calc.check(torsion_steel.CORNER_BARS, corners, count, MORE_BARS):
        return
    width, height = _corner_distances(calc, cage, db)
    if min(width, height) <= 0:
        calc.fail(bar_spacing.IN_A_LAYER, "The corner bars do not fit inside the stirrup.")
        return
    layout = ring(bars.number, width, height)
    calc.sketch(ring=layout)
    widest, closest = _spacings(calc, layout, width, height)
    limit = calc.number(torsion_steel.GREATEST_SPACING, Length)
    calc.check(torsion_steel.BAR_SPACING, widest, limit, MORE_BARS)
    least = calc.step(bar_spacing.least_clear_spacing, db, cage.aggregate)
    clear = calc.step(bar_spacing.clear_spacing, closest, db)
    calc.check(bar_spacing.IN_A_LAYER, least, clear, (_FEWER_BARS, ENLARGE))


def _spacings(calc: Calc, layout: Ring, width: Value, height: Value) -> tuple[Value, Value]:
    """The widest and the closest."""
    nx = calc.state("n_x", layout.nx, Count, "Bars along the top and along the bottom, with the corners", CHOSEN)
    ny = calc.state("n_y", layout.ny, Count, "Bars along each side, with the corners", CHOSEN)
    spacings = [
        calc.step(bar_spacing.even_spacing, width, nx, symbol="s_x", title="Spacing along the top and bottom"),
        calc.step(bar_spacing.even_spacing, height, ny, symbol="s_y", title="Spacing along the sides"),
    ]
    widest = max(spacings)
    if layout.has_odd_bar:
        face = (width, nx) if layout.odd_bar_on_top else (height, ny)
        spacings.append(calc.step(torsion_steel.spacing_with_odd_bar, *face))
    return widest, min(spacings)
