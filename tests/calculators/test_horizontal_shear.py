"""Expected values are model-computed: the code's arithmetic written out, a closed form, and a separate solver."""

import random
from math import sqrt

import pytest
from pytest import approx

from calclib import InputError, horizontal_shear
from calclib.provisions.bars import bars_of
from tests.support.corpus import run, trials
from tests.support.results import check, failed, si

JOINT = dict(bv=300, hf=100, fc=30, fyt=400)
SMOOTH = JOINT | dict(d=600)
ROUGH = SMOOTH | dict(surface="roughened")
SEGMENT = JOINT | dict(surface="roughened", lv=4)
BOND, TABLE_LIMIT = 0.75 * 0.55 * 180, 0.75 * 3.5 * 180  # kN, on 300 × 600 mm


def carries(vu, rough, lamb, fc, clamping, spaced):
    """The rules in stresses, apart from the workbook. `clamping` is Av·fyt/(bv·s)."""
    tied = spaced and clamping >= max(0.062 * sqrt(fc), 0.35)
    mu = (1 if rough else 0.6) * (1 if lamb == 1 else min(lamb, 0.85))
    cap = min(0.2 * fc, 3.3 + 0.08 * fc, 11) if rough and lamb == 1 else min(0.2 * fc, 5.5)
    if tied and max(vu, 0.75 * 3.5) <= 0.75 * min(mu * clamping, cap):
        return True
    if vu > 0.75 * 3.5:
        return False
    if rough and tied:
        return vu <= 0.75 * lamb * (1.8 + 0.6 * clamping)
    return (rough or tied) and vu <= 0.75 * 0.55


def test_verdicts_agree_with_a_separate_solver():
    rng, verdicts = random.Random(1), []
    for _ in range(400):
        vu, rough, lamb = 5 * rng.random() ** 2, rng.random() < 0.7, rng.choice([1, 1, 0.9, 0.75])
        fc, Av, s = rng.choice([20, 30, 50]), rng.choice([60, 157, 452]), rng.choice([75, 150, 300, 450])
        surface = "roughened" if rough else "smooth"
        sheet = horizontal_shear(**SMOOTH | dict(fc=fc), surface=surface, lamb=lamb, Vu=180 * vu, Av=Av, s=s)
        verdicts.append(sheet.status == "pass")
        assert verdicts[-1] == carries(vu, rough, lamb, fc, Av * 400 / (300 * s), s <= 400)
    assert 100 < sum(verdicts) < 300


def test_closed_form_the_methods_agree_on_a_uniform_load_with_a_lever_arm_of_d():
    w, span, d = 90, 8, 0.6
    at_support = horizontal_shear(**ROUGH, Vu=w * span / 2)
    on_half_span = horizontal_shear(**SEGMENT, Vuh=w * span**2 / 8 / d)
    for name in ("vu", "Av_s_req", "s", "ratio"):
        assert si(on_half_span, name) == approx(si(at_support, name))


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "mabhas9-1399"])
def test_the_editions_share_the_strength(code):
    sheet = horizontal_shear(**ROUGH, lamb=0.85, Av=200, s=200, code=code)
    assert si(sheet, "Vnh") == approx(0.85 * (1.8 + 0.6 * 200 * 400 / 60_000) * 180)
    assert check(sheet, "horizontal_shear").ok is None


@pytest.mark.parametrize("concrete", [dict(fc=18), dict(fc_beam=18), dict(fc_beam=75)])
def test_mabhas_9_has_a_narrower_range_for_either_concrete(concrete):
    assert horizontal_shear(**ROUGH | concrete, Vu=200).status == "pass"
    assert failed(horizontal_shear(**ROUGH | concrete, Vu=200, code="mabhas9-1399")) == {"concrete_strength"}


