"""The depths of the top node at which the concrete of a deep beam could hold, found quickly on plain floats.

This only sifts what a design tries. Whatever it lets through still meets every check.
"""

from collections.abc import Iterable, Iterator
from math import hypot
from typing import NamedTuple

from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.deep_loads import Demand
from calclib.calculators.parts.truss_strength import Materials
from calclib.core.calc import Calc
from calclib.core.maths import NOISE, tan
from calclib.core.value import Value
from calclib.provisions import deep_beams, strut_and_tie, truss_geometry


class TopNode(NamedTuple):
    wn: float
    T: float
    reach: float  # how far the struts carry the anchorage past the nodes at the supports


class Sieve:
    def __init__(self, scrap: Calc, given: DeepInputs, demand: Demand, made_of: Materials, beta_s: Value) -> None:
        def strength(beta: Value) -> float:
            return made_of.phi * scrap.step(strut_and_tie.strut_stress, beta, made_of.fc) * (1 + NOISE)

        self._given, self._demand, self._lower = given, demand, demand.lower
        self._strut = strength(beta_s)
        self._top, self._support = (strength(scrap.step(n)) for n in (strut_and_tie.no_tie, strut_and_tie.one_tie))
        first, last = demand.loads[0], demand.loads[-1]
        self._reactions = demand.moments[0] / first.a, demand.moments[-1] / (given.span - last.a)

    def plates_hold(self) -> bool:
        """No depth makes up for a plate that crushes its node, or the upright strut under it."""
        given, demand = self._given, self._demand
        return demand.Vu <= self._support * given.lb * (given.bs or given.bw) and all(
            (self._strut if place == self._lower else self._top) * load.plate * (given.bp or given.bw) >= load.P
            for place, load in enumerate(demand.loads)
        )

    def nodes(self, d: float, depths: Iterable[float]) -> Iterator[TopNode]:
        """Of these depths, which rise. The thrust rises with them, until the struts lie too flat for it."""
        given, demand = self._given, self._demand
        wt, b = 2 * (given.h - d), given.bs or given.bw
        most = min(min(self._reactions) / tan(truss_geometry.LEAST_ANGLE) * (1 + NOISE), self._support * wt * b)
        for wn in depths:
            if demand.Mu > most * (d - wn / 2):
                return
            T = demand.Mu / (d - wn / 2)
            if min(demand.moments) / T * (1 + NOISE) < (wt + wn) / 2:
                return
            if self._top * wn * (given.bp or given.bw) >= T and (reach := self._reach(wt, wn, T)):
                yield TopNode(wn, T, reach)

    def _reach(self, wt: float, wn: float, T: float) -> float | None:
        """None if a sloping strut fails."""
        given, demand, reaches = self._given, self._demand, []
        for place, V in zip((0, len(demand.loads) - 1), self._reactions, strict=True):
            load, C = demand.loads[place], hypot(V, T)
            width = (given.lb * V + wt * T) / C
            if place == self._lower:
                width = min(width, deep_beams.outer_width.function(load.plate, wn, (V - load.P) / T, V / T))
                holds = self._strut * wn * (given.bp or given.bw) >= T
            else:
                # Each strut has a share of the plate as great as its share of the load. A level one is a boundary.
                shares = (v for v in (V, load.P - V) if v > NOISE * V)
                strength = self._strut * (given.bp or given.bw)
                holds = all(v**2 + T**2 <= strength * (load.plate * v**2 / load.P + wn * T) for v in shares)
            if not holds or self._strut * width * (given.bs or given.bw) < C:
                return None
            reaches.append(width * C / (2 * V))
        return min(reaches)
