"""What a sway asks of a frame column: its axial loads, strength beyond that of the beams, and its design shear."""

from typing import NamedTuple

from calclib.calculators.parts.advice import ENLARGE, STRONGER_CONCRETE
from calclib.calculators.parts.column_surface import Column, axial_limits
from calclib.calculators.parts.frame_basics import name_of_shear
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.calculators.parts.frame_column_moments import Sought, moment_over_range
from calclib.calculators.parts.magnitudes import magnitude
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.text import Text, Wording
from calclib.core.value import Value
from calclib.provisions import column_strength, frame_columns, geometry, shear
from calclib.provisions import frame_column_hoops as hoops
from calclib.provisions.frame_columns import INTERMEDIATE_SHEAR, PROBABLE

_LEAST = Sought(False, "min", "M_n,min", "Least nominal moment", frame_columns.STRONG_AT_TOP.clause)
_PROBABLE = Sought(True, "pr", "M_pr", "Greatest probable moment", PROBABLE)
_GREATEST = Sought(True, "max", "M_n,max", "Greatest nominal moment", INTERMEDIATE_SHEAR)
_MORE_STEEL = Try("Add steel.", more=("db",))


class Joint(NamedTuple):
    end: str  # as it stands in the names of inputs and in symbols
    rule: Rule
    beams: Value | None
    probable: Value | None  # of the beams
    other_column: Value | None  # None under a roof
    is_between_columns: bool = True


class Shear(NamedTuple):
    phi: Value
    V: Value
    load: Wording  # which shear that is
    Vn_req: Value
    V_Mn: Value | None  # the shear at the nominal moments, where the strength may fall short of it


def check_axial(calc: Calc, given: FrameColumnInputs, column: Column) -> list[Value]:
    """Gives the ratios. Past these limits there is no moment to find."""
    if holds(given.Pu_min, ">", given.Pu_max):
        raise refusal("Pu_min", "This cannot be more than the greatest load, {load}.", load=given.Pu_max)
    if given.Pu_max < 0:
        raise refusal("Pu_max", "Compression is positive here. A column that is always in tension is not covered.")
    with calc.reporting_as(phi_Pn_max="phi_Pn_max"):
        surface = axial_limits(calc, column)
    advice = ENLARGE, _MORE_STEEL, STRONGER_CONCRETE
    ratios = []
    if given.Pu_max > 0:
        calc.check_or_stop(frame_columns.COMPRESSION, given.Pu_max, surface.phi_Pn_max, advice)
        ratios.append(calc.step(geometry.utilisation, given.Pu_max, surface.phi_Pn_max, symbol="r_P"))
    if given.Pu_min < 0:
        tension = magnitude(calc, given.Pu_min)
        calc.check_or_stop(frame_columns.TENSION, tension, surface.phi_Pnt, _MORE_STEEL)
        ratios.append(calc.step(geometry.utilisation, tension, surface.phi_Pnt, symbol="r_T"))
    calc.outside(column_strength.STRENGTH, "Check each load with its moments in the column interaction calculator.")
    return ratios


def check_strong_column(calc: Calc, given: FrameColumnInputs, column: Column) -> list[Value]:
    """Gives the ratios."""
    Mn, P = moment_over_range(calc, column, given.Pu_min, given.Pu_max, _LEAST)
    calc.report(Mn_min=Mn)
    calc.sketch(least=(Mn, P))
    ratios = []
    if not _is_exempt(calc, given, column):
        other = given.Mnc_above if given.Mnb_top or given.Mprb_top else None
        ratios += _check_joint(
            calc,
            Joint("top", frame_columns.STRONG_AT_TOP, given.Mnb_top, given.Mprb_top, other, given.top != "roof"),
            Mn,
        )
    elif given.Mnb_top is not None:
        calc.account_for("So the column need not be stronger than the beams there.", given.Mnb_top)
    if given.bottom == "column":
        other = given.Mnc_below if given.Mnb_bot or given.Mprb_bot else None
        joint = Joint("bot", frame_columns.STRONG_AT_BOTTOM, given.Mnb_bot, given.Mprb_bot, other)
        ratios += _check_joint(calc, joint, Mn)
    return ratios


