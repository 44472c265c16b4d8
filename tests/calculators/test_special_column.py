"""Moments are compared with a closed form and with a separate fibre solver. The other expected values are
model-computed: the code's arithmetic, written out here.
"""

from math import cos, pi, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, special_column
from tests.support.column_fibres import FibreColumn
from tests.support.corpus import run, trials
from tests.support.results import check, failed, names, si

COMMON = dict(lu=3, db=25, fc=30, fy=400, fyt=400, Pu_max=2400, Pu_min=900, db_tie=12)
COLUMN = COMMON | dict(b=500, h=600, nx=4, ny=4)
ROUND = COMMON | dict(D=600, n_bars=9)
DRAWN = dict(legs_x=4, legs_y=4, s=100, s_mid=125)
INTERMEDIATE = dict(frame="intermediate")
BAR, LEG = pi * 25**2 / 4, pi * 12**2 / 4
WEB = 500 * 535.5 / 1e3  # b·d, so that a stress gives kN


def column(**changes):
    return special_column(**COLUMN | changes)


def fibre_moments(solver, angles, low, high):
    """Every moment of the fibre solver that goes with a load in the range, in kN·m."""
    points = np.concatenate([solver.nominal(angle, np.linspace(5, 900, 20_000))[0] for angle in angles])
    inside = points[(points[:, 0] >= low * 1e3) & (points[:, 0] <= high * 1e3)]
    return np.hypot(inside[:, 1], inside[:, 2]) / 1e6


def test_two_yielding_layers_by_closed_form():
    """Both layers yield and cancel, so a = P / (0.85 f'c b)."""
    sheet = column(h=800, ny=2, Pu_min=4000, Pu_max=4200, deduct_concrete=False, fy=320)

    def moment(P, fy):
        return (P * (800 - P / (25.5 * 500)) / 2 + 4 * BAR * fy * (800 - 2 * 64.5)) / 1e6

    assert si(sheet, "Mn_min") == approx(moment(4000e3, 320))
    assert si(sheet, "Mpr") == approx(moment(4200e3, 400))


@pytest.mark.parametrize(("low", "high"), [(900, 2400), (-1500, 300), (1000, 5000), (4000, 5000), (0, 3300)])
def test_a_rectangle_against_the_fibre_solver(low, high):
    xs, ys = np.linspace(-185.5, 185.5, 4), np.linspace(-235.5, 235.5, 4)
    bars = tuple((x, y, BAR) for x in xs for y in ys if abs(x) > 185 or abs(y) > 235)
    nominal, probable = (fibre_moments(FibreColumn(500, 600, bars, 30, fy), [0], low, high) for fy in (400, 500))
    sheet = column(Pu_min=low, Pu_max=high)
    assert si(sheet, "Mn_min") == approx(nominal.min(), rel=2e-3)
    assert si(sheet, "Mpr") == approx(probable.max(), rel=5e-4)
    assert si(sheet, "Ve") == approx(2 * probable.max() / 3, rel=5e-4)
    assert si(column(Pu_min=low, Pu_max=high, **INTERMEDIATE), "Ve") == approx(2 * nominal.max() / 3, rel=5e-4)


@pytest.mark.parametrize("n", [6, 9])
def test_a_ring_against_the_fibre_solver_with_a_bar_and_a_gap_on_top(n):
    bars = tuple((235.5 * sin(2 * pi * i / n), 235.5 * cos(2 * pi * i / n), BAR) for i in range(n))
    nominal, probable = (
        fibre_moments(FibreColumn(600, 600, bars, 30, fy, circular=True), [0, pi / n], 200, 4000) for fy in (400, 500)
    )
    sheet = special_column(**ROUND | dict(n_bars=n, Pu_min=200, Pu_max=4000))
    assert si(sheet, "Mn_min") == approx(nominal.min(), rel=1e-3)
    assert si(sheet, "Mpr") == approx(probable.max(), rel=5e-4)


LIGHT = dict(Pu_max=500, Pu_min=300)
M9, ACI14 = dict(code="mabhas9-1399"), dict(code="aci318-14")


