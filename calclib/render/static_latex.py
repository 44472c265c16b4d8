"""Entries as one LaTeX block: what a stored notebook shows, and what nbval compares."""

import re
from collections.abc import Iterable

from calclib.core import digits, symbols
from calclib.core.entries import Cell, Check, Decision, Entry, Note, Step, Table
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording, as_template, plain
from calclib.core.value import Value
from calclib.render import labels, latex
from calclib.render.precision import ratio_text

_LONG = 200  # characters of LaTeX, past which a step takes two rows


def _text(words: str) -> str:
    # Renderers disagree about escapes inside \text, so special characters stand outside it.
    parts = re.split(r"([#%&_${}])", words.replace("\\", "/"))
    return "".join(f"\\{part}" if index % 2 else rf"\text{{{part}}}" for index, part in enumerate(parts) if part)


def _words(wording: Wording) -> str:
    return as_template(wording).render(_text, symbols.as_latex)


def _cell(cell: Cell) -> str:
    if isinstance(cell, Value):
        return digits.as_latex(cell.shown)
    return "" if cell is None else _words(cell)


def _rows(entry: Entry) -> list[str]:
    if isinstance(entry, Note):
        return [_words(entry.text)]
    clause = r"\quad " + _text(f"[{plain(labels.margin(entry.reference))}]") if entry.reference else ""
    match entry:
        case Step():
            lines = latex.step_lines(entry)
            rows = [" = ".join(filter(None, lines))]
            if lines.formula and len(rows[0]) > _LONG:
                rows = [f"{lines.symbol} = {lines.formula}", " = ".join(filter(None, (r"\quad", *lines[2:])))]
            return [_words(entry.title) + clause, *(rf"\quad {row}" for row in rows)]
        case Decision():
            return [
                " ".join(latex.comparison_sides(entry.comparison))
                + _text(", ")
                + _words(labels.consequence(entry))
                + clause
            ]
        case Check():
            sides = latex.comparison_sides(entry.comparison) if entry.comparison else ()
            heading = rf"\textbf{{{labels.outcome(entry)}}}\quad {_words(entry.heading)}{clause}"
            return [heading, rf"\quad {' '.join(sides)} \quad {_words(entry.reason)}"]
        case Table():
            head = [map(_words, entry.headings), map(_text, labels.column_units(entry))]
            body = r" \\ ".join(" & ".join(line) for line in [*head, *(map(_cell, row) for row in entry.rows)])
            return [
                _words(entry.title) + clause,
                rf"\begin{{array}}{{{'r' * len(entry.headings)}}} {body} \end{{array}}",
            ]


def _block(rows: Iterable[str]) -> str:
    return "$$\\begin{aligned}\n" + " \\\\\n".join(f"& {row}" for row in rows) + "\n\\end{aligned}$$"


def entries(lines: Iterable[Entry]) -> str:
    return _block(row for entry in lines for row in _rows(entry))


def sentence(wording: Wording) -> str:
    return _block([_words(wording)])


def verdict(sheet: Sheet) -> str:
    rows = (
        _words(
            Text(
                "{title}: {outcome} {ratio}",
                title=as_template(c.heading),
                outcome=labels.outcome(c),
                ratio=ratio_text(c),
            )
        )
        for c in sheet.checks
    )
    return _block([_words(sheet.verdict.sentence), *map(_words, labels.under_the_verdict(sheet)), *rows])


def inputs(sheet: Sheet) -> str:
    return _block(
        f"{_words(given.field.meaning)}{_text(': ')}{_words(labels.input_text(given))}"
        + (_text(f" ({labels.input_mark(given)})") if given.assumed else "")
        for given in sheet.inputs.values()
    )
