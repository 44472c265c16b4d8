"""What a frame's beam and column conclude from the inputs that they have. Expected values are model-computed."""

from math import pi, sqrt

import pytest
from pytest import approx

from calclib import special_beam, special_column
from calclib.core.text import plain
from calclib.core.verdict import Word
from tests.support.results import check, failed, printed, si, unchecked

M9 = "mabhas9-1399"
BEAM = dict(bw=400, h=600, d=540, ln=6, fc=30, fy=400, fyt=400, As_top="4Φ25", As_bot="4Φ20", wu=40)
HOOPS = dict(Av="3Φ10", s=100, s_mid=250)
CONTINUOUS = dict(As_top_cont="2Φ25", As_bot_cont="4Φ20")
THE_REST = CONTINUOUS | dict(Vu=200, Mu_neg=300, Mu_pos=0)
TOP, BOTTOM = pi * 25**2, pi * 20**2
VC, VS = 0.17 * sqrt(30) * 400 * 540 / 1e3, 75 * pi * 0.4 * 540 / 100
HINGES = sum(As * 500 * (540 - As * 500 / (1.7 * 30 * 400)) for As in (TOP, BOTTOM)) / 1e6

COLUMN = dict(b=500, h=600, nx=4, ny=4, lu=3, db=25, fc=30, fy=400, fyt=400, Pu_max=2400, Pu_min=900, db_tie=12)
JOINTS = dict(Mnb_top=850, Mnc_above=680, bottom="footing")


def beam(**changes):
    return special_beam(**BEAM | changes)


def column(**changes):
    return special_column(**COLUMN | JOINTS | changes)


def advice(sheet, name):
    return plain(check(sheet, name).reason)


@pytest.mark.parametrize("blank", ["wu", "ln", "h", "fyt", "As_top", "As_bot", "As_top As_bot ln wu h"])
def test_the_analysed_shear_is_a_bound_whatever_is_blank(blank):
    blanks = dict.fromkeys(blank.split())
    assert "shear_strength" in failed(beam(**HOOPS | blanks, Vu=0.75 * (VC + 1.05 * VS) + 1))
    assert "section_size" in failed(beam(**blanks, Vu=900))
    light = beam(**HOOPS | blanks, Vu=200).verdict
    assert light.word is Word.INCOMPLETE
    assert set(blanks) <= set(light.needs)


def test_without_the_gravity_load_the_concrete_counts_only_at_twice_the_shear_of_the_hinges():
    """The hinges give 268 kN, and the concrete 151."""
    short = dict(ln=3, wu=None, Av="3Φ10", s_mid=100)
    widest = 0.75 * VS * 100 / (HINGES / 3)
    assert "shear_strength" in unchecked(beam(**short, s=0.99 * widest))
    assert check(beam(**short, s=1.01 * widest), "shear_strength").demand.m == approx(HINGES / 3)
    assert "shear_strength" in unchecked(beam(**HOOPS, wu=None, Vu=0.75 * (VC + VS) - 1))
    assert "shear_strength" in failed(beam(**HOOPS, wu=None, Vu=0.75 * (VC + VS) + 1))


def test_the_shear_of_the_hinges_reaches_the_middle_without_the_gravity_load():
    sheet = beam(ln=3, wu=None, Av="4Φ12", s=100, Av_mid="2Φ10", s_mid=250)
    strength = check(sheet, "middle_shear_strength")
    assert (strength.demand.m, strength.ok) == (approx(HINGES / 3), False)


def test_the_analysed_shear_reaches_the_middle_of_an_intermediate_beam_without_the_gravity_load():
    """The load that eases the middle most is the one that brings Ve up to Vu."""
    sway = sum(As * 400 * (540 - As * 400 / (1.7 * 30 * 400)) for As in (TOP, BOTTOM)) / 6e6
    sheet = beam(frame="intermediate", wu=None, Vu=450, Av="4Φ12", s=100, Av_mid="2Φ10", s_mid=250)
    assert check(sheet, "middle_shear_strength").demand.m == approx(450 - (450 - sway) / 3 * 1.2)
    assert failed(sheet) == {"middle_shear_strength"}


def test_one_face_bounds_the_hinges_the_spacing_and_the_legs():
    assert "shear_strength" in failed(beam(As_bot=None, ln=2.5, wu=10, Av="2Φ8", s=125))
    assert {"hoop_spacing", "held_bars"} <= failed(beam(As_top=TOP, Av="2Φ12", s=121))
    assert "strength_anywhere" in failed(beam(As_bot=None, As_top_cont=463))
    assert "continuous_bar_size" in failed(beam(As_bot="12Φ10", code=M9))


