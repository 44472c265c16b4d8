"""Whether a beam is deep, and the shears and moments that its one or two loads give."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.errors import InputError, Problem, refusal
from calclib.core.text import Text
from calclib.core.units import Force, Moment
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import deep_beams as code
from calclib.provisions.bars import bars_of


class Load(NamedTuple):
    P: Value
    a: Value  # from the centre of the left support
    plate: Value


class Demand(NamedTuple):
    loads: Sequence[Load]  # from the left, with the beam's weight
    moments: Sequence[Value]  # under each
    Vu: Value
    Mu: Value
    overhang: Value

    @property
    def lower(self) -> int | None:
        """Which load has the lesser moment, if they differ. Its node lies lower."""
        return next((place for place, M in enumerate(self.moments) if holds(M, "<", self.Mu)), None)


def loads_of(given: DeepInputs) -> list[Load]:
    """Refuses inputs that do not make a beam."""
    loads = [Load(given.Pu1, given.a1, given.lp1)]
    if given.Pu2 and given.a2 and given.lp2:
        loads.append(Load(given.Pu2, given.a2, given.lp2))
    if problems := [*_missing(given), *_misplaced(given, loads)]:
        raise InputError(*problems)
    return loads


def _missing(given: DeepInputs) -> Iterator[Problem]:
    second = {"Pu2": given.Pu2, "a2": given.a2, "lp2": given.lp2}
    if any(second.values()):
        why = Text("A second load needs its force, its place and the length of its plate.")
        yield from (Problem(name, why) for name, value in second.items() if value is None)
    for name, steel, needs in (("Av", given.Av, given.sv), ("Ah", given.Ah, given.sh)):
        if needs and steel is None:
            yield Problem(name, Text("A value is needed, since the spacing is given."))
        if (bars := bars_of(steel)) and bars.number < 2:
            yield Problem(name, Text("Each side face needs these bars. Give both faces together, such as 2Φ12."))
    if given.As and given.d is None:
        yield Problem("d", Text("A value is needed, since these bars are given."))


def _misplaced(given: DeepInputs, loads: Sequence[Load]) -> Iterator[Problem]:
    for name, width in (("bs", given.bs), ("bp", given.bp)):
        if width and holds(width, ">", given.bw):
            yield Problem(name, Text("This is wider than the beam. Leave it blank."))
    if given.overhang and holds(given.overhang, "<", given.lb / 2):
        yield Problem("overhang", Text("The beam must cover the whole length of its supports."))
    if given.lu and holds(given.lu, ">", given.span):
        yield Problem("lu", Text("This is longer than the span. The beam must be held sideways at its supports."))
    for name, load in zip(("a1", "a2"), loads, strict=False):
        if holds(min(load.a, given.span - load.a), "<=", max(given.lb, load.plate) / 2):
            why = "The load must lie in the clear span, with its plate between the centres of the supports."
            yield Problem(name, Text(why))
    if loads[1:] and holds(loads[1].a - loads[0].a, "<", (loads[0].plate + loads[1].plate) / 2):
        yield Problem("a2", Text("The second plate must lie to the right of the first, and clear of it."))


def confirm_deep(calc: Calc, given: DeepInputs, loads: Sequence[Load]) -> None:
    ln, longest = calc.step(code.clear_span, given.span, given.lb), calc.step(code.longest_span, given.h)
    if calc.decide(ln, "<=", longest, "the beam is deep", "only a load near a support makes it deep", code.DEFINITION):
        return
    av = calc.step(code.nearest_load, loads[0].a, given.span, loads[-1].a, given.lb)
    farthest = calc.step(code.farthest_load, given.h)
    if not calc.decide(av, "<=", farthest, "the beam is deep", "the beam is slender", code.DEFINITION):
        raise refusal("span", "This beam is not deep. Design it with beam_flexure and beam_shear.")
    if holds(loads[-1].a - loads[0].a, ">", farthest):
        raise refusal("a2", "Between loads this far apart the beam is slender. Model its ends with strut_and_tie.")


def demand(calc: Calc, given: DeepInputs, loads: Sequence[Load]) -> Demand:
    span, overhang = given.span, given.overhang or calc.step(code.flush_end, given.lb)
    if given.self_weight:
        loads = _with_weight(calc, given, loads, overhang)
    first, last = loads[0], loads[-1]
    if loads[1:]:
        VB = calc.step(code.reaction_of_two, first.P, first.a, last.P, last.a, span)
    else:
        VB = calc.step(code.reaction_of_one, first.P, first.a, span)
    VA = calc.combine("V_A", Force, "Shear at the left support", STATICS, *(plus(each.P) for each in loads), minus(VB))
    Vu = calc.greatest("V_u", "Factored shear", STATICS, VA, VB)
    if loads[1:]:
        M1 = calc.combine("M_1", Moment, "Moment under the first load", STATICS, plus(VA, first.a))
        moments = [M1, calc.step(code.moment_from_right, VB, span, last.a)]
        Mu = calc.greatest("M_u", "Factored moment", STATICS, *moments)
    else:
        Mu = calc.combine("M_u", Moment, "Factored moment", STATICS, plus(VA, first.a))
        moments = [Mu]
    calc.report(Vu=Vu, Mu=Mu, overhang=overhang)
    return Demand(loads, moments, Vu, Mu, overhang)


def _with_weight(calc: Calc, given: DeepInputs, loads: Sequence[Load], overhang: Value) -> list[Load]:
    """A truss takes load only at its nodes."""
    span = given.span
    W = calc.step(code.own_weight, given.weight_factor, given.gamma_concrete, given.bw, given.h, span, overhang)
    if holds(given.weight_factor, "<", 1.4):
        calc.note("`gamma_D` must be that of the dead load in the point loads. Where 1.4D governs, it is 1.4.")
    if loads[1:]:
        G = calc.step(code.weight_at_two, W, span, calc.step(code.arm_of_two, loads[0].a, span, loads[1].a))
    else:
        G = calc.step(code.weight_at_one, W, span, loads[0].a)
    return [
        load._replace(P=calc.total(f"P_{number}", "Load with that weight", STATICS, load.P, G))
        for number, load in enumerate(loads, 1)
    ]
