"""The hoops or stirrups of one zone of a frame's beam: designed where they are not given, and then checked."""

from collections.abc import Callable
from typing import NamedTuple

from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.frame_basics import failures
from calclib.calculators.parts.frame_beam_demand import Demand
from calclib.calculators.parts.stirrups import check_pitch
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import geometry, shear, stirrups

SHEAR_NEEDS = ("h", "ln", "wu", "fyt", "As_top", "As_bot")
_NO_SHEAR = Text("It needs `h`, `ell_n`, `w_u`, `f_yt`, and the top and bottom bars.")
CLOSER = {
    "": Try("Put the hoops closer together.", less=("s",)),
    "mid": Try("Put the stirrups closer together.", less=("s_mid",)),
}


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


def against_bound(calc: Calc, zone: Zone, least: Callable[[Calc], Demand] | None) -> Hoops:
    """Where the inputs give only the least that the shear can be. That is worked out on the sheet if it condemns."""
    scrap = calc.aside()
    _without_shear(scrap, zone)
    anyway = sum(check.ok is False for check in scrap.checks)
    if least is None or failures(calc, lambda scrap: for_shear(scrap, zone, least(scrap), bound=True)) <= anyway:
        return _without_shear(calc, zone)
    calc.note("Some inputs are blank. They are taken at their best, and even so this zone fails.")
    return for_shear(calc, zone, least(calc), bound=True)


def _without_shear(calc: Calc, zone: Zone) -> Hoops:
    with calc.indexed(zone.mark):
        s_max = calc.least("s_max", "Greatest spacing", zone.spacing.clause, *zone.limits)
    if zone.s is None:
        calc.not_checked(zone.spacing, "The spacing is not given.", *SHEAR_NEEDS)
    else:
        check_pitch(calc, zone.spacing, zone.s, s_max, CLOSER[zone.mark])
    calc.no_demand(zone.strength, _NO_SHEAR, *SHEAR_NEEDS)
    return Hoops(zone.Av, zone.s, s_max)


def for_shear(calc: Calc, zone: Zone, demand: Demand, *, bound: bool = False) -> Hoops:
    """Against a `bound` nothing is designed, and nothing passes."""
    (web, phi, steel, across), V, Vc, load = demand
    with calc.indexed(zone.mark):
        phi_Vn_max = calc.step(shear.section_limit, phi, Vc, web.fc, web.bw, web.d)
        with calc.under(load):
            if not bound:
                calc.check_or_stop(shear.SECTION_SIZE, V, phi_Vn_max, stirrup_steps.TOO_SMALL)
            elif phi_Vn_max < V:
                calc.check(shear.SECTION_SIZE, V, phi_Vn_max, stirrup_steps.TOO_SMALL)
        Vs_req = calc.step(shear.stirrup_demand, V, phi, Vc)
        by_strength = stirrup_steps.stirrups_for(calc, Vs_req, steel, web.d)
        minimum = calc.step(stirrups.minimum, web.fc, web.bw, steel.fyt)
        amounts = (by_strength, minimum) if zone.confining is None else (by_strength, minimum, zone.confining)
        Av_s = calc.greatest("(A_v/s)_req", "Stirrups required", stirrups.MINIMUM.clause, *amounts)
    with calc.indexed(f"v,{zone.mark}" if zone.mark else "v"):
        by_shear = stirrup_steps.spacing_limits(calc, web, Vs_req)
    with calc.indexed(zone.mark):
        s_max = calc.least("s_max", "Greatest spacing", zone.spacing.clause, *zone.limits, by_shear.along)
        if bound and (zone.Av is None or zone.s is None):
            if zone.Av is not None:
                stirrup_steps.check_room(calc, calc.step(stirrups.spacing_needed, zone.Av, Av_s, s_max))
            calc.no_demand(zone.strength, _NO_SHEAR, *SHEAR_NEEDS)
            return Hoops(zone.Av, zone.s, s_max)
        Av = zone.Av
        if Av is None:
            limits = by_shear._replace(along=s_max)
            Av = stirrup_steps.choose_stirrup(calc, Av_s, limits, across, fewest=zone.fewest, thinnest=zone.thinnest)
            calc.sketch(usual_hoop=Av)
        s = zone.s or stirrup_steps.choose_spacing(calc, Av, Av_s, s_max)
        more = CLOSER[zone.mark], stirrup_steps.HEAVIER
        check_pitch(calc, zone.spacing, s, s_max, CLOSER[zone.mark])
        if by_shear.across is not None:
            stirrup_steps.check_leg_spacing(calc, Av, across, by_shear.across)
        calc.check(stirrups.MINIMUM, minimum, calc.step(stirrups.provided, Av, s), more)
        Vs = stirrup_steps.stirrup_strength(calc, Av, s, steel, web.d)
        phi_Vn = calc.step(shear.design_strength, phi, Vc, Vs, phi_Vn_max)
        if bound and phi_Vn >= V:
            calc.no_demand(zone.strength, _NO_SHEAR, *SHEAR_NEEDS)
            return Hoops(Av, s, s_max)
        ratio = calc.step(geometry.utilisation, V, phi_Vn, symbol="ratio_V")
        with calc.under(load):
            calc.check(zone.strength, V, phi_Vn, (*more, ENLARGE))
    return Hoops(Av, s, s_max, ratio=ratio) if bound else Hoops(Av, s, s_max, Av_s, phi_Vn, ratio)
