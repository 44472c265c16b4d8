"""The inputs of `column_slenderness`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.column_inputs import ColumnInputs
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.calculators.parts.fields import BARS, LOADS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Force, Inertia, Length, Number, Span

_LENGTH = "Length and restraint"
_STOREY = "Storey"
_BRACED = {"frame": "braced"}
_SWAY = {"frame": "sway"}
_SIGNED = "Signed: moments of one sign put the same face in tension"

_PSI = Measure(
    "Restraint at the top",
    Number,
    (0.01, 1000),
    or_zero=True,
    symbol="psi_top",
    group=_LENGTH,
    hint="ΣEI/ℓ of the columns over that of the beams, cracked. 0 is fixed, 1000 is a pin",
)
_STOREY_LOAD = Measure("Factored load on the storey", Force, (1, 1e11), symbol="Sigma P_u", group=_STOREY)


class SlendernessInputs(Inputs):
    shape = ColumnInputs.shape
    b = ColumnInputs.b.but(meaning="Width")
    h = ColumnInputs.h.but(meaning="Depth, in the plane of bending")
    D = ColumnInputs.D

    frame = Choice("Frame", {"braced": "Braced", "sway": "Free to sway"}, inferred=True, group=_LENGTH).assumed(
        "braced"
    )
    lu = Measure(
        "Unsupported length", Span, (300, 60_000), symbol="ell_u", group=_LENGTH, hint="Clear, between floors or beams"
    )
    k = Measure(
        "Effective length factor", Number, (0.5, 20), symbol="k", group=_LENGTH, hint="Or give the two restraints"
    ).optional()
    psi_top = _PSI.optional()
    psi_bot = _PSI.but(meaning="Restraint at the bottom", symbol="psi_bot").optional()

    fc = fields.FC
    Ec = DeflectionInputs.Ec

    Pu = fields.force("P_u", "Factored axial load, compression +")
    beta_dns = Measure(
        "Sustained share of `P_u`",
        Number,
        (0, 1),
        symbol="beta_dns",
        group=LOADS,
        hint="Factored sustained load over the whole factored load; often about 0.6",
    ).assumed(1)
    curvature = Choice(
        "Curvature",
        {"single": "Single curvature", "double": "Double curvature", "loaded": "Loaded between the ends"},
        group=LOADS,
        when=_BRACED,
    ).assumed("single")
    M2 = fields.moment(
        "M_2", "Larger end moment", when=_BRACED, hint="No sign. With a load between the ends, the largest anywhere"
    )
    M1 = fields.moment("M_1", "Smaller end moment", when=_BRACED, hint="No sign: the curvature gives it").optional()
    Mns_top = fields.moment("M_ns,top", "Top moment, without sway", when=_SWAY, hint=_SIGNED)
    Ms_top = fields.moment("M_s,top", "Top moment, from sway", when=_SWAY, hint=_SIGNED)
    Mns_bot = fields.moment("M_ns,bot", "Bottom moment, without sway", when=_SWAY, hint=_SIGNED)
    Ms_bot = fields.moment("M_s,bot", "Bottom moment, from sway", when=_SWAY, hint=_SIGNED)

    reversible = Flag(
        "The sway acts either way",
        group=LOADS,
        when=_SWAY,
        hint="With the same axial load. Choose no if the other way is a load case of its own",
        asked=True,
    ).assumed(False)

    Q = Measure(
        "Stability index", Number, (0, 10), symbol="Q", group=_STOREY, hint="Or give the load, drift, shear and height"
    ).optional()
    sum_Pu = _STOREY_LOAD.optional()
    drift = Measure(
        "First-order drift",
        Length,
        (0, 2000),
        symbol="Delta_o",
        group=_STOREY,
        hint="Of this storey alone, under the factored shear, with cracked sections",
        designed=False,
    ).optional()
    Vus = _STOREY_LOAD.but(meaning="Factored storey shear", symbol="V_us").optional()
    lc = Measure("Storey height, centre to centre", Span, (300, 60_000), symbol="ell_c", group=_STOREY).optional()
    sum_Pc = _STOREY_LOAD.but(
        meaning="Sum of the critical loads",
        symbol="Sigma P_c",
        when=_SWAY,
        hint="Of the columns that resist sway",
        resists=True,
    ).optional()
    n_columns = Measure(
        "Number of like columns",
        Count,
        (1, 1000),
        symbol="n_col",
        group=_STOREY,
        when=_SWAY,
        hint="In place of that sum: those that resist sway, each with this section, length and restraint",
        designed=False,
    ).optional()
    beta_ds = Measure(
        "Sustained share of the shear",
        Number,
        (0, 1),
        symbol="beta_ds",
        group=_STOREY,
        when=_SWAY,
        hint="0 for wind or earthquake. Used only with the number of like columns",
    ).assumed(0)

    layout = Choice(
        "Layout",
        {"none": "Not known", "faces": "Along the faces", "ring": "On a ring", "inertia": "By moment of inertia"},
        inferred=True,
        group=BARS,
    ).assumed("none")
    nx = ColumnInputs.nx.but(needed_elsewhere=True)
    ny = ColumnInputs.ny.but(needed_elsewhere=True)
    n_bars = ColumnInputs.n_bars.but(needed_elsewhere=True)
    Ab = ColumnInputs.Ab.but(needed_elsewhere=True)
    db = ColumnInputs.db.but(needed_elsewhere=True)
    edge = ColumnInputs.edge.but(designed=False)
    Ise = Measure(
        "Moment of inertia of the bars",
        Inertia,
        (1e4, 1e15),
        symbol="I_se",
        group=BARS,
        when={"layout": "inertia"},
        needed_elsewhere=True,
    )
    reduced_area = ColumnInputs.reduced_area.but(
        group=BARS, hint="For the least steel, as in the check of its strength. The stiffness is that of the whole"
    )
