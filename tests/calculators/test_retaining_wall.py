"""Expected values are closed forms, a separate solver, or model-computed: the code's arithmetic, written out here."""

from itertools import product
from math import cos, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, calculators, retaining_wall
from calclib.core.text import plain
from calclib.core.verdict import Word
from tests.support.corpus import members, run, trials
from tests.support.results import check, failed, names, si, unchecked
from tests.support.springs import plane_of_pressure

EXAMPLE = dict(calculators.find("retaining_wall").example)
BARE = dict(stem_height=4, stem_thickness=400, base_width=3, toe=0.8, base_thickness=500, gamma_soil=18, mu=0.6)
BARE |= dict(friction_angle=30)
KA = tan(radians(45 - 32 / 2)) ** 2


def wall(**changes):
    return retaining_wall(**EXAMPLE | changes)


@pytest.mark.parametrize(("phi", "beta"), [(30, 0), (30, 10), (35, 25), (40, 35)])
def test_the_thrust_is_that_of_the_worst_trial_wedge(phi, beta):
    """A separate solver: Coulomb's wedges, with the thrust parallel to the slope."""
    sheet = retaining_wall(**BARE | dict(friction_angle=phi, slope=beta, surcharge=12))
    H, (f, b) = 4.5 + 1.8 * tan(radians(beta)), np.radians([phi, beta])
    plane = np.linspace(f, np.pi / 2, 4000)[1:-1]
    weight = (18 * H / 2 + 12) * H / (np.tan(plane) - np.tan(b))
    thrust = weight * np.sin(plane - f) / np.cos(plane - f - b)
    assert si(sheet, "P_h") == approx(thrust.max() * np.cos(b), rel=1e-5)


def test_stability_under_a_slope_with_soil_in_front():
    sheet = retaining_wall(**BARE, slope=10, stem_top=250, toe_fill=0.6, passive_depth=1)
    c, rise = cos(radians(10)), 1.8 * tan(radians(10))
    P = c * (c - sqrt(c * c - 0.75)) / (c + sqrt(c * c - 0.75)) * 9 * (4.5 + rise) ** 2
    weights = [(36, 1.5), (24, 1.075), (7.2, 0.9), (129.6, 2.1), (16.2 * rise, 2.4), (8.64, 0.4)]
    weights.append((P * sin(radians(10)), 3))
    assert si(sheet, "FS_overturning") == approx(sum(W * x for W, x in weights) / (P * c * (4.5 + rise) / 3))
    assert si(sheet, "FS_sliding") == approx((0.6 * sum(W for W, _ in weights) + 3 * 18 / 2) / (P * c))


def sliced(inputs, Ka, dead, soil, behind, on_heel):
    """The base in thin slices, in kN and m: (x, soil pressure, net upward load, the thrust's vertical part)."""
    hs, B, toe, gamma = (inputs[name] for name in ("stem_height", "base_width", "toe", "gamma_soil"))
    t, hb = inputs["stem_thickness"] / 1e3, inputs["base_thickness"] / 1e3
    top, beta = inputs.get("stem_top", t * 1e3) / 1e3, radians(inputs.get("slope", 0))
    concrete, q, x = inputs.get("gamma_concrete", 24), inputs.get("surcharge", 0), (np.arange(3000) + 0.5) * B / 3000
    fill = np.where(x < toe, inputs.get("toe_fill", 0), np.where(x > toe + t, hs + (x - toe - t) * tan(beta), 0))
    down = dead * (concrete * hb + gamma * fill) + on_heel * q * (x > toe + t)
    H = hs + hb + (B - toe - t) * tan(beta)
    Pa, Pq = soil * Ka * gamma * H**2 / 2, behind * Ka * q * H
    stem, batter, Pv = dead * concrete * hs * top, dead * concrete * hs * (t - top) / 2, (Pa + Pq) * sin(beta)
    N = down.mean() * B + stem + batter + Pv
    moment = (down * x).mean() * B + stem * (toe + t - top / 2) + batter * (toe + (t - top) * 2 / 3) + Pv * B
    at_toe, slope = plane_of_pressure([x], B / len(x), [N, moment - (Pa / 3 + Pq / 2) * H * cos(beta)])
    pressure = np.maximum(at_toe + slope * x, 0)
    return x, pressure, pressure - down, Pv


