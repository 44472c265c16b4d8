"""The moment strength of a beam with given steel."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials, strength_reduction
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.symbols import with_index
from calclib.core.text import Text
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED, STATICS
from calclib.mechanics.layered import Block, neutral_axis
from calclib.provisions import flexure, flexure_axial, section

_OVER_REINFORCED = (
    "The beam is over-reinforced.",
    Try("Use less tension steel.", less=("As",)),
    Try("Add compression steel.", more=("As_comp",)),
    advice.WIDEN,
    advice.STRONGER_CONCRETE,
)


class Layer(NamedTuple):
    depth: Value
    area: Value


class Balance(NamedTuple):
    """A section at its nominal strength."""

    a: Value
    c: Value
    Mn: Value


class Thrust(NamedTuple):
    """An axial force at the nominal strength, compression positive, and its depth."""

    Pn: Value
    y: Value


class State(NamedTuple):
    """What the figures draw."""

    beam: Beam
    layers: Sequence[Layer]
    made_of: Materials
    a: Value
    c: Value
    dt: Value
    eps_t: Value


def nominal_strength(calc: Calc, beam: Beam, layers: Sequence[Layer], made_of: Materials, deduct: bool) -> Balance:
    """One yielding layer has a closed form. Anything else is solved, and then proved by hand."""
    if len(layers) == 1 and (balance := _with_yielding_steel(calc, beam, layers[0], made_of)):
        return balance
    return solved_strength(calc, beam, layers, made_of, deduct)


def axis_depth(beam: Beam, layers: Sequence[Layer], made_of: Materials, deduct: bool, Pn: float) -> float:
    fc, fy, Es, alpha, beta1, eps_cu, *_ = made_of
    flange = (beam.flange.bf - beam.bw, beam.flange.hf) if beam.flange else ()
    block = Block(alpha * fc, beta1, eps_cu, beam.bw, *flange)
    return neutral_axis(block, layers, fy, Es, deduct_concrete=deduct, axial=Pn)


def solved_strength(
    calc: Calc, beam: Beam, layers: Sequence[Layer], made_of: Materials, deduct: bool, thrust: Thrust | None = None
) -> Balance:
    depth = axis_depth(beam, layers, made_of, deduct, thrust.Pn if thrust else 0)
    c = calc.state("c", depth, Length, "Depth of the neutral axis, by strain compatibility", SOLVED)
    a = calc.step(section.block_depth, made_of.beta1, c)
    return Balance(a, c, _prove(calc, beam, layers, made_of, a, c, deduct, thrust))


def _with_yielding_steel(calc: Calc, beam: Beam, layer: Layer, made_of: Materials) -> Balance | None:
    (d, As), (fc, fy, _, alpha, beta1, eps_cu, eps_ty, _) = layer, made_of
    a = calc.step(flexure.block_for_steel, As, fy, alpha, fc, beam.flange.bf if beam.flange else beam.bw)
    in_web = beam.flange is not None and _reaches_web(calc, a, beam.flange.hf)
    if beam.flange and in_web:
        T = calc.step(flexure.yield_force, As, fy)
        Cf = calc.step(flexure.overhang_force, alpha, fc, beam.flange.bf, beam.bw, beam.flange.hf)
        a = calc.step(flexure.block_in_web, T, Cf, alpha, fc, beam.bw)
    c = calc.step(flexure.neutral_axis, a, beta1)
    eps_s = calc.step(section.tensile_strain, eps_cu, d, c, symbol="eps_s", title="Strain in the tension steel")
    if not calc.decide(eps_s, ">=", eps_ty, "the steel yields", "the steel does not yield, and this trial is void"):
        return None
    if beam.flange and in_web:
        return Balance(a, c, calc.step(flexure.nominal_moment_of_tee, Cf, d, beam.flange.hf, T, a))
    return Balance(a, c, calc.step(flexure.nominal_moment, As, fy, d, a))


def _reaches_web(calc: Calc, a: Value, hf: Value) -> bool:
    return calc.decide(a, ">", hf, "the block reaches into the web", "the block lies within the flange")


def _prove(
    calc: Calc,
    beam: Beam,
    layers: Sequence[Layer],
    made_of: Materials,
    a: Value,
    c: Value,
    deduct: bool,
    thrust: Thrust | None,
) -> Value:
    """The forces at that neutral axis, their equilibrium, and their moment."""
    fc, fy, Es, alpha, _, eps_cu, eps_ty, _ = made_of
    flange = beam.flange
    compression, tension, moments = [], [], []
    if flange and _reaches_web(calc, a, flange.hf):
        Cf = calc.step(flexure.overhang_force, alpha, fc, flange.bf, beam.bw, flange.hf)
        moments.append(calc.step(flexure.moment_of_overhang, Cf, a, flange.hf))
        compression += [Cf, calc.step(flexure.block_force, alpha, fc, beam.bw, a)]
    else:
        compression.append(calc.step(flexure.block_force, alpha, fc, flange.bf if flange else beam.bw, a))

    for index, (depth, area) in enumerate(layers, 1):
        eps_i, fs_i, M_i = (with_index(symbol, index) for symbol in ("eps_s", "f_s", "M"))
        if depth < c:
            title = Text("Layer {index}, at {depth}: compressive strain", index=index, depth=depth)
            eps = calc.step(flexure.compressive_strain, eps_cu, c, depth, symbol=eps_i, title=title)
        else:
            title = Text("Layer {index}, at {depth}: tensile strain", index=index, depth=depth)
            eps = calc.step(section.tensile_strain, eps_cu, depth, c, symbol=eps_i, title=title)
        calc.decide(eps, ">=", eps_ty, "this layer yields", "this layer does not yield")
        fs = calc.step(flexure.steel_stress, Es, eps, fy, symbol=fs_i)
        if depth >= c:
            tension.append(calc.step(flexure.steel_force, area, fs, symbol=f"T_{index}"))
            moments.append(calc.step(flexure.moment_of_tension, tension[-1], depth, a, symbol=M_i))
            continue
        if deduct and holds(depth, "<", a):
            force = calc.step(flexure.steel_force_less_concrete, area, fs, alpha, fc, symbol=f"C_{index}")
        else:
            force = calc.step(flexure.steel_force, area, fs, symbol=f"C_{index}")
        compression.append(force)
        moments.append(calc.step(flexure.moment_of_compression, force, a, depth, symbol=M_i))

    if not deduct and any(layer.depth < a for layer in layers):
        calc.note("The concrete that the compression bars displace is not deducted.")
    pushes, pulls = "All the compression", "All the tension"
    if thrust:
        moments.append(calc.step(flexure_axial.moment_of_axial_force, thrust.Pn, thrust.y, a))
        if thrust.Pn < 0:
            compression.append(magnitude(calc, thrust.Pn))
            pushes = "All the compression, and the axial tension"
        else:
            tension.append(thrust.Pn)
            pulls = "All the tension, and the axial compression"
    C = calc.total("C", pushes, STATICS, *compression)
    T = calc.total("T", pulls, STATICS, *tension)
    calc.confirm_equal(C, T, "the neutral axis is right")
    return calc.total("M_n", "Nominal moment", flexure.NOMINAL, *moments)


def tension_steel(calc: Calc, layers: Sequence[Layer], symbol: str = "") -> Layer:
    """The layers as one, at their centroid. `symbol` is a subscript for the result."""
    depth, area = layers[0]
    for index, layer in enumerate(layers[1:], 2):
        name = symbol if index == len(layers) else "".join(map(str, range(1, index + 1)))
        d_symbol, As_symbol = (with_index(each, name) if name else each for each in ("d", "A_s"))
        depth = calc.step(flexure.common_centroid, area, depth, layer.area, layer.depth, symbol=d_symbol)
        area = calc.total(As_symbol, "Area of the tension steel", GEOMETRY, area, layer.area)
    return Layer(depth, area)


def ductility(calc: Calc, c: Value, dt: Value, made_of: Materials) -> tuple[Value, Value]:
    """The strain at the extreme layer, checked against the least allowed, and φ."""
    eps_t = calc.step(section.tensile_strain, made_of.eps_cu, dt, c)
    phi = strength_reduction(calc, eps_t, made_of)
    least = made_of.eps_tc if calc.pick(flexure.MUST_BE_TENSION_CONTROLLED) else calc.step(flexure.least_beam_strain)
    calc.check(flexure.STRAIN_LIMIT, least, eps_t, _OVER_REINFORCED)
    return eps_t, phi
