"""Real bars for a slab: a mat at a spacing, or so many in each rib, and the shrinkage steel across them."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from calclib.calculators.parts import advice, strip_choice, strip_steel
from calclib.calculators.parts.slab_inputs import SlabInputs
from calclib.calculators.parts.slab_shape import Hollow
from calclib.calculators.parts.strip_choice import Pick
from calclib.calculators.parts.strip_steel import Limits, Strip
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.maths import ceil, floor
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import bar_spacing, beams, slab_bars, slabs
from calclib.provisions.bars import Bars, bar_for, stock

_MOST_IN_A_RIB = 20
_WIDEN = Try("Widen the ribs.", more=("bw",))
_OTHER_BAR = Try(strip_choice.ANY_BAR, to={"db": None})
_CROWDED = _WIDEN, Try("Leave the bars blank, to have them chosen.", to={"db": None, "n": None})

Further = Callable[[Calc, Value], object]
"""Checks that depend on the steel, besides those of flexure."""


class Slab(NamedTuple):
    strip: Strip
    hollow: Hollow | None
    hogging: bool
    tension_flange: Value | None  # its thickness
    rho_min: Value

    @property
    def in_ribs(self) -> bool:
        """Whether the tension bars lie in ribs, and not in a mat."""
        return self.hollow is not None and self.tension_flange is None


class Position(NamedTuple):
    db: Value
    d: Value
    cover: Value


def lay(calc: Calc, given: SlabInputs, slab: Slab, at: Position, amount: Value | float) -> Value:
    """`amount` is the number in a rib, or the spacing: as given, or a bare number that was chosen. Gives the steel."""
    if slab.in_ribs:
        n = amount if isinstance(amount, Value) else calc.state("n", amount, Count, "Bottom bars in each rib", CHOSEN)
        if n is not amount:
            calc.note("Use {bars} in each rib.", bars=Bars.of(int(n), bar_for(at.db)))
        return _in_ribs(calc, given, slab, at, n)
    limits = _limits(calc, given, slab, at)
    mat = strip_steel.lay_bars(calc, slab.strip, at.db, amount, at.d)
    if mat.s is not amount:
        calc.note("Use {bar} at {s}.", bar=mat.bar.name, s=mat.s)
    strip_steel.check_spacing(calc, slab.strip, mat, limits)
    calc.report(s_max=limits.widest, s=mat.s)
    return mat.As


def best_amount(
    calc: Calc, given: SlabInputs, slab: Slab, at: Position, Mu: Value | None, As_req: Value, further: Further
) -> Pick | None:
    """Of the bar at `at`, on scrap paper."""
    if slab.in_ribs:
        return strip_choice.best(_for_ribs(calc, given, slab, at, Mu, As_req, further))
    limits = _limits(calc.aside(), given, slab, at)
    return strip_choice.best_spacing(
        calc, slab.strip, bar_for(at.db), Mu, As_req, limits, at.d, None, lambda scrap, mat, _: further(scrap, mat.As)
    )


def fail_for_want_of_bars(calc: Calc, given: SlabInputs, slab: Slab, at: Position) -> None:
    if not slab.in_ribs:
        calc.report(s_max=_limits(calc, given, slab, at).widest)
    changes = (_WIDEN, advice.THICKEN) if slab.in_ribs else (advice.THICKEN,)
    calc.fail(strip_choice.NO_BARS, ("No bars in one layer both fit and pass.", *changes, _OTHER_BAR))


def _limits(calc: Calc, given: SlabInputs, slab: Slab, at: Position) -> Limits:
    cover = at.cover if given.system == "one_way" else None
    return strip_steel.spacing_limits(calc, slab.strip, given.aggregate, cover)


def _for_ribs(
    calc: Calc, given: SlabInputs, slab: Slab, at: Position, Mu: Value | None, As_req: Value, further: Further
) -> Iterator[Pick]:
    """Each number that fits and carries the moment, up to the first that meets the further checks too."""
    assert slab.hollow
    fewest, is_heavier = int(ceil(As_req / (slab.hollow.webs * bar_for(at.db).area(calc.form)))), False
    for count in range(max(fewest, 1), _MOST_IN_A_RIB + 1):
        scrap = calc.aside()
        As = _in_ribs(scrap, given, slab, at, calc.number(count, Count))
        if failures := strip_choice.failures(scrap):
            if failures.keys() == {beams.CRACK_CONTROL.name}:
                continue  # too few
            return
        strength = strip_steel.check_strength(scrap, slab.strip, Mu, As, at.d, None)
        if scrap.passes:
            further(scrap, As)
            faults, in_transition = len(strip_choice.failures(scrap)), strip_choice.in_transition(slab.strip, strength)
            # A pair is the usual thing, and lets one bar stop short.
            yield Pick(faults, in_transition, As * (1 if count == 2 else 1.25), bar_for(at.db), count, is_heavier)
            if not faults:
                return
            is_heavier = True


def _in_ribs(calc: Calc, given: SlabInputs, slab: Slab, at: Position, n: Value) -> Value:
    assert slab.hollow
    bw, db = slab.hollow.bw, at.db
    Ab = calc.state("A_b", bar_for(db).area(calc.form), Area, "Area of one bar", GEOMETRY)
    As = calc.step(slab_bars.steel_in_ribs, slab.hollow.webs, n, Ab)
    calc.report(n=n)
    s = bw  # for a lone bar, crack control limits the width of the face
    if n < 2:
        calc.check(slab_bars.IN_RIB, calc.step(slab_bars.width_for_bar, given.cover, db), bw, _CROWDED)
    else:
        s = calc.step(beams.centre_spacing, bw, given.cover, db, n)
        least = calc.step(bar_spacing.least_clear_spacing, db, given.aggregate)
        calc.check(bar_spacing.IN_A_LAYER, least, calc.step(bar_spacing.clear_spacing, s, db), _CROWDED)
    if given.system == "one_way":
        fs = calc.step(beams.service_stress, slab.strip.made_of.fy)
        limit = calc.step(beams.crack_spacing, fs, at.cover, symbol="s_cr")
        calc.check(beams.CRACK_CONTROL, s, limit, slab.strip.advice.closer)
    return As


def shrinkage_steel(calc: Calc, given: SlabInputs, slab: Slab) -> None:
    """Across the span of a one-way slab, and in any topping. A two-way slab has main bars both ways."""
    topping = slab.hollow.top if slab.hollow and slab.hollow.bottom is None else None
    if topping is None and given.system != "one_way":
        return
    thickness = topping or given.h
    As = calc.step(slab_bars.shrinkage_steel, slab.rho_min, given.b, thickness)
    s_max = calc.step(slab_bars.shrinkage_spacing, thickness)
    step, easy = (calc.number(each, Length) for each in (strip_choice.SPACING_STEP, strip_choice.EASY_SPACING))
    for bar in stock(calc.form, 8, 36):
        spacing = floor(min(bar.area(calc.form) * given.b / As, s_max) / step) * step
        if holds(spacing + step, ">", min(easy, s_max)):
            break
    Ab = calc.state("A_bt", bar.area(calc.form), Area, "Area of one bar", CHOSEN, Bars.of(1, bar))
    s = calc.state("s_t", spacing, Length, "Spacing of the bars", CHOSEN)
    provided = calc.step(slabs.steel_at_spacing, Ab, given.b, s, symbol="A_st,prov")
    calc.decide(provided, ">=", As, "that is enough", "that is not enough")
    if given.slab == "waffle":
        calc.note("Use {bar} at {s} each way in the topping.", bar=bar.name, s=s)
    else:
        calc.note("Use {bar} at {s} across the span.", bar=bar.name, s=s)
    calc.report(As_shrinkage=As)
