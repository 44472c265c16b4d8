"""Detailing of a column: the number and spacing of its bars, and its ties or spiral."""

from math import hypot

from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.column_inputs import ColumnInputs
from calclib.calculators.parts.column_layout import Layout, area_of
from calclib.calculators.parts.column_surface import Reduced
from calclib.calculators.parts.materials import capped
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Angle, Count, Length, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, GEOMETRY
from calclib.provisions import bar_spacing, column_geometry
from calclib.provisions import column_detailing as detailing
from calclib.provisions.bars import Bars, stock

_PLAIN_CONCRETE = 0.001  # a steel ratio below which an interaction diagram means nothing

MORE_BARS = Try("Use more bars.", more=("nx", "ny", "n_bars"))
LARGER_BARS = Try("Use larger bars.", more=("Ab", "db", "bars.Ab"))
_COUNT_LESS = Try(
    Text("Outside special frames, set reduced_area to count less of the section."), to={"reduced_area": True}
)
_THICKER_TIE = Try("Use a larger bar.", more=("db_tie",))
_CLOSER = Try("Close the spacing.", less=("s",))
_WIDER = Try("Open the spacing.", more=("s",))
_THICKER_AND_WIDER = Try("Use a larger spiral at a wider pitch.", more=("db_tie", "s"))
_FURTHER_IN = Try("Move the bars further in.", more=("edge",))


def reduce_area(calc: Calc, layout: Layout) -> Reduced | None:
    """None where the bars are enough for the whole section."""
    area = calc.step(detailing.effective_area, layout.Ast, layout.Ag)
    calc.report(Ag_eff=area)
    if not calc.decide(area, "<", layout.Ag, "the column is taken as oversized", "the whole section is counted"):
        return None
    calc.note("This is not allowed in a special frame, nor in a column that must be detailed to drift with one.")
    return Reduced(area, calc.step(detailing.share_counted, area, layout.Ag))


def check_steel_ratio(
    calc: Calc,
    layout: Layout,
    most: Rule = detailing.MOST_STEEL,
    greatest: float = detailing.GREATEST_RATIO,
    reduced: Reduced | None = None,
) -> None:
    rho = calc.step(detailing.steel_ratio, layout.Ast, layout.Ag)
    calc.report(rho_g=rho)
    least = calc.number(detailing.LEAST_RATIO, Number)
    if holds(rho, "<", _PLAIN_CONCRETE):
        calc.check_or_stop(detailing.LEAST_STEEL, least, rho, "With so little steel, this is plain concrete.")
    counted = calc.step(detailing.steel_ratio, layout.Ast, reduced.area, symbol="rho_eff") if reduced else rho
    calc.check(detailing.LEAST_STEEL, least, counted, (MORE_BARS, LARGER_BARS, _COUNT_LESS))
    calc.check(most, rho, calc.number(greatest, Number), ENLARGE)


def check_bars(calc: Calc, given: ColumnInputs, layout: Layout) -> None:
    spiral = given.transverse == "spiral"
    fewest = calc.number(detailing.FEWEST_IN_A_SPIRAL if spiral else detailing.FEWEST_IN_TIES, Count)
    calc.check(detailing.BAR_COUNT, fewest, layout.n, MORE_BARS)
    if layout.n < 2:
        return
    gaps = _clear_spacings(calc, given, layout)
    least = calc.step(detailing.least_clear_spacing, layout.db_largest, given.aggregate)
    calc.check(detailing.CLEAR_SPACING, least, min(gaps), ENLARGE)
    if given.layout == "ring":
        return
    if spiral:
        calc.not_checked(detailing.BARS_HELD, "A spiral holds only the bars that lie against it.")
        return
    if given.layout == "list":
        reason = "The layout of the ties is not checked: they must hold the corner bars and alternate bars."
        calc.not_checked(detailing.BARS_HELD, reason)
        return
    between = [gap for gap, count in zip(gaps, (given.nx, given.ny), strict=True) if count > 2]
    if between:
        limit = calc.number(detailing.UNSUPPORTED_CLEAR, Length)
        alternate = "alternate bars need a crosstie or the corner of a tie"
        every = "every bar of those faces needs a crosstie or the corner of a tie"
        calc.decide(max(between), "<=", limit, alternate, every, detailing.LATERAL_SUPPORT)


