"""The steel that the face of a corbel needs, and the strength of the steel that it has."""

from typing import NamedTuple

from calclib.calculators.parts import advice, friction
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_steel import rectangle_steel
from calclib.calculators.parts.beam_strength import Layer, nominal_strength
from calclib.calculators.parts.section import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import corbels, flexure, flexure_design, geometry, section

MORE_PRIMARY = Try("Add steel.", more=("Asc",))
MORE_TIES = Try("Add closed ties.", more=("Ah",))
LARGER = Try("Deepen the corbel.", more=("h", "h_tip")), advice.WIDEN


class Face(NamedTuple):
    """The section at the face of the support, with its forces."""

    bw: Value
    d: Value
    made_of: Materials
    clamp: friction.Clamp
    Vu: Value
    Nuc: Value
    Mu: Value


class Needed(NamedTuple):
    An: Value
    Asc: Value


def steel_needed(calc: Calc, face: Face) -> Needed:
    bw, d, made_of, clamp, Vu, Nuc, Mu = face
    calc.section("actions", "Steel for each action")
    An = calc.step(corbels.tension_steel, Nuc, clamp.phi, clamp.fy)
    Avf = friction.steel_for_shear(calc, clamp, Vu)
    calc.report(An=An, Avf=Avf)
    Mn = calc.step(corbels.moment_needed, Mu, clamp.phi)
    # The limit on the shear nearly always sees to this, so it takes room only where it bites.
    if holds(Mn, ">", _balanced_moment(calc.aside(), face)):
        calc.check_or_stop(corbels.YIELDS, Mn, _balanced_moment(calc, face), LARGER)
    Af = rectangle_steel(calc, Mn, bw, d, made_of, "A_f").As

    calc.section("required", "Steel required")
    for_moment = calc.total("A_sc,M", "Primary steel for moment and tension", corbels.PRIMARY.clause, Af, An)
    for_shear = calc.step(corbels.primary_for_shear, Avf, An)
    least = calc.step(corbels.least_primary, made_of.fc, clamp.fy, bw, d)
    Asc = calc.greatest("A_sc,req", "Primary steel required", corbels.PRIMARY.clause, for_moment, for_shear, least)
    title = "Closed ties, if the primary steel were no more than that"
    Ah = calc.step(corbels.ties_needed, Asc, An, symbol="A_h,calc", title=title)
    calc.report(Af=Af, Asc_min=least, Asc_req=Asc, Ah_calc=Ah)
    return Needed(An, Asc)


def _balanced_moment(calc: Calc, face: Face) -> Value:
    made_of = face.made_of
    c = calc.step(section.neutral_axis_at_strain, made_of.eps_cu, made_of.eps_ty, face.d)
    a = calc.step(section.block_depth, made_of.beta1, c)
    C = calc.step(flexure.block_force, made_of.alpha, made_of.fc, face.bw, a)
    return calc.step(flexure_design.block_moment, C, face.d, a, symbol="M_n,b")


def check_strength(
    calc: Calc, face: Face, An: Value, Asc: Value, Ah: Value, phi_Vn_max: Value, bearing: Value | None
) -> None:
    """The tension takes its steel first. `bearing` is the ratio under the plate."""
    bw, d, made_of, clamp, Vu, Nuc, Mu = face
    phi_Nn = calc.step(corbels.design_tension, clamp.phi, Asc, clamp.fy)
    calc.check(corbels.TENSION, Nuc, phi_Nn, MORE_PRIMARY)
    if holds(Asc, "<=", An):
        calc.stop(corbels.MOMENT, "The tension leaves no primary steel for the moment.")
    left = calc.step(corbels.primary_left, Asc, An)

    Vn = friction.nominal_strength(calc, clamp, calc.step(corbels.clamping_steel, left, Ah))
    phi_Vn = calc.step(corbels.design_shear, clamp.phi, Vn, phi_Vn_max)
    calc.check(corbels.SHEAR, Vu, phi_Vn, (MORE_PRIMARY, MORE_TIES))

    Mn = nominal_strength(calc, Beam(bw, None), [Layer(d, left)], made_of, deduct=True).Mn
    phi_Mn = calc.step(corbels.design_moment, clamp.phi, Mn)
    calc.check(corbels.MOMENT, Mu, phi_Mn, (MORE_PRIMARY, *LARGER))

    pairs = {"r_N": (Nuc, phi_Nn), "r_V": (Vu, phi_Vn), "r_M": (Mu, phi_Mn)}
    ratios = [calc.step(geometry.utilisation, *pair, symbol=symbol) for symbol, pair in pairs.items()]
    ratio = calc.greatest("ratio", "The ratio that governs", STATICS, *ratios, *([bearing] if bearing else []))
    calc.report(phi_Vn=phi_Vn, phi_Mn=phi_Mn, ratio=ratio)
