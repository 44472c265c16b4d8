"""No wrong pass and no wrong fail, on seeded random members.

Beside `draw`, a module of tests/members states what these tests cannot know:

CHOSEN      {input: result} for what a design picks when it is left blank.
typed_back  (inputs, sheet) -> (calculator, inputs) or None, where CHOSEN is not enough to type a design back in.
search      (inputs, sheet) -> changes that fill the blanks, over the whole range that the design covers.
MEANS_NONE  {input: what its blank says of the member}, where a blank is a statement and no gap.
RELIEFS     The loads of which more may truly help.
CANNOT      {check: why} for main checks that no input can have made.
TRIED       How many members to try, if 60 would be slow.
"""

import re
from functools import cache

import pytest

from calclib import calculators
from calclib.core.advice import Tried, Try
from calclib.core.equation import Rank
from calclib.core.text import plain
from calclib.core.verdict import Word
from tests.support.corpus import CHECKS_NOTHING, NAMES, SETTINGS, run, sheets, trials
from tests.support.results import failed
from tests.support.verdicts import as_typed, load_names, scaled, stated, tried

each_calculator = pytest.mark.parametrize("name", NAMES)
DESIGNERS = [name for name in NAMES if stated(name, "CHOSEN", None)]
LADDER = (0.25, 0.5, 0.8, 1, 1.25, 2, 4)


def failed_main(sheet):
    return {check.name for check in sheet.checks if check.ok is False and check.is_main}


def loads_of(name, inputs):
    return sorted(key for key in load_names(name) if inputs.get(key))


def with_the_example(name):
    """(inputs, code, units, sheet). Most random members fail in many ways, and the example in none."""
    example = dict(calculators.find(name).example)
    yield from (
        (example, code, units, sheet) for code, units in SETTINGS[::3] if (sheet := run(name, example, code, units))
    )
    yield from trials(name, tried(name))


def overloaded(name):
    """Members that fail a main check: as they are drawn, or under the least more load that makes them."""
    for inputs, code, units, sheet in with_the_example(name):
        loads = loads_of(name, inputs)
        heavier = (scaled(name, inputs, loads, factor) for factor in (1.5, 3, 8) if loads)
        attempts = ((each, run(name, each, code, units)) for each in heavier)
        found = (
            (inputs, sheet) if failed_main(sheet) else next((a for a in attempts if a[1] and failed_main(a[1])), None)
        )
        if found:
            yield found[0], code, units, found[1]


@each_calculator
def test_no_blank_turns_off_a_main_check_that_fails(name):
    """A blank may clear the failure only by describing another member, which the sheet then states."""
    fields, wrong, blanked = calculators.find(name).inputs.fields, [], 0
    statements = {*stated(name, "CHOSEN", ()), *stated(name, "MEANS_NONE", ()), *load_names(name)}
    assert statements <= set(fields)
    for inputs, code, units, sheet in overloaded(name):
        for key in inputs:
            after = run(name, {other: each for other, each in inputs.items() if other != key}, code, units)
            blanked += 1
            if after and after.complete and not failed_main(after):
                dropped = failed_main(sheet) & {check.name for check in after.checks if check.ok is None}
                if dropped or not (key in statements or fields[key].default is not None):
                    wrong.append((key, failed_main(sheet), code, units, inputs))
    assert wrong == []
    assert blanked or name in CHECKS_NOTHING


@each_calculator
def test_more_of_a_load_never_turns_a_failure_into_a_pass(name):
    reliefs, wrong = stated(name, "RELIEFS", ()), []

    def is_relieved(check, keys, inputs):
        return any(check.startswith(r.checks) and {*keys} & {*r.loads} and r.when(inputs) for r in reliefs)

    for inputs, code, units, _ in with_the_example(name):
        loads = loads_of(name, inputs)
        for keys in dict.fromkeys([*((key,) for key in loads), tuple(loads)] if loads else []):
            failure = None
            for factor in LADDER:
                sheet = run(name, scaled(name, inputs, keys, factor), code, units)
                if sheet and sheet.status == "fail":
                    failure = failed(sheet)
                elif sheet and failure and sheet.verdict.word is Word.PASS:
                    if not all(is_relieved(check, keys, inputs) for check in failure):
                        wrong.append((keys, factor, failure, code, units, inputs))
                    failure = None
    assert wrong == []
    assert all(each.clause for each in reliefs)


