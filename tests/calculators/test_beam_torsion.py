"""Expected values are model-computed: the code's arithmetic, written out here. Published cases are in cases/."""

from itertools import product
from math import dist, hypot, pi, radians, sqrt, tan

import pytest
from pytest import approx

from calclib import InputError, beam_torsion, special_beam
from calclib.mechanics.bar_ring import ring
from tests.support.corpus import run, trials
from tests.support.results import check, failed, si

BEAM = dict(bw=400, h=600, d=540, stirrup_edge=50, fc=25, fy=400, fyt=400, Vu=0, Tu=40)
ACP, PCP, AOH, PH = 240_000, 2000, 150_000, 1600
TUBE = 0.75 * 5 * ACP**2 / PCP / 1e6  # φ·√f'c·Acp²/pcp, in kN·m
PHI_VC = 0.75 * 0.17 * 5 * 400 * 540 / 1e3


def beam(**changes):
    return beam_torsion(**BEAM | changes)


def one_leg(Tu, fyt=400):
    return Tu * 1e6 / 0.75 / (2 * 0.85 * AOH * fyt)


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "mabhas9-1399"])
def test_torsion_steel_starts_at_the_threshold(code):
    below, above = (beam(Tu=0.083 * TUBE * k, code=code) for k in (0.999, 1.001))
    assert [si(below, name) for name in ("At_s", "Al", "Al_min", "Al_req", "Avt_s_req")] == [0] * 5
    assert si(above, "At_s") == approx(one_leg(0.083 * TUBE * 1.001))
    assert si(above, "Avt_s_req") == approx(0.35)
    assert si(above, "Al_req") == approx(0.42 * 5 * ACP / 400 - 0.175 * PH)


@pytest.mark.parametrize(
    ("flange", "Acp", "pcp"),
    [
        (dict(shape="ell", hf=150), ACP + 450 * 150, PCP + 900),  # the projection governs
        (dict(shape="tee", hf=150), ACP + 900 * 150, PCP + 1800),
        (dict(shape="tee", hf=115), ACP + 920 * 115, PCP + 1840),  # four thicknesses govern
        (dict(shape="tee", hf=150, bf=1000), ACP + 600 * 150, PCP + 1200),
        (dict(shape="ell", hf=150, bf=700), ACP + 300 * 150, PCP + 600),
        (dict(shape="tee", hf=103), ACP + 824 * 103, PCP + 1648),  # Acp²/pcp = 28.93×10⁶, the web's 28.80×10⁶
        (dict(shape="tee", hf=102), ACP, PCP),  # 28.77×10⁶
    ],
)
def test_flanges(flange, Acp, pcp):
    sheet = beam(**flange)
    assert [si(sheet, name) for name in ("Acp", "pcp", "Aoh", "ph")] == approx([Acp, pcp, AOH, PH])
    assert si(sheet, "phi_Tth") == approx(0.75 * 0.083 * 5 * Acp**2 / pcp / 1e6)
    assert si(sheet, "Al_min") == approx(0.42 * 5 * Acp / 400 - one_leg(40) * PH)


@pytest.mark.parametrize(
    ("more", "factor"),
    [
        (dict(Nu=3 * 0.33 * 5 * 240), 2),
        (dict(Nu=-0.75 * 0.33 * 5 * 240), 0.5),
        (dict(Nu=-500), 0),
        (dict(lamb=0.75, Nu=3 * 0.33 * 0.75 * 5 * 240), 1.5),
        (dict(fc=64), 8 / 5),
        (dict(fc=81), 8.3 / 5),
    ],
)
def test_threshold_and_cracking_torsion(more, factor):
    sheet = beam(**more)
    assert si(sheet, "phi_Tth") == approx(0.083 * TUBE * factor)
    assert si(sheet, "phi_Tcr") == approx(0.33 * TUBE * factor)


@pytest.mark.parametrize(
    ("kind", "share", "kept"), [("compatibility", 0.99, 0.99), ("compatibility", 1.5, 1), ("equilibrium", 1.5, 1.5)]
)
def test_only_compatibility_torsion_is_reduced(kind, share, kept):
    sheet = beam(Tu=share * 0.33 * TUBE, torsion=kind)
    assert si(sheet, "At_s") == approx(one_leg(kept * 0.33 * TUBE))
    assert si(sheet, "stress") == approx(kept * 0.33 * TUBE * 1e6 * PH / (1.7 * AOH**2))


def test_a_section_cracked_by_tension_keeps_its_torsion_and_needs_no_steel_for_none():
    assert si(beam(Nu=-500, torsion="compatibility"), "Tu_design") == approx(40)
    assert si(beam(Nu=-500, Tu=0), "Al_req") == 0


