"""How slender a column is: its effective length, the limits of a short column, and its critical load."""

from calclib.core.equation import Rule, constant, equation
from calclib.core.maths import pi, tan
from calclib.core.units import Angle, Force, Inertia, Length, Number, Rigidity
from calclib.core.variation import GEOMETRY
from calclib.provisions.editions import clause

LIMITS = clause("6.2.5.1", aci14="6.2.5")
CHART = clause("Fig. R6.2.5.1", aci14="Fig. R6.2.5")
_GYRATION = clause("6.2.5.2", aci14="6.2.5.1")
_STIFFNESS = clause("6.6.4.4.4")

SHORT = Rule("short_column", "Slenderness may be neglected", LIMITS)
OTHER_AXIS = Rule("other_axis", "Slenderness about the other axis", LIMITS)

braced_factor = constant("k", Number, clause("6.6.4.4.3"), "Effective length factor, safe for any braced column", 1)
sway_limit = constant("(k ell_u/r)_max", Number, LIMITS, "Limit for a short column that can sway", 22)


@equation("r", Length, _GYRATION)
def rectangle_gyration(h: float) -> float:
    """Radius of gyration."""
    return 0.3 * h


@equation("r", Length, _GYRATION)
def circle_gyration(D: float) -> float:
    """Radius of gyration."""
    return 0.25 * D


@equation("u", Number, CHART)
def chart_radians(k: float) -> float:
    """Argument of the chart's equation."""
    return pi / k


@equation("theta", Angle, CHART)
def chart_degrees(half_turn: float, k: float) -> float:
    """The same, in degrees."""
    return half_turn / k


@equation("f_1", Number, CHART)
def braced_chart_left(top: float, bottom: float, u: float) -> float:
    """One side of the equation for a braced column."""
    return top * bottom * u**2 / 4 + (top + bottom) / 2


@equation("f_2", Number, CHART)
def braced_chart_right(top: float, bottom: float, u: float, theta: float) -> float:
    """The other side of that equation."""
    return 1 + (top + bottom) * u / (2 * tan(theta)) - 2 * tan(theta / 2) / u


@equation("f", Number, CHART)
def sway_chart(top: float, bottom: float, u: float, theta: float) -> float:
    """The equation for a column that can sway, which must give 36."""
    return top * bottom * u**2 - 6 * (top + bottom) * u / tan(theta)


@equation("k ell_u/r", Number, LIMITS)
def slenderness_ratio(k: float, lu: float, r: float) -> float:
    """Slenderness ratio."""
    return k * lu / r


@equation("M_1/M_2", Number, LIMITS)
def opposite_ratio(smaller: float, larger: float) -> float:
    """Ratio of the end moments."""
    return -smaller / larger


@equation("M_1/M_2", Number, LIMITS)
def double_curvature_ratio(M1: float, M2: float) -> float:
    """Ratio of the end moments, in double curvature."""
    return M1 / M2


@equation("(k ell_u/r)_max", Number, LIMITS)
def braced_limit(end_ratio: float) -> float:
    """Limit for a short braced column."""
    return min(34 + 12 * end_ratio, 40)


@equation("I_g", Inertia, GEOMETRY)
def circle_inertia(D: float) -> float:
    """Gross moment of inertia."""
    return pi * D**4 / 64


@equation("I_se", Inertia, GEOMETRY)
def inertia_of_faces(Ast: float, n: float, h: float, edge: float, nx: float, ny: float) -> float:
    """Moment of inertia of the bars: the two outer rows, and those between them."""
    return Ast / n * (h - 2 * edge) ** 2 * (nx / 2 + (ny - 2) * (ny - 3) / (6 * (ny - 1)))


@equation("I_se", Inertia, GEOMETRY)
def inertia_of_ring(Ast: float, D: float, edge: float) -> float:
    """Moment of inertia of the ring of bars."""
    return Ast * (D - 2 * edge) ** 2 / 8


@equation("(EI)_eff", Rigidity, _STIFFNESS)
def rigidity_without_bars(Ec: float, Ig: float, beta: float) -> float:
    """Effective stiffness, with the bars not known."""
    return 0.4 * Ec * Ig / (1 + beta)


@equation("(EI)_eff", Rigidity, _STIFFNESS)
def rigidity_with_bars(Ec: float, Ig: float, Es: float, Ise: float, beta: float) -> float:
    """Effective stiffness, with the bars."""
    return (0.2 * Ec * Ig + Es * Ise) / (1 + beta)


@equation("P_c", Force, clause("6.6.4.4.2"))
def critical_load(EI: float, k: float, lu: float) -> float:
    """Critical load."""
    return pi**2 * EI / (k * lu) ** 2
