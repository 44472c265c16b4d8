"""More steel than the analysis needs, which may shorten a development length: its inputs and its steps."""

from typing import NamedTuple

from calclib.calculators.parts import advice, fields
from calclib.calculators.parts.fields import OPTIONS
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.fields import Choice
from calclib.core.value import Value
from calclib.provisions import bar_groups

REQUIRED = fields.steel_area("A_s,req", "Steel required", group=OPTIONS, hint="From the analysis", designed=False)
PROVIDED = fields.steel_area("A_s", "Steel provided", group=OPTIONS, needed_elsewhere=True)
LOCATION = Choice(
    "Where the bar is",
    {
        "unknown": "Not stated",
        "support": "At a noncontinuous support",
        "yield": "Where it must develop its yield strength",
        "continuous": "Where it must be continuous",
        "seismic": "In a seismic system",
        "other": "Anywhere else",
    },
    group=OPTIONS,
    hint="Only the last choice lets excess steel shorten the length",
).assumed("unknown")


class Steel(NamedTuple):
    required: Value
    provided: Value


def check_steel(calc: Calc, required: Value | None, provided: Value | None) -> Steel | None:
    """None where neither area is given."""
    if required is None and provided is None:
        return None
    if required is None or provided is None:
        missing = "As" if provided is None else "As_req"
        raise refusal(missing, "Give both the steel required and the steel provided, or neither.")
    calc.check(
        bar_groups.ENOUGH_STEEL, required, provided, ("No length makes up for missing steel.", advice.MORE_STEEL)
    )
    return Steel(required, provided)


def factor(calc: Calc, steel: Steel | None, location: str) -> Value | None:
    """On the length before its lower limits. None where there is no reduction."""
    if steel is None or holds(steel.required, ">=", steel.provided):
        return None
    if location == "other":
        return calc.step(bar_groups.excess_factor, *steel)
    if location == "unknown":
        calc.note("Where the bar is has not been stated, so its length is not reduced for excess steel.")
    else:
        calc.note("The code allows no reduction for excess steel here.")
    return None
