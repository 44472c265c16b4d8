"""Expected values are model-computed: the code's arithmetic written out, closed forms, and a separate solver."""

from math import atan, cos, degrees, hypot, radians, sin

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, shear_friction
from calclib.provisions.bars import bars_of
from tests.support.corpus import run, trials
from tests.support.results import check, failed, si

PLANE = dict(b=300, h=600, fc=30, fy=400)
ROUGH = PLANE | dict(surface="roughened")


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "mabhas9-1399"])
@pytest.mark.parametrize(
    ("surface", "mu"), [("monolithic", 1.4), ("roughened", 1), ("smooth", 0.6), ("steel", 0.7), (None, 0.6)]
)
def test_the_surface_sets_the_friction_alike_in_every_edition(surface, mu, code):
    sheet = shear_friction(**PLANE, surface=surface, Vu=200, code=code)
    assert si(sheet, "Avf_req") == approx(200e3 / (0.75 * 400 * mu))


@pytest.mark.parametrize(("lamb", "counted"), [(0.75, 0.75), (0.84, 0.84), (0.86, 0.85), (0.99, 0.85), (1, 1)])
def test_lightweight_concrete_counts_at_most_085(lamb, counted):
    assert si(shear_friction(**ROUGH, Vu=200, lamb=lamb), "mu") == approx(counted)


@pytest.mark.parametrize(
    ("surface", "lamb", "fc", "stress"),
    [
        ("monolithic", 1, 27, 5.4),
        ("monolithic", 1, 28, 5.54),
        ("roughened", 1, 96, 10.98),
        ("roughened", 1, 97, 11),
        ("roughened", 0.99, 60, 5.5),
        ("smooth", 1, 27, 5.4),
        ("smooth", 1, 28, 5.5),
        ("steel", 1, 60, 5.5),
    ],
)
def test_the_upper_limit_holds_whatever_the_steel_and_compression(surface, lamb, fc, stress):
    joint = dict(Ac=1e5, fc=fc, fy=400, surface=surface, lamb=lamb, Nu=900, permanent=True)
    limit = 0.75 * stress * 100
    assert si(shear_friction(**joint, Avf=6000), "phi_Vn") == approx(limit)
    assert shear_friction(**joint, Vu=0.999 * limit).status == "pass"
    assert failed(shear_friction(**joint, Vu=1.001 * limit)) == {"plane_size"}
    assert failed(shear_friction(**joint, Vu=1.001 * limit, Avf=6000)) == {"plane_size", "shear_friction"}


@pytest.mark.parametrize(
    ("units", "surface", "fc", "stress"),
    [
        ("us", "roughened", 5000, 880),
        ("us", "roughened", 15000, 1600),
        ("us", "smooth", 5000, 800),
        ("mks", "roughened", 400, 66),
        ("mks", "roughened", 1000, 110),
        ("mks", "smooth", 400, 55),
    ],
)
def test_each_form_has_its_own_limits(units, surface, fc, stress):
    sheet = shear_friction(Ac=1000, fc=fc, fy="S400", Vu=10, surface=surface, units=units)
    assert sheet.values["phi_Vn_max"] == approx(0.75 * stress * 1000)


@pytest.mark.parametrize(("fy", "counted"), [(419, 419), (421, 420)])
def test_the_yield_strength_is_capped(fy, counted):
    assert si(shear_friction(**ROUGH | dict(fy=fy), Vu=200, Nu=-50), "Avf_req") == approx(250e3 / 0.75 / counted)


@pytest.mark.parametrize("alpha", [30, 60, 90])
def test_strength_against_a_separate_solver_of_the_sliding_block(alpha):
    """The unknowns are the shear and the contact force, with the bars at yield."""
    pull, compression, mu, angle = 1000 * 0.4, 80, 0.6, radians(alpha)
    shear, _ = np.linalg.solve([[1, -mu], [0, 1]], [pull * cos(angle), pull * sin(angle) + compression])
    sheet = shear_friction(**PLANE, Avf=1000, alpha=alpha, Nu=compression, permanent=True, Vu=0.75 * shear)
    assert (si(sheet, "phi_Vn"), si(sheet, "Avf_req")) == approx((0.75 * shear, 1000))


def test_closed_form_of_the_best_angle():
    best, joint = degrees(atan(1.4)), PLANE | dict(surface="monolithic", Avf=500)
    before, at, after = (si(shear_friction(**joint, alpha=best + more), "phi_Vn") for more in (-1, 0, 1))
    assert before < at > after
    assert at == approx(0.75 * 200 * hypot(1, 1.4))


def test_bars_that_the_shear_shortens_fail():
    assert shear_friction(**ROUGH, Vu=100, alpha=89.9).status == "pass"
    assert failed(shear_friction(**ROUGH, Vu=100, alpha=90.1, Avf=3000)) == {"bars_in_tension"}


def test_only_permanent_compression_counts():
    assert si(shear_friction(**ROUGH, Vu=300, Nu=100), "Avf_req") == approx(1000)
    assert si(shear_friction(**ROUGH, Vu=300, Nu=100, permanent=True), "Avf_req") == approx(750)
    assert si(shear_friction(**ROUGH, Vu=300, Nu=500, permanent=True), "Avf_req") == 0
    assert shear_friction(**ROUGH, Vu=300, Nu=401, permanent=True, Avf=0).status == "pass"
    assert failed(shear_friction(**ROUGH, Vu=300, Nu=399, permanent=True, Avf=0)) == {"shear_friction"}
    assert failed(shear_friction(**ROUGH, Vu=300, Nu=401, Avf=0)) == {"shear_friction"}


