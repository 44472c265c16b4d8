"""The spans of a continuous beam and their loads, as they stand on the sheet and as the solver takes them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from calclib.calculators.parts.continuous_inputs import LETTERS, MOST_SPANS, ContinuousInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.errors import refusal
from calclib.core.rows import Row
from calclib.core.text import Text, verbatim
from calclib.core.units import Count, Span
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, STATICS
from calclib.mechanics.continuous_beam import FIXED, FREE, PINNED, Beam, Load
from calclib.provisions import three_moments

CASES = ("D", "L")


class Point(NamedTuple):
    number: int  # its row
    a: Value
    b: Value
    P: Value


class Carried(NamedTuple):
    """One span's load in one case."""

    w: Value
    points: tuple[Point, ...]

    @property
    def inside(self) -> list[Point]:
        """A load on the very end of a span does not bend it."""
        return [point for point in self.points if point.a and point.b]

    @property
    def is_nil(self) -> bool:
        return not (self.w or self.points)

    @property
    def plain(self) -> Load:
        return Load(float(self.w), tuple((float(point.a), float(point.P)) for point in self.points))


class Model(NamedTuple):
    beam: Beam
    lengths: list[Value]
    dead: list[Carried]
    live: list[Carried]

    def letter(self, node: int) -> str:
        return LETTERS[self.beam.supports.index(node)]


def numbered(spans: Iterable[int]) -> Text:
    return verbatim(", ".join(str(span + 1) for span in spans) or "–")


def span_index(name: str, number: Value, lengths: Sequence[Value]) -> int:
    if number > len(lengths):
        raise refusal(name, "There is no span {span}: the last is {count}.", span=number, count=len(lengths))
    return int(number) - 1


def on_span(name: str, distance: Value, length: Value) -> Value:
    """A distance that is the span's length but for a change of unit is that length."""
    if holds(distance, ">", length):
        raise refusal(name, "{distance} lies beyond the end of a span of {length}.", distance=distance, length=length)
    return distance if holds(distance, "<", length) or distance == length else length


def describe(calc: Calc, given: ContinuousInputs) -> Model:
    lengths = [row["length"] for row in given.spans]
    own = _rows_by_span(given.by_span or (), lengths)
    beam = Beam(tuple(map(float, lengths)), tuple(float(row.get("I", 1)) for row in own), given.left, given.right)
    if len(beam.supports) > len(LETTERS):
        raise refusal("spans", "At most {most} spans are allowed, besides the cantilevers.", most=MOST_SPANS)
    placed = [_place(calc, number, row, lengths) for number, row in enumerate(given.points or (), 1)]

    def carried(span: int, case: str, w: Value) -> Carried:
        if more := own[span].get(f"more_{case}"):
            title = Text("Uniform load on span {span}", span=span + 1)
            w = calc.total(f"w_{case},{span + 1}", title, STATICS, w, more)
        return Carried(w, tuple(points[case] for where, points in placed if where == span and case in points))

    dead = [carried(span, "D", given.w_D) for span in range(len(lengths))]
    live = [carried(span, "L", given.w_L) for span in range(len(lengths))]
    model = Model(beam, lengths, dead, live)
    _tabulate(calc, model)
    return model


def require_stable(calc: Calc, beam: Beam) -> None:
    count = calc.state("r", beam.restraints, Count, "Restraints: one for each support, two for a fixed one", STATICS)
    if calc.decide(count, ">=", calc.number(2, Count), "the beam can stand", "the beam is a mechanism", STATICS):
        return
    why = "The beam is free to turn about its only support." if beam.supports else "The beam has no support."
    fix = Try("Fix one end.", to={"left" if beam.right == FREE else "right": FIXED})
    calc.stop(three_moments.STABLE, (why, fix, Try("Support both ends.", to={"left": PINNED, "right": PINNED})))


def _rows_by_span(rows: Sequence[Row], lengths: Sequence[Value]) -> list[Row]:
    found = {span_index("by_span", row["span"], lengths): row for row in rows}
    if len(found) < len(rows):
        raise refusal("by_span", "A span is listed twice.")
    return [found.get(span, Row({})) for span in range(len(lengths))]


def _place(calc: Calc, number: int, row: Row, lengths: Sequence[Value]) -> tuple[int, dict[str, Point]]:
    span = span_index("points", row["span"], lengths)
    if "P_D" not in row and "P_L" not in row:
        raise refusal("points", "Row {row} has no load.", row=number)
    a = on_span("points", row["a"], lengths[span])
    title = Text("From point load {number} to the right end of span {span}", number=number, span=span + 1)
    b = calc.combine(f"b_{number}", Span, title, GEOMETRY, plus(lengths[span]), minus(a))
    return span, {case: Point(number, a, b, P) for case in CASES if (P := row.get(f"P_{case}"))}


def _tabulate(calc: Calc, model: Model) -> None:
    def end(node: int) -> Text:
        return verbatim(model.letter(node)) if node in model.beam.supports else Text("Free end")

    rows = [
        (numbered([span]), end(span), end(span + 1), length, model.dead[span].w, model.live[span].w)
        for span, length in enumerate(model.lengths)
    ]
    calc.table("The spans", GEOMETRY, ("Span number", "Left end", "Right end", "`ell`", "`w_D`", "`w_L`"), rows)
