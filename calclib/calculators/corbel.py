"""Brackets and corbels by shear friction: design the primary steel and the closed ties, or check them."""

from calclib.calculators.parts import advice, corbel_bars, corbel_bearing, corbel_steel, friction, hook_detailing
from calclib.calculators.parts.corbel_inputs import CorbelInputs, refuse_impossible
from calclib.calculators.parts.section import section_assumptions
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, Force, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import corbels
from calclib.provisions.friction import other_stress_limit

_APPLIES, _DOES_NOT = "the method applies", "the method does not apply"


def corbel(calc: Calc, given: CorbelInputs) -> None:
    refuse_impossible(given)
    bw, d, Vu = given.bw, given.d, given.Vu

    calc.section("forces", "Forces at the face")
    Nuc = _tension(calc, given)
    _refuse_outside_scope(calc, given, Nuc)
    Mu = calc.step(corbels.face_moment, Vu, given.av, Nuc, given.h, d)
    calc.report(Nuc=Nuc, Mu=Mu)

    calc.section("materials", "Materials and friction")
    hook_detailing.check_materials(calc, given.fc, given.fy, given.lamb, special_frame=False)
    phi = calc.step(corbels.phi)
    fy = friction.yield_strength(calc, given.fy)  # the same bars clamp the face, so the cap holds for all
    clamp = friction.Clamp(phi, friction.coefficient(calc, given.surface, given.lamb), fy)
    face = corbel_steel.Face(bw, d, section_assumptions(calc, given.fc, fy), clamp, Vu, Nuc, Mu)

    calc.section("bearing", "Bearing")
    bearing = corbel_bearing.check_plate(calc, given)

    calc.section("size", "Is the section large enough?")
    corbel_bearing.check_edge_depth(calc, given, bearing)
    phi_Vn_max = calc.step(corbels.greatest_shear, phi, _stress_limit(calc, given), bw, d)
    calc.report(phi_Vn_max=phi_Vn_max)
    # A design ends here if it fails. A check goes on, to show what its bars can carry.
    require = calc.check_or_stop if given.Asc is None else calc.check
    require(corbels.SIZE, Vu, phi_Vn_max, ("No amount of steel helps.", *corbel_steel.LARGER, advice.STRONGER_CONCRETE))

    needed = corbel_steel.steel_needed(calc, face)
    Asc, Ah = corbel_bars.reinforce(calc, given, needed, bearing, corbel_bars.choose(calc, given, needed, bearing))

    calc.section("strength", "Strength with these bars")
    corbel_steel.check_strength(calc, face, needed.An, Asc, Ah, phi_Vn_max, bearing.ratio)


def _tension(calc: Calc, given: CorbelInputs) -> Value:
    forces = [] if given.Nuc is None else [given.Nuc]
    if calc.pick(corbels.HAS_PAD_RULE) and given.R_sustained:
        if holds(given.R_sustained, ">", given.Vu):
            raise refusal("R_sustained", "This is part of the load, so it cannot exceed the factored shear.")
        forces.append(calc.step(corbels.pad_tension, given.R_sustained))
    elif given.R_sustained:
        calc.account_for("This edition has no rule for bearing pads, so `R_sus` does not count.", given.R_sustained)
    if calc.pick(corbels.HAS_LEAST_TENSION):
        if not (forces and given.tension_prevented):
            forces.append(calc.step(corbels.least_tension, given.Vu))
    elif not forces:
        return calc.step(corbels.usual_tension, given.Vu)
    Nuc = calc.greatest("N_uc", "Tension to design for", STATICS, *forces)
    if holds(Nuc, "<", calc.aside().step(corbels.least_tension, given.Vu)):
        calc.note("This is under a fifth of the shear. It must cover restrained shrinkage, creep and temperature.")
    return Nuc


def _refuse_outside_scope(calc: Calc, given: CorbelInputs, Nuc: Value) -> None:
    slenderness = calc.step(corbels.span_ratio, given.av, given.d)
    if not calc.decide(slenderness, "<=", calc.number(1, Number), _APPLIES, _DOES_NOT, corbels.SCOPE):
        raise refusal("av", "This method ends at a shear span equal to d. Use strut_and_tie, or deepen the corbel.")
    if not calc.decide(Nuc, "<=", given.Vu, _APPLIES, _DOES_NOT, corbels.SCOPE):
        raise refusal("Nuc", "This method ends at a tension equal to the shear. Use strut_and_tie.")


def _stress_limit(calc: Calc, given: CorbelInputs) -> Value:
    """The lightweight limit is under that of any joint."""
    if friction.is_lightweight(given.lamb):
        return calc.step(corbels.lightweight_limit, given.av, given.d, given.fc)
    return calc.step(corbels.normalweight_limit if given.surface in friction.ROUGH else other_stress_limit, given.fc)


CALCULATOR = Calculator(
    name="corbel",
    title="Corbels and brackets",
    summary="Design or check a short cantilever: its bearing, primary steel, closed ties and anchorage.",
    inputs=CorbelInputs,
    steps=corbel,
    results={
        "Nuc": Result(Force, "Tension to design for"),
        "Mu": Result(Moment, "Moment at the face, about the primary steel"),
        "A1_req": Result(Area, "Bearing area needed"),
        "phi_Bn": Result(Force, "Design bearing strength"),
        "phi_Vn_max": Result(Force, "Greatest shear that the corbel can take"),
        "An": Result(Area, "Steel needed for the tension"),
        "Avf": Result(Area, "Steel needed for the shear"),
        "Af": Result(Area, "Steel needed for the moment"),
        "Asc_min": Result(Area, "Minimum primary steel"),
        "Asc_req": Result(Area, "Primary steel required"),
        "Asc": Result(Area, "Primary steel provided"),
        "Ah_calc": Result(Area, "Closed ties for the primary steel required"),
        "Ah_req": Result(Area, "Closed ties required, for the primary steel provided"),
        "Ah": Result(Area, "Legs of the closed ties"),
        "s": Result(Length, "Spacing of the ties"),
        "ldh": Result(Length, "Development length of the hook in the support"),
        "length_min": Result(Length, "Least projection"),
        "phi_Vn": Result(Force, "Design shear strength"),
        "phi_Mn": Result(Moment, "Design moment strength"),
        "ratio": Result(Number, "Demand over capacity"),
    },
    headline=("Asc_req", "Asc", "Ah_req", "Ah", "s"),
    example=dict(
        bw=400,
        h=500,
        d=445,
        length=350,
        h_tip=250,
        surface="monolithic",
        fc="C30",
        fy="S400",
        Vu=450,
        av=200,
        Nuc=100,
        lb=120,
        bb=300,
        hc=500,
    ),
    outside=(
        "The support itself",
        "The plate and the member carried",
        "A load off centre across the width",
        "Fatigue",
        "Seismic detailing",
    ),
)
