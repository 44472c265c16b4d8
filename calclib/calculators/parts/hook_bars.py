"""The bars and the hoops that `hook_development` works on, as given or as they lie in a joint."""

from calclib.calculators.parts import hook_detailing, hook_joint
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.hook_inputs import HookInputs
from calclib.calculators.parts.hook_joint import Across, Beam, Column
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import Count
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import hooks
from calclib.provisions.bars import bars_of
from calclib.provisions.hook_joint import hooked_area

ROUNDING = 1.02  # of an area that was worked out by hand
_THINNEST_SHELL_MM = 30  # the cover and the hoop of any column


def column(given: HookInputs) -> Column:
    if given.hoop is None:
        raise refusal("hoop", "A value is needed to place the bars in the column.")
    return Column(given.hc, given.bc, given.column_cover, given.hoop, given.column_bar)


def in_joint(calc: Calc, given: HookInputs, column: Column) -> tuple[Hooked, Across]:
    n = _number(calc, given)
    if n is None or n < 2:
        raise refusal("n_bars", "Two or more bars are needed to work out their spacing in the column.")
    beam = Beam(given.bw, given.cover, given.stirrup, given.offset, given.cranked)
    across = hook_joint.across(calc, column, beam, given.db, n)
    tail_cover = hook_joint.cover_behind(calc, column, given.tail_cover)
    return _bars(calc, given, n)._replace(
        spacing=across.spacing, side_cover=across.side_cover, tail_cover=tail_cover, in_core=across.in_core
    ), across


def as_given(calc: Calc, given: HookInputs) -> Hooked:
    """What the edition has no use for is left unread, so that the sheet says so."""
    if given.spacing is not None and holds(given.spacing, "<", given.db):
        raise refusal("spacing", "The spacing is centre to centre, so it cannot be less than the bar's diameter.")
    by_area = calc.pick(hooks.COUNTS_TIE_AREA)
    tail_cover = given.tail_cover if given.hook == "90" and not by_area else None
    in_core = (by_area or given.special_frame) and given.in_core
    if in_core and given.side_cover is not None and given.side_cover * calc.form.millimetres < _THINNEST_SHELL_MM:
        raise refusal("in_core", "A bar with {cover} of side cover cannot be inside a core.", cover=given.side_cover)
    bars = _bars(calc, given, _number(calc, given))
    return bars._replace(spacing=given.spacing, side_cover=given.side_cover, tail_cover=tail_cover, in_core=in_core)


def _number(calc: Calc, given: HookInputs) -> Value | None:
    named = bars_of(given.Ahs)
    if named is None:
        return given.n_bars
    if abs(named.largest.diameter(calc.form) / given.db - 1) > 0.01:
        raise refusal("db", "This must be the largest of the hooked bars, {bar}.", bar=named.largest.name)
    if given.n_bars is None:
        return calc.state("n", named.number, Count, "Number of bars", GEOMETRY)
    if int(given.n_bars) != named.number:
        raise refusal("n_bars", "{bars} are {count} bars.", bars=named, count=named.number)
    return given.n_bars


def _bars(calc: Calc, given: HookInputs, n: Value | None) -> Hooked:
    Ahs = given.Ahs
    if Ahs is None and n is not None:
        Ahs = calc.step(hooked_area, n, hook_detailing.bar_area(calc, given.db, "A_b", "Area of one bar"))
    elif Ahs is not None:
        _refuse_impossible(calc, Ahs, given.db, n)
    alone = n is not None and n < 2
    return Hooked(given.db, Ahs, alone=alone, right_angle=given.hook == "90", epoxy=given.epoxy, n=n)


def _refuse_impossible(calc: Calc, Ahs: Value, db: Value, n: Value | None) -> None:
    one = hook_detailing.bar_area(calc.aside(), db, "A_b", "Area of one bar")
    if ROUNDING * Ahs < one:
        raise refusal("Ahs", "This is less than the area of one hooked bar, {area}.", area=one)
    if n is not None and Ahs > ROUNDING * n * one:
        raise refusal("Ahs", "So many bars of this size do not have so much area.")


def ties(calc: Calc, given: HookInputs) -> Ties:
    by_area = calc.pick(hooks.COUNTS_TIE_AREA)
    Ath = given.Ath if by_area else None
    if given.hoop_spacing is None:
        return Ties(Ath=Ath)
    first = given.first_hoop if given.discontinuous_end or not by_area else None
    hoops = Ties(given.hoop_spacing, given.hoop_direction == "perpendicular", first, Ath=Ath)
    # A special joint needs the hoop to place the bars, and its spacing to confine them, whatever `Ath` says.
    is_counted = Ath is not None and given.special_frame and given.geometry == "joint"
    if not by_area or given.hoop is None or is_counted:
        return hoops
    if Ath is not None:
        raise refusal("Ath", "Give this, or the hoop bar and its spacing, but not both.")
    if holds(given.hoop_spacing, "<", given.hoop * given.hoops_per_level):
        raise refusal("hoop_spacing", "The hoops would overlap one another at this spacing.")
    leg = hook_detailing.bar_area(calc, given.hoop, "A_leg", "Area of one leg of a hoop")
    return hoops._replace(leg=leg, per_level=given.hoops_per_level)
