"""Expected values are model-computed: closed forms, a separate solver, and the code's arithmetic written out here.

The published answers are in tests/cases/special_beam.toml.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from calclib import InputError, special_beam
from calclib.provisions.bars import bars_of
from calclib.provisions.development import STRONG_FRAME_BARS
from tests.support.corpus import run, trials
from tests.support.results import check, failed, si, unchecked

M9, ACI14, ACI19 = "mabhas9-1399", "aci318-14", "aci318-19"
BEAM = dict(bw=400, h=600, d=540, ln=6, fc=30, fy=400, fyt=400, As_top="4Φ25", As_bot="4Φ20", wu=40)
CONTINUOUS = dict(As_top_cont="2Φ25", As_bot_cont="4Φ20")
TOP, BOTTOM = pi * 25**2, pi * 20**2
WEB = sqrt(30) * 400 * 540 / 1e3  # √f'c·bw·d, in kN
SQUASH = 400 * 600 * 30 / 1e3  # Ag·f'c, in kN


def beam(**changes):
    return special_beam(**BEAM | changes)


def moment(As, stress=500, b=400):
    return As * stress * (540 - As * stress / (1.7 * 30 * b)) / 1e6


SWAY = (moment(TOP) + moment(BOTTOM)) / 6


def test_the_whole_design_in_closed_form():
    sheet = beam()
    assert si(sheet, "Ve") == approx(SWAY + 120)
    assert si(sheet, "Vc") == 0
    assert si(sheet, "Av_s_req") == approx((SWAY + 120) / 0.75 / (0.4 * 540))
    assert (str(bars_of(sheet.values["Av"])), si(sheet, "s"), si(sheet, "s_mid")) == ("3Φ10", 100, 250)
    assert si(sheet, "V_mid") == approx(SWAY + 120 - 48)
    assert si(sheet, "phi_Vn_mid") == approx(0.75 * (0.17 * WEB + 75 * pi * 0.4 * 540 / 250))


def test_inch_pound_form_in_closed_form():
    inputs = dict(bw=24, h=30, d=27.5, ln=26, fc=4000, fy=60000, fyt=60000, As_top="6#9", As_bot="4#9", wu=2)
    sheet = special_beam(**inputs, units="us")
    Mpr = [As * 75 * (27.5 - As * 75 / (1.7 * 4 * 24)) / 12 for As in (6, 4)]
    assert sheet.results["Ve"].m_as("kip") == approx(sum(Mpr) / 26 + 26)
    assert (sheet.values["s_max"], sheet.values["s_lap_max"], sheet.values["bw_min"]) == approx((6, 4, 9))


def by_strain_compatibility(As, As_comp, P, fc):
    """A separate solver: the hinge's moment with the tension steel at 1.25 fy."""
    low, high = 1.0, 600.0
    for _ in range(50):
        c = (low + high) / 2
        a, Cs = min(0.85, 1.05 - fc / 140) * c, As_comp * max(min(600 * (c - 60) / c, 400), -400)
        low, high = (c, high) if 0.85 * fc * 400 * a + Cs < 500 * As + P else (low, c)
    return (0.85 * fc * 400 * a * (300 - a / 2) + (Cs + 500 * As) * 240) / 1e6


@pytest.mark.parametrize(("As", "fc", "P"), [(TOP, 30, 1100), (TOP, 30, 2000), (5200, 21, 0)])
def test_a_deep_block_counts_the_compression_steel_as_a_separate_solver_does(As, fc, P):
    sheet = beam(As_top=As, As_bot=0.6 * As, fc=fc, Pu=P, db=20, ln=10)
    solved = by_strain_compatibility(As, 0.6 * As, P * 1e3, fc)
    assert solved * (1 - 1e-9) <= si(sheet, "Mpr_neg") <= 1.02 * solved


@pytest.mark.parametrize("Pu", [2500, 3000, 4000, 4500])
def test_the_hinge_is_as_strong_as_any_lesser_axial_load_makes_it(Pu):
    sheet = beam(As_bot=0.6 * TOP, Pu=Pu, db=20, ln=10)
    solved = max(by_strain_compatibility(TOP, 0.6 * TOP, Pu * 10 * percent, 30) for percent in range(101))
    assert solved * (1 - 1e-9) <= si(sheet, "Mpr_neg") <= 1.02 * solved


