"""What the longitudinal bars of a frame's beam ask of its hoops: their legs, their size, and their spacing."""

from math import ceil
from typing import NamedTuple

from calclib.calculators.parts import bar_room, column_hoops
from calclib.calculators.parts.advice import WIDEN
from calclib.calculators.parts.condemned import write_if_failing
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import FACES, Beam
from calclib.calculators.parts.hook_bars import ROUNDING
from calclib.calculators.parts.stirrups import stirrup_bars
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import LIMIT, Rule
from calclib.core.text import Text
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, GEOMETRY
from calclib.provisions import bar_spacing, beams, column_detailing, hooks, stirrups
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions.bars import Bar, Bars, bars_of, stock

_ALL_FACES = (*FACES, "As_top_right", "As_bot_right")
_USUAL_BARS_MM = 15, 36.5
_AS_BARS = "Give `A_v` as legs and a bar, such as 2Φ10."
_NO_BARS = Text("Give the top and bottom bars by number and size, such as 4Φ20.")
_MORE_LEGS = Try("Add crossties.", more=("Av", "Av_mid"))
_MORE_BARS = Try("Use more bars, so that a leg can hold one within this distance.", more=_ALL_FACES)


class Row(NamedTuple):
    """The outer layer of a face, with its bars evenly spread."""

    n: Value
    db: Value
    spacing: Value


class Needs(NamedTuple):
    """Each is None where the code asks for nothing, or the bars are not known."""

    Av: Value | None  # the hoop that these go with, given or chosen
    db: Value | None  # the smallest longitudinal bar that is known
    db_is_least: bool  # false where a face that is not known may have a smaller one
    dh: Value  # the hoop's bar, as given or the thinnest that a design may choose
    legs: Value | None
    thinnest: Value | None
    rule: Rule
    may_be_thinner: bool  # than `thinnest`, which allows for large bars that may not be there
    is_whole: bool = True  # false where such a face may need more legs


def _sizes(calc: Calc, areas: list[Value | None]) -> list[float]:
    return [bar.diameter(calc.form) for As in areas if (bars := bars_of(As)) for _, bar in bars.groups]


def _smallest(calc: Calc, bars: Bars) -> float:
    return bars.smallest.diameter(calc.form)


def needs_of_bars(
    calc: Calc, given: FrameBeamInputs, beam: Beam, Av: Value | None, *, doubly: bool, heavy: bool
) -> Needs:
    """In an intermediate frame only bars that are counted on in compression must be held."""
    rule = hoops.HELD_BARS if beam.special else hoops.INTERMEDIATE_HELD_BARS
    faces = list({As.symbol: As for As in beam.at_faces}.values())
    sizes = _sizes(calc, [*faces, given.As_top_cont, given.As_bot_cont])
    known = given.As_top is not None and given.As_bot is not None and all(map(bars_of, faces))
    db = given.db
    if sizes and (db is None or holds(min(sizes), "<", db)):
        db = calc.state("d_b,min", min(sizes), Length, "Smallest bar", GEOMETRY)

    thinnest, small = None, holds(max(sizes, default=0), "<=", column_detailing.LARGEST_BAR_FOR_SMALL_TIES[calc.form])
    if beam.as_column or doubly:
        thinnest = calc.step(column_detailing.small_tie if small and known else column_detailing.large_tie)
    elif beam.special:  # the moment reverses, so the hoops are ties round bars in compression
        thinnest = calc.step(column_detailing.small_tie)
    if legs := bars_of(Av):
        dh = calc.state("d_h", _smallest(calc, legs), Length, "Diameter of the hoop", GEOMETRY)
    else:
        stock = (bar.diameter(calc.form) for bar in stirrup_bars(calc))
        size = next(each for each in stock if holds(each, ">=", thinnest or 0))
        dh = calc.state("d_h", size, Length, "Diameter of the thinnest usual hoop", ASSUMED)

    needs = Needs(Av, db, known or given.db is not None, dh, None, thinnest, rule, small and not known, known)
    as_bars = [As for As in faces if bars_of(As)]
    if as_bars:
        _check_room(calc, given, as_bars, dh)
    if areas := [As for As in faces if not bars_of(As)]:
        _check_area(calc, given, max(areas), dh)
    elif not faces:
        _outer_layer_fails(calc, given, dh)
    if thinnest is None:
        return needs
    if not as_bars:
        if beam.special and _fewest_legs(calc.aside(), given, dh, heavy) > 2:
            return needs._replace(legs=_fewest_legs(calc, given, dh, heavy))
        calc.not_checked(rule, _NO_BARS, *FACES)
        return needs
    width = calc.step(hoops.inside_hoop, given.bw, given.cover, dh)
    counts = [_legs_for(calc, given, beam, width, As, heavy) for As in as_bars]
    return needs._replace(legs=calc.greatest("n_leg", "Legs needed", rule.clause, *counts))


