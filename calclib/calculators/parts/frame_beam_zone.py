"""The hoops or stirrups of one zone of a frame's beam: designed where they are not given, and then checked."""

from typing import NamedTuple

from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.stirrups import Across, Steel, check_pitch
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.value import Value
from calclib.provisions import geometry, shear, stirrups


class Member(NamedTuple):
    web: Web
    phi: Value
    steel: Steel
    across: Across


class Zone(NamedTuple):
    """What a zone is given and must meet. `limits` are the frame's own limits on the spacing."""

    Av: Value | None
    s: Value | None
    limits: list[Value]
    spacing: Rule
    strength: Rule
    mark: str = ""
    confining: Value | None = None  # Av/s
    fewest: int = 2
    thinnest: float = 0


class Hoops(NamedTuple):
    Av: Value | None
    s: Value | None
    s_max: Value
    Av_s_req: Value | None = None
    phi_Vn: Value | None = None
    ratio: Value | None = None


def without_shear(calc: Calc, zone: Zone) -> Hoops:
    """The spacing alone, where the inputs do not give the shear or the steel."""
    with calc.indexed(zone.mark):
        s_max = calc.least("s_max", "Greatest spacing", zone.spacing.clause, *zone.limits)
    if zone.s is None:
        calc.not_checked(zone.spacing, "The spacing is not given.")
    else:
        check_pitch(calc, zone.spacing, zone.s, s_max)
    calc.not_checked(zone.strength, "It needs `h`, `ell_n`, `w_u`, `f_yt`, and the top and bottom bars.")
    return Hoops(zone.Av, zone.s, s_max)


def for_shear(calc: Calc, member: Member, zone: Zone, V: Value, Vc: Value) -> Hoops:
    web, phi, steel, across = member
    with calc.indexed(zone.mark):
        phi_Vn_max = calc.step(shear.section_limit, phi, Vc, web.fc, web.bw, web.d)
        advice = "No amount of stirrups helps. Enlarge the section or use stronger concrete."
        calc.check_or_stop(shear.SECTION_SIZE, V, phi_Vn_max, advice)
        Vs_req = calc.step(shear.stirrup_demand, V, phi, Vc)
        by_strength = stirrup_steps.stirrups_for(calc, Vs_req, steel, web.d)
        minimum = calc.step(stirrups.minimum, web.fc, web.bw, steel.fyt)
        amounts = (by_strength, minimum) if zone.confining is None else (by_strength, minimum, zone.confining)
        Av_s = calc.greatest("(A_v/s)_req", "Stirrups required", stirrups.MINIMUM.clause, *amounts)
    with calc.indexed(f"v,{zone.mark}" if zone.mark else "v"):
        by_shear = stirrup_steps.spacing_limits(calc, web, Vs_req)
    with calc.indexed(zone.mark):
        s_max = calc.least("s_max", "Greatest spacing", zone.spacing.clause, *zone.limits, by_shear.along)
        Av = zone.Av or stirrup_steps.choose_stirrup(
            calc, Av_s, by_shear._replace(along=s_max), across, fewest=zone.fewest, thinnest=zone.thinnest
        )
        s = zone.s or stirrup_steps.choose_spacing(calc, Av, Av_s, s_max)
        check_pitch(calc, zone.spacing, s, s_max)
        if by_shear.across is not None:
            stirrup_steps.check_leg_spacing(calc, Av, across, by_shear.across)
        calc.check(
            stirrups.MINIMUM, minimum, calc.step(stirrups.provided, Av, s), "Provide at least the minimum stirrups."
        )
        Vs = stirrup_steps.stirrup_strength(calc, Av, s, steel, web.d)
        phi_Vn = calc.step(shear.design_strength, phi, Vc, Vs, phi_Vn_max)
        ratio = calc.step(geometry.utilisation, V, phi_Vn, symbol="ratio_V")
        calc.check(zone.strength, V, phi_Vn, "Add stirrups, or enlarge the section.")
    return Hoops(Av, s, s_max, Av_s, phi_Vn, ratio)
