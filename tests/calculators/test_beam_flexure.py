"""Expected values are model-computed: by a separate strip solver, or by the code's arithmetic written out here."""

import random

import pytest
from pytest import approx

from calclib import beam_capacity, beam_flexure, calculators
from calclib.provisions.bars import bars_of
from tests.support.corpus import run, sheets, trials
from tests.support.results import check, failed, si, unchecked
from tests.support.strips import beam_strength

BEAM = dict(bw=300, d=540, fc=28, fy=400)


def test_the_steel_for_strength_gives_just_the_moment_in_a_strip_solver():
    rng, doubly = random.Random(5), 0
    for _ in range(100):
        fc, fy, d_comp, deduct = rng.uniform(20, 45), rng.uniform(300, 550), rng.uniform(45, 90), rng.random() < 0.7
        flange = dict(bf=rng.uniform(350, 900), hf=rng.uniform(60, 200)) if rng.random() < 0.5 else {}
        Mu = rng.uniform(0.02, 0.33) * fc * 300 * 540**2 / 1e6
        sheet = beam_flexure(**BEAM | flange | dict(fc=fc, fy=fy), Mu=Mu, d_comp=d_comp, deduct_concrete=deduct)
        layers = [(540, si(sheet, "As_calc")), (d_comp, si(sheet, "As_comp_req"))]
        c, Mn = beam_strength(300, layers, fc, fy, deduct=deduct, **flange)
        assert 0.9 * Mn / 1e6 == approx(Mu, rel=1e-3)
        assert 0.003 * (540 - c) / c > (fy / 200_000 + 0.003) * 0.999
        doubly += si(sheet, "As_comp_req") > 0
    assert doubly > 15


def test_compression_steel_starts_at_the_tension_controlled_limit():
    a = 0.85 * 3 / 8 * 540
    limit = 0.9 * 0.85 * 28 * 300 * a * (540 - a / 2) / 1e6
    assert si(beam_flexure(**BEAM, Mu=0.999 * limit), "As_comp_req") == 0
    assert si(beam_flexure(**BEAM, Mu=1.001 * limit), "As_comp_req") > 0


def test_the_minimum_governs_a_small_moment_unless_waived():
    sheet, waived = (beam_flexure(**BEAM, Mu=40, waive_minimum=waive) for waive in (False, True))
    assert si(sheet, "As_req") == approx(1.4 / 400 * 300 * 540)
    assert si(waived, "As_req") == approx(4 / 3 * si(waived, "As_calc"))


def test_steel_above_four_per_cent_fails():
    assert beam_flexure(**BEAM, Mu=1080).status == "pass"
    assert failed(beam_flexure(**BEAM, Mu=1110)) == {"maximum_steel"}


def test_a_section_too_shallow_for_compression_steel_fails_with_its_steps():
    sheet = beam_flexure(bw=300, d=150, d_comp=65, fc=28, fy=400, Mu=60)
    assert failed(sheet) == {"flexural_strength"}
    assert sheet.sections[-1].key == "steel"


def test_bars_are_not_checked_without_the_depth_and_fail_where_none_fit():
    assert check(beam_flexure(**BEAM, Mu=200), "bars_fit").ok is None
    assert failed(beam_flexure(**BEAM, h=600, Mu=450, db="Φ12")) == {"bars_fit"}


def test_a_wide_beam_gets_enough_bars_for_crack_control():
    sheet = beam_flexure(bw=1200, h=400, d=335, fc=28, fy=420, Mu=50, db="Φ32")
    assert bars_of(sheet.values["As_prov"]).number == 6  # 1068 mm between the outer bars, at 255 mm at most


