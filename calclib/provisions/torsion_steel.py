"""The cage that resists torsion: how it shares its stirrups with shear, its least amounts, and its spacing."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, AreaPerLength, Length, RootStress, Stress
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import stirrups
from calclib.provisions.editions import clause

STIRRUP_AREA = Rule("stirrup_area", "Stirrups for shear and torsion together", clause("9.5.4.3"))
MINIMUM_STIRRUPS = Rule("minimum_stirrups", "Minimum closed stirrups", clause("9.6.4.2"), LIMIT)
STIRRUP_SPACING = Rule(
    "stirrup_spacing", "Stirrup spacing for shear and torsion", clause("9.7.6.2.2, 9.7.6.3.3"), DETAIL
)
BAR_AREA = Rule("longitudinal_steel", "Longitudinal steel for torsion", clause("22.7.6.1, 9.6.4.3"))
CORNER_BARS = Rule("corner_bars", "A bar in each corner", clause("9.7.5.1"), DETAIL)
BAR_SPACING = Rule("bar_spacing", "Spacing of the bars around the stirrup", clause("9.7.5.1"), DETAIL)
BAR_DIAMETER = Rule("bar_diameter", "Diameter of the longitudinal bars", clause("9.7.5.2"), DETAIL)

GREATEST_SPACING = ByForm(Length, si=300, mks=30, us=12)
_LEAST_BARS = clause("9.6.4.3")


# Stirrups

minimum_stirrups = stirrups.minimum.restated(MINIMUM_STIRRUPS.clause, "(A_vt/s)_min", MINIMUM_STIRRUPS.title)


@equation("(A_vt/s)_calc", AreaPerLength, STIRRUP_AREA.clause)
def combined_stirrups(Av_s: float, At_s: float) -> float:
    """All legs, for shear and torsion together."""
    return Av_s + 2 * At_s


@equation("s_t,max", Length, clause("9.7.6.3.3"), cap=GREATEST_SPACING)
def stirrup_spacing(cap: float, ph: float) -> float:
    """Greatest spacing for torsion."""
    return min(ph / 8, cap)


@equation("s_o", Length, GEOMETRY)
def outer_leg_spacing(Ab: float, At_s: float, s_max: float) -> float:
    """Greatest spacing at which the outer legs alone resist the torsion."""
    return min(Ab / At_s, s_max)


@equation("(A_t/s)_prov", AreaPerLength, STIRRUP_AREA.clause)
def left_for_torsion(Ab: float, s: float, provided: float, Av_s: float) -> float:
    """What the shear leaves of one outer leg."""
    return min(Ab / s, max(provided - Av_s, 0) / 2)


@equation("c_c", Length, GEOMETRY)
def clear_cover(edge: float, db: float) -> float:
    """Clear cover that this stirrup leaves."""
    return edge - db / 2


# Longitudinal bars


@equation("(A_t/s)_l", AreaPerLength, _LEAST_BARS, stress=ByForm(Stress, si=0.175, mks=1.75, us=25))
def stirrups_in_minimum(stress: float, At_s: float, bw: float, fyt: float) -> float:
    """Stirrups that count against the minimum."""
    return max(At_s, stress * bw / fyt)


@equation("A_l,min", Area, _LEAST_BARS, k=ByForm(RootStress, si=0.42, mks=1.33, us=5))
def minimum_bars(k: float, fc: float, Acp: float, fy: float, At_s: float, ph: float, fyt: float) -> float:
    """Minimum longitudinal steel."""
    return max(k * sqrt(fc) * Acp / fy - At_s * ph * fyt / fy, 0)


@equation("d_b,min", Length, BAR_DIAMETER.clause, least=ByForm(Length, si=10, mks=1, us=0.375))
def least_diameter(least: float, s: float) -> float:
    """Least diameter, from the spacing of the stirrups."""
    return max(0.042 * s, least)


@equation("s_l", Length, BAR_DIAMETER.clause)
def spacing_for_bars(db: float) -> float:
    """Greatest spacing for longitudinal bars of this diameter."""
    return db / 0.042


@equation("x_l", Length, GEOMETRY)
def between_corner_bars(side: float, d_st: float, db: float) -> float:
    """Distance between the corner bars."""
    return side - d_st - db


@equation("s_z", Length, GEOMETRY)
def spacing_with_odd_bar(length: float, count: float) -> float:
    """Spacing on the one face that takes the odd bar."""
    return length / count


@equation("l_ext", Length, clause("9.7.5.3, 9.7.6.3.2"))
def extension(bt: float, d: float) -> float:
    """Distance that the bars and stirrups run on past where torsion needs them."""
    return bt + d
