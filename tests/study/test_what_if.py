"""Editions side by side, sweeps and remedies. Expected values are model-computed, by the arithmetic beside them."""

import pytest

import calclib
from calclib import calculators
from calclib.core.changes import numeric_inputs
from calclib.core.entries import Step
from calclib.project import Calculation
from calclib.study import editions, remedies, sweeps, views
from tests.support.corpus import CHECKS_NOTHING, NAMES, sheets

BEAM = dict(bw=300, h=600, d=540, As="4Φ20", fc="C30", fy="S400")  # φMn = 229.4 kN·m


def test_only_the_steps_that_differ_are_marked():
    sheet = calclib.beam_shear(bw=300, d=540, fc=30, As="4Φ20", Av=0, Vu=50)
    rows = {next(filter(None, row.entries)): row for row in editions.compare(sheet).rows}
    marked = {entry.result.symbol: row.differs for entry, row in rows.items() if isinstance(entry, Step)}
    assert (marked["phi"], marked["V_c"], marked["lambda_s"]) == (False, True, True)
    # 0.17 × √30 × 300 × 540, and 0.66 × 0.7956 × 0.007757^⅓ × √30 × 300 × 540.
    assert [each.results["Vc"].m for each in sheet.editions().values()] == pytest.approx(
        [150.84, 92.23, 92.23], rel=1e-3
    )
    for table in sheet.editions()._repr_html_().split("<details>"):  # those that differ, and then every line
        assert table.count('<tr class="rc-differs">') == sum(row.differs for row in rows.values())


def test_mabhas_9_takes_the_same_member_in_si():
    compared = calclib.beam_capacity(bw=12, d=21, As=2, fc=4000, fy=60000, units="us").editions()
    assert compared["mabhas9-1399"].results["Mn"].m_as("kip*ft") == pytest.approx(120 * (21 - 1.4706) / 12, rel=1e-4)


def test_a_sweep_finds_where_it_passes():
    sheet = calclib.beam_capacity(**BEAM, Mu=200)
    ((start, end),) = sweeps.sweep(sheet, "Mu", "ratio").passing
    assert (start, end) == pytest.approx((100, 229.4), abs=0.1)
    for Mu, ratio, status in sheet.sweep("Mu", start="10 t.m", end=250):
        assert (ratio.m, status) == (pytest.approx(Mu.m / 229.43, rel=1e-4), "pass" if Mu.m < 229.43 else "fail")
    assert [status for *_, status in sheet.sweep("As", "phi_Mn")] == [
        "fail",
        "fail",
        "pass",
        "pass",
        "fail",
    ]  # 2 to 6 bars. Six need two layers, whose centroid lies at 525 mm
    with pytest.raises(calclib.InputError, match="not one of"):
        sheet.sweep("width")


def test_the_least_practical_change_of_each_input():
    found = calclib.beam_capacity(**BEAM, Mu=245).remedies()
    changes = {name: sheet and sheet.inputs[name].typed for name, sheet in found.items()}
    # h = 650 takes d to 590, for 252.1; 4Φ22 gives 273.8, with less steel than 5Φ20; S420 gives 240.1, S500 282.2.
    # With a block of no depth φMn would be 244.3, so neither the width nor the concrete can do it.
    assert changes == dict(bw=None, h=650, As="4Φ22", fc=None, fy="S500")
    assert found["h"].inputs["d"].typed == 590
    assert calclib.beam_capacity(**BEAM, Mu=200).remedies() == {}


@pytest.mark.parametrize("name", NAMES)
def test_on_every_calculator(name):
    sheet = calculators.run(name, calculators.find(name).example)
    assert "rc-list" in views.comparison(editions.compare(sheet))
    swept = sweeps.sweep(sheet, next(iter(numeric_inputs(sheet))), next(iter(sheet.values)))
    assert len(swept.points) > 2
    if name in CHECKS_NOTHING:
        return
    failing = min(
        (each for each in sheets(name)[:60] if each.status == "fail"),
        key=lambda each: max(c.severity for c in each.checks),
    )
    for remedy in remedies.remedies(failing):
        assert remedy.name not in ("cover", "column_cover", "base_cover", "edge", "aggregate", "span", "Mu", "Vu", "Pu")
        if remedy.sheet:
            _, _, code, units, inputs, *_ = Calculation.of(failing, "")
            assert calculators.run(name, inputs | remedy.changes, code, units).status == "pass"
