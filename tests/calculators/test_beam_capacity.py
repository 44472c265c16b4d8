"""Expected values are model-computed: by a separate strip solver, or by the code's arithmetic written out here."""

import random
from itertools import dropwhile
from math import sqrt

import pytest
from pytest import approx

from calclib import InputError, beam_capacity
from calclib.core.entries import Step
from calclib.core.variation import SOLVED
from tests.support.corpus import sheets
from tests.support.results import check, failed, si, unchecked
from tests.support.strips import beam_strength

BEAM = dict(bw=300, h=600, d=540, fc=28, fy=400)


def test_random_sections_against_a_strip_solver():
    rng = random.Random(4)
    for _ in range(120):
        bw, fc, fy, deduct = rng.uniform(200, 600), rng.uniform(20, 65), rng.uniform(280, 680), rng.random() < 0.7
        flange = dict(bf=bw * rng.uniform(1, 2.3), hf=rng.uniform(60, 150)) if rng.random() < 0.5 else {}
        depths = [540, *(rng.uniform(40, 500) for _ in range(rng.randrange(4)))]
        layers = [(depth, bw * rng.uniform(1, 16)) for depth in depths]
        sheet = beam_capacity(bw=bw, layers=layers, fc=fc, fy=fy, deduct_concrete=deduct, **flange)
        c, Mn = beam_strength(bw, layers, fc, fy, deduct=deduct, **flange)
        assert si(sheet, "Mn") == approx(Mn / 1e6, rel=1e-3)
        at_block_edge = deduct and any(abs(depth - si(sheet, "a")) < 0.03 * depth for depth in depths)
        assert at_block_edge or si(sheet, "c") == approx(c, rel=1e-3)


def test_the_printed_forces_are_in_equilibrium():
    solved = 0
    for sheet in sheets("beam_capacity"):
        steps = dropwhile(lambda step: step.reference != SOLVED, (e for e in sheet.entries if isinstance(e, Step)))
        printed = {step.result.symbol: step.result for step in steps}
        if "C" in printed:
            printed = {symbol: value for symbol, value in printed.items() if not symbol.endswith("N")}
            compression, tension = (sum(v for s, v in printed.items() if s.startswith(k)) for k in ("C_", "T_"))
            assert compression - printed.get("P_n", 0) == approx(tension, rel=1e-9)
            solved += 1
    assert solved > 200


def steel_for_strain(eps_t):
    return 0.85 * 28 * 300 * 0.85 * (0.003 / (0.003 + eps_t) * 540) / 400


@pytest.mark.parametrize(("code", "least"), [("aci318-14", 0.004), ("aci318-19", 0.005), ("mabhas9-1399", 0.005)])
def test_the_strain_limit(code, least):
    assert beam_capacity(**BEAM, As=steel_for_strain(least * 1.001), code=code).status == "pass"
    assert failed(beam_capacity(**BEAM, As=steel_for_strain(least * 0.999), code=code)) == {"strain_limit"}


def test_the_tension_controlled_limit_moves_with_the_grade_from_2019():
    beam = BEAM | dict(fy=550, As=steel_for_strain(0.0052) * 400 / 550)
    assert si(beam_capacity(**beam, code="aci318-14"), "phi") == 0.9
    assert si(beam_capacity(**beam), "phi") == approx(0.65 + 0.25 * (0.0052 - 0.00275) / 0.003)


def test_an_over_reinforced_beam_gets_its_true_strength_and_fails():
    sheet = beam_capacity(**BEAM, As=8000)
    assert si(sheet, "phi_Mn") == approx(0.65 * beam_strength(300, [(540, 8000)], 28, 400)[1] / 1e6, rel=1e-4)
    assert sheet.status == "fail"


