"""An isolated footing: size it or check it, from the soil under it to the dowels in it."""

from collections.abc import Sequence

from calclib.calculators.parts import (
    bar_length,
    footing_bars,
    footing_demand,
    footing_shape,
    footing_shear,
    strip_steel,
)
from calclib.calculators.parts.footing_flexure import MadeOf, bottom_bars, top_face
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_joint import check_joint
from calclib.calculators.parts.footing_loads import Case, read_loads
from calclib.calculators.parts.footing_pressure import Search
from calclib.calculators.parts.footing_shape import AXES, Size
from calclib.calculators.parts.footing_sizing import Sizing
from calclib.calculators.parts.footing_soil import check_sliding, check_soil, standing
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.section import section_materials
from calclib.core.calc import Calc, StopError
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Force, Length, Moment, Number, PlanArea, Pressure, Stress
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import footings, materials, shear


def footing(calc: Calc, given: FootingInputs) -> None:
    calc.section("materials", "Materials")
    made_of = _materials(calc, given)

    calc.section("loads", "Loads")
    loads = read_loads(calc, given)

    calc.section("size", "Size of the footing")
    column = footing_shape.column(calc, given)
    footing_shape.refuse_impossible(given, column)
    _refuse_idle_band(given)

    def trial(scrap: Calc, size: Size) -> None:
        scrap.section("size", "Size of the footing")
        pad = footing_shape.lay_out(scrap, given, column, size)
        _concrete(scrap, given, Search(scrap, pad, is_trial=True), loads.strength, made_of)

    size = Sizing(calc, given, column, loads, trial).choose()
    if not (given.Bx and given.By and (given.h or given.d)):
        calc.note("The sizes left blank were found by trial. The steps that follow check them.")
    search = Search(calc, footing_shape.lay_out(calc, given, column, size))

    calc.section("soil", "The soil, under service loads")
    ratios = check_soil(calc, given, search, loads.service)
    ratios += check_sliding(calc, given, search, loads)

    ratios += _concrete(calc, given, search, loads.strength, made_of)

    # A footing that lifts or tips has no ratio.
    if all(state.plane for state in search.states([*loads.service, *loads.strength])):
        calc.section("result", "What governs")
        calc.report(ratio=calc.greatest("ratio", "Greatest demand over capacity", STATICS, *ratios))


def _concrete(calc: Calc, given: FootingInputs, search: Search, cases: Sequence[Case], made_of: MadeOf) -> list[Value]:
    """The steps under factored loads. Gives their ratios."""
    calc.section("factored", "Factored loads")
    every = search.states(cases)
    heaviest = search.worst(every, lambda state: state.case.P, Text("Greatest axial load"))
    calc.report(Pu=heaviest.P)
    if heaviest.state.plane:
        footing_demand.net_pressure(calc, heaviest)
    states = standing(calc, search, every)
    if not states:
        raise StopError("No pressure can balance the factored loads.")
    if len(states) < len(every):
        calc.note("What follows holds only for the combinations under which the footing stands.")

    calc.section("punching", "Punching")
    punched = footing_shear.check_punching(calc, search, states, made_of.shear)
    ratios = [punched.ratio] if punched else []

    layers = []
    for axis, title in enumerate(("Bars along x", "Bars along y")):
        calc.section(f"bars_{AXES[axis]}", title)
        layers.append(bottom_bars(calc, given, search, states, made_of, punched, axis))
        ratios += filter(None, [layers[-1].strength.ratio])
    calc.sketch(layers=layers)

    calc.section("shear", "One-way shear")
    for axis, laid in enumerate(layers):
        Vu, load = footing_shear.one_way_demand(calc, search, states, axis)
        strip, mat = laid.layer.strip, laid.mat
        with calc.under(load):
            phi_Vc, ratio = footing_shear.check_one_way(calc, strip, Vu, mat.As, mat.d, made_of.shear)
        calc.report(**{f"Vu_{AXES[axis]}": Vu, f"phi_Vc_{AXES[axis]}": phi_Vc})
        ratios.append(ratio)

    calc.section("anchorage", "Development of the bars")
    for laid in layers:
        calc.report(**footing_bars.anchor(calc, search.pad, laid, made_of.bond))

    calc.section("top", "Tension on top")
    ratios += top_face(calc, given, search, states, made_of)

    calc.section("joint", "Bearing and dowels")
    return ratios + check_joint(calc, given, search, every, heaviest, made_of)


