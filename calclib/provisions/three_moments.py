"""The three-moment equation, and the statics of a span with known end moments."""

from calclib.core.equation import Equation, Rule, equation
from calclib.core.units import Force, Number, PlanArea, Rigidity, Span
from calclib.core.variation import ASSUMED, GEOMETRY, STATICS
from calclib.provisions.editions import clause

PATTERNS = clause("6.4")
STABLE = Rule("stable", "Stability of the beam", STATICS)
SEATED = Rule("uplift", "Uplift at the supports", STATICS)


@equation("k", Number, GEOMETRY)
def flexibility(inertia: float) -> float:
    """Flexibility, from the relative moment of inertia."""
    return 1 / inertia


@equation("x", Span, ASSUMED)
def midspan(length: float) -> float:
    """The section is at midspan."""
    return length / 2


@equation("T", Rigidity, STATICS)
def uniform_term(w: float, length: float) -> float:
    """Load term of the uniform load, at either end."""
    return w * length**3 / 4


@equation("T", Rigidity, STATICS)
def point_term(P: float, a: float, b: float, length: float, far: float) -> float:
    """Load term of a point load."""
    return P * a * b * (length + far) / length


@equation("S", Rigidity, STATICS)
def three_moments(M_before: float, M: float, M_after: float, before: float, after: float) -> float:
    """Left side of the three-moment equation."""
    return M_before * before + 2 * M * (before + after) + M_after * after


@equation("S", Rigidity, STATICS)
def at_fixed_end(M: float, M_other: float, length: float) -> float:
    """Left side of the equation at a fixed end."""
    return 2 * M * length + M_other * length


@equation("V", Force, STATICS)
def left_shear(moment: float, length: float) -> float:
    """Shear at the left end."""
    return moment / length


@equation("x", Span, STATICS)
def zero_shear(V: float, w: float) -> float:
    """Distance from the left end to zero shear."""
    return V / w


@equation("A", PlanArea, GEOMETRY)
def moment_line_area(start: float, end: float, first: float, middle: float, last: float) -> float:
    """Area under the line, by Simpson's rule."""
    return (end - start) * (first + 4 * middle + last) / 6


shear_line_area = Equation(moment_line_area.function, "A", Span, moment_line_area.title, GEOMETRY, {})
