"""A building's report as HTML. The actions that it names are those of `Building`."""

import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from calclib import figures
from calclib.building import listing
from calclib.building.listing import Cell, Ratio, Share
from calclib.building.members import Case, Location, Member, Report
from calclib.core.sheet import Sheet
from calclib.core.text import Text, message, plain, verbatim
from calclib.core.verdict import STATES
from calclib.figures import storeys
from calclib.render import html
from calclib.render.html import words
from calclib.workbook import tool
from calclib.workbook.tool import button, region

SHOWN = (0, 1, 3, 4, 5, 6, 7, 8)
"""The columns of `listing.members` that the page has room for."""
_VERDICT = 6
_BEAM_RESULTS = Text(
    "Av_s is all the legs for shear alone, At_s one leg for torsion, and Avt_s all the legs for both. Each has its own "
    "minimum and combination, so they need not add up. Al adds to the top and bottom steel."
)


class Order(NamedTuple):
    column: int | None = None  # None for the worst first
    descending: bool = False
    most: int = 100

    def by(self, column: int) -> "Order":
        """A third click on a heading goes back to the worst first."""
        if column != self.column:
            return self._replace(column=column, descending=False)
        return self._replace(column=None if self.descending else column, descending=not self.descending)


def _naturally(cell: Cell) -> tuple[object, ...]:
    """B2 comes before B10."""
    if isinstance(cell, str):
        return 1, [
            int(part) if index % 2 else part for index, part in enumerate(re.split(r"([0-9]{1,9})", cell.casefold()))
        ]
    return 0, cell or 0.0


def _text(cell: Cell) -> str:
    return f"<bdi>{escape(listing.as_text(cell))}</bdi>"


def summary(report: Report) -> str:
    count = sum(each.rows for each in report.tally.skipped if each.is_bad)
    bad = tool.said(Text("Bad rows: {count}.", count=count)) if count else ""
    accounts = "".join(f"<p>{words(each)}</p>" for each in listing.accounts(report))
    heading = words("What became of the rows, and what was assumed")
    return f"<h3>{words(report.summary)}</h3>{bad}<details><summary>{heading}</summary>{accounts}</details>"


def members(every: Sequence[Member], order: Order, chosen: Member | None, find: str, kind: str, state: str) -> str:
    headings, cells = listing.members(every)
    sought = find.casefold().split()
    rows = [
        (place, member, own)
        for place, (member, own) in enumerate(zip(every, cells, strict=True))
        if kind in ("", member.kind)
        and state in ("", member.state)
        and all(any(word in each.casefold() for each in own if isinstance(each, str)) for word in sought)
    ]
    if (column := order.column) is not None:
        rows.sort(key=lambda row: _naturally(row[2][column]), reverse=order.descending)

    def heading(place: int) -> str:
        mark = "" if place != order.column else " ↓" if order.descending else " ↑"
        return button("sort", verbatim(headings[place] + mark), place, "rc-bare")

    def line(place: int, member: Member, own: Sequence[Cell]) -> str:
        shown = {each: f"<td>{_text(own[each])}</td>" for each in SHOWN}
        shown[1] = f"<td>{button('member', verbatim(own[1] or own[2]), place, 'rc-bare')}</td>"
        shown[_VERDICT] = f'<td class="rc-state rc-{member.state}">{_text(own[_VERDICT])}</td>'
        look = ' class="rc-chosen"' * (member is chosen)
        return f'<tr data-action="member" data-argument="{place}"{look}>{"".join(shown.values())}</tr>'

    counted = Text("Showing {count} of {total}.", count=min(len(rows), order.most), total=len(rows))
    more = button("more", Text("Show more")) if len(rows) > order.most else ""
    return (
        html.listing(list(map(heading, SHOWN)), [line(*each) for each in rows[: order.most]])
        + f"<p>{words(counted)} {more}</p>"
    )


def chart(report: Report) -> str:
    dots = [
        storeys.Dot(member.identity.story, listing.kind_of(member), ratio, member.state)
        for member in report.members
        if (ratio := member.ratio) is not None
    ]
    svg = figures.drawn(lambda: storeys.ratios(report.storeys, dots) if dots else None)
    return html.figure(svg, message("Ratios by storey")) if svg else ""


def _finding(place: int, name: str, location: Location) -> str:
    if (finding := location.findings.get(name)) is None:
        return "<td></td>"
    value = finding.value
    shown = "—" if value is None else listing.as_text(Ratio(value)) if name == "ratio" else value.text()
    own = finding.case.combination
    remarks = "" if own in ("", location.governing.combination) else f"<small>{_text(own)}</small>"
    if finding.theirs is not None:
        difference = "" if finding.difference is None else f" ({listing.as_text(Share(finding.difference))})"
        remarks += f"<small>{words(Text('File: {value}', value=listing.as_text(finding.theirs) + difference))}</small>"
    return f'<td><bdi dir="ltr">{button("result", verbatim(shown), f"{place} {name}", "rc-bare")}</bdi>{remarks}</td>'


def _verdict(case: Case) -> str:
    state = "" if case.state == "pass" else case.state
    return f'<td class="rc-state rc-{state}">{words(STATES[state])}</td>' if state else "<td></td>"


def member(chosen: Member) -> str:
    locations = chosen.locations()
    names = list(dict.fromkeys(name for each in locations for name in each.findings))
    rows = [
        f'<tr class="{"rc-chosen" * (each.governing.calculation == getattr(chosen.governing, "calculation", None))}">'
        f"<td>{_text(each.name)}</td><td>{_text(each.governing.combination)}</td>"
        + "".join(_finding(place, name, each) for name in names)
        + f"{_verdict(each.governing)}</tr>"
        for place, each in enumerate(locations)
    ]
    title = f"{chosen.identity} · {listing.kind_of(chosen)} · {chosen.section}".strip(" ·")
    state = f'<span class="rc-state rc-{chosen.state}">{words(STATES[chosen.state])}</span>'
    left_out = Text("Not checked: {names}", names="; ".join(map(plain, chosen.not_checked)))
    return (
        f"<h3>{_text(title)} {state}</h3>"
        + tool.said(*chosen.reasons, *chosen.gaps)
        + (f"<p>{words(left_out)}</p>" if chosen.not_checked else "")
        + (html.listing([words("Location"), words("Combination"), *names, ""], rows) if names else "")
        + (f"<p><small>{words(_BEAM_RESULTS)}</small></p>" if "Avt_s" in names else "")
        + (f"<p><small>{words('Click a result for the calculation behind it.')}</small></p>" if names else "")
        + region("calculation", calculation(chosen.governing) if chosen.governing else "")
    )


def calculation(case: Case) -> str:
    sheet = case.calculation.outcome()
    heading = f"<h3>{_text(' · '.join(filter(None, (case.calculation.id, case.combination))))}</h3>"
    if not isinstance(sheet, Sheet):
        return heading + tool.problems(sheet)
    link = tool.calculator_link(case.calculation)
    name, picture = next(iter(figures.pictures(sheet.calculator).items()))
    svg = figures.image(sheet, name)
    return heading + link + (html.figure(svg, picture.caption) if svg else "") + html.whole(sheet)
