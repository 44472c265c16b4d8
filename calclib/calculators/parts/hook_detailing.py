"""What a hook needs besides its length: its materials, its shape, room between the bars, and ties at a thin end."""

from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.hook_factors import Ties
from calclib.calculators.parts.materials import check_concrete_strength, check_deformed
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.units import Area, Length, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import bar_spacing, geometry, hook_joint, hook_ties, hooks, materials
from calclib.provisions.bars import US_BARS, bars_of

SPREAD = Try("Spread the bars.", more=("spacing",))
CROWDED = ("The bars do not fit the width.", Try("Make it wider.", more=("b", "bw", "bc")), SPREAD)


class Shape(NamedTuple):
    bend: Value
    tail: Value
    height: Value


def check_materials(calc: Calc, fc: Value, fy: Value, lamb: Value, *, special_frame: bool) -> None:
    if not special_frame:
        check_grades(calc, fc, fy, always=True)
        return
    check_concrete_strength(calc, fc)
    check_deformed(calc, fy)
    calc.check(
        hook_joint.SPECIAL_CONCRETE, calc.number(hook_joint.SPECIAL_LEAST_FC, Stress), fc, advice.STRONGER_CONCRETE
    )
    if holds(lamb, "<", 1):
        greatest = calc.number(hook_joint.SPECIAL_GREATEST_LIGHTWEIGHT_FC, Stress)
        calc.check(hook_joint.SPECIAL_LIGHTWEIGHT, fc, greatest, "Stronger lightweight concrete needs tests.")
    _check_steel_grade(calc, hook_joint.SPECIAL_STEEL_GRADE, fy, calc.number(hook_joint.SPECIAL_GREATEST_FY, Stress))


def check_grades(calc: Calc, fc: Value, fy: Value, *, always: bool = False) -> None:
    """Outside a special frame. They show only where they fail, but `always` shows the concrete's."""
    check_concrete_strength(calc, fc, always=always)
    check_deformed(calc, fy)
    greatest = calc.number(calc.aside().step(materials.flexural_yield_cap), Stress)
    _check_steel_grade(calc, hook_joint.STEEL_GRADE, fy, greatest)


def _check_steel_grade(calc: Calc, rule: Rule, fy: Value, greatest: Value) -> None:
    if holds(fy, ">", hook_joint.SAME_GRADE * greatest):
        calc.check(rule, fy, greatest, "The code does not cover this grade here.")


def bar_area(calc: Calc, db: Value, symbol: str, title: str) -> Value:
    """A numbered bar has a listed area, which is not quite that of its circle."""
    bars = bars_of(db)
    if bars and bars.largest in US_BARS.values():
        return calc.state(symbol, bars.largest.area(calc.form), Area, title, GEOMETRY, bars)
    return calc.step(geometry.bar_area, db, symbol=symbol, title=title)


def check_clear_spacing(calc: Calc, db: Value, spacing: Value, aggregate: Value) -> None:
    clear = calc.step(bar_spacing.clear_spacing, spacing, db)
    least = calc.step(bar_spacing.least_clear_spacing, db, aggregate)
    calc.check(bar_spacing.IN_A_LAYER, least, clear, CROWDED)


def shape(calc: Calc, db: Value, *, right_angle: bool) -> Shape:
    tight, largest = calc.number(hooks.LARGEST_TIGHT_BEND, Length), calc.number(hooks.LARGEST_BAR, Length)
    if calc.decide(db, "<=", tight, "the bend is 6 diameters", "it needs a wider bend", hooks.SHAPE):
        diameters = 6
    elif calc.decide(db, "<=", largest, "the bend is 8 diameters", "the bend is 10 diameters", hooks.SHAPE):
        diameters = 8
    else:
        diameters = 10
    bend = calc.step(hooks.bend, calc.number(diameters, Number), db)
    if right_angle:
        tail = calc.step(hooks.tail_of_90, db)
        return Shape(bend, tail, calc.step(hooks.height_of_90, db, bend, tail))
    return Shape(bend, calc.step(hooks.tail_of_180, db), calc.step(hooks.height_of_180, db, bend))


def is_thin_end(calc: Calc, side_cover: Value | None, top_cover: Value | None) -> bool:
    """Whether a discontinuous end needs ties: both covers are thin, or not known."""
    ample = calc.number(hooks.AMPLE_COVER, Length)
    for cover, symbol in ((side_cover, "`c_side`"), (top_cover, "`c_top`")):
        if cover is None:
            calc.note("{cover} is not given, so it is taken as thin.", cover=Text(symbol))
        elif calc.decide(cover, ">=", ample, "the end needs no ties", "that cover is thin", hook_ties.END_TIES.clause):
            return False
    return True


def check_end_ties(calc: Calc, db: Value, ties: Ties) -> None:
    close, near = calc.step(hook_ties.close_spacing, db), calc.step(hook_ties.first_tie, db)
    if ties.spacing is None or not ties.perpendicular:
        calc.fail(hook_ties.END_TIES, "Ties across the bars are required all along `ell_dh`, and none are given.")
        return
    closer = Try("Put the ties closer together.", less=("hoop_spacing",))
    if holds(ties.spacing, "=", close) and calc.pick(hooks.WITHIN) == "<":
        calc.fail(hook_ties.END_TIES, (Text("The spacing must be less than {limit}.", limit=close), closer))
    else:
        calc.check(hook_ties.END_TIES, ties.spacing, close, closer)
    if ties.first is None:
        calc.not_checked(hook_ties.FIRST_TIE, "`s_1` is not given.", "first_hoop")
    else:
        calc.check(
            hook_ties.FIRST_TIE, ties.first, near, Try("Move the first tie onto the bend.", less=("first_hoop",))
        )
