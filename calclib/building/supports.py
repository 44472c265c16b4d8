"""A footing for each support: one size that passes under all its sets of loads."""

from collections.abc import Iterator, Mapping, Sequence

from calclib.building import support_loads
from calclib.building.connections import column_size
from calclib.building.members import Case, Finding, Location, Member
from calclib.building.outputs import Results
from calclib.building.sections import Sections
from calclib.building.settings import Settings
from calclib.building.support_loads import LoadSet
from calclib.building.table import Table
from calclib.building.tally import Tally
from calclib.core.text import Text
from calclib.core.value import Value

_FROM_TABLES = ("loading", "Pu", "Ps", "P_D", "P_L", "P_Lr", "P_S", "P_W", "P_E")
_SIZES = ("Bx", "By", "h")
_RESULTS = (*_SIZES, "q_max", "As_x", "As_y", "As_top_x", "As_top_y", "ratio", "dowels")
_ROUNDS = 4


def members(tables: Sequence[Table], sections: Sections, settings: Settings, tally: Tally) -> Iterator[Member]:
    results = Results(tables, support_loads.COLUMNS, optional=("FX", "FY"))
    plan = support_loads.plan(results, settings, tally)
    extras = settings.inputs("footing", _FROM_TABLES)
    tally.note(Text("Each footing stands alone: overlaps with its neighbours are not checked."))
    for identity, rows, problems in results.by_member(plan.chosen, tally):
        tally.used += len(rows)
        member = Member(identity, "footing", problems=problems)
        section = sections.named(identity.label, by_name=False)
        size = column_size(section, extras)
        if not size:
            why = "The column's size is not known. Set c1 and c2, or give b and h under its label in a sections file."
            member.problems.append(Text(why))
        if lacking := section.lacks("fc", "fy"):
            member.problems.append(lacking)
        if size and not lacking and len(rows):
            given = settings.inputs("footing", own=size | section.pick("fc", "fy", "lamb"))
            inputs = {name: each for name, each in given.items() if each != ""}
            _design(member, inputs, support_loads.load_sets(results, rows, plan, settings), settings)
        yield member


def _design(member: Member, inputs: Mapping[str, object], sets: Sequence[LoadSet], settings: Settings) -> None:
    def run(loads: LoadSet, size: Mapping[str, Value]) -> Case:
        sized = {name: float(f"{value.shown:.9g}") for name, value in size.items()}
        calculation = settings.calculation(member.identity, "footing", {**loads.inputs, **sized, **inputs})
        return Case.run(calculation, loads.name)

    if not sets:
        member.problems.append(Text("It has no row of the chosen combinations."))
        return
    size: dict[str, Value] = {}
    cases: list[Case] = []
    sizing = [max(sets, key=_weight)]
    for _ in range(_ROUNDS):
        # The plan first, since the thickness that a load needs depends on it.
        plan = _enlarged(size, [run(each, {}) for each in sizing], ("Bx", "By"))
        grown = _enlarged(size | plan, [run(each, plan) for each in sizing], _SIZES)
        if cases and grown == size:
            break
        size, cases = grown, [run(each, grown) for each in sets]
        failing = sorted((index for index, case in enumerate(cases) if case.failure), key=lambda i: cases[i].severity)
        if not failing:
            break
        sizing += [sets[index] for index in failing[-3:] if sets[index] not in sizing]

    governing = max(cases, key=lambda case: case.severity)
    findings = {}
    for name in _RESULTS:
        if having := [case for case in cases if name in case.values]:
            case = max(having, key=lambda case: (case.values[name], case.severity))
            findings[name] = Finding(case.values[name], case)
    # The bars may be governed by other loads than the soil is.
    behind = [governing, *(each.case for name, each in findings.items() if name.startswith("As"))]
    member.cases = list({id(case): case for case in behind}.values())
    member.others = [case for case in cases if case.gaps]
    member.locations = lambda: [Location("", findings, governing)]


def _weight(loads: LoadSet) -> float:
    return sum(abs(value) for value in loads.inputs.values() if isinstance(value, float))


def _enlarged(size: Mapping[str, Value], cases: Sequence[Case], names: Sequence[str]) -> dict[str, Value]:
    found = {name: [each[name] for each in (size, *(case.values for case in cases)) if name in each] for name in names}
    return {name: max(values) for name, values in found.items() if values}
