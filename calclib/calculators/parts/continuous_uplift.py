"""Whether a support of a continuous beam lifts."""

import math
from functools import partial

from calclib.calculators.parts import load_cases
from calclib.calculators.parts.continuous_envelopes import Study
from calclib.calculators.parts.continuous_spans import numbered
from calclib.core.advice import Try
from calclib.core.calc import Calc, minus, plus
from calclib.core.text import Text
from calclib.core.units import Force, Number
from calclib.core.value import Value
from calclib.core.variation import PRACTICE, STATICS
from calclib.mechanics.continuous_beam import reaction
from calclib.mechanics.load_patterns import LEAST, Extreme
from calclib.provisions import three_moments


def check_uplift(calc: Calc, study: Study, hold_down: Value) -> None:
    model, patterns, _ = study
    if all(load.is_nil for load in (*model.dead, *model.live)):
        calc.no_demand(three_moments.SEATED, "No load is given.", "w_D")
        return
    options = {node: patterns.candidates(partial(reaction, node=node), LEAST) for node in model.beam.supports}
    for node, candidates in options.items():
        least = min(candidates, key=lambda each: each.factored)
        if least.factored < 0:
            force = calc.number(-least.factored, Force)
            calc.note(
                "Support {support} lifts unless it is held down with {force}.", support=model.letter(node), force=force
            )

    def nearness(extreme: Extreme) -> tuple[float, float]:
        pressing = patterns.factors[extreme.loading.combination][0] * max(extreme.dead, 0)
        lifting, holding = pressing - extreme.factored, pressing + hold_down
        return lifting / holding if holding else math.inf if lifting else 0, -extreme.factored

    node, worst = max(((node, each) for node in options for each in options[node]), key=lambda pair: nearness(pair[1]))
    letter, combination = model.letter(node), study.combination(worst)
    named = dict(support=letter, combination=load_cases.spelt(combination), loaded=numbered(worst.loading.loaded))
    calc.note("Support {support} is the most critical, under {combination}. Spans with live load: {loaded}.", **named)
    parts = [
        (calc.number(combination.factors.get(case, 0), Number), calc.number(R, Force))
        for case, R in (("D", worst.dead), ("L", worst.live))
    ]
    if lifting := [minus(factor, R) for factor, R in parts if R < 0]:
        up = calc.combine("R_up", Force, "What lifts it", combination.clause, *lifting)
    else:
        up = calc.state("R_up", 0, Force, "What lifts it", STATICS)
    pressing = (plus(factor, R) for factor, R in parts if R > 0)
    down = calc.combine("R_down", Force, "What holds it down", combination.clause, *pressing, plus(hold_down))
    why = Text("Support {support} lifts, and the forces on this sheet hold only if it cannot.", support=letter)
    needed = calc.number(-min(each.factored for candidates in options.values() for each in candidates), Force)
    anchor = Try(Text("Anchor it, and give that strength as hold_down."), to={"hold_down": needed.shown})
    with calc.under(load_cases.spelt(combination)):
        is_seated = calc.check(three_moments.SEATED, up, down, (why, anchor))
    if is_seated:
        _light_dead_load(calc, study, options, hold_down)


def _light_dead_load(calc: Calc, study: Study, options: dict[int, list[Extreme]], hold_down: Value) -> None:
    """No combination takes the least dead load with the most live load, though a back span may meet it."""
    kD, kL = min(kD for kD, _ in study.patterns.factors), max(kL for _, kL in study.patterns.factors)
    for node, candidates in options.items():
        dead, live = candidates[0].dead, min(each.live for each in candidates)
        if kD * dead + kL * live + hold_down < 0:
            terms = (plus(calc.number(k, Number), calc.number(R, Force)) for k, R in ((kD, dead), (kL, live)))
            letter = study.model.letter(node)
            calc.combine(
                f"R_{letter},light", Force, "With the least dead load and the most live load", PRACTICE, *terms
            )
            calc.note(
                "Support {support} would then lift. The code has no such combination, but anchoring it is prudent.",
                support=letter,
            )
