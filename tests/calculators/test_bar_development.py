"""Expected values are model-computed: the code's arithmetic, written out here. Published ones are in tests/cases."""

from math import pi, sqrt

import pint
import pytest
from pytest import approx

from calclib import InputError, bar_development, calculators
from tests.support.corpus import run, trials
from tests.support.results import check, failed, si

ACI14, ACI19, M9 = "aci318-14", "aci318-19", "mabhas9-1399"
BARE = dict(db=25, fc=25, fy=400)
BAR = BARE | dict(top_bar=False, cover=37.5, spacing=200, member="slab")  # cb = 50 mm, so the confinement term is 2
LD = 400 * 25 / (1.1 * 5 * 2)
LDC = 0.24 * 400 * 25 / 5
LAP = BAR | dict(detail="lap")
COLUMN = BARE | dict(detail="lap", member="column", stress="compression")
LSC = 0.071 * 400 * 25
HEAD = BARE | dict(detail="headed", cover=50, spacing=125, Abrg=2000)
LDT = 400 * (25 / 105 + 0.6) * 125 / (31 * 5)  # with every other factor 1


def result(name, base=BAR, **inputs):
    return si(bar_development(**base | inputs), name)


def failures(base=BAR, **inputs):
    return failed(bar_development(**base | inputs))


@pytest.mark.parametrize(
    ("code", "units", "inputs", "expected"),
    [
        (ACI19, "si", BARE | dict(cb=50), (1.3 * LD, LDC, LSC)),
        (ACI14, "si", BARE | dict(cb=50), (1.3 * LD, LDC, LSC)),
        (M9, "si", BARE | dict(cb=50), (1.3 * 0.9 * 400 * 25 / (5 * 2), LDC, LSC)),
        (ACI19, "mks", dict(db=2.5, fc=225, fy=4000, cb=5), (1.3 * 10_000 / (3.5 * 15 * 2), 50, 73)),
        (ACI19, "us", dict(db="#8", fc=3600, fy=60_000, cb=2), (1.3 * 0.075 * 1000 / 2, 20, 30)),
    ],
)
def test_each_edition_and_form(code, units, inputs, expected):
    straight, lap = (bar_development(**inputs, detail=each, code=code, units=units) for each in ("straight", "lap"))
    assert (straight.values["ld"], straight.values["ldc"], lap.values["lsc"]) == approx(expected)
    assert lap.values["lst"] == approx(1.3 * expected[0])


@pytest.mark.parametrize("code", [ACI14, ACI19])
@pytest.mark.parametrize(("db", "diameters"), [("#6", 24), ("#8", 30)])
def test_closed_form_the_simplified_lengths_are_the_general_one_at_confinement_1_and_1_5(code, db, diameters):
    """At 10 000 psi and 60 ksi, 3/40 × 600 / 1.5 is 30 diameters, and 0.8 of that for small bars."""
    size = {"#6": 0.75, "#8": 1}[db]
    bar = dict(db=db, fc=10_000, fy=60_000, top_bar=False, code=code, units="us")
    good = bar_development(**bar, method="simplified", cover=size, spacing=3 * size)
    assert good.values["ld"] == approx(diameters * size)
    assert bar_development(**bar, cb=1.5 * size).values["ld"] == approx(diameters * size)
    assert bar_development(**bar).values["ld"] == approx(1.5 * diameters * size)
    assert bar_development(**bar, cb=size).values["ld"] == approx(1.5 * diameters * size)


def test_what_is_not_given_counts_against_the_bar_and_no_pass_is_claimed():
    sheet = bar_development(**BARE, epoxy=True)
    assert si(sheet, "ld") == approx(1.7 * 2 * LD)
    assert str(sheet.verdict) == "COMPUTED: give l_available to have it checked"
    assert "ratio" not in sheet.values
    placed = bar_development(**BAR)
    assert check(placed, "tension_length").ok is None
    assert (placed.verdict.word, [each.ok for each in placed.checks].count(None)) == ("computed", 2)


