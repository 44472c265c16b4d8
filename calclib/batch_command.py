"""`calclib batch`: tables of members, checked, printed and saved."""

import argparse
import gc
import json
import sys
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from rich.console import Console
from rich.progress import Progress

from calclib import printing, project_file
from calclib.building import booklet, excel, listing, records, run
from calclib.building.grids import File
from calclib.building.members import Report
from calclib.building.settings import Settings
from calclib.core.errors import refusal
from calclib.core.pairs import pairs
from calclib.core.text import Text, plain
from calclib.render import terminal
from calclib.run_command import BAD_INPUT, exit_code, refuse_overwriting

_SHOWN = 40  # members of each verdict in the terminal, besides all that fail


@contextmanager
def _progress_bar() -> Iterator[run.Progress]:
    """It pulses while the files are read."""
    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task(plain("Members"), total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def _save(arguments: argparse.Namespace, report: Report, settings: Settings) -> None:
    if arguments.xlsx:
        printing.write("xlsx", arguments.xlsx, excel.of_report(report))
    if arguments.project:
        project = report.project(arguments.worst, settings.details)
        printing.write("project", arguments.project, project_file.dumps(project).encode(errors="replace"))
    if arguments.pdf:
        from calclib.render.document import Document

        project = booklet.project_to_print(report, arguments.worst, settings.details)
        printing.save(Document.booklet(project, arguments.paper), "pdf", arguments.pdf)


def _print(report: Report) -> None:
    places: defaultdict[str, Iterator[int]] = defaultdict(count)
    shown = [member for member in report.members if next(places[member.state]) < _SHOWN or member.status != "pass"]
    headings, rows = listing.members(shown)
    cells = [list(headings[:-1]), *([" ".join(listing.as_text(cell).split()) for cell in row[:-1]] for row in rows)]
    print(*terminal.aligned(cells), sep="\n")
    if more := len(report.members) - len(shown):
        print(Text("And {count} more that do not fail. Every result is in --xlsx and --json.", count=more))
    print("", *map(plain, listing.accounts(report)), sep="\n")
    if left_out := dict.fromkeys(plain(each) for member in report.members for each in member.not_checked):
        print(Text("Not checked, in some members: {names}.", names="; ".join(left_out)))
    print("", report.summary, sep="\n")


def batch(arguments: argparse.Namespace) -> int:
    refuse_overwriting(arguments, ("sections", "xlsx", "project", "pdf"), arguments.tables)
    if arguments.worst is not None and arguments.worst < 1:
        raise refusal("--worst", "This must be a whole number above zero.")
    settings = Settings.of(pairs(arguments.set), arguments.code, arguments.units)
    gc.set_threshold(200_000, 50, 100)  # or the collector would walk the rows again and again
    wanted: Path | None = arguments.sections
    if wanted and settings.schedule:
        raise refusal("sections", "A schedule holds its own sizes.")
    sections = File.at(wanted) if wanted and wanted.exists() else None
    with _progress_bar() as progress:
        report, asked = run.check([File.at(path) for path in arguments.tables], settings, sections, progress)
    if wanted and not sections:
        printing.write("sections", wanted, excel.sections_template(asked, settings.form, wanted.suffix))
        raise refusal(
            "sections", "{path} was not there, so it is written. Check it, fill it in, and run again.", path=wanted
        )
    _save(arguments, report, settings)
    if arguments.json:
        # Not indented, which would take many times as long.
        print(json.dumps({"format": project_file.FORMAT} | records.of_report(report), allow_nan=False))
        if report.has_bad_input:
            print(report.summary, file=sys.stderr)
    else:
        _print(report)
    if report.has_bad_input:
        return BAD_INPUT
    return exit_code((member.state for member in report.members), strict=arguments.strict)
