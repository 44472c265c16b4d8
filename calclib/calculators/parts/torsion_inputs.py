"""The inputs of `beam_torsion`."""

from calclib.calculators.parts import fields
from calclib.calculators.parts.beam_shear_inputs import ShearInputs
from calclib.calculators.parts.fields import LOADS, OPTIONS, SECTION
from calclib.core.fields import Choice, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Angle, Length

_FLANGED = {"shape": ("tee", "ell")}
_PROVIDED = "Steel to check"


class TorsionInputs(Inputs):
    shape = Choice(
        "Shape",
        {"rectangle": "Rectangle", "tee": "T", "ell": "L"},
        group=SECTION,
        hint="Solid sections only: hollow ones are out of scope",
    ).assumed("rectangle")
    bw = fields.BW
    h = fields.H
    d = fields.D
    hf = fields.HF.but(when=_FLANGED)
    bf = fields.size(
        "b_f", "Flange width", when=_FLANGED, hint="With the web. Blank for a slab that runs on"
    ).optional()
    stirrup_edge = fields.size(
        "c_st",
        "Face to stirrup centre",
        within=(15, 200),
        hint="The clear cover plus half of the stirrup's diameter",
        designed=False,
    )
    As = fields.steel_area(
        "A_s",
        "Tension steel",
        group=SECTION,
        hint="Counts only in a web with less than the minimum stirrups",
        needed_elsewhere=True,
    ).optional()

    fc = fields.FC
    fy = fields.FY.but(needed_elsewhere=True)
    fyt = fields.FYT
    lamb = fields.LAMBDA
    aggregate = fields.AGGREGATE

    Vu = fields.VU
    Tu = fields.moment("T_u", "Factored torsion")
    Nu = fields.NU
    torsion = Choice(
        "Kind of torsion",
        {"equilibrium": "Equilibrium", "compatibility": "Compatibility"},
        group=LOADS,
        hint="Compatibility only if other members can take the torque once this one cracks",
    ).assumed("equilibrium")

    Av = fields.legs(
        "A_vt",
        "All legs of one stirrup",
        group=_PROVIDED,
        hint="2Φ12, or with inner legs 4Φ12 or 2Φ12+2Φ10, the closed stirrup first. Blank to have one chosen",
    ).optional()
    s = Measure("Spacing", Length, (25, 3000), symbol="s", group=_PROVIDED, hint="Blank to have it designed").optional()
    Al_prov = fields.steel_area(
        "A_l,prov",
        "Longitudinal bars",
        group=_PROVIDED,
        hint="Such as 8Φ14: for torsion alone, besides the flexural steel. Blank to have them chosen",
    ).optional()

    theta = Measure("Angle of the struts", Angle, (30, 60), symbol="theta", group=OPTIONS).assumed(45)
    shear_controlled = ShearInputs.shear_controlled
    neglect_Vc = ShearInputs.neglect_Vc
