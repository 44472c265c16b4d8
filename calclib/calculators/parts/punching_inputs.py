"""The inputs of `punching`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import LOADS, OPTIONS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.rows import Rows
from calclib.core.units import Length

_COLUMN = "Column"
_SLAB = "Slab"
_SHEAR_STEEL = "Shear reinforcement"
_BAND = "Bars over the column"

_RECTANGLE = {"shape": "rectangle"}
_DROP = {"drop": "panel"}
_REINFORCED = {"reinforcement": ("stirrups", "studs")}
_OVERHANG = Measure("", Length, (0, 20_000), group=_COLUMN).assumed(0)
_PLACE = (-30_000, 30_000)
_PANEL = "As if centred on the column; a free edge cuts it off"
_IN_BAND = "Top bars within the band. Blank to have the steel stated"


class PunchingInputs(Inputs):
    position = Choice(
        "Position",
        {"interior": "Interior", "edge": "Edge", "corner": "Corner"},
        group=_COLUMN,
        hint="An edge column's free edge is at −x; a corner's are at −x and −y",
    )
    shape = Choice("Shape", {"rectangle": "Rectangle", "circle": "Circle"}, inferred=True, group=_COLUMN).assumed(
        "rectangle"
    )
    c1 = fields.size("c_1", "Side along x", group=_COLUMN, when=_RECTANGLE)
    c2 = fields.size("c_2", "Side along y", group=_COLUMN, when=_RECTANGLE)
    D = fields.size("D", "Diameter", group=_COLUMN, when={"shape": "circle"})
    overhang1 = _OVERHANG.but(
        meaning="Overhang at −x",
        symbol="a_1",
        when={"position": ("edge", "corner")},
        hint="From the face of the column to the free edge",
        designed=False,
    )
    overhang2 = _OVERHANG.but(
        meaning="Overhang at −y",
        symbol="a_2",
        when={"position": "corner"},
        hint="From the face of the column to the free edge",
        designed=False,
    )

    h = fields.size(
        "h", "Slab thickness", group=_SLAB, within=(60, 6000), hint="Sets the band, and which openings count"
    ).optional()
    d = fields.D.but(group=_SLAB, within=(50, 6000), hint="The mean of the two layers, without any drop panel")
    drop = Choice("Drop panel", {"none": "No panel", "panel": "Panel or cap"}, inferred=True, group=_SLAB).assumed(
        "none"
    )
    drop1 = fields.size("ell_1", "Panel along x", group=_SLAB, when=_DROP, hint=_PANEL)
    drop2 = fields.size("ell_2", "Panel along y", group=_SLAB, when=_DROP, hint=_PANEL)
    drop_depth = fields.size("h_drop", "Depth below the slab", group=_SLAB, when=_DROP, within=(20, 3000))
    openings = Rows(
        "Openings",
        {
            "x": Measure("x", Length, _PLACE, symbol="x_o"),
            "y": Measure("y", Length, _PLACE, symbol="y_o"),
            "wx": Measure("Along x", Length, (20, 30_000), symbol="w_x"),
            "wy": Measure("Along y", Length, (20, 30_000), or_zero=True, symbol="w_y"),
        },
        most=8,
        group=_SLAB,
        hint="Its centre, from the column's centre, and its size. For a round one give the diameter, then 0",
    ).optional()
    column_strip = fields.size(
        "b_strip",
        "Width of the column strips",
        group=_SLAB,
        within=(300, 20_000),
        hint="The wider one. ACI 318-14 counts an opening in a strip at any distance",
        designed=False,
    ).optional()

    fc = fields.FC
    lamb = fields.LAMBDA

    Vu = fields.VU.but(hint="The shear that crosses the section at the column")
    Mu1 = fields.moment(
        "M_u1",
        "Moment along x",
        hint="Unbalanced. Positive raises the stress at the +x face, as gravity does at an edge",
    ).assumed(0)
    Mu2 = fields.moment("M_u2", "Moment along y", hint="Unbalanced. Positive raises the stress at the +y face").assumed(
        0
    )
    moment_at = Choice(
        "Moments about",
        {"column": "Column centre", "centroid": "Section centroid"},
        group=LOADS,
        hint="From the column's centre they are moved to the centroid of the section, less Vu·e",
    ).assumed("column")
    Vu_drop = fields.force(
        "V_u,drop",
        "Shear round the panel",
        when=_DROP,
        hint="Vu less only the factored load that stands inside that section. Blank for all of Vu",
    ).optional()

    reinforcement = Choice(
        "Stirrups or studs", {"none": "Neither", "stirrups": "Stirrups", "studs": "Headed studs"}, group=_SHEAR_STEEL
    ).assumed("none")
    fyt = fields.FYT.but(meaning="Yield of stirrups or studs", group=_SHEAR_STEEL, when=_REINFORCED)
    Av = fields.legs(
        "A_v",
        "One line round the column",
        group=_SHEAR_STEEL,
        when=_REINFORCED,
        hint="All its legs or studs outside the shadows of openings, such as 12Φ10. Blank to have them chosen",
    ).optional()
    s = Measure(
        "Spacing of the lines",
        Length,
        (25, 3000),
        symbol="s",
        group=_SHEAR_STEEL,
        when=_REINFORCED,
        hint="Blank to have it designed",
    ).optional()
    extent = Measure(
        "Column face to last line",
        Length,
        (25, 20_000),
        symbol="ell_v",
        group=_SHEAR_STEEL,
        when=_REINFORCED,
        hint="Blank to have it designed",
    ).optional()
    short_studs = Flag(
        "Shafts of 250 mm (10 in) at most",
        group=_SHEAR_STEEL,
        when={"reinforcement": "studs"},
        hint="Smooth studs this short, stacked if need be, lift the size effect",
    ).assumed(False)

    fy = fields.FY.but(group=_BAND, needed_elsewhere=True).optional()
    As1 = fields.steel_area("A_s1", "Bars along x", group=_BAND, hint=_IN_BAND, needed_elsewhere=True).optional()
    As2 = fields.steel_area("A_s2", "Bars along y", group=_BAND, hint=_IN_BAND, needed_elsewhere=True).optional()

    increase_gamma_f = Flag(
        "Increase `gamma_f` where permitted", group=OPTIONS, hint="Needs a low direct stress and a ductile band"
    ).assumed(False)
    product_of_inertia = Flag(
        "Count the product of inertia",
        group=OPTIONS,
        hint="It matters at a corner and beside openings. Without it the stress may come out too low",
    ).assumed(True)
