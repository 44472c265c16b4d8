"""Against closed forms, against Pynite, and against every pattern tried one by one."""

from itertools import accumulate, product

import numpy as np
import pytest
from Pynite import FEModel3D

import calclib
from calclib import calculators
from calclib.core.entries import Decision
from calclib.mechanics.continuous_beam import Beam, Load
from calclib.mechanics.load_patterns import moment_at
from tests.support.corpus import SETTINGS, run, trials
from tests.support.results import check, failed, si

EXAMPLE = calculators.find("continuous_beam").example
FACTORS = [(1.4, 0), (1.2, 1.6), (1.2, 1), (1.2, 0), (0.9, 0)]


def beam(*lengths, **inputs):
    return calclib.continuous_beam(spans=[[length] for length in lengths], **inputs)


def agrees(sheet, **expected):
    assert {name: si(sheet, name) for name in expected} == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("lengths", "ends", "expected"),
    [
        ([6], {}, dict(R_dead_A=30, Mu_max=1.4 * 360 / 8, Mu_min=0, Vu=42)),
        ([6], dict(left="fixed"), dict(M_dead_A=-360 / 8, R_dead_B=60 * 3 / 8, Mu_max=1.4 * 360 * 9 / 128)),
        ([6], dict(left="fixed", right="fixed"), dict(M_dead_A=-30, M_dead_B=-30, Mu_max=1.4 * 360 / 24)),
        ([6], dict(left="fixed", right="free"), dict(M_dead_A=-180, R_dead_A=60, Vu=84)),
        ([6], dict(left="free", right="fixed"), dict(M_dead_A=-180, R_dead_A=60, Vu_right_1=-84)),
        ([6, 6], {}, dict(M_dead_B=-360 / 8, R_dead_B=60 * 5 / 4)),
        ([6, 6, 6], {}, dict(M_dead_B=-36, R_dead_A=24, R_dead_B=66, Mu_span_2=1.4 * 360 / 40)),
        ([2, 6, 2], dict(left="free", right="free"), dict(M_dead_A=-20, R_dead_B=50, Mu_max=1.4 * (45 - 20))),
    ],
)
def test_closed_form_under_uniform_load(lengths, ends, expected):
    agrees(beam(*lengths, w_D=10, **ends), **expected)


def test_closed_form_of_a_point_load_between_fixed_ends():
    sheet = beam(5, left="fixed", right="fixed", w_D=0, points=[[1, 2, 100]])
    agrees(sheet, M_dead_A=-100 * 2 * 9 / 25, M_dead_B=-100 * 4 * 3 / 25, Mu_max=1.4 * 2 * 100 * 4 * 9 / 125)


def test_closed_form_of_patterns_on_three_equal_spans():
    sheet, w = beam(6, 6, 6, w_D=0, w_L=10, hold_down=100), 1.6 * 10
    agrees(sheet, Mu_min_B=-7 / 60 * w * 36, Mu_max_B=w * 36 / 60, Mu_span_1=0.45**2 / 2 * w * 36)
    agrees(sheet, Mu_span_2=0.075 * w * 36, Mu_mid_2=-0.05 * w * 36, Ru_max_B=1.2 * w * 6, Ru_min_A=-0.05 * w * 6)


@pytest.mark.parametrize(
    ("asked", "line"),
    [
        (dict(influence="reaction", at_support="B"), lambda t: t * (3 - t**2) / 2),
        (dict(at_x=6), lambda t: -6000 * t * (1 - t**2) / 4),
        (dict(influence="shear", at_x=3), lambda t: (t > 0.5) - t - t * (1 - t**2) / 4),
    ],
)
def test_closed_form_of_influence_lines_on_two_equal_spans(asked, line):
    sketch = beam(6, 6, w_D=10, **asked).sketch
    for t in (0.1, 0.4, 0.6, 0.9):
        assert sketch["influence"].ordinate(sketch["model"].beam, 0, 6000 * t) == pytest.approx(line(t))


@pytest.mark.parametrize("w_L", [0, 5])
def test_the_line_calls_for_alternate_or_adjacent_spans(w_L):
    span, support = (beam(*[6] * 5, w_D=10, w_L=w_L, at_span=2, at_x=x).sketch for x in (3, 6))
    assert (span["raising"], span["lowering"]) == ([1, 3], [0, 2, 4])
    assert (support["raising"], support["lowering"]) == ([0, 3], [1, 2, 4])


