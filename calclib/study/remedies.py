"""For a sheet that fails: the least practical change of each input that makes it pass."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calclib.core.changes import changed, followers, numeric_inputs
from calclib.core.fields import Measure
from calclib.core.sheet import Sheet
from calclib.core.units import MKS, SI, US, Area, Count, Form, Length, Span
from calclib.core.value import Value
from calclib.provisions import bars as reinforcement
from calclib.provisions.bars import Bars, bars_of
from calclib.provisions.grades import concrete_grade, steel_grade
from calclib.study.changes import rerun

_FARTHEST = 3  # times the present value, either way
_CONCRETES: dict[Form, Sequence[object]] = {
    SI: [f"C{fc}" for fc in (20, 25, 30, 35, 40, 45, 50, 55, 60, 70)],
    MKS: [210, 250, 280, 300, 350, 400, 450, 500, 600],
    US: [3000, 4000, 5000, 6000, 7000, 8000, 10_000],
}
_STEELS: dict[Form, Sequence[object]] = {
    SI: ["S340", "S400", "S420", "S500"],
    MKS: [3000, 4000, 4200, 5000],
    US: ["Grade 40", "Grade 60", "Grade 80"],
}
# A length moves in the step, in mm, that goes with the first of these sizes that it reaches.
_LENGTH_STEPS = ((2000, 100), (400, 50), (100, 25), (0, 5))


class Remedy(NamedTuple):
    name: str
    changes: Mapping[str, object]  # empty if no value of this input alone will do
    sheet: Sheet | None  # the run that confirms it


def remedies(sheet: Sheet) -> list[Remedy]:
    """One for each input that was given and that a designer controls."""
    if sheet.status == "pass":
        return []
    given = {name: value for name, value in numeric_inputs(sheet).items() if sheet.inputs[name].typed is not None}
    following = {other for name in given for other in followers(sheet, name)}
    fields = {name: field for name in given if isinstance(field := sheet.inputs[name].field, Measure)}
    return [
        _least(sheet, name, field) for name, field in fields.items() if _is_controlled(field) and name not in following
    ]


def _is_controlled(field: Measure) -> bool:
    """Sizes, steel and grades are; loads, spans, soil and covers are not."""
    if field.designed is not None:
        return field.designed
    return field.kind in (Length, Area, Count) or field.notation in (concrete_grade, steel_grade)


def _least(sheet: Sheet, name: str, field: Measure) -> Remedy:
    value = sheet.given(name)
    made = {check.name for check in sheet.checks if check.ok is not None}
    options = []
    for typed in dict.fromkeys(_practical(field, value)):
        try:
            number = field.read(typed, sheet.form)
        except ValueError:
            continue
        if abs(number - value) > 1e-9 * value and not (field.needed_elsewhere and number < value):
            options.append((abs(number - value), typed))
    for _, typed in sorted(options, key=lambda option: option[0]):
        changes = changed(sheet, name, typed)
        tried = rerun(sheet, changes)
        # A change that only keeps a check from being made is no remedy.
        if tried and tried.status == "pass" and not any(each.ok is None and each.name in made for each in tried.checks):
            return Remedy(name, changes, tried)
    return Remedy(name, {}, None)


def _practical(field: Measure, value: Value) -> Iterator[object]:
    form, bars = value.form, bars_of(value)
    if field.notation in (concrete_grade, steel_grade):
        yield from (_CONCRETES if field.notation is concrete_grade else _STEELS)[form]
    elif field.notation in (reinforcement.bar_as_diameter, reinforcement.bar_as_area):
        yield from (bar.name for bar in _stock(value))
    elif bars:
        counts = range(max(bars.number // _FARTHEST, 2), _FARTHEST * bars.number + 1)
        yield from (str(Bars.of(count, bars.largest)) for count in counts[:: 1 + len(counts) // 40])
        yield from (str(Bars.of(bars.number, bar)) for bar in _stock(value))
    elif value.kind in (Length, Span):
        size = next(step for least, step in _LENGTH_STEPS if abs(value) * form.millimetres >= least)
        step = (max(size / 25, 0.25) if form is US else size / form.millimetres) / value.unit.size
        places = range(max(int(value.shown / _FARTHEST / step), 1), int(_FARTHEST * max(value.shown, step) / step) + 1)
        yield from (_tidy(place * step) for place in places)
    elif value.kind is Count:
        yield from range(1, _FARTHEST * int(value) + 1)
    elif value:
        yield from (_tidy(float(f"{value.shown * 1.03**power:.2g}")) for power in range(-37, 38))


def _stock(value: Value) -> list[reinforcement.Bar]:
    """Of the same family as the bars that were typed."""
    bars = bars_of(value)
    is_us = bars.largest.name.startswith("#") if bars else value.form is US
    return reinforcement.stock(US if is_us else SI, 0, 40)


def _tidy(number: float) -> float:
    return round(number) if round(number, 6).is_integer() else round(number, 6)
