"""Stirrups and headed studs in a slab: their limits, their strength and their layout."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import floor, sqrt
from calclib.core.units import AreaPerLength, Length, RootStress, Stress
from calclib.core.variation import CHOSEN, GEOMETRY, ByForm
from calclib.provisions.editions import clause
from calclib.provisions.punching import REINFORCED_LIMITS, SECTION, TWO_ROOTS

_CAP = clause("Table 22.6.6.3", aci14="Table 22.6.6.2")
_DEPTH = clause("22.6.7.1")
_STIRRUP_LAYOUT = clause("Table 8.7.6.3")
_STUD_LAYOUT = clause("Table 8.7.7.1.2")
_STRENGTH = clause("22.6.7.2, 22.6.8.2")
SIZE_EFFECT_LIFTED = clause("22.6.6.2")

SECTION_SIZE = Rule("section_size", "Greatest stress with shear reinforcement", _CAP)
SLAB_DEPTH = Rule("stirrup_depth", "Slab deep enough for stirrups", _DEPTH, LIMIT)
ANCHORAGE = Rule("stirrup_diameter", "Slab deep enough for this stirrup", _DEPTH, DETAIL)
MINIMUM_STUDS = Rule("minimum_studs", "Minimum studs", clause("22.6.8.3"), LIMIT)
STIRRUP_SPACING = Rule("line_spacing", "Spacing of the stirrups", _STIRRUP_LAYOUT, DETAIL)
STUD_SPACING = Rule("line_spacing", "Spacing of the lines of studs", _STUD_LAYOUT, DETAIL)
LEG_GAP = Rule("spacing_along_face", "Spacing of the legs along the column", _STIRRUP_LAYOUT, DETAIL)
STUD_GAP = Rule("spacing_along_face", "Spacing of the studs along the column", _STUD_LAYOUT, DETAIL)
OTHER_SECTIONS = Rule("other_sections", "Reinforcement for the other sections at the column", SECTION)
PRACTICAL = Rule("reinforcement_fits", "Reinforcement that can be placed", CHOSEN, DETAIL)

_SIX_ROOTS = ByForm(RootStress, si=0.5, mks=1.6, us=6)

least_depth = constant(
    "d_min", Length, _DEPTH, "Least effective depth for stirrups", ByForm(Length, si=150, mks=15, us=6)
)


@equation("d_min", Length, _DEPTH)
def depth_for_bar(db: float) -> float:
    """Least effective depth that anchors this stirrup."""
    return 16 * db


@equation("phi v_n,max", Stress, _CAP, k=_SIX_ROOTS)
def stirrup_cap(k: float, phi: float, fc: float) -> float:
    """Greatest stress with stirrups."""
    return phi * k * sqrt(fc)


@equation("phi v_n,max", Stress, _CAP, k=ByForm(RootStress, si=0.66, mks=2.1, us=8))
def stud_cap(k: float, phi: float, fc: float) -> float:
    """Greatest stress with studs."""
    return phi * k * sqrt(fc)


@equation("v_c,r", Stress, REINFORCED_LIMITS, k=TWO_ROOTS)
def concrete_with_stirrups(k: float, lamb: float, fc: float) -> float:
    """Stress carried by the concrete beside stirrups."""
    return k * lamb * sqrt(fc)


@equation("v_c,r", Stress, REINFORCED_LIMITS, k=ByForm(RootStress, si=0.25, mks=0.8, us=3))
def concrete_with_studs(k: float, lamb: float, fc: float, aspect_limit: float, perimeter_limit: float) -> float:
    """Stress carried by the concrete beside studs."""
    return min(k * lamb * sqrt(fc), aspect_limit, perimeter_limit)


@equation("(A_v/s)_calc", AreaPerLength, _STRENGTH)
def needed(vu: float, phi: float, vc: float, bo: float, fyt: float) -> float:
    """Reinforcement needed for strength."""
    return max(vu / phi - vc, 0) * bo / fyt


@equation("(A_v/s)_min", AreaPerLength, MINIMUM_STUDS.clause, k=TWO_ROOTS)
def minimum_studs(k: float, fc: float, bo: float, fyt: float) -> float:
    """Minimum studs."""
    return k * sqrt(fc) * bo / fyt


@equation("(A_v/s)_lift", AreaPerLength, SIZE_EFFECT_LIFTED, k=TWO_ROOTS)
def lifts_size_effect(k: float, fc: float, bo: float, fyt: float) -> float:
    """Reinforcement that lifts the size effect."""
    return k * sqrt(fc) * bo / fyt


@equation("(A_v/s)_calc", AreaPerLength, SIZE_EFFECT_LIFTED)
def lesser_need(with_effect: float, without: float, lifting: float) -> float:
    """Reinforcement needed for strength, by the more economical way."""
    return min(with_effect, max(without, lifting))


@equation("(A_v/s)_other", AreaPerLength, GEOMETRY)
def needed_on_all_faces(Av_s: float, legs: float, crossing: float) -> float:
    """The same on the whole line, of which only some legs cross that section."""
    return Av_s * legs / crossing


@equation("v_s", Stress, _STRENGTH)
def steel_stress(Av: float, fyt: float, bo: float, s: float) -> float:
    """Stress carried by the reinforcement."""
    return Av * fyt / (bo * s)


@equation("phi v_n", Stress, clause("22.6.1.3"))
def design_stress(phi: float, vc: float, vs: float, cap: float) -> float:
    """Design strength."""
    return min(phi * (vc + vs), cap)


@equation("s_max", Length, _STIRRUP_LAYOUT)
def stirrup_spacing(d: float) -> float:
    """Greatest spacing of the stirrups."""
    return d / 2


@equation("v_u,lim", Stress, _STUD_LAYOUT, k=_SIX_ROOTS)
def close_studs_threshold(k: float, phi: float, fc: float) -> float:
    """Stress above which the studs must be closer."""
    return phi * k * sqrt(fc)


@equation("s_max", Length, _STUD_LAYOUT)
def wide_stud_spacing(d: float) -> float:
    """Greatest spacing of the lines of studs."""
    return 0.75 * d


@equation("s_max", Length, _STUD_LAYOUT)
def close_stud_spacing(d: float) -> float:
    """Greatest spacing of the lines of studs."""
    return d / 2


@equation("g_max", Length, clause("Tables 8.7.6.3, 8.7.7.1.2"))
def widest_gap(d: float) -> float:
    """Greatest spacing along the first line."""
    return 2 * d


# Site practice, not code.
SPACING_STEP = ByForm(Length, si=5, mks=0.5, us=0.25)
CLOSEST_RAILS = ByForm(Length, si=75, mks=7.5, us=3)
SIDE_COVER = ByForm(Length, si=40, mks=4, us=1.5)
HEAD_DIAMETERS = 3.2  # a head has ten times the area of its shank
LONGEST_ARM = 15  # in effective depths


@equation("s", Length, CHOSEN)
def practical_spacing(step: float, s: float) -> float:
    """Spacing, rounded down."""
    return floor(s / step) * step


@equation("s_0", Length, clause("Tables 8.7.6.3, 8.7.7.1.2"))
def first_line(step: float, d: float) -> float:
    """From the column to the first line, at most `d/2`."""
    return floor(d / (2 * step)) * step


@equation("ell_v", Length, GEOMETRY)
def extent(first: float, lines: float, s: float) -> float:
    """From the column to the last line."""
    return first + (lines - 1) * s
