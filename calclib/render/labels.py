"""Small pieces of wording that every view shares."""

import re
from collections.abc import Iterator
from importlib.metadata import version
from typing import Any

from calclib import calculators
from calclib.core import digits
from calclib.core.entries import Cell, Check, Decision, Table
from calclib.core.equation import Rank
from calclib.core.errors import InputError, Problem
from calclib.core.fields import Choice, Field
from calclib.core.inputs import Input
from calclib.core.rows import Row, Rows
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording, as_template, message, plain, verbatim
from calclib.core.value import Value
from calclib.core.variation import Reference
from calclib.core.verdict import BAD_INPUT, headings, worst_failure
from calclib.render.precision import exact_figures, ratio_text

REVIEW = Text("Results need the review of a qualified engineer")
CHECK_STATES = {True: "ok", False: "fail", None: "unchecked"}


def program() -> str:
    return f"rc-workbook {version('rc-workbook')}"


def state(outcome: Sheet | InputError) -> str:
    """A key of `verdict.STATES`."""
    return outcome.verdict.word.value if isinstance(outcome, Sheet) else BAD_INPUT


def verdict(outcome: Sheet | InputError) -> Text:
    return outcome.verdict.sentence if isinstance(outcome, Sheet) else Text("BAD INPUT: not calculated")


def governs(sheet: Sheet) -> Wording:
    """The main check that governs, and the load that it does so under."""
    if (check := sheet.verdict.governing) is None:
        return ""
    heading, load = as_template(check.heading), sheet.load_of(check)
    return Text("{check}, under {load}", check=heading, load=as_template(load)) if load else heading


def caveats(sheet: Sheet) -> list[Wording]:
    """What a verdict must not be read without: the worst failure, and all that is left out."""
    verdict, failure = sheet.verdict, worst_failure(sheet.checks)
    lines: list[Wording] = [Text("Not met: {check}", check=as_template(failure.heading))] if failure else []
    lines += verdict.gaps
    if details := verdict.left_out(Rank.DETAIL):
        lines.append(Text("Details not checked: {names}", names=headings(details)))
    if outside := verdict.left_out(Rank.OUTSIDE):
        lines.append(Text("To be checked elsewhere: {names}", names=headings(outside)))
    return lines


def under_the_verdict(sheet: Sheet) -> list[Wording]:
    """What governs, and the caveats. A failure that governs is named once."""
    check, lines = sheet.verdict.governing, caveats(sheet)
    if check is None:
        return lines
    return [Text("Governs: {check}", check=as_template(governs(sheet))), *(lines if check.ok else lines[1:])]


def headline(sheet: Sheet) -> list[Value]:
    return [sheet.values[name] for name in calculators.find(sheet.calculator).headline if name in sheet.values]


def problem(problem: Problem, calculator: str) -> Text:
    field = calculators.find(calculator).inputs.fields.get(problem.input) if calculator in calculators.NAMES else None
    name = (
        Text("{meaning} ({key})", meaning=Text(field.meaning), key=problem.input) if field else verbatim(problem.input)
    )
    return Text("{name}: {why}", name=name, why=as_template(problem.message))


def margin(reference: Reference | None) -> Wording:
    """A clause's number stands as it is in every language."""
    if reference is None:
        return ""
    if not re.search(r"\d", reference.text):
        return reference.text  # a word, such as Geometry
    mark = "" if reference.confirmed else " †"
    if reference.text == "Mabhas 9":
        return Text("Mabhas 9{mark}", mark=mark)
    if own := re.fullmatch(r"Mabhas 9, (Table )?(.*)", reference.text):
        return Text("Mabhas 9, Table {number}" if own[1] else "Mabhas 9, {number}", number=own[2] + mark)
    if loads := re.fullmatch(r"Mabhas 6, (.*)", reference.text):
        return Text("Mabhas 6, {number}", number=loads[1] + mark)
    return verbatim(reference.text + mark)


def outcome(check: Check) -> str:
    return plain("NOT CHECKED" if check.ok is None else "OK" if check.ok else "FAIL")


def value_text(value: Value) -> str:
    amount = value.text(exact_figures(value.shown))
    return f"{value.notation} = {amount}" if value.notation else amount


def _row_text(row: Row) -> str:
    cells = row.filled.items()
    return ", ".join(cell if isinstance(cell, str) else f"{name} = {value_text(cell)}" for name, cell in cells)


def input_text(given: Input) -> Wording:
    value: Any = given.value
    if isinstance(given.field, Rows):
        return verbatim("; ".join(map(_row_text, value)))
    if isinstance(given.field, Choice):
        return given.field.options[value]
    if isinstance(value, bool):
        return Text("yes" if value else "no")
    return verbatim(value_text(value))


def listed_inputs(sheet: Sheet) -> list[Input]:
    return [each for each in sheet.inputs.values() if not isinstance(each.field, Rows)]


def input_tables(sheet: Sheet) -> Iterator[Table]:
    """The inputs that are tables, less their blank columns."""
    for given in sheet.inputs.values():
        if isinstance(table := given.field, Rows):
            filled = [row.filled for row in given.value]
            columns = {name: each for name, each in table.columns.items() if any(name in row for row in filled)}
            headings = [f"`{each.symbol}`" if each.symbol else each.meaning for each in columns.values()]
            rows = [[_input_cell(each, row.get(name)) for name, each in columns.items()] for row in filled]
            if not table.named_by:  # the symbols of the steps go by the row's number
                headings = [message("Row"), *headings]
                rows = [[verbatim(number), *row] for number, row in enumerate(rows, 1)]
            title = Text(table.meaning)
            if mark := input_mark(given):
                title = Text("{meaning} ({key})", meaning=title, key=mark)
            yield Table(title, Reference(""), tuple(headings), tuple(map(tuple, rows)))


def _input_cell(column: Field[Any], cell: Value | str | None) -> Cell:
    """As text, since a typed number keeps all its figures, and bars their name."""
    if isinstance(cell, Value):
        return verbatim(value_text(cell))
    return column.options[cell] if cell and isinstance(column, Choice) else verbatim(cell or "")


def input_mark(given: Input) -> str:
    return plain("assumed") if given.assumed else "" if given.used else plain("not used")


def consequence(decision: Decision) -> Text:
    return Text("so {outcome}.", outcome=as_template(decision.outcome))


def ratio(check: Check) -> Wording:
    return Text("ratio {ratio}", ratio=ratio_text(check)) if check.ratio is not None else ""


def column_units(table: Table) -> list[str]:
    columns: list[tuple[Cell, ...]] = list(zip(*table.rows, strict=True)) or [() for _ in table.headings]
    return [next((cell.unit.text for cell in column if isinstance(cell, Value)), "") for column in columns]


def numeric_columns(table: Table) -> list[bool]:
    return [any(isinstance(row[index], Value) for row in table.rows) for index in range(len(table.headings))]


def cell_number(value: Value) -> str:
    """Its unit stands in the column's heading."""
    return digits.as_text(value.shown).replace("-", "−")
