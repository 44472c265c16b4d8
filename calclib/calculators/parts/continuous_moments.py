"""The three-moment equations with their numbers, and the proof of the support moments by them."""

from collections.abc import Mapping
from typing import NamedTuple

from calclib.calculators.parts.continuous_spans import Carried, Model, numbered
from calclib.core.calc import Calc, minus, plus
from calclib.core.entries import Cell
from calclib.core.text import Text, verbatim
from calclib.core.units import Moment, Number, Rigidity, Span
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED, STATICS
from calclib.mechanics.continuous_beam import FREE, Solution, support_moment
from calclib.provisions import three_moments


class Flexible(NamedTuple):
    """A supported span as the equations see it. `k` is empty where its relative inertia is 1."""

    length: Value
    k: tuple[Value, ...]


Spans = Mapping[int, Flexible]
Moments = Mapping[int, Value]
Terms = Mapping[tuple[int, int], Value]
"""Load terms, by span and node."""


def flexible_spans(calc: Calc, model: Model) -> Spans:
    spans = {}
    for span in filter(model.beam.is_supported, range(len(model.lengths)) if model.beam.redundants else ()):
        length, inertia = model.lengths[span], calc.number(model.beam.inertias[span], Number)
        spans[span] = Flexible(length, ())
        if inertia != 1.0:
            k = calc.step(three_moments.flexibility, inertia, symbol=f"k_{span + 1}")
            title = Text("Length of span {span} in the equations", span=span + 1)
            spans[span] = Flexible(calc.combine(f"f_{span + 1}", Span, title, GEOMETRY, plus(k, length)), (k,))
    return spans


def dead_moments(calc: Calc, model: Model, spans: Spans, solution: Solution) -> Moments:
    beam, loads = model.beam, dict(enumerate(model.dead))
    moments = _by_statics(calc, model, loads)
    if not beam.redundants:
        calc.note("Statics alone solves this beam, so it needs no three-moment equation.")
        return moments
    terms = _load_terms(calc, model, spans, loads)
    right = {node: _right_side(calc, model, spans, terms, node) for node in beam.redundants}
    calc.note("`c_1` and `c_3` are the spans on either side of a support, and `c_2` is twice their sum.")
    calc.table(
        "The equations: `c_1 M_left` + `c_2 M` + `c_3 M_right` = `C`",
        STATICS,
        ("Support", "`c_1`", "`c_2`", "`c_3`", "`C`"),
        [(verbatim(model.letter(node)), *_coefficients(calc, spans, node), right[node]) for node in beam.redundants],
    )
    for node in beam.redundants:
        title = Text("Moment at support {support}", support=model.letter(node))
        moments[node] = calc.state(f"M_{model.letter(node)}", support_moment(solution, node), Moment, title, SOLVED)
    for node in beam.redundants:
        _prove(calc, model.letter(node), spans, moments, node, right[node])
    return moments


def live_moments(calc: Calc, model: Model, spans: Spans, solutions: tuple[Solution, ...]) -> None:
    beam, scrap = model.beam, calc.aside()
    solved: list[tuple[Cell, ...]] = []
    proofs: list[tuple[Cell, ...]] = []
    for span, load in enumerate(model.live):
        if load.is_nil:
            continue
        moments = {node: calc.number(support_moment(solutions[span], node), Moment) for node in beam.redundants}
        moments |= _by_statics(calc, model, {span: load}, live=True)
        solved.append((numbered([span]), *(moments[node] for node in beam.supports)))
        terms = _load_terms(calc, model, spans, {span: load})
        for node in beam.redundants:
            right = _right_side(scrap, model, spans, terms, node)
            _prove(scrap, model.letter(node), spans, moments, node, right)
            products = _products(scrap, spans, moments, node)
            left = scrap.total("", "", STATICS, *filter(None, products), calc.number(0, Rigidity))
            proofs.append((numbered([span]), verbatim(model.letter(node)), *products, left, right))
    if not solved:
        calc.note("There is no live load.")
        return
    headings = ("Loaded span", *(f"`M_{model.letter(node)}`" for node in beam.supports))
    calc.table("Support moments, with live load on one span at a time", SOLVED, headings, solved)
    if points := [point.P for load in model.live for point in load.points]:
        calc.account_for(Text("Each row holds the point loads of its span too."), *points)
    if proofs:
        sides = ("Loaded span", "Support", "`c_1 M_left`", "`c_2 M`", "`c_3 M_right`", "Sum", "`C`")
        calc.table("Proof: in each equation the three terms add up to `C`", STATICS, sides, proofs)


