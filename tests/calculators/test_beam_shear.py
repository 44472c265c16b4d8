"""Expected values are model-computed: the code's arithmetic, written out here."""

from math import sqrt

import pytest
from pytest import approx

from calclib import InputError, beam_shear
from tests.support.corpus import run, trials
from tests.support.results import check, failed, names, si

BEAM = dict(bw=300, h=600, d=540, fc=30, fyt=400)
WEB = sqrt(30) * 300 * 540 / 1e3  # √f'c·bw·d, in kN


@pytest.mark.parametrize(
    ("code", "threshold"), [("aci318-14", 0.5 * 0.17), ("aci318-19", 0.083), ("mabhas9-1399", 0.08)]
)
def test_minimum_stirrups_start_at_the_threshold(code, threshold):
    below, above = (beam_shear(**BEAM, As=1500, Vu=0.75 * threshold * WEB * k, code=code) for k in (0.999, 1.001))
    assert si(below, "Av_s_req") == 0
    assert si(above, "Av_s_req") == approx(0.35 * 300 / 400)


def test_the_size_effect_can_call_for_stirrups_below_the_threshold():
    deep = dict(bw=300, h=1600, d=1500, As=1500, fc=30, fyt=400)
    bare = 0.75 * 0.66 * sqrt(2 / 7) * (1500 / 300 / 1500) ** (1 / 3) * sqrt(30) * 450
    assert bare < 0.75 * 0.083 * sqrt(30) * 450
    assert si(beam_shear(**deep, Vu=0.99 * bare), "Av_s_req") == 0
    assert si(beam_shear(**deep, Vu=1.01 * bare), "Av_s_req") > 0
    assert failed(beam_shear(**deep, Vu=1.01 * bare, Av=0)) == {"shear_strength"}


@pytest.mark.parametrize(
    ("h", "hf", "exempt"),
    [(250, None, True), (251, None, False), (500, 200, True), (501, 200, False), (601, 300, False)],
)
def test_shallow_and_slab_beams_are_exempt(h, hf, exempt):
    Vu = 0.9 * 0.75 * 0.17 * sqrt(30) * 300 * 200 / 1e3
    sheet = beam_shear(bw=300, h=h, hf=hf, d=200, fc=30, Av=0, Vu=Vu, code="aci318-14")
    assert check(sheet, "minimum_stirrups").ok is exempt


def test_a_column_is_never_exempt_and_keeps_half_of_phi_vc():
    bare = 0.75 * 0.66 * 0.01 ** (1 / 3) * sqrt(30) * 300 * 200 / 1e3
    column = dict(bw=300, h=250, d=200, As=600, fc=30, Av=0, member="column")
    assert beam_shear(**column, Vu=0.49 * bare).status == "pass"
    assert beam_shear(**column, Vu=0.51 * bare).status == "fail"


@pytest.mark.parametrize(("share", "s_max"), [(0.329, 270), (0.331, 135)])
def test_spacing_is_halved_under_high_shear(share, s_max):
    assert si(beam_shear(**BEAM, Vu=0.75 * (0.17 + share) * WEB), "s_max") == s_max


def test_the_section_limit():
    assert beam_shear(**BEAM, Vu=0.75 * 0.829 * WEB).status == "pass"
    crushed = beam_shear(**BEAM, Vu=0.75 * 0.831 * WEB, Av="6Φ16", s=50)
    assert failed(crushed) == {"section_size", "shear_strength"}


