"""The record of one calculation. Every view is made from it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Any

from calclib.core.entries import Check, Entry, Note, Section
from calclib.core.inputs import Input, Inputs
from calclib.core.text import Text, Wording
from calclib.core.units import Form
from calclib.core.value import Value
from calclib.core.variation import Edition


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
    def verdict(self) -> Text:
        failed = sum(check.ok is False for check in self.checks)
        unchecked = sum(check.ok is None for check in self.checks)
        made = len(self.checks) - unchecked
        if not self.checks:
            return Text("COMPUTED: there is nothing to check")
        if not made:
            return Text("NO CHECK MADE: {count} not checked", count=unchecked)
        if failed:
            counted = Text("FAIL: {failed} of {made} checks not met", failed=failed, made=made)
        else:
            counted = Text("PASS: {made} of {made} checks met", made=made)
        return Text("{counted}, {count} not checked", counted=counted, count=unchecked) if unchecked else counted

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
