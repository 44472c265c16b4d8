"""A strip of solid, ribbed, waffle or voided slab: weight, stiffness, thickness, flexure and one-way shear."""

from calclib.calculators.parts import strip_steel
from calclib.calculators.parts.section import section_materials
from calclib.calculators.parts.slab_flexure import slab_flexure, slab_for_moment
from calclib.calculators.parts.slab_inputs import SlabInputs
from calclib.calculators.parts.slab_layout import shrinkage_steel
from calclib.calculators.parts.slab_shape import slab_shape
from calclib.calculators.parts.slab_shear import slab_shear
from calclib.calculators.parts.slab_thickness import check_thickness
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, AreaLoad, Count, Force, Length, Moment, Number, UnitWeight
from calclib.core.variation import STATICS
from calclib.provisions import slab_bars, slab_section


def slab_strip(calc: Calc, given: SlabInputs) -> None:
    _refuse_contradictions(calc, given)
    hollow = slab_shape(calc, given)
    calc.sketch(hollow=hollow)

    calc.section("thickness", "Least thickness")
    check_thickness(calc, given, hollow)

    calc.section("materials", "Materials")
    made_of = section_materials(calc, given.fc, given.fy)
    slab = slab_for_moment(given, hollow, made_of, strip_steel.least_ratio(calc, made_of.fy))
    flexure = slab_flexure(calc, given, slab)

    calc.section("shrinkage", "Shrinkage and temperature steel")
    shrinkage_steel(calc, given, slab)

    calc.section("shear", "One-way shear")
    in_shear = slab_shear(calc, given, slab, flexure.d, flexure.As_min, flexure.As)
    ratios = [ratio for ratio in (flexure.ratio, in_shear) if ratio is not None]
    if given.system != "one_way" and (given.system == "flat" or (given.alpha_fm or 0) < 2):
        calc.outside(slab_bars.PUNCHING, "Use the punching calculator.")
    # With a moment and no bars that work, the shear alone would flatter the slab.
    if ratios and (given.Mu is None or flexure.As):
        calc.report(ratio=calc.greatest("ratio_max", "Governing ratio", STATICS, *ratios) if ratios[1:] else ratios[0])


def _refuse_contradictions(calc: Calc, given: SlabInputs) -> None:
    if given.slab == "ribbed" and given.system != "one_way":
        raise refusal("slab", "Ribs that run one way cannot span two ways. Choose waffle, or a one-way system.")
    support = given.record().get("support")
    if given.system != "one_way" and support and support.value == "cantilever":
        raise refusal("system", "A cantilever spans one way, even from a two-way slab.")
    light = holds(given.gamma_concrete, "<", calc.number(slab_section.LIGHTWEIGHT_BELOW, UnitWeight))
    if light and given.lamb >= 1:
        raise refusal("lamb", "Concrete of this unit weight is lightweight, so give its factor.")
    if given.lamb < 1 and not light:
        raise refusal("gamma_concrete", "Give the unit weight of this lightweight concrete.")


CALCULATOR = Calculator(
    name="slab_strip",
    title="Slab strip",
    summary="A strip of solid, ribbed, waffle or voided slab: weight, stiffness, thickness, bars and one-way shear.",
    inputs=SlabInputs,
    steps=slab_strip,
    results={
        "w_self": Result(AreaLoad, "Self-weight"),
        "weight_ratio": Result(Number, "Weight over that of a solid slab"),
        "stiffness_ratio": Result(Number, "Stiffness over that of a solid slab"),
        "h_eq": Result(Length, "Thickness of a solid slab as stiff"),
        "b_web": Result(Length, "Width of the webs in the strip"),
        "h_min": Result(Length, "Thickness that needs no deflection check"),
        "d": Result(Length, "Effective depth"),
        "As_min": Result(Area, "Minimum tension steel"),
        "As_calc": Result(Area, "Tension steel for strength alone"),
        "As_req": Result(Area, "Tension steel required"),
        "db": Result(Length, "Diameter of the tension bars"),
        "s_max": Result(Length, "Greatest spacing"),
        "s": Result(Length, "Spacing of the bars"),
        "n": Result(Count, "Bottom bars in each rib"),
        "As_prov": Result(Area, "Tension steel in the strip"),
        "phi_Mn": Result(Moment, "Design moment strength"),
        "As_shrinkage": Result(Area, "Shrinkage and temperature steel"),
        "Vc": Result(Force, "Shear carried by the concrete"),
        "phi_Vc": Result(Force, "Design strength of the concrete"),
        "ratio": Result(Number, "The greater of the ratios in flexure and in shear"),
    },
    headline=("w_self", "db", "n", "s", "phi_Mn", "phi_Vc"),
    example=dict(slab="ribbed", h=300, sr=620, bw=120, hf=60, span=4.8, fc="C25", fy="S400", Mu=28, Vu=20),
    outside=(
        "Deflection",
        "Anchorage and cut-offs",
        "Integrity and corner steel",
        "Openings and point loads",
        "Fire and vibration",
    ),
)
