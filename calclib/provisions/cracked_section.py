"""A beam's section under service load: gross, cracked, and the effective stiffness between the two."""

from calclib.core.equation import LIMIT, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, Inertia, Length, Moment, Number, Stress
from calclib.core.variation import ASSUMED, GEOMETRY, STATICS, ByForm
from calclib.provisions.editions import by_edition, clause

EFFECTIVE = clause("Table 24.2.3.5", aci14="24.2.3.5")
ELASTIC_BARS = Rule("elastic_bars", "Bars stay elastic under service load", STATICS, LIMIT)
ELASTIC_TOP_BARS = Rule("elastic_top_bars", "Bars over the support stay elastic under service load", STATICS, LIMIT)
weakest_grade = constant(
    "f_y,min",
    Stress,
    ASSUMED,
    "Yield strength of the weakest deformed bars, since `f_y` is not given",
    ByForm(Stress, si=280, mks=2800, us=40_000),
)


@equation("b_e", Length, clause("Table 6.3.2.1"))
def width_within_span(be: float, bw: float, span: float, divisor: float) -> float:
    """Flange width, within what the span allows."""
    return min(be, bw + span / divisor)


@equation("n", Number, STATICS)
def modular_ratio(Es: float, Ec: float) -> float:
    """Modular ratio."""
    return Es / Ec


@equation("A_f", Area, GEOMETRY)
def overhang_area(bf: float, bw: float, hf: float) -> float:
    """Area of the overhangs."""
    return (bf - bw) * hf


@equation("y_t", Length, GEOMETRY)
def rectangle_centroid(h: float) -> float:
    """From the centroid to the tension face."""
    return h / 2


@equation("y_t", Length, GEOMETRY)
def flanged_centroid(bw: float, h: float, Af: float, hf: float) -> float:
    """From the centroid to the tension face."""
    return (bw * h**2 / 2 + Af * (h - hf / 2)) / (bw * h + Af)


@equation("I_g", Inertia, GEOMETRY)
def rectangle_inertia(b: float, h: float) -> float:
    """Gross moment of inertia."""
    return b * h**3 / 12


@equation("I_w", Inertia, GEOMETRY)
def web_inertia(bw: float, h: float, yt: float) -> float:
    """The web, about the centroid."""
    return bw * h**3 / 12 + bw * h * (yt - h / 2) ** 2


@equation("I_f", Inertia, GEOMETRY)
def overhang_inertia(Af: float, hf: float, h: float, yt: float) -> float:
    """The overhangs, about the centroid."""
    return Af * (hf**2 / 12 + (h - yt - hf / 2) ** 2)


@equation("M_cr", Moment, clause("24.2.3.5"))
def cracking_moment(fr: float, Ig: float, yt: float) -> float:
    """Cracking moment."""
    return fr * Ig / yt


@equation("A_t", Area, STATICS)
def transformed_tension(n: float, As: float) -> float:
    """Transformed area of the tension steel."""
    return n * As


@equation("A'_t", Area, STATICS)
def transformed_compression(n: float, As: float) -> float:
    """Transformed area of the compression steel, less the concrete displaced."""
    return (n - 1) * As


@equation("y_f", Length, GEOMETRY)
def overhang_depth(hf: float) -> float:
    """Depth to the centroid of the overhangs."""
    return hf / 2


@equation("c", Length, STATICS)
def neutral_axis(A: float, b: float, Q: float) -> float:
    """Depth of the neutral axis, about which the first moments balance."""
    return (sqrt(A**2 + 2 * b * Q) - A) / b


@equation("I_c", Inertia, GEOMETRY)
def compression_zone_inertia(b: float, c: float) -> float:
    """The compressed rectangle, about the neutral axis."""
    return b * c**3 / 3


@equation("I_cf", Inertia, GEOMETRY)
def cracked_overhang_inertia(Af: float, hf: float, c: float, yf: float) -> float:
    """The overhangs, about the neutral axis."""
    return Af * (hf**2 / 12 + (c - yf) ** 2)


@equation("I_s", Inertia, GEOMETRY)
def steel_inertia(At: float, depth: float, c: float) -> float:
    """The steel, about the neutral axis."""
    return At * (depth - c) ** 2


@equation("f_s,calc", Stress, STATICS)
def steel_stress(n: float, Ma: float, d: float, c: float, Icr: float) -> float:
    """Stress in the bars at a crack."""
    return n * Ma * (d - c) / Icr


# Where this holds, cracks count from two thirds of the cracking moment, for the tension that shrinkage adds.
CRACKS_EARLY = by_edition(True, aci14=False)


@equation("M_0", Moment, EFFECTIVE)
def early_cracking_moment(Mcr: float) -> float:
    """Moment from which cracks count."""
    return 2 * Mcr / 3


@equation("I_e", Inertia, EFFECTIVE)
def bischoff(M0: float, Ma: float, Ig: float, Icr: float) -> float:
    """Effective moment of inertia."""
    return Icr / (1 - (M0 / Ma) ** 2 * (1 - Icr / Ig))


@equation("I_e", Inertia, EFFECTIVE)
def branson(Mcr: float, Ma: float, Ig: float, Icr: float) -> float:
    """Effective moment of inertia."""
    return Icr + (Mcr / Ma) ** 3 * (Ig - Icr)


effective_inertia = by_edition(bischoff, aci14=branson)


@equation("I_e", Inertia, clause("24.2.3.6"))
def average_with_one_end(middle: float, end: float) -> float:
    """Average of the span and the support."""
    return (middle + end) / 2


@equation("I_e", Inertia, clause("24.2.3.6"))
def average_with_both_ends(middle: float, left: float, right: float) -> float:
    """Average of the span and the supports."""
    return middle / 2 + (left + right) / 4
