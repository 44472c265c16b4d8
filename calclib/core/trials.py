"""Following a piece of advice on a copy of the inputs, to see whether it helps."""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from calclib.core.advice import Tried, Try
from calclib.core.changes import changed
from calclib.core.entries import Check
from calclib.core.fields import Measure
from calclib.core.rows import Rows
from calclib.core.sheet import Sheet
from calclib.core.units import Area, Count
from calclib.core.value import Value

_FACTORS = (1.1, 1.25, 1.6, 2.5)  # a small change first, as a designer would make it
_GAIN = 0.995  # a ratio must fall to this share of itself

Rerun = Callable[[Mapping[str, object]], Sheet | None]


class Trials:
    """Of one finished sheet. Several checks often ask for the same change, which is then run once."""

    def __init__(self, sheet: Sheet, rerun: Rerun) -> None:
        self._sheet = sheet
        self._rerun = rerun
        self._done: dict[str, Sheet | None] = {}

    def attach(self) -> None:
        for check in self._sheet.checks:
            if isinstance(check.reason, Tried):
                check.reason.helps = partial(self.helps, check)

    def helps(self, check: Check, advice: Try) -> bool:
        """Whether the check gains before it loses, and with no other check turned into a failure."""
        for factor in _FACTORS if advice.more or advice.less else _FACTORS[:1]:
            if (tried := self._followed(advice, factor)) is None:
                continue
            severity = self._severity(check, tried)
            if severity > check.severity * (1 + 1e-6):
                return False
            if severity < check.severity * _GAIN or severity <= 1 < check.severity:
                return not self._harms(tried)
        return False

    def _followed(self, advice: Try, factor: float) -> Sheet | None:
        fields = self._sheet.reading.fields
        changes = {name: each for name, each in advice.to.items() if name in fields}
        for name in advice.more:
            changes = self._scaled(name, factor) | changes
        for name in advice.less:
            if getattr(fields.get(name), "needed_elsewhere", False):
                return None
            changes = self._scaled(name, 1 / factor) | changes
        if changes and (key := repr(changes)) not in self._done:
            self._done[key] = self._rerun(changes)
        return self._done[key] if changes else None

    def _scaled(self, name: str, factor: float) -> dict[str, object]:
        sheet = self._sheet
        name, _, column = name.partition(".")
        field, value = sheet.reading.fields.get(name), sheet.given(name)
        if isinstance(field, Rows) and value:
            typed = field.cells(sheet.inputs[name].typed)
            rows = zip(typed, value, strict=True)
            return {name: [{**t, column: _scale(row[column], factor)} if column in row else t for t, row in rows]}
        if value is None:  # a size that was designed
            value = sheet.values.get(name)
        return changed(sheet, name, _scale(value, factor)) if isinstance(field, Measure) and value else {}

    def _severity(self, check: Check, tried: Sheet) -> float:
        """A check that is no longer made has gained nothing, unless it no longer applies."""
        same = [each for each in tried.checks if _key(each) == _key(check)]
        if any(each.ok is None for each in same) or (not same and tried.stopped):
            return math.inf
        return max((each.severity for each in same), default=0.0)

    def _harms(self, tried: Sheet) -> bool:
        before = self._sheet
        failed = {_key(each) for each in before.checks if each.ok is False}
        met = {_key(each) for each in before.checks if each.ok} - failed
        for each in tried.checks:
            is_new = not before.stopped and _key(each) not in failed
            if (each.ok is False and is_new) or (not each.ok and _key(each) in met):
                return True
        return False


def _key(check: Check) -> tuple[str, str]:
    return check.name, check.title


def _scale(value: Value, factor: float) -> object:
    """As it would be typed. Counts stay whole, and bars stay bars."""
    bars: Any = value.notation
    if value.kind is Area and hasattr(bars, "scaled"):
        return str(bars.scaled(factor))
    if value.kind is Count:
        return (math.ceil if factor > 1 else math.floor)(value * factor)
    return float(f"{value.shown * factor:.6g}")