def _clear_spacings(calc: Calc, given: ColumnInputs, layout: Layout) -> list[Value]:
    outline, db = layout.outline, layout.db_largest
    if given.layout == "list":
        first, second, clear = layout.closest_pair()
        title = Text("Clear spacing of the closest bars, {first} and {second}", first=first, second=second)
        return [calc.state("s_c", max(clear, 0), Length, title, GEOMETRY)]
    if given.layout == "ring":
        half_turn = calc.number(180, Angle)
        s = calc.step(column_geometry.spacing_on_ring, outline.least_side, given.edge, half_turn, layout.n)
        return [calc.step(bar_spacing.clear_spacing, s, db)]
    gaps = []
    for axis, side, count in (("x", outline.b, given.nx), ("y", outline.h, given.ny)):
        s = calc.step(column_geometry.spacing_on_face, side, given.edge, count, symbol=f"s_{axis}")
        gaps.append(calc.step(bar_spacing.clear_spacing, s, db, symbol=f"s_c{axis}"))
    return gaps


def smallest_tie(calc: Calc, db: Value) -> Value:
    threshold = calc.number(detailing.LARGEST_BAR_FOR_SMALL_TIES, Length)
    small = calc.decide(db, "<=", threshold, "the smaller tie will do", "the larger tie is needed")
    return calc.step(detailing.small_tie if small else detailing.large_tie)


def check_ties(calc: Calc, given: ColumnInputs, layout: Layout) -> None:
    tie = _size(calc, given, smallest_tie(calc, layout.db_largest))
    _check_cover(calc, given, calc.step(detailing.clear_cover, _cover_to_bars(calc, given, layout, tie), tie))
    s_max = calc.step(detailing.greatest_tie_spacing, layout.db_smallest, tie, layout.outline.least_side)
    calc.report(s_max=s_max)
    if given.s is None:
        calc.not_checked(detailing.TIE_SPACING, Text("`s` is not given. It may be up to {s_max}.", s_max=s_max), "s")
        return
    if given.db_tie is None and holds(given.s, ">", s_max) and holds(given.s, "<=", _with_any_tie(calc, layout)):
        calc.not_checked(detailing.TIE_SPACING, "This spacing needs a tie that is larger than the smallest.", "db_tie")
    else:
        calc.check(detailing.TIE_SPACING, given.s, s_max, _CLOSER)
    gap = _gap(calc, given.s, tie)
    calc.check(detailing.TIE_GAP, calc.step(detailing.least_tie_gap, given.aggregate), gap, _WIDER)


def _with_any_tie(calc: Calc, layout: Layout) -> Value:
    """The greatest spacing, where the size of the tie does not limit it."""
    side = layout.outline.least_side
    return calc.aside().step(detailing.greatest_tie_spacing, layout.db_smallest, side, side)


