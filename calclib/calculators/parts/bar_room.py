"""Whether given bars fit across a web, and can lie as deep as they are said to."""

from itertools import pairwise
from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.core.calc import Calc, holds
from calclib.core.symbols import with_index
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.provisions import bar_spacing, beams, flexure
from calclib.provisions.bars import Bar, Bars


class Room(NamedTuple):
    bw: Value
    h: Value | None
    cover: Value  # clear, to the bars themselves
    aggregate: Value


def check_layer(calc: Calc, room: Room, bars: Bars) -> bool:
    """That the bars stand side by side in one layer."""
    return calc.check(
        beams.LAYER_FITS, _width(calc, room, bars), room.bw, (Text("{bars} do not fit.", bars=bars), advice.WIDEN)
    )


def check_depth(calc: Calc, room: Room, bars: Bars, d: Value) -> None:
    """That the bars, packed as near to their face as they may lie, have their centroid no higher than `d` says."""
    if not (layers := _fitted(calc, room, bars)):
        return
    if room.h is None:
        calc.not_checked(beams.DEPTH_REACHED, "`h` is not given.", "h")
        return
    check_reach(calc, d, centroid(calc, room.h, room.cover, layers))


def check_reach(calc: Calc, d: Value, deepest: Value) -> None:
    why = Text("With this cover the bars reach a depth of {deepest} at most.", deepest=deepest)
    if holds(d, "<=", deepest):
        calc.check(beams.DEPTH_REACHED, d, deepest)
    else:
        calc.check(beams.DEPTH_REACHED, d, calc.step(beams.depth_with_rounding, deepest), why)


def check_least_depth(calc: Calc, room: Room, bars: Bars, d_comp: Value) -> None:
    """The same for bars at the compression face."""
    if layers := _fitted(calc, room, bars):
        least = centroid(calc, None, room.cover, layers)
        why = Text("With this cover the bars lie at a depth of {least} at least.", least=least)
        if not holds(least, "<=", d_comp):
            least = calc.step(beams.depth_less_rounding, least)
        calc.check(beams.DEPTH_REACHED, least, d_comp, why)


def _fitted(calc: Calc, room: Room, bars: Bars) -> list[Bars]:
    """The layers, or none if a bar does not fit."""
    layers = packed(calc, room, bars)
    if layers[1:]:
        calc.note("{bars} need {count} layers.", bars=bars, count=len(layers))
    widest = max(layers, key=lambda each: _width(calc.aside(), room, each)) if layers[1:] else bars
    return layers if check_layer(calc, room, widest) else []


def packed(calc: Calc, room: Room, bars: Bars) -> list[Bars]:
    """The fewest layers, with the thickest bars outermost. A layer holds one bar at least, fit or not."""
    if bars.number == 1 or _fits(calc, room, bars):
        return [Bars(tuple(sorted(bars.groups, key=lambda group: -group[1].diameter_mm)))]
    waiting = sorted((bar for number, bar in bars.groups for _ in range(number)), key=lambda bar: -bar.diameter_mm)
    layers = []
    while waiting:
        number = 1
        while number < len(waiting) and _fits(calc, room, _as_bars(waiting[: number + 1])):
            number += 1
        layers.append(_as_bars(waiting[:number]))
        waiting = waiting[number:]
    return layers


def _as_bars(each: list[Bar]) -> Bars:
    return Bars(tuple((each.count(bar), bar) for bar in dict.fromkeys(each)))


def _fits(calc: Calc, room: Room, bars: Bars) -> bool:
    return holds(_width(calc.aside(), room, bars), "<=", room.bw)


def _diameter(calc: Calc, bars: Bars) -> Value:
    return calc.number(bars.largest.diameter(calc.form), Length)


def _width(calc: Calc, room: Room, bars: Bars) -> Value:
    clear = calc.step(bar_spacing.least_clear_spacing, _diameter(calc, bars), room.aggregate)
    mean = sum(number * bar.diameter(calc.form) for number, bar in bars.groups) / bars.number
    title = Text("Width that {bars} need", bars=bars)
    number = calc.number(bars.number, Count)
    return calc.step(beams.width_for_bars, room.cover, number, calc.number(mean, Length), clear, title=title)


def centroid(calc: Calc, h: Value | None, cover: Value, layers: list[Bars]) -> Value:
    """Of layers packed against the face at the depth `h`; without `h`, against the compression face."""

    def area(bars: Bars) -> Value:
        return calc.number(sum(number * bar.area(calc.form) for number, bar in bars.groups), Area)

    def named(symbol: str, place: int) -> str:
        return with_index(symbol, place) if place < len(layers) else "d_max" if h else "d'_min"

    db = _diameter(calc, layers[0])
    if h:
        depth = calc.step(beams.outer_layer_depth, h, cover, db, symbol=named("y", 1))
    else:
        depth = calc.step(beams.compression_layer_depth, cover, db, symbol=named("y", 1))
    middle, total = depth, area(layers[0])
    for place, (outer, bars) in enumerate(pairwise(layers), 2):
        mean = calc.number((_diameter(calc, outer) + _diameter(calc, bars)) / 2, Length)
        inwards = beams.next_layer_depth if h else beams.next_compression_layer
        depth = calc.step(inwards, depth, mean, symbol=f"y_{place}")
        operands = total, middle, area(bars), depth
        middle = calc.step(flexure.common_centroid, *operands, symbol=named("y_c", place), title="Centroid of the bars")
        total = calc.number(total + area(bars), Area)
    return middle
