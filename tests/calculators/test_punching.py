"""Expected values are model-computed: the code's arithmetic written out here, or the brute-force sum in `summed`."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, punching
from calclib.core.entries import Note, Step
from calclib.core.text import plain
from calclib.core.verdict import Word
from tests.support.corpus import run, trials
from tests.support.results import check, failed, names, si

SLAB = dict(c1=400, c2=400, h=240, d=200, fc=25)  # √f'c = 5 MPa
INTERIOR, EDGE, CORNER = (SLAB | dict(position=each) for each in ("interior", "edge", "corner"))
STIRRUPS, STUDS = (dict(reinforcement=each, fyt=400) for each in ("stirrups", "studs"))
DEEP = dict(position="interior", c1=600, c2=600, d=400, fc=25)
LAMBDA_S = sqrt(2 / (1 + 400 / 250))


def shear(stress, bo=2400, d=200):
    """The load, in kN, that gives a direct stress."""
    return stress * bo * d / 1e3


def notes(sheet):
    return [plain(entry.text) for entry in sheet.entries if isinstance(entry, Note)]


def summed(path, d, Vu, Mu, hidden=lambda x, y: x > np.inf):
    """bo, J1, J2 and vu from short pieces of a path, by solving the three equations of equilibrium. N and mm."""
    share = (np.arange(20_000) + 0.5) / 20_000
    path = np.array(path, float)
    runs = np.diff(path, axis=0)
    x, y = (np.concatenate([a[i] + share * run[i] for a, run in zip(path, runs, strict=False)]) for i in (0, 1))
    dx, dy = (np.repeat(runs[:, i] / 20_000, 20_000) for i in (0, 1))
    x, y, dx, dy = (each[~hidden(x, y)] for each in (x, y, dx, dy))
    ds = np.hypot(dx, dy)
    e = np.array([x @ ds, y @ ds]) / ds.sum()
    arms, slopes = np.array([x - e[0], y - e[1]]), np.array([dx, dy]) / ds
    J = d * (arms * ds) @ arms.T + d**3 / 12 * (slopes * ds) @ slopes.T
    b = np.ptp(path, axis=0)
    gamma_v = 1 - 1 / (1 + 2 / 3 * np.sqrt(b / b[::-1]))
    v = Vu / (ds.sum() * d) + np.linalg.solve(J, gamma_v * (np.array(Mu) - Vu * e)) @ arms
    return dict(bo=ds.sum(), J1=J[0, 0], J2=J[1, 1], vu=np.abs(v).max())


LOADED = dict(c1=500, c2=300, h=240, d=200, fc=25, Vu=300, Mu1=70, Mu2=-25)
CLOSED = [(-350, -250), (350, -250), (350, 250), (-350, 250), (-350, -250)]


@pytest.mark.parametrize(
    ("inputs", "path", "hidden"),
    [
        (dict(position="interior"), CLOSED, None),
        (dict(position="edge"), [(-250, -250), (350, -250), (350, 250), (-250, 250)], None),
        (dict(position="edge", overhang1=80), [(-330, -250), (350, -250), (350, 250), (-330, 250)], None),
        (dict(position="corner", overhang2=50), [(350, -200), (350, 250), (-250, 250)], None),
        (dict(position="corner", overhang1=5000), [(350, -150), (350, 250), (-350, 250), (-350, -150)], None),
        (
            dict(position="interior", openings=[(700, 500, 200, 400)]),
            CLOSED,
            lambda x, y: (x > 0) & (y > x * 300 / 800) & (y < x * 700 / 600),
        ),
        (  # across the bearing of 180°, overlapping another
            dict(position="interior", openings=[(-800, 0, 400, 0), (-700, 200, 200, 200)]),
            CLOSED,
            lambda x, y: (x < 0) & (y > x * 200 / sqrt(800**2 - 200**2)) & (y < -x * 300 / 600),
        ),
    ],
)
def test_the_section_against_a_brute_force_sum(inputs, path, hidden):
    sheet = punching(**LOADED, **inputs)
    expected = summed(path, 200, 300e3, (70e6, -25e6), *[hidden] if hidden else [])
    assert {name: si(sheet, name) for name in expected} == approx(expected, rel=2e-4)


def test_the_outer_and_drop_sections_against_a_brute_force_sum():
    sheet = punching(**LOADED, **STUDS, position="edge", Av="9Φ10", s=100, extent=500)
    path = [(-250, -750), (250, -750), (850, -150), (850, 150), (250, 750), (-250, 750)]
    expected = summed(path, 200, 300e3, (70e6, -25e6))
    assert (si(sheet, "bo_outer"), si(sheet, "vu_outer")) == approx((expected["bo"], expected["vu"]), rel=2e-4)

    sheet = punching(**LOADED, position="corner", drop1=2000, drop2=1600, drop_depth=100, Vu_drop=280)
    expected = summed([(1100, -150), (1100, 900), (-250, 900)], 200, 280e3, (70e6, -25e6))
    assert (si(sheet, "bo_drop"), si(sheet, "vu_drop")) == approx((expected["bo"], expected["vu"]), rel=2e-4)
    assert si(sheet, "bo") == 650 + 450
    assert si(sheet, "phi_vc_drop") == approx(0.75 * 0.083 * (2 + 20 * 200 / 2400) * 5)


def test_the_stresses_integrate_back_to_the_shear_and_the_moments():
    """The vertical stresses, with the twist of each side that the d³ term stands for."""
    count = 0
    for _, _, _, sheet in trials("punching"):
        for name in {"column", "outer"} & set(sheet.sketch) if sheet.given("product_of_inertia") else ():
            found, d = sheet.sketch[name], sheet.sketch["joint"].d
            centre, total, moments = np.array([each or 0 for each in found.section.e]), 0, np.zeros(2)
            for side in found.route.sides:
                (a, b), (va, vb) = np.array(side) - centre, (found.stress.corners[end] for end in side)
                total += d * side.length * (va + vb) / 2
                moments += d * side.length * (va * (2 * a + b) + vb * (a + 2 * b)) / 6
                moments += d**3 / 12 * (vb - va) * (b - a) / side.length
            assert total == approx(abs(sheet.given("Vu")))
            assert moments == approx([each.gamma_v * each.Msc for each in found.stress.transfers], abs=1e-6 * total * d)
            count += 1
    assert count > 300


def turned(inputs):
    """Mirrored in the line x = y, which keeps a corner's edges at −x and −y."""
    other = {name: name[:-1] + {"1": "2", "2": "1"}[name[-1]] for name in inputs if name[-1] in "12"}
    swapped = {other.get(name, name): value for name, value in inputs.items()}
    holes = inputs.get("openings", [])
    return swapped | dict(
        openings=[dict(x=o["y"], y=o["x"], wx=o["wy"] or o["wx"], wy=o["wy"] and o["wx"]) for o in holes]
    )