def test_the_section_limit():
    limit = 0.75 * (0.17 + 0.66) * 5
    Vu, Tu = 0.6 * limit * 400 * 540 / 1e3, 0.8 * limit * 1.7 * AOH**2 / PH / 1e6
    assert beam(Vu=0.999 * Vu, Tu=0.999 * Tu).status == "pass"
    crushed = beam(Vu=1.001 * Vu, Tu=1.001 * Tu)
    assert failed(crushed) == {"section_size"}
    assert crushed.stopped
    assert failed(beam(Vu=1.001 * Vu, Tu=1.001 * Tu, Av="2Φ16", s=75)) == {"section_size", "torsion_strength"}


@pytest.mark.parametrize("theta", [30, 45, 60])
def test_the_truss_with_unequal_and_capped_steels(theta):
    sheet, slope = beam(theta=theta, fyt=300, fy=500, Al_prov=1000), tan(radians(theta))
    At_s = one_leg(40, 300) * slope
    assert si(sheet, "At_s") == approx(At_s)
    assert si(sheet, "Al") == approx(At_s * PH * 300 / 420 / slope**2)
    assert si(sheet, "Al_min") == approx(max(0.42 * 5 * ACP / 420 - At_s * PH * 300 / 420, 0))
    assert si(beam(theta=theta, fyt=500), "At_s") == approx(one_leg(40, 420) * slope)
    strong_stirrups = beam(theta=theta, fy=500, Av="2Φ16", s=75, Al_prov=600)
    assert si(strong_stirrups, "phi_Tn") == approx(0.75 * 2 * 0.85 * AOH * 600 * 420 * slope / PH / 1e6)


@pytest.mark.parametrize(
    ("more", "s_max"),
    [
        ({}, PH / 8),
        (dict(bw=700, h=1000, d=900, Tu=100), 300),
        (dict(d=380), 190),
        (dict(Tu=10, Vu=PHI_VC * (0.17 + 0.329) / 0.17), PH / 8),
        (dict(Tu=10, Vu=PHI_VC * (0.17 + 0.331) / 0.17), 135),
    ],
)
def test_greatest_spacing(more, s_max):
    assert si(beam(**more), "s_max") == approx(s_max)


def test_inner_legs_carry_shear_but_no_torsion():
    leg = pi * 25 / 150
    Tu = leg / one_leg(1)
    assert beam(Tu=0.99 * Tu, Av="4Φ10", s=150).status == "pass"
    assert failed(beam(Tu=1.01 * Tu, Av="4Φ10", s=150)) == {"torsion_strength"}
    assert failed(beam(Tu=1.01 * Tu, Av="2Φ10+2Φ16", s=150)) == {"torsion_strength"}
    Vu = PHI_VC + 0.75 * 2 * leg * 400 * 540 / 1e3
    assert beam(Tu=0.99 * Tu, Vu=Vu, Av="4Φ10", s=150).status == "pass"
    assert failed(beam(Tu=0.99 * Tu, Vu=1.02 * Vu, Av="4Φ10", s=150)) == {"stirrup_area", "torsion_strength"}


@pytest.mark.parametrize(
    ("more", "fails"),
    [
        ({}, set()),
        (dict(s=201), {"stirrup_spacing"}),
        (dict(Av="2Φ6", s=161, Tu=10), set()),
        (dict(Av="2Φ6", s=162, Tu=10), {"minimum_stirrups"}),
        (dict(Al_prov="6Φ12"), {"longitudinal_steel"}),
        (dict(Al_prov="4Φ25"), {"bar_spacing"}),
        (dict(Al_prov="5Φ25"), {"bar_spacing"}),
        (dict(Al_prov="3Φ25"), {"corner_bars"}),
        (dict(Al_prov="12Φ10"), set()),
        (dict(Al_prov="4Φ16+4Φ8"), {"bar_diameter"}),
        (dict(Al_prov="28Φ25"), set()),
        (dict(Al_prov="29Φ25"), {"clear_spacing"}),
        (dict(bw=700, h=1000, d=900, Tu=100, Av="2Φ16", s=285, Al_prov="40Φ12"), set()),
        (dict(bw=700, h=1000, d=900, Tu=100, Av="2Φ16", s=286, Al_prov="40Φ12"), {"bar_diameter"}),
        (dict(bw=700, Tu=30, Al_prov="12Φ16"), {"leg_spacing"}),
        (dict(bw=700, Tu=30, Al_prov="12Φ16", code="aci318-14"), set()),
    ],
)
def test_each_rule_on_the_steel_provided(more, fails):
    assert failed(beam(**dict(Tu=20, Av="2Φ12", s=200, Al_prov="6Φ16") | more)) == fails


