"""The form's logic, without a browser."""

from urllib.parse import parse_qsl

import pytest

from calclib import calculators
from calclib.project import Calculation
from calclib.workbook import Page
from calclib.workbook.address import link, page_of
from tests.support.corpus import NAMES, members, run


def opened(name, query="", monkeypatch=None):
    page = Page(name, calculators.find(name).example)
    if query:
        monkeypatch.setenv("QUERY_STRING", query)
        page.follow_address()
    return page


@pytest.mark.parametrize("name", NAMES)
def test_the_form_and_its_link_reproduce_any_member(name, monkeypatch):
    page, other, compared = opened(name), opened(name), 0
    for inputs in members(name, 40):
        if sheet := run(name, inputs):
            page._form.fill(inputs)
            monkeypatch.setenv("QUERY_STRING", link(page._form.typed())[1:])
            other.follow_address()
            assert not other._problems
            assert dict(other.sheet.values) == pytest.approx(dict(sheet.values))
            assert other.sheet.verdict.word is sheet.verdict.word, inputs
            compared += 1
    assert compared > 20


@pytest.mark.parametrize("name", NAMES)
def test_changing_units_keeps_the_member_and_comes_back_exactly(name):
    page = opened(name)
    typed, example = page._form.typed(), calculators.find(name).example
    for units in ("us", "mks", "si"):
        page._form.controls["units"]._entry.value = units
        assert (page.sheet.form.name, page._problems) == (units, ())
        for key, given in run(name, example, units=units).inputs.items():
            if isinstance(given.value, float):
                assert page.sheet.given(key) == pytest.approx(given.value, rel=1e-5)
    assert page._form.typed() == typed


def test_choosing_mabhas_9_never_changes_the_units_unasked():
    page = opened("beam_shear")
    page._form.controls["units"]._entry.value = "mks"
    page._form.controls["code"]._entry.value = "mabhas9-1399"
    assert ([problem.input for problem in page._problems], page._form.typed()["units"]) == (["units"], "mks")


def test_a_value_with_a_slip_keeps_its_unit_when_the_units_change():
    page = opened("beam_flexure")
    moment = page._form.controls["Mu"]._entry
    moment.value = "28o"
    page._form.controls["units"]._entry.value = "mks"
    moment.value = moment.value.replace("o", "0", 1)
    assert page.sheet.results["As_req"].m_as("mm**2") == pytest.approx(1575, rel=1e-3)


def test_an_address_changes_the_example_and_switches_to_the_input_it_names(monkeypatch):
    page = opened("beam_shear", "Vu=40&units=us", monkeypatch)
    assert page.sheet.results["Vu"].m_as("kip") == 40
    assert page.sheet.given("bw") == pytest.approx(300 / 25.4, rel=1e-5)


@pytest.mark.parametrize(
    ("query", "named"),
    [
        ("bw=wide", "bw"),
        ("member=wall", "member"),
        ("shear_controlled=maybe", "shear_controlled"),
        ("code=ec2", "code"),
    ],
)
def test_a_bad_value_in_the_address_is_kept_and_named(query, named, monkeypatch):
    page = opened("beam_shear", query, monkeypatch)
    assert [problem.input for problem in page._problems] == [named]
    assert dict(parse_qsl(query)).items() <= page._form.typed().items()


def test_a_misspelt_input_in_the_address_is_reported_as_text(monkeypatch):
    assert "are left out: &lt;b&gt;vu" in opened("beam_shear", "<b>vu=900", monkeypatch)._notice.value


def cell(page, table, row, column):
    return page._form.controls[table]._rows[row][column][0]


def test_a_table_has_a_list_for_each_choice_and_a_row_can_be_added_and_emptied():
    page = opened("strut_and_tie")
    typed, place = page._form.typed(), cell(page, "members", 1, 3)
    assert [key for _, key in place.options] == ["", "interior", "boundary", "joint", "tension"]
    cell(page, "supports", 2, 1).value = "y"
    assert [str(problem) for problem in page._problems] == ["supports: Row 3, node: A value is needed."]
    cell(page, "supports", 2, 1).value = ""
    assert (page._problems, page._form.typed()) == ((), typed)
    place.value = "tension"
    assert page.sheet.given("members")[1].words["place"] == "tension"


def test_a_tables_choices_follow_the_language_and_a_bad_one_is_kept(monkeypatch):
    page = opened("strut_and_tie", "lang=fa&supports=A,xy%3BB,roller", monkeypatch)
    assert [problem.input for problem in page._problems] == ["supports"]
    assert page._form.typed()["supports"] == "A | xy; B | roller"
    assert not cell(page, "supports", 0, 1).label.isascii()


def test_a_table_of_a_project_file_reaches_its_page(monkeypatch):
    inputs = dict(
        calculators.find("strut_and_tie").example, members=["A-B", dict(name="A-C", w=250), "B-C"], anchors=[]
    )
    calculation = Calculation("D1", "strut_and_tie", "aci318-19", "si", inputs)
    page = opened("strut_and_tie", page_of(calculation, "en").partition("?")[2], monkeypatch)
    assert (page._problems, dict(page.sheet.values)) == ((), dict(calculation.outcome().values))


def test_a_load_that_comes_with_a_link_but_does_not_apply_stays_in_view(monkeypatch):
    page = opened("beam_shear", "Vu=180&Mu=100", monkeypatch)
    assert (page.sheet.verdict.word, page.sheet.verdict.unused) == ("incomplete", ["Mu"])
    assert "rc-hidden" not in page._form.controls["Mu"].widget._dom_classes
    page._form.controls["Mu"]._entry.value = ""
    assert page.sheet.complete
