"""Expected values are model-computed: the code's arithmetic written out, closed forms, and a separate solver.

The published answers are in tests/cases/corbel.toml.
"""

from math import pi, sqrt

import pytest
from pytest import approx

from calclib import InputError, corbel
from calclib.provisions.bars import bars_of
from tests.support.corpus import run, trials
from tests.support.results import check, failed, si, unchecked

ACI14, ACI19, M9 = "aci318-14", "aci318-19", "mabhas9-1399"
BARE = dict(bw=400, h=500, d=445, av=200, surface="monolithic", fc=30, fy=400, Vu=450)
WHOLE = BARE | dict(Nuc=100, lb=120, bb=300, length=350, h_tip=250, hc=500)
BUILT = WHOLE | dict(Asc="3Φ22", Ah="6Φ10")


def steel_by_bisection(Mu, b, d, fc, fy):
    low, high = 0, 0.85 * fc * b * d / fy
    for _ in range(60):
        As = (low + high) / 2
        low, high = (As, high) if 0.75 * As * fy * (d - As * fy / (1.7 * fc * b)) < Mu else (low, As)
    return As


@pytest.mark.parametrize(("av", "Vu", "governs"), [(100, 450, 1), (400, 450, 0), (100, 100, 2)])
def test_each_of_the_three_amounts_can_govern_by_a_separate_solver(av, Vu, governs):
    An, Avf = 80e3 / 300, Vu * 1e3 / 420
    Af = steel_by_bisection(Vu * 1e3 * av + 80e3 * 55, 400, 445, 30, 400)
    amounts = [Af + An, 2 / 3 * Avf + An, 0.04 * 30 / 400 * 400 * 445]
    sheet = corbel(**BARE | dict(av=av, Vu=Vu, Nuc=80))
    assert max(amounts) == amounts[governs]
    assert [si(sheet, name) for name in ("Af", "Asc_req", "Ah_calc")] == approx(
        [Af, max(amounts), (max(amounts) - An) / 2]
    )


@pytest.mark.parametrize("av", [100, 400])
def test_exactly_the_required_steel_is_fully_used(av):
    design = corbel(**BARE | dict(av=av))
    Asc, Ah = si(design, "Asc_req"), si(design, "Ah_calc")
    exact = corbel(**BARE | dict(av=av, Asc=Asc, Ah=Ah))
    assert (exact.status, si(exact, "ratio")) == ("pass", approx(1))
    strength = "shear_strength" if av == 100 else "flexural_strength"
    assert failed(corbel(**BARE | dict(av=av, Asc=0.999 * Asc, Ah=2 * Ah))) == {"primary_steel", strength}
    assert "closed_ties" in failed(corbel(**BARE | dict(av=av, Asc=Asc, Ah=0.999 * Ah)))


def test_the_ties_follow_the_primary_steel_provided():
    sheet = corbel(**BUILT | dict(Asc="4Φ22", hc=800))
    assert si(sheet, "Ah_req") == approx((4 * pi * 121 - 100e3 / 300) / 2)
    assert failed(sheet) == {"closed_ties"}


@pytest.mark.parametrize(
    ("loads", "aci14", "aci19", "m9"),
    [
        ({}, 90, 90, 90),
        (dict(tension_prevented=True), 90, 90, 90),
        (dict(Nuc=89), 90, 89, 90),
        (dict(Nuc=91), 91, 91, 91),
        (dict(Nuc=0, tension_prevented=True), 0, 0, 0),
        (dict(R_sustained=200), 90, 64, 90),
        (dict(R_sustained=300, Nuc=20), 90, 96, 96),
    ],
)
def test_the_tension_by_edition(loads, aci14, aci19, m9):
    assert [si(corbel(**BARE, **loads, code=code), "Nuc") for code in (ACI14, ACI19, M9)] == approx([aci14, aci19, m9])


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        (dict(fc=27), 5.4),
        (dict(fc=28), 5.54),
        (dict(fc=96), 10.98),
        (dict(fc=97), 11),
        (dict(fc=40, surface="roughened"), 6.5),
        (dict(fc=40, surface="smooth"), 5.5),
        (dict(fc=25, lamb=0.99), (0.2 - 0.07 * 200 / 445) * 25),
        (dict(fc=40, lamb=0.75), 5.5 - 1.9 * 200 / 445),
    ],
)
def test_the_limit_on_the_shear(changes, stress):
    limit = 0.75 * stress * 400 * 445 / 1e3
    assert check(corbel(**BARE | changes | dict(Vu=0.999 * limit, Asc=5000)), "section_size").ok
    beyond = corbel(**BARE | changes | dict(Vu=1.001 * limit))
    assert (failed(beyond), beyond.stopped) == ({"section_size"}, True)


