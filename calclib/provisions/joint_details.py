"""The hoops in a beam-column joint, and the anchorage of the bars that end there."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.units import AreaPerLength, Length
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import confinement, hooks, joint_shear, stirrups
from calclib.provisions.bar_spacing import LEAST_CLEAR
from calclib.provisions.editions import clause

_SPECIAL = clause("18.8.3.1")
RELAXED = clause("18.8.3.2")
_INTERMEDIATE = clause("18.4.4.4", aci14="15.4.2.2")
_LEAST = clause("15.3.1", aci14="15.4.2")

SPACING = Rule("hoop_spacing", "Spacing of the hoops in the joint", _SPECIAL, LIMIT)
ALONG = Rule("legs_along", "Legs along the beam", _SPECIAL)
ACROSS = Rule("legs_across", "Legs across the beam", _SPECIAL)
HIGH_LOAD = Rule("high_load_hoops", "Hoops for a high axial load", confinement.AMOUNT)
EVERY_BAR = Rule("every_bar_held", "Every column bar held by a hoop or a seismic hook", confinement.LAYOUT, LIMIT)
OUTSIDE_CORE = Rule("bars_outside_core", "Confinement of beam bars outside the core", clause("18.8.3.3"))
INTERMEDIATE_SPACING = SPACING._replace(clause=_INTERMEDIATE)
LEAST_ALONG = ALONG._replace(clause=_LEAST)
LEAST_ACROSS = ACROSS._replace(clause=_LEAST)


relieving_width = joint_shear.confining_width.restated(RELAXED)


@equation("s_h,max", Length, RELAXED, widest=ByForm(Length, si=150, mks=15, us=6))
def relaxed_spacing(widest: float) -> float:
    """Greatest spacing, with four beams round the joint."""
    return widest


@equation("(A_sh/s)_req", AreaPerLength, RELAXED)
def halved_area(rho: float, bc: float) -> float:
    """Half of the legs across that side of the core, per unit length."""
    return 0.5 * rho * bc


@equation("(A_sh/s)", AreaPerLength, GEOMETRY)
def provided(legs: float, leg: float, s: float) -> float:
    """Area of the legs provided, per unit length."""
    return legs * leg / s


@equation("s_two", Length, clause("15.3.1.3", aci14="15.4.2.2"))
def two_layers(h: float) -> float:
    """Spacing that puts two hoops within the shallowest beam."""
    return h / 2


least_legs = stirrups.minimum.restated(_LEAST, title="Least area of the legs, per unit length")

# Bars that end in the joint

ENDING_BARS = Rule("bars_ending", "Anchorage of the beam bars that end in the joint", clause("25.4.1.1"))
COLUMN_BARS = Rule("column_bars_ending", "Anchorage of the column bars at the roof", ENDING_BARS.clause)
TAIL = Rule("tail_fits", "Room for the tail of the bottom hooks", GEOMETRY, DETAIL)


def _for_face(rule: Rule, face: str, title: str) -> Rule:
    return rule._replace(name=f"{rule.name}_{face}", title=title)


TOP_HOOKS = _for_face(hooks.DEVELOPMENT, "top", "Length for the top hooks")
BOTTOM_HOOKS = _for_face(hooks.DEVELOPMENT, "bot", "Length for the bottom hooks")
TOP_COMPRESSION = _for_face(hooks.COMPRESSION, "top", "Top bars in compression")
BOTTOM_COMPRESSION = _for_face(hooks.COMPRESSION, "bot", "Bottom bars in compression")


@equation("s_v", Length, clause("25.2.2"), clear=LEAST_CLEAR)
def layer_pitch(clear: float, db: float) -> float:
    """Spacing of the layers, centre to centre."""
    return db + clear


@equation("c_inner", Length, GEOMETRY)
def cover_behind_layers(tail_cover: float, layers: float, pitch: float) -> float:
    """Cover behind the hooks of the innermost layer."""
    return tail_cover + (layers - 1) * pitch


@equation("ell_str", Length, GEOMETRY)
def straight_length(hc: float, tail_cover: float, db: float, D: float) -> float:
    """Straight length, from the face of the column to the bend."""
    return max(hc - tail_cover - db - D / 2, 0)


@equation("h_avail", Length, GEOMETRY)
def room_for_tail(h: float, cover: float, stirrup: float) -> float:
    """Height available under the roof's cover."""
    return max(h - 2 * cover - stirrup, 0)
