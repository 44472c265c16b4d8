"""Expected values are model-computed, the code's arithmetic written out, unless a test names another source."""

from math import pi, sqrt

import pytest
from pytest import approx

from calclib import InputError, slab_strip
from calclib.core.verdict import Word
from tests.support.corpus import run, trials
from tests.support.results import check, failed, printed, si

STEEL = dict(fc=25, fy=420)
SOLID = dict(h=200, **STEEL)
RIBBED = dict(slab="ribbed", h=300, sr=620, bw=120, hf=60, **STEEL)
WAFFLE = RIBBED | dict(slab="waffle", system="flat")
BOX = dict(slab="box", h=340, sr=660, bw=140, hf=60, hb=80, **STEEL)
SPHERE = dict(slab="sphere", h=340, sr=260, D=230, **STEEL)
FLAT = SOLID | dict(system="flat", ln=6)
DROPS = dict(drop_panels=True, l1=6.6, l2=5.4, drop1=2.2, drop2=1.8, drop_depth=50)


def void(slab, y):
    """The width of the void at a depth, and its area in plan."""
    if slab["slab"] == "sphere":
        chord = 2 * sqrt(max(slab["D"] ** 2 / 4 - (y - slab["h"] / 2) ** 2, 0))
        return chord, pi * chord**2 / 4
    gap = (slab["sr"] - slab["bw"]) * (slab["hf"] < y < slab["h"] - slab.get("hb", 0))
    return gap, gap * (slab["sr"] if slab["slab"] == "ribbed" else gap)


def slices(slab):
    return [(index + 0.5) / 4 for index in range(4 * slab["h"])]


@pytest.mark.parametrize("slab", [RIBBED, WAFFLE, BOX, SPHERE], ids=lambda slab: slab["slab"])
def test_weight_and_stiffness_against_a_separate_solver_by_slices(slab):
    sr, h, depths = slab["sr"], slab["h"], slices(slab)
    areas = [(sr - void(slab, y)[0]) / 4 for y in depths]
    centroid = sum(area * y for area, y in zip(areas, depths, strict=True)) / sum(areas)
    inertia = sum(area * (y - centroid) ** 2 for area, y in zip(areas, depths, strict=True))
    concrete = sum(1 - void(slab, y)[1] / sr**2 for y in depths) / 4
    sheet = slab_strip(**slab, w_formers=0.3)
    assert si(sheet, "w_self") == approx(25 * concrete / 1e3 + 0.3, rel=1e-4)
    assert si(sheet, "stiffness_ratio") == approx(inertia / (sr * h**3 / 12), rel=1e-4)
    assert si(sheet, "h_eq") == approx((12 * inertia / sr) ** (1 / 3), rel=1e-4)


@pytest.mark.parametrize(
    ("slab", "bars", "Mu"),
    [
        (RIBBED, dict(db=16, n=2), 1),
        (RIBBED | dict(bw=250), dict(db=32, n=3), 1),  # into the web
        (RIBBED, dict(db=12, s=150), -1),
        (BOX, dict(db=25, s=140), 1),  # into the web
        (BOX, dict(db=25, s=140), -1),  # within the thicker bottom flange
    ],
)
def test_moment_strength_against_a_separate_solver_by_slices(slab, bars, Mu):
    h, d = slab["h"], slab["h"] - 20 - bars["db"] / 2
    As = pi * bars["db"] ** 2 / 4 * 1000 * (1 / bars["s"] if "s" in bars else bars["n"] / slab["sr"])
    left, moment = As * 420, 0
    for y in slices(slab):
        force = min(left, 0.85 * 25 * 1000 * (1 - void(slab, y if Mu > 0 else h - y)[0] / slab["sr"]) / 4)
        left, moment = left - force, moment + force * (d - y)
    sheet = slab_strip(**slab, **bars, Mu=Mu)
    assert printed(sheet, "M_n") == approx(moment, rel=1e-4)