@pytest.mark.parametrize(("units", "most", "fall", "size"), [("us", 800, 280, "psi"), ("mks", 55, 20, "kgf/cm**2")])
def test_the_lightweight_limit_in_the_other_forms(units, most, fall, size):
    sheet = run("corbel", BARE | dict(fc=40, lamb=0.8), units=units)
    stress = sheet.results["phi_Vn_max"] / (0.75 * sheet.given("bw").quantity * sheet.given("d").quantity)
    assert stress.m_as(size) == approx(most - fall * 200 / 445)


@pytest.mark.parametrize(
    ("changes", "mu"), [(dict(surface="roughened"), 1), (dict(surface="smooth"), 0.6), (dict(lamb=0.9), 1.19)]
)
def test_the_joint_and_the_concrete_set_the_friction(changes, mu):
    assert si(corbel(**BARE | changes), "Avf") == approx(450e3 / (0.75 * 400 * mu))


def test_strong_bars_count_as_420_but_are_anchored_for_their_own_strength():
    capped, strong = (corbel(**BUILT | dict(fy=fy)) for fy in (420, 500))
    assert si(strong, "Asc_req") == si(capped, "Asc_req")
    assert si(strong, "ldh") == approx(si(capped, "ldh") * 500 / 420)


@pytest.mark.parametrize(
    ("code", "changes", "ldh"),
    [
        (ACI19, {}, 400 * 1.25 * (30 / 105 + 0.6) / (23 * sqrt(30)) * 22**1.5),
        (M9, {}, 0.043 * 400 * 1.25 * (30 / 105 + 0.6) / sqrt(30) * 22**1.5),
        (ACI14, {}, 0.24 * 400 / sqrt(30) * 22),
        (ACI14, dict(side_cover=65), 0.7 * 0.24 * 400 / sqrt(30) * 22),
        (ACI19, dict(Asc="4Φ20", Ath=502), 400 * 1.6 * 1.25 * (30 / 105 + 0.6) / (23 * sqrt(30)) * 20**1.5),
        (
            ACI19,
            dict(Asc="4Φ20", Ath=503, side_cover=65, in_core=True),
            400 * (30 / 105 + 0.6) / (23 * sqrt(30)) * 20**1.5,
        ),
    ],
)
def test_the_hook_in_the_support(code, changes, ldh):
    assert check(corbel(**BUILT | changes | dict(hc=ldh + 50.1), code=code), "hook_length").ok
    assert check(corbel(**BUILT | changes | dict(hc=ldh + 49.9), code=code), "hook_length").ok is False


@pytest.mark.parametrize(
    ("rule", "within", "beyond"),
    [
        ("bearing", dict(bb=226.3), dict(bb=226.2)),  # 450 000/(0.65 × 0.85 × 30 × 120) = 226.24
        ("edge_depth", dict(h_tip=126.5), dict(h_tip=126.4)),  # 500 − 277.5 × 350/260 = 126.44
        ("bearing_position", dict(length=322), dict(length=321)),  # 260 + 22 + 40
        ("top_cover", dict(h=496), dict(h=495)),
        ("tie_zone", dict(s=98.8), dict(s=99)),  # 2 × 445/3/3
        ("tie_spread", dict(s=74.2), dict(s=74.1)),  # 2 × 445/3/4
        ("tie_spacing", dict(Ah="14Φ10", s=41), dict(Ah="14Φ10", s=40)),
        ("clear_spacing", dict(Asc="8Φ14", hc=900), dict(Asc="9Φ14", Ah="8Φ10", hc=900)),
    ],
)
def test_both_sides_of_each_detailing_limit(rule, within, beyond):
    assert corbel(**BUILT | within).status == "pass"
    assert failed(corbel(**BUILT | beyond)) == {rule}


def test_loops_need_pairs_of_bars_room_to_bend_and_a_longer_corbel():
    looped = BUILT | dict(front="loop", Asc="4Φ20", length=380, hc=800)  # 260 + 3 × 20 + 20 + 40
    assert corbel(**looped).status == "pass"
    assert failed(corbel(**looped | dict(length=379))) == {"bearing_position"}
    assert failed(corbel(**looped | dict(Asc="3Φ22", length=400))) == {"anchor_loop"}
    assert check(corbel(**looped | dict(bw=330)), "anchor_loop").ok  # 2 × 70 − 20 = 6 × 20
    assert check(corbel(**looped | dict(bw=329)), "anchor_loop").ok is False


def test_corbels_that_cannot_work_fail_with_their_reason():
    assert "closed_ties" in failed(corbel(**BUILT | dict(Ah=0)))
    pulled_off = corbel(**BUILT | dict(Asc="2Φ12"))
    assert {"tensile_strength", "flexural_strength"} <= failed(pulled_off)
    assert failed(corbel(**BARE | dict(h=890, av=445, Vu=700, Nuc=700))) == {"steel_yields"}
    assert failed(corbel(**WHOLE | dict(hc=200))) == {"hook_length"}
    assert "maximum_steel" in failed(corbel(**BARE, Asc=7200))


