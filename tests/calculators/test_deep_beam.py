"""Unless a test says otherwise, expected values are model-computed: the code's arithmetic, written out here."""

import random
from math import hypot, radians, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, calculators, deep_beam
from calclib.calculators.parts.deep_nodes import Sieve
from calclib.calculators.strut_and_tie import materials
from calclib.core.calc import Calc
from calclib.core.text import plain
from calclib.provisions.bars import bars_of
from tests.support.corpus import run, trials
from tests.support.results import check, failed, printed, si, unchecked

EXAMPLE = calculators.find("deep_beam").example
# Struts at 3:4:5, each with 1000 kN; reactions of 600 kN and a tie of 800 kN.
BEAM = dict(bw=400, h=1400, d=1300, wn=200, span=3.2, lb=400, overhang=600, cover=55, fc=30, fy=400, self_weight=False)
BEAM |= dict(Pu1=1200, a1=1.6, lp1=400, As="10Φ20", layers=2, Av="2Φ10", sv=150, Ah="2Φ10", sh=150)
TWO = dict(Pu1=700, a1=1.0, Pu2=300, a2=2.2, lp2=300)
DESIGN = dict(As=None, layers=None, d=None, wn=None, Av=None, sv=None, Ah=None, sh=None)
STRUT = 0.75 * 0.85 * 0.75 * 30  # φ·fce


def beam(*changes, **more):
    return deep_beam(**BEAM | {key: value for each in changes for key, value in each.items()} | more)


def test_closed_form_three_four_five():
    sheet = beam()
    assert [si(sheet, name) for name in ("Vu", "Mu", "z", "F_A_B", "F_A_C")] == approx([600, 960, 1200, 800, -1000])
    assert si(sheet, "As_req") == approx(800e3 / 300)
    assert check(sheet, "strut_strength").ratio == approx(1e6 / (STRUT * 400 * (200 * 0.6 + 200 * 0.8)))
    assert check(sheet, "node_strength").ratio == approx(800e3 / (0.75 * 0.85 * 0.8 * 30 * 400 * 200))
    assert si(sheet, "ratio") == approx(800e3 / (300 * 1000 * np.pi))
    assert all(each.ok for each in sheet.checks)


def test_separate_solver_for_the_top_node():
    """The textbook's iteration: guess the lever arm, size the node, and go round again."""
    wn = 0.0
    for _ in range(60):
        wn = 960e6 / (1300 - wn / 2) / (STRUT * 400)
    sheet = beam(wn=None)
    assert printed(sheet, "w_n,req") == approx(wn)
    assert wn < si(sheet, "wn") == 140
    assert si(beam(wn=None, bp=300), "wn") == 190


def test_closed_form_unequal_loads_follow_the_moment_diagram():
    sheet, RB = beam(TWO), (700 * 1.0 + 300 * 2.2) / 3.2
    RA = 1000 - RB
    T = RA * 1.0 / 1.2
    assert printed(sheet, "z_low") == approx(RB * 1000 / T)
    forces = [si(sheet, f"F_{name}") for name in ("A_B", "A_C", "C_D", "B_D", "D_E")]
    assert forces == approx([T, -hypot(T, RA), -hypot(T, 700 - RA), -hypot(T, RB), -300])
    sine, cosine, inner = RB / hypot(T, RB), T / hypot(T, RB), (700 - RA) / T
    assert printed(sheet, "w_BD") == approx((300 + 200 * inner) * sine + 200 * cosine)
    assert printed(sheet, "w_CD") == approx(200 * hypot(1, inner))
    assert sheet.status == "pass"


def test_a_mirrored_beam_gives_the_same_answer():
    one, other = beam(TWO), beam(TWO, Pu1=300, lp1=300, Pu2=700, lp2=400)
    assert si(other, "F_C_E") == approx(si(one, "F_D_E"))
    assert [each.ratio for each in other.checks] == approx([each.ratio for each in one.checks], abs=1e-9)


