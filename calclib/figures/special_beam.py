"""The beam in elevation with its hoop zones, its section at the face, and the shear in both sways."""

from matplotlib.figure import Figure

from calclib.calculators.parts.frame_beam_shear import Shear
from calclib.core.sheet import Sheet
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.figures import Picture
from calclib.figures.drawing import (
    CAPACITY,
    COMPRESSION,
    DEMAND,
    FAINT,
    INK,
    STIRRUP,
    Drawing,
    chart,
    with_legend_above,
)
from calclib.figures.steel import layer, spread, steel_text
from calclib.figures.wording import at_spacing, axis_title, label, phrase
from calclib.provisions.bars import bars_of

_MOST_DRAWN = 250  # hoops in a zone; more would only blacken it


def elevation(sheet: Sheet) -> Figure | None:
    ln, h, d, lo = sheet.given("ln"), sheet.given("h"), sheet.given("d"), _zone(sheet)
    if ln is None or h is None:
        return None
    drawing = Drawing(6.2, 2.6)
    c1 = sheet.given("c1") or 0.8 * h
    drawing.box(0, -h, ln, 0)
    for x in (-c1, ln):
        drawing.box(x, -1.3 * h, x + c1, 0.3 * h)
    drawing.height(-h, 0, -c1, label(h), -12)
    drawing.width(0, ln, -1.3 * h, label(ln), -44)
    for y, face in ((d - h, "As_top"), (-d, "As_bot")):
        drawing.line([(-c1, y), (ln + c1, y)], INK, 1.4, zorder=4)
        if steel := sheet.given(f"{face}_right") or sheet.given(face):
            drawing.leader((ln + c1, y), steel_text(steel), ln + c1, 4 if face == "As_top" else -4, gap=8)
    if lo is not None:
        _zones(drawing, sheet, lo)
    return drawing.figure


def _zone(sheet: Sheet) -> Value | None:
    """The length that is hooped: as the code asks, or as given if that is more."""
    return max(filter(None, (sheet.values.get("lo"), sheet.given("lo"))), default=None)


