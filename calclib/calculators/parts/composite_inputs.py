"""The inputs of `horizontal_shear`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.beam_shear_inputs import ShearInputs
from calclib.calculators.parts.fields import LOADS, STIRRUPS
from calclib.calculators.parts.friction import SURFACE
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import LineLoad, Number, Span

_AT_SECTION = {"method": "section"}
_ON_SEGMENT = {"method": "segment"}


class CompositeInputs(Inputs):
    surface = SURFACE.but(options={name: SURFACE.options[name] for name in ("roughened", "smooth")}).assumed("smooth")
    bv = fields.size("b_v", "Width of contact", hint="Only where the new concrete lies on the old")
    bw = fields.BW.but(meaning="Web width, if greater", hint="It raises the minimum ties").optional()
    hf = fields.HF.but(meaning="Slab thickness", below="d", hint="Of the concrete above the joint")
    bf = fields.size("b_f", "Effective width of the slab", hint="It limits the compression in the slab").optional()
    cover = fields.COVER

    fc = fields.FC.but(meaning="Concrete strength of the slab")
    fc_beam = fields.FC.but(meaning="Concrete strength of the beam, if different", symbol="f'_c,b").optional()
    fyt = fields.FYT.optional()
    lamb = fields.LAMBDA.but(hint="Of the lighter concrete: 1 for normalweight, down to 0.75 for all-lightweight")

    method = Choice(
        "Method", {"section": "Shear at a section", "segment": "Change in flange force"}, inferred=True, group=LOADS
    ).assumed("section")
    d = fields.D.but(below="", group=LOADS, when=_AT_SECTION, hint="Of the whole composite section")
    Vu = fields.VU.but(when=_AT_SECTION).optional()
    lv = Measure(
        "Length of the segment",
        Span,
        (100, 30_000),
        symbol="ell_v",
        group=LOADS,
        when=_ON_SEGMENT,
        hint="On a simple span, from the support to the greatest moment",
    )
    Vuh = fields.force(
        "V_uh", "Change in the slab's force", when=_ON_SEGMENT, hint="Factored. Blank to find it from the steel"
    ).optional()
    As = fields.steel_area(
        "A_s", "Bottom steel at the sagging end", group=LOADS, when=_ON_SEGMENT, or_zero=True, needed_elsewhere=True
    ).optional()
    As_slab = fields.steel_area(
        "A_s,slab",
        "Slab steel at the hogging end",
        group=LOADS,
        when=_ON_SEGMENT,
        or_zero=True,
        designed=False,
        needed_elsewhere=True,
    ).optional()
    fy = fields.FY.but(group=LOADS, when=_ON_SEGMENT, needed_elsewhere=True).optional()
    peak = Measure(
        "Greatest shear over the mean",
        Number,
        (1, 5),
        symbol="k_v",
        group=LOADS,
        when=_ON_SEGMENT,
        hint="Along the segment: 2 where the shear falls evenly to zero, 1 where it is constant",
    ).assumed(2)
    tension = Flag("Tension acts across the joint", group=LOADS, hint="As from a load hung on the beam").assumed(False)
    wt = Measure(
        "Factored tension across the joint",
        LineLoad,
        (0, 1e4),
        symbol="w_t",
        group=LOADS,
        hint="For each unit of its length",
    ).optional()

    Av = fields.legs(
        "A_v",
        "All legs of one tie",
        group=STIRRUPS,
        or_zero=True,
        hint="Such as 2Φ10. Blank to have one chosen; 0 for no ties",
    ).optional()
    s = ShearInputs.s

    shear_controlled = ShearInputs.shear_controlled
