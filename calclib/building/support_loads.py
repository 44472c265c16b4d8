"""The loads on each support, as sets of `footing`'s inputs: by load case where the cases are known, else factored."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product, zip_longest
from typing import NamedTuple

import numpy as np

from calclib.building.outputs import Indices, Output, Results, usual_load
from calclib.building.settings import CASE_LISTS, Settings, listed, typed_load
from calclib.building.table import Floats
from calclib.building.tally import Tally
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Force, Moment

COLUMNS = {"FZ": Force, "MY": Moment, "FX": Force, "MX": Moment, "FY": Force}
_EFFECTS = ("P", "M1", "V1", "M2", "V2")
_ON_THE_FOOTING = (1, -1, -1, 1, -1)  # a reaction acts on the structure, and M2 turns the other way from MX
_LATERAL = ("W", "E")


class LoadSet(NamedTuple):
    name: str
    inputs: Mapping[str, object]


class Plan(NamedTuple):
    """`cases` says which load each case is. Without it the rows are combinations."""

    cases: Mapping[str, str]
    strength: Collection[str] = ()
    service: Collection[str] = ()

    @property
    def chosen(self) -> set[str]:
        return {*self.cases, *self.strength, *self.service}


def plan(results: Results, settings: Settings, tally: Tally) -> Plan:
    cases = {name: usual_load(name) or "?" for name in results.names("case")}
    for setting, load in CASE_LISTS.items():
        cases |= dict.fromkeys(settings.choose(setting, results.names()) or (), load)
    unknown = [name for name, load in cases.items() if load == "?"]
    by_hand = settings.typed.keys() & CASE_LISTS.keys()
    cases_known, chosen = "D" in cases.values() and not unknown, settings.typed.keys() & {"combinations", "service"}
    if by_hand or ((cases_known and not chosen) if results.names("combination") else (cases_known or not chosen)):
        return _by_case({name: load for name, load in cases.items() if load}, unknown, tally)
    service = settings.choose("service", results.names()) or set()
    strength = results.combinations(settings, tally)
    if service:
        tally.note(Text("Taken as service combinations: {names}.", names=listed(sorted(service), 40)))
    else:
        tally.note(Text("No service combination is named, so the soil is checked under the factored loads."))
    return Plan({}, strength, service)


def _by_case(cases: Mapping[str, str], unknown: Sequence[str], tally: Tally) -> Plan:
    if unknown or "D" not in cases.values():
        why = "Say which load each case is, with the settings {settings}. Not known: {names}."
        raise refusal("dead", why, settings=", ".join(CASE_LISTS), names=listed(unknown) or "D")
    told = [f"{load} = {', '.join(n for n in cases if cases[n] == load)}" for load in dict.fromkeys(cases.values())]
    tally.note(Text("The footings combine the load cases themselves, taken as: {names}.", names="; ".join(told)))
    return Plan(cases)


def load_sets(results: Results, rows: Indices, plan: Plan, settings: Settings) -> list[LoadSet]:
    table = np.column_stack([results.numbers[name][rows] for name in COLUMNS]) * _ON_THE_FOOTING
    table /= [settings.load_unit(kind) for kind in COLUMNS.values()]
    found = [(results.outputs[row], effects) for row, effects in zip(rows.tolist(), table, strict=True)]
    return _cases(found, plan.cases) if plan.cases else _factored(found, plan)


_Found = Sequence[tuple[Output, Floats]]


def _typed(names: Sequence[str], effects: Floats) -> dict[str, float]:
    """Noise from the analysis would only clutter the sheet."""
    rounded = (typed_load(round(effect, 3), 1) for effect in effects.tolist())
    return {name: effect for name, effect in zip(names, rounded, strict=True) if effect or name == names[0]}


def _alternatives(found: _Found) -> Iterator[tuple[str, Floats]]:
    """Each row, or for Max and Min rows each axial load with the largest moments and shears, all in one sense."""
    for output, effects in found:
        if not output.bound:
            yield str(output), effects
            continue
        largest = np.abs([each for other, each in found if other.name == output.name and other.bound]).max(axis=0)
        axial = (1, -1) if output.is_spectrum else (1,)
        for sign, across in product(axial, axial):
            yield str(output), np.array([sign * effects[0], *largest[1:3], *across * largest[3:]])


def _cases(found: _Found, loads: Mapping[str, str]) -> list[LoadSet]:
    """Gravity cases of one load add up. Each case and step of wind or earthquake acts alone, either way."""
    gravity: dict[str, object] = {}
    choices: list[list[LoadSet]] = []
    for load in dict.fromkeys(loads.values()):
        own = [(output, effects) for output, effects in found if loads[output.name] == load]
        names = [f"{effect}_{load}" for effect in _EFFECTS]
        if load in _LATERAL:
            choices.append(
                [LoadSet(name, _typed(names, each) | {"reversible": True}) for name, each in _alternatives(own)]
            )
        elif own:
            # A staged case has a row for each step or bound. The heaviest stands for it.
            heaviest = {output.name: effects for output, effects in sorted(own, key=lambda each: each[1][0])}
            gravity |= _typed(names, np.sum(list(heaviest.values()), axis=0))
    # Wind and earthquake never act together, so any pairing of them will do.
    lateral = [[each for each in pair if each] for pair in zip_longest(*choices)] or [[]]
    return [
        LoadSet(
            ", ".join([*(name for name, load in loads.items() if load not in _LATERAL), *(each.name for each in pair)]),
            gravity | {name: value for each in pair for name, value in each.inputs.items()},
        )
        for pair in lateral
    ]


def _factored(found: _Found, plan: Plan) -> list[LoadSet]:
    """The soil and the concrete are checked apart. Like loads are paired, or the sheet would doubt that they agree."""
    strength, service = (
        [
            LoadSet(name, _typed([f"{effect[0]}{level}{effect[1:]}" for effect in _EFFECTS], effects))
            for name, effects in sorted(
                _alternatives([each for each in found if each[0].name in names]), key=lambda each: -each[1][0]
            )
        ]
        for level, names in (("u", plan.strength), ("s", plan.service))
    )
    if not service or not strength:
        return strength
    count = max(len(strength), len(service))
    pairs = ([each[index * len(each) // count] for each in (strength, service)] for index in range(count))
    return [LoadSet(f"{one.name} & {other.name}", {**one.inputs, **other.inputs}) for one, other in pairs]
