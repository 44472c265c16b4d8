"""The hook in its support, with the length that it needs against the length that it has; and the joint in plan."""

from math import cos, pi, sin

from matplotlib.figure import Figure

from calclib.calculators.parts.hook_factors import Ties
from calclib.calculators.parts.hook_joint import Across, Column
from calclib.core.sheet import Sheet
from calclib.figures import Picture
from calclib.figures.drawing import CAPACITY, COLUMN_BAR, DEMAND, FAINT, INK, STEEL, STIRRUP, Drawing, Point
from calclib.figures.steel import spread, steel_text
from calclib.figures.wording import label, phrase
from calclib.provisions.hooks import DEVELOPMENT


def _hook_outline(sheet: Sheet, start: float, end: float) -> list[Point]:
    """A bar along y = 0 from x = `start`, which turns down with the outside of its bend at x = `end`."""
    db, inner, tail = sheet.given("db"), sheet.values["bend_diameter"] / 2, sheet.values["tail"]
    x, y = end - inner - db, -inner - db / 2
    turn = pi / 2 if sheet.sketch["bars"].right_angle else pi

    def edge(radius: float) -> list[Point]:
        arc = [(x + radius * sin(angle), y + radius * cos(angle)) for angle in spread(0, turn, 25)]
        return [(start, y + radius), *arc, (arc[-1][0] + tail * cos(turn), arc[-1][1] - tail * sin(turn))]

    return edge(inner + db) + edge(inner)[::-1]


def elevation(sheet: Sheet) -> Figure:
    """x runs from the section that the lengths are measured from."""
    db, ldh, available = sheet.given("db"), sheet.values["ldh"], sheet.values.get("l_available")
    column: Column | None = sheet.sketch["column"]
    end, height = available or ldh, sheet.values["hook_height"]
    face = -column.cover if column and sheet.given("special_frame") else 0.0
    back = end + (sheet.sketch["bars"].tail_cover or 2 * db)
    reach = max(back, ldh)
    start = min(face, end - 10 * db) - 0.25 * reach
    soffit = -max(height + 2 * db, 17 * db, 0.25 * reach)
    beam_top = sheet.given("top_cover") + db / 2 if sheet.given("top_cover") else 3 * db
    beam_top = min(beam_top, reach)
    top, bottom = beam_top + (0 if sheet.given("discontinuous_end") else 3 * db), soffit - 2 * db

    drawing = Drawing(4.6, 3.1)
    left = [(face, bottom), (face, soffit), (start, soffit), (start, beam_top), (face, beam_top), (face, top)]
    drawing.shape([*left, (back, top), (back, bottom)], linewidth=0)
    for outline in (left[:3], left[3:], [(back, top), (back, bottom)] if column else []):
        if outline:
            drawing.line(outline)
    if sheet.given("discontinuous_end"):
        drawing.line([(face, top), (back, top)])
    near, far = (face + column.cover, back - column.cover) if column else (face + db, end + db / 2)
    if column:
        for x in (near + column.hoop, far - column.hoop - column.bar):
            drawing.box(x, bottom, x + column.bar, top - db, COLUMN_BAR, linewidth=0)
        drawing.width(face, back, bottom, label(column.hc), -38)
    drawing.shape(_hook_outline(sheet, start, end), STEEL, linewidth=0.4, zorder=4)
    drawing.text((start, 0), steel_text(db), (-4, 0))
    drawing.line([(0, bottom), (0, top)], FAINT, 0.7, linestyle="--")

    _hoops(drawing, sheet, (near, far), (soffit, beam_top), end, reach)
    drawing.leader((end - db, -db), label(sheet.values["bend_diameter"]), reach, 2)
    if sheet.sketch["bars"].right_angle:
        tail_at = (end - db / 2, db / 2 - height + db)
    else:
        tail_at = (end - sheet.values["bend_diameter"] / 2 - 3 * db, db - height)
    drawing.leader(tail_at, label(sheet.values["tail"]), reach, -6)

    fits = next(check.ok for check in sheet.checks if check.name == DEVELOPMENT.name)
    colour = {True: CAPACITY, False: DEMAND, None: INK}[fits]
    drawing.width(0, ldh, top, phrase("needed: {length}", length=label(ldh)), 14, colour)
    drawing.line([(ldh, -height), (ldh, top)], colour, 0.7, linestyle="--")
    if available:
        drawing.width(0, available, bottom, "", -14)
        over_lines = {"facecolor": "white", "linewidth": 0, "pad": 1}
        drawing.text(
            (available / 2, bottom), phrase("available: {length}", length=label(available)), (0, -19), bbox=over_lines
        )
    return drawing.figure


