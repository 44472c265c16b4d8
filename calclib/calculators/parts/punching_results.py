"""The results of `punching`."""

from calclib.calculators.parts.punching_sections import Assessed
from calclib.core.calc import Calc
from calclib.core.calculator import Result
from calclib.core.units import Area, AreaPerLength, Count, Inertia, Length, Moment, Number, Stress
from calclib.core.value import Value

RESULTS = {
    "b1": Result(Length, "Width of the critical section along x"),
    "b2": Result(Length, "Width of the critical section along y"),
    "bo": Result(Length, "Effective perimeter at the column"),
    "e1": Result(Length, "Centroid of the section from the column's centre, along x"),
    "e2": Result(Length, "Centroid of the section from the column's centre, along y"),
    "J1": Result(Inertia, "Polar moment that goes with Mu1"),
    "J2": Result(Inertia, "Polar moment that goes with Mu2"),
    "J12": Result(Inertia, "Product of inertia"),
    "Msc1": Result(Moment, "Moment along x, about the centroid"),
    "Msc2": Result(Moment, "Moment along y, about the centroid"),
    "gamma_f1": Result(Number, "Share of Msc1 carried by flexure"),
    "gamma_f2": Result(Number, "Share of Msc2 carried by flexure"),
    "gamma_v1": Result(Number, "Share of Msc1 carried by shear"),
    "gamma_v2": Result(Number, "Share of Msc2 carried by shear"),
    "vuv": Result(Stress, "Stress from the shear alone"),
    "vu": Result(Stress, "Greatest stress at the column"),
    "beta": Result(Number, "Long side of the column over its short side"),
    "lambda_s": Result(Number, "Size effect factor at the column"),
    "vc": Result(Stress, "Stress carried by the concrete without shear reinforcement"),
    "phi_vc": Result(Stress, "Design strength without shear reinforcement"),
    "Mf1": Result(Moment, "Moment along x carried by flexure"),
    "Mf2": Result(Moment, "Moment along y carried by flexure"),
    "b_slab1": Result(Length, "Width of the band of bars along x"),
    "b_slab2": Result(Length, "Width of the band of bars along y"),
    "As1_calc": Result(Area, "Steel along x for Mf1"),
    "As2_calc": Result(Area, "Steel along y for Mf2"),
    "As1_min": Result(Area, "Minimum top steel along x at the column"),
    "As2_min": Result(Area, "Minimum top steel along y at the column"),
    "As1_req": Result(Area, "Top steel required along x, where none is given"),
    "As2_req": Result(Area, "Top steel required along y, where none is given"),
    "phi_vn_max": Result(Stress, "Greatest stress with shear reinforcement"),
    "Av_s_calc": Result(AreaPerLength, "Shear reinforcement for strength alone"),
    "Av_s_min": Result(AreaPerLength, "Minimum studs"),
    "Av_s_req": Result(AreaPerLength, "Shear reinforcement required"),
    "s_max": Result(Length, "Greatest spacing of the lines"),
    "Av": Result(Area, "Legs or studs of one line round the column"),
    "s": Result(Length, "Spacing of the lines"),
    "n_lines": Result(Count, "Number of lines, where it is designed"),
    "extent": Result(Length, "From the face of the column to the last line"),
    "vc_reinforced": Result(Stress, "Stress carried by the concrete beside the reinforcement"),
    "vs": Result(Stress, "Stress carried by the reinforcement"),
    "phi_vn": Result(Stress, "Design strength with the reinforcement"),
    "bo_outer": Result(Length, "Effective perimeter beyond the reinforcement"),
    "vu_outer": Result(Stress, "Greatest stress beyond the reinforcement"),
    "phi_vc_outer": Result(Stress, "Design strength beyond the reinforcement"),
    "bo_drop": Result(Length, "Effective perimeter round the drop panel"),
    "vu_drop": Result(Stress, "Greatest stress round the drop panel"),
    "phi_vc_drop": Result(Stress, "Design strength round the drop panel"),
    "ratio_column": Result(Number, "Stress over design strength at the column"),
    "ratio_outer": Result(Number, "Stress over design strength beyond the reinforcement"),
    "ratio_drop": Result(Number, "Stress over design strength round the drop panel"),
    "ratio": Result(Number, "The highest of those ratios"),
}


def report_section(calc: Calc, at_column: Assessed, beta: Value, lamb_s: Value | None) -> None:
    _, section, strength, stress = at_column
    calc.report(bo=section.bo, J12=section.J12 or Value(0, "J_12", Inertia, calc.form))
    for axis, transfer in enumerate(stress.transfers):
        own = {
            "b": section.b[axis],
            "e": section.e[axis] or Value(0, f"e_{axis + 1}", Length, calc.form),
            "J": section.J[axis],
            "Msc": transfer.Msc,
            "gamma_f": transfer.gamma_f,
            "gamma_v": transfer.gamma_v,
        }
        calc.report(**{f"{name}{axis + 1}": value for name, value in own.items()})
    calc.report(vuv=stress.vuv, vu=stress.vu, beta=beta, vc=strength.vc, phi_vc=strength.phi_vc)
    if lamb_s:
        calc.report(lambda_s=lamb_s)
