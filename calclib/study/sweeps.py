"""A result against an input, and where the sheet passes."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from calclib.core.changes import changed, numeric_inputs
from calclib.core.errors import UnreadableError, refusal, refused_choice
from calclib.core.fields import Measure, is_blank
from calclib.core.sheet import Sheet
from calclib.core.units import Count, Number
from calclib.core.value import Value
from calclib.provisions.bars import Bars, bars_of
from calclib.study.changes import rerun

HIGHEST = "highest ratio"
_POINTS = 31
_HALVINGS = 7  # to place a change of verdict between two points
_MOST_TURNS = 6  # changes of verdict that are so placed


class Point(NamedTuple):
    x: float  # in the unit that is shown
    y: float | None  # None where the sheet does not reach the result
    status: str  # pass, fail, or error where the input is refused


class Sweep(NamedTuple):
    now: Point
    along: Value  # the input and the result, for their symbols and units
    result: Value
    points: Sequence[Point]
    is_stepped: bool  # only the points themselves exist, as with a number of bars
    is_complete: bool  # whether every point that does not fail is a full pass

    @property
    def passing(self) -> list[tuple[float, float]]:
        """The ranges in which every point that was tried passes."""
        ranges: list[tuple[float, float]] = []
        for before, point in pairwise([None, *self.points]):
            if point and point.status == "pass":
                start = ranges.pop()[0] if before and before.status == "pass" else point.x
                ranges.append((start, point.x))
        return ranges


def plottable(sheet: Sheet) -> dict[str, Value]:
    """Its results, and the ratio of each check under that check's name."""
    found = dict(sheet.values)
    ratios: dict[str, float] = {}
    for check in sheet.checks:
        if check.ratio is not None:
            ratios[f"{check.name} ratio"] = max(check.ratio, ratios.get(f"{check.name} ratio", 0.0))
    if ratios:
        ratios[HIGHEST] = max(ratios.values())
    return found | {name: Value(ratio, "ratio", Number, sheet.form) for name, ratio in ratios.items()}


def sweep(sheet: Sheet, name: str, result: str, start: object = None, end: object = None) -> Sweep:
    """From half to one and a half times the present value, unless `start` and `end` say otherwise."""
    inputs, results = numeric_inputs(sheet), plottable(sheet)
    for key, typed, known in (("input", name, inputs), ("result", result, results)):
        if typed not in known:
            raise refused_choice(key, typed, known)
    value, field = inputs[name], sheet.inputs[name].field
    assert isinstance(field, Measure)
    low, high = sorted(
        _end(field, sheet, key, typed, usual)
        for key, typed, usual in zip(("start", "end"), (start, end), _usual_range(field, value), strict=True)
    )

    complete = []

    def at(x: float, typed: object = None) -> Point:
        tried = rerun(sheet, changed(sheet, name, x if typed is None else typed))
        if tried and tried.status == "pass":
            complete.append(tried.complete)
        y = plottable(tried).get(result) if tried else None
        return Point(x, None if y is None else y.shown, tried.status if tried else "error")

    now = Point(value.shown, results[result].shown, sheet.status)
    if steps := list(_steps(value, low, high)):
        return Sweep(now, value, results[result], [at(*step) for step in steps], True, all(complete))
    points = [at(low + (high - low) * place / (_POINTS - 1)) for place in range(_POINTS)]
    turns = [(left, right) for left, right in pairwise(points) if (left.status == "pass") != (right.status == "pass")]
    for left, right in turns[:_MOST_TURNS]:
        for _ in range(_HALVINGS):
            points.append(middle := at((left.x + right.x) / 2))
            left, right = (middle, right) if (middle.status == "pass") == (left.status == "pass") else (left, middle)
    return Sweep(now, value, results[result], sorted(points, key=lambda point: point.x), False, all(complete))


def _usual_range(field: Measure, value: Value) -> tuple[float, float]:
    least, most = (end / value.kind.in_si(value.form) / value.unit.size for end in field.within)
    ends = sorted((0.5 * value.shown, 1.5 * value.shown)) if value else (0.0, min(most, 100.0))
    return max(ends[0], least), max(min(ends[1], most), least)


def _end(field: Measure, sheet: Sheet, key: str, typed: object, usual: float) -> float:
    try:
        return usual if is_blank(typed) else field.read(typed, sheet.form).shown
    except UnreadableError as error:
        raise refusal(key, "{message}", message=error.message) from None


def _steps(value: Value, low: float, high: float) -> Iterator[tuple[float, object]]:
    """Whole numbers, and whole bars: a bare area would leave their spacing unchecked."""
    bars = bars_of(value)
    if value.kind is Count:
        numbers = range(round(low), round(high) + 1)
        yield from ((float(number), number) for number in numbers[:: 1 + len(numbers) // _POINTS])
    elif bars and bars.number > 1 and len(bars.groups) == 1:
        each = value.shown / bars.number
        numbers = range(max(round(low / each), 1), min(round(high / each), 999) + 1)
        yield from ((n * each, str(Bars.of(n, bars.largest))) for n in numbers[:: 1 + len(numbers) // _POINTS])
