"""The inputs of `beam_shear`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import LOADS, OPTIONS, SECTION, STIRRUPS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Angle, Area, Length, LineLoad, Span

_RECTANGLE = {"shape": "rectangle"}
_AT_SECTION = {"loading": "section"}
_ON_SPAN = {"loading": "span"}


class ShearInputs(Inputs):
    shape = Choice("Shape", {"rectangle": "Rectangle or T", "circle": "Circle"}, inferred=True, group=SECTION).assumed(
        "rectangle"
    )
    bw = fields.BW.but(when=_RECTANGLE)
    h = fields.H.but(when=_RECTANGLE, hint="Needed for axial load and for the exemptions").optional()
    D = fields.size("D", "Diameter", when={"shape": "circle"})
    d = fields.D.but(when=_RECTANGLE)
    hf = fields.HF.but(when=_RECTANGLE, meaning="Thickness of a slab cast with it").optional()
    Ag = Measure(
        "Gross area, if flanged",
        Area,
        (2500, 4e8),
        symbol="A_g",
        group=SECTION,
        when=_RECTANGLE,
        hint="Used with axial load only",
        designed=False,
    ).optional()
    cover = fields.COVER.but(when=_RECTANGLE)
    As = fields.steel_area("A_s", "Tension steel", group=SECTION, needed_elsewhere=True).optional()

    fc = fields.FC
    fyt = fields.FYT.optional()
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE.but(when=_RECTANGLE)

    loading = Choice(
        "Given as", {"section": "Shear at a section", "span": "Load on a span"}, inferred=True, group=LOADS
    ).assumed("section")
    Vu = fields.VU.but(when=_AT_SECTION).optional()
    support = Choice(
        "Supports", {"both": "At both ends", "cantilever": "Cantilever"}, group=LOADS, when=_ON_SPAN
    ).assumed("both")
    ln = Measure("Clear span", Span, (300, 60_000), symbol="ell_n", group=LOADS, when=_ON_SPAN)
    wu = Measure("Factored uniform load", LineLoad, (0.01, 1e4), symbol="w_u", group=LOADS, when=_ON_SPAN)
    wu_live = Measure(
        "Live part of that load",
        LineLoad,
        (0, 1e4),
        symbol="w_Lu",
        group=LOADS,
        when={"support": "both"},
        hint="On half of the span, it gives shear at midspan",
    ).assumed(0)
    V_face = fields.force(
        "V_face", "Shear at the face, from analysis", within=(1, 1e9), when=_ON_SPAN, hint="At the worse end"
    ).optional()
    Nu = fields.NU

    Av = fields.legs(
        "A_v",
        "All legs of one stirrup",
        group=STIRRUPS,
        or_zero=True,
        hint="Such as 2Φ10. Blank to have one chosen; 0 for no stirrups",
    ).optional()
    s = Measure("Spacing", Length, (25, 3000), symbol="s", group=STIRRUPS, hint="Blank to have it designed").optional()
    alpha = Measure("Angle to the axis", Angle, (45, 90), symbol="alpha", group=STIRRUPS).assumed(90)

    member = Choice("Member", {"beam": "Beam", "column": "Column"}, group=OPTIONS).assumed("beam")
    method = Choice(
        "Method for `V_c`", {"simple": "Simple", "detailed": "Detailed"}, group=OPTIONS, when=_AT_SECTION
    ).assumed("simple")
    Mu = fields.moment(
        "M_u", "Moment at the section", group=OPTIONS, when={"method": "detailed"}, hint="ACI 318-14 needs it"
    ).optional()
    shear_controlled = Flag(
        "Seismic member that fails in shear first",
        group=OPTIONS,
        hint="`phi` is then 0.60. Only where the shear strength is below the shear at the nominal moment",
    ).assumed(False)
    neglect_Vc = Flag(
        "Take `V_c` as zero",
        group=OPTIONS,
        hint="In the hinge of a special frame, where its check finds so. Give its design shear as `V_u`",
    ).assumed(False)
