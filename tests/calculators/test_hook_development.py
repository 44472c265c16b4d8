"""Expected values are model-computed: the code's arithmetic, written out here."""

import re
from math import pi, sqrt

import pytest
from pytest import approx

from calclib import InputError, hook_development
from calclib.core.entries import Table
from tests.support.corpus import run, trials, with_units
from tests.support.results import check, failed, si

ACI14, ACI19, M9 = "aci318-14", "aci318-19", "mabhas9-1399"
BAR = dict(db=25, fc=25, fy=400)
JOINT = BAR | dict(n_bars=3, hc=500, bc=500, column_bar=25, bw=400, stirrup=10, hoop=10, hoop_spacing=150)
PLAIN = 400 * (25 / 105 + 0.6) * 125 / (23 * 5)  # ldh of BAR in ACI 318-19, with every other factor 1


def result(name, base=BAR, **inputs):
    return si(hook_development(**base | inputs), name)


@pytest.mark.parametrize(
    ("code", "units", "inputs", "ldh"),
    [
        (ACI19, "si", BAR, PLAIN * 1.6 * 1.25),
        (M9, "si", BAR, PLAIN * 1.6 * 1.25 * 23 * 0.043),
        (ACI14, "si", BAR, 0.24 * 400 * 25 / 5),
        (ACI19, "mks", dict(db=2.5, fc=250, fy=4000), 4000 * 2 * (250 / 1050 + 0.6) * 2.5**1.5 / (23 * sqrt(250))),
        (ACI14, "mks", dict(db=2.5, fc=250, fy=4000), 0.075 * 4000 * 2.5 / sqrt(250)),
        (ACI19, "us", dict(db="#8", fc=4000, fy=60000), 60000 * 2 * (4 / 15 + 0.6) / (55 * sqrt(4000))),
        (ACI14, "us", dict(db="#8", fc=4000, fy=60000), 60000 / (50 * sqrt(4000))),
    ],
)
def test_what_is_not_given_counts_against_the_hook(code, units, inputs, ldh):
    sheet = hook_development(**inputs, code=code, units=units)
    assert sheet.values["ldh"] == approx(ldh)
    assert check(sheet, "hook_length").ok is None


@pytest.mark.parametrize("code", [ACI14, ACI19, M9])
def test_epoxy_lightweight_and_the_cap_on_the_root(code):
    plain = result("ldh", code=code)
    assert result("ldh", code=code, epoxy=True) == approx(1.2 * plain)
    assert result("ldh", code=code, lamb=0.99) == approx(plain / 0.75)
    assert result("ldh", code=code, fc=70) == approx(result("ldh", code=code, fc=64) * 8 / 8.3)


def test_the_floors():
    strong = dict(fc=60, fy=240, spacing=400, side_cover=400)
    assert (result("ldh", **strong, db=12), result("ldh", **strong, db=25)) == (150, 200)


@pytest.mark.parametrize(
    ("name", "inputs", "aci19", "m9"),
    [
        ("psi_r", dict(spacing=149), 1.6, 1.6),
        ("psi_r", dict(spacing=150), 1, 1.6),
        ("psi_r", dict(spacing=151), 1, 1),
        ("psi_r", dict(n_bars=1), 1, 1),
        ("psi_r", dict(n_bars=3, Ath=0.4 * 3 * pi * 625 / 4), 1, 1),
        ("psi_r", dict(n_bars=3, Ath=588), 1.6, 1.6),
        ("psi_r", dict(Ath=5000), 1.6, 1.6),
        ("psi_r", dict(n_bars=3, Ath=600, hoop_spacing=200), 1, 1.6),  # 9-21-3-3-3: less than 8 diameters
        ("psi_r", dict(n_bars=3, Ath=600, hoop_spacing=199), 1, 1),
        ("psi_r", dict(n_bars=3, Ath=600, hoop_spacing=201), 1.6, 1.6),
        ("psi_r", dict(n_bars=2, hoop=20, hoop_spacing=187), 1, 1),
        ("psi_r", dict(n_bars=2, hoop=20, hoop_spacing=188), 1.6, 1.6),  # one hoop is not enough, however large
        ("psi_r", dict(db=34, spacing=400), 1, 1),
        ("psi_r", dict(db=36, spacing=400), 1, 1.6),
        ("psi_r", dict(db=40, spacing=400), 1.6, 1.6),
        ("psi_o", dict(in_core=True, side_cover=64), 1.25, 1.25),
        ("psi_o", dict(in_core=True, side_cover=65), 1, 1.25),
        ("psi_o", dict(in_core=True, side_cover=66), 1, 1),
        ("psi_o", dict(in_core=True, side_cover=62, db=10), 1, 1),
        ("psi_o", dict(side_cover=149), 1.25, 1.25),
        ("psi_o", dict(side_cover=150), 1, 1.25),
        ("psi_o", dict(side_cover=151), 1, 1),
        ("psi_o", dict(db=36, side_cover=400), 1, 1.25),
        ("psi_c", dict(fc=41), 41 / 105 + 0.6, 41 / 105 + 0.6),
        ("psi_c", dict(fc=43), 1, 1),
    ],
)
def test_factors_on_both_sides_of_their_limits(name, inputs, aci19, m9):
    assert [result(name, **inputs, code=code) for code in (ACI19, M9)] == approx([aci19, m9])


