"""The input form of a calculator, built from its fields."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager

import ipywidgets as widgets

from calclib.calculators import DEFAULT_CODE, DEFAULT_UNITS
from calclib.core.errors import Problem
from calclib.core.fields import Choice, Flag, is_blank
from calclib.core.inputs import Inputs
from calclib.core.language import ENGLISH, LANGUAGES, Language
from calclib.core.text import Wording, message
from calclib.core.units import FORMS, SI
from calclib.provisions.editions import EDITIONS
from calclib.render import html
from calclib.workbook.controls import Parts, control_for, set_class

_GROUP = message("Code and units")
_SETTINGS = (
    Choice(message("Code"), {name: each.title for name, each in EDITIONS.items()}, name="code").assumed(DEFAULT_CODE),
    Choice(message("Units"), {name: each.title for name, each in FORMS.items()}, name="units").assumed(DEFAULT_UNITS),
    Choice(message("Language"), {name: each.title for name, each in LANGUAGES.items()}, name="lang").assumed(
        ENGLISH.name
    ),
)
SETTINGS = tuple(each.name for each in _SETTINGS)


class InputForm:
    def __init__(self, inputs: type[Inputs], parts: Parts, changed: Callable[[], None]) -> None:
        self._inputs = inputs
        self._changed = changed
        self._quiet = False
        self._stray: set[str] = set()  # loads that came with a link or a project but do not apply: they count unused
        self._form = SI
        fields = (*(each.but(group=_GROUP) for each in _SETTINGS), *inputs.fields.values())
        self.controls = {field.name: control_for(field, parts, self._edited) for field in fields}
        self._groups = {}
        for group in dict.fromkeys(field.group for field in fields):
            rows = [control.widget for control in self.controls.values() if control.field.group == group]
            heading = parts.make(widgets.HTML, "rc-heading")
            self._groups[group] = parts.make(widgets.Box, "rc-group", children=(heading, *rows))
        self.widget = parts.make(widgets.Box, "rc-form", children=tuple(self._groups.values()))

    def fill(self, typed: Mapping[str, object], *, keep_others: bool = False) -> None:
        """Set inputs and settings. Inputs that are kept are converted to the new units."""
        with self._silence():
            for name in SETTINGS:
                if name in typed or not (keep_others or name == "lang"):
                    self.controls[name].set(typed.get(name))
            self._follow_units()
            given = {name: value for name, value in typed.items() if not is_blank(value)}
            for name, field in self._inputs.fields.items():
                implied = any(name in other.when for key, other in self._inputs.fields.items() if key in given)
                if name not in given and isinstance(field, Choice) and field.inferred and implied:
                    self.controls[name].set(self._inputs.infer(field, given))
                elif name in typed or not keep_others:
                    self.controls[name].set(typed.get(name))
            loads = {name for name in given if getattr(self._inputs.fields.get(name), "is_load", False)}
            self._stray = self._stray - loads if keep_others else set()
            self._stray |= loads - set(self._applicable())

    @property
    def language(self) -> Language:
        return LANGUAGES.get(self.controls["lang"].text, ENGLISH)

    def typed(self) -> dict[str, str]:
        """What is typed in the inputs that apply, less the settings that are left at their defaults."""
        texts = {}
        for name in self._applicable():
            field, text = self.controls[name].field, self.controls[name].text
            is_setting = (
                not field.asked if isinstance(field, Flag) else isinstance(field, Choice) and not field.inferred
            )
            untouched = is_setting and name in self._inputs.fields and text == str(field.default).lower()
            if text.strip() and not untouched:
                texts[name] = text
        return texts

    def show(self, problems: Iterable[Problem], needed: Collection[str] = ()) -> None:
        """The `needed` inputs are marked, since the verdict calls them by names that the form does not show."""
        messages: dict[str, Wording] = {problem.input: problem.message for problem in problems}
        applicable = set(self._applicable())
        with self._silence():
            for name, control in self.controls.items():
                control.show(applies=name in applicable, message=messages.get(name, ""))
                set_class(control.widget, "rc-needed", name in needed)
        shown = {self.controls[name].field.group for name in self.controls.keys() & (applicable | messages.keys())}
        for group, box in self._groups.items():
            box.children[0].value = html.words(group)
            set_class(box, "rc-hidden", group not in shown)

    def _applicable(self) -> Iterator[str]:
        settings: dict[str, object] = {}
        for name, control in self.controls.items():
            if control.field.applies(settings):
                settings[name] = control.text == "true" if isinstance(control.field, Flag) else control.text
                yield name
            elif name in self._stray and control.text.strip():
                yield name

    def _edited(self) -> None:
        if self._quiet:
            return
        with self._silence():
            self._follow_units()
        self._changed()

    def _follow_units(self) -> None:
        form = FORMS.get(self.controls["units"].text, self._form)
        if form is not self._form:
            self._form = form
            for control in self.controls.values():
                control.change_form(form)

    @contextmanager
    def _silence(self) -> Iterator[None]:
        """Changes made by the form itself are not edits."""
        was_quiet, self._quiet = self._quiet, True
        try:
            yield
        finally:
            self._quiet = was_quiet
