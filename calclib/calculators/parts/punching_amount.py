"""Stirrups or studs at the column: whether they can work, how much is needed, and their strength."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.punching_sections import ROUTES, Assessed
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.text import Text
from calclib.core.units import AreaPerLength, Count, Stress
from calclib.core.value import Value
from calclib.mechanics.rails import Rail
from calclib.provisions import punching
from calclib.provisions import punching_steel as steel

MORE_LEGS = Try("Use more legs or studs on each line.", more=("Av",))
CLOSER_LINES = Try("Put the lines closer together.", less=("s",))


class Reinforced(NamedTuple):
    """A slab with shear reinforcement."""

    studs: bool
    fyt: Value
    fc: Value  # as given: the cap holds for vc only
    concrete: Concrete
    d: Value
    lamb_s: Value | None  # None where there is no size effect to speak of
    may_lift: bool  # whether enough of this reinforcement lifts the size effect


class Amount(NamedTuple):
    required: Value
    vc: Value
    vc_lifted: Value
    lifting: Value | None  # the amount from which `vc_lifted` holds
    minimum: Value | None


def peak_stress(calc: Calc, at_column: Assessed, others: Sequence[Assessed]) -> Value:
    vu = at_column.stress.vu
    highest = max((each.stress.vu for each in others), default=vu)
    if highest <= vu:
        return vu
    return calc.state("v_u,max", highest, Stress, "Highest stress on the sections tabulated above", punching.SECTION)


def _concrete(calc: Calc, slab: Reinforced, section: Assessed) -> tuple[Value, Value]:
    """vc with and without the size effect."""
    fc, lamb, _ = slab.concrete
    symbol = "v_c,r0" if slab.lamb_s else ""
    if slab.studs:
        full = calc.step(steel.concrete_with_studs, lamb, fc, *section.strength.shape_limits, symbol=symbol)
    else:
        full = calc.step(steel.concrete_with_stirrups, lamb, fc, symbol=symbol)
    return calc.step(punching.reinforced_size_effect, slab.lamb_s, full, symbol="v_c,r") if slab.lamb_s else full, full


def amount(calc: Calc, slab: Reinforced, at_column: Assessed) -> Amount:
    vu, bo, phi, fyt = at_column.stress.vu, at_column.section.bo, slab.concrete.phi, slab.fyt
    vc, full = _concrete(calc, slab, at_column)
    lifting = None
    if slab.may_lift:
        with_effect = calc.step(
            steel.needed, vu, phi, vc, bo, fyt, symbol="(A_v/s)_a", title="Needed with the size effect"
        )
        without = calc.step(steel.needed, vu, phi, full, bo, fyt, symbol="(A_v/s)_b", title="Needed without it")
        lifting = calc.step(steel.lifts_size_effect, slab.fc, bo, fyt)
        needed = calc.step(steel.lesser_need, with_effect, without, lifting)
    else:
        needed = calc.step(steel.needed, vu, phi, vc, bo, fyt)
    minimum = calc.step(steel.minimum_studs, slab.fc, bo, fyt) if slab.studs else None
    terms = (needed,) if minimum is None else (needed, minimum)
    required = calc.greatest("(A_v/s)_req", "Reinforcement required", steel.needed.clause, *terms)
    calc.report(Av_s_calc=needed, Av_s_req=required)
    if minimum is not None:
        calc.report(Av_s_min=minimum)
    return Amount(required, vc, full, lifting, minimum)


def for_other_sections(calc: Calc, slab: Reinforced, others: Sequence[Assessed], rails: Sequence[Rail]) -> Value | None:
    """The Av/s that the sections which did not govern the plain slab call for, with the size effect kept."""
    scrap, rows = calc.aside(), []
    for each in others:
        vc, _ = _concrete(scrap, slab, each)
        own = scrap.step(steel.needed, each.stress.vu, slab.concrete.phi, vc, each.section.bo, slab.fyt)
        crossing = sum(rail.sign > 0 or not each.route.open_edges[rail.axis] for rail in rails)
        rows.append(
            (ROUTES[each.route.open_edges], each.section.bo, each.stress.vu, vc, own, calc.number(crossing, Count))
        )
    if not any(row[4] for row in rows):
        return None
    headings = ("Section", "`b_o`", "`v_u`", "`v_c,r`", "`A_v/s`", "Legs crossing")
    calc.table("What the other sections need", punching.SECTION, headings, rows)
    name, *_, own, legs = max(rows, key=lambda row: row[4] / row[5])
    title = Text("The most demanding of them: {section}", section=Text(name))
    own = calc.state("(A_v/s)_own", own, AreaPerLength, title, steel.needed.clause)
    return calc.step(steel.needed_on_all_faces, own, calc.number(len(rails), Count), legs)


def strength(
    calc: Calc, slab: Reinforced, need: Amount, Av: Value, s: Value, provided: Value, bo: Value, cap: Value
) -> Value:
    if need.minimum is not None:
        calc.check(steel.MINIMUM_STUDS, need.minimum, provided, (MORE_LEGS, CLOSER_LINES))
    lifted = need.lifting is not None and calc.decide(
        provided, ">=", need.lifting, "the size effect is lifted", "the size effect stays", steel.SIZE_EFFECT_LIFTED
    )
    vc = need.vc_lifted if lifted else need.vc
    vs = calc.step(steel.steel_stress, Av, slab.fyt, bo, s)
    phi_vn = calc.step(steel.design_stress, slab.concrete.phi, vc, vs, cap)
    calc.report(vc_reinforced=vc, vs=vs, phi_vn=phi_vn)
    return phi_vn
