"""Expected values are model-computed, the code's arithmetic written out, unless a test says otherwise."""

from itertools import combinations
from math import sqrt

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, beam_column_joint, hook_development
from tests.support.corpus import run, trials
from tests.support.results import check, failed, names, si

ACI14, ACI19, M9 = "aci318-14", "aci318-19", "mabhas9-1399"
SIZES = dict(level="floor", hc=600, bc=600, bw=450, h=600, fc=25, fy=400)
INTERIOR = SIZES | dict(joint="interior", As_top=2000, As_bot=1200)
HOOPS = dict(column_bar=25, hoop=12, hoop_spacing=100, legs_along=4, legs_across=4, hx=160, fyt=400, Pu=1000)
EXTERIOR = SIZES | HOOPS | dict(joint="exterior", As_top="4Φ20", As_bot="3Φ20")
ROOT_AREA = 5 * 600 * 600 / 1e3  # √f'c·Aj in kN
RHO = 0.3 * (600**2 / 520**2 - 1) * 25 / 400


def joint(base=INTERIOR, **inputs):
    return beam_column_joint(**base | inputs)


def result(name, base=INTERIOR, **inputs):
    return si(joint(base, **inputs), name)


@pytest.mark.parametrize(("frame", "stress"), [("special", 500), ("intermediate", 400)])
def test_against_a_separate_solver_of_the_column_as_a_beam(frame, stress):
    """The column spans between its points of inflection, loaded by the beams' flange forces."""
    sheet = joint(frame=frame, d=540, storey_height=3.5, As_top_right=2600, As_bot_right=900)
    for name, top, bottom in (("Vu_right", 2000, 900), ("Vu_left", 2600, 1200)):
        hogging, sagging = top * stress, bottom * stress
        inset = [force / (0.85 * 25 * 450) / 2 for force in (hogging, sagging)]
        loads = [(240, hogging), (-300 + inset[0], -hogging), (300 - inset[1], sagging), (-240, -sagging)]
        sums = [-sum(force for _, force in loads), -sum(y * force for y, force in loads)]
        above, _ = np.linalg.solve([[1, 1], [1750, -1750]], sums)
        assert sheet.values[name] == approx(above + sum(force for y, force in loads if y > 0))
    assert sheet.values["Vu"] == sheet.values["Vu_left"] > sheet.values["Vu_right"]


def test_closed_form_of_an_exterior_joint_whose_bottom_bars_govern():
    sheet = joint(joint="exterior", As_top=1200, As_bot=2000, d=540, storey_height=3)
    arm = 540 - 1e6 / (0.85 * 25 * 450) / 2
    assert si(sheet, "Vu") == si(sheet, "Vu_left") == approx(1000 * (1 - arm / 3000))


def test_column_shear_is_taken_off_only_where_there_is_one():
    assert result("Vu") == approx(1600)
    assert result("Vu", Vcol=200) == approx(1400)
    assert result("Vu", level="roof", d=540, storey_height=3) == result("Vu", level="roof", Vcol=200) == approx(1600)
    assert result("Vu", As_slab=400) == approx(1800)
    lopsided = joint(Vcol=200, As_top_right=3000)
    assert si(lopsided, "Vu") == approx(1900)
    assert "Vu_right" not in lopsided.values


@pytest.mark.parametrize(
    ("inputs", "bj"),
    [
        ({}, 600),
        (dict(bc=1200), 1050),
        (dict(offset=75), 450),
        (dict(bw=800), 600),
        (dict(bw=800, offset=100), 600),
        (dict(bw=800, offset=101), 398),
    ],
)
def test_effective_width(inputs, bj):
    assert result("Aj", **inputs) == approx(bj * 600)


