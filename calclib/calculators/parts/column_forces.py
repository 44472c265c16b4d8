"""A column's strength under one neutral axis, by hand: the concrete, the bars, and their sums."""

from collections.abc import Sequence
from math import fsum
from typing import NamedTuple

from calclib.calculators.parts.column_block import Block, is_square, stress_block
from calclib.calculators.parts.column_surface import Column
from calclib.calculators.parts.section import strength_reduction
from calclib.core.calc import Calc
from calclib.core.maths import NOISE, cos, sin
from calclib.core.text import Text
from calclib.core.units import Area, Force, Kind, Length, Moment
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions import column_geometry, column_strength, section

_MOST_WORKED = 4  # with more bars or layers than this, only the outermost two are worked in steps


class Steel(NamedTuple):
    """A bar, or a layer of bars at its centroid."""

    number: int
    x: float
    y: float
    area: float
    displacing: bool | None  # None: it depends on the depth of the block


class SteelForce(NamedTuple):
    steel: Steel
    d: Value
    strain: Value
    stress: Value
    displacing: bool
    force: Value


class Nominal(NamedTuple):
    block: Block
    Cc: Value
    steel: list[SteelForce]
    Fs: Value
    Pn: Value
    Mnx: Value
    Mny: Value | None


class Resultant(NamedTuple):
    c: Value
    block: Block
    Cc: Value
    steel: list[SteelForce]
    Fs: Value
    Pn: Value
    Mnx: Value
    Mny: Value | None  # None for a point of the table
    eps_t: Value
    phi: Value


def steel_of(column: Column, theta: float, displacing: Sequence[bool] | None = None) -> list[Steel]:
    """Layers from the compressed face where the axis is parallel to it, else the bars one by one."""
    bars = [
        Steel(index + 1, bar.x, bar.y, bar.area, None if displacing is None else displacing[index])
        for index, bar in enumerate(column.layout.bars)
    ]
    if not is_square(theta):
        return bars
    layers: dict[tuple[float, bool | None], list[Steel]] = {}
    for bar in bars:
        layers.setdefault((round(-_height(bar, theta), 9), bar.displacing), []).append(bar)
    return [_layer(number, layers[key]) for number, key in enumerate(sorted(layers), 1)]


def _height(steel: Steel, theta: float) -> float:
    return steel.x * sin(theta) + steel.y * cos(theta)


def _layer(number: int, bars: list[Steel]) -> Steel:
    area = fsum(bar.area for bar in bars)
    x, y = _net([bar.x * bar.area for bar in bars]), _net([bar.y * bar.area for bar in bars])
    return Steel(number, x / area, y / area, area, bars[0].displacing)


def _net(terms: Sequence[float]) -> float:
    """The sum, or zero where the terms cancel."""
    total = fsum(terms)
    return total if abs(total) > NOISE * fsum(map(abs, terms)) else 0.0


def resultant(calc: Calc, column: Column, c: Value, theta: Value, steel: list[Steel], *, biaxial: bool) -> Resultant:
    forces = nominal(calc, column, c, theta, steel, biaxial=biaxial)
    deepest = sorted(forces.steel, key=lambda each: -_height(each.steel, theta))[-1]
    eps_t = calc.step(section.tensile_strain, column.made_of.eps_cu, deepest.d, c)
    return Resultant(c, *forces, eps_t, strength_reduction(calc, eps_t, column.made_of, spiral=column.spiral))


def nominal(calc: Calc, column: Column, c: Value, theta: Value, steel: list[Steel], *, biaxial: bool) -> Nominal:
    """The forces and their sums, with no φ."""
    made_of = column.made_of
    block = stress_block(calc, column.layout, made_of.beta1, c, theta)
    if column.reduced:
        share = column.reduced.share
        Cc = calc.step(column_strength.counted_concrete_force, made_of.alpha, made_of.fc, share, block.Ac)
    else:
        Cc = calc.step(column_strength.concrete_force, made_of.alpha, made_of.fc, block.Ac)

    _places(calc, theta, steel)
    by_depth = sorted(steel, key=lambda each: -_height(each, theta))
    worked = steel if len(steel) <= _MOST_WORKED else (by_depth[0], by_depth[-1])
    scrap = calc.aside()
    forces = [_steel_force(calc if each in worked else scrap, column, block, c, theta, each) for each in steel]
    about_x = [scrap.step(column_strength.moment_of, f.force, scrap.number(f.steel.y, Length)) for f in forces]
    about_y = [
        scrap.step(column_strength.moment_of, f.force, scrap.number(f.steel.x, Length)) for f in forces if biaxial
    ]
    _table(calc, theta, forces, about_x, about_y)

    Fs = _column_sum(calc, "Sigma F_s", Force, [each.force for each in forces])
    Pn = _sum(calc, "P_n", "Nominal axial strength", Cc, Fs)
    Mnx = _moment(calc, "x", Cc, block.y, about_x)
    Mny = _moment(calc, "y", Cc, block.x, about_y) if biaxial else None
    return Nominal(block, Cc, forces, Fs, Pn, Mnx, Mny)


