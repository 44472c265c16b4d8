"""The forces in a strut-and-tie model, their proof node by node, and the code's rules for its layout."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from math import dist

from calclib.calculators.parts.truss_model import Member, Model, Outside, Truss, listed, meeting
from calclib.core.advice import Try
from calclib.core.calc import Calc, Term, minus, plus
from calclib.core.entries import Cell
from calclib.core.errors import refusal
from calclib.core.text import Text, verbatim
from calclib.core.units import Angle, Force, Length, Number
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED, STATICS
from calclib.mechanics import truss as statics
from calclib.provisions import geometry, truss_geometry

_NIL = 1e-5  # of the largest load: a smaller force is what rounded coordinates leave in an idle member
_MOVES = "The truss is a mechanism, and these loads move it. It lacks a member or a support, or a node is misplaced."
_DEEPER = Try("Make it deeper.", more=("nodes.y", "h"))


def analyse(calc: Calc, model: Model) -> Truss:
    """Opens the sections `geometry`, `forces`, `joints` and `layout`. Reports the forces and the reactions."""
    calc.sketch(model=model)
    calc.section("geometry", "Geometry of the truss")
    _tabulate(calc, model)
    cosines = {member: _cosines(calc, model, member) for member in model.members}

    calc.section("forces", "Reactions and member forces")
    loads = [Outside(node, pair, False) for node, pair in model.loads.items() if any(pair)]
    largest = max((each for load in loads for each in load.components if each), key=abs)
    allowed = calc.aside().step(truss_geometry.tolerance, largest)
    forces, reactions = _solve(calc, model, loads, allowed, _NIL * abs(largest))
    outside = [*reactions, *loads]

    calc.section("joints", "Equilibrium of the nodes")
    sums = [total for node in model.nodes for total in _sums(calc, model, node, cosines, forces, outside)]
    worst = max(sums, key=abs)
    left = calc.step(geometry.force_magnitude, worst, symbol="Delta F", title="Largest force left over at a node")
    calc.check_or_stop(truss_geometry.EQUILIBRIUM, left, calc.step(truss_geometry.tolerance, largest), _MOVES)

    calc.section("layout", "Struts and ties")
    ties = {member: force for member, force in forces.items() if force > 0}
    struts = {member: _compression(calc, member, force) for member, force in forces.items() if force < 0}
    if idle := [member for member, force in forces.items() if not force]:
        calc.note("These members carry nothing, and are left out from here on: {names}.", names=listed(idle))
    if struts:
        calc.report(C_max=calc.take("C_max", "Largest compression", STATICS, max(struts.values())))
    if ties:
        calc.report(T_max=calc.take("T_max", "Largest tension", STATICS, max(ties.values())))
    truss = Truss(model, cosines, forces, struts, ties, outside)
    calc.sketch(truss=truss)
    _check_angles(calc, truss)
    for first, second in combinations(struts, 2):
        if statics.cross(model.line(first), model.line(second)):
            reason = Text("{a} and {b} cross or overlap where there is no node.", a=first.name, b=second.name)
            calc.fail(truss_geometry.STRUTS_APART, reason)
    return truss


def _tabulate(calc: Calc, model: Model) -> None:
    rows: list[Sequence[Cell]] = []
    for member in model.members:
        start, end = model.line(member)
        lengths = (end[0] - start[0], end[1] - start[1], dist(start, end))
        slope = calc.number(statics.acute_angle(statics.direction(start, end), (1, 0)), Angle)
        rows.append((verbatim(member.name), *(calc.number(each, Length) for each in lengths), slope))
    headings = ("Member", "`Delta x`", "`Delta y`", "`L`", "`theta`")
    calc.table("The members, and their acute angles to the x axis", GEOMETRY, headings, rows)


def _cosines(calc: Calc, model: Model, member: Member) -> tuple[Value, Value]:
    (x1, y1), (x2, y2), index = model.nodes[member.start], model.nodes[member.end], member.subscript
    along = [abs(each) for each in model.away(member.start, member)]
    if min(along) < 1e-9:
        return calc.number(round(along[0]), Number), calc.number(round(along[1]), Number)
    title = Text("Length of {member}", member=member.name)
    L = calc.step(truss_geometry.length, x2, x1, y2, y1, symbol=f"L_{index}", title=title)
    return (
        calc.step(truss_geometry.projection, x2, x1, L, symbol=f"cos theta_{index}", title="Cosine of its angle to x"),
        calc.step(truss_geometry.projection, y2, y1, L, symbol=f"sin theta_{index}", title="Sine of that angle"),
    )


def _solve(
    calc: Calc, model: Model, loads: Sequence[Outside], allowed: float, nil: float
) -> tuple[dict[Member, Value], list[Outside]]:
    restraints = [(node, axis) for node, fixed in model.supports.items() for axis in (0, 1) if "xy"[axis] in fixed]
    solution = statics.solve(
        {node: model.point(node) for node in model.nodes},
        [member.ends for member in model.members],
        restraints,
        {(load.node, axis): load.vector[axis] for load in loads for axis in (0, 1)},
    )
    if solution.unbalanced > allowed:
        calc.stop(truss_geometry.EQUILIBRIUM, _MOVES)
    if solution.redundants:
        why = (
            "The truss is statically indeterminate to degree {degree}. Take out that many members or restraints. "
            "The force chosen for each can be given as loads."
        )
        raise refusal("members", why, degree=solution.redundants)
    if solution.motions:
        calc.note("The truss is a mechanism, but these loads are in equilibrium on it. Other loads need another model.")
    calc.note("Tension is positive. Loads and reactions are positive along x, to the right, and y, upwards.")

    found: dict[statics.Freedom, Value] = {}
    for (node, axis), number in zip(restraints, solution.reactions, strict=True):
        letter, title = "xy"[axis], Text("Reaction at {node}", node=node)
        found[node, axis] = calc.state(f"R_{letter},{node}", number if abs(number) > nil else 0, Force, title, SOLVED)
        calc.report(**{f"R{letter}_{node}": found[node, axis]})
    forces = {}
    for member, number in zip(model.members, solution.forces, strict=True):
        force, title = number if abs(number) > nil else 0, Text("Force in {member}", member=member.name)
        forces[member] = calc.state(f"F_{member.subscript}", force, Force, title, SOLVED)
        calc.report(**{f"F_{member.start}_{member.end}": forces[member]})
    reactions = [Outside(node, (found.get((node, 0)), found.get((node, 1))), True) for node in model.supports]
    return forces, [each for each in reactions if any(each.components)]


def component(force: Value, cosine: Value) -> tuple[Value, ...]:
    """The factors of a force's component. A member along the axis needs no cosine."""
    return (force, cosine) if cosine.symbol else (force,)


