"""Straight bars in tension and in compression: their factors and their development lengths."""

from calclib.core.equation import LIMIT, Equation, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Length, Number, RootStress, Stress
from calclib.core.variation import ByEdition, ByForm
from calclib.provisions.editions import by_edition, clause

TENSION = clause("25.4.2.1", m9="9-21-3-2-1", m9_confirmed=True)
GENERAL = clause("25.4.2.4", aci14="25.4.2.3", m9="9-21-3-2-1")
CONFINEMENT = clause("25.4.2.4", aci14="25.4.2.3", m9="9-21-3-2-1", m9_confirmed=True)
SIMPLIFIED = clause("Table 25.4.2.3", aci14="Table 25.4.2.2")
FACTORS = clause("Table 25.4.2.5", aci14="Table 25.4.2.4")
SIZE_AND_GRADE = clause("Table 25.4.2.5", aci14="Table 25.4.2.4", m9="Table 9-21-3", m9_confirmed=True)
COMPRESSION = clause("25.4.9.2", m9="9-21-3-8-1")
COMPRESSION_FACTORS = clause("Table 25.4.9.3", m9="9-21-3-8-1", m9_confirmed=True)

TENSION_LENGTH = Rule("tension_length", "Length for the bar in tension", TENSION)
COMPRESSION_LENGTH = Rule(
    "compression_length", "Length for the bar in compression", clause("25.4.9.1", m9="9-21-3-8-1")
)
STRONG_BARS = Rule(
    "strong_bar_confinement", "Transverse steel around close high-strength bars", clause("25.4.2.2"), LIMIT
)
STRONG_FRAME_BARS = Rule(
    STRONG_BARS.name, "Transverse steel around high-strength bars", clause("9.7.1.4, 10.7.1.3"), LIMIT
)

SHORTEST = ByForm(Length, si=300, mks=30, us=12)

# The factors

lightweight = constant("lambda", Number, FACTORS, "Lightweight factor for development", 0.75)
top_cast = constant("psi_t", Number, FACTORS, "Casting factor, top bars", 1.3)
bottom_cast = constant("psi_t", Number, FACTORS, "Casting factor, other than top bars", 1.0)
uncoated = constant("psi_e", Number, FACTORS, "Coating factor, uncoated or galvanised bars", 1.0)
coated = constant("psi_e", Number, FACTORS, "Coating factor, epoxy-coated bars", 1.2)
coated_and_close = constant("psi_e", Number, FACTORS, "Coating factor, epoxy-coated bars", 1.5)

SMALL_BAR = by_edition(ByForm(Length, si=19.1, mks=1.91, us=0.752), m9=ByForm(Length, si=20, mks=2, us=0.787))
IS_SMALL = by_edition("<=", m9="<")
small_bar = constant("psi_s", Number, SIZE_AND_GRADE, "Size factor, small bars", 0.8)
large_bar = constant("psi_s", Number, SIZE_AND_GRADE, "Size factor, large bars", 1.0)

HAS_GRADE_FACTOR = by_edition(True, aci14=False)
# One grade has three names, such as 550 MPa, 5600 kgf/cm² and 80 ksi. These bounds take in all three.
TOP_OF_GRADE_420 = ByForm(Stress, si=420, mks=4283, us=60_916)
FOOT_OF_GRADE_550 = ByForm(Stress, si=549, mks=5598, us=79_625)
TOP_OF_GRADE_550 = ByForm(Stress, si=552, mks=5629, us=80_061)
grade_420 = constant("psi_g", Number, SIZE_AND_GRADE, "Grade factor, up to 420 MPa (Grade 60)", 1.0)
grade_550 = constant("psi_g", Number, SIZE_AND_GRADE, "Grade factor, up to 550 MPa (Grade 80)", 1.15)
grade_690 = constant("psi_g", Number, FACTORS, "Grade factor, above 550 MPa (Grade 80)", 1.3)


@equation("psi_te", Number, FACTORS)
def casting_and_coating(psi_t: float, psi_e: float) -> float:
    """Casting and coating factors together."""
    return min(psi_t * psi_e, 1.7)


@equation("c_epoxy", Length, FACTORS)
def cover_for_coating(db: float) -> float:
    """Clear cover that eases the coating factor."""
    return 3 * db


@equation("s_epoxy", Length, FACTORS)
def spacing_for_coating(db: float) -> float:
    """Clear spacing that eases the coating factor."""
    return 6 * db


# Tension, by the general formula


@equation("c_b", Length, CONFINEMENT)
def splitting_distance(cover: float, db: float, spacing: float) -> float:
    """From the bar's centre to the nearest face, or halfway to the next bar."""
    return min(cover + db / 2, 0.5 * spacing)


@equation("c_b", Length, CONFINEMENT)
def splitting_distance_alone(cover: float, db: float) -> float:
    """From the bar's centre to the nearest face."""
    return cover + db / 2


@equation("K_tr", Length, CONFINEMENT)
def transverse_index(Atr: float, s: float, n: float) -> float:
    """Index of the transverse steel."""
    return 40 * Atr / (s * n)


