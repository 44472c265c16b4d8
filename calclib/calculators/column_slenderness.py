"""Whether a column is slender, and its moment with second-order effects, in a braced or a sway frame."""

from collections.abc import Callable

from calclib.calculators.parts import slender_length, slender_moments, slender_storey
from calclib.calculators.parts import slender_magnifier as magnifier
from calclib.calculators.parts.column_layout import Layout, Outline
from calclib.calculators.parts.materials import check_concrete_strength
from calclib.calculators.parts.slender_inputs import SlendernessInputs
from calclib.calculators.parts.slender_moments import SwayMoments
from calclib.calculators.parts.slender_stiffness import bars_in, outline_of, stiffness_of
from calclib.core.calc import Calc, StopError, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Force, Inertia, Length, Moment, Number, Rigidity, Stress
from calclib.core.value import Value
from calclib.core.variation import PRACTICE
from calclib.provisions import column_strength, magnification, slenderness


def column_slenderness(calc: Calc, given: SlendernessInputs) -> None:
    if given.Pu <= 0:
        raise refusal("Pu", "Only compression, which is positive, magnifies a moment.")
    calc.section("section", "The section")
    outline = outline_of(given)
    calc.sketch(outline=outline)
    check_concrete_strength(calc, given.fc, always=True)
    r = calc.step(slenderness.circle_gyration if outline.circular else slenderness.rectangle_gyration, outline.h)
    calc.report(r=r)
    layout = bars_in(calc, given)
    calc.sketch(layout=layout)

    calc.section("storey", "Braced or free to sway?")
    if (Q := slender_storey.stability_index(calc, given)) is not None:
        calc.report(Q=Q)
    if given.frame == "braced":
        slender_storey.check_braced(calc, given, Q)
    else:
        calc.note("The storey is taken as free to sway.")

    calc.section("length", "Effective length")
    k = slender_length.length_factor(calc, given)
    ratio = calc.step(slenderness.slenderness_ratio, k, given.lu, r)
    calc.report(k=k, slenderness=ratio)

    calc.section("limit", "Is the column slender?")
    if given.frame == "braced":
        Mc = _braced(calc, given, outline, layout, k, ratio)
    else:
        Mc = _either_way(calc, given, lambda pen, moments: _sway(pen, given, outline, layout, k, ratio, Q, moments))
        calc.outside(magnification.RESTRAINING_BEAMS, "They must carry the magnified end moments of the columns.")
    calc.report(Mc=Mc)
    handed_on = Text("Check the section in column_interaction, with Pu = {Pu} and Mux = ±{Mc}.", Pu=given.Pu, Mc=Mc)
    calc.outside(column_strength.STRENGTH, handed_on)
    calc.outside(slenderness.OTHER_AXIS, "Run this again with the depth, restraint and moments of that direction.")


def _braced(
    calc: Calc, given: SlendernessInputs, outline: Outline, layout: Layout | None, k: Value, ratio: Value
) -> Value:
    ends = slender_moments.braced_ends(calc, given)
    calc.report(M2=ends.M2, M1_M2=ends.ratio)
    if not magnifier.is_slender(calc, given.Pu, ratio, calc.step(slenderness.braced_limit, ends.ratio)):
        return magnifier.unmagnified(calc, ends.M2)

    calc.section("stiffness", "Stiffness")
    stiffness = stiffness_of(calc, given, outline, layout)

    calc.section("along", "Bending between the ends")
    delta, M2 = magnifier.between_the_ends(calc, given, outline, stiffness, k, ends)

    calc.section("moment", "The moment to design for")
    return magnifier.within_limit(calc, calc.step(magnification.magnified_moment, delta, M2), M2)


def _sway(
    calc: Calc,
    given: SlendernessInputs,
    outline: Outline,
    layout: Layout | None,
    k: Value,
    ratio: Value,
    Q: Value | None,
    moments: SwayMoments,
) -> Value:
    M0 = slender_moments.first_order_in_sway(calc, moments)
    slender = magnifier.is_slender(calc, given.Pu, ratio, calc.step(slenderness.sway_limit))
    if not slender:
        if Q is None and not slender_storey.has_critical_loads(given):
            slender_storey.leave_unchecked(calc, given)
            return magnifier.unmagnified(calc, M0)
        calc.note("A short column still drifts with its storey. Since that drift is known, it is allowed for.")

    calc.section("stiffness", "Stiffness")
    stiffness = stiffness_of(calc, given, outline, layout)

    calc.section("sway", "Sway of the storey")
    delta_s = slender_storey.sway_magnifier(calc, given, Q, k, stiffness)
    ends = slender_moments.swayed_ends(calc, moments, delta_s)
    calc.report(delta_s=delta_s, M2=ends.M2, M1_M2=ends.ratio)

    if slender:
        calc.section("along", "Bending between the ends")
        k_ns = slender_length.factor_once_swayed(calc, given)
        calc.report(k_ns=k_ns)
        delta, M2 = magnifier.between_the_ends(calc, given, outline, stiffness, k_ns, ends)

        calc.section("moment", "The moment to design for")
        Mc = calc.step(magnification.magnified_moment, delta, M2)
        title = "First-order moment, or the least moment"
        first_order = calc.greatest("M_first", title, magnification.LEAST_MOMENT, M0, calc.results["M2_min"])
    else:
        calc.section("moment", "The moment to design for")
        Mc, first_order = calc.take("M_c", "Magnified moment", magnification.END_MOMENTS, ends.M2), M0
    if holds(Mc, "<", M0):
        Mc = calc.greatest("M_c", "Sway is not counted on to lessen the moment", PRACTICE, Mc, M0)
    magnifier.within_limit(calc, Mc, first_order)
    if holds(delta_s, ">", magnification.GREATEST_GROWTH):  # up to this, neither end can outgrow the limit
        least = calc.results["M2_min"] if slender else calc.step(magnification.least_moment, given.Pu, outline.h)
        magnifier.check_each_end(calc, moments, least)
        slender_storey.check_margin(calc, delta_s)
    return Mc


