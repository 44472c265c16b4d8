"""Which provisions the random members reach."""

import json

import pytest

from calclib.core.entries import Check, Step
from calclib.core.equation import Equation
from calclib.core.text import plain
from calclib.provisions.catalogue import everything
from calclib.study import formulas
from tests.support.corpus import NAMES, SEED, entries, sheets
from tools import list_formulas


def titles(check):
    """A rule that one sheet checks in several places is named for each, as "Heel: Bar spacing"."""
    return check.heading, getattr(check.heading, "fills", {}).get("what", "")


def test_no_provision_goes_unexercised():
    applied = {step.formula for name in NAMES for step in entries(name, Step)}
    checked = {(check.name, plain(what)) for name in NAMES for check in entries(name, Check) for what in titles(check)}

    def is_exercised(provision):
        if isinstance(provision, Equation):
            return provision in applied
        return any(name.startswith(provision.name) and title == plain(provision.title) for name, title in checked)

    assert [name for name, provision in everything() if not is_exercised(provision)] == []


@pytest.mark.skipif(SEED != "1", reason="the list is made from the usual members")
def test_the_list_of_formulas_is_current():
    """`python -m tools.list_formulas` writes it."""
    assert json.loads(json.dumps(list_formulas.usage(sheets))) == json.loads(formulas.USAGE.read_text("utf-8"))
