"""What a design of a deep beam tries: the usual choices first, and then the rest of its range."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, count, islice, product
from math import ceil, floor, inf
from typing import NamedTuple

from calclib.calculators.parts import bar_length, deep_arch, deep_tie, deep_web, truss_anchorage
from calclib.calculators.parts.beam_bars import Layout
from calclib.calculators.parts.deep_arch import Arch
from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.deep_loads import Demand
from calclib.calculators.parts.deep_nodes import Sieve, TopNode
from calclib.calculators.parts.deep_web import HIGHEST_TIE, Cage
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.truss_strength import Materials
from calclib.core.calc import Calc, StopError, holds
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import beams, strut_and_tie
from calclib.provisions import deep_beams as code
from calclib.provisions.bars import Bars, stock

_MOST_DEPTHS = 50
_DEPTHS_COMPARED = 5  # of those that serve, for the cheapest bars
_BARS_MM = 12, 33


class Option(NamedTuple):
    """What is None is given, or is the usual. With no layout, the bars are given or none fit."""

    d: float | None = None
    layout: Layout | None = None
    deepened: bool = False  # the top node, to make up for a short plate
    wn: float | None = None
    vertical: Bars | None = None
    dense: bool = False  # web steel that earns every strut its strength, where the least does not

    @property
    def cost(self) -> float:
        return self.layout.cost if self.layout else 0


class Search:
    def __init__(self, calc: Calc, given: DeepInputs, demand: Demand, made_of: Materials) -> None:
        self._scrap, self._given, self._demand, self._made_of = calc.aside(), given, demand, made_of
        step = code.DEPTH_STEP[calc.form]
        self._step = step * ceil(HIGHEST_TIE * given.h / step / _MOST_DEPTHS - 1e-9)
        self._sizes = stock(calc.form, *_BARS_MM)

    def options(self) -> Iterator[Option]:
        """A deeper top node costs lever arm, so it comes only after the usual one has failed."""
        scrap, given = self._scrap, self._given
        yield from self._usual(deepened=False)
        if given.wn is None and deep_arch.has_short_plate(scrap, given, self._demand, self._made_of):
            yield from self._usual(deepened=True)
        sieve = Sieve(scrap, given, self._demand, self._made_of)
        if not sieve.plates_hold():
            return
        densities = (False, True) if sieve.gains_from_web and not (given.sv and given.sh) else (False,)
        for dense, vertical in product(densities, deep_web.verticals(scrap, given)):
            lowest_ties = islice(filter(None, self._sifted(sieve, vertical, dense=dense)), _DEPTHS_COMPARED)
            if best := min(chain.from_iterable(lowest_ties), key=_cost, default=None):
                yield best._replace(vertical=vertical, dense=dense)

    def _depths(self) -> list[Value]:
        """The one given; or round numbers, the deepest first."""
        h, step = self._given.h, self._step
        if self._given.d:
            return [self._given.d]
        deepest, shallowest = floor(h / step + 1e-9) - 1, ceil((1 - HIGHEST_TIE) * h / step - 1e-9)
        return [self._scrap.number(number * step, Length) for number in range(deepest, shallowest - 1, -1)]

    def _usual(self, *, deepened: bool) -> list[Option]:
        """For each size of bar, the lowest tie that holds it. The cheapest comes first."""
        scrap, given = self._scrap, self._given
        if given.As:
            return [Option(deepened=deepened)]
        cage, sizes, found = deep_web.cage(scrap, given), self._sizes.copy(), []
        for arch in self._arches(deepened=deepened):
            As = deep_tie.steel_needed(scrap, given, self._made_of, arch)
            for bar in list(sizes):
                rows = deep_tie.rows(scrap, given, cage, arch.wt, bar)
                if fitting := [layout for row in rows if (layout := row.giving(As))]:
                    found.append(Option(None if given.d else arch.d, min(fitting, key=_cost), deepened))
                    sizes.remove(bar)
            if not sizes:
                break
        return sorted(found, key=_cost)

    def _arches(self, *, deepened: bool) -> Iterator[Arch]:
        """The one at the depth given, or else those whose tie is wide enough for the nodes at the supports."""
        scrap, given, demand, made_of = self._scrap, self._given, self._demand, self._made_of
        node = made_of.phi, deep_arch.sizing_stress(scrap, demand, made_of), given.bs or given.bw
        for d in self._depths():
            try:
                arch = deep_arch.rise(scrap, given, demand, made_of, d, deepened=deepened)
            except StopError:
                return
            if given.d or holds(scrap.step(strut_and_tie.face_width_needed, arch.T, *node), "<=", arch.wt):
                yield arch

    def _sifted(self, sieve: Sieve, vertical: Bars | None, *, dense: bool) -> Iterator[list[Option]]:
        """Depth by depth: each layout, under the shallowest top node that serves it."""
        scrap, given, made_of = self._scrap, self._given, self._made_of
        cage, known = deep_web.cage(scrap, given, vertical), dict[Layout, float]()
        for d in self._depths():
            if self._demand.Vu > scrap.step(code.shear_limit, made_of.phi, given.fc, given.bw, d):
                return
            if not (web := deep_web.if_it_passes(scrap, given, cage, d, dense=dense)):
                continue
            nodes = list(sieve.nodes(d, [given.wn] if given.wn else (number * self._step for number in count(1)), web))
            if given.end != "hook" or given.s_end:
                known.clear()  # what these ends need depends on the height of the bars
            found = self._layouts(cage, d, nodes, known) if nodes else ()
            yield [Option(None if given.d else d, layout, wn=node.wn) for layout, node in found]

    def _layouts(
        self, cage: Cage, d: Value, nodes: Sequence[TopNode], known: dict[Layout, float]
    ) -> Iterator[tuple[Layout | None, TopNode]]:
        """A deeper node flattens the struts, which lengthens the anchorage but takes more bars, closer together."""
        scrap, given = self._scrap, self._given
        wt, fy = scrap.step(code.tie_width, given.h, d), capped(scrap, given.fy, strut_and_tie.chord_yield_cap)
        if given.As:
            node = _first_to_reach(nodes, self._reach_needed(cage, None, wt))
            if node and holds(node.T, "<=", self._made_of.phi * fy * given.As):
                yield None, node
            return
        least = scrap.step(beams.minimum_steel, given.fc, given.bw, d, fy)
        for row in (row for bar in self._sizes for row in deep_tie.rows(scrap, given, cage, wt, bar)):
            node = nodes[0]
            while node and (layout := row.giving(max(least, node.T / (self._made_of.phi * fy)))):
                if layout not in known:
                    known[layout] = self._reach_needed(cage, layout, wt)
                if node.reach >= known[layout]:
                    yield layout, node
                    break
                node = _first_to_reach(nodes[nodes.index(node) + 1 :], known[layout])

    def _reach_needed(self, cage: Cage, layout: Layout | None, wt: Value) -> float:
        """How far past the node the bars are developed. Infinite if their ends fail in another way."""
        scrap, given, needed = self._scrap.aside(), self._given, 0.0
        tie = deep_tie.bars(scrap, given, layout)
        with suppress(StopError):
            for anchor in deep_tie.ends(scrap, given, cage, tie, wt, self._demand.overhang)[:1]:
                assert tie.As and tie.db and tie.layers
                under = deep_tie.cover_under(scrap, cage, wt, tie.db, tie.layers)
                setting = deep_tie.setting(given, cage, tie._replace(under=under))
                bond = bar_length.bond(scrap, given.fc, given.fy, given.lamb)
                needed = truss_anchorage.development(scrap, given.bw, anchor, tie.As, bond, setting) - anchor.beyond
                if layout and anchor.end == "hook":
                    truss_anchorage.check_end_ties(scrap, layout.bar, setting)
        return needed if scrap.passes else inf


def _cost(each: Option | Layout) -> float:
    return each.cost


def _first_to_reach(nodes: Sequence[TopNode], needed: float) -> TopNode | None:
    return next((node for node in nodes if node.reach >= needed), None)
