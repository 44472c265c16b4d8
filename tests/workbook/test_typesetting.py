"""A served page has no MathJax, so all of its lesson must arrive as MathML."""

import re

import nbformat
import pytest

from calclib.workbook import typesetting
from calclib.workbook.lessons import EveryLanguage
from calclib.workbook.notebooks import FOLDER


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.ipynb")), ids=lambda path: path.stem)
def test_no_latex_is_left_in_any_language(path):
    notebook, _ = EveryLanguage().preprocess(nbformat.read(path, 4), {})
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            assert not re.search(r"[$\\]|<merror", cell.source)
        elif "lab-only" not in cell.metadata.get("tags", []):
            results = [output for output in cell.outputs if output.output_type == "execute_result"]
            for data in (typesetting.of_output(output)["data"] for output in results):
                assert "text/html" in data, cell.source


def test_markdown_cannot_read_marks_into_the_maths():
    converted = typesetting.of_markdown(r"*a* $[x] * |y|$")
    assert converted.startswith("*a* <math")
    assert not set("*[]|") & set(converted[3:])