def test_turning_the_joint_swaps_its_results():
    count = 0
    for inputs, code, units, sheet in trials("punching"):
        # A number of legs that the faces cannot share alike has to favour one direction.
        if inputs["position"] != "edge" and "Av" not in inputs:
            again = run("punching", turned(inputs), code, units)
            swap = str.maketrans("12", "21")
            expected = {name if name == "J12" else name.translate(swap): value for name, value in sheet.values.items()}
            assert dict(again.values) == approx(expected, rel=1e-7, abs=1e-6), inputs
            count += 1
    assert count > 150


def test_a_design_passes_its_own_check():
    count = 0
    for inputs, code, units, sheet in trials("punching"):
        if "n_lines" in sheet.values and not {"Av", "s"} & set(inputs):
            assert all(name.startswith(("band", "concrete", "outer", "drop", "reinf")) for name in failed(sheet))
            chosen = {name: sheet.results[name] for name in ("s", "extent")} | dict(Av=str(sheet.values["Av"].notation))
            again = run("punching", inputs | chosen, code, units)
            assert failed(again) == failed(sheet)
            assert again.values["ratio"] == approx(sheet.values["ratio"])
            count += "outer_section" not in failed(sheet)
    assert count > 8


def test_an_opening_never_lengthens_the_perimeter():
    shortened = 0
    for inputs, code, units, sheet in trials("punching"):
        if "openings" in inputs and "bo" in sheet.values:
            fewer = run("punching", inputs | dict(openings=inputs["openings"][1:]), code, units)
            if fewer.sketch["column"].route.open_edges == sheet.sketch["column"].route.open_edges:
                assert sheet.values["bo"] <= fewer.values["bo"] * (1 + 1e-12)
                shortened += sheet.values["bo"] < 0.999 * fewer.values["bo"]
    assert shortened > 25


