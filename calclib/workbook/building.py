"""The building page: upload, settings, the list of members, and the calculation behind each result."""

import time
from collections.abc import Mapping
from html import escape

from calclib import calculators, printing, project_file
from calclib.building import booklet, excel, listing, run, sample
from calclib.building.grids import LARGEST_FILE, File, too_large_a_file
from calclib.building.members import Member
from calclib.building.settings import Settings
from calclib.calculators import DEFAULT_CODE, DEFAULT_UNITS
from calclib.core.entries import Table
from calclib.core.errors import InputError, refusal
from calclib.core.pairs import pairs
from calclib.core.text import Text, Wording, verbatim
from calclib.core.variation import Reference
from calclib.core.verdict import STATES
from calclib.render import html, static_latex
from calclib.render.document import Document
from calclib.workbook import building_markup as markup
from calclib.workbook import styles, tool
from calclib.workbook.tool import Reply, Tool, button, file_button, region, row

_TABLES = ".xlsx,.xlsm,.xls,.csv,.txt,.tsv"
_SETTINGS = {
    "fy": (Text("Bars, `f_y`"), "S400"),
    "fyt": (Text("Stirrups, `f_yt`"), "S400"),
    "edge": (Text("Face to bar centre"), "60 mm"),
    "fc": (Text("`f'_c`, where the tables have none"), "C30"),
    "combinations": (Text("Combinations, if not all"), "U*, DCon*"),
    "c1": (Text("Column on a footing, along x"), "500 mm"),
    "c2": (Text("Column on a footing, along y"), "500 mm"),
    "qa": (Text("Allowable soil pressure"), "200 kPa"),
    "mu": (Text("Friction under the footings"), "0.45"),
}
_PROGRESS_EVERY = 0.2  # seconds


