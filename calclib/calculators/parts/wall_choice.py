"""The bars of a retaining wall that are left blank, picked on scrap paper by every check that they enter."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from calclib.calculators.parts import strip_choice, strip_steel, wall_details
from calclib.calculators.parts.strip_choice import Pick
from calclib.calculators.parts.strip_steel import Mat, Strength
from calclib.calculators.parts.wall_actions import Base, Projection
from calclib.calculators.parts.wall_members import OPPOSITE, Design, Members, Slab, StemLoads
from calclib.core.calc import Calc
from calclib.core.units import Force, Length, Moment
from calclib.core.value import Value
from calclib.provisions import beams, walls
from calclib.provisions.bars import bar_for, stock


class Layer(NamedTuple):
    """One of the three layers of main bars, and what it must meet."""

    name: str
    Mu: Value
    further: Callable[[Calc, Slab], object]


def designs(members: Members, base: Base, parts: Sequence[Projection], stem: StemLoads) -> dict[str, Design]:
    """By the name of the layer. One that is given in full, or that no bars can serve, is left out."""
    layers = list(_in_base(members, base, parts)) if base.stands else []
    if layers and all(members.bars("stem")):
        layers[0] = _under_given_stem(members, layers[0], stem)
    found = {layer.name: _design(members, layer) for layer in layers}
    bottom = layers[0] if layers else None
    found["stem"] = own = _design(members, _in_stem(members, stem, _diameter(members, bottom, found)))

    # The stem's hooks stand on the bottom bars, and thinner ones leave them more room.
    if own and own.pick.faults and bottom and (under := found[bottom.name]) and not under.pick.faults:
        thinnest = next((each for each in _picks(members, bottom) if not each.faults), under.pick)
        if thinnest.bar != under.pick.bar:
            other = found | {bottom.name: Design(thinnest)}
            again = _design(members, _in_stem(members, stem, _diameter(members, bottom, other)))
            if again and again.pick.faults < own.pick.faults:
                found = other | {"stem": again}
    return {name: each for name, each in found.items() if each}


def _diameter(members: Members, layer: Layer | None, found: dict[str, Design | None]) -> Value | None:
    if layer is None:
        return None
    if design := found[layer.name]:
        return members.calc.number(design.pick.bar.diameter(members.calc.form), Length)
    return members.bars(layer.name)[0]


def _in_stem(members: Members, loads: StemLoads, below: Value | None) -> Layer:
    def further(scrap: Calc, slab: Slab) -> None:
        members.on(scrap).check_stem(slab, loads.Vu)
        wall_details.vertical_steel(scrap, members, slab)
        wall_details.room_at_top(scrap, members, slab)
        wall_details.anchor_stem(scrap, members, slab, below)

    return Layer("stem", loads.Mu, further)


def _under_given_stem(members: Members, bottom: Layer, loads: StemLoads) -> Layer:
    stem = members.on(members.calc.aside()).flexure("stem", loads.Mu, None)
    assert stem

    def further(scrap: Calc, slab: Slab) -> None:
        bottom.further(scrap, slab)
        wall_details.anchor_stem(scrap, members, stem, slab.mat.db)

    return bottom._replace(further=further)


def _in_base(members: Members, base: Base, parts: Sequence[Projection]) -> Iterator[Layer]:
    """The bottom bars, then the top bars. Each serve their own projection, and the other where it bends back."""
    by_name = {part.name: part for part in parts}
    for name in ("toe", "heel"):
        own, other = by_name.get(name), by_name.get(OPPOSITE[name])
        if layer := _face(members, base, name, own, other if other and base.bends_back(other) else None):
            yield layer


def _face(members: Members, base: Base, name: str, own: Projection | None, back: Projection | None) -> Layer | None:
    served = own or back
    if served is None:
        return None

    def moment(part: Projection) -> Value:
        return members.calc.number(
            max(base.peak_moment(part, part.sign if part is own else -part.sign).size, 0), Moment
        )

    def further(scrap: Calc, slab: Slab) -> None:
        trial = members.on(scrap)
        for part in filter(None, (own, back)):
            Vu = scrap.number(base.worst_shear(part, slab.mat.d, bent_back=part is back).size, Force)
            trial.check_shear(part.name, Vu, slab.mat, bent_back=part is back)
        if back:
            trial.check_reversed(back, moment(back), slab)
        wall_details.base_depth(scrap, slab.mat.d)
        wall_details.anchor_projection(scrap, members, slab, served.length)

    return Layer(name, moment(served), further)


def _design(members: Members, layer: Layer) -> Design | None:
    db, s = members.bars(layer.name)
    if s:
        return None
    first = strip_choice.best(_picks(members, layer))
    if db or (first and not first.faults):
        return Design(first) if first else None
    # A bar thinner than the one that was assumed lies deeper, and may pass on less steel.
    second = strip_choice.best(_picks(members, layer, at_own_depth=True))
    if second and (first is None or second.faults < first.faults):
        return Design(second, at_own_depth=True)
    return Design(first) if first else None


def _picks(members: Members, layer: Layer, *, at_own_depth: bool = False) -> Iterator[Pick]:
    """The best spacing of each bar, from the thinnest."""
    calc, (db, _), (name, Mu, further) = members.calc.aside(), members.bars(layer.name), layer
    strip, cover, trial = members.strip(name), members.cover(name), db or calc.number(walls.TRIAL_BAR, Length)
    As_min = strip_steel.minimum_steel(calc, strip, members.common.rho_min)
    limits = strip_steel.spacing_limits(calc, strip, members.given.aggregate, cover)

    def steel(diameter: Value) -> Value | None:
        d = calc.step(beams.outer_layer_depth, strip.h, cover, diameter)
        return strip_choice.steel_to_start_from(calc, strip, Mu, d, As_min)

    def checks(scrap: Calc, mat: Mat, strength: Strength) -> None:
        further(scrap, Slab(strip, cover, mat, strength.phi_Mn))

    As_req = steel(trial)
    for bar in [bar_for(db)] if db else stock(calc.form, 9, 36):
        if at_own_depth:
            if bar.diameter(calc.form) >= trial:
                return
            As_req = steel(calc.number(bar.diameter(calc.form), Length))
        if As_req and (pick := strip_choice.best_spacing(calc, strip, bar, Mu, As_req, limits, None, cover, checks)):
            yield pick