@pytest.mark.parametrize(
    ("base", "name", "rule"),
    [
        (BAR, "ld", "tension_length"),
        (BAR | dict(stress="compression"), "ldc", "compression_length"),
        (LAP, "lst", "tension_lap"),
        (COLUMN, "lsc", "compression_lap"),
        (HEAD, "ldt", "headed_length"),
    ],
)
def test_the_length_found_just_passes(base, name, rule):
    length = result(name, base)
    assert not failures(base, l_available=length)
    assert failures(base, l_available=length - 1) == {rule}
    assert result("ratio", base, l_available=2 * length) == approx(0.5)


def test_the_longer_of_tension_and_compression_governs():
    light = dict(db=12, fc=64, cover=75, detail="lap", l_available=320)
    assert result("l_req", **light) == approx(0.071 * 400 * 12)
    assert failures(**light) == {"compression_lap"}


def test_confinement():
    assert result("cb", spacing=90) == 45
    assert result("cb", spacing=None, n_bars=1, cover=45) == 57.5
    assert result("Ktr", Atr="2Φ10", s=200, n_bars=4) == approx(40 * 50 * pi / 800)
    assert result("confinement", Atr=100, s=200, n_bars=2) == approx(2.4)
    assert result("ld", cover=75) == approx(LD * 2 / 2.5)


def test_casting_coating_lightweight_and_the_cap_on_the_root():
    assert result("ld", top_bar=True) == approx(1.3 * LD)
    assert result("ld", top_bar=True, member="column") == approx(LD)
    assert result("ld", top_bar=True, epoxy=True) == approx(1.7 * LD)
    assert [result("psi_e", epoxy=True, cover=c, spacing=s) for c, s in ((75, 175), (74, 175), (75, 174))] == [
        1.2,
        1.5,
        1.5,
    ]
    assert (result("ld", lamb=0.99), result("ldc", lamb=0.99)) == approx((LD / 0.75, LDC / 0.75))
    assert result("ld", fc=90) == approx(LD * 5 / 8.3)


@pytest.mark.parametrize(
    ("code", "db", "psi_s"), [(ACI19, "#6", 0.8), (ACI19, 19.5, 1), (M9, 19.5, 0.8), (M9, 20, 1), (ACI14, 18, 0.8)]
)
def test_size_factor(code, db, psi_s):
    assert result("psi_s", db=db, code=code) == psi_s


def test_grade_factor():
    grades = (420, "60 ksi", 421, 550, "80 ksi", 560)
    assert [result("psi_g", fy=fy) for fy in grades] == [1, 1, 1.15, 1.15, 1.15, 1.3]
    assert result("ld", fy="S500", code=M9) == approx(0.99 * 1.15 * 1.25 * LD)
    assert result("ld", fy=500, code=ACI14) == approx(1.25 * LD)


@pytest.mark.parametrize(
    ("inputs", "divisor"),
    [
        (dict(cover=25, spacing=75), 1.7),
        (dict(cover=24, spacing=75), 1.1),
        (dict(spacing=74), 1.1),
        (dict(spacing=50, min_stirrups=True), 1.7),
        (dict(spacing=49, min_stirrups=True), 1.1),
        (dict(db=16), 2.1),
        (dict(db=16, cover=15), 1.4),
    ],
)
def test_simplified(inputs, divisor):
    assert result("ld", method="simplified", **inputs) == approx(400 * inputs.get("db", 25) / (divisor * 5))


def test_floors_and_a_lap_is_not_a_multiple_of_the_floor():
    assert (result("ld", db=10), result("ldc", db=10)) == (300, 200)
    assert (result("lst", LAP, db=8), result("lsc", LAP, db=10)) == (300, 300)
    assert result("lst", LAP, db=12) == approx(1.3 * 400 * 0.8 * 12 / (1.1 * 5 * 2.5))
    assert result("lsc", COLUMN, db=12, spiral=True) == 300


def test_compression():
    assert result("ldc", fc=36) == approx(0.043 * 400 * 25)
    ties = (dict(spiral=True), dict(tie="#4", s=100), dict(tie=12, s=100), dict(tie=14, s=101))
    assert [result("ldc", **each) / LDC for each in ties] == approx([0.75, 0.75, 1, 1])


