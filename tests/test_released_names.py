"""Users' programs, project files and copies of the notebooks rely on these names."""

import json

import pytest

from calclib import calculators, figures
from calclib.workbook.algebra import provision_named
from tests.support.notebooks import arguments, provisions
from tests.support.samples import FIXTURES

RELEASES = [json.loads(path.read_text("utf-8")) for path in sorted(FIXTURES.glob("names_*.json"))]
NAMES = [pytest.param(name, names, id=name) for release in RELEASES for name, names in release.items()]


@pytest.mark.parametrize(("name", "released"), NAMES)
def test_each_still_stands(name, released):
    calculator = calculators.find(name)
    assert set(released["inputs"]) <= set(calculator.inputs.fields)
    assert set(released["results"]) <= set(calculator.results)
    assert set(released["sections"]) <= set(arguments(name, "steps"))  # which another test holds to the sheets
    assert set(released["figures"]) <= set(figures.pictures(name))
    for provision, operands in released["provisions"].items():
        equation = provision_named(provision)
        assert list(equation.parameters[len(equation.coefficients) :]) == operands


def test_every_calculator_is_recorded():
    assert {name for release in RELEASES for name in release} == set(calculators.NAMES)


@pytest.mark.parametrize("name", calculators.NAMES)
def test_every_provision_that_a_notebook_names_is_recorded(name):
    assert set(provisions(name)) <= {
        each for release in RELEASES if name in release for each in release[name]["provisions"]
    }
