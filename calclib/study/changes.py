"""A sheet run again with other inputs."""

from collections.abc import Mapping

from calclib import calculators
from calclib.core.sheet import Sheet
from calclib.core.variation import Edition


def rerun(sheet: Sheet, changes: Mapping[str, object], edition: Edition | None = None) -> Sheet | None:
    """None if the inputs are then refused."""
    return calculators.find(sheet.calculator).rerun(sheet, changes, edition)