def test_excess_steel_only_where_allowed_and_never_below_the_floor():
    steel = dict(As_req=600, As=1000)
    assert [result(name, **steel, location="other") for name in ("ld", "ldc")] == approx([0.6 * LD, 0.6 * LDC])
    for location in (None, "support", "yield", "continuous", "seismic"):
        assert result("ld", **steel, location=location) == approx(LD)
    assert result("ld", As_req=100, As=1000, location="other") == 300
    assert result("lst", LAP, **steel, location="other") == approx(1.3 * LD)
    assert failures(As_req=1001, As=1000, location="other") == {"enough_steel"}
    assert check(bar_development(**BAR, location="seismic"), "seismic_anchorage").ok is None


@pytest.mark.parametrize(("bundle", "factor", "depth"), [(2, 1, 0.5), (3, 1.2, 0.5 + sqrt(3) / 6), (4, 1.33, 1)])
def test_bundles(bundle, factor, depth):
    ld = factor * LD * 2 / ((37.5 + depth * 25) / (sqrt(bundle) * 25))
    assert result("ld", bundle=bundle) == approx(ld, rel=1e-3)
    assert result("ldc", bundle=bundle) == approx(factor * LDC)
    assert result("lst", LAP, bundle=bundle) == approx(1.3 * ld, rel=1e-3)
    assert result("lsc", LAP, bundle=bundle) == approx(factor * LSC)


def test_class_a_needs_every_condition():
    class_a = LAP | dict(As_req=500, As=1000, spliced=50)
    assert result("lst", class_a) == approx(LD)
    assert result("lst", class_a, member="column", staggered=True) == approx(LD)
    for change in (dict(As_req=501), dict(spliced=51), dict(member="column"), dict(location="continuous")):
        assert result("lst", class_a, **change) == approx(1.3 * LD)


def test_laps_side_by_side_narrow_the_gap():
    assert result("cb", LAP, spacing=100) == 37.5
    assert result("cb", LAP, spacing=100, side_by_side=False) == 50
    assert failures(LAP, spacing=70) == {"clear_spacing"}
    assert bar_development(**LAP | dict(spacing=45)).stopped


def test_compression_laps():
    assert result("lsc", COLUMN, fy=420) == approx(0.071 * 420 * 25)
    assert result("lsc", COLUMN, fy=421) == approx((0.13 * 421 - 24) * 25)
    assert result("lsc", LAP, fy=550) == approx((0.13 * 550 - 24) * 25)
    assert result("lsc", LAP, fy=690, stress="compression") == approx(1.3 * 1.3 * LD * 690 / 400)
    assert [result("lsc", COLUMN, fc=fc) for fc in (21, 20)] == approx([LSC, 4 / 3 * LSC])
    assert result("lsc", COLUMN, fc=20, code=M9) == approx(LSC)


def test_a_compression_lap_needs_enough_steel():
    example = dict(calculators.find("bar_development").example)
    lap = dict(detail="lap", stress="compression", spacing=120, As_req=2000)
    assert failures(example, **lap, As=1999) == {"enough_steel"}
    assert failures(example, **lap, As=2000) == set()


def test_column_laps_need_ties_both_ways():
    tied = COLUMN | dict(tie=10, s=200, hc=520, bc=520)  # two legs are 157 mm², and 0.0015 × 520 × 200 is 156
    assert result("lsc", tied) == approx(0.83 * LSC)
    assert result("lsc", tied, hc=530, legs_h=3) == approx(0.83 * LSC)
    for change in (dict(hc=530), dict(bc=530, legs_h=3), dict(bc=None), dict(member="beam")):
        assert result("lsc", tied, **change) == approx(LSC)
    assert result("lsc", COLUMN, spiral=True) == approx(0.75 * LSC)
    assert result("lsc", COLUMN, spiral=True, member="beam") == approx(LSC)


