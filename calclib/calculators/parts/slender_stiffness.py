"""The section of a slender column, its stiffness, and the load at which it buckles."""

from typing import NamedTuple, cast

from calclib.calculators.parts.column_details import check_steel_ratio, reduce_area
from calclib.calculators.parts.column_inputs import ColumnInputs
from calclib.calculators.parts.column_layout import Layout, Outline, lay_out
from calclib.calculators.parts.slender_inputs import SlendernessInputs
from calclib.core.advice import Advice
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.maths import pi
from calclib.core.value import Value
from calclib.provisions import column_detailing, cracked_section, elastic, materials, slenderness


class Stiffness(NamedTuple):
    Ec: Value
    Ig: Value
    bars: tuple[Value, Value] | None  # their modulus and their moment of inertia

    def effective(self, calc: Calc, sustained: Value) -> Value:
        if self.bars is None:
            return calc.step(slenderness.rigidity_without_bars, self.Ec, self.Ig, sustained)
        return calc.step(slenderness.rigidity_with_bars, self.Ec, self.Ig, *self.bars, sustained)


def outline_of(given: SlendernessInputs) -> Outline:
    return Outline(given.D, given.D, True) if given.shape == "circle" else Outline(given.b, given.h, False)


def bars_in(calc: Calc, given: SlendernessInputs) -> Layout | None:
    if given.layout not in ("faces", "ring"):
        return None
    layout = lay_out(calc, cast(ColumnInputs, given))  # the two share the fields of the section and its bars
    check_steel_ratio(calc, layout, reduced=reduce_area(calc, layout) if given.reduced_area else None)
    return layout


def stiffness_of(calc: Calc, given: SlendernessInputs, outline: Outline, layout: Layout | None) -> Stiffness:
    Ec = given.Ec or calc.step(elastic.concrete_modulus, given.fc)
    if outline.circular:
        Ig = calc.step(slenderness.circle_inertia, outline.h)
    else:
        Ig = calc.step(cracked_section.rectangle_inertia, outline.b, outline.h)
    calc.report(Ec=Ec, Ig=Ig)
    if given.layout == "none":
        return Stiffness(Ec, Ig, None)
    Es, Ise = calc.step(materials.steel_modulus), _inertia_of_bars(calc, given, outline, layout)
    calc.report(Ise=Ise)
    return Stiffness(Ec, Ig, (Es, Ise))


def require_stable(calc: Calc, rule: Rule, load: Value, limit: Value, reason: Advice) -> None:
    """Unlike other checks, this one fails at its limit too: the magnifier is infinite there."""
    if holds(load, "=", limit):
        calc.stop(rule, reason)
    calc.check_or_stop(rule, load, limit, reason)


def _inertia_of_bars(calc: Calc, given: SlendernessInputs, outline: Outline, layout: Layout | None) -> Value:
    if layout is None:
        Ag = outline.b * outline.h * (pi / 4 if outline.circular else 1)
        if given.Ise > column_detailing.GREATEST_RATIO * Ag * outline.h**2 / 4:
            raise refusal("Ise", "This is more than the greatest steel allowed could give, even at the faces.")
        return given.Ise
    if given.layout == "ring":
        return calc.step(slenderness.inertia_of_ring, layout.Ast, outline.least_side, given.edge)
    return calc.step(slenderness.inertia_of_faces, layout.Ast, layout.n, outline.h, given.edge, given.nx, given.ny)
