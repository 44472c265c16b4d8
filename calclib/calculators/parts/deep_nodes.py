"""The depths of the top node at which the concrete of a deep beam could hold, found quickly on plain floats.

This only sifts what a design tries. Whatever it lets through still meets every check.
"""

from collections.abc import Callable, Iterable, Iterator
from math import hypot
from typing import NamedTuple

from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.deep_loads import Demand
from calclib.calculators.parts.truss_strength import Materials
from calclib.calculators.parts.truss_web import Web
from calclib.core.calc import Calc, holds
from calclib.core.equation import Equation
from calclib.core.maths import NOISE, tan
from calclib.core.units import Stress
from calclib.core.value import Value
from calclib.provisions import deep_beams, truss_geometry
from calclib.provisions import strut_and_tie as code


class TopNode(NamedTuple):
    wn: float
    T: float
    reach: float  # how far the struts carry the anchorage past the nodes at the supports


class Sieve:
    def __init__(self, scrap: Calc, given: DeepInputs, demand: Demand, made_of: Materials) -> None:
        def strength(factor: Equation, *operands: Value) -> float:
            return made_of.phi * scrap.step(code.strut_stress, scrap.step(factor, *operands), made_of.fc) * (1 + NOISE)

        self._given, self._demand, self._lower = given, demand, demand.lower
        self._top, self._support = strength(code.no_tie), strength(code.one_tie)
        self._reinforced = self._bare = strength(code.reinforced)
        if not scrap.pick(code.BY_LOCATION):  # there the least web steel is not always enough
            self._bare = strength(code.bare_bottle, made_of.lamb)
            if holds(made_of.fc, ">", scrap.number(code.GREATEST_FC_FOR_SUM, Stress)):
                self._reinforced = self._bare
        first, last = demand.loads[0], demand.loads[-1]
        self._reactions = demand.moments[0] / first.a, demand.moments[-1] / (given.span - last.a)

    @property
    def gains_from_web(self) -> bool:
        return self._reinforced > self._bare

    def plates_hold(self) -> bool:
        """No depth makes up for a plate that crushes its node."""
        given, demand = self._given, self._demand
        pressures = (load.P / load.plate / (given.bp or given.bw) for load in demand.loads)
        return demand.Vu / given.lb / (given.bs or given.bw) <= self._support and max(pressures) <= self._top

    def nodes(self, d: float, depths: Iterable[float], web: Web) -> Iterator[TopNode]:
        """Of these depths, which rise. The thrust rises with them, until the struts lie too flat for it."""
        given, demand = self._given, self._demand
        rho_v, rho_h = (bars.area / bars.spacing / given.bw for bars in web.bars or ())

        def carries(V: float, T: float, area: float) -> bool:
            """Whether an interior strut of this area carries these two components."""
            force = hypot(V, T)
            is_crossed = (rho_v * T + rho_h * abs(V)) * (1 + NOISE) >= code.LEAST_CROSSING_SUM * force
            return force <= area * (self._reinforced if is_crossed else self._bare)

        wt, b = 2 * (given.h - d), given.bs or given.bw
        most = min(min(self._reactions) / tan(truss_geometry.LEAST_ANGLE) * (1 + NOISE), self._support * wt * b)
        for wn in depths:
            if demand.Mu > most * (d - wn / 2):
                return
            T = demand.Mu / (d - wn / 2)
            if min(demand.moments) / T * (1 + NOISE) < (wt + wn) / 2:
                return
            if self._top * wn * (given.bp or given.bw) >= T and (reach := self._reach(carries, wt, wn, T)):
                yield TopNode(wn, T, reach)

    def _reach(self, carries: Callable[[float, float, float], bool], wt: float, wn: float, T: float) -> float | None:
        """None if a strut fails. A level one lies along the boundary, and is as strong as its nodes."""
        given, demand, reaches = self._given, self._demand, []
        bp = given.bp or given.bw
        for place, V in zip((0, len(demand.loads) - 1), self._reactions, strict=True):
            (P, _, plate), C = demand.loads[place], hypot(V, T)
            width = (given.lb * V + wt * T) / C
            if place == self._lower:
                width = min(width, deep_beams.outer_width.function(plate, wn, (V - P) / T, V / T))
                above = carries(P, 0, plate * bp) and carries(V - P, T, wn * hypot(V - P, T) / T * bp)
            else:  # each strut has a share of the plate as great as its share of the load
                shares = (v for v in (V, P - V) if v > NOISE * V)
                above = all(carries(v, T, (plate * v**2 / P + wn * T) / hypot(v, T) * bp) for v in shares)
            if not (above and carries(V, T, width * (given.bs or given.bw))):
                return None
            reaches.append(width * C / (2 * V))
        return min(reaches)