def test_a_small_axial_load_a_flange_and_slab_bars_raise_the_hinges():
    C = 500 * TOP + 3e5
    assert si(beam(Pu=300), "Mpr_neg") == approx((500 * TOP * 240 + C * (300 - C / 20400)) / 1e6)
    sheet = beam(bf=1500, As_slab=500)
    assert si(sheet, "Mpr_neg") == approx(moment(TOP + 500))
    assert si(sheet, "Mpr_pos") == approx(moment(BOTTOM, b=1500))
    assert si(sheet, "Mn_neg") == approx(moment(TOP, 400))


def test_both_sways_are_tried_and_a_mirrored_beam_has_the_same_shear():
    one, mirrored = beam(As_top_right="5Φ25"), beam(As_top="5Φ25", As_top_right="4Φ25")
    assert si(one, "Ve") == approx((moment(1.25 * TOP) + moment(BOTTOM)) / 6 + 120) == si(mirrored, "Ve")
    assert si(beam(As_top_right="5Φ25", As_bot_right="5Φ20"), "Ve") == approx(si(one, "Ve"))


@pytest.mark.parametrize(
    ("name", "meets", "misses", "others"),
    [
        ("clear_span", dict(ln=2.16), dict(ln=2.15), {}),
        ("least_width", dict(bw=180), dict(bw=179), {}),
        ("least_width", dict(bw=250), dict(bw=249), dict(code=M9)),
        ("least_width", dict(bw=300), dict(bw=299), dict(code=M9, h=1000, d=940)),
        ("greatest_width", dict(bw=850), dict(bw=851), dict(c1=300, c2=400)),
        ("greatest_width", dict(bw=700), dict(bw=701), dict(c1=600, c2=300, offset=100)),
        ("special_concrete", dict(fc=21), dict(fc=20.9), {}),
        ("special_concrete", dict(fc=25), dict(fc=24.9), dict(code=M9)),
        ("steel_grade", dict(fy=420), dict(fy=500), dict(code=ACI14)),
        ("steel_grade", dict(fy=520), dict(fy=550), dict(code=M9)),
        ("minimum_steel", dict(As_top_cont=756), dict(As_top_cont=755), {}),
        ("maximum_steel", dict(As_top=5400), dict(As_top=5401), {}),
        ("maximum_steel", dict(As_top=4320), dict(As_top=4321), dict(fy=500)),
        ("continuous_bars", dict(As_top_cont="2Φ25"), dict(As_top_cont="1Φ32"), {}),
        ("continuous_bar_size", dict(As_top_cont="2Φ12"), dict(As_top_cont="1Φ25+1Φ10"), CONTINUOUS | dict(code=M9)),
        ("positive_at_face", dict(As_bot=946), dict(As_bot=944), {}),  # 197.0 kN·m
        ("positive_at_face", {}, dict(As_top_right="6Φ25"), {}),
        ("strength_anywhere", dict(As_top_cont=465), dict(As_top_cont=463), {}),  # 98.5 kN·m
        ("flexural_strength", dict(Mu_neg=-354), dict(Mu_neg=-355), {}),
        ("flexural_strength", dict(Mu_pos=233), dict(Mu_pos=234), dict(As_bot_right="5Φ20")),
        ("strain_limit", dict(As_bot=3000), dict(As_bot=800), dict(As_top=5400, fc=21)),
        ("section_size", dict(Vu=0.495 * WEB), dict(Vu=0.496 * WEB), {}),
        ("hoop_spacing", dict(s=120), dict(s=121), dict(Av="3Φ12")),
        ("hoop_spacing", dict(s=100), dict(s=101), dict(Av="3Φ12", fy=500)),
        ("hoop_spacing", dict(s=135), dict(s=136), dict(Av="3Φ12", As_bot="3Φ25")),
        ("hoop_spacing", dict(s=150), dict(s=151), dict(Av="3Φ12", As_top="4Φ28", As_bot="3Φ28", h=800, d=740)),
        ("shear_strength", dict(s=100), dict(s=101), dict(Av="2Φ10")),
        ("middle_spacing", dict(s_mid=270), dict(s_mid=271), dict(Av="3Φ10")),
        ("middle_shear_strength", dict(s_mid=191), dict(s_mid=193), dict(Av="3Φ10", Vu=331.7, Av_mid="2Φ10")),
        ("first_hoop", dict(s_first=50), dict(s_first=51), {}),
        ("held_bars", dict(Av="3Φ12"), dict(Av="2Φ12"), {}),
        ("held_bars", dict(bw=460), dict(bw=462), dict(Av="2Φ10", As_top="3Φ20", As_bot="3Φ20")),
        ("bar_spacing", dict(bw=475), dict(bw=476), dict(As_top="2Φ25", As_bot="2Φ25", Av="2Φ10")),
        ("splice_place", dict(x_splice=1.2), dict(x_splice=1.19), dict(splice="weld")),
        ("splice_place", dict(x_splice=4.8), dict(x_splice=4.81), dict(splice="type1")),
        ("splice_place", dict(fy=420), dict(fy=500), dict(splice="type2", x_splice=0.3)),
        ("splice_place", dict(x_splice=3.3), dict(x_splice=3.31), CONTINUOUS | dict(splice="lap", lap=1500)),
        ("splice_room", dict(lap=3600), dict(lap=3601), CONTINUOUS | dict(splice="lap")),
        ("lap_hoops", dict(s_lap=100), dict(s_lap=101), CONTINUOUS | dict(splice="lap")),
    ],
)
def test_both_sides_of_each_limit(name, meets, misses, others):
    assert name not in failed(beam(**others | meets))
    assert name in failed(beam(**others | misses))