def frame(lengths, left, right, points, inertias):
    """Pynite's stiffness solution, in kN and m, for 20 kN/m of dead load and 25 kN/m of live load by span."""
    model, last = FEModel3D(), len(lengths)
    model.add_material("concrete", 25e6, 10e6, 0.2, 0)
    for node, x in enumerate(accumulate(lengths, initial=0)):
        end = {0: left, last: right}.get(node, "pinned")
        model.add_node(f"N{node}", x, 0, 0)
        model.def_support(f"N{node}", True, end != "free", True, True, True, end == "fixed")
    for span, inertia in enumerate(inertias):
        model.add_section(f"S{span}", 0.2, 0.005, 0.005 * inertia, 0.005)
        model.add_member(f"M{span}", f"N{span}", f"N{span + 1}", "concrete", f"S{span}")
        model.add_member_dist_load(f"M{span}", "Fy", -20, -20, case="D")
        model.add_member_dist_load(f"M{span}", "Fy", -25, -25, case=f"L{span}")
    for number, a, dead, live in points:
        model.add_member_pt_load(f"M{number - 1}", "Fy", -dead, a, case="D")
        model.add_member_pt_load(f"M{number - 1}", "Fy", -live, a, case=f"L{number - 1}")
    for case in ("D", *(f"L{span}" for span in range(last))):
        model.add_load_combo(case, {case: 1})
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize(
    ("lengths", "left", "right", "points", "inertias"),
    [
        ([6, 7, 5, 2], "pinned", "free", [[2, 3, 40, 25], [4, 2, 10, 30]], [1, 1, 1, 1]),
        ([1.5, 9, 2, 4], "free", "fixed", [[1, 0, 15, 5], [2, 1.8, 0, 90], [2, 6.3, 70, 10]], [1, 2.5, 0.4, 1]),
        ([8, 3, 6], "fixed", "pinned", [[2, 0, 50, 50], [3, 0.6, 5, 200]], [0.5, 1, 3]),
    ],
)
def test_separate_solver_with_every_pattern_and_combination_tried(lengths, left, right, points, inertias):
    model, count = frame(lengths, left, right, points, inertias), len(lengths)
    differing = [dict(span=span, I=inertia) for span, inertia in enumerate(inertias, 1)]
    sheet = beam(*lengths, left=left, right=right, w_D=20, w_L=25, points=points, by_span=differing)
    weights = np.array([[kD, *(kL * on for on in ons)] for kD, kL in FACTORS for ons in product((0, 1), repeat=count)])

    def tried(effect):
        return weights @ np.array([effect(case) for case in model.load_combos])

    nodes, expected = range(left == "free", count + (right != "free")), {}
    for letter, node in zip("ABCD", nodes, strict=False):
        R = tried(model.nodes[f"N{node}"].RxnFY.get)
        expected |= {f"Ru_max_{letter}": R.max(), f"Ru_min_{letter}": R.min()}
    for span, length in enumerate(lengths):
        member = model.members[f"M{span}"]
        M = tried(lambda case, member=member: -member.moment_array("Mz", 421, case)[1])
        if span in nodes and span + 1 in nodes:
            expected[f"Mu_span_{span + 1}"] = M.max()
        for side, node, end, x in (("left", span, 0, 1e-7), ("right", span + 1, -1, length - 1e-7)):
            if node in nodes:
                V = tried(lambda case, member=member, x=x: member.shear("Fy", x, case))
                expected[f"Vu_{side}_{span + 1}"] = max(V, key=abs)
                expected[f"Mu_min_{'ABCD'[nodes.index(node)]}"] = M[:, end].min()
    assert {name: si(sheet, name) for name in expected} == pytest.approx(expected, rel=5e-5, abs=1e-6)


def test_the_written_out_results_are_the_worst_in_the_tables():
    compared = set()
    for *_, sheet in trials("continuous_beam", 25):
        values = sheet.values
        for name, family, worst in (
            ("Mu_max", "Mu_span_", max),
            ("Mu_min", "Mu_min_", min),
            ("Vu", ("Vu_left_", "Vu_right_"), lambda shears: max(map(abs, shears))),
        ):
            if members := [value for key, value in values.items() if key.startswith(family)]:
                assert values[name] == pytest.approx(worst(members), rel=1e-9, abs=1e-6)
                compared.add(name)
    assert compared == {"Mu_max", "Mu_min", "Vu"}


def test_wrong_moments_fail_their_proof(monkeypatch):
    right = Beam._flexibility
    monkeypatch.setattr(Beam, "_flexibility", lambda *args: (1.001 * right(*args)[0], *right(*args)[1:]))
    assert failed(beam(6, 6, w_D=10)) == failed(beam(6, 6, w_D=0, w_L=10, hold_down=99)) == {"not_computable"}


def test_twelve_spans_with_cantilevers_are_each_proved():
    sheet = beam(2, *[6] * 12, 2, left="free", right="free", w_D=10, w_L=5)
    proofs = [each for each in sheet.entries if isinstance(each, Decision) and each.comparison.relation == "="]
    assert (sheet.status, len(proofs)) == ("pass", 11 + 1)  # and the equilibrium of the whole
    assert si(sheet, "M_dead_G") == pytest.approx(-360 / 12, rel=1e-3)


