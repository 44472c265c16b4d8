"""The ties across the joint of a composite beam: how many it needs, and the choice or check of real ones."""

from typing import NamedTuple

from calclib.calculators.parts import friction
from calclib.calculators.parts import stirrups as stirrup_steps
from calclib.calculators.parts.composite_demand import Demand
from calclib.calculators.parts.composite_inputs import CompositeInputs
from calclib.calculators.parts.friction import Clamp
from calclib.calculators.parts.stirrups import CLOSER, MORE_STIRRUPS, Across, SpacingLimits
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.value import Value
from calclib.provisions import composite, stirrups


class Limits(NamedTuple):
    least: Value  # of Av/s
    s_max: Value


class Ties(NamedTuple):
    Av: Value
    s: Value
    fyt: Value


def limits(calc: Calc, given: CompositeInputs, fyt: Value) -> Limits:
    """The minimum grows with the concrete's strength and with the width, so it takes the greater of each."""
    fc, width = max(given.fc, given.fc_beam or given.fc), max(given.bv, given.bw or given.bv)
    least = calc.step(composite.least_ties, fc, width, fyt)
    # A deep, narrow topping has its width as its least dimension.
    s_max = calc.step(composite.greatest_spacing, min(given.hf, given.bf or given.bv))
    calc.report(Av_s_min=least, s_max=s_max)
    return Limits(least, s_max)


def for_strength(
    calc: Calc, given: CompositeInputs, demand: Demand, phi: Value, fyt: Value, clamp: Clamp | None
) -> Value | None:
    """Av/s, or None where more than the minimum adds nothing. `clamp` is given where shear friction applies."""
    assert demand.V is not None and demand.vu is not None
    if clamp:
        Avf = friction.steel_for_shear(calc, clamp, demand.V, symbol="A_vf,req")
        return calc.step(composite.friction_ties_needed, Avf, demand.length)
    if given.surface == "smooth":
        return None
    return calc.step(composite.ties_needed, demand.vu, phi, given.lamb, given.bv, fyt)


def required(calc: Calc, by_strength: Value | None, least: Value, for_tension: Value | None) -> Value:
    amounts = (least,) if by_strength is None else (by_strength, least)
    if for_tension is None:
        Av_s_req = calc.greatest("(A_v/s)_req", "Ties required", composite.MINIMUM.clause, *amounts)
    else:
        for_shear = calc.greatest("(A_v/s)_V", "Ties for the shear", composite.MINIMUM.clause, *amounts)
        Av_s_req = calc.total("(A_v/s)_req", "Ties required", composite.TENSION.clause, for_shear, for_tension)
    calc.report(Av_s_req=Av_s_req)
    if by_strength is not None:
        calc.report(Av_s_calc=by_strength)
    return Av_s_req


def choose(calc: Calc, given: CompositeInputs, Av_s: Value, s_max: Value, fyt: Value) -> Ties:
    Av = given.Av
    if not Av:
        across = Across(given.bv, given.cover)
        if holds(across.room, "<", stirrup_steps.stirrup_bars(calc)[-1].diameter(calc.form)):
            raise refusal("cover", "Twice the cover of {cover} leaves no room for a stirrup.", cover=given.cover)
        fewest = 2 if holds(across.room, ">=", stirrups.CLOSEST_SPACING[calc.form]) else 1
        Av = stirrup_steps.choose_stirrup(calc, Av_s, SpacingLimits(s_max, None), across, fewest=fewest)
    return Ties(Av, stirrup_steps.choose_spacing(calc, Av, Av_s, s_max), fyt)


def less_tension(calc: Calc, ties: Ties, for_tension: Value) -> Ties:
    provided = calc.step(stirrups.provided, ties.Av, ties.s, symbol="(A_v/s)_all", title="Ties provided")
    calc.check(composite.TENSION, for_tension, provided, MORE_STIRRUPS)
    return ties._replace(Av=calc.step(composite.left_for_shear, ties.Av, for_tension, ties.s))


def count(calc: Calc, ties: Ties, within: Limits, *, needed: bool) -> bool:
    """Whether the ties add strength. Ties that the joint can do without fail nothing."""
    Av_s = calc.step(stirrups.provided, ties.Av, ties.s, title="Ties provided")
    if needed:
        enough = calc.check(composite.MINIMUM, within.least, Av_s, MORE_STIRRUPS)
        close = calc.check(composite.SPACING, ties.s, within.s_max, CLOSER)
    else:
        idle = "the ties do not count"
        enough = calc.decide(Av_s, ">=", within.least, "the joint has the minimum", idle, composite.MINIMUM.clause)
        close = calc.decide(
            ties.s, "<=", within.s_max, "the spacing is within its limit", idle, composite.SPACING.clause
        )
    if enough and close:
        calc.outside(
            composite.ANCHORAGE, "Each leg needs a stirrup's anchorage on both sides. A thin slab may lack room."
        )
    return enough and close
