"""Columns, against running every row through the calculator."""

import random
from itertools import product

import pytest

import calclib
from tests.support.exports import BARS, as_csv, forces, report

COLUMN = dict(b=400, h=600, nx=3, ny=4, db=25, edge=65, fc=30, fy=400)


def test_every_column_row_has_the_ratio_of_its_own_sheet():
    rng = random.Random(7)
    rows = [
        ("C1", f"U{n}", "", x, -rng.randint(-500, 4000), 0, 0, rng.randint(-200, 200), rng.randint(-400, 400))
        for n in range(8)
        for x in (0, 3)
    ]
    (member,) = report(as_csv(forces("Column", *rows)), sections=BARS, fy=400, edge=65).members
    sheets = [calclib.column_interaction(**COLUMN, Pu=-P, Mux=M3, Muy=M2) for *_, P, _, _, M2, M3 in rows]
    assert [each.findings["ratio"].value for each in member.locations()] == pytest.approx(
        [s.values["ratio"] for s in sheets]
    )
    assert [bool(each.governing.failure) for each in member.locations()] == [s.status == "fail" for s in sheets]
    assert {s.status for s in sheets} == {"pass", "fail"}
    assert member.cases[0].calculation.outcome().values["ratio"] == pytest.approx(member.ratio)


def test_a_column_envelope_is_checked_in_every_combination_of_signs():
    rows = [("C1", "U", "Max", 0, 200, 0, 0, 20, 90), ("C1", "U", "Min", 0, -3000, 0, 0, -110, -260)]
    (member,) = report(as_csv(forces("Column", *rows)), sections=BARS, fy=400, edge=65).members
    corners = product((-200, 3000), (90, -260), (20, -110))
    assert member.ratio == pytest.approx(calclib.column_interaction(**COLUMN, loads=list(corners)).values["ratio"])
