"""The ratios of a building's members, by storey."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.figure import Figure

from calclib.figures.drawing import DEMAND, INK, LEFT_OUT, STIRRUP, chart, figure_of
from calclib.figures.wording import phrase

_MARKERS = "osD^v"
_FARTHEST = 2.0  # a greater ratio is drawn here, so that the rest stay readable
_MOST_NAMES = 60
_LOOKS = (
    (("pass", "computed"), STIRRUP, "none"),
    (("incomplete",), LEFT_OUT, "none"),
    (("fail", "error"), DEMAND, DEMAND),
)


class Dot(NamedTuple):
    storey: str
    kind: str
    ratio: float
    state: str  # a key of `verdict.STATES`


def ratios(storeys: Sequence[str], dots: Sequence[Dot]) -> Figure:
    """`storeys` are from the top down."""
    axes = chart(phrase("Ratio"), "", 7.5, 0.8 + 0.17 * min(len(storeys), _MOST_NAMES))
    level = {name: -place for place, name in enumerate(storeys)}
    kinds = list(dict.fromkeys(dot.kind for dot in dots))
    for place, kind in enumerate(kinds):
        marker, shift = _MARKERS[place % len(_MARKERS)], 0.22 * (place - (len(kinds) - 1) / 2)
        for states, colour, fill in _LOOKS:
            # One dot stands for all that would cover it.
            spots = {
                (round(min(d.ratio, _FARTHEST), 2), level[d.storey])
                for d in dots
                if d.kind == kind and d.state in states
            }
            x, y = [each for each, _ in sorted(spots)], [each - shift for _, each in sorted(spots)]
            axes.plot(
                x,
                y,
                marker,
                color=colour,
                markerfacecolor=fill,
                markersize=4.5,
                label=kind if "pass" in states else None,
            )
    axes.plot([], [], "o", color=LEFT_OUT, markerfacecolor="none", markersize=4.5, label=phrase("Incomplete"))
    axes.plot([], [], "o", color=DEMAND, markersize=4.5, label=phrase("Does not pass"))
    axes.axvline(1, color=INK, linewidth=0.8)
    named = storeys[:: 1 + len(storeys) // (_MOST_NAMES + 1)]
    axes.set_yticks([level[name] for name in named], [name[:24] for name in named], parse_math=False, size=8)
    axes.set(xlim=(0, None), ylim=(0.4 - len(storeys), 0.6))
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    return figure_of(axes)
