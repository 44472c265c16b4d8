"""The bars of a corbel: their number, their room and their ends."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import ceil, floor
from calclib.core.units import Area, Count, Length
from calclib.core.variation import CHOSEN, GEOMETRY, ByForm
from calclib.provisions import hooks
from calclib.provisions.bar_spacing import LEAST_CLEAR
from calclib.provisions.editions import clause

_FRONT = clause("16.5.6.3")

COVER = Rule("top_cover", "Cover above the primary bars", clause("16.5.6.1"), DETAIL)
TIE_ZONE = Rule("tie_zone", "Ties within two thirds of the depth", clause("16.5.6.6"), DETAIL)
TIE_SPREAD = Rule("tie_spread", "Spread of the ties", TIE_ZONE.clause, DETAIL)
TIE_SPACING = Rule("tie_spacing", "Room between the ties", clause("25.2.2"), DETAIL)
HOOK = Rule("hook_length", "Length for the hook in the support", clause("16.5.6.4"))
BEARING_INSIDE = Rule("bearing_position", "Bearing behind the anchorage", clause("16.5.2.3"), LIMIT)
WELD = Rule("anchor_weld", "Welds to the cross bar", _FRONT)
LOOP = Rule("anchor_loop", "Loops at the front", _FRONT, LIMIT)

WIDEST_SPACING = ByForm(Length, si=300, mks=30, us=12)
EASY_SPACING = ByForm(Length, si=75, mks=7.5, us=3)


@equation("A_sc", Area, CHOSEN)
def primary_provided(count: float, Ab: float) -> float:
    """Primary steel provided."""
    return count * Ab


@equation("n_t", Count, CHOSEN, widest=WIDEST_SPACING)
def tie_count(widest: float, Ah: float, leg: float, zone: float) -> float:
    """Number of closed ties, of two legs each."""
    return max(ceil(Ah / (2 * leg)), ceil(zone / widest), 2)


@equation("A_h", Area, CHOSEN)
def ties_provided(count: float, leg: float) -> float:
    """Closed ties provided."""
    return 2 * count * leg


@equation("z_max", Length, TIE_ZONE.clause)
def tie_zone(d: float) -> float:
    """Depth below the primary steel that holds the ties."""
    return 2 * d / 3


SPACING_STEP = ByForm(Length, si=5, mks=0.5, us=0.25)  # what each form draws in, and no conversion


@equation("s_h", Length, CHOSEN)
def tie_spacing(step: float, zone: float, count: float) -> float:
    """Spacing of the ties, rounded down."""
    return floor(zone / (count * step)) * step


@equation("z", Length, GEOMETRY)
def last_tie(count: float, s: float) -> float:
    """From the primary steel to the last tie."""
    return count * s


@equation("z_h", Length, GEOMETRY)
def depth_served(count: float, s: float) -> float:
    """Depth that the ties serve, to one spacing past the last."""
    return (count + 1) * s


@equation("s_h,min", Length, TIE_SPACING.clause, clear=LEAST_CLEAR)
def least_tie_spacing(clear: float, tie: float, db: float) -> float:
    """Least spacing, from the primary bars or from tie to tie."""
    return clear + (tie + max(db, tie)) / 2


@equation("c_top", Length, GEOMETRY)
def top_cover(h: float, d: float, db: float) -> float:
    """Clear cover above the primary bars."""
    return h - d - db / 2


shortest_hook = constant(
    "ell_dh,min", Length, hooks.LENGTH, "Shortest hook of any bar", hooks.with_floors.coefficients["shortest"]
)


@equation("ell_avail", Length, GEOMETRY)
def length_in_support(hc: float, behind: float) -> float:
    """Length available."""
    return hc - behind


@equation("ell_c,min", Length, BEARING_INSIDE.clause)
def length_with_cross_bar(edge: float, db: float, cover: float) -> float:
    """Least projection, with the cross bar beyond the bearing."""
    return edge + db + cover


@equation("ell_c,min", Length, BEARING_INSIDE.clause)
def length_with_loop(edge: float, D: float, db: float, cover: float) -> float:
    """Least projection, with the bend beyond the bearing."""
    return edge + D / 2 + db + cover


@equation("w", Length, GEOMETRY)
def loop_width(count: float, s: float, db: float) -> float:
    """Clear width of one loop, where the loops overlap evenly."""
    return count * s / 2 - db