def test_headed_lengths():
    assert result("ldt", HEAD) == approx(1.6 * 1.25 * LDT)
    assert result("ldt", HEAD, code=M9) == approx(1.6 * 1.25 * LDT * 31 * 0.032)
    assert result("ldt", HEAD, epoxy=True) == approx(1.2 * 1.6 * 1.25 * LDT)
    assert result("ldt", HEAD, code=ACI14) == approx(0.19 * 400 * 25 / 5)
    assert result("ldt", HEAD, code=ACI14, fc=60) == approx(0.19 * 400 * 25 / sqrt(40))
    assert result("ldt", HEAD, fc=64, spacing=200, side_cover=150) == approx(400 * 125 / (31 * 8))
    assert [result("ldt", HEAD, db=db, fy=280, fc=64, cover=200, spacing=300) for db in (12, 25)] == [150, 200]


def test_headed_factors():
    assert [result("psi_p", HEAD, spacing=150, code=code) for code in (ACI19, M9)] == [1, 1.6]
    joint = HEAD | dict(n_bars=4, in_core=True)  # 0.3 of four bars is 589 mm²
    assert [result("psi_p", joint, Att=Att) for Att in (590, 588)] == [1, 1.6]
    assert result("psi_p", joint, Att=590, in_core=False) == 1.6
    assert [result("psi_o", joint, side_cover=cover) for cover in (65, 64)] == [1, 1.25]
    assert [result("psi_o", HEAD, side_cover=cover) for cover in (150, 149)] == [1, 1.25]


@pytest.mark.parametrize(
    ("base", "allowed", "barred", "rule"),
    [
        (HEAD, dict(Abrg=1964), dict(Abrg=1963), "head_area"),
        (HEAD, dict(cover=50), dict(cover=49), "headed_bar_cover"),
        (HEAD, dict(spacing=75), dict(spacing=74), "headed_bar_spacing"),
        (HEAD | dict(code=ACI14), dict(spacing=125), dict(spacing=124), "headed_bar_spacing"),
        (HEAD | dict(fy=500), dict(code=ACI19), dict(code=ACI14), "headed_bar_grade"),
        (HEAD, dict(lamb=1), dict(lamb=0.85), "headed_bar_concrete"),
        (BARE | dict(detail="headed", db=36), dict(code=ACI19), dict(code=M9), "headed_bar_size"),
        (LAP, dict(db=36), dict(db=40), "lapped_bar_size"),
        (LAP | dict(code=M9), dict(db=34), dict(db=36), "lapped_bar_size"),
        (BAR | dict(db=40, bundle=2), dict(member="column"), dict(member="beam"), "bundled_bar_size"),
        (BAR | dict(spacing=60), dict(member="beam"), dict(member="column"), "clear_spacing"),
        (BAR | dict(fy=550), dict(spacing=150), dict(spacing=149), "strong_bar_confinement"),
        (BAR | dict(fy=550, member="beam"), dict(code=ACI14), dict(code=ACI19), "strong_bar_confinement"),
        (COLUMN | dict(fy=550, s=160, n_bars=2), dict(Atr=100), dict(Atr=99), "strong_bar_confinement"),
        (BAR | dict(fy=690), dict(code=ACI19), dict(code=ACI14), "steel_grade"),
        (BAR, dict(fc=17), dict(fc=16), "concrete_strength"),
        (BAR, dict(fy="S340"), dict(fy="S240"), "deformed_bars"),
    ],
)
def test_limits(base, allowed, barred, rule):
    assert not failures(base, **allowed)
    assert failures(base, **barred) == {rule}


def test_no_length_is_given_for_a_detail_that_is_barred():
    assert "l_req" not in bar_development(**LAP | dict(db=40)).values
    assert "l_req" not in bar_development(**HEAD | dict(cover=30)).values


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (BAR | dict(bundle=5), "bundle"),
        (BAR | dict(bundle=2, n_bars=3), "n_bars"),
        (HEAD | dict(bundle=2), "bundle"),
        (HEAD | dict(stress="compression"), "stress"),
        (HEAD | dict(side_cover=45), "cover"),
        (BAR | dict(spacing=20), "spacing"),
        (BAR | dict(cb=60), "cb"),
        (BARE | dict(cb=12), "cb"),
        (BAR | dict(Atr=157, n_bars=3), "s"),
        (BAR | dict(Atr=157, s=150), "n_bars"),
        (BAR | dict(As_req=500), "As"),
    ],
)
def test_refusals(inputs, name):
    with pytest.raises(InputError) as error:
        bar_development(**inputs)
    assert error.value.inputs == (name,)


