"""The steel, and the size, that a moment needs."""

from calclib.core.equation import constant, equation
from calclib.core.maths import cbrt, ceil, sqrt
from calclib.core.units import Area, Length, Moment, Number, Stress, Volume
from calclib.core.variation import ASSUMED, CHOSEN, GEOMETRY, STATICS, ByForm
from calclib.provisions.flexure import NOMINAL, STRENGTH
from calclib.provisions.section import EQUILIBRIUM, STRAIN_CLASS

EDGE = ByForm(Length, si=65, mks=6.5, us=2.5)
usual_compression_depth = constant("d'", Length, ASSUMED, "Depth of the compression steel", EDGE)


@equation("d", Length, ASSUMED, half_bar=ByForm(Length, si=15, mks=1.5, us=0.625))
def usual_depth(half_bar: float, h: float, cover: float, stirrup: float) -> float:
    """Effective depth, for one layer of bars."""
    return h - cover - stirrup - half_bar


@equation("M_n,req", Moment, STRENGTH.clause)
def moment_needed(Mu: float, phi: float) -> float:
    """Nominal moment needed."""
    return Mu / phi


@equation("M_n", Moment, NOMINAL)
def block_moment(C: float, d: float, a: float) -> float:
    """Moment of the block about the tension steel."""
    return C * (d - a / 2)


@equation("M_n", Moment, STATICS)
def moment_left(whole: float, part: float) -> float:
    """The moment that is left."""
    return whole - part


@equation("R_n", Stress, NOMINAL)
def resistance_needed(Mn: float, b: float, d: float) -> float:
    """Coefficient of resistance."""
    return Mn / (b * d**2)


@equation("rho", Number, NOMINAL)
def steel_ratio_needed(alpha: float, fc: float, fy: float, Rn: float) -> float:
    """Steel ratio."""
    return alpha * fc / fy * (1 - sqrt(1 - 2 * Rn / (alpha * fc)))


@equation("A_s,calc", Area, GEOMETRY)
def steel_from_ratio(rho: float, b: float, d: float) -> float:
    """Tension steel for strength."""
    return rho * b * d


@equation("A_s", Area, EQUILIBRIUM)
def steel_for_force(C: float, fy: float) -> float:
    """Tension steel that balances it."""
    return C / fy


@equation("A_s,b", Area, STATICS)
def steel_for_couple(Mn2: float, fy: float, d: float, d_comp: float) -> float:
    """Tension steel of the second couple."""
    return Mn2 / (fy * (d - d_comp))


@equation("f'_s,net", Stress, EQUILIBRIUM)
def net_stress(fs: float, alpha: float, fc: float) -> float:
    """Its stress, less that of the concrete it displaces."""
    return fs - alpha * fc


@equation("A'_s,req", Area, EQUILIBRIUM)
def compression_steel(As2: float, fy: float, fs: float) -> float:
    """Compression steel required."""
    return As2 * fy / fs


@equation("rho_max", Number, STRAIN_CLASS)
def greatest_ratio(alpha: float, beta1: float, fc: float, fy: float, eps_cu: float, eps_tc: float) -> float:
    """Greatest steel ratio of a tension-controlled rectangle."""
    return alpha * beta1 * fc / fy * eps_cu / (eps_cu + eps_tc)


@equation("rho", Number, CHOSEN)
def economical_ratio(rho_max: float) -> float:
    """Steel ratio to size for."""
    return rho_max / 2


@equation("R_n", Stress, NOMINAL)
def resistance(rho: float, fy: float, alpha: float, fc: float) -> float:
    """Coefficient of resistance at that ratio."""
    return rho * fy * (1 - rho * fy / (2 * alpha * fc))


@equation("b d^2", Volume, NOMINAL)
def size_needed(Mu: float, phi: float, Rn: float) -> float:
    """Size needed."""
    return Mu / (phi * Rn)


@equation("d", Length, GEOMETRY)
def depth_for_proportion(proportion: float, bd2: float) -> float:
    """Effective depth."""
    return cbrt(proportion * bd2)


@equation("b", Length, GEOMETRY)
def width_for_proportion(d: float, proportion: float) -> float:
    """Width."""
    return d / proportion


SIZE_STEP = ByForm(Length, si=50, mks=5, us=2)


@equation("b_w", Length, CHOSEN, step=SIZE_STEP, least=ByForm(Length, si=200, mks=20, us=8))
def practical_width(step: float, least: float, b: float) -> float:
    """Width, rounded up, and enough for two bars."""
    return max(ceil(b / step) * step, least)


@equation("h_req", Length, GEOMETRY)
def overall_depth(d: float, edge: float) -> float:
    """Overall depth for strength."""
    return d + edge


@equation("h", Length, CHOSEN, step=SIZE_STEP, least=ByForm(Length, si=250, mks=25, us=10))
def practical_depth(step: float, least: float, h: float) -> float:
    """Overall depth, rounded up."""
    return max(ceil(h / step) * step, least)


@equation("d", Length, GEOMETRY)
def effective_depth(h: float, edge: float) -> float:
    """Effective depth at that size."""
    return h - edge
