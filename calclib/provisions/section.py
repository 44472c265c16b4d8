"""A section at its strength: the stress block, the strains, and φ for moment and axial load."""

from calclib.core.equation import constant, equation
from calclib.core.units import Length, Number, Stress
from calclib.core.variation import ByForm
from calclib.provisions.editions import by_edition, clause

STRESS_BLOCK = clause("22.2.2.4.1")
PLANE_SECTIONS = clause("22.2.1.2")
EQUILIBRIUM = clause("22.2.1.1")
STRAIN_CLASS = clause("Table 21.2.2")
_BETA = clause("Table 22.2.2.4.3", m9="9-8-2-2-6")

BLOCK_STRESS = 0.85
HIGH_STRENGTH = ByForm(Stress, si=55, mks=560, us=8000)
BLOCK_STRESS_FALLS = by_edition(False, m9=True)
BETA_DROPS_TO_FLOOR = by_edition(True, m9=False)

crushing_strain = constant("eps_cu", Number, clause("22.2.2.1"), "Strain at which the concrete crushes", 0.003)


@equation(
    "alpha_0",
    Number,
    clause("22.2.2.4.1", m9="9-8-2-2-7"),
    start=HIGH_STRENGTH,
    step=ByForm(Stress, si=250, mks=2550, us=36_260),
)
def reduced_block_stress(start: float, step: float, fc: float) -> float:
    """Stress of the block over `f'_c`, for high-strength concrete."""
    return max(0.85 - (fc - start) / step, 0.75)


@equation(
    "beta_1", Number, _BETA, start=ByForm(Stress, si=28, mks=280, us=4000), step=ByForm(Stress, si=7, mks=70, us=1000)
)
def block_depth_factor(start: float, step: float, fc: float) -> float:
    """Depth of the stress block over that of the neutral axis."""
    return min(max(0.85 - 0.05 * (fc - start) / step, 0.65), 0.85)


least_block_depth_factor = constant("beta_1", Number, _BETA, "Stress block factor for high-strength concrete", 0.65)


@equation("eps_ty", Number, clause("21.2.2.1"))
def yield_strain(fy: float, Es: float) -> float:
    """Yield strain of the bars."""
    return fy / Es


@equation("eps_tc", Number, STRAIN_CLASS)
def tension_controlled_strain(eps_ty: float) -> float:
    """Strain from which a section is tension-controlled."""
    return eps_ty + 0.003


FIXES_TENSION_CONTROLLED_STRAIN = by_edition(False, aci14=True)
fixed_tension_controlled_strain = constant(
    "eps_tc", Number, STRAIN_CLASS, "Strain from which a section is tension-controlled", 0.005
)


@equation("a", Length, STRESS_BLOCK)
def block_depth(beta1: float, c: float) -> float:
    """Depth of the stress block."""
    return beta1 * c


@equation("eps_t", Number, PLANE_SECTIONS)
def tensile_strain(eps_cu: float, d: float, c: float) -> float:
    """Strain in the extreme tension steel."""
    return eps_cu * (d - c) / c


@equation("c", Length, PLANE_SECTIONS)
def neutral_axis_at_strain(eps_cu: float, eps_t: float, d: float) -> float:
    """Depth of the neutral axis at that strain."""
    return eps_cu / (eps_cu + eps_t) * d


phi_tension = constant("phi", Number, STRAIN_CLASS, "Strength reduction factor, tension-controlled", 0.90)
phi_tied = constant("phi", Number, STRAIN_CLASS, "Strength reduction factor, compression-controlled", 0.65)
phi_spiral = constant("phi", Number, STRAIN_CLASS, "Strength reduction factor, compression-controlled, spiral", 0.75)


@equation("phi", Number, STRAIN_CLASS)
def phi_transition(phi_c: float, eps_t: float, eps_ty: float, eps_tc: float) -> float:
    """Strength reduction factor in the transition."""
    return phi_c + (0.9 - phi_c) * (eps_t - eps_ty) / (eps_tc - eps_ty)