@pytest.mark.parametrize(
    ("name", "meets", "misses", "others"),
    [
        ("positive_at_face", dict(As_bot=623), dict(As_bot=621), {}),  # 131.3 kN·m
        ("strength_anywhere", dict(As_top_cont=371), dict(As_top_cont=369), {}),  # 78.8 kN·m
        ("continuous_bottom", dict(As_bot_cont=315), dict(As_bot_cont=313), {}),
        ("hoop_spacing", dict(s=128), dict(s=129), dict(Av="2Φ12", As_bot="5Φ16")),
        ("hoop_spacing", dict(s=192), dict(s=193), dict(Av="4Φ8", As_bot="3Φ25", h=900, d=840)),
        ("tie_size", dict(Pu=720), dict(Pu=721), dict(Av="4Φ8")),
        ("clear_span", dict(ln=2.16), dict(ln=2.15), dict(code=M9)),
        ("least_width", dict(bw=250), dict(bw=249), dict(code=M9)),
        ("greatest_width", dict(bw=600), dict(bw=601), dict(code=M9, c1=400, c2=400)),
        ("offset", dict(offset=150), dict(offset=151), dict(code=M9, c1=600, c2=600)),
    ],
)
def test_both_sides_of_each_limit_of_an_intermediate_frame(name, meets, misses, others):
    assert name not in failed(beam(frame="intermediate", **others | meets))
    assert name in failed(beam(frame="intermediate", **others | misses))


def test_an_intermediate_frame_takes_the_lesser_shear_and_keeps_the_concrete():
    hinged = (moment(TOP, 400) + moment(BOTTOM, 400)) / 6 + 60
    sheets = [beam(frame="intermediate", wu=20, Vu_2E=V) for V in (None, 400, 150)]
    assert [si(sheet, "Ve") for sheet in sheets] == approx([hinged, hinged, 150])
    assert si(sheets[0], "Vc") == approx(0.17 * WEB)
    assert "bw_min" not in sheets[0].values


def test_the_concrete_is_lost_only_when_both_conditions_hold():
    assert si(beam(wu=0.999 * SWAY / 3), "Vc") == 0
    assert si(beam(wu=1.001 * SWAY / 3), "Vc") == approx(0.17 * WEB)
    assert si(beam(Pu=400, Pu_min=359), "Vc") == si(beam(Pu=400), "Vc") == 0
    assert si(beam(Pu=400, Pu_min=360), "Vc") == approx(0.17 * WEB + 1.5 / 6 * 216)
    assert si(beam(Pu=400, Pu_min=360, code=ACI14), "Vc") == approx(0.17 * (1 + 1.5 / 14) * WEB)


def test_axial_tension_weakens_the_middle_and_the_section_in_flexure():
    plain, pulled = (beam(Av="3Φ10", s_mid=200, Pu_min=P, Mu_neg=100, Mu_pos=100) for P in (0, -720))
    assert si(plain, "phi_Vn_mid") - si(pulled, "phi_Vn_mid") == approx(0.75 * 0.5 * 216)
    assert "flexural_strength" in failed(pulled) - failed(plain)


