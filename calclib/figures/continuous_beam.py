"""The beam with its loads, the influence line with its patterns, and the envelopes."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from calclib.calculators.parts.continuous_influence import Influence
from calclib.calculators.parts.continuous_spans import Carried
from calclib.core.sheet import Sheet
from calclib.core.text import message
from calclib.core.units import Force, Moment
from calclib.figures import Picture
from calclib.figures.beam_elevation import BACKING, WIDTH, Elevation
from calclib.figures.drawing import CAPACITY, DEMAND, FAINT, INK, STIRRUP, figure_of, with_legend_above
from calclib.figures.wording import number, phrase
from calclib.mechanics.load_patterns import GREATEST, LEAST, Effect, Patterns, moment_at, shear_at


def loads(sheet: Sheet) -> Figure:
    view = Elevation(sheet)
    model, nodes = view.model, view.nodes
    cases = [(phrase("Dead load"), model.dead, STIRRUP)]
    if not all(load.is_nil for load in model.live):
        cases.insert(0, (phrase("Live load"), model.live, DEMAND))
    heights = [2.3 if any(load.points for load in carried) else 1.3 for _, carried, _ in cases]
    axes = Figure(figsize=(WIDTH, 0.36 * (sum(heights) + 2))).add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    axes.set(xlim=(-0.03 * nodes[-1], 1.03 * nodes[-1]), ylim=(-2, sum(heights)))
    view.draw(axes, 3, 9)
    base = 0.15
    for (name, carried, colour), height in zip(cases[::-1], heights[::-1], strict=True):
        _case(axes, view, carried, base, colour)
        units = [carried[0].w.unit.text, *([Force.shown[view.form].text] if height > 2 else [])]
        axes.text(-0.035 * nodes[-1], base, f"{name}\n{', '.join(units)}", color=colour, ha="right", fontsize=8.5)
        base += height
    for node in model.beam.supports:
        view.write(axes, nodes[node], 0, model.letter(node), -13, fontweight="bold")
    axes.plot(nodes, [-1.25] * len(nodes), color=INK, linewidth=0.6, marker=(2, 0, -45), markersize=7)
    for span, (start, end) in enumerate(pairwise(nodes)):
        text, middle = model.lengths[span].text(), (start + end) / 2
        view.write(axes, middle, -1.25, text, -4, rotation=0 if view.fits(span, text) else 90)
        view.write(axes, middle, -1.25, str(span + 1), 2, FAINT)
    return figure_of(axes)


def _case(axes: Axes, view: Elevation, carried: Sequence[Carried], base: float, colour: str) -> None:
    """Uniform loads as blocks to one scale, and point loads as arrows above them."""
    most = max(load.w for load in carried) or 1
    forces: dict[float, float] = {}
    for span, (w, points) in enumerate(carried):
        start, end, top = *view.nodes[span : span + 2], base + 0.6 * w / most
        if w:
            axes.fill_between([start, end], base, top, facecolor=colour + "26", edgecolor=colour, linewidth=0.7)
            text = number(w.shown)
            turn = 0 if view.fits(span, text) else 90
            view.write(axes, (start + end) / 2, base, text, 2.5, colour, rotation=turn)
        for point in points:
            place = round(view.at(span, point.a), 9)
            forces[place] = forces.get(place, 0) + point.P.shown
    gaps = [after - before for before, after in pairwise(sorted(forces))]
    turn = 90 if min(gaps, default=view.nodes[-1]) < 0.07 * view.nodes[-1] else 0
    for place, P in forces.items():
        arrow = {"arrowstyle": "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", (place, base + 0.62), (place, base + 1.35), arrowprops=arrow)
        view.write(axes, place, base + 1.35, number(P), 1.5, colour, rotation=turn)


def influence(sheet: Sheet) -> Figure | None:
    if sheet.stopped:
        return None
    view, line = Elevation(sheet), sheet.sketch["influence"]
    assert isinstance(line, Influence)
    beam, kind = view.model.beam, line.kinds[0]
    axes = view.chart(message("Effect of a unit load"), kind)
    places = [
        (span, a) for span in range(len(beam.lengths)) for a in view.stations(span, *[line.x] * (span == line.span))
    ]
    xs = [view.at(*place) for place in places]
    ys = [line.ordinate(beam, *place) / kind.shown[view.form].size for place in places]
    axes.plot(xs, ys, color=INK, linewidth=1.4, label=phrase(line.name))
    axes.fill_between(xs, ys, color=FAINT, alpha=0.15, linewidth=0)
    axes.axvline(view.at(line.span, line.x), color=FAINT, linewidth=0.7, linestyle="--")
    low, high = min(*ys, 0), max(*ys, 0)
    for y in filter(None, (low, high)):
        view.write(axes, xs[ys.index(y)], y, number(y), 3 if y > 0 else -3, bbox=BACKING)
    reach = high - low or 1
    bands = (
        ("raising", GREATEST, high + 0.2 * reach, DEMAND, phrase("Load for the greatest")),
        ("lowering", LEAST, low - 0.3 * reach, CAPACITY, phrase("Load for the least")),
    )
    for key, sense, level, colour, name in bands:
        parts = [(span, 0.0, beam.lengths[span]) for span in sheet.sketch[key]]
        parts += [(line.span, each.start, each.end) for each in sheet.sketch["stretches"] if sense * each.area > 0]
        if spans := [(view.at(span, start), view.at(span, end) - view.at(span, start)) for span, start, end in parts]:
            axes.broken_barh(spans, (level, 0.1 * reach), facecolor=colour + "55", edgecolor=colour, label=name)
    axes.set_ylim(low - 0.36 * reach, high + 0.36 * reach)
    return _finished(axes)


def _envelope(view: Elevation, axes: Axes, patterns: Patterns, at: Callable[[int, float], Effect], size: float) -> None:
    places = [(span, x) for span in range(len(view.model.lengths)) for x in view.stations(span)]
    xs = [view.at(*place) for place in places]
    upper, lower = (
        [patterns.extreme(at(*place), sense).factored / size for place in places] for sense in (GREATEST, LEAST)
    )
    axes.fill_between(xs, lower, upper, color=FAINT, alpha=0.15, linewidth=0)
    axes.plot(xs, upper, color=DEMAND, linewidth=1.4, label=phrase("Greatest"))
    axes.plot(xs, lower, color=STIRRUP, linewidth=1.4, label=phrase("Least"))


def moments(sheet: Sheet) -> Figure | None:
    if sheet.stopped:
        return None
    view = Elevation(sheet)
    axes = view.chart(message("Moment"), Moment)
    _envelope(view, axes, sheet.sketch["patterns"], moment_at, Moment.shown[view.form].size)
    axes.invert_yaxis()
    hogging = [
        (view.nodes[node], sheet.values[f"Mu_min_{view.model.letter(node)}"]) for node in view.model.beam.supports
    ]
    sagging = [
        (view.at(span, x), sheet.values[f"Mu_span_{span + 1}"]) for span, (x, _) in sheet.sketch["peaks"].items()
    ]
    view.mark(axes, [(x, M.shown) for x, M in hogging if M < 0] + [(x, M.shown) for x, M in sagging if M > 0])
    return _finished(axes)


def shears(sheet: Sheet) -> Figure | None:
    if sheet.stopped:
        return None
    view = Elevation(sheet)
    axes = view.chart(message("Shear"), Force)
    _envelope(view, axes, sheet.sketch["patterns"], shear_at, Force.shown[view.form].size)
    ends = [
        (view.nodes[node], sheet.values.get(f"Vu_{side}_{span + 1}"))
        for span in range(len(view.model.lengths))
        for side, node in (("left", span), ("right", span + 1))
    ]
    view.mark(axes, [(x, V.shown) for x, V in ends if V])
    return _finished(axes)


def _finished(axes: Axes) -> Figure:
    return with_legend_above(axes, 3, columnspacing=1.2, fontsize=8.5)


FIGURES = {
    "loads": Picture("The beam and its unfactored loads", loads),
    "influence": Picture("The influence line, and the spans to load", influence),
    "moments": Picture("Envelope of the factored moment, drawn on the tension side", moments),
    "shears": Picture("Envelope of the factored shear", shears),
}
