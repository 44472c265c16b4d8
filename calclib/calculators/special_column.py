"""A column of a special or intermediate moment frame, for a sway along y."""

from calclib.calculators.parts import frame_basics
from calclib.calculators.parts import frame_column_cage as cages
from calclib.calculators.parts import frame_column_demand as demands
from calclib.calculators.parts.column_surface import Column
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.calculators.parts.frame_column_transverse import transverse_steel
from calclib.calculators.parts.materials import check_deformed
from calclib.calculators.parts.section import section_assumptions
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.units import Area, AreaPerLength, Count, Force, Length, Moment, Number
from calclib.core.variation import STATICS
from calclib.provisions import frame_columns


def special_column(calc: Calc, given: FrameColumnInputs) -> None:
    special = given.frame == "special"
    calc.section("size", "Size and materials")
    calc.note("The frame sways along y, which bends the column about x.")
    calc.outside(frame_columns.OTHER_DIRECTION, "If a frame runs along x too, exchange x and y and run it again.")
    outline = cages.check_size(calc, given)
    frame_basics.check_materials(calc, given.fc, given.fy, given.lamb, special=special)
    if given.transverse != "spiral":
        check_deformed(calc, given.fyt)
    high_grade = frame_basics.is_high_grade(calc, given.fy)

    calc.section("bars", "The bars")
    cage = cages.place_bars(calc, given, outline)
    calc.sketch(cage=cage)
    cages.check_bars(calc, given, cage)

    calc.section("axial", "The range of axial load")
    column = Column(cage.layout, section_assumptions(calc, given.fc, given.fy), cage.spiral, given.deduct_concrete)
    ratios = demands.check_axial(calc, given, column)
    calc.sketch(column=column)
    if not column.deduct:
        calc.note("The concrete that bars displace is not deducted, except in `P_0`.")

    if special:
        calc.section("strong", "Strong column, weak beam")
        ratios += demands.check_strong_column(calc, given, column)

    calc.section("hinge", "The greatest moment at an end")
    moment = demands.hinge_moment(calc, given, column)

    calc.section("shear", "Design shear")
    demand = demands.design_shear(calc, given, column, moment)

    ratios += transverse_steel(calc, given, cage, demand, high_grade=high_grade)

    calc.section("ratio", "The governing ratio")
    calc.report(ratio=calc.greatest("ratio", "Greatest demand over strength", STATICS, *ratios))


CALCULATOR = Calculator(
    name="special_column",
    title="Column of a special moment frame",
    summary="Check a column of a special or intermediate frame against its beams, and design or check its hoops.",
    inputs=FrameColumnInputs,
    steps=special_column,
    results={
        "rho_g": Result(Number, "Ratio of longitudinal steel"),
        "phi_Pn_max": Result(Force, "Cap on the design axial strength"),
        "Mn_min": Result(Moment, "Least nominal moment over the range of axial load"),
        "Mn_max": Result(Moment, "Greatest nominal moment over that range"),
        "Mpr": Result(Moment, "Greatest probable moment over that range"),
        "Ve": Result(Force, "Shear when the frame yields"),
        "V_design": Result(Force, "Design shear"),
        "legs_x": Result(Count, "Legs along x"),
        "legs_y": Result(Count, "Legs along y"),
        "hx": Result(Length, "Greatest spacing of the held bars"),
        "lo_min": Result(Length, "Least length of the zone at each end"),
        "s_max": Result(Length, "Greatest spacing at the ends, whatever the size of the hoops"),
        "Ash_s_x": Result(AreaPerLength, "Confining legs needed along x"),
        "Ash_s_y": Result(AreaPerLength, "Confining legs needed along y"),
        "Ash_x_req": Result(Area, "Area that the legs along x need at the spacing used"),
        "Ash_y_req": Result(Area, "Area that the legs along y need at the spacing used"),
        "rho_s_min": Result(Number, "Least ratio of round hoops or spiral at the ends"),
        "Vc": Result(Force, "Shear carried by the concrete at the ends"),
        "Av_s_req": Result(AreaPerLength, "Hoops for shear at the ends"),
        "s": Result(Length, "Spacing at the ends"),
        "phi_Vn": Result(Force, "Design shear strength at the ends"),
        "s_mid": Result(Length, "Spacing between the end zones"),
        "phi_Vn_mid": Result(Force, "Design shear strength between the end zones"),
        "ld": Result(Length, "Development length in tension"),
        "lst": Result(Length, "Tension lap, class B"),
        "ratio": Result(Number, "Greatest demand over strength: axial load, the joints, or shear"),
    },
    headline=("V_design", "lo_min", "s", "s_mid"),
    example=dict(
        b=500,
        h=600,
        lu=3,
        nx=4,
        ny=4,
        db="Φ25",
        fc="C30",
        fy="S400",
        fyt="S400",
        Pu_max=2400,
        Pu_min=900,
        Vu=260,
        Mnb_top=850,
        Mnc_above=680,
        bottom="footing",
        db_tie="Φ12",
    ),
    outside=(
        "Slenderness, and shear in two directions at once",
        "The joints, and hoops within a footing",
        "The hooks of the hoops",
        "Mechanical and welded splices, and the laps of an intermediate frame",
    ),
)
