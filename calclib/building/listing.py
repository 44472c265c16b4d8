"""A report as rows of cells, for the terminal, the workbook and the page alike."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calclib import calculators
from calclib.building.members import KINDS, Member, Report
from calclib.core import digits
from calclib.core.calc import holds
from calclib.core.text import Text, Wording, as_template, joined, plain, verbatim
from calclib.core.value import Value
from calclib.core.verdict import STATES
from calclib.render.precision import decimals


class Share(float):
    """A difference, shown in per cent."""


class Ratio(float):
    """Demand over capacity."""


Cell = str | Value | Share | Ratio | None


class Listing(NamedTuple):
    headings: Sequence[str]
    rows: Iterable[Sequence[Cell]]


def kind_of(member: Member) -> str:
    return plain(KINDS.get(member.kind) or calculators.find(member.kind).title)


def _joined(sentences: Iterable[Wording]) -> str:
    parts = [verbatim(plain(each).removesuffix(".")) for each in sentences]
    return plain(joined(parts)) if parts else ""


def _headings(*names: Text) -> list[str]:
    return list(map(plain, names))


def members(some: Sequence[Member]) -> Listing:
    headings = _headings(
        Text("Storey"), Text("Label"), Text("Unique name"), Text("Member type"), Text("Section"), Text("Ratio"),
        Text("Verdict"), Text("Combination"), Text("Why"), Text("Not checked"),
    )  # fmt: skip
    return Listing(headings, map(_member, some))


def _member(member: Member) -> list[Cell]:
    ratio, governing = member.ratio, member.governing
    return [
        *member.identity,
        kind_of(member),
        member.section,
        None if ratio is None else Ratio(ratio),
        plain(STATES[member.state]),
        governing.combination if governing else "",
        _joined(member.reasons or member.gaps),
        _joined(member.not_checked),
    ]


def locations(some: Sequence[Member]) -> Listing:
    """Of members of one kind. A result has further columns where it has its own combination, or ETABS's figure."""
    every = [(member, location) for member in some for location in member.locations()]
    units: dict[str, str] = {}
    compared, apart = set(), set()
    for _, location in every:
        for name, finding in location.findings.items():
            if finding.value is not None and name not in units:
                units[name] = finding.value.unit.text
            if finding.theirs is not None:
                compared.add(name)
            if finding.case.combination != location.governing.combination:
                apart.add(name)
    headings = _headings(
        Text("Storey"), Text("Label"), Text("Section"), Text("Location"), Text("Combination"), Text("Verdict")
    )
    for name, unit in units.items():
        headings.append(f"{name} ({unit})" if unit else name)
        headings += _headings(Text("{name}: combination", name=name)) * (name in apart)
        headings += _headings(Text("{name} in the file", name=name), Text("Difference")) * (name in compared)

    def rows() -> Iterator[list[Cell]]:
        verdicts = {state: plain(text) for state, text in (STATES | {"pass": Text("OK")}).items()}
        for member, (place, findings, case) in every:
            verdict = verdicts[case.state]
            row: list[Cell] = [*member.identity[:2], member.section, place, case.combination, verdict]
            for name in units:
                found = findings.get(name)
                value = found.value if found else None
                row.append(Ratio(value) if name == "ratio" and value is not None else value)
                if name in apart:
                    row.append(found.case.combination if found else "")
                if name in compared:
                    difference = found.difference if found else None
                    row += [found.theirs if found else None, None if difference is None else Share(difference)]
            yield row

    return Listing(headings, rows())


def accounts(report: Report) -> Iterator[Wording]:
    """What became of every row, and what was assumed."""
    yield Text("Rows used: {count}.", count=report.tally.used)
    for why, rows, is_bad in report.tally.skipped:
        reason = as_template(why)
        yield Text("Bad rows: {count}. {why}" if is_bad else "Rows left out: {count}. {why}", count=rows, why=reason)
    yield from report.tally.notes


def as_text(cell: Cell) -> str:
    if isinstance(cell, Ratio):
        return decimals(cell, ok=holds(cell, "<=", 1))
    if isinstance(cell, Share):
        return f"{cell:+.1%}"
    return digits.as_text(cell.shown) if isinstance(cell, Value) else cell or ""
