"""A plain schedule: one row a member, one column an input."""

from collections.abc import Iterator, Sequence

from calclib import calculators
from calclib.building.layouts import Layout
from calclib.building.members import Case, Finding, Identity, Location, Member
from calclib.building.plain import plain_layout, refuse_strangers, typed_rows
from calclib.building.settings import Settings
from calclib.building.table import Table, address
from calclib.building.tally import Tally
from calclib.core.errors import InputError
from calclib.core.text import Text, as_template


def layout_for(calculator: str) -> Layout:
    naming = {"id": "id|name|label|mark|member|نام", "story": "story|storey|level|floor|طبقه"}
    return plain_layout("schedule", calculators.find(calculator).inputs.fields, **naming)


def members(tables: Sequence[Table], settings: Settings, tally: Tally) -> Iterator[Member]:
    """What is set serves the rows that leave it blank."""
    name = settings.schedule
    fields, common = calculators.find(name).inputs.fields, settings.inputs(name)
    for table in tables:
        refuse_strangers(table, fields)
        rows = zip(table.texts("story"), table.texts("id"), typed_rows(table, fields), strict=True)
        for row, (story, label, typed) in enumerate(rows):
            member = Member(Identity(story, label or str(table.lines[row]), ""), name)
            tally.used += 1
            if row in table.problems:
                member.problems.append(table.problems[row])
                yield member
                continue
            calculation = settings.calculation(member.identity, name, common | typed)
            outcome = calculation.outcome()
            if isinstance(outcome, InputError):
                for problem in outcome.problems:
                    where: Text | str = problem.input
                    if column := table.columns.get(problem.input):
                        cell = address(table.source, column.place, table.lines[row])
                        where = Text("{meaning} ({key})", meaning=cell, key=problem.input)
                    member.problems.append(Text("{name}: {why}", name=where, why=as_template(problem.message)))
            else:
                _fill(member, Case.of(calculation, "", outcome).judged(outcome.verdict))
            yield member


def _fill(member: Member, case: Case) -> None:
    location = Location("", {name: Finding(value, case) for name, value in case.values.items()}, case)
    member.cases, member.locations = [case], lambda: [location]