@pytest.mark.parametrize(
    ("name", "fixed", "key", "passes", "fails"),
    [
        ("least_side", LIGHT, "b", 300, 299),
        ("proportion", {}, "h", 1250, 1251),
        ("least_side", INTERMEDIATE | M9 | LIGHT, "b", 250, 249),
        ("least_side", INTERMEDIATE | M9 | dict(h=1000), "b", 300, 299),
        ("least_side", INTERMEDIATE | M9, "lu", 12.5, 12.6),
        ("minimum_steel", {}, "db", 17.85, 17.8),
        ("maximum_steel", {}, "db", 43.7, 43.8),
        ("maximum_steel", INTERMEDIATE, "db", 50.4, 50.5),
        ("axial_compression", {}, "Pu_max", 5125, 5126),
        ("axial_tension", {}, "Pu_min", -2120, -2121),
        ("strong_column_top", dict(Mnc_above=680), "Mnb_top", 1184, 1185),  # (741.1 + 680) / 1.2
        ("strong_column_bottom", {}, "Mnb_bot", 617, 618),  # the other column is unknown, and counts for nothing
        ("hoop_zone", {}, "lo", 600, 599),
        ("hoop_zone", dict(lu=4.2), "lo", 700, 699),
        ("hoop_zone", dict(b=400, h=400, lu=2.4, **LIGHT), "lo", 450, 449),
        ("hoop_zone", dict(under_wall=True), "lo", 1500, 1499),
        ("confinement_spacing", DRAWN, "s", 125, 126),
        ("confinement_spacing", DRAWN | dict(db=20), "s", 120, 121),
        ("confinement_spacing", DRAWN | dict(db=20, fy=520), "s", 100, 101),
        ("confinement_spacing", DRAWN | dict(legs_x=3), "s", 112, 113),  # 100 + (350 - 314) / 3
        ("confinement_x", DRAWN, "s", 103, 104),
        ("confinement_y", DRAWN, "s", 128, 129),
        ("held_bar_spacing", dict(ny=3), "h", 829, 830),
        ("held_bar_spacing", dict(Pu_max=4000), "h", 729, 730),
        ("alternate_bars", {}, "legs_y", 3, 2),
        ("every_bar", dict(Pu_max=2701), "legs_y", 4, 3),
        ("free_bars", dict(legs_x=3), "h", 654, 655),
        ("middle_spacing", DRAWN | dict(db=28), "s_mid", 150, 151),
        ("middle_spacing", DRAWN | dict(fy=520), "s_mid", 125, 126),
        ("middle_spacing", DRAWN | INTERMEDIATE, "s_mid", 400, 401),
        ("middle_shear_spacing", DRAWN | INTERMEDIATE, "s_mid", 267, 268),
        ("middle_shear_spacing", DRAWN, "s_mid", 133, 134),
        ("middle_minimum_hoops", DRAWN | INTERMEDIATE, "s_mid", 1034, 1035),
        ("whole_height", DRAWN | dict(under_wall=True), "s_mid", 100, 101),
        ("lap_hoops", DRAWN, "s_mid", 125, 126),
        ("lap_hoops", DRAWN | dict(s_mid=150), "s_lap", 125, 126),
        ("tension_lap", {}, "lap", 864, 863),
        ("lap_room", {}, "lap", 1500, 1501),
        ("bond", DRAWN, "lu", 1.66, 1.659),  # 2.5 × 663.9 mm
        ("section_size", DRAWN, "Vu", 1013, 1014),
        ("hoop_spacing", DRAWN | INTERMEDIATE | dict(db=28), "s", 200, 201),
        ("hoop_spacing", DRAWN | INTERMEDIATE | dict(db=20), "s", 160, 161),
        ("hoop_spacing", DRAWN | INTERMEDIATE | dict(db=20, fy=520), "s", 120, 121),
        ("hoop_spacing", DRAWN | INTERMEDIATE | dict(b=350), "s", 175, 176),
        ("hoop_spacing", DRAWN | INTERMEDIATE | ACI14 | dict(db=32, db_tie=10), "s", 240, 241),
        ("first_hoop", INTERMEDIATE, "s_first", 100, 101),
    ],
)
def test_both_sides_of_each_limit(name, fixed, key, passes, fails):
    assert check(column(**fixed | {key: passes}), name).ok is True
    assert check(column(**fixed | {key: fails}), name).ok is False


def test_what_only_some_editions_ask():
    assert "bond" in names(column(**M9)) - names(column(**ACI14))
    assert "least_side" not in names(column(**INTERMEDIATE))
    assert "steel_grade" in failed(column(fy=520, **ACI14)) - failed(column(fy=520))


@pytest.mark.parametrize(("Pu", "code", "exempt"), [(899, {}, True), (900, {}, False), (899, ACI14, False)])
def test_a_lightly_loaded_roof_joint_is_exempt(Pu, code, exempt):
    sheet = column(top="roof", Mnb_top=900, Mnc_above=900, Pu_max=Pu, Pu_min=500, **code)
    assert failed(sheet) == (set() if exempt else {"strong_column_top"})


def test_a_high_load_or_strong_concrete_asks_for_more_confinement():
    assert si(column(Pu_max=2700), "Ash_s_y") == approx(0.3 * (300_000 / 218_400 - 1) * 30 / 400 * 420)
    assert si(column(Pu_max=4000), "Ash_s_y") == approx(0.2 * 1.2 * 4e6 / (400 * 218_400) * 420)
    assert si(column(fc=80, Pu_max=9000), "Ash_s_y") == approx(0.2 * (80 / 175 + 0.6) * 1.2 * 9e6 / 400 / 520)
    assert si(column(b=900, h=900), "Ash_s_y") == approx(0.09 * 30 / 400 * 820)
    assert "every_bar" in names(column(fc=71)) - names(column(fc=70)) - names(column(Pu_max=2700))


