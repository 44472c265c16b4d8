"""Whether a footing stands, and whether the soil can carry it."""

from collections.abc import Callable, Sequence
from functools import partial
from math import hypot

from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_loads import Case, Loads, State, settle
from calclib.calculators.parts.footing_pressure import Acting, Search
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.text import Text
from calclib.core.units import Force, Pressure
from calclib.core.value import Value
from calclib.core.variation import PRACTICE, STATICS
from calclib.mechanics.soil_contact import Point, share_in_contact
from calclib.provisions import earth, footings, geometry
from calclib.provisions import soil_contact as soil

LARGER = Try("Make the footing larger.", more=("Bx", "By"))
_HEAVIER = (
    Try("Make it heavier.", more=("Bx", "By", "h", "d")),
    Try("Count its weight, with `q_a` marked as net.", to={"self_weight": True, "qa_net": True}),
)
_LIFTS = "The loads do not hold the footing down.", *_HEAVIER
_TIPS = "The resultant is not inside the base, so the footing tips.", LARGER, *_HEAVIER

Demand = Callable[[Point, float, float, float], bool]
"""Whether a plan, a thickness and a weight meet it, with at least a share of the base in contact."""


def demands(calc: Calc, given: FootingInputs, loads: Loads) -> list[tuple[Case, Demand]]:
    """The checks of this module on plain floats, for sizing. Those that are likely to govern come first."""

    def carries(case: Case, B: Point, h: float, w: float, contact: float) -> bool:
        state = settle(case, B, h, w)
        if state.plane is None or case.factored or given.qa is None:
            return state.plane is not None
        borne = holds(_pressure(given, state), "<=", given.qa * allowed(calc, given, case))
        return borne and (not contact or share_in_contact(state.plane, B) >= contact)

    def grips(case: Case, push: float, B: Point, _h: float, w: float, _contact: float) -> bool:
        return holds(push, "<=", (given.mu or 0) * (case.P + case.combination.factors["D"] * w * B[0] * B[1]))

    cases = sorted([*loads.service, *loads.strength], key=lambda case: (case.factored, -case.P))
    pushed = [each for each in loads.sliding if any(each[0].V) and given.mu]
    return [
        *((case, partial(carries, case)) for case in cases),
        *((case, partial(grips, case, _push(given, case, margin))) for case, margin in pushed),
    ]


def standing(calc: Calc, search: Search, states: Sequence[State]) -> list[State]:
    """Checks uplift and overturning, and gives the combinations that a pressure can balance."""
    factored, B = states[0].case.factored, search.pad.B
    if not factored or any(state.case.P <= 0 for state in states):
        lightest = search.worst(states, lambda state: -state.N, Text("Least load on the soil"))
        N = lightest.N
        if not factored:
            calc.report(P_service_min=N)
        with calc.under(lightest.name):
            if N >= 0 and lightest.state.N <= 0:
                calc.fail(soil.UPLIFT[factored], _LIFTS)
            else:
                calc.check(soil.UPLIFT[factored], calc.number(0, Force), N, _LIFTS)

    def offset(state: State, axis: int) -> float:
        return state.M[axis] / state.N / B[axis]

    # Where the whole base presses, the footing is far from tipping.
    lifting = [each for each in states if each.N > 0 and not (each.plane and each.plane.covers(((0, 0), B)))]
    if lifting:
        worst = search.worst(lifting, lambda each: max(offset(each, 0), offset(each, 1)), Text("Nearest to tipping"))
        axis = int(offset(worst.state, 1) > offset(worst.state, 0))
        e, edge = worst.e(axis), calc.step(soil.half_side, B[axis])
        with calc.under(worst.name):
            if e is None or (worst.state.plane is None and e < 1.001 * edge):
                calc.fail(soil.OVERTURNING[factored], _TIPS)
            else:
                calc.check(soil.OVERTURNING[factored], e, edge, _TIPS)
    return [state for state in states if state.plane]


def allowed(calc: Calc, given: FootingInputs, case: Case) -> float:
    """The allowable pressure under that combination, over `qa`."""
    loads = case.combination.factors
    raised = "W" in loads or ("E" in loads and calc.pick(footings.RAISES_PRESSURE_IN_EARTHQUAKE))
    return given.qa_factor if raised else 1


