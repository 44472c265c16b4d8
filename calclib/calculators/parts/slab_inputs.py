"""The inputs of `slab_strip`."""

from calclib.calculators.parts import beam_outline, fields
from calclib.calculators.parts.fields import BARS, MATERIALS, OPTIONS, SECTION
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import AreaLoad, Count, Length, Number, Span, UnitWeight
from calclib.core.variation import ByForm
from calclib.provisions.slab_bars import LEAST_COVER

_SPANS = "Spans"
_WEBS = {"slab": ("ribbed", "waffle", "box")}
_HOLLOW = {"slab": ("ribbed", "waffle", "box", "sphere")}
_SPHERES = {"slab": "sphere"}
_ONE_WAY = {"system": "one_way"}
_TWO_WAY = {"system": ("flat", "on_beams")}
_ON_BEAMS = {"system": "on_beams"}
_DROPS = {"drop_panels": True}


def _span(symbol: str, meaning: str, when: object) -> Measure:
    return Measure(meaning, Span, (300, 30_000), symbol=symbol, group=_SPANS).but(when=when)


class SlabInputs(Inputs):
    slab = Choice(
        "Slab",
        {
            "solid": "Solid",
            "ribbed": "Ribbed one way",
            "waffle": "Waffle",
            "box": "Voided, with boxes",
            "sphere": "Voided, with spheres",
        },
        inferred=True,
        group=SECTION,
    ).assumed("solid")
    h = fields.size("h", "Overall thickness", within=(50, 3000))
    b = fields.size(
        "b", "Width of the strip", hint="The loads and the steel are those of this width", designed=False
    ).assumed(ByForm(Length, si=1000, mks=100, us=12))
    sr = fields.size("s_r", "Spacing of the ribs or formers", within=(100, 3000), when=_HOLLOW, hint="Centre to centre")
    bw = fields.size("b_w", "Width of one rib or web", within=(30, 2000), below="sr", when=_WEBS, hint="The narrowest")
    hf = fields.HF.but(meaning="Topping or top flange", when=_WEBS)
    hb = fields.HF.but(symbol="h_b", meaning="Bottom flange", when={"slab": "box"})
    D = fields.size("D", "Diameter of the spheres", within=(100, 500), below="h", when=_SPHERES)

    # Never inferred: a clear span typed for a one-way slab must not earn it the thinner limit of a two-way one.
    system = Choice(
        "System",
        {"one_way": "One-way", "flat": "Two-way, on columns", "on_beams": "Two-way, on beams"},
        group=_SPANS,
    ).assumed("one_way")
    span = _span("ell", "Span", _ONE_WAY).but(hint="For the least thickness").optional()
    support = beam_outline.SUPPORT.but(group=_SPANS, when=_ONE_WAY)
    ln = _span("ell_n", "Long clear span", _TWO_WAY).but(hint="For the least thickness").optional()
    ln_short = _span("ell_n,s", "Short clear span", _TWO_WAY).optional()
    alpha_fm = Measure(
        "Mean stiffness ratio of the beams",
        Number,
        (0, 1000),
        symbol="alpha_fm",
        group=_SPANS,
        when=_ON_BEAMS,
        hint="EI of a beam over that of its slab, averaged over the four sides",
    ).optional()
    panel = Choice(
        "Panel", {"exterior": "At an edge or corner", "interior": "Interior"}, group=_SPANS, when=_TWO_WAY
    ).assumed("exterior")
    alpha_edge = Measure(
        "Stiffness ratio of the edge beam",
        Number,
        (0, 1000),
        symbol="alpha_f",
        group=_SPANS,
        when={"panel": "exterior"},
        hint="EI of the beam over that of its slab; 0 for no beam",
    ).assumed(0)
    drop_panels = Flag("Drop panels", group=_SPANS, when=_TWO_WAY).assumed(False)
    drop_depth = fields.size("h_d", "Projection of the drop panel", within=(10, 2000), group=_SPANS, when=_DROPS)
    l1 = _span("ell_1", "Long span, centre to centre", _DROPS)
    l2 = _span("ell_2", "Short span, centre to centre", _DROPS)
    drop1 = _span("b_d1", "Drop panel along the long span", _DROPS).but(below="l1", designed=True)
    drop2 = _span("b_d2", "Drop panel along the short span", _DROPS).but(below="l2", designed=True)

    fc = fields.FC
    fy = fields.FY
    gamma_concrete = Measure(
        "Unit weight of the concrete", UnitWeight, (14e-6, 30e-6), symbol="gamma_c", group=MATERIALS
    ).assumed(ByForm(UnitWeight, si=25e-6, mks=2500e-6, us=150 / 1728))
    # It goes into the self-weight, a result, and is no load on the checks: `Mu` and `Vu` hold it already.
    w_formers = Measure(
        "Weight of the blocks or formers",
        AreaLoad,
        (0, 5e-3),
        symbol="w_f",
        group=MATERIALS,
        when=_HOLLOW,
        resists=True,
    ).assumed(0)
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE

    Mu = fields.moment(
        "M_u", "Factored moment on the strip", hint="With the self-weight. Negative puts the top in tension"
    ).optional()
    Vu = fields.force(
        "V_u", "Factored shear on the strip", hint="With the self-weight. 0 at a section without any"
    ).optional()

    cover = fields.COVER.but(meaning="Clear cover", group=BARS).assumed(LEAST_COVER)
    db_cross = fields.bar_diameter(
        "d_cross",
        "Bars that cross outside these",
        or_zero=True,
        when=_TWO_WAY,
        hint="0 for the outer layer",
        designed=False,
    ).assumed(ByForm(Length, si=16, mks=1.6, us=0.625))
    d = fields.D.but(within=(20, 3000), group=BARS, hint="Blank to work it out from the cover").optional()
    db = fields.bar_diameter(
        "d_b", "Bar to use", within=(5, 36), hint="Such as Φ12 or #4. Blank to have one chosen"
    ).optional()
    s = Measure("Spacing", Length, (25, 3000), symbol="s", group=BARS, hint="Blank to have it designed").optional()
    n = Measure(
        "Bottom bars in each rib",
        Count,
        (1, 20),
        symbol="n",
        group=BARS,
        when={"slab": ("ribbed", "waffle")},
        hint="Blank to have it designed",
    ).optional()

    bars_continue = Flag(
        "These bars are in tension, and anchored, where the shear acts",
        group=OPTIONS,
        hint="If not, the shear strength counts on the minimum steel only",
    ).assumed(False)
    shear_share = Measure(
        "Shear strength over that of a solid slab",
        Number,
        (0.1, 0.85),
        symbol="k_v",
        group=OPTIONS,
        when=_SPHERES,
        hint="From the maker's tests. Blank to count the narrowest web only",
    ).optional()
