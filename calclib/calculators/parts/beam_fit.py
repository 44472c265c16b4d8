"""Whether the bars that a beam is said to have can lie where they are said to."""

from collections.abc import Callable, Sequence

from calclib.calculators.parts import bar_room
from calclib.calculators.parts.bar_room import Room
from calclib.calculators.parts.beam_cover import Covered
from calclib.calculators.parts.beam_outline import Beam, Flange
from calclib.calculators.parts.beam_strength import Layer, tension_steel
from calclib.core.calc import Calc
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import ASSUMED
from calclib.provisions import bar_spacing, beams
from calclib.provisions.bars import Bars, bars_of, stock

Test = Callable[[Calc, Room, Bars, Value], object]
_MOST_STAND_INS = 60


def check_totals(calc: Calc, cover: Covered, beam: Beam, layers: Sequence[Layer], dt: Value | None = None) -> None:
    """The tension steel, then any compression steel, each in as many layers as it needs."""
    check_face(calc, cover, beam.tension_flange, layers[0], bar_room.check_depth)
    if dt is not None:
        bars = bars_of(layers[0].area)
        one = Bars.of(1, bars.smallest if bars else stock(calc.form, 8, 45)[0])
        with calc.indexed("t"):
            _check_if_failing(calc, cover, None, [one], dt, bar_room.check_depth)
    for layer in layers[1:]:
        with calc.indexed("c"):
            check_face(calc, cover, beam.flange, layer, bar_room.check_least_depth)


def check_layers(calc: Calc, cover: Covered, beam: Beam, layers: Sequence[Layer]) -> Layer:
    """Each as one layer. Gives the one at the tension face."""
    levels = _levels(calc, layers)
    h = beam.h or levels[0].depth
    for index, level in enumerate(levels, 1):
        flange = beam.flange if level.depth < h / 2 else beam.tension_flange
        if flange and min(level.depth, h - level.depth) > flange.hf:
            flange = None
        test: Test | None = None
        if level is levels[0]:
            test = bar_room.check_depth
        elif level is levels[-1] and level.depth < h / 2:
            test = bar_room.check_least_depth
        with calc.indexed(f"L{index}" if levels[1:] else ""):
            if bars_of(level.area):
                check_face(calc, cover, flange, level, _as_one_layer(test))
            elif test:
                check_face(calc, cover, flange, level, test)
    lower = [level for level in levels if level.depth > h / 2]
    if lower[1:] and not all(bars_of(level.area) for level in lower):
        check_face(calc, cover, beam.tension_flange, tension_steel(calc, lower, "all"), bar_room.check_depth)
    return levels[0]


def list_areas(calc: Calc, layers: Sequence[Layer]) -> None:
    if not all(bars_of(layer.area) for layer in layers):
        calc.not_checked(bar_spacing.IN_A_LAYER, "Steel is given as an area, and not as bars.")


def check_face(calc: Calc, cover: Covered, flange: Flange | None, steel: Layer, test: Test) -> None:
    """Bars at a flanged face may lie across the flange. A bare area fails only if no bars of its size would pass."""
    depth, area = steel
    if bars := bars_of(area):
        check_bars(calc, cover, flange, bars, depth, test)
        return
    sizes = [Bars.of(max(round(area / bar.area(calc.form)), 1), bar) for bar in stock(calc.form, 8, 45)]
    likely = sorted((each for each in sizes if each.number <= _MOST_STAND_INS), key=lambda each: abs(each.number - 3))
    _check_if_failing(calc, cover, flange, likely or sizes[-1:], depth, test)


def _check_if_failing(
    calc: Calc, cover: Covered, flange: Flange | None, options: list[Bars], depth: Value, test: Test
) -> None:
    def check(calc: Calc, bars: Bars) -> bool:
        check_bars(calc, cover, flange, bars, depth, test)
        return calc.passes

    bars = calc.choose(options, check)
    if bars and not check(calc.aside(), bars):
        calc.note("Of the bars that this steel could be, {bars} would come nearest to {depth}.", bars=bars, depth=depth)
        check(calc, bars)


def check_bars(calc: Calc, cover: Covered, flange: Flange | None, bars: Bars, depth: Value, test: Test) -> None:
    """A cover that is only assumed does not condemn them."""
    room, scrap = cover.web._replace(bw=flange.bf if flange else cover.web.bw), calc.aside()
    test(scrap, room, bars, depth)
    thinner = None if scrap.passes else cover.thinner
    # Textbooks take d = h - 50 mm for one layer of any bars.
    if thinner and (cover.is_light or len(bar_room.packed(calc, room._replace(cover=thinner), bars)) == 1):
        title = "Least cover that the bars may have, since the cover and the stirrups are not both given"
        room = room._replace(cover=calc.state("c_b,min", float(thinner), Length, title, ASSUMED))
    test(calc, room, bars, depth)


def _as_one_layer(test: Test | None) -> Test:
    def check(calc: Calc, room: Room, bars: Bars, depth: Value) -> None:
        if test and len(bar_room.packed(calc, room, bars)) == 1:
            test(calc, room, bars, depth)
        else:
            bar_room.check_layer(calc, room, bars)

    return check


def _levels(calc: Calc, layers: Sequence[Layer]) -> list[Layer]:
    """From the tension face inwards. Rows of bars too close to lie one over the other must stand side by side."""
    clear = bar_spacing.LEAST_CLEAR[calc.form] - beams.ROUNDING[calc.form]
    levels: list[Layer] = []
    for layer in sorted(layers, key=lambda each: -each.depth):
        outer, bars = bars_of(levels[-1].area) if levels else None, bars_of(layer.area)
        if outer and bars:
            depth, area = levels[-1]
            if depth - layer.depth < clear + sum(each.largest.diameter(calc.form) for each in (outer, bars)) / 2:
                both = calc.number(area + layer.area, area.kind).written_as(Bars(outer.groups + bars.groups))
                levels[-1] = Layer(depth, both)
                continue
        levels.append(layer)
    return levels