def test_the_base_against_a_strip_on_springs_under_every_combination():
    """A separate solver, with its own list of combinations."""
    compared = 0
    for inputs in members("retaining_wall", 70):
        sheet = run("retaining_wall", inputs)
        if (
            not sheet
            or "ratio" not in sheet.values
            or inputs.get("surcharge_resists")
            or si(sheet, "FS_overturning") < 2
        ):
            continue
        Ka, B, toe = si(sheet, "Ka"), inputs["base_width"], inputs["toe"]
        service = max(sliced(inputs, Ka, 1, 1, *place)[1].max() for place in product((0, 1), repeat=2))
        assert si(sheet, "q_max") == approx(service, rel=0.005)
        found = {name: [0] for name in ("Mu_toe", "Vu_toe", "Mu_heel", "Vu_heel")}
        d = (inputs["base_thickness"] - sheet.given("base_cover") - sheet.values.get("db_toe", 0) / 2) / 1e3
        weights, thrusts = [(1.4, 0), (1.2, 1.6), (1.2, 1), (1.2, 0), (0.9, 0)], [(1.6, 1.6), (1.6, 0), (0.9, 0)]
        for (dead, live), (soil, behind) in product(weights, thrusts):
            x, _, net, Pv = sliced(inputs, Ka, dead, soil, behind, live)
            V = np.cumsum(net[x < toe]) * B / len(x)
            found["Mu_toe"].append((np.cumsum(V) * B / len(x)).max(initial=0))
            found["Vu_toe"] += [V[x[x < toe] < toe - d].max(initial=0), (-V).max(initial=0)]
            V = Pv - np.cumsum(net[x > toe + inputs["stem_thickness"] / 1e3][::-1]) * B / len(x)
            found["Mu_heel"].append((np.cumsum(V) * B / len(x)).max(initial=0))
            found["Vu_heel"].append(abs(V).max(initial=0))
        for name in found.keys() & sheet.values.keys():
            assert si(sheet, name) == approx(max(found[name]), rel=0.01, abs=0.3), (name, inputs)
        compared += 1
    assert compared > 20


def test_the_stem_in_closed_form():
    sheet = wall()
    assert si(sheet, "Vu_stem") == approx(1.6 * KA * (18 * 4**2 / 2 + 10 * 4))
    assert si(sheet, "Mu_stem") == approx(1.6 * KA * (18 * 4**3 / 6 + 10 * 4**2 / 2))


def test_the_surcharge_resists_only_when_told_to():
    assert si(wall(), "M_resisting") == approx(si(wall(surcharge=0), "M_resisting"))
    assert si(wall(surcharge_resists=True), "M_resisting") == approx(si(wall(), "M_resisting") + 10 * 2 * 2.2)


def block(share):
    """A stem as wide as its base, with its resultant that share of the width from the middle."""
    Ka = share * 2 * 24 * 2 * 4 / (18 * 4**3 / 6)
    sizes = dict(stem_height=3.5, stem_thickness=2000, base_width=2, toe=0, base_thickness=500)
    return retaining_wall(**sizes, gamma_soil=18, Ka=Ka, mu=0.6)


@pytest.mark.parametrize(("share", "most", "least"), [(0.16, 1.96, 0.04), (1 / 6, 2, 0), (0.25, 8 / 3, 0)])
def test_the_pressure_on_both_sides_of_the_middle_third(share, most, least):
    assert (si(block(share), "q_max"), si(block(share), "q_min")) == approx((96 * most, 96 * least), abs=1e-9)


@pytest.mark.parametrize("share", [0.5, 0.501, 0.7])
def test_a_resultant_at_or_beyond_the_edge_fails_and_gives_no_pressure(share):
    sheet = block(share)
    assert sheet.stopped
    assert "overturns" in str(check(sheet, "resultant_in_base").reason)
    assert not {"q_max", "q_min"} & set(sheet.values)
    assert check(block(0.499), "resultant_in_base").ok


def test_a_wall_that_stands_may_still_overturn_under_factored_loads():
    sheet = wall(base_width=2.25, FS_overturning_min=1.5)
    assert 1.5 < si(sheet, "FS_overturning") < 1.6 / 0.9
    assert sheet.stopped
    assert "factored_resultant_in_base" in failed(sheet)


