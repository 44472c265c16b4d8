"""A document as a PDF. Typst gets data, never markup: only maths made here is evaluated."""

import hashlib
import json
import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from calclib import fonts
from calclib.core import language, symbols
from calclib.core.entries import Cell, Check, Comparison, Decision, Entry, Note, Step, Table
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording, as_template, displayed, verbatim
from calclib.core.value import Value
from calclib.render import labels, latex
from calclib.render.document import PROJECT_FILE, Document, Member, summary_headings, title_block_labels
from calclib.render.pdf_maths import as_typst
from calclib.render.precision import ratio_text

Data = dict[str, Any]

_MOST_COLUMNS = 9  # a wider table is printed in parts, each with the first column
_LONGEST_IN_BLOCK = 150  # characters; the cover has a longer title whole
_PAPERS = {"a4": "a4", "letter": "us-letter"}


def symbol(name: str) -> str:
    return as_typst(symbols.as_latex(name))


def words(wording: Wording) -> list[Any]:
    """Strings are text; a list holds maths."""
    return [[symbol(run.text)] if run.is_symbol else run.text for run in as_template(wording).runs() if run.text]


def _comparison(comparison: Comparison | None) -> str:
    return as_typst(" ".join(latex.comparison_sides(comparison))) if comparison else ""


def _cell(cell: Cell) -> list[Any]:
    return words(verbatim(labels.cell_number(cell)) if isinstance(cell, Value) else cell or "")


def _tables(table: Table) -> Iterator[Data]:
    units, numeric, rest = labels.column_units(table), labels.numeric_columns(table), range(1, len(table.headings))
    for start in range(0, len(rest) or 1, _MOST_COLUMNS - 1):
        columns = [0, *rest[start : start + _MOST_COLUMNS - 1]]
        yield {
            "headings": [[words(table.headings[i]), units[i]] for i in columns],
            "numeric": [numeric[i] for i in columns],
            "rows": [[_cell(row[i]) for i in columns] for row in table.rows],
        }


def _check(check: Check) -> Data:
    return {
        "kind": "check",
        "state": labels.CHECK_STATES[check.ok],
        "outcome": labels.outcome(check),
        "title": words(check.heading),
        "comparison": _comparison(check.comparison),
        "ratio": ratio_text(check),
        "aside": words(labels.ratio(check)),
        "reason": words(check.reason),
        "clause": displayed(labels.margin(check.reference)),
    }


def entry_data(entry: Entry) -> Data:
    match entry:
        case Step():
            lines = [as_typst(part) for part in latex.step_lines(entry) if part]
            own = {
                "kind": "step",
                "title": words(entry.title),
                "lines": lines,
                "bars": str(entry.result.notation or ""),
            }
        case Decision():
            outcome = words(labels.consequence(entry))
            own = {"kind": "decision", "comparison": _comparison(entry.comparison), "outcome": outcome}
        case Table():
            own = {"kind": "table", "title": words(entry.title), "parts": list(_tables(entry))}
        case Check():
            return _check(entry)
        case Note():
            return {"kind": "note", "text": words(entry.text), "clause": ""}
    return own | {"clause": displayed(labels.margin(entry.reference))}


def _sheet(member: Member, sheet: Sheet, folder: Path) -> Data:
    return {
        "pictures": [picture(svg, caption, folder) for caption, svg in member.pictures()],
        "inputs": [
            [
                words(each.field.meaning),
                symbol(each.field.symbol),
                words(labels.input_text(each)),
                labels.input_mark(each),
            ]
            for each in labels.listed_inputs(sheet)
        ],
        "tables": list(map(entry_data, labels.input_tables(sheet))),
        "results": [[symbol(value.symbol), labels.value_text(value)] for value in labels.headline(sheet)],
        "checks": list(map(_check, sheet.checks)),
        "under": list(map(words, labels.under_the_verdict(sheet))),
        "remarks": list(map(words, sheet.remarks)),
        "sections": [
            {"title": words(each.title), "entries": list(map(entry_data, each.entries))} for each in sheet.sections
        ],
    }


def _short(text: str) -> str:
    text = " ".join(text.split()) if "\n" in text or "\r" in text else text
    return text if len(text) <= _LONGEST_IN_BLOCK else text[:_LONGEST_IN_BLOCK] + "…"


def _member(member: Member, folder: Path) -> Data:
    data = {
        "id": _short(member.calculation.id),
        "subject": displayed(member.subject),
        "edition": displayed(member.edition),
        "state": member.state,
        "verdict": words(member.verdict),
        "caveats": list(map(words, member.caveats)),
        "summary": list(map(words, member.summary())),
    }
    if isinstance(member.outcome, Sheet):
        return data | _sheet(member, member.outcome, folder)
    return data | {"problems": list(map(words, member.problems()))}


def _job(document: Document, folder: Path) -> Data:
    (folder / PROJECT_FILE).write_bytes(document.attachment)
    wording = title_block_labels() | {
        "of": Text("of"),
        "cover": Text("Structural calculations"),
        "contents": Text("Contents"),
        "summary": Text("Summary of the members"),
        "inputs": Text("Inputs"),
        "results": Text("Results"),
        "checks": Text("Checks"),
        "figures": Text("Figures"),
        "signature": Text("Signature"),
        "review": labels.REVIEW,
        "attached": Text("The project file is attached to this PDF, so that the same numbers can be run again."),
    }
    return {
        "booklet": document.is_booklet,
        "title": displayed(document.title),
        "details": document.details,
        "block": {name: _short(text) for name, text in document.details.items()},
        "program": labels.program(),
        "editions": list(map(displayed, document.editions)),
        "footnote": displayed(document.footnote),
        "tally": displayed(document.tally),
        "say": {name: displayed(text) for name, text in wording.items()},
        "headings": list(map(displayed, summary_headings())),
        "attachment": PROJECT_FILE,
        "members": [_member(member, folder) for member in document.members],
    }


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(False, True, [fonts.MATHS.parent, fonts.TEXT.parent])


def picture(svg: bytes, caption: str, folder: Path) -> Data:
    name = f"{hashlib.sha256(svg).hexdigest()[:24]}.svg"
    (folder / name).write_bytes(svg)
    width = re.search(rb'width="([\d.]+)pt"', svg)
    assert width
    return {"file": name, "caption": displayed(caption), "width": float(width[1])}


def typeset(template: Traversable, paper: str, job: Callable[[Path], Data]) -> bytes:
    """`job` gives the template's data, and puts its files in the folder, outside which Typst can read nothing."""
    with TemporaryDirectory() as name:
        folder, spoken = Path(name), language.current()
        data = {"lang": spoken.name, "rtl": spoken.direction == "rtl", "paper": _PAPERS[paper]} | job(folder)
        (folder / "job.json").write_text(json.dumps(data, ensure_ascii=False), encoding="utf-8", errors="replace")
        (folder / "common.typ").write_bytes(files(__package__).joinpath("common.typ").read_bytes())
        (folder / "main.typ").write_bytes(template.read_bytes())
        return typst.compile(str(folder / "main.typ"), root=name, font_paths=_fonts(), ignore_system_fonts=True)


def render(document: Document) -> bytes:
    return typeset(files(__package__) / "booklet.typ", document.paper, partial(_job, document))
