"""The amount and spacing of a column's bars, and its ties or spiral."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import pi
from calclib.core.units import Area, Length, Number, Stress
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions.bar_spacing import COVER_TABLE
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.materials import GRADE_420, GRADE_690

_AMOUNT = clause("10.6.1.1")
_TIE_SIZE = clause("25.7.2.2", m9="9-21-6-2-2", m9_confirmed=True)
_TIE_SPACING = clause("25.7.2.1")
_PITCH = clause("25.7.3.1")
_SPIRAL_SIZE = clause("25.7.3.2", m9="9-21-6-3-2", m9_confirmed=True)
_SPIRAL_RATIO = clause("25.7.3.3", m9="9-21-6-3-3", m9_confirmed=True)
OVERSIZED = clause("10.3.1.2")

LEAST_STEEL = Rule("minimum_steel", "Least longitudinal steel", _AMOUNT, LIMIT)
MOST_STEEL = Rule("maximum_steel", "Greatest longitudinal steel", _AMOUNT, LIMIT)
BAR_COUNT = Rule("bar_count", "Number of bars", clause("10.7.3.1"), DETAIL)
CLEAR_SPACING = Rule("clear_spacing", "Clear spacing of the bars", clause("25.2.3"), DETAIL)
TIE_SIZE = Rule("tie_size", "Size of the ties", _TIE_SIZE, DETAIL)
TIE_SPACING = Rule("tie_spacing", "Spacing of the ties", _TIE_SPACING, DETAIL)
TIE_GAP = Rule("tie_clear_spacing", "Clear spacing of the ties", _TIE_SPACING, DETAIL)
SPIRAL_FITS = Rule("spiral_fits", "A spiral can enclose the bars", GEOMETRY, LIMIT)
SPIRAL_SIZE = Rule("spiral_size", "Size of the spiral", _SPIRAL_SIZE, DETAIL)
SPIRAL_RATIO = Rule("spiral_ratio", "Amount of spiral", _SPIRAL_RATIO, LIMIT)
SPIRAL_PITCH = Rule("spiral_pitch", "Greatest clear pitch of the spiral", _PITCH, DETAIL)
SPIRAL_GAP = Rule("spiral_clear_spacing", "Least clear pitch of the spiral", _PITCH, DETAIL)
COVER = Rule("cover", "Cover, if not exposed", COVER_TABLE, DETAIL)
LATERAL_SUPPORT = clause("25.7.2.3")
BARS_HELD = Rule("bars_held", "Lateral support of the bars", clause("10.7.6"), DETAIL)

LEAST_RATIO = 0.01
GREATEST_RATIO = 0.08
FEWEST_IN_TIES = 4
FEWEST_IN_A_SPIRAL = 6
# No. 32 and #10, with room for a diameter that is worked out from a rounded area.
LARGEST_BAR_FOR_SMALL_TIES = ByForm(Length, si=32.3, mks=3.23, us=1.272)
LEAST_COVER = ByForm(Length, si=40, mks=4, us=1.5)
UNSUPPORTED_CLEAR = ByForm(Length, si=150, mks=15, us=6)
GREATEST_CLEAR_PITCH = ByForm(Length, si=75, mks=7.5, us=3)
USUAL_SPIRAL_YIELD = GRADE_420

_NO_10 = ByForm(Length, si=9.5, mks=0.95, us=0.375)
_NO_13 = ByForm(Length, si=12.7, mks=1.27, us=0.5)
_10_MM = ByForm(Length, si=10, mks=1, us=0.394)
_12_MM = ByForm(Length, si=12, mks=1.2, us=0.472)
_700_MPA = ByForm(Stress, si=700, mks=7138, us=101_526)

small_tie = constant("d_tie,min", Length, TIE_SIZE.clause, "Smallest tie", by_edition(_NO_10, m9=_10_MM))
large_tie = constant("d_tie,min", Length, TIE_SIZE.clause, "Smallest tie", by_edition(_NO_13, m9=_12_MM))
smallest_spiral = constant("d_tie,min", Length, SPIRAL_SIZE.clause, "Smallest spiral", by_edition(_NO_10, m9=_10_MM))
spiral_yield_cap = constant(
    "f_yt,max",
    Stress,
    SPIRAL_RATIO.clause,
    "Greatest yield strength counted in a spiral",
    by_edition(GRADE_690, m9=_700_MPA),
)


@equation("rho_g", Number, _AMOUNT)
def steel_ratio(Ast: float, Ag: float) -> float:
    """Ratio of longitudinal steel."""
    return Ast / Ag


@equation("A_g,eff", Area, OVERSIZED, least=LEAST_RATIO)
def effective_area(least: float, Ast: float, Ag: float) -> float:
    """Area that is counted: the most that these bars are enough for, and at least half."""
    return min(max(Ast / least, Ag / 2), Ag)


@equation("k_A", Number, OVERSIZED)
def share_counted(Ag_eff: float, Ag: float) -> float:
    """Share of the concrete that is counted."""
    return Ag_eff / Ag


@equation("s_c,min", Length, CLEAR_SPACING.clause, least=ByForm(Length, si=40, mks=4, us=1.5))
def least_clear_spacing(least: float, db: float, aggregate: float) -> float:
    """Least clear spacing in a column."""
    return max(least, 1.5 * db, 4 * aggregate / 3)


@equation("c_c", Length, GEOMETRY)
def clear_cover(cover: float, tie: float) -> float:
    """Clear cover to the ties or spiral."""
    return cover - tie


@equation("c_c", Length, GEOMETRY)
def spiral_cover(side: float, Dch: float) -> float:
    """Clear cover to the spiral."""
    return (side - Dch) / 2


@equation("c_b", Length, GEOMETRY)
def bar_cover(edge: float, db: float) -> float:
    """Clear cover to the bars."""
    return edge - db / 2


@equation("s_max", Length, _TIE_SPACING)
def greatest_tie_spacing(db: float, tie: float, side: float) -> float:
    """Greatest spacing of the ties."""
    return min(16 * db, 48 * tie, side)


@equation("s_tie,min", Length, _TIE_SPACING)
def least_tie_gap(aggregate: float) -> float:
    """Least clear spacing of the ties."""
    return 4 * aggregate / 3


@equation("s_tie,min", Length, _PITCH, least=ByForm(Length, si=25, mks=2.5, us=1))
def least_spiral_gap(least: float, aggregate: float) -> float:
    """Least clear pitch."""
    return max(least, 4 * aggregate / 3)


@equation("D_ch", Length, GEOMETRY)
def core_diameter(around_bars: float, tie: float) -> float:
    """Diameter of the core, to the outside of the spiral."""
    return around_bars + 2 * tie


@equation("A_ch", Area, GEOMETRY)
def core_area(Dch: float) -> float:
    """Area of the core."""
    return pi * Dch**2 / 4


@equation("rho_s,min", Number, SPIRAL_RATIO.clause)
def least_spiral_ratio(Ag: float, Ach: float, fc: float, fyt: float) -> float:
    """Least volume of spiral over that of the core."""
    return 0.45 * (Ag / Ach - 1) * fc / fyt


@equation("rho_s", Number, GEOMETRY)
def spiral_ratio(Asp: float, Dch: float, tie: float, s: float) -> float:
    """Volume of the spiral over that of the core."""
    return 4 * Asp * (Dch - tie) / (Dch**2 * s)


@equation("s_req", Length, SPIRAL_RATIO.clause)
def pitch_for_ratio(Asp: float, Dch: float, tie: float, rho_s: float) -> float:
    """Pitch that gives that ratio."""
    return 4 * Asp * (Dch - tie) / (Dch**2 * rho_s)


@equation("s_max", Length, _PITCH, clear=GREATEST_CLEAR_PITCH)
def greatest_pitch(clear: float, s_req: float, tie: float) -> float:
    """Greatest pitch."""
    return min(s_req, clear + tie)
