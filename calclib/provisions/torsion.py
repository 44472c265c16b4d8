"""Torsion of a solid section: the thin-walled tube, its cracking torque, and the space truss."""

from calclib.core.equation import Rule, constant, equation
from calclib.core.maths import sqrt, tan
from calclib.core.units import Area, AreaPerLength, Length, Moment, Number, RootStress, Stress, Volume
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import materials
from calclib.provisions.editions import clause

SECTION_SIZE = Rule("section_size", "Section size for shear and torsion", clause("22.7.7.1"))
STRENGTH = Rule("torsion_strength", "Torsional strength", clause("9.5.1.1"))

FLANGES = clause("9.2.4.4")
NEGLECTED = clause("22.7.1.1")
EQUILIBRIUM = clause("22.7.3.1")
COMPATIBILITY = clause("22.7.3.2")
TRUSS = clause("22.7.6.1")
_THRESHOLD = clause("Table 22.7.4.1(a)")
_CRACKING = clause("Table 22.7.5.1")

phi = constant("phi", Number, clause("Table 21.2.1"), "Strength reduction factor for shear and torsion", 0.75)
phi_alone = phi.restated(phi.clause, title="Strength reduction factor for torsion")
concrete_cap = materials.shear_concrete_cap.restated(clause("22.5.3.1, 22.7.2.1"))


# The outline


@equation("A_cp", Area, GEOMETRY)
def outer_area(bw: float, h: float) -> float:
    """Area inside the outline."""
    return bw * h


@equation("p_cp", Length, GEOMETRY)
def outer_perimeter(bw: float, h: float) -> float:
    """Perimeter of the outline."""
    return 2 * (bw + h)


@equation("b_e", Length, FLANGES)
def slab_overhang(h: float, hf: float) -> float:
    """Overhang that counts in torsion."""
    return min(h - hf, 4 * hf)


@equation("b_e", Length, FLANGES)
def flange_overhang(h: float, hf: float, bf: float, bw: float, sides: float) -> float:
    """Overhang that counts in torsion, within the flange that there is."""
    return min(h - hf, 4 * hf, (bf - bw) / sides)


@equation("A_f", Area, GEOMETRY)
def flanged_area(web: float, sides: float, be: float, hf: float) -> float:
    """Area with the overhangs."""
    return web + sides * be * hf


@equation("p_f", Length, GEOMETRY)
def flanged_perimeter(web: float, sides: float, be: float) -> float:
    """Perimeter with the overhangs."""
    return web + 2 * sides * be


@equation("A_g", Area, GEOMETRY)
def area_with_flange(bw: float, h: float, bf: float, hf: float) -> float:
    """Gross area, with the whole flange."""
    return bw * h + (bf - bw) * hf


@equation("K", Volume, FLANGES)
def tube_modulus(Acp: float, pcp: float) -> float:
    """Measure of the resistance to cracking."""
    return Acp**2 / pcp


# The closed stirrup


@equation("x_1", Length, GEOMETRY)
def hoop_side(side: float, edge: float) -> float:
    """Side of the closed stirrup, on its centre line."""
    return side - 2 * edge


@equation("A_oh", Area, GEOMETRY)
def hoop_area(x1: float, y1: float) -> float:
    """Area inside the closed stirrup."""
    return x1 * y1


@equation("p_h", Length, GEOMETRY)
def hoop_perimeter(x1: float, y1: float) -> float:
    """Perimeter of the closed stirrup."""
    return 2 * (x1 + y1)


@equation("A_o", Area, clause("22.7.6.1.1"))
def flow_area(Aoh: float) -> float:
    """Area inside the path of the shear flow."""
    return 0.85 * Aoh


# Threshold and cracking

_AT_THRESHOLD = ByForm(RootStress, si=0.083, mks=0.27, us=1)
_AT_CRACKING = ByForm(RootStress, si=0.33, mks=1.06, us=4)


@equation("k_N", Number, _THRESHOLD, k=_AT_CRACKING)
def axial_factor(k: float, Nu: float, Ag: float, lamb: float, fc: float) -> float:
    """Effect of the axial load on cracking, compression positive."""
    return sqrt(max(1 + Nu / (k * Ag * lamb * sqrt(fc)), 0))


