"""Expected values are model-computed: by a separate strip solver, or by the arithmetic written out here."""

import random

import pytest
from pytest import approx

from calclib import InputError, beam_capacity, beam_flexure
from tests.support.results import check, failed, si
from tests.support.strips import beam_strength

BEAM = dict(bw=400, h=600, d=540, fc=30, fy=420)


def centroid(bf=400, hf=0):
    return (400 * 600 * 300 + (bf - 400) * hf * hf / 2) / (400 * 600 + (bf - 400) * hf)


def test_the_steel_required_carries_both_loads_in_a_strip_solver():
    rng = random.Random(6)
    for _ in range(100):
        flange = dict(bf=rng.uniform(450, 1300), hf=rng.uniform(60, 150)) if rng.random() < 0.5 else {}
        Mu, Nu = rng.uniform(250, 1200), rng.uniform(-600, 715)
        sheet = beam_flexure(**BEAM, **flange, Mu=Mu, Nu=Nu, d_comp=60)
        layers = [(540, si(sheet, "As_calc")), (60, si(sheet, "As_comp_req"))]
        c, Mn = beam_strength(400, layers, 30, 420, Pn=Nu * 1e3 / 0.9, y_g=centroid(**flange), **flange)
        assert c == approx(si(sheet, "c"), rel=2e-3)
        assert c < 540 * 0.003 / 0.0081 * 1.002
        if Nu < 0:
            assert 0.9 * Mn / 1e6 == approx(Mu, rel=1e-3)
        else:
            assert 0.9 * min(Mn, beam_strength(400, layers, 30, 420, **flange)[1]) / 1e6 > 0.999 * Mu


def test_both_faces_share_a_large_tension():
    sheet = beam_flexure(**BEAM, Mu=48, Nu=-1000, d_comp=60)
    assert si(sheet, "As_req") == approx((500e3 + 48e6 / 480) / 378)
    assert si(sheet, "As_comp_req") == approx((500e3 - 48e6 / 480) / 378)
    assert sheet.complete and sheet.status == "pass"
    assert si(sheet, "As_comp_prov") >= si(sheet, "As_comp_req")
    steel = dict(As=sheet.results["As_req"], As_comp=sheet.results["As_comp_req"], d_comp=60)
    again = beam_capacity(**BEAM, **steel, Mu=48, Nu=-1000)
    assert (failed(again), si(again, "ratio")) == (set(), approx(1))


def test_a_small_share_gets_a_third_more_in_place_of_the_minimum():
    assert si(beam_flexure(**BEAM, Mu=0, Nu=-100, d_comp=60), "As_comp_req") == approx(4 / 3 * 50e3 / 378)


def test_compression_never_lessens_the_steel_and_may_call_for_compression_steel():
    alone, pressed = (beam_flexure(**BEAM, Mu=650, Nu=Nu) for Nu in (0, 700))
    assert si(pressed, "As_req") == si(alone, "As_req")
    assert si(alone, "As_comp_req") == 0 < si(pressed, "As_comp_req")


def test_a_column_and_a_force_without_the_depth_are_refused():
    assert beam_flexure(**BEAM, Mu=100, Nu=719).status == "pass"
    for name, changes in (("Nu", dict(Nu=720)), ("h", dict(Nu=-10, h=None))):
        with pytest.raises(InputError) as error:
            beam_flexure(**BEAM | changes, Mu=100)
        assert error.value.inputs == (name,)


def test_the_strength_under_tension_against_a_strip_solver():
    sheet = beam_capacity(**BEAM, As=2500, As_comp=600, d_comp=60, Mu=380, Nu=-500)
    _, Mn = beam_strength(400, [(540, 2500), (60, 600)], 30, 420, Pn=-500e3 / 0.9, y_g=300)
    assert si(sheet, "phi_Mn") == approx(0.9 * Mn / 1e6, rel=1e-4)
    assert failed(sheet) == {"flexural_strength"}


def test_a_flange_in_tension_draws_the_force_towards_it():
    sheet = beam_capacity(**BEAM, bf=1200, hf=150, As=2500, Mu=-200, Nu=-500)
    _, Mn = beam_strength(400, [(540, 2500)], 30, 420, Pn=-500e3 / 0.9, y_g=600 - centroid(1200, 150))
    assert si(sheet, "Mn") == approx(Mn / 1e6, rel=1e-4)


def test_tension_needs_steel_enough_and_on_both_sides_of_it():
    assert failed(beam_capacity(**BEAM, As=1500, Nu=-568)) == {"axial_tension"}  # 0.9 × 420 × 1500 = 567 kN
    assert failed(beam_capacity(**BEAM, As=3000, Mu=119, Nu=-500)) == {"other_face"}  # 500 × 0.24 = 120 kN·m
    assert not failed(beam_capacity(**BEAM, As=3000, Mu=121, Nu=-500))
    assert "flexural_strength" in failed(beam_capacity(**BEAM, As=800, As_comp=3000, d_comp=60, Nu=-1300))
    assert not beam_capacity(**BEAM, As=3000, Nu=-500).complete


def test_compression_adds_no_strength_but_takes_ductility():
    alone, pressed = (beam_capacity(**BEAM, As=3500, Mu=600, Nu=Nu) for Nu in (0, 500))
    assert si(beam_capacity(**BEAM, As=3500, Mu=600, Nu=100), "phi_Mn") == si(alone, "phi_Mn")
    assert (failed(alone), failed(pressed)) == (set(), {"strain_limit", "strength_with_compression"})


def test_the_nominal_force_goes_with_a_reduced_phi():
    sheet = beam_capacity(**BEAM, As=3500, Mu=600, Nu=380, code="aci318-14")
    phi = 0.9
    for _ in range(20):
        c, Mn = beam_strength(400, [(540, 3500)], 30, 420, Pn=380e3 / phi, y_g=300)
        phi = 0.65 + 0.25 * (0.003 * (540 - c) / c - 0.0021) / 0.0029
    assert phi < 0.87
    assert check(sheet, "strength_with_compression").capacity.magnitude == approx(phi * Mn / 1e6, rel=1e-4)
