"""The end moments of a column, and their ratio with the code's sign."""

from typing import NamedTuple

from calclib.calculators.parts.slender_inputs import SlendernessInputs
from calclib.core.calc import Calc, holds, minus
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Moment, Number
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, STATICS
from calclib.provisions import magnification, slenderness

_CONVENTION = (
    "`M_2` is the larger end moment. `M_1/M_2` is negative in single curvature and positive in double curvature. "
    "Books on ACI 318-11 and earlier have the opposite sign."
)


class Ends(NamedTuple):
    """`ratio` is M1/M2: −1 for equal moments in single curvature, which is the worst."""

    M2: Value
    ratio: Value
    loaded_between: bool = False


class SwayMoments(NamedTuple):
    Mns_top: Value
    Ms_top: Value
    Mns_bot: Value
    Ms_bot: Value

    def reversed(self, calc: Calc) -> "SwayMoments":
        top, bottom = (
            calc.combine(symbol, Moment, "Moment from sway the other way", STATICS, minus(Ms))
            for symbol, Ms in (("M'_s,top", self.Ms_top), ("M'_s,bot", self.Ms_bot))
        )
        return self._replace(Ms_top=top, Ms_bot=bottom)


def braced_ends(calc: Calc, given: SlendernessInputs) -> Ends:
    M2, loaded = given.M2, given.curvature == "loaded"
    M1 = None if loaded else given.M1
    if M2 < 0 or (M1 is not None and M1 < 0):
        raise refusal("M2" if M2 < 0 else "M1", "Give this without a sign, and set curvature to single or double.")
    if given.M1 is not None and holds(abs(given.M1), ">", M2):
        raise refusal("M1", "M1 is the smaller end moment. Exchange it with M2.")
    if M1 is None and given.curvature == "double":
        raise refusal("M1", "Double curvature needs both end moments.")
    calc.note(_CONVENTION)
    if loaded:
        calc.note("With a load between the ends, `M_2` stands for the largest first-order moment anywhere.")
        if given.M1:
            calc.account_for(Text("That is taken as uniform, so `M_1` does not matter."), given.M1)
    if M1 is None or M2 == 0.0:
        return Ends(M2, _worst_ratio(calc), loaded)
    if given.curvature == "double":
        return Ends(M2, calc.step(slenderness.double_curvature_ratio, M1, M2))
    return Ends(
        M2, calc.step(slenderness.opposite_ratio, M1, M2, title="Ratio of the end moments, in single curvature")
    )


def first_order_in_sway(calc: Calc, moments: SwayMoments) -> Value:
    calc.note("Moments of one sign put the same face in tension, at either end. No load acts between the ends.")
    top = calc.total("M_0,top", "First-order moment at the top", STATICS, moments.Mns_top, moments.Ms_top)
    bottom = calc.total("M_0,bot", "First-order moment at the bottom", STATICS, moments.Mns_bot, moments.Ms_bot)
    calc.sketch(first_order=(top, bottom))
    return calc.step(magnification.larger_end, top, bottom, symbol="M_0", title="The larger first-order moment")


def swayed_ends(calc: Calc, moments: SwayMoments, delta_s: Value) -> Ends:
    top = calc.step(magnification.end_moment, moments.Mns_top, delta_s, moments.Ms_top, symbol="M_top")
    bottom = calc.step(magnification.end_moment, moments.Mns_bot, delta_s, moments.Ms_bot, symbol="M_bot")
    calc.report(M_top=top, M_bot=bottom)
    calc.note(_CONVENTION)
    M2 = calc.step(magnification.larger_end, top, bottom)
    if M2 == 0.0:
        return Ends(M2, _worst_ratio(calc))
    ratio = calc.step(slenderness.opposite_ratio, *sorted((top, bottom), key=abs))
    calc.decide(ratio, "<=", calc.number(0, Number), "the curvature is single", "the curvature is double")
    return Ends(M2, ratio)


def _worst_ratio(calc: Calc) -> Value:
    return calc.state("M_1/M_2", -1, Number, "Ratio of the end moments, taken at its worst", ASSUMED)
