"""One-way shear in a slab, which has no stirrups."""

from calclib.calculators.parts import advice
from calclib.calculators.parts.concrete_shear import Web, concrete_shear
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.slab_inputs import SlabInputs
from calclib.calculators.parts.slab_layout import Slab
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.value import Value
from calclib.core.variation import ASSUMED
from calclib.provisions import geometry, materials, shear, slab_section

_WIDEN_WEBS = Try("Widen the webs.", more=("bw",))
_SPREAD_SPHERES = Try("Put the spheres further apart.", more=("sr",))
_CONTINUE_BARS = Try(
    "Run these bars on past the place of this shear, anchor them, and set bars_continue.",
    to={"bars_continue": True},
)


def slab_shear(calc: Calc, given: SlabInputs, slab: Slab, d: Value, As_min: Value, As: Value | None) -> Value | None:
    """`As` is that of the bars, where there are any. Gives the ratio."""
    hollow, code, share = slab.hollow, slab.strip.code, given.shear_share
    fc = capped(calc, given.fc, materials.shear_concrete_cap)
    bw = hollow.b_web if hollow and share is None else given.b
    web = Web(bw, d, given.fc, fc, given.lamb, _steel_at_shear(calc, given, As_min, As))
    are_joists = hollow is not None and hollow.are_joists
    Vc = concrete_shear(calc, web, fc, minimum_stirrups=False, symbol="V_c,0" if are_joists or share else "V_c")
    if Vc > calc.aside().step(shear.concrete_limit, web.lamb, fc, bw, web.d):  # a thin web under a heavy mat
        limit = calc.step(shear.concrete_limit, web.lamb, fc, bw, web.d)
        calc.decide(Vc, ">", limit, "the cap is used in its place", "it is used as given")
        Vc = limit
    if are_joists:
        Vc = calc.step(slab_section.joist_shear, Vc)
    elif share:
        Vc = calc.step(slab_section.tested_shear, share, Vc)
    phi_Vc = calc.step(code.design_shear, calc.step(shear.phi, symbol="phi_v"), Vc, symbol="phi_v V_c")
    calc.report(Vc=Vc, phi_Vc=phi_Vc)
    if given.Vu is None:
        calc.no_demand(code.shear, "`V_u` is not given. At a section without shear, give 0.", "Vu")
        return None
    Vu = magnitude(calc, given.Vu)
    ratio = calc.step(geometry.utilisation, Vu, phi_Vc, symbol="ratio_v")
    webs = _SPREAD_SPHERES if given.slab == "sphere" else _WIDEN_WEBS
    steel = slab.strip.advice.add_steel, _CONTINUE_BARS
    calc.check(code.shear, Vu, phi_Vc, (webs, advice.THICKEN, *steel, advice.STRONGER_CONCRETE))
    return ratio


def _steel_at_shear(calc: Calc, given: SlabInputs, As_min: Value, As: Value | None) -> Value | None:
    if not calc.pick(shear.HAS_SIZE_EFFECT):
        return None
    if As and (given.bars_continue or As < As_min):
        return As
    return calc.take("A_s,v", "Only the minimum steel is counted on where the shear acts", ASSUMED, As_min)
