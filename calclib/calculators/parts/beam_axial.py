"""A beam's axial force: where it acts, and what it does to the steel that a moment needs."""

from collections.abc import Callable
from typing import NamedTuple

from calclib.calculators.parts import beam_steel, fields
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_steel import Limit, Steel
from calclib.calculators.parts.beam_strength import Layer
from calclib.calculators.parts.section import Materials
from calclib.core.calc import Calc
from calclib.core.errors import refusal
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import beams, flexure, flexure_axial, flexure_design, frames, geometry

NU = fields.NU.but(hint="At the centroid of the section, with this moment. It needs the overall depth").optional()


class Axial(NamedTuple):
    Nu: Value  # compression is positive
    y: Value  # where it acts, from the compression face


def axial_force(calc: Calc, beam: Beam, Nu: Value | None, fc: Value) -> Axial | None:
    if not Nu:
        return None
    bw, h, flange = beam.bw, beam.h, beam.flange or beam.tension_flange
    if h is None:
        raise refusal("h", "A value is needed with an axial force.")
    if flange:
        Ag = calc.step(flexure_axial.flanged_area, bw, h, flange.bf, flange.hf)
        centroid = flexure_axial.centroid_near_compression if beam.flange else flexure_axial.centroid_near_tension
        y = calc.step(centroid, h, Ag, bw, flange.hf)
    else:
        y = calc.step(flexure_axial.mid_depth, h)
    if Nu > 0:
        most = calc.step(frames.column_load, Ag if flange else calc.step(geometry.rectangle_area, bw, h), fc)
        beam_rule = "it is a beam, and the compression is not relied on for strength"
        if not calc.decide(Nu, "<", most, beam_rule, "it is a column", frames.column_load.clause):
            raise refusal("Nu", "From {most} on, the member is a column. Check it with column_interaction.", most=most)
    return Axial(Nu, y)


def other_face_share(calc: Calc, Mus: Value, phi: Value, fy: Value, d: Value, d_comp: Value | None) -> Layer:
    """Of a tension that lies between the two faces' steel, which gives a negative `Mus`."""
    d_comp = d_comp or calc.step(flexure_design.usual_compression_depth)
    if d_comp >= d:
        raise refusal("d_comp", "A value is needed: the section is too shallow to estimate it.")
    return Layer(d_comp, calc.step(flexure_axial.share_of_other_face, Mus, phi, fy, d, d_comp))


def shared_tension(
    calc: Calc, axial: Axial, Mus: Value, phi: Value, fy: Value, d: Value, d_comp: Value | None
) -> Steel:
    d_comp, share = other_face_share(calc, Mus, phi, fy, d, d_comp)
    if d_comp >= axial.y:
        raise refusal("d_comp", "To share the tension, these bars must lie short of the centroid, {y}.", y=axial.y)
    As = calc.step(flexure_axial.share_of_tension_face, axial.Nu, phi, fy, share)
    return Steel(As, calc.number(0, Length), share, d_comp)


def other_face_steel(calc: Calc, share: Value, As_min: Value) -> Value:
    """That face is in tension, so it has a minimum too. The waiver keeps a small share from calling for all of it."""
    least = calc.step(beams.waived_minimum, As_min, share, symbol="A'_s,low")
    return calc.greatest("A'_s,req", "Steel required at the other face", beams.MINIMUM_STEEL.clause, share, least)


def with_compression(
    calc: Calc,
    steel: Steel,
    Nu: Value,
    phi: Value,
    beam: Beam,
    d_comp: Value | None,
    limit: Limit,
    made_of: Materials,
    deduct: Callable[[], bool],
) -> Steel:
    """The steel for the moment alone, with any compression steel that keeps it tension-controlled under `Nu`."""
    fc, fy, _, alpha, *_ = made_of
    C = calc.step(flexure_axial.compression_needed, steel.As, fy, Nu, phi)
    if calc.decide(C, ">", limit.C, "compression steel must take the rest", "the concrete can take it"):
        d_comp, fs = beam_steel.compression_stress(calc, steel.d_comp or d_comp, limit, made_of, deduct)
        As_comp = calc.step(flexure_axial.steel_for_compression, C, limit.C, fs)
        return Steel(steel.As, calc.take("a", "Depth of the stress block", STATICS, limit.a), As_comp, d_comp)
    flange = beam.flange
    a = calc.step(flexure_axial.block_for_force, C, alpha, fc, flange.bf if flange else beam.bw)
    if flange and calc.decide(a, ">", flange.hf, "the block reaches into the web", "the block lies within the flange"):
        Cf = calc.step(flexure.overhang_force, alpha, fc, flange.bf, beam.bw, flange.hf)
        a = calc.step(flexure.block_in_web, C, Cf, alpha, fc, beam.bw)
    return steel._replace(a=a)


def allows_waiver(axial: Axial | None) -> bool:
    """The waiver of the minimum steel is worked out for a moment alone."""
    return axial is None or axial.Nu > 0