@pytest.mark.parametrize(
    ("code", "fc", "alpha", "beta1"),
    [
        ("aci318-19", 28, 0.85, 0.85),
        ("aci318-19", 42, 0.85, 0.75),
        ("aci318-19", 55, 0.85, 0.65),
        ("mabhas9-1399", 55, 0.85, 0.85 - 0.05 * 27 / 7),
        ("mabhas9-1399", 65, 0.81, 0.65),
    ],
)
def test_the_stress_block(code, fc, alpha, beta1):
    sheet = beam_capacity(**BEAM | dict(fc=fc), As=1500, code=code)
    assert si(sheet, "a") == approx(1500 * 400 / (alpha * fc * 300))
    assert si(sheet, "a") / si(sheet, "c") == approx(beta1)


@pytest.mark.parametrize(
    ("more", "As_min"),
    [
        ({}, 1.4 / 400 * 300 * 540),
        (dict(fc=49), 0.25 * 7 / 400 * 300 * 540),
        (dict(fy=690), 1.4 / 550 * 300 * 540),
        (dict(bf=900, hf=100, Mu=-50, support="cantilever"), 1.4 / 400 * 600 * 540),
        (dict(bf=900, hf=100, Mu=-50, support="both_ends"), 1.4 / 400 * 300 * 540),
    ],
)
def test_minimum_steel(more, As_min):
    assert check(beam_capacity(**BEAM | more, As=As_min * 1.001), "minimum_steel").ok
    assert not check(beam_capacity(**BEAM | more, As=As_min * 0.999), "minimum_steel").ok


def test_the_minimum_is_waived_only_on_request_and_at_four_thirds():
    needed = 0.85 * 28 / 400 * (1 - sqrt(1 - 2 * 50e6 / (0.9 * 300 * 540**2 * 0.85 * 28))) * 300 * 540
    assert beam_capacity(**BEAM, Mu=50, As=1.34 * needed, waive_minimum=True).status == "pass"
    assert beam_capacity(**BEAM, Mu=50, As=1.33 * needed, waive_minimum=True).status == "fail"
    assert beam_capacity(**BEAM, Mu=50, As=1.34 * needed).status == "fail"


def test_top_bars_in_slight_tension_do_not_count_towards_the_minimum():
    sheet = beam_capacity(bw=300, layers=[(540, 200), (60, 800)], fc=40, fy=400)
    assert si(sheet, "c") < 60
    assert failed(sheet) == {"minimum_steel"}


@pytest.mark.parametrize(
    ("flange", "bf"),
    [
        (dict(hf=100, ln=8, sw=3000), 300 + 1600),
        (dict(hf=100, ln=4, sw=3000), 300 + 1000),
        (dict(hf=100, ln=8, sw=900), 300 + 900),
        (dict(hf=100, ln=8, sw=3000, shape="ell"), 300 + 600),
        (dict(hf=100, ln=6, sw=3000, shape="ell"), 300 + 500),
        (dict(hf=100, bf=5000), 300 + 1600),
        (dict(hf=150, bf=1500, shape="isolated"), 1200),
    ],
)
def test_effective_flange_width(flange, bf):
    assert si(beam_capacity(**BEAM, **flange, As=1500), "a") == approx(1500 * 400 / (0.85 * 28 * bf))


@pytest.mark.parametrize(
    "idle", [dict(hf=100, Mu=-200), dict(hf=100, support="cantilever"), dict(hf=149, shape="isolated")]
)
def test_a_flange_in_tension_or_too_thin_adds_nothing(idle):
    assert si(beam_capacity(**BEAM, bf=1000, As=1500, **idle), "a") == approx(1500 * 400 / (0.85 * 28 * 300))


@pytest.mark.parametrize(("support", "n"), [("simple", 16), ("one_end", 18.5), ("both_ends", 21), ("cantilever", 8)])
def test_minimum_depth(support, n):
    longest = 0.6 * n / (0.4 + 400 / 700)
    assert beam_capacity(**BEAM, As=1500, support=support, span=0.999 * longest).status == "pass"
    assert failed(beam_capacity(**BEAM, As=1500, support=support, span=1.001 * longest)) == {"minimum_depth"}


