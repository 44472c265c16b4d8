"""Sliding, the joint, and designs that must not give up. Expected values are model-computed, as written out here."""

from math import pi, sqrt

import pytest
from pytest import approx

import calclib
from calclib.core.text import plain
from calclib.core.verdict import Word
from tests.support.results import check, failed, names, si, unchecked

PAD = dict(Bx=3000, By=3000, h=800, c1=400, c2=400, fc=25, fy=400, qa=400)
WEIGHT = 24 * 0.8 * 9  # kN
PLATE = dict(c1=300, c2=300, plate1=500, plate2=400)
PLATE_BEARS = 0.65 * 2 * 0.85 * 25 * 200  # kN


def footing(**changes):
    return calclib.footing(**PAD | changes)


def test_wind_slides_the_lightest_combination():
    loads = dict(P_D=150, P_L=300, V1_W=120, V2_W=-160, reversible=True)
    sheet = footing(**loads, mu=0.5)
    assert check(sheet, "sliding").ratio == approx(0.6 * 200 / (0.5 * 0.6 * (150 + WEIGHT)))
    assert (failed(sheet), plain(sheet.load_of(sheet.verdict.governing))) == ({"sliding"}, "0.6D + 0.6W")
    assert footing(**loads, mu=0.62).verdict.word is Word.PASS
    assert (footing(**loads).verdict.word, footing(**loads).verdict.needs) == (Word.INCOMPLETE, ["mu"])
    assert footing(**loads, tied=True).verdict.word is Word.PASS


def test_a_lasting_thrust_needs_a_factor_of_safety():
    sheet = footing(P_D=200, V1_D=100, mu=0.4)
    assert sheet.values["FS_sliding"] == approx(0.4 * (200 + WEIGHT) / 100)
    assert failed(sheet) == {"sliding"}
    assert not failed(footing(P_D=200, V1_D=100, mu=0.4, FS_sliding_min=1.4))
    assert check(footing(Pu=200, Vu1=100, mu=0.4), "sliding").ratio == approx(150 / 0.4 / (200 + 0.9 * WEIGHT))
    only_factored = footing(Pu=200, Vu1=100, Ps=150, Vs1=0, mu=0.4)
    assert check(only_factored, "sliding").ratio == approx(100 / 0.4 / (200 + 0.9 * WEIGHT))


def test_sizing_finds_the_weight_against_sliding():
    """150 + 24 B² h must reach 200/0.4 = 500 kN."""
    loads = dict(P_D=150, V1_W=200, reversible=True, mu=0.4)
    wide = footing(**loads, Bx=None, By=None)
    assert (si(wide, "Bx"), wide.verdict.word) == (4300, Word.PASS)
    thick = footing(**loads, h=None)
    assert (si(thick, "h"), thick.verdict.word) == (1650, Word.PASS)


def test_a_net_pressure_leaves_the_weight_to_hold_the_footing_down():
    loads = dict(P_D=90, P_L=810, P_W=-200, reversible=False, qa=100)
    assert failed(footing(**loads)) == {"soil_pressure"}
    net = footing(**loads, qa_net=True)
    assert (si(net, "q_net"), si(net, "q_max"), net.verdict.word) == (approx(100), approx(119.2), Word.PASS)
    advice = plain(check(footing(**loads, self_weight=False), "uplift").reason)
    assert "Count its weight" in advice
    assert "heavier" not in advice
    assert "Make it heavier" in plain(check(footing(**loads | dict(P_W=-280), qa_net=True), "uplift").reason)


def test_shear_under_seismic_walls():
    usual, low = (footing(Pu=1000, Vu1=50, shear_controlled=each) for each in (False, True))
    for name in ("punching_strength", "shear_strength_x", "joint_shear"):
        assert check(low, name).ratio == approx(check(usual, name).ratio * 0.75 / 0.6)
    assert check(low, "punching_strength").capacity.m_as("MPa") == approx(0.6 * 0.33 * 5)


