"""The one-way shear that the concrete carries."""

from typing import NamedTuple

from calclib.core.calc import Calc, holds
from calclib.core.equation import Equation
from calclib.core.errors import refusal
from calclib.core.symbols import with_index
from calclib.core.units import Moment
from calclib.core.value import Value
from calclib.provisions import shear


class Axial(NamedTuple):
    Nu: Value
    Ag: Value
    h: Value


class Web(NamedTuple):
    """A section as one-way shear sees it."""

    bw: Value
    d: Value
    fc: Value  # as given
    fc_capped: Value  # under the square root, where the cap applies
    lamb: Value
    As: Value | None = None
    axial: Axial | None = None


class Detailed(NamedTuple):
    """Asks for the detailed method, which needs `Web.As`. Only ACI 318-14 uses the loads."""

    Vu: Value | None
    Mu: Value | None


def refuse_impossible(web: Web) -> None:
    """Steel or an axial load that no member has. Either would raise Vc, and is most likely in the wrong unit."""
    if web.As is not None and web.As > 0.1 * web.bw * web.d:
        raise refusal("As", "This is over 10 % of the web. Check its unit.")
    if web.axial and web.axial.Nu > 1.5 * web.fc * web.axial.Ag:
        raise refusal("Nu", "This load alone would crush the section. Check its unit.")


def concrete_shear(
    calc: Calc,
    web: Web,
    fc: Value,
    *,
    minimum_stirrups: bool,
    detailed: Detailed | None = None,
    symbol: str = "V_c",
) -> Value:
    """Vc at the strength `fc`, for a web with or without at least the minimum stirrups."""
    if calc.pick(shear.HAS_SIZE_EFFECT):
        return _by_table(calc, web, fc, minimum_stirrups, detailed is not None, symbol)
    bw, d, lamb, axial = web.bw, web.d, web.lamb, web.axial
    if axial and axial.Nu < 0:
        return calc.step(shear.concrete_in_tension, axial.Nu, axial.Ag, lamb, fc, bw, d, symbol=symbol)
    if detailed and detailed.Vu is not None and detailed.Mu is not None:
        return _from_shear_and_moment(calc, web, fc, detailed.Vu, detailed.Mu, symbol)
    if axial:
        return calc.step(shear.concrete_in_compression, axial.Nu, axial.Ag, lamb, fc, bw, d, symbol=symbol)
    return calc.step(shear.concrete_simple, lamb, fc, bw, d, symbol=symbol)


def _steel_ratio(calc: Calc, web: Web) -> Value:
    if web.As is None:
        return calc.step(shear.least_web_steel_ratio)
    return calc.step(shear.web_steel_ratio, web.As, web.bw, web.d)


def _by_table(calc: Calc, web: Web, fc: Value, minimum_stirrups: bool, detailed: bool, symbol: str) -> Value:
    bw, d, lamb, axial = web.bw, web.d, web.lamb, web.axial
    first = with_index(symbol, "a") if axial else symbol
    if not minimum_stirrups:
        size_factor = calc.step(shear.size_factor, d)
        rho = _steel_ratio(calc, web)
        Vc = calc.step(shear.concrete_with_size_effect, size_factor, lamb, rho, fc, bw, d, symbol=first)
    elif detailed:
        Vc = calc.step(shear.concrete_from_steel_ratio, lamb, _steel_ratio(calc, web), fc, bw, d, symbol=first)
    else:
        Vc = calc.step(shear.concrete_simple, lamb, fc, bw, d, symbol=first)
    if not axial:
        return Vc  # the upper limit would take over 25 % of steel to reach, and that is refused
    stress = calc.step(shear.axial_stress_term, axial.Nu, axial.Ag, web.fc)
    Vc = calc.step(shear.concrete_with_axial_load, Vc, stress, bw, d, symbol=with_index(symbol, "b"))
    return _within(calc, Vc, calc.step(shear.concrete_limit, lamb, fc, bw, d), shear.concrete_limit, symbol)


def _from_shear_and_moment(calc: Calc, web: Web, fc: Value, Vu: Value, Mu: Value, symbol: str) -> Value:
    bw, d, lamb, axial = web.bw, web.d, web.lamb, web.axial
    rho = _steel_ratio(calc, web)
    if axial:
        limit = calc.step(shear.detailed_limit_in_compression, lamb, fc, bw, d, axial.Nu, axial.Ag)
        Mm = calc.step(shear.moment_less_axial, Mu, axial.Nu, axial.h, d)
        if not calc.decide(Mm, ">", calc.number(0, Moment), "the moment counts", "the upper limit governs"):
            return calc.take(symbol, "Shear carried by the concrete", shear.detailed_limit_in_compression.clause, limit)
        ratio = calc.step(shear.shear_to_moment, Vu, d, Mm, symbol="V_u d/M_m")
    else:
        limit = calc.step(shear.detailed_limit, lamb, fc, bw, d)
        has_moment = holds(Mu, ">", 0)
        ratio = (
            calc.step(shear.shear_to_moment_capped, Vu, d, Mu) if has_moment else calc.step(shear.shear_to_no_moment)
        )
    formula = shear.concrete_detailed_in_compression if axial else shear.concrete_detailed
    Vc = calc.step(formula, lamb, fc, rho, ratio, bw, d, symbol=with_index(symbol, "a"))
    return _within(calc, Vc, limit, formula, symbol)


def _within(calc: Calc, Vc: Value, limit: Value, source: Equation, symbol: str) -> Value:
    return calc.least(symbol, "Shear carried by the concrete, within its limit", source.clause, Vc, limit)
