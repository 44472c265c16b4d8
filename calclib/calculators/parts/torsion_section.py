"""A solid section as torsion sees it: its outline, its closed stirrup, and the torque to design for."""

from typing import NamedTuple

from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.shear_fit import Seat, tension_bars
from calclib.calculators.parts.torsion_inputs import TorsionInputs
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import Count
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import torsion

_FLANGE_SIDES = {"tee": 2, "ell": 1}


class Outline(NamedTuple):
    Acp: Value
    pcp: Value


class Flanges(NamedTuple):
    sides: int
    overhang: Value
    counted: bool


class Hoop(NamedTuple):
    """The centre line of the closed stirrup."""

    edge: Value
    x1: Value
    y1: Value
    Aoh: Value
    ph: Value


def outline(calc: Calc, given: TorsionInputs) -> Outline:
    if given.shape != "rectangle":
        return _flanged_outline(calc, given)
    if given.record().keys() & {"hf", "bf"}:
        raise refusal("shape", "A flange is given, so say whether the section is a T or an L.")
    return Outline(
        calc.step(torsion.outer_area, given.bw, given.h), calc.step(torsion.outer_perimeter, given.bw, given.h)
    )


def _flanged_outline(calc: Calc, given: TorsionInputs) -> Outline:
    bw, h, hf, bf = given.bw, given.h, given.hf, given.bf
    if bf is not None and bf <= bw:
        raise refusal("bf", "The flange must be wider than the web, which is {bw}.", bw=bw)
    Aw = calc.step(torsion.outer_area, bw, h, symbol="A_w", title="Area of the web alone")
    pw = calc.step(torsion.outer_perimeter, bw, h, symbol="p_w", title="Perimeter of the web alone")
    sides = calc.state("n_f", _FLANGE_SIDES[given.shape], Count, "Sides with a flange", GEOMETRY)
    be = calc.step(torsion.flange_overhang, h, hf, bf, bw, sides) if bf else calc.step(torsion.slab_overhang, h, hf)
    Af = calc.step(torsion.flanged_area, Aw, sides, be, hf)
    pf = calc.step(torsion.flanged_perimeter, pw, sides, be)
    Kw = calc.step(torsion.tube_modulus, Aw, pw, symbol="K_w", title="`A_cp^2/p_cp` of the web alone")
    Kf = calc.step(torsion.tube_modulus, Af, pf, symbol="K_f", title="`A_cp^2/p_cp` with the overhangs")
    counted = calc.decide(Kf, ">=", Kw, "the overhangs count", "the overhangs are neglected", torsion.FLANGES)
    calc.sketch(flanges=Flanges(int(sides), be, counted))
    return Outline(
        calc.take("A_cp", torsion.outer_area.title, torsion.FLANGES, Af if counted else Aw),
        calc.take("p_cp", torsion.outer_perimeter.title, torsion.FLANGES, pf if counted else pw),
    )


def gross_area(calc: Calc, given: TorsionInputs, section: Outline) -> Value:
    """Compression helps, so it is spread over all the flange that is known; tension over the least."""
    if given.shape == "rectangle" or given.Nu < 0:
        return calc.take("A_g", "Gross area", GEOMETRY, section.Acp)
    if given.bf is None:
        raise refusal("bf", "A value is needed with axial compression: the width of flange that shares it.")
    return calc.step(torsion.area_with_flange, given.bw, given.h, given.bf, given.hf)


def hoop(calc: Calc, bw: Value, h: Value, d: Value, edge: Value) -> Hoop:
    if holds(2 * edge, ">=", min(bw, h)):
        raise refusal("stirrup_edge", "{edge} from each face leaves no room for a stirrup.", edge=edge)
    if holds(d + edge, ">", h):
        raise refusal("d", "This puts the tension steel outside the stirrup, which is {edge} from the face.", edge=edge)
    x1 = calc.step(torsion.hoop_side, bw, edge, title="Width of the closed stirrup, on its centre line")
    y1 = calc.step(torsion.hoop_side, h, edge, symbol="y_1", title="Height of the closed stirrup, on its centre line")
    return Hoop(edge, x1, y1, calc.step(torsion.hoop_area, x1, y1), calc.step(torsion.hoop_perimeter, x1, y1))


def seat(given: TorsionInputs, web: Web) -> Seat:
    is_packed = tension_bars(web) and given.shape == "rectangle"  # a flange may hold some of the bars
    return Seat(web, given.h, given.stirrup_edge, given.aggregate if is_packed else None, to_centre=True)


def threshold_and_cracking(calc: Calc, web: Web, section: Outline, phi: Value) -> tuple[Value, Value]:
    """φTth and φTcr. The cap on √f'c holds for both, whatever the stirrups."""
    operands = [web.lamb, web.fc_capped, section.Acp, section.pcp]
    threshold, cracking = torsion.threshold, torsion.cracking
    if web.axial:
        operands.append(calc.step(torsion.axial_factor, web.axial.Nu, web.axial.Ag, web.lamb, web.fc_capped))
        threshold, cracking = torsion.threshold_with_axial_load, torsion.cracking_with_axial_load
    Tth = calc.step(threshold, *operands)
    phi_Tth = calc.step(torsion.design_value, phi, Tth, symbol="phi T_th", title="Design threshold")
    Tcr = calc.step(cracking, *operands)
    return phi_Tth, calc.step(torsion.design_value, phi, Tcr, symbol="phi T_cr", title="Design cracking torsion")


def design_torque(calc: Calc, Tu: Value, phi_Tcr: Value, *, compatibility: bool) -> Value:
    title = "Torsion to design for"
    if not compatibility:
        return calc.take("T_u,d", "Equilibrium torsion is resisted in full", torsion.EQUILIBRIUM, Tu)
    if phi_Tcr == 0.0:
        calc.note("The axial tension alone cracks the section, so there is no cracking torsion to reduce to.")
    elif calc.decide(Tu, ">", phi_Tcr, "the torsion may be reduced", "it is not reduced", torsion.COMPATIBILITY):
        calc.note("The adjoining members must be designed for the moments and shears after this redistribution.")
        return calc.take("T_u,d", title, torsion.COMPATIBILITY, phi_Tcr)
    return calc.take("T_u,d", title, torsion.COMPATIBILITY, Tu)
