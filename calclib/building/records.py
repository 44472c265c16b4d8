"""A report as data for JSON."""

from typing import Any

from calclib.building.members import Location, Member, Report
from calclib.core.text import plain
from calclib.render.json_record import amount

Record = dict[str, Any]


def _location(location: Location) -> Record:
    findings = location.findings.items()
    record = {
        "location": location.name,
        "combination": location.governing.combination,
        "results": {name: amount(each.value) for name, each in findings if each.value is not None},
    }
    if any(each.case.combination != record["combination"] for _, each in findings):
        record["combinations"] = {name: each.case.combination for name, each in findings}
    if theirs := {
        n: amount(each.theirs) | {"difference": each.difference} for n, each in findings if each.theirs is not None
    }:
        record["etabs"] = theirs
    return record


def _member(member: Member) -> Record:
    governing = member.governing
    return member.identity._asdict() | {
        "kind": member.kind,
        "section": member.section,
        "status": member.status,
        "verdict": member.state,
        "complete": member.complete,
        "ratio": member.ratio,
        "combination": governing.combination if governing else "",
        "reasons": list(map(plain, member.reasons)),
        "gaps": list(map(plain, member.gaps)),
        "not_checked": list(map(plain, member.not_checked)),
        "locations": list(map(_location, member.locations())),
    }


def of_report(report: Report) -> Record:
    return {
        "code": report.edition.name,
        "units": report.form.name,
        "members": list(map(_member, report.members)),
        "used": report.tally.used,
        "skipped": [
            {"reason": plain(why), "rows": rows, "bad_input": is_bad} for why, rows, is_bad in report.tally.skipped
        ],
        "notes": list(map(plain, report.tally.notes)),
    }