def test_a_moment_meets_the_face_that_is_given_or_the_most_steel_allowed():
    assert "flexural_strength" in failed(beam(As_bot=None, Mu_neg=355))
    bare, most = dict(As_top=None, As_bot=None), 0.9 * 5400 * 400 * 540 / 1e6
    assert [beam(**bare, Mu_neg=k * most).status for k in (0.999, 1.001)] == ["pass", "fail"]


def test_a_blank_compression_face_does_not_fail_the_strain_limit():
    heavy = dict(As_top=5400, fc=21, db=25, wu=10, ln=8)
    assert "strain_limit" in unchecked(beam(**heavy, As_bot=None)) & unchecked(beam(**heavy, As_bot=3000, h=None))


def test_a_light_face_keeps_its_own_phi():
    sheet = beam(As_top=7300, As_bot=2500, frame="intermediate", code="aci318-14", db=25, Mu_neg=0, Mu_pos=100)
    assert printed(sheet, "phi") < 0.9
    assert printed(sheet, "phi M_n,pos") == approx(0.9 * 1e6 * (540 - 1e6 / (1.7 * 30 * 400)))


def test_places_and_widths_are_bounded_by_what_is_given():
    assert "least_width" in failed(beam(h=None, bw=161)) - failed(beam(h=None, bw=162))
    weld = dict(splice="weld", h=None, ln=None)
    assert "splice_place" in failed(beam(**weld, x_splice=1.07)) - failed(beam(**weld, x_splice=1.08))
    assert "splice_place" in failed(beam(splice="weld", ln=2.4))


def test_the_forces_and_the_continuous_bars_are_asked_for():
    assert beam(**THE_REST).complete
    assert column(Vu=260).complete
    for blank in THE_REST:
        assert beam(**THE_REST | {blank: None}).verdict.needs == [blank]
    assert beam(wu=None).verdict.word is Word.COMPUTED
    assert column().verdict.needs == ["Vu"]


def test_flexure_with_tension_by_closed_form():
    """The block stops short of the top bars, which are then in tension too."""
    As, P = 1500, -700e3
    # 0.85 f'c b beta1 c + As 600 (c - 60) / c - As fy = P / 0.9
    k, rest = 0.85 * 30 * 400 * (0.85 - 0.1 / 7), 200 * As - P / 0.9
    c = (sqrt(rest**2 + 4 * k * As * 36_000) - rest) / (2 * k)
    Mn = k * c * (300 - c * (0.85 - 0.1 / 7) / 2) + As * (400 + 600 * (c - 60) / c) * 240
    sheet = beam(As_top=As, As_bot=As, db=20, Pu_min=P / 1e3, Mu_neg=200, Mu_pos=0)
    assert printed(sheet, "phi M_n,neg,min") == approx(0.9 * Mn)
    assert failed(sheet) == {"flexural_strength"}
    assert "axial_tension" in failed(beam(Pu_min=-0.361 * (TOP + BOTTOM))) - failed(
        beam(Pu_min=-0.359 * (TOP + BOTTOM))
    )


def test_flexure_with_compression_at_the_balanced_point():
    a, As = (0.85 - 0.1 / 7) * 0.6 * 540, 1500
    Cc, Cs = 25.5 * 400 * a, As * (400 - 25.5)
    Pn, Mn = Cc + Cs - 400 * As, Cc * (300 - a / 2) + (Cs + 400 * As) * 240
    sheet = beam(As_top=As, As_bot=As, db=20, Pu=0.65 * Pn / 1e3, Mu_neg=100, Mu_pos=100)
    assert printed(sheet, "phi M_n,neg,max") == approx(0.65 * Mn)
    cap = 0.52 * (25.5 * (240_000 - TOP - BOTTOM) + 400 * (TOP + BOTTOM)) / 1e3
    assert "axial_compression" in failed(beam(Pu=cap + 1)) - failed(beam(Pu=cap - 1))


def test_bars_in_two_layers_cannot_have_the_depth_of_one():
    """Four in each layer, 50 mm apart: 537.5 - 25."""
    crowded = dict(bw=300, As_top="8Φ25", As_bot="4Φ25", Av="4Φ10")
    assert [check(beam(**crowded, d=d), "depth_reached").ok for d in (525, 526)] == [True, False]
    assert "depth_reached" in failed(beam(As_bot_right="12Φ20"))
    areas = dict(As_top=TOP, As_bot=BOTTOM, db=20)
    assert "depth_reached" in failed(beam(**areas, d=554)) - failed(beam(**areas, d=553))


def test_given_hoops_past_a_hinge_in_the_span_need_their_length():
    drawn = dict(Av="4Φ12", s=100, s_mid=200, wu=55) | THE_REST
    lo = si(beam(**drawn), "lo")
    assert beam(**drawn).verdict.needs == ["lo"]
    assert beam(**drawn, lo=lo + 1).complete
    assert failed(beam(**drawn, lo=lo - 1)) == {"hoop_zone"}


