"""Brackets and corbels: the forces at the face of the support, the size, the steel and the bearing."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.units import Area, Force, Length, Moment, Number, Stress
from calclib.core.variation import ASSUMED, GEOMETRY, PRACTICE, ByForm
from calclib.provisions import flexure, flexure_design, friction
from calclib.provisions.editions import ACI14, by_edition, clause

SCOPE = clause("16.5.1.1")
FORCES = clause("16.5.3.1")
_STRENGTH = clause("16.5.4.1")

EDGE_DEPTH = Rule("edge_depth", "Depth at the outer edge of the bearing", clause("16.5.2.2"), LIMIT)
SIZE = Rule("section_size", "Section size", clause("16.5.2"))
YIELDS = Rule("steel_yields", "Moment within that at which the steel yields", clause("16.5.4.5"))
PRIMARY = Rule("primary_steel", "Primary steel", clause("16.5.5.1"))
TIES = Rule("closed_ties", "Closed ties", clause("16.5.5.2"), LIMIT)
TENSION = Rule("tensile_strength", "Tensile strength", _STRENGTH)
SHEAR = Rule("shear_strength", "Shear strength", _STRENGTH)
MOMENT = Rule("flexural_strength", "Flexural strength", _STRENGTH)
BEARING = Rule("bearing", "Bearing under the plate", clause("22.8.3.1"))

phi = constant("phi", Number, clause("Table 21.2.1"), "Strength reduction factor for a corbel", 0.75)

# The tension. Which rule Mabhas 9 has is not known, so it takes both.

HAS_LEAST_TENSION = by_edition(False, aci14=True, m9=True)
HAS_PAD_RULE = by_edition(True, aci14=False)


@equation("N_uc,min", Force, by_edition(PRACTICE, aci14=clause("16.5.3.5")[ACI14]))
def least_tension(Vu: float) -> float:
    """Least tension from restraint."""
    return 0.2 * Vu


usual_tension = least_tension.restated(ASSUMED, "N_uc", "The tension is not given: take a fifth of the shear")


@equation("N_uc,pad", Force, clause("16.2.2.3"))
def pad_tension(sustained: float) -> float:
    """Tension that a bearing pad passes on."""
    return 1.6 * 0.2 * sustained


@equation("a_v/d", Number, SCOPE)
def span_ratio(av: float, d: float) -> float:
    """Shear span over depth."""
    return av / d


@equation("M_u", Moment, FORCES)
def face_moment(Vu: float, av: float, Nuc: float, h: float, d: float) -> float:
    """Moment at the face, about the primary steel."""
    return Vu * av + Nuc * (h - d)


# The size

normalweight_limit = friction.rough_stress_limit.restated(
    clause("16.5.2.4"), title="Greatest shear stress in a normalweight corbel"
)


@equation(
    "v_n,max",
    Stress,
    clause("16.5.2.5"),
    most=ByForm(Stress, si=5.5, mks=55, us=800),
    fall=ByForm(Stress, si=1.9, mks=20, us=280),
)
def lightweight_limit(most: float, fall: float, av: float, d: float, fc: float) -> float:
    """Greatest shear stress in a lightweight corbel."""
    return min((0.2 - 0.07 * av / d) * fc, most - fall * av / d)


@equation("phi V_n,max", Force, SIZE.clause)
def greatest_shear(phi: float, stress: float, bw: float, d: float) -> float:
    """Greatest shear that the corbel can take."""
    return phi * stress * bw * d


@equation("x_b", Length, GEOMETRY)
def bearing_edge(av: float, lb: float) -> float:
    """From the face to the outer edge of the bearing."""
    return av + lb / 2


@equation("ell_b,min", Length, GEOMETRY)
def shortest_plate(area: float, bw: float) -> float:
    """Shortest plate that could carry the load, as wide as the corbel."""
    return area / bw


@equation("ell_b,max", Length, GEOMETRY)
def longest_plate(av: float) -> float:
    """Longest plate, which reaches the face."""
    return 2 * av


@equation("h_b", Length, GEOMETRY)
def depth_at_edge(h: float, tip: float, x: float, length: float) -> float:
    """Depth at the outer edge of the bearing."""
    return h - (h - tip) * x / length


@equation("h_b,min", Length, EDGE_DEPTH.clause)
def least_edge_depth(d: float) -> float:
    """Least depth at the outer edge of the bearing."""
    return 0.5 * d


@equation("A_1,req", Area, clause("Table 22.8.3.2"))
def bearing_area_needed(Vu: float, phi: float, fc: float) -> float:
    """Bearing area needed."""
    return Vu / (phi * 0.85 * fc)


@equation("phi B_n", Force, clause("Table 22.8.3.2"))
def bearing_strength(phi: float, fc: float, lb: float, bb: float) -> float:
    """Design bearing strength, with no gain from the concrete around the plate."""
    return phi * 0.85 * fc * lb * bb


# The steel

moment_needed = flexure_design.moment_needed.restated(_STRENGTH)
design_moment = flexure.design_moment.restated(_STRENGTH)
design_shear = friction.design_strength.restated(_STRENGTH)


@equation("A_n", Area, clause("16.5.4.3"))
def tension_steel(Nuc: float, phi: float, fy: float) -> float:
    """Steel needed for the tension."""
    return Nuc / (phi * fy)


@equation("A_sc,V", Area, PRIMARY.clause)
def primary_for_shear(Avf: float, An: float) -> float:
    """Primary steel for shear and tension."""
    return 2 * Avf / 3 + An


@equation("A_sc,min", Area, PRIMARY.clause)
def least_primary(fc: float, fy: float, bw: float, d: float) -> float:
    """Minimum primary steel."""
    return 0.04 * fc / fy * bw * d


@equation("A_h,req", Area, TIES.clause)
def ties_needed(Asc: float, An: float) -> float:
    """Closed ties required, for the primary steel provided."""
    return max(0.5 * (Asc - An), 0)


@equation("phi N_n", Force, clause("16.5.4.3"))
def design_tension(phi: float, Asc: float, fy: float) -> float:
    """Design tensile strength of all the primary steel."""
    return phi * Asc * fy


@equation("A_sc,net", Area, PRIMARY.clause)
def primary_left(Asc: float, An: float) -> float:
    """Primary steel that the tension leaves."""
    return Asc - An


@equation("A_vf,net", Area, PRIMARY.clause)
def clamping_steel(primary: float, Ah: float) -> float:
    """Steel that clamps the face, with the ties a third of it at most."""
    return primary + min(Ah, primary / 2)
