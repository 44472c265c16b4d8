"""Slab-column connections, from SAFE's table of punching shear."""

from collections.abc import Iterator, Mapping
from itertools import product
from math import isnan

from calclib.building.members import Case, Finding, Identity, Location, Member
from calclib.building.outputs import owners_of
from calclib.building.sections import Section, Sections
from calclib.building.settings import Settings, typed_load
from calclib.building.table import Table
from calclib.building.tally import Tally
from calclib.core.errors import not_one_of
from calclib.core.text import Text
from calclib.core.units import Force, Length, Moment, Number
from calclib.core.value import Value

_FROM_TABLES = ("position", "d", "Vu", "Mu1", "Mu2", "moment_at")
_COLUMNS = {"Vu": Force, "Mu2": Moment, "Mu3": Moment, "depth": Length}
_RESULTS = ("vu", "phi_vc", "phi_vn", "Av", "s", "extent", "ratio")
_PERIMETERS = {"interior": (4, 4), "edge": (3, 2), "corner": (2, 1)}  # of a square column: so many sides and depths


def members(table: Table, sections: Sections, settings: Settings, tally: Tally) -> Iterator[Member]:
    owners, positions = owners_of(table), [each.lower() for each in table.texts("location")]
    loads = zip(*(table.numbers(name, kind).tolist() for name, kind in _COLUMNS.items()), strict=True)
    perimeters, ratios = (
        table.numbers(*each, needed=False).tolist() for each in (("perimeter", Length), ("ratio", Number))
    )
    extras = settings.inputs("punching", _FROM_TABLES)
    found: dict[Identity, tuple[Member, list[Location]]] = {}
    tally.note(Text("SAFE's table does not say where a free edge lies, so the moments are taken in their worst sense."))
    for row, (owner, position, combination, (Vu, Mu2, Mu3, d)) in enumerate(
        zip(owners, positions, table.texts("case"), loads, strict=True)
    ):
        identity = Identity(*owner)
        member, locations = found.setdefault(identity, (Member(identity, "connection"), []))
        if position not in _PERIMETERS:
            table.complain(row, "location", not_one_of(position, _PERIMETERS))
        if row in table.problems:
            tally.refuse(table.problems[row])
            member.problems.append(table.problems[row])
            continue
        tally.used += 1
        section = sections.named(identity.label, by_name=False)
        size = column_size(section, extras) or _square(position, perimeters[row], d, member)
        if lacking := section.lacks("fc", *(() if size else ("b", "h"))):
            member.problems.append(lacking)
            continue
        inputs = settings.inputs("punching", own=section.pick("fc", "lamb", "fy") | size)
        if str(extras.get("reinforcement", "none")).lower() != "none":
            inputs = section.pick("fyt") | inputs
        inputs |= {"position": position, "d": f"{d:.6g} mm", "Vu": typed_load(abs(Vu), settings.load_unit(Force))}
        moments = [typed_load(abs(each), settings.load_unit(Moment)) for each in (Mu2, Mu3)]
        cases = (
            Case.run(settings.calculation(identity, "punching", inputs | each), combination)
            for each in _senses(position, inputs, *moments)
        )
        case = max(cases, key=lambda each: each.severity)
        findings = {name: Finding(case.values[name], case) for name in _RESULTS if name in case.values}
        if "ratio" in findings and not isnan(ratios[row]):
            findings["ratio"] = findings["ratio"]._replace(theirs=Value(ratios[row], "", Number, settings.form))
        locations.append(Location(position.title(), findings, case))
    for identity, (member, locations) in found.items():
        if identity.label or identity.unique_name:
            member.cases = sorted((each.governing for each in locations), key=lambda case: case.severity)[-1:]
            member.others = [each.governing for each in locations if each.governing.gaps]
            member.locations = locations.copy
            yield member


def column_size(section: Section, extras: Mapping[str, object]) -> dict[str, object]:
    """From the sections file by the joint's label, or else as set."""
    for source in (section.pick("D", c1="b", c2="h"), extras):
        for names in (("D",), ("c1", "c2")):
            if all(name in source for name in names):
                return dict.fromkeys(("D", "c1", "c2"), "") | {name: source[name] for name in names}
    return {}


def _square(position: str, perimeter: float, d: float, member: Member) -> dict[str, object]:
    sides, depths = _PERIMETERS[position]
    side = (perimeter - depths * d) / sides
    if not side > 0:
        return {}
    member.left_out.append(Text("The column's true shape: it is taken as a square with SAFE's perimeter"))
    return {"c1": f"{side:.6g} mm", "c2": f"{side:.6g} mm"}


def _senses(position: str, inputs: Mapping[str, object], first: float, second: float) -> Iterator[dict[str, object]]:
    """SAFE's moments are about the centroid of the section."""
    signs = [(1, 1)] if position == "interior" else product((1, -1), (1, -1) if position == "corner" else (1,))
    orders = dict.fromkeys([(first, second), (second, first)])
    sides = dict.fromkeys([(inputs.get("c1"), inputs.get("c2")), (inputs.get("c2"), inputs.get("c1"))])
    for (one, two), (Mu1, Mu2), (c1, c2) in product(signs, orders, sides):
        column = {"c1": c1, "c2": c2} if c1 else {}
        yield {"Mu1": one * Mu1 + 0.0, "Mu2": two * Mu2 + 0.0, "moment_at": "centroid", **column}
