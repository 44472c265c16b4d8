"""The stirrups of one section: designed, or checked where they are given."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from calclib.calculators.parts import shear_fit, shear_steps, shear_zones
from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.materials import check_deformed
from calclib.calculators.parts.shear_fit import Seat
from calclib.calculators.parts.shear_steps import Concrete, Member
from calclib.calculators.parts.shear_zones import Envelope, Layout
from calclib.calculators.parts.stirrups import TOO_SMALL, Across, Steel
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import AreaPerLength, Force
from calclib.core.value import Value
from calclib.provisions import shear, stirrups

_DESIGN_THEM = Try("Leave `A_v` and `s` blank to have stirrups designed.", to={"Av": None, "s": None})


class Stirrups(NamedTuple):
    """What is known of the stirrups. `across` and `seat` are asked once there are some; a round hoop has neither."""

    steel: Steel | None
    Av: Value | None
    s: Value | None
    across: Callable[[], Across | None]
    seat: Callable[[], Seat | None]
    must_be_deformed: bool = False  # a design checks that only once it needs stirrups


def design(calc: Calc, member: Member, Vu: Value, known: Stirrups, span: Envelope | None = None) -> None:
    web, phi, steel = member.web, member.phi, known.steel
    Vc, phi_Vc = concrete = shear_steps.concrete_strength(calc, member, minimum_stirrups=True)
    calc.report(Vc=Vc, phi_Vc=phi_Vc)

    calc.section("size", "Is the section large enough?")
    phi_Vn_max = calc.step(shear.section_limit, phi, Vc, web.fc, web.bw, web.d)
    calc.report(phi_Vn_max=phi_Vn_max)
    calc.check_or_stop(shear.SECTION_SIZE, Vu, phi_Vn_max, TOO_SMALL)

    calc.section("need", "Are stirrups needed?")
    bare = cache(lambda: shear_steps.without_stirrups(calc, member, concrete))
    needed, threshold = shear_steps.needs_stirrups(calc, member, Vu, bare)
    if not needed:
        _without_stirrups(calc, member, Vu, bare(), steel)
        return

    calc.section("amount", "Amount of stirrups")
    steel = _needed(steel)
    if known.must_be_deformed:
        check_deformed(calc, steel.fyt)
    Av_s_min = calc.step(stirrups.minimum, web.fc, web.bw, steel.fyt)
    Vs_req, Av_s_req = shear_steps.stirrup_amount(calc, member, Vu, Vc, steel, Av_s_min)

    calc.section("spacing", "Greatest spacing")
    across = known.across()
    limits = stirrup_steps.spacing_limits(calc, web, Vs_req, has_legs=across is not None and not member.is_column)
    calc.report(Av_s_min=Av_s_min, s_max=limits.along)

    calc.section("stirrups", "The stirrups and their strength")
    Av = known.Av or stirrup_steps.choose_stirrup(
        calc, Av_s_req, limits, across, thickest=shear_fit.thickest_stirrup(calc, known.seat())
    )
    s = stirrup_steps.choose_spacing(calc, Av, Av_s_req, limits.along)
    calc.check(stirrups.MINIMUM, Av_s_min, calc.step(stirrups.provided, Av, s))
    stirrup_steps.check_spacing(calc, Av, s, limits, across)
    Vs = stirrup_steps.stirrup_strength(calc, Av, s, steel, web.d)
    phi_Vn = calc.step(shear.design_strength, phi, Vc, Vs, phi_Vn_max)
    calc.report(Av=Av, s=s, Vs=Vs)
    shear_steps.check_strength(calc, Vu, phi_Vn)

    if span:
        calc.section("zones", "Stirrups along the span")
        limits_bare = (bare().phi_Vc,) if threshold is None else (threshold, bare().phi_Vc)
        V_bare = calc.least("V_bare", "Shear that needs no stirrups", stirrups.MINIMUM_WAIVED.clause, *limits_bare)
        close_legs = member.is_column or stirrup_steps.has_close_legs(calc, web, Av, across)
        if (usable := stirrup_steps.usable_at_spacing(calc, web, Vs, s, close_legs=close_legs)) is not Vs:
            phi_Vn = calc.step(shear.design_strength, phi, Vc, usable, phi_Vn_max, symbol="phi V_n,1")
        layout = Layout(Av, s, phi_Vn, Av_s_min, steel)
        calc.sketch(zones=shear_zones.stirrup_zones(calc, span, web, phi, Vc, phi_Vn_max, layout, V_bare))


def check(calc: Calc, member: Member, Vu: Value | None, known: Stirrups) -> None:
    Av, s = known.Av, known.s
    if Av is None:
        raise refusal("Av", "Give the stirrup that goes with this spacing, or leave s out to have both designed.")
    if not (Av and s and Vu is not None and _are_idle(calc, member, Vu, Av, s, known.across())):
        _check_strength(calc, member, Vu, Av, known)
        return
    _needed(known.steel)
    calc.note("The stirrups or their legs are too far apart to count, so the member is checked as one without them.")
    calc.report(Av=Av, s=s)
    design(calc, member, Vu, known)
    stirrup_steps.check_room(calc, s)
    stirrup_steps.check_legs_fit(calc, Av, known.across())


def _are_idle(calc: Calc, member: Member, Vu: Value, Av: Value, s: Value, across: Across | None) -> bool:
    """Whether the stirrups miss a limit on their spacing, in a member that needs none."""
    scrap = calc.aside()
    bare = shear_steps.concrete_strength(scrap, member, minimum_stirrups=False)
    if shear_steps.needs_stirrups(scrap, member, Vu, lambda: bare)[0]:
        return False
    limits = stirrup_steps.spacing_limits(scrap, member.web, scrap.number(0, Force), has_legs=not member.is_column)
    if limits.across and across:
        stirrup_steps.check_leg_spacing(scrap, Av, across, limits.across)
    return holds(s, ">", limits.along) or not scrap.passes


def _check_strength(calc: Calc, member: Member, Vu: Value | None, Av: Value, known: Stirrups) -> None:
    web, phi, steel, s = member.web, member.phi, known.steel, known.s
    has_minimum = False
    if Av and s:
        Av_s = calc.step(stirrups.provided, Av, s)
        Av_s_min = calc.step(stirrups.minimum, web.fc, web.bw, _needed(steel).fyt)
        has_minimum = calc.decide(Av_s, ">=", Av_s_min, "the web has the minimum", "the web has less than the minimum")
        calc.report(Av=Av, s=s, Av_s_min=Av_s_min)
    Vc, phi_Vc = concrete = shear_steps.concrete_strength(calc, member, minimum_stirrups=has_minimum)
    lacks_steel = not Av and web.As is None and member.has_concrete and calc.pick(shear.HAS_SIZE_EFFECT)
    # The least steel, which is taken in its place, can clear a member but not condemn it.
    if lacks_steel and (Vu is None or shear_steps.needs_stirrups(calc.aside(), member, Vu, lambda: concrete)[0]):
        raise refusal("As", "Without stirrups, the concrete's strength depends on the tension steel.")

    calc.section("size", "Is the section large enough?")
    phi_Vn_max = calc.step(shear.section_limit, phi, Vc, web.fc, web.bw, web.d)
    calc.report(Vc=Vc, phi_Vc=phi_Vc, phi_Vn_max=phi_Vn_max)
    if Vu is not None:
        calc.check(shear.SECTION_SIZE, Vu, phi_Vn_max, TOO_SMALL)

    calc.section("need", "Are stirrups needed?")
    waived = False
    if has_minimum:
        calc.check(stirrups.MINIMUM, Av_s_min, Av_s)
    else:
        limit = shear_steps.stirrup_threshold(calc, member, lambda: concrete)
        rule = stirrups.COLUMN_MINIMUM_WAIVED if member.is_column else stirrups.MINIMUM_WAIVED
        if Vu is None:
            calc.no_demand(rule, "`V_u` is not given.", "Vu")
        else:
            waived = calc.check(rule, Vu, phi_Vc if limit is None else limit, (_DESIGN_THEM, ENLARGE))
    if not (Av and s and steel):
        shear_steps.check_strength(calc, Vu, phi_Vc, (_DESIGN_THEM,))
        return

    calc.section("amount", "Amount of stirrups")
    Vs = stirrup_steps.stirrup_strength(calc, Av, s, steel, web.d)
    across = known.across()
    close_legs = member.is_column or stirrup_steps.has_close_legs(calc, web, Av, across)
    if Vu is None:
        Vs_req = stirrup_steps.usable_at_spacing(calc, web, Vs, s, close_legs=close_legs)
    else:
        Vs_req, _ = shear_steps.stirrup_amount(calc, member, Vu, Vc, steel, None if waived else Av_s_min)

    calc.section("spacing", "Greatest spacing")
    limits = stirrup_steps.spacing_limits(calc, web, Vs_req, has_legs=across is not None and not member.is_column)
    calc.report(Vs=Vs, s_max=limits.along)

    calc.section("stirrups", "The stirrups and their strength")
    stirrup_steps.check_spacing(calc, Av, s, limits, across)
    shear_steps.check_strength(calc, Vu, calc.step(shear.design_strength, phi, Vc, Vs, phi_Vn_max))
    scrap = calc.aside()
    if (usable := stirrup_steps.usable_at_spacing(scrap, web, Vs, s, close_legs=close_legs)) is not Vs:
        most = scrap.step(shear.design_strength, phi, Vc, usable, phi_Vn_max)
        calc.note("Not all of that strength can be used: above {most} the spacing limits are halved.", most=most)


def _without_stirrups(calc: Calc, member: Member, Vu: Value, bare: Concrete, steel: Steel | None) -> None:
    web = member.web
    none = calc.state("(A_v/s)_req", 0, AreaPerLength, "Stirrups required", stirrups.MINIMUM_WAIVED.clause)
    calc.report(Vc=bare.Vc, phi_Vc=bare.phi_Vc, Av_s_calc=none, Av_s_req=none)
    shear_steps.check_strength(calc, Vu, bare.phi_Vc)
    if steel:
        calc.note("Stirrups that are put in all the same count as such only within these limits.")
        calc.report(Av_s_min=calc.step(stirrups.minimum, web.fc, web.bw, steel.fyt))
        calc.report(s_max=calc.step(stirrups.wide_spacing, web.d))


def _needed(steel: Steel | None) -> Steel:
    if steel is None:
        raise refusal("fyt", "A value is needed, since there are stirrups.")
    return steel