def by_the_names(name, inputs, sheet):
    chosen = stated(name, "CHOSEN", {}).items()
    picks = {key: as_typed(sheet.values[result]) for key, result in chosen if result in sheet.values}
    blank = {key: each for key, each in picks.items() if inputs.get(key) is None}
    return (name, inputs | blank) if blank else None


@cache
def designs(name):
    chosen = stated(name, "CHOSEN", {})
    every = trials(name, max(4 * tried(name), stated(name, "COUNT", 0)))
    return [each for each in every if any(each[0].get(key) is None for key in chosen)]


@pytest.mark.parametrize("name", DESIGNERS)
def test_what_a_design_chooses_passes_when_typed_back(name):
    typed_back, count = stated(name, "typed_back", lambda *given: by_the_names(name, *given)), 0
    for inputs, code, units, sheet in designs(name):
        if sheet.status == "pass" and (given := typed_back(inputs, sheet)):
            again = run(*given, code, units)
            assert again and not failed(again), (again and failed(again), code, units, inputs, given)
            assert again.complete or not sheet.complete, (again.verdict.gaps, code, units, inputs, given)
            count += 1
    assert count >= 10


@pytest.mark.parametrize("name", DESIGNERS)
def test_where_a_design_gives_up_a_search_finds_nothing(name):
    search, searched = stated(name, "search", None), 0
    for inputs, code, units, sheet in designs(name):
        if sheet.status == "fail" and searched < tried(name) // 4:
            options = [each if isinstance(each, tuple) else (name, inputs | each) for each in search(inputs, sheet)]
            found = next((each for each in options if (s := run(*each, code, units)) and s.status == "pass"), None)
            assert found is None, (failed(sheet), code, units, inputs, found)
            searched += bool(options)
    assert searched >= 3


@each_calculator
def test_the_example_is_complete_or_only_computed(name):
    sheet = run(name, calculators.find(name).example)
    assert sheet.verdict.word in (Word.PASS, Word.COMPUTED)
    assert sheet.complete == (sheet.verdict.word is Word.PASS)
    assert not sheet.complete or sheet.verdict.governing.rank is Rank.MAIN


@each_calculator
def test_a_main_check_that_is_left_out_names_the_inputs_that_it_takes(name):
    nameless = {
        check.name
        for sheet in sheets(name)
        for check in sheet.verdict.left_out(Rank.MAIN, Rank.LIMIT)
        if not check.needs and sheet.status == "pass"
    }
    assert nameless <= set(stated(name, "CANNOT", ()))


@each_calculator
def test_a_load_that_counts_can_be_followed_on_the_sheet(name):
    """Or a member with all its checks made would be called incomplete."""
    for sheet in sheets(name):
        if sheet.status == "pass" and not sheet.verdict.left_out(Rank.MAIN, Rank.LIMIT):
            assert [key for key in sheet.verdict.unused if sheet.inputs[key].used] == []


_ASKS = re.compile(
    r"(^|[.:;] |, or |, and )(Add|Use|Make|Put|Give|Enlarge|Widen|Lengthen|Shorten|Deepen|Thicken|Provide|Raise|Lower"
    r"|Move|Reduce|Increase|Choose|Bring|Place|Set|Leave|Run|Extend|Spread|Keep|Hold|Turn|Stiffen|Brace|Roughen|Hook) ",
    re.IGNORECASE,
)


@each_calculator
def test_no_change_is_advised_without_being_tried(name):
    reasons = [check.reason for sheet in sheets(name) for check in sheet.checks if check.ok is False]
    parts = {part for reason in reasons for part in (reason.parts if isinstance(reason, Tried) else [reason])}
    assert {text for part in parts if not isinstance(part, Try) and _ASKS.search(text := plain(part))} == set()


def advice_never_printed(names):
    reasons = (check.reason for name in names for sheet in sheets(name) for check in sheet.checks)
    chances, printed = set(), set()
    for reason in reasons:
        for part in reason.parts if isinstance(reason, Tried) else ():
            if isinstance(part, Try) and (key := getattr(part.sentence, "template", part.sentence)) not in printed:
                chances.add(key)
                if reason.helps(part):
                    printed.add(key)
    return sorted(chances - printed)


def test_each_piece_of_advice_helps_some_member():
    """One that names the wrong inputs would never be printed, and nobody would know."""
    assert advice_never_printed(NAMES) == []