@pytest.mark.parametrize(
    ("units", "bond", "cohesion", "most", "s_max"), [("us", 80, 260, 500, 24), ("mks", 5.6, 18, 35, 60)]
)
def test_each_form_has_its_own_stresses(units, bond, cohesion, most, s_max):
    joint = dict(surface="roughened", bv=20, d=40, hf=18, fc="C30", fyt="S400", units=units)
    assert horizontal_shear(**joint, Av=0).values["Vnh"] == approx(bond * 800)
    light = horizontal_shear(**joint, Av=0.4, s=10)
    assert light.values["Vnh"] == approx((cohesion + 0.6 * 0.002 * light.given("fyt")) * 800)
    assert horizontal_shear(**joint, Av=4, s=10).values["Vnh"] == approx(most * 800)
    assert light.values["s_max"] == s_max


def test_a_roughened_joint_needs_ties_above_its_bond():
    assert si(horizontal_shear(**ROUGH | dict(fyt=None), Vu=0.999 * BOND), "Av_s_req") == 0
    assert si(horizontal_shear(**ROUGH, Vu=1.001 * BOND), "Av_s_req") == approx(0.35 * 300 / 400)
    assert horizontal_shear(**ROUGH, Vu=0.999 * BOND, Av=0).status == "pass"
    assert failed(horizontal_shear(**ROUGH, Vu=-1.001 * BOND, Av=0)) == {"minimum_ties", "horizontal_shear"}


def test_a_smooth_joint_always_needs_ties_and_gains_nothing_from_a_few_more():
    assert si(horizontal_shear(**SMOOTH, Vu=0.999 * BOND), "Av_s_req") == approx(0.35 * 300 / 400)
    assert failed(horizontal_shear(**SMOOTH, Vu=1.001 * BOND, Av=437, s=100)) == {"horizontal_shear"}
    assert failed(horizontal_shear(**SMOOTH, Vu=1, Av=0)) == {"minimum_ties", "horizontal_shear"}


def test_smooth_ties_that_reach_the_limit_by_friction_serve_below_it():
    # 3.5 × 300/(0.6 × 400) = 4.375 mm²/mm
    sheet = horizontal_shear(**SMOOTH, Vu=200, Av=438, s=100)
    assert (sheet.status, si(sheet, "phi_Vnh")) == ("pass", approx(0.75 * 0.6 * 4.38 * 400 * 0.6))
    design = horizontal_shear(**SMOOTH, Vu=1.001 * BOND)
    assert (design.status, si(design, "Av_s_req")) == ("pass", approx(4.375))
    assert failed(horizontal_shear(**SMOOTH | dict(fc=17), Vu=200)) == {"plane_size"}  # 0.2 × 17 < 3.5
    assert failed(horizontal_shear(**SMOOTH | dict(fc=17), Vu=200, Av=800, s=100)) == {"horizontal_shear"}


@pytest.mark.parametrize("joint", [SMOOTH, SMOOTH | dict(lamb=0.85), ROUGH, ROUGH | dict(lamb=0.75)])
@pytest.mark.parametrize("Av", [100, 355, 450, 800])
def test_a_larger_shear_never_passes_where_a_smaller_one_fails(joint, Av):
    # In the lightest concrete 355 mm² gives 470 kN by the table, and 479 kN by friction.
    passes = [horizontal_shear(**joint, Av=Av, s=100, Vu=Vu).status == "pass" for Vu in (70, 80, 300, 472, 474, 600)]
    assert passes == sorted(passes, reverse=True)


def test_given_ties_too_close_to_place_fail():
    assert horizontal_shear(**ROUGH, Vu=600, Av="2Φ16", s=50).status == "pass"
    assert failed(horizontal_shear(**ROUGH, Vu=600, Av="2Φ16", s=49)) == {"stirrups_fit"}


