"""The loads on a column: the ratio of each, and the proof by hand of the one that governs."""

from math import degrees, inf
from typing import NamedTuple

import numpy as np

from calclib.calculators.parts.column_forces import resultant, steel_of
from calclib.calculators.parts.column_inputs import ColumnInputs
from calclib.calculators.parts.column_surface import Column, Surface
from calclib.core.calc import NOT_COMPUTABLE, Calc
from calclib.core.text import Text, joined, verbatim
from calclib.core.units import Angle, Force, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, SOLVED, STATICS
from calclib.provisions import column_strength, geometry

_SQUARE = 1e-8  # degrees from an axis of the section, below which a tilt is rounding error
_SLIGHT = 0.01  # a part of a load this small beside the largest has too few sure figures to prove a ratio with


class Load(NamedTuple):
    row: int  # 0 for the load that is given outside the table
    Pu: Value
    Mux: Value
    Muy: Value

    @property
    def parts(self) -> tuple[Value, Value, Value]:
        return self.Pu, self.Mux, self.Muy

    @property
    def name(self) -> Text:
        parts = joined(
            Text(f"`{symbol}` = {{value}}", value=part)
            for symbol, part in zip(("P_u", "M_ux", "M_uy"), self.parts, strict=True)
            if part
        )
        return Text("row {row} of the loads: {parts}", row=self.row, parts=parts) if self.row else parts


class Solved(NamedTuple):
    load: Load
    ratio: float
    theta: float  # degrees
    c: float
    displacing: list[bool]


def given_loads(calc: Calc, given: ColumnInputs) -> list[Load]:
    loads = [Load(row, each["Pu"], each["Mux"], each["Muy"]) for row, each in enumerate(given.loads or (), 1)]
    if given.Pu is None and given.Mux is None and given.Muy is None:
        return loads
    Pu = calc.state("P_u", 0, Force, "No axial load is given", ASSUMED) if given.Pu is None else given.Pu
    Mux = calc.state("M_ux", 0, Moment, "No moment about x is given", ASSUMED) if given.Mux is None else given.Mux
    Muy = calc.state("M_uy", 0, Moment, "No moment about y is given", ASSUMED) if given.Muy is None else given.Muy
    return [Load(0, Pu, Mux, Muy), *loads]


def solve(calc: Calc, surface: Surface, loads: list[Load]) -> list[Solved]:
    ratios, found = surface.solve(np.array([load.parts for load in loads]))
    if inf in ratios:
        calc.stop(column_strength.STRENGTH, "No neutral axis was found for a load: the bars lie too much to one side.")
    angles = [_squared_up(degrees(theta)) for theta in found.theta]
    solved = list(map(Solved, loads, ratios.tolist(), angles, found.c.tolist(), found.displacing.tolist()))
    meaning = Text("A ratio is the load over the design strength along the ray from the origin through that load.")
    calc.account_for(meaning, *(part for load in loads for part in load.parts))  # even one too slight to prove it
    if len(solved) > 1:
        calc.table(
            "Ratio of each load",
            SOLVED,
            ("Row", "`P_u`", "`M_ux`", "`M_uy`", "Ratio", "Limited by"),
            [_row(calc, surface, each) for each in solved],
        )
    return solved


def _squared_up(theta: float) -> float:
    nearest = 90 * round(theta / 90)
    return theta if abs(theta - nearest) > _SQUARE else 180 if nearest == -180 else nearest


def _row(calc: Calc, surface: Surface, solved: Solved) -> tuple[Value | Text | str | None, ...]:
    load = solved.load
    limit = "the cap" if solved.ratio == load.Pu / surface.phi_Pn_max else "the surface"
    name = verbatim(load.row) if load.row else "Main"
    return name, *load.parts, calc.number(solved.ratio, Number), limit if solved.ratio else None


