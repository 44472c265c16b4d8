"""The primary bars and the closed ties of a corbel: given or chosen, and then checked alike."""

from itertools import product
from typing import NamedTuple

from calclib.calculators.parts import corbel_anchorage, hook_detailing
from calclib.calculators.parts.condemned import write_if_failing
from calclib.calculators.parts.corbel_anchorage import AS_BARS, Row
from calclib.calculators.parts.corbel_bearing import Bearing
from calclib.calculators.parts.corbel_inputs import CorbelInputs
from calclib.calculators.parts.corbel_steel import LARGER, MORE_PRIMARY, MORE_TIES, Needed
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.maths import ceil
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, CHOSEN, GEOMETRY, Clause
from calclib.provisions import bar_spacing, beams, corbels
from calclib.provisions import corbel_details as details
from calclib.provisions.bars import Bar, Bars, bar_for, bars_of, stock

_LOWER = Try("Lower the bars, and design again with that `d`.", less=("d",))
_CLOSER, _FURTHER = (
    Try("Put the ties closer together.", less=("s",)),
    Try("Spread the ties further apart.", more=("s",)),
)
_CHOSEN_TIES = Try("Let the ties be chosen.", to={"Ah": None, "tie": None, "s": None})


class Pick(NamedTuple):
    """`primary` is None where the primary steel is given as an area."""

    primary: Bars | None
    tie: Bar


def choose(calc: Calc, given: CorbelInputs, needed: Needed, bearing: Bearing) -> Pick:
    """The lightest bars that pass, well spaced if they can be."""
    easy, widest = calc.number(details.EASY_SPACING, Length), calc.number(details.WIDEST_SPACING, Length)
    across = given.bw - 2 * given.cover
    fewest = max(2, 1 + ceil(across / widest))

    def order(pick: Pick) -> tuple[bool, bool, bool, float]:
        count, Ab = (pick.primary.number, pick.primary.largest.area(calc.form)) if pick.primary else (1, given.Asc or 0)
        ties = ceil((count * Ab - needed.An) / (4 * pick.tie.area(calc.form)))
        return count < fewest, ties * easy > 2 * given.d / 3, (count - 1) * easy > across, count * Ab

    picks = sorted(map(Pick._make, product(_primaries(calc, given, needed.Asc, fewest), _ties(calc, given))), key=order)
    pick = calc.choose(picks, lambda scrap, each: reinforce(scrap, given, needed, bearing, each))
    assert pick
    return pick


def _primaries(calc: Calc, given: CorbelInputs, Asc: Value, fewest: float) -> list[Bars | None]:
    """Of each size, the fewest that give the area; and the fewest that are also well spread."""
    if given.Asc is not None:
        return [bars_of(given.Asc)]
    multiple = 2 if given.front == "loop" else 1
    every = (
        Bars.of(int(multiple * ceil(max(Asc / bar.area(calc.form), least) / multiple)), bar)
        for bar in ([bar_for(given.db)] if given.db else stock(calc.form, 12, 36))
        for least in (fewest, 2)
    )
    return list(dict.fromkeys(every))


def _ties(calc: Calc, given: CorbelInputs) -> list[Bar]:
    if legs := bars_of(given.Ah):
        return [legs.largest]
    if given.tie:
        return [bar_for(given.tie)]
    sizes = stock(calc.form, 9.5, 16)
    return sizes if given.Ah is None else sizes[-1:]  # ties of unknown size leave the least room


def reinforce(calc: Calc, given: CorbelInputs, needed: Needed, bearing: Bearing, pick: Pick) -> tuple[Value, Value]:
    """Gives the primary steel and the ties."""
    calc.section("primary", "Primary bars")
    margin = CHOSEN if given.Ah is None else GEOMETRY if bars_of(given.Ah) or given.tie else ASSUMED
    tie = _diameter(calc, "d_t", "Diameter of the ties", pick.tie, margin)
    Asc, row = _primary(calc, given, needed.Asc, pick.primary, tie)

    calc.section("ties", "Closed ties")
    Ah = _closed_ties(calc, given, calc.step(corbels.ties_needed, Asc, needed.An), pick.tie, tie, row)

    calc.section("support", "Anchorage in the support")
    if row is None:
        corbel_anchorage.of_an_area(calc, given, bearing)
    elif holds(row.spacing, "<", row.db):
        calc.fail(details.HOOK, "Bars that overlap cannot be anchored.")
    else:
        # Ties of an assumed size take up room, but add nothing to the cover of the hooks.
        bend = corbel_anchorage.in_support(calc, given, Asc, row, given.cover if margin is ASSUMED else row.side_cover)
        calc.section("front", "Anchorage at the front")
        corbel_anchorage.at_front(calc, given, row, bend, bearing)
    return Asc, Ah


