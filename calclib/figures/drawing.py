"""Drafting on matplotlib. Geometry is in the sheet's base unit and to scale; offsets of text are in points."""

from collections.abc import Iterable, Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, FancyBboxPatch, Polygon
from matplotlib.transforms import ScaledTranslation, Transform

Point = tuple[float, float]

INK = "#1c2733"
FAINT = "#6b7885"
CONCRETE = "#e6e9ec"
STEEL = "#1c2733"
COLUMN_BAR = "#c3cad1"
STIRRUP = "#1b5e9b"
COMPRESSION = "#f0c987"
DEMAND = "#c0271d"
CAPACITY = "#1c7a4a"
LEFT_OUT = "#b9770e"


class Drawing:
    """Axes with equal scales and no frame."""

    def __init__(self, width: float = 4.2, height: float = 3.2, axes: Axes | None = None) -> None:
        """The size is in inches. Give `axes` to draw one panel of a larger figure."""
        self.axes = axes or Figure(figsize=(width, height)).add_axes((0, 0, 1, 1))
        self.figure = figure_of(self.axes)
        self.axes.set_aspect("equal")
        self.axes.set_axis_off()
        self.axes.margins(0.02)

    def shape(self, corners: Sequence[Point], fill: str = CONCRETE, **style: Any) -> None:
        usual: dict[str, Any] = {"facecolor": fill, "edgecolor": INK, "linewidth": 1.0}
        self.axes.add_patch(Polygon(corners, **usual | style))
        self.axes.autoscale_view()

    def box(self, x0: float, y0: float, x1: float, y1: float, fill: str = CONCRETE, **style: Any) -> None:
        self.shape([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], fill, **style)

    def disc(self, centre: Point, diameter: float, fill: str = CONCRETE, **style: Any) -> None:
        self.axes.add_patch(Circle(centre, diameter / 2, **{"facecolor": fill, "edgecolor": INK} | style))
        self.axes.autoscale_view()

    def line(self, points: Sequence[Point], colour: str = INK, width: float = 1.0, **style: Any) -> None:
        self.axes.plot(*zip(*points, strict=True), color=colour, linewidth=width, **style)

    def bars(self, centres: Iterable[Point], diameter: float, colour: str = STEEL) -> None:
        for centre in centres:
            self.disc(centre, diameter, colour, linewidth=0, zorder=4)

    def hoop(self, x0: float, y0: float, x1: float, y1: float, bend: float) -> None:
        """A closed stirrup on its centre line, with corners of radius `bend`."""
        bend = min(bend, (x1 - x0) / 2, (y1 - y0) / 2)
        style = f"round,pad=0,rounding_size={bend}"
        patch = FancyBboxPatch(
            (x0, y0), x1 - x0, y1 - y0, style, fill=False, edgecolor=STIRRUP, linewidth=1.8, zorder=3
        )
        self.axes.add_patch(patch)

    def arrow(self, tail: Point, head: Point, colour: str, **style: Any) -> None:
        usual = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0}
        self.axes.annotate("", head, tail, arrowprops=usual | style, annotation_clip=False)

    def text(self, at: Point, text: str, offset: Point = (0, 0), colour: str = INK, **style: Any) -> None:
        """Text beside a point, aligned away from it."""
        dx, dy = offset
        alignment = {
            "ha": "left" if dx > 0 else "right" if dx < 0 else "center",
            "va": "center" if dx or not dy else "bottom" if dy > 0 else "top",
        }
        options: dict[str, Any] = {"color": colour, "annotation_clip": False, "zorder": 6} | alignment | style
        self.axes.annotate(text, at, offset, textcoords="offset points", **options)

    def leader(self, at: Point, text: str, edge: float, rise: float = 0, colour: str = INK, gap: float = 12) -> None:
        """Text `gap` points past x = `edge`, with a line to what it names. A negative gap goes left."""
        line = {
            "arrowstyle": "-",
            "color": FAINT,
            "linewidth": 0.6,
            "relpos": (0 if gap > 0 else 1, 0.5),
            "shrinkB": 0,
        }
        self.axes.annotate(
            text,
            at,
            (edge, at[1]),
            textcoords=self.shifted(gap, rise),
            arrowprops=line,
            ha="left" if gap > 0 else "right",
            va="center",
            color=colour,
            annotation_clip=False,
            zorder=6,
        )

    def width(self, x0: float, x1: float, y: float, text: str, offset: float = -16, colour: str = INK) -> None:
        """A horizontal dimension, `offset` points above y."""
        self._dimension((x0, y), (x1, y), (0, offset), colour)
        self.text(((x0 + x1) / 2, y), text, (0, offset + (3 if offset > 0 else -3)), colour)

    def height(self, y0: float, y1: float, x: float, text: str, offset: float = -16, colour: str = INK) -> None:
        """A vertical dimension, `offset` points to the right of x."""
        self._dimension((x, y0), (x, y1), (offset, 0), colour)
        self.text((x, (y0 + y1) / 2), text, (offset + (3 if offset > 0 else -3), 0), colour, rotation=90)

    def shifted(self, dx: float, dy: float) -> Transform:
        """The drawing's coordinates, moved by so many points."""
        return self.axes.transData + ScaledTranslation(dx / 72, dy / 72, self.figure.dpi_scale_trans)

    def _dimension(self, start: Point, end: Point, offset: Point, colour: str) -> None:
        shifted = self.shifted(*offset)
        ticks = {"marker": (2, 0, -45), "markersize": 7, "markeredgewidth": 1.0}
        self.line([start, end], colour, 0.6, transform=shifted, clip_on=False, scalex=False, scaley=False, **ticks)
        witness = {"arrowstyle": "-", "color": FAINT, "linewidth": 0.5, "shrinkA": 0, "shrinkB": 3}
        for point in (start, end):
            self.axes.annotate("", point, offset, textcoords="offset points", arrowprops=witness, annotation_clip=False)


def chart(x_title: str, y_title: str, width: float = 6.0, height: float = 3.2) -> Axes:
    """Axes for a graph. Plot `Value.shown` numbers, and name their unit in the titles."""
    axes = Figure(figsize=(width, height)).add_axes((0, 0, 1, 1))
    axes.set(xlabel=x_title, ylabel=y_title)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color=CONCRETE, linewidth=0.6)
    axes.set_axisbelow(True)
    return axes


def with_legend_above(axes: Axes, columns: int, **style: Any) -> Figure:
    axes.legend(frameon=False, loc="lower center", bbox_to_anchor=(0.5, 1), ncols=columns, **style)
    return figure_of(axes)


def figure_of(axes: Axes) -> Figure:
    figure = axes.get_figure()
    assert isinstance(figure, Figure)
    return figure
