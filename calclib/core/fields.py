"""The kinds of input, and how each reads what was typed."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from numbers import Real
from typing import Any, Generic, NamedTuple, Self, TypeVar, overload

from calclib.core import digits
from calclib.core.errors import UnreadableError, not_one_of
from calclib.core.quantities import is_quantity, magnitude_in_base
from calclib.core.text import Text
from calclib.core.typed_number import split_number, tidy
from calclib.core.typed_unit import unit_size, wrong_dimension
from calclib.core.units import SI, AreaLoad, Count, Force, Form, Kind, LineLoad, Moment
from calclib.core.value import Value, with_unit
from calclib.core.variation import ByForm

T = TypeVar("T")


def is_blank(typed: object) -> bool:
    if isinstance(typed, str):
        return not typed.strip()
    return typed is None or (isinstance(typed, (list, tuple)) and not typed)


@dataclass(frozen=True, eq=False)
class Field(Generic[T]):
    """One input. It is required unless made `optional()` or `assumed(default)`.

    `when` maps the names of earlier choices and flags to the settings under which this input applies.
    """

    meaning: str
    group: str = field(default="", kw_only=True)
    symbol: str = field(default="", kw_only=True)
    hint: str = field(default="", kw_only=True)
    when: Mapping[str, object] = field(default_factory=dict, kw_only=True)
    required: bool = field(default=True, kw_only=True)
    default: object = field(default=None, kw_only=True)
    name: str = field(default="", kw_only=True)

    def read(self, typed: object, form: Form) -> T:
        raise NotImplementedError

    def read_default(self, form: Form) -> T | None:
        return None if self.default is None else self.read(self.default, form)

    def but(self, **changes: Any) -> Self:
        return replace(self, **changes)

    def optional(self) -> "Field[T | None]":
        return replace(self, required=False, default=None)  # type: ignore[return-value]

    def assumed(self, default: object) -> Self:
        return replace(self, required=False, default=default)

    def allows(self, controller: str, setting: object) -> bool:
        allowed = self.when.get(controller, setting)
        return setting in allowed if isinstance(allowed, tuple) else setting == allowed

    def applies(self, settings: Mapping[str, object]) -> bool:
        return all(name in settings and self.allows(name, settings[name]) for name in self.when)

    @overload
    def __get__(self, inputs: None, owner: type) -> Self: ...
    @overload
    def __get__(self, inputs: object, owner: type) -> T: ...
    def __get__(self, inputs: Any, owner: type) -> Any:
        return self if inputs is None else inputs.use(self.name)


class Notated(NamedTuple):
    """What a notation such as bars or a grade stands for."""

    number: float
    unit: str
    notation: object


Notation = Callable[[str], Notated | None]

_LIKELY_UNITS = {
    (0, 1): ("mm", "cm", "m", "in", "ft"),
    (0, 2): ("mm²", "cm²", "in²"),
    (1, -2): ("MPa", "kgf/cm²", "psi", "ksi"),
    (1, -3): ("kN/m³", "kgf/m³", "pcf"),
    (1, 0): ("kN", "kgf", "N"),
    (1, 1): ("kN·m", "kgf·cm", "N·mm"),
}


@dataclass(frozen=True, eq=False)
class Measure(Field[Value]):
    """A number with a unit. `within` bounds it, in N and mm, and `or_zero` allows zero besides.

    `below` names an input that it must stay under, `by` so many mm.
    A default is typed text, a bare number or a `ByForm`.
    """

    kind: Kind
    within: tuple[float, float]
    or_zero: bool = False
    below: str = ""
    by: float = 0
    notation: Notation | None = None
    designed: bool | None = None  # whether a designer chooses it, where its kind would suggest otherwise
    resists: bool = False  # a force or a moment that is a strength, and no load
    in_percent: bool = False  # a bare number is so many per cent, where a share's is a fraction of one
    needed_elsewhere: bool = False  # steel that another calculation asks for, so that no advice may lessen it

    @property
    def is_load(self) -> bool:
        return self.kind in (Force, Moment, LineLoad, AreaLoad) and not self.resists

    def read(self, typed: object, form: Form) -> Value:
        number, size, notation = self._parse(typed, form)
        if not math.isfinite(number):
            raise UnreadableError("This is not a finite number.")
        # Twelve figures drop the float noise of a change of unit: 0.3 m is 300 mm exactly.
        amount = number if size == 1 else float(f"{number * size:.12g}")
        if self.kind is Count and not amount.is_integer():
            raise UnreadableError("This must be a whole number.")
        if not self._in_range(amount, form):
            raise self._out_of_range(number, amount, form)
        negligible = abs(amount) * self.kind.in_si(form) < 1e-9
        return Value(0.0 if negligible else amount, self.symbol, self.kind, form, notation)

    def read_default(self, form: Form) -> Value | None:
        if isinstance(self.default, ByForm):
            return Value(self.default[form], self.symbol, self.kind, form)
        return super().read_default(form)

    def _parse(self, typed: object, form: Form) -> tuple[float, float, object]:
        """The typed number, the size of its unit, and the notation that it came in."""
        if isinstance(typed, str):
            text = tidy(typed)
            if self.notation and (found := self.notation(text)):
                return found.number, unit_size(found.unit, self.kind, form), found.notation
            number, unit = split_number(text)
            return number, unit_size(unit, self.kind, form) * (100 if unit and self.in_percent else 1), None
        if isinstance(typed, float | int | Real | Decimal) and not isinstance(typed, bool):
            try:
                return float(typed), self.kind.shown[form.name].size, None
            except (OverflowError, ValueError):
                return math.nan, 1.0, None
        if is_quantity(typed):
            amount = magnitude_in_base(typed, self.kind, form)
            if amount is None:
                raise wrong_dimension(str(getattr(typed, "units", "")), self.kind, form)
            is_percent = self.in_percent and str(getattr(typed, "units", "")) in ("percent", "%")
            return float(f"{amount:.12g}"), 100.0 if is_percent else 1.0, None
        raise UnreadableError("This must be a number, with or without a unit.")

    def _in_range(self, amount: float, form: Form) -> bool:
        low, high = self.within
        in_si = amount * self.kind.in_si(form)
        return low - abs(low) * 1e-5 <= in_si <= high + abs(high) * 1e-5 or (self.or_zero and amount == 0)

    def _out_of_range(self, number: float, amount: float, form: Form) -> UnreadableError:
        unit = self.kind.shown[form.name]
        low, high = (Value(end / self.kind.in_si(form), "", self.kind, form) for end in self.within)
        typed = with_unit(f"{amount / unit.size:.6g}", unit)
        message = Text("{typed} is outside the range {low} to {high}.", typed=typed, low=low, high=high)
        likely = [
            f"{digits.as_typed(number)} {other}"
            for other in _LIKELY_UNITS.get((int(self.kind.force), int(self.kind.length)), ())
            if self._in_range(number * unit_size(tidy(other), self.kind, SI), SI)
        ]
        if likely:
            guess = Text("{first} or {second}", first=likely[0], second=likely[1]) if likely[1:] else likely[0]
            return UnreadableError("{message} Did you mean {likely}?", message=message, likely=guess)
        return UnreadableError("{message}", message=message)

    def converted(self, typed: str, old: Form, new: Form) -> str:
        """Text that means the same under another form. Bars and grades stay as typed."""
        if is_blank(typed) or self.kind.shown[old.name] == self.kind.shown[new.name]:
            return typed
        try:
            number, size, notation = self._parse(typed, old)
        except UnreadableError:
            # Once its slip is mended, the number must not be read in the new unit.
            has_unit = any(typed.endswith(f" {unit.text}") for unit in self.kind.shown.values())
            return typed if has_unit else f"{typed} {self.kind.shown[old.name].text}"
        in_new = number * size * self.kind.in_si(old) / self.kind.in_si(new) / self.kind.shown[new.name].size
        return typed if notation or not math.isfinite(in_new) else digits.as_typed(in_new)


@dataclass(frozen=True, eq=False)
class Choice(Field[str]):
    """One of `options`, which maps names to labels.

    An `inferred` choice that is left out takes the option that the given inputs belong to.
    """

    options: Mapping[str, str]
    inferred: bool = False

    def read(self, typed: object, form: Form) -> str:
        name = tidy(str(typed)).lower()
        if name not in self.options:
            raise UnreadableError("{message}", message=not_one_of(name, self.options))
        return name


_FLAG_WORDS = dict.fromkeys(("true", "yes", "on", "1", "بله"), True) | dict.fromkeys(
    ("false", "no", "off", "0", "خیر"), False
)


@dataclass(frozen=True, eq=False)
class Flag(Field[bool]):
    """One that is `asked` counts as unanswered while it is blank, so a form offers yes, no and blank."""

    asked: bool = field(default=False, kw_only=True)

    def read(self, typed: object, form: Form) -> bool:
        word = tidy(str(typed)).lower()
        if word not in _FLAG_WORDS:
            raise UnreadableError("“{typed}” is neither true nor false.", typed=word)
        return _FLAG_WORDS[word]


@dataclass(frozen=True, eq=False)
class Label(Field[str]):
    """A name in a table's cell. It goes into symbols and the names of results, so `pattern` keeps it plain."""

    pattern: str
    example: str

    def read(self, typed: object, form: Form) -> str:
        name = tidy(str(typed)).replace(" ", "")
        if not re.fullmatch(self.pattern, name):
            raise UnreadableError("“{typed}” is not a name such as {example}.", typed=name, example=self.example)
        return name