def test_the_moment_across_the_joint():
    """4Φ16 lie 58 mm in. With no axial load both pairs are in tension, and the near pair is elastic."""
    pair = 2 * pi * 64
    a, b, c = 0.85 * 25 * 0.85 * 400, pair * (600 - 400), -pair * 600 * 58
    depth = (sqrt(b**2 - 4 * a * c) - b) / (2 * a)
    arm = 0.85 * depth / 2
    Mn = pair * 400 * (342 - arm) + pair * 600 * (58 - depth) / depth * (58 - arm)
    for moment in ("Mu1", "Mu2"):
        sheet = footing(Pu=0, dowels="4Φ16", **{moment: -60})
        assert sheet.values["ratio_joint"] == approx(60e6 / (0.9 * Mn))
        assert "joint_forces" in failed(sheet)


def test_the_joint_is_the_column_that_its_dowels_make():
    sheet = footing(c1=600, Pu=900, Mu1=350, Mu2=-90, dowels="10Φ20", fc_column=35)
    section = dict(b=600, h=400, nx=4, ny=3, db=20, edge=60, fc=35, fy=400)
    column = calclib.column_interaction(**section, Pu=900, Muy=350, Mux=90)
    assert sheet.values["ratio_joint"] == approx(column.values["ratio"])


def test_concrete_alone_carries_a_small_moment():
    sheet = footing(Pu=1000, Mu1=50, Mu2=20)
    assert check(sheet, "joint_forces").ratio == approx(1000e3 / (0.65 * 0.85 * 25 * 300 * 360))
    assert "ratio_joint" not in sheet.values


def test_chosen_dowels_carry_the_moment():
    sheet = footing(Pu=300, Mu1=250)
    assert (str(sheet.values["dowels"].notation), sheet.verdict.word) == ("12Φ22", Word.PASS)
    assert failed(footing(Pu=300, Mu1=250, dowels="12Φ20")) == {"joint_forces"}


def test_shear_across_the_joint():
    loads = dict(P_D=200, P_L=900, V1_L=250, tied=True)  # the live load does not clamp it
    assert si(footing(**loads), "As_dowel_req") == approx((400 - 0.75 * 0.6 * 240) / (0.75 * 0.4 * 0.6))
    assert failed(footing(**loads, dowels="4Φ20")) == {"dowels"}
    assert not failed(footing(**loads, dowels="4Φ20", roughened=True))
    pulled = footing(Pu=-60, Vu2=180, tied=True)
    assert si(pulled, "As_dowel_req") == approx(180 / (0.75 * 0.4 * 0.6) + 60 / (0.75 * 0.4))
    assert check(footing(Pu=2000, Vu1=601, tied=True), "joint_shear").ratio == approx(601 / (0.75 * 5 * 160))


@pytest.mark.parametrize(("dowels", "fit"), [("20Φ16", True), ("24Φ16", False)])
def test_dowels_must_fit_round_the_column(dowels, fit):
    """284 mm in five gaps leaves 40.8 mm clear, and in six 31.3 mm."""
    assert check(footing(Pu=1000, dowels=dowels), "dowel_spacing").ok is fit


def test_a_base_plate_needs_anchors_only_where_bearing_will_not_do():
    assert footing(**PLATE, Pu=500, Mu1=100).verdict.word is Word.PASS
    for loads in (dict(Mu1=130), dict(Vu1=20, mu=0.5)):
        assert footing(**PLATE, Pu=500, **loads).verdict.needs == ["anchors_designed"]
        assert footing(**PLATE, Pu=500, **loads, anchors_designed=True).verdict.word is Word.PASS
    crushed = footing(**PLATE, Pu=3000, Mu2=520, anchors_designed=True)
    assert check(crushed, "eccentric_bearing").ratio == approx((3000 + 2 * 520 / 0.4) / PLATE_BEARS)
    assert "eccentric_bearing" in failed(crushed)


