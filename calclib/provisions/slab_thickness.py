"""The thickness from which a slab needs no check of its deflection."""

from calclib.core.equation import DETAIL, Rule, constant, equation
from calclib.core.units import Length, Number, Span, Stress, UnitWeight
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import beams
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.materials import GRADE_420, GRADE_550

_TITLE = "Thickness that needs no deflection check"
ONE_WAY = Rule("minimum_thickness", _TITLE, clause("7.3.1.1"), DETAIL)
RIBS = Rule("minimum_thickness", _TITLE, beams.MINIMUM_DEPTH.clause, DETAIL)
FLAT = Rule("minimum_thickness", _TITLE, clause("8.3.1.1"), DETAIL)
ON_BEAMS = Rule("minimum_thickness", _TITLE, clause("8.3.1.2"), DETAIL)

SPAN_OVER_THICKNESS = {"simple": 20, "one_end": 24, "both_ends": 28, "cantilever": 10}
one_way = beams.minimum_depth.restated(ONE_WAY.clause, title="Least thickness, in normalweight concrete")

LIGHT_UP_TO = ByForm(UnitWeight, si=18.05e-6, mks=1840e-6, us=115 / 1728)


# The code multiplies the density by 0.0003 m³/kg, or by 0.005 ft³/lb.
@equation(
    "h_min",
    Length,
    clause("7.3.1.1.2, 9.3.1.1.2"),
    weight=ByForm(UnitWeight, si=32.69e-6, mks=3333e-6, us=200 / 1728),
)
def in_lightweight(weight: float, h: float, gamma: float) -> float:
    """Least thickness, in lightweight concrete."""
    return h * max(1.65 - gamma / weight, 1.09)


TABLE = clause("Table 8.3.1.1")
GRADES = (
    ByForm(Stress, si=280, mks=2800, us=40_000),
    GRADE_420,
    by_edition(GRADE_550, aci14=ByForm(Stress, si=520, mks=5200, us=75_000)),
)
# The clear span over the thickness at each of those grades. A row further down is earned by drop panels, and
# another by an interior panel or an edge beam.
DIVISORS = (
    (33, 30, by_edition(27, aci14=28)),
    (36, 33, by_edition(30, aci14=31)),
    (40, 36, by_edition(33, aci14=34)),
)
STIFF_EDGE = 0.8

_FIVE_INCHES = ByForm(Length, si=125, mks=12.5, us=5)
flat_floor = constant("h_0", Length, FLAT.clause, "Least thickness at any span", _FIVE_INCHES)
floor_with_drops = constant(
    "h_0", Length, FLAT.clause, "Least thickness at any span", ByForm(Length, si=100, mks=10, us=4)
)


@equation("h_1", Length, TABLE)
def from_table(ln: float, divisor: float) -> float:
    """Thickness for the span."""
    return ln / divisor


@equation("h_span", Length, TABLE)
def between_grades(h1: float, h2: float, fy: float, low: float, high: float) -> float:
    """Thickness for the span, between those grades."""
    return h1 + (h2 - h1) * (fy - low) / (high - low)


DROP_PANEL = clause("8.2.4")


@equation("h_d,min", Length, DROP_PANEL)
def least_projection(h: float) -> float:
    """Least projection of a drop panel."""
    return h / 4


@equation("b_d,min", Span, DROP_PANEL)
def least_drop_size(span: float) -> float:
    """Least size of a drop panel, a sixth of the span to each side."""
    return span / 3


BEAM_TABLE = clause("Table 8.3.1.2")
NO_BEAMS, STIFF_BEAMS = 0.2, 2.0
_STRESS = ByForm(Stress, si=1400, mks=14_000, us=200_000)

floor_on_flexible_beams = constant("h_0", Length, BEAM_TABLE, "Least thickness at any span", _FIVE_INCHES)
floor_on_stiff_beams = constant(
    "h_0", Length, BEAM_TABLE, "Least thickness at any span", ByForm(Length, si=90, mks=9, us=3.5)
)


@equation("beta", Number, GEOMETRY)
def panel_aspect(long: float, short: float) -> float:
    """Long clear span over the short one."""
    return long / short


@equation("h_span", Length, BEAM_TABLE, stress=_STRESS)
def on_flexible_beams(stress: float, ln: float, fy: float, beta: float, alpha: float) -> float:
    """Thickness for the span."""
    return ln * (0.8 + fy / stress) / (36 + 5 * beta * (alpha - 0.2))


@equation("h_span", Length, BEAM_TABLE, stress=_STRESS)
def on_stiff_beams(stress: float, ln: float, fy: float, beta: float) -> float:
    """Thickness for the span."""
    return ln * (0.8 + fy / stress) / (36 + 9 * beta)


@equation("h_edge", Length, clause("8.3.1.2.1"))
def at_soft_edge(h: float) -> float:
    """Thickness for a panel without a stiff edge beam."""
    return 1.1 * h
