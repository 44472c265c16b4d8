"""The shear in each zone of a frame's beam, and the concrete's share of it.

Where inputs are blank, these are at the best that the blanks could make them.
"""

from typing import NamedTuple

from calclib.calculators.parts.concrete_shear import Axial, Web, concrete_shear
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_shear import Shear
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.stirrups import Across, Steel
from calclib.core.calc import Calc
from calclib.core.text import Text, Wording
from calclib.core.value import Value
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions import materials
from calclib.provisions import shear as one_way

_COUNTS = Text("the concrete counts")


class Member(NamedTuple):
    web: Web
    phi: Value
    steel: Steel
    across: Across


class Demand(NamedTuple):
    member: Member
    V: Value
    Vc: Value
    load: Wording


def member_of(calc: Calc, given: FrameBeamInputs, beam: Beam) -> Member:
    """The section as shear sees it."""
    cap = materials.shear_yield_cap
    fyt = calc.step(cap) if given.fyt is None else capped(calc, given.fyt, cap)
    axial = Axial(given.Pu_min, beam.Ag, given.h) if beam.Ag and given.h and given.Pu_min else None
    web = Web(given.bw, given.d, given.fc, given.fc, given.lamb, axial=axial)  # the minimum stirrups lift the cap
    return Member(web, calc.step(one_way.phi), Steel(fyt), Across(given.bw, given.cover))


def at_face(calc: Calc, given: FrameBeamInputs, beam: Beam, member: Member, shear: Shear) -> Demand:
    """The concrete is lost if both hold: the shear is mostly seismic, and little axial load keeps the cracks closed."""
    lost = beam.special and _may_be_seismic(calc, shear) and _cracks_stay_open(calc, given, beam)
    if lost and shear.Vg is None:
        return _under_any_gravity_load(calc, member, shear)
    return Demand(member, shear.V, calc.step(hoops.no_concrete) if lost else _concrete(calc, member), shear.load)


def _may_be_seismic(calc: Calc, shear: Shear) -> bool:
    if not shear.sways or shear.Ve is None or shear.Vg is None:
        return bool(shear.sways)
    half = calc.step(hoops.half_shear, shear.Ve)
    return calc.decide(max(shear.sways), ">=", half, "the shear is mostly seismic", _COUNTS, hoops.NO_CONCRETE)


def _cracks_stay_open(calc: Calc, given: FrameBeamInputs, beam: Beam) -> bool:
    if beam.Ag is None:
        calc.note("There is no axial load to keep the cracks closed.")
        return True
    low = calc.step(hoops.low_load, beam.Ag, given.fc)
    return calc.decide(given.Pu_min, "<", low, "the axial load is too small to help", _COUNTS, hoops.NO_CONCRETE)


def _under_any_gravity_load(calc: Calc, member: Member, shear: Shear) -> Demand:
    """A heavy load would bring the concrete back, but with more shear. The easier of the two is taken."""
    V, Vc = calc.step(hoops.shear_with_concrete, shear.V, max(shear.sways)), _concrete(calc, member, "V_c,c")
    none = calc.step(hoops.no_concrete)
    heavy = calc.step(one_way.stirrup_demand, V, member.phi, Vc, symbol="V_s,c")
    light = calc.step(one_way.stirrup_demand, shear.V, member.phi, none, symbol="V_s,0")
    then, otherwise = "a heavy gravity load would ask least of the hoops", "a light one would ask least of the hoops"
    if calc.decide(heavy, "<", light, then, otherwise):
        return Demand(member, V, Vc, shear.load)
    return Demand(member, shear.V, none, shear.load)


def past_zone(calc: Calc, given: FrameBeamInputs, beam: Beam, shear: Shear, lo: Value | None) -> Value | None:
    """The shear where the hoops end. That of the hinges is the same all along the span, so it is a bound."""
    if given.wu is not None and lo is not None:
        return calc.step(hoops.shear_past_zone, shear.V, given.wu, lo)
    if not shear.sways or given.Vu_2E is not None:
        return None
    if given.Vu is not None and given.ln and lo and not beam.special:  # a special frame's zone grows with the load
        return calc.step(hoops.least_past_zone, shear.V, max(shear.sways), lo, given.ln)
    return max(shear.sways)


def in_span(calc: Calc, member: Member, shear: Shear, V: Value) -> Demand:
    load = Text("the shear when the hinges form, {V}", V=V) if any(V is each for each in shear.sways) else shear.load
    return Demand(member, V, _concrete(calc, member, "V_c,mid"), load)


def _concrete(calc: Calc, member: Member, symbol: str = "V_c") -> Value:
    return concrete_shear(calc, member.web, member.web.fc, minimum_stirrups=True, symbol=symbol)