def test_equal_moments_give_a_level_strut_along_the_boundary():
    level, nearly = beam(TWO, Pu2=700), beam(TWO, Pu2=699.9)
    assert si(level, "F_C_D") == approx(-700 / 1.2) == approx(si(nearly, "F_C_D"), rel=1e-3)
    assert (printed(level, "beta_s,CD"), printed(nearly, "beta_s,CD")) == (1, 0.75)


def test_the_strut_down_to_a_lower_node_is_checked():
    most = STRUT * 400 * 60 / 1e3
    assert "strut_strength" not in failed(beam(TWO, lp2=60, Pu2=most - 1))
    assert "strut_strength" in failed(beam(TWO, lp2=60, Pu2=most + 1))


@pytest.mark.parametrize("loads", [{}, dict(a1=0.3), TWO, TWO | dict(a1=0.4, a2=2.8), TWO | dict(a1=0.3, a2=0.7)])
def test_the_lumped_weight_covers_the_true_moment(loads):
    given, x = BEAM | loads, np.linspace(0, 3.2, 321)
    moment = 1.2 * 25 * 0.4 * 1.4 * x * (3.2 - x) / 2
    for P, a in ((given["Pu1"], given["a1"]), (given.get("Pu2", 0), given.get("a2", 0))):
        moment += P * np.minimum(x * (3.2 - a), a * (3.2 - x)) / 3.2
    added = si(beam(loads, self_weight=True), "Mu") - si(beam(loads), "Mu")
    assert added >= 1.2 * 25 * 0.4 * 1.4 * 3.2**2 / 8 - 1e-6
    assert moment.max() <= si(beam(loads, self_weight=True), "Mu") < 1.1 * moment.max()


@pytest.mark.parametrize(("units", "k", "stress"), [("si", 0.83, 1), ("mks", 2.65, 0.0980665), ("us", 10, 0.00689476)])
def test_shear_limit(units, k, stress):
    limit = 0.75 * k * sqrt(30 * stress) * 400 * 1300 / 1e3
    under, over = (run("deep_beam", BEAM | dict(Pu1=2 * limit * f), units=units) for f in (0.999, 1.001))
    assert (check(under, "section_size").ok, check(over, "section_size").ok) == (True, False)


def test_the_shear_limit_can_govern_the_ratio():
    sheet = beam(span=1.4, a1=0.7, lb=600, lp1=1000, Pu1=3600, wn=400, d=1200, As="16Φ25", layers=4)
    assert si(sheet, "ratio") == approx(1800e3 / (0.75 * 0.83 * sqrt(30) * 400 * 1200))


@pytest.mark.parametrize(
    ("rule", "passing", "failing"),
    [
        ("vertical_steel", dict(Av=150), dict(Av=149)),
        ("horizontal_steel", dict(Ah=150), dict(Ah=149)),
        ("horizontal_steel", {}, dict(Ah=0)),
        ("vertical_spacing", dict(sv=260), dict(sv=261)),
        ("horizontal_spacing", dict(h=2100, d=2000, sh=300), dict(h=2100, d=2000, sh=301)),
        ("skin_bars", dict(sh=236), dict(sh=237)),  # 399 − 2.5 × 65
        ("skin_bars", dict(h=900, d=800, sh=250), dict(h=901, d=800, sh=250)),
        ("minimum_steel", dict(As=1820), dict(As=1819)),
        ("layers_fit", dict(d=1302.5), dict(d=1303)),  # 2 × 65 + 2 × 20 + 25 = 195
        ("layer_spacing", dict(d=1175), dict(d=1174)),
        ("crack_spacing", dict(As="6Φ25"), dict(As="4Φ16")),
        ("crack_spacing", dict(As="4Φ32", layers=1), dict(As="4Φ32", layers=1, d=1250)),
        ("clear_spacing", dict(As="12Φ20"), dict(As="14Φ20")),
        ("tie_strength", dict(As=2667), dict(As=2666)),
        ("strut_tie_angle", dict(wn=2 * (1299.9 - 1600 * tan(radians(25)))), dict(wn=1110)),
        ("zones_apart", dict(wn=1200), dict(wn=1201)),
        ("zones_apart", TWO, TWO | dict(Pu2=1, a2=2.99)),
        ("arch_depth", dict(wn=None, Pu1=6055), dict(wn=None, Pu1=6065)),  # φ·fce·b·d²/2 over 0.8 m
        ("node_strength", dict(bs=270), dict(bs=250)),
        ("web_bars_fit", dict(Av=50, sv=None), dict(Av=49, sv=None)),
        ("bars_fit", dict(As=None), dict(As=None, d=1350)),
        ("tie_anchorage", {}, dict(overhang=None)),
        ("tie_anchorage", {}, dict(overhang=None, lb=200)),
    ],
)
def test_both_sides_of_each_limit(rule, passing, failing):
    assert rule not in failed(beam(passing))
    assert rule in failed(beam(failing))


