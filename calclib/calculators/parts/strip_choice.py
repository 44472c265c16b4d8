"""Choosing the bars of a strip on scrap paper, by the checks that given bars meet."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calclib.calculators.parts import strip_steel
from calclib.calculators.parts.strip_steel import Limits, Mat, Needed, Strength, Strip
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rank
from calclib.core.maths import floor
from calclib.core.text import Text
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import ByForm
from calclib.provisions import beams, flexure
from calclib.provisions.bars import Bar

SPACING_STEP = ByForm(Length, si=10, mks=1, us=0.5)
EASY_SPACING = ByForm(Length, si=150, mks=15, us=6)  # closer bars are chosen only where thicker ones will not do
ANY_BAR = Text("Leave the bar blank, to have one chosen.")
NO_BARS = beams.BARS_FIT._replace(rank=Rank.MAIN)  # with none, the moment is not carried


class Pick(NamedTuple):
    """Bars that fit and carry the moment."""

    faults: int  # how many of the caller's further checks they fail
    in_transition: bool  # which ACI 318-14 allows, and a design takes only as a last resort
    cost: float  # nothing is better than 0
    bar: Bar
    amount: float  # a spacing, or a number in a rib
    is_heavier: bool  # than the moment asks for

    @property
    def merit(self) -> tuple[int, bool, float]:
        """The less the better."""
        return self.faults, self.in_transition, self.cost


def best(picks: Iterable[Pick | None]) -> Pick | None:
    """The first of equals. It looks no further than one that cannot be bettered."""
    found = None
    for pick in filter(None, picks):
        if found is None or pick.merit < found.merit:
            found = pick
        if not any(found.merit):
            break
    return found


def failures(calc: Calc) -> dict[str, float]:
    return {check.name: check.severity for check in calc.checks if check.ok is False}


def in_transition(strip: Strip, strength: Strength) -> bool:
    return holds(strength.eps_t, "<", strip.made_of.eps_tc)


def steel_to_start_from(calc: Calc, strip: Strip, Mu: Value | None, d: Value, As_min: Value) -> Value | None:
    """None where no steel carries the moment."""
    if Mu is None:
        return As_min
    if needed := strip_steel.steel_for_moment(calc.aside(), strip, Mu, d, As_min):
        return needed.As_req
    return None if calc.pick(flexure.MUST_BE_TENSION_CONTROLLED) else As_min


def best_spacing(
    calc: Calc,
    strip: Strip,
    bar: Bar,
    Mu: Value | None,
    As_req: Value,
    limits: Limits,
    d: Value | None,
    cover: Value | None,
    further: Callable[[Calc, Mat, Strength], object],
) -> Pick | None:
    """The widest that fails the fewest of the `further` checks. The bars close up for as long as that helps one."""
    step = calc.number(SPACING_STEP, Length)
    easy = min(calc.number(EASY_SPACING, Length), floor(limits.widest / step) * step)
    Ab = bar.area(calc.form)
    steps = floor(min(limits.widest, Ab * strip.b / As_req) / step)
    picks: list[Pick] = []
    before: dict[str, float] = {}
    while steps > 0:
        scrap, s = calc.aside(), steps * step
        mat = strip_steel.lay_bars(scrap, strip, bar, s, d, cover)
        strip_steel.check_spacing(scrap, strip, mat, limits)
        if not scrap.passes or mat.d <= mat.db:
            break
        strength = strip_steel.check_strength(scrap, strip, Mu, mat.As, mat.d, None)
        if scrap.passes:
            further(scrap, mat, strength)
            cost = 0 if holds(s, ">=", easy) else 1 / s
            picks.append(Pick(len(failures(scrap)), in_transition(strip, strength), cost, bar, s, bool(picks)))
        now = failures(scrap)
        # No strength grows faster than the steel, so the spacings that a ratio rules out are skipped.
        gaining = [ratio if name in before else 1 for name, ratio in now.items() if ratio < before.get(name, ratio + 1)]
        if not gaining:
            break
        steps, before = min(steps - 1, floor(steps / min(gaining))), now
    return best(picks)


def write_required(calc: Calc, strip: Strip, Mu: Value, d: Value, As_min: Value, pick: Pick | None) -> Needed | None:
    if pick and pick.in_transition and not strip_steel.steel_for_moment(calc.aside(), strip, Mu, d, As_min):
        calc.note(
            "No tension-controlled section carries this moment. This edition allows less strain, at a lower `phi`."
        )
        return None
    return strip_steel.steel_for_moment(calc, strip, Mu, d, As_min)


def explain(calc: Calc, pick: Pick) -> None:
    if pick.is_heavier:
        calc.note("That is more steel than the moment needs. The checks that follow call for it.")