def _by_statics(calc: Calc, model: Model, loads: Mapping[int, Carried], *, live: bool = False) -> dict[int, Value]:
    """The moment is nil at a pinned or free end, and known at the root of a cantilever."""
    beam, last = model.beam, len(model.lengths) - 1
    moments = {node: calc.number(0, Moment) for node in range(last + 2) if node not in beam.redundants}
    for end, span, root in ((beam.left, 0, 1), (beam.right, last, last)):
        if end == FREE and span in loads:
            (w, points), length, letter = loads[span], model.lengths[span], model.letter(root)
            terms = [minus(point.P, point.b if root > span else point.a) for point in points]
            title = Text("Moment of the cantilever at support {support}", support=letter)
            uniform = minus(calc.number(0.5, Number), w, length, length)
            moments[root] = calc.combine(f"M_{letter}{',live' * live}", Moment, title, STATICS, uniform, *terms)
    return moments


def _load_terms(calc: Calc, model: Model, spans: Spans, loads: Mapping[int, Carried]) -> Terms:
    terms = {}
    for span in (span for span in loads if span in spans):
        load, length = loads[span], model.lengths[span]
        parts = []
        if load.w:
            title = Text("Load term of the uniform load on span {span}", span=span + 1)
            parts = [calc.step(three_moments.uniform_term, load.w, length, symbol=f"T_{span + 1}", title=title)]
        for node in (node for node in (span, span + 1) if node in model.beam.redundants):
            letter, own = model.letter(node), list(parts)
            for number, a, b, P in load.inside:
                title = Text("Load term of point load {number} at support {support}", number=number, support=letter)
                far, symbol = b if node == span else a, f"T_P{number},{letter}"
                own.append(calc.step(three_moments.point_term, P, a, b, length, far, symbol=symbol, title=title))
            if len(own) > 1:
                title = Text("Load term of span {span} at support {support}", span=span + 1, support=letter)
                own = [calc.total(f"T_{span + 1},{letter}", title, STATICS, *own)]
            if own:
                terms[span, node] = own[0]
    return terms


def _right_side(calc: Calc, model: Model, spans: Spans, terms: Terms, node: int) -> Value:
    letter = model.letter(node)
    title = Text("Right side of the equation at support {support}", support=letter)
    parts = [minus(*spans[span].k, terms[span, node]) for span in (node - 1, node) if (span, node) in terms]
    if not parts:
        return calc.state(f"C_{letter}", 0, Rigidity, title, STATICS)
    return calc.combine(f"C_{letter}", Rigidity, title, STATICS, *parts)


def _coefficients(calc: Calc, spans: Spans, node: int) -> tuple[Value | None, ...]:
    before, after = (spans[span].length if span in spans else None for span in (node - 1, node))
    return before, calc.number(2 * ((before or 0) + (after or 0)), Span), after


def _factors(calc: Calc, spans: Spans, moments: Moments, node: int) -> list[tuple[Value, Value] | None]:
    """The three terms of the left side. A fixed end has two."""
    pairs = enumerate(_coefficients(calc, spans, node), node - 1)
    return [(coefficient, moments[each]) if coefficient else None for each, coefficient in pairs]


def _products(calc: Calc, spans: Spans, moments: Moments, node: int) -> list[Value | None]:
    factors = _factors(calc, spans, moments, node)
    return [calc.number(pair[0] * pair[1], Rigidity) if pair else None for pair in factors]


def _prove(calc: Calc, letter: str, spans: Spans, moments: Moments, node: int, right: Value) -> None:
    title = Text("Left side of the equation at support {support}", support=letter)
    symbol, M = f"S_{letter}", moments[node]
    terms = filter(None, _factors(calc, spans, moments, node))
    largest, *others = sorted(terms, key=lambda pair: -abs(pair[0] * pair[1]))
    if abs(right) <= 1e-4 * abs(largest[0] * largest[1]):
        # Terms that cancel cannot be compared with nothing, so the largest is set against the rest.
        title = Text("Largest term of the equation at support {support}", support=letter)
        left = calc.combine(symbol, Rigidity, title, STATICS, plus(*largest))
        moved = (minus(*pair) for pair in others)
        title = Text("Right side, with the other terms moved to it")
        right = calc.combine(f"C'_{letter}", Rigidity, title, STATICS, plus(right), *moved)
    elif node - 1 in spans and node in spans:
        operands = moments[node - 1], M, moments[node + 1], spans[node - 1].length, spans[node].length
        left = calc.step(three_moments.three_moments, *operands, symbol=symbol, title=title)
    else:
        span, other = (node, node + 1) if node in spans else (node - 1, node - 1)
        left = calc.step(three_moments.at_fixed_end, M, moments[other], spans[span].length, symbol=symbol, title=title)
    calc.confirm_equal(left, right, "the moments satisfy this equation")
