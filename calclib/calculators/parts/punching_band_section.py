"""The band over a column as a section in bending: its width, its depth and the steel for its moment."""

from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_strength import Layer, nominal_strength
from calclib.calculators.parts.punching_inputs import PunchingInputs
from calclib.calculators.parts.punching_joint import Joint
from calclib.calculators.parts.section import Materials, strength_reduction
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import moment_transfer as transfer
from calclib.provisions import section, slabs
from calclib.provisions.flexure import MUST_BE_TENSION_CONTROLLED

ENLARGE_COLUMN = Try("Enlarge the column.", more=("c1", "c2", "D"))
DEEPER = advice.THICKEN, ENLARGE_COLUMN, advice.STRONGER_CONCRETE
TOO_HEAVY = Text("This much steel does not reach the strain required."), advice.THICKEN, advice.STRONGER_CONCRETE
MORE_BARS = tuple(Try("Put more top bars within the band.", more=(name,)) for name in ("As1", "As2"))


class Band(NamedTuple):
    axis: int  # of its bars
    b: Value
    d: Value
    As: Value | None
    made_of: Materials


def width(calc: Calc, given: PunchingInputs, joint: Joint, axis: int) -> Value | None:
    if joint.h is None or given.h is None:
        return None
    c, overhang, symbol = joint.c[1 - axis], joint.overhang[1 - axis], f"b_slab,{axis + 1}"
    if joint.drop and calc.pick(transfer.BAND_ENDS_NEAR_DROP):
        margin = calc.step(transfer.band_margin_in_drop, joint.h, joint.drop.size[1 - axis], c, given.h)
    else:
        margin = calc.step(transfer.band_margin, joint.h)
    if overhang is None:
        b = calc.step(transfer.band_width, c, margin, symbol=symbol)
    else:
        b = calc.step(transfer.band_width_at_edge, c, margin, overhang, symbol=symbol)
    calc.report(**{f"b_slab{axis + 1}": b})
    return b


def depth(calc: Calc, given: PunchingInputs, joint: Joint, axis: int) -> Value:
    """The slab's own, unless a drop panel lies under the whole band, or may do so for all that is known."""
    drop = joint.drop
    if drop is None:
        return given.d
    margin = calc.aside().step(transfer.band_margin, joint.h) if joint.h else 0
    if holds(drop.size[1 - axis], "<", joint.c[1 - axis] + 2 * margin):
        calc.note("The band is wider than the drop panel, so the depth of the slab is used.")
        return given.d
    return calc.step(transfer.flexural_depth_in_drop, given.d, drop.projection, drop.reach)


class Limit(NamedTuple):
    phi: Value
    As: Value
    phi_Mn: Value


class ForMoment(NamedTuple):
    As: Value
    As_max: Value


def limit_at(calc: Calc, band: Band, strain: Value) -> Limit:
    """The most steel that reaches a strain, and its strength."""
    axis, b, d, _, made_of = band
    phi = calc.step(section.phi_tension, symbol="phi_f")
    title = "Neutral axis at the least strain allowed"
    c = calc.step(section.neutral_axis_at_strain, made_of.eps_cu, strain, d, symbol="c_max", title=title)
    a = calc.step(section.block_depth, made_of.beta1, c, symbol="a_max")
    As = calc.step(transfer.steel_for_block, made_of.alpha, made_of.fc, b, a, made_of.fy, symbol=f"A_s{axis + 1},max")
    return Limit(phi, As, calc.step(transfer.band_strength, phi, As, made_of.fy, d, a))


def flexure(calc: Calc, band: Band, Mf: Value, increased: bool, towards_edge: bool) -> ForMoment | None:
    """None where there is no more to say: no steel will do, or the ductility is checked already."""
    axis, b, d, As, made_of = band
    index, alpha, fc, fy = axis + 1, made_of.alpha, made_of.fc, made_of.fy
    strain = made_of.eps_tc
    if increased and not towards_edge:
        fixed = calc.pick(transfer.FIXES_STRAIN_FOR_INCREASE)
        strain = (
            calc.step(transfer.fixed_strain_for_increase)
            if fixed
            else calc.step(transfer.strain_for_increase, made_of.eps_ty)
        )
    limit = limit_at(calc, band, strain)
    if not calc.check(transfer.DEPTH[axis], Mf, limit.phi_Mn, DEEPER):
        return None
    a = calc.step(transfer.block_for_moment, d, Mf, limit.phi, alpha, fc, b)
    needed = calc.step(
        transfer.steel_for_block, alpha, fc, b, a, fy, symbol=f"A_s{index},calc", title="Steel for the moment"
    )
    calc.report(**{f"As{index}_calc": needed})
    if As and holds(As, ">", limit.As) and strain is made_of.eps_tc and not calc.pick(MUST_BE_TENSION_CONTROLLED):
        _check_in_transition(calc, band, Mf, As)
        return None
    if As is not None:
        calc.check(transfer.FLEXURE[axis], needed, As, MORE_BARS[axis])
    return ForMoment(needed, limit.As)


def _check_in_transition(calc: Calc, band: Band, Mf: Value, As: Value) -> None:
    """ACI 318-14 allows less strain than makes a section tension-controlled, at a lower φ."""
    axis, b, d, _, made_of = band
    with calc.indexed("xy"[axis]):
        _, c, Mn = nominal_strength(calc, Beam(b, d), [Layer(d, As)], made_of, deduct=True)
        eps_t = calc.step(section.tensile_strain, made_of.eps_cu, d, c)
        phi_Mn = calc.step(slabs.TWO_WAY.design_moment, strength_reduction(calc, eps_t, made_of), Mn)
        least = calc.step(slabs.TWO_WAY.least_strain)
    calc.check(transfer.FLEXURE[axis], Mf, phi_Mn, DEEPER)
    calc.check(transfer.DUCTILITY[axis], least, eps_t, TOO_HEAVY)
