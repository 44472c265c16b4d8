"""Each notebook is a whole lesson, and hides no part of any sheet."""

import ast

import pytest

from calclib import calculators, figures
from tests.support.corpus import NAMES, sheets
from tests.support.notebooks import arguments, cells

pytestmark = pytest.mark.parametrize("name", NAMES)


def test_every_section_is_shown_once_and_in_the_order_of_the_sheet(name):
    shown = arguments(name, "steps")
    assert sorted(shown) == sorted({section.key for sheet in sheets(name) for section in sheet.sections})
    for sheet in sheets(name):
        keys = [section.key for section in sheet.sections]
        assert keys == sorted(keys, key=shown.index)


def test_every_figure_is_shown(name):
    assert sorted(arguments(name, "figure")) == sorted(figures.pictures(name))


def test_it_opens_on_the_calculators_example(name):
    (assignment,) = [n for n in ast.parse(cells(name)[0].source).body if ast.unparse(n).startswith("example =")]
    assert eval(ast.unparse(assignment.value)) == calculators.find(name).example


def test_it_has_its_form_verdict_editable_cell_and_check(name):
    tagged = {tag: cell.source for cell in cells(name) for tag in cell.metadata.get("tags", [])}
    assert (tagged["form"], tagged["verdict"]) == ("page.form()", "page.verdict()")
    assert tagged["lab-only"].startswith("%%render")
    assert "assert agreement.largest_difference <" in cells(name)[-2].source
    assert cells(name)[-1].source == "page.follow_address()"


def test_it_is_stored_with_static_outputs_only(name):
    for cell in cells(name):
        kinds = {kind for output in cell.outputs for kind in output.get("data", [output.output_type])}
        assert kinds <= {"text/plain", "text/latex", "text/html", "image/png"}
        assert "text/latex" in kinds or "page.steps" not in cell.source


def test_the_index_leads_to_it(name):
    assert any(f"]({name}.ipynb)" in cell.source for cell in cells("index", "markdown"))
