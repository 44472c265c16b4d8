"""A closed stirrup, with inner legs where it needs them. Only the two outer legs resist torsion."""

from typing import NamedTuple

from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.stirrups import Across, SpacingLimits
from calclib.calculators.parts.torsion_inputs import TorsionInputs
from calclib.calculators.parts.torsion_section import Hoop
from calclib.core.calc import Calc
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import torsion_steel
from calclib.provisions.bars import Bar, bars_of


class Stirrup(NamedTuple):
    Av: Value  # all legs
    legs: int
    outer: Bar


def given_stirrup(calc: Calc, given: TorsionInputs, hoop: Hoop) -> Stirrup | None:
    Av = given.Av
    if Av is None:
        if given.s is not None:
            raise refusal("Av", "Give the stirrup that goes with this spacing, or leave s out to have both designed.")
        return None
    bars = bars_of(Av)
    if bars is None or bars.groups[0][0] < 2:
        raise refusal("Av", "Give the legs and their bar, the two of the closed stirrup first: 2Φ12, or 2Φ12+1Φ10.")
    db = bars.largest.diameter(calc.form)
    if db / 2 >= hoop.edge or (bars.number - 1) * db >= hoop.x1:
        raise refusal("Av", "{stirrup} does not fit in this section.", stirrup=bars)
    return Stirrup(Av, bars.number, bars.groups[0][1])


def choose_stirrup(
    calc: Calc, Avt_s: Value, At_s: Value, limits: SpacingLimits, hoop: Hoop, thickest: float
) -> Stirrup:
    Av = stirrup_steps.choose_stirrup(calc, Avt_s, limits, Across(hoop.x1), At_s, "A_vt", thickest=thickest)
    bars = bars_of(Av)
    assert bars is not None
    return Stirrup(Av, bars.number, bars.largest)


def outer_leg(calc: Calc, stirrup: Stirrup) -> Value:
    title = Text("Area of one outer leg, {bar}", bar=stirrup.outer.name)
    return calc.state("A_t", stirrup.outer.area(calc.form), Area, title, GEOMETRY)


def check_legs(calc: Calc, stirrup: Stirrup, hoop: Hoop, limit: Value | None) -> Value:
    """Place the legs across the width, and give the diameter of the outer ones."""
    d_st = calc.state("d_st", stirrup.outer.diameter(calc.form), Length, "Diameter of the stirrup", GEOMETRY)
    calc.step(torsion_steel.clear_cover, hoop.edge, d_st)
    if limit is not None:
        stirrup_steps.check_leg_spacing(calc, stirrup.Av, Across(hoop.x1), limit)
    stirrup_steps.check_legs_fit(calc, stirrup.Av, Across(hoop.x1))
    return d_st
