"""Stirrups: their spacing limits, their strength, and the choice of a real one."""

import math
from itertools import product
from typing import NamedTuple

from calclib.calculators.parts.advice import ENLARGE, STRONGER_CONCRETE
from calclib.calculators.parts.concrete_shear import Web
from calclib.core.advice import Advice, Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import bar_spacing, shear, stirrups
from calclib.provisions.bars import LARGEST_STIRRUP_MM, Bar, Bars, bars_of, stock

# What the calculators that share these steps call the steel of a stirrup, and its spacing.
_STEEL = ("Av", "Av_mid", "Ah", "db_tie", "hoop")
_SPACINGS = ("s", "s_mid", "s_lap", "hoop_spacing", "sv", "sh")

CLOSER = Try("Put the stirrups closer together.", less=_SPACINGS)
HEAVIER = Try("Use heavier stirrups.", more=_STEEL)
MORE_STIRRUPS = (CLOSER, HEAVIER)
TOO_SMALL = (Text("No amount of stirrups helps."), ENLARGE, STRONGER_CONCRETE)
_MORE_LEGS = Try("Add legs across the width.", more=("Av", "Av_mid"))
_FURTHER_APART = Try("Use heavier stirrups, further apart.", more=_STEEL + _SPACINGS)
_TOO_CLOSE = Text("Concrete cannot be placed between stirrups this close.")


class SpacingLimits(NamedTuple):
    along: Value
    across: Value | None  # None where the edition has no such limit


class Steel(NamedTuple):
    """The stirrups' design yield strength, and their slope if they are inclined."""

    fyt: Value
    alpha: Value | None = None


class Across(NamedTuple):
    """The width that the legs share: a web and its cover, or with no cover the centre line of the outer legs."""

    width: Value
    cover: Value | None = None

    def between_legs(self, calc: Calc, db: Value, title: str = "") -> Value:
        if self.cover is None:
            return self.width
        return calc.step(stirrups.between_outer_legs, self.width, self.cover, db, title=title)

    @property
    def room(self) -> float:
        return self.width - 2 * (self.cover or 0)


def spacing_limits(calc: Calc, web: Web, Vs: Value, *, has_legs: bool = True) -> SpacingLimits:
    threshold = calc.step(stirrups.close_spacing_threshold, web.fc, web.bw, web.d)
    close = calc.decide(Vs, ">", threshold, "the spacing limits are halved", "the usual spacing limits apply")
    along = calc.step(stirrups.close_spacing if close else stirrups.wide_spacing, web.d)
    if not (has_legs and calc.pick(stirrups.LIMITS_LEG_SPACING)):
        return SpacingLimits(along, None)
    return SpacingLimits(along, calc.step(stirrups.close_leg_spacing if close else stirrups.wide_leg_spacing, web.d))


def usable_at_spacing(calc: Calc, web: Web, Vs: Value, s: Value, *, close_legs: bool = True) -> Value:
    """Vs, or the most that stirrups may carry where they meet only the wider limit, along or across."""
    scrap = calc.aside()
    limit = scrap.step(stirrups.close_spacing_threshold, web.fc, web.bw, web.d)
    if holds(Vs, "<=", limit) or (close_legs and holds(s, "<=", scrap.step(stirrups.close_spacing, web.d))):
        return Vs
    title = "Most that stirrups may carry at this spacing"
    return calc.step(stirrups.close_spacing_threshold, web.fc, web.bw, web.d, symbol="V_s,use", title=title)


def has_close_legs(calc: Calc, web: Web, Av: Value, across: Across | None) -> bool:
    """False where the legs are known to miss the halved limit across the width."""
    if across is None or not calc.pick(stirrups.LIMITS_LEG_SPACING):
        return True
    scrap = calc.aside()
    check_leg_spacing(scrap, Av, across, scrap.step(stirrups.close_leg_spacing, web.d))
    return scrap.passes


def refuse_crowded(Av: Value, bw: Value, name: str = "Av") -> None:
    """Legs that could not stand side by side, even of the thickest bar."""
    thickest = LARGEST_STIRRUP_MM / Av.form.millimetres
    most = max(bw / stirrups.CLOSEST_SPACING[Av.form], 2)
    bars = bars_of(Av)
    if Av > most * math.pi * thickest**2 / 4 or (bars and bars.number > 2 * most):
        raise refusal(name, "So many legs do not fit across a width of {bw}. Check the unit.", bw=bw)


def stirrups_for(calc: Calc, Vs: Value, steel: Steel, d: Value) -> Value:
    if steel.alpha is None:
        return calc.step(shear.vertical_stirrups_needed, Vs, steel.fyt, d)
    return calc.step(shear.inclined_stirrups_needed, Vs, steel.fyt, d, steel.alpha)


def stirrup_strength(calc: Calc, Av: Value, s: Value, steel: Steel, d: Value, symbol: str = "") -> Value:
    if steel.alpha is None:
        return calc.step(shear.vertical_stirrup_strength, Av, steel.fyt, d, s, symbol=symbol)
    return calc.step(shear.inclined_stirrup_strength, Av, steel.fyt, steel.alpha, d, s, symbol=symbol)


def stirrup_bars(calc: Calc) -> list[Bar]:
    return stock(calc.form, 9.5, 16)