class Building(Tool):
    largest_upload = LARGEST_FILE

    def __init__(self, settings: Mapping[str, str], lang: str = "en") -> None:
        """It opens on the sample building, with these settings."""
        super().__init__(lang, css=styles.for_widget())
        self._example = dict(settings)
        self.fields = {"code": DEFAULT_CODE, "units": DEFAULT_UNITS, **settings}
        self._files: list[File] = []  # none while the sample is shown
        self._sections: File | None = None
        self._outcome: run.Outcome | None = None
        self._trouble: InputError | None = None
        self._order = markup.Order()
        self._chosen: Member | None = None
        self._check()

    @property
    def members(self) -> list[Member]:
        """The worst first."""
        return list(self._outcome.report.members) if self._outcome else []

    def show(self) -> None:
        def static() -> dict[str, str]:
            headings, rows = listing.members(self.members[:10])
            cells = tuple(tuple(verbatim(listing.as_text(each[place])) for place in markup.SHOWN) for each in rows)
            titles = tuple(verbatim(headings[place]) for place in markup.SHOWN)
            return {"text/latex": static_latex.entries([Table(Text("Members"), Reference(""), titles, cells)])}

        self.display("The building", static)

    def on_show(self, _: str) -> Reply:
        return {
            "regions": {"all": self._controls() + region("said", self._said()) + region("results", self._results())}
        }

    def on_run(self, _: str) -> Reply:
        self._check()
        return {"regions": {"said": self._said(), "results": self._results()}}

    def on_fault(self) -> Reply:
        self._outcome = None
        return {"regions": {"said": tool.said(tool.FAULT), "results": ""}}

    def on_tables(self, _: str) -> Reply:
        files = self._uploaded()
        if not self._files:  # the sample's values must not pass for the user's
            self.fields |= {name: "" for name, text in self._example.items() if self.fields.get(name) == text}
        self._files = files
        self._check()
        return self.on_show("")

    def on_sections(self, has_file: str) -> Reply:
        self._sections = None if has_file == "no" else self._uploaded()[0]
        self._check()
        return self.on_show("")

    def on_list(self, _: str) -> Reply:
        return {"regions": {"list": self._list()}}

    def on_sort(self, column: str) -> Reply:
        self._order = self._order.by(int(column))
        return self.on_list("")

    def on_more(self, _: str) -> Reply:
        self._order = self._order._replace(most=self._order.most * 3)
        return self.on_list("")

    def on_member(self, place: str) -> Reply:
        self._chosen = self.members[int(place)]
        return {"regions": {"member": markup.member(self._chosen), "list": self._list()}, "scroll": "member"}

    def on_result(self, which: str) -> Reply:
        assert self._chosen
        place, _, name = which.partition(" ")
        location = self._chosen.locations()[int(place)]
        case = location.findings[name].case if name else location.governing
        return {"regions": {"calculation": markup.calculation(case)}, "scroll": "calculation"}

    def on_save(self, what: str) -> Reply:
        if what == "sample":
            return tool.download(*sample.file())
        settings = self._settings()
        if what == "schedule":
            if not settings.schedule:
                raise refusal("calculator", "Choose the calculator that the schedule is for.")
            return tool.download(
                f"{settings.schedule}.xlsx", excel.schedule_template(settings.schedule, settings.form, ".xlsx")
            )
        if not self._outcome:
            raise self._trouble or refusal("file", "No member could be calculated, so there is nothing to print.")
        report, sections = self._outcome
        if what == "sections":
            return tool.download("sections.xlsx", excel.sections_template(sections, report.form, ".xlsx"))
        if what == "xlsx":
            return tool.download("members.xlsx", excel.of_report(report))
        if what == "project":
            text = project_file.dumps(report.project(None, settings.details))
            return tool.download("members.toml", text.encode(errors="replace"))
        project = booklet.project_to_print(report, None, settings.details)
        return tool.download("members.pdf", printing.content(Document.booklet(project), "pdf"))

    def _uploaded(self) -> list[File]:
        uploads, self.uploads = self.uploads, {}
        for name, content in uploads.items():
            if content is None:
                raise too_large_a_file(name)
        return [File(name, bytes(content or b"")) for name, content in uploads.items()]

    def _settings(self) -> Settings:
        calculator = self.fields.get("calculator", "")
        takes = calculators.find(calculator).inputs.fields if calculator else _SETTINGS
        typed = {name: self.fields.get(name, "") for name in _SETTINGS if name in takes} | {"calculator": calculator}
        more = pairs(each for each in self.fields.get("more", "").replace("؛", ";").split(";") if each.strip())
        return Settings.of(typed | more, self.fields["code"], self.fields["units"])

    def _check(self) -> None:
        told = time.monotonic()

        def progress(done: int, total: int) -> None:
            nonlocal told
            if time.monotonic() - told > _PROGRESS_EVERY:
                told = time.monotonic()
                self.send({"progress": done / total})

        self._outcome = self._trouble = self._chosen = None
        try:
            self._outcome = run.check(self._files or [sample.file()], self._settings(), self._sections, progress)
        except InputError as error:
            self._trouble = error

    def _said(self) -> str:
        return tool.problems(self._trouble) if self._trouble else ""

    def _controls(self) -> str:
        names = ", ".join(file.name for file in (*self._files, *filter(None, [self._sections])))
        made_up = Text("This sample building is made up by a model, with no real analysis behind it.")
        schedules: dict[str, Wording] = {"": Text("An export of ETABS, SAP2000 or SAFE")}
        schedules |= {
            name: Text("Schedule: {name}", name=Text(calculators.find(name).title)) for name in calculators.NAMES
        }
        return (
            row(
                file_button("tables", Text("Open your tables"), _TABLES, multiple=True, look="rc-primary"),
                file_button("sections", Text("Open a sections file"), _TABLES),
                button("sections", Text("Drop the sections file"), "no") if self._sections else "",
                button("save", Text("Sections file to fill in"), "sections"),
                button("save", Text("Empty schedule"), "schedule"),
                "" if self._files else button("save", Text("The sample's file"), "sample"),
            )
            + f"<p><b>{'' if self._files else html.words(made_up)} <bdi>{escape(names)}</bdi></b></p>"
            + row(
                self.code_and_units("run"),
                self.choice("calculator", Text("The tables are"), schedules, "run"),
            )
            + row(
                *(self.text_field(name, label, "run", f"… {hint}") for name, (label, hint) in _SETTINGS.items()),
                self.text_field("more", Text("Other settings"), "run", "… service=S*; title=Block A"),
            )
        )

    def _results(self) -> str:
        if not self._outcome:
            return ""
        report = self._outcome.report
        kinds = {member.kind: verbatim(listing.kind_of(member)) for member in report.members}
        filters = row(
            self.text_field("find", Text("Find"), "list", event="input"),
            self.choice("kind", Text("Member type"), {"": Text("All"), **kinds}, "list"),
            self.choice("state", Text("Verdict"), {"": Text("All"), **STATES}, "list"),
            button("save", Text("Excel workbook"), "xlsx"),
            button("save", Text("Project file"), "project"),
            button("save", Text("Booklet PDF"), "pdf"),
        )
        if self.fields.get("kind") not in kinds:
            self.fields["kind"] = ""
        chosen = markup.member(self._chosen) if self._chosen else ""
        parts = (
            markup.summary(report),
            filters,
            region("list", self._list()),
            markup.chart(report),
            region("member", chosen),
        )
        return f'<div class="rc-follows">{"".join(parts)}</div>'

    def _list(self) -> str:
        find, kind, state = (self.fields.get(name, "") for name in ("find", "kind", "state"))
        return markup.members(self.members, self._order, self._chosen, find, kind, state)