@pytest.mark.parametrize(
    ("name", "limit", "result", "way"),
    [
        ("overturning", "FS_overturning_min", "FS_overturning", 1),
        ("sliding", "FS_sliding_min", "FS_sliding", 1),
        ("soil_bearing", "qa", "q_max", -1),
    ],
)
def test_each_limit_of_stability_bites(name, limit, result, way):
    found = si(wall(), result)
    assert failed(wall(**{limit: found * (1 - way * 0.001)})) == set()
    assert failed(wall(**{limit: found * (1 + way * 0.001)})) == {name}


def test_what_is_not_given_is_not_checked():
    assert unchecked(retaining_wall(**BARE)) == {"soil_bearing", "member_design"}


@pytest.mark.parametrize(
    ("fy", "db", "vertical", "horizontal"), [(420, 16, 12, 20), (419, 16, 15, 25), (420, 18, 15, 25)]
)
def test_least_wall_steel(fy, db, vertical, horizontal):
    sheet = wall(fy=fy, db_stem=db, db_horizontal=db)
    assert check(sheet, "wall_steel_vertical").comparison.left == approx(vertical * 40)
    assert si(sheet, "As_min_horizontal") == approx(horizontal * 40)


@pytest.mark.parametrize(("t", "s"), [(250, 180), (251, 360)])
def test_a_thick_stem_has_horizontal_bars_on_both_faces(t, s):
    assert si(wall(stem_thickness=t), "s_horizontal") == s


@pytest.mark.parametrize(
    ("code", "least", "size_effect"),
    [("aci318-14", 1000, False), ("aci318-19", 900, True), ("mabhas9-1399", 900, True)],
)
def test_the_editions_differ_in_least_steel_and_shear(code, least, size_effect):
    sheet = wall(code=code, db_stem=20, s_stem=200)
    factor = 0.66 * sqrt(2 / (1 + 340 / 250)) * (1570.8 / 340e3) ** (1 / 3) if size_effect else 0.17
    assert si(sheet, "phi_Vc_stem") == approx(0.75 * factor * 5 * 340, rel=1e-5)
    assert si(sheet, "As_req_toe") == si(sheet, "As_min_longitudinal") == approx(least)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (dict(db_stem=16, s_stem=190), "flexural_strength_stem"),
        (dict(db_toe=14, s_toe=180), "minimum_steel_toe"),
        (dict(db_heel=20, s_heel=220), "crack_spacing_heel"),
        (dict(stem_thickness=250, fc=20, fy=500, db_stem=20, s_stem=170), "shear_strength_stem"),
        (dict(db_stem=28), "hook_length_stem"),
        (dict(toe=0.2), "hook_length_toe"),
        (dict(s_horizontal=230), "wall_steel_horizontal"),
        (dict(db_horizontal=20, s_horizontal=460), "bar_spacing_horizontal"),
        (dict(s_longitudinal=260), "shrinkage_steel_longitudinal"),
        (dict(db_horizontal=20, s_longitudinal=460), "bar_spacing_longitudinal"),
        (dict(cover=40, db_stem=18), "cover_stem"),
        (dict(base_cover=74), "cover_base"),
    ],
)
def test_one_fault_fails_its_own_check(changes, name):
    assert failed(wall(**changes)) == {name}


def test_a_thin_base_fails_in_shear_and_then_in_depth():
    def faults(h):
        return failed(wall(base_thickness=h, db_heel=20, s_heel=150, db_toe=12, s_toe=170))

    assert "shear_strength_toe" in faults(235)
    assert "base_depth" in faults(234) - faults(235)


def test_thin_bars_may_have_less_cover():
    assert wall(cover=40, db_stem=16).status == "pass"
    assert failed(wall(cover=39, db_stem=16)) == {"cover_stem"}


def test_a_stem_too_thin_for_its_moment_fails_and_has_no_ratio():
    sheet = wall(stem_thickness=180, stem_top=None)
    assert "flexural_depth_stem" in failed(sheet)
    assert "ratio" not in sheet.values


def test_a_long_toe_that_hangs_is_checked_against_the_top_bars():
    sheet = wall(stem_height=2, base_width=8, toe=6, base_thickness=300, db_heel=12, s_heel=200)
    assert "reversed_moment_toe" in failed(sheet)