def choose_stirrup(
    calc: Calc,
    Av_s: Value,
    limits: SpacingLimits,
    across: Across | None,
    At_s: float = 0,
    symbol: str = "",
    *,
    fewest: int = 2,
    thinnest: float = 0,
    thickest: float = math.inf,
) -> Value:
    """The fewest legs of the smallest bar that allow a comfortable spacing, or else the widest spacing.

    `across` is None for a round hoop. `At_s` is what each outer leg must supply by itself, for torsion.
    `fewest` legs and the `thinnest` bar are what the longitudinal bars need to hold them, and the `thickest`
    is what leaves them room.
    """
    scrap = calc.aside()
    bars = [bar for bar in stirrup_bars(calc) if holds(bar.diameter(calc.form), ">=", thinnest)]
    wanted = min(stirrups.COMFORTABLE_SPACING[calc.form], scrap.step(stirrups.practical_spacing, limits.along))
    most = fewest
    if across is not None:
        if limits.across is not None:
            smallest = calc.number(bars[0].diameter(calc.form), Length)
            width = across.between_legs(calc, smallest, "Distance between the outer legs of the thinnest stirrup")
            fewest = max(fewest, int(calc.step(stirrups.legs_needed, width, limits.across)))
        most = max(fewest, int(across.room / stirrups.CLOSEST_SPACING[calc.form]) + 1)

    def spacing(option: tuple[int, Bar]) -> float:
        Ab = option[1].area(calc.form)
        widest = min(option[0] * Ab / Av_s, Ab / At_s if At_s else math.inf)
        return wanted if holds(widest, ">=", wanted) else widest

    options = list(product(range(fewest, most + 1), bars))
    options = [each for each in options if holds(each[1].diameter(calc.form), "<=", thickest)] or options
    if across is not None and not _legs_fit(calc, Bars.of(fewest, bars[-1]), across):
        options = [each for each in options if _legs_fit(calc, Bars.of(*each), across)] or options
    legs, bar = next((each for each in options if spacing(each) == wanted), None) or max(options, key=spacing)
    count = calc.state("n", legs, Count, "Legs of each stirrup", CHOSEN)
    Ab = calc.state("A_b", bar.area(calc.form), Area, Text("Area of one {bar} leg", bar=bar.name), CHOSEN)
    return calc.step(stirrups.area, count, Ab, symbol=symbol).written_as(Bars.of(legs, bar))


def choose_spacing(calc: Calc, Av: Value, Av_s: Value, s_max: Value) -> Value:
    needed = calc.step(stirrups.spacing_needed, Av, Av_s, s_max)
    closest = calc.number(stirrups.CLOSEST_SPACING, Length)
    if holds(needed, "<", closest):
        advice: Advice = (_TOO_CLOSE, HEAVIER, ENLARGE)
        if holds(s_max, "<", closest):
            advice = (Text("The code's spacing is too close to place concrete through."), ENLARGE)
        calc.check_or_stop(stirrups.PRACTICAL, closest, needed, advice)
    s = calc.step(stirrups.practical_spacing, needed)
    calc.note("Use {stirrup} at {s}.", stirrup=bars_of(Av) or Av, s=s)
    return s


def check_room(calc: Calc, s: Value) -> None:
    """Given stirrups meet the limit that chosen ones do. It takes room on the sheet only where it bites."""
    closest = calc.number(stirrups.CLOSEST_SPACING, Length)
    if holds(s, "<", closest):
        calc.check(stirrups.PRACTICAL, closest, s, (_TOO_CLOSE, _FURTHER_APART))


def check_legs_fit(calc: Calc, Av: Value, across: Across | None) -> None:
    """It takes room on the sheet only where it bites."""
    if across is not None and (bars := bars_of(Av)) and not _legs_fit(calc, bars, across):
        _pack_legs(calc, bars, across)


def _legs_fit(calc: Calc, bars: Bars, across: Across) -> bool:
    return _pack_legs(calc.aside(), bars, across)


def _pack_legs(calc: Calc, bars: Bars, across: Across) -> bool:
    db = calc.number(bars.largest.diameter(calc.form), Length)
    packed = calc.step(stirrups.packed_legs, calc.number(bars.number, Count), db)
    width = across.between_legs(calc, db)
    return calc.check(stirrups.LEGS_FIT, packed, width, Text("{stirrup} does not fit in this section.", stirrup=bars))


def check_pitch(calc: Calc, rule: Rule, s: Value, s_max: Value, advice: Advice = CLOSER) -> None:
    """Both limits on a spacing along the member."""
    calc.check(rule, s, s_max, advice)
    check_room(calc, s)


def check_spacing(calc: Calc, Av: Value, s: Value, limits: SpacingLimits, across: Across | None) -> None:
    check_pitch(calc, stirrups.SPACING, s, limits.along)
    if limits.across is not None and across is not None:
        check_leg_spacing(calc, Av, across, limits.across)
    check_legs_fit(calc, Av, across)


def check_leg_spacing(calc: Calc, Av: Value, across: Across, limit: Value) -> None:
    bars = bars_of(Av)
    if bars is None:
        if holds(across.room, "<=", limit):
            calc.note("Two legs meet `s_w,max`, since the whole width inside the cover does.")
        else:
            calc.not_checked(stirrups.LEG_SPACING, "Give `A_v` as legs and a bar, such as 2Φ10.", "Av")
    elif bars.number == 1:
        advice = "One leg cannot serve this width. `A_v` counts every leg, as in 2Φ10."
        calc.check(stirrups.LEG_SPACING, across.width, limit, advice)
    else:
        width = across.between_legs(calc, calc.number(bars.largest.diameter(calc.form), Length))
        spacing = calc.step(bar_spacing.even_spacing, width, calc.number(bars.number, Count))
        calc.check(stirrups.LEG_SPACING, spacing, limit, _MORE_LEGS)