def _hoops(drawing: Drawing, sheet: Sheet, across: Point, up: Point, end: float, edge: float) -> None:
    ties: Ties = sheet.sketch["ties"]
    if ties.spacing is None:
        if ties.Ath:
            drawing.text((edge, up[1]), phrase("{hoops}, not drawn", hoops=label(ties.Ath)), (12, 14), STIRRUP)
        return
    db = sheet.given("db")
    # Where the first hoop is not given, it is drawn half a spacing in.
    first = ties.spacing / 2 if ties.first is None else ties.first
    extent = end if ties.perpendicular else db / 2 - up[0]
    for index in range(min(int((extent - first) // ties.spacing) + 1, 150)):
        place = first + index * ties.spacing
        if ties.perpendicular:
            drawing.line([(end - place, up[0] + db), (end - place, db)], STIRRUP, 1.6, zorder=3)
        else:
            drawing.line([(across[0], db / 2 - place), (across[1], db / 2 - place)], STIRRUP, 1.6, zorder=3)
    name = steel_text(sheet.given("hoop")) if sheet.given("hoop") else ""
    count = f"{ties.per_level:g} × " if ties.per_level and ties.per_level > 1 else ""
    drawing.text(
        (edge, up[1]), phrase("{bar} hoops at {s}", bar=count + name, s=ties.spacing).strip(), (12, 14), STIRRUP
    )


def plan(sheet: Sheet) -> Figure | None:
    """x runs from the face of the column, and y from its side with the least cover."""
    column: Column | None = sheet.sketch["column"]
    if column is None:
        return None
    across: Across = sheet.sketch["across"]
    hc, bc, cover, hoop, bar = column
    db, bw, count = sheet.given("db"), sheet.given("bw"), int(sheet.sketch["bars"].n)
    axis, start = bc / 2 - sheet.given("offset"), -0.55 * max(hc, bc)

    drawing = Drawing(4.2, 2.7)
    drawing.box(start, axis - bw / 2, 0, axis + bw / 2, linewidth=0)
    for y in (axis - bw / 2, axis + bw / 2):
        drawing.line([(start, y), (0, y), (0, axis)])
    drawing.box(0, 0, hc, bc)
    inset = cover + hoop / 2
    drawing.hoop(inset, inset, hc - inset, bc - inset, hoop + bar / 2)
    inset = cover + hoop + bar / 2
    drawing.bars([(x, y) for x in (inset, hc - inset) for y in (inset, bc - inset)], bar, FAINT)

    inset = sheet.given("cover") + sheet.given("stirrup") + db / 2
    in_beam = spread(axis - bw / 2 + inset, axis + bw / 2 - inset, count)
    in_column = spread(across.side_cover + db / 2, bc - across.far_cover - db / 2, count)
    end = hc - sheet.sketch["bars"].tail_cover
    for before, after in zip(in_beam, in_column, strict=True):
        centre = [(start, before), (0.85 * start, before), (0, after), (end - db / 2, after)]
        sides = [(x, y - db / 2) for x, y in centre] + [(x, y + db / 2) for x, y in reversed(centre)]
        drawing.shape(sides, STEEL, linewidth=0, zorder=4)
        drawing.bars([(end - db / 2, after)], db)

    drawing.width(0, hc, min(0, axis - bw / 2), label(hc))
    drawing.height(axis - bw / 2, axis + bw / 2, start, label(bw))
    drawing.height(0, bc, start, label(bc), -40)
    for (low, high), value, rise in (
        ((0, across.side_cover), across.side_cover, -7),
        (in_column[-2:], across.spacing, 7),
    ):
        drawing.height(low, high, hc, "", 12)
        drawing.text((hc, (low + high) / 2), label(value), (19, rise if high - low < bc / 8 else 0))
    return drawing.figure


FIGURES = {
    "elevation": Picture("The hook, and the length that it needs", elevation),
    "plan": Picture("The joint in plan, with the column's corner bars", plan),
}