def test_the_steel_of_a_solid_strip_in_closed_form():
    a = 174 - sqrt(174**2 - 2 * 40e6 / (0.9 * 0.85 * 25 * 1000))
    sheet = slab_strip(**SOLID, db=12, Mu=40)
    assert si(sheet, "As_calc") == approx(0.85 * 25 * 1000 * a / 420)
    assert si(sheet, "s") == 170  # 113.1 × 1000/630.8, rounded down


@pytest.mark.parametrize(
    ("code", "fy", "ratio"),
    [
        ("aci318-14", 419, 0.002),
        ("aci318-14", 420, 0.0018),
        ("aci318-14", 500, 0.0018 * 420 / 500),
        ("aci318-14", 550, 0.0014),
        ("aci318-19", 400, 0.0018),
        ("aci318-19", 550, 0.0018),
        ("mabhas9-1399", 400, 0.0018),
    ],
)
def test_minimum_steel_by_edition(code, fy, ratio):
    sheet = slab_strip(**SOLID | dict(fy=fy), Mu=1, code=code)
    assert si(sheet, "As_req") == si(sheet, "As_shrinkage") == approx(ratio * 200e3)


def test_minimum_steel_of_hollow_slabs():
    as_beam = 1.4 / 420 * 120 / 0.62 * 270
    assert si(slab_strip(**RIBBED, d=270), "As_min") == approx(as_beam)
    assert si(slab_strip(**RIBBED, d=270, Mu=-5, support="both_ends"), "As_min") == approx(as_beam)
    assert si(slab_strip(**RIBBED, d=270, Mu=-5, support="cantilever"), "As_min") == approx(2 * as_beam)
    assert si(slab_strip(**WAFFLE, d=270), "As_min") == approx(0.0018 * 66_000 / 0.62)
    assert si(slab_strip(**BOX), "As_min") == approx(0.0018 * 340e3)
    assert si(slab_strip(**RIBBED), "As_shrinkage") == approx(0.0018 * 60e3)


@pytest.mark.parametrize(
    ("slab", "limit", "name"),
    [
        (dict(h=90), 270, "bar_spacing"),
        (dict(h=200), 300, "crack_spacing"),
        (dict(h=200, cover=50), 255, "crack_spacing"),
        (dict(h=200, system="flat"), 400, "bar_spacing"),
        (dict(h=250, system="flat"), 450, "bar_spacing"),
    ],
)
def test_greatest_spacing(slab, limit, name):
    assert check(slab_strip(**slab, **STEEL, db=16, s=limit), name).ok
    assert not check(slab_strip(**slab, **STEEL, db=16, s=limit + 1), name).ok


@pytest.mark.parametrize(
    ("support", "solid", "ribs"),
    [("simple", 20, 16), ("one_end", 24, 18.5), ("both_ends", 28, 21), ("cantilever", 10, 8)],
)
def test_one_way_thickness(support, solid, ribs):
    assert si(slab_strip(**SOLID, span=4, support=support), "h_min") == approx(4000 / solid)
    assert si(slab_strip(**RIBBED | dict(fy=350), span=4, support=support), "h_min") == approx(0.9 * 4000 / ribs)


@pytest.mark.parametrize(("density", "factor"), [(1500, 1.2), (1840, 1.098), (1850, 1)])
def test_lightweight_concrete_needs_more_thickness(density, factor):
    sheet = slab_strip(**SOLID, span=4, lamb=0.75, gamma_concrete=f"{density} kgf/m3")
    assert si(sheet, "h_min") == approx(200 * factor, rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "h_min"),
    [
        ({}, 6000 / 30),
        (dict(alpha_edge=0.79), 6000 / 30),
        (dict(alpha_edge=0.8), 6000 / 33),
        (dict(panel="interior"), 6000 / 33),
        (DROPS, 6000 / 33),
        (DROPS | dict(panel="interior"), 6000 / 36),
        (DROPS | dict(drop_depth=49), 6000 / 30),
        (DROPS | dict(drop1=2.19), 6000 / 30),
        (DROPS | dict(drop2=1.79), 6000 / 30),
        (dict(fy=240), 6000 / 33),
        (dict(fy=350), (6000 / 33 + 6000 / 30) / 2),
        (dict(fy=550), 6000 / 27),
        (dict(fy=520, code="aci318-14"), 6000 / 28),
        (DROPS | dict(fy=520, code="aci318-14", panel="interior"), 6000 / 34),
        (dict(ln=3), 125),
        (DROPS | dict(ln=3), 100),
    ],
)
def test_thickness_of_a_slab_on_columns(inputs, h_min):
    assert si(slab_strip(**FLAT | inputs), "h_min") == approx(h_min)