def test_the_innermost_hook_is_the_one_anchored():
    anchorage = check(beam(), "tie_anchorage")
    assert anchorage.ratio == approx(503.1 / (600 - 65 - 45 + 200 + 100 / 0.75), rel=1e-3)
    assert check(beam(Ath="12Φ12"), "tie_anchorage").ratio == approx(anchorage.ratio / 1.6)


def test_straight_bars_high_in_a_wide_tie_are_top_bars():
    assert [printed(beam(end="straight", d=d), "psi_t") for d in (1207.5, 1207)] == [1, 1.3]


def test_a_short_end_takes_smaller_bars():
    long, short = (deep_beam(**EXAMPLE | dict(overhang=each)) for each in (900, 250))
    assert long.status == short.status == "pass"
    assert bars_of(short.values["As"]).largest.diameter_mm < bars_of(long.values["As"]).largest.diameter_mm


def test_an_area_leaves_the_bars_unchecked():
    sheet = beam(As=3000)
    assert unchecked(sheet) == {"layers_fit", "clear_spacing", "crack_spacing", "tie_anchorage"}
    assert (sheet.complete, sheet.verdict.needs) == (False, ["As"])


@pytest.mark.parametrize(("As", "ok"), [(1884, None), (1886, False)])
def test_an_area_that_no_bars_could_give_fails(As, ok):
    """Covers of 65 leave 21 mm of a tie 151 wide: one layer of Φ20, and 270 mm across holds 6."""
    assert check(beam(As=As, d=1324.5), "layers_fit").ok is ok


@pytest.mark.parametrize(("changes", "old"), [(dict(fc=40), 0.75), (dict(fc=41), 0.6), (TWO | dict(lamb=0.75), 0.45)])
def test_aci_318_14_sizes_the_nodes_for_its_weaker_struts(changes, old):
    sheets = [beam(DESIGN, changes, code=code) for code in ("aci318-14", "aci318-19", "mabhas9-1399")]
    assert [printed(sheet, "beta_s") for sheet in sheets] == approx([old, 0.75, 0.75])
    assert all(sheet.status == "pass" for sheet in sheets)


def test_hooks_by_edition():
    lengths = [printed(beam(code=code), "ell_dh,AB") for code in ("aci318-14", "aci318-19", "mabhas9-1399")]
    newer = 400 * 1.6 * 1.25 * (30 / 105 + 0.6) * 20**1.5 / sqrt(30)
    assert lengths == approx([0.24 * 400 * 20 / sqrt(30), newer / 23, newer * 0.043])


