"""What the longitudinal bars of a frame's beam ask of its hoops: their legs, their size, and their spacing."""

from typing import NamedTuple

from calclib.calculators.parts import column_hoops
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.stirrups import stirrup_bars
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, GEOMETRY
from calclib.provisions import bar_spacing, beams, column_detailing
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions.bars import Bars, bars_of

_AS_BARS = "Give `A_v` as legs and a bar, such as 2Φ10."


class Row(NamedTuple):
    """The outer layer of a face, with its bars evenly spread."""

    n: Value
    db: Value
    spacing: Value


class Needs(NamedTuple):
    """Each is None where the code asks for nothing, or the bars are not known."""

    db: Value | None  # the smallest longitudinal bar
    dh: Value  # the hoop's bar, as given or the thinnest that a design may choose
    legs: Value | None
    thinnest: Value | None
    rule: Rule


def _sizes(calc: Calc, areas: list[Value | None]) -> list[float]:
    return [bar.diameter(calc.form) for As in areas if (bars := bars_of(As)) for _, bar in bars.groups]


def _smallest(calc: Calc, bars: Bars) -> float:
    return bars.smallest.diameter(calc.form)


def needs_of_bars(calc: Calc, given: FrameBeamInputs, beam: Beam, *, doubly: bool, heavy: bool) -> Needs:
    """In an intermediate frame only bars that are counted on in compression must be held."""
    rule = hoops.HELD_BARS if beam.special else hoops.INTERMEDIATE_HELD_BARS
    faces = list({As.symbol: As for As in beam.at_faces}.values())
    sizes = _sizes(calc, [*faces, given.As_top_cont, given.As_bot_cont])
    known = given.As_top is not None and given.As_bot is not None and all(map(bars_of, faces))
    db = given.db
    if (known or db) and sizes and (db is None or holds(min(sizes), "<", db)):
        db = calc.state("d_b,min", min(sizes), Length, "Smallest bar", GEOMETRY)

    thinnest = None
    if beam.as_column or doubly:
        small = bool(sizes) and holds(max(sizes), "<=", column_detailing.LARGEST_BAR_FOR_SMALL_TIES[calc.form])
        thinnest = calc.step(column_detailing.small_tie if small and known else column_detailing.large_tie)
    elif beam.special:  # the moment reverses, so the hoops are ties round bars in compression
        thinnest = calc.step(column_detailing.small_tie)
    if legs := bars_of(given.Av):
        dh = calc.state("d_h", _smallest(calc, legs), Length, "Diameter of the hoop", GEOMETRY)
    else:
        stock = (bar.diameter(calc.form) for bar in stirrup_bars(calc))
        size = next(each for each in stock if holds(each, ">=", thinnest or 0))
        dh = calc.state("d_h", size, Length, "Diameter of the thinnest usual hoop", ASSUMED)

    if thinnest is None:
        return Needs(db, dh, None, None, rule)
    if not known:
        calc.not_checked(rule, "Give the top and bottom bars by number and size, such as 4Φ20.")
        return Needs(db, dh, None, thinnest, rule)
    width = calc.step(hoops.inside_hoop, given.bw, given.cover, dh)
    counts = [_legs_for(calc, given, beam, width, As, heavy) for As in faces]
    return Needs(db, dh, calc.greatest("n_leg", "Legs needed", rule.clause, *counts), thinnest, rule)


def outer_row(calc: Calc, given: FrameBeamInputs, width: Value, bars: Bars) -> Row:
    db = calc.state("d_b", bars.largest.diameter(calc.form), Length, Text("Largest of {bars}", bars=bars), GEOMETRY)
    scrap, n = calc.aside(), calc.number(bars.number, Count)
    clear = scrap.step(bar_spacing.least_clear_spacing, db, given.aggregate)
    if scrap.step(hoops.bars_in_layer, n, width, clear, db) < n:
        n = calc.step(
            hoops.bars_in_layer, n, width, calc.step(bar_spacing.least_clear_spacing, db, given.aggregate), db
        )
        calc.note("{bars} need more than one layer, so `d` must be measured to their centroid.", bars=bars)
    if n < 2:
        calc.stop(beams.BARS_FIT, "A hoop needs a bar in each corner, and this face has no two side by side.")
    return Row(n, db, calc.step(hoops.bar_spacing, width, db, n))


def _legs_for(calc: Calc, given: FrameBeamInputs, beam: Beam, width: Value, As: Value, heavy: bool) -> Value:
    bars = bars_of(As)
    assert bars is not None
    with calc.indexed(As.symbol.removeprefix("A_s,")):
        n, db, spacing = outer_row(calc, given, width, bars)
        if beam.special:
            hx = column_hoops.greatest_hx(calc, heavy=heavy)
            calc.check(
                hoops.BAR_SPACING, spacing, hx, "Use more bars, so that a leg can hold one within this distance."
            )
        if n > 2 and not heavy:
            thinnest = _smallest(calc, bars)
            db = db if holds(thinnest, "=", db) else calc.number(thinnest, Length)
            if beam.special:
                limit = calc.step(hoops.spacing_for_alternate, db, hx)
            else:
                limit = calc.step(hoops.intermediate_spacing_for_alternate, db)
            if calc.decide(spacing, "<=", limit, "alternate bars may be left free", "every bar must be held"):
                return calc.step(hoops.legs_for_alternate, n)
        return calc.state("n_leg", n, Count, "A leg for every bar", column_detailing.LATERAL_SUPPORT)


def check_legs(calc: Calc, needs: Needs, Av: Value | None) -> None:
    bars = bars_of(Av)
    if needs.legs is not None:
        if bars is None:
            calc.not_checked(needs.rule, _AS_BARS)
        else:
            calc.check(needs.rule, needs.legs, calc.number(bars.number, Count), "Add crossties.")
    if needs.thinnest is not None:
        if bars is None:
            calc.not_checked(column_detailing.TIE_SIZE, _AS_BARS)
        else:
            size = calc.number(_smallest(calc, bars), Length)
            calc.check(column_detailing.TIE_SIZE, needs.thinnest, size, "Use a larger bar.")
