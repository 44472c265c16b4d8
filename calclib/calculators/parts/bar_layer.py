"""The layer of bars that `bar_development` works on: bundles, room between the bars, and the ties around them."""

from calclib.calculators.parts import bar_length
from calclib.calculators.parts.bar_factors import Straight
from calclib.calculators.parts.bar_inputs import BarInputs
from calclib.calculators.parts.hook_detailing import CROWDED
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import Length, Number
from calclib.core.value import Value
from calclib.provisions import bar_groups, bar_spacing, column_detailing, development, hooks, splices


def layer(calc: Calc, given: BarInputs) -> Straight:
    """The bars as placed. A bundle becomes one bar of its area, and a lap narrows the spacing."""
    count = 1 if given.detail == "headed" else int(given.bundle)
    if given.n_bars is not None and given.n_bars % count:
        raise refusal("n_bars", "Count every bar: this must be a whole number of bundles.")
    alone = given.spacing is None and int(given.n_bars or 0) == count
    bars = Straight(given.db, given.cover, given.spacing, alone=alone, in_frame=given.member != "slab")
    if count > 1:
        bars = _bundled(calc, given, bars)
    if bars.spacing is not None:
        if holds(bars.spacing, "<", bars.width):
            raise refusal("spacing", "The spacing is centre to centre, so it cannot be less than the bar's diameter.")
        if given.detail == "lap" and given.side_by_side:
            bars = bars._replace(spacing=calc.step(splices.spacing_at_lap, bars.spacing, bars.db))
    _check_room(calc, given, bars)
    return bars


def _bundled(calc: Calc, given: BarInputs, bars: Straight) -> Straight:
    if given.member == "beam":
        largest = calc.number(hooks.LARGEST_BAR, Length)
        calc.check(bar_groups.BUNDLED_SIZE, bars.db, largest, "In a beam, bars this large must lie singly.")
    if given.member == "column" and not given.spiral:
        if given.tie is None:
            calc.not_checked(column_detailing.TIE_SIZE, "The tie bar is not given.", "tie")
        else:
            least = calc.step(column_detailing.large_tie)
            calc.check(
                column_detailing.TIE_SIZE, least, given.tie, Try("Use thicker ties round the bundles.", more=("tie",))
            )
    calc.note("A bundle must lie within stirrups or ties, and its bars must end 40`d_b` apart within a span.")
    de = calc.step(bar_groups.equivalent_diameter, given.bundle, bars.db)
    if bars.cover is None:
        return bars._replace(de=de)
    depth = calc.number(bar_groups.CENTROID_DEPTHS[int(given.bundle)], Number)
    return bars._replace(de=de, cover=calc.step(bar_groups.equivalent_cover, bars.cover, depth, bars.db, de))


def _check_room(calc: Calc, given: BarInputs, bars: Straight) -> None:
    in_column = given.member == "column"
    rule = column_detailing.CLEAR_SPACING if in_column else bar_spacing.IN_A_LAYER
    if bars.spacing is None:
        if bars.alone:
            calc.note("A single bar has no neighbour, so it counts as widely spaced.")
        else:
            calc.not_checked(rule, "The spacing is not given.", "spacing")
        return
    clear = calc.step(bar_spacing.clear_spacing, bars.spacing, bars.width)
    formula = column_detailing.least_clear_spacing if in_column else bar_spacing.least_clear_spacing
    least = calc.step(formula, bars.width, given.aggregate)
    if holds(clear, "<=", 0):
        calc.stop(rule, CROWDED)
    calc.check(rule, least, clear, CROWDED)


def with_ties(calc: Calc, given: BarInputs, bars: Straight) -> Straight:
    if given.Atr is None:
        return bars
    if given.s is None:
        raise refusal("s", "A value is needed to count the transverse steel.")
    if given.n_bars is None:
        raise refusal("n_bars", "A value is needed to count the transverse steel.")
    return bars._replace(Ktr=calc.step(development.transverse_index, given.Atr, given.s, given.n_bars))


def in_tension(given: BarInputs, bars: Straight) -> Straight:
    """Adds what matters in tension alone. What the method has no use for is left unread, so that the sheet says so."""
    bars = bars._replace(top=given.member != "column" and given.top_bar, epoxy=given.epoxy)
    if given.method == "simplified":
        return bars._replace(stirrups=given.min_stirrups)
    if given.cb is not None:
        _refuse_impossible(given.cb, bars)
    return bars._replace(cb=given.cb)


def _refuse_impossible(cb: Value, bars: Straight) -> None:
    slack = 1.01  # for a distance that was rounded by hand
    if holds(cb, "<=", bars.db / 2):
        raise refusal("cb", "This is measured from the centre of the bar, so it must exceed the bar's radius.")
    past_face = bars.cover is not None and cb > slack * (bars.cover + bars.width / 2)
    if past_face or (bars.spacing is not None and cb > slack * bars.spacing / 2):
        raise refusal("cb", "This is more than the cover or the spacing allows. Leave it out to have it worked out.")


def is_enclosed(calc: Calc, given: BarInputs) -> bool:
    """Whether a spiral or close ties shorten the length in compression."""
    if given.spiral:
        return True
    if given.s is None or (given.tie is None and not given.hoops):
        return False
    if given.tie is not None and not given.hoops:
        thick, reaches = calc.number(development.ENCLOSING_TIE, Length), calc.pick(hooks.REACHES)
        then, otherwise = "the ties are thick enough", "the ties earn nothing"
        if not calc.decide(given.tie, reaches, thick, then, otherwise, development.COMPRESSION_FACTORS):
            return False
    return bar_length.are_ties_close(calc, given.s)
