"""Stored files and texts that several tests use."""

from pathlib import Path

FIXTURES = Path(__file__).parents[1] / "fixtures"
PROJECT_1 = FIXTURES / "format_1.toml"
HOSTILE = '#read("x") <b>$a$ *B* @ref \\ 100%'  # markup in Typst, HTML, LaTeX and Markdown
