"""What must hold of any calculator, on seeded random members."""

import json
import random
import time

import pint
import pytest

import calclib
from calclib import calculators, figures
from calclib.core.fields import Choice, Flag, Label, Measure
from calclib.core.rows import Rows
from calclib.render import json_record
from tests.support.corpus import CHECKS_NOTHING, NAMES, SETTINGS, members, run, sheets, with_units
from tests.support.results import names

pytestmark = pytest.mark.parametrize("name", NAMES)

OTHER_UNITS = {
    "mm": ("in", "m", "cm"),
    "m": ("ft", "cm"),
    "mm²": ("in**2", "cm**2"),
    "MPa": ("psi", "kgf/cm**2"),
    "kN": ("kip", "kgf"),
    "kN·m": ("kip*ft", "kgf*cm"),
    "kN/m": ("kip/ft", "kgf/m"),
    "kPa": ("kgf/cm**2", "psi"),
    "kN/m²": ("kgf/m**2", "lbf/ft**2"),
    "kN/m³": ("kgf/m**3", "lbf/ft**3"),
}


def test_random_members_reach_both_verdicts_and_are_mostly_accepted(name):
    assert len(sheets(name)) > 0.7 * len(list(members(name)))
    assert {sheet.status for sheet in sheets(name)} == ({"pass"} if name in CHECKS_NOTHING else {"pass", "fail"})


def test_no_realistic_member_is_beyond_computing_or_passes_unchecked(name):
    for sheet in sheets(name):
        assert "not_computable" not in names(sheet)
        assert any(check.ok is not None for check in sheet.checks) == (name not in CHECKS_NOTHING)


def test_results_are_those_declared(name):
    calculator = calculators.find(name)
    reported = {(key, value.kind) for sheet in sheets(name) for key, value in sheet.values.items()}
    declared = {(key, result.kind) for key, result in calculator.results.items()}
    assert {(calculator.declared_as(key), kind) for key, kind in reported} == declared
    assert set(calculator.headline) <= set(calculator.results)


def test_every_input_is_exercised(name):
    used = {key for sheet in sheets(name) for key, given in sheet.inputs.items() if given.used}
    assert used == set(calculators.find(name).inputs.fields)


def test_the_example_passes_in_every_edition_and_form_with_no_idle_input(name):
    example = calculators.find(name).example
    assert all(run(name, example, code, units) for code, units in SETTINGS)
    sheet = run(name, example)
    assert sheet.status == "pass"
    assert all(given.used for given in sheet.inputs.values())


def test_other_units_give_the_same_answer(name):
    rng, fields = random.Random(2), calculators.find(name).inputs.fields

    def retyped(field, value):
        if not (isinstance(field, Measure) and isinstance(value, int | float)):
            return value
        unit = field.kind.shown["si"]
        other = rng.choice(OTHER_UNITS.get(unit.text, [unit.for_pint]))
        quantity = pint.Quantity(value, unit.for_pint).to(other)
        return rng.choice([quantity, f"{quantity.magnitude!r} {other}"])

    compared = 0
    for inputs in members(name, 60):
        if sheet := run(name, inputs):
            again = getattr(calclib, name)(**{key: retyped(fields[key], value) for key, value in inputs.items()})
            assert dict(again.values) == pytest.approx(dict(sheet.values), rel=1e-6, abs=1e-6), inputs
            assert again.status == sheet.status
            compared += 1
    assert compared > 30


def extreme(rng, field):
    if isinstance(field, Choice):
        return rng.choice(list(field.options))
    if isinstance(field, Flag):
        return rng.random() < 0.5
    if isinstance(field, Label):
        return field.example
    if isinstance(field, Rows):
        return [{key: extreme(rng, each) for key, each in field.columns.items()} for _ in range(rng.randint(1, 3))]
    low, high = field.within
    number = rng.choice([low, high, 0, 1e-7, rng.uniform(low, high), low + (high - low) * 10 ** rng.uniform(-6, 0)])
    return f"{round(number) if field.kind.name == 'whole number' else number} {field.kind.base['si'].text}"


JUNK = [None, "", "nan", "inf", float("nan"), -1, 10**400, "1e999", True, [], [1], {}, "__import__('os')", "4Φ", b"1"]


def test_no_input_gives_nan_a_traceback_or_a_hang(name):
    rng, fields, accepted = random.Random(3), calculators.find(name).inputs.fields, 0
    for inputs in members(name, 2400):
        typed = with_units(name, inputs)
        for key in rng.sample(list(fields), rng.randint(1, 3)):
            typed[key] = rng.choice(JUNK) if rng.random() < 0.2 else extreme(rng, fields[key])
        code, units = rng.choice(SETTINGS)
        start = time.process_time()
        try:
            sheet = getattr(calclib, name)(**typed, code=code, units=units)
        except calclib.InputError as error:
            assert set(error.inputs) <= set(fields), typed
            continue
        assert time.process_time() - start < 5, typed
        assert "not_computable" not in names(sheet), (typed, code, units)
        accepted += 1
        if accepted % 4 == 0:
            json.dumps(json_record.of_sheet(sheet), allow_nan=False)
        if accepted > 150:
            break
    assert accepted > 150


def test_figures_draw_on_every_kind_of_sheet(name):
    kinds = {(tuple(s.key for s in sheet.sections), sheet.stopped): sheet for sheet in sheets(name)}
    for picture in figures.pictures(name):
        drawn = [figures.image(sheet, picture) for sheet in [*list(kinds.values())[:6], *sheets(name)[:2]]]
        assert any(drawn), picture
        assert all(b"<svg" in svg and len(svg) < 600_000 for svg in drawn if svg)


def test_plain_bars_do_not_pass_whatever_is_left_out(name):
    example = calculators.find(name).example
    if example.get("reinforcement") == "studs":
        example = {**example, "reinforcement": "stirrups"}  # studs are smooth
    grades = {"fy", "fyt"} & set(example)
    assert bool(grades) == bool({"fy", "fyt"} & set(calculators.find(name).inputs.fields))
    for grade in grades:
        for left_out in example.keys() - {grade, "reinforcement"}:
            sheet = run(name, {key: each for key, each in example.items() if key != left_out} | {grade: "S240"})
            assert not (sheet and sheet.status == "pass" and sheet.inputs[grade].used), (grade, left_out)
