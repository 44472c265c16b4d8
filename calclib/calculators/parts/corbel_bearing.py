"""The plate on a corbel, and the concrete under its edge. Without a plate, the best one possible is tried."""

from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.condemned import write_if_failing
from calclib.calculators.parts.corbel_inputs import CorbelInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.value import Value
from calclib.core.variation import ASSUMED
from calclib.provisions import corbels, footings, geometry

NO_PLATE = "The bearing plate is not given."
LENGTHEN = Try("Lengthen the corbel.", more=("length",))
_DEEPEN_TIP = Try("Deepen the tip.", more=("h_tip",)), LENGTHEN
_LARGER_PLATE = Try("Use a longer plate.", more=("lb",)), Try("Use a wider plate.", more=("bb",))


class Bearing(NamedTuple):
    area: Value  # that the load needs
    edge: Value | None = None  # from the face to the outer edge of the plate
    ratio: Value | None = None


def check_plate(calc: Calc, given: CorbelInputs) -> Bearing:
    phi = calc.step(footings.phi_bearing, symbol="phi_b")
    area = calc.step(corbels.bearing_area_needed, given.Vu, phi, given.fc)
    calc.report(A1_req=area)
    if given.lb is None or given.bb is None:
        if not write_if_failing(calc, lambda pen: _check_room_for_a_plate(pen, given, area)):
            calc.not_checked(corbels.BEARING, NO_PLATE, "lb", "bb")
        return Bearing(area)
    phi_Bn = calc.step(corbels.bearing_strength, phi, given.fc, given.lb, given.bb)
    calc.report(phi_Bn=phi_Bn)
    calc.check(corbels.BEARING, given.Vu, phi_Bn, (*_LARGER_PLATE, advice.STRONGER_CONCRETE))
    ratio = calc.step(geometry.utilisation, given.Vu, phi_Bn, symbol="r_B")
    return Bearing(area, calc.step(corbels.bearing_edge, given.av, given.lb), ratio)


def _check_room_for_a_plate(calc: Calc, given: CorbelInputs, area: Value) -> None:
    """Against the face. The tip is seen to with the anchorage."""
    shortest, longest = calc.step(corbels.shortest_plate, area, given.bw), calc.step(corbels.longest_plate, given.av)
    why = "No plate that is centred on the load is large enough."
    calc.check(corbels.BEARING, shortest, longest, (why, advice.WIDEN, advice.STRONGER_CONCRETE))


def nearest_edge(calc: Calc, given: CorbelInputs, bearing: Bearing) -> Value:
    """That of the plate, or else of the shortest one that could carry the load."""
    if bearing.edge:
        return bearing.edge
    return calc.step(corbels.bearing_edge, given.av, calc.step(corbels.shortest_plate, bearing.area, given.bw))


def check_edge_depth(calc: Calc, given: CorbelInputs, bearing: Bearing) -> None:
    least, tip, length = calc.step(corbels.least_edge_depth, given.d), given.h_tip, given.length

    def at_edge(pen: Calc) -> None:
        if tip and length:
            depth = pen.step(corbels.depth_at_edge, given.h, tip, nearest_edge(pen, given, bearing), length)
            pen.check(corbels.EDGE_DEPTH, least, depth, _DEEPEN_TIP)

    if tip is None:
        calc.not_checked(corbels.EDGE_DEPTH, "The depth at the tip is not given.", "h_tip")
    elif bearing.edge and length:
        at_edge(calc)
    elif holds(least, "<=", tip):
        title = "Without both the plate and the projection, the depth at the tip counts"
        calc.check(corbels.EDGE_DEPTH, least, calc.take("h_b", title, ASSUMED, tip))
    elif not write_if_failing(calc, at_edge):
        reason = "The tip is shallower than that, so it depends on the plate and the projection."
        calc.not_checked(corbels.EDGE_DEPTH, reason, "lb", "bb", "length")