def test_the_hoops_follow_a_hinge_into_the_span():
    """Statics: the moment, which is the negative Mpr at the far face, peaks at the positive Mpr."""
    assert si(beam(wu=0.999 * SWAY / 3), "lo") == 1200
    x = (si(beam(wu=70), "lo") - 1200) / 1e3
    assert moment(BOTTOM) - 70 * (6 - x) ** 2 / 2 == approx(-moment(TOP))
    assert "splice_place" in failed(beam(wu=70, splice="weld", x_splice=1.5))
    assert "s_mid" not in beam(wu=110).values


@pytest.mark.parametrize("Pu", [300, 700, 1500])
def test_an_axial_load_that_may_be_absent_does_not_shorten_the_hoop_zone(Pu):
    x = (si(beam(wu=70, Pu=Pu), "lo") - 1200) / 1e3
    assert moment(BOTTOM) - 70 * (6 - x) ** 2 / 2 == approx(-moment(TOP))


def test_a_beam_is_hooped_as_a_column_above_a_tenth_of_the_squash_load():
    below, above = (beam(Pu=k * SQUASH, hx=200) for k in (0.1, 0.1001))
    assert (si(below, "s_max"), si(below, "s_max_mid")) == (120, 270)
    assert (si(above, "s_max"), si(above, "s_max_mid")) == (100, 120)
    rho = 0.3 * (240_000 / (320 * 520) - 1) * 30 / 400
    assert check(above, "confinement").comparison.left == approx(rho * 320)
    assert "cross_confinement" in unchecked(above)
    hooped = dict(Pu=800, Av="4Φ12", s=100)
    assert "cross_confinement" in failed(beam(**hooped, Ash=0.99 * rho * 520 * 100))
    assert "cross_confinement" not in failed(beam(**hooped, Ash=1.01 * rho * 520 * 100))
    assert "confinement" in failed(beam(**hooped | dict(Av="4Φ10")))


def test_a_high_axial_load_needs_more_hoops_and_every_bar_held():
    hooped = dict(hx=250, Av="3Φ16", s=75, nl=4, ln=10)
    below, above = (beam(Pu=k * SQUASH, **hooped) for k in (0.3, 0.301))
    assert failed(above) - failed(below) == {"held_bar_spacing", "held_bars"}
    assert check(above, "confinement").comparison.left == approx(0.2 * 2 * 0.301 * SQUASH * 1e3 / (400 * 520))


def test_the_lap_is_class_b_and_longer_for_top_bars():
    top, bottom = (beam(**CONTINUOUS, splice="lap", lapped=face) for face in ("top", "bottom"))
    assert si(top, "lst") == approx(1.3 * 1.3 * 400 * 25 / (1.1 * sqrt(30) * 2.5))
    assert si(bottom, "lst") == approx(1.3 * 400 * 20 / (1.1 * sqrt(30) * 2.5))
    assert "tension_lap" in failed(beam(**CONTINUOUS, splice="lap", lap=1100))


def test_what_is_not_given_is_not_checked():
    assert {"continuous_bars", "strength_anywhere", "greatest_width"} <= unchecked(beam())
    assert "analysed_shear" in unchecked(beam(wu=80))
    assert {"spacing_by_diameter", "held_bars"} <= unchecked(beam(As_top=TOP))
    assert {"shear_strength", "middle_shear_strength"} <= unchecked(beam(fyt=None))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("Av", dict(s=100)),
        ("Av", dict(Av="Φ10")),
        ("As_top_cont", dict(As_top_cont="5Φ25")),
        ("As_top_cont", dict(splice="lap")),
        ("Pu_min", dict(Pu_min=400)),
        ("h", dict(h=None, Pu=100)),
        ("ln", dict(frame="intermediate", ln=2.4)),
        ("Vu_2E", dict(frame="intermediate", Vu_2E=100)),
    ],
)
def test_refusals_name_the_input(name, changes):
    with pytest.raises(InputError) as error:
        beam(**changes)
    assert list(error.value.inputs) == [name]


def test_a_design_passes_its_own_check():
    tried = 0
    for inputs, code, units, sheet in trials("special_beam", 150):
        if "Av" in inputs or sheet.stopped or "s" not in sheet.values:
            continue
        chosen = {name: f"{sheet.results[name].m_as('mm')} mm" for name in ("s", "s_mid") if name in sheet.values}
        again = run("special_beam", inputs | chosen | dict(Av=str(bars_of(sheet.values["Av"]))), code, units)
        assert failed(again) <= failed(sheet), inputs
        assert not failed(again) & {"shear_strength", "middle_shear_strength", "hoop_spacing", "held_bars", "tie_size"}
        assert again.values["ratio"] == approx(sheet.values["ratio"])
        tried += 1
    assert tried > 25


