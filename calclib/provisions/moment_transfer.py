"""The moment between a slab and a column: how flexure and shear share it, and the band of steel over the column."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, Length, Moment, Number, Stress
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.punching import TWO_ROOTS
from calclib.provisions.section import EQUILIBRIUM

INCREASE = clause("Table 8.4.2.2.4", aci14="Table 8.4.2.3.4")
BAND = clause("8.4.2.2.3", aci14="8.4.2.3.3")
_NEAR_COLUMN = clause("8.6.1.2")
_DESIGN = clause("8.5.1.1")
_STRAIN = clause("8.3.3.1, 8.4.2.2.4", aci14="8.3.3.1, 8.4.2.3.4, 21.2.2")

HAS_MINIMUM_NEAR_COLUMN = by_edition(True, aci14=False)
BAND_ENDS_NEAR_DROP = by_edition(True, aci14=False)
FIXES_STRAIN_FOR_INCREASE = by_edition(False, aci14=True)

# For the bars along x and along y.
DEPTH = (
    Rule("band_depth_1", "Band along x deep enough for its moment", _DESIGN),
    Rule("band_depth_2", "Band along y deep enough for its moment", _DESIGN),
)
FLEXURE = (
    Rule("band_steel_1", "Steel along x for the moment transfer", _DESIGN),
    Rule("band_steel_2", "Steel along y for the moment transfer", _DESIGN),
)
DUCTILITY = (
    Rule("band_ductility_1", "Ductility of the band along x", _STRAIN, LIMIT),
    Rule("band_ductility_2", "Ductility of the band along y", _STRAIN, LIMIT),
)
MINIMUM = (
    Rule("band_minimum_1", "Minimum top steel along x at the column", _NEAR_COLUMN, LIMIT),
    Rule("band_minimum_2", "Minimum top steel along y at the column", _NEAR_COLUMN, LIMIT),
)


@equation("gamma_f", Number, clause("8.4.2.2.2", aci14="8.4.2.3.2"))
def flexure_fraction(b: float, across: float) -> float:
    """Share of the moment carried by flexure."""
    return 1 / (1 + 2 / 3 * sqrt(b / across))


@equation("gamma_v", Number, clause("8.4.4.2.2"))
def shear_fraction(gamma_f: float) -> float:
    """Share of the moment carried by shear."""
    return 1 - gamma_f


@equation("v_uv,max", Stress, INCREASE)
def increase_limit_at_corner(phi_vc: float) -> float:
    """Greatest direct stress for an increase at a corner."""
    return 0.5 * phi_vc


@equation("v_uv,max", Stress, INCREASE)
def increase_limit_across_edge(phi_vc: float) -> float:
    """Greatest direct stress for an increase square to the edge."""
    return 0.75 * phi_vc


@equation("v_uv,max", Stress, INCREASE)
def increase_limit(phi_vc: float) -> float:
    """Greatest direct stress for an increase where the slab is continuous."""
    return 0.4 * phi_vc


all_by_flexure = constant("gamma_f", Number, INCREASE, "Increased share of flexure", 1)


@equation("gamma_f", Number, INCREASE)
def increased_fraction(gamma_f: float) -> float:
    """Increased share of flexure."""
    return min(1.25 * gamma_f, 1)


@equation("eps_t,min", Number, INCREASE)
def strain_for_increase(eps_ty: float) -> float:
    """Strain that the increase calls for."""
    return eps_ty + 0.008


fixed_strain_for_increase = constant("eps_t,min", Number, INCREASE, "Strain that the increase calls for", 0.010)


@equation("M_f", Moment, clause("8.4.2.2.1", aci14="8.4.2.3.1"))
def flexure_moment(gamma_f: float, Msc: float) -> float:
    """Moment carried by flexure."""
    return gamma_f * abs(Msc)


@equation("w", Length, BAND)
def band_margin(h: float) -> float:
    """Reach of the band past each side of the column."""
    return 1.5 * h


@equation("w", Length, BAND)
def band_margin_in_drop(h_col: float, size: float, c: float, h: float) -> float:
    """Reach of the band past each side of the column."""
    return min(1.5 * h_col, (size - c) / 2 + 1.5 * h)


@equation("b_slab", Length, BAND)
def band_width(c: float, margin: float) -> float:
    """Width of the band."""
    return c + 2 * margin


@equation("b_slab", Length, BAND)
def band_width_at_edge(c: float, margin: float, a: float) -> float:
    """Width of the band, as far as the slab goes."""
    return c + margin + min(margin, a)


@equation("d_f", Length, clause("8.5.2.2"))
def flexural_depth_in_drop(d: float, projection: float, reach: float) -> float:
    """Effective depth for flexure in the drop panel."""
    return d + min(projection, reach / 4)


@equation("A_s,max", Area, EQUILIBRIUM)
def steel_for_block(alpha: float, fc: float, b: float, a: float, fy: float) -> float:
    """Most steel that reaches that strain."""
    return alpha * fc * b * a / fy


@equation("phi M_n,max", Moment, _DESIGN)
def band_strength(phi: float, As: float, fy: float, d: float, a: float) -> float:
    """Design moment with that steel."""
    return phi * As * fy * (d - a / 2)


@equation("a", Length, EQUILIBRIUM)
def block_for_moment(d: float, M: float, phi: float, alpha: float, fc: float, b: float) -> float:
    """Depth of the stress block under the moment."""
    return d - sqrt(d**2 - 2 * M / (phi * alpha * fc * b))


@equation("v_uv,lim", Stress, _NEAR_COLUMN, k=TWO_ROOTS)
def minimum_threshold(k: float, phi: float, lamb_s: float, lamb: float, fc: float) -> float:
    """Direct stress above which the column needs a minimum of top steel."""
    return phi * k * lamb_s * lamb * sqrt(fc)


@equation("A_s,min", Area, _NEAR_COLUMN)
def minimum_near_column(vuv: float, b: float, bo: float, phi: float, alpha_s: float, fy: float) -> float:
    """Minimum top steel in the band, against punching that follows yield."""
    return 5 * vuv * b * bo / (phi * alpha_s * fy)
