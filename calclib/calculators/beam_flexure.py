"""The steel that a beam needs for a moment, and bars that fit."""

from contextlib import suppress

from calclib.calculators.parts import beam_axial, beam_design, beam_details, beam_outline, fields
from calclib.calculators.parts.beam_outline import OutlineInputs
from calclib.calculators.parts.beam_required import Options, Task, required_steel
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import section_materials
from calclib.core.calc import Calc, StopError
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import InputError, refusal
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import beams, flexure_design


class FlexureInputs(OutlineInputs):
    d = fields.D.but(hint="Blank to estimate it from the overall depth").optional()
    dt = fields.DT
    d_comp = fields.D_COMP.but(group=fields.SECTION)

    fc = fields.FC
    fy = fields.FY
    aggregate = fields.AGGREGATE
    Mu = fields.MU
    Nu = beam_axial.NU

    cover = beam_design.COVER
    db_stirrup = beam_design.STIRRUP
    db = beam_design.BAR


def beam_flexure(calc: Calc, given: FlexureInputs) -> None:
    calc.section("outline", "The section")
    beam = beam_outline.beam_outline(calc, given, given.Mu)
    Mu = magnitude(calc, given.Mu)
    d = given.d or _estimated_depth(calc, given)
    dt = beam_outline.extreme_depth(calc, d, given.dt)
    beam_outline.refuse_misfit(given, d)
    axial = beam_axial.axial_force(calc, beam, given.Nu, given.fc)
    calc.sketch(beam=beam, d=d)

    calc.section("materials", "Materials and least depth")
    made_of = section_materials(calc, given.fc, given.fy)
    h_min = given.span and beam_outline.minimum_depth(calc, given.span, given.support, made_of.fy)
    beam_outline.check_depth(calc, beam.h, h_min)
    beam_details.of_the_outline(calc, beam, dt, beam_outline.known_span(given), given.lb)

    waive = beam_axial.allows_waiver(axial) and given.waive_minimum
    options = Options(lambda: given.deduct_concrete, lambda: beam_outline.is_determinate(given), waive)
    task = Task(beam, Mu, made_of, options, axial)

    def design(calc: Calc, thinnest: bool) -> None:
        d_comp = _least_compression_depth(calc, given) if thinnest else given.d_comp
        As_req, steel = required_steel(calc, task, d, dt, d_comp)
        if beam.h is None:
            calc.section("bars", "Bars")
            calc.not_checked(beams.BARS_FIT, "Give the overall depth to have bars chosen.", "h")
        else:
            beam_design.choose_bars(calc, task, As_req, steel, given.cover, given.db_stirrup, given.aggregate, given.db)

    def passes(thinnest: bool) -> bool:
        scrap = calc.aside()
        with suppress(StopError, InputError):
            design(scrap, thinnest)
            return scrap.passes
        return False

    # In a shallow beam, the depth that is assumed for the compression steel may be all that fails it.
    is_assumed = given.d_comp is None and beam.h is not None and _needs_both_faces(calc, task, d, dt)
    design(calc, is_assumed and not passes(False) and passes(True))


def _needs_both_faces(calc: Calc, task: Task, d: Value, dt: Value) -> bool:
    with suppress(StopError):
        return required_steel(calc.aside(), task, d, dt, None)[1].As_comp > 0
    return True


def _least_compression_depth(calc: Calc, given: FlexureInputs) -> Value:
    calc.note("Compression steel at the usual depth will not do, so it is put as near to the face as it may lie.")
    db = given.db or calc.number(beam_design.sizes(calc, None)[0].diameter(calc.form), Length)
    to_bars = calc.step(beams.cover_to_bars, given.cover, given.db_stirrup)
    return calc.step(beams.compression_layer_depth, to_bars, db, symbol="d'")


def _estimated_depth(calc: Calc, given: FlexureInputs) -> Value:
    if given.h is None:
        raise refusal("d", "A value is needed, or the overall depth h to estimate it from.")
    d = calc.step(flexure_design.usual_depth, given.h, given.cover, given.db_stirrup)
    if d < given.h / 2:
        raise refusal("d", "A value is needed: the section is too shallow to estimate it.")
    return d


CALCULATOR = Calculator(
    name="beam_flexure",
    title="Flexural design",
    summary="The steel that a rectangular, T or L beam needs for a moment, and bars that fit.",
    inputs=FlexureInputs,
    steps=beam_flexure,
    results={
        "bf": Result(Length, "Effective flange width"),
        "h_min": Result(Length, "Least depth that needs no deflection check"),
        **beam_design.RESULTS,
    },
    headline=("As_req", "As_prov", "As_comp_prov", "d_prov", "phi_Mn"),
    example=dict(bw=300, h=600, d=535, fc="C30", fy="S400", Mu=280, span=7),
    outside=beam_details.OUTSIDE,
)