@pytest.mark.parametrize(("w_L", "wu"), [(0.99, 1.4 * 8), (1.01, 1.2 * 8 + 1.6 * 1.01)])
def test_dead_load_alone_governs_below_an_eighth_of_live_load(w_L, wu):
    agrees(beam(6, w_D=8, w_L=w_L), Mu_max=wu * 36 / 8, Ru_min_A=0.9 * 24)


def test_a_load_on_a_support_is_in_its_reaction_and_in_no_shear():
    for place in ([1, 6], [2, 0]):
        agrees(beam(6, 6, w_D=10, points=[[*place, 100]]), R_dead_B=175, M_dead_B=-45, Vu=1.4 * 37.5)


def test_every_edition_and_form_gives_the_same_forces():
    """Model-computed with Pynite: the shear just right of B, with live load on spans 1, 2 and 4."""
    for code, units in SETTINGS:
        assert si(run("continuous_beam", EXAMPLE, code, units), "Vu") == pytest.approx(278.79, rel=1e-4)


@pytest.mark.parametrize(
    ("lengths", "left", "right"), [([4], "pinned", "free"), ([4], "free", "free"), ([3, 3], "free", "free")]
)
def test_an_unstable_beam_fails_even_in_balance(lengths, left, right):
    sheet = beam(*lengths, left=left, right=right, w_D=10, hold_down=1000)
    assert (failed(sheet), sheet.stopped, dict(sheet.values)) == ({"stable"}, True, {})


@pytest.mark.parametrize(
    ("P_L", "hold_down", "ok"), [(22.4, 0, True), (22.6, 0, False), (35, 10.1, True), (35, 9.9, False)]
)
def test_a_tip_load_lifts_the_back_support(P_L, hold_down, ok):
    """R_A = 1.2 × 15 − 1.6 × P_L/2."""
    sheet = beam(4, 2, right="free", w_D=10, points=[dict(span=2, a=2, P_L=P_L)], hold_down=hold_down)
    assert check(sheet, "uplift").ok is ok
    assert ("Support A lifts unless" in str(sheet)) == (P_L > 22.5)
    assert ("Support A would then lift" in str(sheet)) == ok
    agrees(sheet, Ru_min_A=18 - 0.8 * P_L)


def test_every_support_that_lifts_is_named():
    sheet = beam(2, 10, 2, w_D=10)
    assert failed(sheet) == {"uplift"}
    assert [letter for letter in "ABCD" if f"Support {letter} lifts unless" in str(sheet)] == ["A", "D"]


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (dict(spans=[[5]] * 13), "spans"),
        (dict(spans="6,7,6"), "spans"),
        (dict(w_L=-5), "w_L"),
        (dict(points=[[3, 1, 10]]), "points"),
        (dict(points=[[1, 6.01, 10]]), "points"),
        (dict(points=[[1, 2]]), "points"),
        (dict(by_span=[[1, 2], [1, 3]]), "by_span"),
        (dict(at_span=3), "at_span"),
        (dict(at_x=6.01), "at_x"),
        (dict(influence="reaction", at_support="D"), "at_support"),
        (dict(at_support="D"), "at_support"),
        (dict(influence="reaction", at_span=2), "at_support"),
        (dict(at_support="B", at_span=2, at_x=3), "at_support"),
        (dict(at_support="A", at_span=2), "at_support"),
        (dict(influence="shear", at_support="B"), "at_span"),
    ],
)
def test_what_is_not_on_the_beam_is_refused(inputs, name):
    with pytest.raises(calclib.InputError) as error:
        calclib.continuous_beam(**dict(spans="6; 6", w_D=10) | inputs)
    assert error.value.inputs == (name,)


@pytest.mark.parametrize("spans", [[6, 7.5, 6], "6, 7.5, 6", "6; 7.5; 6"])
def test_spans_may_be_a_plain_list(spans):
    sheet = calclib.continuous_beam(spans=spans, w_D=10, w_L=5)
    assert [next(iter(row.values())).shown for row in sheet.given("spans")] == [6, 7.5, 6]


def test_shear_at_the_middle_of_a_simple_span_takes_live_load_on_half_of_it():
    sheet = beam(8, w_D=10, w_L=20, influence="shear", points=[[1, 2, 0, 40], [1, 6, 0, 60]])
    agrees(sheet, Vu_at_max=1.6 * (20 * 8 / 8 + 60 / 4), Vu_at_min=-1.6 * (20 * 8 / 8 + 40 / 4))
    assert sheet.complete
    assert "the two parts add up" in str(sheet)