@pytest.mark.parametrize(
    ("code", "more", "Vc"),
    [
        ("aci318-19", dict(Nu=540), 0.17 * WEB + 0.5 * 162),
        ("aci318-19", dict(Nu=5000, fc=40), 0.42 * sqrt(40) * 162),
        ("aci318-19", dict(Nu=5000, fc=20), (0.17 * sqrt(20) + 0.05 * 20) * 162),
        ("aci318-19", dict(Nu=-2000), 0),
        ("aci318-19", dict(method="detailed", As=3240), 0.66 * 0.02 ** (1 / 3) * WEB),
        ("aci318-19", dict(lamb=0.75), 0.75 * 0.17 * WEB),
        ("aci318-19", dict(fc=81), 0.17 * 9 * 162),
        ("aci318-19", dict(fc=81, member="column"), 0.17 * 8.3 * 162),
        ("aci318-14", dict(Nu=540), 0.17 * (1 + 3 / 14) * WEB),
        ("aci318-14", dict(Nu=-315), 0.17 * 0.5 * WEB),
        ("aci318-14", dict(Nu=-900), 0),
        ("aci318-14", dict(method="detailed", As=3240, Mu=216), 0.16 * WEB + 17 * 0.02 * 0.5 * 162),
        ("aci318-14", dict(method="detailed", As=3240, Mu=10), 0.16 * WEB + 17 * 0.02 * 162),
        ("aci318-14", dict(method="detailed", As=9000, Mu=0), 0.29 * WEB),
        ("aci318-14", dict(method="detailed", As=3240, Mu=100, Nu=630), 0.29 * WEB * sqrt(2)),
        ("aci318-14", dict(method="detailed", As=3240, Mu=309, Nu=400), 0.16 * WEB + 17 * 0.02 * 0.5 * 162),
    ],
)
def test_concrete_strength(code, more, Vc):
    assert si(beam_shear(**BEAM | more, Vu=200, Av="2Φ12", s=100, code=code), "Vc") == approx(Vc)


def test_a_circle_uses_its_diameter_and_eight_tenths_of_it():
    assert si(beam_shear(D=500, fc=25, fyt=400, Vu=200), "Vc") == approx(0.17 * 5 * 500 * 400 / 1e3)


def test_stirrup_strength_is_capped_at_420_and_counts_the_slope():
    sheet = beam_shear(**BEAM | dict(fyt=500), Av=200, s=100, alpha=45, Vu=200)
    assert si(sheet, "Vs") == approx(2 * 420 * 540 * sqrt(2) / 1e3)


def test_legs_across_a_wide_beam_are_limited_from_2019():
    wide = dict(bw=900, d=400, fc=30, fyt=400, Vu=300, s=150)
    assert failed(beam_shear(**wide, Av="2Φ14")) == {"leg_spacing"}
    assert beam_shear(**wide, Av="4Φ10").status == beam_shear(**wide, Av="2Φ14", code="aci318-14").status == "pass"
    assert str(beam_shear(**wide, Av=308).verdict).endswith("details not checked: 1")


def test_without_a_shear_the_strength_is_found_and_not_checked():
    sheet = beam_shear(**BEAM, Av=157, s=150)
    assert si(sheet, "phi_Vn") == approx(0.75 * (0.17 * WEB + 157 * 400 * 540 / 150 / 1e3))
    assert check(sheet, "shear_strength").ok is None


@pytest.mark.parametrize(
    ("more", "named"),
    [
        (dict(ln=2.4, wu=50), "ln"),
        (dict(ln=6, wu=50, Vu=100), "Vu"),
        (dict(ln=6, wu=50, V_face=149), "V_face"),
        (dict(ln=6, wu=50, wu_live=51), "wu_live"),
        (dict(Vu=100, s=150), "Av"),
        (dict(Vu=100, Av=0), "As"),
        (dict(Vu=100, fyt=None), "fyt"),
        (dict(Vu=100, Nu=50, h=None), "h"),
        (dict(Vu=100, D=500), "D"),
        ({}, "Vu"),
        (dict(Vu=100, d=590), "d"),
        (dict(Vu=100, Av="157 cm2", s=250), "Av"),
        (dict(Vu=100, Av="30T16", s=250), "Av"),
        (dict(Vu=100, As="1570 cm2"), "As"),
        (dict(Vu=100, Nu=200_000), "Nu"),
        (dict(Vu=100, Nu=200, Ag=170_000), "Ag"),
    ],
)
def test_refusals(more, named):
    with pytest.raises(InputError) as error:
        beam_shear(**BEAM | more)
    assert error.value.inputs == (named,)


def designs():
    for inputs, code, units, sheet in trials("beam_shear"):
        if "s" not in inputs and inputs.get("Av") != 0 and sheet.status == "pass":
            yield inputs, code, units, sheet


def stirrups(sheet, s):
    return dict(Av=str(sheet.values["Av"].notation), s=s.quantity) if s else dict(Av=0)


