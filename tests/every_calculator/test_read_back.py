"""What is printed is what was computed."""

import operator
import re

import pytest

from calclib.core.entries import Check, Decision, Step
from calclib.core.value import Value
from calclib.render import html, labels, latex, static_latex
from tests.support import pocket
from tests.support.corpus import CHECKS_NOTHING, NAMES, entries, sheets
from tests.support.units import UNITS

RELATIONS = {"<": operator.lt, r"\le": operator.le, ">": operator.gt, r"\ge": operator.ge, "=": operator.eq}


def within(number, other, half_unit):
    return abs(number - other) <= half_unit * (1 + 1e-6)


@pytest.mark.parametrize("name", NAMES)
def test_every_substitution_gives_the_printed_result(name):
    lines = {latex.step_lines(step)[2:]: step for step in entries(name, Step)}
    sizes = {}
    for (substitution, result), step in lines.items():
        (number, half_unit, unit), *usual = map(pocket.printed, result.split(" = "))
        assert within(number, step.result, half_unit), result
        if substitution:
            if number == 0:  # no figures of its own: terms that cancel must do so to theirs
                alike = [abs(each) for each in step.operands if getattr(each, "kind", None) is step.result.kind]
                half_unit = 5e-5 * max(alike, default=0)
            answer = pocket.evaluate(substitution, in_degrees=unit == "deg")
            assert within(number, answer, half_unit), f"{step.result.symbol} = {substitution} = {result}"
        for other, other_half_unit, other_unit in usual:
            if (unit, other_unit) not in sizes:
                sizes[unit, other_unit] = UNITS.Quantity(1, unit).m_as(other_unit)
            assert within(other, step.result * sizes[unit, other_unit], other_half_unit), result
    assert sum(bool(substitution) for substitution, _ in lines) > 500


@pytest.mark.parametrize("name", [name for name in NAMES if name not in CHECKS_NOTHING])
def test_every_comparison_holds_as_printed(name):
    compared = [entry for entry in entries(name, Decision | Check) if entry.comparison]
    for entry in compared:
        left, right = latex.comparison_sides(entry.comparison)
        relation, right = right.split(" ", 1)
        (a, _, a_unit), (b, _, b_unit) = (pocket.printed(side.split(" = ")[-1]) for side in (left, right))
        assert a_unit == b_unit, (left, right)
        assert RELATIONS[relation](a, b), (left, relation, right)
        if isinstance(entry, Check):
            assert entry.ok == (a <= b), (entry.name, left, right)
    assert len(compared) > 100


@pytest.mark.parametrize("name", NAMES)
def test_a_symbol_in_a_formula_has_the_value_last_printed_for_it(name):
    for sheet in sheets(name):
        known = {}
        for given in sheet.inputs.values():
            cells = (
                [c for row in given.value for c in row.values()] if isinstance(given.value, tuple) else [given.value]
            )
            known |= {cell.symbol: cell for cell in cells if isinstance(cell, Value)}
        for entry in sheet.entries:
            used = entry.operands if isinstance(entry, Step) else getattr(entry, "comparison", None) or ()
            for value in used:
                if getattr(value, "symbol", ""):
                    assert value.symbol in known, f"{value.symbol} is used before it is printed"
                    assert known[value.symbol] == value, f"{value.symbol} stands for two values"
            if isinstance(entry, Step):
                known[entry.result.symbol] = entry.result


@pytest.mark.parametrize("name", NAMES)
def test_every_view_renders(name):
    for sheet in sheets(name)[:21]:
        page, text, stored = html.whole(sheet), str(sheet), static_latex.entries(sheet.entries)
        assert page.count('class="rc-entry ') == len([*sheet.entries, *labels.input_tables(sheet)])
        assert text.endswith(str(sheet.verdict))
        assert not re.search(r"\bnan\b|\binf\b|None|`|@\d", text + stored)
