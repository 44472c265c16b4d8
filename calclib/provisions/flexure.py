"""The moment strength of a beam."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.units import Force, Length, Moment, Number, Stress
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.section import EQUILIBRIUM, PLANE_SECTIONS, STRESS_BLOCK

STRENGTH = Rule("flexural_strength", "Flexural strength", clause("9.5.1.1"))
STRAIN_LIMIT = Rule(
    "strain_limit", "Least strain in the tension steel", clause("9.3.3.1", m9="9-11-2-3", m9_confirmed=True), LIMIT
)
NOMINAL = clause("22.3.1.1")
STEEL_STRESS = clause("20.2.2.1")

MUST_BE_TENSION_CONTROLLED = by_edition(True, aci14=False)
least_beam_strain = constant("eps_t,min", Number, STRAIN_LIMIT.clause, "Least strain that a beam may have", 0.004)


@equation("T", Force, EQUILIBRIUM)
def yield_force(As: float, fy: float) -> float:
    """Force in the tension steel, if it yields."""
    return As * fy


@equation("a", Length, EQUILIBRIUM)
def block_for_steel(As: float, fy: float, alpha: float, fc: float, b: float) -> float:
    """Depth of the stress block, if the steel yields."""
    return As * fy / (alpha * fc * b)


@equation("a", Length, EQUILIBRIUM)
def block_in_web(T: float, Cf: float, alpha: float, fc: float, bw: float) -> float:
    """Depth of the stress block, which reaches into the web."""
    return (T - Cf) / (alpha * fc * bw)


@equation("c", Length, STRESS_BLOCK)
def neutral_axis(a: float, beta1: float) -> float:
    """Depth of the neutral axis."""
    return a / beta1


@equation("C_c", Force, STRESS_BLOCK)
def block_force(alpha: float, fc: float, b: float, a: float) -> float:
    """Force in the stress block."""
    return alpha * fc * b * a


@equation("C_f", Force, STRESS_BLOCK)
def overhang_force(alpha: float, fc: float, bf: float, bw: float, hf: float) -> float:
    """Force in the overhanging flange."""
    return alpha * fc * (bf - bw) * hf


@equation("eps_s", Number, PLANE_SECTIONS)
def compressive_strain(eps_cu: float, c: float, depth: float) -> float:
    """Strain in the compression steel."""
    return eps_cu * (c - depth) / c


@equation("f_s", Stress, STEEL_STRESS)
def steel_stress(Es: float, eps: float, fy: float) -> float:
    """Stress in that steel."""
    return min(Es * eps, fy)


@equation("F", Force, EQUILIBRIUM)
def steel_force(As: float, fs: float) -> float:
    """Force in that steel."""
    return As * fs


@equation("F", Force, EQUILIBRIUM)
def steel_force_less_concrete(As: float, fs: float, alpha: float, fc: float) -> float:
    """Force in that steel, less that of the concrete it displaces."""
    return As * (fs - alpha * fc)


@equation("M", Moment, STATICS)
def moment_of_tension(T: float, depth: float, a: float) -> float:
    """Moment of the tension about the middle of the block."""
    return T * (depth - a / 2)


@equation("M", Moment, STATICS)
def moment_of_compression(C: float, a: float, depth: float) -> float:
    """Moment of the compression steel about the middle of the block."""
    return C * (a / 2 - depth)


@equation("M_f", Moment, STATICS)
def moment_of_overhang(Cf: float, a: float, hf: float) -> float:
    """Moment of the overhanging flange about the middle of the block."""
    return Cf * (a - hf) / 2


@equation("M_n", Moment, NOMINAL)
def nominal_moment(As: float, fy: float, d: float, a: float) -> float:
    """Nominal moment."""
    return As * fy * (d - a / 2)


@equation("M_n", Moment, NOMINAL)
def nominal_moment_of_tee(Cf: float, d: float, hf: float, T: float, a: float) -> float:
    """Nominal moment, of the overhangs and of the web."""
    return Cf * (d - hf / 2) + (T - Cf) * (d - a / 2)


@equation("phi M_n", Moment, STRENGTH.clause)
def design_moment(phi: float, Mn: float) -> float:
    """Design moment strength."""
    return phi * Mn


@equation("d", Length, GEOMETRY)
def common_centroid(A1: float, d1: float, A2: float, d2: float) -> float:
    """Centroid of the tension steel."""
    return (A1 * d1 + A2 * d2) / (A1 + A2)
