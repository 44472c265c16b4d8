"""The column's hoops, within the depth of the joint."""

from collections.abc import Callable

from calclib.calculators.parts import column_details, column_hoops, hook_detailing, joint_bounds
from calclib.calculators.parts.column_hoops import Core, HeavyLoad
from calclib.calculators.parts.hook_joint import CLOSER_HOOPS
from calclib.calculators.parts.joint_bounds import blank
from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.calculators.parts.materials import capped, check_deformed
from calclib.calculators.parts.stirrups import check_pitch
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Equation, Rule
from calclib.core.text import Text
from calclib.core.units import Length, Stress
from calclib.core.value import Value
from calclib.provisions import column_detailing, confinement, geometry, joint_details, materials
from calclib.provisions.joint_details import RELAXED
from calclib.provisions.joint_shear import CHECKS_INTERMEDIATE

Widest = Callable[[Calc, Value, Value | None], Value]

_LARGER_HOOPS = Try("Use larger hoops.", more=("hoop",))


def special(calc: Calc, given: JointInputs, *, high_grade: bool) -> None:
    Ag = calc.step(geometry.rectangle_area, given.bc, given.hc)
    width = calc.step(confinement.core_side, given.bc, given.column_cover, symbol="b_core")
    depth = calc.step(confinement.core_side, given.hc, given.column_cover, symbol="h_core")
    heavy = _is_heavily_loaded(calc, given, Ag)
    relaxed = _is_held_by_four_beams(calc, given)
    _check_size(calc, given)
    hx = given.hx
    if given.hoop is not None and given.column_bar is not None:
        sides = [(width, given.legs_along), (depth, given.legs_across)]
        hx = column_hoops.held_bar_spacing(calc, hx, sides, given.hoop, given.column_bar, heavy=heavy)
    column_hoops.check_held_bars(calc, hx, heavy=heavy)

    def widest(calc: Calc, db: Value, hx_if_blank: Value | None) -> Value:
        so, side = column_hoops.spacing_for_hx(calc, hx or hx_if_blank), min(given.bc, given.hc)
        return column_hoops.greatest_spacing(calc, side, db, so, high_grade=high_grade, symbol="s_h,max")

    if relaxed:
        _check_spacing(calc, given, joint_details.SPACING, calc.step(joint_details.relaxed_spacing))
    else:
        _check_spacing_by_bar(calc, given, joint_details.SPACING, widest, [] if hx else ["hx"])

    needed = None
    if fyt := _hoop_strength(calc, given, confinement.yield_cap):
        Ach = calc.step(geometry.rectangle_area, width, depth, symbol="A_ch", title="Area of the core")
        load = None
        if heavy and given.Pu is not None:
            load = HeavyLoad(given.Pu, calc.step(confinement.held_bars, given.legs_along, given.legs_across))
        rho = column_hoops.hoop_ratio(calc, Core(Ag, Ach, given.fc, fyt), load)
        area = joint_details.halved_area if relaxed else confinement.hoop_area
        along = calc.step(area, rho, width, symbol="(A_sh/s)_req,along")
        needed = along, calc.step(area, rho, depth, symbol="(A_sh/s)_req,across")
    _check_legs(calc, given, (joint_details.ALONG, joint_details.ACROSS), needed)

    if heavy:
        calc.outside(joint_details.EVERY_BAR, Text("It takes the layout of the column's bars. See special_column."))
    column_hoops.note_thick_cover(calc, given.column_cover)
    if holds(given.bw + 2 * given.offset, ">", given.bc) and given.has_two_beams:
        calc.outside(joint_details.OUTSIDE_CORE, "The beam projects beyond the side of the column.")


def intermediate(calc: Calc, given: JointInputs, *, high_grade: bool) -> None:
    _check_size(calc, given)
    if given.ht is None:
        calc.note("`h_t` is not given, so no transverse beam is taken as shallower than this one.")
    layers = calc.step(joint_details.two_layers, given.h if given.ht is None else min(given.h, given.ht))
    rule = joint_details.INTERMEDIATE_SPACING

    def widest(calc: Calc, db: Value, _: Value | None) -> Value:
        so = column_hoops.intermediate_spacing(calc, db, min(given.bc, given.hc), high_grade=high_grade, symbol="s_o")
        return calc.least("s_h,max", "Greatest spacing of the hoops", rule.clause, layers, so)

    if calc.pick(CHECKS_INTERMEDIATE):
        _check_spacing_by_bar(calc, given, rule, widest, [])
        return

    _check_spacing(calc, given, rule, layers)
    needed = None
    if fyt := _hoop_strength(calc, given, materials.shear_yield_cap):
        fyt = capped(calc, fyt, materials.shear_yield_cap)
        along = calc.step(joint_details.least_legs, given.fc, given.bc, fyt, symbol="(A_sh/s)_req,along")
        needed = along, calc.step(joint_details.least_legs, given.fc, given.hc, fyt, symbol="(A_sh/s)_req,across")
    _check_legs(calc, given, (joint_details.LEAST_ALONG, joint_details.LEAST_ACROSS), needed)


