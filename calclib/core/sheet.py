"""The record of one calculation. Every view is made from it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Any

from calclib.core.entries import Check, Entry, Note, Section
from calclib.core.inputs import Input, Inputs
from calclib.core.lineage import Lineage, given_loads
from calclib.core.text import Text, Wording, joined
from calclib.core.units import Form
from calclib.core.value import Value
from calclib.core.variation import Edition
from calclib.core.verdict import Verdict, judge

_LOADS_SPELT_OUT = 3


@dataclass(frozen=True, eq=False, repr=False)
class Sheet:
    calculator: str
    title: str
    edition: Edition
    form: Form
    reading: Inputs
    sections: tuple[Section, ...]
    checks: tuple[Check, ...]  # `name`, `title`, `clause`, `demand`, `capacity`, `ratio`, `ok` (None: not checked)
    values: Mapping[str, Value]  # the results, in base units
    sketch: Mapping[str, Any]  # geometry and curves for the figures
    stopped: bool  # whether a failure ended it early
    outside: tuple[str, ...]  # what its calculator never checks

    @cached_property
    def inputs(self) -> Mapping[str, Input]:
        return MappingProxyType(self.reading.record())

    @property
    def entries(self) -> Iterator[Entry]:
        return (entry for section in self.sections for entry in section.entries)

    @cached_property
    def results(self) -> Mapping[str, Any]:
        """The results by name, as pint quantities."""
        return MappingProxyType({name: value.quantity for name, value in self.values.items()})

    @property
    def status(self) -> str:
        """`fail` if any check fails, else `pass`."""
        return "fail" if False in [check.ok for check in self.checks] else "pass"

    @property
    def complete(self) -> bool:
        """Whether there was a demand, every main check that applies was made, and every load was used."""
        return self.verdict.complete

    @cached_property
    def verdict(self) -> Verdict:
        unused = [] if self.stopped else self._lineage.unused(self.values.values())
        given = {name for name, each in self.inputs.items() if each.typed is not None}
        return judge(self.checks, is_loaded=bool(self._lineage.loads), unused=unused, stopped=self.stopped, given=given)

    def load_of(self, check: Check) -> Wording:
        """The load that a check is made under: as the calculator named it, or the given ones behind its demand."""
        if check.load or check.comparison is None:
            return check.load
        loads = self._lineage.loads_behind(check.comparison.left)
        if len(loads) > _LOADS_SPELT_OUT:
            return Text(", ".join(f"`{load.symbol}`" for load in loads))
        return joined(Text(f"`{load.symbol}` = {{value}}", value=load) for load in loads) if loads else ""

    @cached_property
    def _lineage(self) -> Lineage:
        return Lineage(list(self.entries), given_loads(self.inputs))

    @property
    def is_unconfirmed(self) -> bool:
        references = (entry.reference for entry in self.entries if not isinstance(entry, Note))
        return any(reference and not reference.confirmed for reference in references)

    @property
    def remarks(self) -> list[Wording]:
        """What holds for the sheet as a whole."""
        remarks: list[Wording] = []
        if unused := [name for name, each in self.inputs.items() if not each.used]:
            remarks.append(Text("Given, but not used in this calculation: {names}.", names=", ".join(unused)))
        if self.outside:
            remarks.append(Text("Never checked by this calculator: {names}.", names=joined(self.outside)))
        if self.is_unconfirmed:
            remarks.append(
                Text(
                    "Steps marked † are not confirmed against the text of {code}. They use the best value "
                    "known for it, and cite the ACI 318-19 clause that they follow.",
                    code=Text(self.edition.title),
                )
            )
        return remarks

    def given(self, name: str) -> Any:
        """The value of an input that was given or assumed, else None."""
        return self.inputs[name].value if name in self.inputs else None

    def __repr__(self) -> str:
        return f"<Sheet {self.calculator}, {self.edition.title}: {self.verdict}>"
