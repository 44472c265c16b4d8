"""The inputs of `deep_beam`."""

from typing import Any

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import LOADS, MATERIALS, OPTIONS
from calclib.calculators.parts.truss_inputs import END_TIES
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length, Number, Span, UnitWeight
from calclib.core.variation import ByForm

_SUPPORTS = "Span and supports"
_TIE = "Bars of the tie"
_WEB = "Web steel"
_NARROW = "Blank if as wide as the beam"


def _distance(symbol: str, meaning: str, **more: Any) -> Measure:
    hint = "From the centre of the left support"
    return Measure(meaning, Span, (50, 60_000), symbol=symbol, group=LOADS, below="span", hint=hint).but(**more)


def _load(symbol: str, meaning: str) -> Measure:
    return fields.force(symbol, meaning, within=(1e3, 1e9), hint="Downwards, on the top face")


def _web_bars(symbol: str, meaning: str) -> Measure:
    hint = "Both faces together: 2Φ12. Blank to have them chosen; 0 for none"
    return fields.legs(symbol, meaning, group=_WEB, or_zero=True, hint=hint)


def _spacing(symbol: str, meaning: str) -> Measure:
    return Measure(meaning, Length, (25, 3000), symbol=symbol, group=_WEB, hint="Blank to have it designed")


class DeepInputs(Inputs):
    bw = fields.BW
    h = fields.H
    d = fields.D.but(hint="To the centroid of the tie. Blank to have it chosen with the bars").optional()
    cover = fields.COVER

    span = Measure("Span, centre to centre", Span, (300, 60_000), symbol="ell", group=_SUPPORTS)
    lb = fields.size("ell_b", "Length of each support", group=_SUPPORTS, below="span", hint="Along the span")
    bs = fields.size("b_s", "Width of the supports", group=_SUPPORTS, hint=_NARROW).optional()
    overhang = fields.size(
        "ell_o",
        "From the centre of a support to the end",
        within=(25, 5000),
        group=_SUPPORTS,
        hint="Blank if the beam ends at the outer edge of the support",
    ).optional()
    lu = Measure(
        "Spacing of the lateral supports",
        Span,
        (300, 60_000),
        symbol="ell_u",
        group=_SUPPORTS,
        hint="Of the top of the beam. Blank if it is held only at its ends",
    ).optional()

    Pu1 = _load("P_u1", "First factored load")
    a1 = _distance("a_1", "Place of the first load")
    lp1 = fields.size("ell_p1", "Length of its plate or column", group=LOADS)
    Pu2 = _load("P_u2", "Second factored load").optional()
    a2 = _distance("a_2", "Place of the second load").optional()
    lp2 = fields.size("ell_p2", "Length of its plate or column", group=LOADS).optional()
    bp = fields.size("b_p", "Width of the loaded plates", group=LOADS, hint=_NARROW).optional()
    self_weight = Flag("Add the beam's own weight", group=LOADS).assumed(True)
    weight_factor = Measure(
        "Load factor on that weight",
        Number,
        (1.2, 1.6),
        symbol="gamma_D",
        group=LOADS,
        when={"self_weight": True},
        hint="That of the dead load in the point loads: 1.4 where 1.4D governs",
        designed=False,
    ).assumed(1.2)

    fc = fields.FC
    fy = fields.FY
    lamb = fields.LAMBDA
    gamma_concrete = Measure(
        "Unit weight of the concrete",
        UnitWeight,
        (14e-6, 30e-6),
        symbol="gamma_c",
        group=MATERIALS,
        when={"self_weight": True},
    ).assumed(ByForm(UnitWeight, si=25e-6, mks=2500e-6, us=150 / 1728))
    aggregate = fields.AGGREGATE

    As = fields.steel_area(
        "A_s", "Steel of the tie", group=_TIE, hint="Such as 8Φ25. Blank to have it chosen"
    ).optional()
    layers = Measure("Number of layers", Count, (1, 10), symbol="m", group=_TIE, hint="Of the bars given").assumed(1)
    end = Choice("Ends in", {"hook": "Hook", "straight": "Straight"}, group=_TIE).assumed("hook")
    Ath = fields.legs("A_th", "Legs of the hoops that confine the hooks", group=_TIE, when={"end": "hook"}).optional()
    s_end = END_TIES.but(group=_TIE, when={"end": "hook"}, hint="Under thin cover. Blank to have it designed")
    epoxy = Flag("Epoxy-coated", group=_TIE).assumed(False)

    Av = _web_bars("A_v", "Vertical bars").optional()
    sv = _spacing("s_v", "Spacing of the vertical bars").optional()
    Ah = _web_bars("A_h", "Horizontal bars").optional()
    sh = _spacing("s_h", "Spacing of the horizontal bars").optional()

    wn = fields.size(
        "w_n", "Depth of the top node", within=(10, 10_000), below="h", group=OPTIONS, hint="Blank to have it solved"
    ).optional()
