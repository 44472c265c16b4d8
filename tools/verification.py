"""Write docs/verification.md from the tests' cases: python -m tools.verification"""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pint

from calclib import calculators
from calclib.core import digits

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "verification.md"

_INTRODUCTION = """# Verification

Each reference value of `tests/cases` beside the workbook's. `python -m tools.verification` writes this page.
The tests hold every value to 0.5 %, or to the tolerance that its case gives for a source's rounding. The inputs and
notes are in those files. A figure marked second-hand was taken from another author's transcription.

Agreement on these members does not show that every branch is right. The other branches are tested against separate
solvers and arithmetic that a model wrote; see [the tests](architecture.md#tests).
"""
_PARTS = {False: "Published, or from another program", True: "Model-computed"}

Case = dict[str, Any]


def cases() -> list[Case]:
    paths = sorted((ROOT / "tests" / "cases").glob("*.toml"))
    return [case for path in paths for case in tomllib.loads(path.read_text("utf-8"))["calc"]]


def _is_model_made(case: Case, result: str) -> bool:
    return case["source"].startswith("Model-") or result in case.get("model_computed", ())


def _rows(case: Case, model_made: bool) -> Iterator[str]:
    wanted = [
        name
        for name in case["expect"]
        if name not in ("status", "input", "full_pass") and _is_model_made(case, name) == model_made
    ]
    if not wanted:
        return
    sheet = calculators.run(case["calculator"], case["inputs"], case["code"], case["units"])
    results = sheet.results
    source = (
        case["source"] if case["source"].startswith("Model-") == model_made else f"On the inputs of: {case['source']}"
    )
    for place, name in enumerate(wanted):
        reference = pint.Quantity(case["expect"][name])
        ours = results[name].m_as(reference.units)
        difference = f"{round(100 * (ours / reference.magnitude - 1), 2) + 0:+.2f} %" if reference.magnitude else ""
        unit = (
            re.sub(r"^[-\d.e+]+\s*", "", str(case["expect"][name]))
            .replace("*", "·")
            .replace("^2", "²")
            .replace("^4", "⁴")
        )
        first = f"`{case['calculator']}`, {case['code']}. {source}" if place == 0 else ""
        theirs = f"{digits.as_text(reference.magnitude, 6)} {unit}".strip()
        yield f"| {first} | `{name}` | {theirs} | {digits.as_text(ours, 5)} | {difference} |"


def page() -> str:
    lines = [_INTRODUCTION.rstrip()]
    every = sorted(cases(), key=lambda case: case["calculator"])
    for model_made, title in _PARTS.items():
        lines += [
            "",
            f"## {title}",
            "",
            "| Case and source | Result | Reference | Ours | Difference |",
            "|---|---|---|---|---|",
        ]
        lines += [row for case in every for row in _rows(case, model_made)]
    published = {case["calculator"] for case in every if any(_rows(case, False))}
    lacking = ", ".join(f"`{name}`" for name in calculators.NAMES if name not in published)
    return "\n".join([*lines, "", "## With no published case", "", f"{lacking}.", ""])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
