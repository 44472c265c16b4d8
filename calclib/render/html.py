"""A sheet and its parts as HTML with MathML."""

import base64
from collections.abc import Iterable
from functools import cache
from html import escape
from importlib.resources import files

from calclib.core.entries import Cell, Check, Comparison, Decision, Entry, Note, Step, Table
from calclib.core.sheet import Sheet
from calclib.core.text import Wording, as_template, plain
from calclib.core.value import Value
from calclib.core.variation import Reference
from calclib.render import labels, latex, mathml
from calclib.render.precision import ratio_text


@cache
def stylesheet() -> str:
    return files("calclib.render").joinpath("sheet.css").read_text(encoding="utf-8")


def words(wording: Wording) -> str:
    return as_template(wording).render(escape, mathml.symbol)


def _row(kind: str, body: str, reference: Reference | None) -> str:
    margin = f'<div class="rc-clause">{words(labels.margin(reference))}</div>'
    return f'<div class="rc-entry {kind}"><div class="rc-body">{body}</div>{margin}</div>'


def _run(row: str, kind: str = "") -> str:
    return f'<span class="rc-run {kind}">{mathml.wrapping(row)}</span>'


def _step(step: Step) -> str:
    lines = latex.step_lines(step)
    working = "".join(_run(rf"\mathord{{}}= {part}") for part in (lines.formula, lines.substitution) if part)
    answer = _run(rf"\mathord{{}}= {lines.result}", "rc-answer")
    bars = f'<span class="rc-aside">({escape(str(step.result.notation))})</span>' if step.result.notation else ""
    maths = f'<div class="rc-maths" dir="ltr">{mathml.inline(lines.symbol)}{working}{answer}{bars}</div>'
    return _row("rc-step", f'<div class="rc-title">{words(step.title)}</div>{maths}', step.reference)


def _comparison(comparison: Comparison) -> str:
    left, right = latex.comparison_sides(comparison)
    sides = mathml.inline(left) + mathml.inline(rf"\mathord{{}}\; {right}")
    return f'<span class="rc-run" dir="ltr">{sides}</span>'


def _decision(decision: Decision) -> str:
    outcome = f'<span class="rc-outcome">{words(labels.consequence(decision))}</span>'
    return _row(
        "rc-decision",
        f'<div class="rc-maths">{_comparison(decision.comparison)}{outcome}</div>',
        decision.reference,
    )


def _check(check: Check) -> str:
    body = f'<div class="rc-title"><span class="rc-badge">{labels.outcome(check)}</span> {words(check.heading)}</div>'
    if check.comparison:
        ratio = f'<span class="rc-aside">{words(labels.ratio(check))}</span>'
        body += f'<div class="rc-maths">{_comparison(check.comparison)}{ratio}</div>'
    if check.reason:
        body += f'<div class="rc-reason">{words(check.reason)}</div>'
    return _row(f"rc-check rc-{labels.CHECK_STATES[check.ok]}", body, check.reference)


def _cell(cell: Cell, side: str) -> str:
    if isinstance(cell, Value):
        return f'<td class="rc-number"><bdi dir="ltr">{labels.cell_number(cell)}</bdi></td>'
    return f'<td class="rc-{side}">{words(cell or "")}</td>'


def _table(table: Table) -> str:
    sides = ["end" if numeric else "start" for numeric in labels.numeric_columns(table)]
    head = "".join(
        f'<th class="rc-{side}">{words(heading)}<small><bdi dir="ltr">{escape(unit)}</bdi></small></th>'
        for heading, unit, side in zip(table.headings, labels.column_units(table), sides, strict=True)
    )
    rows = "".join(f"<tr>{''.join(map(_cell, row, sides))}</tr>" for row in table.rows)
    title = _row("rc-step", f'<div class="rc-title">{words(table.title)}</div>', table.reference)
    return f'{title}<div class="rc-table"><table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>'


def _entry(entry: Entry) -> str:
    match entry:
        case Step():
            return _step(entry)
        case Decision():
            return _decision(entry)
        case Check():
            return _check(entry)
        case Table():
            return _table(entry)
        case Note():
            return _row("rc-note", words(entry.text), None)


def entries(lines: Iterable[Entry]) -> str:
    return f'<div class="rc-entries">{"".join(map(_entry, lines))}</div>'


def _bar(check: Check) -> str:
    share = 100 if check.ok is False else 100 * max(check.ratio or 0, 0)
    figure = ratio_text(check) if check.ok else f"{labels.outcome(check)} {ratio_text(check)}"
    return (
        f'<div class="rc-gauge rc-{labels.CHECK_STATES[check.ok]}">'
        f"<span>{words(check.heading)}</span><b>{escape(figure)}</b>"
        f'<i><i style="width:{share:.0f}%"></i></i></div>'
    )


def small_lines(lines: Iterable[Wording]) -> str:
    return "".join(f"<small>{words(line)}</small>" for line in lines)


def verdict(sheet: Sheet) -> str:
    """The word, the main results, and a bar for each ratio."""
    results = "".join(
        f"<div>{mathml.symbol(value.symbol)}<b dir=ltr>{escape(labels.value_text(value))}</b></div>"
        for value in labels.headline(sheet)
    )
    caveat = small_lines(labels.under_the_verdict(sheet))
    remarks = "".join(f"<p>{words(remark)}</p>" for remark in sheet.remarks)
    return (
        f'<div class="rc-verdict rc-{labels.state(sheet)}">'
        f'<div class="rc-status" role="status">{words(sheet.verdict.sentence)}{caveat}</div>'
        f'<div class="rc-results">{results}</div><div class="rc-gauges">{"".join(map(_bar, sheet.checks))}</div>'
        f'<div class="rc-remarks">{remarks}</div></div>'
    )


def inputs(sheet: Sheet) -> str:
    rows = []
    for given in labels.listed_inputs(sheet):
        symbol = mathml.symbol(given.field.symbol) if given.field.symbol else ""
        mark = f" <em>{labels.input_mark(given)}</em>"
        meaning, value = words(given.field.meaning), words(labels.input_text(given))
        rows.append(f"<div><span>{meaning}</span><span>{symbol}</span><span>{value}{mark}</span></div>")
    return f'<div class="rc-inputs">{"".join(rows)}</div>{"".join(map(_table, labels.input_tables(sheet)))}'


def listing(headings: Iterable[str], rows: Iterable[str]) -> str:
    """A table that scrolls under its headings. All of it is HTML already."""
    head = "".join(f"<th>{each}</th>" for each in headings)
    return f'<div class="rc-list"><table><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table></div>'


def figure(svg: bytes, caption: str) -> str:
    source = f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"
    image = f'<img alt="{escape(plain(caption))}" src="{source}">'
    return f'<figure class="rc-figure">{image}<figcaption>{words(caption)}</figcaption></figure>'


def sections(sheet: Sheet, tag: str) -> str:
    return "".join(
        f"<{tag}>{number}. {words(section.title)}</{tag}>{entries(section.entries)}"
        for number, section in enumerate(sheet.sections, 1)
    )


def whole(sheet: Sheet) -> str:
    heading = f"<h3>{words(sheet.title)} · {words(sheet.edition.title)}</h3>"
    return (
        f'<style>{stylesheet()}</style><div class="rc-sheet">{heading}{verdict(sheet)}'
        f"<h4>{words('Inputs')}</h4>{inputs(sheet)}{sections(sheet, 'h4')}</div>"
    )
