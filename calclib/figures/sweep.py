"""A result against an input, with the passing range shaded."""

import math
from collections.abc import Sequence

from matplotlib.figure import Figure

from calclib.core.value import Value
from calclib.figures.drawing import CAPACITY, DEMAND, INK, LEFT_OUT, STIRRUP, chart, figure_of
from calclib.figures.wording import maths, phrase

_Sample = tuple[float, float | None, str]  # input, result, status


def _title(value: Value) -> str:
    name = phrase("Ratio") if value.symbol == "ratio" else maths(value.symbol)
    return f"{name} ({value.unit.text})" if value.unit.text else name


def curve(
    along: Value,
    result: Value,
    points: Sequence[_Sample],
    now: _Sample,
    passing: Sequence[tuple[float, float]],
    *,
    is_stepped: bool,
    is_complete: bool,
) -> Figure:
    axes = chart(_title(along), _title(result))
    x, y = [each[0] for each in points], [math.nan if each[1] is None else each[1] for each in points]
    margin = (x[1] - x[0]) / 2 if is_stepped and x[1:] else 0
    for place, (start, end) in enumerate(passing):
        axes.axvspan(
            start - margin,
            end + margin,
            color=CAPACITY if is_complete else LEFT_OUT,
            alpha=0.15,
            linewidth=0,
            label=None if place else phrase("Passes" if is_complete else "No check fails"),
        )
    axes.plot(x, y, "o-" if is_stepped else "-", color=STIRRUP, markersize=4)
    axes.plot(
        [now[0]], [now[1] or 0], "o", color=INK if now[2] == "pass" else DEMAND, markersize=7, label=phrase("Now")
    )
    if result.symbol == "ratio":
        axes.axhline(1, color=INK, linewidth=0.8, linestyle="--")
    if x[0] < x[-1]:
        axes.set_xlim(x[0] - margin, x[-1] + margin)
    axes.legend(frameon=False)
    return figure_of(axes)
