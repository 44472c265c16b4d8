"""The inputs of `strut_and_tie`."""

from typing import Any

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import LOADS, OPTIONS
from calclib.core.fields import Choice, Flag, Label, Measure
from calclib.core.inputs import Inputs
from calclib.core.rows import Rows
from calclib.core.units import Area, Count, Length

_TRUSS = "Truss"
_WEB = "Distributed steel"
_ANCHORAGE = "Anchorage"
_NAME = "[A-Za-z0-9]{1,3}"
_NODE = Label("Node", _NAME, "A")
_MEMBER = Label("Member", f"{_NAME}-{_NAME}", "A-B")
_PLACES = {"interior": "Interior", "boundary": "Boundary", "joint": "Joint", "tension": "Tension zone"}
_ENDS = {"hook": "Hook", "bottom": "Bottom, straight", "top": "Top, straight"}


def _length(symbol: str, meaning: str, least: float = 20, greatest: float = 20_000, **more: Any) -> Measure:
    return Measure(meaning, Length, (least, greatest), symbol=symbol).but(**more)


def _web_bars(symbol: str, meaning: str) -> Measure:
    return fields.steel_area(symbol, meaning, group=_WEB, or_zero=True, hint="Both faces together: 2Φ12. 0 for none")


END_TIES = _length(
    "s_e",
    "Spacing of the ties round the hooks",
    10,
    3000,
    hint="Hooks under less than 65 mm (2.5 in) of cover need them",
).optional()


class TrussInputs(Inputs):
    b = fields.size("b", "Thickness", group=_TRUSS, hint="Of the concrete, square to the plane of the truss")
    nodes = Rows(
        "Nodes",
        {
            "name": _NODE,
            "x": _length("x", "To the right", -100_000, 100_000),
            "y": _length("y", "Upwards", -100_000, 100_000),
        },
        most=30,
        named_by="name",
        group=_TRUSS,
        hint="A name has up to three letters or digits. `y` runs upwards",
    )
    members = Rows(
        "Members",
        {
            "name": _MEMBER,
            "w": _length("w", "Width").optional(),
            "As": fields.steel_area("A_ts", "Steel of a tie").optional(),
            "place": Choice("Place", _PLACES).optional(),
        },
        most=60,
        named_by="name",
        group=_TRUSS,
        hint="Such as A-B. The rest may be blank: its width, its bars if a tie, and its place. "
        "A boundary member runs along a face of the concrete",
    )
    supports = Rows(
        "Supports",
        {"node": _NODE, "fix": Choice("Held along", {"xy": "Both x and y", "x": "Only x", "y": "Only y"})},
        most=30,
        named_by="node",
        group=_TRUSS,
    )

    loads = Rows(
        "Factored loads",
        {
            "node": _NODE,
            "Fx": fields.force("P_x", "To the right").optional(),
            "Fy": fields.force("P_y", "Upwards").optional(),
        },
        most=30,
        named_by="node",
        group=LOADS,
        hint="A downward load is negative. Include the member's own weight",
    )
    plates = Rows(
        "Bearing plates",
        {
            "node": _NODE,
            "lb": _length("ell_b", "Length of the plate"),
            "wn": _length("w_n", "Depth of the nodal zone").optional(),
            "bp": _length("b_p", "Width of the plate").optional(),
            "A2": Measure("Area that confines it", Area, (400, 4e8), symbol="A_2").optional(),
        },
        most=30,
        named_by="node",
        group=LOADS,
        hint="`ell_b`: its length. `w_n`: depth of the nodal zone, if no member along the plate gives it. "
        "`b_p`: its width, if less than `b`. `A_2`: the area that confines it",
    ).optional()

    fc = fields.FC
    fy = fields.FY
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE

    Av = _web_bars("A_v", "Vertical bars").optional()
    sv = _length("s_v", "Spacing of the vertical bars", 25, 3000, group=_WEB).optional()
    Ah = _web_bars("A_h", "Horizontal bars").optional()
    sh = _length("s_h", "Spacing of the horizontal bars", 25, 3000, group=_WEB).optional()

    anchors = Rows(
        "Ends of the ties",
        {
            "tie": _MEMBER.but(meaning="Tie end"),
            "end": Choice("Ends in", _ENDS),
            "beyond": _length("ell_e", "From the node to the end of the bars"),
            "layers": Measure("Number of layers", Count, (1, 10), symbol="m").optional(),
            "hoops": fields.legs("A_th", "Legs that count").optional(),
        },
        most=60,
        named_by="tie",
        group=_ANCHORAGE,
        hint="A-B is the end at A, and B-A the end at B. `ell_e`: from the node to the end of the bars. "
        "`m`: layers. `A_th`: hoops that confine the hooks",
    ).optional()
    cover = fields.COVER.but(meaning="Clear cover to the bars of the ties", group=_ANCHORAGE)
    s_end = END_TIES.but(group=_ANCHORAGE)
    epoxy = Flag("Epoxy-coated", group=_ANCHORAGE).assumed(False)

    restrained = Flag(
        "The struts are restrained sideways",
        group=OPTIONS,
        hint="As in a pile cap: concrete goes on past each side of a strut for half of its width or more",
    ).assumed(False)