def test_slab_bars_that_deepen_the_block_bring_the_bottom_bars_into_the_hinge():
    """The bottom bars yield in compression, so the moment is the sum of two couples."""
    T, Cs = (TOP + 3500) * 500, BOTTOM * 400
    couples = Cs * 480 + (T - Cs) * (540 - (T - Cs) / (1.7 * 30 * 400))
    assert si(beam(As_slab=3500), "Mpr_neg") == approx(couples / 1e6)
    assert couples / 1e6 > 1.05 * moment(TOP + 3500)
    limit = 0.85 * 30 * 400 * (0.85 - 0.05 * 2 / 7) * 0.375 * 540 / 400
    assert si(beam(As_slab=limit - TOP - 1), "Mpr_neg") == approx(moment(limit - 1))
    assert si(beam(As_slab=limit - TOP + 1), "Mpr_neg") > 1.02 * moment(limit + 1)


def test_where_the_zones_meet_the_middle_must_have_the_hoops_of_the_ends():
    short = dict(ln=2.4, Av="4Φ12", s=100)
    assert failed(beam(**short, s_mid=100, Av_mid="4Φ12")) == failed(beam(**short))
    assert "whole_span" in failed(beam(**short, s_mid=125))
    assert "whole_span_legs" in failed(beam(**short, Av_mid="2Φ12"))


def test_given_hoops_are_not_known_to_reach_past_a_hinge_in_the_span():
    hoops = dict(Av="4Φ12", s=100, s_mid=200)
    assert "hoop_zone" not in unchecked(beam(**hoops, wu=0.99 * SWAY / 3))
    assert "hoop_zone" in unchecked(beam(**hoops, wu=1.2 * SWAY / 3))


def test_the_hoops_of_a_special_frame_are_no_thinner_than_ties():
    assert "tie_size" in failed(beam(Av="4Φ8", s=75))
    assert "tie_size" not in failed(beam(Av="4Φ10", s=75))
    assert "tie_size" not in failed(beam(Av="4Φ8", s=75, frame="intermediate"))


def test_a_loaded_beam_holds_no_more_bars_than_it_has_legs_for():
    hoops = dict(Av="4Φ12", s=75, hx=150)
    bare = check(beam(**hoops, Pu=1000, Ash="2Φ20"), "held_bar_spacing")
    assert (bare.demand.m, bare.ok) == (approx(520 - 24 - 20), False)
    assert "held_bar_spacing" not in failed(beam(**hoops, Pu=1000, Ash="4Φ12"))
    needed = check(beam(**hoops, Pu=5000, Ash="4Φ12", nl=40), "confinement").demand.m
    assert needed == approx(0.2 * 12 / 10 * 5e6 / (400 * 520))


def test_a_lap_of_the_high_grade_needs_hoops_however_far_apart_its_bars_are():
    sheet = beam(**CONTINUOUS, fy=550, wu=20, splice="lap", Av="4Φ12", s=75, Av_mid="2Φ6", s_lap=100)
    index = check(sheet, STRONG_FRAME_BARS.name)
    assert (index.demand.m, index.capacity.m, index.ok) == (12.5, approx(40 * 18 * pi / 200), False)


def test_an_area_that_takes_two_layers_is_not_taken_at_its_word():
    """The best is 4Φ36, three at 532 mm and one at 471 mm: 517 mm."""
    heavy = dict(bw=300, ln=7, fc=35, As_top=3927, As_bot="4Φ25", db=25, wu=35, Vu=250, Mu_neg=560, Mu_pos=200)
    heavy |= dict(As_top_cont="3Φ25", As_bot_cont="4Φ25")
    verdict = beam(**heavy, d=538).verdict
    assert (verdict.word, verdict.needs) == ("incomplete", ["As_top"])
    assert beam(**heavy | dict(bw=320), d=510).verdict.word == "pass"


def test_a_wide_beam_needs_a_crosstie_whatever_its_bars():
    """Its corner bars are 600 - 2(40 + 12) - 36 = 460 mm apart at least, and 350 mm are allowed."""
    wide = dict(bw=600, As_top=1900, As_bot=1300, db=20, code=ACI14)
    assert list(failed(beam(**wide, Av="2Φ12", s=100))) == ["held_bars"]
    assert si(beam(**wide), "Av") == pytest.approx(3 * pi * 10**2 / 4)