def test_bars_are_added_for_one_way_shear():
    """The section for shear lies 1.3 m from the edge, and its strength is 0.75 × 0.66 ρ^⅓ × 5 b d."""
    sheet = footing(Bx=4000, By=1100, h=650, d=500, Pu=900, qa=None)
    needed = (900e3 * 1.3 / 4 / (0.75 * 0.66 * 5 * 1100 * 500)) ** 3 * 1100 * 500
    assert si(sheet, "As_req_x") < needed <= si(sheet, "As_x") < 1.15 * needed
    assert sheet.status == "pass"


def test_thinner_bars_are_chosen_where_the_cover_asks_for_them():
    sheet = footing(Pu=2500, cover=40, blinding=True)
    assert (sheet.values["As_x"].notation.largest.name, sheet.status) == ("Φ16", "pass")


def test_one_direction_must_be_stated():
    loads = dict(P_D=300, P_E=100)
    assert (footing(**loads).verdict.word, footing(**loads).verdict.needs) == (Word.INCOMPLETE, ["reversible"])
    for stated in (dict(reversible=False), dict(reversible=True)):
        sheet = footing(**loads, **stated)
        assert (sheet.verdict.word, unchecked(sheet)) == (Word.PASS, {"seismic_detailing"})


def test_each_check_names_its_combination():
    sheet = footing(P_D=600, P_L=500, M1_E=400, reversible=True, dowels="12Φ25")
    loads = {name: plain(sheet.load_of(check(sheet, name))) for name in names(sheet)}
    assert (loads["flexural_strength_y"], loads["shear_strength_y"]) == ("1.2D + 1.6L",) * 2
    assert loads["soil_pressure"] == "D + 0.75L + 0.525E"
    assert loads["flexural_strength_x"] == "1.2D + E + L"


def test_excess_steel_shortens_dowels_in_compression_outside_seismic_systems():
    own_bars = dict(h=550, As_x="16Φ20", As_y="16Φ20", dowels="4Φ25")
    ldc, straight = 0.24 * 400 / 5 * 25, 550 - 75 - 40 - 4 * 25
    sheet = footing(**own_bars, P_D=600, P_L=300)
    assert check(sheet, "dowel_length").ratio == approx(200 / straight)  # 480 × 800 / 1963 is under the floor
    assert sheet.verdict.word is Word.PASS
    needed = (1.4 * 1820 - 0.65 * 0.85 * 25 * 160) * 1000 / (0.65 * 400)
    assert check(footing(**own_bars, P_D=1820), "dowel_length").ratio == approx(ldc * needed / (pi * 625) / straight)
    for loads in (
        dict(P_D=600, P_E=50, reversible=True),
        dict(P_D=600, shear_controlled=True),
        dict(P_D=600, M1_D=100),
        dict(Pu=840),
    ):
        assert check(footing(**own_bars, **loads), "dowel_length").ratio == approx(ldc / straight)


def test_a_design_adds_dowels_to_shorten_them_only_as_a_last_resort():
    light = dict(Bx=1900, By=1900, P_D=400, P_L=200)
    thin = footing(**light, h=350)
    assert thin.verdict.word is Word.PASS
    assert si(thin, "dowels") == approx(12 * pi * 36)  # 8Φ12 need 204 mm
    assert si(footing(**light, h=None), "dowels") == approx(8 * pi * 36)


def test_dowels_need_no_hook_length_while_the_whole_joint_is_pressed():
    assert "dowel_hook" not in names(footing(Pu=900, Mu1=59))
    assert "dowel_hook" in names(footing(Pu=900, Mu1=31, Mu2=-31))
    round_column = dict(c1=None, c2=None, D=400, Pu=900)
    assert "dowel_hook" not in names(footing(**round_column, Mu1=44))
    assert "dowel_hook" in names(footing(**round_column, Mu1=46))