def test_a_design_passes_its_own_check():
    passing = [trial for trial in trials("retaining_wall", 70) if trial[3].status == "pass"]
    assert len(passing) > 5
    for inputs, code, units, sheet in passing:
        bars = {name: value.text(12) for name, value in sheet.values.items() if name.startswith(("db_", "s_"))}
        again = run("retaining_wall", inputs | bars, code, units)
        assert again.status == "pass"
        assert again.values.get("ratio") == approx(sheet.values.get("ratio"))


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (dict(slope=32), "slope"),
        (dict(toe=2.9), "base_width"),
        (dict(stem_top=450), "stem_top"),
        (dict(passive_depth=0.6), "passive_depth"),
        (dict(friction_angle=None), "friction_angle"),
        (dict(fy=None), "fy"),
        (dict(s_toe=200), "db_toe"),
        (dict(cover=130), "cover"),
        (dict(base_thickness=200, base_cover=110), "base_cover"),
    ],
)
def test_refusals(changes, name):
    with pytest.raises(InputError) as error:
        wall(**changes)
    assert list(error.value.inputs) == [name]


def test_the_bars_must_fit_in_the_top_of_the_stem():
    """2 × 50 + 16 + 2 × 12 = 140 mm."""
    assert failed(wall(stem_top=139, db_stem=16)) == {"stem_bars_fit"}
    assert not failed(wall(stem_top=140, db_stem=16))


@pytest.mark.parametrize(("fy", "counted"), [(400, 400), (500, 420)])
def test_a_squat_stem_slides_on_its_joint(fy, counted):
    squat = dict(stem_height=1.2, stem_top=400, surcharge=160, base_width=9, qa=400, db_stem=12, s_stem=140)
    sheet = wall(**squat, Ka=0.45, fy=fy, code="aci318-14")
    Vu, As = 1.6 * 0.45 * (9 * 1.2**2 + 160 * 1.2), np.pi * 36 / 0.14
    assert check(sheet, "joint_friction").ratio == approx(Vu * 1e3 / (0.75 * 0.6 * As * counted))
    assert check(sheet, "flexural_strength_stem").ok
    assert check(sheet, "shear_strength_stem").ok
    assert check(sheet, "joint_friction").ok is (fy == 500)


@pytest.mark.parametrize(("base", "height"), [(500, 16 * 20), (400, 8 * 20), (300, 8 * 20)])
def test_a_hook_must_fit_in_the_base(base, height):
    """A 90° hook stands 16 diameters, and one of 180° stands 8."""
    sheet = wall(toe=0.45, base_thickness=base, db_toe=20, s_toe=200)
    assert check(sheet, "hook_fits_toe").ratio == approx(height / (base - 2 * 75 - 10))


TALL = dict(stem_height=6, stem_thickness=600, stem_top=300, base_width=4.8, toe=1.3, base_thickness=600)
TALL |= dict(gamma_soil=19, qa=250, fy=420)
UNDESIGNED = dict(fc=None, fy=None)


def steel(sheet, layer):
    return np.pi * si(sheet, f"db_{layer}") ** 2 / 4 * 1000 / si(sheet, f"s_{layer}")


def test_bars_are_chosen_for_the_shear_and_no_closer_than_it_needs():
    sheet = wall(**TALL)
    Vu, d = 1.6 * KA * (19 * 6**2 / 2 + 10 * 6), 550 - si(sheet, "db_stem") / 2
    needed = (Vu / (0.75 * 0.66 * sqrt(2 / (1 + d / 250)) * 5 * d)) ** 3 * 1000 * d
    assert sheet.verdict.word is Word.PASS
    assert si(sheet, "As_req_stem") < needed <= steel(sheet, "stem") < needed * (1 + 10 / si(sheet, "s_stem"))


def test_bars_are_chosen_for_the_joint():
    sheet = wall(stem_height=1.2, stem_top=400, surcharge=160, base_width=9, qa=400, Ka=0.45, code="aci318-14")
    needed = 1.6 * 0.45 * (9 * 1.2**2 + 160 * 1.2) * 1e3 / (0.75 * 0.6 * 400)
    assert si(sheet, "As_req_stem") < needed <= steel(sheet, "stem")


