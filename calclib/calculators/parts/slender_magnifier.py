"""Whether a column is slender, its bending between the ends, and the limits on the moment that results."""

from calclib.calculators.parts.column_layout import Outline
from calclib.calculators.parts.slender_inputs import SlendernessInputs
from calclib.calculators.parts.slender_moments import Ends, SwayMoments
from calclib.calculators.parts.slender_stiffness import Stiffness, require_stable
from calclib.calculators.parts.slender_storey import STIFFEN
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import magnification, slenderness

_STIFFEN_THE_COLUMN = (
    Try("Deepen the column.", more=("h", "D")),
    Try("Shorten the column.", less=("lu",)),
    Try("Hold its ends more firmly.", less=("psi_top", "psi_bot")),
)
_TOO_NEAR_BUCKLING = "This is too near to buckling.", *_STIFFEN_THE_COLUMN, STIFFEN


def is_slender(calc: Calc, Pu: Value, ratio: Value, limit: Value) -> bool:
    calc.report(slenderness_max=limit)
    if holds(ratio, ">", limit):
        return calc.decide(ratio, ">", limit, "the column is slender", "the column is short", slenderness.LIMITS)
    calc.check(slenderness.SHORT, ratio, limit)
    calc.account_for(Text("The column is short, so `P_u` is not taken to bend it between its ends."), Pu)
    return False


def unmagnified(calc: Calc, first_order: Value) -> Value:
    calc.section("moment", "The moment to design for")
    return calc.take("M_c", "A short column keeps its first-order moment", slenderness.LIMITS, first_order)


def between_the_ends(
    calc: Calc, given: SlendernessInputs, outline: Outline, stiffness: Stiffness, k: Value, ends: Ends
) -> tuple[Value, Value]:
    """The magnifier, and the moment that it acts on."""
    EI = stiffness.effective(calc, given.beta_dns)
    Pc = calc.step(slenderness.critical_load, EI, k, given.lu)
    limit = calc.step(magnification.buckling_limit, Pc)
    calc.report(EI=EI, Pc=Pc)
    calc.sketch(buckling=limit)
    advice = "The column buckles between its ends.", *_STIFFEN_THE_COLUMN
    require_stable(calc, magnification.STABLE_COLUMN, given.Pu, limit, advice)

    least = calc.step(magnification.least_moment, given.Pu, outline.h)
    then, otherwise = "the least moment governs", "the least moment does not govern"
    governs = calc.decide(ends.M2, "<", least, then, otherwise, magnification.LEAST_MOMENT)
    if ends.loaded_between:
        Cm = calc.step(magnification.loaded_factor)
    elif ends.M2 == 0.0:  # there is no diagram to take a shape from
        Cm = calc.step(magnification.least_moment_factor)
    else:
        Cm = calc.step(magnification.gradient_factor, ends.ratio)
    delta = calc.step(magnification.magnifier, Cm, given.Pu, Pc)
    calc.report(M2_min=least, Cm=Cm, delta=delta)
    return delta, least if governs else ends.M2


def within_limit(calc: Calc, Mc: Value, first_order: Value) -> Value:
    greatest = calc.step(magnification.greatest_moment, first_order)
    calc.report(Mc_max=greatest)
    calc.check(magnification.SECOND_ORDER, Mc, greatest, _TOO_NEAR_BUCKLING)
    return Mc


def check_each_end(calc: Calc, moments: SwayMoments, least: Value) -> None:
    """A large moment without sway at one end must not hide the growth at the other."""
    for end, rule, Mns, Ms in (
        ("top", magnification.SECOND_ORDER_TOP, moments.Mns_top, moments.Ms_top),
        ("bot", magnification.SECOND_ORDER_BOTTOM, moments.Mns_bot, moments.Ms_bot),
    ):
        with calc.indexed(end):
            size = calc.step(magnification.size_at_end, calc.results[f"M_{end}"])
            greatest = calc.step(magnification.greatest_at_end, Mns, Ms, least)
        calc.check(rule, size, greatest, _TOO_NEAR_BUCKLING)
