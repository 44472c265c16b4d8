"""Unless a test says otherwise, expected values are model-computed: the code's arithmetic, written out here."""

from math import hypot, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, calculators, strut_and_tie
from calclib.calculators import strut_and_tie as steps
from calclib.calculators.parts import truss_forces
from calclib.calculators.parts.truss_model import Member, Model, Node
from calclib.calculators.parts.truss_web import Web
from calclib.core.calc import Calc
from calclib.core.text import plain
from calclib.core.units import SI, Force, Length, Number, Stress
from calclib.core.value import Value
from calclib.mechanics.truss import cross
from calclib.provisions.editions import ACI19
from tests.support.corpus import run, trials
from tests.support.results import check, failed, printed, si, unchecked

EXAMPLE = calculators.find("strut_and_tie").example
# Struts at 3:4:5, each with 1000 kN; reactions of 600 kN and a tie of 800 kN.
ARCH = dict(
    b=400,
    nodes="A, 0, 0; B, 3200, 0; C, 1600, 1200",
    members="A-B; A-C; B-C",
    supports="A, xy; B, y",
    loads="C, 0, -1200",
    fc=30,
    fy=400,
)
PANELS = dict(
    nodes="A, 0, 0; B, 1000, 0; D, 3000, 0; E, 1000, 1000; F, 2000, 1000",
    members="A-B; B-D; A-E; E-B; E-F; B-F; F-D",
    supports="A, xy; D, y",
    loads="F, 0, -900",
)
TRAPEZOID = dict(nodes="A, 0, 0; B, 3000, 0; C, 1000, 1000; D, 2000, 1000", members="A-B; A-C; C-D; D-B")


def arch(**changes):
    return strut_and_tie(**ARCH | changes)


def test_forces_agree_with_a_separate_solver():
    """By the stiffness method, which for a determinate truss must give the forces of statics."""
    compared = 0
    for *_, sheet in trials("strut_and_tie", 45):
        model = sheet.sketch["model"]
        place = {node: 2 * index for index, node in enumerate(model.nodes)}
        strains, loads = np.zeros((len(model.members), 2 * len(place))), np.zeros(2 * len(place))
        for row, member in zip(strains, model.members, strict=True):
            span = np.subtract(model.nodes[member.end], model.nodes[member.start])
            row[place[member.end] :][:2], row[place[member.start] :][:2] = span / hypot(*span), -span / hypot(*span)
        for node, pair in model.loads.items():
            loads[place[node] :][:2] = [each or 0 for each in pair]
        free = [place[n] + axis for n in place for axis in (0, 1) if "xy"[axis] not in model.supports.get(n, "")]
        strains, loads = strains[:, free], loads[free]
        if len(free) == len(model.members):
            forces = strains @ np.linalg.solve(strains.T @ strains, loads)
            assert [sheet.values[f"F_{m.start}_{m.end}"] for m in model.members] == approx(forces, abs=1e-3)
            compared += 1
    assert compared > 25


def test_a_tied_arch_in_closed_form():
    sheet = arch(members="A-B, 200, 3000; A-C; B-C", plates="A, 300; B, 300; C, 400, 150", Av="2Φ16", sv=200)
    assert [si(sheet, name) for name in ("Ry_A", "F_A_B", "F_A_C")] == approx([600, 800, -1000])
    assert si(sheet, "As_A_B") == approx(800e3 / (0.75 * 400))
    assert printed(sheet, "w_AC,A") == approx(300 * 0.6 + 200 * 0.8)
    assert printed(sheet, "w_AC,C") == approx(200 * 0.6 + 150 * 0.8)  # half of the plate
    assert check(sheet, "strut_strength").ratio == approx(1e6 / (0.75 * 0.85 * 0.75 * 30 * 240 * 400))
    assert check(sheet, "node_strength").ratio == approx(800e3 / (0.75 * 0.85 * 30 * 150 * 400))  # across C
    assert sheet.values["ratio"] == approx(800e3 / (0.75 * 3000 * 400))


