"""The least vertical and horizontal steel in the web of a deep beam: chosen or given, then checked."""

from math import ceil
from typing import NamedTuple

from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.stirrups import check_pitch
from calclib.calculators.parts.truss_web import Web, WebBars
from calclib.core.calc import Calc, holds
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import beams, deflection, stirrups
from calclib.provisions import deep_beams as code
from calclib.provisions.bars import Bars, bars_of, stock

# Practice, for a design: bars no closer than this where a larger one would do, and legs no farther apart than that.
_ROOMY_MM, _LEGS_APART_MM = 150, 600


class Cage(NamedTuple):
    Av: Value
    Ah: Value
    cover: Value  # clear, to all that lies inside the vertical bars
    fs: Value


def cage(calc: Calc, given: DeepInputs) -> Cage:
    """What does not depend on the effective depth."""
    legs = 1 + max(1, ceil((given.bw - 2 * given.cover) * calc.form.millimetres / _LEGS_APART_MM - 1e-9))
    Av = _choose(calc, given.bw, legs, "A_v", "Vertical bars") if given.Av is None else given.Av
    Ah = _choose(calc, given.bw, 2, "A_h", "Horizontal bars") if given.Ah is None else given.Ah
    if bars := bars_of(Av):
        dv = calc.state("d_v", bars.largest.diameter(calc.form), Length, "Diameter of the vertical bars", GEOMETRY)
    else:
        dv = calc.step(code.leg_diameter, Av)
    cover = calc.step(beams.cover_to_bars, given.cover, dv, symbol="c_s")
    return Cage(Av, Ah, cover, calc.step(beams.service_stress, given.fy))


def _choose(calc: Calc, bw: Value, legs: int, symbol: str, title: str) -> Value:
    form = calc.form
    least = calc.aside().step(code.least_web_steel, bw, calc.number(_ROOMY_MM / form.millimetres, Length))
    sizes = stock(form, 9, 25)
    bar = next((each for each in sizes if holds(legs * each.area(form), ">=", least)), sizes[-1])
    return calc.state(symbol, legs * bar.area(form), Area, title, CHOSEN, Bars.of(legs, bar))


def design(calc: Calc, given: DeepInputs, bars: Cage, d: Value) -> Web:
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
            calc.fail(amount, "A deep beam must have web steel both ways.")
            continue
        as_skin = skin if letter == "h" else None
        with calc.indexed(letter):
            s = s or _spacing(calc, area, given.bw, widest if as_skin is None else min(widest, as_skin))
            least = calc.step(code.least_web_steel, given.bw, s)
        calc.check(amount, least, area, "Use larger or closer bars.")
        check_pitch(calc, spacing, s, widest, "Put the bars closer together.")
        if as_skin is not None:
            calc.check(deflection.SKIN_BARS, s, as_skin, "Put the bars closer together.")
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
        calc.not_checked(stirrups.LEG_SPACING, "Give the steel as bars, such as 4Φ12.")
        return
    across = calc.step(stirrups.between_outer_legs, given.bw, given.cover, db)
    fewest = calc.step(stirrups.legs_needed, across, widest)
    calc.check(stirrups.LEG_SPACING, fewest, calc.number(legs.number, Count), "Add inner legs.")


def _spacing(calc: Calc, area: Value, bw: Value, widest: Value) -> Value:
    needed = calc.step(code.web_spacing_needed, area, bw, widest)
    if holds(needed, "<", calc.number(stirrups.CLOSEST_SPACING, Length)):
        calc.stop(code.WEB_FITS, "The web bars would be too close to place the concrete.")
    return calc.step(stirrups.practical_spacing, needed)
