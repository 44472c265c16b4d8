"""The inputs of `shear_friction`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.beam_shear_inputs import ShearInputs
from calclib.calculators.parts.fields import BARS, LOADS, OPTIONS, SECTION
from calclib.calculators.parts.friction import ROUGH, SURFACE
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Angle, Area, Count

_BY_SIDES = {"plane": "sides"}


class FrictionInputs(Inputs):
    surface = SURFACE.assumed("smooth")
    plane = Choice("Given as", {"sides": "Width and length", "area": "Area"}, inferred=True, group=SECTION).assumed(
        "sides"
    )
    b = fields.size("b", "Width of the plane", when=_BY_SIDES)
    h = fields.size("h", "Length along the shear", when=_BY_SIDES)
    Ac = Measure("Area of the plane", Area, (2500, 4e8), symbol="A_c", group=SECTION, when={"plane": "area"})
    cover = fields.COVER.but(meaning="Clear cover to the bars", when=_BY_SIDES)

    fc = fields.FC.but(hint="Of the weaker concrete, where two meet")
    fy = fields.FY
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE.but(when=_BY_SIDES)

    Vu = fields.VU.optional()
    Nu = fields.NU.but(meaning="Factored force across the plane, compression +")
    permanent = Flag(
        "The compression is permanent",
        group=LOADS,
        hint="Give only what is sure to act with the shear, at its least load factor",
    ).assumed(False)

    Avf = fields.steel_area(
        "A_vf",
        "All steel across the plane",
        or_zero=True,
        hint="Such as 8Φ12, with the steel for tension. Blank to have it designed",
    ).optional()
    db = fields.bar_diameter("d_b", "Bar to design with", hint="Blank to have one chosen").optional()
    per_row = Measure(
        "Bars in each row",
        Count,
        (1, 100),
        symbol="n_b",
        group=BARS,
        hint="Across the width. Blank for 2, as a closed tie gives, or for a number that fits",
    ).optional()
    alpha = Measure(
        "Angle of the bars to the plane",
        Angle,
        (15, 165),
        symbol="alpha",
        group=BARS,
        hint="Under 90° the shear stretches the bars; over 90° it shortens them",
    ).assumed(90)

    shear_controlled = ShearInputs.shear_controlled
    mattock = Flag("Compare with Mattock's formula", group=OPTIONS, when={"surface": ROUGH}).assumed(False)