def test_what_is_left_blank_is_not_checked():
    sheet = arch()
    blank = {"distributed_steel", "strut_strength", "tie_strength", "node_strength", "tie_anchorage", "layers_fit"}
    assert unchecked(sheet) == blank | {"model_fits", "member_rules"}
    assert not sheet.complete
    assert set(sheet.verdict.needs) == {"members", "plates", "anchors", "Av", "sv", "Ah", "sh"}
    assert "ratio" not in sheet.values
    widths = arch(members="A-B, 200; A-C, 400; B-C, 400", plates="A, 300; B, 300; C, 400")
    assert "node_strength" in unchecked(widths)  # the depth of C


@pytest.mark.parametrize("code", ["aci318-14", "aci318-19", "mabhas9-1399"])
@pytest.mark.parametrize("factor", [1.0, 0.99])
def test_what_is_needed_is_just_enough(code, factor):
    design = arch(**PANELS, code=code).values
    names = PANELS["members"].split("; ")
    rows = [[n, *(factor * design.get(f"{k}_{n.replace('-', '_')}", 0) or None for k in ("w", "As"))] for n in names]
    sheet = arch(**PANELS | dict(members=rows), code=code)
    assert sheet.values["ratio"] == approx(1 / factor)
    assert failed(sheet) == (set() if factor == 1 else {"strut_strength", "tie_strength", "node_strength"})


def test_a_mechanism_serves_only_for_loads_that_balance_on_it():
    assert si(arch(**TRAPEZOID, loads="C, 0, -500; D, 0, -500"), "F_C_D") == approx(-500)
    assert arch(**TRAPEZOID, loads="C, 0, -500; D, 0, -500.2").status == "pass"
    for moved in (arch(**TRAPEZOID, loads="C, 0, -500; D, 0, -502"), arch(supports="A, y; B, y", loads="C, 10, -900")):
        assert (failed(moved), moved.stopped, dict(moved.values)) == ({"equilibrium"}, True, {})


@pytest.mark.parametrize(("angle", "fails"), [(24.9, True), (25.1, False)])
def test_the_least_angle(angle, fails):
    sheet = arch(nodes=[["A", 0, 0], ["B", 2000, 0], ["C", 1500, 1500 * tan(radians(angle))]])
    assert failed(sheet) == ({"strut_tie_angle"} if fails else set())


def test_struts_may_not_cross():
    square = dict(nodes="A, 0, 0; B, 1000, 0; C, 0, 1000; D, 1000, 1000", members="A-D; B-C; C-D; A-B")
    assert failed(arch(**square, loads="C, 0, -100; D, 0, -100")) == {"struts_cross"}
    assert failed(arch(**square, loads="C, 0, 100; D, 0, 100")) == set()  # ties may
    line = (0, 0), (4, 0)
    assert all(cross(line, other) for other in [((0, 0), (2, 0)), ((2, 0), (2, 3)), ((3, 0), (6, 0))])
    assert not any(cross(line, other) for other in [((4, 0), (6, 0)), ((5, 0), (6, 0)), ((5, -1), (5, 1))])


@pytest.mark.parametrize(
    ("place", "new", "old"),
    [("", 0.4, 0.48), ("interior", 0.4, 0.48), ("boundary", 1, 1), ("joint", 0.75, 0.48), ("tension", 0.4, 0.4)],
)
def test_strut_factors_by_edition(place, new, old):
    for code, factor in (("aci318-19", new), ("mabhas9-1399", new), ("aci318-14", old)):
        assert printed(arch(members=f"A-B; A-C|||{place}; B-C", lamb=0.8, code=code), "beta_s,AC") == approx(factor)


