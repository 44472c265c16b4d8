"""The inputs of `footing`."""

from calclib.calculators.parts import fields, load_cases
from calclib.calculators.parts.fields import BARS, LOADS, OPTIONS
from calclib.calculators.parts.load_cases import case
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Count, Length, Number, Pressure, UnitWeight
from calclib.core.variation import ByForm
from calclib.provisions import bar_spacing, load_factors

_COLUMN = "Column"
_FOOTING = "Footing"
_SOIL = "Soil"

CASES = ("D", "L", "Lr", "S", "W", "E")

_SIDES = {"support": ("column", "plate", "masonry")}
_CONCRETE = {"support": ("column", "round")}
_BY_CASE = {"loading": "cases"}
_FACTORED = {"loading": "factored"}
_WEIGHED = {"self_weight": True}
_LOOSE = {"tied": False}
_SIZED = "Blank to have it sized"
_CHOSEN = "The whole layer, such as 12Φ20. Blank to have them chosen"

_P = fields.force("P", "", group="Axial load, down +", when=_BY_CASE)
_M1 = fields.moment("M_1", "", group="Moment along x", when=_BY_CASE, hint="Positive presses the +x edge down")
_M2 = fields.moment("M_2", "", group="Moment along y", when=_BY_CASE, hint="Positive presses the +y edge down")
_V1 = fields.force("V_1", "", group="Shear along x", when=_BY_CASE, hint="On top of the footing, towards +x")
_V2 = fields.force("V_2", "", group="Shear along y", when=_BY_CASE, hint="On top of the footing, towards +y")
_WEIGHT = Measure("", UnitWeight, (5e-6, 40e-6), group=_SOIL, when=_WEIGHED)


def _direct(effect: Measure, symbol: str, meaning: str) -> Measure:
    return effect.but(symbol=symbol, meaning=meaning, group=LOADS, when=_FACTORED)


