"""The tension bars under service load: their stress, and their spacing for crack control."""

from typing import NamedTuple

from calclib.calculators.parts.cracked_section import Cracked
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import bar_spacing, beams, cracked_section, deflection, materials
from calclib.provisions.bars import bars_of

_LAYER_SLACK_MM = 10  # how far an effective depth may be rounded down and still stand for one layer


class Face(NamedTuple):
    """A face in tension."""

    suffix: str  # of its symbols
    section: Cracked
    Ma: Value
    s: Value | None
    elastic: Rule
    spacing: Rule


def check_stress(calc: Calc, face: Face, n: Value, fy: Value | None) -> Value:
    """Once the bars yield, no elastic deflection means anything."""
    section, advice = face.section, "The beam yields under its service load. Design it for strength first."
    operands = n, face.Ma, section.tension.depth, section.c, section.Icr
    fs = calc.step(cracked_section.steel_stress, *operands, symbol=f"f_s,calc{face.suffix}")
    if fy is not None:
        calc.check_or_stop(face.elastic, fs, fy, advice)
    elif holds(fs, ">", calc.aside().step(materials.flexural_yield_cap)):
        calc.check_or_stop(face.elastic, fs, calc.step(materials.flexural_yield_cap), advice)
    else:
        calc.not_checked(face.elastic, "`f_y` is not given.")
    return fs


def check_cracks(calc: Calc, given: DeflectionInputs, faces: list[Face], stresses: list[Value]) -> None:
    if given.fy is None:
        for face in faces:
            calc.not_checked(face.spacing, "`f_y` is not given.")
        return
    if 2 * (given.cover + given.db_stirrup) >= given.bw:
        raise refusal("cover", "The cover and the stirrups leave no room for bars in this section.")
    cover = calc.step(beams.cover_to_bars, given.cover, given.db_stirrup)
    usual = calc.step(beams.service_stress, given.fy, symbol="f_s,0")
    for face, computed in zip(faces, stresses, strict=True):
        title, clause = "The greater of that and the computed stress", beams.service_stress.clause
        fs = calc.greatest(f"f_s{face.suffix}", title, clause, usual, computed)
        s_max = calc.step(beams.crack_spacing, fs, cover, symbol=f"s_max{face.suffix}")
        if face is faces[0]:
            calc.report(s_max=s_max)
        if s := _spacing(calc, given, face, cover):
            calc.check(face.spacing, s, s_max, "Use more bars, of a smaller size.")
        else:
            calc.not_checked(face.spacing, "Give the spacing, or bars that lie in one layer.")


def _spacing(calc: Calc, given: DeflectionInputs, face: Face, cover: Value) -> Value | None:
    """As given, or from the bars where both their depth and their number allow one layer."""
    d, As = face.section.tension
    bars, symbol = bars_of(As), "s_top" if face.suffix else "s"
    if bars is None:
        return face.s
    if bars.number == 1:
        return calc.take(symbol, "With one bar, the width of the face counts", deflection.SINGLE_BAR, given.bw)
    if face.s:
        if holds(bars.number * face.s, "<", given.bw - 2 * cover):
            raise refusal(symbol, "At this spacing the bars do not reach across the web.")
        return face.s
    largest, count = bars.largest.diameter(calc.form), calc.number(bars.number, Count)
    clear = (given.bw - 2 * cover - bars.number * largest) / (bars.number - 1)
    fits = holds(clear, ">=", max(largest, calc.number(bar_spacing.LEAST_CLEAR, Length)))
    if not fits or holds(given.h - d, ">", cover + largest / 2 + _LAYER_SLACK_MM / calc.form.millimetres):
        return None
    smallest = bars.smallest.diameter(calc.form)
    db = calc.state(f"d_b{face.suffix}", smallest, Length, "Smallest of the bars, taken as one layer", GEOMETRY)
    return calc.step(beams.centre_spacing, given.bw, cover, db, count, symbol=symbol)