def _zones(drawing: Drawing, sheet: Sheet, lo: Value) -> None:
    ln, h = sheet.given("ln"), sheet.given("h")
    reach, meet = min(lo, ln / 2), 2 * lo >= ln
    if "s_lap_max" in sheet.values:
        c1 = sheet.given("c1") or 0.8 * h
        for x0, x1 in ((-c1, reach), (ln - reach, ln + c1)):
            drawing.box(x0, -h, x1, 0, COMPRESSION, linewidth=0, alpha=0.55)
        for x in [ln / 2] if meet else [(reach - c1) / 2, ln - (reach - c1) / 2]:
            drawing.text((x, 0.3 * h), phrase("No laps"), (0, 4), DEMAND)

    s, Av, middle = sheet.values.get("s"), sheet.values.get("Av"), sheet.sketch.get("middle")
    first = sheet.given("s_first") or 50 / sheet.form.millimetres
    last = reach
    if s:
        count = int((reach - first) / s + 1e-6) + 1 if meet else -int((first - reach) // s) + 1
        places = [first + n * s for n in range(min(count, _MOST_DRAWN))]
        _hoops(drawing, sheet, places + [ln - x for x in places])
        last = max(places, default=reach)
    text = _hoop_text(Av, s, sheet.values.get("s_max"))
    if meet:
        drawing.text((ln / 2, -1.3 * h), text, (0, -8), STIRRUP)
    else:
        for face, inward in ((0, 1), (ln, -1)):
            drawing.width(face, face + inward * lo, -1.3 * h, "", -6)
            drawing.text((face, -1.3 * h), label(lo), (4 * inward, -10), va="top")
            drawing.text((face, -1.3 * h), text, (4 * inward, -23), STIRRUP, va="top")
    if middle:
        if middle.s and 2 * last < ln:
            gaps = min(-int((2 * last - ln) // middle.s), _MOST_DRAWN)
            _hoops(drawing, sheet, spread(last, ln - last, gaps + 1)[1:-1])
        drawing.text((ln / 2, -1.3 * h), _hoop_text(middle.Av, middle.s, middle.s_max), (0, -23), STIRRUP)
    _splice(drawing, sheet)


def _hoop_text(Av: Value | None, s: Value | None, s_max: Value | None) -> str:
    if Av and s:
        return at_spacing(steel_text(Av), s)
    return label(s_max) if s_max else ""


def _hoops(drawing: Drawing, sheet: Sheet, places: list[float]) -> None:
    h, cover = sheet.given("h"), sheet.given("cover")
    drawing.axes.vlines(places, cover - h, -cover, color=STIRRUP, linewidth=0.9, zorder=3)


def _splice(drawing: Drawing, sheet: Sheet) -> None:
    x, h, d, lap = sheet.given("x_splice"), sheet.given("h"), sheet.given("d"), sheet.sketch.get("lap")
    if x is None or "s_lap_max" not in sheet.values or sheet.given("splice") == "none":
        return
    if lap is None:
        drawing.line([(x, d - h), (x, -d)], DEMAND, 0, marker="s", markersize=4, zorder=5)
        return
    y = 0.06 * h - d if sheet.given("lapped") == "bottom" else d - 1.06 * h
    drawing.line([(x, y), (x + lap, y)], DEMAND, 1.6, zorder=5)
    drawing.width(x, x + lap, 0.3 * h, label(lap), 20, DEMAND)
    s = sheet.values["s_lap"]
    drawing.box(x, -d, x + lap, d - h, linewidth=0, zorder=3.1)
    places = spread(x, x + lap, min(-int(-lap // s), _MOST_DRAWN) + 1)
    drawing.axes.vlines(places, -d, d - h, color=STIRRUP, linewidth=0.9, zorder=3.2)


def section(sheet: Sheet) -> Figure:
    drawing = Drawing(3.6, 2.5)
    bw, d, h, cover = map(sheet.given, ("bw", "d", "h", "cover"))
    millimetre = 1 / sheet.form.millimetres
    depth = h or d + cover + 20 * millimetre
    drawing.box(0, -depth, bw, 0)
    drawing.width(0, bw, -depth, label(bw))
    drawing.height(-d, 0, 0, label(d))
    if h:
        drawing.height(-h, 0, 0, label(h), -38)

    Av = sheet.values.get("Av")
    legs = bars_of(Av)
    dh = legs.largest.diameter(sheet.form) if legs else 10 * millimetre
    inset = min(cover + dh / 2, bw / 3)
    low, high = min(inset - depth, -d), max(-inset, d - depth)
    drawing.hoop(inset, low, bw - inset, high, 2 * dh)
    if Av and "s" in sheet.values:
        for x in _crossties(sheet, inset + dh / 2, bw - inset - dh / 2, legs.number if legs else 2):
            drawing.line([(x, low), (x, high)], STIRRUP, 1.8)
        drawing.leader((bw - inset, -depth / 2), at_spacing(steel_text(Av), sheet.values["s"]), bw, colour=STIRRUP)
    for y, steel in ((d - depth, sheet.given("As_top")), (-d, sheet.given("As_bot"))):
        if steel:
            layer(drawing, steel, inset + dh / 2, bw - inset - dh / 2, y)
            drawing.leader((bw - inset - dh, y), steel_text(steel), bw)
    return drawing.figure


def _crossties(sheet: Sheet, x0: float, x1: float, legs: int) -> list[float]:
    """Beside the top bars where there are enough of them, else evenly spread."""
    bars = bars_of(sheet.given("As_top"))
    if bars is None or bars.number < legs:
        return spread(x0, x1, legs)[1:-1]
    db = bars.largest.diameter(sheet.form)
    centres = spread(x0 + db / 2, x1 - db / 2, bars.number)
    return [centres[round(place)] + 0.7 * db for place in spread(0, bars.number - 1, legs)[1:-1]]


def diagram(sheet: Sheet) -> Figure | None:
    shear: Shear | None = sheet.sketch.get("shear")
    if shear is None or shear.Vg is None:
        return None
    ln, Vg = sheet.given("ln"), shear.Vg.shown
    axes = chart(
        axis_title(Text("From the left face"), ln.unit.text),
        axis_title(Text("Shear"), shear.V.unit.text),
        height=2.6,
    )
    along, left, right = [0, ln.shown], shear.sways[0].shown, shear.sways[-1].shown
    axes.plot(along, [left + Vg, left - Vg], color=DEMAND, label=phrase("Sway to the left"))
    axes.plot(along, [Vg - right, -Vg - right], color=DEMAND, linestyle="--", label=phrase("Sway to the right"))
    if max(shear.sways) + shear.Vg != shear.V:
        axes.plot(along, [shear.V.shown, -shear.V.shown], "o", color=DEMAND, clip_on=False, label=label(shear.V))
    if (ends := sheet.values.get("phi_Vn")) and (zone := _zone(sheet)):
        lo = min(zone / ln.unit.size, ln.shown / 2)
        middle = sheet.values.get("phi_Vn_mid", ends)
        for sign, name in ((1, phrase("Shear allowed")), (-1, None)):
            heights = [sign * each.shown for each in (ends, middle, ends)]
            axes.stairs(
                heights, [0, lo, ln.shown - lo, ln.shown], baseline=None, color=CAPACITY, linewidth=1.6, label=name
            )
    axes.set(xlim=along)
    axes.axhline(0, color=FAINT, linewidth=0.8)
    return with_legend_above(axes, 4, columnspacing=1.0)


FIGURES = {
    "elevation": Picture("The beam, its hoop zones, and where laps are barred", elevation),
    "section": Picture("The section at the left face", section),
    "diagram": Picture("Shear when the hinges form, and the strength against it", diagram),
}