def _sums(
    calc: Calc,
    model: Model,
    node: str,
    cosines: Mapping[Member, tuple[Value, Value]],
    forces: Mapping[Member, Value],
    outside: Sequence[Outside],
) -> Iterator[Value]:
    for axis, letter in enumerate("xy"):
        terms: list[Term] = [plus(part) for each in outside if each.node == node and (part := each.components[axis])]
        for member in meeting(node, model.members):
            if cosine := cosines[member][axis]:
                signed = plus if model.away(node, member)[axis] > 0 else minus
                terms.append(signed(*component(forces[member], cosine)))
        if terms:
            title = Text("Node {node}, along {axis}", node=node, axis=letter)
            yield calc.combine(f"Sigma F_{letter},{node}", Force, title, STATICS, *terms)


def _compression(calc: Calc, member: Member, force: Value) -> Value:
    title = Text("{member} is a strut", member=member.name)
    return calc.step(geometry.force_magnitude, force, symbol=f"C_{member.subscript}", title=title)


def _check_angles(calc: Calc, truss: Truss) -> None:
    """Between the axes. A chord that changes sign at a node goes straight on, and makes no angle."""
    model = truss.model
    angles = [
        (statics.acute_angle(*rays), node, strut.name, tie.name)
        for node in model.nodes
        for strut, tie in product(meeting(node, truss.struts), meeting(node, truss.ties))
        if not statics.are_opposite(*(rays := (model.away(node, strut), model.away(node, tie))))
    ]
    if angles:
        angle, node, strut_name, tie_name = min(angles)
        title = Text("Least angle: strut {strut} and tie {tie}, at {node}", strut=strut_name, tie=tie_name, node=node)
        least = calc.state("alpha_min", angle, Angle, title, GEOMETRY)
        advice = "A strut this flat needs a model with another tie.", _DEEPER
        calc.check(truss_geometry.ANGLE, calc.number(truss_geometry.LEAST_ANGLE, Angle), least, advice)
