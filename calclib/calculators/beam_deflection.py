"""A beam under service load: its immediate and long-term deflection, and the control of its cracks."""

from calclib.calculators.parts import (
    bar_room,
    beam_cover,
    beam_fit,
    beam_outline,
    service_bars,
    service_loads,
    service_span,
)
from calclib.calculators.parts.cracked_section import cracked_section, gross_section
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.calculators.parts.deflection_limits import check_final, check_limits, long_term_factor, place
from calclib.calculators.parts.deflection_sections import (
    hogging,
    outline,
    over_supports,
    span_inertia,
    steel,
    top_flange,
)
from calclib.calculators.parts.materials import capped, check_concrete_strength, check_deformed
from calclib.calculators.parts.service_bars import Face
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Inertia, Length, Moment, Number, Span, Stress
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import beams, deflection, elastic, materials
from calclib.provisions import cracked_section as stiffness

_UNDER = {"D": "Under the dead load", "sus": "Under the sustained load", "tot": "Under the total load"}


def beam_deflection(calc: Calc, given: DeflectionInputs) -> None:
    calc.section("loads", "Service loads and moments")
    beam_outline.refuse_deep_beam("span", given.span, given.h, cantilever=given.support == "cantilever")
    stages = service_loads.stages(calc, given)
    total = stages["tot"]

    calc.section("materials", "Materials")
    check_concrete_strength(calc, given.fc)
    if given.fy is not None:
        check_deformed(calc, given.fy)
    fy = given.fy and capped(calc, given.fy, materials.flexural_yield_cap)
    if given.Ec is None and given.lamb < 1:
        raise refusal("Ec", "A value is needed for lightweight concrete, whose modulus depends on its density.")
    Ec = given.Ec or calc.step(elastic.concrete_modulus, given.fc)
    fr = calc.step(elastic.rupture_modulus, given.lamb, given.fc)
    n = calc.step(stiffness.modular_ratio, calc.step(materials.steel_modulus), Ec)

    calc.section("gross", "The uncracked section")
    beam = outline(calc, given)
    gross = gross_section(calc, beam.bw, given.h, beam.flange, fr)

    calc.section("cracked", "The cracked section")
    layers = steel(given)
    section = cracked_section(calc, gross, n, layers[0], layers[1] if layers[1:] else None)
    calc.report(Ma=total.Ma, Ig=gross.Ig, Mcr=gross.Mcr, c=section.c, Icr=section.Icr)
    calc.sketch(beam=beam, layers=layers, hogging=total.loading.cantilever)
    faces = [Face("", section, total.Ma, given.s, stiffness.ELASTIC_BARS, beams.CRACK_CONTROL)]
    stresses = [service_bars.check_stress(calc, faces[0], n, fy)]
    calc.report(fs=stresses[0])

    top = None
    if total.loading.ends:
        calc.section("support", "The section over the supports")
        if top := over_supports(calc, given, section, n, fr):
            Ma = calc.greatest("M_a,top", "Greatest hogging moment", STATICS, *hogging(calc, total))
            faces.append(Face(",top", top, Ma, given.s_top, stiffness.ELASTIC_TOP_BARS, deflection.TOP_CRACK_CONTROL))
            stresses.append(service_bars.check_stress(calc, faces[1], n, fy))

    calc.section("effective", "Effective moment of inertia")
    top = top if top and given.average else None
    if top is None:
        calc.note("The stiffness at the greatest moment is used for the whole span.")
    Ie = {tag: span_inertia(calc, stage, section, top) for tag, stage in stages.items()}
    held = "sus" if "sus" in stages else "tot" if given.sustained else "D"
    calc.report(Ie_D=Ie["D"], Ie_sus=Ie[held], Ie=Ie["tot"])

    calc.section("immediate", "Immediate deflection")
    curves = {tag: service_span.elastic_curve(stage.loading, Ec, Ie[tag]) for tag, stage in stages.items()}

    def immediate(months: str) -> tuple[Value, dict[str, Value], Value]:
        creep = long_term_factor(calc.aside(), given, section, months)
        x = place(calc, given, curves, lambda x: creep * curves[held](x))
        delta = {tag: service_span.deflection(calc, stages[tag].loading, x, Ec, Ie[tag], _UNDER[tag]) for tag in stages}
        return x, delta, calc.step(deflection.live_deflection, delta["tot"], delta["D"])

    def with_creep(months: str, sustained: Value, live: Value) -> tuple[Value, Value, Value]:
        factor = long_term_factor(calc, given, section, months)
        long_term = calc.step(deflection.long_term_deflection, factor, sustained)
        title = deflection.AFTER_ATTACHMENT.title
        return factor, long_term, calc.total("Delta_after", title, deflection.LIMITS, long_term, live)

    x, delta, live = immediate(given.months)

    calc.section("long_term", "Long-term deflection")
    if held != "sus":
        delta["sus"] = calc.take("Delta_sus", _UNDER["sus"], STATICS, delta[held])
    factor, long_term, after = with_creep(given.months, delta["sus"], live)
    calc.report(x=x, delta_D=delta["D"], delta_sus=delta["sus"], delta_total=delta["tot"], delta_L=live)
    calc.report(lambda_delta=factor, delta_long=long_term, delta_after=after)
    calc.sketch(curves=(curves["D"], curves[held], curves["tot"]))

    calc.section("limits", "Limits on deflection")
    check_limits(calc, given, live, after)
    if given.months != deflection.FOR_GOOD and given.attached != "none":
        calc.note("The dead load stays for good, so the limit must also hold after five years.")
        with calc.indexed("end"):
            if given.support != "cantilever" and (total.loading.ends or total.loading.points):
                _, delta, live = immediate(deflection.FOR_GOOD)  # more creep moves the worst place
            check_final(calc, given, with_creep(deflection.FOR_GOOD, delta[held], live)[2])

    calc.section("cracks", "Room for the bars, and crack control")
    cover = beam_cover.covered(calc, given, beam, given.d)
    beam_fit.check_totals(calc, cover, beam, layers)
    for face in faces[1:]:
        with calc.indexed("top"):
            beam_fit.check_face(calc, cover, top_flange(given, beam), face.section.tension, bar_room.check_depth)
    service_bars.check_cracks(calc, given, cover, faces, stresses)
    if total.loading.ends and not faces[1:]:
        calc.not_checked(deflection.TOP_CRACK_CONTROL, "`A_s,top` is not given.", "As_top", "d_top")
    if given.shape != "rectangle" and given.support != "simple":
        calc.not_checked(deflection.FLANGE_BARS, "Part of the top bars must lie in the flange.")
    if holds(given.h, ">", calc.number(beams.SKIN_STEEL_DEPTH, Length)):
        calc.not_checked(deflection.SKIN_BARS, "A beam this deep needs them, and they are not designed here.")