def test_tension_across_the_joint_rules_out_bond_alone():
    sheet = horizontal_shear(**ROUGH, Vu=10, tension=True)
    assert si(sheet, "Av_s_req") == approx(0.35 * 300 / 400)
    assert check(sheet, "joint_tension").ok is None
    assert failed(horizontal_shear(**ROUGH, Vu=10, tension=True, Av=0)) == {"minimum_ties", "horizontal_shear"}


def test_shear_friction_takes_over_above_the_table():
    below, above = 0.999 * TABLE_LIMIT, 1.001 * TABLE_LIMIT
    assert si(horizontal_shear(**ROUGH, Vu=below), "Av_s_req") == approx((0.999 * 3.5 - 1.8) * 300 / 240)
    assert si(horizontal_shear(**ROUGH, Vu=above), "Av_s_req") == approx(1.001 * 3.5 * 300 / 400)
    assert si(horizontal_shear(**SMOOTH, Vu=above), "Av_s_req") == approx(1.001 * 3.5 * 300 / 400 / 0.6)
    assert horizontal_shear(**ROUGH, Vu=below, Av="2Φ12", s=100).status == "pass"
    assert failed(horizontal_shear(**ROUGH, Vu=above, Av="2Φ12", s=100)) == {"horizontal_shear"}


@pytest.mark.parametrize("concrete", [dict(fc=22, fc_beam=50), dict(fc=50, fc_beam=22)])
def test_the_weaker_concrete_limits_friction_and_the_stronger_sets_the_minimum(concrete):
    limit = 0.75 * 0.2 * 22 * 180
    sheet = horizontal_shear(**ROUGH | concrete, Vu=0.999 * limit)
    assert sheet.status == "pass"
    assert si(sheet, "Av_s_min") == approx(0.062 * sqrt(50) * 300 / 400)
    assert failed(horizontal_shear(**ROUGH | concrete, Vu=1.001 * limit)) == {"plane_size"}


@pytest.mark.parametrize(("bw", "width"), [(200, 300), (450, 450)])
def test_the_minimum_takes_the_greater_width(bw, width):
    assert si(horizontal_shear(**ROUGH, Vu=100, bw=bw), "Av_s_min") == approx(0.35 * width / 400)


@pytest.mark.parametrize(
    ("sizes", "s_max"), [(dict(hf=149), 596), (dict(hf=151), 600), (dict(hf=200, bv=120), 480), (dict(bf=900), 400)]
)
def test_the_spacing_follows_the_least_dimension_of_the_slab(sizes, s_max):
    joint = ROUGH | sizes | dict(Vu=90, Av="2Φ12")
    assert horizontal_shear(**joint, s=s_max).status == "pass"
    assert "tie_spacing" in failed(horizontal_shear(**joint, s=s_max + 1))


@pytest.mark.parametrize("ties", [dict(Av=52, s=200), dict(Av=400, s=401)])
def test_ties_outside_the_limits_add_nothing_and_fail_only_where_needed(ties):
    idle = horizontal_shear(**ROUGH, **ties, Vu=50)
    assert (idle.status, si(idle, "phi_Vnh")) == ("pass", approx(BOND))
    assert "horizontal_shear" in failed(horizontal_shear(**ROUGH, **ties, Vu=80))
    assert horizontal_shear(**ROUGH, Av=53, s=200, Vu=80).status == "pass"


@pytest.mark.parametrize(("fyt", "counted"), [(419, 419), (500, 420)])
def test_the_yield_strength_of_the_ties_is_capped(fyt, counted):
    sheet = horizontal_shear(**ROUGH | dict(fyt=fyt), Av=120, s=200)
    assert si(sheet, "Vnh") == approx((1.8 + 0.6 * 0.002 * counted) * 180)


@pytest.mark.parametrize(
    ("steel", "force"),
    [
        (dict(As=5000, bf=1000), 2500),  # the slab takes up to 0.85 × 30 × 1000 × 100 = 2550 kN
        (dict(As=5200, bf=1000), 2550),
        (dict(As=5200), 2600),
        (dict(As_slab=800), 400),
        (dict(As=5200, bf=1000, As_slab=800), 2950),
    ],
)
def test_the_change_in_force_comes_from_the_steel_at_its_full_strength(steel, force):
    assert si(horizontal_shear(**SEGMENT, **steel, fy=500, fc_beam=60), "Vuh") == approx(force)


