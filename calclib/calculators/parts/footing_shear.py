"""Punching and one-way shear in a footing, which has no shear steel."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import advice, footing_demand, punching_stress
from calclib.calculators.parts.concrete_shear import Web, concrete_shear
from calclib.calculators.parts.footing_loads import State
from calclib.calculators.parts.footing_pressure import Acting, Search
from calclib.calculators.parts.footing_shape import AXES, Pair
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.punching_concrete import Concrete, location_factor, size_factor, two_way_strength
from calclib.calculators.parts.punching_perimeter import Properties, closed_section
from calclib.calculators.parts.strip_steel import Strip
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.text import Text, Wording
from calclib.core.units import Area, Force, Moment
from calclib.core.value import Value
from calclib.core.variation import SOLVED
from calclib.provisions import footings, geometry, moment_transfer, punching, punching_geometry, shear

_LIMIT = "Direct stress above which yielding bars may bring on punching"
_AGAINST_SHEAR = advice.THICKEN, Try("Add bars.", more=("As_x", "As_y"))


class Punched(NamedTuple):
    """What punching asks of the bars."""

    ratio: Value
    gamma_f: Pair
    heavy: tuple[Value, Value, Value] | None  # vuv, bo and αs, where the stress calls for a minimum of steel


def check_punching(calc: Calc, search: Search, states: Sequence[State], concrete: Concrete) -> Punched | None:
    pad = search.pad
    c, d = pad.column.critical, pad.d
    for axis in (0, 1):
        if holds(c[axis] + d, ">=", pad.B[axis]):
            width = calc.step(punching_geometry.closed_width, c[axis], d, symbol=f"b_{axis + 1}")
            calc.decide(width, ">=", pad.B[axis], "no perimeter fits, and one-way shear governs", "a perimeter fits")
            return None
    section = closed_section(calc, *c, d)
    b, bo = section.b, section.bo
    calc.sketch(perimeter=b)

    shears = {id(state): footing_demand.through_perimeter(pad, state, b) for state in states}
    per_moment = [_stress_per_moment(calc.aside(), section, axis) for axis in (0, 1)]

    def stress(state: State) -> float:
        return abs(shears[id(state)]) / (bo * d) + sum(per_moment[i] * transferred(state, i) for i in (0, 1))

    worst = search.worst(states, stress, Text("Punching"))
    Vu = magnitude(calc, footing_demand.punching_shear(calc, worst, b))
    loads = punching_stress.Loads(Vu, (moment(calc, worst, 0), moment(calc, worst, 1)), True, False)
    corners = [(x * b[0] / 2, y * b[1] / 2) for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1))]
    vuv, vu, (first, second), _ = punching_stress.stresses(calc, section, corners, d, loads, "v_u")

    relieved = calc.pick(footings.NEGLECTS_SIZE_EFFECT)
    lamb_s = calc.step(footings.no_size_effect) if relieved else size_factor(calc, d)
    beta, alpha_s = calc.step(punching.aspect, *c), location_factor(calc, 0)
    phi_vc = two_way_strength(calc, concrete, beta, alpha_s, d, bo, lamb_s).phi_vc
    title = "That strength as a force, with no moment"
    phi_Vc = calc.combine("phi V_cp", Force, title, punching.STRENGTH.clause, plus(phi_vc, bo, d))
    calc.report(bo=bo, Vu_punch=Vu, vu=vu, phi_vc=phi_vc, phi_Vc_punch=phi_Vc)
    with calc.under(worst.name):
        calc.check(punching.STRENGTH, vu, phi_vc, advice.THICKEN)
    punched = Punched(calc.step(geometry.utilisation, vu, phi_vc, symbol="r_p"), (first.gamma_f, second.gamma_f), None)
    if lamb_s is None or not calc.pick(moment_transfer.HAS_MINIMUM_NEAR_COLUMN):
        return punched

    if holds(max(shears.values()), ">", Vu):
        heaviest = search.worst(states, lambda state: shears[id(state)], Text("Direct shear"))
        Vu = footing_demand.punching_shear(calc, heaviest, b)
        vuv = calc.step(punching.direct_stress, Vu, bo, d, symbol="v_uv,max")
    limit = calc.step(moment_transfer.minimum_threshold, concrete.phi, lamb_s, concrete.lamb, concrete.fc, title=_LIMIT)
    heavy = calc.decide(vuv, ">", limit, "the bars need a second minimum", "the usual minimum will do")
    return punched._replace(heavy=(vuv, bo, alpha_s)) if heavy else punched


def _stress_per_moment(scrap: Calc, section: Properties, axis: int) -> float:
    gamma_f = scrap.step(moment_transfer.flexure_fraction, section.b[axis], section.b[1 - axis])
    return scrap.step(moment_transfer.shear_fraction, gamma_f) * section.b[axis] / 2 / section.J[axis]


def transferred(state: State, axis: int) -> float:
    return max(abs(state.case.M[axis]), state.M[axis])


def moment(calc: Calc, acting: Acting, axis: int) -> Value:
    """The moment that the column hands to the footing: the greater of those at its top and at its base."""
    moments = (acting.column_moment(axis), acting.base_moment(axis))
    return max((each for each in moments if each), key=abs, default=calc.number(0, Moment))


def one_way_demand(calc: Calc, search: Search, states: Sequence[State], axis: int) -> tuple[Value, Wording]:
    """With the name of its combination."""
    pad, name = search.pad, AXES[axis]
    length = calc.step(footings.beyond_shear_section, pad.reach[axis], pad.depths[axis], symbol=f"ell_v{name}")

    def demand(state: State) -> float:
        return footing_demand.on_cantilever(pad, state, axis, length)[0]

    if not length or max(map(demand, states)) <= 0:
        return calc.state(f"V_u,{name}", 0, Force, "No net pressure lifts that length", footings.LAYER.shear.clause), ""
    worst = search.worst(states, demand, Text("Shear along {axis}", axis=name))
    return footing_demand.shear(calc, worst, axis, length, f"V_u,{name}"), worst.name


def steel_for_shear(calc: Calc, strip: Strip, Vu: float, concrete: Concrete, As: Value, d: Value) -> Value | None:
    """More than `As`, where the concrete's strength grows with the cube root of the steel and needs to."""

    def ratio(steel: float) -> float:
        return check_one_way(calc.aside(), strip, calc.number(Vu, Force), calc.number(steel, Area), d, concrete)[1]

    first = ratio(As)
    if first <= 1 or holds(ratio(As * first**3), ">", 1):
        return None
    return calc.state("A_s,v", As * first**3, Area, "Steel with which the concrete carries the one-way shear", SOLVED)


def check_one_way(calc: Calc, strip: Strip, Vu: Value, As: Value, d: Value, concrete: Concrete) -> tuple[Value, Value]:
    """Gives the design strength and the ratio."""
    fc, lamb, phi = concrete
    with calc.indexed(strip.tag):
        if calc.pick(footings.NEGLECTS_SIZE_EFFECT):
            lamb_s, rho = calc.step(footings.no_size_effect), calc.step(shear.web_steel_ratio, As, strip.b, d)
            Vc = calc.step(shear.concrete_with_size_effect, lamb_s, lamb, rho, fc, strip.b, d)
        else:
            Vc = concrete_shear(calc, Web(strip.b, d, strip.made_of.fc, fc, lamb, As), fc, minimum_stirrups=False)
        phi_Vc = calc.step(footings.shear_strength, phi, Vc)
        calc.check(strip.rule(footings.LAYER.shear), Vu, phi_Vc, _AGAINST_SHEAR)
        return phi_Vc, calc.step(geometry.utilisation, Vu, phi_Vc, symbol="r_v")
