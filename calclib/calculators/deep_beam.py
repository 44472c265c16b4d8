"""A simply supported deep beam under one or two point loads, by a strut-and-tie model."""

from calclib.calculators import strut_and_tie
from calclib.calculators.parts import advice, deep_arch, deep_loads, deep_tie, deep_web, truss_forces
from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.deep_loads import Demand
from calclib.calculators.parts.deep_search import Option, Search
from calclib.calculators.parts.truss_strength import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.units import Area, Count, Force, Length, Moment, Number
from calclib.core.variation import CHOSEN, STATICS
from calclib.provisions import deep_beams as code
from calclib.provisions import geometry

_RATIO = "Highest ratio of the shear limit, struts, tie and nodes"
_BRACE = Try("Put the lateral supports closer together.", less=("lu",))


def deep_beam(calc: Calc, given: DeepInputs) -> None:
    loads = deep_loads.loads_of(given)
    calc.section("materials", "Materials and strength reduction")
    made_of = strut_and_tie.materials(calc, given.fc, given.fy, given.lamb)

    calc.section("scope", "Is the beam deep?")
    deep_loads.confirm_deep(calc, given, loads)

    calc.section("demand", "Shears and moments")
    demand = deep_loads.demand(calc, given, loads)
    calc.sketch(demand=demand)

    options = Search(calc, given, demand, made_of).options()
    chosen = calc.choose(options, lambda scrap, option: _design(scrap, given, demand, made_of, option))
    _design(calc, given, demand, made_of, chosen or Option())


def _design(calc: Calc, given: DeepInputs, demand: Demand, made_of: Materials, option: Option) -> None:
    calc.section("size", "Is the section large enough?")
    if option.d:
        d = calc.state("d", option.d, Length, "Effective depth, with room for the bars and their nodes", CHOSEN)
    else:
        d = given.d or calc.step(code.usual_depth, given.h)
    limit = calc.step(code.shear_limit, made_of.phi, given.fc, given.bw, d)
    calc.check(code.SHEAR_LIMIT, demand.Vu, limit, deep_arch.MORE_BEAM)
    calc.report(d=d, phi_Vn_max=limit)
    _check_bracing(calc, given)

    calc.section("arch", "Depth of the top node, and the lever arm")
    arch = deep_arch.rise(calc, given, demand, made_of, d, deepened=option.deepened, chosen=option.wn)

    calc.section("minimum", "Least web steel")
    cage = deep_web.cage(calc, given, option.vertical)
    web = deep_web.design(calc, given, cage, d, dense=option.dense)

    calc.section("bars", "Bars of the tie")
    deep_tie.steel_needed(calc, given, made_of, arch)
    tie = deep_tie.place(calc, given, cage, arch.wt, option.layout)
    ends = deep_tie.ends(calc, given, cage, tie, arch.wt, demand.overhang)
    calc.sketch(cage=cage, web=web, tie=tie)

    calc.section("model", "Loads and widths of the model")
    truss = truss_forces.analyse(calc, deep_arch.model(calc, given, demand, arch, tie.As, ends))
    strut_and_tie.check(calc, truss, made_of, web, deep_tie.setting(given, cage, tie) if ends else None)

    calc.section("ratio", "Governing ratio")
    of_shear = calc.step(geometry.utilisation, demand.Vu, limit, symbol="ratio_V", title="Shear over its limit")
    calc.report(ratio=calc.greatest("ratio_max", _RATIO, STATICS, calc.results["ratio"], of_shear))


def _check_bracing(calc: Calc, given: DeepInputs) -> None:
    """It takes room only where it is given, or where the supports alone are too far apart."""
    if given.lu:
        calc.check(code.BRACING, given.lu, calc.step(code.unbraced_length, given.bw), (_BRACE, advice.WIDEN))
    elif holds(given.span, ">", calc.aside().step(code.unbraced_length, given.bw)):
        calc.step(code.unbraced_length, given.bw)
        calc.not_checked(code.BRACING, "The span is longer than this, and the lateral supports are not given.", "lu")


CALCULATOR = Calculator(
    name="deep_beam",
    title="Deep beam",
    summary="Design or check a simply supported deep beam under one or two point loads, by a strut-and-tie model.",
    inputs=DeepInputs,
    steps=deep_beam,
    results={
        "Vu": Result(Force, "Factored shear"),
        "Mu": Result(Moment, "Factored moment"),
        "overhang": Result(Length, "From the centre of a support to the end"),
        "d": Result(Length, "Effective depth"),
        "phi_Vn_max": Result(Force, "Greatest shear that a deep beam may carry"),
        "wt": Result(Length, "Width of the tie"),
        "wn": Result(Length, "Depth of the top node"),
        "z": Result(Length, "Height of the top node above the tie"),
        "Av": Result(Area, "Vertical bars"),
        "sv": Result(Length, "Spacing of the vertical bars"),
        "Ah": Result(Area, "Horizontal bars"),
        "sh": Result(Length, "Spacing of the horizontal bars"),
        "As_calc": Result(Area, "Steel of the tie, by strength alone"),
        "As_min": Result(Area, "Minimum tension steel"),
        "As_req": Result(Area, "Steel needed"),
        "As": Result(Area, "Steel of the tie"),
        "layers": Result(Count, "Number of layers"),
        "s_end": Result(Length, "Spacing of the ties round the hooks"),
        **strut_and_tie.RESULTS,
        "ratio": Result(Number, _RATIO),
    },
    headline=("As_req", "As", "ratio"),
    example=dict(
        bw=500, h=1800, cover=55, span=4.2, lb=450, overhang=500, Pu1=1800, a1=1.8, lp1=500, fc="C30", fy="S400"
    ),
    outside=(
        "Other load combinations",
        "The supports themselves",
        "Deflection",
        "Anchorage of the web steel",
        "Seismic detailing",
    ),
)
