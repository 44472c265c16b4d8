"""One module for each calculator, found by its name. Each defines `CALCULATOR`."""

import pkgutil
from collections.abc import Mapping
from difflib import get_close_matches
from functools import cache, lru_cache
from importlib import import_module

from calclib.core.calculator import Calculator
from calclib.core.errors import InputError, Problem, not_one_of, refusal
from calclib.core.sheet import Sheet
from calclib.core.text import Text
from calclib.core.units import FORMS, SI, Form
from calclib.core.variation import Edition
from calclib.provisions.editions import ACI19, EDITIONS

DEFAULT_CODE = ACI19.name
DEFAULT_UNITS = SI.name
NAMES = tuple(module.name for module in pkgutil.iter_modules(__path__) if not module.ispkg)


@cache
def find(name: str) -> Calculator:
    if name not in NAMES:
        likely = ", ".join(get_close_matches(name.lower(), NAMES, n=1) or NAMES)
        raise refusal("calculator", "There is no calculator “{name}”. Try: {likely}.", name=name, likely=likely)
    calculator: Calculator = import_module(f"{__name__}.{name}").CALCULATOR
    return calculator


def spelling(name: object) -> str:
    """`ACI 318-19` and `aci318-19` are the same name."""
    return _squeezed(str(name))


@lru_cache(maxsize=64)
def _squeezed(name: str) -> str:
    return "".join(name.lower().split()).replace("_", "").replace("-", "")


_EDITIONS = {spelling(name): edition for name, edition in EDITIONS.items()}


def edition_named(code: object) -> Edition | None:
    return _EDITIONS.get(spelling(code))


def setting(code: object, units: object) -> tuple[Edition, Form]:
    edition, form = edition_named(code), FORMS.get(spelling(units))
    if edition and form and form in edition.forms:
        return edition, form
    problems = []
    if edition is None:
        problems.append(Problem("code", not_one_of(code, EDITIONS)))
    if form is None:
        problems.append(Problem("units", not_one_of(units, FORMS)))
    elif edition:
        why = "{code} is written in SI only, so choose si. Inputs may still be typed in any unit."
        problems.append(Problem("units", Text(why, code=Text(edition.title))))
    raise InputError(*problems)


def run(name: str, typed: Mapping[str, object], code: object = DEFAULT_CODE, units: object = DEFAULT_UNITS) -> Sheet:
    """Run a calculator on inputs as they were typed."""
    calculator = find(name)
    try:
        edition, form = setting(code, units)
    except InputError as error:
        problems = error.problems
    else:
        return calculator.run(typed, edition, form)
    if known := FORMS.get(spelling(units)):
        try:
            calculator.inputs(typed, known)
        except InputError as error:
            problems += error.problems
    raise InputError(*problems)
