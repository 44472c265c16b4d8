"""Real bars across a shear plane: their choice, and whether they fit."""

from contextlib import suppress
from itertools import product
from typing import NamedTuple

from calclib.core.advice import Try
from calclib.core.calc import Calc, StopError, holds
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import bar_spacing
from calclib.provisions import friction_layout as layout
from calclib.provisions.bars import LARGEST_STIRRUP_MM, Bar, Bars, bars_of, stock
from calclib.provisions.stirrups import COMFORTABLE_SPACING

ENLARGE_PLANE = Try("Enlarge the plane.", more=("b", "h", "Ac"))
_ACROSS = (Try("Put fewer bars in each row.", less=("per_row",)), Try("Widen the plane.", more=("b",)))
_ALONG = (
    Try("Put more bars in each row.", more=("per_row",)),
    Try("Use larger bars.", more=("db",)),
    Try("Lengthen the plane.", more=("h",)),
)
_TIE_LEGS, _MOST_IN_A_ROW = 2, 100
_CLOSEST_MM = 34  # centre to centre, of the thinnest bars that a design takes


class Room(NamedTuple):
    """A rectangular plane: `h` runs along the shear. `alpha` is None for bars square to it."""

    b: Value
    h: Value
    cover: Value
    aggregate: Value
    alpha: Value | None


def check_congestion(calc: Calc, steel: Value, Ac: Value) -> None:
    """It takes room on the sheet only where it bites."""
    if holds(steel, ">", calc.aside().step(layout.most_steel, Ac)):
        most = calc.step(layout.most_steel, Ac)
        calc.check_or_stop(layout.CONGESTION, steel, most, (Text("So much steel cannot be placed."), ENLARGE_PLANE))


def choose(
    calc: Calc, needed: Value, bar: Bar | None, per_row: Value | None, Ac: Value, room: Room | None
) -> tuple[Bar, Value]:
    """The smallest bar, which is the easiest to anchor, that fits at a comfortable spacing; else the widest spacing.

    The rows are of two bars, unless no bar fits so.
    """
    comfortable = COMFORTABLE_SPACING[calc.form]

    def merit(option: tuple[float, Bar]) -> tuple[bool, float]:
        scrap = calc.aside()
        count, bar = scrap.number(option[0], Count), option[1]
        Avf, rows = provide(scrap, bar, needed, count, room)
        s = (Ac / (rows * count)) ** 0.5 if room is None else _fit(scrap, bar, rows, count, room)
        with suppress(StopError):
            check_congestion(scrap, Avf, Ac)
        return scrap.passes, comfortable if s is None or holds(s, ">=", comfortable) else s

    bars = [bar] if bar else stock(calc.form, 9.5, LARGEST_STIRRUP_MM)
    best = max(product([per_row or _TIE_LEGS], bars), key=merit)
    if per_row is None and not merit(best)[0]:
        most = int(room.b * calc.form.millimetres / _CLOSEST_MM) + 1 if room else 1
        other = max(product(range(1, min(most, _MOST_IN_A_ROW) + 1), bars), key=merit)
        best = other if merit(other)[0] else best
    return best[1], per_row or _in_a_row(calc, best[0])


def _in_a_row(calc: Calc, count: float) -> Value:
    return calc.state("n_b", count, Count, "Bars in each row", CHOSEN)


def provide(calc: Calc, bar: Bar, needed: Value, per_row: Value, room: Room | None) -> tuple[Value, Value]:
    """The steel in whole rows of this bar, and the number of rows."""
    Ab = calc.state("A_b", bar.area(calc.form), Area, Text("Area of one {bar} bar", bar=bar.name), CHOSEN)
    if room is None:
        rows = calc.step(layout.rows_needed, needed, per_row, Ab)
    else:
        rows = calc.step(layout.rows_spread, needed, per_row, Ab, room.h)
    bars = Bars.of(int(rows * per_row), bar)
    Avf = calc.step(layout.steel_provided, rows, per_row, Ab).written_as(bars)
    calc.note("Use {bars}, spread evenly over the plane.", bars=bars)
    return Avf, rows


def check_fit(
    calc: Calc, Avf: Value, per_row: Value | None, room: Room | None, rows: Value | None = None
) -> Value | None:
    """Returns the spacing of the rows, where there are several and they fit."""
    bars = bars_of(Avf)
    if room is None or bars is None:
        why = "Give the plane as `b` and `h`." if room is None else "Give `A_vf` as bars, such as 8Φ12."
        calc.not_checked(bar_spacing.IN_A_LAYER, why, *(("b", "h") if room is None else ("Avf",)))
        return None
    if per_row is None:
        counts = (_TIE_LEGS, *range(1, min(bars.number, _MOST_IN_A_ROW) + 1))
        fitting = calc.choose(counts, lambda scrap, each: check_fit(scrap, Avf, scrap.number(each, Count), room))
        per_row = _in_a_row(calc, fitting or _TIE_LEGS)
    calc.report(per_row=per_row)
    if rows is None:
        count = calc.state("n", bars.number, Count, "Number of bars", GEOMETRY)
        rows = calc.step(layout.rows_of, count, per_row)
        per_row = count if count < per_row else per_row
    calc.sketch(rows=int(rows), per_row=int(per_row))
    return _fit(calc, bars.largest, rows, per_row, room)


def _fit(calc: Calc, bar: Bar, rows: Value, per_row: Value, room: Room) -> Value | None:
    b, h, cover, aggregate, alpha = room
    db = calc.state("d_b", bar.diameter(calc.form), Length, "Bar diameter", GEOMETRY)
    clear = calc.step(bar_spacing.least_clear_spacing, db, aggregate)
    width = calc.step(layout.width_needed, cover, per_row, db, clear)
    calc.check(layout.FIT_ACROSS, width, b, _ACROSS)

    slope = () if alpha is None else (alpha,)
    length = calc.step(layout.inclined_length_needed if slope else layout.length_needed, cover, rows, db, clear, *slope)
    if not calc.check(layout.FIT_ALONG, length, h, _ALONG) or rows == 1.0:
        return None
    return calc.step(layout.inclined_row_spacing if slope else layout.row_spacing, h, cover, db, *slope, rows)