@pytest.mark.parametrize(
    ("code", "fc", "status"),
    [
        ("aci318-19", 17, "pass"),
        ("aci318-19", 16.9, "fail"),
        ("mabhas9-1399", 19, "fail"),
        ("mabhas9-1399", 71, "fail"),
    ],
)
def test_concrete_outside_the_codes_range_fails(code, fc, status):
    assert beam_capacity(**BEAM | dict(fc=fc), As=1000, code=code).status == status


@pytest.mark.parametrize(
    ("more", "named"),
    [
        (dict(dt=500), "dt"),
        (dict(span=2.4), "span"),
        (dict(As="2Φ40", d=585), "As"),
        (dict(hf=100, ln=12, sw=3000, span=4), "ln"),
        (dict(hf=100, bf=900, support="cantilever", Mu=100), "Mu"),
        (dict(As_comp=500), "d_comp"),
        (dict(As_comp=500, d_comp=550), "d_comp"),
        (dict(bf=200, hf=100), "bf"),
        (dict(bf=900), "hf"),
        (dict(hf=100), "bf"),
        (dict(hf=100, ln=6), "sw"),
        (dict(As="1500 cm2"), "As"),
        (dict(layers=[(500, 500)]), "layers"),
    ],
)
def test_refusals(more, named):
    with pytest.raises(InputError) as error:
        beam_capacity(**BEAM | dict(As=1500) | more)
    assert error.value.inputs == (named,)


def test_a_short_clear_span_is_a_deep_beam_whatever_the_span():
    tee = BEAM | dict(shape="tee", hf=150, sw=2000, As="4Φ20", span=3)
    assert not failed(beam_capacity(**tee, ln=2.41))
    with pytest.raises(InputError, match="deep beam"):
        beam_capacity(**tee, ln=2.4)  # 4h


def test_the_details_that_the_inputs_cannot_settle_are_listed():
    beam = BEAM | dict(As="4Φ20", Mu=100, span=6)
    assert unchecked(beam_capacity(**beam)) == set()
    beam["As"], spacing = 1257, {"clear_spacing", "crack_spacing"}
    assert unchecked(beam_capacity(**beam)) == spacing
    assert unchecked(beam_capacity(**beam, As_comp="2Φ20", d_comp=50)) == spacing | {"compression_ties"}
    assert unchecked(beam_capacity(**beam | dict(Mu=-100), bf=900, hf=150)) == spacing | {"flange_bars"}
    assert unchecked(beam_capacity(**beam | dict(h=900, d=840))) == spacing
    assert unchecked(beam_capacity(**beam | dict(h=901, d=840))) == spacing | {"skin_bars"}
    assert "skin_bars" in unchecked(beam_capacity(**beam | dict(h=None, d=900)))


def test_bracing_is_called_for_past_fifty_widths_of_the_compression_face():
    beam = BEAM | dict(bw=200, As="3Φ20")
    assert "lateral_bracing" not in unchecked(beam_capacity(**beam, span=10))
    assert "lateral_bracing" in unchecked(beam_capacity(**beam, span=10.1))
    assert "lateral_bracing" not in unchecked(beam_capacity(**beam, span=10.1, shape="isolated", bf=400, hf=150))


def test_given_braces_are_checked_and_complete_the_sheet():
    beam = dict(bw=200, h=700, d=640, fc=28, fy=400, As="2Φ20", Mu=100, span=11)
    assert beam_capacity(**beam).verdict.needs == ["lb"]
    assert beam_capacity(**beam, lb=10).complete
    assert failed(beam_capacity(**beam, lb=10.1)) == {"lateral_bracing"}


@pytest.mark.parametrize(("shape", "bf"), [("tee", 300 + 4000 / 4), ("ell", 300 + 4000 / 12)])
def test_the_span_bounds_a_flange_that_is_given_alone(shape, bf):
    assert si(beam_capacity(**BEAM, As=1500, shape=shape, hf=150, bf=2500, span=4), "bf") == approx(bf)


def test_without_a_moment_there_is_only_a_strength():
    assert str(beam_capacity(**BEAM, As=1500).verdict) == "COMPUTED: give Mu to have it checked"
