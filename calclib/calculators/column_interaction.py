"""A short column under axial load and bending about one or both axes."""

from calclib.calculators.parts import advice, column_details, column_loads, column_points
from calclib.calculators.parts.column_inputs import ColumnInputs
from calclib.calculators.parts.column_layout import lay_out
from calclib.calculators.parts.column_surface import Column, axial_limits
from calclib.calculators.parts.section import section_materials
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.units import Angle, Area, Force, Length, Moment, Number
from calclib.provisions import column_strength

_STRENGTHEN = advice.ENLARGE, column_details.MORE_BARS, column_details.LARGER_BARS, advice.STRONGER_CONCRETE


def column_interaction(calc: Calc, given: ColumnInputs) -> None:
    calc.section("section", "The section and its steel")
    calc.note("Slenderness is not considered. The moments must already include any second-order effects.")
    layout = lay_out(calc, given)
    calc.sketch(layout=layout)
    calc.report(Ag=layout.Ag, Ast=layout.Ast)
    reduced = column_details.reduce_area(calc, layout) if given.reduced_area else None
    column_details.check_steel_ratio(calc, layout, reduced=reduced)

    calc.section("materials", "Materials")
    made_of = section_materials(calc, given.fc, given.fy)
    column = Column(layout, made_of, given.transverse == "spiral", given.deduct_concrete, reduced)

    calc.section("axial", "Pure compression and pure tension")
    surface = axial_limits(calc, column)

    calc.section("balanced", "The balanced point")
    balanced = column_points.balanced_point(calc, column)

    calc.section("points", "Points of the interaction curve")
    calc.sketch(surface=surface, points=column_points.hand_table(calc, column, surface, balanced))

    calc.section("loads", "The loads")
    if loads := column_loads.given_loads(calc, given):
        solved = column_loads.solve(calc, surface, loads)
        governing = max(solved, key=lambda each: each.ratio)
        calc.sketch(loads=solved, governing=governing)

        calc.section("governing", "Strength under the governing load")
        calc.report(ratio=column_loads.prove(calc, column, surface, governing))
    if ratio := calc.results.get("ratio"):
        with calc.under(governing.load.name):
            calc.check(column_strength.STRENGTH, ratio, calc.number(1, Number), _STRENGTHEN)
    else:
        calc.no_demand(column_strength.STRENGTH, "No load is given.", "Pu")

    calc.section("bars", "Number and spacing of the bars")
    column_details.check_bars(calc, given, layout)

    calc.section("transverse", "Ties or spiral")
    if column.spiral:
        column_details.check_spiral(calc, given, layout)
    else:
        column_details.check_ties(calc, given, layout)


CALCULATOR = Calculator(
    name="column_interaction",
    title="Column interaction",
    summary="Check a short column under axial load and bending about one or both axes, and its detailing.",
    inputs=ColumnInputs,
    steps=column_interaction,
    results={
        "Ag": Result(Area, "Gross area"),
        "Ag_eff": Result(Area, "Area that is counted of an oversized column"),
        "Ast": Result(Area, "Area of all the bars"),
        "rho_g": Result(Number, "Ratio of longitudinal steel"),
        "P0": Result(Force, "Nominal strength in pure compression"),
        "Pn_max": Result(Force, "Cap on the nominal axial strength"),
        "phi_Pn_max": Result(Force, "Cap on the design axial strength"),
        "Pnt": Result(Force, "Nominal strength in pure tension, as a positive number"),
        "phi_Pnt": Result(Force, "Design strength in pure tension, as a positive number"),
        "c_bal": Result(Length, "Depth of the neutral axis at the balanced point about x"),
        "Pn_bal": Result(Force, "Nominal axial strength at that point"),
        "Mn_bal": Result(Moment, "Nominal moment at that point"),
        "phi_Pn_bal": Result(Force, "Design axial strength at that point"),
        "phi_Mn_bal": Result(Moment, "Design moment at that point"),
        "Mn0": Result(Moment, "Nominal strength in pure bending about x"),
        "phi_Mn0": Result(Moment, "Design strength in pure bending about x"),
        "theta": Result(Angle, "Angle of the neutral axis for the governing load, clockwise from x"),
        "c": Result(Length, "Depth of that neutral axis"),
        "eps_t": Result(Number, "Strain in the deepest bar, tension positive"),
        "phi": Result(Number, "Strength reduction factor"),
        "Pn": Result(Force, "Nominal axial strength along the ray of the governing load, before the cap"),
        "Mnx": Result(Moment, "Nominal moment about x that goes with it"),
        "Mny": Result(Moment, "Nominal moment about y that goes with it"),
        "phi_Pn": Result(Force, "Design axial strength along that ray, within the cap"),
        "phi_Mnx": Result(Moment, "Design moment about x that goes with it"),
        "phi_Mny": Result(Moment, "Design moment about y that goes with it"),
        "ratio": Result(Number, "The governing load over the design strength along its ray"),
        "db_tie_min": Result(Length, "Smallest tie or spiral"),
        "s_max": Result(Length, "Greatest spacing of the ties, or pitch of the spiral"),
        "rho_s_min": Result(Number, "Least ratio of spiral"),
    },
    headline=("ratio", "phi_Pn_max", "phi_Mn0", "rho_g"),
    example=dict(
        b=400,
        h=600,
        nx=3,
        ny=4,
        Ab="Φ25",
        edge=62.5,
        fc="C30",
        fy="S400",
        Pu=1800,
        Mux=300,
        Muy=80,
        db_tie="Φ10",
        s=300,
    ),
    outside=("Slenderness", "Shear and torsion", "Splices and anchorage", "Seismic detailing", "Cover for exposure"),
)
