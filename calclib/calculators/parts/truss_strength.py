"""The strength of each strut, tie and nodal face. The worst of each kind is the check."""

from collections.abc import Collection, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from calclib.calculators.parts.advice import STRONGER_CONCRETE
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.truss_model import Member, Truss, listed
from calclib.calculators.parts.truss_zones import Face, Zone
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.entries import Cell
from calclib.core.equation import Equation, Rule
from calclib.core.text import Text, as_template, message, verbatim
from calclib.core.value import Value
from calclib.provisions import geometry
from calclib.provisions import strut_and_tie as code

THICKEN = Try("Thicken the web.", more=("b", "bw"))
_MORE_CONCRETE = (
    Try("Lengthen the plates.", more=("plates.lb", "lb", "lp1", "lp2")),
    Try("Widen the struts and the ties.", more=("members.w",)),
    Try("Deepen the nodal zones.", more=("plates.wn", "wn")),
    THICKEN,
    STRONGER_CONCRETE,
)
_MORE_STEEL = Try("Add steel.", more=("members.As", "As"))
_IN_MEMBER, _AT_NODE = message("the force in {name}"), message("the forces at node {name}")


class Materials(NamedTuple):
    fc: Value
    fy: Value
    lamb: Value
    phi: Value


class Rated(NamedTuple):
    """A demand and a capacity, both on the sheet, and the member or node that they belong to."""

    name: str
    demand: Value
    capacity: Value

    @property
    def ratio(self) -> float:
        return self.demand / self.capacity


def check_worst(calc: Calc, rule: Rule, rated: Sequence[Rated], advice: Sequence[Try], load: str = _IN_MEMBER) -> None:
    """`load` takes the `name` of the worst, so that the verdict says where the model governs."""
    if rated:
        names = ", ".join(dict.fromkeys(each.name for each in rated if holds(each.demand, ">", each.capacity)))
        worst = max(rated, key=lambda each: each.ratio)
        with calc.under(Text(load, name=worst.name)):
            calc.check(rule, worst.demand, worst.capacity, (Text("These fail: {names}.", names=names), *advice))


def _ratio(calc: Calc, demand: Value, capacity: Value | None) -> Value | None:
    return calc.aside().step(geometry.utilisation, demand, capacity) if capacity else None


def struts(
    calc: Calc, truss: Truss, zones: Mapping[str, Zone], made_of: Materials, reinforced: Collection[Member]
) -> list[Rated]:
    """Each end is checked. Reports the width that each strut needs, for itself and for its nodes."""
    fc, _, lamb, phi = made_of
    if unplaced := [strut for strut in truss.struts if strut.place is None]:
        calc.note("No place is given for these struts, so they count as interior: {names}.", names=listed(unplaced))
    rated, unknown = [], []
    rows: list[Sequence[Cell]] = []
    for strut, force in truss.struts.items():
        index = strut.subscript
        stresses = _strut_stresses(calc, strut, zones, _strut_factor(calc, strut, strut in reinforced, lamb), fc)
        operands = {node: (force, phi, fce, zones[node].fce, zones[node].thickness) for node, fce in stresses.items()}
        needs = {node: calc.aside().step(code.strut_width_needed, *each) for node, each in operands.items()}
        widest = max(needs, key=needs.__getitem__)
        title = Text("Width needed, at {node}", node=widest)
        needed = calc.step(code.strut_width_needed, *operands[widest], symbol=f"w_req,{index}", title=title)
        calc.report(**{f"w_{strut.start}_{strut.end}": needed})
        for node, fce in stresses.items():
            width, strength = zones[node].widths[strut], None
            if width:
                title = Text("Design strength, at {node}", node=node)
                factors = phi, fce, width, zones[node].thickness
                strength = calc.step(code.strut_strength, *factors, symbol=f"phi F_ns,{index},{node}", title=title)
                rated.append(Rated(strut.name, force, strength))
            elif strut not in unknown:
                unknown.append(strut)
            ratio = _ratio(calc, force, strength)
            rows.append((verbatim(strut.name), verbatim(node), force, needs[node], width, strength, ratio))
    if rated:
        headings = ("Strut", "Node", "`F_us`", "`w_req`", "`w_s`", "`phi F_ns`", "Ratio")
        calc.table("The struts, end by end", code.STRUT.clause, headings, rows)
    check_worst(calc, code.STRUT, rated, _MORE_CONCRETE)
    if unknown:
        calc.not_checked(code.STRUT, Text("A width is not known for: {names}.", names=listed(unknown)), "members")
    return rated


def _strut_factor(calc: Calc, strut: Member, is_reinforced: bool, lamb: Value) -> Value:
    by_location = calc.pick(code.BY_LOCATION)
    if strut.place == "boundary":
        factor = code.boundary
    elif strut.place == "tension":
        factor = code.in_tension_zone
    elif is_reinforced:
        factor = code.reinforced
    elif by_location:
        factor = code.in_joint if strut.place == "joint" else code.bare_interior
    else:
        factor = code.bare_bottle
    title = Text("Strut {strut}. {why}", strut=strut.name, why=as_template(factor.title))
    operands = (lamb,) if factor is code.bare_bottle else ()
    return calc.step(factor, *operands, symbol=f"beta_s,{strut.subscript}", title=title)


