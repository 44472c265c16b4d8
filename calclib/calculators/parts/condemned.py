"""For a check that lacks an input: whether what is given fails it, whatever that input may be."""

from collections.abc import Callable

from calclib.core.calc import Calc
from calclib.core.value import Value
from calclib.provisions import materials, section, slabs


def write_if_failing(calc: Calc, steps: Callable[[Calc], object]) -> bool:
    """A bound that is met proves nothing, and so stays off the sheet."""
    if fails := not calc.trial(steps).passes:
        steps(calc)
    return fails


def strongest_steel(calc: Calc) -> Value:
    return calc.step(materials.flexural_yield_cap)


def most_moment(calc: Calc, As: Value, fy: Value, d: Value) -> Value:
    return calc.step(slabs.moment_at_best, calc.step(section.phi_tension, symbol="phi_f"), As, fy, d)
