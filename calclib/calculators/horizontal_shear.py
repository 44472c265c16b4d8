"""Horizontal shear in a composite beam: design the ties across its joint, or check the ones that it has."""

from calclib.calculators.parts import composite_demand, composite_strength, composite_ties
from calclib.calculators.parts.composite_demand import Demand
from calclib.calculators.parts.composite_inputs import CompositeInputs
from calclib.calculators.parts.composite_strength import Friction
from calclib.calculators.parts.composite_ties import Ties
from calclib.calculators.parts.friction import ROUGHEN, Clamp
from calclib.calculators.parts.materials import capped, check_concrete_strength, check_deformed
from calclib.calculators.parts.stirrups import MORE_STIRRUPS, Across, check_legs_fit, check_room, refuse_crowded
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, AreaPerLength, Force, Length, Number, Stress
from calclib.core.value import Value
from calclib.provisions import composite, friction, geometry, materials, shear

_WIDEN = Try("Widen the joint.", more=("bv",))
_STRONGER = Try("Use stronger concrete.", more=("fc", "fc_beam"))
_DESIGN_THEM = Try("Leave `A_v` and `s` blank to have ties designed.", to={"Av": None, "s": None})
_TOO_SMALL = (Text("No amount of steel helps."), _WIDEN, _STRONGER, ROUGHEN)
_TOO_SMOOTH = (Text("More ties help only once they carry `phi V_nh,lim` by shear friction."), ROUGHEN, _WIDEN)


def horizontal_shear(calc: Calc, given: CompositeInputs) -> None:
    calc.section("demand", "Shear between slab and beam")
    demand = composite_demand.find(calc, given)
    designs = given.Av != 0.0 and given.s is None
    _refuse_unclear(given, demand, designs)

    calc.section("materials", "Materials and strength reduction")
    check_concrete_strength(calc, given.fc, always=True)
    if given.fc_beam is not None:
        check_concrete_strength(calc, given.fc_beam)
    phi = calc.step(shear.phi_shear_controlled if given.shear_controlled else shear.phi)

    calc.section("rule", "Which rule applies?")
    limit = calc.step(composite.table_limit, phi, demand.Ac)
    sliding = _by_friction(calc, given, demand, phi, limit, designs)
    sized_for = demand
    if designs and not sliding and (sliding := _past_smooth_limit(calc, given, demand, phi, limit)):
        sized_for = demand._replace(V=limit)

    calc.section("need", "Are ties needed?")
    needed = _needs_ties(calc, given, demand, phi, sliding)
    ties = None
    if given.Av != 0.0 and (needed or not designs):
        ties = _ties(calc, given, sized_for, phi, sliding, needed)
    elif needed:
        calc.fail(composite.MINIMUM, (Text("The joint needs at least the minimum ties, and has none."), _DESIGN_THEM))
    elif designs:
        calc.report(Av_s_req=calc.state("(A_v/s)_req", 0, AreaPerLength, "Ties required", composite.TABLE))

    calc.section("strength", "Strength")
    if ties is None and (sliding or _in_tension(given) or given.surface == "smooth"):
        calc.stop(demand.rule, "Without ties that meet both limits, this joint has no strength to count on.")
    if ties and not sliding and composite_strength.bridges_the_gap(calc, given, demand, phi, ties, limit):
        sliding = composite_strength.friction_on(calc, given, demand, phi)
    if ties and sliding:
        phi_Vnh = composite_strength.by_friction(calc, demand, phi, ties, sliding)
        if demand.V is None or holds(demand.V, "<=", limit):
            serves = "the ties reach the limit by shear friction, and serve for any smaller shear too"
            calc.decide(phi_Vnh, ">=", limit, serves, "the tabulated strengths apply", composite.BY_FRICTION)
    else:
        phi_Vnh = composite_strength.by_table(calc, given, demand, phi, ties)
    _check_strength(calc, demand, phi_Vnh, roughen=given.surface == "smooth" and not sliding)


def _refuse_unclear(given: CompositeInputs, demand: Demand, designs: bool) -> None:
    if given.bf is not None and holds(given.bf, "<", given.bv):
        raise refusal("bf", "The slab cannot be narrower than the joint.")
    if given.Av is None and given.s is not None:
        raise refusal("Av", "Give the stirrup that goes with this spacing, or leave s out to have both designed.")
    if given.Av:
        refuse_crowded(given.Av, given.bv)
    if designs and demand.V is None:
        if given.method == "section":
            raise refusal("Vu", "A value is needed, unless Av and s are given to find the strength.")
        raise refusal("Vuh", "Give this force or the steel, unless Av and s are given to find the strength.")


def _by_friction(
    calc: Calc, given: CompositeInputs, demand: Demand, phi: Value, limit: Value, designs: bool
) -> Friction | None:
    if demand.V is None:
        calc.note("No shear is given, so the strength found is the one that holds below this limit.")
        return None
    above, below = "shear friction applies", "the tabulated strengths apply"
    if not calc.decide(demand.V, ">", limit, above, below, composite.BY_FRICTION):
        return None
    sliding = composite_strength.friction_on(calc, given, demand, phi)
    require = calc.check_or_stop if designs else calc.check
    require(friction.PLANE_SIZE, demand.V, sliding.phi_Vn_max, _TOO_SMALL)
    return sliding


