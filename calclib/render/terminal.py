"""A sheet as plain text."""

import ast
import re
from collections.abc import Iterator

from calclib.core import digits, symbols
from calclib.core.entries import Cell, Check, Comparison, Decision, Entry, Note, Step, Table
from calclib.core.sheet import Sheet
from calclib.core.text import plain
from calclib.core.units import Angle
from calclib.core.value import Value, with_unit
from calclib.core.variation import Reference
from calclib.render import labels
from calclib.render.precision import comparison_figures, operand_figures, ratio_text, result_figures

_RELATIONS = {"<=": "≤", ">=": "≥"}
_PRODUCT = "\0"  # marks a symbol such as φVn, which needs brackets as a divisor or under a power


def _filled(step: Step, texts: list[str]) -> str:
    assert step.formula is not None
    by_name = dict(zip(step.formula.parameters, texts, strict=True))
    source = ast.unparse(ast.parse(step.formula.expression)).replace(" ** ", "^").replace("*", "·")

    def fill(name: re.Match[str]) -> str:
        text = by_name.get(name[0], name[0])
        if source[: name.start()].endswith("(") and source[name.end() :].startswith(")") and text[0] == "(":
            text = text[1:-1] if text.count("(") == 1 and text.endswith(")") else text
        tight = source[: name.start()].endswith("/ ") or source[name.end() :].startswith("^")
        return f"({text[1:]})" if tight and text[0] == _PRODUCT else text.removeprefix(_PRODUCT)

    return re.sub(r"[A-Za-z_]\w*", fill, source)


def _step(step: Step) -> str:
    result = step.result
    base = result.kind.base[result.form.name]
    parts = [symbols.as_text(result.symbol)]
    if step.formula is not None:
        numbers, names = [], []
        for operand, figures in zip(step.operands, operand_figures(step), strict=True):
            number = digits.as_text(operand, figures) + ("°" if getattr(operand, "kind", None) is Angle else "")
            numbers.append(f"({number})" if operand < 0 or "×" in number else number)
            symbol = getattr(operand, "symbol", "")
            name = symbols.as_text(symbol) or numbers[-1]
            if symbols.needs_brackets(symbol, under_power=False):
                name = f"({name})"
            names.append(_PRODUCT + name if " " in symbol else name)
        parts += [_filled(step, names), _filled(step, numbers)]
    answer = digits.as_text(result, result_figures(step))
    parts = [part for part in dict.fromkeys(parts) if part.strip("()") != answer]
    parts.append(with_unit(answer, base))
    if result.unit != base:
        parts.append(result.text())
    return " = ".join(parts) + (f" ({result.notation})" if result.notation else "")


def _comparison(comparison: Comparison) -> str:
    left, relation, right = comparison
    figures = comparison_figures(comparison)

    def side(value: Value) -> str:
        return " = ".join(filter(None, (symbols.as_text(value.symbol), value.text(figures))))

    return f"{side(left)} {_RELATIONS.get(relation, relation)} {side(right)}"


def _cited(text: str, reference: Reference | None) -> str:
    return f"{text}  [{plain(labels.margin(reference))}]" if reference else text


def _cell(cell: Cell) -> str:
    return digits.as_text(cell.shown) if isinstance(cell, Value) else plain(cell or "")


def aligned(rows: list[list[str]], align: str = "<") -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(f"{cell:{align}{width}}" for cell, width in zip(row, widths, strict=True)).rstrip()


def _lines(entry: Entry) -> Iterator[str]:
    match entry:
        case Step():
            yield _cited(plain(entry.title), entry.reference)
            yield f"    {_step(entry)}"
        case Decision():
            yield _cited(f"{_comparison(entry.comparison)}, {plain(labels.consequence(entry))}", entry.reference)
        case Check():
            yield _cited(f"{labels.outcome(entry)}: {entry.title}", entry.reference)
            if entry.comparison:
                yield f"    {_comparison(entry.comparison)}"
            if entry.reason:
                yield f"    {plain(entry.reason)}"
        case Note():
            yield plain(entry.text)
        case Table():
            yield _cited(plain(entry.title), entry.reference)
            rows = [list(map(plain, entry.headings)), labels.column_units(entry)]
            yield from (f"    {line}" for line in aligned(rows + [list(map(_cell, row)) for row in entry.rows], ">"))


def whole(sheet: Sheet) -> str:
    lines = [f"{plain(sheet.title)} · {plain(sheet.edition.title)} · {sheet.form.title}", "", plain("Inputs")]
    inputs = [
        [
            name,
            plain(given.field.meaning),
            plain(labels.input_text(given)) + (f" ({labels.input_mark(given)})" if given.assumed else ""),
        ]
        for name, given in sheet.inputs.items()
    ]
    lines += [f"  {line}" for line in aligned(inputs)]
    for number, section in enumerate(sheet.sections, 1):
        lines += ["", f"{number}. {plain(section.title)}"]
        lines += [f"  {line}" for entry in section.entries for line in _lines(entry)]
    lines += ["", plain("Results")]
    lines += [f"  {line}" for line in aligned([[name, labels.value_text(v)] for name, v in sheet.values.items()])]
    lines += ["", plain("Checks")]
    lines += [f"  {line}" for line in aligned([[c.title, ratio_text(c), labels.outcome(c)] for c in sheet.checks])]
    closing = [*sheet.remarks, *labels.under_the_verdict(sheet), sheet.verdict.sentence]
    return "\n".join([*lines, "", *map(plain, closing)])
