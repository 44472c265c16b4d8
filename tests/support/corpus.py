"""Seeded random members of every calculator, in every edition and form."""

import os
import random
from functools import cache
from importlib import import_module

import calclib
from calclib import calculators
from calclib.core.fields import Measure
from calclib.core.rows import Rows
from calclib.provisions.editions import EDITIONS

NAMES = calculators.NAMES
CHECKS_NOTHING = {"load_combinations"}
SETTINGS = [(code, form.name) for code, edition in EDITIONS.items() for form in edition.forms]
SEED = os.environ.get("CALCLIB_TEST_SEED", "1")
_COMPUTED = {}


def members(name, count=None):
    """Inputs from tests/members/<name>.py: bare numbers in SI, bars and grades. Each is drawn when it is asked for."""
    module = import_module(f"tests.members.{name}")
    rng = random.Random(f"{name}{SEED}")
    return (module.draw(rng) for _ in range(count or module.COUNT))


def _with_unit(field, value):
    if isinstance(field, Rows) and value:
        return [{key: _with_unit(field.columns[key], cell) for key, cell in row.items()} for row in field.cells(value)]
    if isinstance(field, Measure) and isinstance(value, int | float):
        return f"{value!r} {field.kind.shown['si'].text}"
    return value


def with_units(name, inputs):
    """The same inputs with SI units spelt out, so that they mean the same in any form."""
    fields = calculators.find(name).inputs.fields
    return {key: _with_unit(fields[key], value) for key, value in inputs.items()}


def run(name, inputs, code="aci318-19", units="si"):
    """The sheet for inputs in SI, or None if they are refused."""
    try:
        return getattr(calclib, name)(**with_units(name, inputs), code=code, units=units)
    except calclib.InputError:
        return None


def attempts(name, count=None):
    """(inputs, code, units, sheet or None) for every member. Each sheet is computed once, and shared by the tests."""
    for index, inputs in enumerate(members(name, count)):
        code, units = SETTINGS[index % len(SETTINGS)]
        if (name, index) not in _COMPUTED:
            _COMPUTED[name, index] = run(name, inputs, code, units)
        yield inputs, code, units, _COMPUTED[name, index]


def trials(name, count=None):
    """(inputs, code, units, sheet) for the members that are not refused."""
    return (each for each in attempts(name, count) if each[-1])


@cache
def sheets(name):
    return [sheet for *_, sheet in trials(name)]


def entries(name, kind):
    return (entry for sheet in sheets(name) for entry in sheet.entries if isinstance(entry, kind))


def maybe(rng, chance, **inputs):
    return inputs if rng.random() < chance else {}
