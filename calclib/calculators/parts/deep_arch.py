"""The arch inside a deep beam: the depth of its top node, its rise, and the strut-and-tie model that it makes.

The struts follow the moment diagram, so any two loads are in equilibrium on them with no diagonal.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.deep_loads import Demand, Load
from calclib.calculators.parts.truss_model import Anchor, Member, Model, Node, Plate
from calclib.calculators.parts.truss_strength import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, minus
from calclib.core.rows import as_index
from calclib.core.text import Text, message
from calclib.core.units import Force, Length, Stress
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, STATICS
from calclib.provisions import deep_beams as code
from calclib.provisions import strut_and_tie, truss_geometry

MORE_BEAM = Try("Make it deeper.", more=("h",)), advice.WIDEN, advice.STRONGER_CONCRETE
_TOO_SHALLOW = (
    message("The top node leaves no room for a truss."),
    Try("Let its depth be solved.", to={"wn": None}),
    *MORE_BEAM,
)
_TOO_LOW = message("The lower node runs into the tie. These loads need a model of your own in strut_and_tie.")


class Arch(NamedTuple):
    d: Value
    wt: Value
    wn: Value
    heights: Sequence[Value]  # of the node under each load, above the tie
    T: Value


def sizing_stress(calc: Calc, demand: Demand, made_of: Materials) -> Value:
    """That of the weakest strut. A node stressed no higher on its plate and its depth is safe for every strut."""
    fc, symbol, title = made_of.fc, "beta_s", "Factor of the interior struts, for sizing the nodes"
    # In ACI 318-14 the least web steel does not earn 0.75 in strong concrete, nor for an upright or a flat strut.
    earned = holds(fc, "<=", calc.number(strut_and_tie.GREATEST_FC_FOR_SUM, Stress)) and demand.lower is None
    if calc.pick(strut_and_tie.BY_LOCATION) or earned:
        beta = calc.step(strut_and_tie.reinforced, symbol=symbol, title=title)
    else:
        beta = calc.step(strut_and_tie.bare_bottle, made_of.lamb, symbol=symbol, title=title)
    return calc.step(strut_and_tie.strut_stress, beta, fc)


def _heaviest(demand: Demand) -> Load:
    """Of the loads on a top node, the one that presses its plate hardest."""
    on_top = (load for place, load in enumerate(demand.loads) if place != demand.lower)
    return max(on_top, key=lambda load: load.P / load.plate)


def has_short_plate(scrap: Calc, given: DeepInputs, demand: Demand, made_of: Materials) -> bool:
    """Whether a loaded plate is stressed more than a strut may be, so that a deeper node must make up for it."""
    load = _heaviest(demand)
    stress = scrap.step(code.plate_stress, load.P, made_of.phi, load.plate, given.bp or given.bw)
    return holds(stress, ">", sizing_stress(scrap, demand, made_of))


def rise(
    calc: Calc,
    given: DeepInputs,
    demand: Demand,
    made_of: Materials,
    d: Value,
    *,
    deepened: bool,
    chosen: float | None = None,
) -> Arch:
    """`deepened` is for a beam that `has_short_plate`. `chosen` is a depth of the top node that was found by trial."""
    wt = calc.step(code.tie_width, given.h, d)
    if chosen and not given.wn:
        wn = calc.state("w_n", chosen, Length, "Depth of the top node, found by trial", CHOSEN)
    else:
        wn = given.wn or _top_node(calc, demand, made_of, given.bp or given.bw, d, deepened=deepened)
    z, least = calc.step(code.lever_arm, d, wn), calc.step(truss_geometry.least_height, wt, wn)
    if holds(z, "<=", 0):
        calc.stop(truss_geometry.ZONES_APART, _TOO_SHALLOW)
    T = calc.step(code.thrust, demand.Mu, z)
    heights = [z] * len(demand.loads)
    if demand.lower is not None:
        heights[demand.lower] = calc.step(code.lower_height, demand.moments[demand.lower], T)
    calc.report(wt=wt, wn=wn, z=z)
    why = _TOO_SHALLOW if holds(z, "<", least) else _TOO_LOW
    calc.check_or_stop(truss_geometry.ZONES_APART, least, min(heights), why)
    return Arch(d, wt, wn, heights, T)


def _top_node(calc: Calc, demand: Demand, made_of: Materials, b: Value, d: Value, *, deepened: bool) -> Value:
    Mu, stress = demand.Mu, sizing_stress(calc, demand, made_of)
    if deepened:
        load = _heaviest(demand)
        fp = calc.step(code.plate_stress, load.P, made_of.phi, load.plate, b)
        calc.decide(fp, ">", stress, "a deeper node must widen the struts", "it is used as given")
        stress = calc.step(code.thrust_stress, stress, demand.Vu, d, Mu, fp)
    strength = made_of.phi, stress, b
    if holds(Mu, ">=", calc.aside().step(code.greatest_moment, *strength, d)):
        calc.step(code.greatest_moment, *strength, d)
        calc.stop(code.DEPTH, _TOO_SHALLOW)
    needed = calc.step(code.node_depth, d, Mu, *strength)
    calc.confirm_equal(calc.step(code.node_moment, *strength, needed, d), Mu, "that depth carries the moment")
    return calc.step(code.practical_depth, calc.number(code.DEPTH_STEP, Length), needed)


def model(calc: Calc, given: DeepInputs, demand: Demand, arch: Arch, As: Value | None, ends: Sequence[Anchor]) -> Model:
    """A and B are the supports, and C and D lie under the loads. A strut from E takes a load down to a lower node."""
    zero, under = calc.number(0, Length), "CD"[: len(demand.loads)]
    nodes = {"A": Node(zero, zero), "B": Node(given.span, zero)}
    nodes |= {node: Node(load.a, z) for node, load, z in zip(under, demand.loads, arch.heights, strict=True)}
    struts = {frozenset(pair): Member(min(pair), max(pair), place="interior") for pair in pairwise(f"A{under}B")}
    plates = dict.fromkeys("AB", Plate(given.lb, width=given.bs))
    loads: dict[str, tuple[Value | None, Value | None]] = {}
    for place, (node, load) in enumerate(zip(under, demand.loads, strict=True)):
        is_lower = place == demand.lower
        top = "E" if is_lower else node
        plates[top] = Plate(load.plate, None if is_lower else arch.wn, given.bp)
        title = Text("Load at {node}, upwards positive", node=top)
        loads[top] = None, calc.combine(f"P_y,{top}", Force, title, STATICS, minus(load.P))
        if is_lower:
            nodes[top] = Node(load.a, arch.d)
            struts |= {frozenset(each.ends): each for each in _at_lower_node(calc, nodes, node, load.plate, arch.wn)}
    if demand.lower is None and "D" in nodes:
        struts[frozenset("CD")] = Member("C", "D", arch.wn, place="boundary")
    members = [Member("A", "B", arch.wt, As, "boundary"), *struts.values()]
    return Model(given.bw, nodes, members, {"A": "xy", "B": "y"}, loads, plates, ends)


def _at_lower_node(calc: Calc, nodes: dict[str, Node], node: str, plate: Value, wn: Value) -> list[Member]:
    """It has no plate to fix the widths of its struts, so they are found here. Its three faces close a triangle."""
    support = "A" if node == "C" else "B"
    slopes = []
    for start, end in ("CD", (support, node)):
        (left, right), (low, high) = (sorted(pair) for pair in zip(nodes[start], nodes[end], strict=True))
        title = Text("Slope of {strut}", strut=f"{start}-{end}")
        symbol = f"t_{as_index(f'{start}-{end}')}"
        slopes.append(calc.step(code.slope, high, low, right, left, symbol=symbol, title=title))
    inner, outer = Member("C", "D", place="interior"), Member(support, node, place="interior")
    return [
        inner._replace(width=calc.step(code.inner_width, wn, slopes[0], symbol=f"w_{inner.subscript}")),
        outer._replace(width=calc.step(code.outer_width, plate, wn, *slopes, symbol=f"w_{outer.subscript}")),
        Member(node, "E", plate, place="interior"),
    ]
