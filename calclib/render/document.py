"""What a printed calculation or booklet holds, for the PDF and the HTML file alike."""

import datetime
from collections.abc import Iterator
from typing import NamedTuple

from calclib import calculators, figures, project_file
from calclib.core.errors import InputError
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording, verbatim
from calclib.core.verdict import tally
from calclib.project import DETAILS, Calculation, Project
from calclib.render import labels
from calclib.render.precision import ratio_text

PROJECT_FILE = "project.toml"


class Member(NamedTuple):
    calculation: Calculation
    outcome: Sheet | InputError

    @property
    def state(self) -> str:
        return labels.state(self.outcome)

    @property
    def subject(self) -> Wording:
        name = self.calculation.calculator
        return calculators.find(name).title if name in calculators.NAMES else verbatim(name)

    @property
    def edition(self) -> Text:
        known = calculators.edition_named(self.calculation.code)
        return Text(known.title) if known else verbatim(self.calculation.code)

    @property
    def is_unconfirmed(self) -> bool:
        return isinstance(self.outcome, Sheet) and self.outcome.is_unconfirmed

    @property
    def caveats(self) -> list[Wording]:
        return labels.caveats(self.outcome) if isinstance(self.outcome, Sheet) else []

    @property
    def verdict(self) -> Text:
        return labels.verdict(self.outcome)

    def summary(self) -> list[Wording]:
        """Its cells under `summary_headings`, between its name and its verdict."""
        edition = Text("{code} †", code=self.edition) if self.is_unconfirmed else self.edition
        sheet = self.outcome
        if isinstance(sheet, InputError) or (check := sheet.verdict.governing) is None:
            return [self.subject, edition, "", ""]
        return [self.subject, edition, verbatim(ratio_text(check)), labels.governs(sheet)]

    def pictures(self) -> Iterator[tuple[str, bytes]]:
        """Captions and SVG. The first is the sketch."""
        assert isinstance(self.outcome, Sheet)
        for name, picture in figures.pictures(self.outcome.calculator).items():
            if svg := figures.image(self.outcome, name):
                yield picture.caption, svg

    def problems(self) -> list[Wording]:
        assert isinstance(self.outcome, InputError)
        return [labels.problem(each, self.calculation.calculator) for each in self.outcome.problems]


class Document(NamedTuple):
    project: Project
    members: tuple[Member, ...]
    is_booklet: bool
    paper: str

    @classmethod
    def booklet(cls, project: Project, paper: str = "a4") -> "Document":
        return cls(project, tuple(Member(each, each.outcome()) for each in project.calculations), True, paper)

    @classmethod
    def single(cls, sheet: Sheet, identity: str, project: Project, paper: str = "a4") -> "Document":
        """One calculation, under the title block of a project."""
        calculation = Calculation.of(sheet, identity)
        return cls(project._replace(calculations=(calculation,)), (Member(calculation, sheet),), False, paper)

    @property
    def details(self) -> dict[str, str]:
        details = {name: self.project.detail(name) for name in DETAILS}
        return details | {"date": details["date"] or datetime.date.today().isoformat()}

    @property
    def title(self) -> Wording:
        parts = [self.details["title"], *([] if self.is_booklet else [self.members[0].calculation.id])]
        return verbatim(" · ".join(filter(None, parts))) if any(parts) else Text("Structural calculations")

    @property
    def editions(self) -> list[Text]:
        return list({m.outcome.edition: m.edition for m in self.members if isinstance(m.outcome, Sheet)}.values())

    @property
    def footnote(self) -> Wording:
        if any(member.is_unconfirmed for member in self.members):
            return Text("† Some steps are not confirmed against the text of this code. Each calculation marks them.")
        return ""

    @property
    def tally(self) -> Text:
        states = tally(member.state for member in self.members)
        return Text("Calculations: {count}. {states}.", count=len(self.members), states=states)

    @property
    def attachment(self) -> bytes:
        return project_file.dumps(self.project).encode(errors="replace")


def title_block_labels() -> dict[str, Text]:
    return DETAILS | {"member": Text("Member"), "code": Text("Code"), "page": Text("Page"), "program": Text("Program")}


def summary_headings() -> list[Text]:
    return [Text("Member"), Text("Calculation"), Text("Code"), Text("Ratio"), Text("Governs"), Text("Verdict")]
