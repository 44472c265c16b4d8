"""A beam-column joint of a special or intermediate moment frame, for sway both ways in one plane."""

from calclib.calculators.parts import (
    frame_basics,
    hook_joint,
    joint_anchorage,
    joint_beams,
    joint_demand,
    joint_hoops,
    joint_strength,
)
from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, AreaPerLength, Force, Length, Moment, Number
from calclib.provisions import joint_shear


def beam_column_joint(calc: Calc, given: JointInputs) -> None:
    special = given.is_special
    _refuse_bad_geometry(calc, given)

    calc.section("materials", "Materials")
    frame_basics.check_materials(calc, given.fc, given.fy, given.lamb, special=special)
    high_grade = frame_basics.is_high_grade(calc, given.fy)
    if special and high_grade and holds(given.lamb, "<", 1):
        calc.fail(joint_shear.NORMALWEIGHT, hook_joint.NORMALWEIGHT)

    calc.section("hinges", "Forces from the beams")
    joint_beams.check_bars(calc, given)
    if special or calc.pick(joint_shear.CHECKS_INTERMEDIATE):
        _shear_and_depth(calc, given, high_grade=high_grade)
    else:
        why = "This edition gives no shear strength for the joint of an intermediate frame, and asks for no check."
        calc.account_for(why, *([given.Vcol] if given.Vcol else []))

    calc.section("hoops", "Hoops in the joint")
    (joint_hoops.special if special else joint_hoops.intermediate)(calc, given, high_grade=high_grade)

    joint_anchorage.anchor(calc, given)


def _shear_and_depth(calc: Calc, given: JointInputs, *, high_grade: bool) -> None:
    hinges = joint_demand.hinges(calc, given)

    calc.section("demand", "Shear in the joint")
    Vu = joint_demand.shear(calc, given, hinges)

    calc.section("area", "Effective area")
    bj, Aj = joint_strength.effective_area(calc, given)

    calc.section("strength", "Confinement and shear strength")
    row = joint_strength.table_row(calc, given, bj)
    lamb = joint_strength.lightweight_factor(calc, given.lamb)
    joint_strength.check_shear(calc, given, Vu, calc.step(joint_shear.NOMINAL[row], lamb, given.fc, Aj))

    if given.is_special:
        calc.section("depth", "Depth of the joint")
        joint_strength.check_depth(calc, given, lamb, high_grade=high_grade)


def _refuse_bad_geometry(calc: Calc, given: JointInputs) -> None:
    shell = given.column_cover + (given.hoop or 0) + (given.column_bar or 0)
    for name, size in (("bc", given.bc), ("hc", given.hc)):
        if holds(size, "<=", 2 * shell):
            raise refusal(name, "{size} leaves no core inside the column's cover, hoops and bars.", size=size)
    for name, legs, size in (("legs_along", given.legs_along, given.bc), ("legs_across", given.legs_across, given.hc)):
        # Column bars stand at least 1.5 diameters clear of one another.
        if legs > 2 and given.column_bar and holds((2.5 * (legs - 1) - 1) * given.column_bar, ">", size - 2 * shell):
            raise refusal(name, "Each leg needs a column bar to hold, and so many do not fit in {size}.", size=size)
    if holds(given.offset, ">=", given.bc / 2):
        raise refusal("offset", "The beam's axis must pass through the column.")
    if given.hoop is not None and given.hoop_spacing is not None and holds(given.hoop_spacing, "<=", given.hoop):
        raise refusal("hoop_spacing", "The hoops would overlap one another at this spacing.")
    if not given.is_special and calc.pick(joint_shear.CHECKS_INTERMEDIATE) and holds(given.h, ">", 2 * given.hc):
        raise refusal("h", "With a beam over twice as deep as the column, the joint needs a strut-and-tie model.")


CALCULATOR = Calculator(
    name="beam_column_joint",
    title="Beam-column joint",
    summary="The shear, depth, hoops and hooked bars of a joint in a special or intermediate moment frame.",
    inputs=JointInputs,
    steps=beam_column_joint,
    results={
        "T_top": Result(Force, "Force in the top bars, with the slab's; of two beams, the left"),
        "T_bot": Result(Force, "Force in the bottom bars; of two beams, the left"),
        "M_neg": Result(Moment, "Negative hinge moment: probable, or nominal in an intermediate frame"),
        "M_pos": Result(Moment, "Positive hinge moment: probable, or nominal in an intermediate frame"),
        "Vcol": Result(Force, "Column shear from the storey height, in the sway that governs"),
        "Vu_right": Result(Force, "Joint shear in sway to the right"),
        "Vu_left": Result(Force, "Joint shear in sway to the left"),
        "Vu": Result(Force, "Joint shear that governs"),
        "bj": Result(Length, "Effective width of the joint"),
        "Aj": Result(Area, "Effective area of the joint"),
        "Vn": Result(Force, "Nominal shear strength of the joint"),
        "phi_Vn": Result(Force, "Design shear strength"),
        "ratio": Result(Number, "Vu over the design strength"),
        "hc_min": Result(Length, "Least column depth for the bars that pass through"),
        "s_max": Result(Length, "Greatest spacing of the hoops"),
        "Ash_s_along": Result(AreaPerLength, "Legs needed along the beam, per unit length"),
        "Ash_s_across": Result(AreaPerLength, "Legs needed across the beam, per unit length"),
        "l_available": Result(Length, "Length available"),
        "ldh_top": Result(Length, "Development length of the top hooks"),
        "ldh_bot": Result(Length, "Development length of the bottom hooks, where they may govern"),
        "ldc_top": Result(Length, "Length of the top bars in compression"),
        "ldc_bot": Result(Length, "Length of the bottom bars in compression, where they may govern"),
    },
    headline=("Vu", "phi_Vn", "s_max", "ldh_top"),
    example=dict(
        joint="exterior",
        level="floor",
        hc=600,
        bc=600,
        column_bar="Φ25",
        storey_height=3.2,
        bw=450,
        h=600,
        d=540,
        bt=400,
        fc="C30",
        fy="S400",
        fyt="S400",
        As_top="5Φ22",
        As_bot="3Φ22",
        hoop="Φ12",
        hoop_spacing=100,
        legs_along=4,
        legs_across=4,
        hx=160,
        Pu=2400,
    ),
    outside=(
        "Sway in the other plane",
        "The beams and columns themselves",
        "Strong column and weak beam",
        "The column's load through a weaker floor",
        "Clashes of bars",
    ),
)
