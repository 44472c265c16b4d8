"""Workbooks and CSV files that are written: the report, and tables to fill in. Text never becomes a formula."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any

from xlsxwriter import Workbook

from calclib import calculators
from calclib.building import listing
from calclib.building.listing import Cell, Listing, Ratio, Share
from calclib.building.members import KINDS, Report
from calclib.building.plain import Fields, header
from calclib.building.section_fields import SECTION_FIELDS
from calclib.building.sections import Section
from calclib.core import language
from calclib.core.text import Text, plain
from calclib.core.units import Form
from calclib.core.value import Value
from calclib.core.verdict import STATES
from calclib.render import labels, reference

_SHEET_ROWS = 1_048_575  # below the headings
_LONGEST_CELL = 32_767


class _Book:
    def __init__(self, file: io.BytesIO) -> None:
        self.workbook = Workbook(file, {"constant_memory": True})
        add = self.workbook.add_format
        self._heading = add({"bold": True, "bottom": 1, "bg_color": "#E6E9EC", "text_wrap": True, "valign": "top"})
        self._formats = {Ratio: add({"num_format": "0.000"}), Share: add({"num_format": "+0.0%;-0.0%;0.0%"})}
        self._text = add({"num_format": "@"})
        failed = add({"bold": True, "font_color": "#C0271D"})
        self._verdicts = {plain(STATES[state]): failed for state in ("fail", "error")}
        self._verdicts[plain(STATES["incomplete"])] = add({"bold": True, "font_color": "#96640A"})

    def add(self, name: str, table: Listing, *, width: float = 14, as_text: bool = False) -> None:
        """A table too long for one sheet runs on into another."""
        rows, number = iter(table.rows), 1
        while self._add_sheet(
            name[:27] if number == 1 else f"{name[:27]} {number}",
            table.headings,
            islice(rows, _SHEET_ROWS),
            width,
            as_text,
        ):
            number += 1

    def _add_sheet(self, name: str, headings: Sequence[str], rows: Any, width: float, as_text: bool) -> bool:
        sheet = self.workbook.add_worksheet(name)
        if language.current().direction == "rtl":
            sheet.right_to_left()
        sheet.set_column(0, len(headings) - 1, width, self._text if as_text else None)
        sheet.freeze_panes(1, 0)
        for place, heading in enumerate(headings):
            sheet.write_string(0, place, heading, self._heading)
        line = 0
        for line, row in enumerate(rows, 1):
            for place, cell in enumerate(row):
                self._write(sheet, line, place, cell)
        if line and len(headings) > 1:
            sheet.autofilter(0, 0, line, len(headings) - 1)
        return line == _SHEET_ROWS

    def _write(self, sheet: Any, line: int, place: int, cell: Cell) -> None:
        if isinstance(cell, Value):
            sheet.write_number(line, place, float(f"{cell.shown:.6g}"))
        elif isinstance(cell, float):
            sheet.write_number(line, place, cell, self._formats[type(cell)])
        elif cell:
            # The writer passes text of this shape on as its own markup.
            text = f"{cell} " if cell.startswith("<r>") else cell
            sheet.write_string(line, place, text[:_LONGEST_CELL], self._verdicts.get(cell))


@contextmanager
def _book(file: io.BytesIO) -> Iterator[_Book]:
    book = _Book(file)
    with book.workbook:
        yield book


def of_report(report: Report) -> bytes:
    about = (
        f"{labels.program()} · {plain(report.edition.title)} · {report.form.title}",
        *map(plain, (report.summary, labels.REVIEW, *listing.accounts(report))),
    )
    with _book(file := io.BytesIO()) as book:
        book.add(plain("Members"), listing.members(report.members))
        for kind in sorted(
            {member.kind for member in report.members if member.cases}, key=[*KINDS, *calculators.NAMES].index
        ):
            own = [member for member in report.members if member.kind == kind]
            book.add(listing.kind_of(own[0]), listing.locations(own))
        book.add(plain("Notes"), Listing([plain("Notes")], ([line] for line in about)), width=160)
    return file.getvalue()


def _to_fill_in(first: str, fields: Fields, rows: Sequence[Mapping[str, object]], form: Form, suffix: str) -> bytes:
    headings = [first, *(header(name, field, form) for name, field in fields.items())]
    cells = [[str(row.get(name, "")) for name in (first, *fields)] for row in rows]
    if suffix.lower() != ".xlsx":
        text = io.StringIO()
        # A spreadsheet would run a name that starts like a formula. The reader takes the apostrophe off again.
        csv.writer(text).writerows(
            [[f"'{c}" if c.startswith(tuple("=+-@")) else c for c in row] for row in (headings, *cells)]
        )
        return text.getvalue().encode("utf-8-sig")
    with _book(file := io.BytesIO()) as book:
        book.add(plain("Members"), Listing(headings, cells), as_text=True)
        meanings = ([f"{name}: {reference.meaning(field, form)}"] for name, field in fields.items())
        book.add(plain("Notes"), Listing([plain(Text("Inputs"))], meanings), width=160)
    return file.getvalue()


def schedule_template(calculator: str, form: Form, suffix: str) -> bytes:
    return _to_fill_in("id", calculators.find(calculator).inputs.fields, [], form, suffix)


def sections_template(sections: Sequence[Section], form: Form, suffix: str) -> bytes:
    """With what is known already."""
    return _to_fill_in(
        "section", SECTION_FIELDS, [{"section": each.name, **each.typed} for each in sections], form, suffix
    )
