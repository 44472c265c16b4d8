"""The strength of struts, ties and nodal zones, and the steel that crosses the struts."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.maths import sin, sqrt
from calclib.core.units import Area, Force, Length, Number, Stress
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import materials
from calclib.provisions.editions import by_edition, clause

STRUT = Rule("strut_strength", "Strength of the struts", clause("23.3.1"))
TIE = Rule("tie_strength", "Strength of the ties", clause("23.3.1"))
NODE = Rule("node_strength", "Strength of the nodal zones", clause("23.3.1"))
ANCHORAGE = Rule("tie_anchorage", "Anchorage of the ties", clause("23.8.3"))
DISTRIBUTED = Rule(
    "distributed_steel", "Distributed steel across the struts", clause("Table 23.5.1", aci14="23.5.3"), LIMIT
)

phi = constant("phi", Number, clause("Table 21.2.1"), "Strength reduction factor for struts, ties and nodes", 0.75)

# Struts

STRUT_FACTORS = clause("Table 23.4.3(a)", aci14="Table 23.4.3")
BY_LOCATION = by_edition(True, aci14=False)
"""ACI 318-14 classes struts by shape, asks for no distributed steel, and has no factor for confinement."""

boundary = constant("beta_s", Number, STRUT_FACTORS, "Along a boundary, where it cannot spread", 1.0)
reinforced = constant("beta_s", Number, STRUT_FACTORS, "Interior, crossed by enough steel", 0.75)
in_joint = constant("beta_s", Number, STRUT_FACTORS, "In a beam-column joint", 0.75)
in_tension_zone = constant("beta_s", Number, STRUT_FACTORS, "In a tension zone", 0.4)
bare_interior = constant("beta_s", Number, STRUT_FACTORS, "Interior, without enough steel across it", 0.4)


@equation("beta_s", Number, STRUT_FACTORS)
def bare_bottle(lamb: float) -> float:
    """Interior, without enough steel across it."""
    return 0.6 * lamb


@equation("beta_c", Number, clause("Table 23.4.3(b)"))
def confinement(A2: float, lb: float, bp: float, b: float) -> float:
    """Confinement under the plate, which cannot spread past the member's faces."""
    return min(sqrt(A2 / (lb * bp)), b / bp, 2)


@equation("f_ce", Stress, clause("23.4.3"))
def strut_stress(beta: float, fc: float) -> float:
    """Effective strength of the concrete."""
    return 0.85 * beta * fc


@equation("f_ce", Stress, clause("23.4.3"))
def confined_strut_stress(beta_c: float, beta: float, fc: float) -> float:
    """Effective strength of the confined concrete."""
    return 0.85 * beta_c * beta * fc


@equation("phi F_ns", Force, clause("23.4.1"))
def strut_strength(phi: float, fce: float, w: float, b: float) -> float:
    """Design strength of the strut."""
    return phi * fce * w * b


@equation("w_req", Length, STRUT.clause)
def strut_width_needed(F: float, phi: float, fce_strut: float, fce_node: float, b: float) -> float:
    """Width needed."""
    return F / (phi * min(fce_strut, fce_node) * b)


# Nodes

NODE_FACTORS = clause("Table 23.9.2")
no_tie = constant("beta_n", Number, NODE_FACTORS, "It anchors no tie (CCC)", 1.0)
one_tie = constant("beta_n", Number, NODE_FACTORS, "It anchors ties in one direction (CCT)", 0.8)
more_ties = constant("beta_n", Number, NODE_FACTORS, "It anchors ties in two or more directions (CTT)", 0.6)

node_stress = strut_stress.restated(clause("23.9.2"))
confined_node_stress = confined_strut_stress.restated(clause("23.9.2"))
face_strength = strut_strength.restated(clause("23.9.1"), "phi F_nn", "Design strength of the face")


@equation("w_req", Length, NODE.clause)
def face_width_needed(F: float, phi: float, fce: float, b: float) -> float:
    """Width needed."""
    return F / (phi * fce * b)


# Ties

chord_yield_cap = constant(
    "f_y,max",
    Stress,
    materials.YIELD_CAPS,
    "Greatest yield strength counted in a tie along a boundary",
    materials.GRADE_550,
)
web_yield_cap = constant(
    "f_yt,max",
    Stress,
    materials.YIELD_CAPS,
    "Greatest yield strength counted in any other tie",
    materials.shear_yield_cap.coefficients["x"],
)


@equation("A_req", Area, clause("23.7.2"))
def tie_steel(F: float, phi: float, fy: float) -> float:
    """Steel needed."""
    return F / (phi * fy)


@equation("phi F_nt", Force, clause("23.7.2"))
def tie_strength(phi: float, As: float, fy: float) -> float:
    """Design strength of the tie."""
    return phi * As * fy


# Distributed steel

DETAILING = clause("23.5.2", aci14="23.5")
WIDEST_SPACING = ByForm(Length, si=300, mks=30, us=12)
LEAST_CROSSING_ANGLE = 40
LEAST_CROSSING_SUM = 0.003  # ACI 318-14
GREATEST_FC_FOR_SUM = ByForm(Stress, si=40, mks=420, us=6000)

least_in_grid = constant("rho_min", Number, DISTRIBUTED.clause, "Least ratio each way in a grid", 0.0025)


@equation("rho", Number, GEOMETRY)
def steel_ratio(A: float, b: float, s: float) -> float:
    """Ratio of the distributed steel."""
    return A / (b * s)


@equation("rho_min", Number, DISTRIBUTED.clause)
def least_one_way(alpha: float) -> float:
    """Least ratio for bars in one direction."""
    return 0.0025 / sin(alpha) ** 2
