"""The steps of one-way shear that a design and a check have in common."""

from collections.abc import Callable
from typing import NamedTuple

from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.concrete_shear import Detailed, Web, concrete_shear
from calclib.calculators.parts.stirrups import MORE_STIRRUPS, Steel, stirrups_for
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import frame_beam_hoops, frame_column_hoops, geometry, shear, stirrups


class Member(NamedTuple):
    web: Web
    phi: Value
    is_column: bool = False
    h: Value | None = None
    hf: Value | None = None  # of a slab cast with the beam
    detailed: Detailed | None = None
    has_concrete: bool = True  # False in a hinge whose concrete is not counted


class Concrete(NamedTuple):
    Vc: Value
    phi_Vc: Value


def concrete_strength(calc: Calc, member: Member, *, minimum_stirrups: bool, symbol: str = "V_c") -> Concrete:
    if member.has_concrete:
        Vc = _concrete_shear(calc, member, minimum_stirrups, symbol)
    else:
        Vc = calc.step(frame_column_hoops.no_concrete if member.is_column else frame_beam_hoops.no_concrete)
    return Concrete(Vc, calc.step(shear.concrete_design_strength, member.phi, Vc, symbol=f"phi {symbol}"))


def _concrete_shear(calc: Calc, member: Member, minimum_stirrups: bool, symbol: str) -> Value:
    web = member.web
    fc = web.fc_capped
    if minimum_stirrups and fc is not web.fc and not member.is_column:
        title = "A beam with the minimum stirrups is free of the cap"
        fc = calc.take("f'_c,v", title, shear.CONCRETE_CAP_LIFTED, web.fc)
    return concrete_shear(calc, web, fc, minimum_stirrups=minimum_stirrups, detailed=member.detailed, symbol=symbol)


def without_stirrups(calc: Calc, member: Member, with_stirrups: Concrete) -> Concrete:
    """In ACI 318-14 only the cap on the concrete's strength makes the two differ."""
    if not member.has_concrete or (not calc.pick(shear.HAS_SIZE_EFFECT) and member.web.fc_capped is member.web.fc):
        return with_stirrups
    calc.note("Without stirrups the concrete carries `V_c,0`.")
    return concrete_strength(calc, member, minimum_stirrups=False, symbol="V_c,0")


def stirrup_threshold(calc: Calc, member: Member, bare: Callable[[], Concrete]) -> Value | None:
    """The shear above which the minimum stirrups are needed; None for an exempt beam.

    `bare` works out the strength without stirrups, which not every edition needs here.
    """
    web, phi = member.web, member.phi
    if member.is_column:
        return calc.step(stirrups.column_threshold, phi, bare().Vc)
    if _is_exempt(calc, member):
        return None
    if calc.pick(stirrups.BEAM_THRESHOLD_IS_HALF_VC):
        return calc.step(stirrups.beam_threshold_from_concrete, phi, bare().Vc)
    return calc.step(stirrups.beam_threshold, phi, web.lamb, web.fc_capped, web.bw, web.d)


def needs_stirrups(calc: Calc, member: Member, Vu: Value, bare: Callable[[], Concrete]) -> tuple[bool, Value | None]:
    """Whether it does, and the threshold of the minimum."""
    threshold = stirrup_threshold(calc, member, bare)
    low = threshold is None or calc.decide(Vu, "<=", threshold, "the minimum is waived", "stirrups are needed")
    strong = low and calc.decide(Vu, "<=", bare().phi_Vc, "no stirrups are needed", "stirrups are needed for strength")
    return not strong, threshold


def _is_exempt(calc: Calc, member: Member) -> bool:
    """Whether a beam is shallow enough to go without the minimum stirrups up to φVc."""
    if member.h is None:
        return False
    if member.hf is None:
        limit = calc.number(stirrups.SHALLOW_DEPTH, Length)
    else:
        limit = calc.step(stirrups.exempt_depth, member.hf, member.web.bw)
    exempt = "the beam is shallow, and needs stirrups only for strength"
    return calc.decide(member.h, "<=", limit, exempt, "the beam is not exempt as shallow", stirrups.EXEMPTION)


def stirrup_amount(
    calc: Calc, member: Member, Vu: Value, Vc: Value, steel: Steel, minimum: Value | None
) -> tuple[Value, Value]:
    """The shear that the stirrups must carry, and the Av/s required."""
    Vs_req = calc.step(shear.stirrup_demand, Vu, member.phi, Vc)
    by_strength = stirrups_for(calc, Vs_req, steel, member.web.d)
    amounts = (by_strength,) if minimum is None else (by_strength, minimum)
    required = calc.greatest("(A_v/s)_req", "Stirrups required", stirrups.MINIMUM.clause, *amounts)
    calc.report(Vs_req=Vs_req, Av_s_calc=by_strength, Av_s_req=required)
    return Vs_req, required


def check_strength(calc: Calc, Vu: Value | None, phi_Vn: Value, more_steel: tuple[Try, ...] = MORE_STIRRUPS) -> None:
    calc.report(phi_Vn=phi_Vn)
    if Vu is None:
        calc.no_demand(shear.STRENGTH, "`V_u` is not given.", "Vu")
        return
    if phi_Vn > 0:
        calc.report(ratio=calc.step(geometry.utilisation, Vu, phi_Vn))
    calc.check(shear.STRENGTH, Vu, phi_Vn, (*more_steel, ENLARGE))
