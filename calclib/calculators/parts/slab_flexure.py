"""The main bars of a slab: their depth, the steel required, their layout and their strength."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from calclib.calculators.parts import beam_steel, slab_layout, strip_advice, strip_choice, strip_steel
from calclib.calculators.parts.beam_outline import Beam, Flange
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials
from calclib.calculators.parts.slab_inputs import SlabInputs
from calclib.calculators.parts.slab_layout import Position, Slab
from calclib.calculators.parts.slab_shape import THICKER_FLANGE, Hollow
from calclib.calculators.parts.slab_shear import slab_shear
from calclib.calculators.parts.strip_choice import Pick
from calclib.calculators.parts.strip_steel import Strip
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import InputError, refusal
from calclib.core.text import Text
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import beams, slab_bars, slab_section, slabs
from calclib.provisions.bars import Bar, stock

_DETERMINATE = ("simple", "cantilever")
_ADVICE = strip_advice.advice_for(areas=("n",))
_MORE_COVER = Try("Increase the cover.", more=("cover",))
_FROM_THE_COVER = Try("Leave `d` blank, to have it worked out from the cover.", to={"d": None})


class Flexure(NamedTuple):
    d: Value
    As_min: Value
    As: Value | None = None
    ratio: Value | None = None


def slab_for_moment(given: SlabInputs, hollow: Hollow | None, made_of: Materials, rho_min: Value) -> Slab:
    """The section as the sign of the moment makes it. Without a moment, only a cantilever hogs."""
    one_way = given.system == "one_way"
    hogging = given.Mu < 0 if given.Mu else one_way and given.support == "cantilever"
    if one_way and not hogging and given.support == "cantilever":
        raise refusal("Mu", "A cantilever has its top in tension, so give the moment as negative.")
    strip = Strip(given.b, given.h, made_of, slabs.ONE_WAY if one_way else slabs.TWO_WAY, own_advice=_ADVICE)
    if hollow is None:
        return Slab(strip, None, hogging, None, rho_min)
    pushed, pulled = (hollow.bottom, hollow.top) if hogging else (hollow.top, hollow.bottom)
    in_compression, in_tension = (Flange(given.b, each) if each else None for each in (pushed, pulled))
    code = slab_section.JOISTS if one_way and hollow.bottom is None else strip.code
    strip = strip._replace(code=code, hollow=Beam(hollow.b_web, given.h, in_compression, in_tension))
    return Slab(strip, hollow, hogging, pulled, rho_min)


def slab_flexure(calc: Calc, given: SlabInputs, slab: Slab) -> Flexure:
    if slab.in_ribs and given.s is not None:
        raise refusal("s", "Under this moment the bars lie in the ribs. Give their number n in place of a spacing.")
    if not slab.in_ribs and given.n is not None:
        raise refusal("n", "Under this moment the bars lie in the topping. Give their spacing s in place of a number.")
    if given.db is None and (given.s or given.n):
        raise refusal("db", "Give the bar too, or leave out s and n to have the bars designed.")
    if given.db and (given.s or given.n):
        return _with_bar(calc, given, slab, given.db, None)
    bars = [given.db] if given.db else stock(calc.form, 9, 36)
    if given.Mu is None:
        # Nothing is designed, unless the shear needs more than the minimum. A bar is wanted only for its depth.
        bar = given.db or calc.choose([bars[1], bars[0]], partial(_without_bars, given=given, slab=slab)) or bars[1]
        _without_bars(scrap := calc.aside(), bar, given, slab)
        pick = None if scrap.passes else strip_choice.best(_picks(calc, given, slab, bars))
        if pick is None or pick.faults:
            return _with_bar(calc, given, slab, bar, None)
    else:
        pick = strip_choice.best(_picks(calc, given, slab, bars))
    return _with_bar(calc, given, slab, given.db or (pick.bar if pick else bars[0]), pick)


def _without_bars(calc: Calc, bar: Bar | Value, given: SlabInputs, slab: Slab) -> None:
    flexure = _with_bar(calc, given, slab, bar, None)
    slab_shear(calc, given, slab, flexure.d, flexure.As_min, None)


def _picks(calc: Calc, given: SlabInputs, slab: Slab, bars: Sequence[Bar | Value]) -> Iterator[Pick]:
    """The best of each bar, at its own depth."""
    Mu = None if given.Mu is None else magnitude(calc.aside(), given.Mu)
    for bar in bars:
        scrap = calc.aside()
        try:
            at = _position(scrap, given, slab, bar)
        except InputError:  # it, and any thicker bar, leaves too little depth
            return
        As_min = _minimum(scrap, given, slab, at.d)
        if As_req := strip_choice.steel_to_start_from(calc, slab.strip, Mu, at.d, As_min):

            def shear(scrap: Calc, As: Value, d: Value = at.d, As_min: Value = As_min) -> None:
                slab_shear(scrap, given, slab, d, As_min, As)

            if pick := slab_layout.best_amount(calc, given, slab, at, Mu, As_req, shear):
                yield pick._replace(faults=pick.faults + len(strip_choice.failures(scrap)))


def _with_bar(calc: Calc, given: SlabInputs, slab: Slab, bar: Bar | Value, pick: Pick | None) -> Flexure:
    strip = slab.strip
    calc.section("depth", "Depth of the bars")
    calc.note("The top is in tension." if slab.hogging else "The bottom is in tension.")
    at = _position(calc, given, slab, bar)
    calc.report(d=at.d)
    calc.sketch(hogging=slab.hogging, position=at)

    calc.section("steel", "Steel required")
    As_min = _minimum(calc, given, slab, at.d)
    calc.report(As_min=As_min)
    Mu = None if given.Mu is None else magnitude(calc, given.Mu)
    amount, needed = pick.amount if pick else given.s or given.n, None
    if Mu is not None and not (given.s or given.n):
        if needed := strip_choice.write_required(calc, strip, Mu, at.d, As_min, pick):
            calc.report(As_calc=needed.As_calc, As_req=needed.As_req)
    elif amount is None:
        calc.no_demand(strip.code.strength, strip_steel.NO_MOMENT, "Mu")

    calc.section("bars", "Bars")
    if amount is None:
        if needed:
            slab_layout.fail_for_want_of_bars(calc, given, slab, at)
        return Flexure(at.d, As_min)
    As = slab_layout.lay(calc, given, slab, at, amount)
    if pick:
        strip_choice.explain(calc, pick)

    calc.section("strength", "Strength with these bars")
    strength = strip_steel.check_strength(calc, strip, Mu, As, at.d, As_min)
    calc.report(db=at.db, As_prov=As, phi_Mn=strength.phi_Mn)
    return Flexure(at.d, As_min, As, strength.ratio)


def _position(calc: Calc, given: SlabInputs, slab: Slab, bar: Bar | Value) -> Position:
    db = bar if isinstance(bar, Value) else strip_steel.state_diameter(calc, bar)
    h, d = given.h, given.d
    if d is not None:
        cover = calc.step(slab_bars.cover_at_depth, h, d, db)
    elif given.system != "one_way" and given.db_cross:
        cover, d = given.cover, calc.step(slab_bars.inner_layer_depth, h, given.cover, given.db_cross, db)
    else:
        cover, d = (
            given.cover,
            calc.step(beams.outer_layer_depth, h, given.cover, db, symbol="d", title="Effective depth"),
        )
    flange = slab.strip.outline.flange
    if d < h / 3 or (flange and d <= flange.hf):
        raise refusal("d" if given.d else "cover", "This puts the bars too near the compression face.")
    thinnest = min(cover, given.cover) if slab.in_ribs else cover  # a rib has sides too
    least = calc.number(slab_bars.LEAST_COVER, Length)
    if given.d and holds(given.cover, ">", least):
        calc.check(slab_bars.GIVEN_COVER, given.cover, cover, _FROM_THE_COVER)
    elif given.d or holds(thinnest, "<", least):
        calc.check(slab_bars.COVER, calc.step(slab_bars.least_cover), thinnest, (_MORE_COVER, _FROM_THE_COVER))
    if given.d and given.system != "one_way" and "db_cross" in given.record() and given.db_cross:
        _check_inner_layer(calc, given, d, db)
    if slab.tension_flange:
        reach = calc.step(slab_bars.reach_of_bars, h, d, db)
        calc.check(slab_bars.IN_FLANGE, reach, slab.tension_flange, THICKER_FLANGE)
    return Position(db, d, cover)


def _check_inner_layer(calc: Calc, given: SlabInputs, d: Value, db: Value) -> None:
    """Bars that are said to cross outside these keep them from the face. The slack admits the mean of the layers."""
    deepest = calc.step(slab_bars.inner_layer_depth, given.h, given.cover, given.db_cross, db, symbol="d_max")
    why = Text("With this cover the bars reach a depth of {deepest} at most.", deepest=deepest)
    calc.check(beams.DEPTH_REACHED, d, calc.step(beams.depth_with_rounding, deepest), (why, _FROM_THE_COVER))


def _minimum(calc: Calc, given: SlabInputs, slab: Slab, d: Value) -> Value:
    """A voided slab takes that of a solid one. Ribs take a beam's, and a waffle a slab's too."""
    strip, hollow = slab.strip, slab.hollow
    if hollow is None or hollow.area is None or hollow.bottom:
        return strip_steel.minimum_steel(calc, strip, slab.rho_min)
    if given.system == "one_way":
        return beam_steel.minimum_steel(calc, strip.outline, d, strip.made_of, lambda: given.support in _DETERMINATE)
    with calc.indexed("rib"):
        as_beam = beam_steel.minimum_steel(calc, strip.outline, d, strip.made_of, lambda: False)
    as_slab = calc.step(slab_bars.waffle_minimum, slab.rho_min, hollow.webs, hollow.area)
    return calc.greatest("A_s,min", "Minimum tension steel", strip.code.minimum.clause, as_beam, as_slab)