@equation("T_th", Moment, _THRESHOLD, k=_AT_THRESHOLD)
def threshold(k: float, lamb: float, fc: float, Acp: float, pcp: float) -> float:
    """Threshold torsion."""
    return k * lamb * sqrt(fc) * (Acp**2 / pcp)


@equation("T_th", Moment, _THRESHOLD, k=_AT_THRESHOLD)
def threshold_with_axial_load(k: float, lamb: float, fc: float, Acp: float, pcp: float, kN: float) -> float:
    """Threshold torsion."""
    return k * lamb * sqrt(fc) * (Acp**2 / pcp) * kN


@equation("T_cr", Moment, _CRACKING, k=_AT_CRACKING)
def cracking(k: float, lamb: float, fc: float, Acp: float, pcp: float) -> float:
    """Cracking torsion."""
    return k * lamb * sqrt(fc) * (Acp**2 / pcp)


@equation("T_cr", Moment, _CRACKING, k=_AT_CRACKING)
def cracking_with_axial_load(k: float, lamb: float, fc: float, Acp: float, pcp: float, kN: float) -> float:
    """Cracking torsion."""
    return k * lamb * sqrt(fc) * (Acp**2 / pcp) * kN


@equation("phi T", Moment, phi.clause)
def design_value(phi: float, T: float) -> float:
    """Design value."""
    return phi * T


# The size of the section


@equation("v_V", Stress, SECTION_SIZE.clause)
def shear_stress(Vu: float, bw: float, d: float) -> float:
    """Stress from the shear."""
    return Vu / (bw * d)


@equation("v_T", Stress, SECTION_SIZE.clause)
def torsion_stress(Tu: float, ph: float, Aoh: float) -> float:
    """Stress from the torsion."""
    return Tu * ph / (1.7 * Aoh**2)


@equation("v_u", Stress, SECTION_SIZE.clause)
def combined_stress(vV: float, vT: float) -> float:
    """The two together, in a solid section."""
    return sqrt(vV**2 + vT**2)


@equation("phi v_max", Stress, SECTION_SIZE.clause, k=ByForm(RootStress, si=0.66, mks=2, us=8))
def stress_limit(k: float, phi: float, Vc: float, bw: float, d: float, fc: float) -> float:
    """Greatest stress that the section can take."""
    return phi * (Vc / (bw * d) + k * sqrt(fc))


# The space truss


@equation("A_t/s", AreaPerLength, TRUSS)
def stirrups_needed(Tu: float, theta: float, phi: float, Ao: float, fyt: float) -> float:
    """One leg of the closed stirrup, for torsion."""
    return Tu * tan(theta) / (2 * phi * Ao * fyt)


@equation("A_l", Area, TRUSS)
def bars_needed(At_s: float, ph: float, fyt: float, fy: float, theta: float) -> float:
    """Longitudinal steel for strength."""
    return At_s * ph * fyt / (fy * tan(theta) ** 2)


@equation("T_n,t", Moment, TRUSS)
def stirrup_strength(Ao: float, At_s: float, fyt: float, theta: float) -> float:
    """Torque at which the stirrups yield."""
    return 2 * Ao * At_s * fyt / tan(theta)


@equation("T_n,l", Moment, TRUSS)
def bar_strength(Ao: float, Al: float, fy: float, theta: float, ph: float) -> float:
    """Torque at which the longitudinal bars yield."""
    return 2 * Ao * Al * fy * tan(theta) / ph


@equation("phi T_n,max", Moment, SECTION_SIZE.clause)
def crushing_torque(Aoh: float, ph: float, v_max: float, vV: float) -> float:
    """Torque at which the section reaches its greatest stress."""
    return 1.7 * Aoh**2 / ph * sqrt(max(v_max**2 - vV**2, 0))


@equation("phi T_n", Moment, TRUSS)
def design_strength(phi: float, by_stirrups: float, by_bars: float, by_concrete: float) -> float:
    """Design torsional strength."""
    return min(phi * by_stirrups, phi * by_bars, by_concrete)