def test_an_area_of_longitudinal_steel_leaves_its_detailing_unchecked():
    assert check(beam(Al_prov=1000), "bar_spacing").ok is None


def test_bars_that_cannot_fit_fail():
    assert failed(beam(bw=140, Tu=1.6)) == {"clear_spacing"}


@pytest.mark.parametrize(
    ("more", "named"),
    [
        (dict(hf=150), "shape"),
        (dict(shape="hollow"), "shape"),
        (dict(shape="tee"), "hf"),
        (dict(shape="tee", hf=150, bf=400), "bf"),
        (dict(stirrup_edge=200), "stirrup_edge"),
        (dict(d=551), "d"),
        (dict(s=150), "Av"),
        (dict(Av=226, s=150), "Av"),
        (dict(Av="Φ12", s=150), "Av"),
        (dict(Av="30Φ12", s=150), "Av"),
        (dict(theta=29), "theta"),
    ],
)
def test_refusals(more, named):
    with pytest.raises(InputError) as error:
        beam(**more)
    assert error.value.inputs == (named,)


@pytest.mark.parametrize(("count", "width", "height"), list(product(range(4, 20), (90, 500), (300, 1100))))
def test_the_ring_of_bars_against_a_search_of_all_layouts(count, width, height):
    layout = ring(count, width, height)
    faces = [gaps for gaps in product(range(1, count - 2), repeat=3) if sum(gaps) < count]
    best = min(max(width / min(a, b), height / min(c, count - a - b - c)) for a, b, c in faces)
    assert max(layout.spacings) == approx(best)
    assert len(set(layout.centres())) == count


def designs():
    for inputs, code, units, sheet in trials("beam_torsion"):
        if "s" not in inputs and sheet.status == "pass" and "Av" in sheet.values:
            yield inputs, code, units, sheet


def test_a_design_passes_its_own_check():
    checked = 0
    for inputs, code, units, sheet in designs():
        chosen = {name: sheet.values[name] for name in ("Av", "s", "Al_prov") if name in sheet.values}
        typed = {name: str(value.notation) if value.notation else value.quantity for name, value in chosen.items()}
        assert run("beam_torsion", inputs | typed, code, units).status == "pass", (inputs, code, units)
        checked += 1
    assert checked > 100


def test_the_chosen_steel_carries_the_loads_by_plain_arithmetic():
    checked = 0
    for inputs, _, units, sheet in designs():
        if units != "si" or "ring" not in sheet.sketch:
            continue
        x, y = (inputs[side] - 2 * inputs["stirrup_edge"] for side in ("bw", "h"))
        fy, fyt = (min(inputs[name], 420) for name in ("fy", "fyt"))
        slope, s = tan(radians(inputs.get("theta", 45))), si(sheet, "s")
        flow = si(sheet, "Tu_design") * 1e6 / 0.75 / (2 * 0.85 * x * y)
        At = flow * s * slope / fyt
        assert sheet.values["Av"].notation.groups[0][1].area_mm2 >= At
        assert 0.75 * (si(sheet, "Vc") + (si(sheet, "Av") - 2 * At) * fyt * inputs["d"] / s / 1e3) >= abs(inputs["Vu"])
        assert si(sheet, "Al_prov") * fy >= flow * 2 * (x + y) / slope
        centres = sheet.sketch["ring"].centres()
        assert min(dist(a, b) for a in centres for b in centres if a != b) >= 35
        checked += 1
    assert checked > 20


def test_the_signs_of_shear_and_torsion_do_not_matter():
    for inputs, code, units, sheet in trials("beam_torsion", 120):
        for name in ("Vu", "Tu"):
            turned = run("beam_torsion", inputs | {name: -inputs[name]}, code, units)
            assert (dict(turned.values), failed(turned)) == (dict(sheet.values), failed(sheet))


def test_below_the_threshold_it_is_one_way_shear():
    compared = 0
    for inputs, code, units, sheet in trials("beam_torsion"):
        if sheet.values["Tu_design"] or sheet.stopped:
            continue
        names = ("bw", "h", "d", "As", "fc", "fyt", "lamb", "Vu", "Nu", "Av", "s", *(() if "bf" in inputs else ("hf",)))
        same = {name: inputs[name] for name in (*names, "neglect_Vc", "shear_controlled") if name in inputs}
        same["Ag"] = si(sheet, "Acp")
        if "Av" in inputs:
            same["cover"] = inputs["stirrup_edge"] - sheet.given("Av").notation.largest.diameter_mm / 2
        if "bf" in inputs and inputs.get("Nu", 0) > 0:
            same["Ag"] = inputs["bw"] * inputs["h"] + (inputs["bf"] - inputs["bw"]) * inputs["hf"]
        alone = run("beam_shear", same, code, units)
        for own, other in (("Avt_s_req", "Av_s_req"), ("Av_s", "Av_s_calc"), ("Vc", "Vc")):
            assert sheet.values[own] == approx(alone.values[other]), (inputs, code, units)
        by_cover = {"leg_spacing", "legs_fit", "depth_reached"}  # the covers differ
        assert failed(sheet) - by_cover == failed(alone) - by_cover
        compared += 1
    assert compared > 100


