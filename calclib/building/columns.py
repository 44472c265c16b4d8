"""Columns: every row through the section solver at once, which is the one that proves a column's sheet."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from calclib.building.members import Case, Finding, Location, Member
from calclib.building.outputs import Indices, Results, together
from calclib.building.sections import Section
from calclib.building.settings import Settings
from calclib.building.table import Floats
from calclib.core.calc import holds
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording
from calclib.core.units import Force, Moment, Number, Span
from calclib.core.value import Value
from calclib.core.verdict import judge
from calclib.provisions.column_strength import STRENGTH

_CALCULATOR = "column_interaction"
_FROM_TABLES = ("b", "h", "D", "Pu", "Mux", "Muy", "loads", "bars", "shape", "layout")
_LOADS = (("Pu", "P_u", Force), ("Mux", "M_ux", Moment), ("Muy", "M_uy", Moment))
_AT_ONCE = 20_000  # rows; more would only take memory


class Column(NamedTuple):
    member: Member
    rows: Indices


def inputs_of(section: Section, settings: Settings) -> tuple[dict[str, object], Wording]:
    """The inputs, and what they lack."""
    outline = ("D", "n_bars") if "D" in section.typed else ("b", "h", "nx", "ny")
    needed = (*outline, "db", "edge", "fc", "fy")
    inputs = settings.inputs(_CALCULATOR, _FROM_TABLES, section.pick(*needed, "db_tie", "s"))
    if str(inputs.get("transverse")).lower() == "spiral":
        inputs = section.pick("fyt") | inputs
    return inputs, section.lacks(*(name for name in needed if name not in inputs))


def _loads(results: Results, rows: Indices, settings: Settings) -> Floats:
    """(Pu, Mux, Muy) as they will be typed. M3 bends about the width, and ETABS has compression negative."""
    P, M3, M2, station = (results.numbers[name][rows] for name in ("P", "M3", "M2", "station"))
    M3, M2 = together([results.outputs[row] for row in rows.tolist()], station, M3, M2)
    loads = np.column_stack((-P, M3, M2)) / [settings.load_unit(kind) for *_, kind in _LOADS]
    return np.round(loads, 4) + 0.0


def _ratios(sheet: Sheet, loads: Floats) -> Floats:
    in_base = loads * [kind.shown[sheet.form.name].size for *_, kind in _LOADS]
    parts = np.array_split(in_base, 1 + len(loads) // _AT_ONCE)
    return np.concatenate([sheet.sketch["surface"].solve(part)[0] for part in parts])


def check(
    columns: Sequence[Column], inputs: dict[str, object], results: Results, settings: Settings
) -> Iterator[Member]:
    """All the columns of one section."""
    calculation = settings.calculation("", _CALCULATOR, inputs)
    sheet = calculation.outcome()
    bare = Case.of(calculation, "", sheet)
    bare = bare._replace(
        values={}, ratio=None, left_out=tuple(each for each in bare.left_out if each != STRENGTH.title)
    )
    if isinstance(sheet, Sheet):  # the rows are its loads
        others = [check for check in sheet.checks if not check.lacks_demand]
        bare = bare.judged(judge(others, is_loaded=True, unused=(), stopped=sheet.stopped, given=inputs))._replace(
            is_checked=True
        )
    if not isinstance(sheet, Sheet) or "surface" not in sheet.sketch:
        for member, _ in columns:
            member.cases = [bare._replace(calculation=calculation._replace(id=str(member.identity)))]
            yield member
        return

    each_loads = [_loads(results, rows, settings) for _, rows in columns]
    loads = np.concatenate(each_loads)
    ratios = _ratios(sheet, loads)
    if "D" in inputs and len(sheet.sketch["layout"].bars) % 2:  # which way an odd ring faces is not known
        mirrored = _ratios(sheet, loads * [1, -1, 1])
        loads[mirrored > ratios, 1] *= -1
        ratios = np.maximum(ratios, mirrored)

    cuts = np.cumsum([len(each) for each in each_loads])[:-1]
    for (member, rows), own, own_ratios in zip(columns, np.split(loads, cuts), np.split(ratios, cuts), strict=True):
        at = partial(_location, member, bare, results, settings)
        worst = int(own_ratios.argmax())
        member.cases = [at(int(rows[worst]), own[worst].tolist(), float(own_ratios[worst])).governing]
        member.locations = partial(_locations, at, rows, own, own_ratios)
        member.left_out.append(Text("Slenderness and shear"))
        yield member


def _locations(at: "partial[Location]", rows: Indices, loads: Floats, ratios: Floats) -> list[Location]:
    return list(map(at, rows.tolist(), loads.tolist(), ratios.tolist()))


def _location(
    member: Member, bare: Case, results: Results, settings: Settings, row: int, loads: list[float], ratio: float
) -> Location:
    form = settings.form
    place = Value(results.numbers["station"][row] / form.millimetres, "", Span, form).text()
    typed = {name: load for (name, *_), load in zip(_LOADS, loads, strict=True)}
    values = {
        name: Value(typed[name] * kind.shown[form.name].size, symbol, kind, form) for name, symbol, kind in _LOADS
    }
    is_solved = ratio != np.inf
    if is_solved:
        values["ratio"] = Value(ratio, "ratio", Number, form)
    calculation = settings.calculation(f"{member.identity} {place}", _CALCULATOR, {**bare.calculation.inputs, **typed})
    failure = bare.failure if holds(ratio, "<=", 1) else STRENGTH.title
    combination = str(results.outputs[row])
    case = Case(calculation, combination, values, ratio if is_solved else None, failure, "", bare.left_out, bare.gaps)
    return Location(place, {name: Finding(value, case) for name, value in values.items()}, case)
