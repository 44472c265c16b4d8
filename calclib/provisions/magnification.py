"""Moment magnification: by the sway of the storey, and by the bending of the column between its ends."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.units import Force, Length, Moment, Number
from calclib.core.variation import PRACTICE, STATICS, ByForm
from calclib.provisions.editions import clause

SWAY_MAGNIFIER = clause("6.6.4.6.2")
END_MOMENTS = clause("6.6.4.6.1")
LEAST_MOMENT = clause("6.6.4.5.4")
_MAGNIFIER = clause("6.6.4.5.2")
_GRADIENT = clause("6.6.4.5.3")

# The index is one way to waive the analysis of sway. Stiff walls are another, so bracing may simply be stated.
BRACED_STOREY = Rule("braced_storey", "The storey counts as braced", clause("6.6.4.3"), DETAIL)
STABLE_STOREY = Rule("storey_stability", "Stability of the storey", SWAY_MAGNIFIER)
STABLE_INDEX = Rule("index_stability", "Stability of the storey, by its index", SWAY_MAGNIFIER)
INDEX_APPLIES = Rule("index_applies", "The stability index may be used alone", SWAY_MAGNIFIER, LIMIT)
STABLE_COLUMN = Rule("column_stability", "Stability of the column", _MAGNIFIER)
SECOND_ORDER = Rule("second_order_limit", "Limit on second-order moment", clause("6.2.5.3", aci14="6.2.6"))
SECOND_ORDER_TOP = Rule("second_order_top", "Limit on second-order moment at the top", SECOND_ORDER.clause)
SECOND_ORDER_BOTTOM = Rule("second_order_bot", "Limit on second-order moment at the bottom", SECOND_ORDER.clause)
STOREY_MARGIN = Rule("storey_margin", "Margin against buckling of the storey", PRACTICE)
REVERSED_SWAY = Rule("reversed_sway", "Sway in the other direction", END_MOMENTS)
RESTRAINING_BEAMS = Rule("restraining_beams", "Beams that restrain the column", clause("6.6.4.6.3"))

GREATEST_BRACED_INDEX = 0.05
GREATEST_BY_INDEX = 1.5
GREATEST_GROWTH = 1.4
GREATEST_SWAY_MAGNIFIER = 2.5  # as older editions had it, for gravity load alone


@equation("Q", Number, clause("6.6.4.4.1"))
def stability_index(sum_Pu: float, drift: float, Vus: float, lc: float) -> float:
    """Stability index of the storey."""
    return sum_Pu * drift / (Vus * lc)


@equation("delta_s", Number, SWAY_MAGNIFIER)
def sway_by_index(Q: float) -> float:
    """Sway magnifier, by the stability index."""
    return 1 / (1 - Q)


@equation("Sigma P_c", Force, SWAY_MAGNIFIER)
def storey_critical_load(n: float, Pc: float) -> float:
    """Critical load of the storey."""
    return n * Pc


@equation("delta_s", Number, SWAY_MAGNIFIER)
def sway_by_loads(sum_Pu: float, sum_Pc: float) -> float:
    """Sway magnifier, by the critical loads."""
    return 1 / (1 - sum_Pu / (0.75 * sum_Pc))


@equation("M", Moment, END_MOMENTS)
def end_moment(Mns: float, delta_s: float, Ms: float) -> float:
    """Magnified end moment."""
    return Mns + delta_s * Ms


@equation("M_2", Moment, STATICS)
def larger_end(top: float, bottom: float) -> float:
    """The larger end moment."""
    return max(abs(top), abs(bottom))


@equation("P_lim", Force, _MAGNIFIER)
def buckling_limit(Pc: float) -> float:
    """Load at which the magnifier has no bound."""
    return 0.75 * Pc


storey_limit = buckling_limit.restated(SWAY_MAGNIFIER, "Sigma P_lim")


@equation("M_2,min", Moment, LEAST_MOMENT, e=ByForm(Length, si=15, mks=1.5, us=0.6))
def least_moment(e: float, Pu: float, h: float) -> float:
    """Least moment of a slender column."""
    return Pu * (e + 0.03 * h)


@equation("C_m", Number, _GRADIENT)
def gradient_factor(end_ratio: float) -> float:
    """Factor for the shape of the moment diagram."""
    return 0.6 - 0.4 * end_ratio


loaded_factor = constant("C_m", Number, _GRADIENT, "Factor for a load between the ends", 1)
least_moment_factor = constant("C_m", Number, LEAST_MOMENT, "Factor for the least moment, taken as uniform", 1)


@equation("delta", Number, _MAGNIFIER)
def magnifier(Cm: float, Pu: float, Pc: float) -> float:
    """Magnifier for bending between the ends."""
    return max(Cm / (1 - Pu / (0.75 * Pc)), 1)


@equation("M_c", Moment, clause("6.6.4.5.1"))
def magnified_moment(delta: float, M2: float) -> float:
    """Magnified moment."""
    return delta * M2


@equation("M_end", Moment, STATICS)
def size_at_end(M: float) -> float:
    """Size of the magnified moment at this end."""
    return abs(M)


@equation("M_max", Moment, SECOND_ORDER.clause, growth=GREATEST_GROWTH)
def greatest_at_end(growth: float, Mns: float, Ms: float, least: float) -> float:
    """Greatest moment allowed at this end, with its two parts not left to cancel."""
    return growth * max(abs(Mns) + abs(Ms), least)


@equation("M_max", Moment, SECOND_ORDER.clause, growth=GREATEST_GROWTH)
def greatest_moment(growth: float, first_order: float) -> float:
    """Greatest moment allowed with second-order effects."""
    return growth * first_order
