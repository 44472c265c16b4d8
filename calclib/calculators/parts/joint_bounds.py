"""Checks of a joint that lack an input. What is given may be enough to fail them, but never to meet them."""

from collections.abc import Sequence

from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.core.advice import Advice
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.value import Value


def blank(given: JointInputs, *names: str) -> list[str]:
    return [name for name in names if getattr(given, name) is None]


def check(calc: Calc, rule: Rule, demand: Value, capacity: Value, advice: Advice, blanks: Sequence[str]) -> None:
    """The two sides must be the most favourable that the blank inputs could give."""
    if blanks:
        calc.check_bound(
            rule, (demand, capacity), advice, Text("It depends on {names}.", names=", ".join(blanks)), *blanks
        )
    else:
        calc.check(rule, demand, capacity, advice)
