"""One-way shear: the strength of the concrete and of the stirrups."""

from calclib.core.equation import Rule, constant, equation
from calclib.core.maths import cbrt, cos, sin, sqrt
from calclib.core.units import AreaPerLength, Force, Length, Moment, Number, RootStress, Stress
from calclib.core.variation import ASSUMED, ByForm
from calclib.provisions.editions import by_edition, clause

SECTION_SIZE = Rule("section_size", "Section size", clause("22.5.1.2"))
STRENGTH = Rule("shear_strength", "Shear strength", clause("9.5.1.1"))

HAS_SIZE_EFFECT = by_edition(True, aci14=False)
CIRCULAR_SECTION = clause("22.5.2.2")
CONCRETE_CAP_LIFTED = clause("22.5.3.2")

phi = constant("phi", Number, clause("Table 21.2.1"), "Strength reduction factor for shear", 0.75)
phi_shear_controlled = constant(
    "phi", Number, clause("21.2.4.1"), "Strength reduction factor, seismic member controlled by shear", 0.60
)

_SIMPLE = ByForm(RootStress, si=0.17, mks=0.53, us=2)
_WITH_RHO = ByForm(RootStress, si=0.66, mks=2.12, us=8)
_TABLE = clause("Table 22.5.5.1", aci14="22.5.5.1")


@equation("d", Length, CIRCULAR_SECTION)
def circular_depth(D: float) -> float:
    """Effective depth of a circular section."""
    return 0.8 * D


@equation("rho_w", Number, clause("2.2"))
def web_steel_ratio(As: float, bw: float, d: float) -> float:
    """Ratio of the tension steel."""
    return As / (bw * d)


least_web_steel_ratio = constant(
    "rho_w", Number, ASSUMED, "`A_s` is not given: take the least steel that a slab may have", 0.0018
)


@equation("V_c", Force, _TABLE, k=_SIMPLE)
def concrete_simple(k: float, lamb: float, fc: float, bw: float, d: float) -> float:
    """Shear carried by the concrete."""
    return k * lamb * sqrt(fc) * bw * d


# ACI 318-19 and Mabhas 9


@equation("lambda_s", Number, clause("22.5.5.1.3"), depth=ByForm(Length, si=250, mks=25, us=10))
def size_factor(depth: float, d: float) -> float:
    """Size effect factor."""
    return min(sqrt(2 / (1 + d / depth)), 1)


@equation("V_c", Force, _TABLE, k=_WITH_RHO)
def concrete_from_steel_ratio(k: float, lamb: float, rho: float, fc: float, bw: float, d: float) -> float:
    """Shear carried by the concrete, from the steel ratio."""
    return k * lamb * cbrt(rho) * sqrt(fc) * bw * d


@equation("V_c", Force, _TABLE, k=_WITH_RHO)
def concrete_with_size_effect(
    k: float, lamb_s: float, lamb: float, rho: float, fc: float, bw: float, d: float
) -> float:
    """Shear carried by the concrete, with less than the minimum stirrups."""
    return k * lamb_s * lamb * cbrt(rho) * sqrt(fc) * bw * d


@equation("v_N", Stress, clause("22.5.5.1.2"))
def axial_stress_term(Nu: float, Ag: float, fc: float) -> float:
    """Effect of the axial load, compression positive."""
    return min(Nu / (6 * Ag), 0.05 * fc)


@equation("V_c", Force, _TABLE)
def concrete_with_axial_load(Vc: float, vN: float, bw: float, d: float) -> float:
    """Shear carried by the concrete under axial load, never negative."""
    return max(Vc + vN * bw * d, 0)


@equation("V_c,max", Force, clause("22.5.5.1.1"), k=ByForm(RootStress, si=0.42, mks=1.33, us=5))
def concrete_limit(k: float, lamb: float, fc: float, bw: float, d: float) -> float:
    """Upper limit on the concrete's share."""
    return k * lamb * sqrt(fc) * bw * d


# ACI 318-14


@equation("V_c", Force, clause("22.5.6.1"), k=_SIMPLE, stress=ByForm(Stress, si=14, mks=140, us=2000))
def concrete_in_compression(
    k: float, stress: float, Nu: float, Ag: float, lamb: float, fc: float, bw: float, d: float
) -> float:
    """Shear carried by the concrete under axial compression."""
    return k * (1 + Nu / (stress * Ag)) * lamb * sqrt(fc) * bw * d


@equation("V_c", Force, clause("22.5.7.1"), k=_SIMPLE, stress=ByForm(Stress, si=3.5, mks=35, us=500))
def concrete_in_tension(
    k: float, stress: float, Nu: float, Ag: float, lamb: float, fc: float, bw: float, d: float
) -> float:
    """Shear carried by the concrete under axial tension, never negative."""
    return max(k * (1 + Nu / (stress * Ag)) * lamb * sqrt(fc) * bw * d, 0)