def _diameter(calc: Calc, symbol: str, title: str, bar: Bar, margin: Clause) -> Value:
    return calc.state(symbol, bar.diameter(calc.form), Length, title, margin, Bars.of(1, bar))


def _area(calc: Calc, symbol: str, bar: Bar) -> Value:
    return calc.state(symbol, bar.area(calc.form), Area, Text("Area of one {bar} bar", bar=bar.name), GEOMETRY)


def _primary(
    calc: Calc, given: CorbelInputs, required: Value, bars: Bars | None, tie: Value
) -> tuple[Value, Row | None]:
    Asc = given.Asc
    if bars:
        margin = CHOSEN if Asc is None else GEOMETRY
        db = _diameter(calc, "d_b", "Diameter of the primary bars", bars.largest, margin)
        count = calc.state("n", bars.number, Count, "Number of bars", margin)
        if Asc is None:
            Asc = calc.step(details.primary_provided, count, _area(calc, "A_b", bars.largest)).written_as(bars)
            calc.note("Use {bars} in one layer, centred at `d`.", bars=bars)
    assert Asc is not None
    calc.report(Asc=Asc)
    calc.check(corbels.PRIMARY, required, Asc, MORE_PRIMARY)
    if holds(Asc, ">", calc.aside().step(beams.maximum_steel, given.bw, given.d)):
        most = calc.step(beams.maximum_steel, given.bw, given.d)
        calc.check(beams.MAXIMUM_STEEL, Asc, most, ("So much steel cannot be placed.", *LARGER))
    if not bars:
        calc.not_checked(bar_spacing.IN_A_LAYER, AS_BARS, "Asc")
        if not write_if_failing(calc, lambda pen: _check_cover(pen, given, pen.number(0, Length))):
            calc.not_checked(details.COVER, AS_BARS, "Asc")
        return Asc, None
    side = calc.step(beams.cover_to_bars, given.cover, tie)
    row = Row(count, db, calc.step(beams.centre_spacing, given.bw, side, db, count), side)
    hook_detailing.check_clear_spacing(calc, db, row.spacing, given.aggregate)
    _check_cover(calc, given, db)
    calc.sketch(row=row)
    return Asc, row


def _check_cover(calc: Calc, given: CorbelInputs, db: Value) -> None:
    calc.check(details.COVER, given.cover, calc.step(details.top_cover, given.h, given.d, db), _LOWER)


def _closed_ties(calc: Calc, given: CorbelInputs, required: Value, bar: Bar, tie: Value, row: Row | None) -> Value:
    Ah, count, s = given.Ah, None, None
    zone = calc.step(details.tie_zone, given.d)
    if Ah is None:
        leg = _area(calc, "A_leg", bar)
        count = calc.step(details.tie_count, required, leg, zone)
        Ah = calc.step(details.ties_provided, count, leg).written_as(Bars.of(2 * int(count), bar))
    elif legs := bars_of(Ah):
        count, s = calc.state("n_t", legs.number // 2, Count, "Number of closed ties", GEOMETRY), given.s
    calc.report(Ah_req=required, Ah=Ah)
    calc.check(corbels.TIES, required, Ah, (MORE_TIES, _CHOSEN_TIES))
    if count is None:
        for rule in (details.TIE_ZONE, details.TIE_SPACING):
            calc.not_checked(rule, "Give `A_h` as legs, such as 6Φ10.", "Ah")
        return Ah

    if s is None:
        s = calc.step(details.tie_spacing, calc.number(details.SPACING_STEP, zone.kind), zone, count)
        calc.note("Place {count} closed ties at {s}, down from the primary bars.", count=count, s=s)
    else:
        calc.check(details.TIE_ZONE, calc.step(details.last_tie, count, s), zone, _CLOSER)
    if count < 2:
        calc.fail(details.TIE_SPREAD, ("One tie cannot be spread over that depth.", _CHOSEN_TIES))
    else:
        served = calc.step(details.depth_served, count, s)
        calc.check(details.TIE_SPREAD, zone, served, _FURTHER)
    least = calc.step(details.least_tie_spacing, tie, row.db if row else tie)
    calc.check(details.TIE_SPACING, least, s, (_CHOSEN_TIES, *LARGER))
    calc.note("Each tie must go round framing bars at the front, and round the far bars of the support.")
    calc.report(s=s)
    calc.sketch(ties=int(count), tie=tie)
    return Ah