@pytest.mark.parametrize(("code", "fy"), [("aci318-14", 521), ("aci318-19", 551)])
def test_steel_past_the_table_fails_the_thickness(code, fy):
    assert failed(slab_strip(**FLAT | dict(h=400, fy=fy), code=code)) == {"minimum_thickness"}


@pytest.mark.parametrize(
    ("inputs", "h_min"),
    [
        (dict(alpha_fm=0.2), 6000 / 33),
        (dict(alpha_fm=0.21), 6600 / (36 + 7.5 * 0.01)),
        (dict(alpha_fm=1.5), 6600 / (36 + 7.5 * 1.3)),
        (dict(alpha_fm=3), 6600 / 49.5),
        (dict(alpha_fm=3, alpha_edge=0.79), 1.1 * 6600 / 49.5),
        (dict(alpha_fm=2, ln=3, ln_short=3), 125),
        (dict(alpha_fm=2.01, ln=3, ln_short=3), 90),
    ],
)
def test_thickness_of_a_slab_on_beams(inputs, h_min):
    assert si(
        slab_strip(**SOLID | dict(system="on_beams", ln=6, ln_short=4, alpha_edge=0.8) | inputs), "h_min"
    ) == approx(h_min)


def test_a_clear_span_alone_does_not_make_a_slab_two_way():
    assert check(slab_strip(**SOLID, ln=6), "minimum_thickness").ok is None


def test_a_waffle_is_judged_by_its_stiffness():
    assert slab_strip(**WAFFLE, ln=6.4).status == "pass"  # h_eq = 215.2 mm
    assert failed(slab_strip(**WAFFLE, ln=6.5)) == {"minimum_thickness"}


@pytest.mark.parametrize(
    ("name", "within", "past"),
    [
        ("rib_width", dict(bw=100), dict(bw=99)),
        ("rib_depth", dict(h=420), dict(h=421)),
        ("rib_gap", dict(sr=870, hf=70), dict(sr=871, hf=70)),
        ("topping", dict(hf=50), dict(hf=49)),
        ("topping", dict(sr=840), dict(sr=841)),
    ],
)
def test_limits_of_joist_construction(name, within, past):
    assert slab_strip(**RIBBED | within).status == "pass"
    assert failed(slab_strip(**RIBBED | past)) == {name}


@pytest.mark.parametrize(
    ("slab", "width"),
    [
        (SOLID | dict(h=300), 1000),
        (RIBBED, 1.1 * 120 / 0.62),
        (RIBBED | dict(bw=90), 90 / 0.62),
        (BOX, 140 / 0.66),
        (SPHERE, 30 / 0.26),
        (SPHERE | dict(shear_share=0.55), 550),
    ],
)
def test_shear_is_carried_by_the_real_web(slab, width):
    strength = 0.75 * 0.17 * 5 * width * 270 / 1e3
    for factor, ok in ((0.999, True), (-1.001, False)):
        assert check(slab_strip(**slab, d=270, Vu=factor * strength, code="aci318-14"), "shear_strength").ok is ok


