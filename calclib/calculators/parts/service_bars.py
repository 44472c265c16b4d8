"""The tension bars under service load: their stress, and their spacing for crack control."""

from typing import NamedTuple

from calclib.calculators.parts import beam_cover
from calclib.calculators.parts.beam_cover import Covered
from calclib.calculators.parts.beam_outline import DEEPEN
from calclib.calculators.parts.cracked_section import Cracked
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.value import Value
from calclib.provisions import beams, cracked_section, materials
from calclib.provisions.bars import bars_of

_YIELDS = (
    "The beam yields under its service load.",
    Try("Add tension steel.", more=("As",)),
    Try("Add top steel.", more=("As_top",)),
    DEEPEN,
)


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
    section = face.section
    operands = n, face.Ma, section.tension.depth, section.c, section.Icr
    fs = calc.step(cracked_section.steel_stress, *operands, symbol=f"f_s,calc{face.suffix}")
    if fy is not None:
        calc.check_or_stop(face.elastic, fs, fy, _YIELDS)
    elif holds(fs, ">", calc.aside().step(materials.flexural_yield_cap)):
        calc.check_or_stop(face.elastic, fs, calc.step(materials.flexural_yield_cap), _YIELDS)
    elif holds(fs, "<=", calc.aside().step(cracked_section.weakest_grade)):
        calc.check(face.elastic, fs, calc.step(cracked_section.weakest_grade))
    else:
        calc.not_checked(face.elastic, "`f_y` is not given.", "fy")
    return fs


def check_cracks(calc: Calc, given: DeflectionInputs, cover: Covered, faces: list[Face], stresses: list[Value]) -> None:
    if given.fy is None:
        for face in faces:
            calc.not_checked(face.spacing, "`f_y` is not given.", "fy")
        return
    usual = calc.step(beams.service_stress, given.fy, symbol="f_s,0")
    for face, computed in zip(faces, stresses, strict=True):
        clause, name, c_b = beams.service_stress.clause, f"f_s{face.suffix}", cover.web.cover
        fs = calc.greatest(name, "The greater of that and the computed stress", clause, usual, computed)
        s_max = calc.step(beams.crack_spacing, fs, c_b, symbol=f"s_max{face.suffix}")
        s = _spacing(calc, cover, face, calc.aside().step(beams.crack_spacing, min(usual, computed or usual), c_b))
        if s and computed and holds(s, ">", s_max):
            fs = calc.least(name, "The code allows either stress, so the lesser will do", clause, usual, computed)
            s_max = calc.step(beams.crack_spacing, fs, c_b, symbol=f"s_max{face.suffix}")
        if face is faces[0]:
            calc.report(s_max=s_max)
        if s is None:
            calc.not_checked(face.spacing, "The bars of the outer layer are not known.", _spacing_name(face))
        elif cover.is_light and s > s_max and (face.s is None or _passes_with(calc, s, fs, cover.thinner)):
            beam_cover.leave_open(calc, face.spacing)
        else:
            closer = Try("Put the bars closer together.", less=(_spacing_name(face),))
            calc.check(face.spacing, s, s_max, (beam_cover.TOO_FAR_APART, closer))


def _passes_with(calc: Calc, s: Value, fs: Value, cover: Value | None) -> bool:
    return cover is not None and holds(s, "<=", calc.aside().step(beams.crack_spacing, fs, cover))


def _spacing_name(face: Face) -> str:
    return "s_top" if face.suffix else "s"


def _spacing(calc: Calc, cover: Covered, face: Face, s_max: Value) -> Value | None:
    """As given, or from the bars."""
    bars, web = bars_of(face.section.tension.area), cover.web
    if face.s is None or (bars and bars.number == 1):
        return beam_cover.spacing(calc, web, face.section.tension, s_max, face.suffix)
    if bars and holds(bars.number * face.s, "<", web.bw - 2 * web.cover):
        raise refusal(_spacing_name(face), "At this spacing the bars do not reach across the web.")
    return face.s
