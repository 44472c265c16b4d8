"""A calculator: its inputs, its steps, its results and an example."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from types import MappingProxyType
from typing import Any, NamedTuple

from calclib.core.calc import NOT_COMPUTABLE, Calc, EnoughError, StopError
from calclib.core.errors import InputError
from calclib.core.inputs import Inputs
from calclib.core.sheet import Sheet
from calclib.core.trials import Trials
from calclib.core.units import Form, Kind
from calclib.core.variation import Edition


class Result(NamedTuple):
    kind: Kind
    meaning: str


@dataclass(frozen=True)
class Calculator:
    name: str
    title: str
    summary: str
    inputs: type[Inputs]
    steps: Callable[[Calc, Any], None]
    results: Mapping[str, Result]  # a name such as `M_<support>` stands for a family
    headline: tuple[str, ...]  # the results that stand beside the verdict
    example: Mapping[str, object]  # in the default edition and form
    outside: tuple[str, ...] = ()  # what a reader might expect of it and it never checks. Every sheet prints these

    def declared_as(self, name: str) -> str:
        """The key in `results` that a reported name belongs to."""
        if name in self.results:
            return name
        return next(key for key in self.results if re.fullmatch(re.sub(r"<\w+>", "[A-Za-z0-9]+", key), name))

    def run(self, typed: Mapping[str, object], edition: Edition, form: Form, until: str = "") -> Sheet:
        """With `until`, the sheet ends before that section. It gives amounts quickly, but no verdict to rely on."""
        given = self.inputs(typed, form)
        calc = Calc(edition, form, until, given.lacking)
        stopped = False
        try:
            self.steps(calc, given)
        except EnoughError:
            pass
        except StopError as stop:
            stopped = True
            if calc.passes:  # the stop was on scrap paper
                calc.fail(NOT_COMPUTABLE, stop.args[0])
        sheet = Sheet(
            self.name,
            self.title,
            edition,
            form,
            given,
            calc.sections(),
            tuple(calc.checks),
            MappingProxyType(calc.results),
            MappingProxyType(calc.sketched),
            stopped,
            self.outside,
        )
        if not calc.passes:
            Trials(sheet, partial(self.rerun, sheet)).attach()
        return sheet

    def rerun(self, sheet: Sheet, changes: Mapping[str, object], edition: Edition | None = None) -> Sheet | None:
        """None if the inputs are then refused."""
        typed = {name: each.typed for name, each in sheet.inputs.items()}
        try:
            return self.run({**typed, **changes}, edition or sheet.edition, sheet.form)
        except InputError:
            return None
