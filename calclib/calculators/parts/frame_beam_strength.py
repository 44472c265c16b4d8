"""The nominal moments of a frame's beam, and the balance that the code wants between them."""

from typing import NamedTuple

from calclib.calculators.parts import beam_outline, beam_strength
from calclib.calculators.parts.beam_strength import Layer
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import CONTINUOUS, FACES, NO_FACES, RUN_MORE, Beam
from calclib.calculators.parts.section import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import flexure, frame_beams, section


class Strength(NamedTuple):
    """One face in tension. `opposite` is the other face's steel; `doubly` says that the strength needed it."""

    mark: str
    As: Value
    opposite: Value | None
    doubly: bool
    a: Value
    Mn: Value
    is_sure: bool = True  # false where compression steel would count, and it or its depth is not given


class Pair(NamedTuple):
    negative: Strength | None
    positive: Strength | None


def nominal_pair(
    calc: Calc, given: FrameBeamInputs, made_of: Materials, top: Value | None, bottom: Value | None, mark: str
) -> Pair:
    negative = None if top is None else _strength(calc, given, made_of, top, bottom, f"neg{mark}")
    return Pair(negative, None if bottom is None else _strength(calc, given, made_of, bottom, top, f"pos{mark}"))


def is_tension_controlled(calc: Calc, given: FrameBeamInputs, made_of: Materials, As: Value) -> bool:
    """Whether the web is, with this tension steel alone."""
    scrap, (fc, fy, _, alpha, beta1, eps_cu, _, eps_tc) = calc.aside(), made_of
    c = scrap.step(flexure.neutral_axis, scrap.step(flexure.block_for_steel, As, fy, alpha, fc, given.bw), beta1)
    return holds(scrap.step(section.tensile_strain, eps_cu, given.d, c), ">=", eps_tc)


def _strength(
    calc: Calc, given: FrameBeamInputs, made_of: Materials, As: Value, opposite: Value | None, mark: str
) -> Strength:
    """Compression steel adds little to a tension-controlled section, so it is counted only in the others."""
    bw, h, d, fc, fy, alpha = given.bw, given.h, given.d, made_of.fc, made_of.fy, made_of.alpha
    with calc.indexed(mark):
        if is_tension_controlled(calc, given, made_of, As):
            a = calc.step(flexure.block_for_steel, As, fy, alpha, fc, bw)
            return Strength(mark, As, opposite, False, a, calc.step(flexure.nominal_moment, As, fy, d, a))
        layers = [Layer(d, As)]
        if h is not None and opposite is not None:
            calc.note("With {steel} alone the section is not tension-controlled, so the other face counts.", steel=As)
            layers.append(Layer(calc.step(frame_beams.compression_depth, h, d), opposite))
        a, _, Mn = beam_strength.nominal_strength(calc, beam_outline.Beam(bw, h), layers, made_of, deduct=True)
        return Strength(mark, As, opposite, len(layers) > 1, a, Mn, is_sure=len(layers) > 1)


def check_balance(calc: Calc, beam: Beam, ends: list[Pair], span: Pair) -> None:
    """The moments reverse, so each face needs a share of the other's strength."""
    at_face = frame_beams.AT_FACE if beam.special else frame_beams.INTERMEDIATE_AT_FACE
    anywhere = frame_beams.ANYWHERE if beam.special else frame_beams.INTERMEDIATE_ANYWHERE
    share = frame_beams.half if beam.special else frame_beams.third
    for (negative, positive), end in zip(ends, beam.ends, strict=True):
        if negative is None or positive is None:
            calc.not_checked(at_face, NO_FACES, *FACES)
            break
        least = calc.step(share, negative.Mn, symbol=f"M_n,face{end.mark}")
        calc.check(at_face, least, positive.Mn, Try("Add bottom bars at the face.", more=("As_bot", "As_bot_right")))
    at_faces = [each.Mn for pair in ends for each in pair if each]
    if not at_faces:
        calc.not_checked(anywhere, NO_FACES, *FACES)
        return
    least = calc.step(frame_beams.quarter if beam.special else frame_beams.fifth, max(at_faces))
    weakest = min(at_faces + [each.Mn for each in span if each])
    if all(span):
        calc.check(anywhere, least, weakest, RUN_MORE)
    else:
        reason = Text("The continuous bars are not both given. Each face must keep a strength of {least}.", least=least)
        calc.check_bound(anywhere, (least, weakest), RUN_MORE, reason, *CONTINUOUS)
