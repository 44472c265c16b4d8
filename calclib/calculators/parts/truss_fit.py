"""What a model given as tables must meet besides its strength. The outline of its concrete is not known."""

from calclib.calculators.parts import bar_room
from calclib.calculators.parts.truss_model import Member, Truss, listed
from calclib.calculators.parts.truss_plates import zone_depth
from calclib.calculators.parts.truss_strength import THICKEN, Rated, check_worst
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import truss_geometry as code
from calclib.provisions.bars import Bars, bars_of

_FITS = (
    "Draw the model to width inside the concrete. See that each tie's bars are centred on its axis, "
    "and spread over its width."
)
_MEMBER_RULES = (
    "A deep beam also has a shear limit and least web steel. A corbel has limits on its size, least steel and "
    "closed ties. Shear friction at a joint, and the seismic rules, may apply too."
)
_WIDEN = Try("Widen the ties.", more=("members.w",))
_SHALLOWER = Try("Make them shallower.", less=("plates.wn",))


def check(calc: Calc, truss: Truss, room: bar_room.Room) -> None:
    """Adds to the section that is open."""
    if reinforced := [strut for strut in truss.struts if strut.As]:
        calc.note(
            "These are struts, so their steel is not counted: {names}. Check the signs of the loads.",
            names=listed(reinforced),
        )
    _check_zones_apart(calc, truss)
    _check_bars(calc, truss, room)
    calc.outside(code.FITS, _FITS)
    calc.outside(code.MEMBER_RULES, _MEMBER_RULES)


def _check_bars(calc: Calc, truss: Truss, room: bar_room.Room) -> None:
    """The layers of each tie must lie within its width. Its cover is no part of that width."""
    known = {tie: (bars, tie.width) for tie in truss.ties if tie.width and (bars := bars_of(tie.As))}
    rated = []
    for tie, (bars, width) in known.items():
        with calc.indexed(tie.subscript):
            layers = _layers(calc, truss, tie, bars, room)
            title = Text("Largest bar of {tie}", tie=tie.name)
            db = calc.state("d_b", bars.largest.diameter(calc.form), Length, title, GEOMETRY, Bars.of(1, bars.largest))
            rated.append(Rated(tie.name, calc.step(code.stack_of_layers, layers, db), width))
    check_worst(calc, code.LAYERS_FIT, rated, [_WIDEN, THICKEN])
    if unknown := [tie for tie in truss.ties if tie not in known]:
        reason = Text("It takes the width, and the steel as bars, of: {names}.", names=listed(unknown))
        calc.not_checked(code.LAYERS_FIT, reason, "members")


def _layers(calc: Calc, truss: Truss, tie: Member, bars: Bars, room: bar_room.Room) -> Value:
    """As its ends give them, where their spacing is checked too; or else the fewest that fit the thickness."""
    ends = [each for each in truss.model.anchors if {each.node, each.towards} == set(tie.ends)]
    if ends:
        return max(each.layers or calc.number(1, Count) for each in ends)
    layers = bar_room.packed(calc, room, bars)
    bar_room.check_layer(calc, room, layers[0])
    return calc.state("m", len(layers), Count, "Fewest layers that fit the thickness", GEOMETRY)


def _check_zones_apart(calc: Calc, truss: Truss) -> None:
    """Deep zones widen a strut, so those at its two ends may not claim the same depth. It shows only if they do."""
    model = truss.model
    bearings = {
        force.node: (force, depth)
        for force in truss.outside
        if force.node in model.plates and force.is_reaction == (force.node in model.supports)
        if (depth := zone_depth(truss, force, model.plates[force.node]))
    }
    for strut in truss.struts:
        if not all(node in bearings for node in strut.ends):
            continue
        forces, depths = zip(*(bearings[node] for node in strut.ends), strict=True)
        axis = forces[0].axis
        if not all(each.axis == axis and model.away(each.node, strut)[axis] * each.vector[axis] > 0 for each in forces):
            continue
        rise = abs(model.point(strut.end)[axis] - model.point(strut.start)[axis])
        if holds(calc.aside().step(code.least_height, *depths), ">", rise):
            with calc.indexed(strut.subscript):
                least = calc.step(code.least_height, *depths, title="Distance at which the nodal zones would touch")
                title = Text("Distance between the ends of {strut}, square to the plates", strut=strut.name)
                apart = calc.state("z", rise, Length, title, GEOMETRY)
            calc.check(code.ZONES_APART, least, apart, ("The nodal zones overlap.", _SHALLOWER))
