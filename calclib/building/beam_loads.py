"""What acts on each beam at End-I, Middle and End-J, from its forces or from its design envelopes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isnan
from typing import NamedTuple

import numpy as np

from calclib.building.layouts import spelling
from calclib.building.members import Identity
from calclib.building.outputs import Indices, Results, owners_of, together
from calclib.building.table import Table, as_text
from calclib.building.tally import Tally
from calclib.core.errors import not_one_of
from calclib.core.text import Text, Wording
from calclib.core.units import Area, AreaPerLength, Force, Kind, Moment

PLACES = ("End-I", "Middle", "End-J")
THEIR_STEEL: dict[str, Kind] = {
    "As_top": Area,
    "As_bot": Area,
    "Av_s": AreaPerLength,
    "At_s": AreaPerLength,
    "Al": Area,
}
_PLACE_NAMES = {spelling(name).replace("-", ""): name for name in PLACES}


class Bending(NamedTuple):
    moment: float  # N·mm, positive in sagging
    combination: str


class Twisting(NamedTuple):
    """Magnitudes that act together, in N and mm."""

    shear: float
    torque: float
    tension: float
    combination: str


@dataclass
class Place:
    bending: list[Bending] = field(default_factory=list)
    twisting: list[Twisting] = field(default_factory=list)
    theirs: dict[str, float] = field(default_factory=dict)


@dataclass
class BeamLoads:
    section: str = ""
    places: dict[str, Place] = field(default_factory=dict)
    compression: float = 0.0
    reach: float = math.nan  # from the first station to the last
    problems: list[Wording] = field(default_factory=list)
    overstressed: list[str] = field(default_factory=list)  # places where ETABS gives no forces, having given up
    rows: int = 0

    def at(self, place: str) -> Place:
        return self.places.setdefault(place, Place())


def add_forces(beam: BeamLoads, results: Results, rows: Indices) -> None:
    """The ends are the outer quarters of the stations. A station on a boundary counts on both sides."""
    beam.rows += len(rows)
    if not len(rows):
        return
    station, M, V, T, P = (results.numbers[name][rows] for name in ("station", "M3", "V2", "T", "P"))
    beam.compression = max(beam.compression, -P.min())
    outputs = [results.outputs[row] for row in rows.tolist()]
    V, T, tension = together(outputs, station, np.abs(V), np.abs(T), np.maximum(P, 0))
    beam.reach = float(np.ptp(station)) or math.nan
    along = (station - station.min()) / (np.ptp(station) or 1)
    zones = (along <= 0.2501, (along >= 0.2499) & (along <= 0.7501), along >= 0.7499)
    for name, zone in zip(PLACES, zones, strict=True):
        if len(inside := np.flatnonzero(zone)):
            place, moments = beam.at(name), M[inside]
            for index in (inside[moments.argmin()], inside[moments.argmax()]):
                place.bending.append(Bending(float(M[index]), str(outputs[index])))
            names = [outputs[index] for index in inside.tolist()]
            sets = zip(V[inside].tolist(), T[inside].tolist(), tension[inside].tolist(), names, strict=True)
            place.twisting += [Twisting(v, t, n, output.name) for v, t, n, output in sets]


def add_envelope(beams: dict[Identity, BeamLoads], table: Table, tally: Tally) -> None:
    is_flexure = "M_neg" in table.columns
    keys = ("combo_neg", "combo_pos") if is_flexure else ("combo_v", "combo_t", "combo_l")
    combinations = list(zip(*map(table.texts, keys), strict=True))
    gave_up = [any("o/s" in each.lower() for each in names) for names in combinations]
    owners = owners_of(table)
    places = [_PLACE_NAMES.get(spelling(each).replace("-", "")) for each in table.texts("location")]
    for row in (row for row, place in enumerate(places) if not place):
        table.complain(row, "location", not_one_of(table.texts("location")[row], PLACES))
    misplaced = dict(table.problems)
    loads = (
        {"M_neg": Moment, "M_pos": Moment} if is_flexure else {"V": Force, "T_v": Moment, "T_t": Moment, "T_l": Moment}
    )
    numbers = list(zip(*(table.numbers(name, kind).tolist() for name, kind in loads.items()), strict=True))
    steel = {
        name: table.numbers(name, kind, needed=False).tolist()
        for name, kind in THEIR_STEEL.items()
        if name in table.columns
    }

    typed = [table.columns[name].cells for name in loads if name in table.columns]
    for row, (owner, section, name) in enumerate(zip(owners, table.texts("section"), places, strict=True)):
        is_empty = not any(combinations[row]) and all(not as_text(column[row]) for column in typed)
        problem = misplaced.get(row) or (None if gave_up[row] or is_empty else table.problems.get(row))
        beam = beams.setdefault(Identity(*owner), BeamLoads()) if owner[1] or owner[2] else BeamLoads()
        beam.section = beam.section or section
        if problem or not name:
            tally.refuse(table.problems[row])
            beam.problems.append(table.problems[row])
            continue
        if is_empty:
            tally.skip(Text("Locations for which ETABS has no results"), 1)
            continue
        beam.rows += 1
        place = beam.at(name)
        place.theirs |= {key: column[row] for key, column in steel.items() if not isnan(column[row])}
        if gave_up[row] and row in table.problems:
            beam.overstressed.append(name)
        if is_flexure:
            signed = (-abs(numbers[row][0]), abs(numbers[row][1]))
            place.bending += [
                Bending(*each) for each in zip(signed, combinations[row], strict=True) if not isnan(each[0])
            ]
        else:
            place.twisting += _twisting(numbers[row], combinations[row])


def _twisting(loads: Sequence[float], combinations: Sequence[str]) -> list[Twisting]:
    """An envelope does not give the shear that acts with its greatest torque, so the greatest shear goes with each."""
    (V, *torques), for_shear = loads, combinations[0]
    if isnan(V):
        return []
    sets = [Twisting(abs(V), 0.0, 0.0, for_shear)]
    for torque, name in zip(torques, combinations, strict=True):
        if not isnan(torque):
            sets.append(Twisting(abs(V), abs(torque), 0.0, " & ".join(filter(None, dict.fromkeys((for_shear, name))))))
    return sets
