"""What the shipped notebooks hold."""

import re
from functools import cache

import nbformat

from calclib.workbook.notebooks import FOLDER


@cache
def cells(name, kind="code"):
    return [cell for cell in nbformat.read(FOLDER / f"{name}.ipynb", 4).cells if cell.cell_type == kind]


def arguments(name, method):
    calls = re.findall(rf"page\.{method}\((.*)\)", "\n".join(cell.source for cell in cells(name)))
    return [key for call in calls for key in re.findall(r'"(\w+)"', call)]


def provisions(name):
    """The names that it hands to `symbolic`."""
    return re.findall(r'symbolic\(\s*"(\w+\.\w+)"', "\n".join(cell.source for cell in cells(name)))
