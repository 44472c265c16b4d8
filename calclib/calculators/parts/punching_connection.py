"""What the steps after the first section of a slab-column joint share, and the check of a section."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import punching_sections as sections
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.punching_joint import Joint
from calclib.calculators.parts.punching_sections import Assessed, Place
from calclib.calculators.parts.punching_stress import Loads
from calclib.core.advice import Advice
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.value import Value
from calclib.provisions import geometry


class Connection(NamedTuple):
    """What the steps after the first section share."""

    joint: Joint
    concrete: Concrete
    loads: Loads  # about the centre of the column
    place: Place
    at_column: Assessed
    others: Sequence[Assessed]  # the sections at the column that did not govern


def further_section(
    calc: Calc, connection: Connection, place: Place, loads: Loads, rule: Rule, name: str, advice: Advice
) -> Value:
    joint, concrete = connection.joint, connection.concrete
    route, _ = sections.governing(calc, joint, place, concrete, loads)
    found = sections.assess(calc, joint, place, route, concrete, loads)
    vu, phi_vc = found.stress.vu, found.strength.phi_vc
    calc.report(**{f"bo_{name}": found.section.bo, f"vu_{name}": vu, f"phi_vc_{name}": phi_vc})
    calc.sketch(**{name: found})
    return check_section(calc, rule, vu, phi_vc, name, advice)


def check_section(calc: Calc, rule: Rule, vu: Value, strength: Value, name: str, advice: Advice) -> Value:
    ratio = calc.step(geometry.utilisation, vu, strength, symbol=f"ratio_{name}")
    calc.report(**{f"ratio_{name}": ratio})
    calc.check(rule, vu, strength, advice)
    return ratio
