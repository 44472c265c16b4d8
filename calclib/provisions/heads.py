"""Headed bars in tension: where they may be used, their factors and their development length."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, Length, Number, RootStress, Stress
from calclib.core.variation import ByForm
from calclib.provisions import hooks
from calclib.provisions.editions import by_edition, clause

CONDITIONS = clause("25.4.4.1", m9="9-21-3-4", m9_confirmed=True)
LENGTH = clause("25.4.4.2", m9="9-21-3-4", m9_confirmed=True)
FACTORS = clause("Table 25.4.4.3", aci14="25.4.4.3", m9="Table 9-21-6")

# The length holds only within these, so none of them is a mere detail.
SIZE = Rule("headed_bar_size", "Bar small enough for a head", CONDITIONS, LIMIT)
GRADE = Rule("headed_bar_grade", "Grade of a headed bar", CONDITIONS, LIMIT)
NORMALWEIGHT = Rule("headed_bar_concrete", "Normalweight concrete around a head", clause("25.4.4.1"), LIMIT)
BEARING = Rule("head_area", "Bearing area of the head", CONDITIONS, LIMIT)
COVER = Rule("headed_bar_cover", "Cover of a headed bar", CONDITIONS, LIMIT)
SPACING = Rule("headed_bar_spacing", "Spacing of headed bars", CONDITIONS, LIMIT)
DEVELOPMENT = Rule("headed_length", "Length for the headed bar", LENGTH)

HAS_FACTORS = by_edition(True, aci14=False)  # besides that for the coating


@equation("A_brg,min", Area, CONDITIONS)
def least_bearing(Ab: float) -> float:
    """Least net bearing area of the head."""
    return 4 * Ab


@equation("c_min", Length, CONDITIONS)
def least_cover(db: float) -> float:
    """Least clear cover to a headed bar."""
    return 2 * db


@equation("s_b,min", Length, CONDITIONS)
def least_centres(db: float) -> float:
    """Least spacing of headed bars, centre to centre."""
    return 3 * db


@equation("s_b,min", Length, CONDITIONS)
def least_centres_from_clear(db: float) -> float:
    """Least spacing of headed bars: four diameters clear."""
    return 4 * db + db


least_spacing = by_edition(least_centres, aci14=least_centres_from_clear)

coated = constant("psi_e", Number, FACTORS, "Coating factor, epoxy-coated bars", 1.2)
uncoated = constant("psi_e", Number, FACTORS, "Coating factor, uncoated or galvanised bars", 1.0)
restrained = constant("psi_p", Number, FACTORS, "Parallel tie factor", 1.0)
unrestrained = constant("psi_p", Number, FACTORS, "Parallel tie factor", 1.6)
well_placed = constant("psi_o", Number, FACTORS, "Location factor", 1.0)
near_a_face = constant("psi_o", Number, FACTORS, "Location factor", 1.25)
strong_concrete = constant("psi_c", Number, FACTORS, "Concrete strength factor", 1.0)
concrete_factor = hooks.concrete_factor.restated(FACTORS)
wide_spacing = hooks.wide_spacing.restated(FACTORS, title="Spacing at which heads need no ties")
thick_cover = hooks.thick_cover.restated(FACTORS)


@equation("A_tt,req", Area, FACTORS)
def restraining_area(n: float, Ab: float) -> float:
    """Parallel ties that restrain the heads."""
    return 0.3 * n * Ab


@equation("ell_dt,calc", Length, LENGTH, k=ByForm(hooks.PER_ROOT_LENGTH, si=31, mks=32, us=75))
def length_by_divisor(
    k: float, fy: float, psi_e: float, psi_p: float, psi_o: float, psi_c: float, fc: float, db: float
) -> float:
    """Length by the formula."""
    return fy * psi_e * psi_p * psi_o * psi_c / (k * sqrt(fc)) * db**1.5  # type: ignore[no-any-return]


@equation("ell_dt,calc", Length, LENGTH, k=ByForm(hooks.PER_ROOT_LENGTH**-1, si=0.032, mks=0.032, us=0.0134))
def length_by_multiplier(
    k: float, fy: float, psi_e: float, psi_p: float, psi_o: float, psi_c: float, fc: float, db: float
) -> float:
    """Length by the formula."""
    return k * fy * psi_e * psi_p * psi_o * psi_c / sqrt(fc) * db**1.5  # type: ignore[no-any-return]


length = by_edition(length_by_divisor, m9=length_by_multiplier)
with_floors = hooks.with_floors.restated(LENGTH, "ell_dt")

# ACI 318-14

concrete_cap = constant(
    "f'_c,max",
    Stress,
    LENGTH,
    "Greatest concrete strength counted for a head",
    ByForm(Stress, si=40, mks=420, us=6000),
)


@equation("ell_dt,calc", Length, LENGTH, k=ByForm(RootStress**-1, si=0.19, mks=0.06, us=0.016))
def length_in_diameters(k: float, fy: float, psi_e: float, fc: float, db: float) -> float:
    """Length by the formula."""
    return k * fy * psi_e / sqrt(fc) * db
