"""Calculators as Python functions."""

from collections.abc import Callable, Mapping
from inspect import Parameter, Signature
from os import PathLike
from pathlib import Path
from typing import Any

from calclib import calculators, printing
from calclib.calculators import DEFAULT_CODE, DEFAULT_UNITS
from calclib.core import sheet
from calclib.core.errors import InputError, refusal
from calclib.core.language import speaking
from calclib.core.quantities import quantity
from calclib.core.units import SI
from calclib.project import DETAILS, Project
from calclib.render import reference, terminal


class Sheet(sheet.Sheet):
    """The record of one calculation: see `status`, `complete`, `results` and `checks`. Print it, or display it."""

    def __str__(self) -> str:
        return terminal.whole(self)

    def __dir__(self) -> list[str]:
        """Completion offers only what is promised."""
        return ["status", "complete", "results", "checks", *(name for name in vars(Sheet) if not name.startswith("_"))]

    def _repr_html_(self) -> str:
        from calclib.render import html

        return html.whole(self)

    def to_pdf(self, path: str | PathLike[str], *, lang: str = "en", paper: str = "a4", **title_block: object) -> None:
        """Write a PDF, with the inputs attached as a project file.

        `lang` is `en` or `fa`, and `paper` is `a4` or `letter`. The title block takes `id` (the member),
        `title`, `number`, `engineer`, `checker`, `date` and `revision`.
        """
        self._save("pdf", Path(path), lang, paper, title_block)

    def to_html(self, path: str | PathLike[str], *, lang: str = "en", paper: str = "a4", **title_block: object) -> None:
        """Write one HTML file that needs no network. The options are those of `to_pdf`."""
        self._save("html", Path(path), lang, paper, title_block)

    def editions(self) -> Mapping[str, "Sheet | InputError"]:
        """The same inputs under each edition, by its name. It displays side by side, with what differs marked."""
        from calclib.study import displayed, editions, views

        compared = editions.compare(self)
        found = {
            name: each if isinstance(each, InputError) else _public(each) for name, each in compared.outcomes.items()
        }
        return displayed.table(found, lambda: views.comparison(compared))

    def sweep(
        self, name: str, result: str = "ratio", start: object = None, end: object = None
    ) -> list[tuple[Any, Any, str]]:
        """A result against the input `name`, as (input, result, status). It displays as a plot, shaded where it passes.

        `result` may also be `highest ratio`, or a check's name and `ratio`, as in `section_size ratio`. The range
        is from half to one and a half times the present value, unless `start` and `end` are given.
        """
        from calclib.study import displayed, sweeps, views

        swept = sweeps.sweep(self, name, result, start, end)
        along, unit = swept.along.unit.for_pint, swept.result.unit.for_pint
        points = [
            (quantity(x, along), None if y is None else quantity(y, unit), status) for x, y, status in swept.points
        ]
        return displayed.points(points, lambda: views.sweep(swept))

    def remedies(self) -> Mapping[str, "Sheet | None"]:
        """For each input that a designer controls, the sheet with the least practical change of it that passes.

        None where no value of that input alone will do. It is empty if this sheet passes.
        """
        from calclib.study import displayed, remedies, views

        found = remedies.remedies(self)
        sheets = {each.name: _public(each.sheet) if each.sheet else None for each in found}
        return displayed.table(sheets, lambda: views.remedies(self, found))

    def _save(self, kind: str, path: Path, lang: str, paper: str, title_block: dict[str, object]) -> None:
        from calclib.render.document import Document

        details = {name: str(text) for name, text in title_block.items() if text is not None}
        identity = details.pop("id", "")
        for name in details.keys() - DETAILS.keys():
            raise refusal(name, "There is no such key here. The keys are: {keys}.", keys=", ".join(("id", *DETAILS)))
        with speaking(printing.language_named(lang)):
            printing.save(Document.single(self, identity, Project(details), printing.paper_named(paper)), kind, path)


def _public(own: sheet.Sheet) -> Sheet:
    public = object.__new__(Sheet)
    vars(public).update(vars(own))
    return public


def calculate(name: str, inputs: Mapping[str, object], code: str, units: str) -> Sheet:
    return _public(calculators.run(name, inputs, code, units))


def function_for(name: str) -> Callable[..., Sheet]:
    calculator = calculators.find(name)

    def function(*, code: str = DEFAULT_CODE, units: str = DEFAULT_UNITS, **inputs: object) -> Sheet:
        return calculate(name, inputs, code, units)

    defaults = {
        field.name: Parameter.empty if field.required and not field.when else None
        for field in calculator.inputs.fields.values()
    } | {"code": DEFAULT_CODE, "units": DEFAULT_UNITS}
    parameters = [Parameter(each, Parameter.KEYWORD_ONLY, default=default) for each, default in defaults.items()]
    function.__signature__ = Signature(parameters, return_annotation=Sheet)  # type: ignore[attr-defined]
    function.__name__ = function.__qualname__ = name
    function.__module__ = "calclib"
    function.__doc__ = reference.describe(calculator, SI)
    return function
