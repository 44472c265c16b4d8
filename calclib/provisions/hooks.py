"""Standard hooks in tension: their shape, their factors and their development length."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, Length, Number, RootStress, Stress
from calclib.core.variation import PRACTICE, ByForm
from calclib.provisions import materials
from calclib.provisions.editions import by_edition, clause

LENGTH = clause("25.4.3.1", m9="9-21-3-3-1", m9_confirmed=True)
FACTORS = clause("Table 25.4.3.2", m9="Table 9-21-5", m9_confirmed=True)
LIGHTWEIGHT = clause("Table 25.4.3.2")
SHAPE = clause("Table 25.3.1", m9="Table 9-21-1")
SEISMIC = clause("18.8.5.1", m9="9-20-6-5-5-1", m9_confirmed=True)
# In a seismic joint. ACI's 18.8.2.2 sends the bars to the seismic length alone.
TAKES_BOTH_LENGTHS = by_edition(False, m9=True)
TAKES_EXCESS = by_edition(False, aci14=True)  # the later editions bar a reduction for excess steel

DEVELOPMENT = Rule("hook_length", "Length for the hook", LENGTH)

COUNTS_TIE_AREA = by_edition(True, aci14=False)
REACHES = by_edition(">=", m9=">")  # how a spacing or a cover must compare with its limit
WITHIN = by_edition("<=", m9="<")  # and how the spacing of ties must
LARGEST_BAR = by_edition(ByForm(Length, si=36, mks=3.6, us=1.41), m9=ByForm(Length, si=34, mks=3.4, us=1.34))
AMPLE_COVER = ByForm(Length, si=65, mks=6.5, us=2.5)
_SHORTEST = ByForm(Length, si=150, mks=15, us=6)


concrete_cap = materials.shear_concrete_cap.restated(clause("25.4.1.4"))


lightweight = constant("lambda", Number, LIGHTWEIGHT, "Lightweight factor for a hook", 0.75)
coated = constant("psi_e", Number, FACTORS, "Coating factor, epoxy-coated bars", 1.2)
uncoated = constant("psi_e", Number, FACTORS, "Coating factor, uncoated or galvanised bars", 1.0)


@equation("ell_dh", Length, LENGTH, shortest=_SHORTEST)
def with_floors(shortest: float, ldh: float, db: float) -> float:
    """Development length, with its lower limits."""
    return max(ldh, 8 * db, shortest)


# ACI 318-19 and Mabhas 9

confined = constant("psi_r", Number, FACTORS, "Confinement factor", 1.0)
unconfined = constant("psi_r", Number, FACTORS, "Confinement factor", 1.6)
well_placed = constant("psi_o", Number, FACTORS, "Location factor", 1.0)
near_a_face = constant("psi_o", Number, FACTORS, "Location factor", 1.25)
STRONG_CONCRETE = ByForm(Stress, si=42, mks=420, us=6000)
strong_concrete = constant("psi_c", Number, FACTORS, "Concrete strength factor", 1.0)


@equation("psi_c", Number, FACTORS, scale=ByForm(Stress, si=105, mks=1050, us=15_000))
def concrete_factor(scale: float, fc: float) -> float:
    """Concrete strength factor."""
    return fc / scale + 0.6


@equation("s_lim", Length, FACTORS)
def wide_spacing(db: float) -> float:
    """Spacing at which hooks need no hoops."""
    return 6 * db


@equation("c_lim", Length, FACTORS)
def thick_cover(db: float) -> float:
    """Side cover that does as well as a core."""
    return 6 * db


@equation("A_th,req", Area, FACTORS)
def confining_area(Ahs: float) -> float:
    """Hoops that confine the hooks."""
    return 0.4 * Ahs


PER_ROOT_LENGTH = RootStress * Length**0.5


@equation("ell_dh,calc", Length, LENGTH, k=ByForm(PER_ROOT_LENGTH, si=23, mks=23, us=55))
def length_by_divisor(
    k: float, fy: float, psi_e: float, psi_r: float, psi_o: float, psi_c: float, lamb: float, fc: float, db: float
) -> float:
    """Length by the formula."""
    return fy * psi_e * psi_r * psi_o * psi_c / (k * lamb * sqrt(fc)) * db**1.5  # type: ignore[no-any-return]


@equation("ell_dh,calc", Length, LENGTH, k=ByForm(PER_ROOT_LENGTH**-1, si=0.043, mks=0.043, us=0.018))
def length_by_multiplier(
    k: float, fy: float, psi_e: float, psi_r: float, psi_o: float, psi_c: float, lamb: float, fc: float, db: float
) -> float:
    """Length by the formula."""
    return k * fy * psi_e * psi_r * psi_o * psi_c / (lamb * sqrt(fc)) * db**1.5  # type: ignore[no-any-return]


length = by_edition(length_by_divisor, m9=length_by_multiplier)

# ACI 318-14

AMPLE_TAIL_COVER = ByForm(Length, si=50, mks=5, us=2)
covered = constant("psi_c", Number, FACTORS, "Cover factor", 0.7)
thinly_covered = constant("psi_c", Number, FACTORS, "Cover factor", 1.0)
tied = constant("psi_r", Number, FACTORS, "Confinement factor", 0.8)
untied = constant("psi_r", Number, FACTORS, "Confinement factor", 1.0)


@equation("ell_dh,calc", Length, LENGTH, k=ByForm(RootStress**-1, si=0.24, mks=0.075, us=0.02))
def length_in_diameters(
    k: float, fy: float, psi_e: float, psi_c: float, psi_r: float, lamb: float, fc: float, db: float
) -> float:
    """Length by the formula."""
    return k * fy * psi_e * psi_c * psi_r / (lamb * sqrt(fc)) * db


# Joints of special moment frames

SEISMIC_SMALLEST_BAR = ByForm(Length, si=9.5, mks=0.95, us=0.375)
IN_CORE = Rule("hook_in_core", "Hook inside the confined core", clause("18.8.5.1"), LIMIT)
SEISMIC_DEVELOPMENT = DEVELOPMENT._replace(clause=SEISMIC)
FAR_FACE = Rule("hook_at_far_face", "Hook at the far face of the core", PRACTICE, LIMIT)  # 18.8.2.2 sets no tolerance
COMPRESSION = Rule("compression_length", "Development in compression", clause("18.8.2.2"))


@equation("ell_dh,eq", Length, SEISMIC, k=ByForm(RootStress, si=5.4, mks=17.2, us=65))
def seismic_length(k: float, fy: float, db: float, lamb: float, fc: float) -> float:
    """Length by the seismic formula."""
    return fy * db / (k * lamb * sqrt(fc))


@equation("ell_dh,seis", Length, SEISMIC, shortest=_SHORTEST)
def seismic_floors(shortest: float, ldh: float, db: float) -> float:
    """Seismic length, with its lower limits."""
    return max(ldh, 8 * db, shortest)


@equation("ell_dh,seis", Length, clause("18.8.5.1"), shortest=ByForm(Length, si=190, mks=19, us=7.5))
def seismic_floors_lightweight(shortest: float, ldh: float, db: float) -> float:
    """Seismic length, with its lower limits in lightweight concrete."""
    return max(ldh, 10 * db, shortest)


@equation("ell_dh,seis", Length, clause("18.8.5.5"))
def seismic_coated(psi_e: float, ldh: float) -> float:
    """Seismic length of an epoxy-coated bar."""
    return psi_e * ldh


# The shape

LARGEST_TIGHT_BEND = ByForm(Length, si=25.4, mks=2.54, us=1)


@equation("D", Length, SHAPE)
def bend(diameters: float, db: float) -> float:
    """Least inside diameter of the bend."""
    return diameters * db


@equation("ell_ext", Length, SHAPE)
def tail_of_90(db: float) -> float:
    """Straight tail of a 90° hook."""
    return 12 * db


@equation("ell_ext", Length, SHAPE, shortest=ByForm(Length, si=65, mks=6.5, us=2.5))
def tail_of_180(shortest: float, db: float) -> float:
    """Straight tail of a 180° hook."""
    return max(4 * db, shortest)


@equation("h_hook", Length, SHAPE)
def height_of_90(db: float, D: float, tail: float) -> float:
    """Overall height of the hook."""
    return db + D / 2 + tail


@equation("h_hook", Length, SHAPE)
def height_of_180(db: float, D: float) -> float:
    """Overall height of the hook."""
    return 2 * db + D