@pytest.mark.parametrize(
    ("name", "inputs", "factor"),
    [
        ("psi_c", dict(side_cover=65, tail_cover=50), 0.7),
        ("psi_c", dict(side_cover=64, tail_cover=50), 1),
        ("psi_c", dict(side_cover=65, tail_cover=49), 1),
        ("psi_c", dict(side_cover=65), 1),
        ("psi_c", dict(side_cover=65, hook=180), 0.7),
        ("psi_c", dict(side_cover=65, tail_cover=50, db=40), 1),
        ("psi_r", dict(hoop_spacing=75, first_hoop=50), 0.8),
        ("psi_r", dict(hoop_spacing=76, first_hoop=50), 1),
        ("psi_r", dict(hoop_spacing=75, first_hoop=51), 1),
        ("psi_r", dict(hoop_spacing=75), 1),
        ("psi_r", dict(hoop_spacing=75, first_hoop=50, hook=180), 1),
        ("psi_r", dict(hoop_spacing=75, first_hoop=50, hook=180, hoop_direction="perpendicular"), 0.8),
        ("psi_r", dict(hoop_spacing=75, first_hoop=50, hoop_direction="perpendicular", discontinuous_end=True), 1),
    ],
)
def test_factors_of_the_2014_edition(name, inputs, factor):
    assert result(name, **inputs, code=ACI14) == factor
    assert result("ldh", **inputs, code=ACI14) == approx(0.24 * 400 / 5 * inputs.get("db", 25) * factor)


def test_hoops_across_the_bars_are_counted_along_the_shortened_length():
    across = dict(n_bars=3, side_cover=200, hoop=10, hoop_direction="perpendicular")
    assert 4 * 91 < PLAIN < 4 * 92
    assert result("Ath", **across, hoop_spacing=91) == approx(8 * pi * 25)
    assert result("ldh", **across, hoop_spacing=91) == approx(PLAIN)
    assert result("ldh", **across, hoop_spacing=92) == approx(1.6 * PLAIN)


def test_a_joint_gives_the_inputs_of_the_published_unconfined_case():
    sheet = hook_development(**JOINT, special_frame=True, code=M9)
    found = [si(sheet, name) for name in ("spacing", "side_cover", "Ath", "ldh", "l_available")]
    assert found == approx([137.5, 100, 314.16, 576.6, 500 - 40 - 40 - 10], rel=1e-4)
    assert result("l_available", JOINT) == 450
    assert result("l_available", JOINT, tail_cover=80) == 420


