"""A calculator in a notebook: one form, and the views that follow it."""

import base64
import logging
import uuid
from collections.abc import Callable, Mapping
from html import escape
from typing import Any

import ipywidgets as widgets
from IPython.display import display

from calclib import calculators, figures
from calclib.api import Sheet, calculate
from calclib.calculators import DEFAULT_CODE, DEFAULT_UNITS
from calclib.core.entries import Entry
from calclib.core.errors import InputError, Problem, refusal
from calclib.core.language import Language, speaking
from calclib.core.text import Text, Wording, verbatim
from calclib.core.verdict import Word
from calclib.printing import language_named
from calclib.project import DETAILS, Calculation
from calclib.render import html, static_latex
from calclib.workbook import address, styles
from calclib.workbook.controls import Parts, set_class
from calclib.workbook.form import SETTINGS, InputForm
from calclib.workbook.gallery import Gallery
from calclib.workbook.project_panel import ProjectPanel
from calclib.workbook.tool import FAULT
from calclib.workbook.what_if import WhatIf


class Page:
    """Each method shows one part of the page, live, with a static copy for the stored notebook."""

    def __init__(
        self,
        calculator: str,
        example: Mapping[str, object],
        code: str = DEFAULT_CODE,
        units: str = DEFAULT_UNITS,
        lang: str = "en",
    ) -> None:
        self._calculator = calculators.find(calculator)
        self.sheet = calculate(calculator, example, code, units)
        """The last sheet that could be computed."""
        self._problems: tuple[Problem, ...] = ()
        self._ignored: list[str] = []
        self._parts = Parts()
        self._gallery = Gallery()
        self._views: list[tuple[Any, Callable[[], str] | None]] = []
        self._notice = self._parts.make(widgets.HTML, "rc-notice")
        self._link = self._parts.make(widgets.HTML, "rc-link")
        self._form = InputForm(self._calculator.inputs, self._parts, self._edited)
        own_class = f"rc-form-{uuid.uuid4().hex}"
        self._form.widget.add_class(own_class)
        self._project = ProjectPanel(self, calculator, own_class)
        self._what_if = WhatIf(self, lang)
        self._shown: list[Any] = []
        self._language: Language | None = None
        self._form.fill({**example, "code": self.sheet.edition.name, "units": self.sheet.form.name, "lang": lang})
        self._update()

    def form(self) -> None:
        style = self._parts.make(widgets.HTML, "rc-hidden", value=styles.for_widget())
        box = self._parts.make(widgets.Box, "rc-panel", children=(style, self._form.widget))
        self._display(box, "The inputs", lambda: {"text/latex": static_latex.inputs(self.sheet)})

    def verdict(self) -> None:
        verdict = self._view(lambda: html.verdict(self.sheet))
        box = self._parts.make(
            widgets.Box, "rc-panel", "rc-summary", children=(self._notice, verdict, self._link, self._project)
        )
        self._display(box, "The verdict", lambda: {"text/latex": static_latex.verdict(self.sheet)})

    def steps(self, *keys: str) -> None:
        """The calculation of these sections of the sheet."""

        def live() -> str:
            lines = self._entries(keys)
            return html.entries(lines) if lines else f'<p class="rc-absent">{html.words(self._absence())}</p>'

        def static() -> dict[str, str]:
            lines = self._entries(keys)
            return {"text/latex": static_latex.entries(lines) if lines else static_latex.sentence(self._absence())}

        self._display(self._view(live), "The calculation", static)

    def figure(self, name: str) -> None:
        def static() -> dict[str, str]:
            png = figures.image(self.sheet, name, "png")
            return {"image/png": base64.b64encode(png).decode()} if png else {}

        frame = self._view(None)
        with speaking(self.language):
            self._gallery.hang(name, frame)
        self._display(frame, figures.pictures(self._calculator.name)[name].caption, static)

    def what_if(self) -> None:
        self._what_if.display("What if", dict)

    def follow_address(self) -> None:
        """Take the inputs that the page's address carries. This goes in a notebook's last cell."""
        pairs = address.requested()
        if not pairs:
            return
        typed = dict(pair for pair in pairs if pair != address.FROM_BLANK)
        self._project.identity = typed.pop("id", "")
        self._project.offered = {name: typed.pop(name) for name in DETAILS if name in typed}
        self._load(typed, keep_others=address.FROM_BLANK not in pairs)

    @property
    def language(self) -> Language:
        return self._form.language

    def draw_figures(self) -> None:
        with speaking(self.language):
            self._gallery.redraw()

    def current_sheet(self) -> Sheet:
        if self._problems:
            raise InputError(*self._problems)
        return self.sheet

    def edit(self, calculation: Calculation) -> str | None:
        """Load a calculation of the project, or give the address of the page that can."""
        if calculation.problems:
            raise InputError(*calculation.problems)
        if calculation.calculator != self._calculator.name:
            if address.in_voila():
                return address.page_of(calculation, self.language.name)
            raise refusal("calculator", "Open the notebook {name} to edit this one.", name=calculation.calculator)
        self._load({**calculation.inputs, "code": calculation.code, "units": calculation.units}, keep_others=False)
        return None

    def change(self, typed: Mapping[str, object]) -> None:
        self._load(typed, keep_others=True)
        self.draw_figures()

    def _load(self, typed: Mapping[str, object], *, keep_others: bool) -> None:
        before = self._form.typed()
        self._form.fill(typed, keep_others=keep_others)
        self._ignored = [name for name in typed if name not in self._form.controls]
        if self._ignored or self._form.typed() != before or self._notice.value:
            self._update()

    def _entries(self, keys: tuple[str, ...]) -> list[Entry]:
        return [entry for section in self.sheet.sections if section.key in keys for entry in section.entries]

    def _absence(self) -> Wording:
        return Text("Not reached: an earlier check failed." if self.sheet.stopped else "Not needed for these inputs.")

    def _view(self, markup: Callable[[], str] | None) -> Any:
        with speaking(self.language):
            view = self._parts.make(widgets.HTML, "rc-view", value=markup() if markup else "")
        set_class(view, "rc-stale", bool(self._problems))
        self._views.append((view, markup))
        return view

    def _display(self, widget: Any, caption: str, static: Callable[[], dict[str, str]]) -> None:
        self._shown.append(widget)
        set_class(widget, "rc-rtl", self.language.direction == "rtl")
        bundle = widget._repr_mimebundle_() | {"text/plain": caption}
        display(bundle if address.in_voila() else bundle | static(), raw=True)

    def _edited(self) -> None:
        self._ignored = []
        self._update()
        self.draw_figures()

    def _update(self) -> None:
        typed = self._form.typed()
        with speaking(self.language):
            self._compute(typed)
            for view, _ in self._views:
                set_class(view, "rc-stale", bool(self._problems))
            self._notice.value = self._notices()
            verdict = self.sheet.verdict
            is_wanting = not self._problems and verdict.word is Word.INCOMPLETE
            self._form.show(self._problems, [*verdict.needs, *verdict.unused] if is_wanting else ())
            if self._language is not self.language:
                self._project.redraw()
                for widget in self._shown:
                    set_class(widget, "rc-rtl", self.language.direction == "rtl")
            self._what_if.lang = self.language.name
            self._what_if.follow()
            if address.in_voila():
                self._link.value = (
                    f'<a href="{escape(address.link(typed))}">{html.words("Link to this calculation")}</a>'
                )
        self._language, self._project.typed = self.language, typed

    def _compute(self, typed: Mapping[str, str]) -> None:
        inputs = {name: text for name, text in typed.items() if name not in SETTINGS}
        try:
            try:
                language_named(typed["lang"])
                self.sheet = calculate(self._calculator.name, inputs, typed["code"], typed["units"])
                self._problems = ()
            except InputError as error:
                self._problems = error.problems
            if not self._problems or self._language is not self.language:
                self._gallery.expect(self.sheet)
                for view, markup in self._views:
                    if markup:
                        view.value = markup()
        except Exception:  # whatever went wrong, the old result must not pass for the new one
            logging.getLogger(__name__).exception("%s with %s", self._calculator.name, typed)
            self._problems = (Problem("workbook", FAULT),)

    def _label(self, name: str) -> Wording:
        control = self._form.controls.get(name)
        return control.field.meaning if control else verbatim(name)

    def _notices(self) -> str:
        notices = ""
        if self._ignored:
            ignored = Text("These inputs do not exist here, and are left out: {names}.", names=", ".join(self._ignored))
            notices += f"<p>{html.words(ignored)}</p>"
        if self._problems:
            items = "".join(
                f"<li><b>{html.words(self._label(p.input))}</b>: {html.words(p.message)}</li>" for p in self._problems
            )
            stale = html.words("STALE: these results are for earlier inputs")
            notices += f'<p class="rc-outdated">{stale}</p><ul>{items}</ul>'
        return notices