def test_the_table_of_sides_adds_up_from_its_worked_side():
    sheet = punching(**LOADED, position="interior", openings=[(700, 500, 200, 400)])
    steps = {entry.result.symbol: entry for entry in sheet.entries if isinstance(entry, Step)}
    for symbol in ("J_1", "J_2", "J_12"):
        assert steps[symbol].operands[0] == approx(steps[f"{symbol},1"].result)


@pytest.mark.parametrize(
    ("inputs", "vc"),
    [
        (INTERIOR, 0.33 * 5),
        (INTERIOR | dict(c1=1200), 0.17 * (1 + 2 / 3) * 5),
        (INTERIOR | dict(c1=1500, c2=1500), 0.083 * (2 + 40 * 200 / 6800) * 5),
        (EDGE | dict(c1=1500, c2=1500), 0.083 * (2 + 30 * 200 / 4900) * 5),
        (CORNER | dict(c1=1500, c2=1500), 0.083 * (2 + 20 * 200 / 3200) * 5),
        (INTERIOR | dict(fc=90, lamb=0.75), 0.33 * 0.75 * 8.3),
        (DEEP, LAMBDA_S * 0.33 * 5),
        (DEEP | dict(code="aci318-14"), 0.33 * 5),
    ],
)
def test_the_limits_on_the_concrete(inputs, vc):
    assert si(punching(**inputs, Vu=100), "vc") == approx(vc)


def test_the_verdict_turns_at_the_strength_whatever_the_sign_of_the_shear():
    Vu = shear(0.75 * 0.33 * 5)
    assert [punching(**INTERIOR, Vu=k * Vu).status for k in (0.999, 1.001, -1.001)] == ["pass", "fail", "fail"]


def test_a_moment_at_the_column_is_moved_to_the_centroid():
    e = 300 - 500**2 / 1600
    at_column = punching(**EDGE, Vu=200, Mu1=200 * e / 1e3)
    assert si(at_column, "vu") == approx(200e3 / (1600 * 200))
    drop = dict(drop1=2000, drop2=2000, drop_depth=100)
    e = 350 - 550**2 / 1800
    one = punching(**EDGE, **drop, Vu=200, Mu1=50, moment_at="centroid")
    other = punching(**EDGE, **drop, Vu=200, Mu1=50 + 200 * e / 1e3)
    assert dict(one.values) == approx(dict(other.values))


def test_a_reversed_stress_can_govern():
    sheet = punching(**EDGE, Vu=10, Mu1=100, moment_at="centroid")
    tip = 500 - 500**2 / 1600
    assert si(sheet, "vu") == approx(si(sheet, "gamma_v1") * 100e6 * tip / si(sheet, "J1") - 10e3 / (1600 * 200))


def test_leaving_out_the_product_of_inertia():
    sheet = punching(**CORNER, Vu=100, Mu1=30, Mu2=30, moment_at="centroid", product_of_inertia=False)
    J = 200 * 500**3 / 12 + 500 * 200**3 / 12 + 2 * 500 * 200 * 125**2
    assert si(sheet, "vu") == approx(0.5 + 2 * 0.4 * 30e6 * 125 / J)
    assert si(sheet, "J12") == approx(-2 * 500 * 200 * 125**2)


def test_an_overhang_is_never_better_than_an_interior_column_and_a_long_one_is_the_same():
    for Mu1 in (-60, 0, 60):
        interior = si(punching(**INTERIOR, Vu=400, Mu1=Mu1), "ratio")
        ratios = [si(punching(**EDGE, Vu=400, Mu1=Mu1, overhang1=a), "ratio") for a in range(101, 1200, 100)]
        assert min(ratios) >= interior * (1 - 1e-12)
        assert ratios[-1] == approx(interior)
    assert si(punching(**EDGE, Vu=400, overhang1=200), "bo") == 2 * 700 + 600