@pytest.mark.parametrize(
    ("inputs", "aci19", "aci14"),
    [
        (dict(bt=450), 1.7, 1.7),
        (dict(bt=449), 1.2, 1.2),
        ({}, 1.2, 1.2),
        (dict(bt=450, bw=449), 1.7, 1.2),
        (dict(bw=449), 1.2, 1.0),
        (dict(joint="edge", bt=600), 1.2, 1.2),
        (dict(joint="exterior", bt=450), 1.2, 1.2),
        (dict(joint="exterior", bt=449), 1.0, 1.0),
        (dict(joint="corner", bt=600), 1.0, 1.0),
        (dict(level="roof", bt=450), 1.2, 1.7),
        (dict(level="roof", bt=450, column_stub=True), 1.7, 1.7),
        (dict(level="roof", joint="edge"), 1.0, 1.2),
        (dict(level="roof", joint="exterior", bt=450), 1.0, 1.2),
        (dict(level="roof", joint="corner"), 0.7, 1.0),
    ],
)
def test_the_confinement_cases(inputs, aci19, aci14):
    for code, factor in ((ACI19, aci19), (M9, aci19), (ACI14, aci14)):
        assert result("phi_Vn", code=code, **inputs) == approx(0.85 * factor * ROOT_AREA)


@pytest.mark.parametrize(("units", "factors"), [("us", (8, 12, 15, 20)), ("mks", (2.12, 3.2, 4, 5.3))])
def test_each_form_has_its_own_coefficients(units, factors):
    base = dict(hc=30, bc=30, bw=30, h=30, As_top=4, As_bot=4, fc="25 MPa", fy="400 MPa", units=units)
    rows = (("corner", "roof"), ("corner", "floor"), ("edge", "floor"), ("interior", "floor"))
    for (place, level), factor in zip(rows, factors, strict=True):
        sheet = joint(base, joint=place, level=level, bt=30)
        assert sheet.values["Vn"] == approx(factor * sqrt(sheet.given("fc")) * 900)


def test_lightweight_concrete_and_both_sides_of_the_strength():
    assert result("Vn", lamb=0.9) == approx(0.75 * 1.2 * ROOT_AREA)
    limit = 0.85 * 1.2 * ROOT_AREA * 2 - 1200
    assert [check(joint(As_top=limit + more), "joint_shear").ok for more in (0, 1)] == [True, False]


def test_an_intermediate_joint_has_its_shear_checked_only_after_aci_318_14():
    for code in (ACI19, M9):
        assert result("ratio", frame="intermediate", code=code) == approx(1280 / (0.75 * 1.2 * ROOT_AREA))
    assert "joint_shear" not in names(joint(frame="intermediate", code=ACI14))


@pytest.mark.parametrize(
    ("inputs", "diameters"),
    [({}, 20), (dict(lamb=0.9), 20 / 0.75), (dict(lamb=0.9, code=ACI14), 26), (dict(fy=500), 26), (dict(fy=420), 20)],
)
def test_depth_for_the_bars_that_pass_through(inputs, diameters):
    bars = dict(As_top="2Φ20", As_bot="2Φ20", As_bot_right="2Φ20+1Φ30")
    for short, ok in ((0, True), (1, False)):
        assert check(joint(hc=30 * diameters - short, **bars, **inputs), "depth_for_bars").ok is ok


def test_other_limits_on_the_joint():
    assert check(joint(), "depth_for_bars").ok is None
    assert [check(joint(h=h), "depth_for_beam").ok for h in (1200, 1201)] == [True, False]
    assert "normalweight_joint" in failed(joint(fy=500, lamb=0.8))
    assert "normalweight_joint" not in failed(joint(fy=420, lamb=0.8))
    assert "steel_grade" in failed(joint(fy=500, code=ACI14))
    assert joint(As_top=20_000, d=540, storey_height=3).stopped


def test_hoops_follow_the_side_of_the_core_that_they_cross():
    sheet = joint(**HOOPS, hc=900)
    rho = max(0.3 * (600 * 900 / (520 * 820) - 1), 0.09) * 25 / 400
    assert (si(sheet, "Ash_s_along"), si(sheet, "Ash_s_across")) == approx((rho * 520, rho * 820))
    assert failed(sheet) == {"legs_across"}
    assert si(sheet, "s_max") == approx(100 + (350 - (820 - 49) / 3) / 3)  # hx cannot be the 160 given


