"""The inputs of `hook_development`."""

from calclib.calculators.parts import bar_excess, fields
from calclib.calculators.parts.fields import BARS, OPTIONS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length

SUPPORT = "Support"
_HOOPS = "Hoops around the hooks"

_DIRECT = {"geometry": "direct"}
_JOINT = {"geometry": "joint"}


def _length(symbol: str, meaning: str, least: float, greatest: float, hint: str = "", group: str = SUPPORT) -> Measure:
    return Measure(meaning, Length, (least, greatest), symbol=symbol, group=group, hint=hint)


class HookInputs(Inputs):
    db = fields.bar_diameter("d_b", "Hooked bar", hint="A diameter, or a bar: Φ25, #8", needed_elsewhere=True)
    n_bars = Measure(
        "Number of bars",
        Count,
        (1, 200),
        symbol="n",
        group=BARS,
        hint="All that are hooked at this section",
        needed_elsewhere=True,
    ).optional()
    Ahs = fields.steel_area(
        "A_hs",
        "Hooked steel, if of several sizes",
        hint="2Φ25+3Φ20. The hooked bar above is the largest",
        needed_elsewhere=True,
    ).optional()
    hook = Choice("Hook", {"90": "90°", "180": "180°"}, group=BARS).assumed("90")
    epoxy = Flag("Epoxy-coated", group=BARS).assumed(False)

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True)
    lamb = fields.LAMBDA.but(hint="1 for normalweight concrete. A hook takes 0.75 for anything less")
    aggregate = fields.AGGREGATE

    geometry = Choice(
        "Given as", {"direct": "Spacing and cover", "joint": "Beam and column"}, inferred=True, group=SUPPORT
    ).assumed("direct")
    spacing = _length("s", "Spacing of the bars", 10, 5000, "Centre to centre").but(when=_DIRECT).optional()
    side_cover = (
        _length("c_side", "Side cover", 10, 20_000, "Clear, normal to the plane of the hook")
        .but(when=_DIRECT)
        .optional()
    )
    in_core = Flag("Hooks lie inside a column core", group=SUPPORT, when=_DIRECT).assumed(False)
    l_available = (
        _length("ell_avail", "Length available", 50, 20_000, "To the outside of the hook. Special frame: from the core")
        .but(when=_DIRECT)
        .optional()
    )
    hc = fields.size("h_c", "Column depth", group=SUPPORT, when=_JOINT, hint="Along the bars")
    bc = fields.size("b_c", "Column width", group=SUPPORT, when=_JOINT)
    column_cover = fields.COVER.but(meaning="Cover of the column's hoops", symbol="c_col", group=SUPPORT, when=_JOINT)
    column_bar = fields.bar_diameter("d_col", "Column bar", group=SUPPORT, when=_JOINT, needed_elsewhere=True)
    bw = fields.BW.but(meaning="Beam width", group=SUPPORT, when=_JOINT)
    cover = fields.COVER.but(meaning="Cover of the beam's stirrups", group=SUPPORT, when=_JOINT)
    stirrup = fields.tie_diameter("d_st", "Beam stirrup", group=SUPPORT, when=_JOINT)
    offset = (
        _length("e", "Beam off centre by", 0, 10_000, "Between the two axes")
        .but(when=_JOINT, designed=False)
        .assumed(0)
    )
    cranked = Flag("Outer bars are cranked into the core", group=SUPPORT, when=_JOINT).assumed(False)
    tail_cover = (
        _length(
            "c_tail",
            "Cover behind the hook",
            10,
            5000,
            "In a column, blank puts the hook against the far hoop",
        )
        .but(designed=False)
        .optional()
    )

    hoop = fields.tie_diameter("d_h", "Hoop bar", group=_HOOPS).optional()
    hoop_spacing = _length("s_h", "Hoop spacing", 25, 1000, "Blank to count no hoops", _HOOPS).optional()
    hoops_per_level = Measure(
        "Closed hoops at each level",
        Count,
        (1, 6),
        symbol="m",
        group=_HOOPS,
        hint="2 for overlapping hoops. Crossties do not count",
    ).assumed(1)
    hoop_direction = Choice(
        "Hoops lie",
        {"parallel": "Parallel to the bars", "perpendicular": "Across the bars"},
        group=_HOOPS,
        hint="A column's hoops are parallel to a beam's bars",
    ).assumed("parallel")
    first_hoop = _length(
        "s_1", "First hoop", 0, 1000, "From the outside of the bend. For ACI 318-14 and discontinuous ends", _HOOPS
    ).optional()
    Ath = fields.legs(
        "A_th", "Legs that count", group=_HOOPS, or_zero=True, hint="An area, or legs: 4Φ10. No crossties"
    ).optional()

    special_frame = Flag("Joint of a special moment frame", group=OPTIONS).assumed(False)
    discontinuous_end = Flag(
        "Discontinuous end of a member", group=OPTIONS, hint="Such as the tip of a cantilever, or a roof joint"
    ).assumed(False)
    top_cover = (
        _length("c_top", "Cover above or below the hook", 10, 20_000, "The lesser of the two", OPTIONS)
        .but(when={"discontinuous_end": True})
        .optional()
    )
    As_req = bar_excess.REQUIRED.but(
        hint="From the analysis. Only ACI 318-14 shortens a hook for excess steel"
    ).optional()
    As = bar_excess.PROVIDED.optional()
    location = bar_excess.LOCATION
