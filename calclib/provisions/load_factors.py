"""Combinations of loads, for strength and for service."""

from collections.abc import Collection, Iterator, Mapping
from functools import cache
from itertools import product
from typing import NamedTuple

from calclib.core.equation import Rule, constant
from calclib.core.units import Number
from calclib.core.variation import STATICS, Clause, Edition, Reference
from calclib.provisions.editions import by_edition

LOADS = {
    "D": "Dead load",
    "L": "Live load",
    "Lr": "Roof live load",
    "S": "Snow load",
    "R": "Rain load",
    "W": "Wind load",
    "E": "Earthquake load",
    "H": "Earth pressure",
    "T": "Restrained shrinkage, temperature or settlement",
}
_LATERAL = ("W", "E")

OTHER_WAY = Rule("reversed_loads", "Wind or earthquake from the other side", STATICS)

# Mabhas 9 leaves the loads to Mabhas 6, whose wind factor and rows for restraint are not those of ACI 318.
_RECALLED = Reference("Mabhas 6", confirmed=False)
WIND = by_edition(Reference("ACI 318-19 5.3.5"), aci14=Reference("ACI 318-14 5.3.5"), m9=_RECALLED)
_MABHAS6 = Reference("Mabhas 6, 6-2-3-2")
STRENGTH = by_edition(Reference("ACI 318-19 Table 5.3.1"), aci14=Reference("ACI 318-14 Table 5.3.1"), m9=_MABHAS6)
SERVICE = by_edition(
    Reference("ASCE 7-16 2.4"), aci14=Reference("ASCE 7-10 2.4.1"), m9=Reference("ASCE 7-16 2.4", confirmed=False)
)

wind_factor = constant("k_W", Number, WIND, "Factor that brings the wind to strength level", by_edition(1.0, m9=1.6))


class Options(NamedTuple):
    reversible: bool = False  # wind and earthquake act either way
    half_live: bool = False  # L takes 0.5 where it is not the leading load
    permanent_soil: bool = False  # H can be counted on where it resists


class Combination(NamedTuple):
    """`number` is its row in the list. It is `whole` unless a load that may relieve is left out or lowered."""

    number: int
    clause: Clause
    factors: Mapping[str, float]
    whole: bool


_Slot = tuple[tuple[str, float], ...]
"""The loads that may fill one place of a combination, one at a time, with their factors."""


def _one_of(**factors: float) -> _Slot:
    return tuple(factors.items())


def _roof(factor: float) -> _Slot:
    return _one_of(Lr=factor, S=factor, R=factor)


def _strength_rows(live: float) -> list[list[_Slot]]:
    dead, light = _one_of(D=1.2), _one_of(D=0.9)
    return [
        [_one_of(D=1.4)],
        [dead, _one_of(L=1.6), _roof(0.5)],
        [dead, _roof(1.6), _one_of(L=live, W=0.5)],
        [dead, _one_of(W=1), _one_of(L=live), _roof(0.5)],
        [dead, _one_of(E=1), _one_of(L=live), _one_of(S=0.2)],
        [light, _one_of(W=1)],
        [light, _one_of(E=1)],
    ]


_SERVICE_ROWS = [
    [_one_of(D=1)],
    [_one_of(D=1), _one_of(L=1)],
    [_one_of(D=1), _roof(1)],
    [_one_of(D=1), _one_of(L=0.75), _roof(0.75)],
    [_one_of(D=1), _one_of(W=0.6, E=0.7)],
    [_one_of(D=1), _one_of(L=0.75), _one_of(W=0.45), _roof(0.75)],
    [_one_of(D=1), _one_of(L=0.75), _one_of(E=0.525), _one_of(S=0.75)],
    [_one_of(D=0.6), _one_of(W=0.6)],
    [_one_of(D=0.6), _one_of(E=0.7)],
]

# ACI 318 gives T a factor and no combinations, so it joins them all. Mabhas 6 gives it two of its own.
_RESTRAINT_ROWS = by_edition(
    [],
    m9=[
        [_one_of(D=1.2), _one_of(L=0.5), _one_of(Lr=0.5, S=0.5), _one_of(T=1.2)],
        [_one_of(D=1.2), _one_of(L=1.6), _one_of(Lr=1.6, S=1.6), _one_of(T=1)],
    ],
)


def strength(edition: Edition, loads: Collection[str], options: Options) -> tuple[Combination, ...]:
    """Every distinct combination of these loads, each variable load acting or not. W is at strength level."""
    return _strength(edition, frozenset(loads), options)


def service(loads: Collection[str], options: Options) -> tuple[Combination, ...]:
    """The same for allowable stress."""
    return _service(frozenset(loads), options)


@cache
def _strength(edition: Edition, loads: frozenset[str], options: Options) -> tuple[Combination, ...]:
    own = _RESTRAINT_ROWS[edition] if "T" in loads else []
    rows = [(STRENGTH, row if own else [*row, _one_of(T=1)]) for row in _strength_rows(0.5 if options.half_live else 1)]
    return _distinct(rows + [(_RECALLED, row) for row in own], loads, options, soil=(1.6, 0.9))


@cache
def _service(loads: frozenset[str], options: Options) -> tuple[Combination, ...]:
    return _distinct([(SERVICE, [*row, _one_of(T=1)]) for row in _SERVICE_ROWS], loads, options, soil=(1, 0.6))


_Filling = tuple[dict[str, float], bool]
"""What fills a slot, and whether that is the load in full."""


def _fillings(slot: _Slot, loads: frozenset[str], options: Options) -> Iterator[_Filling]:
    acting = [(load, factor) for load, factor in slot if load in loads]
    for load, factor in acting:
        yield {load: factor}, True
        if options.reversible and load in _LATERAL:
            yield {load: -factor}, True
    if not acting or acting[0][0] != "D":
        yield {}, not acting


def _distinct(
    rows: Collection[tuple[Clause, list[_Slot]]], loads: frozenset[str], options: Options, soil: tuple[float, float]
) -> tuple[Combination, ...]:
    adding, resisting = soil
    earth: list[_Filling] = [({}, True)]
    if "H" in loads:
        earth = [({"H": adding}, True), ({"H": resisting} if options.permanent_soil else {}, False)]
    found = []
    for number, (source, row) in enumerate(rows, 1):
        for parts in product(*(_fillings(slot, loads, options) for slot in row), earth):
            factors = {load: factor for part, _ in parts for load, factor in part.items()}
            found.append(Combination(number, source, factors, all(whole for _, whole in parts)))
    first: dict[frozenset[tuple[str, float]], Combination] = {}
    for each in sorted(found, key=lambda each: not each.whole):
        first.setdefault(frozenset(each.factors.items()), each)
    return tuple(sorted(first.values(), key=lambda each: each.number))
