"""A column's limits on axial force, and its strength under axial force and bending. Compression is positive."""

from calclib.core.equation import Rule, constant, equation
from calclib.core.units import Force, Moment, Number, Stress
from calclib.core.variation import STATICS
from calclib.provisions import flexure
from calclib.provisions.editions import clause
from calclib.provisions.materials import GRADE_550
from calclib.provisions.section import EQUILIBRIUM, PLANE_SECTIONS, STRESS_BLOCK

STRENGTH = Rule("column_strength", "Axial load and bending", clause("10.5.1.1"))
AXIAL_CAP = clause("Table 22.4.2.1")

axial_yield_cap = constant(
    "f_y,0",
    Stress,
    clause("22.4.2.1"),
    "Greatest yield strength counted in `P_0`",
    GRADE_550,
)


@equation("P_0", Force, clause("22.4.2.2"))
def squash_load(alpha: float, fc: float, Ag: float, Ast: float, fy: float) -> float:
    """Nominal strength in pure compression."""
    return alpha * fc * (Ag - Ast) + fy * Ast


@equation("P_n,max", Force, AXIAL_CAP)
def tied_cap(P0: float) -> float:
    """Greatest nominal axial strength, with ties."""
    return 0.80 * P0


@equation("P_n,max", Force, AXIAL_CAP)
def spiral_cap(P0: float) -> float:
    """Greatest nominal axial strength, with a spiral."""
    return 0.85 * P0


@equation("P_nt", Force, clause("22.4.3.1"))
def tensile_strength(fy: float, Ast: float) -> float:
    """Nominal strength in pure tension."""
    return fy * Ast


@equation("phi P_n", Force, STRENGTH.clause)
def design_force(phi: float, Pn: float) -> float:
    """Design axial strength."""
    return phi * Pn


design_moment = flexure.design_moment.restated(STRENGTH.clause)


@equation("eps_t", Number, PLANE_SECTIONS)
def strain_at_point(Z: float, eps_ty: float) -> float:
    """Tensile strain of the deepest bars."""
    return -Z * eps_ty


bar_strain = flexure.compressive_strain.restated(PLANE_SECTIONS, title="Strain")
bar_force = flexure.steel_force.restated(EQUILIBRIUM, "F_s", "Force")
net_bar_force = flexure.steel_force_less_concrete.restated(
    EQUILIBRIUM, "F_s", "Force, less that of the concrete displaced"
)


@equation("f_s", Stress, clause("20.2.2.1"))
def bar_stress(Es: float, eps_s: float, fy: float) -> float:
    """Stress, at most the yield strength."""
    return max(min(Es * eps_s, fy), -fy)


@equation("C_c", Force, STRESS_BLOCK)
def concrete_force(alpha: float, fc: float, Ac: float) -> float:
    """Force in the concrete."""
    return alpha * fc * Ac


@equation("C_c", Force, STRESS_BLOCK)
def counted_concrete_force(alpha: float, fc: float, share: float, Ac: float) -> float:
    """Force in the concrete that is counted."""
    return alpha * fc * share * Ac


@equation("M", Moment, STATICS)
def moment_of(force: float, arm: float) -> float:
    """Moment about the centre."""
    return force * arm


@equation("ratio", Number, STATICS)
def tension_ratio(Pu: float, phi_Pnt: float) -> float:
    """Load over the design strength in tension."""
    return abs(Pu) / phi_Pnt


@equation("phi P_n,lim", Force, STATICS)
def force_at_limit(Pu: float, ratio: float) -> float:
    """Axial strength where the ray meets that limit."""
    return Pu / ratio


@equation("phi M_n,lim", Moment, STATICS)
def moment_at_limit(Mu: float, ratio: float) -> float:
    """Moment strength where the ray meets that limit."""
    return Mu / ratio
