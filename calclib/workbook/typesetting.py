"""A served page's LaTeX as MathML, which spares the browser from loading and running MathJax."""

import re
from collections.abc import Mapping
from typing import Any

from calclib.render import mathml

_MATHS = re.compile(r"\$([^$]+)\$")
_NOT_MARKDOWN = {ord(mark): f"&#{ord(mark)};" for mark in "*_[]\\`|~"}


def of_markdown(source: str) -> str:
    return _MATHS.sub(lambda maths: mathml.inline(maths[1]).translate(_NOT_MARKDOWN), source)


def of_output(output: Mapping[str, Any]) -> Mapping[str, Any]:
    """A cell's output that is one formula, as SymPy's are."""
    if maths := _MATHS.fullmatch(output.get("data", {}).get("text/latex", "")):
        return {**output, "data": {"text/html": f'<div class="rc-formula">{mathml.inline(maths[1])}</div>'}}
    return output