@pytest.mark.parametrize(
    ("inputs", "side_cover", "spacing", "psi_o"),
    [
        (dict(bw=450), 75, 162.5, 1),
        (dict(bw=452), 74, 163.5, 1.25),
        (dict(bw=500, cranked=True), 75, 162.5, 1),
        (dict(cranked=True), 100, 137.5, 1),
        (dict(offset=50), 50, 137.5, 1.25),
        (dict(offset=50, cranked=True), 75, 125, 1),
    ],
)
def test_where_the_bars_lie(inputs, side_cover, spacing, psi_o):
    sheet = hook_development(**JOINT | inputs, special_frame=True)
    assert [si(sheet, name) for name in ("side_cover", "spacing", "psi_o")] == [side_cover, spacing, psi_o]
    assert check(sheet, "hook_in_core").ok is (psi_o == 1)


@pytest.mark.parametrize(
    ("inputs", "seismic"),
    [
        (dict(db=16), 400 * 16 / 27),
        (dict(db=16, epoxy=True), 1.2 * 400 * 16 / 27),
        (dict(db=16, lamb=0.85), 400 * 16 / 27 / 0.75),
        (dict(db=10), 150),
        (dict(db=20, fy=240, fc=49), 160),
        (dict(db=10, fy=300, lamb=0.75), 190),
        (dict(db=20, fy=220, fc=35, lamb=0.75), 200),
    ],
)
def test_the_seismic_length_governs_where_it_is_longer(inputs, seismic):
    sheet = hook_development(**BAR | inputs, spacing=200, side_cover=100, in_core=True, special_frame=True)
    assert (si(sheet, "ldh_seismic"), si(sheet, "ldh")) == approx((seismic, seismic))


@pytest.mark.parametrize(
    ("inputs", "failures"),
    [
        (dict(fc=21), set()),
        (dict(fc=20), {"special_concrete"}),
        (dict(fc=24, code=M9), {"special_concrete"}),
        (dict(fc=71, code=M9), {"concrete_strength"}),
        (dict(fc=36, lamb=0.75), {"special_lightweight"}),
        (dict(fy="Grade 80"), set()),
        (dict(fy=600), {"steel_grade"}),
        (dict(fy=500, code=ACI14), {"steel_grade"}),
        (dict(in_core=False), {"hook_in_core"}),
    ],
)
def test_limits_of_a_special_frame(inputs, failures):
    assert failed(hook_development(**BAR | dict(in_core=True, special_frame=True) | inputs)) == failures


@pytest.mark.parametrize(
    ("inputs", "failures"),
    [
        ({}, {"end_ties"}),
        (dict(side_cover=65), set()),
        (dict(top_cover=65), set()),
        (dict(hoop_spacing=75, first_hoop=50), set()),
        (dict(hoop_spacing=76, first_hoop=50), {"end_ties"}),
        (dict(hoop_spacing=75, first_hoop=51), {"first_tie"}),
        (dict(hoop_spacing=75, first_hoop=50, hoop_direction="parallel"), {"end_ties"}),
    ],
)
def test_ties_at_a_thin_discontinuous_end(inputs, failures):
    end = dict(discontinuous_end=True, side_cover=64, top_cover=64, hoop_direction="perpendicular")
    assert failed(hook_development(**BAR | end | inputs)) == failures


@pytest.mark.parametrize(
    ("db", "hook", "bend", "tail"),
    [(12, 180, 72, 65), (25, 180, 150, 100), (25, 90, 150, 300), (28, 90, 224, 336), (40, 90, 400, 480)],
)
def test_the_shape(db, hook, bend, tail):
    assert (result("bend_diameter", db=db, hook=hook), result("tail", db=db, hook=hook)) == (bend, tail)


def test_the_length_and_the_clear_spacing_at_their_limits():
    assert failed(hook_development(**BAR, l_available=2 * PLAIN + 0.1, spacing=50.4)) == set()
    assert failed(hook_development(**BAR, l_available=2 * PLAIN - 0.1, spacing=50.3)) == {
        "hook_length",
        "clear_spacing",
    }


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (JOINT | dict(spacing=100), "spacing"),
        (JOINT | dict(Ath=300), "Ath"),
        (JOINT | dict(hoop=None), "hoop"),
        (JOINT | dict(n_bars=1), "n_bars"),
        (JOINT | dict(bw=600), "bw"),
        (JOINT | dict(offset=100), "offset"),
        (JOINT | dict(hc=150), "hc"),
        (JOINT | dict(tail_cover=45), "tail_cover"),
        (BAR | dict(spacing=20), "spacing"),
        (BAR | dict(db=40, special_frame=True), "db"),
        (BAR | dict(db=36, special_frame=True, code=M9), "db"),
    ],
)
def test_refusals(inputs, name):
    with pytest.raises(InputError) as error:
        hook_development(**inputs)
    assert error.value.inputs == (name,)


