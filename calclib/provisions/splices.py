"""Lap splices in tension and in compression."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.units import Area, Length, Number, Stress
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions.development import SHORTEST
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.materials import GRADE_420

TENSION = clause("Table 25.5.2.1")
COMPRESSION = clause("25.5.5.1", m9="9-21-4-5-1", m9_confirmed=True)
COLUMN = clause("10.7.5.2.1")

LAPPED_SIZE = Rule(
    "lapped_bar_size", "Bar small enough to be lapped", clause("25.5.1.1", m9="9-21-4-1-2", m9_confirmed=True), LIMIT
)
TENSION_LAP = Rule("tension_lap", "Length of the lap in tension", TENSION)
COMPRESSION_LAP = Rule("compression_lap", "Length of the lap in compression", COMPRESSION)

CLASS_A_EXCESS = 2
CLASS_A_SHARE = 50  # per cent of the steel


@equation("s_lap", Length, GEOMETRY)
def spacing_at_lap(spacing: float, db: float) -> float:
    """From a bar of one lap to the nearest bar of the next."""
    return spacing - db


@equation("k_prov", Number, TENSION)
def steel_in_hand(provided: float, required: float) -> float:
    """Steel provided over steel required."""
    return provided / required


@equation("ell_st", Length, TENSION, shortest=SHORTEST)
def class_a(shortest: float, ld: float) -> float:
    """Tension lap, class A."""
    return max(1.0 * ld, shortest)


@equation("ell_st", Length, TENSION, shortest=SHORTEST)
def class_b(shortest: float, ld: float) -> float:
    """Tension lap, class B."""
    return max(1.3 * ld, shortest)


ORDINARY_GRADE = GRADE_420
WEAK_CONCRETE = ByForm(Stress, si=21, mks=210, us=3000)
LONGER_IN_WEAK_CONCRETE = by_edition(True, m9=False)


@equation("ell_sc", Length, COMPRESSION, k=ByForm(Stress**-1, si=0.071, mks=0.0073, us=0.0005), shortest=SHORTEST)
def compression_lap(k: float, shortest: float, fy: float, db: float) -> float:
    """Compression lap."""
    return max(k * fy * db, shortest)


@equation("ell_sc", Length, COMPRESSION, k=ByForm(Stress**-1, si=0.13, mks=0.013, us=0.0009), shortest=SHORTEST)
def compression_lap_strong(k: float, shortest: float, fy: float, db: float) -> float:
    """Compression lap."""
    return max((k * fy - 24) * db, shortest)


@equation("ell_sc", Length, COMPRESSION)
def in_weak_concrete(lsc: float) -> float:
    """Compression lap in weak concrete."""
    return 4 / 3 * lsc


@equation("A_tie", Area, COLUMN)
def tie_area(legs: float, leg: float) -> float:
    """Tie legs at right angles to that side."""
    return legs * leg


@equation("A_tie,req", Area, COLUMN)
def ties_for_shorter_lap(side: float, s: float) -> float:
    """Ties that shorten the lap."""
    return 0.0015 * side * s


tied_column = constant("k_col", Number, COLUMN, "Factor for a lap within enough column ties", 0.83)
spiral_column = constant("k_col", Number, COLUMN, "Factor for a lap within a column's spiral", 0.75)


@equation("ell_sc", Length, COLUMN, shortest=SHORTEST)
def in_column(shortest: float, factor: float, lsc: float) -> float:
    """Compression lap in the column."""
    return max(factor * lsc, shortest)
