"""A document as one HTML file, with its fonts, figures and project file inside it."""

import base64
from html import escape
from importlib.resources import files

from calclib.core import language
from calclib.core.sheet import Sheet
from calclib.core.text import Text, displayed
from calclib.render import html, labels
from calclib.render.document import PROJECT_FILE, Document, Member, summary_headings, title_block_labels
from calclib.render.font import font_faces
from calclib.render.html import words
from calclib.render.labels import REVIEW

# Nothing in the file may run or be fetched, whatever a title holds.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


def _typed(text: str) -> str:
    return f'<bdi class="rc-typed">{escape(text)}</bdi>'


def _sheets(document: Document, member: str, editions: list[Text], body: str, anchor: str) -> str:
    """A table's heading is the one thing that every browser repeats on each printed page."""
    values = {name: _typed(text) for name, text in document.details.items()}
    values |= {
        "member": _typed(member),
        "code": " · ".join(f"<bdi>{words(each)}</bdi>" for each in editions),
        "program": _typed(labels.program()),
    }
    names = ("title", "number", "program", "member", "code", "date", "engineer", "checker", "revision")
    block = "".join(f"<div><small>{words(title_block_labels()[name])}</small> {values[name]}</div>" for name in names)
    return (
        f'<table class="rc-sheets" id="{anchor}"><thead><tr><td><div class="rc-block">{block}</div></td></tr></thead>'
        f"<tbody><tr><td>{body}</td></tr></tbody></table>"
    )


def _name(member: Member) -> str:
    return " · ".join([*([_typed(member.calculation.id)] if member.calculation.id else []), words(member.subject)])


def _mark(member: Member) -> str:
    return f'<div class="rc-status rc-{member.state}">{words(member.verdict)}{html.small_lines(member.caveats)}</div>'


def _calculation(member: Member, sheet: Sheet) -> str:
    pictures = [html.figure(svg, caption) for caption, svg in member.pictures()]
    parts = [
        *pictures[:1],
        f"<h2>{words('Inputs')}</h2>{html.inputs(sheet)}",
        f"<h2>{words('Checks')}</h2>{html.verdict(sheet)}",
        html.sections(sheet, "h2"),
    ]
    if pictures[1:]:
        parts += [f"<h2>{words('Figures')}</h2>", *pictures[1:]]
    return "".join(parts)


def _member(member: Member) -> str:
    if isinstance(member.outcome, Sheet):
        return f"<h1>{_name(member)}</h1>{_calculation(member, member.outcome)}"
    problems = "".join(f"<li>{words(each)}</li>" for each in member.problems())
    return f"<h1>{_name(member)}</h1>{_mark(member)}<ul>{problems}</ul>"


def _front(document: Document) -> str:
    cover = f"<p>{words('Structural calculations')}</p><h1>{_typed(document.details['title'])}</h1>"
    contents = "".join(f'<li><a href="#member-{i}">{_name(each)}</a></li>' for i, each in enumerate(document.members))
    rows = []
    for member in document.members:
        cells = _typed(member.calculation.id), *map(words, member.summary())
        rows.append("<tr>" + "".join(f"<td>{cell}</td>" for cell in (*cells, _mark(member))) + "</tr>")
    head = "".join(f"<th>{words(heading)}</th>" for heading in summary_headings())
    return (
        f'<div class="rc-cover">{cover}<p>{words(document.tally)}</p></div>'
        f"<h2>{words('Contents')}</h2><ol>{contents}</ol><h2>{words('Summary of the members')}</h2>"
        f'<table class="rc-members"><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table>'
        f"<p>{words(document.footnote)}</p>"
    )


def render(document: Document) -> bytes:
    spoken = language.current()
    page = f'"{displayed("Page")} " counter(page) " {displayed("of")} " counter(pages)'
    margins = f'@top-right {{ content: {page}; }} @bottom-center {{ content: "{displayed(REVIEW)}"; }}'
    own = files(__package__).joinpath("html_file.css").read_text(encoding="utf-8")
    styles = f"{font_faces()}{html.stylesheet()}{own} @page {{ size: {document.paper}; {margins} }}"
    parts = [_sheets(document, "", document.editions, _front(document), "front")] if document.is_booklet else []
    parts += [
        _sheets(document, each.calculation.id, [each.edition], _member(each), f"member-{index}")
        for index, each in enumerate(document.members)
    ]
    project = f"data:application/toml;base64,{base64.b64encode(document.attachment).decode()}"
    footer = f'{words(REVIEW)} · <a download="{PROJECT_FILE}" href="{project}">{words("Project file")}</a>'
    return (
        f'<!DOCTYPE html><html lang="{spoken.name}" dir="{spoken.direction}"><head><meta charset="utf-8">'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
        f'<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(displayed(document.title))}</title><style>{styles}</style></head>"
        f"<body>{''.join(parts)}<footer>{footer}</footer></body></html>"
    ).encode(errors="replace")