def rows(sheet):
    return [row for entry in sheet.entries if isinstance(entry, Table) for row in entry.rows]


def test_the_remedies_of_the_published_joint():
    short, seismic = 0.043 * 400 * (25 / 105 + 0.6) / 5, 400 * 25 / 27
    sheet = hook_development(**JOINT, special_frame=True, code=M9)
    assert [(str(change), *rest) for change, *rest in rows(sheet)] == [
        ("Closer hoops: at 75 mm", approx(seismic), 410, "Yes"),
        ("Larger hoops: Φ14", approx(seismic), 406, "Yes"),
        ("Two overlapping hoops at each level", approx(seismic), 410, "Yes"),
        ("Fewer bars, spread wider: 2Φ32 at 268 mm", approx(short * 32**1.5), 410, "No: still too long"),
        ("Smaller bars: 6Φ18 at 56.4 mm", approx(1.6 * short * 18**1.5), 410, "Yes"),
        ("A deeper column: hc = 700 mm", approx(1.6 * short * 125), 610, "Yes"),
    ]


def test_smaller_bars_that_are_short_enough_must_also_fit_the_width():
    sheet = hook_development(**BAR, n_bars=4, spacing=52, side_cover=200, l_available=560)
    assert 1.6 * PLAIN * (22 / 25) ** 1.5 < 560  # but 6Φ22 in 181 mm leave 9.8 mm between them
    assert [str(row[0]).split(":")[0] for row in rows(sheet)] == ["Hoops", "A deeper support"]


AMOUNT, SIZE = r"[\d.]+ (?:mm|cm|in)²?", r"[Φ#]\d+"
AS_TYPED = {
    rf"(?:hoops:|bars:|Hoops: {SIZE}) at ({AMOUNT})": ("hoop_spacing",),
    rf"[Hh]oops: ({SIZE})": ("hoop",),
    rf"the first at ({AMOUNT})": ("first_hoop",),
    rf"Ath = ({AMOUNT})": ("Ath",),
    rf"hc = ({AMOUNT})": ("hc",),
    rf"ℓavail = ({AMOUNT})": ("l_available",),
    rf": (\d+)({SIZE}) at ({AMOUNT})": ("n_bars", "db", "spacing"),
}
AS_CHOSEN = {
    "overlapping": dict(hoops_per_level=2),
    "cranked": dict(cranked=True),
    "across the bars": dict(hoop_direction="perpendicular"),
}


def as_a_reader_types(wording, inputs):
    typed = {}
    for pattern, names in AS_TYPED.items():
        if found := re.search(pattern, wording):
            typed |= dict(zip(names, found.groups(), strict=True))
    for word, setting in AS_CHOSEN.items():
        typed |= setting if word in wording else {}
    typed |= {"Ahs": None} if "db" in typed else {}
    return inputs | typed | ({"spacing": None} if "hc" in inputs else {})


def test_every_remedy_typed_in_from_its_printed_words_does_what_the_table_says():
    worked = set()
    for inputs, code, units, sheet in trials("hook_development"):
        assert bool(rows(sheet)) is ("hook_length" in failed(sheet))
        for change, ldh, available, outcome in rows(sheet):
            typed = as_a_reader_types(str(change), with_units("hook_development", inputs))
            again = hook_development(**typed, code=code, units=units)
            assert (again.values["ldh"], again.values["l_available"]) == approx((ldh, available)), str(change)
            assert ldh <= sheet.values["ldh"] * (1 + 1e-9)
            assert ldh / available < sheet.values["ratio"]
            assert failed(again) <= failed(sheet)
            assert (again.status == "pass") is (outcome == "Yes")
            assert again.values.get("Ahs", 0) >= sheet.values.get("Ahs", 0) * (1 - 1e-9)
            if outcome == "Yes":
                worked.add(str(change).split(":")[0])
    assert worked >= {"Smaller bars", "A deeper column", "A deeper support"}
    assert len(worked) >= 7


