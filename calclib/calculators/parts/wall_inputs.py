"""The inputs of `retaining_wall`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import BARS, LOADS, MATERIALS, OPTIONS, SECTION
from calclib.core.fields import Field, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Angle, AreaLoad, Length, Number, Pressure, Span, UnitWeight
from calclib.core.value import Value
from calclib.core.variation import ByForm
from calclib.provisions import bar_spacing

_SOIL = "Soil"


def _bar(part: str, meaning: str) -> Field[Value | None]:
    return fields.bar_diameter(f"d_b,{part}", meaning, hint="Such as Φ16. Blank to have one chosen").optional()


def _spacing(part: str, meaning: str) -> Field[Value | None]:
    hint = "Blank to have it designed"
    return Measure(meaning, Length, (25, 3000), symbol=f"s_{part}", group=BARS, hint=hint).optional()


class WallInputs(Inputs):
    stem_height = Measure("Height of the stem, above the base", Span, (500, 15_000), symbol="h_s", group=SECTION)
    stem_thickness = fields.size("t", "Thickness of the stem at its foot", within=(100, 3000))
    stem_top = fields.size(
        "t_top", "Thickness at its top", within=(100, 3000), hint="The front face slopes. Blank for an even stem"
    ).optional()
    base_width = Measure("Width of the base", Span, (300, 20_000), symbol="B", group=SECTION, designed=True)
    toe = Measure("Length of the toe", Span, (50, 15_000), or_zero=True, symbol="L_toe", group=SECTION, designed=True)
    base_thickness = fields.size("h_b", "Thickness of the base", within=(150, 3000))

    gamma_soil = Measure("Unit weight of the soil", UnitWeight, (10e-6, 25e-6), symbol="gamma_s", group=_SOIL)
    friction_angle = Measure("Angle of internal friction", Angle, (15, 50), symbol="phi_s", group=_SOIL).optional()
    slope = Measure(
        "Slope of the fill",
        Angle,
        (0, 45),
        below="friction_angle",
        symbol="beta",
        group=_SOIL,
        hint="Rising from the top of the stem",
    ).assumed(0)
    Ka = Measure(
        "Coefficient of earth pressure",
        Number,
        (0.1, 1.5),
        symbol="K_a",
        group=_SOIL,
        hint="From the soil report, for a thrust parallel to the slope. Blank takes Rankine's",
    ).optional()
    mu = Measure("Friction under the base", Number, (0.1, 1), symbol="mu", group=_SOIL)
    qa = Measure(
        "Allowable soil pressure",
        Pressure,
        (0.02, 5),
        symbol="q_a",
        group=_SOIL,
        hint="Gross, with no soil weight deducted",
    ).optional()
    toe_fill = Measure(
        "Soil over the toe", Span, (0, 15_000), below="stem_height", symbol="h_f", group=_SOIL, hint="Only what stays"
    ).assumed(0)
    passive_depth = Measure(
        "Depth of passive soil",
        Span,
        (0, 15_000),
        symbol="h_p",
        group=_SOIL,
        hint="Up from the underside of the base, leaving out what may be dug or washed away",
    ).assumed(0)

    surcharge = Measure(
        "Surcharge on the fill", AreaLoad, (1e-4, 0.2), or_zero=True, symbol="q", group=LOADS, hint="Unfactored"
    ).assumed(0)
    surcharge_resists = Flag(
        "The surcharge helps to hold the wall down", group=LOADS, hint="Only if it covers the heel whenever it acts"
    ).assumed(False)

    fc = fields.FC.optional()
    fy = fields.FY.optional()
    gamma_concrete = Measure(
        "Unit weight of the concrete", UnitWeight, (21e-6, 27e-6), symbol="gamma_c", group=MATERIALS
    ).assumed(ByForm(UnitWeight, si=24e-6, mks=2400e-6, us=150 / 1728))
    aggregate = fields.AGGREGATE

    cover = fields.COVER.but(meaning="Clear cover in the stem", group=BARS).assumed(bar_spacing.EXPOSED_COVER)
    base_cover = fields.COVER.but(meaning="Clear cover in the base", symbol="c_c,b", group=BARS).assumed(
        bar_spacing.COVER_AGAINST_GROUND
    )
    db_stem = _bar("stem", "Stem: bar at the back")
    s_stem = _spacing("stem", "Stem: spacing")
    db_toe = _bar("toe", "Toe: bottom bar")
    s_toe = _spacing("toe", "Toe: spacing")
    db_heel = _bar("heel", "Heel: top bar")
    s_heel = _spacing("heel", "Heel: spacing")
    db_horizontal = fields.bar_diameter("d_b,h", "Bar along the wall, in stem and base").assumed(
        ByForm(Length, si=12, mks=1.2, us=0.5)
    )
    s_horizontal = _spacing("h", "Its spacing in the stem")
    s_longitudinal = _spacing("l", "Its spacing in the base")

    FS_overturning_min = Measure(
        "Least safety against overturning", Number, (1.5, 5), symbol="FS_o,min", group=OPTIONS
    ).assumed(2)
    FS_sliding_min = Measure(
        "Least safety against sliding", Number, (1.5, 5), symbol="FS_s,min", group=OPTIONS
    ).assumed(1.5)