def check_spiral(calc: Calc, given: ColumnInputs, layout: Layout) -> None:
    tie = _size(calc, given, calc.step(detailing.smallest_spiral))
    _cover_to_bars(calc.aside(), given, layout, tie)
    reach = max(2 * hypot(bar.x, bar.y) + bar.diameter for bar in layout.bars)
    around = calc.state("D_bars", reach, Length, "Diameter of the circle around the bars", GEOMETRY)
    Dch = calc.step(detailing.core_diameter, around, tie)
    if holds(Dch, ">=", layout.outline.least_side):
        ties = Try("Use ties.", to={"transverse": "tied"})
        calc.fail(detailing.SPIRAL_FITS, ("A spiral around these bars would leave the concrete.", ties))
        return

    calc.sketch(core=Dch)
    # Unless the bars are on a ring, the spiral comes nearer to the faces than they do.
    _check_cover(calc, given, calc.step(detailing.spiral_cover, layout.outline.least_side, Dch))
    if given.fyt is None:
        usual = min(given.fy, calc.number(detailing.USUAL_SPIRAL_YIELD, Stress))
        fyt = calc.state("f_yt", usual, Stress, "Yield strength of the spiral", ASSUMED)
    else:
        fyt = capped(calc, given.fyt, detailing.spiral_yield_cap)
    rho_min = calc.step(detailing.least_spiral_ratio, layout.Ag, calc.step(detailing.core_area, Dch), given.fc, fyt)
    Asp = area_of(calc, tie, "A_sp")
    s_max = calc.step(detailing.greatest_pitch, calc.step(detailing.pitch_for_ratio, Asp, Dch, tie, rho_min), tie)
    least_gap = calc.step(detailing.least_spiral_gap, given.aggregate)
    calc.report(rho_s_min=rho_min, s_max=s_max)
    is_too_thin = holds(s_max - tie, "<", least_gap)
    if is_too_thin:
        calc.note("That pitch leaves less than the least clear pitch, so the spiral needs a larger bar.")

    pitch = given.s
    if pitch is None and is_too_thin and given.db_tie is not None:  # no pitch can make up for this bar
        pitch = calc.total("s_min", "The closest pitch allowed", detailing.SPIRAL_GAP.clause, least_gap, tie)
    rho_s = calc.step(detailing.spiral_ratio, Asp, Dch, tie, pitch) if pitch and given.db_tie else None
    if rho_s and (given.fyt or holds(rho_s, "<", rho_min)):
        calc.check(detailing.SPIRAL_RATIO, rho_min, rho_s, (_THICKER_TIE, _CLOSER))
    else:
        why = "`phi` and the cap hold only with enough spiral. With the values above, `s` may be up to {s}."
        calc.not_checked(detailing.SPIRAL_RATIO, Text(why, s=s_max), "db_tie", "s", "fyt")
    if given.s is None:
        calc.not_checked(detailing.SPIRAL_PITCH, "`s` is not given.", "s")
        return
    gap = _gap(calc, given.s, tie)
    calc.check(detailing.SPIRAL_PITCH, gap, calc.number(detailing.GREATEST_CLEAR_PITCH, Length), _CLOSER)
    calc.check(detailing.SPIRAL_GAP, least_gap, gap, (_WIDER, _THICKER_AND_WIDER))


def _size(calc: Calc, given: ColumnInputs, least: Value) -> Value:
    """The bar of the ties or spiral: as given, or else the smallest that is made and allowed."""
    rule = detailing.SPIRAL_SIZE if given.transverse == "spiral" else detailing.TIE_SIZE
    calc.report(db_tie_min=least)
    if (tie := given.db_tie) is None:
        calc.not_checked(rule, Text("`d_tie` is not given. It must be at least {least}.", least=least), "db_tie")
        bar = next(bar for bar in stock(calc.form, 0, 20) if holds(bar.diameter(calc.form), ">=", least))
        tie = calc.state("d_tie", bar.diameter(calc.form), Length, "The smallest such bar", ASSUMED, Bars.of(1, bar))
    else:
        calc.check(rule, least, tie, _THICKER_TIE)
    calc.sketch(tie=tie)
    return tie


def _cover_to_bars(calc: Calc, given: ColumnInputs, layout: Layout, tie: Value) -> Value:
    """Refused where it has no room for the tie or spiral."""
    if given.layout == "list":
        nearest = min(map(layout.outline.cover, layout.bars))
        cover = calc.state("c_b", nearest, Length, "Least clear cover to the bars", GEOMETRY)
    else:
        cover = calc.step(detailing.bar_cover, given.edge, layout.db_largest)
    if holds(cover, "<=", tie):
        name = "bars" if given.layout == "list" else "edge"
        why = "A cover of {cover} to the bars leaves no room for a tie or spiral of {tie}."
        raise refusal(name, why, cover=cover, tie=tie)
    return cover


def _check_cover(calc: Calc, given: ColumnInputs, cover: Value) -> None:
    needed = calc.number(detailing.LEAST_COVER, Length)
    why = "A cast-in-place column needs more, even indoors. The distance to a bar's centre is more than its cover."
    if given.db_tie is not None or holds(cover, "<", needed):  # if the smallest tie leaves too little, any will
        calc.check(detailing.COVER, needed, cover, (why, _FURTHER_IN))


def _gap(calc: Calc, s: Value, tie: Value) -> Value:
    if holds(s, "<=", tie):
        raise refusal("s", "The spacing must be more than the diameter of the bar, {tie}.", tie=tie)
    return calc.step(bar_spacing.clear_spacing, s, tie, symbol="s_tie", title="Clear spacing")
