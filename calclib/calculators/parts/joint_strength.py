"""The shear strength of a joint, and the depth that it needs."""

from calclib.calculators.parts import advice, joint_bounds
from calclib.calculators.parts.hook_joint import DEEPER_COLUMN
from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import Length, Number
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import geometry, joint_shear, shear
from calclib.provisions.bars import bars_of
from calclib.provisions.joint_shear import CONFINED, TABLE


def lightweight_factor(calc: Calc, lamb: Value) -> Value:
    if holds(lamb, ">=", 1):
        return lamb
    calc.decide(lamb, "<", calc.number(1, Number), "the concrete is lightweight", "the concrete is normalweight", TABLE)
    return calc.step(joint_shear.lightweight)


def effective_area(calc: Calc, given: JointInputs) -> tuple[Value, Value]:
    """bj and Aj. A wide beam that leaves a side of the column bare counts as a narrow one."""
    if given.offset and holds(given.bw - 2 * given.offset, ">=", given.bc):
        bj = calc.step(joint_shear.covered_width, given.bc)
    else:
        bj = calc.step(joint_shear.effective_width, given.bw, given.hc, given.bc, given.offset)
    Aj = calc.step(joint_shear.effective_area, bj, given.hc)
    calc.report(bj=bj, Aj=Aj)
    return bj, Aj


def table_row(calc: Calc, given: JointInputs, bj: Value) -> int:
    """The index into `joint_shear.NOMINAL`."""
    if calc.pick(joint_shear.COUNTS_FACES):
        # Any three faces include an opposite pair, so the pairs alone decide the row.
        pairs = _is_confined_along(calc, given, bj) + _is_confined_across(calc, given)
        calc.note("Pairs of opposite faces that are confined: {count} of 2.", count=pairs)
        return 1 + pairs

    column = given.level == "floor" or given.column_stub
    if column:
        calc.note("The column continues above the joint.")
    else:
        calc.note("The column ends at the joint.")
    if given.has_two_beams:
        calc.note("The beam continues through the joint.")
    else:
        calc.note("The beam ends at the joint.")
    met = column + given.has_two_beams + _is_confined_across(calc, given)
    calc.note("Conditions met, of a continuous column, a continuous beam and confinement: {count} of 3.", count=met)
    return met


def _is_confined_along(calc: Calc, given: JointInputs, bj: Value) -> bool:
    if not given.has_two_beams:
        calc.note("The beam ends at the joint.")
        return False
    least = calc.step(joint_shear.confining_width, bj, symbol="b_w,lim")
    return calc.decide(given.bw, ">=", least, "the beams confine their faces", "the beams are too narrow", CONFINED)


def _is_confined_across(calc: Calc, given: JointInputs) -> bool:
    if given.joint in ("edge", "corner"):
        calc.note("One side has no transverse beam, so the sides are not confined.")
        return False
    if given.bt is None:
        calc.note("`b_t` is not given, so the sides count as not confined.")
        return False
    least = calc.step(joint_shear.confining_width, given.hc, symbol="b_t,lim")
    then, otherwise = "the transverse beams confine the sides", "the sides are not confined"
    if not calc.decide(given.bt, ">=", least, then, otherwise, CONFINED):
        return False
    calc.note("Each must reach its own depth beyond the joint, with continuous top and bottom bars and stirrups.")
    return True


def check_shear(calc: Calc, given: JointInputs, Vu: Value, Vn: Value) -> None:
    if given.is_special:
        rule, phi_Vn = joint_shear.SPECIAL_SHEAR, calc.step(joint_shear.design_strength, calc.step(joint_shear.phi), Vn)
    else:
        rule, phi = joint_shear.INTERMEDIATE_SHEAR, calc.step(shear.phi)
        phi_Vn = calc.step(joint_shear.intermediate_design_strength, phi, Vn)
    calc.report(Vn=Vn, phi_Vn=phi_Vn, ratio=calc.step(geometry.utilisation, Vu, phi_Vn))
    enlarge = Try("Enlarge the column.", more=("hc", "bc"))
    calc.check(rule, Vu, phi_Vn, ("More hoops do not help.", enlarge, advice.STRONGER_CONCRETE))


def check_depth(calc: Calc, given: JointInputs, lamb: Value, *, high_grade: bool) -> None:
    """For a special frame."""
    calc.check(joint_shear.PROPORTION, calc.step(joint_shear.depth_for_beam, given.h), given.hc, DEEPER_COLUMN)
    if not given.has_two_beams:
        return
    db, blanks = _largest_bar(calc, given)
    if db is None:
        calc.not_checked(joint_shear.THROUGH_BARS, "The size of the largest beam bar is not given.", "db")
        return
    light, by_lambda = holds(lamb, "<", 1), calc.pick(joint_shear.DEPTH_TAKES_LAMBDA)
    if light and by_lambda:
        least = calc.step(joint_shear.depth_with_lambda, db, lamb)
    else:
        least = calc.step(joint_shear.longer_depth_for_bars if light or high_grade else joint_shear.depth_for_bars, db)
    if not blanks:
        calc.report(hc_min=least)
    joint_bounds.check(calc, joint_shear.THROUGH_BARS, least, given.hc, DEEPER_COLUMN, blanks)


def _largest_bar(calc: Calc, given: JointInputs) -> tuple[Value | None, list[str]]:
    """The largest that is known, and the input that would settle it if steel given as an area may hold a larger."""
    areas = (given.As_top, given.As_bot, given.As_top_right, given.As_bot_right)
    named = [bars_of(area) for area in areas if area is not None]
    largest = max((bars.largest.diameter(calc.form) for bars in named if bars), default=0)
    if given.db is not None:
        if holds(given.db, "<", largest):
            raise refusal("db", "The beams have a larger bar than this.")
        return given.db, []
    db = calc.state("d_b", largest, Length, "Largest beam bar", GEOMETRY) if largest else None
    return db, [] if all(named) else ["db"]
