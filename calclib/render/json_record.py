"""Sheets, errors and calculators as data for JSON."""

from typing import Any

from calclib.core.calculator import Calculator
from calclib.core.entries import Check, Decision, Note, Step, Table
from calclib.core.errors import InputError
from calclib.core.fields import Choice, Field, Flag, Label, Measure
from calclib.core.rows import Rows
from calclib.core.sheet import Sheet
from calclib.core.text import plain
from calclib.core.units import Form
from calclib.core.value import Value
from calclib.render import latex

Record = dict[str, Any]


def amount(value: object) -> Record:
    if isinstance(value, Value):
        return {"value": value.shown, "unit": value.unit.for_pint}
    if isinstance(value, tuple):
        return {"value": [{name: amount(cell) for name, cell in row.filled.items()} for row in value], "unit": ""}
    return {"value": value, "unit": ""}


def _step(entry: Step | Decision) -> Record:
    clause = entry.reference.text if entry.reference else ""
    confirmed = entry.reference is None or entry.reference.confirmed
    if isinstance(entry, Step):
        lines = latex.step_lines(entry)
        title, formula = entry.title, " = ".join(filter(None, (lines.symbol, lines.formula)))
        substitution, result = lines.substitution, lines.result
    else:
        title, formula, substitution, result = (
            entry.outcome,
            "",
            "",
            " ".join(latex.comparison_sides(entry.comparison)),
        )
    return {
        "kind": "step" if isinstance(entry, Step) else "decision",
        "title": plain(title),
        "clause": clause,
        "confirmed": confirmed,
        "formula": formula,
        "substitution": substitution,
        "result": result,
    }


def _check(check: Check) -> Record:
    return {
        "name": check.name,
        "title": check.title,
        "clause": check.clause,
        "demand": amount(check.comparison.left) if check.comparison else None,
        "capacity": amount(check.comparison.right) if check.comparison else None,
        "ratio": check.ratio,
        "ok": check.ok,
        "rank": "main" if check.is_main else check.rank.value,
        "reason": plain(check.reason),
    }


def _table(table: Table) -> Record:
    rows = [[amount(c if c is None or isinstance(c, Value) else plain(c)) for c in row] for row in table.rows]
    return {"title": plain(table.title), "headings": list(map(plain, table.headings)), "rows": rows}


def _verdict(sheet: Sheet) -> Record:
    verdict = sheet.verdict
    check = verdict.governing
    return {
        "verdict": verdict.word.value,
        "complete": verdict.complete,
        "needs": list(verdict.needs),
        "unused_loads": list(verdict.unused),
        "governs": check and {"check": check.name, "ratio": check.ratio, "load": plain(sheet.load_of(check))},
    }


def of_sheet(sheet: Sheet) -> Record:
    entries = list(sheet.entries)
    notes = [entry.text for entry in entries if isinstance(entry, Note)]
    return {
        "calculator": sheet.calculator,
        "code": sheet.edition.name,
        "units": sheet.form.name,
        "status": sheet.status,
        **_verdict(sheet),
        "error": None,
        "inputs": {name: amount(given.value) for name, given in sheet.inputs.items()},
        "assumed": [name for name, given in sheet.inputs.items() if given.assumed],
        "results": {name: amount(value) for name, value in sheet.values.items()},
        "checks": list(map(_check, sheet.checks)),
        "steps": [_step(entry) for entry in entries if isinstance(entry, Step | Decision)],
        "tables": [_table(entry) for entry in entries if isinstance(entry, Table)],
        "notes": list(map(plain, [*notes, *sheet.remarks])),
    }


def of_problems(error: InputError) -> Record:
    return {"input": ", ".join(error.inputs), "message": str(error)}


def of_error(error: InputError, calculator: str, code: str, units: str) -> Record:
    return {
        "calculator": calculator,
        "code": code,
        "units": units,
        "status": "error",
        "verdict": "error",
        "complete": False,
        "needs": [],
        "unused_loads": [],
        "governs": None,
        "error": of_problems(error),
        "inputs": {},
        "assumed": [],
        "results": {},
        "checks": [],
        "steps": [],
        "tables": [],
        "notes": [],
    }


def _field(field: Field[Any], form: Form) -> Record:
    default = field.read_default(form)
    record = {
        "name": field.name,
        "meaning": plain(field.meaning),
        "type": {Measure: "number", Choice: "choice", Flag: "flag", Label: "name", Rows: "rows"}[type(field)],
        "unit": field.kind.shown[form.name].for_pint if isinstance(field, Measure) else "",
        "required": field.required,
        "default": amount(default)["value"],
        "when": dict(field.when),
        "hint": plain(field.hint),
    }
    if isinstance(field, Choice):
        record["options"] = list(field.options)
    if isinstance(field, Rows):
        record["columns"] = [_field(column.but(name=name), form) for name, column in field.columns.items()]
    return record


def of_calculator(calculator: Calculator, form: Form) -> Record:
    return {
        "name": calculator.name,
        "title": plain(calculator.title),
        "summary": plain(calculator.summary),
        "inputs": [_field(field, form) for field in calculator.inputs.fields.values()],
        "results": [
            {"name": name, "meaning": plain(result.meaning), "unit": result.kind.shown[form.name].for_pint}
            for name, result in calculator.results.items()
        ],
        "example": dict(calculator.example),
    }