@pytest.mark.parametrize(
    ("web", "enough"),
    [
        (dict(Av=200, sv=200, Ah=200, sh=200), True),
        (dict(Av=200, sv=200, Ah=199, sh=200), False),
        (dict(Av=300, sv=300, Ah=300, sh=300), True),
        (dict(Av=310, sv=301, Ah=300, sh=300), False),
        (dict(Av=200 / 0.8**2, sv=200), True),
        (dict(Av=199 / 0.8**2, sv=200), False),
        (dict(Av=200 / 0.8**2, sv=200, Ah=50, sh=200), True),
        (dict(Ah=2000, sh=200), False),  # at 36.9°
        (dict(Av=0), False),
    ],
)
def test_distributed_steel_is_required_unless_the_struts_are_restrained(web, enough):
    sheet, restrained = arch(**web), arch(**web, restrained=True)
    assert printed(sheet, "beta_s,AC") == printed(restrained, "beta_s,AC") == (0.75 if enough else 0.4)
    assert (check(sheet, "distributed_steel").ok, restrained.status) == (enough, "pass")


@pytest.mark.parametrize(("angle", "enough"), [(39.9, False), (40.1, True)])
@pytest.mark.parametrize("code", ["aci318-14", "aci318-19"])
def test_bars_in_one_direction_must_cross_at_40_degrees(angle, enough, code):
    nodes = [["A", 0, 0], ["B", 2000, 0], ["C", 1000, 1000 * tan(radians(angle))]]
    assert (printed(arch(nodes=nodes, Ah=900, sh=200, code=code), "beta_s,AC") == 0.75) == enough


@pytest.mark.parametrize(("Av", "fc", "factor"), [(151, 40, 0.75), (149, 40, 0.6), (151, 41, 0.6)])
def test_318_14_sums_the_steel_and_does_not_require_it(Av, fc, factor):
    sheet = arch(Av=Av, sv=200, Ah=200, sh=200, fc=fc, code="aci318-14")  # 0.8 × 150 + 0.6 × 200 = 0.003 × 400 × 200
    assert (printed(sheet, "beta_s,AC"), sheet.status) == (factor, "pass")


def test_nodes_are_classed_by_the_directions_of_their_ties():
    sheet = arch(**PANELS)
    assert [printed(sheet, f"beta_n,{node}") for node in "FAEB"] == [1, 0.8, 0.8, 0.6]
    assert si(sheet, "w_B_D") == approx(600e3 / (0.75 * 0.85 * 0.8 * 30 * 400))
    assert printed(sheet, "Delta F_BD,B") == approx(300e3)
    strutted = dict(nodes="A, 0, 0; B, 0, 1000; C, 1000, 1000", members="A-C; B-C", supports="A, xy; B, xy")
    assert printed(arch(**strutted), "beta_n,B") == 0.8  # the reaction pulls in line with the tie
    hung = arch(nodes="A, 0, 0; B, 3200, 0; C, 1600, -1200")
    assert printed(hung, "beta_n,C") == 0.6


@pytest.mark.parametrize(
    ("bp", "A2", "code", "beta_c"),
    [
        (200, 135e3, "aci318-19", 1.5),
        (100, 1e6, "aci318-19", 2),
        (320, 1e6, "aci318-19", 1.25),
        (400, 1e6, "aci318-19", 1),
        (200, 135e3, "aci318-14", 1),
    ],
)
def test_confinement_under_a_narrow_plate(bp, A2, code, beta_c):
    sheet = arch(plates=[["A", 300, None, bp, A2]], code=code)
    (nodes,) = [each for each in sheet.checks if each.name == "node_strength" and each.ok is not None]
    assert nodes.ratio == approx(600e3 / (0.75 * 0.85 * beta_c * 0.8 * 30 * 300 * bp))


def test_a_plate_limits_what_is_claimed_for_a_strut():
    sheet = arch(members="A-B, 100; A-C, 900; B-C, 250", plates="A, 100, 500; B, 400")
    assert printed(sheet, "w_s,AC,A") == approx(100 * 0.6 + 100 * 0.8)
    assert printed(sheet, "w_s,BC,B") == 250
    assert "strut_strength" in failed(sheet)


