"""The inputs of `column_interaction`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import BARS, LOADS, OPTIONS, SECTION
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.rows import Rows
from calclib.core.units import Area, Count, Length
from calclib.provisions.bars import bar_as_area

_TRANSVERSE = "Ties or spiral"
_RECTANGLE = {"shape": "rectangle"}
_FACES = {"shape": "rectangle", "layout": "faces"}
_PATTERN = {"layout": ("faces", "ring")}

_BAR = Measure("One bar", Area, (19, 2830), notation=bar_as_area, symbol="A_b", group=BARS)
_PU = fields.force("P_u", "Axial load, compression +")
_MUX = fields.moment("M_ux", "Moment about x", hint="Positive compresses the top, at +y")
_MUY = fields.moment("M_uy", "Moment about y", hint="Positive compresses the right, at +x")


def _coordinate(name: str) -> Measure:
    return Measure(f"`{name}`", Length, (-10_000, 10_000), symbol=name)


class ColumnInputs(Inputs):
    shape = Choice("Shape", {"rectangle": "Rectangle", "circle": "Circle"}, inferred=True, group=SECTION).assumed(
        "rectangle"
    )
    b = fields.size("b", "Width, along x", when=_RECTANGLE)
    h = fields.size("h", "Depth, along y", when=_RECTANGLE)
    D = fields.size("D", "Diameter", when={"shape": "circle"})

    layout = Choice(
        "Layout", {"faces": "Along the faces", "ring": "On a ring", "list": "Listed"}, inferred=True, group=BARS
    ).assumed("faces")
    nx = Measure(
        "Bars on each `b` face", Count, (2, 30), symbol="n_x", group=BARS, when=_FACES, hint="Corners included"
    )
    ny = nx.but(meaning="Bars on each `h` face", symbol="n_y")
    n_bars = Measure(
        "Number of bars", Count, (3, 100), symbol="n", group=BARS, when={"layout": "ring"}, hint="One is at the top"
    )
    Ab = _BAR.but(when=_PATTERN, hint="An area, or a bar: Φ25, #8").optional()
    db = fields.bar_diameter("d_b", "Or its diameter", when=_PATTERN).optional()
    edge = Measure("Face to bar centre", Length, (10, 5000), symbol="d'", group=BARS, when=_PATTERN, designed=False)
    bars = Rows(
        "Bars",
        {"x": _coordinate("x"), "y": _coordinate("y"), "Ab": _BAR.but(meaning="`A_b`")},
        group=BARS,
        when={"layout": "list"},
        hint="From the centre of the section: x to the right, y up",
    )

    fc = fields.FC
    fy = fields.FY
    aggregate = fields.AGGREGATE

    Pu = _PU.optional()
    Mux = _MUX.optional()
    Muy = _MUY.optional()
    loads = Rows(
        "More loads",
        {
            "Pu": _PU.but(meaning="`P_u`"),
            "Mux": _MUX.but(meaning="`M_ux`").assumed(0),
            "Muy": _MUY.but(meaning="`M_uy`").assumed(0),
        },
        group=LOADS,
        hint="Factored, with any slenderness effects. A blank moment is zero",
    ).optional()

    transverse = Choice("Kind", {"tied": "Ties", "spiral": "Spiral"}, group=_TRANSVERSE).assumed("tied")
    db_tie = fields.tie_diameter("d_tie", "Bar", group=_TRANSVERSE, hint="A diameter, or a bar: Φ10, #3").optional()
    s = Measure("Spacing or pitch", Length, (20, 3000), symbol="s", group=_TRANSVERSE).optional()
    fyt = fields.FYT.but(meaning="Yield strength", group=_TRANSVERSE, when={"transverse": "spiral"}).optional()

    reduced_area = Flag(
        "Count less of an oversized column",
        group=OPTIONS,
        hint="Down to half of its area, for the least steel and the strength alike. Not in special frames",
    ).assumed(False)
    deduct_concrete = Flag(
        "Bars displace concrete", group=OPTIONS, hint="Off gives the simpler method of some textbooks"
    ).assumed(True)
