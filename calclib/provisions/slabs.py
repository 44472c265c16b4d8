"""The least steel, and the spacing of the bars, in slabs and in the footings and walls that are designed as slabs."""

from typing import NamedTuple

from calclib.core.equation import DETAIL, LIMIT, Equation, Rule, constant, equation
from calclib.core.units import Area, Length, Moment, Number
from calclib.core.variation import GEOMETRY, STATICS, ByForm
from calclib.provisions import flexure, flexure_design, shear
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.materials import GRADE_420

_SHRINKAGE = clause("24.4.3.2", aci14="Table 24.4.3.2")
_ONE_WAY_MINIMUM = clause("7.6.1.1", aci14="Table 7.6.1.1")
_TWO_WAY_MINIMUM = clause("8.6.1.1", aci14="Table 8.6.1.1")
_ONE_WAY_SPACING = clause("7.7.2.3")
_TWO_WAY_SPACING = clause("8.7.2.2")

RATIO_DEPENDS_ON_GRADE = by_edition(False, aci14=True)
WIDEST = ByForm(Length, si=450, mks=45, us=18)

least_ratio = constant("rho_min", Number, _SHRINKAGE, "Least steel over the gross area", 0.0018)
least_ratio_of_low_grade = constant("rho_min", Number, _SHRINKAGE, "Least steel over the gross area", 0.0020)


@equation("rho_min", Number, _SHRINKAGE, grade=GRADE_420)
def least_ratio_of_high_grade(grade: float, fy: float) -> float:
    """Least steel over the gross area."""
    return max(0.0018 * grade / fy, 0.0014)


@equation("A_s,min", Area, _ONE_WAY_MINIMUM)
def minimum_steel(rho_min: float, b: float, h: float) -> float:
    """Minimum steel, on the gross area."""
    return rho_min * b * h


two_way_minimum_steel = minimum_steel.restated(_TWO_WAY_MINIMUM)


@equation("s_max", Length, _ONE_WAY_SPACING, widest=WIDEST)
def one_way_spacing(widest: float, h: float) -> float:
    """Greatest spacing of the bars."""
    return min(3 * h, widest)


@equation("s_max", Length, _TWO_WAY_SPACING, widest=WIDEST)
def two_way_spacing(widest: float, h: float) -> float:
    """Greatest spacing of the bars, at a critical section."""
    return min(2 * h, widest)


@equation("A_s,prov", Area, GEOMETRY)
def steel_at_spacing(Ab: float, b: float, s: float) -> float:
    """Steel that these bars give in the width."""
    return Ab * b / s


@equation("phi M_n,max", Moment, STATICS)
def moment_at_best(phi: float, As: float, fy: float, d: float) -> float:
    """More than these bars can carry: the whole depth is taken as their arm."""
    return phi * As * fy * d


class Provisions(NamedTuple):
    """What differs between the chapters on one-way and on two-way slabs."""

    minimum_steel: Equation
    greatest_spacing: Equation
    moment_needed: Equation
    design_moment: Equation
    design_shear: Equation
    least_strain: Equation
    depth: Rule
    strength: Rule
    strain: Rule
    minimum: Rule
    spacing: Rule
    shear: Rule


def _chapter(minimum: Equation, spacing: Equation, strength: str, strain: str) -> Provisions:
    return Provisions(
        minimum,
        spacing,
        flexure_design.moment_needed.restated(clause(strength)),
        flexure.design_moment.restated(clause(strength)),
        shear.concrete_design_strength.restated(clause(strength)),
        constant("eps_t,min", Number, clause(strain), "Least strain that a slab may have", 0.004),
        Rule("flexural_depth", "Deep enough for the moment", clause(strain)),
        Rule("flexural_strength", "Flexural strength", clause(strength)),
        Rule("strain_limit", "Least strain in the tension steel", clause(strain), LIMIT),
        Rule("minimum_steel", "Minimum tension steel", minimum.clause, LIMIT),
        Rule("bar_spacing", "Greatest spacing of the bars", spacing.clause, DETAIL),
        shear.STRENGTH._replace(clause=clause(strength)),
    )


ONE_WAY = _chapter(minimum_steel, one_way_spacing, strength="7.5.1.1", strain="7.3.3.1")
TWO_WAY = _chapter(two_way_minimum_steel, two_way_spacing, strength="8.5.1.1", strain="8.3.3.1")