def _materials(calc: Calc, given: FootingInputs) -> MadeOf:
    flexure = section_materials(calc, given.fc, given.fy)
    rho_min = strip_steel.least_ratio(calc, flexure.fy)
    phi = calc.step(footings.phi_under_walls if given.shear_controlled else shear.phi, symbol="phi_v")
    concrete = Concrete(capped(calc, given.fc, materials.shear_concrete_cap), given.lamb, phi)
    with calc.indexed("d"):
        bond = bar_length.bond(calc, given.fc, given.fy, given.lamb)
    return MadeOf(flexure, concrete, bond, rho_min)


def _refuse_idle_band(given: FootingInputs) -> None:
    Bx, By = given.Bx, given.By
    if given.n_band and not (Bx and By and Bx != By and (given.As_x if Bx < By else given.As_y)):
        raise refusal("n_band", "This needs both sides of a rectangular footing, and its short bars.")


CALCULATOR = Calculator(
    name="footing",
    title="Isolated footing",
    summary="Size or check a square or rectangular footing under a column, with moments about both axes.",
    inputs=FootingInputs,
    steps=footing,
    results={
        "Bx": Result(Length, "Footing along x"),
        "By": Result(Length, "Footing along y"),
        "h": Result(Length, "Thickness"),
        "d": Result(Length, "Mean depth of the two layers"),
        "A_req": Result(PlanArea, "Area that the axial load alone needs"),
        "P_service_min": Result(Force, "Least load on the soil in service"),
        "q_max": Result(Pressure, "Greatest pressure, in the service combination that governs"),
        "q_min": Result(Pressure, "Least pressure in that combination"),
        "q_net": Result(Pressure, "The greatest pressure less the weight, where the allowable one is net"),
        "FS_sliding": Result(Number, "Friction over the horizontal load, in the combination that governs"),
        "contact": Result(Number, "Share of the base in contact in that combination, if part lifts"),
        "Pu": Result(Force, "Greatest factored load from the column"),
        "bo": Result(Length, "Perimeter for punching"),
        "Vu_punch": Result(Force, "Shear through the perimeter"),
        "vu": Result(Stress, "Greatest punching stress, with the moments"),
        "phi_vc": Result(Stress, "Design punching stress"),
        "phi_Vc_punch": Result(Force, "That strength as a force, with no moment"),
        "Mu_<axis>": Result(Moment, "Moment of the cantilever along x or y"),
        "As_calc_<axis>": Result(Area, "Tension steel for strength alone"),
        "As_min_<axis>": Result(Area, "Minimum tension steel"),
        "As_req_<axis>": Result(Area, "Tension steel required"),
        "gamma_s": Result(Number, "Share of the short bars that belongs in the central band"),
        "As_band": Result(Area, "Steel needed in the central band, as wide as the short side"),
        "As_x": Result(Area, "Bars along x"),
        "As_y": Result(Area, "Bars along y"),
        "s_<axis>": Result(Length, "Spacing of the bars"),
        "phi_Mn_<axis>": Result(Moment, "Design moment strength"),
        "Vu_<axis>": Result(Force, "One-way shear of the cantilever along x or y"),
        "phi_Vc_<axis>": Result(Force, "Design strength of the concrete"),
        "ld_<axis>": Result(Length, "Development length of the bars, if straight"),
        "ldh_<axis>": Result(Length, "Development length with hooks, where they are needed"),
        "Mu_top_<axis>": Result(Moment, "Moment of a cantilever that hangs"),
        "As_top_<axis>": Result(Area, "Top bars, where they are needed"),
        "phi_Bn": Result(Force, "Bearing strength of the joint"),
        "As_dowel_req": Result(Area, "Dowels for the axial load and the shear"),
        "dowels": Result(Area, "Dowels"),
        "ratio_joint": Result(Number, "Load over strength at the joint, where the dowels carry a moment"),
        "ratio": Result(Number, "Greatest demand over capacity, of the soil or the concrete"),
    },
    headline=("Bx", "By", "h", "q_max", "As_x", "As_y"),
    example=dict(c1=500, c2=400, aspect=1.2, qa=250, fc="C25", fy="S400", P_D=900, P_L=500, M1_D=80, M1_L=50),
    outside=("Settlement", "Groundwater", "Crack widths", "Laps of the dowels", "Breakout under tension"),
)