def test_the_stress_combines_shear_and_torsion_as_a_root_sum_of_squares():
    sheet = beam(Vu=250, fc=36)
    assert si(sheet, "stress") == approx(hypot(250e3 / 400 / 540, 40e6 * PH / 1.7 / AOH**2))
    assert si(sheet, "Avt_s_req") == approx((250e3 / 0.75 / 540 - 0.17 * sqrt(36) * 400) / 400 + 2 * one_leg(40))


def test_compression_is_spread_over_the_whole_flange():
    tee = dict(shape="tee", bw=300, h=600, d=540, hf=80, bf=1500, stirrup_edge=45, fc=30, fy=400, fyt=400)
    root = 30**0.5
    threshold = 0.75 * 0.083 * root * 180_000**2 / 1800 * (1 + 1e6 / (0.33 * 276_000 * root)) ** 0.5
    assert si(beam_torsion(**tee, Vu=100, Tu=12, Nu=1000), "phi_Tth") == approx(threshold / 1e6)


def test_the_strength_stops_where_the_section_crushes():
    beam = dict(bw=300, h=500, d=440, stirrup_edge=45, fc=25, fy=400, fyt=400, Av="2T14", s=75, Al_prov="8T20")
    limit = 1.7 * 86_100**2 / 1240 * ((0.75 * 0.83 * 5) ** 2 - (100e3 / 132_000) ** 2) ** 0.5
    assert si(beam_torsion(**beam, Vu=100, Tu=20), "phi_Tn") == approx(limit / 1e6)


def test_the_hoops_of_a_hinge_carry_the_shear_and_the_torsion_without_the_concrete():
    hoops = dict(bw=400, h=600, d=538, fc=30, fy=400, fyt=400, Av="3Φ10", s=125)
    frame = special_beam(**hoops, ln=6, As_top="4Φ25", As_bot="3Φ25", wu=30, s_mid=125)
    Ve = si(frame, "Ve")
    assert (frame.status, si(frame, "Vc")) == ("pass", 0)
    twisted = hoops | dict(stirrup_edge=45, Vu=Ve, Tu=42)
    assert beam_torsion(**twisted).status == "pass"

    hinge = beam_torsion(**twisted, neglect_Vc=True)
    needed = Ve * 1e3 / 0.75 / 400 / 538 + 42e6 / 0.75 / (0.85 * 310 * 510 * 400)
    assert si(hinge, "Avt_s_req") == approx(needed)
    assert 3 * pi * 25 / 125 / needed == approx(0.76, abs=0.01)
    assert failed(hinge) == {"stirrup_area", "torsion_strength"}


def test_a_member_controlled_by_shear_lowers_phi_for_its_shear_alone():
    sheet = beam(Vu=200, shear_controlled=True)
    assert si(sheet, "Av_s") == approx((200 / 0.6 - PHI_VC / 0.75) * 1e3 / 400 / 540)
    assert (si(sheet, "At_s"), si(sheet, "phi_Tth")) == approx((one_leg(40), 0.083 * TUBE))
    assert si(sheet, "stress_max") == approx(0.6 * 0.83 * 5)


def test_a_design_spaces_its_stirrups_to_suit_the_bars():
    deep = dict(bw=700, h=1000, d=900, Tu=100, Av="3Φ16")
    assert si(beam(**deep), "s") == 300
    given = beam(**deep, Al_prov="40Φ12")  # 12/0.042 = 286 mm
    assert (given.status, si(given, "s")) == ("pass", 275)
    # Between the corners of this stirrup there is room for Φ12, but not for the Φ14 that 300 mm asks for.
    narrow = beam(bw=160, h=1400, d=1330, Tu=8, Av="2Φ10")
    assert (narrow.status, si(narrow, "s")) == ("pass", 275)


@pytest.mark.parametrize("Tu", [1, 20])
def test_a_depth_that_the_bars_cannot_reach_fails(Tu):
    # Six Φ25 to a layer, 50 mm between the layers' centres, inside a Φ12 stirrup.
    deepest, cage = 600 - 56 - 12.5 - 25, dict(Tu=Tu, Vu=100, As="12Φ25", Av="2Φ12", s=200)
    assert beam(**cage, d=deepest + 13).status == "pass"
    assert failed(beam(**cage, d=deepest + 14)) == {"depth_reached"}