def test_a_round_core():
    rho = 0.45 * (600**2 / 520**2 - 1) * 30 / 400
    widest = 4 * LEG * (520 - 12) / (520**2 * rho)
    assert si(special_column(**ROUND), "rho_s_min") == approx(rho)
    assert [check(special_column(**ROUND, s=k * widest), "confinement").ok for k in (0.999, 1.001)] == [True, False]
    assert si(special_column(**ROUND | dict(Pu_max=4000)), "rho_s_min") == approx(0.35 * 4e6 / (400 * pi * 260**2))
    assert "bar_count" in failed(special_column(**ROUND | dict(n_bars=5, db=32)))
    assert "middle_spiral_pitch" in failed(special_column(**ROUND, transverse="spiral", s_mid=88))


def test_the_concrete_of_a_hinge_is_lost_under_a_low_load():
    assert si(column(Pu_min=450), "Vc") == approx((0.17 * sqrt(30) + 0.25) * WEB)
    assert si(column(Pu_min=450, **ACI14), "Vc") == approx(0.17 * (1 + 1.5 / 14) * sqrt(30) * WEB)
    assert si(column(Pu_min=449, **INTERMEDIATE), "Vc") > 0
    sheet = column(Pu_min=449, **DRAWN)
    assert si(sheet, "Vc") == 0
    assert si(sheet, "phi_Vn_mid") == approx(
        0.75 * ((0.17 * sqrt(30) + 449 / 1800) * WEB + 4 * LEG * 0.4 * 535.5 / 125)
    )


def test_the_beams_and_the_analysis_bound_the_shear():
    Mpr = si(column(), "Mpr")
    assert si(column(Mprb_top=1000, share_top=0.5), "Ve") == approx((500 + Mpr) / 3)
    assert si(column(Mprb_top=700, Mprb_bot=5000), "Ve") == approx((700 + Mpr) / 3)
    assert si(column(Mprb_top=700, Mprb_bot=700, Vu=-600), "V_design") == approx(600)
    assert si(column(Vu_omega=300, **INTERMEDIATE), "Ve") == approx(300)
    assert si(column(Vu_omega=900, **INTERMEDIATE), "Ve") == approx(si(column(**INTERMEDIATE), "Ve"))


@pytest.mark.parametrize(("s_mid", "phi"), [(420, 0.75), (450, 0.6)])
def test_phi_falls_where_the_column_is_weaker_in_shear_than_in_bending(s_mid, phi):
    """The shear at the nominal moments is 2 × 909.2 / 3 = 606 kN."""
    sheet = column(**DRAWN | dict(Mprb_top=400, Mprb_bot=400, s_mid=s_mid))
    Vn = (0.17 * sqrt(30) + 0.5) * WEB + 4 * LEG * 0.4 * 535.5 / s_mid
    assert (Vn > 606.2) == (phi == 0.75)
    assert si(sheet, "phi_Vn_mid") == approx(phi * Vn)


def test_a_column_that_cannot_work_stops_with_its_reason():
    for changes, name in ((dict(lu=1.5), "section_size"), (dict(fc=70, db_tie=10), "stirrups_fit")):
        sheet = column(**changes)
        assert sheet.stopped
        assert name in failed(sheet)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (dict(Pu_min=2500), "Pu_min"),
        (dict(s=100), "legs_x"),
        (dict(legs_y=5), "legs_y"),
        (dict(Mnb_top=800, Mprb_top=700), "Mprb_top"),
        (DRAWN | dict(s_lap=150), "s_lap"),
        (dict(b=200, cover=90), "cover"),
    ],
)
def test_contradictions_are_refused(changes, name):
    with pytest.raises(InputError) as error:
        column(**changes)
    assert name in error.value.inputs


def test_designed_hoops_pass_their_own_check():
    designs = 0
    for inputs, code, units, sheet in trials("special_column", 36):
        if {"s", "s_mid"} & set(inputs) or sheet.stopped:
            continue
        chosen = {key: sheet.results[key] for key in ("s", "s_mid", "legs_x", "legs_y") if key in sheet.results}
        assert failed(run("special_column", inputs | chosen, code, units)) == failed(sheet)
        assert not [name for name in failed(sheet) if "shear" in name or "confinement" in name or "hoops" in name]
        designs += 1
    assert designs > 8


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "mabhas9-1399"])
def test_an_intermediate_frame_takes_no_bars_above_grade_550(code):
    assert "steel_grade" not in failed(column(**INTERMEDIATE, fy=550, code=code))
    for fy in (600, 750):
        assert [each.ok for each in column(**INTERMEDIATE, fy=fy, code=code).checks if each.name == "steel_grade"] == [
            False
        ]


def test_loads_with_compression_negative_are_refused():
    with pytest.raises(InputError, match="Pu_max"):
        column(Pu_max=-200, Pu_min=-1500)
    assert si(column(Pu_max=0, Pu_min=-1500), "Vc") == 0


def test_hoops_that_run_the_whole_height_do_not_open_out_along_the_lap():
    drawn = dict(legs_x=4, legs_y=4, s=100, under_wall=True)
    assert "whole_height" in failed(column(**drawn, s_lap=125))
    assert "whole_height" not in failed(column(**drawn, s_lap=100))


def test_confinement_does_not_govern_under_the_shear():
    sheet = column(Vu=260)
    assert str(sheet.load_of(check(sheet, "confinement_x"))) == "Pu,max = 2400 kN"