class FootingInputs(Inputs):
    support = Choice(
        "On the footing",
        {"column": "Rectangular column", "round": "Round column", "plate": "Steel base plate", "masonry": "Masonry"},
        inferred=True,
        group=_COLUMN,
        hint="At its centre. A concrete wall or pedestal is a rectangular column",
    ).assumed("column")
    c1 = fields.size("c_1", "Column along x", group=_COLUMN, when=_SIDES)
    c2 = fields.size("c_2", "Column along y", group=_COLUMN, when=_SIDES)
    D = fields.size("D", "Diameter", group=_COLUMN, when={"support": "round"})
    plate1 = fields.size("p_1", "Plate along x", group=_COLUMN, when={"support": "plate"})
    plate2 = fields.size("p_2", "Plate along y", group=_COLUMN, when={"support": "plate"})
    roughened = Flag("The joint under the column is roughened", group=_COLUMN, when=_CONCRETE).assumed(False)
    anchors_designed = Flag(
        "The anchors are designed apart", group=_COLUMN, when={"support": ("plate", "masonry")}
    ).assumed(False)

    Bx = fields.size("B_x", "Footing along x", group=_FOOTING, within=(300, 20_000), hint=_SIZED).optional()
    By = fields.size("B_y", "Footing along y", group=_FOOTING, within=(300, 20_000), hint=_SIZED).optional()
    aspect = Measure(
        "`B_x` over `B_y`", Number, (0.25, 4), symbol="r_B", group=_FOOTING, hint="To aim at where both are sized"
    ).assumed(1)
    h = fields.size("h", "Thickness", group=_FOOTING, within=(150, 6000), hint=_SIZED).optional()
    d = fields.D.but(
        group=_FOOTING, within=(100, 5800), hint="The mean of the two layers. Blank to find it from the bars"
    ).optional()
    cover = fields.COVER.but(meaning="Clear cover", group=_FOOTING).assumed(bar_spacing.COVER_AGAINST_GROUND)
    blinding = Flag("Cast on blinding, in forms", group=_FOOTING, hint="The code then allows less cover").assumed(False)

    qa = Measure(
        "Allowable pressure",
        Pressure,
        (0.02, 10),
        symbol="q_a",
        group=_SOIL,
        hint="Gross, unless it is marked as net",
    ).optional()
    self_weight = Flag("Count the footing's weight", group=_SOIL).assumed(True)
    qa_net = Flag(
        "The allowable pressure is net",
        group=_SOIL,
        when=_WEIGHED,
        hint="The weight is taken off the pressure, and still holds the footing down",
    ).assumed(False)
    gamma_concrete = _WEIGHT.but(meaning="Unit weight of the concrete", symbol="gamma_c").assumed(
        ByForm(UnitWeight, si=24e-6, mks=2400e-6, us=150 / 1728)
    )
    soil_depth = Measure(
        "Soil on top", Length, (50, 10_000), or_zero=True, symbol="h_s", group=_SOIL, when=_WEIGHED, designed=False
    ).assumed(0)
    gamma_soil = _WEIGHT.but(meaning="Unit weight of the soil", symbol="gamma_soil").assumed(
        ByForm(UnitWeight, si=18e-6, mks=1800e-6, us=115 / 1728)
    )
    tied = Flag("Tie beams or a slab take the horizontal load", group=_SOIL).assumed(False)
    mu = Measure(
        "Friction under the base",
        Number,
        (0.1, 1),
        symbol="mu",
        group=_SOIL,
        when=_LOOSE,
        hint="For sliding, with no factor of safety in it",
    ).optional()

    fc = fields.FC
    fc_column = fields.FC.but(
        meaning="Concrete of the column", symbol="f'_c,col", when=_CONCRETE, hint="Blank for that of the footing"
    ).optional()
    fy = fields.FY
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE

    loading = Choice("Loads", {"cases": "By load case", "factored": "Factored"}, inferred=True, group=LOADS).assumed(
        "cases"
    )
    Pu = _direct(_P, "P_u", "Factored axial load, compression +")
    Mu1 = _direct(_M1, "M_u1", "Factored moment along x").optional()
    Mu2 = _direct(_M2, "M_u2", "Factored moment along y").optional()
    Vu1 = _direct(_V1, "V_u1", "Factored shear along x").optional()
    Vu2 = _direct(_V2, "V_u2", "Factored shear along y").optional()
    Ps = (
        _direct(_P, "P_s", "Service axial load").but(hint="Blank to check the soil under the factored loads").optional()
    )
    Ms1 = _direct(_M1, "M_s1", "Service moment along x").optional()
    Ms2 = _direct(_M2, "M_s2", "Service moment along y").optional()
    Vs1 = _direct(_V1, "V_s1", "Service shear along x").optional()
    Vs2 = _direct(_V2, "V_s2", "Service shear along y").optional()

    P_D = _P.but(meaning=load_factors.LOADS["D"], symbol="P_D", hint="Without the footing's own weight")
    P_L, P_Lr, P_S, P_W, P_E = (case(_P, load) for load in CASES[1:])
    M1_D, M1_L, M1_Lr, M1_S, M1_W, M1_E = (case(_M1, load) for load in CASES)
    M2_D, M2_L, M2_Lr, M2_S, M2_W, M2_E = (case(_M2, load) for load in CASES)
    V1_D, V1_L, V1_Lr, V1_S, V1_W, V1_E = (case(_V1, load) for load in CASES)
    V2_D, V2_L, V2_Lr, V2_S, V2_W, V2_E = (case(_V2, load) for load in CASES)

    db = fields.bar_diameter("d_b", "Bar to use", hint="Such as Φ20 or #8. Blank to have one chosen").optional()
    As_x = fields.steel_area("A_sx", "Bars along x", hint=_CHOSEN).optional()
    As_y = fields.steel_area("A_sy", "Bars along y", hint=_CHOSEN).optional()
    n_band = Measure(
        "Short bars in the central band", Count, (2, 999), symbol="n_band", group=BARS, hint="Blank for one spacing"
    ).optional()
    As_top_x = fields.steel_area("A'_sx", "Top bars along x", hint="Counted only where they are needed").optional()
    As_top_y = fields.steel_area("A'_sy", "Top bars along y", hint="Counted only where they are needed").optional()
    dowels = fields.steel_area(
        "A_sd", "Dowels", when=_CONCRETE, hint="The column's bars, such as 8Φ20. Blank to have them chosen"
    ).optional()

    wind_factor = load_cases.WIND_FACTOR.but(when=_BY_CASE)
    reversible = load_cases.REVERSIBLE.but(when=_BY_CASE)
    half_live = load_cases.HALF_LIVE.but(when=_BY_CASE)
    qa_factor = Measure(
        "Factor on `q_a` with wind or earthquake",
        Number,
        (1, 1.5),
        symbol="k_q",
        group=OPTIONS,
        when=_BY_CASE,
        hint="Only as the soil report allows",
    ).assumed(1)
    FS_sliding_min = Measure(
        "Least safety against sliding",
        Number,
        (1, 5),
        symbol="FS_s,min",
        group=OPTIONS,
        when=_LOOSE,
        hint="Not for the combinations made here with wind or earthquake, whose margin is in 0.6D",
    ).assumed(1.5)
    shear_controlled = Flag(
        "Under seismic walls that fail in shear first", group=OPTIONS, hint="`phi` for shear is then 0.60, as theirs is"
    ).assumed(False)
