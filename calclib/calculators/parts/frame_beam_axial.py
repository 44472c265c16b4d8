"""The strength of a frame's beam under axial load, from the bars of its two faces: solved for, then proved by hand."""

from typing import NamedTuple

from calclib.calculators.parts.advice import ENLARGE, STRONGER_CONCRETE
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import FACES, NO_FACES, Beam
from calclib.calculators.parts.frame_beam_strength import Strength
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.section import Materials, strength_reduction
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED
from calclib.provisions import column_strength, flexure, frame_beams, section

_HALVINGS = 48
_SLIGHT = 1e-4  # a block this small beside the steel's force has too few sure figures to compare


class _State(NamedTuple):
    phi: Value
    Cc: Value
    needed: Value  # of the concrete, for equilibrium
    T: Value
    Cs: Value
    a: Value


def check_limits(calc: Calc, given: FrameBeamInputs, beam: Beam, made_of: Materials | None) -> bool:
    """Whether the end with less steel is known to bear the axial loads alone."""
    ends = [(end.top, end.bottom) for end in beam.ends if end.top and end.bottom]
    if made_of is None or beam.Ag is None or not ends:
        rule = frame_beams.AXIAL_COMPRESSION if beam.as_column else frame_beams.AXIAL_TENSION
        calc.not_checked(rule, NO_FACES, *FACES)
        return False
    Ast, met = calc.total("A_st", "Steel of both faces", GEOMETRY, *min(ends, key=sum)), True
    if beam.as_column:
        fy = capped(calc, made_of.fy, column_strength.axial_yield_cap)
        P0 = calc.step(column_strength.squash_load, made_of.alpha, made_of.fc, beam.Ag, Ast, fy)
        Pn, phi = calc.step(column_strength.tied_cap, P0), calc.step(section.phi_tied, symbol="phi_c")
        most = calc.step(column_strength.design_force, phi, Pn, symbol="phi P_n,max")
        met = calc.check(frame_beams.AXIAL_COMPRESSION, given.Pu, most, (ENLARGE, STRONGER_CONCRETE))
    if given.Pu_min < 0:
        Pnt = calc.step(column_strength.tensile_strength, made_of.fy, Ast)
        phi = calc.step(section.phi_tension, symbol="phi_t")
        most = calc.step(column_strength.design_force, phi, Pnt, symbol="phi P_nt")
        more = Try("Add steel.", more=(*FACES, "As_top_right", "As_bot_right"))
        met &= calc.check(frame_beams.AXIAL_TENSION, magnitude(calc, given.Pu_min), most, more)
    return met


def design_moment(
    calc: Calc, given: FrameBeamInputs, made_of: Materials, faces: list[Strength], P: Value, mark: str
) -> Value:
    """φMn where φPn is `P`, at the weaker end."""

    def prove(calc: Calc, face: Strength, depth: float) -> Value:
        assert given.h is not None
        with calc.indexed(mark):
            c = calc.state("c", depth, Length, "Depth of the neutral axis, by strain compatibility", SOLVED)
            phi, Cc, needed, T, Cs, a = _state(calc, given, made_of, face, P, c)
            if Cc > _SLIGHT * abs(T):
                calc.confirm_equal(Cc, needed, "the forces balance the axial load")
            Mn = calc.step(frame_beams.moment_with_axial_load, T, Cs, given.d, given.h, Cc, a)
            return calc.step(flexure.design_moment, phi, Mn)

    solved = [(face, _neutral_axis(calc, given, made_of, face, P)) for face in faces]
    return prove(calc, *min(solved, key=lambda each: prove(calc.aside(), *each)))


def _neutral_axis(calc: Calc, given: FrameBeamInputs, made_of: Materials, face: Strength, P: Value) -> float:
    """The only jump in the forces is downward, where the block reaches the bars, so halving ends on a true root."""
    low, high = 0.0, 20 * given.d
    for _ in range(_HALVINGS):
        c = (low + high) / 2
        state = _state(calc.aside(), given, made_of, face, P, calc.number(c, Length))
        low, high = (c, high) if state.Cc < state.needed else (low, c)
    return high


def _state(calc: Calc, given: FrameBeamInputs, made_of: Materials, face: Strength, P: Value, c: Value) -> _State:
    fc, fy, Es, alpha, beta1, eps_cu, *_ = made_of
    assert given.h is not None
    assert face.opposite is not None
    a = calc.step(frame_beams.block_within, beta1, c, given.h)
    eps_t = calc.step(section.tensile_strain, eps_cu, given.d, c)
    T = calc.step(flexure.steel_force, face.As, calc.step(column_strength.bar_stress, Es, eps_t, fy), symbol="T")
    near = calc.step(frame_beams.compression_depth, given.h, given.d)
    strain = calc.step(flexure.compressive_strain, eps_cu, c, near)
    fs = calc.step(column_strength.bar_stress, Es, strain, fy, symbol="f'_s")
    if holds(near, "<", a):
        Cs = calc.step(flexure.steel_force_less_concrete, face.opposite, fs, alpha, fc, symbol="C_s")
    else:
        Cs = calc.step(flexure.steel_force, face.opposite, fs, symbol="C_s")
    phi = strength_reduction(calc, eps_t, made_of)
    Cc = calc.step(flexure.block_force, alpha, fc, given.bw, a)
    return _State(phi, Cc, calc.step(frame_beams.left_for_concrete, P, phi, T, Cs), T, Cs, a)
