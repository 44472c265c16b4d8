"""The notebooks' explanations in other languages. The catalogues hold each Markdown cell as one message."""

import re
from typing import Any

import nbformat
from nbconvert.preprocessors.base import Preprocessor

from calclib.core.language import ENGLISH, LANGUAGES, Language
from calclib.workbook import typesetting

_OPENING = re.compile(r"^(\w+ = (?:Page|Building|Practice)\(.+)\)$", re.M)


class EveryLanguage(Preprocessor):
    """A preheated page does not know its visitor's language, so it carries them all, and shows one."""

    def preprocess(self, nb: Any, resources: Any) -> tuple[Any, Any]:
        nb.cells = [each for cell in nb.cells for each in (_versions(cell) if cell.cell_type == "markdown" else [cell])]
        return nb, resources


def _explanation(cell: Any, language: Language) -> str:
    # Without the mark, "ACI 318-14، ACI 318-19" would be set as one left-to-right run.
    return language.translate(cell.source).replace("،", "،\u200f")


def _versions(cell: Any) -> list[Any]:
    return [
        nbformat.v4.new_markdown_cell(
            typesetting.of_markdown(_explanation(cell, language)),
            metadata={"tags": [*cell.metadata.get("tags", []), f"lang-{name}"]},
        )
        for name, language in LANGUAGES.items()
    ]


def in_language(content: bytes, language: Language) -> bytes:
    """A notebook file whose explanations, and whose form as it opens, are in that language."""
    if language is ENGLISH:
        return content
    notebook = nbformat.reads(content.decode(), as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = f'<div dir="{language.direction}">\n\n{_explanation(cell, language)}\n\n</div>'
        else:
            cell.source = _OPENING.sub(rf'\1, lang="{language.name}")', cell.source)
    return f"{nbformat.writes(notebook)}\n".encode()
