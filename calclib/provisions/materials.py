"""Limits on the strengths of concrete and steel."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.units import RootStress, Stress
from calclib.core.variation import ByForm
from calclib.provisions.editions import UNNUMBERED, by_edition, clause

CONCRETE_STRENGTH = Rule(
    "concrete_strength", "Concrete strength within the code's range", clause("19.2.1.1", m9=UNNUMBERED), LIMIT
)
DEFORMED_BARS = Rule("deformed_bars", "Deformed bars", clause("20.2.1.1"), LIMIT)
LEAST_FC = by_edition(ByForm(Stress, si=17, mks=175, us=2500), m9=ByForm(Stress, si=20, mks=204, us=2900))
LIMITS_FC_ABOVE = by_edition(False, m9=True)
GREATEST_FC = ByForm(Stress, si=70, mks=714, us=10150)

steel_modulus = constant(
    "E_s",
    Stress,
    clause("20.2.2.2"),
    "Modulus of elasticity of the steel",
    ByForm(Stress, si=200_000, mks=2_040_000, us=29_000_000),
)

YIELD_CAPS = clause("Table 20.2.2.4(a)", aci14="Table 20.2.2.4a")
GRADE_420 = ByForm(Stress, si=420, mks=4200, us=60_000)
GRADE_550 = ByForm(Stress, si=550, mks=5600, us=80_000)
GRADE_690 = ByForm(Stress, si=690, mks=7000, us=100_000)

flexural_yield_cap = constant(
    "f_y,max",
    Stress,
    clause("Table 20.2.2.4(a)", aci14="Table 20.2.2.4a", m9=UNNUMBERED),
    "Greatest yield strength counted in flexure and axial load",
    by_edition(GRADE_690, aci14=GRADE_550, m9=GRADE_550),
)

shear_yield_cap = constant(
    "f_yt,max",
    Stress,
    YIELD_CAPS,
    "Greatest yield strength counted in shear and torsion",
    GRADE_420,
)


@equation("f'_c,max", Stress, clause("22.5.3.1"), root=ByForm(RootStress, si=8.3, mks=27, us=100))
def shear_concrete_cap(root: float) -> float:
    """Greatest concrete strength counted under the square root."""
    return root**2
