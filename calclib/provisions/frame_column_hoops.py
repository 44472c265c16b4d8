"""The hoops of a column in a special or intermediate moment frame: where they go, their spacing, and their shear."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.maths import ceil, sqrt
from calclib.core.units import Area, Count, Force, Length
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import column_detailing, confinement, frame_beam_hoops, frames, joint_shear, shear, stirrups
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.frame_columns import PROBABLE

_INTERMEDIATE = clause("18.4.3.3")
NO_CONCRETE = clause("18.7.6.2.1")
_STRENGTH = clause("10.5.1.1")
_CLOSE = ByForm(Length, si=150, mks=15, us=6)

ALTERNATE_BARS = Rule("alternate_bars", "Corner bars and alternate bars held", column_detailing.LATERAL_SUPPORT, DETAIL)
EVERY_BAR = Rule("every_bar", "Every bar held", confinement.LAYOUT, LIMIT)
FREE_BARS = Rule("free_bars", "Clear distance from a free bar to a held one", column_detailing.LATERAL_SUPPORT, DETAIL)


@equation("m", Count, GEOMETRY)
def spaces_between_legs(bars: float, legs: float) -> float:
    """Most bar spacings from one leg to the next."""
    return ceil((bars - 1) / (legs - 1))


@equation("h_x", Length, GEOMETRY)
def held_spacing(mx: float, sx: float, my: float, sy: float) -> float:
    """Greatest spacing of the held bars."""
    return max(mx * sx, my * sy)


ZONE = frame_beam_hoops.ZONE_LENGTH._replace(clause=clause("18.7.5.1"), rank=DETAIL)
INTERMEDIATE_ZONE = ZONE._replace(clause=_INTERMEDIATE)
UNDER_WALL = Rule("under_wall", "Hoops carried into the wall and the support", clause("18.7.5.6"))
INTERMEDIATE_UNDER_WALL = UNDER_WALL._replace(clause=clause("18.4.3.6"))


@equation("ell_o,min", Length, ZONE.clause, least=ByForm(Length, si=450, mks=45, us=18))
def zone(least: float, side: float, lu: float) -> float:
    """Least length of the zone at each end."""
    return max(side, lu / 6, least)


intermediate_zone = zone.restated(_INTERMEDIATE)


wall_load = frames.column_load.restated(
    UNDER_WALL.clause, "P_wall", "Axial load above which a column under a wall is hooped all the way"
)


intermediate_wall_load = wall_load.restated(INTERMEDIATE_UNDER_WALL.clause)

INTERMEDIATE_SPACING = Rule("hoop_spacing", "Spacing of the hoops at the ends", _INTERMEDIATE, LIMIT)
FIRST_HOOP = Rule("first_hoop", "From the joint to the first hoop", clause("18.4.3.4"), DETAIL)
MIDDLE_SPACING = Rule("middle_spacing", "Spacing between the end zones", confinement.BEYOND_ZONES, DETAIL)
INTERMEDIATE_MIDDLE_SPACING = MIDDLE_SPACING._replace(clause=column_detailing.TIE_SPACING.clause)
WHOLE_HEIGHT = frame_beam_hoops.WHOLE_SPAN._replace(name="whole_height")
SPACING_BY_HOOP_SIZE = by_edition(False, aci14=True)


@equation("s_max", Length, _INTERMEDIATE, cap=ByForm(Length, si=300, mks=30, us=12))
def spacing_with_hoop_size(cap: float, db: float, hoop: float, side: float) -> float:
    """Greatest spacing of the hoops."""
    return min(8 * db, 24 * hoop, side / 2, cap)


@equation("s_max", Length, _INTERMEDIATE, cap=ByForm(Length, si=200, mks=20, us=8))
def intermediate_spacing(cap: float, db: float, side: float) -> float:
    """Greatest spacing of the hoops."""
    return min(8 * db, side / 2, cap)


@equation("s_max", Length, _INTERMEDIATE, cap=_CLOSE)
def high_grade_spacing(cap: float, db: float, side: float) -> float:
    """Greatest spacing of the hoops."""
    return min(6 * db, side / 2, cap)


@equation("s_1,max", Length, FIRST_HOOP.clause)
def first_hoop(s: float) -> float:
    """Farthest place of the first hoop."""
    return s / 2


@equation("s_pitch", Length, column_detailing.SPIRAL_PITCH.clause, clear=column_detailing.GREATEST_CLEAR_PITCH)
def greatest_pitch(clear: float, bar: float) -> float:
    """Greatest pitch."""
    return clear + bar


CONFINED_ALONG_X = Rule("confinement_x", "Area of the legs along x", confinement.AMOUNT)
CONFINED_ALONG_Y = Rule("confinement_y", "Area of the legs along y", confinement.AMOUNT)
CONFINED_ROUND = Rule("confinement", "Volume of the round hoops or spiral", confinement.AMOUNT)


@equation("s_conf", Length, confinement.AMOUNT)
def spacing_for_area(Ash: float, Ash_s: float) -> float:
    """Spacing at which these legs confine the core."""
    return Ash / Ash_s


spacing_for_volume = column_detailing.pitch_for_ratio.restated(
    confinement.AMOUNT, title="Spacing that gives that ratio"
)


@equation("A_sh,req", Area, confinement.AMOUNT)
def area_at_spacing(Ash_s: float, s: float) -> float:
    """Area that the legs need at this spacing."""
    return Ash_s * s


ANALYSED_SHEAR = Rule("analysed_shear", "Shear from the analysis", PROBABLE)
INTERMEDIATE_ANALYSED_SHEAR = ANALYSED_SHEAR._replace(clause=_STRENGTH)
SHEAR_STRENGTH = Rule("shear_strength", "Shear strength", _STRENGTH)
LEAST_FOR_SHEAR = Rule("minimum_hoops", "Least hoops for shear", clause("10.6.2.2"), LIMIT)
SPACING_FOR_SHEAR = Rule("shear_spacing", "Spacing of the hoops for shear", clause("10.7.6.5.2"), DETAIL)

least_for_shear = stirrups.minimum.restated(LEAST_FOR_SHEAR.clause, title=LEAST_FOR_SHEAR.title)
close_spacing_threshold = stirrups.close_spacing_threshold.restated(SPACING_FOR_SHEAR.clause)
wide_spacing = stirrups.wide_spacing.restated(SPACING_FOR_SHEAR.clause, "s_v", "Greatest spacing for shear")
close_spacing = stirrups.close_spacing.restated(SPACING_FOR_SHEAR.clause, "s_v", wide_spacing.title)


low_load = frame_beam_hoops.low_load.restated(NO_CONCRETE)
no_concrete = frame_beam_hoops.no_concrete.restated(NO_CONCRETE)


@equation("V_n,req", Force, _STRENGTH)
def strength_needed(V: float, phi: float) -> float:
    """Nominal shear strength needed."""
    return V / phi


@equation("V_n,req", Force, shear.phi_shear_controlled.clause)
def strength_needed_below_hinging(V: float, phi: float, phi_low: float, V_Mn: float) -> float:
    """Nominal shear strength needed, with the lower factor unless it reaches `V_Mn`."""
    return max(V / phi, min(V / phi_low, V_Mn))


@equation("V_s,req", Force, shear.stirrup_demand.clause)
def left_for_hoops(Vn: float, Vc: float) -> float:
    """Shear left for the hoops."""
    return max(Vn - Vc, 0)


@equation("V_s,max", Force, shear.SECTION_SIZE.clause, k=shear.section_limit.coefficients["k"])
def most_for_hoops(k: float, fc: float, bw: float, d: float) -> float:
    """Most that hoops may carry before the web crushes."""
    return k * sqrt(fc) * bw * d


@equation("V_n", Force, shear.design_strength.clause)
def nominal_strength(Vc: float, Vs: float, most: float) -> float:
    """Nominal shear strength."""
    return Vc + min(Vs, most)


design_strength = joint_shear.design_strength.restated(_STRENGTH)