@pytest.mark.parametrize(("peak", "vu"), [(None, 2), (1, 1), (1.5, 1.5)])
def test_the_worst_point_of_a_segment_decides(peak, vu):
    assert si(horizontal_shear(**SEGMENT, Vuh=-1200, peak=peak), "vu") == approx(vu)


def test_a_narrow_joint_takes_a_single_leg():
    assert bars_of(horizontal_shear(**ROUGH | dict(bv=120), Vu=60).values["Av"]).number == 1


def test_a_tie_too_light_to_place_fails():
    assert failed(horizontal_shear(**ROUGH, Vu=600, Av="2Φ8")) == {"stirrups_fit"}


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (ROUGH, "Vu"),
        (SEGMENT, "Vuh"),
        (SEGMENT | dict(Vuh=500, As=1000, fy=400), "Vuh"),
        (SEGMENT | dict(As=1000), "fy"),
        (ROUGH | dict(Vu=200, s=200), "Av"),
        (ROUGH | dict(Vu=200, fyt=None), "fyt"),
        (ROUGH | dict(Vu=200, bf=250), "bf"),
        (ROUGH | dict(Vu=200, hf=600), "hf"),
        (ROUGH | dict(Vu=200, cover=145), "cover"),
        (ROUGH | dict(Vu=200, lv=3), "lv"),
        (ROUGH | dict(Vu=200, surface="steel"), "surface"),
    ],
)
def test_what_is_unclear_is_refused_by_name(inputs, name):
    with pytest.raises(InputError) as refused:
        horizontal_shear(**inputs)
    assert list(refused.value.inputs) == [name]


def test_a_design_passes_its_own_check():
    fed_back = 0
    for inputs, code, units, sheet in trials("horizontal_shear", 200):
        if sheet.status == "pass" and "Av_s_req" in sheet.values:
            ties = {name: sheet.results[name] for name in ("Av", "s") if name in sheet.values} or dict(Av=0)
            again = run("horizontal_shear", inputs | ties, code, units)
            assert again.status == "pass", inputs
            assert again.values["ratio"] == approx(sheet.values["ratio"])
            fed_back += 1
    assert fed_back > 30


def test_a_tension_of_unknown_size_leaves_the_joint_incomplete():
    verdict = horizontal_shear(**ROUGH, Vu=10, tension=True).verdict
    assert (verdict.word, verdict.needs) == ("incomplete", ["wt"])


def test_the_tension_takes_its_ties_first():
    # 60 kN/m takes 60/(0.75 × 400) = 0.2 mm²/mm.
    design = horizontal_shear(**ROUGH, Vu=324, wt=60)
    assert design.complete
    assert si(design, "Av_s_req") == approx((2.4 - 1.8) * 300 / 240 + 0.2)
    assert si(horizontal_shear(**ROUGH, Vu=10, wt=60), "Av_s_req") == approx(0.35 * 300 / 400 + 0.2)
    ties = ROUGH | dict(Av=190, s=200)
    assert horizontal_shear(**ties, Vu=324, wt=59.9).status == "pass"
    assert failed(horizontal_shear(**ties, Vu=324, wt=60.1)) == {"horizontal_shear"}
    assert "joint_tension" in failed(horizontal_shear(**ties, Vu=10, wt=286))
    assert horizontal_shear(**ROUGH, Vu=10, wt=1, Av=0).status == "fail"


def test_legs_that_cannot_stand_side_by_side_fail():
    assert failed(horizontal_shear(**ROUGH | dict(bv=152), Vu=100, Av="4Φ12", s=200)) == {"legs_fit"}
