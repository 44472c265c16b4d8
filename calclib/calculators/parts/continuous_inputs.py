"""The inputs of `continuous_beam`."""

from calclib.calculators.parts.fields import LOADS
from calclib.core.fields import Choice, Measure
from calclib.core.inputs import Inputs
from calclib.core.rows import Rows
from calclib.core.units import Count, Force, LineLoad, Number, Span
from calclib.mechanics.continuous_beam import FIXED, FREE, PINNED

LETTERS = "ABCDEFGHIJKLM"
MOST_SPANS = len(LETTERS) - 1  # besides the cantilevers

_BEAM = "Spans and supports"
_LINE = "Influence line"
_AT_SECTION = {"influence": ("moment", "shear")}

_END = Choice("Left end", {PINNED: "Pinned", FIXED: "Fixed", FREE: "Free: a cantilever"}, group=_BEAM).assumed(PINNED)
_NUMBER = Measure("Span number", Count, (1, MOST_SPANS + 2), symbol="i")
_DISTANCE = Measure("From the left end of the span", Span, (1, 60_000), or_zero=True, symbol="a")
_W = Measure("Dead load on every span", LineLoad, (0.001, 5000), or_zero=True, symbol="w_D", group=LOADS)
_P = Measure("Dead load", Force, (1, 1e8), or_zero=True, symbol="P_D")


class ContinuousInputs(Inputs):
    spans = Rows(
        "Spans",
        {"length": Measure("Length", Span, (100, 60_000), symbol="ell")},
        most=MOST_SPANS + 2,
        group=_BEAM,
        hint="From the left, centre to centre, cantilevers included. As text: 6; 7; 5",
    )
    left = _END
    right = _END.but(meaning="Right end")
    hold_down = _P.but(
        meaning="Hold-down strength",
        symbol="R_hold",
        group=_BEAM,
        hint="The factored uplift that every support is anchored for",
        resists=True,
    ).assumed(0)

    w_D = _W.but(hint="Unfactored, with the beam's own weight")
    w_L = _W.but(meaning="Live load on every span", symbol="w_L").assumed(0)
    points = Rows(
        "Point loads",
        {
            "span": _NUMBER,
            "a": _DISTANCE,
            "P_D": _P.optional(),
            "P_L": _P.but(meaning="Live load", symbol="P_L").optional(),
        },
        most=30,
        group=LOADS,
        hint="On span `i`, at `a` from its left end. Unfactored",
    ).optional()
    by_span = Rows(
        "Spans that differ",
        {
            "span": _NUMBER,
            "more_D": _W.but(meaning="Added dead load", symbol="Delta w_D").optional(),
            "more_L": _W.but(meaning="Added live load", symbol="Delta w_L").optional(),
            "I": Measure("Relative moment of inertia", Number, (0.01, 100), symbol="I").optional(),
        },
        most=MOST_SPANS + 2,
        group=LOADS,
        hint="Uniform load added on span `i`, and its relative moment of inertia, which is otherwise 1",
    ).optional()

    influence = Choice(
        "Influence line of", {"moment": "Moment", "shear": "Shear", "reaction": "Reaction"}, group=_LINE
    ).assumed("moment")
    at_span = _NUMBER.but(group=_LINE, when=_AT_SECTION, designed=False, hint="Blank takes the first").optional()
    at_x = _DISTANCE.but(symbol="x", group=_LINE, when=_AT_SECTION, hint="Blank takes midspan").optional()
    at_support = Choice(
        "Support",
        {"none": "Not named", **{letter.lower(): letter for letter in LETTERS}},
        group=_LINE,
        hint="In place of a span and a distance. A reaction is that of A unless another is named",
    ).assumed("none")
