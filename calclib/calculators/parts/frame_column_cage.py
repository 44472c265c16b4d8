"""A frame column's size, its bars, and the legs that hold them."""

from typing import NamedTuple

from calclib.calculators.parts import column_details, column_hoops
from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.column_layout import Layout, Outline, area_of, arrange
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Angle, Count, Length, Number
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import bar_spacing, column_geometry, frame_columns, geometry, stirrups
from calclib.provisions import column_detailing as detailing
from calclib.provisions import frame_column_hoops as hoops
from calclib.provisions.bars import Bars, bar_for

LARGER_HOOP = Try("Use a larger bar.", more=("db_tie",))
MORE_LEGS = {
    "x": Try("Add legs along x.", more=("legs_x",)),
    "y": Try("Add legs along y.", more=("legs_y",)),
}


class Cage(NamedTuple):
    layout: Layout
    edge: Value
    spacings: list[Value]  # of the bars: along x and along y, or round the ring
    special: bool
    spiral: bool


class Legs(NamedTuple):
    """Those along y hold the bars of the `b` faces, and carry the shear. A round hoop has two each way."""

    x: Value
    y: Value
    At: Value  # one leg
    Ax: Value
    Ay: Value
    hx: Value | None  # None for a round hoop


def check_size(calc: Calc, given: FrameColumnInputs) -> Outline:
    outline = Outline(given.D, given.D, True) if given.shape == "circle" else Outline(given.b, given.h, False)
    shorter, longer = sorted((outline.b, outline.h))
    advice = Try("Widen the column.", more=("D", "b" if outline.b <= outline.h else "h"))
    if given.frame == "special":
        calc.check(frame_columns.LEAST_SIDE, calc.number(frame_columns.NARROWEST, Length), shorter, advice)
        if not outline.circular:
            least = calc.number(frame_columns.LEAST_PROPORTION, Number)
            calc.check(frame_columns.PROPORTION, least, calc.step(frame_columns.proportion, shorter, longer), advice)
    elif calc.pick(frame_columns.LIMITS_INTERMEDIATE_SIZE):
        least = calc.step(frame_columns.intermediate_side, longer, given.lu)
        calc.check(frame_columns.INTERMEDIATE_SIDE, least, shorter, advice)
    return outline


def place_bars(calc: Calc, given: FrameColumnInputs, outline: Outline) -> Cage:
    b, h, circular = outline
    Ag = calc.step(geometry.circle_area, h) if circular else calc.step(geometry.rectangle_area, b, h)
    edge = calc.step(frame_columns.edge, given.cover, given.db_tie, given.db)
    if holds(2 * edge + given.db, ">", outline.least_side):
        raise refusal("cover", "This leaves no room between the bars of opposite faces.")
    count = given.n_bars if circular else (given.nx, given.ny)
    layout = arrange(calc, outline, Ag, area_of(calc, given.db), given.db, edge, count)
    if circular:
        spacings = [calc.step(column_geometry.spacing_on_ring, h, edge, calc.number(180, Angle), layout.n)]
    else:
        spacings = [
            calc.step(column_geometry.spacing_on_face, b, edge, given.nx, symbol="s_x"),
            calc.step(column_geometry.spacing_on_face, h, edge, given.ny, symbol="s_y"),
        ]
    return Cage(layout, edge, spacings, given.frame == "special", given.transverse == "spiral")


def check_bars(calc: Calc, given: FrameColumnInputs, cage: Cage) -> None:
    layout, db = cage.layout, given.db
    if cage.special:
        column_details.check_steel_ratio(calc, layout, frame_columns.MOST_STEEL, frame_columns.GREATEST_RATIO)
    else:
        column_details.check_steel_ratio(calc, layout)
    if layout.outline.circular:
        rule = frame_columns.BARS_IN_A_CIRCLE if cage.special else detailing.BAR_COUNT
        fewest = detailing.FEWEST_IN_A_SPIRAL if cage.special or cage.spiral else detailing.FEWEST_IN_TIES
        calc.check(rule, calc.number(fewest, Count), layout.n, Try("Use more bars.", more=("n_bars",)))
    clear = calc.step(bar_spacing.clear_spacing, min(cage.spacings), db)
    least = calc.step(detailing.least_clear_spacing, db, given.aggregate)
    calc.check(detailing.CLEAR_SPACING, least, clear, ENLARGE)

    least = calc.number(detailing.LEAST_COVER, Length)
    calc.check(detailing.COVER, least, given.cover, Try("Increase the cover.", to={"cover": least.shown}))
    if cage.special:
        column_hoops.note_thick_cover(calc, given.cover)
    if cage.spiral:
        calc.check(detailing.SPIRAL_SIZE, calc.step(detailing.smallest_spiral), given.db_tie, LARGER_HOOP)
    else:
        calc.check(detailing.TIE_SIZE, column_details.smallest_tie(calc, db), given.db_tie, LARGER_HOOP)


