"""The moments of a beam's hinges, the shear that they drive, and the lengths over which they form."""

from typing import NamedTuple

from calclib.calculators.parts import frame_basics
from calclib.calculators.parts.frame_basics import BeamFace
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_strength import Pair, Strength, is_tension_controlled
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Force
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions import flexure, frame_beams, frames
from calclib.provisions import frame_beam_hoops as hoops


class Hinges(NamedTuple):
    negative: Value | None
    positive: Value | None
    unloaded: "Hinges | None" = None  # with no axial load, where the beam has one


class Shear(NamedTuple):
    """`sways` is the shear from the hinges in a sway to the left, then to the right if the ends differ."""

    sways: list[Value]
    Vg: Value
    wu: Value
    Ve: Value
    V: Value  # the design shear at the face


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
        if holds(a, ">", d):
            calc.check_or_stop(frame_basics.BLOCK_FITS, a, d, "The beam cannot form a hinge. Enlarge it.")
        if P and holds(a, ">", h / 2):
            calc.note("This block passes the middle of the depth, so a lesser axial load gives a stronger hinge.")
            a = calc.step(frame_beams.block_of_greatest_moment, h)
            Cc = calc.step(flexure.block_force, alpha, fc, b, a, symbol="C_peak")
        return calc.step(frame_beams.moment_about_middle, F, d, h, Cc, a, symbol="" if beam.special else "M")


def design_shear(calc: Calc, given: FrameBeamInputs, beam: Beam, ends: list[Hinges]) -> Shear | None:
    ln, wu = given.ln, given.wu
    if ln is None or wu is None or not ends:
        return None
    (left_neg, left_pos, _), (right_neg, right_pos, _) = ends[0], ends[-1]
    if not (left_neg and left_pos and right_neg and right_pos):
        return None
    if len(ends) == 1:
        sways = [calc.step(hoops.sway_shear, left_neg, right_pos, ln)]
    else:
        sways = [
            calc.step(hoops.sway_shear, left_neg, right_pos, ln, symbol="V_E,L", title="Shear in a sway to the left"),
            calc.step(hoops.sway_shear, left_pos, right_neg, ln, symbol="V_E,R", title="Shear in a sway to the right"),
        ]
    Vg = calc.step(hoops.gravity_shear, wu, ln)
    if beam.special:
        Ve = calc.step(hoops.design_shear, max(sways), Vg)
    elif given.Vu_2E is None:
        Ve = calc.step(hoops.intermediate_shear, max(sways), Vg)
    else:
        doubled = magnitude(calc, given.Vu_2E)
        if holds(doubled, "<", max(Vg, 1e-3)):
            raise refusal("Vu_2E", "This includes the gravity load, so it must be more than {Vg}.", Vg=Vg)
        hinged = calc.step(hoops.intermediate_shear, max(sways), Vg, symbol="V_h")
        Ve = calc.least("V_e", "The lesser of the two shears", hoops.INTERMEDIATE_SHEAR, hinged, doubled)
    V = Ve
    if given.Vu is None:
        calc.not_checked(hoops.ANALYSED_SHEAR, "`V_u` is not given. Gravity load alone may give more than `V_e`.")
    else:
        V = calc.greatest(
            "V_des", "Design shear at the face", hoops.ANALYSED_SHEAR.clause, Ve, magnitude(calc, given.Vu)
        )
    return Shear(sways, Vg, wu, Ve, V)


def _least_sway(calc: Calc, ln: Value, ends: list[Hinges], shear: Shear) -> Value:
    left, right = ends[0].unloaded, ends[-1].unloaded
    if not (left and left.negative and left.positive and right and right.negative and right.positive):
        return min(shear.sways)
    weaker = min((left.negative, right.positive), (left.positive, right.negative), key=sum)
    return calc.step(hoops.sway_shear, *weaker, ln, symbol="V_E,0", title="Least shear in a sway, with no axial load")


def hoop_zone(
    calc: Calc, given: FrameBeamInputs, beam: Beam, h: Value, ends: list[Hinges], shear: Shear | None
) -> Value:
    """A heavy gravity load moves the positive hinge into the span, and the hoops must follow it."""
    if not beam.special:
        return calc.step(hoops.intermediate_zone, h)
    if shear and given.ln:
        VE, moved = _least_sway(calc, given.ln, ends, shear), "the positive hinge forms within the span"
        if calc.decide(shear.Vg, ">", VE, moved, "the hinges form at the faces", hoops.ZONES):
            lo = calc.step(hoops.longer_zone, calc.step(hoops.hinge_in_span, given.ln, VE, shear.wu), h)
            if given.s is not None and 2 * lo < given.ln:
                calc.not_checked(hoops.ZONE_LENGTH, Text("The hoops must run {lo} from each face, not 2`h`.", lo=lo))
            return lo
    else:
        calc.note("Without the span, its load and the bars, the hinges are taken to form at the faces.")
    return calc.step(hoops.hoop_zone, h)


def concrete_is_lost(calc: Calc, given: FrameBeamInputs, beam: Beam, shear: Shear) -> bool:
    """Both must hold: the shear is mostly seismic, and little axial load keeps the cracks closed."""
    counts, half = "the concrete counts", calc.step(hoops.half_shear, shear.Ve)
    if not calc.decide(max(shear.sways), ">=", half, "the shear is mostly seismic", counts, hoops.NO_CONCRETE):
        return False
    if beam.Ag is None:
        calc.note("There is no axial load to keep the cracks closed.")
        return True
    low = calc.step(hoops.low_load, beam.Ag, given.fc)
    return calc.decide(given.Pu_min, "<", low, "the axial load is too small to help", counts, hoops.NO_CONCRETE)
