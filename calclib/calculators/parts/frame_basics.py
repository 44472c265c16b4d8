"""What the members of a moment frame share: the kind of frame, its materials, and the moments of a beam's hinge.

These steps open no section and report nothing. Inside `calc.indexed("neg")` they give `M_n,neg` and `M_pr,neg`.
"""

from collections.abc import Callable, Iterable
from itertools import chain
from math import ceil
from typing import NamedTuple, TypeVar

from calclib.calculators.parts import hook_detailing
from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.fields import OPTIONS
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.fields import Choice
from calclib.core.text import Text, Wording
from calclib.core.units import Length, Stress
from calclib.core.value import Value
from calclib.provisions import flexure, frames, hook_joint, materials, section, stirrups

T = TypeVar("T")

FRAME = Choice("Moment frame", {"special": "Special", "intermediate": "Intermediate"}, group=OPTIONS).assumed("special")
SPECIAL = {"frame": "special"}  # for a field's `when`
INTERMEDIATE = {"frame": "intermediate"}

BLOCK_FITS = Rule("block_fits", "The concrete can balance the steel", section.EQUILIBRIUM)


class BeamFace(NamedTuple):
    """The tension steel at one face of a beam. `b` is the width in compression; compression steel is neglected."""

    As: Value
    d: Value
    b: Value


def check_materials(calc: Calc, fc: Value, fy: Value, lamb: Value, *, special: bool) -> None:
    """The limits on the concrete and on the grade of the longitudinal bars."""
    hook_detailing.check_materials(calc, fc, fy, lamb, special_frame=special)
    greatest = calc.number(materials.GRADE_550, Stress)
    above_any = holds(fy, ">", hook_joint.SAME_GRADE * calc.aside().step(materials.flexural_yield_cap))  # failed above
    if not (special or above_any) and holds(fy, ">", hook_joint.SAME_GRADE * greatest):
        calc.check(hook_joint.STEEL_GRADE, fy, greatest, "The code does not cover this grade here.")


def is_high_grade(calc: Calc, fy: Value) -> bool:
    """Whether the bars take the rules of Grade 550. A grade between 420 and 550 does."""
    ordinary = calc.number(frames.ORDINARY_GRADE, Stress)
    if not calc.pick(frames.HAS_HIGH_GRADE_RULES) or holds(fy, "<=", hook_joint.SAME_GRADE * ordinary):
        return False
    return calc.decide(fy, ">", ordinary, "the rules for the higher grade apply", "the usual rules apply")


def nominal_moment(calc: Calc, face: BeamFace, fc: Value, fy: Value, alpha: Value) -> Value:
    """Mn with the steel yielding, which is its upper bound: right for a demand. `alpha` is from `block_stress`."""
    a = calc.step(flexure.block_for_steel, face.As, fy, alpha, fc, face.b)
    stop_if_too_deep(calc, a, face.d)
    return calc.step(flexure.nominal_moment, face.As, fy, face.d, a)


def probable_moment(calc: Calc, face: BeamFace, fc: Value, fy: Value, alpha: Value) -> Value:
    """Mpr: the steel at 1.25 fy, and φ = 1."""
    a = calc.step(frames.probable_block, face.As, fy, alpha, fc, face.b)
    stop_if_too_deep(calc, a, face.d)
    return calc.step(frames.probable_moment, face.As, fy, face.d, a)


def stop_if_too_deep(calc: Calc, a: Value, d: Value) -> None:
    """Past this depth the formula would give less moment for more steel."""
    if holds(a, ">", d):
        calc.check_or_stop(BLOCK_FITS, a, d, (Text("The beam cannot form a hinge."), ENLARGE))


def name_of_shear(V: Value, Vu: Value | None, amplified: Value | None) -> Wording:
    """For the verdict. `Vu` and `amplified` are magnitudes, either of which may have become the design shear `V`."""
    if Vu is not None and holds(V, "=", Vu):
        return Text("the shear from the analysis, {V}", V=V)
    if amplified is not None and holds(V, "=", amplified):
        return Text("the shear with the earthquake amplified, {V}", V=V)
    return Text("the shear when the hinges form, {V}", V=V)


def failures(calc: Calc, checks: Callable[[Calc], object]) -> int:
    """How many of these checks fail, on scrap paper."""
    return sum(check.ok is False for check in calc.trial(checks).checks)


def spacings_below(calc: Calc, s: float) -> list[Value]:
    """The practical spacings that are closer than `s`, from the widest."""
    step, closest = stirrups.SPACING_STEP[calc.form], stirrups.CLOSEST_SPACING[calc.form]
    counts = range(ceil(s / step - 1e-9) - 1, round(closest / step) - 1, -1)
    return [calc.number(count * step, Length) for count in counts]


def usual_or_better(calc: Calc, usual: T, others: Iterable[T], checks: Callable[[Calc, T], object]) -> T:
    """The usual choice, unless another mends a failure. One that only eases a failure would waste steel."""
    failed = failures(calc, lambda scrap: checks(scrap, usual))
    best = calc.choose(chain([usual], others), checks) if failed else None
    return best if best is not None and failures(calc, lambda scrap: checks(scrap, best)) < failed else usual