def test_tension_takes_its_steel_first():
    joint = ROUGH | dict(Nu=-150, permanent=True)
    assert shear_friction(**joint, Vu=300, Avf=1501).status == "pass"
    assert failed(shear_friction(**joint, Vu=300, Avf=1499)) == {"shear_friction"}
    assert failed(shear_friction(**joint, Vu=1, Avf=500)) == {"shear_friction"}
    assert failed(shear_friction(**joint, Vu=0, Avf=499)) == {"net_tension"}
    assert si(shear_friction(**joint, Vu=0, Avf=625), "ratio") == approx(0.8)
    assert si(shear_friction(**joint, Vu=300, alpha=30), "An") == approx(1000)


def test_the_seismic_factor_and_the_sign_of_the_shear():
    assert si(shear_friction(**ROUGH, Vu=-240, shear_controlled=True), "Avf_req") == approx(1000)


@pytest.mark.parametrize(
    ("rule", "side", "needed", "alpha"),
    [("fit_across", "b", 80 + 56 + 28, 90), ("fit_along", "h", 80 + 5 * 28, 90), ("fit_along", "h", 80 + 280, 30)],
)
def test_the_bars_must_fit(rule, side, needed, alpha):
    joint = ROUGH | dict(Avf="5Φ28", Vu=50, alpha=alpha, per_row=2)
    assert shear_friction(**joint | {side: needed}).status == "pass"
    assert failed(shear_friction(**joint | {side: needed - 1})) == {rule}


def test_what_is_unknown_is_not_checked_and_solid_steel_fails():
    joint = dict(Ac=1e5, fc=30, fy=400, Vu=100)
    sheet = shear_friction(**joint, Avf=8000)
    assert (sheet.status, check(sheet, "anchorage").ok, check(sheet, "clear_spacing").ok) == ("pass", None, None)
    assert failed(shear_friction(**joint, Avf=8001)) == failed(shear_friction(**joint, Nu=-3000)) == {"congestion"}


def test_materials_outside_the_code_fail():
    assert failed(shear_friction(**ROUGH | dict(fy="S240"), Vu=100)) == {"deformed_bars"}
    weak = ROUGH | dict(fc=19, Vu=100)
    assert shear_friction(**weak).status == "pass"
    assert failed(shear_friction(**weak, code="mabhas9-1399")) == {"concrete_strength"}


@pytest.mark.parametrize(("lamb", "K1"), [(1, 2.8), (0.85, 1.7), (0.84, 1.4)])
def test_mattock_is_shown_and_decides_nothing(lamb, K1):
    sheet = shear_friction(**ROUGH, lamb=lamb, Vu=600, Avf=1900, mattock=True)
    assert si(sheet, "Vn_mattock") == approx(0.8 * 760 + K1 * 180)
    assert si(sheet, "Avf_mattock") == approx((800e3 - K1 * 180e3) / 320)
    assert failed(sheet) == {"shear_friction"}


def test_mattock_needs_a_least_clamping_stress():
    below, above = (shear_friction(**ROUGH, Vu=100, Avf=Avf, mattock=True) for Avf in (629, 631))
    assert "Vn_mattock" in above.values.keys() - below.values.keys()
    assert si(below, "Avf_mattock") == approx(630)


@pytest.mark.parametrize(
    ("inputs", "named"), [({}, "Vu"), (dict(Vu=-100, alpha=60), "Vu"), (dict(Vu=100, Ac=9e4), "Ac")]
)
def test_what_is_missing_or_ambiguous_is_refused(inputs, named):
    with pytest.raises(InputError) as error:
        shear_friction(**ROUGH, **inputs)
    assert named in error.value.inputs


def test_a_design_passes_its_own_check():
    designs = [each for each in trials("shear_friction") if "Avf" not in each[0] and each[3].status == "pass"]
    for inputs, code, units, sheet in designs:
        rows = dict(per_row=int(sheet.values["per_row"])) if "per_row" in sheet.values else {}
        again = run("shear_friction", inputs | rows | dict(Avf=str(bars_of(sheet.values["Avf"]))), code, units)
        assert again.status == "pass"
        assert dict(again.values) == approx(dict(sheet.values))
    assert len(designs) > 50


def test_a_compression_that_the_concrete_cannot_bear_gives_no_friction():
    bearing = 0.65 * 0.85 * 30 * 180
    assert shear_friction(**PLANE, Vu=300, Avf=0, Nu=0.999 * bearing, permanent=True).status == "pass"
    crushed = shear_friction(**PLANE, Vu=300, Avf=0, Nu=1.001 * bearing, permanent=True)
    assert (failed(crushed), check(crushed, "crushing").ok) == ({"shear_friction"}, None)


def test_the_rows_hold_as_many_bars_as_it_takes_to_fit():
    wide = ROUGH | dict(b=3000, h=250, Vu=2500)
    for bars in ({}, dict(Avf="44Φ16")):
        assert failed(shear_friction(**wide, **bars, per_row=2)) == {"fit_along"}
        assert shear_friction(**wide, **bars).status == "pass"
    # Four rows of Φ16 take 80 + 64 + 76 mm of the 250, and five take 261.
    assert si(shear_friction(**wide, Avf="44Φ16"), "per_row") == 11
    assert si(shear_friction(**ROUGH | dict(b=110), Vu=100), "per_row") == 1
    assert si(shear_friction(**ROUGH, Vu=100), "per_row") == 2


def test_the_verdict_without_a_shear_and_past_the_bearing_strength():
    assert shear_friction(**ROUGH, Avf="8Φ12").verdict.word == "computed"
    assert shear_friction(**ROUGH, Avf="8Φ12", Nu=-50).verdict.needs == ["Vu"]
    assert shear_friction(**ROUGH, Vu=100, Nu=1.001 * 0.65 * 0.85 * 30 * 180).verdict.word == "incomplete"