@pytest.mark.parametrize(
    ("inputs", "share", "s_max"),
    [
        ({}, 0.5, 150),
        (dict(bt=449), 1, 120),
        (dict(bw=449), 1, 120),
        (dict(ht=599), 1, 120),
        (dict(ht=None), 1, 120),
        (dict(joint="exterior"), 1, 120),
        (dict(joint="edge", fy=500), 1, 100),
    ],
)
def test_four_wide_beams_halve_the_hoops(inputs, share, s_max):
    sheet = joint(**HOOPS | dict(column_bar=20, bt=450, ht=600) | inputs)
    assert (si(sheet, "Ash_s_along"), si(sheet, "s_max")) == approx((share * RHO * 520, s_max))


def test_a_high_axial_load_and_too_few_legs():
    assert result("Ash_s_along", INTERIOR | HOOPS, Pu=6000) == approx(0.2 * 12 / 10 * 6e6 / (400 * 520))
    held = [check(joint(INTERIOR | HOOPS, Pu=Pu, hx=201), "held_bar_spacing").ok for Pu in (2700, 2701)]
    assert held == [True, False]
    assert check(joint(INTERIOR | HOOPS, Pu=None), "high_load_hoops").ok is None
    assert "held_bar_spacing" in failed(joint(INTERIOR | HOOPS, legs_along=2, hx=None))


@pytest.mark.parametrize(
    ("inputs", "s_max"),
    [
        (dict(column_bar=20), 160),
        (dict(column_bar=28), 200),
        (dict(column_bar=28, fy=500), 150),
        (dict(column_bar=28, bc=380, bw=300), 190),
        (dict(ht=300), 150),
        (dict(code=ACI14), 300),
    ],
)
def test_spacing_in_an_intermediate_frame(inputs, s_max):
    for more, ok in ((0, True), (1, False)):
        sheet = joint(INTERIOR | HOOPS | inputs, frame="intermediate", hoop_spacing=s_max + more)
        assert check(sheet, "hoop_spacing").ok is ok


def test_least_legs_of_an_intermediate_frame_in_aci_318_14():
    sheet = joint(INTERIOR | HOOPS, frame="intermediate", code=ACI14, hc=800, fyt=500)
    assert si(sheet, "Ash_s_across") == approx(0.35 * 800 / 420)


@pytest.mark.parametrize("code", [ACI14, ACI19, M9])
@pytest.mark.parametrize("frame", ["special", "intermediate"])
def test_the_hooks_agree_with_the_hook_calculator(code, frame):
    sheet = joint(EXTERIOR, As_bot="3Φ25", code=code, frame=frame)
    shared = {name: EXTERIOR[name] for name in ("hc", "bc", "bw", "fc", "fy", "column_bar", "hoop", "hoop_spacing")}
    seismic = frame == "special" or code != ACI14
    for name, n_bars, db in (("ldh_top", 4, 20), ("ldh_bot", 3, 25)):
        alone = hook_development(**shared, n_bars=n_bars, db=db, stirrup=10, special_frame=seismic, code=code)
        assert sheet.values[name] == approx(alone.values["ldh"])
        assert sheet.values["l_available"] == alone.values["l_available"]


def test_hooks_that_do_not_work():
    assert joint(EXTERIOR).status == "pass"
    assert result("ldh_top", EXTERIOR) == approx(400 * 20 / (5.4 * 5))
    assert [check(joint(EXTERIOR, hc=hc), "hook_length_top").ok for hc in (389, 388)] == [True, False]
    # ldc = 0.24 × 400 × 20 / 5 = 384, or 288 within close hoops. The cover, the hoop and the bend take 132.
    for s, hc in ((101, 516), (100, 420)):
        sheets = (joint(EXTERIOR, hc=each, hoop_spacing=s) for each in (hc, hc - 1))
        assert [check(sheet, "compression_length_top").ok for sheet in sheets] == [True, False]
    assert [result("ldc_top", EXTERIOR, hoop=14, hoop_spacing=s) for s in (100, 101)] == approx([288, 384])
    assert failed(joint(EXTERIOR, bw=600)) == {"hook_in_core"}
    assert not failed(joint(EXTERIOR, bw=600, cranked=True))
    assert [check(joint(EXTERIOR, level="roof", h=h), "tail_fits").ok for h in (410, 409)] == [True, False]


