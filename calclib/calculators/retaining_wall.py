"""A cantilever retaining wall: its stability, and the steel of its stem, toe and heel."""

from calclib.calculators.parts import (
    wall_bounds,
    wall_choice,
    wall_details,
    wall_loads,
    wall_projections,
    wall_stability,
)
from calclib.calculators.parts.wall_actions import UP, Base, projections
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.calculators.parts.wall_loads import Loads
from calclib.calculators.parts.wall_members import Members, stem_loads
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, Force, Length, Moment, Number, Pressure, Span
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import walls


def retaining_wall(calc: Calc, given: WallInputs) -> None:
    if (given.fc is None) != (given.fy is None):
        raise refusal("fy" if given.fc else "fc", "Give both fc and fy to design the members, or neither.")

    calc.section("pressure", "Earth pressure")
    calc.note("The fill is drained and has no cohesion.")
    wall = wall_loads.shape(calc, given)
    Ka = wall_loads.active_coefficient(calc, given)
    thrusts = wall_loads.thrusts(calc, given, Ka, wall.H, wall.b, with_vertical=True)
    calc.report(Ka=Ka)
    calc.sketch(wall=wall, thrusts=thrusts)

    calc.section("weights", "Weights")
    loads = wall_loads.weights(calc, given, wall, thrusts)

    calc.section("overturning", "Overturning")
    holding = wall_stability.overturning(calc, given, loads)

    calc.section("sliding", "Sliding")
    wall_stability.sliding(calc, given, loads, holding)

    calc.section("bearing", "Pressure on the soil")
    kern = wall_stability.bearing(calc, given, loads)

    if given.fc and given.fy:
        _members(calc, given, loads, Ka, kern, given.fc, given.fy)
        return
    calc.section("materials", "Materials and strength reduction")
    calc.not_checked(walls.MEMBERS, "`f'_c` and `f_y` are not given.", "fc", "fy")
    wall_bounds.check(calc, given, loads, Ka, kern)


def _members(calc: Calc, given: WallInputs, loads: Loads, Ka: Value, kern: Value, fc: Value, fy: Value) -> None:
    calc.section("materials", "Materials and strength reduction")
    members, base = Members(calc, given, fc, fy, loads.wall), Base(calc, given, loads, kern)

    calc.section("stem", "The stem")
    on_stem = stem_loads(calc, given, Ka, members.b)
    designs = wall_choice.designs(members, base, projections(calc.aside(), given, loads), on_stem)
    calc.report(Mu_stem=on_stem.Mu)
    with calc.under(on_stem.combination):
        if stem := members.flexure("stem", on_stem.Mu, designs.get("stem")):
            members.check_stem(stem, on_stem.Vu)

    calc.section("factored", "Factored loads on the base")
    base.require_equilibrium()
    parts = projections(calc, given, loads)
    base.tabulate(parts)

    for part in parts:
        calc.section(part.name, "The toe" if part.sign == UP else "The heel")
        wall_projections.flexure(calc, members, base, part, designs.get(part.name))

    calc.section("base_shear", "Shear and reversed bending in the base")
    for part in parts:
        if part.name in members.slabs:
            if base.bends_back(part):
                wall_projections.reversed_moment(calc, members, base, part, designs, is_alone=len(parts) == 1)
            wall_projections.shear(calc, members, base, part)

    calc.section("along", "Least wall steel, and the bars along the wall")
    wall_details.wall_steel(calc, given, members)
    wall_details.base_steel(calc, given, members)

    calc.section("anchorage", "Anchorage")
    wall_details.anchorage(calc, members, parts)

    if members.slabs.keys() >= {"stem", *(part.name for part in parts)}:
        calc.section("ratio", "The governing strength")
        calc.report(ratio=calc.greatest("ratio", "Greatest demand over capacity", STATICS, *members.ratios))


CALCULATOR = Calculator(
    name="retaining_wall",
    title="Retaining wall",
    summary="Check a cantilever wall for overturning, sliding and bearing, and design its stem, toe and heel.",
    inputs=WallInputs,
    steps=retaining_wall,
    results={
        "Ka": Result(Number, "Coefficient of earth pressure"),
        "P_h": Result(Force, "Horizontal thrust"),
        "W_resisting": Result(Force, "Vertical load that resists"),
        "M_resisting": Result(Moment, "Resisting moment"),
        "M_overturning": Result(Moment, "Overturning moment"),
        "FS_overturning": Result(Number, "Factor of safety against overturning"),
        "FS_sliding": Result(Number, "Factor of safety against sliding"),
        "e": Result(Span, "Eccentricity of the resultant"),
        "q_max": Result(Pressure, "Greatest soil pressure"),
        "q_min": Result(Pressure, "Least soil pressure"),
        "Mu_<part>": Result(Moment, "Factored moment"),
        "As_req_<part>": Result(Area, "Tension steel required"),
        "db_<part>": Result(Length, "Diameter of the tension bars"),
        "s_<part>": Result(Length, "Spacing of the bars"),
        "phi_Mn_<part>": Result(Moment, "Design moment strength"),
        "Vu_<part>": Result(Force, "Factored shear"),
        "phi_Vc_<part>": Result(Force, "Design strength of the concrete"),
        "As_min_horizontal": Result(Area, "Least horizontal steel of a wall"),
        "As_min_longitudinal": Result(Area, "Least steel along the base"),
        "lap_stem": Result(Length, "Lap of the stem's bars"),
        "ratio": Result(Number, "Greatest demand over capacity"),
    },
    headline=("FS_overturning", "FS_sliding", "q_max", "ratio"),
    example=dict(
        stem_height=4,
        stem_thickness=400,
        stem_top=250,
        base_width=3.2,
        toe=0.8,
        base_thickness=500,
        gamma_soil=18,
        friction_angle=32,
        mu=0.55,
        qa=200,
        surcharge=10,
        fc="C25",
        fy="S400",
    ),
    outside=(
        "Water and earthquake",
        "Point and line loads",
        "Deep slips and settlement",
        "The corner of stem and base",
        "Deflection",
    ),
)