def test_a_design_passes_its_own_check():
    shared = set(calculators.find("beam_capacity").inputs.fields) - {"d", "dt", "d_comp"}
    checked = 0
    for inputs, code, units, sheet in trials("beam_flexure"):
        if sheet.status == "pass" and "As_prov" in sheet.values:
            layers = [dict(d=each.depth.quantity, As=str(each.area.notation)) for each in sheet.sketch["layers"]]
            again = run(
                "beam_capacity", {k: v for k, v in inputs.items() if k in shared} | dict(layers=layers), code, units
            )
            assert again.status == "pass", (inputs, code, units)
            assert again.values["phi_Mn"] == approx(sheet.values["phi_Mn"])
            assert sheet.values["As_prov"] >= sheet.values["As_req"] * (1 - 1e-9)
            checked += 1
    assert checked > 150


@pytest.mark.parametrize("name", ["beam_flexure", "beam_sizing"])
def test_every_layer_of_chosen_bars_fits_the_width(name):
    chosen = [sheet for sheet in sheets(name) if "As_prov" in sheet.values]
    for sheet in chosen:
        room = sheet.sketch["beam"].bw - 2 * (sheet.given("cover") + sheet.given("db_stirrup"))
        for layer in sheet.sketch["layers"]:
            bars = bars_of(layer.area)
            db = bars.largest.diameter(sheet.form)
            assert (room - bars.number * db) / (bars.number - 1) >= max(db, 4 / 3 * sheet.given("aggregate")) - 1e-9
    assert len(chosen) > 100


def test_required_steel_passes_as_a_capacity():
    sheet = beam_flexure(**BEAM, Mu=600, d_comp=60)
    steel = dict(As=sheet.results["As_req"], As_comp=sheet.results["As_comp_req"], d_comp=60)
    again = beam_capacity(**BEAM, **steel, Mu=600)
    assert (again.status, si(again, "ratio")) == ("pass", approx(1))


def test_chosen_bars_keep_the_limits_of_the_design():
    assert failed(beam_flexure(bw=200, h=500, hf=100, bf=800, fc=50, fy=420, Mu=515)) == {"bars_fit"}
    sheet = beam_flexure(bw=300, h=550, fc=25, fy=400, Mu=380, code="aci318-14")
    assert sheet.sketch["state"].eps_t >= 0.005


def test_the_estimated_depth_follows_the_cover():
    assert si(beam_flexure(bw=300, h=600, fc=28, fy=400, Mu=9, cover=75), "As_min") == approx(1.4 / 400 * 300 * 500)


def test_a_design_lists_the_bracing_and_the_skin_bars_that_it_needs():
    # 14 m is over 50 × 200 mm, and either beam is over 900 mm deep.
    loaded = dict(fc=30, fy=400, Mu=60)
    for name, size in (("beam_flexure", dict(bw=200, h=1000, span=14)), ("beam_sizing", dict(span=16))):
        sheet = calculators.run(name, loaded | size)
        assert unchecked(sheet) == {"lateral_bracing", "skin_bars"}


def test_an_assumed_depth_of_the_compression_steel_does_not_fail_a_shallow_beam():
    shallow = dict(bw=400, h=220, cover=20, fc=25, fy=400, Mu=70)
    sheet = beam_flexure(**shallow)
    c, Mn = beam_strength(400, [(float(depth), float(area)) for depth, area in sheet.sketch["layers"]], 25, 400)
    assert (sheet.status, beam_flexure(**shallow, d_comp=65).status) == ("pass", "fail")
    assert 0.9 * Mn > 70e6 and c < 3 / 8 * (220 - 30 - 6)


def test_a_bar_that_would_be_alone_in_its_layer_gets_another_from_the_layer_outside():
    """Four Φ28 fit, and six would be over 4 %."""
    sheet = beam_flexure(bw=300, h=380, d=305, hf=120, bf=1500, fc=30, fy=400, Mu=305, db="Φ28")
    assert [str(each.area.notation) for each in sheet.sketch["layers"]] == ["3Φ28", "2Φ28"]


def test_with_no_overall_depth_the_steel_required_is_a_full_pass():
    assert str(beam_flexure(**BEAM, Mu=200).verdict).startswith("PASS")