def test_what_cannot_be_checked_is_said():
    assert check(joint(EXTERIOR, As_top=1256), "bars_ending").ok is None
    assert check(joint(As_top_right=2500), "bars_ending").ok is None
    assert check(joint(bw=601), "bars_outside_core").ok is None
    assert check(joint(level="roof"), "column_bars_ending").ok is None


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("level", dict(level=None)),
        ("d", dict(storey_height=3)),
        ("Vcol", dict(storey_height=3, d=540, Vcol=100)),
        ("Vcol", dict(Vcol=801)),
        ("storey_height", dict(storey_height=1.1, d=540)),
        ("offset", dict(offset=300)),
        ("bc", dict(bc=80)),
        ("h", dict(frame="intermediate", h=1201)),
        ("db", dict(As_top="4Φ25", db=20)),
        ("As_top", EXTERIOR | dict(As_top="2Φ40")),
        ("As_bot", EXTERIOR | dict(As_bot="1Φ25")),
        ("hoops_per_level", EXTERIOR | dict(hoops_per_level=3, code=M9)),
    ],
)
def test_refusals(name, inputs):
    with pytest.raises(InputError) as error:
        joint(**inputs)
    assert error.value.inputs == (name,)


@pytest.mark.parametrize("name", ["legs_along", "legs_across"])
def test_more_legs_than_there_is_room_for_column_bars_are_refused(name):
    """471 mm between the corner bars has room for seven spaces of 2.5 diameters."""
    assert not failed(joint(INTERIOR | HOOPS, **{name: 8}))
    with pytest.raises(InputError, match=name):
        joint(INTERIOR | HOOPS, **{name: 9})


def test_only_mabhas_9_takes_the_general_length_too():
    """Six legs of Φ12 are less than 0.4 of 5Φ25."""
    general = 0.043 * 400 * 1.6 * (25 / 105 + 0.6) * 125 / 5
    found = [result("ldh_top", EXTERIOR, As_top="5Φ25", code=code) for code in (ACI14, ACI19, M9)]
    assert found == approx([400 * 25 / 27, 400 * 25 / 27, general])


def test_hooks_of_two_sizes_count_their_own_area():
    """Six legs of Φ12, 679 mm², confine 2Φ25+2Φ20 but not 4Φ25."""
    assert result("ldh_top", EXTERIOR, As_top="2Φ25+2Φ20", code=M9) == approx(400 * 25 / 27)
    assert result("ldh_top", EXTERIOR, As_top="4Φ25", code=M9) > 500


def test_mabhas_9_wants_hoops_closer_than_100_for_compression():
    assert [result("ldc_top", EXTERIOR, hoop_spacing=s, code=M9) for s in (99, 100)] == approx([288, 384])


@pytest.mark.parametrize("code", [ACI14, ACI19, M9])
@pytest.mark.parametrize("steel", [dict(As_top="2Φ25"), dict(As_top=980, db=25)])
def test_hooks_are_held_to_the_column_whatever_is_blank(code, steel):
    """370.4 mm of hook, two covers and 10 of hoop; 360 of straight bar, 50 behind it and 100 of bend."""
    bare = SIZES | steel | dict(joint="corner", As_bot="2Φ16", code=code)
    assert [check(joint(bare, hc=hc), "hook_length_top").ok for hc in (459, 461)] == [False, None]
    assert [check(joint(bare, hc=hc), "compression_length_top").ok for hc in (509, 510)] == [False, None]
    assert joint(bare).verdict.word == "incomplete"


def test_the_general_length_is_held_to_the_column_at_its_most_favourable():
    """0.7 × 0.24 × 400 × 25 / 5 = 336, and the cover and the thinnest hoop take 50."""
    bare = SIZES | dict(joint="corner", frame="intermediate", As_top="2Φ25", As_bot="2Φ16", code=ACI14)
    assert [check(joint(bare, hc=hc), "hook_length_top").ok for hc in (385, 386)] == [False, None]