def test_an_oblique_force_sees_less_of_its_plate():
    assert printed(arch(loads="C, 500, -1200", plates="C, 390"), "w_b,C") == approx(390 * 12 / 13)


@pytest.mark.parametrize(
    ("place", "fy", "used"), [("", 420, 420), ("", 500, 420), ("boundary", 550, 550), ("boundary", 600, 550)]
)
def test_the_yield_strength_is_capped(place, fy, used):
    assert si(arch(members=f"A-B|||{place}; A-C; B-C", fy=fy), "As_A_B") == approx(800e3 / (0.75 * used))


@pytest.mark.parametrize(
    ("end", "code", "length"),
    [
        ("hook", "aci318-19", 400 * 1.6 * 1.25 * (30 / 105 + 0.6) * 32**1.5 / (23 * sqrt(30))),
        ("hook", "aci318-14", 0.24 * 400 * 32 / sqrt(30)),
        ("bottom", "aci318-19", 400 * 32 / (1.1 * sqrt(30) * (238 / 6 / 32))),
        ("top", "aci318-19", 1.3 * 400 * 32 / (1.1 * sqrt(30) * (238 / 6 / 32))),
    ],
)
def test_bars_are_developed_where_the_tie_leaves_the_strut(end, code, length):
    inside = 300 / 2 + 200 / 2 / 0.75
    for spare in (1, -1):
        anchors = [[tie, end, length - inside + spare] for tie in ("A-B", "B-A")]
        sheet = arch(members="A-B, 200, 4Φ32; A-C; B-C", plates="A, 300; B, 300", anchors=anchors, cover=65, code=code)
        assert check(sheet, "tie_anchorage").ratio == approx(length / (length + spare))
        assert check(sheet, "tie_anchorage").ok == (spare > 0)


def test_anchored_bars_must_fit_the_thickness():
    crowded = dict(members="A-B||8Φ25; A-C; B-C")
    assert failed(arch(**crowded, anchors="A-B, hook, 1500")) == {"clear_spacing"}
    layered = arch(**crowded, anchors="A-B, hook, 1500, 2")
    assert (failed(layered), printed(layered, "s_min"), printed(layered, "ell_anc,AB")) == (set(), 50, 1500)
    assert {"tie_anchorage", "end_ties"} <= unchecked(layered)  # the end at B, and the thin cover


@pytest.mark.parametrize(
    ("changes", "named", "says"),
    [
        (dict(supports="A, xy; B, xy"), "members", "indeterminate to degree 1"),
        (dict(members="A-B; A-C; B-C; B-A"), "members", "more than one row"),
        (dict(members="A-B; A-C; B-D"), "members", "not in the table of nodes: D"),
        (dict(members="A-B; A-C; C-C"), "members", "two different"),
        (dict(members="A-B"), "members", "No member reaches"),
        (dict(nodes="A, 0, 0; B, 3.2, 0; C, 1.6, 1.2"), "nodes", "right unit"),
        (dict(loads="C, 0, 0"), "loads", "zero"),
        (dict(loads="B, 0, -9", plates="C, 300"), "plates", "neither"),
        (dict(plates="A, 300, 100, 401"), "plates", "wider"),
        (dict(plates="A, 300, 100, 400, 90000"), "plates", "cannot be less"),
        (dict(anchors="A-B, hook, 400"), "anchors", "as bars"),
        (dict(anchors="A-D, hook, 400"), "anchors", "not in the table"),
        (dict(members="A-B||2Φ20; A-C; B-C", anchors="A-B, hook, 400", cover=195), "cover", "no room"),
        (dict(Av="2Φ12"), "sv", "needed"),
    ],
)
def test_a_faulty_model_is_refused_by_name(changes, named, says):
    with pytest.raises(InputError, match=says) as error:
        arch(**changes)
    assert error.value.inputs == (named,)