@pytest.mark.parametrize("code", ["aci318-19", "mabhas9-1399"])
def test_shear_counts_on_the_bars_only_where_they_continue(code):
    def Vc(As):
        return 0.66 * sqrt(2 / (1 + 360 / 250)) * (As / 360e3) ** (1 / 3) * 5 * 360

    thick = dict(h=400, d=360, db=20, s=100, code=code, **STEEL)
    assert si(slab_strip(**thick), "Vc") == approx(Vc(720))
    assert si(slab_strip(**thick, bars_continue=True), "Vc") == approx(Vc(1000 * pi))
    assert si(slab_strip(**thick | dict(db=10, s=250)), "Vc") == approx(Vc(100 * pi))


def test_a_thin_web_under_a_heavy_mat_keeps_the_cap_on_shear():
    sheet = slab_strip(**SPHERE | dict(sr=232), d=300, db=20, s=100, bars_continue=True)
    assert si(sheet, "Vc") == approx(0.42 * 5 * 2 / 0.232 * 300 / 1e3)


def test_the_strain_limit_by_edition():
    heavy = SOLID | dict(d=170, db=20, s=108)  # c = 67.6 mm, so the strain is 0.0045
    assert slab_strip(**heavy, code="aci318-14").status == "pass"
    assert failed(slab_strip(**heavy)) == {"strain_limit"}


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (SOLID | dict(Mu=200, Vu=10), "flexural_depth"),
        (SOLID | dict(db=12, s=200, Mu=40), "flexural_strength"),
        (SOLID | dict(db=8, s=200), "minimum_steel"),
        (SOLID | dict(db=12, s=200, cover=19), "cover"),
        (SOLID | dict(db=12, s=200, d=175), "cover"),
        (RIBBED | dict(Mu=250, Vu=10), "bars_fit"),
        (RIBBED | dict(db=16, n=3), "clear_spacing"),
        (RIBBED | dict(db=25, n=1, cover=50), "bars_in_rib"),
        (BOX | dict(db=16, s=200, cover=45, Mu=-10), "bars_in_flange"),
        (BOX | dict(hb=45), "flange_thickness"),
    ],
)
def test_failures_are_named(inputs, name):
    sheet = slab_strip(**inputs)
    assert failed(sheet) == {name}
    assert name not in ("flexural_depth", "bars_fit") or "ratio" not in sheet.results


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (RIBBED | dict(system="flat"), "slab"),
        (RIBBED | dict(db=12, s=200, Mu=10), "s"),
        (RIBBED | dict(db=12, n=2, Mu=-10), "n"),
        (SOLID | dict(s=200), "db"),
        (SOLID | dict(support="cantilever", Mu=10), "Mu"),
        (SOLID | dict(system="on_beams", ln=6, ln_short=2.9, alpha_fm=3), "system"),
        (SOLID | dict(system="on_beams", ln=6, ln_short=5), "alpha_fm"),
        (SOLID | dict(span=0.8), "span"),
        (SOLID | dict(lamb=0.75), "gamma_concrete"),
        (SOLID | dict(gamma_concrete=18), "lamb"),
        (SOLID | dict(cover=150), "cover"),
        (BOX | dict(hb=280), "hb"),
        (SPHERE | dict(sr=230), "sr"),
    ],
)
def test_refusals_name_the_input(inputs, name):
    with pytest.raises(InputError) as error:
        slab_strip(**inputs)
    assert name in error.value.inputs


def test_a_design_passes_its_own_check():
    fed_back = 0
    for inputs, code, units, sheet in trials("slab_strip", 120):
        if "As_req" in sheet.values and "As_prov" in sheet.values:
            amount = dict(n=int(sheet.values["n"])) if "n" in sheet.values else dict(s=si(sheet, "s"))
            again = run("slab_strip", inputs | amount | dict(db=str(sheet.values["db"].notation)), code, units)
            assert failed(again) == failed(sheet)
            assert not failed(again) & {"flexural_strength", "minimum_steel", "strain_limit", "bar_spacing"}
            assert again.values["phi_Mn"] == approx(sheet.values["phi_Mn"])
            fed_back += 1
    assert fed_back > 30


