"""The bars of a deep beam's tie: their layers, and where they end."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.maths import ceil
from calclib.core.units import Length
from calclib.core.variation import CHOSEN, GEOMETRY, PRACTICE, ByForm
from calclib.provisions.bar_spacing import LEAST_CLEAR
from calclib.provisions.editions import clause
from calclib.provisions.truss_geometry import LAYERS_FIT

MINIMUM_STEEL = Rule("minimum_steel", "Minimum tension steel", clause("9.9.3.2"), LIMIT)
LAYERS_CLOSE = Rule("layer_spacing", "The layers act as one tie", PRACTICE, DETAIL)
FARTHEST_LAYERS = ByForm(Length, si=300, mks=30, us=12)


@equation("w_t,min", Length, LAYERS_FIT.clause, clear=LEAST_CLEAR)
def width_for_layers(clear: float, cover: float, layers: float, db: float) -> float:
    """Width of tie that these layers need."""
    return 2 * cover + layers * db + (layers - 1) * clear


@equation("c_bot", Length, GEOMETRY)
def cover_to_one_layer(wt: float, db: float) -> float:
    """Clear cover under a single layer."""
    return (wt - db) / 2


@equation("s_m", Length, GEOMETRY)
def layer_spacing(wt: float, cover: float, db: float, layers: float) -> float:
    """Spacing of the layers, spread over the width of the tie."""
    return (wt - 2 * cover - db) / (layers - 1)


@equation("h_c", Length, GEOMETRY)
def under_upper_layer(wt: float, cover: float, db: float) -> float:
    """Concrete under the upper layer."""
    return wt - cover - db


@equation("ell_e", Length, GEOMETRY)
def bar_end(overhang: float, cover: float) -> float:
    """From the node to the end of the bars."""
    return overhang - cover


@equation("ell_e", Length, GEOMETRY, clear=LEAST_CLEAR)
def nested_end(clear: float, overhang: float, cover: float, layers: float, db: float) -> float:
    """From the node to the innermost hook, each layer's lying inside the last."""
    return overhang - cover - (layers - 1) * (db + clear)


@equation("s_e", Length, CHOSEN)
def end_tie_spacing(step: float, widest: float) -> float:
    """Spacing of those ties, rounded to under that."""
    return (ceil(widest / step) - 1) * step
