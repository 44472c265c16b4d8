"""One-way shear: design the stirrups of a beam or column, or check the ones that it has."""

from calclib.calculators.parts import shear_fit, shear_member
from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.beam_shear_inputs import ShearInputs
from calclib.calculators.parts.concrete_shear import Web, refuse_impossible
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import capped, check_concrete_strength
from calclib.calculators.parts.shear_section import Stirrups, check, design
from calclib.calculators.parts.shear_steps import Member
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, AreaPerLength, Force, Length, Number
from calclib.provisions import materials, shear


def beam_shear(calc: Calc, given: ShearInputs) -> None:
    calc.section("demand", "Factored shear")
    bw, d = shear_member.web_size(calc, given)
    span = shear_member.span(calc, given, d) if given.loading == "span" else None
    Vu = span.Vu if span else None if given.Vu is None else magnitude(calc, given.Vu)
    calc.sketch(bw=bw, d=d, span=span)
    if Vu is not None:
        calc.report(Vu=Vu)

    calc.section("materials", "Materials and strength reduction")
    check_concrete_strength(calc, given.fc)
    phi = calc.step(shear.phi_shear_controlled if given.shear_controlled else shear.phi)
    fc_capped = capped(calc, given.fc, materials.shear_concrete_cap)
    steel = None if given.Av == 0.0 else shear_member.steel(calc, given)

    calc.section("concrete", "Shear carried by the concrete")
    web = Web(bw, d, given.fc, fc_capped, given.lamb, given.As, shear_member.axial(calc, given))
    refuse_impossible(web)
    if given.member == "column":
        calc.note("A column needs ties whatever its shear. Its shear limits repeat those of a beam, which are cited.")
    if given.Av:
        stirrup_steps.refuse_crowded(given.Av, bw)
    detailed = shear_member.detailed(calc, given, Vu)
    member = Member(web, phi, given.member == "column", given.h, given.hf, detailed, not given.neglect_Vc)
    known = Stirrups(
        steel,
        given.Av,
        given.s if given.Av != 0.0 else None,
        lambda: shear_member.across(given),
        lambda: shear_member.seat(calc, given, web, has_stirrups=True),
        given.shape != "circle",
    )
    if given.Av == 0.0 or given.s is not None:
        check(calc, member, Vu, known)
        if span and known.s:
            calc.note("The stirrups given are taken to run the whole length of the span.")
    elif Vu is None:
        raise refusal("Vu", "A value is needed, unless Av and s are given to find the strength.")
    else:
        design(calc, member, Vu, known, span)

    calc.section("fit", "Room for the tension steel")
    Av = calc.results.get("Av")
    if seat := shear_member.seat(calc, given, web, has_stirrups=Av is not None):
        shear_fit.check_depth(calc, seat, shear_fit.stirrup_bar(Av))


CALCULATOR = Calculator(
    name="beam_shear",
    title="One-way shear",
    summary="Design or check the stirrups of a beam or column, at a section or along a span.",
    inputs=ShearInputs,
    steps=beam_shear,
    results={
        "Vu": Result(Force, "Factored shear at the section"),
        "Vc": Result(Force, "Shear carried by the concrete"),
        "phi_Vc": Result(Force, "Design strength of the concrete"),
        "phi_Vn_max": Result(Force, "Greatest shear that the web can take"),
        "Vs_req": Result(Force, "Shear left for the stirrups"),
        "Av_s_calc": Result(AreaPerLength, "Stirrups for strength alone"),
        "Av_s_min": Result(AreaPerLength, "Minimum stirrups"),
        "Av_s_req": Result(AreaPerLength, "Stirrups required"),
        "s_max": Result(Length, "Greatest spacing"),
        "Av": Result(Area, "Legs of one stirrup"),
        "s": Result(Length, "Stirrup spacing"),
        "Vs": Result(Force, "Shear carried by the stirrups"),
        "phi_Vn": Result(Force, "Design shear strength"),
        "ratio": Result(Number, "Vu over the design strength"),
    },
    headline=("Vu", "phi_Vn", "Av", "s"),
    example=dict(bw=300, h=600, d=540, As="4Φ25", fc="C30", fyt="S400", ln=7, wu=90, wu_live=40),
    outside=(
        "Flexure and axial strength",
        "Torsion and biaxial shear",
        "Hanger steel and openings",
        "Anchorage of the stirrups",
        "Ties of compression bars",
        "Seismic detailing",
    ),
)