def test_epoxy_never_shortens_a_length():
    compared = 0
    for inputs, code, units, sheet in trials("bar_development", 80):
        if "l_req" in sheet.values:
            assert (
                run("bar_development", inputs | dict(epoxy=True), code, units).values["l_req"] >= sheet.values["l_req"]
            )
            compared += 1
    assert compared > 40


@pytest.mark.parametrize("code", [ACI14, ACI19, M9])
def test_a_thin_side_cover_fails_a_head_without_the_least_cover(code):
    head = HEAD | dict(cover=None, code=code)
    assert failures(head, side_cover=49) == {"headed_bar_cover"}  # 2 × 25 mm
    assert check(bar_development(**head, side_cover=50), "headed_bar_cover").ok is None
    with pytest.raises(InputError, match="least cover"):
        bar_development(**HEAD, side_cover=49, code=code)


@pytest.mark.parametrize(("code", "thin", "enough"), [(ACI14, 12, "#4"), (ACI19, 12, 14), (M9, 10, 12)])
def test_bundles_in_a_column_need_thick_ties(code, thin, enough):
    column = COLUMN | dict(bundle=2, code=code)
    assert failures(column, tie=thin) == {"tie_size"}
    assert not failures(column, tie=enough)
    assert check(bar_development(**column), "tie_size").ok is None


@pytest.mark.parametrize(
    ("spliced", "factor"),
    [("100%", 1.3), ("51 %", 1.3), ("50%", 1), ("۵۰٪", 1), (50, 1), (pint.Quantity(100, "percent"), 1.3)],
)
def test_a_percent_sign_does_not_change_the_share_that_is_lapped(spliced, factor):
    assert result("lst", LAP, As_req=400, As=1000, spliced=spliced) == approx(factor * LD)


@pytest.mark.parametrize("spliced", [1, 0.5])
def test_a_fraction_is_not_taken_for_a_percentage(spliced):
    with pytest.raises(InputError, match="spliced"):
        bar_development(**LAP, spliced=spliced)


@pytest.mark.parametrize(
    ("ties", "aci", "m9"),
    [
        (dict(tie=14, s=100), 0.75, 1),
        (dict(tie=14, s=99), 0.75, 0.75),
        (dict(tie=12, s=99), 1, 1),
        (dict(tie=12.5, s=99), 1, 0.75),
        (dict(tie=10, s=99, hoops=True), 0.75, 0.75),
        (dict(s=100, hoops=True), 0.75, 1),
        (dict(hoops=True), 1, 1),
    ],
)
def test_ties_and_hoops_round_a_bar_in_compression(ties, aci, m9):
    assert [result("ldc", **ties, code=code) / LDC for code in (ACI19, M9)] == approx([aci, m9])


@pytest.mark.parametrize("name", ["Abrg", "cover", "spacing"])
def test_a_head_does_not_pass_until_its_conditions_are_known(name):
    assert bar_development(**HEAD, l_available=900).complete
    verdict = bar_development(**HEAD | {name: None}, l_available=900).verdict
    assert (verdict.word, verdict.needs) == ("incomplete", [name])


@pytest.mark.parametrize(
    ("inputs", "name", "cited"),
    [
        (LAP | dict(db=36), "lapped_bar_size", "Mabhas 9, 9-21-4-1-2"),
        (BARE | dict(db=36, bundle=2), "bundled_bar_size", "Mabhas 9, 9-21-5-3"),
        (BARE | dict(fy=600), "steel_grade", "Mabhas 9, Table 9-4-4"),
    ],
)
def test_a_limit_that_only_mabhas_9_has_does_not_cite_aci(inputs, name, cited):
    assert name not in failures(inputs)
    found = check(bar_development(**inputs, code=M9), name)
    assert (found.ok, found.reference.text) == (False, cited)


def test_a_failure_names_the_blanks_that_count_against_the_bar():
    lap = dict(detail="lap", db=20, fc=25, fy=400, l_available=1000, top_bar=False)
    assert "at its worst: spacing." in str(bar_development(**lap, cover=50))
    assert bar_development(**lap, cover=50, spacing=150).complete
