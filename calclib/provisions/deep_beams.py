"""Deep beams: their limits, their web steel, and the statics and geometry of the arch inside them."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.maths import ceil, pi, sqrt
from calclib.core.units import Area, Force, Length, Moment, Number, RootStress, Span, Stress
from calclib.core.variation import ASSUMED, CHOSEN, GEOMETRY, PRACTICE, STATICS, ByForm
from calclib.provisions import strut_and_tie
from calclib.provisions.editions import clause

DEFINITION = clause("9.9.1.1")
SHEAR_LIMIT = Rule("section_size", "Section size", clause("9.9.2.1"))
BRACING = Rule("lateral_support", "Lateral support", clause("9.2.3.1"), LIMIT)


@equation("ell_n", Span, GEOMETRY)
def clear_span(span: float, lb: float) -> float:
    """Clear span."""
    return span - lb


@equation("ell_n,max", Span, DEFINITION)
def longest_span(h: float) -> float:
    """Longest clear span of a beam that is deep throughout."""
    return 4 * h


@equation("a_v", Span, GEOMETRY)
def nearest_load(first: float, span: float, last: float, lb: float) -> float:
    """From the face of a support to the nearest load."""
    return min(first, span - last) - lb / 2


@equation("a_v,max", Span, DEFINITION)
def farthest_load(h: float) -> float:
    """Farthest that a load may be and still make the beam deep."""
    return 2 * h


@equation("ell_u,max", Span, BRACING.clause)
def unbraced_length(bw: float) -> float:
    """Greatest spacing of the lateral supports."""
    return 50 * bw


@equation("phi V_n,max", Force, SHEAR_LIMIT.clause, k=ByForm(RootStress, si=0.83, mks=2.65, us=10))
def shear_limit(k: float, phi: float, fc: float, bw: float, d: float) -> float:
    """Greatest shear that a deep beam may carry."""
    return phi * k * sqrt(fc) * bw * d


# Loads


@equation("ell_o", Length, ASSUMED)
def flush_end(lb: float) -> float:
    """The beam is taken to end at the outer edge of each support."""
    return lb / 2


@equation("W_u", Force, clause("Table 5.3.1"))
def own_weight(factor: float, gamma: float, bw: float, h: float, span: float, overhang: float) -> float:
    """Factored weight of the beam."""
    return factor * gamma * bw * h * (span + 2 * overhang)


@equation("G_u", Force, PRACTICE)
def weight_at_one(W: float, span: float, a: float) -> float:
    """Weight put at the load: all of it, and enough to give its moment at midspan."""
    return W * max(1, span**2 / (8 * a * (span - a)))


@equation("a_w", Span, STATICS)
def arm_of_two(a1: float, span: float, a2: float) -> float:
    """The lesser moment under two equal loads, per unit of load."""
    return min(a1 * (2 * span - a1 - a2), (span - a2) * (a1 + a2)) / span


@equation("G_u", Force, PRACTICE)
def weight_at_two(W: float, span: float, arm: float) -> float:
    """Weight put at each load: half of it, and enough to give its moment at midspan."""
    return W * max(0.5, span / (8 * arm))


@equation("V_B", Force, STATICS)
def reaction_of_one(P: float, a: float, span: float) -> float:
    """Shear at the right support."""
    return P * a / span


@equation("V_B", Force, STATICS)
def reaction_of_two(P1: float, a1: float, P2: float, a2: float, span: float) -> float:
    """Shear at the right support."""
    return (P1 * a1 + P2 * a2) / span


@equation("M_2", Moment, STATICS)
def moment_from_right(V: float, span: float, a: float) -> float:
    """Moment under the second load."""
    return V * (span - a)


# The arch

DEPTH = Rule("arch_depth", "Deep enough for the moment", clause("23.3.1"))
DEPTH_STEP = ByForm(Length, si=10, mks=1, us=0.5)


@equation("d", Length, ASSUMED)
def usual_depth(h: float) -> float:
    """Effective depth."""
    return 0.9 * h


@equation("w_t", Length, GEOMETRY)
def tie_width(h: float, d: float) -> float:
    """Width of the tie, which is centred on its bars."""
    return 2 * (h - d)


@equation("f_p", Stress, STATICS)
def plate_stress(P: float, phi: float, lp: float, b: float) -> float:
    """Strength that the loaded plate needs."""
    return P / (phi * lp * b)


@equation("f_h", Stress, STATICS)
def thrust_stress(fce: float, V: float, d: float, M: float, fp: float) -> float:
    """Stress that the steepest strut leaves for the thrust."""
    # A strut at slope t has (1 + t²)/f = t²/fp + 1/fh, and no strut is steeper than V·d/M.
    return fce / (1 + (V * d / M) ** 2 * (1 - fce / fp))


@equation("phi M_max", Moment, STATICS)
def greatest_moment(phi: float, fce: float, b: float, d: float) -> float:
    """Moment at which the top node would reach the tie."""
    return phi * fce * b * d**2 / 2


@equation("w_n,req", Length, STATICS)
def node_depth(d: float, M: float, phi: float, fce: float, b: float) -> float:
    """Depth that the top node needs."""
    return d - sqrt(d**2 - 2 * M / (phi * fce * b))


@equation("phi M_n", Moment, STATICS)
def node_moment(phi: float, fce: float, b: float, wn: float, d: float) -> float:
    """Moment of its thrust about the tie."""
    return phi * fce * b * wn * (d - wn / 2)


@equation("w_n", Length, CHOSEN)
def practical_depth(step: float, wn: float) -> float:
    """Depth of the top node, rounded up."""
    return ceil(wn / step) * step


@equation("z", Length, GEOMETRY)
def lever_arm(d: float, wn: float) -> float:
    """Height of the top node above the tie."""
    return d - wn / 2


@equation("T_u", Force, STATICS)
def thrust(M: float, z: float) -> float:
    """Force in the tie, and thrust of the arch."""
    return M / z


@equation("z_low", Length, STATICS)
def lower_height(M: float, T: float) -> float:
    """Height of the other node, which has the same thrust."""
    return M / T


@equation("t", Number, GEOMETRY)
def slope(high: float, low: float, right: float, left: float) -> float:
    """Slope of a strut."""
    return (high - low) / (right - left)


@equation("w", Length, GEOMETRY)
def inner_width(wn: float, t: float) -> float:
    """Width of the inner strut, on a square face as deep as the top node."""
    return wn * sqrt(1 + t**2)


@equation("w", Length, GEOMETRY)
def outer_width(lp: float, wn: float, inner: float, outer: float) -> float:
    """Width of the outer strut, which spans that face and the load's."""
    return ((lp + wn * inner) * outer + wn) / sqrt(1 + outer**2)