@pytest.mark.parametrize(
    ("name", "beyond", "within"),
    [
        ("hoop_spacing", dict(column_bar=None, hx=None, hoop_spacing=151), dict(hoop_spacing=150)),
        ("hoop_spacing", dict(frame="intermediate", column_bar=None, hoop_spacing=201), dict(hoop_spacing=200)),
        ("hoop_spacing", dict(hx=None, column_bar=20, hoop_spacing=121), dict(hoop_spacing=120)),
        ("tie_size", dict(column_bar=None, hoop=8), dict(hoop=10)),
        # With hoops of 690 MPa, 1.872 mm²/mm are needed.
        ("legs_along", dict(fyt=None, legs_along=2, hoop_spacing=121), dict(hoop_spacing=120)),
        ("depth_for_bars", dict(As_top="3Φ32", hc=639), dict(hc=640)),
        ("hook_in_core", EXTERIOR | dict(column_bar=None, bw=600), dict(bw=590)),
    ],
)
def test_what_is_given_can_fail_a_check_that_it_cannot_meet(name, beyond, within):
    sheets = joint(INTERIOR | HOOPS | beyond), joint(INTERIOR | HOOPS | beyond | within)
    assert [check(sheet, name).ok for sheet in sheets] == [False, None]


@pytest.mark.parametrize("base", [INTERIOR, EXTERIOR])
@pytest.mark.parametrize("steel", [dict(As_top="8Φ25"), dict(As_top=3927, db=25)])
def test_the_bars_must_be_able_to_have_the_depth_given(base, steel):
    """Four Φ25 to a layer in 300 mm: 600 − 62.5 − 25 = 512.5, with 13 mm for rounding."""
    beam = base | steel | dict(bw=300, storey_height=3.2)
    assert [check(joint(beam, d=d), "depth_reached").ok for d in (525, 526)] == [True, False]


def test_bars_that_overfill_the_beam_fail_without_a_depth():
    assert "depth_reached" in failed(joint(As_top="20Φ32", bw=200))
    assert "depth_reached" not in names(joint(As_top="4Φ32"))


def test_the_hooks_of_a_second_layer_have_less_length():
    """370.4 mm of hook, 40 of cover at each face, 12 of hoop and 50 to the second layer."""
    beam = EXTERIOR | dict(As_top="6Φ25", bw=300)
    assert [check(joint(beam, hc=hc), "hook_length_top").ok for hc in (513, 512)] == [True, False]
    assert not failed(joint(beam))


def test_the_column_bars_at_a_roof_need_the_seismic_length():
    """400 × 32 / 27 = 474.1, under 40 mm of cover."""
    roof = INTERIOR | HOOPS | dict(level="roof", column_bar=32, As_top="4Φ20", As_bot="3Φ20")
    assert [check(joint(roof, h=h), "column_bars_ending").ok for h in (515, 514)] == [True, False]
    assert joint(roof, h=515).complete
    assert joint(roof, h=400, column_stub=True).complete


def test_a_column_shear_that_the_edition_has_no_use_for_leaves_no_gap():
    assert joint(EXTERIOR | dict(Pu=None, hx=None), frame="intermediate", Vcol=100, code=ACI14).complete


def test_no_blank_among_the_hoops_and_bars_fails_a_check_that_was_met():
    compared = 0
    for inputs, code, units, sheet in trials("beam_column_joint", 60):
        met = {each.name for each in sheet.checks if each.ok} - failed(sheet)
        for blanks in combinations(("hoop", "hoop_spacing", "column_bar", "fyt", "hx", "Pu"), 2):
            after = run("beam_column_joint", inputs | dict.fromkeys(blanks), code, units)
            assert not met & failed(after), (blanks, code, units, inputs)
            compared += 1
    assert compared > 500


def test_hooked_bars_of_two_sizes_each_take_their_own_room():
    """They need 2(50) + 72 + 3(25.3) = 248 mm. As four of the larger they would need 256 mm."""
    narrow = dict(bw=250, aggregate=19, As_top="2Φ20+2Φ16", As_bot="2Φ20")
    assert joint(EXTERIOR, **narrow).verdict.word == "pass"
