"""The influence line of one reaction, shear or moment, and the pattern of live load that it calls for."""

from functools import partial
from typing import NamedTuple

from calclib.calculators.parts import continuous_envelopes as envelopes
from calclib.calculators.parts.continuous_envelopes import Line, Study, loaded_spans
from calclib.calculators.parts.continuous_inputs import LETTERS, ContinuousInputs
from calclib.calculators.parts.continuous_spans import Model, numbered, on_span, span_index
from calclib.calculators.parts.continuous_stretches import load_in_parts
from calclib.core.calc import Calc, holds
from calclib.core.entries import Cell
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Force, Kind, Moment, Number, PlanArea, Span
from calclib.core.variation import SOLVED
from calclib.mechanics.continuous_beam import Beam, Load, reaction
from calclib.mechanics.influence import Cut
from calclib.mechanics.load_patterns import GREATEST, LEAST, Effect, moment_at, shear_at
from calclib.provisions import three_moments


class Influence(NamedTuple):
    """An effect at `x` along a span. `letter` is M, V or R."""

    letter: str
    name: Text
    effect: Effect
    span: int
    x: float

    @property
    def kinds(self) -> tuple[Kind, Kind, Kind]:
        """Of an ordinate, of an area under the line, and of the effect."""
        return (Span, PlanArea, Moment) if self.letter == "M" else (Number, Span, Force)

    def ordinate(self, beam: Beam, span: int, a: float) -> float:
        return self.effect(beam.solve_one(span, Load(0.0, ((a, 1.0),))))


def chosen(calc: Calc, given: ContinuousInputs, model: Model) -> Influence:
    if given.influence == "reaction":
        blank = given.lacking(("at_support", "at_span", "at_x"))
        if given.at_support == "none" and not {"at_span", "at_x"} <= set(blank):
            raise refusal("at_support", "A reaction is placed by its support, and not by a span or a distance.")
        node = _node(model, "a" if given.at_support == "none" else given.at_support)
        place = (node - 1, model.beam.lengths[node - 1]) if node else (0, 0.0)
        name = Text("Reaction at support {support}", support=model.letter(node))
        return Influence("R", name, partial(reaction, node=node), *place)
    if given.at_support != "none":
        return _at_support(given, model)
    span = span_index("at_span", given.at_span, model.lengths) if given.at_span else 0
    length = model.lengths[span]
    x = calc.step(three_moments.midspan, length) if given.at_x is None else on_span("at_x", given.at_x, length)
    # A load at the section must be on its stated side, whatever units the two were typed in.
    points = (float(point.a) for load in (model.dead[span], model.live[span]) for point in load.points)
    at = min((a for a in points if holds(a, "=", x)), default=float(x))
    if given.influence == "moment":
        return Influence(
            "M", Text("Moment at {x} along span {span}", x=x, span=span + 1), moment_at(span, at), span, at
        )
    if 0 < x < length:
        calc.note("The shear is that just to the left of any load that stands at the section.")
    return Influence("V", Text("Shear at {x} along span {span}", x=x, span=span + 1), shear_at(span, at), span, at)


def _node(model: Model, option: str) -> int:
    letter, supports = option.upper(), model.beam.supports
    if LETTERS.index(letter) >= len(supports):
        last = model.letter(supports[-1])
        raise refusal("at_support", "There is no support {support}: the last is {last}.", support=letter, last=last)
    return supports[LETTERS.index(letter)]


def _at_support(given: ContinuousInputs, model: Model) -> Influence:
    node = _node(model, given.at_support)
    letter, lengths = model.letter(node), model.beam.lengths
    ends = {span: lengths[span] * (span < node) for span in (node - 1, node) if 0 <= span < len(lengths)}
    sides = [
        (span, x)
        for span, x in ends.items()
        if int(given.at_span or span + 1) == span + 1 and (given.at_x is None or holds(given.at_x, "=", x))
    ]
    if not sides:
        why = "The span and distance that are given are not at support {support}. Leave them out, or the support."
        raise refusal("at_support", why, support=letter)
    span, x = sides[0]
    if given.influence == "moment":
        return Influence("M", Text("Moment at support {support}", support=letter), moment_at(span, x), span, x)
    if sides[1:]:
        raise refusal(
            "at_span", "The shear differs on the two sides of support {support}. Give the span.", support=letter
        )
    name = Text("Shear at support {support}, in span {span}", support=letter, span=span + 1)
    return Influence("V", name, shear_at(span, x), span, x)


def pattern(calc: Calc, study: Study, line: Influence) -> None:
    (beam, *_), patterns, _ = study
    ordinate, area, kind = line.kinds
    rows: list[tuple[Cell, ...]] = []
    signs = []
    for span, length in enumerate(beam.lengths):
        places = (
            line.x if span == line.span and holds(a, "=", line.x) else a for a in (length * n / 4 for n in (1, 2, 3))
        )
        ordinates = [calc.number(line.ordinate(beam, span, a), ordinate) for a in places]
        under = calc.number(line.effect(beam.solve_one(span, Load(1.0))), area)
        live = calc.number(line.effect(patterns.live[span]), kind)
        rows.append((numbered([span]), *ordinates, under, live))
        signs.append(under if study.model.live[span].is_nil else live)
    headings = ("Span", "`ell/4`", "`ell/2`", "`3 ell/4`", "Area", "Its live load gives")
    calc.table(Text("Influence line: {effect}", effect=line.name), SOLVED, headings, rows)
    cut = line.effect if isinstance(line.effect, Cut) and line.span in patterns.held else None
    stretches = patterns.held[line.span].stretches(cut) if cut else []
    partly = line.span if stretches else None
    if stretches:
        signs[line.span] = calc.number(0, kind)
    raising, lowering = ([span for span, sign in enumerate(signs) if sense * sign > 0] for sense in (GREATEST, LEAST))
    calc.note(
        "Spans to load for the greatest value: {raising}. For the least: {lowering}.",
        raising=loaded_spans(raising, partly),
        lowering=loaded_spans(lowering, partly),
    )
    calc.sketch(influence=line, raising=raising, lowering=lowering, stretches=stretches)
    if cut and patterns.shares(cut):
        load_in_parts(calc, study, cut, line.kinds)
    lines = (
        Line((label,), patterns.extreme(line.effect, sense), f"{line.letter}u_at_{end}", f"{line.letter}_u,at,{end}")
        for label, sense, end in (("Greatest", GREATEST, "max"), ("Least", LEAST, "min"))
    )
    envelopes.tabulate(calc, study, line.name, kind, ("Value",), lines)
