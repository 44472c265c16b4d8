"""Printing and the project, on a page.

The project lives in the visitor's browser, as the text of its file, and comes along with each action. So it
outlives the kernel, every page sees the same one, and the server holds nothing that another visitor could see.
"""

import logging
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, Protocol

import anywidget
import traitlets

from calclib import printing, project_file
from calclib.core.errors import InputError, refusal
from calclib.core.language import Language, speaking
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording
from calclib.project import Calculation, Project
from calclib.render import labels
from calclib.render.document import Document, Member
from calclib.workbook import project_markup
from calclib.workbook.tool import FAULT, Reply, script

_EMPTY = project_file.dumps(Project())
_TYPES = {"pdf": "application/pdf", "html": "text/html", "toml": "application/toml"}


class Host(Protocol):
    """The page that the panel stands on."""

    @property
    def language(self) -> Language: ...

    def draw_figures(self) -> None:
        """Those that are out of date."""

    def current_sheet(self) -> Sheet:
        """Raises `InputError` while the form has a bad value."""

    def edit(self, calculation: Calculation) -> str | None:
        """Load it into the form, or give the address of the page that can."""


class ProjectPanel(anywidget.AnyWidget):
    _esm = script("jupyter/voila/templates/workbook/typed_text.js", "browser.js", "project_panel.js")
    markup = traitlets.Unicode().tag(sync=True)
    identity = traitlets.Unicode().tag(sync=True)
    typed = traitlets.Dict().tag(sync=True)  # what the sheet was computed from; an action waits for it to catch up
    form_class = traitlets.Unicode().tag(sync=True)

    def __init__(self, host: Host, calculator: str, form_class: str) -> None:
        super().__init__(form_class=form_class)
        self.offered: Mapping[str, str] = {}
        """Details from the page's address: shown and printed, and saved only by the visitor's own action."""
        self._host = host
        self._calculator = calculator
        self._project = Project()
        self._members: dict[str, Member] = {}
        self._before: str | None = None
        self._message: Wording = ""
        self.on_msg(self._answer)

    def redraw(self) -> None:
        known = self._members
        calculations = [(repr(each), each) for each in self._project.calculations]
        self._members = {key: known.get(key) or Member(each, each.outcome()) for key, each in calculations}
        members = [self._members[key] for key, _ in calculations]
        self.markup = project_markup.panel(
            self._project, members, self._calculator, self._message, can_undo=self._before is not None
        )

    def _answer(self, _: object, request: Mapping[str, Any], buffers: Sequence[memoryview]) -> None:
        with speaking(self._host.language):
            reply = self.act(request, bytes(buffers[0]) if buffers else b"")
            if request["action"] != "details" or self._message:  # a redraw would take the cursor from the field
                self.redraw()
        content = reply.pop("content", None)
        self.send(reply, [] if content is None else [content])
        self._host.draw_figures()  # the first request is also the sign that the browser has its widgets

    def act(self, request: Mapping[str, Any], upload: bytes = b"") -> Reply:
        before, self._before, self._message = self._before, None, ""
        try:
            return self._act(request, upload, before)
        except InputError as error:
            first = error.problems[0]
            self._message = first.message if first.input in ("id", "file") else labels.problem(first, self._calculator)
        except Exception:  # the browser waits for a reply
            logging.getLogger(__name__).exception("%s", request["action"])
            self._message = FAULT
        self._before = before
        return {}

    def _act(self, request: Mapping[str, Any], upload: bytes, before: str | None) -> Reply:
        action, stored = request["action"], request["stored"]
        # These four must work even on a stored project that this version cannot read.
        if action == "undo" and before is not None:
            self._project = Project()
            with suppress(InputError):
                self._project = _read(before)
            return {"store": before}
        if action == "new":
            return self._replace(stored, Project(), Text("The project is empty."))
        if action == "open":
            if request.get("too_large"):
                raise refusal("file", "A page opens files of up to 5 MB. Run a larger one from the command line.")
            opened = project_file.loads(upload, request["name"])
            distinct = opened.with_distinct_keys()
            said = Text("The file is open." if distinct == opened else "The file is open. Repeated names are numbered.")
            return self._replace(stored, distinct, said)
        if action == "file":
            return _download(
                self._project.detail("title") or "project", "toml", (stored or _EMPTY).encode(errors="replace")
            )

        self._project = project = _read(stored).with_details({**self.offered, **request["details"]})
        if action == "show":
            return {}
        if action == "details":
            return self._store(project)
        if "." in action:
            return self._print(action, request["id"], printing.paper_named(request["paper"]))
        if action in ("add", "update"):
            if not request["id"]:
                raise refusal("id", "Name the member first, such as B12.")
            calculation = Calculation.of(self._host.current_sheet(), request["id"])
            return self._replace(
                stored, project.with_calculation(calculation), Text("{name} is saved.", name=request["id"])
            )
        return self._on_member(action, request["place"], request["member"], stored)

    def _on_member(self, action: str, place: int, name: str, stored: str) -> Reply:
        project = self._project
        if place >= len(project.calculations) or project.calculations[place].id != name:
            raise refusal("id", "The project was changed on another page. Try again.")
        if action == "duplicate":
            return self._store(project.with_copy_of(place))
        if action == "remove":
            return self._replace(stored, project.without(place), Text("{name} is removed.", name=name))
        if address := self._host.edit(project.calculations[place]):
            return {"go": address}
        return {"id": name}

    def _print(self, action: str, identity: str, paper: str) -> Reply:
        scope, _, kind = action.partition(".")
        if scope == "booklet":
            document, name = Document.booklet(self._project, paper), self._project.detail("title") or "booklet"
        else:
            document = Document.single(self._host.current_sheet(), identity, self._project, paper)
            name = f"{identity} {self._calculator}"
        return _download(name, kind, printing.content(document, kind))

    def _replace(self, stored: str, project: Project, message: Wording) -> Reply:
        self._before, self._message = stored, message
        return self._store(project)

    def _store(self, project: Project) -> Reply:
        self._project, self.offered = project, {}
        return {"store": project_file.dumps(project)}


def _read(stored: str) -> Project:
    return project_file.loads((stored or _EMPTY).encode(errors="replace"), "project.toml")


def _download(name: str, kind: str, content: bytes) -> Reply:
    stem = re.sub(r"[^\w()\u200c-]+", " ", name).strip()[:80] or "project"
    return {"download": f"{stem}.{kind}", "type": _TYPES[kind], "content": content}
