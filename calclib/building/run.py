"""A whole run: files in, a report out."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from calclib.building import connections, finding, layouts, schedule, supports
from calclib.building.frames import Frames
from calclib.building.grids import File
from calclib.building.members import Member, Report
from calclib.building.sections import Section, Sections
from calclib.building.settings import Settings
from calclib.building.table import Table
from calclib.building.tally import Tally
from calclib.core.errors import InputError, Problem
from calclib.core.text import Text

Progress = Callable[[int, int], None]
"""Told the members done, and about how many there are."""

_OF_MEMBERS = (
    layouts.BEAM_FORCES,
    layouts.COLUMN_FORCES,
    layouts.FRAME_FORCES,
    layouts.FLEXURE_ENVELOPE,
    layouts.SHEAR_ENVELOPE,
    layouts.REACTIONS,
    layouts.PUNCHING,
)


class Outcome(NamedTuple):
    report: Report
    sections: Sequence[Section]  # those that the members asked for


def check(
    files: Sequence[File], settings: Settings, sections_file: File | None = None, progress: Progress | None = None
) -> Outcome:
    tally, sections = Tally(), None
    known = [schedule.layout_for(settings.schedule)] if settings.schedule else layouts.EXPORTS
    tables = [each for each in finding.tables(files, known, tally, settings.code_page) if len(each)]
    for table in tables:
        table.default_units = settings.table_units
    if settings.schedule:
        expected, checking = sum(map(len, tables)), schedule.members(tables, settings, tally)
    else:
        sections = Sections(tables, sections_file, settings, tally)
        expected, checking = _count(tables), _members(tables, sections, settings, tally)

    members = []
    for member in checking:
        members.append(member)
        if progress:
            progress(len(members), max(expected, len(members)))
    if not members:
        raise _nothing_found(settings, tally)
    if sections:
        sections.note_sources()
    report = Report.of(members, tally, settings.edition, settings.form)
    return Outcome(report, list(sections.asked.values()) if sections else [])


def _count(tables: Sequence[Table]) -> int:
    named = (
        zip(each.texts("story"), each.texts("label"), strict=True) for each in tables if each.layout in _OF_MEMBERS
    )
    return len(set().union(*named))


def _members(tables: Sequence[Table], sections: Sections, settings: Settings, tally: Tally) -> Iterator[Member]:
    yield from Frames(sections, settings, tally).members(tables)
    if reactions := [each for each in tables if each.layout is layouts.REACTIONS]:
        yield from supports.members(reactions, sections, settings, tally)
    for table in (each for each in tables if each.layout is layouts.PUNCHING):
        yield from connections.members(table, sections, settings, tally)


def _nothing_found(settings: Settings, tally: Tally) -> InputError:
    if settings.schedule:
        why = Text("No row was found under a header that names the inputs of {name}.", name=settings.schedule)
    else:
        why = Text(
            "No member was found. Export beam or column forces, beam design envelopes, joint reactions or punching "
            "shear. For a schedule of your own, set its calculator."
        )
    bad = [Problem("file", each.reason) for each in tally.skipped if each.is_bad]
    return InputError(*bad[:5], Problem("file", why))
