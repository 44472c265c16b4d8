"""What creep adds to a deflection, where along the span it matters most, and its limits."""

from collections.abc import Callable

from calclib.calculators.parts.beam_outline import DEEPEN
from calclib.calculators.parts.cracked_section import Cracked
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.units import Number, Span
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED
from calclib.mechanics.peak import peak
from calclib.provisions import deflection, geometry

Curve = Callable[[float], float]

_STIFFEN: tuple[Try, ...] = (DEEPEN, Try("Add tension steel.", more=("As",)))
SLOW_CREEP = (*_STIFFEN, Try("Add compression steel to slow its creep.", more=("As_comp",)))


def place(calc: Calc, given: DeflectionInputs, curves: dict[str, Curve], long_term: Curve) -> Value:
    """Where a deflection comes nearest to its limit, so that no other place can fail if this one passes."""
    if given.support == "cantilever":
        calc.note("The support is taken not to rotate. Any rotation adds to the deflection of the tip.")
        return calc.take("x", "The tip deflects most", GEOMETRY, given.span)

    def severity(x: float) -> float:
        live = curves["tot"](x) - curves["D"](x)
        after = (live + long_term(x)) * deflection.ATTACHED_DIVISOR.get(given.attached, 0)
        return max(live * deflection.LIVE_DIVISOR[given.level], after)

    x = peak(severity, given.span, [given.span / 2])
    return calc.state("x", x, Span, "Where the deflection comes nearest to its limit", SOLVED)


def long_term_factor(calc: Calc, given: DeflectionInputs, section: Cracked, months: str) -> Value:
    time_factor = deflection.TIME_FACTOR[months]
    xi = calc.state("xi", time_factor, Number, "Factor for the time under load", deflection.TIME_FACTOR_TABLE)
    rho = calc.number(0, Number)
    if section.compression:
        b = section.gross.flange.bf if section.gross.flange else given.bw
        rho = calc.step(deflection.compression_ratio, section.compression.area, b, given.d)
    return calc.step(deflection.long_term_factor, xi, rho)


def check_limits(calc: Calc, given: DeflectionInputs, live: Value, after: Value) -> None:
    checks = [(deflection.LIVE, live, deflection.LIVE_DIVISOR[given.level], _STIFFEN)]
    if given.attached != "none":
        checks.append((deflection.AFTER_ATTACHMENT, after, deflection.ATTACHED_DIVISOR[given.attached], SLOW_CREEP))
    pairs = []
    for rule, delta, divisor, advice in checks:
        symbol = f"{delta.symbol},max"
        limit = calc.step(deflection.deflection_limit, given.span, calc.number(divisor, Number), symbol=symbol)
        calc.check(rule, delta, limit, advice)
        pairs.append((delta, limit))
    calc.report(ratio=calc.step(geometry.utilisation, *max(pairs, key=lambda pair: pair[0] / pair[1])))
    if given.level == "roof":
        calc.note("These limits do not guard against water ponding on the roof.")


def check_final(calc: Calc, given: DeflectionInputs, after: Value) -> None:
    divisor = calc.number(deflection.ATTACHED_DIVISOR[given.attached], Number)
    limit = calc.step(deflection.deflection_limit, given.span, divisor)
    calc.check(deflection.FINAL_DEFLECTION, after, limit, SLOW_CREEP)
