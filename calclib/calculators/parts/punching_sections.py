"""Critical sections: the ways in which one can run near free edges, and the one that governs."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from calclib.calculators.parts import punching_concrete as concrete_steps
from calclib.calculators.parts.punching_concrete import Concrete, Strength
from calclib.calculators.parts.punching_joint import Joint, Pair
from calclib.calculators.parts.punching_perimeter import Properties, closed_section, corner_section, edge_section
from calclib.calculators.parts.punching_sides import tabulated_section
from calclib.calculators.parts.punching_stress import Loads, Stresses, stresses
from calclib.core.calc import Calc, holds
from calclib.core.value import Value
from calclib.mechanics import perimeter
from calclib.mechanics.perimeter import NO_EDGE, Patch, Point, Side
from calclib.provisions import geometry, punching, punching_geometry

ROUTES = {
    (False, False): "Closed",
    (True, False): "Open at −x",
    (False, True): "Open at −y",
    (True, True): "Open at both",
}


class Place(NamedTuple):
    """Where a section is wanted. `size` and `beta` are those of the rectangle inside, or None round reinforcement."""

    suffix: str  # of its symbols
    points: Sequence[Point]
    d: Value
    lamb_s: Value | None
    size: Pair | None = None
    beta: Value | None = None
    reach: float = 0  # from the rectangle inside, of the openings that count besides those near the column


class Route(NamedTuple):
    open_edges: tuple[bool, bool]
    whole: list[Side]
    sides: list[Side]  # what the openings leave


class Assessed(NamedTuple):
    route: Route
    section: Properties
    strength: Strength
    stress: Stresses

    @property
    def ratio(self) -> float:
        return self.stress.vu / self.strength.phi_vc


def round_rectangle(suffix: str, size: Pair, d: Value, lamb_s: Value | None, beta: Value) -> Place:
    return Place(suffix, Patch(0, 0, size[0] + d, size[1] + d).corners(), d, lamb_s, size, beta)


def routes(joint: Joint, place: Place) -> list[Route]:
    """The shortest way round, and each other one that stays in the slab and opens only to edges nearby."""
    box = perimeter.bounds(place.points)
    # An opening far from the column still weakens a section that comes close to it.
    inside = Patch(0, 0, *place.size) if place.size else box
    openings = [
        each
        for each in joint.openings
        if each in joint.near or each.clear_of(box) < place.d / 2 or each.clear_of(inside) <= place.reach
    ]
    gaps = [box.span(axis)[0] - joint.edge(axis) for axis in (0, 1)]
    ways = [
        (False,) if joint.overhang[axis] is None else (True, False) if gaps[axis] > 1e-9 * place.d else (True,)
        for axis in (0, 1)
    ]
    found = []
    for open_x, open_y in product(*ways):
        whole = perimeter.around(
            place.points, joint.edge(0) if open_x else NO_EDGE, joint.edge(1) if open_y else NO_EDGE
        )
        found.append(Route((open_x, open_y), whole, perimeter.unshaded(whole, openings)))
    shortest = min(perimeter.length(route.whole) for route in found)
    near = [holds(gap, "<=", punching.NEAR_EDGE * place.d) for gap in gaps]
    return [
        route
        for route in found
        if holds(perimeter.length(route.whole), "<=", shortest)
        or all(near[axis] for axis in (0, 1) if route.open_edges[axis])
    ]


def all_effective(found: Sequence[Route], d: Value) -> bool:
    return all(perimeter.resists_moments(route.sides, d) for route in found)


def governing(calc: Calc, joint: Joint, place: Place, concrete: Concrete, loads: Loads) -> tuple[Route, list[Assessed]]:
    """The route with the highest ratio, and the others as worked on scrap paper."""
    found = routes(joint, place)
    if not all_effective(found, place.d):
        calc.stop(punching.SECTION_LEFT, "The openings leave at most one straight side, which cannot carry the slab.")
    if len(found) == 1:
        if any(a is not None and not is_open for a, is_open in zip(joint.overhang, found[0].open_edges, strict=True)):
            calc.note("A section that ran out to a distant free edge would be longer, and is not considered.")
        return found[0], []
    trials = [assess(calc.aside(), joint, place, route, concrete, loads) for route in found]
    rows = [
        (ROUTES[each.route.open_edges], each.section.bo, each.stress.vu, each.strength.phi_vc, _ratio(calc, each))
        for each in trials
    ]
    headings = ("Section", "`b_o`", "`v_u`", "`phi v_c`", "Ratio")
    calc.table("The sections that the overhang allows; the worst is worked below", punching.SECTION, headings, rows)
    calc.note("The code asks only for the shortest section. Weighing the others too is a cautious choice.")
    worst = max(trials, key=lambda each: round(each.ratio, 9))
    return worst.route, [each for each in trials if each is not worst]


def _ratio(calc: Calc, trial: Assessed) -> Value:
    return calc.aside().step(geometry.utilisation, trial.stress.vu, trial.strength.phi_vc)


def assess(calc: Calc, joint: Joint, place: Place, route: Route, concrete: Concrete, loads: Loads) -> Assessed:
    section = properties(calc, joint, place, route)
    if place.beta is None:
        strength = concrete_steps.outer_strength(calc, concrete, place.lamb_s, f"v_c{place.suffix}")
    else:
        alpha_s = concrete_steps.location_factor(calc, sum(route.open_edges))
        strength = concrete_steps.two_way_strength(
            calc, concrete, place.beta, alpha_s, place.d, section.bo, place.lamb_s, f"v_c{place.suffix}"
        )
    stress = stresses(calc, section, perimeter.ends(route.sides), place.d, loads, f"v_u{place.suffix}")
    return Assessed(route, section, strength, stress)


def properties(calc: Calc, joint: Joint, place: Place, route: Route) -> Properties:
    size, d, symbol = place.size, place.d, f"b_o{place.suffix}"
    if route.sides != route.whole:
        calc.note("What lies between the tangents from the centre of the column to an opening is left out.")
    if size is None or route.sides != route.whole:
        return tabulated_section(
            calc, route.whole, route.sides, d, symbol, punching.SECTION if size else punching.OUTER_SECTION
        )
    if not any(route.open_edges):
        return closed_section(calc, *size, d, symbol)
    b1, b2 = (_width(calc, joint, size[axis], d, axis, route.open_edges[axis]) for axis in (0, 1))
    if all(route.open_edges):
        return corner_section(calc, (b1, b2), size, d, symbol)
    axis = route.open_edges.index(True)
    return edge_section(calc, (b1, b2), size[axis], d, axis, symbol)


def _width(calc: Calc, joint: Joint, size: Value, d: Value, axis: int, is_open: bool) -> Value:
    c, overhang, symbol = joint.c[axis], joint.overhang[axis], f"b_{axis + 1}"
    if overhang is None or not is_open:
        return calc.step(punching_geometry.closed_width, size, d, symbol=symbol)
    if size is c:
        return calc.step(punching_geometry.open_width, overhang, c, d, symbol=symbol)
    return calc.step(punching_geometry.open_width_round_drop, overhang, c, size, d, symbol=symbol)
