"""Each equation on pint quantities, as the sheets apply it."""

import math

import pytest

from calclib.core.entries import Step
from calclib.core.equation import Equation
from calclib.core.units import FORMS
from calclib.core.variation import ByEdition, ByForm
from calclib.provisions.catalogue import everything
from tests.support.corpus import NAMES, sheets
from tests.support.units import UNITS


def unit_of(dimension):
    return UNITS.Quantity(1.0, "N") ** dimension.force * UNITS.Quantity(1.0, "mm") ** dimension.length


def dimensions(number):
    return {name: round(power, 9) for name, power in UNITS.Quantity(number).dimensionality.items() if round(power, 9)}


def alike(pick):
    def function(*arguments):
        quantities = [each for each in arguments if not (isinstance(each, int) and each == 0)]
        assert all(dimensions(each) == dimensions(quantities[0]) for each in quantities)
        return pick(quantities, key=lambda each: UNITS.Quantity(each).magnitude)

    return function


def dimensionless(number):
    assert not dimensions(number)
    return 0.37


FUNCTIONS = {
    "sqrt": lambda x: abs(x) ** 0.5,
    "cbrt": lambda x: abs(x) ** (1 / 3),
    "min": alike(min),
    "max": alike(max),
    "pi": math.pi,
} | dict.fromkeys(("sin", "cos", "tan", "floor", "ceil"), dimensionless)


def quantities(step, edition):
    coefficients = list(getattr(step.formula, "coefficients", {}).values())
    for index, operand in enumerate(step.operands):
        if index >= len(coefficients):
            dimension = operand.kind
        else:
            own = coefficients[index]
            dimension = getattr(own[edition] if isinstance(own, ByEdition) else own, "dimension", None)
        # Unequal magnitudes, so that no difference is zero.
        yield (1.3 + 0.618 * index**1.5) * (unit_of(dimension) if dimension else UNITS.Quantity(1.0))


@pytest.mark.parametrize("name", NAMES)
def test_dimensions_agree(name):
    uses = {
        (step.formula, sheet.edition, *(getattr(operand, "kind", None) for operand in step.operands)): step
        for sheet in sheets(name)
        for step in sheet.entries
        if isinstance(step, Step) and step.formula and any(step.operands)
    }
    for (formula, edition, *_), step in uses.items():
        arguments = dict(zip(formula.parameters, quantities(step, edition), strict=True))
        result = eval(formula.expression, FUNCTIONS | arguments)
        assert dimensions(result) == dimensions(unit_of(step.result.kind)), (step.result.symbol, formula.expression)
    assert len(uses) > 20


def test_the_forms_of_a_coefficient_are_roundings_of_one_number():
    """The code's own forms differ by a few per cent. More than that is a slip of the pen."""
    tested = 0
    for name, provision in everything():
        for coefficient in provision.coefficients.values() if isinstance(provision, Equation) else ():
            for each in coefficient.values.values() if isinstance(coefficient, ByEdition) else [coefficient]:
                if isinstance(each, ByForm):
                    tested += 1
                    for form in FORMS.values():
                        assert each[form] * each.dimension.in_si(form) == pytest.approx(each.si, rel=0.06), name
    assert tested > 30
