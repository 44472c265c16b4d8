"""What-if on a calculator's page."""

from collections.abc import Mapping
from typing import Protocol

from calclib import calculators
from calclib.core.changes import numeric_inputs
from calclib.core.sheet import Sheet
from calclib.core.symbols import as_text
from calclib.core.text import Text, Wording, as_template
from calclib.study import editions, remedies, sweeps, views
from calclib.workbook.tool import Reply, Tool, button, region, row


class Host(Protocol):
    @property
    def sheet(self) -> Sheet: ...

    def current_sheet(self) -> Sheet:
        """Raises `InputError` while the form has a bad value."""

    def change(self, typed: Mapping[str, object]) -> None: ...


def _named(symbol: str, meaning: Wording) -> Text:
    return Text("{name}: {why}", name=as_text(symbol), why=as_template(meaning))


class WhatIf(Tool):
    """It works only when asked, so that it never holds up the page."""

    def __init__(self, host: Host, lang: str) -> None:
        super().__init__(lang)
        self._host = host
        self._found: list[remedies.Remedy] = []
        self._offered: object = None
        self._has_answer = False

    def follow(self) -> None:
        """The form has changed: an answer is out of date, and the choices may be."""
        if self._offered is not None and (self._has_answer or self._offered != self._offer()):
            self.send(self.on_show(""))

    def _offer(self) -> tuple[list[str], list[str]]:
        return list(numeric_inputs(self._host.sheet)), list(sweeps.plottable(self._host.sheet))

    def on_show(self, _: str) -> Reply:
        sheet, self._offered, self._has_answer, self._found = self._host.sheet, self._offer(), False, []
        inputs = {
            name: _named(each.symbol, sheet.inputs[name].field.meaning) for name, each in numeric_inputs(sheet).items()
        }
        controls = row(
            button("editions", Text("Compare the three editions")), button("remedies", Text("Find changes that pass"))
        ) + row(
            self.choice("result", Text("Plot"), self._results(sheet)),
            self.choice("input", Text("against"), inputs, "another"),
            region("range", self._range()),
            button("sweep", Text("Draw")),
        )
        return {"regions": {"all": controls + region("said") + region("answer")}}

    def _range(self) -> str:
        return row(self.text_field("start", Text("from")), self.text_field("end", Text("to")))

    def _results(self, sheet: Sheet) -> dict[str, Wording]:
        calculator = calculators.find(sheet.calculator)
        checks = {f"{each.name} ratio": Text("Ratio: {name}", name=as_template(each.heading)) for each in sheet.checks}
        options: dict[str, Wording] = {
            name: _named(value.symbol, calculator.results[calculator.declared_as(name)].meaning)
            for name, value in sheet.values.items()
        }
        first = {name: options[name] for name in ("ratio", *calculator.headline) if name in options}
        every = first | options | {sweeps.HIGHEST: Text("Highest ratio")} | checks
        plottable = sweeps.plottable(sheet)
        return {name: text for name, text in every.items() if name in plottable}

    def _answer_with(self, markup: str) -> Reply:
        self._has_answer = True
        return {"regions": {"said": "", "answer": f'<div class="rc-follows">{markup}</div>'}}

    def on_another(self, _: str) -> Reply:
        self.fields |= {"start": "", "end": ""}
        return {"regions": {"range": self._range()}}

    def on_editions(self, _: str) -> Reply:
        return self._answer_with(views.comparison(editions.compare(self._host.current_sheet())))

    def on_sweep(self, _: str) -> Reply:
        asked = (self.fields.get(name, "") for name in ("input", "result", "start", "end"))
        return self._answer_with(views.sweep(sweeps.sweep(self._host.current_sheet(), *asked)))

    def on_remedies(self, _: str) -> Reply:
        sheet = self._host.current_sheet()
        self._found = remedies.remedies(sheet)
        return self._answer_with(
            views.remedies(sheet, self._found, lambda place: button("apply", Text("Use it"), place))
        )

    def on_apply(self, place: str) -> Reply:
        if self._found:
            self._host.change(self._found[int(place)].changes)
        return {}
