import datetime

import pint
import pytest

import calclib
from calclib import calculators, project_file
from calclib.project import DETAILS, Calculation, Project
from tests.support.corpus import NAMES, trials
from tests.support.samples import PROJECT_1


def reopened(project):
    return project_file.loads(project_file.dumps(project).encode(), "saved")


def test_format_1_opens_whole():
    """The expected values are those of tests/cases, or plain arithmetic."""
    project = project_file.read(PROJECT_1)
    expected = [
        ("phi_Mn", "229.4 kN*m", "pass"),
        ("phi_Vc", "90.51 kN", "pass"),
        ("As_req", "2.872 in**2", "pass"),
        ("h", "550 mm", "pass"),
        ("Al", "776.1 mm**2", "pass"),  # 30e6 × 1280 / (2 × 0.75 × 0.85 × 92 400 × 420)
        ("ratio", "1.99", "fail"),
        ("ldh", "15.746 in", "pass"),
        ("vu", "7.42 kgf/cm**2", "pass"),
    ]
    for calculation, (name, amount, status) in zip(project.calculations, expected, strict=True):
        sheet, wanted = calculation.outcome(), pint.Quantity(amount)
        assert (sheet.results[name].m_as(wanted.units), sheet.status) == (pytest.approx(wanted.m, rel=0.005), status)
    assert (project.details["title"], project.details["date"]) == ("بلوک الف", datetime.date(2026, 12, 20))
    assert reopened(project) == project


@pytest.mark.parametrize("name", NAMES)
def test_saving_and_reopening_gives_the_same_sheets_and_the_values_as_typed(name):
    sheets = [sheet for *_, sheet in trials(name, 30)]
    project = reopened(Project({}, tuple(Calculation.of(sheet, "M") for sheet in sheets)))
    for sheet, calculation in zip(sheets, project.calculations, strict=True):
        assert str(calclib.Sheet(**vars(calculation.outcome()))) == str(sheet)
        typed = {key: given.typed for key, given in sheet.inputs.items() if isinstance(given.typed, str | int | float)}
        assert typed.items() <= calculation.inputs.items()


def test_a_quantity_is_saved_as_text_that_reads_the_same():
    sheet = calclib.beam_shear(
        bw=pint.Quantity(0.3, "m"), d=54, fc=300, fyt=4000, Vu=pint.Quantity(1e5, "N"), units="mks"
    )
    (calculation,) = reopened(Project({}, (Calculation.of(sheet, "B"),))).calculations
    assert dict(calculation.outcome().values) == pytest.approx(dict(sheet.values), rel=1e-12)


def test_a_faulty_entry_is_saved_with_its_fault():
    text = 'format = 1\n[[calc]]\ncalculator = "beam_shear"\nunit = "us"\ninputs = { bw = 12, wide = [1, 2] }'
    (calculation,) = reopened(project_file.loads(text.encode(), "given")).calculations
    assert (calculation.outcome().inputs, calculation.inputs) == (("unit",), {"bw": 12, "wide": [1, 2]})


def test_adding_updating_copying_and_removing():
    shear, flexure = (
        Calculation("B1", name, "aci318-19", "si", {"bw": 300}) for name in ("beam_shear", "beam_flexure")
    )
    project = Project().with_calculation(shear).with_calculation(flexure).with_copy_of(0).with_copy_of(0)
    project = project.with_calculation(shear._replace(inputs={"bw": 400})).without(1)
    assert [(*each.key, each.inputs["bw"]) for each in project.calculations] == [
        ("B1", "beam_shear", 400),
        ("B1 (2)", "beam_shear", 300),
        ("B1", "beam_flexure", 300),
    ]
    assert [each.id for each in Project({}, (shear,) * 3).with_distinct_keys().calculations] == [
        "B1",
        "B1 (2)",
        "B1 (3)",
    ]


@pytest.mark.parametrize("name", NAMES)
def test_no_input_takes_the_name_of_a_setting_or_a_detail(name):
    assert not {"id", "code", "units", "lang", "example", *DETAILS} & set(calculators.find(name).inputs.fields)