def test_moment_near_a_support_takes_live_load_on_either_side_of_the_lines_zero():
    """Two equal spans, at 0.9ℓ: the line is t(0.225t² − 0.125)ℓ before the section, and nil at t² = 5/9."""
    sheet = beam(10, 10, w_D=0, w_L=1, at_x=9, hold_down=10)
    hogging, whole = 100 * (0.225 / 4 * 25 / 81 - 0.125 / 2 * 5 / 9), 4.5 - 0.9 * 6.25
    agrees(sheet, Mu_at_min=1.6 * (hogging - 0.9 * 6.25), Mu_at_max=1.6 * (whole - hogging))


def by_small_loads(sheet, effect, pieces=120):
    """The greatest and the least, with the live load cut into small loads that are each there or not."""
    model, parts = sheet.sketch["model"], []
    for span, (length, load) in enumerate(zip(model.beam.lengths, model.live, strict=True)):
        small = [((n + 0.5) * length / pieces, load.w * length / pieces) for n in range(pieces)]
        parts += [effect(model.beam.solve_one(span, Load(0, (each,)))) for each in (*small, *load.plain.points)]
    dead, parts = effect(model.beam.solve([load.plain for load in model.dead])), np.array(parts)
    both = [kD * dead + kL * parts[sense * parts > 0].sum() for kD, kL in FACTORS for sense in (1, -1)]
    return max(both), min(both)


@pytest.mark.parametrize("ends", list(product(("pinned", "fixed", "free"), repeat=2)))
@pytest.mark.parametrize("span", [1, 2, 3])
def test_the_section_asked_about_agrees_with_many_small_loads(ends, span):
    length, points = (6, 4, 8)[span - 1], [[1, 1, 0, 40], [2, 0.3, 10, 30], [2, 3, 0, 50], [3, 7, 0, 20]]
    sections = [dict(at_x=length * share) for share in (0, 0.05, 0.2, 0.5, 0.85)]
    for asked in (*sections, dict(influence="shear", at_x=length / 4), dict(influence="reaction", at_support="B")):
        sheet = beam(6, 4, 8, left=ends[0], right=ends[1], w_D=3, w_L=20, points=points, at_span=span, **asked)
        line = sheet.sketch["influence"]
        found = [sheet.values[f"{line.letter}u_at_{end}"] for end in ("max", "min")]
        assert found == pytest.approx(by_small_loads(sheet, line.effect), abs=3e-4 * max(map(abs, found)))


def test_a_peak_near_a_support_takes_part_of_its_span():
    """Fixed ends, with P at ℓ/10: it gives 2Pa²b²/ℓ³ there, and uniform load adds to that only near it."""
    sheet = beam(10, left="fixed", right="fixed", w_D=0, w_L=1, points=[[1, 1, 0, 500]])
    greatest, _ = by_small_loads(sheet, lambda solution: solution[0].moment(1000), 2000)
    assert [sheet.values["Mu_max"], sheet.values["Mu_span_1"]] == pytest.approx([greatest] * 2, rel=1e-5)
    assert si(sheet, "Mu_max") > 1.6 * 2 * 500 * 81 / 1000


def test_no_section_of_a_span_has_more_moment_than_its_peak():
    for *_, sheet in trials("continuous_beam", 30):
        for span, (_, peak) in sheet.sketch.get("peaks", {}).items():
            places = np.linspace(0, sheet.sketch["model"].beam.lengths[span], 61).tolist()
            along = max(sheet.sketch["patterns"].extreme(moment_at(span, x), 1).factored for x in places)
            assert along <= peak.factored + 1e-6 * abs(along) + 1e-3


def test_a_named_support_is_the_section():
    two = dict(w_D=8, w_L=0)
    agrees(beam(6, 6, **two, at_support="B"), Mu_at_min=-1.4 * 36, Mu_at_max=-0.9 * 36)
    agrees(beam(6, 6, **two, at_support="B", at_span=2, at_x=0), Mu_at_min=-1.4 * 36)
    agrees(beam(6, 6, **two, influence="shear", at_support="B", at_span=1), Vu_at_min=-1.4 * 30)
    agrees(beam(6, 6, **two, influence="shear", at_support="B", at_span=2), Vu_at_max=1.4 * 30)
    agrees(beam(6, 6, **two, influence="shear", at_support="C"), Vu_at_min=-1.4 * 18)


def test_a_hold_down_is_no_load():
    assert beam(6, w_D=0, hold_down=10).verdict.word == "computed"


@pytest.mark.parametrize("at_x", [0.001, 2, 5.999])
def test_a_part_that_all_but_vanishes_is_still_proved(at_x):
    assert beam(6, left="fixed", right="fixed", w_D=10, w_L=20, at_x=at_x).complete
