"""The reinforcement of a cantilever retaining wall."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import floor
from calclib.core.units import Area, Length, Number, Span
from calclib.core.variation import CHOSEN, GEOMETRY, ByForm
from calclib.provisions import friction, slabs
from calclib.provisions.bar_spacing import COVER_TABLE, IN_A_LAYER
from calclib.provisions.editions import clause

MEMBERS = Rule("member_design", "Strength and steel of the stem, toe and heel", clause("13.3.6", aci14="11.1.4"))
SHEAR = Rule("shear_strength", "Shear strength", clause("7.5.1.1"))
REVERSED_SHEAR = Rule("reversed_shear", "Shear strength where it bends the other way", SHEAR.clause)
JOINT = Rule("joint_friction", "Shear friction at the foot of the stem", friction.STRENGTH.clause)
ROOM_AT_TOP = Rule("stem_bars_fit", "Room for the bars at the top of the stem", GEOMETRY, DETAIL)
TOE_REVERSED = Rule("reversed_moment_toe", "Toe bent downwards", SHEAR.clause)
HEEL_REVERSED = Rule("reversed_moment_heel", "Heel bent upwards", SHEAR.clause)
BASE_DEPTH = Rule("base_depth", "Least effective depth of the base", clause("13.3.1.2"), DETAIL)
LEAST_BASE_DEPTH = ByForm(Length, si=150, mks=15, us=6)
SOIL_FACTOR = clause("5.3.8")
SOIL_ADDING = 1.6
TRIAL_BAR = ByForm(Length, si=20, mks=2, us=0.75)

COVER = Rule("cover_stem", "Cover in the stem, against soil and weather", COVER_TABLE, DETAIL)
BASE_COVER = Rule("cover_base", "Cover in the base, cast against the ground", COVER.clause, DETAIL)

LEAST_STEEL = clause("Table 11.6.1")
VERTICAL_STEEL = Rule("wall_steel_vertical", "Least vertical steel of a wall", LEAST_STEEL, LIMIT)
HORIZONTAL_STEEL = Rule("wall_steel_horizontal", "Least horizontal steel of a wall", LEAST_STEEL, LIMIT)
HORIZONTAL_SPACING = Rule("bar_spacing_horizontal", "Spacing of the horizontal bars", clause("11.7.3.1"), DETAIL)
BASE_STEEL = Rule("shrinkage_steel_longitudinal", "Least steel along the base", slabs.least_ratio.clause, LIMIT)
BASE_SPACING = Rule("bar_spacing_longitudinal", "Spacing of the bars along the base", clause("24.4.3.3"), DETAIL)
HORIZONTAL_CLEAR = Rule("clear_spacing_horizontal", "Clear spacing of the horizontal bars", IN_A_LAYER.clause, DETAIL)
BASE_CLEAR = Rule("clear_spacing_longitudinal", "Clear spacing of the bars along the base", IN_A_LAYER.clause, DETAIL)
TWO_FACES = ByForm(Length, si=250, mks=25, us=10)

TOP_BAR_DEPTH = ByForm(Length, si=300, mks=30, us=12)

vertical_low = constant("rho_l", Number, LEAST_STEEL, "Least ratio of vertical steel", 0.0012)
vertical_high = constant("rho_l", Number, LEAST_STEEL, "Least ratio of vertical steel", 0.0015)
horizontal_low = constant("rho_t", Number, LEAST_STEEL, "Least ratio of horizontal steel", 0.0020)
horizontal_high = constant("rho_t", Number, LEAST_STEEL, "Least ratio of horizontal steel", 0.0025)
least_steel = slabs.minimum_steel.restated(LEAST_STEEL)
horizontal_spacing = slabs.one_way_spacing.restated(HORIZONTAL_SPACING.clause)
least_base_steel = slabs.minimum_steel.restated(BASE_STEEL.clause)


@equation("a_d", Span, clause("7.4.3.2"))
def shear_reach(toe: float, d: float) -> float:
    """From the free end to the section at `d` from the stem."""
    return max(toe - d, 0)


@equation("s_max", Length, BASE_SPACING.clause, widest=slabs.WIDEST)
def base_spacing(widest: float, h: float) -> float:
    """Greatest spacing of the bars."""
    return min(5 * h, widest)


SPACING_STEP = ByForm(Length, si=10, mks=1, us=0.5)


@equation("s", Length, CHOSEN)
def spacing_in_layers(step: float, layers: float, Ab: float, b: float, As: float, s_max: float) -> float:
    """Spacing in each layer, rounded down."""
    return max(floor(min(layers * Ab * b / As, s_max) / step), 1) * step


@equation("A_s,prov", Area, GEOMETRY)
def steel_in_layers(layers: float, Ab: float, b: float, s: float) -> float:
    """Steel that these bars give in the width."""
    return layers * Ab * b / s


@equation("t_req", Length, GEOMETRY)
def thickness_for_bars(cover: float, db: float, layers: float, db_along: float) -> float:
    """Thickness that the bars and their cover take."""
    return 2 * cover + db + layers * db_along


@equation("ell_av", Length, GEOMETRY)
def room_in_stem(height: float, cover: float) -> float:
    """Length available up the stem."""
    return height - cover


@equation("ell_av", Length, GEOMETRY)
def room_in_base(h: float, cover: float, db: float, db_along: float) -> float:
    """Length available in the base, above its bottom bars."""
    return h - cover - db - db_along


@equation("ell_av", Length, GEOMETRY)
def room_across_base(length: float, B: float, cover: float) -> float:
    """Length available on the shorter side of the face of the stem."""
    return min(length, B - length) - cover