def test_what_is_not_given_is_not_checked():
    sheet = corbel(**BARE)
    assert unchecked(sheet) == {"bearing", "edge_depth", "hook_length", "anchor_weld", "bearing_position"}
    assert (sheet.complete, set(sheet.verdict.needs)) == (False, {"lb", "bb", "h_tip", "hc", "length"})
    assert corbel(**WHOLE).complete  # the welds are another calculation's


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("av", dict(av=446, length=700)),
        ("Nuc", dict(Nuc=451)),
        ("Nuc", dict(Nuc=-10)),
        ("Vu", dict(Vu=-450)),
        ("R_sustained", dict(R_sustained=451)),
        ("surface", dict(surface=None)),
        ("bb", dict(bb=None)),
        ("bb", dict(bb=401)),
        ("lb", dict(lb=302)),
        ("lb", dict(av=59)),
        ("h_tip", dict(h_tip=501)),
        ("h_tip", dict(h_tip=55)),
        ("Asc", dict(Asc="Φ40")),
        ("Ah", dict(Ah="3Φ10")),
    ],
)
def test_refusals(name, changes):
    with pytest.raises(InputError) as error:
        corbel(**WHOLE | changes)
    assert error.value.inputs == (name,)


def test_the_ends_of_the_scope_are_inside_it():
    assert corbel(**BARE | dict(av=445, Vu=200, Nuc=200)).status == "pass"


def test_a_design_passes_its_own_check():
    designs = 0
    for inputs, code, units, sheet in trials("corbel", 120):
        if sheet.status == "pass" and not {"Asc", "Ah"} & set(inputs):
            bars = {name: str(bars_of(sheet.values[name])) for name in ("Asc", "Ah")}
            again = run("corbel", inputs | bars | dict(s=si(sheet, "s")), code, units)
            assert (again.status, si(again, "ratio")) == ("pass", approx(si(sheet, "ratio")))
            designs += 1
    assert designs > 10


def test_one_tie_is_not_spread():
    roomy = BUILT | dict(hc=800)
    assert failed(corbel(**roomy | dict(Ah="2Φ18"))) == {"tie_spread"}
    assert failed(corbel(**roomy | dict(Ah="4Φ12"))) == set()


@pytest.mark.parametrize(
    ("rule", "changes", "key", "possible", "impossible"),
    [
        ("bearing", {}, "av", 34, 33.9),
        ("bearing_position", dict(Asc="3Φ22"), "length", 296, 295.9),  # 233.94, a cross bar of 22 and a cover of 40
        ("bearing_position", dict(Asc=1200), "length", 274, 273.9),
        ("edge_depth", dict(length=350), "h_tip", 84.9, 84.8),  # 500 − 277.5 × 350/233.94 = 84.82
        ("hook_length", dict(Asc=1200), "hc", 200, 199),  # no hook is under 150
        ("top_cover", dict(Asc=1200), "h", 485, 484),
    ],
)
def test_a_check_that_lacks_a_size_fails_where_no_size_would_do(rule, changes, key, possible, impossible):
    """The shortest plate is 450 000/(0.65 × 0.85 × 30 × 400) = 67.87 long, so its edge is 233.94 from the face."""
    assert check(corbel(**BARE | changes | {key: possible}), rule).ok is None
    assert check(corbel(**BARE | changes | {key: impossible}), rule).ok is False


@pytest.mark.parametrize(("h_tip", "ok"), [(222.5, True), (222, None)])
def test_a_shallow_tip_does_not_fail_for_want_of_the_projection(h_tip, ok):
    sheet = corbel(**BUILT | dict(h_tip=h_tip, length=None))
    assert (check(sheet, "edge_depth").ok, sheet.status, sheet.verdict.needs) == (ok, "pass", ["length"])


def test_an_area_hides_the_anchorage():
    sheet = corbel(**BUILT | dict(Asc=1140))
    assert (sheet.status, sheet.complete, sheet.verdict.needs) == ("pass", False, ["Asc"])


def test_ties_of_unknown_size_add_nothing_to_the_cover_of_the_hooks():
    """Ties of 16 would make a cover of 50 into 66, and earn 0.7. Those of 10 do not."""
    sheet = corbel(**BUILT | dict(Ah=471, cover=50, h=510), code=ACI14)
    assert si(sheet, "ldh") == approx(0.24 * 400 / sqrt(30) * 22)


def test_a_pad_cannot_matter_in_aci_318_14():
    assert corbel(**WHOLE, R_sustained=200, code=ACI14).complete


def test_a_design_spaces_its_bars_widely_where_the_ties_allow_no_more():
    """Three Φ32 would need (2413 − 333)/2 = 1040 of ties, and two need 638."""
    sheet = corbel(**WHOLE | dict(db=32, Ah="6Φ12", h=510, hc=900))
    assert (sheet.status, str(bars_of(sheet.values["Asc"]))) == ("pass", "2Φ32")


def test_ties_that_follow_from_the_chosen_bars_do_not_govern():
    sheet = corbel(**WHOLE | dict(d=450))
    assert check(sheet, "closed_ties").ratio > sheet.verdict.governing.ratio
