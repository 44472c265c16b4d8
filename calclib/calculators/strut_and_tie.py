"""Strut-and-tie: the forces in a plane truss, and the strength of its struts, ties and nodes.

Another calculator builds a `truss_model.Model` of values that stand on its sheet. It then calls `materials`,
`truss_forces.analyse` and `check`, and declares `RESULTS`. In `figures.truss`, `canvas` and `to_width` draw the model
over an outline of its own, and `forces` is a whole figure. `deep_beam` does all this.
"""

from calclib.calculators.parts import truss_anchorage, truss_fit, truss_forces, truss_strength, truss_web, truss_zones
from calclib.calculators.parts.bar_room import Room
from calclib.calculators.parts.materials import check_concrete_strength, check_deformed
from calclib.calculators.parts.truss_anchorage import Setting
from calclib.calculators.parts.truss_inputs import TrussInputs
from calclib.calculators.parts.truss_model import Truss
from calclib.calculators.parts.truss_strength import Materials
from calclib.calculators.parts.truss_tables import model_of
from calclib.calculators.parts.truss_web import Web, WebBars
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.units import Area, Force, Length, Number
from calclib.core.value import Value
from calclib.provisions import geometry
from calclib.provisions import strut_and_tie as code


def strut_and_tie(calc: Calc, given: TrussInputs) -> None:
    model, web = model_of(given), _web(calc, given)
    calc.section("materials", "Materials and strength reduction")
    made_of = materials(calc, given.fc, given.fy, given.lamb)
    truss = truss_forces.analyse(calc, model)
    truss_fit.check(calc, truss, Room(given.b, None, given.cover, given.aggregate))
    setting = Setting(given.cover, given.aggregate, given.epoxy, lambda *_: given.s_end) if model.anchors else None
    check(calc, truss, made_of, web, setting)


def materials(calc: Calc, fc: Value, fy: Value, lamb: Value) -> Materials:
    check_concrete_strength(calc, fc, always=True)
    check_deformed(calc, fy)
    return Materials(fc, fy, lamb, calc.step(code.phi))


def check(calc: Calc, truss: Truss, made_of: Materials, web: Web, setting: Setting | None) -> None:
    """Opens the sections `web`, `nodes`, `struts`, `ties`, `faces` and `anchorage`, and reports the rest of RESULTS."""
    calc.section("web", "Distributed steel")
    reinforced = truss_web.reinforced_struts(calc, truss, web, made_of.fc)

    calc.section("nodes", "Nodal zones and the widths that they give")
    zones = truss_zones.zones(calc, truss, made_of.fc)

    calc.section("struts", "Struts")
    struts = truss_strength.struts(calc, truss, zones, made_of, reinforced)

    calc.section("ties", "Steel of the ties")
    ties = truss_strength.ties(calc, truss, zones, made_of)

    calc.section("faces", "Strength of the nodal zones")
    faces = truss_strength.faces(calc, zones, made_of.phi)
    if rated := [*struts, *ties, *faces]:
        worst = max(rated, key=lambda each: each.ratio)
        title = "Highest ratio of the struts, ties and nodes that are checked"
        calc.report(ratio=calc.step(geometry.utilisation, worst.demand, worst.capacity, title=title))
    calc.sketch(zones=zones, rated_members=[*struts, *ties], rated_nodes=faces)

    calc.section("anchorage", "Anchorage of the ties")
    truss_anchorage.check(calc, truss, zones, made_of, setting)


def _web(calc: Calc, given: TrussInputs) -> Web:
    restrained = calc.pick(code.BY_LOCATION) and given.restrained
    areas = given.Av, given.Ah
    if all(area is None for area in areas):
        return Web(None, restrained)
    bars = []
    for area, name in zip(areas, ("sv", "sh"), strict=True):
        if area:
            if (spacing := getattr(given, name)) is None:
                raise refusal(name, "A value is needed, since these bars are given.")
            bars.append(WebBars(name == "sv", area, spacing))
    return Web(bars, restrained)


RESULTS = {
    "Rx_<node>": Result(Force, "Reaction, to the right"),
    "Ry_<node>": Result(Force, "Reaction, upwards"),
    "F_<from>_<to>": Result(Force, "Force in a member, tension positive"),
    "C_max": Result(Force, "Largest compression"),
    "T_max": Result(Force, "Largest tension"),
    "As_<from>_<to>": Result(Area, "Steel that a tie needs"),
    "w_<from>_<to>": Result(Length, "Width that a member needs, for itself and for its nodes"),
    "ratio": Result(Number, "Highest ratio of the struts, ties and nodes that are checked"),
}

CALCULATOR = Calculator(
    name="strut_and_tie",
    title="Strut-and-tie model",
    summary="Find the forces in any plane truss, and size or check its struts, ties, nodes and anchorage.",
    inputs=TrussInputs,
    steps=strut_and_tie,
    results=RESULTS,
    headline=("C_max", "T_max", "ratio"),
    example=dict(
        b=500,
        nodes=[["A", 0, 0], ["B", 3600, 0], ["C", 1500, 1400]],
        members=[["A-B", 155, "7Φ25", "boundary"], ["A-C", "", "", "interior"], ["B-C", "", "", "interior"]],
        supports=[["A", "xy"], ["B", "y"]],
        loads=[["C", 0, -1500]],
        plates=[["A", 400], ["B", 400], ["C", 500, 200]],
        fc="C30",
        fy="S400",
        Av="2Φ14",
        sv=200,
        Ah="2Φ14",
        sh=200,
        anchors=[["A-B", "hook", 450], ["B-A", "hook", 450]],
        cover=65,
    ),
    outside=("Other load combinations", "Crack widths", "Prestress", "Headed and mechanical anchorage"),
)