def test_a_design_passes_its_own_check():
    fed_back = 0
    for inputs, code, units, sheet in trials("deep_beam", 40):
        if sheet.status == "pass" and "As" not in inputs:
            names = ("d", "wn", "As", "layers", "Av", "sv", "Ah", "sh")
            chosen = {name: str(bars_of(sheet.values[name]) or "") or sheet.results[name] for name in names}
            again = run("deep_beam", inputs | chosen, code, units)
            assert (again.status, again.values["ratio"]) == ("pass", approx(sheet.values["ratio"]))
            fed_back += 1
    assert fed_back > 5


def test_where_a_beam_stops_being_deep():
    assert beam(span=6, a1=3).checks
    assert beam(span=6.2, a1=3).checks  # the load is 2h from the face
    assert beam(TWO, span=6.2, a1=1.7, a2=4.5).checks
    for changes, name in ((dict(span=6.02, a1=3.01), "span"), (TWO | dict(span=6.2, a1=1.7, a2=4.51), "a2")):
        with pytest.raises(InputError) as error:
            beam(changes)
        assert error.value.inputs == (name,)


@pytest.mark.parametrize(
    ("changes", "names"),
    [
        (dict(Pu2=100), ("a2", "lp2")),
        (dict(Pu1=-100), ("Pu1",)),
        (dict(a1=0.2), ("a1",)),
        (TWO | dict(a2=1.3), ("a2",)),
        (dict(bs=401, bp=401), ("bs", "bp")),
        (dict(overhang=199), ("overhang",)),
        (dict(d=None), ("d",)),
        (dict(lu=3.3), ("lu",)),
        (dict(Av=None), ("Av",)),
        (dict(As="3Φ32"), ("As",)),
    ],
)
def test_refusals(changes, names):
    with pytest.raises(InputError) as error:
        beam(changes)
    assert error.value.inputs == names


def test_a_deeper_node_makes_up_for_a_short_plate():
    """The plate needs 1200/(0.75 × 180 × 0.4) = 22.2 MPa: enough for the node, but over the 19.1 of a strut."""
    sheet = beam(DESIGN, lp1=180)
    wn, z = si(sheet, "wn"), si(sheet, "z")
    length = hypot(1600, z)
    ratio = (600e3 * length / z) / (STRUT * 400 * (90 * z + wn * 1600) / length)
    assert sheet.status == "pass"
    assert 0.93 < ratio <= 1
    assert check(sheet, "strut_strength").ratio == approx(ratio)
    assert beam(lp1=180, wn=None).status == "pass"
    assert "node_strength" in failed(beam(DESIGN, lp1=150))


@pytest.mark.parametrize(("span", "listed"), [(10, False), (10.1, True)])
def test_a_span_over_fifty_widths_needs_lateral_support(span, listed):
    sheet = beam(DESIGN, bw=200, h=5000, cover=30, span=span, a1=5, Pu1=300)
    assert ("lateral_support" in unchecked(sheet)) is listed
    assert sheet.verdict.needs == ["lu"] * listed
    braced = beam(DESIGN, bw=200, h=5000, cover=30, span=10.1, a1=5, Pu1=300, lu=span)
    assert check(braced, "lateral_support").ok is not listed


@pytest.mark.parametrize("name", ["Av", "Ah"])
def test_one_web_bar_cannot_serve_both_faces(name):
    with pytest.raises(InputError, match="Each side face"):
        beam({name: "1Φ20"})


@pytest.mark.parametrize(
    ("code", "bw", "Av", "fails"),
    [
        ("aci318-19", 726, "2Φ16", False),
        ("aci318-19", 727, "2Φ16", True),
        ("aci318-19", 727, "3Φ16", False),
        ("aci318-14", 727, "2Φ16", False),
    ],
)
def test_legs_across_a_wide_beam(code, bw, Av, fails):
    """Two covers of 55, a bar of 16 and 600 between the legs."""
    assert ("leg_spacing" in failed(beam(code=code, bw=bw, Av=Av))) is fails


