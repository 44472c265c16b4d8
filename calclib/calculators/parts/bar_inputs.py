"""The inputs of `bar_development`."""

from typing import Any

from calclib.calculators.parts import bar_excess, fields
from calclib.calculators.parts.fields import BARS, OPTIONS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length, Number

_DETAIL = "Detail"
_PLACE = "Cover and spacing"
_TIES = "Stirrups or ties along the length"

_BY_BOND = {"detail": ("straight", "lap")}
_LAP = {"detail": "lap"}
_HEADED = {"detail": "headed"}
_COLUMN_LAP = _LAP | {"member": "column"}


def _length(symbol: str, meaning: str, least: float, hint: str, **more: Any) -> Measure:
    return Measure(meaning, Length, (least, 20_000), symbol=symbol, group=_PLACE, hint=hint).but(**more)


def _legs(symbol: str, meaning: str) -> Measure:
    return Measure(meaning, Count, (2, 40), symbol=symbol, group=_TIES, when=_COLUMN_LAP).assumed(2)


class BarInputs(Inputs):
    detail = Choice(
        "Detail",
        {"straight": "Straight embedment", "lap": "Lap splice", "headed": "Headed bar"},
        inferred=True,
        group=_DETAIL,
    ).assumed("straight")
    stress = Choice(
        "The bar is in",
        {"both": "Tension or compression", "tension": "Tension only", "compression": "Compression only"},
        group=_DETAIL,
        when=_BY_BOND,
        hint="Over all the load combinations",
    ).assumed("both")
    member = Choice(
        "Member",
        {"beam": "Beam", "column": "Column", "slab": "Slab, wall or footing"},
        group=_DETAIL,
        hint="The one that the bar belongs to. A column's bars are upright, and never top bars",
    ).assumed("beam")
    l_available = _length(
        "ell_avail",
        "Length available",
        50,
        "From the critical section to the bar's end or head; or the lap",
        group=_DETAIL,
    ).optional()

    db = fields.bar_diameter("d_b", "Bar", hint="A diameter, or a bar: Φ25, #8", needed_elsewhere=True)
    n_bars = Measure(
        "Number of bars",
        Count,
        (1, 200),
        symbol="n",
        group=BARS,
        hint="Developed or lapped in this layer. Count every bar of a bundle",
        needed_elsewhere=True,
    ).optional()
    bundle = Measure(
        "Bars in each bundle", Count, (1, 4), symbol="n_b", group=BARS, when=_BY_BOND, needed_elsewhere=True
    ).assumed(1)
    top_bar = Flag(
        "Top bars",
        group=BARS,
        when=_BY_BOND | {"member": ("beam", "slab")},
        hint="Horizontal, with more than 300 mm (12 in) of fresh concrete below",
    ).assumed(True)
    epoxy = Flag("Epoxy-coated", group=BARS).assumed(False)
    Abrg = fields.steel_area("A_brg", "Net bearing area of the head", notation=None, hint="", when=_HEADED).optional()

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True)
    lamb = fields.LAMBDA.but(hint="1 for normalweight concrete. Development takes 0.75 for anything less")
    aggregate = fields.AGGREGATE

    cover = _length(
        "c_c", "Clear cover to the bar", 10, "The least, to the bar itself and not the stirrup", designed=False
    ).optional()
    spacing = _length("s_b", "Spacing of the bars", 10, "Centre to centre, of bars or of bundles").optional()
    cb = _length(
        "c_b", "Splitting distance", 10, "From the bar's centre. Blank to work it out", when=_BY_BOND, designed=False
    ).optional()
    side_by_side = Flag(
        "Lapped bars lie side by side", group=_PLACE, when=_LAP, hint="In the layer, so that they narrow the gaps"
    ).assumed(True)
    side_cover = _length("c_side", "Side cover", 10, "Blank to take the least cover", when=_HEADED).optional()
    in_core = Flag("Heads lie in the core of a beam-column joint", group=_PLACE, when=_HEADED).assumed(False)

    Atr = fields.legs(
        "A_tr", "Legs across the splitting plane", group=_TIES, hint="Of one stirrup or tie. An area, or legs: 2Φ10"
    ).optional()
    s = _length("s", "Spacing of the stirrups or ties", 25, "", within=(25, 1500), group=_TIES).optional()
    min_stirrups = Flag(
        "At least the code's minimum", group=_TIES, when=_BY_BOND, hint="For the simplified method"
    ).assumed(False)
    tie = fields.tie_diameter("d_t", "Tie bar", group=_TIES, when=_BY_BOND, hint="For bars in compression").optional()
    hoops = Flag(
        "The ties are hoops",
        group=_TIES,
        when=_BY_BOND,
        hint="Closed, with seismic hooks. Any size counts in compression",
    ).assumed(False)
    spiral = Flag("Within a spiral", group=_TIES, when=_BY_BOND, hint="One that meets the code's rules").assumed(False)
    hc = fields.size("h_c", "Column depth", group=_TIES, when=_COLUMN_LAP).optional()
    bc = fields.size("b_c", "Column width", group=_TIES, when=_COLUMN_LAP).optional()
    legs_h = _legs("n_leg,h", "Tie legs at right angles to the depth")
    legs_b = _legs("n_leg,b", "Tie legs at right angles to the width")
    Att = fields.legs(
        "A_tt", "Tie legs parallel to the bars", group=_TIES, when=_HEADED, hint="Within 8 diameters, inside the joint"
    ).optional()

    method = Choice(
        "Method in tension", {"general": "General", "simplified": "Simplified"}, group=OPTIONS, when=_BY_BOND
    ).assumed("general")
    As_req = bar_excess.REQUIRED.but(when=_BY_BOND).optional()
    As = bar_excess.PROVIDED.but(when=_BY_BOND).optional()
    location = bar_excess.LOCATION
    spliced = Measure(
        "Steel lapped at one place, %", Number, (2, 100), in_percent=True, symbol="p_lap", group=OPTIONS, when=_LAP
    ).assumed(100)
    staggered = Flag("Laps are staggered by a development length", group=OPTIONS, when=_COLUMN_LAP).assumed(False)