def _is_heavily_loaded(calc: Calc, given: JointInputs, Ag: Value) -> bool:
    if given.Pu is not None:
        return column_hoops.is_heavily_loaded(calc, given.Pu, Ag, given.fc)
    calc.not_checked(joint_details.HIGH_LOAD, "`P_u` is not given.", "Pu")
    return holds(given.fc, ">", calc.number(confinement.HIGH_STRENGTH, Stress))


def _is_held_by_four_beams(calc: Calc, given: JointInputs) -> bool:
    """The relief holds only within the shallowest beam, so it is taken only where that is the whole joint."""
    if given.joint != "interior":
        return False
    if given.bt is None or given.ht is None:
        calc.note("`b_t` and `h_t` are not both given, so the hoops get no relief from the beams.")
        return False
    full = "the full hoops are needed"
    for width, face, symbol in ((given.bw, given.bc, "b_w,min"), (given.bt, given.hc, "b_t,min")):
        least = calc.step(joint_details.relieving_width, face, symbol=symbol)
        if not calc.decide(width, ">=", least, "these beams are wide enough", full, RELAXED):
            return False
    return calc.decide(given.ht, ">=", given.h, "half of the hoops will do, within the depth `h`", full, RELAXED)


def _check_size(calc: Calc, given: JointInputs) -> None:
    if given.fyt is not None:
        check_deformed(calc, given.fyt)
    rule = column_detailing.TIE_SIZE
    if given.hoop is None:
        calc.not_checked(rule, "The hoop bar is not given.", "hoop", "column_bar")
    elif given.column_bar is None:
        joint_bounds.check(calc, rule, calc.step(column_detailing.small_tie), given.hoop, _LARGER_HOOPS, ["column_bar"])
    else:
        calc.check(rule, column_details.smallest_tie(calc, given.column_bar), given.hoop, _LARGER_HOOPS)


def _check_spacing(calc: Calc, given: JointInputs, rule: Rule, s_max: Value) -> None:
    calc.report(s_max=s_max)
    if given.hoop_spacing is None:
        calc.not_checked(rule, "The spacing is not given.", "hoop_spacing")
    else:
        check_pitch(calc, rule, given.hoop_spacing, s_max, CLOSER_HOOPS)


def _check_spacing_by_bar(calc: Calc, given: JointInputs, rule: Rule, widest: Widest, blanks: list[str]) -> None:
    """`widest` gives the greatest spacing, from the column bar and from what stands in for a blank `hx`."""
    s, blanks = given.hoop_spacing, blank(given, "column_bar") + blanks
    if given.column_bar is not None:
        s_max = widest(calc, given.column_bar, None)
        if not blanks or s is None or holds(s, "<=", s_max):
            _check_spacing(calc, given, rule, s_max)
            return
        calc.report(s_max=s_max)
    if s is None:
        calc.not_checked(rule, "The column bar is not given.", "column_bar", "hoop_spacing")
        return
    most = widest(calc.aside(), given.column_bar or calc.number(1e6, Length), calc.number(0, Length))
    s_max = calc.state("s_h,lim", most, Length, "Greatest spacing, whatever the blank inputs are", rule.clause)
    joint_bounds.check(calc, rule, s, s_max, CLOSER_HOOPS, blanks)


def _hoop_strength(calc: Calc, given: JointInputs, cap: Equation) -> Value | None:
    """Hoops of no stated grade can still be too few for the strongest."""
    if given.fyt is not None or blank(given, "hoop", "hoop_spacing"):
        return given.fyt
    calc.note("`f_yt` is not given. The strongest hoops that count would need the fewest legs.")
    return calc.step(cap)


_HOOP_SET = ("fyt", "hoop", "hoop_spacing", "legs_along", "legs_across")


def _check_legs(calc: Calc, given: JointInputs, rules: tuple[Rule, Rule], needed: tuple[Value, Value] | None) -> None:
    if needed is not None and given.fyt is not None:
        calc.report(Ash_s_along=needed[0], Ash_s_across=needed[1])
    if needed is None or given.hoop is None or given.hoop_spacing is None:
        for rule in rules:
            calc.not_checked(rule, "It takes `f_yt`, the hoop bar and its spacing.", *_HOOP_SET)
        return
    leg = hook_detailing.bar_area(calc, given.hoop, "A_leg", "Area of one leg of a hoop")
    ways = zip(rules, needed, (given.legs_along, given.legs_across), ("along", "across"), strict=True)
    for rule, least, legs, way in ways:
        area = calc.step(joint_details.provided, legs, leg, given.hoop_spacing, symbol=f"(A_sh/s)_{way}")
        advice = Try("Add legs.", more=(f"legs_{way}",)), _LARGER_HOOPS, CLOSER_HOOPS
        joint_bounds.check(calc, rule, least, area, advice, blank(given, "fyt"))