def test_bars_are_chosen_for_their_hooks():
    """Φ16 needs 186 mm and Φ14 needs 153, and the base has 250 − 75 − 12 − 12 = 151."""
    sheet = wall(base_thickness=250)
    assert 400 * (25 / 105 + 0.6) * 14**1.5 / (23 * 5) > 151
    assert (sheet.verdict.word, si(sheet, "db_stem")) == (Word.PASS, 12)


def test_thinner_bottom_bars_are_chosen_where_the_hooks_of_the_stem_need_their_room():
    """Φ25 needs 364.4 mm, and the base has 464 − 75 − 12 less its bottom bar."""
    thin = dict(base_thickness=464)
    sheet = wall(**thin, db_stem=25, s_stem=200)
    assert check(sheet, "hook_length_stem").demand.magnitude == approx(400 * (25 / 105 + 0.6) * 25**1.5 / (23 * 5))
    assert si(wall(**thin), "db_toe") > 12
    for each in (sheet, wall(**thin, db_stem=25)):
        assert (each.verdict.word, si(each, "db_toe") <= 12) == (Word.PASS, True)


@pytest.mark.parametrize(("changes", "needs"), [(dict(qa=None), ["qa"]), (UNDESIGNED, ["fc", "fy"])])
def test_a_wall_without_its_soil_or_its_materials_is_incomplete(changes, needs):
    verdict = wall(**changes).verdict
    assert (verdict.word, verdict.needs) == (Word.INCOMPLETE, needs)


def test_bars_that_no_materials_could_make_enough_fail_without_them():
    Mu = 1.6 * KA * (18 * 4**3 / 6 + 10 * 4**2 / 2) * 1e6
    widest = 0.9 * 25 * np.pi * 1000 * 690 * 345 / Mu
    words = [wall(**UNDESIGNED, db_stem=10, s_stem=k * widest).verdict.word for k in (0.999, 1.001)]
    assert words == [Word.INCOMPLETE, Word.FAIL]
    assert failed(wall(**UNDESIGNED, db_heel=8, s_heel=400)) == {"flexural_strength_heel"}


def test_the_factored_loads_overturn_it_whatever_the_materials():
    assert "factored_resultant_in_base" in failed(wall(**UNDESIGNED, base_width=2.25, FS_overturning_min=1.5))


def test_a_toe_without_a_heel_gets_top_bars_where_it_hangs():
    hanging = dict(stem_height=2, base_width=6.4, toe=6, base_thickness=400)
    sheet = wall(**hanging)
    assert (sheet.verdict.word, "Mu_heel" in sheet.values) == (Word.PASS, False)
    moments = []
    for dead, soil, behind in product((0.9, 1.2, 1.4), (0.9,), (0,)):
        x, _, net, _ = sliced(EXAMPLE | hanging, KA, dead, soil, behind, 0)
        moments.append(-(np.cumsum(np.cumsum(net[x < 6])) * (6.4 / len(x)) ** 2).min())
    assert check(sheet, "reversed_moment_toe").comparison.left / 1e6 == approx(max(moments), rel=0.01)
    assert "reversed_moment_toe" in failed(wall(**hanging, db_heel=6, s_heel=400))


def test_the_lighter_bars_count_only_for_the_shear_of_the_cases_that_put_them_in_tension():
    split = [
        sheet
        for *_, sheet in trials("retaining_wall")
        if "reversed_shear_toe" in names(sheet) and sheet.edition.name == "aci318-19" and sheet.form.name == "si"
    ]
    assert split
    for sheet in split:
        for name, layer in (("shear_strength_toe", "toe"), ("reversed_shear_toe", "heel")):
            d = sheet.given("base_thickness") - sheet.given("base_cover") - si(sheet, f"db_{layer}") / 2
            size, root = min(sqrt(2 / (1 + d / 250)), 1), min(sqrt(sheet.given("fc")), 8.3)
            strength = 0.75 * 0.66 * size * (steel(sheet, layer) / (1000 * d)) ** (1 / 3) * root * 1000 * d
            assert check(sheet, name).comparison.right == approx(strength, rel=0.01)


def test_what_governs_names_its_combination():
    sheet = wall(**TALL, db_heel=20, s_heel=150)
    assert sheet.verdict.governing.name == "shear_strength_heel"
    assert plain(sheet.load_of(sheet.verdict.governing)) == "1.2D + 1.6L + 1.6H + 1.6Hq"