_DETAILED = clause("Table 22.5.5.1")
_DETAILED_COMPRESSION = clause("Table 22.5.6.1")
_DETAILED_LIMIT = ByForm(RootStress, si=0.29, mks=0.93, us=3.5)


@equation("V_u d/M_u", Number, _DETAILED_COMPRESSION)
def shear_to_moment(Vu: float, d: float, Mu: float) -> float:
    """Ratio of shear to moment."""
    return Vu * d / Mu


@equation("V_u d/M_u", Number, _DETAILED)
def shear_to_moment_capped(Vu: float, d: float, Mu: float) -> float:
    """Ratio of shear to moment, at most 1."""
    return min(Vu * d / Mu, 1)


shear_to_no_moment = constant("V_u d/M_u", Number, _DETAILED, "With no moment, the ratio takes its limit", 1)


@equation(
    "V_c",
    Force,
    _DETAILED,
    k=ByForm(RootStress, si=0.16, mks=0.5, us=1.9),
    stress=ByForm(Stress, si=17, mks=176, us=2500),
)
def concrete_detailed(
    k: float, stress: float, lamb: float, fc: float, rho: float, ratio: float, bw: float, d: float
) -> float:
    """Shear carried by the concrete, by the detailed method."""
    return (k * lamb * sqrt(fc) + stress * rho * ratio) * bw * d


concrete_detailed_in_compression = concrete_detailed.restated(_DETAILED_COMPRESSION)


@equation("V_c,max", Force, _DETAILED, k=_DETAILED_LIMIT)
def detailed_limit(k: float, lamb: float, fc: float, bw: float, d: float) -> float:
    """Upper limit on the concrete's share."""
    return k * lamb * sqrt(fc) * bw * d


@equation("M_m", Moment, _DETAILED_COMPRESSION)
def moment_less_axial(Mu: float, Nu: float, h: float, d: float) -> float:
    """Moment, less the relief from the axial compression."""
    return Mu - Nu * (4 * h - d) / 8


@equation(
    "V_c,max",
    Force,
    _DETAILED_COMPRESSION,
    k=_DETAILED_LIMIT,
    stress=ByForm(Stress, si=3.5, mks=35, us=500),
)
def detailed_limit_in_compression(
    k: float, stress: float, lamb: float, fc: float, bw: float, d: float, Nu: float, Ag: float
) -> float:
    """Upper limit on the concrete's share under axial compression."""
    return k * lamb * sqrt(fc) * bw * d * sqrt(1 + Nu / (stress * Ag))


# All editions


@equation("phi V_c", Force, clause("9.5.1.1"))
def concrete_design_strength(phi: float, Vc: float) -> float:
    """Design strength of the concrete."""
    return phi * Vc


@equation("phi V_n,max", Force, SECTION_SIZE.clause, k=ByForm(RootStress, si=0.66, mks=2.2, us=8))
def section_limit(k: float, phi: float, Vc: float, fc: float, bw: float, d: float) -> float:
    """Greatest shear that the web can take."""
    return phi * (Vc + k * sqrt(fc) * bw * d)


_VERTICAL = clause("22.5.8.5.3", aci14="22.5.10.5.3")
_INCLINED = clause("22.5.8.5.4", aci14="22.5.10.5.4")


@equation("V_s,req", Force, clause("22.5.8.1", aci14="22.5.10.1"))
def stirrup_demand(Vu: float, phi: float, Vc: float) -> float:
    """Shear left for the stirrups."""
    return max(Vu / phi - Vc, 0)


@equation("(A_v/s)_calc", AreaPerLength, _VERTICAL)
def vertical_stirrups_needed(Vs: float, fyt: float, d: float) -> float:
    """Stirrups needed for strength."""
    return Vs / (fyt * d)


@equation("(A_v/s)_calc", AreaPerLength, _INCLINED)
def inclined_stirrups_needed(Vs: float, fyt: float, d: float, alpha: float) -> float:
    """Inclined stirrups needed for strength."""
    return Vs / (fyt * d * (sin(alpha) + cos(alpha)))


@equation("V_s", Force, _VERTICAL)
def vertical_stirrup_strength(Av: float, fyt: float, d: float, s: float) -> float:
    """Shear carried by the stirrups."""
    return Av * fyt * d / s


@equation("V_s", Force, _INCLINED)
def inclined_stirrup_strength(Av: float, fyt: float, alpha: float, d: float, s: float) -> float:
    """Shear carried by the inclined stirrups."""
    return Av * fyt * (sin(alpha) + cos(alpha)) * d / s


@equation("phi V_n", Force, clause("22.5.1.1"))
def design_strength(phi: float, Vc: float, Vs: float, limit: float) -> float:
    """Design shear strength."""
    return min(phi * (Vc + Vs), limit)
