"""What-if as HTML and as text."""

from collections.abc import Callable, Sequence
from html import escape

from calclib import figures
from calclib.core.changes import numeric_inputs
from calclib.core.entries import Check, Step
from calclib.core.sheet import Sheet
from calclib.core.text import Text, Wording, message
from calclib.core.value import Value
from calclib.provisions.editions import EDITIONS
from calclib.render import html, labels, latex, mathml
from calclib.render.html import words
from calclib.render.precision import ratio_text
from calclib.study.editions import Comparison, Row
from calclib.study.remedies import Remedy
from calclib.study.sweeps import Sweep


def _cell(entry: Step | Check | None, *, with_formula: bool) -> str:
    if entry is None:
        return "—"
    if isinstance(entry, Check):
        look = f"rc-state rc-{labels.CHECK_STATES[entry.ok]}"
        return f'<span class="{look}">{labels.outcome(entry)}</span> {ratio_text(entry)}'
    shown = f'<bdi dir="ltr">{escape(labels.value_text(entry.result))}</bdi>'
    if not with_formula:
        return shown
    formula = (
        f'<div class="rc-run" dir="ltr">{mathml.wrapping(line)}</div>'
        if (line := latex.step_lines(entry).formula)
        else ""
    )
    return f"{shown}{formula}<small>{words(labels.margin(entry.reference))}</small>"


def _row(row: Row) -> str:
    first = next(each for each in row.entries if each is not None)
    name = (
        words(first.heading)
        if isinstance(first, Check)
        else f"{mathml.symbol(first.result.symbol)} {words(first.title)}"
    )
    # The formula is shown where it is itself what differs, and not merely the numbers that come into it.
    formulas = (
        {latex.step_lines(each).formula if isinstance(each, Step) else None for each in row.entries}
        if row.differs
        else ()
    )
    cells = "".join(f"<td>{_cell(each, with_formula=len(formulas) > 1)}</td>" for each in row.entries)
    return f'<tr class="{"rc-differs" * row.differs}"><td>{"≠ " * row.differs}{name}</td>{cells}</tr>'


def comparison(compared: Comparison) -> str:
    def verdict(outcome: object) -> str:
        if not isinstance(outcome, Sheet):
            return f'<span class="rc-state rc-error">{escape(str(outcome))}</span>'
        return f'<span class="rc-state rc-{labels.state(outcome)}">{words(outcome.verdict.sentence)}</span>'

    headings = ["", *(words(EDITIONS[name].title) for name in compared.outcomes)]
    verdicts = "".join(f"<td>{verdict(each)}</td>" for each in compared.outcomes.values())
    top = f"<tr><td>{words('Verdict')}</td>{verdicts}</tr>"
    said = [
        Text(
            "{count} of {total} lines differ. They are marked ≠.",
            count=sum(row.differs for row in compared.rows),
            total=len(compared.rows),
        )
    ]
    if len({each.form for each in compared.outcomes.values() if isinstance(each, Sheet)}) > 1:
        said.append(Text("Mabhas 9 is worked in SI, whose coefficients are rounded otherwise."))
    differing = html.listing(headings, [top, *(_row(row) for row in compared.rows if row.differs)])
    every = f"<summary>{words('Every line')}</summary>{html.listing(headings, map(_row, compared.rows))}"
    tables = f'<div class="rc-editions">{differing}<details>{every}</details></div>'
    return "".join(f"<p>{words(each)}</p>" for each in said) + tables


def passing(swept: Sweep) -> Text:
    def at(x: float) -> str:
        return Value(x * swept.along.unit.size, "", swept.along.kind, swept.along.form).text()

    if not swept.passing:
        return Text("It passes nowhere in this range.")
    return Text(
        "It passes for {symbol} in: {ranges}."
        if swept.is_complete
        else "No check fails for {symbol} in: {ranges}. That is no full pass, since not all are made.",
        symbol=Text(f"`{swept.along.symbol}`"),
        ranges="; ".join(f"{at(a)} … {at(b)}" for a, b in swept.passing),
    )


def sweep(swept: Sweep) -> str:
    from calclib.figures.sweep import curve

    now, along, result, points, is_stepped, is_complete = swept
    svg = figures.drawn(
        lambda: curve(along, result, points, now, swept.passing, is_stepped=is_stepped, is_complete=is_complete)
    )
    assert svg
    caption = message("The shaded range passes every check that is made") if swept.passing else message("What if")
    return f"{html.figure(svg, caption)}<p>{words(passing(swept))}</p>"


def change(remedy: Remedy) -> Wording:
    if not remedy.sheet:
        return Text("No practical value of it alone will do.")
    new = numeric_inputs(remedy.sheet)
    first, *others = (
        Text(f"`{new[name].symbol}` = {{value}}", value=labels.value_text(new[name])) for name in remedy.changes
    )
    for other in others:
        first = Text("{first}; {second}", first=first, second=other)
    return first


def remedies(sheet: Sheet, found: Sequence[Remedy], apply: Callable[[int], str] = lambda _: "") -> str:
    if sheet.status == "pass":
        said = Text("It passes as it is." if sheet.complete else "No check that is made fails.")
        return f"<p>{words(said)}</p>"
    rows = []
    for place, each in sorted(enumerate(found), key=lambda pair: pair[1].sheet is None):
        given = sheet.inputs[each.name]
        cells = [*map(words, (given.field.meaning, labels.input_text(given), change(each)))]
        cells.append(f"{words(each.sheet.verdict.sentence)}<div>{apply(place)}</div>" if each.sheet else "")
        rows.append(f"<tr><td>{'</td><td>'.join(cells)}</td></tr>")
    headings = list(map(words, (Text("Input"), Text("Now"), Text("Least change"), Text("Run again"))))
    return (
        html.listing(headings, rows)
        + f"<p><small>{words('Each change stands alone, and the loads are kept as they are.')}</small></p>"
    )
