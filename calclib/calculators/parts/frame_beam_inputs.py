"""The inputs of `special_beam`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import BARS, LOADS, SECTION
from calclib.calculators.parts.frame_basics import FRAME, INTERMEDIATE, SPECIAL
from calclib.core.fields import Choice, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length, LineLoad, Span

_HOOPS = "Hoops"
_SPLICE = "Splice"
_AS_COLUMN = "If hooped as a column"
_LAP = {"splice": "lap"}


def _spacing(symbol: str, meaning: str, hint: str = "") -> Measure:
    return Measure(meaning, Length, (25, 3000), symbol=symbol, group=_HOOPS, hint=hint)


def _bars(symbol: str, meaning: str) -> Measure:
    return fields.steel_area(symbol, meaning, needed_elsewhere=True)


class FrameBeamInputs(Inputs):
    frame = FRAME.but(group=SECTION)
    bw = fields.BW
    h = fields.H.optional()
    d = fields.D.but(hint="Taken the same for the top and the bottom bars")
    ln = Measure("Clear span", Span, (300, 60_000), symbol="ell_n", group=SECTION).optional()
    c1 = fields.size("c_1", "Column size along the beam").optional()
    c2 = fields.size("c_2", "Column size across the beam").optional()
    offset = fields.size("e", "Offset of the beam's axis from the column's", within=(0, 5000), designed=False).assumed(
        0
    )
    bf = fields.size("b_f", "Effective flange width", hint="It raises the moment of the positive hinge").optional()
    cover = fields.COVER

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True)
    fyt = fields.FYT.optional()
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE

    As_top = _bars("A_s,top", "Top bars at the face").optional()
    As_bot = _bars("A_s,bot", "Bottom bars at the face").optional()
    As_top_right = _bars("A_s,top,R", "Top bars at the right face, if different").optional()
    As_bot_right = _bars("A_s,bot,R", "Bottom bars at the right face, if different").optional()
    As_top_cont = _bars("A_s,top,c", "Continuous top bars").optional()
    As_bot_cont = _bars("A_s,bot,c", "Continuous bottom bars").optional()
    As_slab = fields.steel_area(
        "A_s,slab",
        "Slab bars in the effective width",
        hint="They raise the moment of the negative hinge",
        designed=False,
        needed_elsewhere=True,
    ).optional()
    db = fields.bar_diameter("d_b", "Smallest bar", group=BARS, hint="Where the steel is given as areas").optional()

    wu = Measure(
        "Factored uniform load",
        LineLoad,
        (0.01, 1e4),
        or_zero=True,
        symbol="w_u",
        group=LOADS,
        hint="Of the combination with earthquake, its vertical effect included",
    ).optional()
    Vu = fields.VU.but(meaning="Greatest shear from the analysis", hint="At the face, of any combination").optional()
    Vu_2E = fields.force("V_u,2E", "Shear with the earthquake doubled", when=INTERMEDIATE).optional()
    Mu_neg = fields.moment("M_u,neg", "Negative moment at the face").optional()
    Mu_pos = fields.moment("M_u,pos", "Positive moment at the face").optional()
    Pu = fields.force("P_u", "Greatest axial compression", within=(0, 1e9)).assumed(0)
    Pu_min = fields.force(
        "P_u,min", "Least axial load, compression +", hint="With earthquake. It decides the concrete's share of shear"
    ).assumed(0)

    Av = fields.legs(
        "A_v", "Upright legs of one hoop", group=_HOOPS, hint="Such as 3Φ10, with crossties. Blank to have one chosen"
    ).optional()
    s = _spacing("s", "Spacing at the ends", "Blank to have it designed").optional()
    s_first = _spacing("s_1", "From the face to the first hoop").but(within=(5, 3000)).optional()
    lo = Measure(
        "Length of each hoop zone",
        Length,
        (100, 30_000),
        symbol="ell_o,prov",
        group=_HOOPS,
        hint="Blank where it is twice the depth, or is to be designed",
    ).optional()
    Av_mid = fields.legs("A_v,mid", "Legs between the hoop zones, if different", group=_HOOPS).optional()
    s_mid = _spacing("s_mid", "Spacing between the hoop zones", "Blank to have it designed").optional()

    hx = _spacing("h_x", "Greatest spacing of held bars, on any face").but(group=_AS_COLUMN, when=SPECIAL).optional()
    Ash = fields.legs("A_sh", "Level legs of one hoop", group=_AS_COLUMN, when=SPECIAL).optional()
    nl = Measure("Bars held round the core", Count, (4, 200), symbol="n_l", group=_AS_COLUMN, when=SPECIAL).assumed(4)

    splice = Choice(
        "Kind of splice",
        {
            "none": "No splice",
            "lap": "Lap",
            "type1": "Mechanical, type 1",
            "type2": "Mechanical, type 2",
            "weld": "Welded",
        },
        group=_SPLICE,
        when=SPECIAL,
    ).assumed("none")
    x_splice = Measure(
        "From the left face to its start",
        Span,
        (0, 60_000),
        symbol="x_s",
        group=_SPLICE,
        below="ln",
        when={"splice": ("lap", "type1", "type2", "weld")},
    ).optional()
    lapped = Choice("Bars lapped", {"top": "Top bars", "bottom": "Bottom bars"}, group=_SPLICE, when=_LAP).assumed(
        "top"
    )
    lap = Measure("Length of the lap", Length, (100, 10_000), symbol="ell_lap", group=_SPLICE, when=_LAP).optional()
    s_lap = _spacing("s_lap", "Spacing of the hoops along the lap").but(group=_SPLICE, when=_LAP).optional()
