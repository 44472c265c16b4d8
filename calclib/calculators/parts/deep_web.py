"""The least vertical and horizontal steel in the web of a deep beam: chosen or given, then checked."""

from contextlib import suppress
from math import ceil, inf
from typing import NamedTuple

from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.stirrups import check_pitch
from calclib.calculators.parts.truss_web import Web, WebBars
from calclib.core.advice import Try
from calclib.core.calc import Calc, StopError, holds
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import beams, deflection, stirrups
from calclib.provisions import deep_beams as code
from calclib.provisions.bars import Bars, bars_of, stock

# Practice, for a design: bars no closer than this where a larger one would do, and legs no farther apart than that.
_ROOMY_MM, _LEGS_APART_MM = 150, 600
HIGHEST_TIE = 0.25  # of the overall depth, in a design
_CHOSEN = Try("Let the web steel be chosen.", to=dict.fromkeys(("Av", "sv", "Ah", "sh")))
_CLOSER = {letter: Try("Put the bars closer together.", less=(f"s{letter}",)) for letter in "vh"}


class Cage(NamedTuple):
    Av: Value
    Ah: Value
    cover: Value  # clear, to all that lies inside the vertical bars
    fs: Value


def cage(calc: Calc, given: DeepInputs, vertical: Bars | None = None) -> Cage:
    """What does not depend on the effective depth. `vertical` is one of `verticals`."""
    Av, Ah = given.Av, given.Ah
    if Av is None:
        Av = _state(calc, vertical or _sizes(calc, given.bw, _legs(calc, given))[0], "A_v", "Vertical bars")
    if Ah is None:
        Ah = _state(calc, _sizes(calc, given.bw, 2)[0], "A_h", "Horizontal bars")
    if bars := bars_of(Av):
        dv = calc.state("d_v", bars.largest.diameter(calc.form), Length, "Diameter of the vertical bars", GEOMETRY)
    else:
        dv = calc.step(code.leg_diameter, Av)
    cover = calc.step(beams.cover_to_bars, given.cover, dv, symbol="c_s")
    return Cage(Av, Ah, cover, calc.step(beams.service_stress, given.fy))


def verticals(scrap: Calc, given: DeepInputs) -> list[Bars | None]:
    """The usual ones; thinner ones, which leave the tie more room; and more legs, which a shallow beam may need."""
    if given.Av is not None:
        return [None]
    most = _legs(scrap, given, given.d or (1 - HIGHEST_TIE) * given.h)
    return [bars for legs in range(_legs(scrap, given), most + 1) for bars in _sizes(scrap, given.bw, legs)]


def _legs(calc: Calc, given: DeepInputs, d: float = inf) -> int:
    apart = min(_LEGS_APART_MM / calc.form.millimetres, d)
    return 1 + max(1, ceil((given.bw - 2 * given.cover) / apart - 1e-9))


def _sizes(calc: Calc, bw: Value, legs: int) -> list[Bars]:
    """The thinnest that lie well apart, and then those thinner still."""
    form = calc.form
    least = calc.aside().step(code.least_web_steel, bw, calc.number(_ROOMY_MM / form.millimetres, Length))
    sizes = stock(form, 9, 25)
    bar = next((each for each in sizes if holds(legs * each.area(form), ">=", least)), sizes[-1])
    return [Bars.of(legs, each) for each in sizes[sizes.index(bar) :: -1]]


def _state(calc: Calc, bars: Bars, symbol: str, title: str) -> Value:
    return calc.state(symbol, bars.number * bars.largest.area(calc.form), Area, title, CHOSEN, bars)


def if_it_passes(calc: Calc, given: DeepInputs, bars: Cage, d: Value, *, dense: bool) -> Web | None:
    scrap = calc.aside()
    with suppress(StopError):
        web = design(scrap, given, bars, d, dense=dense)
        return web if scrap.passes else None
    return None


def design(calc: Calc, given: DeepInputs, bars: Cage, d: Value, *, dense: bool) -> Web:
    """`dense` spaces the bars for the struts of ACI 318-14."""
    widest = calc.step(code.web_spacing, d)
    deep, skin = calc.number(beams.SKIN_STEEL_DEPTH, Length), None
    then, otherwise = "the horizontal bars are skin bars too", "no skin bars are needed"
    if calc.decide(given.h, ">", deep, then, otherwise, deflection.SKIN_BARS.clause):
        title = "Greatest spacing of skin bars"
        skin = calc.step(beams.crack_spacing, bars.fs, bars.cover, symbol="s_skin", title=title)

    placed = []
    for letter, area, s, amount, spacing in (
        ("v", bars.Av, given.sv, code.VERTICAL_STEEL, code.VERTICAL_SPACING),
        ("h", bars.Ah, given.sh, code.HORIZONTAL_STEEL, code.HORIZONTAL_SPACING),
    ):
        if not area:
            calc.fail(amount, ("A deep beam must have web steel both ways.", _CHOSEN))
            continue
        as_skin = skin if letter == "h" else None
        with calc.indexed(letter):
            s = s or _spacing(calc, area, given.bw, widest if as_skin is None else min(widest, as_skin), dense=dense)
            least = calc.step(code.least_web_steel, given.bw, s)
        calc.check(amount, least, area, (_CLOSER[letter], _CHOSEN))
        check_pitch(calc, spacing, s, widest, _CLOSER[letter])
        if as_skin is not None:
            calc.check(deflection.SKIN_BARS, s, as_skin, _CLOSER[letter])
        calc.report(**{f"A{letter}": area, f"s{letter}": s})
        placed.append(WebBars(letter == "v", area, s))
    _check_legs(calc, given, bars.Av, d)
    return Web(placed)


def _check_legs(calc: Calc, given: DeepInputs, Av: Value, d: Value) -> None:
    """As for the stirrups of any beam. It takes room only in a beam that is wide enough to need inner legs."""
    scrap, legs = calc.aside(), bars_of(Av)
    if not (Av and calc.pick(stirrups.LIMITS_LEG_SPACING)):
        return
    db = scrap.number(legs.largest.diameter(calc.form) if legs else 0, Length)
    across = scrap.step(stirrups.between_outer_legs, given.bw, given.cover, db)
    if holds(across, "<=", scrap.step(stirrups.wide_leg_spacing, d)):
        return
    widest = calc.step(stirrups.wide_leg_spacing, d)
    if legs is None:
        calc.not_checked(stirrups.LEG_SPACING, "Give the steel as bars, such as 4Φ12.", "Av")
        return
    across = calc.step(stirrups.between_outer_legs, given.bw, given.cover, db)
    fewest = calc.step(stirrups.legs_needed, across, widest)
    calc.check(stirrups.LEG_SPACING, fewest, calc.number(legs.number, Count), Try("Add inner legs.", more=("Av",)))


def _spacing(calc: Calc, area: Value, bw: Value, widest: Value, *, dense: bool) -> Value:
    needed = calc.step(code.dense_web_spacing if dense else code.web_spacing_needed, area, bw, widest)
    if holds(needed, "<", calc.number(stirrups.CLOSEST_SPACING, Length)):
        calc.stop(code.WEB_FITS, ("The web bars would be too close to place the concrete.", _CHOSEN))
    return calc.step(stirrups.practical_spacing, needed)