# Web steel

_AMOUNT, _SPACING = clause("9.9.3.1"), clause("9.9.4.3")
VERTICAL_STEEL = Rule("vertical_steel", "Least vertical web steel", _AMOUNT, LIMIT)
HORIZONTAL_STEEL = Rule("horizontal_steel", "Least horizontal web steel", _AMOUNT, LIMIT)
VERTICAL_SPACING = Rule("vertical_spacing", "Spacing of the vertical bars", _SPACING, DETAIL)
HORIZONTAL_SPACING = Rule("horizontal_spacing", "Spacing of the horizontal bars", _SPACING, DETAIL)
WEB_FITS = Rule("web_bars_fit", "Web bars that can be placed", CHOSEN, DETAIL)


@equation("A_min", Area, _AMOUNT)
def least_web_steel(bw: float, s: float) -> float:
    """Least web steel at this spacing."""
    return 0.0025 * bw * s


@equation("s_req", Length, _AMOUNT)
def web_spacing_needed(A: float, bw: float, s_max: float) -> float:
    """Greatest spacing of these bars."""
    return min(A / (0.0025 * bw), s_max)


@equation("s_req", Length, strut_and_tie.DISTRIBUTED.clause)
def dense_web_spacing(A: float, bw: float, s_max: float) -> float:
    """Greatest spacing at which these bars reinforce a strut of any slope."""
    return min(A / (0.003 * bw), s_max)


@equation("s_max", Length, _SPACING, cap=ByForm(Length, si=300, mks=30, us=12))
def web_spacing(cap: float, d: float) -> float:
    """Greatest spacing of the web bars."""
    return min(d / 5, cap)


@equation("d_v", Length, ASSUMED)
def leg_diameter(Av: float) -> float:
    """Diameter of the vertical bars, taken as two legs."""
    return sqrt(2 * Av / pi)
