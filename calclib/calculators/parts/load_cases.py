"""Loads given by case, and their combination on a sheet."""

from collections.abc import Callable, Mapping
from typing import Any

from calclib.calculators.parts.fields import OPTIONS
from calclib.core.calc import Calc, Term, minus, plus
from calclib.core.equation import Rule
from calclib.core.fields import Field, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.symbols import with_index
from calclib.core.text import Wording, verbatim
from calclib.core.units import Kind, Number
from calclib.core.value import Value
from calclib.provisions import load_factors
from calclib.provisions.load_factors import Combination

WIND_FACTOR = Measure(
    "Wind factor",
    Number,
    (1, 2),
    symbol="k_W",
    group=OPTIONS,
    hint="Multiplies W first. Blank takes 1.0 for ACI and 1.6 for Mabhas 6",
).optional()
REVERSIBLE = Flag("Wind and earthquake act either way", group=OPTIONS, asked=True).assumed(False)
HALF_LIVE = Flag(
    "Half the live load where it does not lead",
    group=OPTIONS,
    hint="Not for garages, assembly areas, or a live load above 4.8 kN/m² (100 psf)",
).assumed(False)


def case(effect: Measure, load: str, **more: Any) -> Field[Value | None]:
    """The input for one load's share of an effect: `P` and `D` give `P_D`."""
    return effect.but(meaning=load_factors.LOADS[load], symbol=with_index(effect.symbol, load), **more).optional()


def wind_factor(calc: Calc, given: Value | None) -> Value:
    return given or calc.step(load_factors.wind_factor)


def wind_at_strength_level(calc: Calc, factor: Value, wind: Value) -> Value:
    if factor == 1.0:
        return wind
    symbol = with_index(wind.symbol, "s")
    return calc.combine(symbol, wind.kind, "Wind at strength level", load_factors.WIND, plus(factor, wind))


def reverses(calc: Calc, given: Inputs, left_open: Callable[[Rule, Wording], None]) -> bool:
    """Whether wind and earthquake act either way. Where nobody has said, the other way is `left_open`."""
    if given.use("reversible"):
        return True
    calc.note("Wind and earthquake act only with the signs given.")
    if not given.is_given("reversible"):
        left_open(
            load_factors.OTHER_WAY,
            "One direction was taken. Set reversible to true, or to false if they act one way only.",
        )
    return False


def total(combination: Combination, loads: Mapping[str, float]) -> float:
    """For finding the combinations that govern, which `write` then puts on the sheet."""
    return sum(factor * loads.get(load, 0.0) for load, factor in combination.factors.items())


def write(
    calc: Calc, combination: Combination, loads: Mapping[str, Value], symbol: str, kind: Kind, title: Wording
) -> Value:
    terms = [_term(calc, factor, loads[load]) for load, factor in combination.factors.items() if load in loads]
    if not terms:
        return calc.state(symbol, 0, kind, title, combination.clause)
    return calc.combine(symbol, kind, title, combination.clause, *terms)


def _term(calc: Calc, factor: float, load: Value) -> Term:
    sign = plus if factor > 0 else minus
    return sign(load) if abs(factor) == 1 else sign(calc.number(abs(factor), Number), load)


def spelt(combination: Combination) -> Wording:
    """As engineers name it: `1.2D + 1.6L`."""
    terms = (
        f"{'−' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):g}'}{load}"
        for load, factor in combination.factors.items()
    )
    return verbatim(" ".join(terms).removeprefix("+ ") or "0")
