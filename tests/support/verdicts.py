"""What a module of tests/members may say about its calculator's verdicts."""

import os
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from calclib import calculators
from calclib.core.fields import Measure
from calclib.core.rows import Rows
from calclib.project import storable

EFFORT = int(os.environ.get("CALCLIB_TEST_EFFORT", "1"))  # so many times the usual number of members


class Relief(NamedTuple):
    """More of one of these loads may truly lift a failure of these checks. A check's name may be a prefix."""

    loads: tuple[str, ...]
    checks: tuple[str, ...]
    clause: str  # the rule of the code, or of statics, that does so
    when: Callable[[dict], bool] = lambda inputs: True


def stated(name, key, default):
    return getattr(import_module(f"tests.members.{name}"), key, default)


def tried(name):
    """How many members each property is tried on."""
    return EFFORT * stated(name, "TRIED", 60)


def as_typed(value):
    return storable(None, value)


def _load_columns(field):
    return [key for key, each in field.columns.items() if isinstance(each, Measure) and each.is_load]


def load_names(name):
    fields = calculators.find(name).inputs.fields.items()
    return {
        key
        for key, each in fields
        if getattr(each, "is_load", False) or (isinstance(each, Rows) and _load_columns(each))
    }


def scaled(name, inputs, keys, factor):
    """With these loads multiplied. They are bare numbers, or tables of them."""
    fields, changed = calculators.find(name).inputs.fields, dict(inputs)
    for key in keys:
        if isinstance(field := fields[key], Rows):
            columns = _load_columns(field)
            changed[key] = [
                {column: cell * factor if column in columns and cell else cell for column, cell in row.items()}
                for row in field.cells(inputs[key])
            ]
        else:
            changed[key] = inputs[key] * factor
    return changed
