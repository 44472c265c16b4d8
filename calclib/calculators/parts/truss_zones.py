"""Each nodal zone: its class, its effective strength, and the force and width of each of its faces."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from calclib.calculators.parts import truss_plates
from calclib.calculators.parts.truss_model import Member, Outside, Plate, Truss, meeting
from calclib.core.calc import Calc, holds
from calclib.core.text import Text, Wording, as_template, verbatim
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.mechanics.truss import IN_LINE, Point, acute_angle, angle_between, are_opposite
from calclib.provisions import geometry, truss_geometry
from calclib.provisions import strut_and_tie as code


class Face(NamedTuple):
    name: Wording
    force: Value
    width: Value | None
    member: Member | None = None


class Zone(NamedTuple):
    thickness: Value
    beta_c: Value | None
    fce: Value
    widths: Mapping[Member, Value | None]  # of the struts, where they meet it
    faces: Sequence[Face]


def zones(calc: Calc, truss: Truss, fc: Value) -> dict[str, Zone]:
    """Of every node that carries something."""
    loaded = {node for member in (*truss.struts, *truss.ties) for node in member.ends}
    loaded |= {force.node for force in truss.outside}
    return {node: _zone(calc, truss, node, fc) for node in truss.model.nodes if node in loaded}


def continuation(truss: Truss, node: str, tie: Member) -> Member | None:
    """The tie that goes straight on from this one, past the node."""
    away = truss.model.away
    return next((each for each in meeting(node, truss.ties) if are_opposite(away(node, each), away(node, tie))), None)


def _zone(calc: Calc, truss: Truss, node: str, fc: Value) -> Zone:
    model = truss.model
    outside = [force for force in truss.outside if force.node == node]
    pulls = [force for force in outside if not _bears(truss, force)]
    rays = [*(model.away(node, tie) for tie in meeting(node, truss.ties)), *(force.vector for force in pulls)]
    if pulls:
        calc.note("No strut takes the outside force at {node}, so it counts as a tie there.", node=node)
    factor = (code.no_tie, code.one_tie, code.more_ties)[min(_directions(rays), 2)]
    title = Text("Node {node}. {why}", node=node, why=as_template(factor.title))
    beta_n = calc.step(factor, symbol=f"beta_n,{node}", title=title)

    plate = model.plates.get(node)
    # A support that carries nothing leaves its plate idle: it is not the load's.
    bearing = next((each for each in outside if each.is_reaction == (node in model.supports)), None) if plate else None
    if len(outside) > 1:
        calc.note(
            "The plate at {node} is its reaction's. For a plate of its own, a load needs its own node.", node=node
        )
    thickness = plate.width if plate and bearing and plate.width else model.b
    simple = bearing is not None and len(outside) == 1 and not pulls
    beta_c = _confinement(calc, node, plate, model.b) if plate and simple else None
    if beta_c:
        fce = calc.step(code.confined_node_stress, beta_c, beta_n, fc, symbol=f"f_ce,{node}")
    else:
        fce = calc.step(code.node_stress, beta_n, fc, symbol=f"f_ce,{node}")

    faces = [_outside_face(calc, force, plate if force is bearing else None) for force in outside]
    faces += _tie_faces(calc, truss, node)
    widths = {strut: strut.width for strut in meeting(node, truss.struts)}
    if plate and bearing and simple:
        fan = truss_plates.fan(calc, truss, bearing, plate, {face.member: face.force for face in faces if face.member})
        widths |= fan.widths
        if fan.thrust:
            faces.append(Face("Across the node", fan.thrust, fan.depth))
    faces += (Face(verbatim(strut.name), truss.struts[strut], width, strut) for strut, width in widths.items())
    faces += _shared_faces(calc, truss, node, widths)
    return Zone(thickness, beta_c, fce, widths, faces)


def _bears(truss: Truss, force: Outside) -> bool:
    """Whether a strut lies ahead of the force. If none does, the force hangs from the node."""
    rays = (truss.model.away(force.node, strut) for strut in meeting(force.node, truss.struts))
    return any(holds(angle_between(force.vector, ray), "<", 90) for ray in rays)


def _directions(rays: Sequence[Point]) -> int:
    return sum(all(acute_angle(ray, other) > IN_LINE for other in rays[:place]) for place, ray in enumerate(rays))


def _confinement(calc: Calc, node: str, plate: Plate, b: Value) -> Value | None:
    if plate.A2 is None:
        return None
    if not calc.pick(code.BY_LOCATION):
        calc.note("This edition gives nothing for confinement, so `A_2` is not used.")
        return None
    return calc.step(code.confinement, plate.A2, plate.length, plate.width or b, b, symbol=f"beta_c,{node}")


def _outside_face(calc: Calc, force: Outside, plate: Plate | None) -> Face:
    name, letter = ("Reaction", "R") if force.is_reaction else ("Load", "P")
    parts, symbol = [each for each in force.components if each], f"{letter}_{force.node}"
    if len(parts) == 1:
        size = calc.step(geometry.force_magnitude, *parts, symbol=symbol, title=name)
        return Face(name, size, plate.length if plate else None)
    size = calc.step(truss_geometry.resultant, *parts, symbol=symbol, title=name)
    if plate is None:
        return Face(name, size, None)
    seen = calc.step(truss_geometry.oblique_face, plate.length, parts[force.axis], size, symbol=f"w_b,{force.node}")
    return Face(name, size, seen)


def _tie_faces(calc: Calc, truss: Truss, node: str) -> Iterator[Face]:
    """A tie bears on the back of the node as if it ended in a plate."""
    for tie in meeting(node, truss.ties):
        force, onward = truss.ties[tie], continuation(truss, node, tie)
        if onward:
            if holds(force, "<=", truss.ties[onward]):
                continue
            symbol = f"Delta F_{tie.subscript},{node}"
            force = calc.step(truss_geometry.anchored_force, force, truss.ties[onward], symbol=symbol)
        yield Face(verbatim(tie.name), force, tie.width, tie)


def _shared_faces(calc: Calc, truss: Truss, node: str, widths: Mapping[Member, Value | None]) -> Iterator[Face]:
    """Where a chord changes sign, its strut bears on the back of the node too. The wider of the two gives the face."""
    for tie in meeting(node, truss.ties):
        for strut, width in widths.items():
            if are_opposite(truss.model.away(node, tie), truss.model.away(node, strut)):
                symbol, title = f"F_{tie.subscript},{node}", "A tie and a strut in line bear on the same face"
                force = calc.total(symbol, title, STATICS, truss.ties[tie], truss.struts[strut])
                wider = max(tie.width, width) if tie.width and width else None
                yield Face(verbatim(f"{tie.name}, {strut.name}"), force, wider, tie)
