"""The inputs of `special_column`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.column_inputs import ColumnInputs
from calclib.calculators.parts.fields import SECTION
from calclib.calculators.parts.frame_basics import FRAME, INTERMEDIATE, SPECIAL
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length, Number, Span

_HOOPS = "Hoops"
_TOP = "Joint at the top"
_BOTTOM = "Joint at the bottom"
_RECTANGLE = {"shape": "rectangle"}
_CIRCLE = {"shape": "circle"}
_CONTINUES = {"top": "column"}
_ON_JOINT = {"bottom": "column"}
_LAPPED = {"splice": "lap"}

_NOMINAL = fields.moment(
    "", "Sum of the beams' `M_n`", within=(1e6, 1e12), hint="With the slab bars, in the sway that gives more"
)
_PROBABLE = _NOMINAL.but(meaning="Sum of the beams' `M_pr`", hint="It may lower the design shear")
_OTHER_COLUMN = fields.moment(
    "", "", within=(0, 1e12), hint="The least over its own axial loads", resists=True
).assumed(0)
_SHARE = Measure(
    "This column's share of that", Number, (0.3, 1), hint="From the analysis. The column beyond takes the rest"
).assumed(1)


def _spacing(symbol: str, meaning: str, hint: str = "Blank to have it designed") -> Measure:
    return Measure(meaning, Length, (30, 3000), symbol=symbol, group=_HOOPS, hint=hint)


def _legs(symbol: str, meaning: str, hint: str) -> Measure:
    return Measure(meaning, Count, (2, 30), symbol=symbol, group=_HOOPS, when=_RECTANGLE, hint=hint)


class FrameColumnInputs(Inputs):
    frame = FRAME.but(group=SECTION)
    shape = ColumnInputs.shape
    b = ColumnInputs.b.but(hint="Across the sway")
    h = ColumnInputs.h.but(hint="In the direction of the sway")
    D = ColumnInputs.D
    lu = Measure("Clear height", Span, (300, 30_000), symbol="ell_u", group=SECTION)
    cover = fields.COVER.but(meaning="Clear cover to the hoops")

    nx = ColumnInputs.nx.but(when=_RECTANGLE, needed_elsewhere=True)
    ny = ColumnInputs.ny.but(when=_RECTANGLE, needed_elsewhere=True)
    n_bars = ColumnInputs.n_bars.but(when=_CIRCLE, hint="", needed_elsewhere=True)
    db = fields.bar_diameter("d_b", "Bar", hint="A diameter, or a bar: Φ25, #8", needed_elsewhere=True)
    splice = Choice(
        "Splices", {"lap": "Lapped", "none": "No laps in this storey"}, group=fields.BARS, when=SPECIAL
    ).assumed("lap")
    lap = Measure(
        "Length of the lap", Length, (100, 10_000), symbol="ell_lap", group=fields.BARS, when=_LAPPED
    ).optional()

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True)
    fyt = fields.FYT.but(meaning="Yield strength of the hoops")
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE

    Pu_max = fields.force("P_u,max", "Greatest axial load, compression +", hint="Of the combinations with earthquake")
    Pu_min = Pu_max.but(symbol="P_u,min", meaning="Least axial load, compression +")
    Vu = fields.VU.but(meaning="Greatest shear from the analysis").optional()
    Vu_omega = fields.force(
        "V_u,o", "Shear with the earthquake times `Omega_0`", within=(1e3, 1e9), when=INTERMEDIATE
    ).optional()

    top = Choice("Above it", {"column": "A column", "roof": "Nothing"}, group=_TOP, when=SPECIAL).assumed("column")
    Mnb_top = _NOMINAL.but(symbol="M_nb,top", group=_TOP, when=SPECIAL).optional()
    Mnc_above = _OTHER_COLUMN.but(meaning="`M_n` of the column above", symbol="M_n,above", group=_TOP, when=_CONTINUES)
    Mprb_top = _PROBABLE.but(symbol="M_prb,top", group=_TOP, when=SPECIAL).optional()
    share_top = _SHARE.but(symbol="k_top", group=_TOP, when=_CONTINUES)

    bottom = Choice(
        "Below it", {"column": "A column", "footing": "A footing or wall"}, group=_BOTTOM, when=SPECIAL
    ).assumed("column")
    Mnb_bot = _NOMINAL.but(symbol="M_nb,bot", group=_BOTTOM, when=_ON_JOINT).optional()
    Mnc_below = Mnc_above.but(meaning="`M_n` of the column below", symbol="M_n,below", group=_BOTTOM, when=_ON_JOINT)
    Mprb_bot = _PROBABLE.but(symbol="M_prb,bot", group=_BOTTOM, when=_ON_JOINT).optional()
    share_bot = _SHARE.but(symbol="k_bot", group=_BOTTOM, when=_ON_JOINT)

    transverse = Choice("Kind", {"hoops": "Hoops", "spiral": "Spiral"}, group=_HOOPS, when=_CIRCLE).assumed("hoops")
    db_tie = fields.tie_diameter("d_tie", "Bar", group=_HOOPS, hint="A diameter, or a bar: Φ10, #3")
    legs_x = _legs("n_leg,x", "Legs along x", "Crossties included. Blank to have them chosen").optional()
    legs_y = _legs("n_leg,y", "Legs along y", "These carry the shear. Blank to have them chosen").optional()
    s = _spacing("s", "Spacing at the ends").optional()
    lo = Measure("Length of each end zone", Length, (100, 30_000), symbol="ell_o", group=_HOOPS).optional()
    s_first = (
        _spacing("s_1", "From the joint to the first hoop", "").but(within=(5, 3000), when=INTERMEDIATE).optional()
    )
    s_mid = _spacing("s_mid", "Spacing between the end zones").optional()
    s_lap = (
        _spacing("s_lap", "Spacing along the lap, if closer", "Blank where it is that between the zones")
        .but(when=_LAPPED)
        .optional()
    )

    under_wall = Flag("It carries a wall that stops above it", group=fields.OPTIONS).assumed(False)
    deduct_concrete = ColumnInputs.deduct_concrete
