"""What the beams, columns and joints of a moment frame share: the grades, and the moment of a hinge."""

from calclib.core.equation import equation
from calclib.core.units import Force, Length, Moment
from calclib.core.variation import Reference
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.materials import GRADE_420

PROBABLE = clause("18.6.5.1", m9_confirmed=True)
IRANIAN = Reference("Mabhas 9", confirmed=False)  # limits that ACI 318 does not have

# Bars above this grade take the tighter rules of Grade 550. ACI 318-14 has no such rules.
ORDINARY_GRADE = GRADE_420
HAS_HIGH_GRADE_RULES = by_edition(True, aci14=False)


@equation("a_pr", Length, PROBABLE)
def probable_block(As: float, fy: float, alpha: float, fc: float, b: float) -> float:
    """Depth of the stress block, with the steel at 1.25 `f_y`."""
    return 1.25 * As * fy / (alpha * fc * b)


@equation("M_pr", Moment, PROBABLE)
def probable_moment(As: float, fy: float, d: float, a: float) -> float:
    """Probable moment."""
    return 1.25 * As * fy * (d - a / 2)


@equation("T", Force, PROBABLE)
def probable_tension(As: float, fy: float) -> float:
    """Force in the tension steel, at 1.25 `f_y`."""
    return 1.25 * As * fy


@equation("P_lim", Force, clause("9.5.2"))
def column_load(Ag: float, fc: float) -> float:
    """Axial load above which the beam acts as a column too."""
    return Ag * fc / 10
