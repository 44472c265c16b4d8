"""A width and a depth for a moment, and the steel at that size."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from calclib.calculators.parts import beam_design, beam_details, beam_outline, beam_steel, fields
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_required import Options, Task, required_steel
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials, section_materials
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.fields import Choice
from calclib.core.inputs import Inputs
from calclib.core.symbols import with_index
from calclib.core.units import Length, Number, Stress, Volume
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import beams, flexure_design, section

_MORE_STEPS = 8  # by which the width and the depth may each grow


class SizingInputs(Inputs):
    Mu = fields.MU.but(hint="With an allowance for the beam's own weight")
    fc = fields.FC
    fy = fields.FY
    aggregate = fields.AGGREGATE

    proportion = Choice(
        "Size to detail", {"deep": "Deep: d = 2b", "square": "Square: d = b"}, group=fields.SECTION
    ).assumed("deep")
    edge = fields.size("e", "Face to the centre of the steel", within=(25, 150), designed=False).assumed(
        flexure_design.EDGE
    )

    cover = beam_design.COVER
    db_stirrup = beam_design.STIRRUP
    db = beam_design.BAR

    span = beam_outline.SPAN
    support = beam_outline.SUPPORT
    lb = beam_outline.BRACES


class Size(NamedTuple):
    b_calc: Value
    d_calc: Value
    bw: Value
    h: Value
    d: Value
    As: Value


def beam_sizing(calc: Calc, given: SizingInputs) -> None:
    if given.Mu == 0.0:
        raise refusal("Mu", "A beam cannot be sized for no moment.")
    calc.section("materials", "Materials")
    Mu = magnitude(calc, given.Mu)
    made_of = fc, fy, _, alpha, beta1, eps_cu, _, eps_tc = section_materials(calc, given.fc, given.fy)

    calc.section("ratio", "Steel ratio and size needed")
    rho_max = calc.step(flexure_design.greatest_ratio, alpha, beta1, fc, fy, eps_cu, eps_tc)
    rho = calc.step(flexure_design.economical_ratio, rho_max)
    Rn = calc.step(flexure_design.resistance, rho, fy, alpha, fc)
    phi = calc.step(section.phi_tension)
    bd2 = calc.step(flexure_design.size_needed, Mu, phi, Rn)
    Mn = calc.step(flexure_design.moment_needed, Mu, phi)
    h_min = given.span and beam_outline.minimum_depth(calc, given.span, given.support, fy)
    calc.report(rho_max=rho_max, rho=rho, Rn=Rn, bd2=bd2)

    calc.section("deep", "A tall section: `d/b` = 2")
    deep = _size(calc, 2, bd2, Mn, given.edge, h_min, made_of)
    calc.section("square", "A square section: `d/b` = 1")
    square = _size(calc, 1, bd2, Mn, given.edge, h_min, made_of)
    calc.report(b_deep=deep.b_calc, d_deep=deep.d_calc, b_square=square.b_calc, d_square=square.d_calc)

    calc.section("choice", "The size to detail")
    rows = [("Deep", *deep[2:]), ("Square", *square[2:])]
    calc.table("The two sizes", CHOSEN, ("", "`b_w`", "`h`", "`d`", "`A_s,calc`"), rows)
    chosen = deep if given.proportion == "deep" else square
    if given.span is not None:
        beam_outline.refuse_deep_beam("span", given.span, chosen.h, cantilever=given.support == "cantilever")

    def design(calc: Calc, size: tuple[Value, Value]) -> None:
        if size == (chosen.bw, chosen.h):
            bw = calc.take("b_w", "Width", CHOSEN, chosen.bw)
            h = calc.take("h", "Overall depth", CHOSEN, chosen.h)
            d = calc.take("d", "Effective depth", CHOSEN, chosen.d)
        else:
            calc.note("That size does not pass with real bars, so it is enlarged.")
            bw = calc.state("b_w", size[0], Length, "Width", CHOSEN)
            h = calc.state("h", size[1], Length, "Overall depth", CHOSEN)
            d = calc.step(flexure_design.effective_depth, h, given.edge)
        beam_outline.check_depth(calc, h, h_min)
        beam = Beam(bw, h)
        beam_details.of_the_outline(calc, beam, d, given.span, given.lb)
        calc.report(bw=bw, h=h, d=d)
        calc.sketch(beam=beam, d=d)
        task = Task(beam, Mu, made_of, Options())
        As_req, steel = required_steel(calc, task, d, d, None)
        calc.report(rho=rho, Rn=Rn)  # those that it was sized for, not those of the rounded size
        beam_design.choose_bars(calc, task, As_req, steel, given.cover, given.db_stirrup, given.aggregate, given.db)

    design(calc, calc.choose(_sizes_from(calc, given, chosen), design) or (chosen.bw, chosen.h))


def _sizes_from(calc: Calc, given: SizingInputs, first: Size) -> Iterator[tuple[Value, Value]]:
    """That size and larger ones, by area. None is a deep beam, or all cover."""
    step = flexure_design.SIZE_STEP[calc.form]
    sizes = [(first.bw + i * step, first.h + j * step) for i, j in product(range(_MORE_STEPS + 1), repeat=2)]
    for bw, h in sorted(sizes, key=lambda size: size[0] * size[1]):
        is_deep = given.span and beam_outline.is_deep(given.span, h, cantilever=given.support == "cantilever")
        if not is_deep and 2 * (given.cover + given.db_stirrup) < min(bw, h):
            yield calc.number(bw, Length), calc.number(h, Length)


def _size(calc: Calc, ratio: int, bd2: Value, Mn: Value, edge: Value, h_min: Value | None, made_of: Materials) -> Size:
    def named(symbol: str) -> str:
        return with_index(symbol, "A" if ratio == 2 else "B")

    proportion = calc.number(ratio, Number)
    d_calc = calc.step(flexure_design.depth_for_proportion, proportion, bd2, symbol=named("d_calc"))
    b_calc = calc.step(flexure_design.width_for_proportion, d_calc, proportion, symbol=named("b_calc"))
    bw = calc.step(flexure_design.practical_width, b_calc, symbol=named("b"))
    h = calc.step(flexure_design.overall_depth, d_calc, edge)
    if h_min:
        h = calc.greatest("h_span", "Overall depth for strength and span", beams.MINIMUM_DEPTH.clause, h, h_min)
    h = calc.step(flexure_design.practical_depth, h, symbol=named("h"))
    d = calc.step(flexure_design.effective_depth, h, edge, symbol=named("d"))
    return Size(b_calc, d_calc, bw, h, d, beam_steel.rectangle_steel(calc, Mn, bw, d, made_of, named("A_s")).As)


CALCULATOR = Calculator(
    name="beam_sizing",
    title="Beam sizing",
    summary="A width and a depth for a moment, and the bars at that size.",
    inputs=SizingInputs,
    steps=beam_sizing,
    results={
        **beam_design.RESULTS,
        "rho_max": Result(Number, "Greatest ratio of a tension-controlled rectangle"),
        "rho": Result(Number, "Steel ratio that the beam is sized for"),
        "Rn": Result(Stress, "Coefficient of resistance at that ratio"),
        "bd2": Result(Volume, "Width times effective depth squared, as needed"),
        "h_min": Result(Length, "Least depth that needs no deflection check"),
        "b_deep": Result(Length, "Width for d/b = 2, before rounding"),
        "d_deep": Result(Length, "Effective depth for d/b = 2, before rounding"),
        "b_square": Result(Length, "Width for d/b = 1, before rounding"),
        "d_square": Result(Length, "Effective depth for d/b = 1, before rounding"),
        "bw": Result(Length, "Width chosen"),
        "h": Result(Length, "Overall depth chosen"),
        "d": Result(Length, "Effective depth at that size"),
    },
    headline=("bw", "h", "As_prov", "phi_Mn"),
    example=dict(Mu=280, fc="C30", fy="S400", span=7),
    outside=(*beam_details.OUTSIDE, "The beam's own weight"),
)
