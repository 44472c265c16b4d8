"""The distributed steel that keeps an interior strut from splitting."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts.stirrups import check_room
from calclib.calculators.parts.truss_model import Member, Truss, listed
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.text import Text
from calclib.core.units import Angle, Length, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.mechanics.truss import acute_angle
from calclib.provisions import strut_and_tie as code

_ENOUGH, _TOO_LITTLE = "the strut counts as reinforced", "the strut does not count as reinforced"
_RULE = code.DISTRIBUTED
_CLOSER = Try("Put the bars closer together.", less=("sv", "sh"))


class WebBars(NamedTuple):
    """Evenly spaced bars. `area` is that of all the bars across the thickness, at one spacing."""

    vertical: bool
    area: Value
    spacing: Value


class Web(NamedTuple):
    bars: Sequence[WebBars] | None  # None if they are not known, and empty if there are none
    restrained: bool = False  # whether the struts cannot spread out of the plane


def reinforced_struts(calc: Calc, truss: Truss, web: Web, fc: Value) -> set[Member]:
    """The struts that enough steel crosses. Where the edition requires that steel, it is checked."""
    inner = [strut for strut in truss.struts if strut.place != "boundary"]
    if not inner:
        return set()
    by_location = calc.pick(code.BY_LOCATION)
    required = by_location and not web.restrained
    if by_location and web.restrained:
        calc.note("The struts are restrained sideways, so distributed steel is not required.")
    if web.bars is None:
        calc.note("No distributed steel is given, so none is counted.")
        if required:
            calc.not_checked(
                _RULE, Text("It must cross these struts: {names}.", names=listed(inner)), "Av", "sv", "Ah", "sh"
            )
        return set()

    if web.bars:
        check_room(calc, min(bars.spacing for bars in web.bars))
    ratios = {bars: _ratio(calc, bars, truss.model.b) for bars in web.bars}
    if not by_location:
        strong = calc.number(code.GREATEST_FC_FOR_SUM, Stress)
        if ratios and calc.decide(fc, "<=", strong, "the simple rule applies", "no steel is counted", _RULE.clause):
            return {strut for strut in inner if _sum_is_enough(calc, truss, strut, ratios)}
        return set()

    widest = calc.number(code.WIDEST_SPACING, Length)
    close = {
        bars: ratio
        for bars, ratio in ratios.items()
        if calc.decide(bars.spacing, "<=", widest, "these bars count", "these bars do not count", code.DETAILING)
    }
    met = _in_grid(calc, inner, close) or _one_way(calc, truss, inner, close)
    if required and (bare := [strut for strut in inner if strut not in met]):
        calc.fail(_RULE, (Text("Too little steel crosses these struts: {names}.", names=listed(bare)), _CLOSER))
    elif required:
        calc.check(_RULE, *max(met.values(), key=lambda pair: pair[0] / pair[1]))
    return set(met)


def _ratio(calc: Calc, bars: WebBars, b: Value) -> Value:
    symbol, title = (
        ("rho_v", "Ratio of the vertical bars") if bars.vertical else ("rho_h", "Ratio of the horizontal bars")
    )
    return calc.step(code.steel_ratio, bars.area, b, bars.spacing, symbol=symbol, title=title)


def _angle(truss: Truss, strut: Member, bars: WebBars) -> float:
    return acute_angle(truss.model.away(strut.start, strut), (0, 1) if bars.vertical else (1, 0))


def _steep_angle(calc: Calc, truss: Truss, strut: Member, bars: WebBars) -> Value | None:
    """The angle at which bars in one direction cross the strut, if it is enough for them to count."""
    title = Text(
        "Angle of the vertical bars to {strut}" if bars.vertical else "Angle of the horizontal bars to {strut}",
        strut=strut.name,
    )
    alpha = calc.state(f"alpha_{strut.subscript}", _angle(truss, strut, bars), Angle, title, GEOMETRY)
    least = calc.number(code.LEAST_CROSSING_ANGLE, Angle)
    return alpha if calc.decide(alpha, ">=", least, "these bars count", _TOO_LITTLE, code.DETAILING) else None


def _in_grid(calc: Calc, struts: Sequence[Member], ratios: dict[WebBars, Value]) -> dict[Member, tuple[Value, Value]]:
    """For each strut that has enough, the ratio needed and the ratio provided."""
    if len(ratios) < 2:
        return {}
    needed, lighter = calc.step(code.least_in_grid), min(ratios.values())
    enough = calc.decide(lighter, ">=", needed, "the grid serves every strut", "each direction is tried alone")
    return dict.fromkeys(struts, (needed, lighter)) if enough else {}


def _one_way(
    calc: Calc, truss: Truss, struts: Sequence[Member], ratios: dict[WebBars, Value]
) -> dict[Member, tuple[Value, Value]]:
    met = {}
    for strut in struts if ratios else ():
        merits = {
            bars: (
                holds(_angle(truss, strut, bars), ">=", code.LEAST_CROSSING_ANGLE),
                ratio * truss.cosines[strut][not bars.vertical] ** 2,
            )
            for bars, ratio in ratios.items()
        }
        best = max(merits, key=merits.__getitem__)
        if alpha := _steep_angle(calc, truss, strut, best):
            needed = calc.step(code.least_one_way, alpha, symbol=f"rho_min,{strut.subscript}")
            if calc.decide(ratios[best], ">=", needed, _ENOUGH, _TOO_LITTLE):
                met[strut] = needed, ratios[best]
    return met


def _sum_is_enough(calc: Calc, truss: Truss, strut: Member, ratios: dict[WebBars, Value]) -> bool:
    """ACI 318-14. Vertical bars cross at 90° − θ, so the sine of their angle is cos θ."""
    if len(ratios) == 1 and not _steep_angle(calc, truss, strut, *ratios):
        return False
    terms = (plus(ratio, truss.cosines[strut][not bars.vertical]) for bars, ratio in ratios.items())
    title = Text("Steel across {strut}", strut=strut.name)
    total = calc.combine(f"rho_{strut.subscript}", Number, title, _RULE.clause, *terms)
    return calc.decide(total, ">=", calc.number(code.LEAST_CROSSING_SUM, Number), _ENOUGH, _TOO_LITTLE, _RULE.clause)
