"""The verdict, on a hanger rod that knows nothing of it."""

import pytest

from calclib.core.advice import Try
from calclib.core.calc import Calc, plus
from calclib.core.calculator import Calculator
from calclib.core.equation import DETAIL, LIMIT, Rule
from calclib.core.fields import Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.rows import Rows
from calclib.core.text import plain
from calclib.core.units import SI, Area, Force, Length, Number, Stress
from calclib.core.variation import STATICS
from calclib.provisions.editions import ACI19
from tests.support.results import check

STRENGTH, ANCHOR = Rule("strength", "Strength", STATICS), Rule("anchor", "Anchor", STATICS)
MOST, COVER = Rule("most", "Most steel", STATICS, LIMIT), Rule("cover", "Cover", STATICS, DETAIL)
ADVICE = (
    "It is too weak.",
    Try("Add steel.", more=("A", "not_an_input")),
    Try("Take steel out.", less=("A",)),
    Try("Add cover.", more=("c",)),
    Try("Double it.", to={"double": True}),
)


def force(symbol, **more):
    return Measure(symbol, Force, (-1e9, 1e9), symbol=symbol, **more).optional()


class Rod(Inputs):
    A = Measure("A", Area, (1, 1e4), symbol="A")
    f = Measure("f", Stress, (1, 1e3), symbol="f", needed_elsewhere=True).assumed(100)
    c = Measure("c", Length, (1, 100), symbol="c").optional()
    P, Q, idle, searched, R = force("P"), force("Q"), force("I"), force("S"), force("R", resists=True)
    hung = Rows("Hung", {"W": force("W")}).optional()
    double = Flag("Double").assumed(False)


def rod(calc, given):
    calc.section("all", "All")
    count = calc.number(2 if given.double else 1, Number)
    strength = calc.combine("N", Force, "Strength", STATICS, plus(count, given.A, given.f))
    calc.check(MOST, given.A, calc.number(1000, Area))
    if given.c is None:
        calc.not_checked(COVER, "No cover.", "c")
    else:
        calc.check(COVER, calc.number(20, Length), given.c)
    calc.outside(Rule("fire", "Fire", STATICS), "Elsewhere.")
    if given.Q:
        calc.take("Q_2", "A step that leads nowhere", STATICS, given.Q)
    if given.searched:
        calc.account_for("It never governs.", given.searched)
    if given.P is None:
        calc.no_demand(STRENGTH, "No load.", "P")
        return
    demand = calc.total("T", "Pull", STATICS, given.P, *(row["W"] for row in (given.hung or ())[:1]))
    calc.check(STRENGTH, demand, strength, ADVICE)
    if given.R is None:
        calc.not_checked(ANCHOR, "No anchor.", "R", "A")
    else:
        with calc.under("the test load"):
            calc.check(ANCHOR, demand, given.R, Try("Use weaker steel.", less=("f",), more=("R",)))


def run(**typed):
    return Calculator("rod", "Rod", "", Rod, rod, {}, (), {}, ("Rust",)).run({"A": 500} | typed, ACI19, SI)


@pytest.mark.parametrize(
    ("typed", "sentence", "status", "complete"),
    [
        (dict(P=40, R=90, c=30), "PASS: 4 of 4 checks met", "pass", True),
        (dict(P=40, R=90), "PASS: 3 of 3 checks met; details not checked: 1", "pass", True),
        (dict(P=40), "INCOMPLETE: give R", "pass", False),
        (dict(R=90), "COMPUTED: give P to have it checked", "pass", False),
        (dict(idle=0), "COMPUTED: give P to have it checked", "pass", False),
        (dict(idle=5), "INCOMPLETE: give P", "pass", False),
        (dict(P=60), "FAIL: 1 of 2 checks not met", "fail", False),
        (dict(P=60, R=90), "FAIL: 1 of 3 checks not met", "fail", True),
        (dict(c=10), "FAIL: 1 of 2 checks not met", "fail", False),
    ],
)
def test_the_four_words(typed, sentence, status, complete):
    sheet = run(**typed)
    assert (str(sheet.verdict), sheet.status, sheet.complete) == (sentence, status, complete)


@pytest.mark.parametrize(
    ("typed", "unused"),
    [
        (dict(idle=40), ["idle"]),  # never read, and of the same size as one that is
        (dict(Q=5), ["Q"]),
        (dict(hung="1; 2"), ["hung"]),
        (dict(hung="1; 0"), []),
        (dict(searched=5), []),
    ],
)
def test_a_load_is_used_only_if_it_leads_somewhere(typed, unused):
    sheet = run(P=40, R=90, **typed)
    assert (sheet.verdict.unused, sheet.complete) == (unused, not unused)


def test_an_input_that_was_given_is_asked_for_again_in_other_words():
    verdict = run(P=40).verdict
    assert (
        str(verdict._replace(needs=["R", "A"]))
        == "INCOMPLETE: give R; give A again, as the check that is left out asks"
    )


def test_a_main_check_governs_and_names_its_load():
    def governs(**typed):
        sheet = run(**typed)
        return sheet.verdict.governing.name, plain(sheet.load_of(sheet.verdict.governing))

    assert governs(A=990, P=40, R=200, c=20) == ("strength", "P = 40 kN")  # though cover and steel are at 1.00 and 0.99
    assert governs(P=40, R=41, c=5) == ("anchor", "the test load")
    assert governs(A=1100, P=40, R=90) == ("most", "")
    assert run().verdict.governing is None


def test_only_advice_that_helps_is_printed():
    assert plain(check(run(P=60, c=30), "strength").reason) == "It is too weak. Add steel. Double it."
    assert plain(check(run(P=160, double=True), "strength").reason) == "It is too weak. Add steel."


def test_advice_neither_fails_another_check_nor_takes_steel_that_is_needed():
    assert plain(check(run(A=990, P=120), "strength").reason) == "It is too weak. Double it."
    assert not check(run(P=10, R=9.9), "anchor").reason


def test_a_choice_is_the_first_that_passes_or_else_the_nearest():
    def checks(scrap, size):
        scrap.check(STRENGTH, scrap.number(5, Number), scrap.number(size, Number))
        scrap.check_or_stop(MOST, scrap.number(size, Number), scrap.number(8, Number), "")

    calc = Calc(ACI19, SI)
    assert [calc.choose(sizes, checks) for sizes in ((2, 9, 7, 6), (9, 2, 4, 3), ())] == [7, 4, None]
    assert calc.checks == []


def test_what_the_calculator_never_checks_is_on_every_sheet():
    assert "Never checked by this calculator: Rust." in map(plain, run().remarks)