def test_a_type_2_splice_is_advised_only_where_it_helps():
    place = dict(x_splice=0.3, wu=20)
    assert "type 2" in advice(beam(**place, splice="type1"), "splice_place")
    for splice in ("type1", "type2"):
        assert advice(beam(**place, splice=splice, fy="S520"), "splice_place") == "Move the splice towards midspan."


def test_the_beam_takes_a_heavier_hoop_where_another_check_needs_it():
    """The zones meet, so the given spacing runs the whole span. The usual hoop would need 100 mm."""
    sheet = beam(ln=2.4, wu=5, As_top="3Φ25", As_bot="3Φ25", s_mid=125, Av_mid="4Φ12")
    assert sheet.status == "pass"
    assert si(sheet, "s") == 125


def test_the_hoops_along_a_lap_close_up_for_the_lap_that_is_given():
    lapped = dict(As_top_cont="4Φ25", As_bot_cont="4Φ20", splice="lap", x_splice=2, Av="3Φ10", Av_mid="2Φ10")
    # cb is 33 mm, so Ktr must be over 18.6 mm: 40 × 157 / (4 s)
    lap = 1.69 * 400 * 25 / (1.1 * sqrt(30) * (33.33 + 20.9) / 25)
    assert si(beam(**lapped, lap=lap + 1), "s_lap") == 75
    assert "tension_lap" in failed(beam(**lapped, lap=lap + 1, s_lap=100))


def test_an_intermediate_column_takes_more_legs_for_its_shear():
    inputs = COLUMN | dict(frame="intermediate", b=800, nx=6, db=32, lu=3.6, fyt=240, db_tie=10, Pu_min=0)
    assert "stirrups_fit" in failed(special_column(**inputs, legs_y=4))
    assert special_column(**inputs).status == "pass"


def test_a_column_closes_its_hoops_for_the_bond_of_its_bars():
    inputs = dict(nx=6, ny=6, db=28, lu=4.5, lap=1000)
    sheet = column(**inputs)
    assert sheet.status == "pass"
    assert "tension_lap" in failed(column(**inputs, legs_x=6, legs_y=6, s_mid=si(sheet, "s_mid") + 25))


def test_the_probable_moments_of_the_beams_bound_their_nominal_ones():
    most = 1.25 * (741.1 + 680) / 1.2
    sheets = [column(Mnb_top=None, Mprb_top=k * most, Vu=100) for k in (0.999, 1.001)]
    assert [each.verdict.word for each in sheets] == [Word.INCOMPLETE, Word.FAIL]


def test_loads_that_go_unused():
    assert column(top="roof", Mnc_above=None, Pu_max=800, Pu_min=500, Vu=260).verdict.word is Word.PASS
    assert column(Mnb_bot=500).verdict.unused == ["Mnb_bot"]
    assert column(Vu_omega=300).verdict.unused == ["Vu_omega"]
    assert beam(Vu_2E=300).verdict.unused == ["Vu_2E"]


@pytest.mark.parametrize(
    ("sheet", "named"),
    [
        (lambda: beam(Vu=200), "hinges form"),
        (lambda: beam(Vu=-300), "from the analysis, 300"),
        (lambda: beam(frame="intermediate", Vu_2E=150), "amplified, 150"),
        (lambda: column(Vu=260), "hinges form"),
        (lambda: column(Vu=700), "from the analysis, 700"),
    ],
)
def test_the_shear_that_governs_is_named(sheet, named):
    sheet = sheet()
    assert named in plain(sheet.load_of(check(sheet, "shear_strength")))


@pytest.mark.parametrize("code", ["aci318-19", "aci318-14", M9])
def test_the_yield_strength_counted_in_the_shear_of_a_special_frame(code):
    assert si(beam(**HOOPS, fyt=690, code=code), "phi_Vn") == approx(0.75 * VS * 420 / 400)
    assert printed(column(fyt=690, code=code), "f_yt,v") == 420
    assert printed(beam(fyt=690, code=code, frame="intermediate"), "f_yt,max") == 420


@pytest.mark.parametrize(
    ("member", "name", "changes"),
    [
        (beam, "special_concrete", dict(fc=24.5)),
        (column, "special_concrete", dict(fc=24.5)),
        (beam, "steel_grade", dict(fy=550)),
        (column, "steel_grade", dict(fy=550)),
        (beam, "least_width", dict(bw=240)),
        (beam, "continuous_bar_size", CONTINUOUS | dict(As_bot="12Φ10", As_bot_cont="12Φ10")),
        (column, "least_side", dict(frame="intermediate", b=240, Pu_max=900)),
    ],
)
def test_a_limit_of_mabhas_9_alone_cites_no_aci_clause(member, name, changes):
    own = check(member(**changes, code=M9), name)
    assert own.ok is False
    assert "ACI" not in own.clause
    assert name not in failed(member(**changes))