no_transverse_steel = constant("K_tr", Length, CONFINEMENT, "No transverse steel is counted", 0)


@equation("C", Number, CONFINEMENT)
def confinement(cb: float, Ktr: float, db: float) -> float:
    """Confinement term."""
    return min((cb + Ktr) / db, 2.5)


_DIVISOR = ByForm(RootStress, si=1.1, mks=3.5, us=40 / 3)


@equation("ell_d,calc", Length, GENERAL, k=_DIVISOR)
def general_without_grade(
    k: float, fy: float, psi_te: float, psi_s: float, lamb: float, fc: float, C: float, db: float
) -> float:
    """Length by the general formula."""
    return fy * psi_te * psi_s / (k * lamb * sqrt(fc) * C) * db


@equation("ell_d,calc", Length, GENERAL, k=_DIVISOR)
def general_by_divisor(
    k: float, fy: float, psi_te: float, psi_s: float, psi_g: float, lamb: float, fc: float, C: float, db: float
) -> float:
    """Length by the general formula."""
    return fy * psi_te * psi_s * psi_g / (k * lamb * sqrt(fc) * C) * db


@equation("ell_d,calc", Length, GENERAL, k=ByForm(RootStress**-1, si=0.9, mks=0.282, us=0.075))
def general_by_multiplier(
    k: float, fy: float, psi_te: float, psi_s: float, psi_g: float, lamb: float, fc: float, C: float, db: float
) -> float:
    """Length by the general formula."""
    return k * fy * psi_te * psi_s * psi_g / (lamb * sqrt(fc) * C) * db


general = by_edition(general_by_divisor, aci14=general_without_grade, m9=general_by_multiplier)

# Tension, by the simplified formulas


@equation("s_wide", Length, SIMPLIFIED)
def spacing_without_stirrups(db: float) -> float:
    """Clear spacing that needs no stirrups."""
    return 2 * db


def _simplified(k: float, fy: float, psi_te: float, psi_g: float, lamb: float, fc: float, db: float) -> float:
    """Length by the simplified formula."""
    return fy * psi_te * psi_g / (k * lamb * sqrt(fc)) * db


def _simplified_without_grade(k: float, fy: float, psi_te: float, lamb: float, fc: float, db: float) -> float:
    """Length by the simplified formula."""
    return fy * psi_te / (k * lamb * sqrt(fc)) * db


def _row(si: float, mks: float, us: float) -> ByEdition[Equation]:
    title, k = "Length by the simplified formula", {"k": ByForm(RootStress, si, mks, us)}
    graded, ungraded = (
        Equation(each, "ell_d,calc", Length, title, SIMPLIFIED, k) for each in (_simplified, _simplified_without_grade)
    )
    return by_edition(graded, aci14=ungraded)


# By whether cover and spacing are favourable, then by whether the bar is small.
SIMPLIFIED_LENGTHS = {
    (True, True): _row(si=2.1, mks=6.6, us=25),
    (True, False): _row(si=1.7, mks=5.3, us=20),
    (False, True): _row(si=1.4, mks=4.4, us=50 / 3),
    (False, False): _row(si=1.1, mks=3.5, us=40 / 3),
}


@equation("ell_d", Length, TENSION, shortest=SHORTEST)
def tension_floor(shortest: float, ld: float) -> float:
    """Development length in tension."""
    return max(ld, shortest)


CLOSE_STRONG_BARS = ByForm(Length, si=150, mks=15, us=6)


@equation("K_tr,min", Length, STRONG_BARS.clause)
def least_transverse_index(db: float) -> float:
    """Least index of the transverse steel."""
    return 0.5 * db


least_index_in_frame = least_transverse_index.restated(STRONG_FRAME_BARS.clause)


# Compression

ENCLOSING_TIE = by_edition(ByForm(Length, si=12.7, mks=1.27, us=0.5), m9=ByForm(Length, si=12, mks=1.2, us=0.472))
ENCLOSING_SPACING = ByForm(Length, si=100, mks=10, us=4)
enclosed = constant("psi_r", Number, COMPRESSION_FACTORS, "Confinement factor, within a spiral or close ties", 0.75)
not_enclosed = constant("psi_r", Number, COMPRESSION_FACTORS, "Confinement factor, with no spiral or close ties", 1.0)


@equation(
    "ell_dc,calc",
    Length,
    COMPRESSION,
    k=ByForm(RootStress**-1, si=0.24, mks=0.075, us=0.02),
    least=ByForm(Stress**-1, si=0.043, mks=0.0044, us=0.0003),
)
def compression(k: float, least: float, fy: float, psi_r: float, lamb: float, fc: float, db: float) -> float:
    """Length in compression by the formula."""
    return max(k * fy / (lamb * sqrt(fc)), least * fy) * psi_r * db


@equation("ell_dc", Length, COMPRESSION_LENGTH.clause, shortest=ByForm(Length, si=200, mks=20, us=8))
def compression_floor(shortest: float, ldc: float) -> float:
    """Development length in compression."""
    return max(ldc, shortest)