def test_reinforcement_serves_the_section_that_did_not_govern():
    joint = EDGE | STIRRUPS | dict(Vu=650, overhang1=800)
    sheet = punching(**joint)
    closed = 650e3 / (2400 * 200)
    assert si(sheet, "bo") == 3200
    assert si(sheet, "Av_s_req") >= (closed / 0.75 - 0.85) * 2400 / 400 * (1 - 1e-9)
    assert check(sheet, "other_sections").demand.magnitude == approx((closed / 0.75 - 0.85) * 2400 / 400)


def test_a_round_column_is_the_square_of_equal_area():
    sheet = punching(position="edge", D=500, d=200, fc=25, Vu=100)
    side = sqrt(pi * 250**2)
    assert si(sheet, "bo") == approx(2 * (250 + side / 2 + 100) + side + 200)


@pytest.mark.parametrize(
    ("clear", "more", "counts"),
    [
        (959, {}, True),
        (961, {}, False),
        (5000, dict(h=None), True),
        (2399, dict(code="aci318-14", column_strip=1000), True),
        (2401, dict(code="aci318-14", column_strip=1000), False),
        (2401, dict(code="aci318-14", column_strip=4000), True),
        (2401, dict(code="aci318-14"), True),
    ],
)
def test_which_openings_count(clear, more, counts):
    centre = 200 + clear / sqrt(2) + 150
    sheet = punching(**INTERIOR | more, Vu=100, openings=[(centre, centre, 300, 300)])
    lost = 2 * 300 * (1 - (centre - 150) / (centre + 150))
    assert si(sheet, "bo") == approx(2400 - counts * lost)


@pytest.mark.parametrize(("size", "d"), [(2000, 350), (720, 320), (500, 200)])
def test_a_small_cap_counts_only_while_it_holds_the_section(size, d):
    assert si(punching(**INTERIOR, Vu=100, drop1=size, drop2=size, drop_depth=150), "bo") == 4 * (400 + d)


def test_the_section_round_a_drop_panel_can_govern():
    sheet = punching(**INTERIOR, Vu=1150, drop1=900, drop2=900, drop_depth=200, code="aci318-14")
    assert failed(sheet) == {"drop_section"}
    assert si(sheet, "ratio") == approx(1150e3 / (4400 * 200) / (0.75 * 0.083 * (2 + 8000 / 4400) * 5))


@pytest.mark.parametrize(("steel", "cap"), [(STIRRUPS, 0.5), (STUDS, 0.66)])
def test_the_cap_on_the_stress(steel, cap):
    below, above = (punching(**INTERIOR, **steel, Vu=k * shear(0.75 * cap * 5)) for k in (0.999, 1.001))
    assert below.status == "pass"
    assert failed(above) == {"section_size"}


def test_the_depth_that_stirrups_need():
    thin = INTERIOR | STIRRUPS | dict(Vu=450)
    assert punching(**thin | dict(d=150)).status == "pass"
    assert failed(punching(**thin | dict(d=149))) == {"stirrup_depth"}
    assert punching(**thin | STUDS | dict(d=149)).status == "pass"
    assert [check(punching(**thin | dict(d=d), Av="12Φ12"), "stirrup_diameter").ok for d in (192, 191)] == [True, False]


def test_studs_have_a_minimum_and_two_spacings():
    below, above = (punching(**INTERIOR, **STUDS, Vu=k * shear(0.75 * 0.5 * 5)) for k in (0.999, 1.001))
    assert (si(below, "s_max"), si(above, "s_max")) == (150, 100)
    light = punching(**INTERIOR, **STUDS, Vu=shear(1.3))
    assert si(light, "Av_s_calc") == approx((1.3 / 0.75 - 1.25) * 2400 / 400)
    assert si(light, "Av_s_req") == approx(0.17 * 5 * 2400 / 400)
    assert failed(punching(**INTERIOR, **STUDS, Vu=shear(1.3), Av="8Φ10", s=150)) == {"minimum_studs"}


