"""The provisions on SymPy symbols, for deriving design formulas from the code that computes."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

import sympy

from calclib.calculators import DEFAULT_CODE, DEFAULT_UNITS
from calclib.core.equation import Equation
from calclib.core.units import FORMS
from calclib.core.variation import ByEdition
from calclib.provisions.editions import EDITIONS


def _in_degrees(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda angle: function(angle * sympy.pi / 180)


_FUNCTIONS = {
    "sqrt": sympy.sqrt,
    "cbrt": sympy.cbrt,
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "pi": sympy.pi,
    "sin": _in_degrees(sympy.sin),
    "cos": _in_degrees(sympy.cos),
    "tan": _in_degrees(sympy.tan),
}


def provision_named(name: str, code: str = DEFAULT_CODE) -> Equation:
    topic, _, attribute = name.partition(".")
    provision = getattr(import_module(f"calclib.provisions.{topic}"), attribute)
    equation: Equation = provision[EDITIONS[code]] if isinstance(provision, ByEdition) else provision
    return equation


def symbolic(name: str, *operands: Any, code: str = DEFAULT_CODE, units: str = DEFAULT_UNITS) -> Any:
    """Run a provision, such as "shear.concrete_simple", on symbols. Its decimals become exact fractions."""
    equation = provision_named(name, code)
    coefficients, _ = equation.setting(EDITIONS[code], FORMS[units])
    exact = [sympy.nsimplify(number, rational=True) for number in (*coefficients, *operands)]
    return sympy.nsimplify(equation.using(_FUNCTIONS)(*exact), rational=True)
