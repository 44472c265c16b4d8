"""A made-up building in the layout of an ETABS export. A model wrote the rough formulas; no frame was analysed."""

import csv
import io
import random
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from calclib.building.grids import File

SETTINGS = {
    "fy": "S400",
    "fyt": "S400",
    "edge": "60 mm",
    "c1": "500 mm",
    "c2": "500 mm",
    "qa": "250 kPa",
    "mu": "0.45",
    "fc": "C30",
}

_SPAN, _HEIGHT = 6.0, 3.2  # m
_SECTIONS = {"B350X550": (350, 550), "B300X500": (300, 500), "C500X500": (500, 500), "C400X400": (400, 400)}
_BARS = {"C500X500": (4, 22), "C400X400": (3, 20)}  # on a face, and their size
_FORCE_HEADS = ["Unique Name", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
_FORCE_UNITS = ["", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]

_Row = list[object]


class Shape(NamedTuple):
    storeys: int = 4
    beams: int = 6  # on each storey
    columns: int = 6
    combinations: int = 4
    stations: int = 5  # along a beam
    supports: int = 3


def _combinations(count: int) -> list[tuple[str, float, float, float, float]]:
    """Names, and the factors on D, L, Ex and Ey."""
    usual = [
        ("1.2D+1.6L", 1.2, 1.6, 0, 0),
        ("1.2D+L+Ex", 1.2, 1, 1, 0.3),
        ("1.2D+L-Ey", 1.2, 1, -0.3, -1),
        ("0.9D-Ex", 0.9, 0, -1, 0.3),
    ]
    rng = random.Random(1)
    more = (
        (f"U{n}", rng.choice([0.9, 1.2]), rng.choice([0, 1]), rng.uniform(-1, 1), rng.uniform(-1, 1))
        for n in range(5, count + 1)
    )
    return [*usual, *more][:count]


def _members(shape: Shape, letter: str, count: int) -> Iterator[tuple[_Row, str, float, random.Random]]:
    """Its names, its section, the share of the building above it, and its own luck."""
    for storey, number in product(range(shape.storeys, 0, -1), range(1, count + 1)):
        above = 1 - (storey - 1) / shape.storeys
        section = [name for name in _SECTIONS if name[0] == letter][above <= 0.5]
        unique = f"{letter}{storey}-{number}"
        yield [f"Story{storey}", f"{letter}{number}", unique], section, above, random.Random(unique)


def _beam_forces(shape: Shape) -> Iterator[_Row]:
    for names, _, above, rng in _members(shape, "B", shape.beams):
        dead, live, sway = rng.uniform(22, 42), rng.uniform(8, 16), rng.uniform(70, 150) * above
        torque = rng.choice([0.5, 0.5, 1, 2, 9, 24]) * rng.uniform(0.7, 1.5)
        for (name, D, L, Ex, Ey), index in product(_combinations(shape.combinations), range(shape.stations)):
            w, x = D * dead + L * live, _SPAN * index / (shape.stations - 1)
            V = w * (x - _SPAN / 2) + Ex * sway * 2 / _SPAN
            M = w * (x * (_SPAN - x) / 2 - _SPAN**2 / 12) + Ex * sway * (1 - 2 * x / _SPAN)
            T = torque * (D + L / 2 + Ey / 2) * (1 - 1.6 * x / _SPAN)
            yield [*names, name, "Combination", x, 0, V, 0, T, 0, M]


def _column_forces(shape: Shape) -> Iterator[_Row]:
    for names, _, above, rng in _members(shape, "C", shape.columns):
        dead, sway = rng.uniform(900, 1700) * above, rng.uniform(90, 260) * above**0.7
        for (name, D, L, Ex, Ey), share in product(_combinations(shape.combinations), (0, 0.5, 1)):
            P, turn = -dead * (D + 0.3 * L + 0.15 * Ex), 1 - 1.8 * share
            M3, M2 = (Ex * sway + 18 * D) * turn, (Ey * sway + 9 * D) * turn
            yield [*names, name, "Combination", share * _HEIGHT, P, Ex * sway * 0.56, Ey * sway * 0.56, 0, M2, M3]


def _reactions(shape: Shape) -> Iterator[_Row]:
    for number in range(1, shape.supports + 1):
        dead = random.Random(number).uniform(900, 1700)
        for name, FX, FY, FZ, MX, MY in (
            ("Dead", 6, 3, dead, -6, 12),
            ("Live", 2, 1, 0.3 * dead, -2, 4),
            ("Ex", -70, 0, 0.15 * dead, 0, -170),
            ("Ey", 0, -70, 0.1 * dead, 170, 0),
        ):
            yield ["Base", number, name, "LinStatic", FX, FY, FZ, MX, MY]


def tables(shape: Shape) -> Iterator[tuple[str, _Row, _Row, Iterator[_Row]]]:
    """Titles, headers, units and rows."""
    yield "Element Forces - Beams", ["Story", "Beam", *_FORCE_HEADS], [*_FORCE_UNITS], _beam_forces(shape)
    yield "Element Forces - Columns", ["Story", "Column", *_FORCE_HEADS], [*_FORCE_UNITS], _column_forces(shape)
    yield (
        "Joint Reactions",
        ["Story", "Label", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY"],
        ["", "", "", "", "kN", "kN", "kN", "kN-m", "kN-m"],
        _reactions(shape),
    )
    every = (*_members(shape, "B", shape.beams), *_members(shape, "C", shape.columns))
    yield (
        "Frame Assignments - Section Properties",
        ["Story", "Label", "UniqueName", "Section Property"],
        [],
        ([*names, section] for names, section, *_ in every),
    )
    yield (
        "Frame Section Property Definitions - Concrete Rectangular",
        ["Name", "Material", "Depth", "Width"],
        ["", "", "mm", "mm"],
        ([name, "Concrete", h, b] for name, (b, h) in _SECTIONS.items()),
    )
    yield (
        "Frame Section Property Definitions - Concrete Column Reinforcing",
        [
            "Name",
            "Clear Cover to Ties",
            "Number Bars 3-Dir",
            "Number Bars 2-Dir",
            "Longitudinal Bar Size",
            "Tie Bar Size",
        ],
        ["", "mm"],
        ([name, 40, count, count, size, 10] for name, (count, size) in _BARS.items()),
    )
    yield "Material Properties - Concrete Data", ["Material", "Fc"], ["", "MPa"], iter([["Concrete", 30]])


def file(shape: Shape | None = None) -> File:
    text = io.StringIO()
    writer = csv.writer(text)
    for title, headers, units, rows in tables(shape or Shape()):
        writer.writerows([[f"TABLE:  {title}"], headers, units])
        writer.writerows([round(cell, 2) + 0 if isinstance(cell, float) else cell for cell in row] for row in rows)
        writer.writerow([])
    return File("made-up-building.csv", text.getvalue().encode("utf-8-sig"))
