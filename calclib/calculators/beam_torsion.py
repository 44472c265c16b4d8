"""Torsion with shear in a solid beam: design the closed stirrups and longitudinal bars, or check the ones it has."""

from calclib.calculators.parts import (
    shear_fit,
    shear_section,
    shear_steps,
    torsion_cage,
    torsion_section,
    torsion_stirrups,
)
from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.concrete_shear import Axial, Web, refuse_impossible
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import capped, check_concrete_strength, check_deformed
from calclib.calculators.parts.shear_steps import Member
from calclib.calculators.parts.stirrups import TOO_SMALL, Across, SpacingLimits, Steel
from calclib.calculators.parts.torsion_cage import Amounts, Truss
from calclib.calculators.parts.torsion_inputs import TorsionInputs
from calclib.calculators.parts.torsion_section import Hoop
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, AreaPerLength, Force, Length, Moment, Number, Stress
from calclib.core.value import Value
from calclib.provisions import materials, shear, torsion, torsion_steel


def beam_torsion(calc: Calc, given: TorsionInputs) -> None:
    calc.section("materials", "Loads, materials and strength reduction")
    Vu, Tu = magnitude(calc, given.Vu), magnitude(calc, given.Tu)
    check_concrete_strength(calc, given.fc)
    check_deformed(calc, given.fy, given.fyt)
    phi = phi_v = calc.step(torsion.phi_alone if given.shear_controlled else torsion.phi)
    if given.shear_controlled:
        phi_v = calc.step(shear.phi_shear_controlled, symbol="phi_v")
    fc_capped = capped(calc, given.fc, torsion.concrete_cap)
    fyt = capped(calc, given.fyt, materials.shear_yield_cap)

    calc.section("geometry", "The section and its closed stirrup")
    calc.note("The section is taken as solid. Hollow sections are out of scope.")
    outline = torsion_section.outline(calc, given)
    hoop = torsion_section.hoop(calc, given.bw, given.h, given.d, given.stirrup_edge)
    calc.report(Acp=outline.Acp, pcp=outline.pcp, Aoh=hoop.Aoh, ph=hoop.ph)

    calc.section("threshold", "Must torsion be considered?")
    axial = None
    if given.Nu != 0.0:
        axial = Axial(given.Nu, torsion_section.gross_area(calc, given, outline), given.h)
    web = Web(given.bw, given.d, given.fc, fc_capped, given.lamb, given.As, axial)
    refuse_impossible(web)
    member = Member(web, phi_v, False, given.h, given.hf if given.bf is None else None, None, not given.neglect_Vc)
    phi_Tth, phi_Tcr = torsion_section.threshold_and_cracking(calc, web, outline, phi)
    calc.report(phi_Tth=phi_Tth, phi_Tcr=phi_Tcr)
    if Tu == 0.0:
        calc.note("There is no torsion.")
    elif calc.decide(Tu, ">=", phi_Tth, "torsion must be designed for", "torsion is neglected", torsion.NEGLECTED):
        Td = torsion_section.design_torque(calc, Tu, phi_Tcr, compatibility=given.torsion == "compatibility")
        calc.report(Tu_design=Td)
        _shear_with_torsion(calc, given, member, outline.Acp, hoop, Vu, Td, phi, fyt)
        return
    _shear_alone(calc, given, member, hoop, Vu, fyt)


def _shear_alone(calc: Calc, given: TorsionInputs, member: Member, hoop: Hoop, Vu: Value, fyt: Value) -> None:
    Td = calc.state("T_u,d", 0, Moment, "Torsion to design for", torsion.NEGLECTED)
    At_s = calc.state("A_t/s", 0, AreaPerLength, "Stirrups for torsion", torsion.NEGLECTED)
    Al = calc.state("A_l", 0, Area, "Longitudinal steel for torsion", torsion.NEGLECTED)
    stress = calc.step(torsion.shear_stress, Vu, given.bw, given.d, symbol="v_u")
    calc.report(Tu_design=Td, At_s=At_s, Al=Al, Al_min=Al, Al_req=Al, stress=stress)

    calc.section("concrete", "Shear carried by the concrete")
    stirrup = torsion_stirrups.given_stirrup(calc, given, hoop)
    known = shear_section.Stirrups(
        Steel(fyt),
        stirrup.Av if stirrup else None,
        given.s,
        lambda: Across(hoop.x1),
        lambda: torsion_section.seat(given, member.web),
    )
    with calc.reporting_as(
        Vc="Vc", Av_s_calc="Av_s", Av_s_req="Avt_s_req", s_max="s_max", Av="Av", s="s", ratio="ratio"
    ):
        (shear_section.design if given.s is None else shear_section.check)(calc, member, Vu, known)

    calc.section("fit", "Room for the tension steel")
    shear_fit.check_depth(calc, torsion_section.seat(given, member.web), shear_fit.stirrup_bar(calc.results.get("Av")))


