"""Expected values are closed forms, a separate solver, or model-computed: the code's arithmetic, written out here."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, beam_deflection
from tests.support.results import check, failed, names, si, unchecked

BEAM = dict(support="simple", span=7, bw=300, h=600, d=540, As=1800, fc=30, fy=400, Ec=25_000, w_D=20, w_L=10)
IG, MCR = 5.4e9, 0.62 * sqrt(30) * 18  # mm⁴, kN·m
RHO_N = 8 * 1800 / (300 * 540)
K = sqrt(2 * RHO_N + RHO_N**2) - RHO_N
ICR = 300 * 540**3 * (K**3 / 3 + RHO_N * (1 - K) ** 2)
POINTS = [(1.1, 12, 0), (4.9, 8, 30)]


def beam(**changes):
    return beam_deflection(**BEAM | changes)


@pytest.mark.parametrize(
    ("changes", "x", "moment", "uniform"),
    [
        (dict(), 0.5, 1 / 8, 5 / 384),
        (dict(support="cantilever"), 1, 1 / 2, 1 / 8),
        (dict(support="both_ends", ends="fixed"), 0.5, 1 / 24, 1 / 384),
        (dict(support="one_end", ends="fixed"), (15 - sqrt(33)) / 16, 9 / 128, (39 + 55 * sqrt(33)) / 65536),
    ],
)
def test_closed_forms_for_a_uniform_load(changes, x, moment, uniform):
    sheet = beam(w_D=0.5, w_L=0.5, **changes)
    assert (si(sheet, "x"), si(sheet, "Ma")) == approx((7 * x, 49 * moment))
    assert si(sheet, "delta_total") == approx(uniform * 7000**4 / (25_000 * IG))


@pytest.mark.parametrize(
    ("changes", "a", "moment", "point"),
    [
        (dict(), 3.5, 1 / 4, 1 / 48),
        (dict(support="cantilever"), 7, 1, 1 / 3),
        (dict(support="both_ends", ends="fixed"), 3.5, 1 / 8, 1 / 192),
        (dict(support="one_end", ends="fixed"), 3.5, 5 / 32, 1 / (48 * sqrt(5))),
    ],
)
def test_closed_forms_for_a_point_load(changes, a, moment, point):
    sheet = beam(w_D=0, w_L=0, points=[(a, 0, 4)], **changes)
    assert si(sheet, "Ma") == approx(28 * moment)
    assert si(sheet, "delta_L") == approx(point * 4e3 * 7000**3 / (25_000 * IG))


def finite_elements(held, share, end_moments):
    """A separate solver: 70 cubic elements of unit stiffness, in kN and m. Gives deflections and sagging moments."""
    e, w = 0.1, 20 + 10 * share
    rows = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
    element = np.array(rows) * np.outer([1, e, 1, e], [1, e, 1, e]) / e**3
    stiffness, loads = np.zeros((142, 142)), np.zeros(142)
    for first in range(0, 140, 2):
        stiffness[first : first + 4, first : first + 4] += element
        loads[first : first + 4] += w * e / 12 * np.array([6, e, 6, -e])
    for a, dead, live in POINTS:
        loads[2 * round(a / e)] += dead + share * live
    loads[[1, 141]] += end_moments * np.array([1, -1])
    free, moved = np.delete(np.arange(142), held), np.zeros(142)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return moved[::2], np.array([element[1] @ moved[first : first + 4] - w * e**2 / 12 for first in range(0, 140, 2)])


@pytest.mark.parametrize(
    ("changes", "held"),
    [
        (dict(), [0, 140]),
        (dict(support="cantilever", h=1500, d=1400, As=5000), [0, 1]),
        (dict(support="one_end", ends="fixed"), [0, 1, 140]),
        (dict(support="both_ends", ends="fixed"), [0, 1, 140, 141]),
        (dict(support="one_end", M1_D=-120, M1_L=-35), [0, 140]),
        (dict(support="both_ends", M1_D=-110, M1_L=-50, M2_D=-40, M2_L=-10), [0, 140]),
    ],
)
def test_against_a_separate_solver(changes, held):
    sheet, shapes = beam(points=POINTS, sustained=0.4, **changes), []
    for share, name in ((0, "Ie_D"), (0.4, "Ie_sus"), (1, "Ie")):
        ends = [changes.get(f"M{end}_D", 0) + share * changes.get(f"M{end}_L", 0) for end in (1, 2)]
        shape, moments = finite_elements(held, share, ends)
        shapes.append(shape * 1e12 / (25_000 * si(sheet, name)))
    dead, sustained, total = shapes
    assert si(sheet, "Ma") == approx(max(moments) if 140 in held else -moments[0], rel=1e-3)
    assert si(sheet, "delta_after") == approx(max(2 * sustained + total - dead), rel=1e-3)


def test_the_place_follows_the_limit_that_governs():
    dead, total = (finite_elements([0, 140], share, [0, 0])[0] for share in (0, 1))
    sheet = beam(points=POINTS, attached="none")
    live = (total / si(sheet, "Ie") - dead / si(sheet, "Ie_D")) * 1e12 / 25_000
    assert si(sheet, "delta_L") == approx(max(live), rel=3e-4)
    assert si(sheet, "x") > si(beam(points=POINTS), "x")


@pytest.mark.parametrize(("bf", "hf"), [(300, 100), (1200, 150), (700, 70)])
@pytest.mark.parametrize("As_comp", [0, 900])
def test_sections_against_a_separate_solver_of_thin_strips(bf, hf, As_comp):
    y = np.arange(0.05, 600, 0.1)
    strips, low, high = 0.1 * np.where(y < hf, bf, 300), 0, 600
    for _ in range(40):
        c = (low + high) / 2
        areas, depths = np.append(strips * (y < c), [8 * 1800, 7 * As_comp]), np.append(y, [540, 50])
        low, high = (c, high) if areas @ (depths - c) > 0 else (low, c)
    centroid = strips @ y / strips.sum()
    Ig = strips @ (y - centroid) ** 2
    sheet = beam(bf=bf, hf=hf, As_comp=As_comp, d_comp=50)
    expected = c, areas @ (depths - c) ** 2, Ig, 0.62 * sqrt(30) * Ig / (600 - centroid) / 1e6
    assert [si(sheet, name) for name in ("c", "Icr", "Ig", "Mcr")] == approx(expected, rel=1e-5)


@pytest.mark.parametrize(("code", "start"), [("aci318-14", 1), ("aci318-19", 2 / 3), ("mabhas9-1399", 2 / 3)])
def test_cracking_starts_by_edition(code, start):
    below, above = (beam(w_D=8 * start * MCR * k / 49, w_L=0, code=code) for k in (0.999, 1.001))
    assert si(below, "Ie") == IG
    assert 0.99 * IG < si(above, "Ie") < IG


def bischoff(Ma, Icr=ICR):
    return Icr / (1 - (2 * MCR / 3 / Ma) ** 2 * (1 - Icr / IG))


def test_effective_inertia_by_edition():
    share = (MCR / 183.75) ** 3
    assert si(beam(code="aci318-14"), "Ie") == approx(share * IG + (1 - share) * ICR)
    assert si(beam(), "Ie") == si(beam(code="mabhas9-1399"), "Ie") == approx(bischoff(183.75))


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19"])
def test_heavy_steel_never_makes_a_section_stiffer_than_gross(code):
    sheet = beam(As=8000, code=code)
    assert si(sheet, "Icr") > si(sheet, "Ie") == IG


@pytest.mark.parametrize(
    ("units", "fc", "k", "kr"), [("si", 30, 4700, 0.62), ("mks", 300, 15100, 2), ("us", 4000, 57000, 7.5)]
)
def test_each_form_has_its_own_moduli(units, fc, k, kr):
    sheet = beam_deflection(
        support="simple", span="7 m", bw="30 cm", h="60 cm", d="54 cm", As="4Φ25", fc=fc, w_D=1, w_L=0, units=units
    )
    values, span, h = sheet.values, sheet.given("span"), sheet.given("h")
    assert values["Mcr"] == approx(kr * sqrt(fc) * values["Ig"] * 2 / h)
    assert values["delta_D"] == approx(5 * values["Ma"] * span**2 / (48 * k * sqrt(fc) * values["Ie"]))


def test_lightweight_concrete_cracks_sooner():
    assert si(beam(lamb=0.75), "Mcr") == approx(0.75 * MCR)


def test_averaging_with_the_supports():
    top = dict(As_top=1800, d_top=540, average=True, M1_D=-100, M1_L=-20)
    one, both = beam(support="one_end", **top), beam(support="both_ends", M2_D=-60, M2_L=-10, **top)
    assert si(one, "Ie") == approx((bischoff(si(one, "Ma")) + bischoff(120)) / 2)
    assert si(both, "Ie") == approx(bischoff(si(both, "Ma")) / 2 + (bischoff(120) + bischoff(70)) / 4)
    assert si(beam(support="one_end", **top | dict(average=False)), "Ie") == approx(bischoff(si(one, "Ma")))


@pytest.mark.parametrize(("months", "xi"), [(3, 1), (6, 1.2), (12, 1.4), (60, 2), (None, 2)])
def test_long_term_factor(months, xi):
    assert si(beam(months=months), "lambda_delta") == xi
    assert si(beam(months=months, As_comp=648, d_comp=60), "lambda_delta") == approx(xi / 1.2)


def test_compression_bars_count_over_the_flange_width_and_only_in_compression():
    assert si(beam(bf=1200, hf=150, As_comp=648, d_comp=60), "lambda_delta") == approx(2 / 1.05)
    above, below = (beam(As_comp=648, d_comp=540 * K * k) for k in (0.999, 1.001))
    assert (si(above, "lambda_delta"), si(below, "lambda_delta")) == approx((2 / 1.2, 2))


@pytest.mark.parametrize(("sustained", "same"), [(0, "delta_D"), (1, "delta_total"), (None, "delta_total")])
def test_sustained_load_runs_from_dead_to_total(sustained, same):
    sheet = beam(sustained=sustained)
    assert si(sheet, "delta_long") == approx(2 * si(sheet, same))


@pytest.mark.parametrize(
    ("options", "name", "divisor", "multiple"),
    [
        (dict(attached="none"), "live_deflection", 360, 1),
        (dict(attached="none", level="roof"), "live_deflection", 180, 1),
        (dict(), "deflection_after_attachment", 480, 3),
        (dict(attached="tolerant"), "deflection_after_attachment", 240, 3),
    ],
)
def test_both_sides_of_the_four_limits(options, name, divisor, multiple):
    """This much steel keeps Ie at Ig, so the deflection is in proportion to the load."""
    w = 7000 / divisor / multiple * 384 * 25_000 * IG / (5 * 7000**4)
    under, over = (beam(As=8000, h=600, d=500, Ec=12_500, w_D=0, w_L=w * k / 2, **options) for k in (0.999, 1.001))
    assert (failed(under), failed(over)) == (set(), {name})
    assert si(over, "ratio") == approx(1.001)


def test_flanges_that_do_not_count():
    assert si(beam(support="cantilever", span=2, bf=1200, hf=150), "Ig") == IG
    assert si(beam(shape="isolated", bf=900, hf=149), "Ig") == IG < si(beam(shape="isolated", bf=900, hf=150), "Ig")
    for shape, bf in (("tee", 300 + 3000 / 4), ("ell", 300 + 3000 / 12)):
        assert si(beam(span=3, shape=shape, bf=5000, hf=150), "Ig") == si(beam(bf=bf, hf=150), "Ig")


def test_crack_spacing_takes_the_greater_stress_and_fails_only_under_both():
    assert si(beam(s=274), "s_max") == approx(274)
    most = 380 * 280 / (8 * 183.75e6 * 540 * (1 - K) / ICR) - 125
    assert [check(beam(s=most * k), "crack_spacing").ok for k in (0.999, 1.001)] == [True, False]
    assert [check(beam(s=s, w_D=35, w_L=7), "crack_spacing").ok for s in (274, 275)] == [True, False]
    fs = 8 * (35 * 49 / 8 + 7 * 49 / 8) * 1e6 * 540 * (1 - K) / ICR
    assert fs > 2 * 400 / 3
    assert si(beam(w_D=35, w_L=7), "s_max") == approx(380 * 280 / fs - 125)


@pytest.mark.parametrize(
    ("changes", "s"),
    [
        (dict(As="4Φ25"), 175 / 3),
        (dict(As="2Φ32", bw=450, w_L=16), 318),
        (dict(As="2Φ32", bw=450, w_L=16, d=510), 318),
        (dict(As="1Φ40"), 300),
        (dict(As="5Φ25"), 175 / 3),  # four of them fit
        (dict(As="4Φ25", d=510), None),  # that depth means two layers
        (dict(As="4Φ25", fy=None), None),
        (dict(), None),
    ],
)
def test_spacing_comes_only_from_a_known_outer_layer_or_one_that_must_fail(changes, s):
    found = check(beam(**changes), "crack_spacing")
    assert (found.ok is None) if s is None else (found.demand.magnitude, found.ok) == (approx(s), s <= 274)


def test_what_is_left_unchecked_is_named():
    assert [unchecked(beam(s=100, h=h)) for h in (900, 901)] == [set(), {"skin_bars"}]
    flanged = beam(s=100, support="one_end", ends="fixed", bf=900, hf=100)
    assert unchecked(flanged) == {"elastic_top_bars", "crack_spacing_top", "flange_bars"}


def test_a_deflection_governs_though_the_bars_are_nearer_to_their_limit():
    # fs is about half of fy, and the live deflection is under a third of its limit.
    assert beam(attached="none").verdict.governing.name == "live_deflection"


def test_bars_that_yield_end_the_sheet():
    w = 400 * ICR / (8 * 540 * (1 - K)) / 1e6 * 8 / 49
    assert not beam(w_D=0.999 * w, w_L=0).stopped
    for sheet in (beam(w_D=1.001 * w, w_L=0), beam(w_D=2 * w, fy=None)):
        assert (sheet.stopped, failed(sheet)) == (True, {"elastic_bars"})
    top = dict(support="both_ends", ends="fixed", d_top=540)
    assert failed(beam(As_top=400, **top)) == {"elastic_top_bars"}
    assert failed(beam(As_top=950, s_top=300, **top)) == {"crack_spacing_top"}


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (dict(support=None), "support"),
        (dict(span=2.4), "span"),
        (dict(w_D=0, w_L=0), "w_D"),
        (dict(points=[(7, 5, 5)]), "points"),
        (dict(lamb=0.75, Ec=None), "Ec"),
        (dict(As_comp=400), "d_comp"),
        (dict(As=50_000), "As"),
        (dict(support="one_end", M1_L=-10), "M1_D"),
        (dict(support="one_end", M1_D=100, M1_L=-10), "M1_D"),
        (dict(support="one_end", M1_D=-100, M1_L=-110), "M1_L"),
        (dict(support="one_end", ends="fixed", average=True), "As_top"),
        (dict(support="one_end", ends="fixed", As_top=900), "d_top"),
    ],
)
def test_refusals(changes, name):
    with pytest.raises(InputError) as error:
        beam(**changes)
    assert error.value.inputs == (name,)


def test_a_short_time_under_load_does_not_hide_the_final_deflection():
    for loads in ({}, dict(points=POINTS, sustained=0.4)):
        final = check(beam(months=12, **loads), "final_deflection")
        assert final.demand.magnitude == approx(si(beam(**loads), "delta_after"))
    assert failed(beam(months=3, attached="tolerant")) == {"final_deflection"}
    assert "final_deflection" not in names(beam()) | names(beam(months=12, attached="none"))


def test_live_end_moments_from_an_envelope_do_not_pass_unseen():
    """Closed forms, with wl² = 490 kN·m: three spans give 1/20 for the worst pattern and 1/10 all loaded."""
    inner = dict(support="both_ends", M1_D=-98, M2_D=-98)
    assert "live_pattern" not in names(beam(**inner, M1_L=-24.5, M2_L=-24.5))
    assert check(beam(**inner, M1_L=-490 / 12, M2_L=-490 / 12), "live_pattern").ok is None
    with pytest.raises(InputError, match="exceed those of fixed ends"):
        beam(**inner, M1_L=-49, M2_L=-49)
    # Two spans give 1/16, and 1/8 with both loaded, which is also the fixed-end moment.
    outer = dict(support="one_end", M1_D=-122.5)
    assert "live_pattern" not in names(beam(**outer, M1_L=-490 / 16))
    assert check(beam(**outer, M1_L=-490 / 8), "live_pattern").ok is None


def test_a_given_spacing_must_go_with_the_bars():
    """800 mm lie inside the stirrups, and the limit is 274 mm."""
    with pytest.raises(InputError, match="do not reach across"):
        beam(bw=900, As="3Φ28", s=260)
    assert check(beam(bw=900, As="3Φ28", s=270), "crack_spacing").ok
    assert "crack_spacing" in failed(beam(As="1Φ36", w_D=12, s=200))  # the face is 300 mm wide


def test_a_depth_must_go_with_the_cover_that_is_given():
    assert beam(d=574).checks and beam(cover=50).checks
    top = dict(support="both_ends", ends="fixed", As_top=1800, d_top=560)
    for changes in (dict(cover=75), dict(cover=50, db_stirrup=12), top | dict(cover=50)):
        with pytest.raises(InputError, match="within the cover"):
            beam(**changes)


def test_without_the_grade_only_a_stress_that_any_bars_bear_is_complete():
    w = 280 * ICR / (8 * 540 * (1 - K)) / 1e6 * 8 / 49
    low, high = (beam(w_D=k * w, w_L=0, fy=None, attached="none") for k in (0.999, 1.001))
    assert (low.complete, high.complete, high.verdict.needs[0]) == (True, False, "fy")
