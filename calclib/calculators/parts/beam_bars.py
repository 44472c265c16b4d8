"""Real bars for a beam: the search for a layout, and the layout as the sheet shows it."""

from collections.abc import Callable, Iterator
from functools import cache
from math import ceil, floor
from typing import NamedTuple

from calclib.calculators.parts.beam_strength import Layer, tension_steel
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import bar_spacing, beams
from calclib.provisions.bars import Bar, Bars

_MOST_LAYERS = 3
_SPARE_COUNTS = 8  # counts tried above the least, since extra layers lose depth


class Cage(NamedTuple):
    """The room for bars."""

    bw: Value
    h: Value
    cover: Value  # clear, to the bars themselves
    aggregate: Value
    s_max: Value


class Layout(NamedTuple):
    bar: Bar
    counts: tuple[int, ...]  # from the outer layer inwards
    compression: Bars | None = None

    @property
    def cost(self) -> float:
        """Steel area, weighted against extra layers, many thin bars, and thick bars that are hard to anchor."""
        db = self.bar.diameter_mm
        return (
            sum(self.counts)
            * self.bar.area_mm2
            * (0.88 + 0.12 * len(self.counts))
            * (1 + 2 / db + max(db - 26, 0) / 40)
        )


def _most_in_a_layer(calc: Calc, cage: Cage, bar: Bar) -> int:
    db = calc.number(bar.diameter(calc.form), Length)
    clear = calc.aside().step(bar_spacing.least_clear_spacing, db, cage.aggregate)
    return floor((cage.bw - 2 * cage.cover + clear) / (db + clear) + 1e-9)


def _tension_layouts(calc: Calc, cage: Cage, bars: list[Bar], As: float, *, uneven: bool) -> Iterator[Layout]:
    """A bar alone in a layer has nothing to be tied to. `uneven` layouts give it one from the layer outside it."""
    for bar in bars:
        most = _most_in_a_layer(calc, cage, bar)
        for_cracks = ceil((cage.bw - 2 * cage.cover - bar.diameter(calc.form)) / cage.s_max - 1e-9) + 1
        if most < max(2, for_cracks):
            continue
        least = max(2, for_cracks, ceil(As / bar.area(calc.form) - 1e-9))
        stride = 1 + least // 30
        for count in range(least, min(least + _SPARE_COUNTS * stride, _MOST_LAYERS * most) + 1, stride):
            full, rest = divmod(count, most)
            if rest != 1:
                yield Layout(bar, (most,) * full + ((rest,) if rest else ()))
            elif uneven and most > 2:
                yield Layout(bar, (most,) * (full - 1) + (most - 1, 2))


def _area(calc: Calc, bars: Bars) -> float:
    return bars.number * bars.largest.area(calc.form)


def _compression_bars(calc: Calc, cage: Cage, bars: list[Bar], As: float) -> list[Bars]:
    """One layer each, lightest first."""
    options = []
    for bar in bars:
        least, most = max(2, ceil(As / bar.area(calc.form) - 1e-9)), _most_in_a_layer(calc, cage, bar)
        options += [(count, bar) for count in range(most, least - 1, -1 - most // 12)]
    return [Bars.of(*option) for option in sorted(options, key=lambda option: option[0] * option[1].area_mm2)]


def find_layout(
    calc: Calc, cage: Cage, bars: list[Bar], As: float, As_comp: float, works: Callable[[Layout], bool]
) -> Layout | None:
    """The cheapest layout that `works`. Compression bars are added only where nothing works without them."""
    if cage.s_max <= 0:
        return None
    works, options = cache(works), _compression_bars(calc, cage, bars, As_comp)
    for is_last_try in (False, True):
        layouts = sorted(_tension_layouts(calc, cage, bars, As, uneven=is_last_try), key=lambda layout: layout.cost)
        if not As_comp and (found := next(filter(works, layouts), None)):
            return found
        for layout in layouts:
            probes = _fullest(calc, cage, layout, options) if is_last_try else options[-1:]
            if any(works(layout._replace(compression=probe)) for probe in probes):
                return next(filter(works, (layout._replace(compression=option) for option in options)))
    return None


def _fullest(calc: Calc, cage: Cage, layout: Layout, options: list[Bars]) -> list[Bars]:
    """Of each size, the most compression bars that may be placed. Thinner ones lie nearer the face, and may do more."""
    scrap = calc.aside()
    d, As = tension_steel(scrap, place(scrap, cage, layout))
    most = scrap.step(beams.maximum_steel, cage.bw, d)
    if holds(As, ">", most):
        return []
    return list({each.largest: each for each in options if holds(_area(calc, each), "<=", most)}.values())


def place(calc: Calc, cage: Cage, layout: Layout) -> list[Layer]:
    """The layers, the outer tension layer first and any compression layer last, with their spacing checked."""
    bar, counts, compression = layout
    db = calc.state("d_b", bar.diameter(calc.form), Length, "Diameter of the tension bars", CHOSEN)
    layers: list[Layer] = []
    for index, count in enumerate(counts, 1):
        title = Text("Bars of layer {index}", index=index)
        area = calc.state(f"A_s,{index}", count * bar.area(calc.form), Area, title, CHOSEN, Bars.of(count, bar))
        if layers:
            depth = calc.step(beams.next_layer_depth, layers[-1].depth, db, symbol=f"d_{index}")
        else:
            depth = calc.step(beams.outer_layer_depth, cage.h, cage.cover, db)
        layers.append(Layer(depth, area))

    s = calc.step(beams.centre_spacing, cage.bw, cage.cover, db, calc.number(counts[0], Count))
    calc.check(beams.CRACK_CONTROL, s, cage.s_max)
    least = calc.step(bar_spacing.least_clear_spacing, db, cage.aggregate)
    calc.check(bar_spacing.IN_A_LAYER, least, calc.step(bar_spacing.clear_spacing, s, db))

    if compression:
        top = compression.largest
        db = calc.state("d'_b", top.diameter(calc.form), Length, "Diameter of the compression bars", CHOSEN)
        area = calc.state(
            "A'_s", compression.number * top.area(calc.form), Area, "Compression bars", CHOSEN, compression
        )
        layers.append(Layer(calc.step(beams.compression_layer_depth, cage.cover, db), area))
    return layers