def test_a_design_passes_its_own_check():
    checked = [
        run("beam_shear", inputs | stirrups(sheet, sheet.values.get("s")), code, units)
        for inputs, code, units, sheet in designs()
        if "As" in inputs
    ]
    assert len(checked) > 150
    assert all(sheet.status == "pass" for sheet in checked)


def test_each_zone_passes_a_check_for_the_shear_at_its_start():
    checked = 0
    for inputs, code, units, sheet in designs():
        span = sheet.sketch["span"]
        section = {k: v for k, v in inputs.items() if k not in ("ln", "wu", "wu_live", "V_face", "support")}
        for zone in sheet.sketch.get("zones", ()) if "As" in inputs else ():
            shear = min(span.V_face - (span.V_face - span.V_end) * zone.start / span.length, span.Vu)
            typed = section | stirrups(sheet, zone.s) | dict(Vu=shear * sheet.form.newtons / 1e3)
            assert run("beam_shear", typed, code, units).status == "pass", (inputs, code, units)
            checked += 1
    assert checked > 80


def test_strength_that_the_spacing_does_not_allow_is_pointed_out():
    sheet = beam_shear(**BEAM, Av="4Φ14", s=250)
    assert sheet.status == "pass"
    assert f"above {0.75 * 0.5 * WEB:.4g} kN the spacing limits are halved" in str(sheet)


def test_a_sheet_with_no_check_does_not_say_pass():
    assert str(beam_shear(**BEAM, Av=0, code="aci318-14").verdict) == "COMPUTED: give Vu to have it checked"


def test_a_column_has_no_limit_across_its_width():
    assert beam_shear(bw=600, d=340, fc=30, fyt=400, Vu=250, Av="2Φ12", s=150, member="column").status == "pass"


def test_legs_within_only_the_wider_limit_cap_the_usable_strength_and_do_not_fail():
    # Two legs stand 308 mm apart: within d, but not d/2. So Vs counts up to 0.33√f'c·bw·d.
    wide = BEAM | dict(bw=400, Av="2Φ12", s=100)
    most = 0.75 * (0.17 + 0.33) * sqrt(30) * 400 * 540 / 1e3
    assert failed(beam_shear(**wide, Vu=1.001 * most)) == {"leg_spacing"}
    for sheet in (beam_shear(**wide), beam_shear(**wide, Vu=0.999 * most)):
        assert not failed(sheet)
        assert any(f"above {most:.1f}" in str(getattr(entry, "text", "")) for entry in sheet.entries)


@pytest.mark.parametrize("member", ["beam", "column"])
def test_the_concrete_of_a_hinge_can_be_left_out(member):
    hinge = BEAM | dict(neglect_Vc=True, member=member, Nu=200)
    design = beam_shear(**hinge, Vu=30)
    assert (si(design, "Vc"), si(design, "Av_s_calc")) == approx((0, 30e3 / 0.75 / 400 / 540))
    assert design.complete
    Vu = 0.75 * 157 * 400 * 540 / 125 / 1e3
    assert beam_shear(**hinge, Av=157, s=125, Vu=0.999 * Vu).status == "pass"
    assert failed(beam_shear(**hinge, Av=157, s=125, Vu=1.001 * Vu)) == {"shear_strength"}
    assert failed(beam_shear(**hinge, Vu=1.001 * 0.75 * 0.66 * WEB)) == {"section_size"}


@pytest.mark.parametrize(
    ("more", "unused"),
    [
        (dict(method="detailed"), []),
        (dict(method="detailed", code="aci318-14"), []),
        (dict(method="detailed", code="aci318-14", Nu=-100), []),
        ({}, ["Mu"]),
    ],
)
def test_a_moment_is_an_unused_load_only_with_the_simple_method(more, unused):
    assert beam_shear(**BEAM, As=1500, Vu=150, Mu=200, **more).verdict.unused == unused


def test_the_live_part_cannot_matter_on_a_cantilever():
    assert beam_shear(**BEAM, support="cantilever", ln=3, wu=60, wu_live=20).complete


