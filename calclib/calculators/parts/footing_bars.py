"""One layer of a footing's bars: how many, where they lie, and how they are anchored."""

from typing import NamedTuple

from calclib.calculators.parts import advice, bar_length, footing_shear, hook_detailing, hook_length, strip_steel
from calclib.calculators.parts.footing_shape import AXES, Pad, Pair
from calclib.calculators.parts.footing_soil import LARGER
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.hook_length import Bond
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.strip_steel import Mat, Needed, Strength, Strip
from calclib.core.advice import Try
from calclib.core.calc import Calc, StopError, holds, minus, plus
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import bar_spacing, footings
from calclib.provisions.bars import Bar, Bars, bars_of

_THINNER = Try("Leave the bars blank, to have them chosen.", to=dict.fromkeys(("db", "As_x", "As_y", "n_band")))


class Layer(NamedTuple):
    """Where a layer lies, and what is given of it."""

    strip: Strip
    axis: int
    bar: Bar
    db: Value
    d: Value
    As: Value | None
    n_band: Value | None = None
    shear: tuple[float, Concrete] | None = None  # that a design may add bars for


class Laid(NamedTuple):
    layer: Layer
    mat: Mat  # with the spacing at the middle
    outer: Value | None  # the spacing outside a band
    needed: Needed
    strength: Strength
    band: tuple[Value, Value] | None  # γs, and the steel that the central band needs


def reinforce(calc: Calc, pad: Pad, layer: Layer, Mu: Value, As_min: Value, aggregate: Value) -> Laid:
    strip, axis, d = layer.strip, layer.axis, layer.d
    needed = strip_steel.steel_for_moment(calc, strip, Mu, d, As_min)
    if needed is None:
        raise StopError("It is too thin for the moment.")
    limits = strip_steel.spacing_limits(calc, strip, aggregate)
    own, across = pad.B[axis], pad.B[1 - axis]
    with calc.indexed(strip.tag):
        band = _band(calc, needed.As_req, across, own) if holds(own, "<", across) else None
        Ab = calc.state("A_b", layer.bar.area(calc.form), Area, "Area of one bar", CHOSEN)
        width = calc.step(footings.between_outer_bars, across, pad.cover, layer.db)
        if layer.As and (bars := bars_of(layer.As)):
            n, As = calc.state("n", bars.number, Count, "Number of bars", CHOSEN), layer.As
        else:
            wanted = calc.step(footings.evenly_spread, band[1], across, own) if band else needed.As_req
            if layer.shear and (more := footing_shear.steel_for_shear(calc, strip, *layer.shear, wanted, d)):
                wanted = more
            n = calc.step(footings.bar_count, wanted, Ab, width, limits.s_max)
            As = calc.combine("A_s", Area, "Area of the tension steel", GEOMETRY, plus(n, Ab))
            As = As.written_as(Bars.of(int(n), layer.bar))
        s, outer = _spacings(calc, layer, n, width, own)
        if band:
            if layer.n_band:
                inside = calc.combine("A_s,in", Area, "Steel that lies in the band", GEOMETRY, plus(layer.n_band, Ab))
            else:
                inside = calc.step(footings.within_band, As, own, across)
            more_inside = Try("Add short bars.", more=(f"As_{AXES[axis]}", f"As_top_{AXES[axis]}"))
            calc.check(strip.rule(footings.LAYER.central_band), band[1], inside, more_inside)
            if layer.n_band:  # at one spacing the rest always has its share
                _check_outside_band(calc, strip, (needed.As_req, band[1]), (As, inside))
    if layer.As is None:
        calc.note("Use {bars} at {s}.", bars=As.notation, s=s)
    mat = Mat(layer.bar, layer.db, s, As, d)
    strip_steel.check_spacing(calc, strip, mat, limits)
    if outer:
        outside = strip._replace(tag=f"{strip.tag}o", place=Text("Outside the band"))
        strip_steel.check_spacing(calc, outside, mat._replace(s=outer), limits)
    return Laid(layer, mat, outer, needed, strip_steel.check_strength(calc, strip, Mu, As, d, As_min), band)


def _band(calc: Calc, As_req: Value, long: Value, short: Value) -> tuple[Value, Value]:
    share = calc.step(footings.band_share, long, short)
    title = "Steel needed in the central band, as wide as the short side"
    return share, calc.combine("A_s,band", Area, title, footings.LAYER.central_band.clause, plus(share, As_req))


def _check_outside_band(calc: Calc, strip: Strip, needed: Pair, laid: Pair) -> None:
    """Each pair is the whole layer's steel, and the band's."""
    rule = strip.rule(footings.LAYER.outside_band)
    rest = calc.combine(
        "A_s,rest", Area, "Steel needed outside the band", rule.clause, plus(needed[0]), minus(needed[1])
    )
    outside = calc.combine("A_s,out", Area, "Steel that lies outside the band", GEOMETRY, plus(laid[0]), minus(laid[1]))
    calc.check(rule, rest, outside, "Too few of the bars lie outside the band.")


def _spacings(calc: Calc, layer: Layer, n: Value, width: Value, short: Value) -> tuple[Value, Value | None]:
    n_band = layer.n_band
    if n_band is None:
        return calc.step(bar_spacing.even_spacing, width, n, symbol="s", title="Spacing of the bars"), None
    if width <= short or n - n_band < 2 or (n - n_band) % 2 or n_band / n < short / layer.strip.b:
        raise refusal("n_band", "The band takes at least its even share, and leaves as many bars on each side of it.")
    s = calc.step(footings.spacing_in_band, short, n_band)
    return s, calc.step(footings.spacing_outside_band, width, short, s, n, n_band, symbol="s_out")


def anchor(calc: Calc, pad: Pad, laid: Laid, bond: Bond, *, top: bool = False) -> dict[str, Value]:
    """Straight if that will do, else hooked. Gives the lengths by the names of their results."""
    strip, axis, db = laid.layer.strip, laid.layer.axis, laid.mat.db
    s, cover = min(laid.mat.s, laid.outer or laid.mat.s), pad.cover if top else min(pad.cover, pad.bottom_cover)
    rule, name = strip.rule(footings.LAYER.anchorage), AXES[axis]
    calc.note("{place}.", place=strip.place)
    with calc.indexed(strip.tag):
        title = "From the critical section to the end of the bars"
        room = calc.combine("ell_a", Length, title, GEOMETRY, plus(pad.reach[axis]), minus(pad.cover))
        ld = bar_length.tension_length(calc, bond, bar_length.Straight(db, cover, s, top)).ld
        if calc.decide(ld, "<=", room, "the bars can be straight", "the bars need hooks"):
            calc.check(rule, ld, room)
            return {f"ld_{name}": ld}
        calc.sketch(**{f"hooked_{strip.tag}": True})
        psi = hook_length.factors(calc, bond, Hooked(db, None, s, pad.cover, pad.cover), Ties())
        ldh = hook_length.general_length(calc, bond, db, psi)
        calc.check(rule, ldh, room, (_THINNER, LARGER))
        height = hook_detailing.shape(calc, db, right_angle=True).height
        title = "From the bars to the cover at the other face"
        depth = calc.combine("h_a", Length, title, GEOMETRY, plus(laid.mat.d), minus(pad.cover))
        calc.check(strip.rule(footings.LAYER.hook_fits), height, depth, (_THINNER, advice.THICKEN))
    return {f"ld_{name}": ld, f"ldh_{name}": ldh}
