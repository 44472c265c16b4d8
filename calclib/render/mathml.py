"""LaTeX as MathML, which browsers draw at once and without a script."""

import re
from functools import lru_cache

from math_core import LatexToMathML

from calclib.core import symbols

_CONVERTER = LatexToMathML()
_STRUCTURE = re.compile(r"\\left\b|\\right\b|[{}]| (?:[-+=]|\\cdot) ")


@lru_cache(maxsize=4096)
def inline(latex: str) -> str:
    # Chromium draws the prime of f'_c too small to see.
    latex = re.sub(r"(\\[a-z]+|[A-Za-z])'", r"{\1\\text{′}\\!}", latex)
    return _CONVERTER.convert_with_local_state(rf"\displaystyle {latex}", displaystyle=False)


def symbol(name: str) -> str:
    return inline(symbols.as_latex(name))


def pieces(latex: str) -> list[str]:
    """Split before each top-level operator, where a line may break."""
    cuts, depth = [0], 0
    for mark in _STRUCTURE.finditer(latex):
        if mark[0].startswith(" "):
            if depth == 0:
                cuts.append(mark.start())
        else:
            depth += 1 if mark[0] in ("{", r"\left") else -1
    return [latex[start:end].strip() for start, end in zip(cuts, [*cuts[1:], None], strict=True)]


@lru_cache(maxsize=2048)
def wrapping(latex: str) -> str:
    """MathML does not wrap, so a row is a run of pieces that may."""
    first, *rest = pieces(latex)
    return inline(first) + "".join(inline(r"\mathord{}" + piece) for piece in rest)
