"""Reinforcing bars: the sizes that are made, and the way that drawings name them."""

import re
from functools import lru_cache
from math import ceil, floor, pi
from operator import attrgetter
from typing import NamedTuple

from calclib.core.errors import UnreadableError
from calclib.core.fields import Notated
from calclib.core.units import US, Form
from calclib.core.value import Value

_DIAMETER = attrgetter("diameter_mm")


@lru_cache(maxsize=512)  # rounding is slow, and the sizes are few
def _tidied(size: float) -> float:
    return round(size, 10)


class Bar(NamedTuple):
    name: str
    diameter_mm: float
    area_mm2: float

    def diameter(self, form: Form) -> float:
        return _tidied(self.diameter_mm / form.millimetres)

    def area(self, form: Form) -> float:
        return _tidied(self.area_mm2 / form.millimetres**2)


class Bars(NamedTuple):
    """Groups of a number of bars and their size, as in 2Φ20+2Φ16."""

    groups: tuple[tuple[int, Bar], ...]

    @classmethod
    def of(cls, number: int, bar: Bar) -> "Bars":
        return cls(((number, bar),))

    @property
    def number(self) -> int:
        return sum([number for number, _ in self.groups])

    @property
    def largest(self) -> Bar:
        return max([bar for _, bar in self.groups], key=_DIAMETER)

    @property
    def smallest(self) -> Bar:
        return min([bar for _, bar in self.groups], key=_DIAMETER)

    def scaled(self, factor: float) -> "Bars":
        """More or fewer of the same bars; of one bar, a thicker or a thinner one."""
        if self.number > 1:
            whole = ceil if factor > 1 else floor
            return Bars(tuple((max(whole(number * factor), 1), bar) for number, bar in self.groups))
        return Bars.of(1, _metric_bar(round(self.largest.diameter_mm * factor**0.5, 1)))

    def __str__(self) -> str:
        if self.number == 1:
            return self.largest.name
        return "+".join(f"{number}{bar.name}" for number, bar in self.groups)


def _metric_bar(diameter: float) -> Bar:
    return Bar(f"Φ{diameter:g}", diameter, pi * diameter**2 / 4)


# Nominal diameter in inches and area in square inches.
US_BARS = {
    size: Bar(f"#{size}", diameter * 25.4, area * 25.4**2)
    for size, diameter, area in (
        (3, 0.375, 0.11),
        (4, 0.5, 0.20),
        (5, 0.625, 0.31),
        (6, 0.75, 0.44),
        (7, 0.875, 0.60),
        (8, 1.0, 0.79),
        (9, 1.128, 1.00),
        (10, 1.27, 1.27),
        (11, 1.41, 1.56),
        (14, 1.693, 2.25),
        (18, 2.257, 4.00),
    )
}
_SOFT_METRIC = {13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}  # as ACI 318M numbers them
LARGEST_STIRRUP_MM = 25.4
_METRIC_BARS = {size: _metric_bar(size) for size in (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)}


def stock(form: Form, smallest_mm: float, largest_mm: float) -> list[Bar]:
    """The bars that a design may choose from, smallest first."""
    bars = US_BARS if form is US else _METRIC_BARS
    return [bar for bar in bars.values() if smallest_mm <= bar.diameter_mm <= largest_mm]


_GROUP = re.compile(
    r"(?:(?P<number>[0-9]{1,3}) ?[x×*-]? ?)?"
    r"(?:(?:[φϕøф⌀∅tdfy]|phi|fi|فی) ?(?P<metric>[0-9]{1,2}(?:\.[0-9])?)|(?P<mark>#|no\.?) ?(?P<us>[0-9]{1,2}))"
)


def _parse(text: str) -> Bars | None:
    groups = []
    for part in text.lower().split("+"):
        match = _GROUP.fullmatch(part.strip())
        if not match:
            return None
        if match["us"] == "10" and match["mark"] != "#":
            raise UnreadableError("No. 10 is 9.5 mm in ACI 318M and 1.27 in. in ACI 318. Write #3 or #10.")
        size = int(match["us"] or 0)
        bar = US_BARS.get(_SOFT_METRIC.get(size, size)) if size else _metric_bar(float(match["metric"] or 0))
        number = int(match["number"] or 1)
        if bar is None or not 5 <= bar.diameter_mm <= 60 or number == 0:
            raise UnreadableError("“{text}” names no bars that are made.", text=part.strip())
        groups.append((number, bar))
    return Bars(tuple(groups))


def bars_as_area(text: str) -> Notated | None:
    """Reads 4Φ20, 4T20, 3#8 or 2Φ20+2Φ16."""
    bars = _parse(text)
    if bars is None:
        return None
    return Notated(sum(number * bar.area_mm2 for number, bar in bars.groups), "mm2", bars)


def legs_as_area(text: str) -> Notated | None:
    found = bars_as_area(text)
    if found and isinstance(found.notation, Bars) and found.notation.largest.diameter_mm > LARGEST_STIRRUP_MM:
        raise UnreadableError("“{text}” is too thick to bend as a stirrup. The metric No. 10 is written #3.", text=text)
    return found


def _one_bar(text: str) -> Bars | None:
    bars = _parse(text)
    if bars is not None and bars.number != 1:
        raise UnreadableError("Name one bar, such as Φ20 or #8, without a count.")
    return bars


def bar_as_area(text: str) -> Notated | None:
    bars = _one_bar(text)
    return None if bars is None else Notated(bars.largest.area_mm2, "mm2", bars)


def bar_as_diameter(text: str) -> Notated | None:
    bars = _one_bar(text)
    return None if bars is None else Notated(bars.largest.diameter_mm, "mm", bars)


def bar_for(db: Value) -> Bar:
    """The bar of that diameter: the one it was typed as, a US size that matches, or a round metric bar."""
    if typed := bars_of(db):
        return typed.largest
    millimetres = round(db * db.form.millimetres, 9)
    inch_sizes = (bar for bar in US_BARS.values() if abs(bar.diameter_mm - millimetres) < 1e-3)
    return next(inch_sizes, _metric_bar(millimetres))


def bars_of(value: object) -> Bars | None:
    """The bars that a value was typed or chosen as."""
    notation = getattr(value, "notation", None)
    return notation if isinstance(notation, Bars) else None
