"""The statics of a rigid footing on soil. `B` is its side along the direction in hand, and `across` the other."""

from calclib.core.equation import Rule, equation
from calclib.core.maths import sqrt
from calclib.core.units import Force, Length, Moment, Number, PlanArea, Pressure, UnitWeight
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions.editions import clause

BEARING = Rule("soil_pressure", "Pressure on the soil", clause("13.3.1.1"))
SLIDING = Rule("sliding", "Sliding of the footing", STATICS)
# In service, and under factored loads.
UPLIFT = (
    Rule("uplift", "No net uplift in service", STATICS),
    Rule("uplift_factored", "No net uplift under factored loads", STATICS),
)
OVERTURNING = (
    Rule("overturning", "Resultant inside the base in service", STATICS),
    Rule("overturning_factored", "Resultant inside the base under factored loads", STATICS),
)


@equation("A_req", PlanArea, BEARING.clause)
def area_needed(P: float, qa: float) -> float:
    """Area that the axial load alone needs."""
    return P / qa


@equation("A_req", PlanArea, BEARING.clause)
def area_needed_with_weight(P: float, qa: float, w: float) -> float:
    """Area that the axial load alone needs."""
    return P / (qa - w)


@equation("e", Length, STATICS)
def eccentricity(M: float, N: float) -> float:
    """Eccentricity of the resultant."""
    return abs(M) / N


@equation("V", Force, STATICS)
def both_ways(V1: float, V2: float) -> float:
    """Resultant of the two shears."""
    return sqrt(V1**2 + V2**2)


@equation("e_max", Length, GEOMETRY)
def half_side(B: float) -> float:
    """From the centre to the edge."""
    return B / 2


@equation("q_0", Pressure, STATICS)
def mean_pressure(N: float, Bx: float, By: float) -> float:
    """Mean pressure."""
    return N / (Bx * By)


@equation("k", Number, STATICS)
def kern_share(e: float, B: float) -> float:
    """Eccentricity over that of the kern."""
    return 6 * e / B


@equation("k", Number, STATICS)
def kern_share_of_both(ex: float, Bx: float, ey: float, By: float) -> float:
    """Eccentricity over that of the kern."""
    return 6 * ex / Bx + 6 * ey / By


@equation("q_max", Pressure, STATICS)
def greatest_pressure(q0: float, k: float) -> float:
    """Greatest pressure."""
    return q0 * (1 + k)


@equation("q_min", Pressure, STATICS)
def least_pressure(q0: float, k: float) -> float:
    """Least pressure."""
    return q0 * max(1 - k, 0)


@equation("g", UnitWeight, STATICS)
def slope(q0: float, e: float, B: float) -> float:
    """Fall of the pressure per unit length."""
    return 12 * q0 * e / B**2


@equation("u", Length, GEOMETRY)
def from_edge(B: float, e: float) -> float:
    """From the resultant to the nearer edge."""
    return B / 2 - e


@equation("q_max", Pressure, STATICS)
def triangle_peak(N: float, u: float, across: float) -> float:
    """Greatest pressure, of a triangle with its centroid under the resultant."""
    return 2 * N / (3 * u * across)


@equation("g", UnitWeight, STATICS)
def triangle_slope(q_max: float, u: float) -> float:
    """Fall of the pressure per unit length."""
    return q_max / (3 * u)


@equation("eta", Number, GEOMETRY)
def triangle_contact(u: float, B: float) -> float:
    """Share of the base in contact."""
    return 3 * u / B


@equation("eta", Number, GEOMETRY)
def contact_share(area: float, Bx: float, By: float) -> float:
    """Share of the base in contact."""
    return area / (Bx * By)


@equation("u_R", Length, STATICS)
def place_of_force(moment: float, force: float) -> float:
    """From the soil's force to that edge."""
    return moment / force


# The loads on the concrete. `q` is the net pressure at the middle of the free edge, and `g` its fall.


@equation("q_e", Pressure, STATICS)
def along_middle(q_max: float, g: float, across: float) -> float:
    """Pressure at the middle of the edge."""
    return q_max - g * across / 2


@equation("V_u", Force, STATICS)
def uniform_shear(q: float, across: float, length: float) -> float:
    """Shear at the section."""
    return q * across * length


@equation("M_u", Moment, STATICS)
def uniform_moment(q: float, across: float, length: float) -> float:
    """Moment at the section."""
    return q * across * length**2 / 2


@equation("V_u", Force, STATICS)
def sloping_shear(q: float, g: float, across: float, length: float) -> float:
    """Shear at the section."""
    return (q - g * length / 2) * across * length


@equation("M_u", Moment, STATICS)
def sloping_moment(q: float, g: float, across: float, length: float) -> float:
    """Moment at the section."""
    return (q / 2 - g * length / 6) * across * length**2