def _pressure(given: FootingInputs, state: State) -> float:
    """That which `qa` bounds."""
    return state.plane.peak - (state.w if given.qa_net else 0) if state.plane else 0


def check_soil(calc: Calc, given: FootingInputs, search: Search, cases: Sequence[Case]) -> list[Value]:
    """Gives the ratio, if there is one."""
    states = standing(calc, search, search.states(cases)) if cases else []
    if states:

        def use(state: State) -> float:
            return _pressure(given, state) / allowed(calc, given, state.case)

        worst = search.worst(states, use, Text("Pressure on the soil"))
        _report_pressure(calc, worst)
    if given.qa is None:
        calc.not_checked(soil.BEARING, "`q_a` is not given.", "qa")
        return []
    if not states:
        return []
    qa, q_max = given.qa, worst.contact.q_max
    if allowed(calc, given, worst.state.case) > 1:
        qa = calc.combine(
            "q_a,t",
            Pressure,
            "Allowable pressure with wind or earthquake",
            soil.BEARING.clause,
            plus(given.qa_factor, qa),
        )
    if any("E" in case.combination.factors and allowed(calc, given, case) < given.qa_factor for case in cases):
        calc.note("Mabhas 6 allows no increase of `q_a` with earthquake, so `k_q` goes with wind only.")
    weight = (worst.w,) if worst.w else ()
    if weight and given.qa_net:
        title = "Greatest pressure, less the weight"
        q_max, weight = calc.combine("q_net", Pressure, title, STATICS, plus(q_max), minus(*weight)), ()
        calc.report(q_net=q_max)
    if not (given.Bx and given.By) and worst.P > 0 and qa > sum(weight):
        calc.report(A_req=calc.step(soil.area_needed_with_weight if weight else soil.area_needed, worst.P, qa, *weight))
    with calc.under(worst.name):
        calc.check(soil.BEARING, q_max, qa, LARGER)
    return [calc.step(geometry.utilisation, q_max, qa, symbol="r_q")]


def _push(given: FootingInputs, case: Case, margin: bool) -> float:
    return hypot(*case.V) * (given.FS_sliding_min if margin else 1)


def check_sliding(calc: Calc, given: FootingInputs, search: Search, loads: Loads) -> list[Value]:
    """By friction alone. Gives the ratio, if there is one."""
    margins = {id(case): margin for case, margin in loads.sliding if any(case.V)}
    if not margins:
        return []
    if given.tied:
        calc.outside(soil.SLIDING, "Tie beams or a slab take the horizontal load, and must be designed for it.")
        return []
    if given.mu is None:
        calc.not_checked(soil.SLIDING, "`mu` is not given. Set tied if tie beams or a slab hold the footing.", "mu")
        return []
    # One that lifts has failed for that.
    states = [each for each in search.states(case for case, _ in loads.sliding if id(case) in margins) if each.N > 0]
    if not states:
        return []
    worst = search.worst(states, lambda each: _push(given, each.case, margins[id(each.case)]) / each.N, Text("Sliding"))
    V, title = worst.V, "Friction under the base. The soil at the sides is not counted"
    grip = calc.combine("F_R", Force, title, STATICS, plus(given.mu, worst.N))
    calc.report(FS_sliding=calc.step(earth.sliding_safety, grip, V))
    if margins[id(worst.state.case)]:
        V = calc.combine("V_FS", Force, "The push, with its factor of safety", PRACTICE, plus(given.FS_sliding_min, V))
    with calc.under(worst.name):
        calc.check(soil.SLIDING, V, grip, _HEAVIER)
    return [calc.step(geometry.utilisation, V, grip, symbol="r_s")]


def _report_pressure(calc: Calc, worst: Acting) -> None:
    contact = worst.contact
    calc.report(q_max=contact.q_max)
    calc.sketch(service=worst.state)
    if contact.share:
        calc.report(contact=contact.share, q_min=calc.state("q_min", 0, Pressure, "Least pressure", STATICS))
    elif not contact.kern:
        calc.report(q_min=contact.q_max)