def _strut_stresses(calc: Calc, strut: Member, zones: Mapping[str, Zone], beta_s: Value, fc: Value) -> dict[str, Value]:
    """By node. Only an end under a confined plate differs."""
    symbol = f"f_cs,{strut.subscript}"
    plain = cache(lambda: calc.step(code.strut_stress, beta_s, fc, symbol=symbol))
    return {
        node: calc.step(code.confined_strut_stress, beta_c, beta_s, fc, symbol=f"{symbol},{node}")
        if (beta_c := zones[node].beta_c)
        else plain()
        for node in strut.ends
    }


def ties(calc: Calc, truss: Truss, zones: Mapping[str, Zone], made_of: Materials) -> list[Rated]:
    """Reports the steel that each tie needs, and the width that its nodes need of it."""
    phi, rated = made_of.phi, []
    yields: dict[Equation, Value] = {}
    for tie, force in truss.ties.items():
        cap, index = code.chord_yield_cap if tie.place == "boundary" else code.web_yield_cap, tie.subscript
        if cap not in yields:
            yields[cap] = capped(calc, made_of.fy, cap)
        title = Text("Tie {tie}. Steel needed", tie=tie.name)
        steel = calc.step(code.tie_steel, force, phi, yields[cap], symbol=f"A_req,{index}", title=title)
        calc.report(**{f"As_{tie.start}_{tie.end}": steel})
        _tie_width(calc, tie, zones, phi)
        if tie.As:
            strength = calc.step(code.tie_strength, phi, tie.As, yields[cap], symbol=f"phi F_nt,{index}")
            rated.append(Rated(tie.name, force, strength))
    check_worst(calc, code.TIE, rated, [_MORE_STEEL])
    if unknown := [tie for tie in truss.ties if tie.As is None]:
        calc.not_checked(code.TIE, Text("The steel is not given for: {names}.", names=listed(unknown)), "members", "As")
    return rated


def _tie_width(calc: Calc, tie: Member, zones: Mapping[str, Zone], phi: Value) -> None:
    operands = {
        node: (face.force, phi, zones[node].fce, zones[node].thickness)
        for node in tie.ends
        for face in zones[node].faces
        if face.member == tie
    }
    if operands:
        widest = max(operands, key=lambda node: calc.aside().step(code.face_width_needed, *operands[node]))
        title = Text("Width needed, at {node}", node=widest)
        needed = calc.step(code.face_width_needed, *operands[widest], symbol=f"w_req,{tie.subscript}", title=title)
        calc.report(**{f"w_{tie.start}_{tie.end}": needed})


def faces(calc: Calc, zones: Mapping[str, Zone], phi: Value) -> list[Rated]:
    """All of them in a table, and the worst worked out in full."""
    scrap, rated = calc.aside(), []
    known: list[tuple[Zone, Face, Value]] = []
    rows: list[Sequence[Cell]] = []
    for node, zone in zones.items():
        for face in zone.faces:
            needed, strength = scrap.step(code.face_width_needed, face.force, phi, zone.fce, zone.thickness), None
            if face.width:
                strength = scrap.step(code.face_strength, phi, zone.fce, face.width, zone.thickness)
                rated.append(Rated(node, face.force, strength))
                known.append((zone, face, face.width))
            limits, ratio = (zone.fce, zone.thickness), _ratio(calc, face.force, strength)
            rows.append((verbatim(node), face.name, face.force, *limits, needed, face.width, strength, ratio))
    headings = ("Node", "Face", "`F_un`", "`f_ce`", "`b`", "`w_req`", "`w`", "`phi F_nn`", "Ratio")
    calc.table("The nodal zones, face by face", code.face_strength.clause, headings, rows)
    if rated:
        worst = max(range(len(rated)), key=lambda place: rated[place].ratio)
        zone, face, width = known[worst]
        title = Text("Design strength of the worst face, at {node}", node=rated[worst].name)
        strength = calc.step(code.face_strength, phi, zone.fce, width, zone.thickness, title=title)
        rated[worst] = rated[worst]._replace(capacity=strength)
    check_worst(calc, code.NODE, rated, _MORE_CONCRETE, _AT_NODE)
    unknown = [(node, face) for node, zone in zones.items() for face in zone.faces if face.width is None]
    if unknown:
        names = ", ".join(dict.fromkeys(node for node, _ in unknown))
        reason = Text("The width of a face is not known at: {names}.", names=names)
        tables = dict.fromkeys("members" if face.member else "plates" for _, face in unknown)
        calc.not_checked(code.NODE, reason, *tables)
    return rated
