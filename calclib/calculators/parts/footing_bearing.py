"""Bearing on top of a footing: under the axial load, and under a moment that needs no bar to pull."""

from collections.abc import Sequence
from math import inf, prod

from calclib.calculators.parts import advice
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_loads import State
from calclib.calculators.parts.footing_pressure import Acting, Search
from calclib.calculators.parts.footing_shape import AXES
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.text import Text
from calclib.core.units import Force
from calclib.core.value import Value
from calclib.provisions import footing_joint as rules
from calclib.provisions import footings, geometry

_SPREAD = Try("Spread the load over a larger area.", more=("c1", "c2", "plate1", "plate2")), advice.STRONGER_CONCRETE
MOMENT_ACROSS = Text("Moment across the joint")


def bears_alone(calc: Calc, search: Search, bent: Sequence[State], phi_Bn: Value) -> bool:
    """Checks the part of a rectangle that is centred on the load, if that is enough under every combination."""
    sides = search.pad.column.outer

    def spread(state: State) -> float:
        P, M = state.case.P, state.case.M
        shares = [1 - 2 * abs(each) / (P * c) for each, c in zip(M, sides, strict=True)] if P > 0 else [0]
        return P / prod(shares) if min(shares) > 0 else inf

    if max(map(spread, bent)) > phi_Bn:
        return False
    worst = search.worst(bent, spread, MOMENT_ACROSS)
    shares = [
        calc.step(rules.share_left, M, worst.P, sides[axis], symbol=f"k_e{name}")
        for axis, name in enumerate(AXES)
        if (M := worst.column_moment(axis))
    ]
    title = "Bearing strength of the part that is centred on the load"
    strength = calc.combine("phi B_n,e", Force, title, footings.BEARING.clause, plus(*shares, phi_Bn))
    with calc.under(worst.name):
        return calc.check(rules.BORNE, worst.P, strength)


def check_seat(
    calc: Calc, given: FootingInputs, search: Search, states: Sequence[State], heaviest: Acting, phi_Bn: Value
) -> list[Value]:
    """Under a base plate or masonry, whose anchors are not known here. Gives the ratio of bearing."""
    calc.report(phi_Bn=phi_Bn)
    ratios = []
    if heaviest.P > 0:
        with calc.under(heaviest.name):
            calc.check(footings.BEARING, heaviest.P, phi_Bn, _SPREAD)
        ratios.append(calc.step(geometry.utilisation, heaviest.P, phi_Bn, symbol="r_b"))
    loads_anchors = any(state.case.P < 0 or any(state.case.V) for state in states)
    bent = [state for state in states if any(state.case.M)]
    if bent and not bears_alone(calc, search, bent, phi_Bn):
        loads_anchors = True
        _check_with_any_anchors(calc, search, bent, phi_Bn)
    if not loads_anchors:
        calc.outside(footings.ANCHORS, "These loads pass by bearing alone. The least anchors are still needed.")
    elif given.anchors_designed:
        calc.outside(footings.ANCHORS, "They are designed apart, with the bearing that goes with their pull.")
    else:
        reason = Text("They must carry a tension, a shear or a moment. Design them apart, and set anchors_designed.")
        calc.not_checked(footings.ANCHORS, reason, "anchors_designed")
    return ratios


def _check_with_any_anchors(calc: Calc, search: Search, bent: Sequence[State], phi_Bn: Value) -> None:
    """By moments about the far edge. What fails this cannot be saved by anchors."""
    sides = search.pad.column.outer

    def couples(state: State) -> list[float]:
        return [2 * abs(M) / c for M, c in zip(state.case.M, sides, strict=True)]

    def demand(state: State) -> float:
        return state.case.P + max(couples(state))

    if holds(max(map(demand, bent)), "<=", 0):
        return
    worst = search.worst(bent, demand, MOMENT_ACROSS)
    along_x, along_y = couples(worst.state)
    axis = int(along_y > along_x)
    M = worst.column_moment(axis)
    assert M is not None
    with calc.under(worst.name):
        calc.check(rules.PLATE_SIZE, calc.step(rules.load_at_edge, worst.P, M, sides[axis]), phi_Bn, _SPREAD)
