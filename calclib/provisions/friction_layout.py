"""The bars that cross a shear plane, in rows along it."""

from calclib.core.equation import DETAIL, Rule, equation
from calclib.core.maths import ceil, sin
from calclib.core.units import Area, Count, Length
from calclib.core.variation import CHOSEN, GEOMETRY, PRACTICE, ByForm
from calclib.provisions.bar_spacing import IN_A_LAYER

FIT_ACROSS = Rule("fit_across", "The bars fit across the plane", IN_A_LAYER.clause, DETAIL)
FIT_ALONG = Rule("fit_along", "The rows fit along the plane", IN_A_LAYER.clause, DETAIL)
CONGESTION = Rule("congestion", "Steel that can be placed", PRACTICE, DETAIL)


@equation("A_vf,max", Area, PRACTICE)
def most_steel(Ac: float) -> float:
    """Most steel that the plane has room for."""
    return 0.08 * Ac


@equation("n_r", Count, CHOSEN)
def rows_needed(Avf: float, per_row: float, Ab: float) -> float:
    """Rows of bars needed."""
    return max(ceil(Avf / (per_row * Ab)), 1)


@equation("n_r", Count, CHOSEN, reach=ByForm(Length, si=300, mks=30, us=12))
def rows_spread(reach: float, Avf: float, per_row: float, Ab: float, h: float) -> float:
    """Rows of bars, enough for the steel and to clamp the whole length."""
    return max(ceil(Avf / (per_row * Ab)), ceil(h / reach))


@equation("n_r", Count, GEOMETRY)
def rows_of(bars: float, per_row: float) -> float:
    """Rows that the bars make."""
    return ceil(bars / per_row)


@equation("A_vf", Area, CHOSEN)
def steel_provided(rows: float, per_row: float, Ab: float) -> float:
    """Steel across the plane."""
    return rows * per_row * Ab


@equation("b_req", Length, IN_A_LAYER.clause)
def width_needed(cover: float, count: float, db: float, clear: float) -> float:
    """Width that one row needs."""
    return 2 * cover + count * db + (count - 1) * clear


length_needed = width_needed.restated(IN_A_LAYER.clause, "h_req", "Length that the rows need")


@equation("h_req", Length, IN_A_LAYER.clause)
def inclined_length_needed(cover: float, rows: float, db: float, clear: float, alpha: float) -> float:
    """Length that the rows need."""
    return 2 * cover + (rows * db + (rows - 1) * clear) / sin(alpha)


@equation("s", Length, GEOMETRY)
def row_spacing(h: float, cover: float, db: float, rows: float) -> float:
    """Spacing of the rows, evenly spread."""
    return (h - 2 * cover - db) / (rows - 1)


@equation("s", Length, GEOMETRY)
def inclined_row_spacing(h: float, cover: float, db: float, alpha: float, rows: float) -> float:
    """Spacing of the rows, evenly spread."""
    return (h - 2 * cover - db / sin(alpha)) / (rows - 1)
