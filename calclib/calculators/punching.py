"""Two-way shear at a column: check the slab, and design or check its stirrups or studs."""

from calclib.calculators.parts import punching_concrete as concrete_steps
from calclib.calculators.parts import punching_layout as layout
from calclib.calculators.parts import punching_outer as outer
from calclib.calculators.parts import punching_sections as sections
from calclib.calculators.parts.advice import THICKEN
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import capped, check_concrete_strength
from calclib.calculators.parts.punching_band import bands
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.punching_connection import Connection, check_section, further_section
from calclib.calculators.parts.punching_inputs import PunchingInputs
from calclib.calculators.parts.punching_joint import Drop, joint_of
from calclib.calculators.parts.punching_reinforcement import AT_COLUMN, reinforce
from calclib.calculators.parts.punching_results import RESULTS, report_section
from calclib.calculators.parts.punching_sections import Assessed
from calclib.calculators.parts.punching_stress import Increase, Loads, about_the_column, stresses
from calclib.calculators.parts.section import section_materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, minus, plus
from calclib.core.calculator import Calculator
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import AreaPerLength, Force
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.mechanics.perimeter import ends
from calclib.provisions import punching as two_way
from calclib.provisions import shear

# A design suits its amount to any grade, so the trial takes a usual one.
_REINFORCE = tuple(
    Try(sentence, to={"reinforcement": kind, "fyt": "400 MPa"})
    for kind, sentence in (("stirrups", Text("Use stirrups.")), ("studs", layout.USE_STUDS.sentence))
)


def punching(calc: Calc, given: PunchingInputs) -> None:
    calc.section("joint", "The joint")
    joint = joint_of(calc, given)
    calc.sketch(joint=joint)
    beta, d = calc.step(two_way.aspect, *joint.c), joint.d
    loads = Loads(
        magnitude(calc, given.Vu), (given.Mu1, given.Mu2), given.moment_at == "centroid", given.product_of_inertia
    )

    calc.section("materials", "Materials and strength reduction")
    made_of = section_materials(calc, given.fc, given.fy) if given.fy else None
    if made_of is None:
        check_concrete_strength(calc, given.fc)
    concrete = Concrete(capped(calc, given.fc, two_way.concrete_cap), given.lamb, calc.step(shear.phi))
    lamb_s = concrete_steps.size_factor(calc, d)

    calc.section("perimeter", "The critical section")
    place = sections.round_rectangle("", joint.c, d, lamb_s, beta)
    route, others = sections.governing(calc, joint, place, concrete, loads)
    section = sections.properties(calc, joint, place, route)

    calc.section("concrete", "Stress carried by the concrete")
    alpha_s = concrete_steps.location_factor(calc, sum(route.open_edges))
    strength = concrete_steps.two_way_strength(calc, concrete, beta, alpha_s, d, section.bo, lamb_s)

    calc.section("stress", "Stress on the section")
    if given.increase_gamma_f and not (given.h and made_of):
        raise refusal(
            "h" if given.h is None else "fy", "A value is needed to increase `gamma_f`: the band must take it."
        )
    increase = Increase(strength.phi_vc, route.open_edges) if given.increase_gamma_f else None
    if increase and others:
        calc.note("`gamma_f` is not increased: with this overhang the column is neither clearly exterior nor interior.")
    stress = stresses(calc, section, ends(route.sides), d, loads, "v_u", None if others else increase)
    at_column = Assessed(route, section, strength, stress)
    report_section(calc, at_column, beta, lamb_s)
    calc.sketch(column=at_column)
    is_reinforced = _is_reinforced(calc, given, at_column)
    ratios = []
    if not is_reinforced:
        advice = *AT_COLUMN, *_REINFORCE
        ratios.append(check_section(calc, two_way.STRENGTH, stress.vu, strength.phi_vc, "column", advice))
    if is_reinforced or joint.drop:
        loads = about_the_column(calc, loads, section)
    connection = Connection(joint, concrete, loads, place, at_column, others)

    calc.section("band", "Flexure over the column")
    bands(calc, given, joint, at_column, concrete, made_of, alpha_s, lamb_s)
    if is_reinforced:
        ratios += reinforce(calc, given, connection)
    if joint.drop:
        ratios.append(_drop_panel(calc, given, connection, joint.drop, beta))

    if len(ratios) == 1:
        calc.report(ratio=ratios[0])
    else:
        calc.section("ratio", "The governing section")
        calc.report(ratio=calc.greatest("ratio_shear", "Highest ratio of the sections", STATICS, *ratios))


def _is_reinforced(calc: Calc, given: PunchingInputs, at_column: Assessed) -> bool:
    if given.reinforcement == "none":
        _say_if_not_counted(calc, given)
        return False
    vu, phi_vc = at_column.stress.vu, at_column.strength.phi_vc
    if calc.decide(vu, ">", phi_vc, "shear reinforcement is needed", "the concrete alone is enough"):
        return True
    if given.Av is not None:
        calc.note("The reinforcement that is given is checked all the same.")
        return True
    _say_if_not_counted(calc, given)
    none = calc.state("(A_v/s)_req", 0, AreaPerLength, "Reinforcement required", two_way.STRENGTH.clause)
    calc.report(Av_s_calc=none, Av_s_req=none)
    return False


def _say_if_not_counted(calc: Calc, given: PunchingInputs) -> None:
    if names := [name for name in ("Av", "s", "extent") if name in given.record()]:
        calc.note(
            "The slab is checked without shear reinforcement, so these are not counted: {names}.",
            names=", ".join(names),
        )


def _drop_panel(calc: Calc, given: PunchingInputs, connection: Connection, drop: Drop, beta: Value) -> Value:
    calc.section("drop", "The section round the drop panel")
    loads = connection.loads
    if given.Vu_drop is not None:
        if abs(given.Vu_drop) > loads.Vu:
            raise refusal("Vu_drop", "The shear round the panel cannot exceed that at the column.")
        crossing = magnitude(calc, given.Vu_drop)
        title = "Load that is taken to stand inside this section"
        calc.combine("V_in", Force, title, STATICS, plus(loads.Vu), minus(crossing))
        loads = loads._replace(Vu=crossing)
    beta = calc.step(two_way.drop_aspect, beta, *drop.size)
    place = sections.round_rectangle(",drop", drop.size, given.d, concrete_steps.size_factor(calc, given.d), beta)
    if given.openings and given.h is not None:
        title = "Distance from the panel within which an opening counts"
        place = place._replace(reach=calc.step(two_way.opening_reach, given.h, symbol="r_drop", title=title))
    advice = outer.LARGER_DROP, THICKEN
    return further_section(calc, connection, place, loads, two_way.DROP_STRENGTH, "drop", advice)


CALCULATOR = Calculator(
    name="punching",
    title="Punching shear",
    summary="Check two-way shear and moment transfer at a column, and design or check its stirrups or studs.",
    inputs=PunchingInputs,
    steps=punching,
    results=RESULTS,
    headline=("vu", "phi_vc", "phi_vn", "ratio", "Av", "s", "extent"),
    example=dict(
        position="interior",
        c1=500,
        c2=400,
        h=250,
        d=210,
        fc="C30",
        Vu=750,
        Mu1=90,
        reinforcement="studs",
        fyt=350,
        fy="S400",
        As1="10Φ16",
        As2="11Φ16",
    ),
    outside=("One-way shear", "Flexure of the slab", "Anchorage and integrity steel", "Seismic drift of the joint"),
)
