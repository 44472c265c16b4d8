"""The closed stirrups and the bars together: chosen where they are not given, and then checked."""

import math
from itertools import product
from typing import NamedTuple

from calclib.calculators.parts import shear_fit, torsion_bars, torsion_section, torsion_stirrups
from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.stirrups import MORE_STIRRUPS, TOO_SMALL, SpacingLimits
from calclib.calculators.parts.torsion_bars import MORE_BARS, Cage
from calclib.calculators.parts.torsion_inputs import TorsionInputs
from calclib.calculators.parts.torsion_section import Hoop
from calclib.calculators.parts.torsion_stirrups import Stirrup
from calclib.core.advice import Advice
from calclib.core.calc import Calc
from calclib.core.text import Text
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import geometry, stirrups, torsion, torsion_steel
from calclib.provisions.bars import Bar, bars_of, stock


class Amounts(NamedTuple):
    """What the cage must supply. Stirrups are areas for each unit of length."""

    Av_s: Value  # all legs, for shear
    At_s: Value  # one leg, for torsion
    by_strength: Value
    minimum: Value
    required: Value
    Al_req: Value
    limits: SpacingLimits


class Truss(NamedTuple):
    web: Web
    hoop: Hoop
    Ao: Value
    Td: Value
    phi: Value
    fy: Value
    fyt: Value
    from_shear: Value  # the stress
    stress_max: Value


class Concession(NamedTuple):
    """How a choice of stirrups gives way to the longitudinal bars."""

    thickest: float = math.inf
    spaced_for: Bar | None = None


def provide(calc: Calc, given: TorsionInputs, truss: Truss, amounts: Amounts, stirrup: Stirrup | None) -> None:
    def steps(calc: Calc, concession: Concession) -> None:
        _build(calc, given, truss, amounts, stirrup, concession)

    choice = None if given.s else calc.choose(_options(calc, given), steps)
    steps(calc, choice or Concession())


def _options(calc: Calc, given: TorsionInputs) -> list[Concession]:
    """Thinner stirrups leave the bars more room, and closer ones allow thinner bars."""
    thinner = [] if given.Av else [bar.diameter(calc.form) for bar in stirrup_steps.stirrup_bars(calc)[-2::-1]]
    bars = given.Al_prov and bars_of(given.Al_prov)
    slender = [bars.smallest] if bars else [] if given.Al_prov else stock(calc.form, 9.5, 12.7)[::-1]
    return [Concession(thickest, bar) for bar, thickest in product([None, *slender], [math.inf, *thinner])]


def _build(
    calc: Calc, given: TorsionInputs, truss: Truss, amounts: Amounts, stirrup: Stirrup | None, concession: Concession
) -> None:
    web, hoop, limits = truss.web, truss.hoop, amounts.limits
    stirrup = stirrup or torsion_stirrups.choose_stirrup(
        calc, amounts.required, amounts.At_s, limits, hoop, concession.thickest
    )
    At = torsion_stirrups.outer_leg(calc, stirrup)
    s = given.s or _choose_spacing(calc, stirrup, At, amounts, concession.spaced_for)
    At_s = _check_stirrups(calc, stirrup, At, s, amounts)
    d_st = torsion_stirrups.check_legs(calc, stirrup, hoop, limits.across)

    calc.section("bars", "The longitudinal bars")
    cage = Cage(hoop, d_st, calc.step(torsion_steel.least_diameter, s), given.aggregate)
    Al_prov = given.Al_prov or torsion_bars.choose_bars(calc, amounts.Al_req, cage)
    calc.report(Al_prov=Al_prov)
    calc.check(torsion_steel.BAR_AREA, amounts.Al_req, Al_prov, MORE_BARS)
    torsion_bars.check_bars(calc, Al_prov, cage)
    calc.step(torsion_steel.extension, web.bw, web.d)

    calc.section("strength", "Torsional strength")
    _check_strength(calc, truss, At_s, Al_prov, given.theta)

    calc.section("fit", "Room for the tension steel")
    shear_fit.check_depth(calc, torsion_section.seat(given, web), stirrup.outer)


def _choose_spacing(calc: Calc, stirrup: Stirrup, At: Value, amounts: Amounts, spaced_for: Bar | None) -> Value:
    limit = amounts.limits.along
    if stirrup.legs > 2:
        limit = calc.step(torsion_steel.outer_leg_spacing, At, amounts.At_s, limit)
    if spaced_for:
        db = calc.number(spaced_for.diameter(calc.form), Length)
        title = Text("Greatest spacing with {bar} longitudinal bars", bar=spaced_for.name)
        for_bars = calc.step(torsion_steel.spacing_for_bars, db, title=title)
        limit = calc.least("s_lim", "Greatest spacing", torsion_steel.BAR_DIAMETER.clause, limit, for_bars)
    return stirrup_steps.choose_spacing(calc, stirrup.Av, amounts.required, limit)


def _check_stirrups(calc: Calc, stirrup: Stirrup, At: Value, s: Value, amounts: Amounts) -> Value:
    """Gives the At/s that the stirrups have for torsion."""
    calc.report(Av=stirrup.Av, s=s)
    calc.note("The outer stirrup must be closed, with 135° hooks around a longitudinal bar.")
    provided = calc.step(stirrups.provided, stirrup.Av, s, symbol="(A_vt/s)_prov")
    calc.check(torsion_steel.STIRRUP_AREA, amounts.by_strength, provided, MORE_STIRRUPS)
    calc.check(torsion_steel.MINIMUM_STIRRUPS, amounts.minimum, provided, MORE_STIRRUPS)
    stirrup_steps.check_pitch(calc, torsion_steel.STIRRUP_SPACING, s, amounts.limits.along)
    return calc.step(torsion_steel.left_for_torsion, At, s, provided, amounts.Av_s)


def _check_strength(calc: Calc, truss: Truss, At_s: Value, Al: Value, theta: Value) -> None:
    hoop = truss.hoop
    by_stirrups = calc.step(torsion.stirrup_strength, truss.Ao, At_s, truss.fyt, theta)
    by_bars = calc.step(torsion.bar_strength, truss.Ao, Al, truss.fy, theta, hoop.ph)
    by_concrete = calc.step(torsion.crushing_torque, hoop.Aoh, hoop.ph, truss.stress_max, truss.from_shear)
    phi_Tn = calc.step(torsion.design_strength, truss.phi, by_stirrups, by_bars, by_concrete)
    calc.report(phi_Tn=phi_Tn)
    if phi_Tn > 0:
        calc.report(ratio=calc.step(geometry.utilisation, truss.Td, phi_Tn))
    advice: Advice = (*MORE_STIRRUPS, MORE_BARS) if phi_Tn < by_concrete else TOO_SMALL
    calc.check(torsion.STRENGTH, truss.Td, phi_Tn, advice)
