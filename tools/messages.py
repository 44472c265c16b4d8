"""Bring the translation catalogues up to date with the code: python tools/messages.py

New messages are added untranslated, and those no longer used are removed.
"""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

import nbformat
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po

from calclib import calculators
from calclib.core.language import ENGLISH, LANGUAGES, Language
from calclib.core.text import MARKUP

ROOT = Path(__file__).resolve().parents[1]

# The place of the sentence among a function's arguments.
_MARKERS = dict.fromkeys(
    ("Text", "Try", "UnreadableError", "Picture", "note", "words", "plain", "displayed", "phrase", "message", "_kind"),
    0,
) | {
    "refusal": 1,
    "Problem": 1,
}
# In the engineering, any string that reads as prose is one, unless it is an argument of these.
_ENGINEERING = (
    "calculators",
    "provisions",
    "study/bank",
    "core/calc.py",
    "core/variation.py",
    "core/inputs.py",
    "core/typed_unit.py",
    "project_file.py",
)
_NOT_PROSE = {
    "clause",
    "Notated",
    "RuntimeError",
    "AssertionError",
    "TypeVar",
    "compile",
    "fullmatch",
    "sub",
    "dict",
    "_spellings",
}


def _is_prose(text: str) -> bool:
    bare = MARKUP.sub("", text)
    reads_as_words = re.match(r"[A-Z][a-z]{2}|(No|Or|At|An|On|To|In)\b|[A-Z],? [a-z]{2}", bare) or re.search(
        r"\b[a-z]{2,} [a-z]{2,}\b|` [a-z]{2}", text
    )
    return bool(reads_as_words) and not re.search(r"\w_\w|^(Delta|Sigma) .$", bare)


def _called(node: ast.Call) -> str:
    return str(getattr(node.func, "id", getattr(node.func, "attr", "")))


def _strings(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from _strings(node.body)
        yield from _strings(node.orelse)


def _sentences(node: ast.AST, engineering: bool) -> Iterator[str]:
    if isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        engineering = False
    if isinstance(node, ast.FunctionDef) and any(ast.unparse(d).startswith("equation(") for d in node.decorator_list):
        yield (ast.get_docstring(node) or "").partition("\n")[0].removesuffix(".")
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
        return
    if isinstance(node, ast.keyword) and node.arg in ("headline", "symbol"):
        return
    if isinstance(node, ast.Call) and _called(node) == "Choice" and isinstance(node.args[-1], ast.Dict):
        yield from (label for value in node.args[-1].values for label in _strings(value))
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "why":
        yield from _strings(node.value)
    if isinstance(node, ast.Call):
        if (place := _MARKERS.get(_called(node))) is not None and len(node.args) > place:
            yield from _strings(node.args[place])
        if _called(node) in ("refusal", "Problem"):
            node = ast.Tuple([*node.args[1:], *(each.value for each in node.keywords)])
    if isinstance(node, ast.Call):
        engineering = engineering and _called(node) not in _NOT_PROSE
    if isinstance(node, ast.Call) and _called(node) == "Reference":
        engineering = engineering and not re.search(r"\d", ast.unparse(node))  # a clause's number is not translated
    if engineering and isinstance(node, ast.Constant):
        yield from filter(_is_prose, _strings(node))
    names = [*getattr(node, "keys", ()), *(getattr(node, part, None) for part in ("slice", "returns", "annotation"))]
    for child in ast.iter_child_nodes(node):
        yield from _sentences(child, engineering and child not in names)


def has_words(message: str) -> bool:
    return bool(re.search("[A-Za-z]{2}", MARKUP.sub("", message)))


def messages() -> dict[str, str]:
    """Every message, with the file that first uses it."""
    found: dict[str, str] = {}
    for path in sorted((ROOT / "calclib").rglob("*.py")):
        place = path.relative_to(ROOT).as_posix()
        engineering = place.removeprefix("calclib/").startswith(_ENGINEERING)
        for message in filter(has_words, _sentences(ast.parse(path.read_text(encoding="utf-8")), engineering)):
            found.setdefault(message, place)
    for calculator in map(calculators.find, calculators.NAMES):
        for name in (*calculator.inputs.fields, *calculator.results):  # such as Mcr, which looks like a word
            if name[0].isupper():
                found.pop(name, "")
    found["{first}; {second}"] = "calclib/core/text.py"  # no words, but Persian has its own semicolon
    for path in sorted((ROOT / "notebooks").glob("*.ipynb")):
        for cell in nbformat.read(path, as_version=4).cells:
            if cell.cell_type == "markdown":
                found.setdefault(cell.source, path.relative_to(ROOT).as_posix())
    return found


def read(language: Language) -> Catalog:
    with language.catalogue.open("rb") as file:
        return read_po(file)


def update(language: Language) -> int:
    """Returns how many messages still need translating."""
    catalogue = read(language)
    known = {each.id: each.string for each in catalogue if each.id}
    for message in known:
        del catalogue[message]
    for message, place in messages().items():
        catalogue.add(message, known.get(message, ""), locations=[(place, 0)]).flags.clear()
    with language.catalogue.open("wb") as file:
        write_po(file, catalogue, width=0, include_lineno=False, ignore_obsolete=True)
    return sum(not each.string for each in catalogue if each.id)


if __name__ == "__main__":
    for each in LANGUAGES.values():
        if each is not ENGLISH:
            print(f"{each.catalogue.relative_to(ROOT)}: {update(each)} to translate")