@pytest.mark.parametrize("units", ["mks", "us"])
def test_the_forms_agree(units):
    other = run("strut_and_tie", EXAMPLE, units=units)
    for name, value in strut_and_tie(**EXAMPLE).values.items():
        assert si(other, name) == approx(value.shown)


def test_another_calculator_can_hand_over_its_model():
    def value(number, kind=Length):
        return Value(number, "x", kind, SI)

    nodes = {name: Node(value(x), value(y)) for name, x, y in (("A", 0, 0), ("B", 2000, 0), ("C", 1000, 1000))}
    members = [Member("A", "B"), Member("A", "C", value(300)), Member("B", "C", value(300))]
    model = Model(value(400), nodes, members, dict(A="xy", B="y"), dict(C=(None, value(-1e6, Force))), {})
    calc = Calc(ACI19, SI)
    made_of = steps.materials(calc, value(30, Stress), value(400, Stress), value(1, Number))
    steps.check(calc, truss_forces.analyse(calc, model), made_of, Web(None), None)
    assert calc.results["ratio"] == approx(5e5 / sin(radians(45)) / (0.75 * 0.85 * 0.4 * 30 * 300 * 400))


def test_what_the_tables_cannot_show_is_listed_as_not_checked():
    assert unchecked(strut_and_tie(**EXAMPLE)) == {"model_fits", "member_rules"}


@pytest.mark.parametrize(("wn", "fails"), [(1400, False), (1402, True)])
def test_nodal_zones_may_not_overlap(wn, fails):
    """Half of a tie 1000 wide and half of the top node share a rise of 1200."""
    sheet = arch(members="A-B, 1000; A-C; B-C", plates=[["A", 400], ["B", 400], ["C", 400, wn]])
    assert failed(sheet) == ({"zones_apart"} if fails else set())


def test_steel_in_a_strut_warns_of_the_signs():
    members = [["A-B", "", "6Φ25"], ["A-C"], ["B-C"]]
    assert "Check the signs" in str(arch(members=members, loads="C, 0, 1200"))
    assert "Check the signs" not in str(arch(members=members))


@pytest.mark.parametrize(("width", "ok"), [(104, False), (105, True)])
def test_a_tie_and_a_strut_in_line_share_a_face(width, ok):
    """At B, A-B pushes with 300 kN and B-C pulls with 300 kN, both to the right. Each alone needs half the width."""
    sheet = arch(
        b=500,
        nodes="A, 0, 0; B, 1000, 0; C, 2000, 0; D, 2000, 1000; E, 1000, 1000",
        members=[["A-B", width, "", "boundary"], ["B-C", width], ["B-D", 900], ["B-E", 900]],
        supports="C, xy; D, xy; E, x; A, y",
        loads="A, 300, 0; E, 0, 600",
    )
    assert [si(sheet, name) for name in ("F_A_B", "F_B_C", "F_B_E")] == approx([-300, 300, 600])
    needed = 600e3 / (0.75 * 0.85 * 0.6 * 30 * 500)
    assert si(sheet, "w_B_C") == approx(needed)
    assert ("node_strength" not in failed(sheet)) is ok


def without_one_cell(inputs):
    """(table, column, inputs), with each cell blanked and each row dropped in turn. A row has no column."""
    fields = calculators.find("strut_and_tie").inputs.fields
    for table in ("members", "plates", "anchors"):
        rows = fields[table].cells(inputs[table]) if inputs.get(table) else []
        for place, row in enumerate(rows):
            yield table, None, inputs | {table: rows[:place] + rows[place + 1 :]}
            for column in (key for key in row if not fields[table].columns[key].required):
                yield table, column, inputs | {table: [*rows[:place], {**row, column: None}, *rows[place + 1 :]]}