def _check_joint(calc: Calc, joint: Joint, Mn: Value) -> list[Value]:
    end, rule, beams, probable, other, _ = joint
    name = f"Mnb_{end}"
    missing, uncounted = Text("{name} is not given.", name=name), other == 0.0
    needs = [name, *(["Mnc_above" if end == "top" else "Mnc_below"] if joint.is_between_columns else [])]
    advice = (Text("As it is, this column may not be counted in the frame."), _MORE_STEEL, ENLARGE)
    with calc.indexed(end):
        if beams is None and probable is not None and not uncounted:
            beams = calc.step(frame_columns.least_nominal, probable)
        if beams is None:
            calc.not_checked(rule, missing, *needs)
            return []
        columns = calc.total("M_nc", "Sum of the columns at the joint", rule.clause, Mn, *filter(None, [other]))
        needed = calc.step(frame_columns.columns_needed, beams)
        if joint.beams is None:
            calc.check_bound(rule, (needed, columns), advice, missing, *needs)
            return []
        ratio = calc.step(geometry.utilisation, needed, columns, symbol="r")
    alone = (Text("The other column at the joint counts for nothing unless its `M_n` is given."),) * uncounted
    calc.check(rule, needed, columns, (*alone, *advice))
    return [ratio]


def _is_exempt(calc: Calc, given: FrameColumnInputs, column: Column) -> bool:
    if given.top != "roof" or not calc.pick(frame_columns.EXEMPTS_ROOF):
        return False
    light = calc.step(frame_columns.light_load, column.layout.Ag, given.fc)
    return calc.decide(given.Pu_max, "<", light, "the joint at the top is exempt", "the joint at the top is not exempt")


def hinge_moment(calc: Calc, given: FrameColumnInputs, column: Column) -> Value:
    if given.frame == "special":
        column = column._replace(made_of=column.made_of._replace(fy=calc.step(frame_columns.probable_stress, given.fy)))
        M, P = moment_over_range(calc, column, given.Pu_min, given.Pu_max, _PROBABLE)
        calc.report(Mpr=M)
    else:
        M, P = moment_over_range(calc, column, given.Pu_min, given.Pu_max, _GREATEST)
        calc.report(Mn_max=M)
    calc.sketch(greatest=(M, P), hinging=column)
    return M


def design_shear(calc: Calc, given: FrameColumnInputs, column: Column, M: Value) -> Shear:
    special, top, bottom = given.frame == "special", M, M
    if special:
        if given.Mprb_top is not None:
            top = _end_moment(calc, "top", M, given.Mprb_top, given.Mnb_top, given.share_top)
        if given.Mprb_bot is not None:
            bottom = _end_moment(calc, "bot", M, given.Mprb_bot, given.Mnb_bot, given.share_bot)
    if given.Vu_omega is None:
        Ve = calc.step(frame_columns.sway_shear if special else frame_columns.intermediate_shear, top, bottom, given.lu)
    else:
        hinged = calc.step(frame_columns.intermediate_shear, top, bottom, given.lu, symbol="V_h")
        Ve = calc.least("V_e", "The lesser of the two shears", INTERMEDIATE_SHEAR, hinged, given.Vu_omega)

    rule, V = hoops.ANALYSED_SHEAR if special else hoops.INTERMEDIATE_ANALYSED_SHEAR, Ve
    Vu = None if given.Vu is None else magnitude(calc, given.Vu)
    if Vu is not None:
        V = calc.greatest("V_des", "Design shear", rule.clause, Ve, Vu)
    else:
        calc.not_checked(rule, "`V_u` is not given.", "Vu")
    load = name_of_shear(V, Vu, given.Vu_omega)
    calc.report(Ve=Ve, V_design=V)

    phi = calc.step(shear.phi)
    if not special or holds(V / phi, ">=", 2 * M / given.lu):
        return Shear(phi, V, load, calc.step(hoops.strength_needed, V, phi), None)
    calc.note("The beams limit this shear. If that leaves the column weaker in shear than in bending, `phi` falls.")
    sought = _GREATEST._replace(clause=shear.phi_shear_controlled.clause)
    Mn, _ = moment_over_range(calc, column, given.Pu_min, given.Pu_max, sought)
    calc.report(Mn_max=Mn)
    V_Mn = calc.step(frame_columns.nominal_shear, Mn, Mn, given.lu)
    low = calc.step(shear.phi_shear_controlled, symbol="phi_low")
    return Shear(phi, V, load, calc.step(hoops.strength_needed_below_hinging, V, phi, low, V_Mn), V_Mn)


def _end_moment(calc: Calc, end: str, Mpr: Value, beams: Value, nominal: Value | None, share: Value | None) -> Value:
    if nominal is not None and holds(beams, "<", nominal):
        raise refusal(f"Mprb_{end}", "This cannot be less than the beams' nominal moments, {moment}.", moment=nominal)
    if share is None:
        return calc.least(f"M_{end}", frame_columns.limited_by_beams.title, PROBABLE, Mpr, beams)
    return calc.step(frame_columns.limited_by_beams, Mpr, share, beams, symbol=f"M_{end}")
