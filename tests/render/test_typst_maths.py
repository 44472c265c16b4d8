"""The maths of a PDF, against the LaTeX that it is converted from."""

import math
import re

import pytest

from calclib.core.entries import Step
from calclib.render import latex
from calclib.render.pdf_maths import as_typst
from tests.support import pocket
from tests.support.corpus import NAMES, sheets


def evaluate_typst(source):
    """As Python, which reads Typst's operators with the same precedence."""
    source = re.sub(r'"([\d.\u202f]+)"', lambda number: number[1].replace("\u202f", ""), source)
    source = re.sub(r"([\d.]+)\^(?:compose|circle\.small|degree)", r"radians(\1)", source)
    for old, new in {
        "comma": ",",
        "dot.op": "*",
        "times": "*",
        "^": "**",
        "lr(|": "abs(",
        "|)": ")",
        "root(3,": "cbrt(",
    }.items():
        source = source.replace(old, new)
    names = vars(math) | {"floor": lambda x: math.floor(round(x, 10)), "ceil": lambda x: math.ceil(round(x, 10))}
    return eval(source, names)


@pytest.mark.parametrize("name", NAMES)
def test_a_substitution_means_the_same_in_typst(name):
    steps = (entry for sheet in sheets(name)[:60] for entry in sheet.entries if isinstance(entry, Step))
    lines = {latex.step_lines(step).substitution for step in steps} - {""}
    for line in lines:
        assert evaluate_typst(as_typst(line)) == pytest.approx(pocket.evaluate(line), rel=1e-9, abs=1e-6), line
    assert len(lines) > 100