def test_a_given_depth_must_leave_the_given_cover():
    bars = SOLID | dict(cover=50, db=12, s=150, Mu=20)
    assert check(slab_strip(**bars, d=144), "given_cover").ok  # 200 - 144 - 6 = 50
    assert "given_cover" in failed(slab_strip(**bars, d=145))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        (DROPS | dict(l2=9, drop2=3), "cannot exceed the long one"),
        (DROPS | dict(l2=3.2), "twice as long"),
        (dict(ln_short=6.1), "cannot exceed the long one"),
        (dict(ln_short=2.9), "twice as long"),
        (dict(support="cantilever"), "A cantilever spans one way"),
    ],
)
def test_the_table_for_slabs_on_columns_is_kept_to_its_panels(changes, reason):
    assert si(slab_strip(**FLAT, ln_short=3), "h_min") == approx(6000 / 30)
    with pytest.raises(InputError, match=reason):
        slab_strip(**FLAT | changes)


@pytest.mark.parametrize(
    ("loads", "word", "needs"),
    [
        ({}, Word.COMPUTED, ["Mu", "Vu"]),
        (dict(Mu=30), Word.INCOMPLETE, ["Vu"]),
        (dict(Vu=30), Word.INCOMPLETE, ["Mu"]),
        (dict(Mu=30, Vu=0), Word.PASS, []),
        (dict(Mu=0, Vu=30), Word.PASS, []),
    ],
)
@pytest.mark.parametrize("slab", [SOLID, FLAT, BOX | dict(h=400, bw=250, w_formers=0.2)])
def test_a_pass_takes_both_loads(slab, loads, word, needs):
    verdict = slab_strip(**slab, **loads).verdict
    assert (verdict.word, verdict.needs) == (word, needs)


@pytest.mark.parametrize("Mu", [30, None])
def test_bars_that_continue_are_chosen_for_the_shear(Mu):
    sheet = slab_strip(**SOLID, d=170, Mu=Mu, Vu=70, bars_continue=True)
    needed = (70 / (0.75 * 0.66 * 5 * 170)) ** 3 * 170e3
    assert sheet.status == "pass"
    assert needed <= si(sheet, "As_prov") < 1.07 * needed
    assert failed(slab_strip(**SOLID, d=170, Mu=Mu, Vu=70)) == {"shear_strength"}


def test_ribs_get_the_bars_that_their_shear_needs():
    web = 120 / 0.62
    needed = (30e3 / (1.1 * 0.75 * 0.66 * sqrt(2 / (1 + 265 / 250)) * 5 * web * 265)) ** 3 * web * 265
    sheet = slab_strip(**RIBBED, d=265, Mu=10, Vu=30, bars_continue=True)
    assert sheet.status == "pass"
    assert si(sheet, "As_req") < needed <= si(sheet, "As_prov")


def test_a_design_to_318_14_may_lie_in_the_transition():
    """Tension-controlled, the strip carries 148.2 kN·m. Φ20 at 70 strain 0.0042, and carry 151.2."""
    slab = dict(h=200, d=170, fc=25, fy=280, Mu=150, Vu=0)
    As = 100 * pi * 1000 / 70
    a = As * 280 / (0.85 * 25e3)
    strain = 0.003 * (170 * 0.85 / a - 1)
    sheet = slab_strip(**slab, db=20, code="aci318-14")
    assert (sheet.verdict.word, si(sheet, "s")) == (Word.PASS, 70)
    assert si(sheet, "phi_Mn") == approx((0.65 + 0.25 * (strain - 0.0014) / 0.0036) * As * 280 * (170 - a / 2) / 1e6)


def test_a_given_depth_must_lie_inside_the_bars_that_are_said_to_cross():
    """200 − 20 − 20 − 6 = 154, and 13 of slack."""
    bars = FLAT | dict(db=12, s=150, Mu=20, Vu=0)
    assert [failed(slab_strip(**bars, db_cross=20, d=d)) for d in (167, 168)] == [set(), {"depth_reached"}]
    assert not failed(slab_strip(**bars, d=174)) | failed(slab_strip(**bars, db_cross=0, d=174))