def test_stirrups_too_far_apart_fail_only_a_member_that_needs_them():
    threshold, sparse = 0.75 * 0.083 * WEB, BEAM | dict(As=1620, Av="2Φ10", s=300)
    idle = beam_shear(**sparse, Vu=0.999 * threshold)
    assert (idle.status, idle.complete) == ("pass", True)
    assert si(idle, "phi_Vn") == approx(0.75 * 0.66 * sqrt(2 / (1 + 540 / 250)) * 0.01 ** (1 / 3) * WEB)
    assert failed(beam_shear(**sparse, Vu=1.001 * threshold)) == {"stirrup_spacing"}


def test_a_plain_grade_fails_a_design_only_if_it_needs_stirrups():
    plain = BEAM | dict(fyt="S240")
    assert beam_shear(**plain, Vu=20).status == "pass"
    assert failed(beam_shear(**plain, Vu=150)) == failed(beam_shear(**plain, Vu=20, Av=157, s=200)) == {"deformed_bars"}


def test_a_design_without_stirrups_can_be_typed_back_without_its_tension_steel():
    bare = 0.75 * 0.66 * sqrt(2 / (1 + 540 / 250)) * 0.0018 ** (1 / 3) * WEB
    assert si(beam_shear(**BEAM, Av=0, Vu=0.999 * bare), "phi_Vn") == approx(bare)
    with pytest.raises(InputError):
        beam_shear(**BEAM, Av=0, Vu=1.001 * bare)


@pytest.mark.parametrize(
    ("more", "deepest"),
    [
        (dict(As="8Φ25"), 600 - 50 - 12.5 - 25),  # two layers of four, 50 mm between centres
        (dict(As="8Φ25", hf=150, cover=40), 600 - 50 - 12.5),  # the slab may hold some
        (dict(As="3Φ28"), 600 - 40 - 14),  # a blank cover lets one layer lie at h − 50, as in beam_capacity
        (dict(As="2Φ20", bw=150, Vu=60), 600 - 20 - 10),  # a joist
        (dict(As="8Φ20", bw=1200, Av="6Φ10"), 600 - 20 - 10),  # a band in a slab
        (dict(cover=75), 600 - 85 - 5),
        (dict(As="3Φ20", Av=0, s=None, Vu=20), 600 - 20 - 10),  # it may be a slab
    ],
)
def test_a_depth_that_the_bars_cannot_reach_fails(more, deepest):
    beam = BEAM | dict(Vu=150, Av="2Φ10", s=150) | more
    assert beam_shear(**beam | dict(d=deepest + 13)).status == "pass"
    assert failed(beam_shear(**beam | dict(d=deepest + 14))) == {"depth_reached"}


def test_an_assumed_cover_alone_does_not_rule_out_a_depth():
    assert "depth_reached" not in names(beam_shear(**BEAM | dict(d=580), Vu=150))


def test_a_design_takes_a_stirrup_that_leaves_the_bars_their_depth():
    # Av/s = (400/0.75 − 151)/(400 × 0.549) = 1.73 takes 2Φ12, under which 4Φ25 reach 535.5 + 13 mm only.
    beam = BEAM | dict(d=549, Vu=400, cover=40)
    assert str(beam_shear(**beam).values["Av"].notation) == "2Φ12"
    sheet = beam_shear(**beam, As="4Φ25")
    assert (sheet.status, str(sheet.values["Av"].notation)) == ("pass", "3Φ10")


def test_legs_that_cannot_stand_side_by_side_fail():
    # Two pairs of Φ12, 25 mm apart, take 73 mm inside the cover.
    beam = BEAM | dict(Vu=100, Av="4Φ12", s=200)
    assert beam_shear(**beam | dict(bw=153)).status == "pass"
    assert failed(beam_shear(**beam | dict(bw=152))) == {"legs_fit"}


def test_a_zone_is_allowed_no_more_shear_than_its_spacing_permits():
    (zone, *_) = beam_shear(**BEAM, ln=7, wu=90, Av="4Φ14").sketch["zones"]
    assert (zone.s, zone.strength / 1e3) == approx((250, 0.75 * (0.17 + 0.33) * WEB))


def test_the_threshold_is_cited_where_it_stands():
    def cited(**more):
        return check(beam_shear(**BEAM, As=1500, Av=0, Vu=20, **more), "minimum_stirrups").clause

    assert cited() == "ACI 318-19 9.6.3.1"
    assert cited(code="mabhas9-1399") == "Mabhas 9"
    assert cited(member="column") == "ACI 318-19 10.6.2.1"
