"""A checked member. It keeps the inputs of its calculations and not their sheets, which are made again on demand."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calclib.building.tally import Tally
from calclib.core.equation import Rank
from calclib.core.errors import InputError
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording, as_template, joined, plain
from calclib.core.units import Form
from calclib.core.value import Value
from calclib.core.variation import Edition
from calclib.core.verdict import BAD_INPUT, Verdict, Word, tally, worst_failure
from calclib.project import Calculation, Project

KINDS = {
    "beam": Text("Beam"),
    "column": Text("Column"),
    "footing": Text("Footing"),
    "connection": Text("Slab connection"),
    "frame": Text("Beam or column"),
}
_RANK = {"error": 0, "fail": 1}


class Identity(NamedTuple):
    story: str
    label: str
    unique_name: str

    def __str__(self) -> str:
        return " ".join(filter(None, (self.story, self.label or self.unique_name)))


class Case(NamedTuple):
    """One calculation, and what came of it."""

    calculation: Calculation
    combination: str
    values: Mapping[str, Value]
    ratio: float | None = None
    failure: Wording = ""
    error: Wording = ""
    left_out: tuple[Wording, ...] = ()
    gaps: tuple[Wording, ...] = ()  # what makes it incomplete
    is_checked: bool = True  # against a demand

    @classmethod
    def run(cls, calculation: Calculation, combination: str, measures: Collection[str] = ()) -> "Case":
        outcome = calculation.outcome()
        case = cls.of(calculation, combination, outcome, measures)
        if isinstance(outcome, InputError):
            return case
        return case.judged(outcome.verdict)

    @classmethod
    def of(
        cls, calculation: Calculation, combination: str, outcome: Sheet | InputError, measures: Collection[str] = ()
    ) -> "Case":
        """The ratio is that of the checks named in `measures`; without any, the sheet's own, or its main checks'."""
        if isinstance(outcome, InputError):
            first = outcome.problems[0]
            why = Text("{name}: {why}", name=first.input, why=as_template(first.message))
            for other in outcome.problems[1:]:
                why = Text("{first} {name}: {why}", first=why, name=other.input, why=as_template(other.message))
            return cls(calculation, combination, {}, error=why)
        checks = outcome.checks
        ratios = [each.ratio for each in checks if (each.name in measures if measures else each.rank is Rank.MAIN)]
        ratio = max((each for each in ratios if each is not None), default=None)
        if not measures and "ratio" in outcome.values:
            ratio = float(outcome.values["ratio"])
        failed = worst_failure(checks)
        left_out = tuple(each.heading for each in checks if each.ok is None)
        failure = failed.heading if failed else ""
        return cls(calculation, combination, outcome.values, ratio, failure, "", left_out)

    def judged(self, verdict: Verdict) -> "Case":
        """With the verdict of its whole sheet. `of` leaves that out, for it also takes sheets that end early."""
        if verdict.word is Word.COMPUTED:
            return self._replace(is_checked=False)
        needs = [verdict.request] if verdict.needs else []
        return self._replace(gaps=(*verdict.gaps, *needs), is_checked=verdict.complete or bool(verdict.gaps))

    @property
    def state(self) -> str:
        if self.error:
            return BAD_INPUT
        return Word.of(failed=bool(self.failure), lacking=bool(self.gaps), checked=self.is_checked).value

    @property
    def severity(self) -> tuple[bool, bool, float, bool]:
        """At equal ratios, one that has a load."""
        return bool(self.error), bool(self.failure), self.ratio or 0.0, bool(self.combination)


class Finding(NamedTuple):
    """A result, the calculation behind it, and the exporting program's own figure."""

    value: Value | None  # None where the calculation stopped short of it
    case: Case
    theirs: Value | None = None

    @property
    def difference(self) -> float | None:
        """Ours over theirs, less one."""
        return self.value / self.theirs - 1 if self.value is not None and self.theirs else None


class Location(NamedTuple):
    name: str
    findings: Mapping[str, Finding]
    governing: Case


@dataclass(eq=False)
class Member:
    identity: Identity
    kind: str  # one of KINDS, or the calculator of a schedule
    section: str = ""
    cases: Sequence[Case] = ()  # the governing one of each calculator
    locations: Callable[[], Sequence[Location]] = tuple  # a column has hundreds, and few are ever looked at
    problems: list[Wording] = field(default_factory=list)  # bad input, with which it cannot pass
    failures: list[Wording] = field(default_factory=list)  # besides those of its cases
    left_out: list[Wording] = field(default_factory=list)  # likewise: main checks that no calculation makes
    others: Sequence[Case] = ()  # that do not govern, but may leave something out

    @property
    def governing(self) -> Case | None:
        return max(self.cases, key=lambda case: case.severity, default=None)

    @property
    def ratio(self) -> float | None:
        return max((case.ratio for case in self.cases if case.ratio is not None), default=None)

    @property
    def status(self) -> str:
        if self.problems or any(case.error for case in self.cases):
            return "error"
        return "fail" if self.failures or any(case.failure for case in self.cases) else "pass"

    @property
    def not_checked(self) -> list[Wording]:
        return _once([*self.left_out, *(each for case in (*self.others, *self.cases) for each in case.left_out)])

    @property
    def gaps(self) -> list[Wording]:
        """What makes it incomplete."""
        own = [Text("Main checks not made: {names}", names=joined(_once(self.left_out)))] if self.left_out else []
        return _once([*own, *(each for case in (*self.others, *self.cases) for each in case.gaps)])

    @property
    def _is_lacking(self) -> bool:
        return bool(self.left_out) or any(case.gaps for case in (*self.others, *self.cases))

    @property
    def complete(self) -> bool:
        return self.status != BAD_INPUT and not self._is_lacking and any(case.is_checked for case in self.cases)

    @property
    def state(self) -> str:
        """A key of `verdict.STATES`."""
        if (status := self.status) == BAD_INPUT:
            return status
        return Word.of(failed=status == "fail", lacking=self._is_lacking, checked=self.complete).value

    @property
    def reasons(self) -> list[Wording]:
        """Why it failed, or was not calculated."""
        own = [each for case in self.cases for each in (case.error, case.failure) if each]
        return _once([*self.problems, *self.failures, *own])


def _once(sentences: Iterable[Wording]) -> list[Wording]:
    return list({plain(each): each for each in sentences}.values())


class Report(NamedTuple):
    members: Sequence[Member]  # the worst first
    tally: Tally
    edition: Edition
    form: Form
    storeys: Sequence[str]  # in the order of the tables

    @classmethod
    def of(cls, members: Sequence[Member], tally: Tally, edition: Edition, form: Form) -> "Report":
        def worst_first(member: Member) -> tuple[int, float]:
            return _RANK.get(member.status, 2), -(math.inf if member.ratio is None else member.ratio)

        storeys = list(dict.fromkeys(member.identity.story for member in members))
        return cls(sorted(members, key=worst_first), tally, edition, form, storeys)

    @property
    def has_bad_input(self) -> bool:
        return any(each.is_bad for each in self.tally.skipped) or any(m.status == "error" for m in self.members)

    @property
    def summary(self) -> Text:
        states = tally(member.state for member in self.members)
        return Text("Members: {count}. {states}.", count=len(self.members), states=states)

    def project(self, worst: int | None = None, details: Mapping[str, object] | None = None) -> Project:
        """The governing cases of the `worst` members that have any."""
        members = [member for member in self.members if member.cases][:worst]
        calculations = tuple(case.calculation for member in members for case in member.cases)
        return Project(details or {}, calculations).with_distinct_keys()