def _check_room(calc: Calc, given: FrameBeamInputs, faces: list[Value], dh: Value) -> None:
    """The face whose bars come nearest to not fitting, or to not reaching `d`."""
    room = bar_room.Room(given.bw, given.h, calc.step(beams.cover_to_bars, given.cover, dh), given.aggregate)

    def tightness(bars: Bars) -> tuple[bool, float]:
        bar_room.check_depth(scrap := calc.aside(), room, bars, given.d)
        return not scrap.passes, -min(
            (each.comparison.right for each in scrap.checks[1:] if each.comparison), default=0
        )

    bar_room.check_depth(calc, room, max(dict.fromkeys(filter(None, map(bars_of, faces))), key=tightness), given.d)


def _fewest_legs(calc: Calc, given: FrameBeamInputs, dh: Value, heavy: bool) -> Value:
    """Whatever the bars are, those that are held may be only so far apart."""
    width, title = calc.step(hoops.inside_hoop, given.bw, given.cover, dh), "Least distance between the corner bars"
    largest = calc.number(hooks.LARGEST_BAR, Length)
    across = calc.step(hoops.bar_spacing, width, largest, calc.number(2, Count), title=title)
    return calc.step(stirrups.legs_needed, across, column_hoops.greatest_hx(calc, heavy=heavy))


def _check_area(calc: Calc, given: FrameBeamInputs, As: Value, dh: Value) -> None:
    """An area that takes several layers of any usual bar is not taken at its word. Larger bars may still do."""
    if _outer_layer_fails(calc, given, dh) or given.h is None:
        return

    def reaches(bar: Bar) -> bool:
        scrap, count = calc.aside(), max(ceil(As / bar.area(calc.form) / ROUNDING), 2)
        _check_room(scrap, given, [As.written_as(Bars.of(count, bar))], dh)
        return scrap.passes

    if not any(map(reaches, reversed(stock(calc.form, *_USUAL_BARS_MM)))):
        why = Text("No usual bars give {steel} at the depth `d`. Give them by number and size.", steel=As)
        needs = (name for name in _ALL_FACES if getattr(given, name) is As)
        calc.not_checked(beams.DEPTH_REACHED._replace(rank=LIMIT), why, *needs)


def _outer_layer_fails(calc: Calc, given: FrameBeamInputs, dh: Value) -> bool:
    """Steel given as areas lies no deeper than one layer can. It takes room on the sheet only where it bites."""
    if (h := given.h) is None:
        return False

    def checks(calc: Calc) -> None:
        cover = calc.step(beams.cover_to_bars, given.cover, dh)
        deepest = calc.step(beams.outer_layer_depth, h, cover, given.db or dh, symbol="d_max")
        why = Text("With this cover the bars reach a depth of {deepest} at most.", deepest=deepest)
        calc.check(beams.DEPTH_REACHED, given.d, calc.step(beams.depth_with_rounding, deepest), why)

    return write_if_failing(calc, checks)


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
        calc.stop(
            beams.BARS_FIT, (Text("A hoop needs a bar in each corner, and this face has no two side by side."), WIDEN)
        )
    return Row(n, db, calc.step(hoops.bar_spacing, width, db, n))


def _legs_for(calc: Calc, given: FrameBeamInputs, beam: Beam, width: Value, As: Value, heavy: bool) -> Value:
    bars = bars_of(As)
    assert bars is not None
    with calc.indexed(As.symbol.removeprefix("A_s,")):
        n, db, spacing = outer_row(calc, given, width, bars)
        if beam.special:
            hx = column_hoops.greatest_hx(calc, heavy=heavy)
            calc.check(hoops.BAR_SPACING, spacing, hx, _MORE_BARS)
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
            calc.not_checked(needs.rule, _AS_BARS, "Av")
        elif needs.is_whole:
            calc.check(needs.rule, needs.legs, calc.number(bars.number, Count), _MORE_LEGS)
        else:
            calc.check_bound(needs.rule, (needs.legs, calc.number(bars.number, Count)), _MORE_LEGS, _NO_BARS, *FACES)
    if needs.thinnest is not None:
        if bars is None:
            calc.not_checked(column_detailing.TIE_SIZE, _AS_BARS, "Av")
        else:
            size = calc.number(_smallest(calc, bars), Length)
            if needs.may_be_thinner and calc.aside().step(column_detailing.small_tie) <= size < needs.thinnest:
                calc.not_checked(column_detailing.TIE_SIZE, _NO_BARS, *FACES)
                return
            thicker = next(bar for bar in stirrup_bars(calc) if holds(bar.diameter(calc.form), ">=", needs.thinnest))
            name = "Av" if needs.Av is None or Av is needs.Av else "Av_mid"
            larger = Try("Use a larger bar.", to={name: str(Bars.of(bars.number, thicker))})
            calc.check(column_detailing.TIE_SIZE, needs.thinnest, size, larger)