def test_given_stirrups_are_checked():
    given = INTERIOR | STIRRUPS | dict(fyt=500, Vu=700, Av="8Φ12", s=100)
    assert si(punching(**given), "phi_vn") == approx(0.75 * (0.85 + 8 * 36 * pi * 420 / (2400 * 100)))
    assert failed(punching(**given | dict(s=101))) == {"line_spacing"}
    assert failed(punching(**given | dict(c1=401))) == {"spacing_along_face"}
    assert failed(punching(**given | dict(Av="2Φ25"))) == {"reinforcement_fits"}
    extent = (700e3 / (0.75 * 0.85 * 200) / 4 - 400) / sqrt(2) - 100
    assert [failed(punching(**given, extent=k * extent)) for k in (1.001, 0.999)] == [set(), {"outer_section"}]
    assert si(punching(**given), "extent") == 600 > extent > 500


def test_enough_reinforcement_lifts_the_size_effect():
    lifting = 0.17 * 5 * 4000 / 400
    for k, factor in ((1.001, 1), (0.999, LAMBDA_S)):
        sheet = punching(**DEEP, **STIRRUPS, Vu=2000, Av=k * lifting * 200, s=200)
        assert si(sheet, "vc_reinforced") == approx(factor * 0.85)
        assert si(sheet, "phi_vc_outer") == approx(0.75 * LAMBDA_S * 0.85)
    assert si(punching(**DEEP, **STIRRUPS, Vu=shear(1.5, 4000, 400)), "Av_s_req") == approx((2 - 0.85) * 10)
    for short, factor in ((True, 1), (False, LAMBDA_S)):
        assert si(punching(**DEEP, **STUDS, Vu=2400, short_studs=short), "vc_reinforced") == approx(factor * 1.25)


def test_reinforcement_keeps_out_of_openings():
    sheet = punching(**INTERIOR, **STUDS, Vu=600, openings=[(600, 150, 300, 200)])
    assert sheet.status == "pass"
    assert [rail.offset for rail in sheet.sketch["arms"].rails if rail[:2] == (0, 1)] == approx([-200, 10])
    far = punching(**INTERIOR, **STUDS, Vu=700, extent=1500, openings=[(1400, 200, 200, 200)])
    assert failed(far) == {"reinforcement_fits"}


@pytest.mark.parametrize(
    ("joint", "bo", "axis", "share", "gamma_f"),
    [
        (CORNER, 1000, 1, 0.5, 1),
        (EDGE, 1600, 1, 0.75, 1),
        (EDGE, 1600, 2, 0.4, 1.25 / (1 + 2 / 3 * sqrt(600 / 500))),
        (INTERIOR, 2400, 1, 0.4, 0.75),
    ],
)
def test_the_increase_of_the_flexural_share(joint, bo, axis, share, gamma_f):
    Vu, moment, name = shear(share * 0.75 * 1.65, bo), {f"Mu{axis}": 60}, f"gamma_f{axis}"
    below, above = (punching(**joint, **moment, Vu=k * Vu, fy=400, increase_gamma_f=True) for k in (0.999, 1.001))
    assert si(below, name) == approx(gamma_f)
    assert si(below, f"gamma_v{axis}") == approx(1 - gamma_f)
    assert check(below, f"band_ductility_{axis}").demand == below.results[f"As{axis}_req"]
    assert si(above, name) == si(punching(**joint, **moment, Vu=0.999 * Vu), name) < gamma_f


@pytest.mark.parametrize(
    ("code", "increase", "strain"),
    [("aci318-19", False, 0.0055), ("aci318-19", True, 0.0105), ("aci318-14", True, 0.01)],
)
def test_the_band_must_be_ductile(code, increase, strain):
    most = 0.85 * 25 * 1120 * 0.85 * 200 * 0.003 / (0.003 + strain) / 500
    joint = INTERIOR | dict(Vu=200, Mu1=60, fy=500, increase_gamma_f=increase, code=code)
    assert [failed(punching(**joint, As1=k * most)) for k in (0.999, 1.001)] == [set(), {"band_ductility_1"}]


def test_the_band_carries_its_moment():
    sheet = punching(**EDGE, Vu=100, Mu1=60, Mu2=30, fy=400, overhang1=100, moment_at="centroid")
    assert (si(sheet, "b_slab1"), si(sheet, "b_slab2")) == (400 + 720, 400 + 360 + 100)
    As = si(sheet, "As1_calc")
    assert 0.9 * As * 400 * (200 - As * 400 / (1.7 * 25 * 1120)) == approx(0.6 * 60e6)
    assert failed(punching(**INTERIOR, Vu=100, Mu1=60, fy=400, As1=0.99 * As)) == {"band_steel_1"}


