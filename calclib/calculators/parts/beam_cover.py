"""The cover that a beam's given bars are held to, and their spacing at the tension face."""

from typing import NamedTuple

from calclib.calculators.parts import bar_room
from calclib.calculators.parts.bar_room import Room
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_strength import Layer
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import bar_spacing, beams, deflection
from calclib.provisions.bars import bars_of

_JOIST_WIDTH_MM, _SLAB_DEPTH_MM = 200, 260
_LAYER_SLACK_MM = 10  # how far an effective depth may be rounded down and still stand for a full outer layer
TOO_FAR_APART = "The outer layer has too few bars."


class Covered(NamedTuple):
    web: Room  # with the cover and the stirrups as given or assumed
    thinner: Value | None  # the least cover that the bars may have, where a blank leaves that open
    is_light: bool  # it may be a slab or a joist, for which the assumed cover and stirrups are too much


def may_be_light(calc: Calc, bw: float, h: float) -> bool:
    """Whether the size is that of a slab or a joist."""
    bw, h = (size * calc.form.millimetres for size in (bw, h))
    return bw < _JOIST_WIDTH_MM or h <= _SLAB_DEPTH_MM or bw >= 2 * h


def covered(calc: Calc, given: Inputs, beam: Beam, d: Value) -> Covered:
    cover, stirrup = given.use("cover"), given.use("db_stirrup")
    blank = {name for name, each in given.record().items() if each.assumed} & {"cover", "db_stirrup"}
    is_light = bool(blank) and may_be_light(calc, beam.bw, beam.h or d)
    thinner = None
    if is_light and "cover" in blank:
        thinner = calc.number(bar_spacing.COVER_OF_SLABS, Length)
    elif is_light or len(blank) == 2:
        thinner = cover
    web = Room(beam.bw, beam.h, calc.step(beams.cover_to_bars, cover, stirrup), given.use("aggregate"))
    if 2 * (thinner or web.cover) >= beam.bw:
        raise refusal("cover", "The cover and the stirrups leave no room for bars in this section.")
    return Covered(web, thinner, is_light)


def spacing(
    calc: Calc, web: Room, steel: Layer, s_max: Value, suffix: str = "", *, is_outer: bool = False
) -> Value | None:
    """With the outer layer as full as it can be. None unless the depth shows that it is, or even that is too wide."""
    d, As = steel
    bars, symbol = bars_of(As), "s_top" if suffix else "s"
    if bars is None:
        return None
    if bars.number == 1:
        return calc.take(symbol, "With one bar, the width of the face counts", deflection.SINGLE_BAR, web.bw)
    layers = bar_room.packed(calc, web, bars)
    if layers[0].number == 1:
        return None

    def across(calc: Calc) -> Value:
        smallest = layers[0].smallest.diameter(calc.form)
        db = calc.state(f"d_b{suffix}", smallest, Length, "Smallest bar of the outer layer", GEOMETRY)
        count = calc.number(layers[0].number, Count)
        return calc.step(beams.centre_spacing, web.bw, web.cover, db, count, symbol=symbol)

    if web.h is not None and not is_outer:
        deepest = bar_room.centroid(calc.aside(), web.h, web.cover, layers)
        is_outer = holds(deepest - d, "<=", _LAYER_SLACK_MM / calc.form.millimetres)
    return across(calc) if is_outer or across(calc.aside()) > s_max else None


def leave_open(calc: Calc, rule: Rule) -> None:
    """For a spacing that only the assumed cover and stirrups would fail."""
    calc.not_checked(rule, "A slab or a joist may have less cover than is assumed.", "cover", "db_stirrup")