def hold_bars(calc: Calc, given: FrameColumnInputs, cage: Cage, for_shear: int | None, *, heavy: bool) -> Legs:
    """`for_shear` is the number of legs along y, where those that hold the bars are too few."""
    At = area_of(calc, given.db_tie, "A_t")

    def area(legs: Value, symbol: str) -> Value:
        bars = Bars.of(int(legs), bar_for(given.db_tie))
        return calc.step(stirrups.area, legs, At, symbol=symbol, title="Area of the legs").written_as(bars)

    if cage.layout.outline.circular:
        two = calc.number(2, Count)
        Av = area(two, "A_v")
        return Legs(two, two, At, Av, Av, None)

    sx, sy = cage.spacings
    x = _legs(calc, given, "x", given.legs_x, given.ny, sy)
    if for_shear:
        y = calc.state("n_leg,y", for_shear, Count, "Legs along y, for the shear", CHOSEN)
    else:
        y = _legs(calc, given, "y", given.legs_y, given.nx, sx)
    calc.note("Each leg holds a bar at both ends, and the legs are spread as evenly as the bars allow.")
    if heavy:
        calc.note("Under this load a crosstie needs a seismic hook at both ends.")
    mx = calc.step(hoops.spaces_between_legs, given.nx, y, symbol="m_x")
    my = calc.step(hoops.spaces_between_legs, given.ny, x, symbol="m_y")
    _check_free_bars(calc, given, [(mx, sx), (my, sy)], heavy=heavy)
    hx = calc.step(hoops.held_spacing, mx, sx, my, sy)
    if cage.special:
        column_hoops.check_held_bars(calc, hx, heavy=heavy)
    calc.report(legs_x=x, legs_y=y, hx=hx)
    return Legs(x, y, At, area(x, "A_sh,x"), area(y, "A_sh,y"), hx)


def _legs(calc: Calc, given: FrameColumnInputs, axis: str, legs: Value | None, bars: Value, spacing: Value) -> Value:
    if legs is not None:
        if legs > bars:
            raise refusal(f"legs_{axis}", "Each leg needs a bar to hold, and that face has only {bars}.", bars=bars)
        return legs
    if bars > 2 and (given.s is not None or given.s_mid is not None):
        raise refusal(f"legs_{axis}", "Give the legs that go with the spacing, or leave the spacing out.")
    title = Text("Legs along {axis}, one for each bar", axis=axis)
    if given.frame != "special" and holds(spacing - given.db, "<=", calc.number(detailing.UNSUPPORTED_CLEAR, Length)):
        title = Text("Legs along {axis}, for corner bars and alternate bars", axis=axis)
        return calc.state(f"n_leg,{axis}", bars // 2 + 1, Count, title, CHOSEN)
    return calc.state(f"n_leg,{axis}", bars, Count, title, CHOSEN)


def _check_free_bars(calc: Calc, given: FrameColumnInputs, faces: list[tuple[Value, Value]], *, heavy: bool) -> None:
    """`faces` has, for each direction, the most bar spacings between two legs and the spacing of the bars."""
    advice = Try("Add crossties.", to={"legs_x": int(given.ny), "legs_y": int(given.nx)})
    rule, most = (hoops.EVERY_BAR, 1) if heavy else (hoops.ALTERNATE_BARS, 2)
    calc.check(rule, max(spaces for spaces, _ in faces), calc.number(most, Count), advice)
    if free := [spacing for spaces, spacing in faces if spaces > 1]:
        clear = calc.step(bar_spacing.clear_spacing, max(free), given.db, symbol="s_free")
        calc.check(hoops.FREE_BARS, clear, calc.number(detailing.UNSUPPORTED_CLEAR, Length), advice)
