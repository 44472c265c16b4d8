"""The hoops or spiral that confine a column of a special moment frame."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.units import AreaPerLength, Count, Force, Length, Number, Stress
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions.editions import clause
from calclib.provisions.materials import GRADE_690, YIELD_CAPS

LAYOUT = clause("18.7.5.2")
AMOUNT = clause("Table 18.7.5.4")
BEYOND_ZONES = clause("18.7.5.5")
_FACTORS = clause("18.7.5.4")

HELD_BARS = Rule("held_bar_spacing", "Spacing of the bars held by hoops or crossties", LAYOUT, LIMIT)
SPACING = Rule("confinement_spacing", "Spacing of the confining hoops", clause("18.7.5.3"), LIMIT)
THICK_COVER = Rule("thick_cover", "Steel within a thick cover", clause("18.7.5.7"), DETAIL)

GREATEST_HX = ByForm(Length, si=350, mks=35, us=14)
GREATEST_HX_UNDER_HIGH_LOAD = ByForm(Length, si=200, mks=20, us=8)
WIDEST_SPACING = ByForm(Length, si=150, mks=15, us=6)
THICKEST_BARE_COVER = ByForm(Length, si=100, mks=10, us=4)
HIGH_STRENGTH = ByForm(Stress, si=70, mks=700, us=10_000)

yield_cap = constant(
    "f_yt,max",
    Stress,
    YIELD_CAPS,
    "Greatest yield strength counted in confinement",
    GRADE_690,
)


@equation("P_high", Force, AMOUNT)
def high_load(Ag: float, fc: float) -> float:
    """Axial load above which more confinement is needed."""
    return 0.3 * Ag * fc


@equation(
    "s_o",
    Length,
    SPACING.clause,
    least=ByForm(Length, si=100, mks=10, us=4),
    most=WIDEST_SPACING,
    widest=GREATEST_HX,
)
def spacing_for_hx(least: float, most: float, widest: float, hx: float) -> float:
    """Spacing that the distance between held bars allows."""
    return min(max(least + (widest - hx) / 3, least), most)


@equation("s_max", Length, SPACING.clause)
def greatest_spacing(side: float, diameters: float, db: float, so: float) -> float:
    """Greatest spacing of the confining hoops."""
    return min(side / 4, diameters * db, so)


@equation("b_c", Length, GEOMETRY)
def core_side(side: float, cover: float) -> float:
    """Side of the core, to the outside of the hoops."""
    return side - 2 * cover


@equation("k_f", Number, _FACTORS, stress=ByForm(Stress, si=175, mks=1750, us=25_000))
def strength_factor(stress: float, fc: float) -> float:
    """Factor for the strength of the concrete."""
    return max(fc / stress + 0.6, 1)


@equation("k_n", Number, _FACTORS)
def effectiveness_factor(nl: float) -> float:
    """Factor for the number of bars held."""
    return nl / (nl - 2)


@equation("rho_a", Number, AMOUNT)
def hoops_for_cover(Ag: float, Ach: float, fc: float, fyt: float) -> float:
    """Ratio that makes up for the loss of the cover."""
    return 0.3 * (Ag / Ach - 1) * fc / fyt


@equation("rho_b", Number, AMOUNT)
def hoops_at_least(fc: float, fyt: float) -> float:
    """Least ratio for any size of core."""
    return 0.09 * fc / fyt


@equation("rho_c", Number, AMOUNT)
def hoops_for_load(kf: float, kn: float, Pu: float, fyt: float, Ach: float) -> float:
    """Ratio for the axial load."""
    return 0.2 * kf * kn * Pu / (fyt * Ach)


@equation("(A_sh/s)_req", AreaPerLength, AMOUNT)
def hoop_area(rho: float, bc: float) -> float:
    """Area of the legs across that side of the core, per unit length."""
    return rho * bc


@equation("rho_a", Number, AMOUNT)
def spiral_for_cover(Ag: float, Ach: float, fc: float, fyt: float) -> float:
    """Ratio that makes up for the loss of the cover."""
    return 0.45 * (Ag / Ach - 1) * fc / fyt


@equation("rho_b", Number, AMOUNT)
def spiral_at_least(fc: float, fyt: float) -> float:
    """Least ratio for any size of core."""
    return 0.12 * fc / fyt


@equation("rho_c", Number, AMOUNT)
def spiral_for_load(kf: float, Pu: float, fyt: float, Ach: float) -> float:
    """Ratio for the axial load."""
    return 0.35 * kf * Pu / (fyt * Ach)


@equation("n_l", Count, GEOMETRY)
def held_bars(along_x: float, along_y: float) -> float:
    """Bars held round the core."""
    return 2 * (along_x + along_y) - 4


@equation("h_x,even", Length, GEOMETRY)
def even_spread(core: float, hoop: float, bar: float, legs: float) -> float:
    """Spacing of the held bars on that side, if the legs are evenly spread."""
    return (core - 2 * hoop - bar) / (legs - 1)


@equation("s_max", Length, BEYOND_ZONES, cap=WIDEST_SPACING)
def middle_spacing(cap: float, diameters: float, db: float) -> float:
    """Greatest spacing of the hoops."""
    return min(diameters * db, cap)
