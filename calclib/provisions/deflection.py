"""Long-term deflection, the limits on deflection, and the crack control that goes with them."""

from calclib.core.equation import DETAIL, Rule, equation
from calclib.core.units import Length, Number
from calclib.core.variation import STATICS
from calclib.provisions.beams import CRACK_CONTROL
from calclib.provisions.editions import clause

LIMITS = clause("Table 24.2.2")
LIVE = Rule("live_deflection", "Immediate deflection under live load", LIMITS)
AFTER_ATTACHMENT = Rule("deflection_after_attachment", "Deflection after nonstructural elements are attached", LIMITS)
LIVE_PATTERN = Rule("live_pattern", "Live load in the pattern that bends this span most", STATICS)
LIVE_DIVISOR = {"floor": 360, "roof": 180}
ATTACHED_DIVISOR = {"fragile": 480, "tolerant": 240}

TIME_FACTOR_TABLE = clause("Table 24.2.4.1.3")
FINAL_DEFLECTION = Rule("final_deflection", "Deflection after five years or more", LIMITS)
TIME_FACTOR = {"3": 1.0, "6": 1.2, "12": 1.4, "60": 2.0}  # by months under load
FOR_GOOD = "60"

TOP_CRACK_CONTROL = Rule(
    "crack_spacing_top", "Bar spacing for crack control over the support", CRACK_CONTROL.clause, DETAIL
)
SINGLE_BAR = clause("24.3.3")
FLANGE_BARS = Rule("flange_bars", "Bars spread into a flange in tension", clause("24.3.4"), DETAIL)
SKIN_BARS = Rule("skin_bars", "Skin bars on the side faces", clause("9.7.2.3"), DETAIL)


@equation("Delta_L", Length, STATICS)
def live_deflection(total: float, dead: float) -> float:
    """Immediate deflection under live load."""
    return total - dead


@equation("rho'", Number, clause("24.2.4.1.2"))
def compression_ratio(As: float, b: float, d: float) -> float:
    """Ratio of compression steel."""
    return As / (b * d)


@equation("lambda_long", Number, clause("24.2.4.1.1"))
def long_term_factor(xi: float, rho: float) -> float:
    """Factor for creep and shrinkage."""
    return xi / (1 + 50 * rho)


@equation("Delta_long", Length, clause("24.2.4.1.1"))
def long_term_deflection(factor: float, sustained: float) -> float:
    """Deflection added by creep and shrinkage."""
    return factor * sustained


@equation("Delta_max", Length, LIMITS)
def deflection_limit(span: float, divisor: float) -> float:
    """Greatest deflection allowed."""
    return span / divisor