def test_no_blank_cell_turns_a_failure_into_a_pass():
    """These blanks describe another member: an interior strut, a plate of full width, one layer."""
    statements, blanked = {("members", "place"), ("plates", "bp"), ("anchors", "layers")}, 0
    for inputs, code, units, sheet in trials("strut_and_tie"):
        if sheet.status == "pass" or len(failed(sheet)) > 2 or len(sheet.verdict.needs) > 1:
            continue
        for table, column, changed in without_one_cell(inputs):
            after = run("strut_and_tie", changed, code, units)
            blanked += 1
            if after and after.complete and after.status == "pass" and (table, column) not in statements:
                # A strut's width, or a zone's depth, that is now found from the plates and checked again.
                assert column in ("w", "wn"), (table, column, inputs)
                assert failed(sheet) <= {each.name for each in after.checks if each.ok} | {"zones_apart"}
                assert all(tie.width for tie in after.sketch["truss"].ties)
    assert blanked > 300


@pytest.mark.parametrize(
    ("table", "failing", "blank"),
    [
        ("members", "A-B|155|4Φ25|boundary; A-C; B-C", "A-B|155||boundary; A-C; B-C"),
        ("members", "A-B|60|7Φ25|boundary; A-C; B-C", "A-B||7Φ25|boundary; A-C; B-C"),
        ("plates", "A, 60; B, 400; C, 500, 200", "B, 400; C, 500, 200"),
        ("plates", "A, 400; B, 400; C, 500, 50", "A, 400; B, 400; C, 500"),
        ("anchors", "A-B, hook, 50; B-A, hook, 450", "B-A, hook, 450"),
    ],
)
def test_what_failed_and_is_left_blank_is_asked_for(table, failing, blank):
    assert strut_and_tie(**EXAMPLE | {table: failing}).status == "fail"
    sheet = strut_and_tie(**EXAMPLE | {table: blank} | (dict(anchors=None) if table == "members" else {}))
    assert (sheet.status, sheet.complete, table in sheet.verdict.needs) == ("pass", False, True)


@pytest.mark.parametrize(("anchors", "needed"), [(None, 125), ("A-B, hook, 1500, 4", 175)])
def test_the_layers_of_a_tie_must_fit_its_width(anchors, needed):
    """A thickness of 400 holds six Φ25, so 13 take three layers, 25 apart."""
    fitting, narrow = (arch(members=[["A-B", w, "13Φ25"], "A-C", "B-C"], anchors=anchors) for w in (needed, needed - 1))
    assert (check(fitting, "layers_fit").ok, check(narrow, "layers_fit").ok) == (True, False)


def test_a_short_end_does_not_fail_while_the_strut_over_it_has_no_width():
    short = dict(anchors="A-B, hook, 300; B-A, hook, 300", cover=65)  # 4Φ20 need 503
    assert check(arch(members="A-B||4Φ20; A-C; B-C", **short), "tie_anchorage").ok is None
    assert check(arch(members="A-B||4Φ20; A-C|240; B-C|240", **short), "tie_anchorage").ratio == approx(
        503.1 / 500, 1e-3
    )


def test_hooks_under_thin_cover_ask_for_their_ties():
    thin = EXAMPLE | dict(cover=64)
    assert strut_and_tie(**thin).verdict.needs == ["s_end"]
    assert strut_and_tie(**thin, s_end=75).complete
    assert failed(strut_and_tie(**thin, s_end=76)) == {"end_ties"}


@pytest.mark.parametrize(
    ("changes", "where"),
    [
        (dict(members="A-B|155|4Φ25|boundary; A-C; B-C"), "the force in A-B"),
        (dict(plates="A, 400; B, 400; C, 500, 50"), "the forces at node C"),
    ],
)
def test_what_governs_is_named_by_its_member_or_node(changes, where):
    sheet = strut_and_tie(**EXAMPLE | changes)
    assert plain(sheet.load_of(sheet.verdict.governing)) == where
