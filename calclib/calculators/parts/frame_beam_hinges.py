"""The moments of the hinges of a frame's beam."""

from typing import NamedTuple

from calclib.calculators.parts import frame_basics
from calclib.calculators.parts.frame_basics import BeamFace
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_strength import Pair, Strength, is_tension_controlled
from calclib.calculators.parts.section import Materials
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.errors import refusal
from calclib.core.units import Force
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions import flexure, frame_beams, frames
from calclib.provisions import frame_beam_hoops as hoops


class Hinges(NamedTuple):
    negative: Value | None
    positive: Value | None
    unloaded: "Hinges | None" = None  # with no axial load, where the beam has one


def hinge_moments(calc: Calc, given: FrameBeamInputs, beam: Beam, made_of: Materials, end: Pair) -> Hinges:
    """Whatever can raise these moments is counted, since they are a demand."""
    if given.bf is not None and holds(given.bf, "<", given.bw):
        raise refusal("bf", "The flange cannot be narrower than the web, {bw}.", bw=given.bw)
    faces = (end[0], given.bw, given.As_slab), (end[1], given.bf or given.bw, None)

    def under(P: Value | None, mark: str = "") -> Hinges:
        negative, positive = (
            face and _hinge(calc, given, beam, made_of, face._replace(mark=face.mark + mark), b, slab, P)
            for face, b, slab in faces
        )
        return Hinges(negative, positive)

    hinges = under(given.Pu)
    if not (beam.special and given.Pu and given.ln and given.wu and all(end)):
        return hinges
    calc.note("Without the axial load the hinges are weaker. That decides how far into the span one may form.")
    return hinges._replace(unloaded=under(None, ",0"))


def _hinge(
    calc: Calc,
    given: FrameBeamInputs,
    beam: Beam,
    made_of: Materials,
    face: Strength,
    b: Value,
    slab: Value | None,
    P: Value | None,
) -> Value:
    fc, fy, d, h, As = given.fc, given.fy, given.d, given.h, face.As
    alpha, doubly = made_of.alpha, face.doubly
    if not (beam.special or P or slab or b is not given.bw):
        return calc.take(f"M_h,{face.mark}", "Moment of the hinge", hoops.INTERMEDIATE_SHEAR, face.Mn)
    with calc.indexed(face.mark if beam.special else f"h,{face.mark}"):
        if slab:
            As = calc.total("A_s", "Tension steel, with that of the slab", GEOMETRY, As, slab)
            if not doubly and h and face.opposite and not is_tension_controlled(calc, given, made_of, As):
                doubly = True
                calc.note(
                    "With {steel} alone the section is not tension-controlled, so the other face counts.", steel=As
                )
        if h is None or not (P or doubly):
            moment = frame_basics.probable_moment if beam.special else frame_basics.nominal_moment
            return moment(calc, BeamFace(As, d, b), fc, fy, alpha)

        F = T = calc.step(frames.probable_tension if beam.special else flexure.yield_force, As, fy)
        Cc = calc.total("C", "All the compression", STATICS, T, P) if P else T
        if face.opposite is not None and (doubly or (P and beam.as_column)):
            Cs = calc.step(frame_beams.most_in_compression_steel, face.opposite, fy, Cc, alpha, fc, b, h, d)
            Cc = calc.combine("C_c", Force, "Force in the stress block", STATICS, plus(Cc), minus(Cs))
            F = calc.total("F", "The forces in the steel of both faces", STATICS, T, Cs)
        a = calc.step(frame_beams.block_for_force, Cc, alpha, fc, b, symbol="a_pr" if beam.special else "")
        frame_basics.stop_if_too_deep(calc, a, d)
        if P and holds(a, ">", h / 2):
            calc.note("This block passes the middle of the depth, so a lesser axial load gives a stronger hinge.")
            a = calc.step(frame_beams.block_of_greatest_moment, h)
            Cc = calc.step(flexure.block_force, alpha, fc, b, a, symbol="C_peak")
        return calc.step(frame_beams.moment_about_middle, F, d, h, Cc, a, symbol="" if beam.special else "M")
