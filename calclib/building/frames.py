"""Beams and columns: from their tables, by way of their sections, to their checks."""

from collections.abc import Iterator, Sequence

from calclib.building import beams, columns, layouts
from calclib.building.beam_loads import BeamLoads, add_envelope, add_forces
from calclib.building.beam_section import BeamSection
from calclib.building.members import Identity, Member
from calclib.building.model import key
from calclib.building.outputs import Indices, Results
from calclib.building.sections import Section, Sections
from calclib.building.settings import Settings
from calclib.building.table import Table
from calclib.building.tally import Tally
from calclib.core.text import Text, Wording
from calclib.core.units import Force, Length, Moment

_KINDS = {layouts.BEAM_FORCES.name: "beam", layouts.COLUMN_FORCES.name: "column", layouts.FRAME_FORCES.name: "frame"}
_COLUMNS = {
    "beam": {"station": Length, "P": Force, "V2": Force, "T": Moment, "M3": Moment},
    "column": {"station": Length, "P": Force, "M2": Moment, "M3": Moment},
}
_COLUMNS["frame"] = _COLUMNS["beam"] | _COLUMNS["column"]
_ENVELOPES = (layouts.FLEXURE_ENVELOPE, layouts.SHEAR_ENVELOPE)


class Frames:
    def __init__(self, sections: Sections, settings: Settings, tally: Tally) -> None:
        self._sections, self._settings, self._tally = sections, settings, tally
        self._beam_sections: dict[str, BeamSection] = {}
        self._enveloped: dict[Identity, BeamLoads] = {}

    def members(self, tables: Sequence[Table]) -> Iterator[Member]:
        for table in (each for each in tables if each.layout in _ENVELOPES):
            add_envelope(self._enveloped, table, self._tally)
            self._tally.note(Text("An envelope has no axial force, and its greatest shear is taken with each torque."))
        for name, kind in _KINDS.items():
            if own := [each for each in tables if each.layout.name == name]:
                yield from self._from_forces(kind, Results(own, _COLUMNS[kind], optional=["P"]))
        for identity, loads in self._enveloped.items():
            yield from self._beam(identity, loads)

    def _from_forces(self, table_kind: str, results: Results) -> Iterator[Member]:
        waiting: dict[str, list[columns.Column]] = {}
        chosen = results.combinations(self._settings, self._tally)
        if any(each.bound and each.name in chosen for each in results.every):
            self._tally.note(Text("Max and Min rows need not act together, so the worst pairing of them is checked."))
        for identity, rows, problems in results.by_member(chosen, self._tally):
            kind = self._kind(identity) if table_kind == "frame" else table_kind
            if kind == "beam":
                loads = self._enveloped.pop(identity, None) or BeamLoads()
                loads.problems += problems
                add_forces(loads, results, rows)
                yield from self._beam(identity, loads)
            elif member := self._member(identity, kind, "", len(rows), problems):
                if self._column_waits(member, rows):
                    waiting.setdefault(key(member.section), []).append(columns.Column(member, rows))
                else:
                    yield member
        for group in waiting.values():
            inputs, _ = columns.inputs_of(self._sections.named(group[0].member.section), self._settings)
            yield from columns.check(group, inputs, results, self._settings)

    def _kind(self, identity: Identity) -> str:
        """SAP2000 has beams and columns in one table."""
        section, kind, _ = self._sections.model.assignment(identity)
        if kind not in ("beam", "column") and section:
            known = self._sections.named(section).values
            kind = known.get("kind") or ("column" if "db" in known else "")
        return kind if kind in ("beam", "column") else "frame"

    def _member(self, identity: Identity, kind: str, section: str, rows: int, problems: list[Wording]) -> Member | None:
        """None for a steel member. One without an assigned section is listed by its label in the sections file."""
        section = section or self._sections.model.assignment(identity).section
        if self._sections.is_steel(section):
            self._tally.skip(Text("Steel members"), rows)
            return None
        self._tally.used += rows
        if not section:
            self._tally.note(Text("The tables assign no section to some members. They go by their labels instead."))
        return Member(identity, kind, section or identity.label or identity.unique_name, problems=list(problems))

    def _section(self, member: Member) -> Section:
        return self._sections.named(member.section)

    def _column_waits(self, member: Member, rows: Indices) -> bool:
        section = self._section(member)
        lacking = section.lacks("kind") if member.kind == "frame" else columns.inputs_of(section, self._settings)[1]
        if lacking:
            member.problems.append(lacking)
        return not lacking and len(rows) > 0

    def _beam(self, identity: Identity, loads: BeamLoads) -> Iterator[Member]:
        if not (member := self._member(identity, "beam", loads.section, loads.rows, loads.problems)):
            return
        section = self._section(member)
        if lacking := section.lacks("b", "h", "fc", "fy", "fyt", "edge"):
            member.problems.append(lacking)
        else:
            if section.name not in self._beam_sections:
                self._beam_sections[section.name] = BeamSection(section, self._settings)
                self._tally.note(Text("Beams are not checked for weak-axis bending, or by the seismic rules."))
            length = self._sections.model.assignment(identity).length
            beams.check(member, loads, self._beam_sections[section.name], length)
        yield member