def prove(calc: Calc, column: Column, surface: Surface, solved: Solved) -> Value:
    """The ratio of one load, from the solver's neutral axis and nothing else of the solver's."""
    load = solved.load
    if load.row:
        calc.note("The load in row {row} governs.", row=load.row)
    if not any(load.parts):
        return calc.state("ratio", 0, Number, "There is no load", STATICS)
    if solved.c == 0:
        calc.note("The load acts at the centroid of the bars, and they all yield in tension.")
        ratio = calc.step(column_strength.tension_ratio, load.Pu, surface.phi_Pnt)
        _report_strength(calc, load, ratio)
    elif solved.c == inf:
        calc.note("The load compresses the section evenly, so there is no neutral axis and the cap governs.")
        ratio = calc.step(geometry.utilisation, load.Pu, surface.phi_Pn_max)
        _report_strength(calc, load, ratio)
    else:
        ratio = _with_cap(calc, surface, load, _on_surface(calc, column, solved))
    if abs(ratio / solved.ratio - 1) > 1e-6:
        calc.stop(NOT_COMPUTABLE, "The hand calculation does not agree with the solver.")
    return ratio


def _on_surface(calc: Calc, column: Column, solved: Solved) -> Value:
    theta = calc.state("theta", solved.theta, Angle, "Angle of the neutral axis, clockwise from x", SOLVED)
    c = calc.state("c", solved.c, Length, "Its depth below the most compressed fibre", SOLVED)
    forces = resultant(calc, column, c, theta, steel_of(column, theta, solved.displacing), biaxial=True)
    if column.deduct and any(each.displacing != (each.d < forces.block.a) for each in forces.steel):
        calc.note("The edge of the block lies at a bar, which is counted on the side that gives less strength.")
    calc.sketch(block=forces.block)
    phi, Mny = forces.phi, forces.Mny
    assert Mny is not None
    phi_Pn = calc.step(column_strength.design_force, phi, forces.Pn)
    phi_Mnx = calc.step(column_strength.design_moment, phi, forces.Mnx, symbol="phi M_nx")
    phi_Mny = calc.step(column_strength.design_moment, phi, Mny, symbol="phi M_ny")
    calc.report(theta=theta, c=c, eps_t=forces.eps_t, phi=phi, Pn=forces.Pn, Mnx=forces.Mnx, Mny=Mny)
    calc.report(phi_Pn=phi_Pn, phi_Mnx=phi_Mnx, phi_Mny=phi_Mny)

    b, h, _ = column.layout.outline
    load = solved.load
    sizes = abs(load.Pu), abs(load.Mux) / h, abs(load.Muy) / b
    parts = zip(("r_P", "r_x", "r_y"), load.parts, (phi_Pn, phi_Mnx, phi_Mny), sizes, strict=True)
    ratio, *others = (
        calc.step(geometry.utilisation, demand, capacity, symbol=symbol, title="Ratio of this part of the load")
        for symbol, demand, capacity, size in parts
        if size > _SLIGHT * max(sizes)
    )
    for other in others:
        calc.confirm_equal(other, ratio, "this part of the strength is in proportion to the load")
    return ratio


def _with_cap(calc: Calc, surface: Surface, load: Load, ratio: Value) -> Value:
    then, otherwise = "the ray meets the cap first", "the cap does not govern"
    phi_Pn, clause = calc.results["phi_Pn"], column_strength.AXIAL_CAP
    if phi_Pn <= 0 or not calc.decide(phi_Pn, ">", surface.phi_Pn_max, then, otherwise, clause):
        return calc.take("ratio", "Load over design strength", STATICS, ratio)
    ratio = calc.step(geometry.utilisation, load.Pu, surface.phi_Pn_max)
    _report_strength(calc, load, ratio)
    return ratio


def _report_strength(calc: Calc, load: Load, ratio: Value) -> None:
    """Where the ray meets a limit on axial force."""
    calc.report(
        phi_Pn=calc.step(column_strength.force_at_limit, load.Pu, ratio),
        phi_Mnx=calc.step(column_strength.moment_at_limit, load.Mux, ratio, symbol="phi M_nx,lim"),
        phi_Mny=calc.step(column_strength.moment_at_limit, load.Muy, ratio, symbol="phi M_ny,lim"),
    )
