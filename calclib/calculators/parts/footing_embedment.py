"""The length of a footing's dowels, which stand on the bottom bars on 90° hooks."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from calclib.calculators.parts import advice, bar_length, hook_detailing, hook_length
from calclib.calculators.parts.column_layout import Outline
from calclib.calculators.parts.footing_dowels import Placed
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_loads import Case, State
from calclib.calculators.parts.footing_shape import Pad
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.hook_length import Bond
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import bar_groups, development, footings

_DEEPER = advice.THICKEN, Try("Leave the dowels blank, to have them chosen.", to={"dowels": None})


def opens(outline: Outline, case: Case) -> bool:
    """Whether the load lies outside the kern of the joint, so that a dowel may pull."""
    (c1, c2, is_round), (M1, M2) = outline, case.M
    return (8 * hypot(M1, M2) / c1 if is_round else 6 * (abs(M1) / c1 + abs(M2) / c2)) > case.P


def is_seismic(given: FootingInputs, states: Sequence[State]) -> bool:
    """Or may be: loads that come combined do not say."""
    quakes = any("E" in state.case.combination.factors for state in states)
    return quakes or given.shear_controlled or given.loading != "cases"


class Embedment(NamedTuple):
    pad: Pad
    bond: Bond
    in_tension: bool
    needed: Value | None  # the area, where steel beyond it may shorten the length in compression

    def check(self, calc: Calc, placed: Placed, dowels: Value) -> bool:
        pad, bond, db = self.pad, self.bond, placed.db
        with calc.indexed("d"):
            under = minus(pad.bottom_cover), minus(pad.db[0]), minus(pad.db[1])
            depth = calc.combine("ell_a", Length, "Depth down to the bottom bars", GEOMETRY, plus(pad.h), *under)
            straight = calc.step(footings.above_bend, depth, hook_detailing.shape(calc, db, right_angle=True).bend, db)
            length = bar_length.compression_formula(calc, bond, db, enclosed=False)
            if self.needed and holds(length, ">", straight) and holds(dowels, ">", self.needed):
                calc.note("No earthquake is given, so the column is taken as no part of a seismic system.")
                excess = calc.step(bar_groups.excess_factor, self.needed, dowels)
                length = calc.step(bar_groups.reduced, excess, length, symbol="ell_dc,red")
            ldc = calc.step(development.compression_floor, length, symbol="ell_dc")
            ok = calc.check(footings.DOWEL_LENGTH, ldc, straight, _DEEPER)
            if self.in_tension:
                axis = int(pad.B[1] - pad.column.outer[1] < pad.B[0] - pad.column.outer[0])
                side = calc.step(footings.beside_column, pad.B[axis], pad.column.outer[axis])
                hooked = Hooked(db, spacing=placed.spacing, side_cover=side, tail_cover=pad.bottom_cover)
                ldh = hook_length.general_length(calc, bond, db, hook_length.factors(calc, bond, hooked, Ties()))
                ok &= calc.check(footings.DOWEL_HOOK, ldh, depth, _DEEPER)
        return ok
