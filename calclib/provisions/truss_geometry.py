"""The geometry and statics of a strut-and-tie model and of its nodal zones."""

from calclib.core.equation import LIMIT, Rule, equation
from calclib.core.maths import ceil, sin, sqrt
from calclib.core.units import Count, Force, Length, Number
from calclib.core.variation import GEOMETRY, PRACTICE, STATICS
from calclib.provisions import bar_spacing
from calclib.provisions.editions import clause

EQUILIBRIUM = Rule("equilibrium", "Equilibrium of every node", clause("23.2.4"), LIMIT)
STRUTS_APART = Rule("struts_cross", "Struts meet only at nodes", clause("23.2.6"))
ANGLE = Rule("strut_tie_angle", "Angle between a strut and a tie", clause("23.2.7"), LIMIT)
LEAST_ANGLE = 25
ZONES_APART = Rule("zones_apart", "The nodal zones fit the depth", clause("23.2.2"), LIMIT)
FITS = Rule("model_fits", "The model fits the concrete", ZONES_APART.clause)
LAYERS_FIT = Rule("layers_fit", "The bars fit the width of the tie", clause("25.2.2"), LIMIT)
MEMBER_RULES = Rule("member_rules", "Further rules for the kind of member", clause("23.2"))


@equation("L", Length, GEOMETRY)
def length(x2: float, x1: float, y2: float, y1: float) -> float:
    """Length."""
    return sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)


@equation("cos theta_i", Number, GEOMETRY)
def projection(end: float, start: float, L: float) -> float:
    """Direction of the member."""
    return abs(end - start) / L


@equation("Delta F_max", Force, PRACTICE)
def tolerance(P: float) -> float:
    """What rounded coordinates may leave out of balance."""
    return abs(P) / 1000


@equation("R", Force, STATICS)
def resultant(Fx: float, Fy: float) -> float:
    """Resultant force."""
    return sqrt(Fx**2 + Fy**2)


@equation("Delta F", Force, STATICS)
def anchored_force(larger: float, smaller: float) -> float:
    """Force that the node takes from a tie which runs through it."""
    return larger - smaller


@equation("w", Length, GEOMETRY)
def share(whole: float, force: float, cosine: float, total: float) -> float:
    """A strut's share of a face."""
    return whole * force * cosine / total


@equation("w_s", Length, GEOMETRY)
def strut_width(lb: float, sine: float, wt: float, cosine: float) -> float:
    """Width of the strut at the node."""
    return lb * sine + wt * cosine


@equation("z_min", Length, GEOMETRY)
def least_height(wt: float, wn: float) -> float:
    """Height at which a node would touch the tie."""
    return (wt + wn) / 2


@equation("w_b", Length, clause("23.9.4"))
def oblique_face(lb: float, normal: float, R: float) -> float:
    """Width of the plate, seen along its force."""
    return lb * abs(normal) / R


@equation("ell_anc", Length, clause("23.8.3"))
def anchorage_length(beyond: float, ws: float, alpha: float) -> float:
    """Length from the end of the bars to where the tie leaves the strut."""
    return beyond + ws / (2 * sin(alpha))


@equation("s", Length, GEOMETRY)
def spacing_in_layer(b: float, cover: float, db: float, count: float) -> float:
    """Spacing of the bars, evenly spread."""
    return (b - 2 * cover - db) / (count - 1)


@equation("w_min", Length, LAYERS_FIT.clause, clear=bar_spacing.LEAST_CLEAR)
def stack_of_layers(clear: float, layers: float, db: float) -> float:
    """Width that these layers take up."""
    return layers * db + (layers - 1) * clear


@equation("n", Count, GEOMETRY)
def bars_in_layer(count: float, layers: float) -> float:
    """Bars in the fullest layer."""
    return ceil(count / layers)


@equation("s", Length, clause("25.2.2"), clear=bar_spacing.LEAST_CLEAR)
def spacing_with_layers(clear: float, s: float, db: float) -> float:
    """Least spacing, with the layers as close as they may lie."""
    return min(s, db + clear)
