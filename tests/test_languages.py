import json
import re
from collections import Counter

import nbformat
import pytest
from matplotlib.text import Text as Lettering

import calclib
from calclib import calculators, figures
from calclib.cli import main
from calclib.core import language
from calclib.core.language import LANGUAGES, speaking
from calclib.core.text import Text, displayed
from calclib.core.units import SI
from calclib.render import html, reference
from calclib.workbook.lessons import in_language
from calclib.workbook.notebooks import FOLDER
from tests.support.corpus import NAMES, attempts, sheets, with_units
from tools import messages

PERSIAN = LANGUAGES["fa"]
CATALOGUE = {each.id: each for each in messages.read(PERSIAN) if each.id}


def test_no_translation_is_missing_or_stale():
    """`python tools/messages.py` adds and removes the entries."""
    used = messages.messages()
    assert [text for text in used if text not in CATALOGUE or not CATALOGUE[text].string or CATALOGUE[text].fuzzy] == []
    assert [text for text in CATALOGUE if text not in used] == []


def test_a_translation_keeps_its_symbols_fills_maths_and_links():
    def marks(text):
        return Counter(re.findall(r"`[^`]+`|\{\w+\}|\$[^$]+\$|\]\([^)]+\)", text))

    assert [text for text, each in CATALOGUE.items() if marks(text) != marks(each.string)] == []
    assert [text for text, each in CATALOGUE.items() if re.search("[يك]", each.string)] == []


def refused(name):
    """The members that are refused as they are drawn, and one for each input that is spoilt with a wrong unit."""
    spoilt = {}
    for inputs, code, units, sheet in attempts(name):
        if not sheet:
            yield inputs, code, units
        key = "fc" if "fc" in inputs else next(iter(inputs))
        spoilt[key] = inputs | {key: "1 m²"}, code, units
    yield from spoilt.values()


@pytest.mark.parametrize("name", NAMES)
def test_every_sentence_that_is_shown_is_in_the_catalogue(name, monkeypatch):
    """The extraction goes by the look of the code, so this goes by what is really asked for."""
    asked = set()
    monkeypatch.setattr(language.Language, "translate", lambda _, text: asked.add(text) or text)
    reference.describe(calculators.find(name), SI)
    for sheet in sheets(name):
        for entry in sheet.entries:
            for part in entry[:2] + entry[-1:] + getattr(entry, "headings", ()) + sum(getattr(entry, "rows", ()), ()):
                if isinstance(part, Text) or (isinstance(part, str) and part != getattr(entry, "name", None)):
                    displayed(part)
    for sheet in sheets(name)[:20]:
        html.whole(sheet)
    for inputs, code, units in refused(name):
        with pytest.raises(calclib.InputError) as error:
            getattr(calclib, name)(**with_units(name, inputs), code=code, units=units)
        str(error.value)
    missing = [text for text in asked if messages.has_words(text) and text not in CATALOGUE]
    assert [text for text in missing if not text.startswith("ACI 318")] == []
    assert len(asked) > 60


@pytest.mark.parametrize("name", NAMES)
def test_figures_hold_no_english_and_no_persian_beside_maths(name):
    texts = set()
    with speaking(PERSIAN):
        for sheet in sheets(name)[:12]:
            for picture in figures.pictures(name).values():
                if figure := picture.draw(sheet):
                    texts |= {each.get_text() for each in figure.findobj(Lettering)}
    words = {
        word for text in texts for word in re.findall(r"\b[A-Za-z][a-z]{3,}\b|\bat\b", re.sub(r"\$.*?\$", "", text))
    }
    assert words <= {"tonf", "ratio", "drop", "avail"}
    assert not [text for text in texts if "$" in text and re.search("[ا-ی]", text)]
    assert len(texts) > 10


def test_latin_runs_are_set_apart_in_a_persian_sentence():
    sentence = Text("Use {stirrup} at {s}.", stirrup="2Φ10", s="150 mm")
    with speaking(PERSIAN):
        assert re.findall("\u2066(.*?)\u2069", displayed(sentence)) == ["2Φ10", "150 mm"]
        assert "\u2066" not in str(sentence)
    assert displayed(sentence) == "Use 2Φ10 at 150 mm."


def test_the_command_speaks_persian_and_keeps_its_names_and_numbers(capsys):
    words = ["run", "beam_shear", "bw=300", "d=540", "fc=30", "fyt=400", "Vu=180", "--json"]
    records = []
    for lang in ("en", "fa"):
        main([*words, "--lang", lang])
        records += json.loads(capsys.readouterr().out)["calcs"]
    english, persian = records
    assert "خاموت" in " ".join(step["title"] for step in persian["steps"])
    assert (persian["results"], persian["status"]) == (english["results"], "pass")
    assert main([*words[:-2], "Vu=x", "--lang", "fa"]) == 2
    assert "عدد" in capsys.readouterr().err


@pytest.mark.parametrize("name", NAMES)
def test_a_persian_copy_of_a_notebook_opens_in_persian(name):
    notebook = nbformat.reads(in_language((FOLDER / f"{name}.ipynb").read_bytes(), PERSIAN).decode(), 4)
    assert all(re.search("[ا-ی]", cell.source) for cell in notebook.cells if cell.cell_type == "markdown")
    assert sum('lang="fa")' in cell.source for cell in notebook.cells) == 1
