"""Stirrups: where they are needed, the least amount, and their spacing."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.maths import ceil, floor, sqrt
from calclib.core.units import Area, AreaPerLength, Count, Force, Length, RootStress, Stress
from calclib.core.variation import CHOSEN, GEOMETRY, PRACTICE, ByForm
from calclib.provisions.editions import UNNUMBERED, by_edition, clause

_NEEDED = clause("9.6.3.1")
_BEAM_THRESHOLD = clause("9.6.3.1", m9=UNNUMBERED)
_AMOUNT = clause("9.6.3.4", aci14="9.6.3.3")
_SPACING = clause("9.7.6.2.2")

MINIMUM = Rule("minimum_stirrups", "Minimum stirrups", _AMOUNT, LIMIT)
MINIMUM_WAIVED = Rule("minimum_stirrups", "Shear allowed with less than the minimum stirrups", _BEAM_THRESHOLD, LIMIT)
COLUMN_MINIMUM_WAIVED = MINIMUM_WAIVED._replace(clause=clause("10.6.2.1"))
SPACING = Rule("stirrup_spacing", "Stirrup spacing", _SPACING, DETAIL)
LEG_SPACING = Rule("leg_spacing", "Spacing of the legs across the width", _SPACING, DETAIL)
PRACTICAL = Rule("stirrups_fit", "Stirrups that can be placed", CHOSEN, DETAIL)
LEGS_FIT = Rule("legs_fit", "The legs fit across the width", PRACTICE, DETAIL)

EXEMPTION = clause("Table 9.6.3.1")
SHALLOW_DEPTH = ByForm(Length, si=250, mks=25, us=10)
BEAM_THRESHOLD_IS_HALF_VC = by_edition(False, aci14=True)
LIMITS_LEG_SPACING = by_edition(True, aci14=False)

_WIDE = ByForm(Length, si=600, mks=60, us=24)
_CLOSE = ByForm(Length, si=300, mks=30, us=12)


@equation(
    "V_u,min",
    Force,
    _BEAM_THRESHOLD,
    k=by_edition(ByForm(RootStress, si=0.083, mks=0.265, us=1), m9=ByForm(RootStress, si=0.08, mks=0.255, us=0.96)),
)
def beam_threshold(k: float, phi: float, lamb: float, fc: float, bw: float, d: float) -> float:
    """Shear above which the minimum stirrups are needed."""
    return k * phi * lamb * sqrt(fc) * bw * d


@equation("V_u,min", Force, _NEEDED)
def beam_threshold_from_concrete(phi: float, Vc: float) -> float:
    """Shear above which the minimum stirrups are needed."""
    return 0.5 * phi * Vc


@equation("V_u,min", Force, COLUMN_MINIMUM_WAIVED.clause)
def column_threshold(phi: float, Vc: float) -> float:
    """Shear above which a column needs the minimum shear steel."""
    return 0.5 * phi * Vc


@equation("h_max", Length, EXEMPTION, shallow=SHALLOW_DEPTH, cap=_WIDE)
def exempt_depth(shallow: float, cap: float, hf: float, bw: float) -> float:
    """Greatest depth of an exempt beam cast with a slab."""
    return min(max(shallow, 2.5 * hf, 0.5 * bw), cap)


@equation(
    "(A_v/s)_min",
    AreaPerLength,
    _AMOUNT,
    k=ByForm(RootStress, si=0.062, mks=0.2, us=0.75),
    stress=ByForm(Stress, si=0.35, mks=3.5, us=50),
)
def minimum(k: float, stress: float, fc: float, bw: float, fyt: float) -> float:
    """Minimum stirrups."""
    return max(k * sqrt(fc), stress) * bw / fyt


@equation("V_s,lim", Force, _SPACING, k=ByForm(RootStress, si=0.33, mks=1.1, us=4))
def close_spacing_threshold(k: float, fc: float, bw: float, d: float) -> float:
    """Stirrup shear above which the spacing limits are halved."""
    return k * sqrt(fc) * bw * d


@equation("s_max", Length, _SPACING, cap=_WIDE)
def wide_spacing(cap: float, d: float) -> float:
    """Greatest spacing along the member."""
    return min(d / 2, cap)


@equation("s_max", Length, _SPACING, cap=_CLOSE)
def close_spacing(cap: float, d: float) -> float:
    """Greatest spacing along the member."""
    return min(d / 4, cap)


@equation("s_w,max", Length, _SPACING, cap=_WIDE)
def wide_leg_spacing(cap: float, d: float) -> float:
    """Greatest spacing of the legs across the width."""
    return min(d, cap)


@equation("s_w,max", Length, _SPACING, cap=_CLOSE)
def close_leg_spacing(cap: float, d: float) -> float:
    """Greatest spacing of the legs across the width."""
    return min(d / 2, cap)


@equation("b_st", Length, GEOMETRY)
def between_outer_legs(bw: float, cover: float, db: float) -> float:
    """Distance between the outer legs."""
    return bw - 2 * cover - db


@equation("b_st,min", Length, PRACTICE, gap=ByForm(Length, si=25, mks=2.5, us=1))
def packed_legs(gap: float, legs: float, db: float) -> float:
    """Least distance between the outer legs, with the legs touching in pairs."""
    return (legs - 1) * db + (ceil(legs / 2) - 1) * gap


@equation("c_b", Length, GEOMETRY)
def cover_inside(cover: float, db: float) -> float:
    """Clear cover to the bars inside the stirrup."""
    return cover + db


@equation("c_b", Length, GEOMETRY)
def cover_inside_centre(edge: float, db: float) -> float:
    """Clear cover to the bars inside the stirrup."""
    return edge + db / 2


@equation("n_min", Count, GEOMETRY)
def legs_needed(width: float, spacing: float) -> float:
    """Fewest legs across the width."""
    return ceil(width / spacing) + 1


@equation("A_v", Area, GEOMETRY)
def area(legs: float, Ab: float) -> float:
    """Area of all the legs of one stirrup."""
    return legs * Ab


@equation("(A_v/s)_prov", AreaPerLength, GEOMETRY)
def provided(Av: float, s: float) -> float:
    """Stirrups provided."""
    return Av / s


# Site practice, not code: the steps that spacings go in, and the closest that concrete can pass.
SPACING_STEP = ByForm(Length, si=25, mks=2.5, us=1)
COMFORTABLE_SPACING = ByForm(Length, si=100, mks=10, us=4)
CLOSEST_SPACING = ByForm(Length, si=50, mks=5, us=2)


@equation("s_req", Length, GEOMETRY)
def spacing_needed(Av: float, Av_s: float, s_max: float) -> float:
    """Greatest spacing of this stirrup."""
    return min(Av / Av_s, s_max)


@equation("s", Length, CHOSEN, step=SPACING_STEP)
def practical_spacing(step: float, s: float) -> float:
    """Spacing, rounded down."""
    return floor(s / step) * step