def test_no_worse_condition_shortens_the_hook():
    compared = 0
    for inputs, code, units, sheet in trials("hook_development", 150):
        if inputs.get("hoop_direction") == "perpendicular":  # a longer hook meets more such hoops
            continue
        special = [dict(special_frame=True)] if code == M9 else []  # ACI's seismic length stands alone
        for worse in (dict(epoxy=True), dict(lamb=0.75), dict(fy=inputs["fy"] + 50), *special):
            if other := run("hook_development", inputs | worse, code, units):
                assert other.values["ldh"] >= sheet.values["ldh"]
                compared += 1
    assert compared > 250


@pytest.mark.parametrize(("tail_cover", "ok"), [(100, True), (101, False)])
def test_a_special_frames_hook_must_reach_the_far_face(tail_cover, ok):
    sheet = hook_development(**JOINT | dict(hc=900), special_frame=True, tail_cover=tail_cover)
    assert check(sheet, "hook_at_far_face").ok is ok


def test_a_bar_at_the_surface_is_in_no_core():
    with pytest.raises(InputError, match="in_core"):
        hook_development(**BAR, side_cover=10, in_core=True)


SPECIAL = JOINT | dict(hc=1200, bc=600, special_frame=True)


@pytest.mark.parametrize("code", [ACI14, ACI19, M9])
def test_the_hoops_of_a_special_joint_are_never_more_than_150_apart(code):
    at, beyond = (hook_development(**SPECIAL | dict(hoop_spacing=s), code=code) for s in (150, 151))
    assert (failed(at), failed(beyond)) == (set(), {"hoop_spacing"})
    assert check(at, "joint_itself").ok is None
    assert not failed(hook_development(**SPECIAL | dict(hoop_spacing=300, special_frame=False), code=code))


@pytest.mark.parametrize(("fy", "lamb", "ok"), [(550, 0.85, False), (550, 1, True), (420, 0.85, True)])
def test_a_special_joint_with_bars_of_the_higher_grade_needs_normalweight_concrete(fy, lamb, ok):
    assert failed(hook_development(**SPECIAL | dict(fy=fy, lamb=lamb))) == (set() if ok else {"normalweight_joint"})


def test_only_mabhas_9_takes_the_general_length_too_in_a_special_frame():
    seismic = 400 * 25 / 27
    found = [result("ldh", JOINT, special_frame=True, code=code) for code in (ACI14, ACI19, M9)]
    assert found == approx([seismic, seismic, 1.6 * PLAIN * 23 * 0.043])
    assert result("ldh_general", JOINT, special_frame=True) == approx(1.6 * PLAIN)
    assert check(hook_development(**JOINT, special_frame=True), "hook_length").reference.text.endswith("18.8.5.1")


def test_the_seismic_length_does_not_pass_without_hoops():
    assert hook_development(**JOINT, special_frame=True).complete
    verdict = hook_development(**JOINT | dict(hoop_spacing=None), special_frame=True).verdict
    assert (verdict.word, verdict.needs) == ("incomplete", ["hoop_spacing"])


def test_without_the_length_available_it_is_only_computed():
    assert hook_development(**BAR).verdict.word == "computed"


@pytest.mark.parametrize(("inputs", "name"), [(dict(fc=24.5), "special_concrete"), (dict(fy=550), "steel_grade")])
def test_mabhas_9s_own_limits_on_a_special_frame_do_not_cite_aci(inputs, name):
    special = BAR | dict(in_core=True, special_frame=True) | inputs
    assert not failed(hook_development(**special))
    found = check(hook_development(**special, code=M9), name)
    assert (found.ok, found.reference.text) == (False, "Mabhas 9")