def _either_way(calc: Calc, given: SlendernessInputs, magnify: Callable[[Calc, SwayMoments], Value]) -> Value:
    """Sway as it is given, or reversed where it can be and that is worse."""
    moments = SwayMoments(given.Mns_top, given.Ms_top, given.Mns_bot, given.Ms_bot)
    if given.is_given("reversible") and not given.reversible:
        calc.note("Only this direction of sway is taken.")
        return magnify(calc, moments)

    def severity(way: SwayMoments) -> tuple[bool, Value]:
        """The lesser moment may still be the worse, if it bows the column too much."""
        Mc = magnify(scrap := calc.aside(), way)
        return not scrap.passes and scrap.results.get("delta", 1) > magnification.GREATEST_GROWTH, Mc

    try:
        this_way, other_way = severity(moments), severity(moments.reversed(calc.aside()))
    except StopError:  # it is unstable either way
        return magnify(calc, moments)
    if other_way <= this_way:
        calc.note("Sway the other way, with the same axial load, gives `M_c` = {Mc} and is no worse.", Mc=other_way[1])
        return magnify(calc, moments)
    if given.reversible:
        calc.note("Sway as it is given leads to `M_c` = {Mc}. The other way is worse, and is taken.", Mc=this_way[1])
        return magnify(calc, moments.reversed(calc))
    Mc = magnify(calc, moments)
    why = "Wind and earthquake reverse. With the same axial load the other way is worse, and gives `M_c` = {Mc}."
    calc.not_checked(magnification.REVERSED_SWAY, Text(why, Mc=other_way[1]), "reversible")
    return Mc


CALCULATOR = Calculator(
    name="column_slenderness",
    title="Column slenderness",
    summary="Find whether a column is slender, and magnify its moment, in a braced or a sway frame.",
    inputs=SlendernessInputs,
    steps=column_slenderness,
    results={
        "r": Result(Length, "Radius of gyration"),
        "rho_g": Result(Number, "Ratio of longitudinal steel"),
        "Ag_eff": Result(Area, "Area that is counted of an oversized column"),
        "Q": Result(Number, "Stability index of the storey"),
        "k": Result(Number, "Effective length factor"),
        "slenderness": Result(Number, "Slenderness ratio"),
        "slenderness_max": Result(Number, "Greatest slenderness of a short column"),
        "Ec": Result(Stress, "Modulus of the concrete"),
        "Ig": Result(Inertia, "Gross moment of inertia"),
        "Ise": Result(Inertia, "Moment of inertia of the bars"),
        "Pc_sway": Result(Force, "Critical load of one column in sway"),
        "sum_Pc": Result(Force, "Critical load of the storey"),
        "delta_s": Result(Number, "Sway magnifier"),
        "M_top": Result(Moment, "Top moment, with its sway part magnified"),
        "M_bot": Result(Moment, "Bottom moment, with its sway part magnified"),
        "M2": Result(Moment, "The larger end moment"),
        "M1_M2": Result(Number, "Ratio of the end moments, negative in single curvature"),
        "k_ns": Result(Number, "Effective length factor of a sway column, for bending between its ends"),
        "EI": Result(Rigidity, "Effective stiffness, for bending between the ends"),
        "Pc": Result(Force, "Critical load, for bending between the ends"),
        "M2_min": Result(Moment, "Least moment of a slender column"),
        "Cm": Result(Number, "Factor for the shape of the moment diagram"),
        "delta": Result(Number, "Magnifier for bending between the ends"),
        "Mc": Result(Moment, "The moment to design for"),
        "Mc_max": Result(Moment, "Greatest moment allowed with second-order effects"),
    },
    headline=("slenderness", "delta_s", "delta", "Mc"),
    example=dict(
        b=400,
        h=450,
        lu=5.4,
        psi_top=2,
        psi_bot=1,
        fc="C30",
        Pu=1800,
        beta_dns=0.6,
        Mns_top=90,
        Ms_top=110,
        Mns_bot=-45,
        Ms_bot=-130,
        sum_Pu=24000,
        n_columns=20,
        nx=3,
        ny=3,
        Ab="Φ25",
        edge=62.5,
    ),
    outside=("Other load combinations", "Twisting of the storey", "Seismic limits on drift and stability"),
)