CALCULATOR = Calculator(
    name="beam_deflection",
    title="Deflection and cracking",
    summary="Immediate and long-term deflection of a simple, continuous or cantilever beam, and its crack control.",
    inputs=DeflectionInputs,
    steps=beam_deflection,
    results={
        "Ma": Result(Moment, "Greatest service moment in the span, or at a cantilever's support"),
        "Ig": Result(Inertia, "Gross moment of inertia"),
        "Mcr": Result(Moment, "Cracking moment"),
        "c": Result(Length, "Depth of the neutral axis"),
        "Icr": Result(Inertia, "Cracked moment of inertia"),
        "fs": Result(Stress, "Stress in the bars at a crack"),
        "Ie_D": Result(Inertia, "Effective moment of inertia under the dead load"),
        "Ie_sus": Result(Inertia, "Effective moment of inertia under the sustained load"),
        "Ie": Result(Inertia, "Effective moment of inertia under the total load"),
        "x": Result(Span, "Where the deflections are found"),
        "delta_D": Result(Length, "Immediate deflection under the dead load"),
        "delta_sus": Result(Length, "Immediate deflection under the sustained load"),
        "delta_total": Result(Length, "Immediate deflection under the total load"),
        "delta_L": Result(Length, "Immediate deflection under live load"),
        "lambda_delta": Result(Number, "Factor for creep and shrinkage"),
        "delta_long": Result(Length, "Deflection added by creep and shrinkage"),
        "delta_after": Result(Length, "Deflection after nonstructural elements are attached"),
        "ratio": Result(Number, "Governing deflection over its limit"),
        "s_max": Result(Length, "Greatest spacing of the bars at the tension face"),
    },
    headline=("delta_L", "delta_long", "delta_after", "ratio"),
    example=dict(
        support="simple",
        span=7,
        bw=300,
        h=600,
        As="4Φ25",
        d=535,
        As_comp="2Φ16",
        d_comp=60,
        fc="C30",
        fy="S400",
        w_D=20,
        w_L=12,
        sustained=0.25,
        attached="tolerant",
    ),
    outside=("Strength in flexure and shear", "Minimum steel", "Vibration", "Ponding", "Construction loads"),
)
