"""The size, the longitudinal steel and the moments of a beam in a special or intermediate moment frame."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.units import Area, Force, Length, Moment, Span
from calclib.core.variation import GEOMETRY, STATICS, ByForm, Reference
from calclib.provisions import column_strength
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.frames import IRANIAN
from calclib.provisions.section import EQUILIBRIUM, STRESS_BLOCK

_SIZE = clause("18.6.2.1", m9="9-20-6-2-1-1", m9_confirmed=True)
_STEEL = clause("18.6.3.1", m9_confirmed=True)
_MOMENTS = clause("18.6.3.2", m9_confirmed=True)
_NARROWEST = ByForm(Length, si=250, mks=25, us=10)

SPAN = Rule("clear_span", "Least clear span", _SIZE, DETAIL)
LEAST_WIDTH = Rule("least_width", "Least width", _SIZE, DETAIL)
GREATEST_WIDTH = Rule("greatest_width", "Greatest width", _SIZE, DETAIL)
WIDTH_MEETS_BOTH = by_edition(False, m9=True)

LIMITS_INTERMEDIATE_SIZE = by_edition(False, m9=True)
INTERMEDIATE_SPAN = SPAN._replace(clause=IRANIAN)
INTERMEDIATE_LEAST_WIDTH = LEAST_WIDTH._replace(clause=IRANIAN)
INTERMEDIATE_GREATEST_WIDTH = GREATEST_WIDTH._replace(clause=IRANIAN)
INTERMEDIATE_OFFSET = Rule("offset", "Offset of the beam from the column", IRANIAN, DETAIL)


@equation("ell_n,min", Span, _SIZE)
def least_span(d: float) -> float:
    """Least clear span."""
    return 4 * d


@equation("b_w,min", Length, _SIZE, least=_NARROWEST)
def width_by_either(least: float, h: float) -> float:
    """Least width."""
    return min(0.3 * h, least)


@equation("b_w,min", Length, _SIZE, least=_NARROWEST)
def width_by_both(least: float, h: float) -> float:
    """Least width."""
    return max(0.3 * h, least)


@equation("b_w,max", Length, _SIZE)
def greatest_width(c2: float, c1: float, offset: float) -> float:
    """Greatest width."""
    return c2 + 2 * (min(c2, 0.75 * c1) - offset)


intermediate_span = least_span.restated(IRANIAN)


@equation("b_w,min", Length, IRANIAN, least=_NARROWEST)
def intermediate_least_width(least: float, h: float) -> float:
    """Least width."""
    return max(h / 4, least)


@equation("b_w,max", Length, IRANIAN)
def intermediate_greatest_width(c2: float, h: float, c1: float, offset: float) -> float:
    """Greatest width."""
    return c2 + 2 * (min(0.75 * h, c1 / 4) - offset)


@equation("e_max", Length, IRANIAN)
def greatest_offset(c2: float) -> float:
    """Greatest offset."""
    return c2 / 4


MOST_STEEL = Rule("maximum_steel", "Greatest steel at a face", _STEEL, LIMIT)
TWO_BARS = Rule("continuous_bars", "Two continuous bars, top and bottom", _STEEL, DETAIL)
INTERMEDIATE_TWO_BARS = TWO_BARS._replace(clause=clause("18.4.2.1"))
CONTINUOUS_BOTTOM = Rule("continuous_bottom", "Share of the bottom steel that is continuous", clause("18.4.2.1"), LIMIT)
CONTINUOUS_SIZE = Rule("continuous_bar_size", "Size of the continuous bars", Reference("Mabhas 9"), DETAIL)
LIMITS_CONTINUOUS_SIZE = by_edition(False, m9=True)
THINNEST_CONTINUOUS = ByForm(Length, si=12, mks=1.2, us=0.472)


@equation("A_s,max", Area, _STEEL)
def most_steel(bw: float, d: float) -> float:
    """Greatest steel at a face."""
    return 0.025 * bw * d


@equation("A_s,max", Area, _STEEL)
def most_high_grade_steel(bw: float, d: float) -> float:
    """Greatest steel at a face."""
    return 0.02 * bw * d


@equation("A_s,run", Area, CONTINUOUS_BOTTOM.clause)
def continuous_bottom(As: float) -> float:
    """Least continuous bottom steel."""
    return As / 4


AT_FACE = Rule("positive_at_face", "Positive strength at the face", _MOMENTS, LIMIT)
ANYWHERE = Rule("strength_anywhere", "Least strength at any section", _MOMENTS, LIMIT)
INTERMEDIATE_AT_FACE = AT_FACE._replace(clause=clause("18.4.2.2"))
INTERMEDIATE_ANYWHERE = ANYWHERE._replace(clause=clause("18.4.2.2"))


@equation("M_n,face", Moment, _MOMENTS)
def half(Mn: float) -> float:
    """Least positive strength at the face."""
    return Mn / 2


@equation("M_n,face", Moment, INTERMEDIATE_AT_FACE.clause)
def third(Mn: float) -> float:
    """Least positive strength at the face."""
    return Mn / 3


@equation("M_n,any", Moment, _MOMENTS)
def quarter(Mn: float) -> float:
    """Least strength at any section."""
    return Mn / 4


@equation("M_n,any", Moment, INTERMEDIATE_ANYWHERE.clause)
def fifth(Mn: float) -> float:
    """Least strength at any section."""
    return Mn / 5


@equation("M_lim", Moment, STATICS)
def moment_bound(phi: float, As: float, fy: float, d: float) -> float:
    """More than this steel can give, whatever else the section holds."""
    return phi * As * fy * d


AXIAL_COMPRESSION = Rule("axial_compression", "Greatest axial load", column_strength.AXIAL_CAP)
AXIAL_TENSION = Rule("axial_tension", "Axial tension", column_strength.tensile_strength.clause)


@equation("a", Length, STRESS_BLOCK)
def block_within(beta1: float, c: float, h: float) -> float:
    """Depth of the stress block."""
    return min(beta1 * c, h)


@equation("C_net", Force, EQUILIBRIUM)
def left_for_concrete(Pu: float, phi: float, T: float, Cs: float) -> float:
    """Force that the axial load and the steel leave for the concrete."""
    return Pu / phi + T - Cs


@equation("M_n", Moment, STATICS)
def moment_with_axial_load(T: float, Cs: float, d: float, h: float, Cc: float, a: float) -> float:
    """Nominal moment, about the middle of the depth."""
    return (T + Cs) * (d - h / 2) + Cc * (h - a) / 2


@equation("d'", Length, GEOMETRY)
def compression_depth(h: float, d: float) -> float:
    """Depth of the compression steel."""
    return h - d


@equation("C_s", Force, EQUILIBRIUM)
def most_in_compression_steel(
    As: float, fy: float, C: float, alpha: float, fc: float, b: float, h: float, d: float
) -> float:
    """Most that the compression steel can take, once the concrete above it is used."""
    return min(As * fy, max(C - alpha * fc * b * (h - d), 0))


@equation("a", Length, EQUILIBRIUM)
def block_for_force(Cc: float, alpha: float, fc: float, b: float) -> float:
    """Depth of the stress block."""
    return Cc / (alpha * fc * b)


@equation("a_peak", Length, STATICS)
def block_of_greatest_moment(h: float) -> float:
    """Depth of the stress block that gives the greatest moment."""
    return h / 2


@equation("M_pr", Moment, STATICS)
def moment_about_middle(F: float, d: float, h: float, Cc: float, a: float) -> float:
    """Moment of the hinge, about the middle of the depth."""
    return F * (d - h / 2) + Cc * (h - a) / 2
