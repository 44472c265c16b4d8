"""The hoops of one zone of a frame column: the shear that they must carry, their spacing, and their checks."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.advice import ENLARGE, STRONGER_CONCRETE
from calclib.calculators.parts.concrete_shear import Axial, Web, concrete_shear
from calclib.calculators.parts.frame_column_cage import LARGER_HOOP, MORE_LEGS, Cage, Legs
from calclib.calculators.parts.frame_column_demand import Shear
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.calculators.parts.frame_column_limits import CLOSER, CLOSER_BETWEEN, Limit
from calclib.calculators.parts.materials import capped
from calclib.core.advice import Try
from calclib.core.calc import Calc, minus, plus
from calclib.core.equation import Rule
from calclib.core.text import Text, as_template
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import bar_spacing, frame_columns, geometry, materials, shear, stirrups
from calclib.provisions import column_detailing as detailing
from calclib.provisions import frame_column_hoops as hoops

_MIDDLE_ONLY = (hoops.MIDDLE_SPACING, hoops.INTERMEDIATE_MIDDLE_SPACING, frame_columns.LAP_HOOPS)


class Hooped(NamedTuple):
    """What the two zones have in common."""

    web: Web
    steel: stirrup_steps.Steel
    Av: Value
    Av_s_min: Value
    Vs_max: Value
    demand: Shear
    tie: Value
    gap_rule: Rule
    least_gap: Value


class Zone(NamedTuple):
    s: Value
    Av_s_req: Value
    phi_Vn: Value
    ratio: Value


def hooped_web(calc: Calc, given: FrameColumnInputs, cage: Cage, legs: Legs, demand: Shear) -> Hooped:
    b, h, circular = cage.layout.outline
    if circular:
        d = calc.step(shear.circular_depth, h)
    else:
        d = calc.combine("d", Length, "Effective depth", GEOMETRY, plus(h), minus(cage.edge))
    axial = Axial(given.Pu_min, cage.layout.Ag, h) if given.Pu_min else None
    web = Web(b, d, given.fc, capped(calc, given.fc, materials.shear_concrete_cap), given.lamb, None, axial)
    steel = stirrup_steps.Steel(capped(calc, given.fyt, materials.shear_yield_cap, "f_yt,v"))
    least = calc.step(hoops.least_for_shear, given.fc, b, steel.fyt)
    most = calc.step(hoops.most_for_hoops, given.fc, b, d)
    rule, gap = (
        (detailing.SPIRAL_GAP, detailing.least_spiral_gap)
        if cage.spiral
        else (detailing.TIE_GAP, detailing.least_tie_gap)
    )
    return Hooped(web, steel, legs.Ay, least, most, demand, given.db_tie, rule, calc.step(gap, given.aggregate))


def concrete(calc: Calc, web: Web) -> Value:
    """At the least axial load, which gives the least."""
    return concrete_shear(calc, web, web.fc_capped, minimum_stirrups=True)


def concrete_is_lost(calc: Calc, given: FrameColumnInputs, cage: Cage) -> bool:
    calc.note("The design shear is taken as seismic, so the axial load decides whether the concrete counts.")
    low = calc.step(hoops.low_load, cage.layout.Ag, given.fc)
    return calc.decide(given.Pu_min, "<", low, "the axial load is too small to help", "the concrete counts")


def hoop_zone(
    calc: Calc,
    hooped: Hooped,
    Vc: Value,
    limits: Sequence[Limit],
    s: Value | None,
    s_bond: Value | None,
    *,
    middle: bool = False,
) -> Zone:
    """Designs the spacing where `s` is None, at no more than `s_bond`. Either way it is then checked."""
    web, steel, Av, demand = hooped.web, hooped.steel, hooped.Av, hooped.demand

    def named(rule: Rule) -> Rule:
        if not middle or rule in _MIDDLE_ONLY:
            return rule
        return Rule(
            f"middle_{rule.name}",
            Text("{check}, between the zones", check=as_template(rule.title)),
            rule.clause,
            rule.rank,
        )

    Vs_req = calc.step(hoops.left_for_hoops, demand.Vn_req, Vc)
    too_small = Text("No amount of hoops helps."), ENLARGE, STRONGER_CONCRETE
    with calc.under(demand.load):
        (calc.check if s else calc.check_or_stop)(named(shear.SECTION_SIZE), Vs_req, hooped.Vs_max, too_small)
    by_strength = stirrup_steps.stirrups_for(calc, Vs_req, steel, web.d)
    Av_s = calc.greatest("(A_v/s)_req", "Hoops for shear", hoops.LEAST_FOR_SHEAR.clause, by_strength, hooped.Av_s_min)
    threshold = calc.step(hoops.close_spacing_threshold, web.fc, web.bw, web.d)
    close = calc.decide(Vs_req, ">", threshold, "the spacing limits are halved", "the usual spacing limits apply")
    s_v = calc.step(hoops.close_spacing if close else hoops.wide_spacing, web.d)
    limits = [*limits, Limit(hoops.SPACING_FOR_SHEAR, s_v)]

    closer = CLOSER_BETWEEN if middle else CLOSER
    if s is None:
        spacings = [each.s_max for each in limits] + ([s_bond] if s_bond else [])
        widest = calc.least("s_lim", "The least of the limits on spacing", GEOMETRY, *spacings)
        s = stirrup_steps.choose_spacing(calc, Av, Av_s, widest)
    for limit in limits:
        limit._replace(rule=named(limit.rule)).check(calc, s, closer)
    gap = calc.step(bar_spacing.clear_spacing, s, hooped.tie, symbol="s_tie", title="Clear spacing")
    wider = Try("Use larger hoops at a wider spacing.", more=("db_tie", "s_mid" if middle else "s"))
    calc.check(named(hooped.gap_rule), hooped.least_gap, gap, wider)

    advice = closer, LARGER_HOOP, MORE_LEGS["y"]
    calc.check(
        named(hoops.LEAST_FOR_SHEAR),
        hooped.Av_s_min,
        calc.step(stirrups.provided, Av, s, title="Hoops provided"),
        advice,
    )
    Vs = calc.step(shear.vertical_stirrup_strength, Av, steel.fyt, web.d, s, title="Shear carried by the hoops")
    Vn = calc.step(hoops.nominal_strength, Vc, Vs, hooped.Vs_max)
    phi_Vn = calc.step(hoops.design_strength, _phi(calc, demand, Vn), Vn)
    ratio = calc.step(geometry.utilisation, demand.V, phi_Vn, symbol="r_V")
    with calc.under(demand.load):
        calc.check(named(hoops.SHEAR_STRENGTH), demand.V, phi_Vn, advice)
    return Zone(s, Av_s, phi_Vn, ratio)


def _phi(calc: Calc, demand: Shear, Vn: Value) -> Value:
    first, clause = "the column would fail in shear first", shear.phi_shear_controlled.clause
    if demand.V_Mn and calc.decide(Vn, "<", demand.V_Mn, first, "the column would yield in bending first", clause):
        return calc.step(shear.phi_shear_controlled, symbol="phi_low")
    return demand.phi