@pytest.mark.parametrize(("Mu1", "size", "d"), [(60, 2000, 300), (60, 1600, 300), (60, 1200, 200), (-60, 2000, 200)])
def test_a_drop_panel_deepens_only_a_hogging_band_that_it_underlies(Mu1, size, d):
    sheet = punching(**EDGE, Vu=100, Mu1=Mu1, fy=400, drop1=size, drop2=size, drop_depth=100, moment_at="centroid")
    As = si(sheet, "As1_calc")
    assert 0.9 * As * 400 * (d - As * 400 / (1.7 * 25 * 1420)) == approx(si(sheet, "Mf1") * 1e6)


def test_the_minimum_top_steel_of_318_19():
    Vu = shear(0.75 * 0.17 * 5)
    assert "As1_min" not in punching(**INTERIOR, fy=400, Vu=0.999 * Vu).results
    assert "As1_min" not in punching(**INTERIOR, fy=400, Vu=1.5 * Vu, code="aci318-14").results
    least = 5 * 1.001 * 0.6375 * 1120 * 2400 / (0.75 * 40 * 400)
    sheet = punching(**INTERIOR, fy=400, Vu=1.001 * Vu, As1=1.001 * least, As2=0.999 * least)
    assert failed(sheet) == {"band_minimum_2"}


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (INTERIOR | dict(openings=[(250, 0, 200, 200)]), "openings"),
        (EDGE | dict(openings=[(-600, 0, 200, 200)]), "openings"),
        (INTERIOR | dict(drop1=400, drop2=900, drop_depth=100), "drop1"),
        (INTERIOR | dict(drop1=900, drop2=900, drop_depth=100, Vu_drop=501), "Vu_drop"),
        (INTERIOR | STUDS | dict(drop1=900, drop2=900, drop_depth=100, Av="8Φ12", extent=600), "extent"),
        (INTERIOR | dict(reinforcement="studs"), "fyt"),
        (INTERIOR | dict(D=400), "D"),
        (SLAB, "position"),
    ],
)
def test_impossible_inputs_are_refused_by_name(inputs, name):
    with pytest.raises(InputError) as error:
        punching(**inputs, Vu=500)
    assert name in error.value.inputs


def test_the_increase_needs_what_the_band_is_checked_with():
    with pytest.raises(InputError, match="fy"):
        punching(**EDGE, Vu=300, Mu1=900, increase_gamma_f=True)


def test_top_bars_do_not_resist_a_sagging_moment():
    hogging, sagging = (punching(**EDGE, Vu=200, Mu1=Mu, fy=400, As1="8Φ16") for Mu in (60, 0))
    assert check(hogging, "band_steel_1").ok
    assert "band_steel_1" not in names(sagging)
    assert any("of bottom bars in the band" in note for note in notes(sagging))


@pytest.mark.parametrize(("gap", "counts"), [(959, True), (961, False)])
def test_an_opening_within_4h_of_a_drop_panel_cuts_its_section(gap, counts):
    panel = dict(drop1=3000, drop2=3000, drop_depth=150, openings=[dict(x=1900 + gap, y=0, wx=800, wy=2000)])
    assert (si(punching(**INTERIOR, **panel, Vu=900), "bo_drop") < 4 * 3200) is counts


def test_studs_that_cannot_be_placed_fail():
    assert failed(punching(**INTERIOR, **STUDS, Vu=800, Av="200Φ20", s=25)) == {"reinforcement_fits"}


def test_the_top_bars_are_checked_for_the_moment_of_a_long_overhang():
    # Mf = 0.6 × 80 kN·m on a band 400 + 3 × 240 wide, as at an interior column.
    a = 200 - sqrt(200**2 - 2 * 48e6 / (0.9 * 0.85 * 25 * 1120))
    needed = 0.85 * 25 * 1120 * a / 400
    balcony = EDGE | dict(overhang1=2000, Vu=250, Mu1=-80, fy=400)
    assert failed(punching(**balcony, As1=0.99 * needed)) == {"band_steel_1"}
    assert check(punching(**balcony, As1=1.01 * needed), "band_steel_1").ok


