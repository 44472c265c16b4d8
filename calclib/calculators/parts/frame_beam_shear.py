"""The shear that a beam's hinges drive, and the lengths over which they form."""

from typing import NamedTuple

from calclib.calculators.parts.frame_basics import name_of_shear
from calclib.calculators.parts.frame_beam_hinges import Hinges
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.magnitudes import magnitude
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.text import Text, Wording
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import frame_beam_hoops as hoops


class Shear(NamedTuple):
    """Unless it `is_whole`, each of these holds only what the inputs give, and is the least that it can be."""

    sways: list[Value]  # from the hinges: in a sway to the left, then to the right if the ends differ
    Vg: Value | None
    Ve: Value | None
    V: Value  # the design shear at the face
    load: Wording  # which shear that is
    is_whole: bool


def design_shear(calc: Calc, given: FrameBeamInputs, beam: Beam, ends: list[Hinges]) -> Shear | None:
    ln, wu = given.ln, given.wu
    sways = _sways(calc, ln, ends) if ln and ends else []
    Vg = calc.step(hoops.gravity_shear, wu, ln) if ln and wu is not None else None
    is_whole = Vg is not None and bool(ends) and all(end.negative and end.positive for end in ends)
    parts = [each for each in (max(sways, default=None), Vg) if each is not None]
    Ve = doubled = None
    if parts:
        doubled = None if given.Vu_2E is None else magnitude(calc, given.Vu_2E)
        if doubled is not None and is_whole and holds(doubled, "<", max(parts[-1], 1e-3)):
            raise refusal("Vu_2E", "This includes the gravity load, so it must be more than {Vg}.", Vg=Vg)
        symbol = "V_e" if doubled is None else "V_h"
        if is_whole:
            Ve = calc.step(hoops.design_shear if beam.special else hoops.intermediate_shear, *parts, symbol=symbol)
        else:
            Ve = calc.total(symbol, "Least shear at the face, from what is given", STATICS, *parts)
        if doubled is not None:
            Ve = calc.least("V_e", "The lesser of the two shears", hoops.INTERMEDIATE_SHEAR, Ve, doubled)

    V, Vu = Ve, None if given.Vu is None else magnitude(calc, given.Vu)
    if Vu is not None:
        shears = (Vu,) if Ve is None else (Ve, Vu)
        V = calc.greatest("V_des", "Design shear at the face", hoops.ANALYSED_SHEAR.clause, *shears)
    elif Ve is not None:
        calc.not_checked(hoops.ANALYSED_SHEAR, "`V_u` is not given. Gravity load alone may give more than `V_e`.", "Vu")
    return None if V is None else Shear(sways, Vg, Ve, V, name_of_shear(V, Vu, doubled), is_whole)


def _sways(calc: Calc, ln: Value, ends: list[Hinges]) -> list[Value]:
    (left_neg, left_pos, _), (right_neg, right_pos, _) = ends[0], ends[-1]
    if not (left_neg and left_pos and right_neg and right_pos):
        return [calc.step(hoops.one_hinge_shear, max(filter(None, (left_neg, left_pos, right_neg, right_pos))), ln)]
    if len(ends) == 1:
        return [calc.step(hoops.sway_shear, left_neg, right_pos, ln)]
    return [
        calc.step(hoops.sway_shear, left_neg, right_pos, ln, symbol="V_E,L", title="Shear in a sway to the left"),
        calc.step(hoops.sway_shear, left_pos, right_neg, ln, symbol="V_E,R", title="Shear in a sway to the right"),
    ]


def _least_sway(calc: Calc, ln: Value, ends: list[Hinges], shear: Shear) -> Value:
    left, right = ends[0].unloaded, ends[-1].unloaded
    if not (left and left.negative and left.positive and right and right.negative and right.positive):
        return min(shear.sways)
    weaker = min((left.negative, right.positive), (left.positive, right.negative), key=sum)
    return calc.step(hoops.sway_shear, *weaker, ln, symbol="V_E,0", title="Least shear in a sway, with no axial load")


def hoop_zone(
    calc: Calc, given: FrameBeamInputs, beam: Beam, h: Value, ends: list[Hinges], shear: Shear | None
) -> Value:
    """A heavy gravity load moves the positive hinge into the span, and the hoops must follow it."""
    ln, wu, x = given.ln, given.wu, None
    if beam.special and shear and shear.is_whole:
        assert ln is not None
        assert wu is not None
        assert shear.Vg is not None
        VE, moved = _least_sway(calc, ln, ends, shear), "the positive hinge forms within the span"
        if calc.decide(shear.Vg, ">", VE, moved, "the hinges form at the faces", hoops.ZONES):
            x = calc.step(hoops.hinge_in_span, ln, VE, wu)
    elif beam.special:
        calc.note("Without the span, its load and the bars, the hinges are taken to form at the faces.")
    usual = hoops.hoop_zone if beam.special else hoops.intermediate_zone
    lo = calc.step(usual, h) if x is None else calc.step(hoops.longer_zone, x, h)

    rule = hoops.ZONE_LENGTH._replace(clause=usual.clause)
    if given.lo is not None:
        needed = calc.step(hoops.half_span, ln) if ln and 2 * lo > ln else lo
        calc.check(rule, needed, given.lo, Try("Lengthen the zones.", more=("lo",)))
    elif x is not None and ln and given.s is not None and 2 * lo < ln:
        calc.not_checked(rule, Text("The hoops must run {lo} from each face, not 2`h`.", lo=lo), "lo")
    return lo
