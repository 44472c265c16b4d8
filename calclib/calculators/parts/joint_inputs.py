"""The inputs of `beam_column_joint`."""

from typing import Any

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import BARS, LOADS
from calclib.calculators.parts.frame_basics import FRAME, SPECIAL
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length, Span
from calclib.core.variation import ByForm

_JOINT = "Joint"
_COLUMN = "Column"
_BEAMS = "Beams"
_HOOPS = "Hoops"

_TWO_BEAMS = {"joint": ("interior", "edge")}
_ONE_BEAM = {"joint": ("exterior", "corner")}
_TWO_ACROSS = {"joint": ("interior", "exterior")}
_FLOOR = {"level": "floor"}


def _legs(symbol: str, meaning: str) -> Measure:
    return Measure(meaning, Count, (2, 40), symbol=symbol, group=_HOOPS, hint="Of hoops and crossties").assumed(2)


def _bars(symbol: str, meaning: str, **more: Any) -> Measure:
    return fields.steel_area(symbol, meaning, needed_elsewhere=True, **more)


class JointInputs(Inputs):
    frame = FRAME.but(group=_JOINT)
    joint = Choice(
        "Place in plan",
        {
            "interior": "Interior",
            "edge": "Edge, sway along the edge",
            "exterior": "Exterior, sway across the edge",
            "corner": "Corner",
        },
        group=_JOINT,
        hint="Interior and edge joints have two beams in the direction of sway; the others have one",
    )
    level = Choice("Floor or roof", {"floor": "Floor, with a column above", "roof": "Roof"}, group=_JOINT)
    column_stub = Flag(
        "Column extends above the roof",
        group=_JOINT,
        when={"level": "roof"},
        hint="By its own depth or more, with its bars and hoops",
    ).assumed(False)

    hc = fields.size("h_c", "Column depth", group=_COLUMN, hint="Along the beam")
    bc = fields.size("b_c", "Column width", group=_COLUMN)
    column_cover = fields.COVER.but(meaning="Cover of the column's hoops", symbol="c_col", group=_COLUMN)
    column_bar = fields.bar_diameter("d_col", "Column bar", group=_COLUMN, needed_elsewhere=True).optional()
    storey_height = Measure(
        "Storey height",
        Span,
        (1000, 30_000),
        symbol="H",
        group=_COLUMN,
        when=_FLOOR,
        hint="Between the mid-heights of the columns above and below",
    ).optional()

    bw = fields.BW.but(meaning="Beam width", group=_BEAMS, hint="Of two beams, the narrower")
    h = fields.H.but(meaning="Beam depth", group=_BEAMS)
    d = fields.D.but(group=_BEAMS, hint="For the column shear. The lesser for the top and the bottom bars").optional()
    offset = fields.size("e", "Beam off centre by", within=(0, 10_000), group=_BEAMS, designed=False).assumed(0)
    bt = fields.size(
        "b_t", "Width of the transverse beams", group=_BEAMS, when=_TWO_ACROSS, hint="The narrower of the two"
    ).optional()
    ht = fields.size("h_t", "Depth of the shallowest transverse beam", group=_BEAMS).optional()
    cover = fields.COVER.but(meaning="Cover of the beam's stirrups", group=_BEAMS)
    stirrup = fields.tie_diameter("d_st", "Beam stirrup", group=_BEAMS).assumed(ByForm(Length, si=10, mks=1, us=0.375))

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True)
    fyt = fields.FYT.but(meaning="Yield strength of the hoops").optional()
    lamb = fields.LAMBDA.but(hint="1 for normalweight concrete. A joint takes 0.75 for anything less")
    aggregate = fields.AGGREGATE

    As_top = _bars("A_s,top", "Top bars at the face")
    As_bot = _bars("A_s,bot", "Bottom bars at the face")
    As_top_right = _bars("A_s,top,R", "Top bars of the right beam, if different", when=_TWO_BEAMS).optional()
    As_bot_right = _bars("A_s,bot,R", "Bottom bars of the right beam, if different", when=_TWO_BEAMS).optional()
    As_slab = _bars(
        "A_s,slab", "Slab bars in the effective width", hint="They pull with the top bars", designed=False
    ).optional()
    db = fields.bar_diameter(
        "d_b", "Largest beam bar", hint="Where the steel is given as areas", needed_elsewhere=True
    ).optional()
    cranked = Flag("Outer bars are cranked into the core", group=BARS, when=_ONE_BEAM).assumed(False)
    epoxy = Flag("Epoxy-coated", group=BARS).assumed(False)

    hoop = fields.tie_diameter("d_h", "Hoop bar", group=_HOOPS).optional()
    hoop_spacing = Measure("Hoop spacing", Length, (25, 1000), symbol="s_h", group=_HOOPS).optional()
    legs_along = _legs("n_along", "Legs along the beam")
    legs_across = _legs("n_across", "Legs across the beam")
    hoops_per_level = Measure(
        "Closed hoops at each level",
        Count,
        (1, 6),
        symbol="m",
        group=_HOOPS,
        when=_ONE_BEAM,
        hint="2 for overlapping hoops. Crossties do not count",
    ).assumed(1)
    hx = Measure(
        "Greatest spacing of held bars, on any face", Length, (25, 3000), symbol="h_x", group=_HOOPS, when=SPECIAL
    ).optional()

    Pu = fields.force("P_u", "Greatest axial compression", within=(0, 1e9), when=SPECIAL).optional()
    Vcol = fields.force(
        "V_col",
        "Column shear",
        within=(0, 1e9),
        group=LOADS,
        when=_FLOOR,
        hint="In place of the storey height: the shear when the beams hinge, in the sway that governs",
    ).optional()

    @property
    def is_special(self) -> bool:
        return self.frame == "special"

    @property
    def has_two_beams(self) -> bool:
        return self.joint in _TWO_BEAMS["joint"]