def _past_smooth_limit(calc: Calc, given: CompositeInputs, demand: Demand, phi: Value, limit: Value) -> Friction | None:
    """Where the table gives a smooth joint too little, the lightest ties that the code accepts are those of `limit`."""
    if given.surface != "smooth" or demand.V is None:
        return None
    most = calc.step(composite.smooth_limit, phi, demand.Ac)
    if not calc.decide(demand.V, ">", most, "the table gives too little", "the table gives enough", composite.TABLE):
        return None
    calc.note("The ties are designed to carry `phi V_nh,lim` by shear friction. A roughened joint needs far fewer.")
    sliding = composite_strength.friction_on(calc, given, demand, phi)
    calc.check_or_stop(friction.PLANE_SIZE, limit, sliding.phi_Vn_max, _TOO_SMALL)
    return sliding


def _in_tension(given: CompositeInputs) -> bool:
    return given.tension or bool(given.wt)


def _needs_ties(calc: Calc, given: CompositeInputs, demand: Demand, phi: Value, sliding: Friction | None) -> bool:
    if _in_tension(given):
        calc.note("A joint in tension needs at least the minimum ties, whatever its shear.")
        if given.wt is None:
            calc.not_checked(composite.TENSION, "`w_t` is not given.", "wt")
    if sliding:
        calc.note("Shear friction needs ties to clamp the joint.")
        return True
    if given.surface == "smooth":
        calc.note("A joint that is not roughened needs the minimum ties, whatever its shear.")
        return True
    if _in_tension(given):
        return True
    bond = calc.step(composite.bond_limit, phi, demand.Ac)
    return demand.V is not None and calc.decide(demand.V, ">", bond, "ties are needed", "the joint needs no ties")


def _ties(
    calc: Calc, given: CompositeInputs, demand: Demand, phi: Value, sliding: Friction | None, needed: bool
) -> Ties | None:
    """The ties, chosen or given, if they add strength."""
    calc.section("amount", "Amount and spacing of the ties")
    if given.fyt is None:
        raise refusal("fyt", "A value is needed, since there are stirrups.")
    check_deformed(calc, given.fyt)
    fyt = capped(calc, given.fyt, materials.shear_yield_cap)
    limits = composite_ties.limits(calc, given, fyt)
    for_tension = calc.step(composite.tension_ties, given.wt, phi, fyt) if given.wt else None
    if given.Av and given.s:
        calc.section("ties", "Ties across the joint")
        ties = Ties(given.Av, given.s, fyt)
        check_room(calc, given.s)
    else:
        clamp = Clamp(phi, sliding.mu, fyt) if sliding else None
        by_strength = composite_ties.for_strength(calc, given, demand, phi, fyt, clamp)
        Av_s_req = composite_ties.required(calc, by_strength, limits.least, for_tension)
        calc.section("ties", "Ties across the joint")
        ties = composite_ties.choose(calc, given, Av_s_req, limits.s_max, fyt)
    calc.report(Av=ties.Av, s=ties.s)
    check_legs_fit(calc, ties.Av, Across(given.bv, given.cover))
    if for_tension:
        ties = composite_ties.less_tension(calc, ties, for_tension)
    return ties if composite_ties.count(calc, ties, limits, needed=needed) else None


def _check_strength(calc: Calc, demand: Demand, phi_Vnh: Value, *, roughen: bool) -> None:
    calc.report(phi_Vnh=phi_Vnh)
    if demand.V is None:
        calc.no_demand(demand.rule, "No shear is given.", "Vu" if demand.rule is composite.STRENGTH else "Vuh")
        return
    calc.report(ratio=calc.step(geometry.utilisation, demand.V, phi_Vnh))
    calc.check(demand.rule, demand.V, phi_Vnh, _TOO_SMOOTH if roughen else (*MORE_STIRRUPS, _WIDEN))
    calc.note("Design the beam for vertical shear too. Its stirrups count as ties where they reach into the slab.")


CALCULATOR = Calculator(
    name="horizontal_shear",
    title="Horizontal shear",
    summary="Design or check the ties between a beam and a slab that is cast on it later.",
    inputs=CompositeInputs,
    steps=horizontal_shear,
    results={
        "Vuh": Result(Force, "Change in the slab's force"),
        "Vuh_max": Result(Force, "That force, scaled to the worst point of the segment"),
        "Ac": Result(Area, "Area of contact"),
        "vu": Result(Stress, "Horizontal shear stress"),
        "mu": Result(Number, "Coefficient of friction"),
        "phi_Vn_max": Result(Force, "Greatest shear that the plane can take"),
        "Av_s_calc": Result(AreaPerLength, "Ties needed for strength"),
        "Av_s_min": Result(AreaPerLength, "Minimum ties"),
        "Av_s_req": Result(AreaPerLength, "Ties required"),
        "s_max": Result(Length, "Greatest spacing"),
        "Av": Result(Area, "All legs of one tie"),
        "s": Result(Length, "Spacing of the ties along the joint"),
        "Vnh": Result(Force, "Nominal horizontal shear strength"),
        "phi_Vnh": Result(Force, "Design horizontal shear strength"),
        "ratio": Result(Number, "Demand over capacity"),
    },
    headline=("vu", "phi_Vnh", "Av", "s"),
    example=dict(surface="roughened", bv=300, hf=100, fc="C25", fc_beam="C35", fyt="S400", d=600, Vu=330),
    outside=("Vertical shear", "Flexure and deflection", "The beam before the slab hardens", "Shear within the slab"),
)
