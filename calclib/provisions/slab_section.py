"""The weight and the stiffness of a slab with ribs or voids, and the limits on its proportions."""

from calclib.core.equation import DETAIL, Rule, constant, equation
from calclib.core.maths import cbrt, pi
from calclib.core.units import Area, AreaLoad, Force, Inertia, Length, Number, UnitWeight
from calclib.core.variation import GEOMETRY, PRACTICE, STATICS, ByForm
from calclib.provisions import beams, flexure, flexure_design, shear, slabs
from calclib.provisions.editions import clause

LIGHTWEIGHT_BELOW = ByForm(UnitWeight, si=21.2e-6, mks=2160e-6, us=135 / 1728)


@equation("w", Length, GEOMETRY)
def void_width(sr: float, bw: float) -> float:
    """Clear width between the webs."""
    return sr - bw


@equation("h_v", Length, GEOMETRY)
def open_void_height(h: float, hf: float) -> float:
    """Height of the void."""
    return h - hf


@equation("h_v", Length, GEOMETRY)
def closed_void_height(h: float, hf: float, hb: float) -> float:
    """Height of the void."""
    return h - hf - hb


@equation("b_w", Length, GEOMETRY)
def web_between_spheres(sr: float, D: float) -> float:
    """Narrowest web between the spheres."""
    return sr - D


@equation("h_f", Length, GEOMETRY)
def flange_over_spheres(h: float, D: float) -> float:
    """Concrete above and below the spheres."""
    return (h - D) / 2


@equation("h_c", Length, GEOMETRY)
def concrete_with_channels(h: float, w: float, hv: float, sr: float) -> float:
    """Mean thickness of concrete."""
    return h - w * hv / sr


@equation("h_c", Length, GEOMETRY)
def concrete_with_boxes(h: float, w: float, hv: float, sr: float) -> float:
    """Mean thickness of concrete."""
    return h - w**2 * hv / sr**2


@equation("h_c", Length, GEOMETRY)
def concrete_with_spheres(h: float, D: float, sr: float) -> float:
    """Mean thickness of concrete."""
    return h - pi * D**3 / (6 * sr**2)


@equation("w_self", AreaLoad, STATICS)
def solid_weight(gamma: float, h: float) -> float:
    """Self-weight."""
    return gamma * h


@equation("w_self", AreaLoad, STATICS)
def hollow_weight(gamma: float, hc: float, formers: float) -> float:
    """Self-weight."""
    return gamma * hc + formers


@equation("k_w", Number, GEOMETRY)
def weight_ratio(weight: float, gamma: float, h: float) -> float:
    """Weight over that of a solid slab."""
    return weight / (gamma * h)


@equation("A_r", Area, GEOMETRY)
def module_area(sr: float, h: float, w: float, hv: float) -> float:
    """Area of one web with its flanges."""
    return sr * h - w * hv


@equation("y_v", Length, GEOMETRY)
def void_centre(hf: float, hv: float) -> float:
    """Depth to the centre of the void."""
    return hf + hv / 2


@equation("y_c", Length, GEOMETRY)
def module_centroid(sr: float, h: float, w: float, hv: float, yv: float, A: float) -> float:
    """Depth to the centroid."""
    return (sr * h**2 / 2 - w * hv * yv) / A


@equation("I_0", Inertia, GEOMETRY)
def solid_inertia(sr: float, h: float) -> float:
    """Moment of inertia of that width, if solid."""
    return sr * h**3 / 12


@equation("I_v", Inertia, GEOMETRY)
def void_inertia(w: float, hv: float, yv: float, yc: float) -> float:
    """Moment of inertia of the void about the centroid."""
    return w * hv**3 / 12 + w * hv * (yv - yc) ** 2


@equation("I_g", Inertia, GEOMETRY)
def module_inertia(I0: float, sr: float, h: float, yc: float, Iv: float) -> float:
    """Moment of inertia of one web with its flanges."""
    return I0 + sr * h * (h / 2 - yc) ** 2 - Iv


@equation("I_g", Inertia, GEOMETRY)
def inertia_through_spheres(I0: float, D: float) -> float:
    """Moment of inertia through the centre of a sphere."""
    return I0 - pi * D**4 / 64


@equation("k_I", Number, GEOMETRY)
def stiffness_ratio(Ig: float, I0: float) -> float:
    """Stiffness over that of a solid slab."""
    return Ig / I0


@equation("h_eq", Length, GEOMETRY)
def equivalent_thickness(h: float, ratio: float) -> float:
    """Thickness of a solid slab as stiff."""
    return h * cbrt(ratio)


@equation("n_r", Number, GEOMETRY)
def webs_in_strip(b: float, sr: float) -> float:
    """Webs in the strip."""
    return b / sr


@equation("b_web", Length, GEOMETRY)
def web_of_strip(webs: float, bw: float) -> float:
    """Width of those webs together."""
    return webs * bw


# Joist construction. Section 9.8 is for ribs one way, and 8.8 repeats it for waffles.

RIB_WIDTH = Rule("rib_width", "Width of a rib", clause("9.8.1.2, 8.8.1.2"), DETAIL)
RIB_DEPTH = Rule("rib_depth", "Depth of a rib", clause("9.8.1.3, 8.8.1.3"), DETAIL)
RIB_GAP = Rule("rib_gap", "Clear spacing of the ribs", clause("9.8.1.4, 8.8.1.4"), DETAIL)
TOPPING = Rule("topping", "Thickness of the topping", clause("9.8.3.1, 8.8.3.1"), DETAIL)
FLANGES = Rule("flange_thickness", "Flanges as thick as a topping must be", PRACTICE, DETAIL)

least_rib_width = constant(
    "b_w,min", Length, RIB_WIDTH.clause, "Least width of a rib", ByForm(Length, si=100, mks=10, us=4)
)
greatest_gap = constant(
    "w_max", Length, RIB_GAP.clause, "Greatest clear spacing of the ribs", ByForm(Length, si=750, mks=75, us=30)
)


@equation("h_max", Length, RIB_DEPTH.clause)
def greatest_rib_depth(bw: float) -> float:
    """Greatest depth of a rib."""
    return 3.5 * bw


@equation("h_f,min", Length, TOPPING.clause, least=ByForm(Length, si=50, mks=5, us=2))
def least_topping(least: float, w: float) -> float:
    """Least thickness of the topping."""
    return max(w / 12, least)


@equation("V_c", Force, clause("9.8.1.5, 8.8.1.5"))
def joist_shear(Vc: float) -> float:
    """Shear carried by ribs that share their load."""
    return 1.1 * Vc


@equation("V_c", Force, PRACTICE)
def tested_shear(share: float, Vc: float) -> float:
    """Shear carried with the spheres, as a share of that of a solid slab."""
    return share * Vc


# Ribs that span one way are beams to the code. The bars of their topping keep the spacing of a slab.
JOISTS = slabs.ONE_WAY._replace(
    moment_needed=flexure_design.moment_needed,
    design_moment=flexure.design_moment,
    design_shear=shear.concrete_design_strength,
    least_strain=flexure.least_beam_strain,
    depth=slabs.ONE_WAY.depth._replace(clause=flexure.STRAIN_LIMIT.clause),
    strength=flexure.STRENGTH,
    strain=flexure.STRAIN_LIMIT,
    minimum=beams.MINIMUM_STEEL,
    shear=shear.STRENGTH,
)
