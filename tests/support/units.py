"""A pint registry that the workbook has not touched."""

import pint

UNITS = pint.UnitRegistry()
UNITS.define("tonf = 1000 * kilogram_force")
