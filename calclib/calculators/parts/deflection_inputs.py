"""The inputs of `beam_deflection`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.beam_design import STIRRUP
from calclib.calculators.parts.beam_outline import SUPPORT, OutlineInputs
from calclib.calculators.parts.fields import BARS, LOADS, MATERIALS, OPTIONS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.rows import Rows
from calclib.core.units import Length, LineLoad, Number, Span, Stress

_SPAN = "Span"
_CONTINUOUS = {"support": ("one_end", "both_ends")}
_LEFT = _CONTINUOUS | {"ends": "analysis"}
_RIGHT = {"support": "both_ends", "ends": "analysis"}
_HOGGING = "Service value, negative when hogging"
_PATTERN = "From the pattern that bends this span most, not from the envelope"


class DeflectionInputs(Inputs):
    support = SUPPORT.but(group=_SPAN, required=True, default=None)
    span = Measure(
        "Span", Span, (300, 60_000), symbol="ell", group=_SPAN, hint="For a cantilever, from the face of the support"
    )
    ends = Choice(
        "End moments", {"analysis": "From an analysis", "fixed": "Fully fixed"}, group=_SPAN, when=_CONTINUOUS
    ).assumed("analysis")

    shape = OutlineInputs.shape
    bw = fields.BW
    h = fields.H
    hf = OutlineInputs.hf
    bf = OutlineInputs.bf
    ln = OutlineInputs.ln
    sw = OutlineInputs.sw.but(designed=False)
    cover = fields.COVER

    As = fields.steel_area(
        "A_s",
        "Tension steel",
        hint="In the span; for a cantilever, at the support. Such as 4Φ20",
        needed_elsewhere=True,
    )
    d = fields.D.but(group=BARS)
    s = Measure(
        "Spacing of the outer layer", Length, (20, 3000), symbol="s", group=BARS, hint="Blank for bars in one layer"
    ).optional()
    As_comp = fields.steel_area("A'_s", "Compression steel", or_zero=True, needed_elsewhere=True).optional()
    d_comp = fields.D_COMP
    As_top = fields.steel_area(
        "A_s,top",
        "Top steel over the supports",
        when=_CONTINUOUS,
        hint="The lesser, if the two ends differ",
        needed_elsewhere=True,
    ).optional()
    d_top = d.but(
        meaning="Effective depth over the supports", symbol="d_top", when=_CONTINUOUS, designed=False
    ).optional()
    s_top = s.but(meaning="Spacing of the top bars", symbol="s_top", when=_CONTINUOUS)
    db_stirrup = STIRRUP

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True).optional()
    aggregate = fields.AGGREGATE
    lamb = fields.LAMBDA
    Ec = Measure(
        "Modulus of the concrete",
        Stress,
        (5000, 60_000),
        symbol="E_c",
        group=MATERIALS,
        hint="Blank for the code's value for normalweight concrete",
    ).optional()

    w_D = Measure("Service dead load, with the beam's own weight", LineLoad, (0, 1e4), symbol="w_D", group=LOADS)
    w_L = Measure("Service live load", LineLoad, (0, 1e4), symbol="w_L", group=LOADS)
    points = Rows(
        "Service point loads, from the left end or a cantilever's support",
        {
            "a": Measure("Distance", Span, (10, 60_000), symbol="a"),
            "P_D": fields.force("P_D", "Dead load", within=(0, 1e8)).assumed(0),
            "P_L": fields.force("P_L", "Live load", within=(0, 1e8)).assumed(0),
        },
        most=6,
        group=LOADS,
    ).optional()
    M1_D = fields.moment("M_1,D", "Dead moment at the continuous left end", when=_LEFT, hint=_HOGGING)
    M1_L = fields.moment("M_1,L", "Live moment at the continuous left end", when=_LEFT, hint=_PATTERN)
    M2_D = fields.moment("M_2,D", "Dead moment at the right end", when=_RIGHT, hint=_HOGGING)
    M2_L = fields.moment("M_2,L", "Live moment at the right end", when=_RIGHT, hint=_PATTERN)
    sustained = Measure("Sustained share of the live load", Number, (0, 1), symbol="psi", group=LOADS).assumed(1)

    level = Choice("Part of", {"floor": "A floor", "roof": "A flat roof"}, group=OPTIONS).assumed("floor")
    attached = Choice(
        "Nonstructural elements",
        {"fragile": "Likely to be damaged", "tolerant": "Not likely to be damaged", "none": "Nothing attached"},
        group=OPTIONS,
    ).assumed("fragile")
    months = Choice(
        "Time under load",
        {"3": "Three months", "6": "Six months", "12": "Twelve months", "60": "Five years or more"},
        group=OPTIONS,
    ).assumed("60")
    average = Flag(
        "Average `I_e` with the supports", group=OPTIONS, when=_CONTINUOUS, hint="It needs the top steel"
    ).assumed(False)