def _steel_force(calc: Calc, column: Column, block: Block, c: Value, theta: Value, steel: Steel) -> SteelForce:
    made_of, number = column.made_of, steel.number
    x, y, As = calc.number(steel.x, Length), calc.number(steel.y, Length), calc.number(steel.area, Area)
    title = Text("Depth of layer {number}" if is_square(theta) else "Depth of bar {number}", number=number)
    if theta == 0.0:
        d = calc.step(column_geometry.depth_below_top, block.v, y, symbol=f"d_{number}", title=title)
    else:
        d = calc.step(column_geometry.depth_at_angle, block.v, x, theta, y, symbol=f"d_{number}", title=title)
    strain = calc.step(column_strength.bar_strain, made_of.eps_cu, c, d, symbol=f"eps_s,{number}")
    stress = calc.step(column_strength.bar_stress, made_of.Es, strain, made_of.fy, symbol=f"f_s,{number}")
    displacing = column.deduct and d < block.a if steel.displacing is None else steel.displacing
    if displacing:
        force = calc.step(column_strength.net_bar_force, As, stress, made_of.alpha, made_of.fc, symbol=f"F_s,{number}")
    else:
        force = calc.step(column_strength.bar_force, As, stress, symbol=f"F_s,{number}")
    return SteelForce(steel, d, strain, stress, displacing, force)


def _places(calc: Calc, theta: Value, steel: list[Steel]) -> None:
    rows = [
        (str(each.number), calc.number(each.area, Area), calc.number(each.x, Length), calc.number(each.y, Length))
        for each in steel
    ]
    calc.table("Places of the bars", GEOMETRY, ("Layer" if is_square(theta) else "Bar", "`A_s`", "`x`", "`y`"), rows)


def _table(calc: Calc, theta: Value, forces: list[SteelForce], about_x: list[Value], about_y: list[Value]) -> None:
    names = [Text("{number}*" if each.displacing else "{number}", number=each.steel.number) for each in forces]
    columns: dict[str, Sequence[Value | Text]] = {
        "Layer" if is_square(theta) else "Bar": names,
        "`d`": [each.d for each in forces],
        "`eps_s`": [each.strain for each in forces],
        "`f_s`": [each.stress for each in forces],
        "`F_s`": [each.force for each in forces],
        "`F_s y`": about_x,
    }
    if about_y:
        columns["`F_s x`"] = about_y
    calc.table("Forces in the bars", section.EQUILIBRIUM, list(columns), zip(*columns.values(), strict=True))
    if any(each.displacing for each in forces):
        calc.note("Those marked * displace concrete of the block, whose stress is taken off theirs.")


def _column_sum(calc: Calc, symbol: str, kind: Kind, terms: list[Value]) -> Value:
    return calc.state(symbol, _net(terms), kind, "All the bars, summed from the table", STATICS)


def _sum(calc: Calc, symbol: str, title: Text | str, concrete: Value, steel: Value) -> Value:
    if steel and not _net((concrete, steel)):
        return calc.state(symbol, 0, steel.kind, "The concrete and the bars balance", section.EQUILIBRIUM)
    return calc.total(symbol, title, section.EQUILIBRIUM, concrete, steel)


def _moment(calc: Calc, axis: str, Cc: Value, arm: Value | None, terms: list[Value]) -> Value:
    title = Text("Nominal moment about {axis}", axis=axis)
    steel = _column_sum(calc, "Sigma F_s y" if axis == "x" else "Sigma F_s x", Moment, terms)
    if arm is None:
        return calc.take(f"M_n{axis}", title, section.EQUILIBRIUM, steel)
    concrete = calc.step(column_strength.moment_of, Cc, arm, symbol=f"M_c{axis}", title="Moment of the concrete")
    return _sum(calc, f"M_n{axis}", title, concrete, steel)
