"""The design shear, the hoops and the splices of a beam in a special or intermediate moment frame."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import ceil, floor, sqrt
from calclib.core.units import Count, Force, Length
from calclib.core.variation import GEOMETRY, STATICS, ByForm
from calclib.provisions import confinement
from calclib.provisions.editions import clause
from calclib.provisions.frames import PROBABLE

INTERMEDIATE_SHEAR = clause("18.4.2.3")
NO_CONCRETE = clause("18.6.5.2", m9_confirmed=True)
ZONES = clause("18.6.4.1", m9_confirmed=True)
AS_COLUMN = clause("18.6.4.7")
_SPACING = clause("18.6.4.4", m9_confirmed=True)
_INTERMEDIATE = clause("18.4.2.4")
_LAPS = clause("18.6.3.3", m9_confirmed=True)
_CLOSE = ByForm(Length, si=150, mks=15, us=6)

ANALYSED_SHEAR = Rule("analysed_shear", "Shear from the analysis", clause("9.5.1.1"))
END_STRENGTH = Rule("shear_strength", "Shear strength at the ends", clause("9.5.1.1"))
MIDDLE_STRENGTH = Rule("middle_shear_strength", "Shear strength between the hoop zones", clause("9.5.1.1"))


@equation("V_E", Force, STATICS)
def sway_shear(M1: float, M2: float, ln: float) -> float:
    """Shear from a hinge at each end."""
    return (M1 + M2) / ln


@equation("V_E", Force, STATICS)
def one_hinge_shear(M: float, ln: float) -> float:
    """Shear from the one hinge that is known."""
    return M / ln


@equation("V_g", Force, STATICS)
def gravity_shear(wu: float, ln: float) -> float:
    """Shear from the gravity load."""
    return wu * ln / 2


@equation("V_e", Force, PROBABLE)
def design_shear(VE: float, Vg: float) -> float:
    """Shear at the face when the hinges form."""
    return VE + Vg


intermediate_shear = design_shear.restated(INTERMEDIATE_SHEAR)


@equation("V_mid", Force, STATICS)
def shear_past_zone(V: float, wu: float, lo: float) -> float:
    """Shear where the hoop zone ends."""
    return V - wu * lo


@equation("V_mid", Force, STATICS)
def least_past_zone(V: float, VE: float, lo: float, ln: float) -> float:
    """Least shear where the hoop zone ends, whatever the gravity load."""
    return V - 2 * (V - VE) * lo / ln


@equation("V_half", Force, NO_CONCRETE)
def half_shear(Ve: float) -> float:
    """Half of the design shear."""
    return Ve / 2


@equation("V_des,c", Force, NO_CONCRETE)
def shear_with_concrete(V: float, VE: float) -> float:
    """Least design shear at which the concrete would count."""
    return max(V, 2 * VE)


@equation("P_low", Force, NO_CONCRETE)
def low_load(Ag: float, fc: float) -> float:
    """Axial load that keeps the cracks closed."""
    return Ag * fc / 20


no_concrete = constant("V_c", Force, NO_CONCRETE, "The concrete of the hinge is not counted", 0)


@equation("ell_o", Length, ZONES)
def hoop_zone(h: float) -> float:
    """Length of the hoop zone at each end."""
    return 2 * h


intermediate_zone = hoop_zone.restated(_INTERMEDIATE)


@equation("x_h", Length, STATICS)
def hinge_in_span(ln: float, VE: float, wu: float) -> float:
    """From the face to the positive hinge."""
    return ln - sqrt(2 * VE * ln / wu)


@equation("ell_o", Length, ZONES)
def longer_zone(x: float, h: float) -> float:
    """Length of the hoop zone at each end, to 2`h` past that hinge."""
    return x + 2 * h


@equation("ell_half", Length, GEOMETRY)
def half_span(ln: float) -> float:
    """Half of the clear span."""
    return ln / 2


@equation("ell_mid", Length, GEOMETRY)
def between_zones(ln: float, lo: float) -> float:
    """Length between the hoop zones."""
    return max(ln - 2 * lo, 0)


HOOP_SPACING = Rule("hoop_spacing", "Spacing of the hoops", _SPACING, LIMIT)
INTERMEDIATE_HOOP_SPACING = HOOP_SPACING._replace(clause=_INTERMEDIATE)
BY_DIAMETER = Rule("spacing_by_diameter", "Spacing of the hoops, by the size of the bars", _SPACING, LIMIT)
INTERMEDIATE_BY_DIAMETER = BY_DIAMETER._replace(clause=_INTERMEDIATE)
BY_HOOP_SIZE = Rule(BY_DIAMETER.name, "Spacing of the hoops, by their own size", _INTERMEDIATE, DETAIL)
FIRST_HOOP = Rule("first_hoop", "Distance to the first hoop", _SPACING, DETAIL)
INTERMEDIATE_FIRST_HOOP = FIRST_HOOP._replace(clause=_INTERMEDIATE)
FARTHEST_FIRST_HOOP = ByForm(Length, si=50, mks=5, us=2)
MIDDLE_SPACING = Rule("middle_spacing", "Spacing between the hoop zones", clause("18.6.4.6"), DETAIL)
INTERMEDIATE_MIDDLE_SPACING = MIDDLE_SPACING._replace(clause=clause("18.4.2.5"))
CONFINING_LEGS = Rule("confinement", "Confinement by the upright legs", confinement.AMOUNT)
CONFINING_CROSS_LEGS = Rule("cross_confinement", "Confinement by the level legs", confinement.AMOUNT)
THICK_COVER = confinement.THICK_COVER._replace(clause=AS_COLUMN)
ZONE_LENGTH = Rule("hoop_zone", "Length of the end zones", ZONES, LIMIT)
WHOLE_SPAN = Rule("whole_span", "The end spacing kept all the way", GEOMETRY, LIMIT)
WHOLE_SPAN_LEGS = Rule("whole_span_legs", "The end legs kept all the way", GEOMETRY, LIMIT)


@equation("s_d", Length, _SPACING, cap=_CLOSE)
def spacing_by_depth(cap: float, d: float) -> float:
    """Spacing that the depth allows."""
    return min(d / 4, cap)


@equation("s_d", Length, _INTERMEDIATE, cap=ByForm(Length, si=300, mks=30, us=12))
def intermediate_spacing_by_depth(cap: float, d: float) -> float:
    """Spacing that the depth allows."""
    return min(d / 4, cap)


@equation("s_b", Length, _SPACING)
def spacing_by_bar(diameters: float, db: float) -> float:
    """Spacing that keeps the smallest bar from buckling."""
    return diameters * db


intermediate_spacing_by_bar = spacing_by_bar.restated(_INTERMEDIATE)


@equation("s_h", Length, _INTERMEDIATE)
def spacing_by_hoop(dh: float) -> float:
    """Spacing that the size of the hoop allows."""
    return 24 * dh


@equation("s_d", Length, MIDDLE_SPACING.clause)
def middle_spacing(d: float) -> float:
    """Spacing that the depth allows."""
    return d / 2


intermediate_middle_spacing = middle_spacing.restated(INTERMEDIATE_MIDDLE_SPACING.clause)


middle_spacing_as_column = confinement.middle_spacing.restated(
    AS_COLUMN, "s_col", "Spacing of the hoops of a beam under axial load"
)


HELD_BARS = Rule("held_bars", "Legs to hold the bars", clause("18.6.4.2"), DETAIL)
INTERMEDIATE_HELD_BARS = HELD_BARS._replace(clause=clause("25.7.2.3"))
BAR_SPACING = Rule("bar_spacing", "Bars close enough to be held", HELD_BARS.clause, DETAIL)


@equation("b_in", Length, GEOMETRY)
def inside_hoop(bw: float, cover: float, dh: float) -> float:
    """Width inside the hoop."""
    return bw - 2 * (cover + dh)


@equation("n", Count, GEOMETRY)
def bars_in_layer(count: float, width: float, clear: float, db: float) -> float:
    """Bars in the outer layer, as many as fit."""
    return min(count, floor((width + clear) / (db + clear)))


@equation("s_l", Length, GEOMETRY)
def bar_spacing(width: float, db: float, n: float) -> float:
    """Spacing of the bars, centre to centre."""
    return (width - db) / (n - 1)


@equation("s_alt", Length, HELD_BARS.clause, clear=_CLOSE)
def spacing_for_alternate(clear: float, db: float, hx: float) -> float:
    """Greatest spacing at which alternate bars may be left free."""
    return min(clear + db, hx / 2)


@equation("s_alt", Length, INTERMEDIATE_HELD_BARS.clause, clear=_CLOSE)
def intermediate_spacing_for_alternate(clear: float, db: float) -> float:
    """Greatest spacing at which alternate bars may be left free."""
    return clear + db


@equation("n_leg", Count, INTERMEDIATE_HELD_BARS.clause)
def legs_for_alternate(n: float) -> float:
    """Legs that hold the corner bars and alternate bars."""
    return ceil((n + 1) / 2)


LAP_PLACE = Rule("splice_place", "Lap clear of the hinges", _LAPS, LIMIT)
LAP_ROOM = Rule("splice_room", "Lap within the length between the hinges", _LAPS, LIMIT)
LAP_HOOPS = Rule("lap_hoops", "Spacing of the hoops along the lap", _LAPS, LIMIT)
COUPLER_PLACE = Rule("splice_place", "Mechanical splice clear of the hinges", clause("18.2.7.2"), LIMIT)
WELD_PLACE = Rule("splice_place", "Welded splice clear of the hinges", clause("18.2.8.1"), LIMIT)


@equation("s_lap,max", Length, _LAPS, cap=ByForm(Length, si=100, mks=10, us=4))
def lap_spacing(cap: float, d: float) -> float:
    """Greatest spacing of the hoops along a lap."""
    return min(d / 4, cap)


@equation("x_near", Length, GEOMETRY)
def nearer_face(x: float, ln: float, length: float) -> float:
    """From the splice to the nearer face."""
    return max(min(x, ln - x - length), 0)
