"""Expected values are model-computed, the code's arithmetic written out here, unless a test says otherwise."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, column_interaction, column_slenderness
from calclib.core.text import plain
from tests.support.corpus import run, trials
from tests.support.results import check, failed, names, si

COLUMN = dict(b=400, h=400, lu=6, fc=25, Pu=1000, beta_dns=0.6)
BRACED = COLUMN | dict(M1=60, M2=100)
SWAY = COLUMN | dict(k=1.4, Mns_top=100, Ms_top=50, Mns_bot=-50, Ms_bot=-60)
EC_IG = 4700 * 5 * 400**4 / 12
PC = pi**2 * 0.4 * EC_IG / 1.6 / 6000**2 / 1e3  # kN, with k = 1


def factor_by_finite_elements(top, bottom, sway, count=12):
    """A unit column of cubic elements, with the beams as springs: 2EI/ℓ if braced and 6EI/ℓ in sway."""
    a, size = 1 / count, 2 * count + 2
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) / a**3
    axial = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / (30 * a)
    stiffness, geometric = np.zeros((2, size, size))
    for start in range(0, size - 2, 2):
        stiffness[start : start + 4, start : start + 4] += bending
        geometric[start : start + 4, start : start + 4] += axial
    held = {0} if sway else {0, size - 2}
    for rotation, psi in ((1, bottom), (size - 1, top)):
        if psi:
            stiffness[rotation, rotation] += (6 if sway else 2) / psi / a**2
        else:
            held.add(rotation)
    free = np.ix_(*[sorted(set(range(size)) - held)] * 2)
    return pi * sqrt(np.linalg.eigvals(np.linalg.solve(stiffness[free], geometric[free])).real.max())


@pytest.mark.parametrize("sway", [False, True])
@pytest.mark.parametrize(("top", "bottom"), [(0, 0), (0, 0.01), (0.3, 0), (1, 1), (2, 10), (1000, 0), (1000, 1000)])
def test_k_agrees_with_a_separate_buckling_solver(top, bottom, sway):
    inputs = (SWAY | dict(k=None, Q=0.1) if sway else BRACED) | dict(psi_top=top, psi_bot=bottom)
    sheet = column_slenderness(**inputs)
    assert si(sheet, "k") == approx(factor_by_finite_elements(top, bottom, sway), rel=2e-4)
    if sway:
        assert si(sheet, "k_ns") == approx(factor_by_finite_elements(top, bottom, False), rel=2e-4)


def test_k_tends_to_eulers_closed_forms():
    assert si(column_slenderness(**BRACED, psi_top=1000, psi_bot=1000), "k") == approx(1, rel=1e-3)
    assert si(column_slenderness(**BRACED, psi_top=1000, psi_bot=0), "k") == approx(0.6992, rel=1e-3)
    assert si(column_slenderness(**SWAY | dict(k=None), Q=0.1, psi_top=1000, psi_bot=0), "k") == approx(2, rel=3e-3)


@pytest.mark.parametrize(
    ("moments", "limit"),
    [
        (dict(M1=100), 22),
        (dict(M1=None), 22),
        (dict(M1=0, M2=0, curvature="double"), 22),
        (dict(M1=None, curvature="loaded"), 22),
        (dict(M1=50), 28),
        (dict(M1=0), 34),
        (dict(M1=25, curvature="double"), 37),
        (dict(M1=100, curvature="double"), 40),
    ],
)
def test_a_braced_column_is_short_up_to_its_limit(moments, limit):
    at, above = (column_slenderness(**BRACED | moments | dict(lu=0.12 * limit * k)) for k in (1, 1.001))
    assert si(at, "slenderness_max") == approx(limit)
    assert ("delta" in at.values, "delta" in above.values) == (False, True)
    assert si(at, "Mc") == (BRACED | moments)["M2"]


def test_a_sway_column_is_short_up_to_22():
    short = column_slenderness(**SWAY | dict(k=1, lu=2.64))
    assert si(short, "Mc") == 150
    assert check(short, "storey_stability").ok is None
    with pytest.raises(InputError, match="needs Q"):
        column_slenderness(**SWAY | dict(k=1, lu=2.65))


def test_a_short_column_does_not_escape_the_sway_of_its_storey():
    short = SWAY | dict(k=1, lu=2.5)
    assert si(column_slenderness(**short, Q=0.2), "Mc") == approx(100 + 50 / 0.8)
    assert failed(column_slenderness(**short, Q=1.2)) == {"index_stability"}


@pytest.mark.parametrize(("curvature", "Cm"), [("single", 0.84), ("double", 0.36), ("loaded", 1)])
def test_curvature_sets_the_magnifier(curvature, Cm):
    sheet = column_slenderness(**BRACED, curvature=curvature)
    assert (si(sheet, "Cm"), si(sheet, "Pc")) == approx((Cm, PC))
    assert si(sheet, "Mc") == approx(100 * max(Cm / (1 - 1000 / (0.75 * PC)), 1))
    assert "negative in single curvature" in str(sheet)


@pytest.mark.parametrize("moments", [dict(M1=0, M2=0), dict(M2=10), dict(M1=5, M2=10, curvature="loaded")])
def test_the_least_moment_is_uniform_where_the_end_moments_give_it_no_shape(moments):
    sheet = column_slenderness(**COLUMN | dict(Pu=500), **moments)
    assert si(sheet, "Mc") == approx(500 * 0.027 / (1 - 500 / (0.75 * PC)))
    assert sheet.complete


def test_the_least_moment_takes_the_shape_of_the_end_moments():
    single = column_slenderness(**COLUMN, M1=5, M2=10)
    assert si(single, "Mc") == approx(27 * 0.8 / (1 - 1000 / (0.75 * PC)))
    below, above = (column_slenderness(**COLUMN | dict(Pu=500), M1=M, M2=M, curvature="double") for M in (13.4, 13.6))
    assert (si(below, "Cm"), si(below, "Mc")) == approx((0.2, 13.5))
    assert si(below, "Mc_max") == approx(1.4 * 13.5)
    assert (si(above, "Cm"), si(above, "Mc")) == approx((0.2, 13.6))


@pytest.mark.parametrize(("units", "least"), [("si", 15), ("mks", 15), ("us", 15.24)])
def test_each_form_has_its_least_eccentricity(units, least):
    assert si(run("column_slenderness", BRACED, units=units), "M2_min") == approx(least + 12)


def test_the_moment_may_grow_by_two_fifths():
    at_limit = 0.75 * PC * (1 - 1 / 1.4)
    assert not failed(column_slenderness(**COLUMN | dict(Pu=0.999 * at_limit), M2=100))
    assert failed(column_slenderness(**COLUMN | dict(Pu=1.001 * at_limit), M2=100)) == {"second_order_limit"}


def test_that_limit_holds_for_both_magnifiers_together():
    sheet = column_slenderness(**SWAY | dict(Pu=600, Mns_top=0, Ms_top=100, Mns_bot=0, Ms_bot=100), Q=0.2)
    assert max(si(sheet, "delta_s"), si(sheet, "delta")) < 1.4
    assert si(sheet, "Mc") == approx(125 / (1 - 600 / (0.75 * PC)))
    assert failed(sheet) == {"second_order_limit"}


@pytest.mark.parametrize("share", [1, 1.001, 5])
def test_instability_fails_with_its_reason_and_gives_no_moment(share):
    for name, sheet in {
        "column_stability": column_slenderness(**BRACED | dict(Pu=share * 0.75 * PC), curvature="double"),
        "storey_stability": column_slenderness(**SWAY, sum_Pu=share * 7500, sum_Pc=10_000),
        "index_stability": column_slenderness(**SWAY, Q=share),
    }.items():
        assert failed(sheet) == {name}
        assert "buckles" in plain(check(sheet, name).reason)
        assert "Mc" not in sheet.values


def test_just_short_of_instability_it_is_the_growth_that_fails():
    assert failed(column_slenderness(**BRACED | dict(Pu=0.749 * PC))) == {"second_order_limit"}
    growth = {"second_order_limit", "second_order_top", "second_order_bot", "storey_margin"}
    assert failed(column_slenderness(**SWAY, sum_Pu=7490, sum_Pc=10_000)) == growth


@pytest.mark.parametrize("length", [{}, dict(k=1, lu=2.5)])
@pytest.mark.parametrize(("swaying", "held"), [("top", "bot"), ("bot", "top")])
def test_a_large_moment_at_one_end_does_not_hide_the_growth_at_the_other(length, swaying, held):
    moments = {f"Mns_{held}": 200, f"Ms_{held}": 0, f"Mns_{swaying}": 0, f"Ms_{swaying}": -100}
    within, beyond = (column_slenderness(**SWAY | length | moments, Q=1 - 1 / delta_s) for delta_s in (1.399, 1.401))
    assert (failed(within), failed(beyond)) == (set(), {f"second_order_{swaying}"})
    assert check(beyond, f"second_order_{swaying}").ratio == approx(140.1 / 140)


@pytest.mark.parametrize(("Mns", "Ms", "ratio"), [(0, -2, 2.9 / (1.4 * 27)), (100, -100, 45 / 280)])
def test_an_end_with_almost_no_first_order_moment_does_not_fail_for_that(Mns, Ms, ratio):
    sheet = column_slenderness(**SWAY | dict(Mns_bot=Mns, Ms_bot=Ms), Q=1 - 1 / 1.45)
    assert check(sheet, "second_order_bot").ratio == approx(ratio)


@pytest.mark.parametrize(("sum_Pu", "failures"), [(4500, set()), (4510, {"storey_margin"})])
def test_a_storey_near_to_buckling_fails_with_no_sway_moment(sum_Pu, failures):
    gravity = SWAY | dict(Ms_top=0, Ms_bot=0)  # 1 / (1 − 4500 / 7500) = 2.5
    assert failed(column_slenderness(**gravity, sum_Pu=sum_Pu, sum_Pc=10_000)) == failures


def test_a_sway_sheet_lists_the_beams_and_a_worse_direction_as_not_checked():
    adding, opposed = (column_slenderness(**SWAY | dict(Ms_top=50 * s, Ms_bot=-60 * s), Q=0.1) for s in (1, -1))
    assert check(adding, "restraining_beams").ok is None
    assert check(opposed, "reversed_sway").ok is None
    assert "reversed_sway" not in names(adding)


def test_a_storey_is_braced_up_to_an_index_of_a_twentieth():
    storey = dict(sum_Pu=13_000, Vus=200, lc=6.5)
    assert check(column_slenderness(**BRACED, **storey, drift=5), "braced_storey").ok
    assert failed(column_slenderness(**BRACED, **storey, drift=5.01)) == {"braced_storey"}
    assert check(column_slenderness(**BRACED), "braced_storey").ok is None


def test_the_index_serves_alone_up_to_a_magnifier_of_one_and_a_half():
    assert si(column_slenderness(**SWAY, Q=0.333), "delta_s") == approx(1 / 0.667)
    assert failed(column_slenderness(**SWAY, Q=0.334)) == {"index_applies"}


@pytest.mark.parametrize(("Q", "delta_s"), [(0.1, 1.25), (0.4, 1 / 0.6)])
def test_of_two_sway_magnifiers_the_larger_is_taken(Q, delta_s):
    assert si(column_slenderness(**SWAY, Q=Q, sum_Pu=6000, sum_Pc=40_000), "delta_s") == approx(delta_s)


@pytest.mark.parametrize("beta_ds", [None, 0.5])
def test_sway_stiffness_takes_the_sustained_shear_and_not_the_sustained_load(beta_ds):
    sheet = column_slenderness(**SWAY, sum_Pu=4000, n_columns=10, beta_ds=beta_ds)
    assert si(sheet, "sum_Pc") == approx(10 * PC * 1.6 / (1 + (beta_ds or 0)) / 1.4**2)
    assert si(sheet, "Pc") == approx(PC)


def test_sway_can_make_the_other_end_the_larger():
    sheet = column_slenderness(**SWAY | dict(Mns_top=100, Ms_top=0, Mns_bot=0, Ms_bot=-90), Q=0.2)
    assert (si(sheet, "M2"), si(sheet, "M1_M2")) == approx((112.5, 100 / 112.5))


def test_sway_never_lessens_the_moment():
    sheet = column_slenderness(**SWAY | dict(Ms_top=-30, Mns_bot=-50, Ms_bot=20), Q=0.2)
    assert (si(sheet, "M2"), si(sheet, "Mc")) == approx((62.5, 70))


@pytest.mark.parametrize(
    "bars",
    [dict(nx=2, ny=2), dict(nx=4, ny=3), dict(nx=2, ny=6), dict(n_bars=7), dict(b=None, h=None, D=500, n_bars=9)],
)
def test_the_inertia_of_the_bars_is_their_sum(bars):
    sheet = column_slenderness(**BRACED | dict(b=350, h=500) | bars, db=25, edge=60)
    Ise = sum(bar.area * bar.y**2 for bar in sheet.sketch["layout"].bars)
    assert si(sheet, "Ise") == approx(Ise)
    assert sheet.values["EI"] == approx((0.2 * 23_500 * si(sheet, "Ig") + 200_000 * Ise) / 1.6)


def test_a_circle_with_its_own_modulus_and_no_stated_sustained_load():
    sheet = column_slenderness(D=500, lu=6, fc=25, Ec=18_000, Pu=500, M2=80)
    assert (si(sheet, "r"), si(sheet, "M2_min")) == approx((125, 15))
    assert sheet.values["EI"] == approx(0.4 * 18_000 * pi * 500**4 / 64 / 2)


def test_the_editions_differ_in_clauses_and_in_the_concrete_they_allow():
    old, new, m9 = (
        column_slenderness(**BRACED | dict(fc=19, Pu=600), code=code)
        for code in ("aci318-14", "aci318-19", "mabhas9-1399")
    )
    assert dict(old.values) == dict(new.values) == dict(m9.values)
    assert [check(each, "second_order_limit").clause for each in (old, new)] == [
        "ACI 318-14 6.2.6",
        "ACI 318-19 6.2.5.3",
    ]
    assert (failed(new), failed(m9), m9.is_unconfirmed) == (set(), {"concrete_strength"}, True)


def test_the_same_section_and_the_moment_go_on_to_the_interaction_check():
    section = dict(b=400, h=400, nx=2, ny=2, Ab="Φ25", edge=60, fc=25, Pu=1000)
    sheet = column_slenderness(**section, lu=6, beta_dns=0.6, M1=130, M2=150)
    assert check(sheet, "column_strength").ok is None
    assert si(column_interaction(**section, fy=400, Mux=150), "ratio") < 1
    assert si(column_interaction(**section, fy=400, Mux=sheet.results["Mc"]), "ratio") > 1


def test_a_longer_column_never_has_a_smaller_moment():
    compared = 0
    for inputs, code, units, sheet in trials("column_slenderness", 100):
        longer = run("column_slenderness", inputs | dict(lu=1.08 * inputs["lu"]), code, units)
        if longer and "Mc" in longer.values:
            assert longer.values["Mc"] >= sheet.values["Mc"] * (1 - 1e-9), inputs
            compared += 1
    assert compared > 40


@pytest.mark.parametrize(
    ("inputs", "named"),
    [
        (BRACED | dict(Pu=-100), "Pu"),
        (BRACED | dict(M1=-60), "M1"),
        (BRACED | dict(M2=-100), "M2"),
        (BRACED | dict(M1=101), "M1"),
        (BRACED | dict(M1=101, curvature="loaded"), "M1"),
        (BRACED | dict(M1=None, curvature="double"), "M1"),
        (BRACED | dict(k=1.01), "k"),
        (BRACED | dict(k=1, psi_top=1, psi_bot=1), "k"),
        (BRACED | dict(psi_top=1), "psi_bot"),
        (BRACED | dict(Ise=6e8), "Ise"),
        (BRACED | dict(sum_Pc=9000), "sum_Pc"),
        (SWAY | dict(Q=0.1, k=None), "k"),
        (SWAY | dict(Q=0.1, k=0.99), "k"),
        (SWAY | dict(Q=0.1, M2=100), "M2"),
        (SWAY | dict(Q=0.1, drift=5), "Q"),
        (SWAY | dict(sum_Pu=9000, drift=5, lc=6.5), "Vus"),
        (SWAY | dict(sum_Pu=9000, drift=5, Vus=100, lc=5), "lc"),
        (SWAY | dict(sum_Pc=9000), "sum_Pu"),
        (SWAY | dict(sum_Pu=900, sum_Pc=9000), "sum_Pu"),
        (SWAY | dict(sum_Pu=2000, sum_Pc=9000, n_columns=4), "n_columns"),
    ],
)
def test_what_is_missing_or_contradictory_is_refused_by_name(inputs, named):
    with pytest.raises(InputError) as error:
        column_slenderness(**inputs)
    assert error.value.inputs == (named,)


def test_more_moment_of_the_same_shape_never_helps():
    ladders = 0
    for inputs, code, units, _ in trials("column_slenderness", 80):
        moments = [name for name in inputs if name.startswith("M")]
        ladder = [
            run("column_slenderness", inputs | {name: k * inputs[name] for name in moments}, code, units)
            for k in (0.02, 0.1, 0.4, 1, 4)
        ]
        if "Ms_top" in inputs and inputs.get("reversible") is False:
            continue  # sway that opposes the other moments lessens them, which the least moment does not see
        fails = [each.status == "fail" for each in ladder if each.verdict.word != "incomplete"]
        sizes = [round(each.values["Mc"], 3) for each in ladder if each.status == "pass"]
        assert (fails, sizes) == (sorted(fails), sorted(sizes)), inputs
        ladders += len(set(sizes)) > 1
    assert ladders > 30


def test_a_short_braced_column_is_a_full_pass():
    verdict = column_slenderness(**BRACED | dict(lu=3)).verdict
    assert (verdict.word, verdict.governing.name) == ("pass", "short_column")
    assert verdict.governing.ratio == approx(25 / (34 - 12 * 0.6))


@pytest.mark.parametrize(
    ("inputs", "needs"),
    [
        (SWAY | dict(k=1, lu=2.5), ["Q"]),
        (SWAY | dict(k=1, lu=2.5, sum_Pu=9000), ["sum_Pc"]),
        (BRACED | dict(sum_Pu=9000), ["drift", "Vus", "lc"]),
        (BRACED | dict(sum_Pu=9000, Q=0.04), []),
        (SWAY | dict(sum_Pu=9000, Q=0.1), []),
    ],
)
def test_a_storey_that_is_half_known_is_incomplete(inputs, needs):
    verdict = column_slenderness(**inputs).verdict
    assert (verdict.word, verdict.needs) == ("incomplete" if needs else "pass", needs)


OPPOSED = (100 - 50 / 0.9) * 0.75 / (1 - 1000 / (0.75 * PC))  # the bottom has 16.67 of the top's 44.44, so Cm = 0.75


@pytest.mark.parametrize(
    ("reversible", "word", "Mc"),
    [(None, "incomplete", OPPOSED), (False, "pass", OPPOSED), (True, "pass", 100 + 50 / 0.9)],
)
def test_sway_that_is_worse_the_other_way_is_taken_or_asked_about(reversible, word, Mc):
    sheet = column_slenderness(**SWAY | dict(Ms_top=-50, Ms_bot=60), Q=0.1, reversible=reversible)
    assert (sheet.verdict.word, si(sheet, "Mc")) == (word, approx(Mc))


def test_reversed_sway_may_be_worse_by_its_curvature_alone():
    """Both ways the larger end moment is 100, but only one bends the column in single curvature."""
    inputs = SWAY | dict(Pu=1200, Mns_top=100, Ms_top=0, Mns_bot=0, Ms_bot=-90, Q=0.1)
    assert column_slenderness(**inputs).verdict.needs == ["reversible"]
    either = column_slenderness(**inputs, reversible=True)
    assert si(either, "Mc") == approx(100 / (1 - 1200 / (0.75 * PC)))
    assert failed(either) == {"second_order_limit"}


def test_an_oversized_column_needs_less_steel_and_keeps_its_stiffness():
    whole, less = (
        column_slenderness(**BRACED | dict(Pu=600), nx=2, ny=2, db=18, edge=60, reduced_area=each)
        for each in (False, True)
    )
    assert (failed(whole), failed(less)) == ({"minimum_steel"}, set())
    assert si(less, "Pc") == si(whole, "Pc")


def test_the_way_with_less_moment_governs_if_it_bows_the_column_too_much():
    inputs = SWAY | dict(Mns_top=100, Ms_top=60, Mns_bot=0, Ms_bot=-40, Q=0)  # reversed, both ends have 40
    assert column_slenderness(**inputs, reversible=False).complete
    assert column_slenderness(**inputs).verdict.needs == ["reversible"]
    assert si(column_slenderness(**inputs, reversible=True), "Mc") == approx(40 / (1 - 1000 / (0.75 * PC)))