def test_a_deeper_node_flattens_the_struts_until_the_hooks_are_anchored():
    """503.1 ≤ 270 − 110 + 200 + 100 × 1600/z asks for z ≤ 1118. With 20 less, the bars cannot take the thrust."""
    sheet = beam(wn=None, overhang=270)
    assert (sheet.complete, sheet.status, si(sheet, "wn")) == (True, "pass", 370)
    assert failed(beam(wn=360, overhang=270)) == {"tie_anchorage"} == failed(beam(wn=None, overhang=250))


def test_a_design_in_aci_318_14_adds_the_web_steel_that_an_upright_strut_needs():
    """300 kN on a plate of 60 needs βs = 300/459 = 0.65, which takes a ratio of 0.003 across the strut."""
    sheet = beam(TWO, DESIGN, lp2=60, code="aci318-14")
    assert (sheet.status, printed(sheet, "beta_s,DE")) == ("pass", 0.75)
    assert si(sheet, "Ah") / (400 * si(sheet, "sh")) >= 0.003


def test_a_design_takes_thinner_stirrups_or_more_legs_where_the_usual_ones_fail():
    thin = beam(DESIGN, bw=500, Ah="2Φ16", sh=235)  # skin bars: 399 − 2.5 × (55 + 10), but not (55 + 12)
    assert (thin.status, str(bars_of(thin.values["Av"]))) == ("pass", "2Φ10")
    wide = beam(DESIGN, bw=700, h=600, span=1.4, a1=0.7, Pu1=500)  # two legs would be 576 apart, which is over d
    assert (wide.status, bars_of(wide.values["Av"]).number) == ("pass", 3)


@pytest.mark.parametrize(
    ("code", "s_end", "ok"),
    [("aci318-19", 60, True), ("aci318-19", 61, False), ("mabhas9-1399", 60, False), ("mabhas9-1399", 59, True)],
)
def test_hooks_under_thin_cover_need_ties_at_three_diameters(code, s_end, ok):
    assert check(beam(cover=54, s_end=s_end, code=code), "end_ties").ok is ok
    assert beam(s_end=s_end, code=code).status == "pass"


def test_those_ties_are_designed_unless_the_cover_under_the_hooks_is_ample():
    sheet = beam(cover=40)
    assert (sheet.complete, si(sheet, "s_end")) == (True, 55)
    assert "s_end" not in beam(cover=40, As="4Φ32", layers=1).values  # (200 − 32)/2 lies under them


def test_the_weight_takes_the_factor_of_its_combination():
    weight = 25 * 0.4 * 1.4 * (3.2 + 2 * 0.6)
    assert si(beam(self_weight=True), "Vu") == approx(600 + 1.2 * weight / 2)
    assert si(beam(self_weight=True, weight_factor=1.4), "Vu") == approx(600 + 1.4 * weight / 2)


def test_the_sieve_of_a_design_agrees_with_the_checks():
    """It must let through every top node that passes, or a design would give up too soon."""
    rng, verdicts = random.Random(1), []
    for inputs, code, units, _ in trials("deep_beam"):
        sizes = dict(d=inputs["h"] * rng.uniform(0.78, 0.93), wn=inputs["h"] * rng.uniform(0.03, 0.4), As=3000)
        sheet = run("deep_beam", inputs | DESIGN | sizes, code, units)
        if sheet and "web" in sheet.sketch:
            given, scrap = sheet.reading, Calc(sheet.edition, sheet.form)
            sieve = Sieve(scrap, given, sheet.sketch["demand"], materials(scrap, given.fc, given.fy, given.lamb))
            let_through = sieve.plates_hold() and any(sieve.nodes(given.d, [given.wn], sheet.sketch["web"]))
            assert let_through == failed(sheet).isdisjoint({"strut_strength", "node_strength", "strut_tie_angle"})
            verdicts.append(let_through)
    assert min(verdicts.count(True), verdicts.count(False)) > 20


def test_crowded_bars_are_advised_into_layers():
    assert "Use more layers." in plain(check(beam(layers=None), "clear_spacing").reason)