def test_mabhas_9_wants_the_ties_of_a_thin_end_closer_than_three_diameters():
    end = BAR | dict(discontinuous_end=True, hoop_direction="perpendicular", first_hoop=50, code=M9)
    at, within = (hook_development(**end, hoop_spacing=s) for s in (75, 74))
    assert (failed(at), failed(within)) == ({"end_ties"}, set())
    assert str(check(at, "end_ties").reason) == "The spacing must be less than 75 mm. Put the ties closer together."


def test_hooks_of_two_sizes_count_their_own_area():
    """0.4 of 2Φ25+3Φ20 is 769.7 mm²; of 5Φ25, 981.7 mm²."""
    mixed = dict(Ahs="2Φ25+3Φ20", side_cover=200)
    assert [result("ldh", **mixed, Ath=Ath) for Ath in (770, 769)] == approx([PLAIN, 1.6 * PLAIN])
    assert result("spacing", JOINT | dict(n_bars=None), Ahs="2Φ25+3Φ20") == approx((500 - 200 - 25) / 4)


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (dict(Ahs="2Φ28+2Φ25"), "db"),
        (dict(Ahs="4Φ20"), "db"),
        (dict(Ahs="2Φ25+3Φ20", n_bars=4), "n_bars"),
        (dict(Ahs=400), "Ahs"),
        (dict(Ahs=1100, n_bars=2), "Ahs"),
        (dict(As=1000), "As_req"),
        (dict(n_bars=2, As_req=600, As=1500, location="other", code=ACI14), "As"),
    ],
)
def test_areas_that_the_bars_rule_out(inputs, name):
    with pytest.raises(InputError) as error:
        hook_development(**BAR | inputs)
    assert error.value.inputs == (name,)


def test_excess_steel_shortens_a_hook_only_in_aci_318_14_and_away_from_a_support():
    steel, full = dict(As_req=600, As=1000, location="other"), 0.24 * 400 * 25 / 5
    assert result("ldh", **steel, code=ACI14) == approx(0.6 * full)
    assert result("ldh", **steel | dict(As_req=100), code=ACI14) == 200
    assert result("ldh", **steel | dict(location=None), code=ACI14) == approx(full)
    assert result("ldh", JOINT, **steel, code=ACI14) == approx(0.7 * full)
    assert result("ldh_general", **steel, special_frame=True, code=ACI14) == approx(full)
    assert [result("ldh", **steel, code=code) for code in (ACI19, M9)] == approx([2 * PLAIN, 2 * PLAIN * 23 * 0.043])
    assert failed(hook_development(**BAR, As_req=1001, As=1000)) == {"enough_steel"}


def test_no_remedy_lengthens_the_hook():
    """Fewer bars would be 3Φ30 or 2Φ36, and the seismic length grows with the bar."""
    sheet = hook_development(**JOINT | dict(n_bars=4, hc=400, bc=600, bw=500, hoop_spacing=100), special_frame=True)
    assert [(str(change), ldh) for change, ldh, *_ in rows(sheet)] == [
        ("Smaller bars: 7Φ20 at 63.33 mm", approx(400 * 20 / 27)),
        ("A deeper column: hc = 500 mm", approx(400 * 25 / 27)),
    ]


def test_the_spacing_that_a_special_joint_asks_for_completes_it_beside_the_legs_that_count():
    joint = JOINT | dict(special_frame=True, Ath=600, hoop_spacing=None, code=M9)
    assert hook_development(**joint).verdict.needs == ["hoop_spacing"]
    sheet = hook_development(**joint | dict(hoop_spacing=100))
    assert sheet.verdict.word == "pass"
    assert si(sheet, "psi_r") == 1  # 600 mm² against 0.4 of 1473 mm²


def test_wide_ties_across_the_bars_do_not_confine_a_special_joint():
    joint = JOINT | dict(special_frame=True, hoop_direction="perpendicular")
    assert hook_development(**joint).verdict.word == "pass"
    assert hook_development(**joint | dict(hoop_spacing=600)).verdict.word == "incomplete"


def test_a_failure_names_the_blanks_that_count_against_the_hook():
    hook = dict(db=20, fc=25, fy=400, l_available=350)
    assert "at its worst: spacing, side_cover." in str(hook_development(**hook))
    assert hook_development(**hook, spacing=130, side_cover=70, in_core=True).complete
