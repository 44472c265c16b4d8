"""One control for each kind of input. All of them hold text, as it was typed."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape
from typing import Any, Generic, TypeVar

import ipywidgets as widgets

from calclib.core.errors import UnreadableError
from calclib.core.fields import Choice, Field, Flag, Measure
from calclib.core.quantities import is_quantity
from calclib.core.rows import Rows
from calclib.core.text import Wording, displayed
from calclib.core.units import SI, Form
from calclib.render import html, mathml
from calclib.render.reference import default_text

F = TypeVar("F", bound=Field[Any])
_SPARE_ROWS = 3


class Parts:
    """Makes widgets that share one layout, since every model sent to the browser delays the page."""

    def __init__(self) -> None:
        self._layout = widgets.Layout()
        self._styles: dict[type, Any] = {}

    def make(self, kind: Any, *classes: str, **traits: Any) -> Any:
        if kind in self._styles:
            traits["style"] = self._styles[kind]
        widget = kind(layout=self._layout, _dom_classes=classes, **traits)
        if hasattr(widget, "style"):
            self._styles[kind] = widget.style
        return widget


def set_class(widget: Any, name: str, present: bool) -> None:
    (widget.add_class if present else widget.remove_class)(name)


def _as_typed(value: object) -> str:
    if is_quantity(value):
        return f"{value:~C}"
    return "" if value is None else str(value)


class Control(Generic[F]):
    def __init__(self, field: F, parts: Parts, changed: Callable[[], None]) -> None:
        self.field = field
        self._parts = parts
        self._changed = changed
        self._form = SI
        self._entry = self._make_entry()
        self._notes = parts.make(widgets.HTML, "rc-notes")
        kind = "choice" if isinstance(self._entry, widgets.Dropdown) else type(field).__name__.lower()
        self.widget = parts.make(
            widgets.Box,
            "rc-field",
            f"rc-{kind}",
            f"rc-input-{field.name}",
            children=(self._entry, self._notes),
        )

    def _make_entry(self) -> Any:
        raise NotImplementedError

    def _watched(self, widget: Any) -> Any:
        widget.observe(lambda _: self._changed(), "value")
        return widget

    @property
    def text(self) -> str:
        return str(self._entry.value)

    def set(self, value: object) -> None:
        raise NotImplementedError

    def change_form(self, form: Form) -> None:
        self._form = form

    def show(self, *, applies: bool, message: Wording) -> None:
        set_class(self.widget, "rc-hidden", not applies and not message)
        set_class(self.widget, "rc-bad", bool(message))
        hint = f'<span class="rc-hint">{html.words(self.field.hint)}</span>' if self.field.hint else ""
        problem = f'<span class="rc-message" role="alert">{html.words(message)}</span>' if message else ""
        if hasattr(self._entry, "description"):
            self._entry.description = displayed(self.field.meaning)
        self._notes.value = self._labels() + hint + problem

    def _labels(self) -> str:
        return ""


class _Converter:
    """Converts typed text between forms, always from what was first typed, so that rounding never builds up."""

    def __init__(self, field: Field[Any]) -> None:
        self._field = field
        self._source = "", SI
        self._made: str | None = None

    def __call__(self, text: str, old: Form, new: Form) -> str:
        if not isinstance(self._field, Measure):
            return text
        if text != self._made:
            self._source = text, old
        source, form = self._source
        self._made = source if form is new else self._field.converted(source, form, new)
        return self._made


class _MeasureControl(Control[Measure]):
    def _make_entry(self) -> Any:
        self._convert = _Converter(self.field)
        return self._watched(self._parts.make(widgets.Text))

    def set(self, value: object) -> None:
        self._entry.value = _as_typed(value)

    def change_form(self, form: Form) -> None:
        self._entry.value = self._convert(self.text, self._form, form)
        self._form = form

    def _labels(self) -> str:
        needs_or_has_value = self.field.required or self.field.default is not None
        self._entry.placeholder = default_text(self.field, self._form) if needs_or_has_value else ""
        has_own_unit = any(letter.isalpha() and letter not in "eE" for letter in self.text)
        unit = "" if has_own_unit else self.field.kind.shown[self._form.name].text
        return f'<span class="rc-symbol">{mathml.symbol(self.field.symbol)}</span><span class="rc-unit">{unit}</span>'


def _choose(dropdown: Any, field: Choice, value: object) -> None:
    """Select an option, with the labels in the current language."""
    name = _as_typed(value).strip().lower()
    options = [(displayed(label), key) for key, label in field.options.items()]
    # A blank or an unknown option stays on show, to get its message like any other bad value.
    if name not in field.options:
        options.append((name, name))
    if tuple(options) != dropdown.options:
        dropdown.options = tuple(options)
    dropdown.value = name


class _ChoiceControl(Control[Choice]):
    def _make_entry(self) -> Any:
        return self._watched(self._parts.make(widgets.Dropdown, options=list(self.field.options)))

    def set(self, value: object) -> None:
        _choose(self._entry, self.field, _as_typed(value).strip() or self.field.default)

    def _labels(self) -> str:
        if self.text in self.field.options:
            self.set(self.text)  # in the current language
        return ""


class _FlagControl(Control[Flag]):
    def _make_entry(self) -> Any:
        self._unreadable = ""
        entry = self._parts.make(widgets.Checkbox, indent=False)
        entry.observe(lambda _: setattr(self, "_unreadable", ""), "value")
        return self._watched(entry)

    @property
    def text(self) -> str:
        return self._unreadable or str(self._entry.value).lower()

    def set(self, value: object) -> None:
        typed = _as_typed(value).strip()
        try:
            self._entry.value = self.field.read(typed or self.field.default, self._form)
            self._unreadable = ""
        except UnreadableError:
            self._unreadable = typed


_ANSWERS = Choice("", {"": "Not stated", "true": "yes", "false": "no"})


class _AnswerControl(Control[Any]):
    """A flag that may be left unanswered, which a tick box cannot show."""

    def _make_entry(self) -> Any:
        return self._watched(self._parts.make(widgets.Dropdown, options=list(_ANSWERS.options)))

    def set(self, value: object) -> None:
        with suppress(UnreadableError):
            value = self.field.read(value, self._form)
        _choose(self._entry, _ANSWERS, value)

    def _labels(self) -> str:
        self.set(self.text)  # in the current language
        return ""


class _RowsControl(Control[Rows]):
    """A grid of cells. Empty rows wait at its foot, and the style sheet shows the next without waiting for Python."""

    def _make_entry(self) -> Any:
        self._rows: list[list[tuple[Any, _Converter]]] = []
        self._heading = self._parts.make(widgets.HTML, "rc-columns")
        return self._parts.make(widgets.Box, "rc-grid", children=(self._heading,))

    def _add_row(self) -> None:
        cells = [(self._watched(self._make_cell(column)), _Converter(column)) for column in self.field.columns.values()]
        self._rows.append(cells)
        self._entry.children += (self._parts.make(widgets.Box, "rc-cells", children=[cell for cell, _ in cells]),)

    def _make_cell(self, column: Field[Any]) -> Any:
        if isinstance(column, Choice):
            return self._parts.make(widgets.Dropdown, options=[("", "")])
        return self._parts.make(widgets.Text)

    @staticmethod
    def _set_cell(cell: Any, column: Field[Any], value: object) -> None:
        if isinstance(column, Choice):  # with a blank option, so that a row can be emptied
            _choose(cell, column.but(options={"": "", **column.options}), value)
        else:
            cell.value = _as_typed(value).strip()

    @property
    def text(self) -> str:
        rows = ([cell.value.strip() for cell, _ in row] for row in self._rows)
        return "; ".join(" | ".join(row) for row in rows if any(row))

    def set(self, value: object) -> None:
        try:
            rows: list[Mapping[str, object]] = self.field.cells(value) if value else []
        except UnreadableError:
            rows = [{next(iter(self.field.columns)): value}]
        rows = rows[: self.field.most + 1]
        while len(self._rows) < len(rows):
            self._add_row()
        for index, cells in enumerate(self._rows):
            for (name, column), (cell, _) in zip(self.field.columns.items(), cells, strict=True):
                self._set_cell(cell, column, rows[index].get(name) if index < len(rows) else "")

    def change_form(self, form: Form) -> None:
        for row in self._rows:
            for cell, convert in row:
                cell.value = convert(cell.value, self._form, form)
        self._form = form

    def _labels(self) -> str:
        while len(self._rows) < _SPARE_ROWS or any(cell.value for row in self._rows[-_SPARE_ROWS:] for cell, _ in row):
            self._add_row()
        for row in self._rows:
            for (cell, _), column in zip(row, self.field.columns.values(), strict=True):
                cell.description = displayed(column.meaning)
                if isinstance(column, Choice):
                    self._set_cell(cell, column, cell.value)  # in the current language
        self._heading.value = "".join(map(self._title, self.field.columns.values()))
        return f'<span class="rc-caption">{html.words(self.field.meaning)}</span>'

    def _title(self, column: Field[Any]) -> str:
        if isinstance(column, Measure):
            title = f"{mathml.symbol(column.symbol)} {escape(column.kind.shown[self._form.name].text)}"
            return f'<span title="{escape(displayed(column.meaning))}">{title}</span>'
        keys = f' data-keys=",{escape(",".join(column.options))}"' if isinstance(column, Choice) else ""
        return f'<span class="rc-{type(column).__name__.lower()}-column"{keys}>{html.words(column.meaning)}</span>'


_CONTROLS: dict[type, type[Control[Any]]] = {
    Measure: _MeasureControl,
    Choice: _ChoiceControl,
    Flag: _FlagControl,
    Rows: _RowsControl,
}


def control_for(field: Field[Any], parts: Parts, changed: Callable[[], None]) -> Control[Any]:
    kind = _AnswerControl if isinstance(field, Flag) and field.asked else _CONTROLS[type(field)]
    return kind(field, parts, changed)
