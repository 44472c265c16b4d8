"""Which provisions the random members reach."""

import json

import pytest

from calclib.core.entries import Check, Step
from calclib.core.equation import Equation
from calclib.core.text import plain
from calclib.core.units import SI
from calclib.core.variation import cite, resolve
from calclib.provisions.catalogue import everything
from calclib.provisions.editions import ACI19, MABHAS9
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


def test_no_equation_cites_aci_for_a_number_that_is_mabhas_9s_own():
    def differs(number):
        return resolve(number, MABHAS9, SI) != resolve(number, ACI19, SI)

    own = [(name, each) for name, each in everything() if any(map(differs, getattr(each, "coefficients", {}).values()))]
    assert len(own) > 4
    assert [name for name, each in own if cite(each.clause, MABHAS9).text.startswith("ACI")] == []