MOMENT = INTERIOR | dict(Vu=200, Mu1=60)  # the band takes 0.6 × 60 kN·m, and is 1120 wide


@pytest.mark.parametrize(("blank", "fy"), [(dict(fy=None), 690), (dict(h=None, fy=400), 400)])
def test_a_band_without_h_or_fy_is_incomplete_unless_its_bars_condemn_it(blank, fy):
    least = 36e6 / (0.9 * fy * 200)
    sheets = [punching(**MOMENT | blank, As1=As) for As in (None, 1.001 * least, 0.999 * least)]
    assert [sheet.verdict.word for sheet in sheets] == [Word.INCOMPLETE, Word.INCOMPLETE, Word.FAIL]
    assert sheets[0].verdict.needs == [name for name, value in blank.items() if value is None]


def test_a_band_too_shallow_for_any_steel_fails_without_fy():
    a = 0.85 * 200 * 3 / 7  # at a strain of 0.004, that of the weakest bars
    most = 0.9 * 0.85 * 25 * 1120 * a * (200 - a / 2) / 0.6e6
    assert ["band_depth_1" in failed(punching(**MOMENT | dict(Mu1=k * most))) for k in (0.999, 1.001)] == [False, True]


def test_a_concentric_load_is_a_full_pass_until_bars_are_given_to_be_checked():
    joint = INTERIOR | dict(h=None, Vu=shear(1))
    least = 5 * 400 * 2400 / (0.75 * 40 * 690)  # on the width of the column alone
    words = [punching(**joint, As1=As).verdict.word for As in (None, 1.001 * least, 0.999 * least)]
    assert words == [Word.PASS, Word.INCOMPLETE, Word.FAIL]


def test_steel_that_is_left_blank_is_stated():
    sheet = punching(**MOMENT | dict(Vu=400), fy=400)
    assert sheet.verdict.word is Word.PASS
    assert si(sheet, "As1_req") == si(sheet, "As2_req") == approx(5 * 400e3 / 200 * 1120 / (0.75 * 40 * 400))


def test_the_band_of_318_14_may_lie_in_the_transition():
    def sheet(strain):
        return punching(**MOMENT, fy=400, As1=0.85 * 25 * 1120 * 0.85 * 0.6 / (0.003 + strain) / 400, code="aci318-14")

    assert [failed(sheet(strain)) for strain in (0.00401, 0.00399)] == [set(), {"band_ductility_1"}]
    a = 0.85 * 0.6 / 0.0075
    strength = (0.65 + 0.25 * 2.5 / 3) * 0.85 * 25 * 1120 * a * (200 - a / 2)
    assert check(sheet(0.0045), "band_steel_1").ratio == approx(36e6 / strength)


def test_given_top_bars_must_reach_the_depth():
    """240 − 20 − 12.5, and 13 of slack."""
    joint = INTERIOR | dict(Vu=100, As1="6Φ25", fy=400)
    assert [failed(punching(**joint | dict(d=d))) for d in (220, 221)] == [set(), {"depth_reached"}]


def test_lines_close_up_to_end_short_of_the_edge_of_a_drop_panel():
    joint = INTERIOR | STUDS | dict(drop1=1600, drop2=1600, drop_depth=60, Vu_drop=400)
    # The last line may be 600 − 130 out. An octagon that far out carries:
    Vu = 0.75 * sqrt(2 / (1 + 260 / 250)) * 0.85 * 260 * 4 * (400 + sqrt(2) * 600) / 1e3
    sheet = punching(**joint, Av="8Φ14", Vu=0.97 * Vu)
    assert sheet.status == "pass"
    assert 130 + 195 < si(sheet, "extent") <= 470
    assert "outer_section" in failed(punching(**joint, Av="8Φ14", Vu=1.01 * Vu))


def test_reinforcement_that_is_not_counted_is_named():
    assert any("not counted: Av, s" in note for note in notes(punching(**INTERIOR, Vu=100, Av="8Φ10", s=100)))
    assert any("not counted: s" in note for note in notes(punching(**INTERIOR, **STUDS, Vu=100, s=100)))
