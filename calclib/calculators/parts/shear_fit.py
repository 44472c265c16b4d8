"""Whether the tension steel of a web can lie at the depth that its shear strength counts on."""

import math
from typing import NamedTuple

from calclib.calculators.parts import bar_room, beam_cover, beam_fit
from calclib.calculators.parts.bar_room import Room
from calclib.calculators.parts.beam_cover import Covered
from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.stirrups import stirrup_bars
from calclib.core.calc import Calc
from calclib.core.text import Text
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import bar_spacing, beams, stirrups
from calclib.provisions.bars import Bar, Bars, bars_of


class Seat(NamedTuple):
    """Where the tension steel lies. Without `aggregate` it is not packed into the web, but given one layer."""

    web: Web
    h: Value | None
    cover: Value
    aggregate: Value | None
    to_centre: bool = False  # whether the cover is measured to the centre of the stirrup
    is_assumed: bool = False  # whether the cover is a beam's usual one, and was not given


def tension_bars(web: Web) -> Bars | None:
    return bars_of(web.As) if web.As else None


def stirrup_bar(Av: Value | None) -> Bar | None:
    """The outer stirrup is named first."""
    return bars.groups[0][1] if Av and (bars := bars_of(Av)) else None


def check_depth(calc: Calc, seat: Seat, stirrup: Bar | None) -> None:
    web, h, cover, aggregate, to_centre, is_assumed = seat
    bars, d_st = tension_bars(web), stirrup.diameter(calc.form) if stirrup else 0
    is_packed = bars is not None and aggregate is not None
    if not is_packed and (h is None or (bars is None and web.d + cover + d_st <= h)):
        return
    is_light = is_assumed and beam_cover.may_be_light(calc, web.bw, h or web.d)
    thinner = calc.number(bar_spacing.COVER_OF_SLABS, Length) if is_light else cover if is_assumed else None
    if stirrup:
        inside = stirrups.cover_inside_centre if to_centre else stirrups.cover_inside
        cover = calc.step(inside, cover, calc.number(d_st, Length))
    covered = Covered(Room(web.bw, h, cover, aggregate or calc.number(0, Length)), thinner, is_light)
    if bars and is_packed:
        beam_fit.check_bars(calc, covered, None, bars, web.d, bar_room.check_depth)
    else:
        thinnest = Bars.of(1, bars.smallest if bars else stirrup_bars(calc)[0])
        beam_fit.check_bars(calc, covered, None, thinnest, web.d, _check_one_layer)


def _check_one_layer(calc: Calc, room: Room, bars: Bars, d: Value) -> None:
    assert room.h is not None
    db = calc.number(bars.smallest.diameter(calc.form), Length)
    title = Text("Depth of one layer of {bar}", bar=bars.smallest.name)
    bar_room.check_reach(
        calc, d, calc.step(beams.outer_layer_depth, room.h, room.cover, db, symbol="d_max", title=title)
    )


def thickest_stirrup(calc: Calc, seat: Seat | None) -> float:
    """The diameter that a chosen stirrup may have. If none leaves the bars room, it is no matter of choice."""
    if seat is None:
        return math.inf
    for bar in reversed(stirrup_bars(calc)):
        scrap = calc.aside()
        check_depth(scrap, seat, bar)
        if scrap.passes:
            return bar.diameter(calc.form)
    return math.inf
