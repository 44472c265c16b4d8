"""A retaining wall as a rigid body under unfactored loads: overturning, sliding and bearing."""

from calclib.calculators.parts import wall_contact
from calclib.calculators.parts.wall_contact import WIDEN_BASE, Case
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.calculators.parts.wall_loads import Loads, friction_angle
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Force, Moment
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import earth, wall_base

Place = tuple[int, int]
"""Whether the surcharge lies beyond the heel, and whether over it."""

_PLACES = {
    (0, 0): "No surcharge",
    (1, 1): "Surcharge on all of the fill",
    (1, 0): "Surcharge beyond the heel only",
    (0, 1): "Surcharge over the heel only",
}


def _service(loads: Loads, place: Place) -> Text:
    return Text(_PLACES[place]) if loads.thrusts.surcharge else Text("Service loads")


def _least_stable(given: WallInputs, loads: Loads) -> Place:
    """Even a surcharge that resists lowers both factors of safety: it weighs less for its thrust than the soil does."""
    return 1, int(loads.on_heel is not None and given.surcharge_resists)


def overturning(calc: Calc, given: WallInputs, loads: Loads) -> Value:
    """Gives the vertical force that may be counted on."""
    place = _least_stable(given, loads)
    if loads.on_heel and not given.surcharge_resists:
        calc.note("The surcharge may stop short of the heel, so `W_q` resists neither overturning nor sliding.")
    forces, moments = wall_contact.holding_down(calc, loads, Case(1, 1, *place))
    W = calc.combine("W_R", Force, "Vertical load that resists", STATICS, *forces)
    M_R = calc.combine("M_R", Moment, "Resisting moment", STATICS, *moments)
    M_O = calc.total("M_O", "Overturning moment", STATICS, *(each.moment for each in loads.thrusts.acting))
    safety = calc.step(earth.overturning_safety, M_R, M_O)
    calc.report(W_resisting=W, M_resisting=M_R, M_overturning=M_O, FS_overturning=safety)
    with calc.under(_service(loads, place)):
        calc.check(earth.OVERTURNING, given.FS_overturning_min, safety, WIDEN_BASE)
    return W


def sliding(calc: Calc, given: WallInputs, loads: Loads, W: Value) -> None:
    thrust = calc.total("P_h", "Horizontal thrust", STATICS, *(each.horizontal for each in loads.thrusts.acting))
    terms = [plus(given.mu, W)]
    if depth := given.passive_depth:
        if holds(depth, ">", given.base_thickness + given.toe_fill):
            raise refusal("passive_depth", "This is above the ground in front: base_thickness plus toe_fill.")
        Kp, title = calc.step(earth.passive, friction_angle(given)), "Passive resistance in front"
        terms.append(
            plus(calc.step(earth.soil_thrust, Kp, given.gamma_soil, depth, loads.wall.b, symbol="P_p", title=title))
        )
    safety = calc.step(
        earth.sliding_safety, calc.combine("F_R", Force, "Resistance to sliding", STATICS, *terms), thrust
    )
    calc.report(P_h=thrust, FS_sliding=safety)
    with calc.under(_service(loads, _least_stable(given, loads))):
        calc.check(earth.SLIDING, given.FS_sliding_min, safety, Try("Lengthen the heel.", more=("base_width",)))


def bearing(calc: Calc, given: WallInputs, loads: Loads) -> Value:
    """Under the worst placing of the surcharge. Gives the half-width of the middle third."""
    places = [(0, 0), (1, 1)] if loads.thrusts.surcharge else [(0, 0)]
    if loads.on_heel and not given.surcharge_resists:
        places += [(1, 0), (0, 1)]
    scrap = calc.aside()
    trials = {place: wall_contact.resultant(scrap, loads, Case(1, 1, *place)) for place in places}
    kern = calc.step(wall_base.middle_third, loads.wall.B)
    worst = min(places, key=lambda place: trials[place].x)
    if trials[worst].is_inside and len(places) > 1:
        under = {place: wall_contact.contact(scrap, loads, each, kern) for place, each in trials.items()}
        rows = [
            (Text(_PLACES[at]), each.resultant.N, each.resultant.x, each.q_max, each.q_min)
            for at, each in under.items()
        ]
        calc.table("Placings of the surcharge", STATICS, ("Case", "`N`", "`x`", "`q_max`", "`q_min`"), rows)
        worst = max(places, key=lambda place: under[place].q_max)
    if len(places) > 1:
        calc.note("This case governs: {case}.", case=Text(_PLACES[worst]))

    found = wall_contact.resultant(calc, loads, Case(1, 1, *worst))
    with calc.under(_service(loads, worst)):
        reason = "No soil pressure can balance the loads: the wall overturns."
        wall_contact.require_inside(calc, loads, found, wall_base.WITHIN_BASE, reason)
        pressure = wall_contact.contact(calc, loads, found, kern)
        calc.report(e=found.e, q_max=pressure.q_max, q_min=pressure.q_min)
        calc.sketch(contact=pressure)
        if given.qa is None:
            calc.not_checked(wall_base.BEARING, "`q_a` is not given.", "qa")
        else:
            further_out = Try("Widen the base, with a longer toe.", more=("base_width", "toe"))
            calc.check(wall_base.BEARING, pressure.q_max, given.qa, further_out)
    return kern
