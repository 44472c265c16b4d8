"""What decides a lap besides its formula: its class in tension, and a column's ties in compression."""

from calclib.calculators.parts.bar_excess import Steel
from calclib.calculators.parts.bar_inputs import BarInputs
from calclib.calculators.parts.hook_detailing import bar_area
from calclib.core.calc import Calc
from calclib.core.equation import Equation
from calclib.core.units import Number
from calclib.provisions import splices

_CLASS_B = "the lap is class B"


def is_class_a(calc: Calc, given: BarInputs, steel: Steel | None) -> bool:
    if steel is None:
        calc.note("The steel required and provided are not given, so the lap is class B.")
        return False
    required, provided = steel
    in_hand, twice = calc.step(splices.steel_in_hand, provided, required), calc.number(splices.CLASS_A_EXCESS, Number)
    if not calc.decide(in_hand, ">=", twice, "the bars are lightly stressed", _CLASS_B, splices.TENSION):
        return False
    half = calc.number(splices.CLASS_A_SHARE, Number)
    if not calc.decide(given.spliced, "<=", half, "few enough bars are lapped", _CLASS_B, splices.TENSION):
        return False
    if given.member == "column" and not given.staggered:
        calc.note("A column's laps are class B unless they are staggered by `ell_d`.")
        return False
    if given.location in ("yield", "continuous", "seismic"):
        calc.note("The bar may have to yield here, so the lap is class B.")
        return False
    return True


def column_factor(calc: Calc, given: BarInputs) -> Equation | None:
    """The factor on a compression lap that the column's spiral or ties earn, if any."""
    if given.member != "column":
        return None
    if given.spiral:
        return splices.spiral_column
    if given.tie is None or given.s is None or given.hc is None or given.bc is None:
        calc.note("The ties earn nothing: that takes their bar, their spacing and both sides of the column.")
        return None
    leg = bar_area(calc, given.tie, "A_leg", "Area of one leg of a tie")
    for side, legs, mark in ((given.hc, given.legs_h, "h"), (given.bc, given.legs_b, "b")):
        needed = calc.step(splices.ties_for_shorter_lap, side, given.s, symbol=f"A_req,{mark}")
        area = calc.step(splices.tie_area, legs, leg, symbol=f"A_tie,{mark}")
        if not calc.decide(area, ">=", needed, "the ties are enough this way", "the ties earn nothing", splices.COLUMN):
            return None
    return splices.tied_column
