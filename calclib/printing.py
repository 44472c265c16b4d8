"""Documents as bytes and as files. Typst and matplotlib load only when one is made."""

from pathlib import Path
from typing import TYPE_CHECKING

from calclib.core.errors import refusal, refused_choice
from calclib.core.language import LANGUAGES, Language
from calclib.files import write_atomically

if TYPE_CHECKING:
    from calclib.render.document import Document

PAPERS = {"a4": "A4", "letter": "Letter"}


def language_named(name: object) -> Language:
    return LANGUAGES[_one_of("lang", name, tuple(LANGUAGES))]


def paper_named(name: object) -> str:
    return _one_of("paper", name, tuple(PAPERS))


def _one_of(setting: str, typed: object, options: tuple[str, ...]) -> str:
    name = str(typed).strip().lower()
    if name not in options:
        raise refused_choice(setting, typed, options)
    return name


def content(document: "Document", kind: str) -> bytes:
    """`kind` is `pdf` or `html`."""
    from calclib.render import html_file, pdf

    return pdf.render(document) if kind == "pdf" else html_file.render(document)


def save(document: "Document", kind: str, path: Path) -> None:
    write(kind, path, content(document, kind))


def write(option: str, path: Path, made: bytes) -> None:
    """`option` is what a refusal names."""
    try:
        write_atomically(path, made)
    except OSError as error:
        why = "{path} cannot be written: {why}. If it is open in another program, close it."
        raise refusal(option, why, path=path, why=error.strerror) from None