def _shear_with_torsion(
    calc: Calc,
    given: TorsionInputs,
    member: Member,
    Acp: Value,
    hoop: Hoop,
    Vu: Value,
    Td: Value,
    phi: Value,
    fyt: Value,
) -> None:
    web, phi_v, theta = member.web, member.phi, given.theta
    stirrup = torsion_stirrups.given_stirrup(calc, given, hoop)

    calc.section("concrete", "Shear carried by the concrete")
    # Torsion always calls for the minimum stirrups, and a web with less fails on that count.
    Vc, _ = shear_steps.concrete_strength(calc, member, minimum_stirrups=True)

    calc.section("size", "Is the section large enough?")
    from_shear = calc.step(torsion.shear_stress, Vu, web.bw, web.d)
    from_torsion = calc.step(torsion.torsion_stress, Td, hoop.ph, hoop.Aoh)
    stress = calc.step(torsion.combined_stress, from_shear, from_torsion)
    stress_max = calc.step(torsion.stress_limit, phi_v, Vc, web.bw, web.d, web.fc)
    calc.report(Vc=Vc, stress=stress, stress_max=stress_max)
    (calc.check if given.s else calc.check_or_stop)(torsion.SECTION_SIZE, stress, stress_max, TOO_SMALL)

    calc.section("amount", "Amount of stirrups")
    Vs_req = calc.step(shear.stirrup_demand, Vu, phi_v, Vc)
    Av_s = calc.step(shear.vertical_stirrups_needed, Vs_req, fyt, web.d, symbol="A_v/s", title="All legs, for shear")
    Ao = calc.step(torsion.flow_area, hoop.Aoh)
    At_s = calc.step(torsion.stirrups_needed, Td, theta, phi, Ao, fyt)
    by_strength = calc.step(torsion_steel.combined_stirrups, Av_s, At_s)
    minimum = calc.step(torsion_steel.minimum_stirrups, web.fc, web.bw, fyt)
    required = calc.greatest(
        "(A_vt/s)_req", "Stirrups required", torsion_steel.MINIMUM_STIRRUPS.clause, by_strength, minimum
    )
    calc.report(Av_s=Av_s, At_s=At_s, Avt_s_req=required)

    calc.section("longitudinal", "Amount of longitudinal steel")
    fy = capped(calc, given.fy, materials.shear_yield_cap, symbol="f_y,max")
    Al = calc.step(torsion.bars_needed, At_s, hoop.ph, fyt, fy, theta)
    counted = calc.step(torsion_steel.stirrups_in_minimum, At_s, web.bw, fyt)
    Al_min = calc.step(torsion_steel.minimum_bars, web.fc, Acp, fy, counted, hoop.ph, fyt)
    Al_req = calc.greatest("A_l,req", "Longitudinal steel required", torsion_steel.minimum_bars.clause, Al, Al_min)
    calc.report(Al=Al, Al_min=Al_min, Al_req=Al_req)

    calc.section("spacing", "Greatest spacing")
    for_shear = stirrup_steps.spacing_limits(calc, web, Vs_req)
    for_torsion = calc.step(torsion_steel.stirrup_spacing, hoop.ph)
    s_max = calc.least(
        "s_vt,max", "Greatest spacing for both", torsion_steel.STIRRUP_SPACING.clause, for_shear.along, for_torsion
    )
    calc.report(s_max=s_max)

    calc.section("stirrups", "The stirrups")
    if given.Al_prov is not None and given.Al_prov > 0.1 * Acp:
        raise refusal("Al_prov", "This is over 10 % of the section. Check its unit.")
    amounts = Amounts(Av_s, At_s, by_strength, minimum, required, Al_req, SpacingLimits(s_max, for_shear.across))
    truss = Truss(web, hoop, Ao, Td, phi, fy, fyt, from_shear, stress_max)
    torsion_cage.provide(calc, given, truss, amounts, stirrup)


CALCULATOR = Calculator(
    name="beam_torsion",
    title="Torsion",
    summary="Design or check the closed stirrups and longitudinal bars of a solid beam in torsion and shear.",
    inputs=TorsionInputs,
    steps=beam_torsion,
    results={
        "Acp": Result(Area, "Area inside the outline"),
        "pcp": Result(Length, "Perimeter of the outline"),
        "Aoh": Result(Area, "Area inside the closed stirrup"),
        "ph": Result(Length, "Perimeter of the closed stirrup"),
        "phi_Tth": Result(Moment, "Torsion below which it is neglected"),
        "phi_Tcr": Result(Moment, "Design cracking torsion"),
        "Tu_design": Result(Moment, "Torsion designed for"),
        "Vc": Result(Force, "Shear carried by the concrete"),
        "stress": Result(Stress, "Stress from the shear and the torsion designed for"),
        "stress_max": Result(Stress, "Greatest stress in shear and torsion"),
        "Av_s": Result(AreaPerLength, "Stirrups for shear strength, all legs"),
        "At_s": Result(AreaPerLength, "Stirrups for torsional strength, one leg"),
        "Avt_s_req": Result(AreaPerLength, "Stirrups required, (Av + 2At)/s"),
        "Al": Result(Area, "Longitudinal steel for strength"),
        "Al_min": Result(Area, "Minimum longitudinal steel"),
        "Al_req": Result(Area, "Longitudinal steel required"),
        "s_max": Result(Length, "Greatest spacing"),
        "Av": Result(Area, "Legs of one stirrup"),
        "s": Result(Length, "Stirrup spacing"),
        "Al_prov": Result(Area, "Longitudinal bars"),
        "phi_Tn": Result(Moment, "Design torsional strength beside this shear"),
        "ratio": Result(Number, "The torsion over its design strength; if it is neglected, the shear over its"),
    },
    headline=("Tu_design", "phi_Tn", "Av", "s", "Al_prov"),
    example=dict(
        shape="ell", bw=400, h=600, d=540, hf=150, stirrup_edge=46, fc="C30", fy="S400", fyt="S400", Vu=220, Tu=45
    ),
    outside=(
        "Flexure, and room beside its bars",
        "Cover for the exposure",
        "Anchorage of the stirrups and bars",
        "Warping torsion",
        "Seismic detailing",
    ),
)
