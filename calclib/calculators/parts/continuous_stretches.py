"""Live load on part of a span: what each stretch and each point load gives, by the influence line."""

from calclib.calculators.parts.continuous_envelopes import Study
from calclib.core.calc import Calc, Term, minus, plus
from calclib.core.text import Text, verbatim
from calclib.core.units import Kind, Span
from calclib.core.value import Value
from calclib.core.variation import SOLVED, STATICS
from calclib.mechanics.influence import Cut
from calclib.mechanics.load_patterns import GREATEST, LEAST
from calclib.provisions import three_moments


def load_in_parts(calc: Calc, study: Study, cut: Cut, kinds: tuple[Kind, Kind, Kind]) -> None:
    """`kinds` are those of an ordinate, of an area and of the effect."""
    ordinate, _, kind = kinds
    patterns, (w, points) = study.patterns, study.model.live[cut.span]
    calc.note(
        "The line changes sign in span {span}, so its live load goes only where it harms. "
        "Each point load is there or not by itself.",
        span=cut.span + 1,
    )
    products = [(w, area) for area in _areas(calc, study, cut, ordinate)] if w else []
    for number, a, _, P in points:
        title = Text("Ordinate under point load {number}", number=number)
        height = patterns.held[cut.span].ordinate(cut, a)
        products.append((P, calc.state(f"eta_P{number}", height, ordinate, title, SOLVED)))

    def terms(sense: int) -> list[Term]:
        return [plus(load, size) for load, size in products if sense * size > 0]

    raising = calc.combine("L_pos", kind, "Live load of this span that raises it", STATICS, *terms(GREATEST))
    lowering = calc.combine("L_neg", kind, "Live load of this span that lowers it", STATICS, *terms(LEAST))
    each_span = [calc.number(cut(solution), kind) for solution in patterns.live]
    smaller, larger = sorted((raising, lowering), key=abs)  # a slight part has too few sure figures to be proved
    title = Text("All of this span's live load, less the smaller part")
    rest = calc.combine("L_rest", kind, title, STATICS, plus(each_span.pop(cut.span)), minus(smaller))
    calc.confirm_equal(larger, rest, "the two parts add up to what the whole span gives")

    for symbol, own, sense in (("L_max", raising, GREATEST), ("L_min", lowering, LEAST)):
        others = (each for each in each_span if sense * each > 0)
        calc.total(symbol, "With the other spans that act the same way", STATICS, own, *others)


def _areas(calc: Calc, study: Study, cut: Cut, ordinate: Kind) -> list[Value]:
    rows = [
        (calc.number(start, Span), calc.number(end, Span), *(calc.number(each, ordinate) for each in ordinates))
        for start, end, ordinates in study.patterns.held[cut.span].stretches(cut)
    ]
    calc.table(
        Text("Ordinates in span {span}. Along each stretch the line is a cubic", span=cut.span + 1),
        SOLVED,
        ("Stretch", "From", "To", "At its start", "At its middle", "At its end"),
        [(verbatim(number), *row) for number, row in enumerate(rows, 1)],
    )
    simpson = three_moments.shear_line_area if cut.is_shear else three_moments.moment_line_area
    return [calc.step(simpson, *row, symbol=f"A_{number}") for number, row in enumerate(rows, 1)]
