"""The resultant of one case of loading on a wall's base, and the soil pressure that balances it."""

from typing import NamedTuple

from calclib.calculators.parts.wall_loads import Loads
from calclib.core.advice import Try
from calclib.core.calc import Calc, Term, holds, minus, plus
from calclib.core.equation import Rule
from calclib.core.units import Force, Moment, Number, Pressure
from calclib.core.value import Value
from calclib.core.variation import STATICS, Clause
from calclib.provisions import wall_base

WIDEN_BASE = Try("Widen the base.", more=("base_width",))


class Case(NamedTuple):
    """The factor on each load."""

    dead: float
    soil: float  # its thrust
    behind: float  # the thrust of the surcharge
    on_heel: float  # the weight of the surcharge


class Resultant(NamedTuple):
    N: Value
    x: Value
    e: Value

    @property
    def is_inside(self) -> bool:
        return holds(self.e, "<", self.e + self.x)  # all the weight is within the base, so it can leave only at the toe


class Contact(NamedTuple):
    resultant: Resultant
    q_max: Value
    q_min: Value
    length: Value
    is_whole: bool
    leans_on_toe: bool


def times(calc: Calc, factor: float, *values: Value) -> tuple[Value, ...]:
    return values if factor == 1 else (calc.number(factor, Number), *values)


def thrust_down(calc: Calc, loads: Loads, case: Case) -> list[tuple[Value, ...]]:
    """The factored vertical parts of the thrusts, as products."""
    factored = zip((case.soil, case.behind), loads.thrusts, strict=True)
    return [times(calc, factor, each.vertical) for factor, each in factored if factor and each and each.vertical]


def holding_down(calc: Calc, loads: Loads, case: Case) -> tuple[list[Term], list[Term]]:
    """The terms of the vertical force, and of its moment about the toe."""
    forces, moments = [plus(*times(calc, case.dead, loads.W))], [plus(*times(calc, case.dead, loads.M))]
    if case.on_heel and loads.on_heel:
        forces.append(plus(*times(calc, case.on_heel, loads.on_heel.W)))
        moments.append(plus(*times(calc, case.on_heel, *loads.on_heel)))
    for product in thrust_down(calc, loads, case):
        forces.append(plus(*product))
        moments.append(plus(*product, loads.wall.B))
    return forces, moments


def resultant(calc: Calc, loads: Loads, case: Case, clause: Clause = STATICS) -> Resultant:
    forces, moments = holding_down(calc, loads, case)
    factored = zip((case.soil, case.behind), loads.thrusts, strict=True)
    moments += [minus(*times(calc, factor, each.moment)) for factor, each in factored if factor and each]
    N = calc.combine("N", Force, "Vertical load on the soil", clause, *forces)
    M = calc.combine("M_net", Moment, "Net moment about the toe", clause, *moments)
    x = calc.step(wall_base.resultant_place, M, N)
    return Resultant(N, x, calc.step(wall_base.eccentricity, loads.wall.B, x))


def require_inside(calc: Calc, loads: Loads, found: Resultant, rule: Rule, reason: str) -> None:
    half = calc.step(wall_base.half_width, loads.wall.B)
    if not found.is_inside:
        calc.decide(found.e, "<", half, "the resultant is within the base", "the resultant is outside the base")
        calc.stop(rule, (reason, WIDEN_BASE))
    calc.check(rule, found.e, half)


def contact(calc: Calc, loads: Loads, found: Resultant, kern: Value) -> Contact:
    """For a resultant within the base."""
    b, B, (N, x, e) = loads.wall.b, loads.wall.B, found
    on_toe = x <= B / 2
    title = "Greatest soil pressure, under the toe" if on_toe else "Greatest soil pressure, under the heel"
    if calc.decide(e, "<=", kern, "the whole base bears", "part of the base lifts off the soil"):
        q_max = calc.step(wall_base.greatest_pressure, N, b, B, e, title=title)
        return Contact(found, q_max, calc.step(wall_base.least_pressure, N, b, B, q_max), B, True, on_toe)
    length = calc.step(wall_base.contact_length, B, e)
    q_max = calc.step(wall_base.peak_pressure, N, b, length, title=title)
    return Contact(
        found, q_max, calc.state("q_min", 0, Pressure, "Soil takes no tension", STATICS), length, False, on_toe
    )
