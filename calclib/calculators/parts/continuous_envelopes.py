"""The factored moments, shears and reactions of a continuous beam, over every pattern and combination."""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from calclib.calculators.parts import continuous_statics as statics
from calclib.calculators.parts import load_cases
from calclib.calculators.parts.continuous_spans import Model, numbered
from calclib.calculators.parts.magnitudes import magnitude
from calclib.core.calc import Calc
from calclib.core.entries import Cell
from calclib.core.text import Text, Wording, verbatim
from calclib.core.units import Force, Kind, Moment, Span
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.mechanics.continuous_beam import reaction, support_moment
from calclib.mechanics.load_patterns import GREATEST, LEAST, Extreme, Patterns, moment_at, shear_at
from calclib.provisions import three_moments
from calclib.provisions.load_factors import Combination


class Study(NamedTuple):
    model: Model
    patterns: Patterns
    combinations: tuple[Combination, ...]

    def combination(self, extreme: Extreme) -> Combination:
        return self.combinations[extreme.loading.combination]

    def body(self, calc: Calc, span: int, extreme: Extreme) -> statics.FreeBody:
        combination, loaded = self.combination(extreme), extreme.loading.loaded
        return statics.factored_body(calc, self.model, self.patterns, span, combination, loaded)


class Line(NamedTuple):
    """A row of an envelope's table, and the name of its result."""

    place: tuple[Cell, ...]
    extreme: Extreme
    name: str
    symbol: str


def loaded_spans(spans: Iterable[int], partly: int | None) -> Text:
    if partly is None:
        return numbered(spans)
    part, whole = Text("part of {span}", span=partly + 1), [span for span in spans if span != partly]
    return Text("{spans} and {part}", spans=numbered(whole), part=part) if whole else part


def tabulate(
    calc: Calc, study: Study, title: Wording, kind: Kind, places: tuple[Wording, ...], lines: Iterable[Line]
) -> None:
    rows = []
    for place, extreme, name, symbol in lines:
        factored = Value(extreme.factored, symbol, kind, calc.form)
        calc.report(**{name: factored})
        parts = calc.number(extreme.dead, kind), calc.number(extreme.live, kind)
        spelt = load_cases.spelt(study.combination(extreme))
        rows.append((*place, *parts, spelt, loaded_spans(extreme.loading.loaded, extreme.loading.partly), factored))
    headings = (*places, "`D`", "`L`", "Combination", "Loaded spans", "Factored")
    calc.table(title, three_moments.PATTERNS, headings, rows)


def _write_out(calc: Calc, study: Study, extreme: Extreme, symbol: str, kind: Kind, title: Wording) -> Value:
    parts = {"D": calc.number(extreme.dead, kind), "L": calc.number(extreme.live, kind)}
    return load_cases.write(calc, study.combination(extreme), parts, symbol, kind, title)


def moments(calc: Calc, study: Study) -> None:
    model, patterns, _ = study
    least, greatest = [], []
    for node in model.beam.supports:
        letter, effect = model.letter(node), partial(support_moment, node=node)
        place = (verbatim(letter),)
        least.append(Line(place, patterns.extreme(effect, LEAST), f"Mu_min_{letter}", f"M_u,{letter},min"))
        greatest.append(Line(place, patterns.extreme(effect, GREATEST), f"Mu_max_{letter}", f"M_u,{letter},max"))
    tabulate(calc, study, "Least moment at each support", Moment, ("Support",), least)
    hogging = min((line.extreme for line in least), key=lambda each: each.factored)
    calc.report(Mu_min=_write_out(calc, study, hogging, "M_u,min", Moment, "Least moment at a support"))
    if any(line.extreme.factored > 0 for line in greatest):
        calc.note("The moment can sag at a support, which then needs bottom steel.")
        tabulate(calc, study, "Greatest moment at each support", Moment, ("Support",), greatest)

    peaks = {span: patterns.peak(span) for span in range(len(model.lengths)) if model.beam.is_supported(span)}
    calc.sketch(peaks=peaks)
    if not peaks:
        return
    lines = (
        Line((numbered([span]), calc.number(x, Span)), extreme, f"Mu_span_{span + 1}", f"M_u,{span + 1}")
        for span, (x, extreme) in peaks.items()
    )
    tabulate(calc, study, "Greatest moment in each span, at `x` from its left end", Moment, ("Span", "`x`"), lines)
    span = max(peaks, key=lambda span: peaks[span][1].factored)
    x, extreme = peaks[span]
    if any(each.loading.partly is not None for _, each in peaks.values()):
        calc.note("To see which part of a span is loaded, ask for the influence line of the moment at that `x`.")
    if extreme.loading.partly is None:
        body = study.body(calc, span, extreme)
        Mu_max = statics.greatest_moment(calc, body, statics.left_shear(calc, body, "V_u,left"), x, "M_u,max")
    else:
        Mu_max = _write_out(calc, study, extreme, "M_u,max", Moment, "Greatest moment in a span")
    calc.report(Mu_max=Mu_max)

    middles = {span: patterns.extreme(moment_at(span, model.lengths[span] / 2), LEAST) for span in peaks}
    if any(extreme.factored < 0 for extreme in middles.values()):
        calc.note("The moment can hog at a midspan, which then needs top steel.")
        lines = (
            Line((numbered([span]),), extreme, f"Mu_mid_{span + 1}", f"M_u,{span + 1},mid")
            for span, extreme in middles.items()
        )
        tabulate(calc, study, "Least moment at each midspan", Moment, ("Span",), lines)


def shears(calc: Calc, study: Study) -> None:
    model, patterns, _ = study
    lines = {}
    for span, length in enumerate(model.lengths):
        for side, node, x in (("left", span, 0.0), ("right", span + 1, length)):
            if node in model.beam.supports:
                both = (patterns.extreme(shear_at(span, x), sense) for sense in (GREATEST, LEAST))
                extreme = max(both, key=lambda each: abs(each.factored))
                place = numbered([span]), verbatim(model.letter(node))
                lines[span, side] = Line(place, extreme, f"Vu_{side}_{span + 1}", f"V_u,{span + 1},{side}")
    tabulate(calc, study, "Largest shear at the ends of each span", Force, ("Span", "Support"), lines.values())
    span, side = max(lines, key=lambda end: abs(lines[end].extreme.factored))
    body = study.body(calc, span, lines[span, side].extreme)
    V = statics.left_shear(calc, body, "V_u,left")
    if side == "right":
        V = statics.right_shear(calc, body, V, "V_u,right")
    calc.report(Vu=calc.take("V_u", "Largest shear", STATICS, magnitude(calc, V)))


def reactions(calc: Calc, study: Study) -> None:
    model, patterns, _ = study
    for sense, end, title in ((GREATEST, "max", "Greatest reactions"), (LEAST, "min", "Least reactions")):
        lines = []
        for node in model.beam.supports:
            letter, extreme = model.letter(node), patterns.extreme(partial(reaction, node=node), sense)
            lines.append(Line((verbatim(letter),), extreme, f"Ru_{end}_{letter}", f"R_u,{letter},{end}"))
        tabulate(calc, study, title, Force, ("Support",), lines)
