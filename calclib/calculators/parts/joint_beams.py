"""Whether the bars of the beams at a joint fit their section, at the depth that is given."""

from math import pi

from calclib.calculators.parts import bar_room
from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.core.calc import Calc
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import beams
from calclib.provisions.bars import Bar, Bars, bars_of

_MOST_BARS = 200  # more than any beam holds, and few enough to pack quickly


def room(calc: Calc, given: JointInputs) -> bar_room.Room:
    cover = calc.step(beams.cover_to_bars, given.cover, given.stirrup)
    return bar_room.Room(given.bw, given.h, cover, given.aggregate)


def bars_in(calc: Calc, given: JointInputs, As: Value | None) -> Bars | None:
    """As they are named; of an area, the fewest bars of the largest size that it can stand for."""
    if (named := bars_of(As)) or As is None or given.db is None:
        return named
    diameter = given.db * calc.form.millimetres
    typed = bars_of(given.db)
    bar = typed.largest if typed else Bar(f"Φ{diameter:.3g}", diameter, pi * diameter**2 / 4)
    return Bars.of(min(max(round(As / bar.area(calc.form)), 1), _MOST_BARS), bar)


def check_bars(calc: Calc, given: JointInputs) -> None:
    """One `d` serves all the faces, so only the bars that come off worst are shown."""
    areas = (given.As_top, given.As_bot, given.As_top_right, given.As_bot_right)
    named = [bars for area in areas if (bars := bars_in(calc, given, area))]
    if not named:
        return
    d = given.d or calc.number(given.h / 2, Length)

    def severity(bars: Bars) -> tuple[bool, int, float]:
        scrap = calc.aside()
        place = room(scrap, given)
        bar_room.check_depth(scrap, place, bars, d)
        return not scrap.passes, len(bar_room.packed(scrap, place, bars)), bars.largest.diameter_mm

    worst = max(named, key=severity)
    if given.d is None:
        if not severity(worst)[0]:
            return
        calc.note("`d` is not given, but the bars must at least lie in their own half of the beam.")
    bar_room.check_depth(calc, room(calc, given), worst, d)
