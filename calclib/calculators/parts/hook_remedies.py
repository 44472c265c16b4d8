"""Ways to make a hook fit. Each is a change of the inputs, put through the whole calculation on scrap paper."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from calclib.calculators.parts.hook_factors import Hooked
from calclib.calculators.parts.hook_inputs import HookInputs
from calclib.calculators.parts.stirrups import stirrup_bars
from calclib.core.calc import Calc, holds
from calclib.core.entries import Cell
from calclib.core.errors import InputError
from calclib.core.maths import ceil, floor
from calclib.core.text import Text, Wording
from calclib.core.units import Area, Kind, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, ByForm
from calclib.provisions import hook_ties, hooks, stirrups
from calclib.provisions.bars import Bar, stock

# What a remedy is rounded to, so that the figure printed is the figure tried.
_DEPTH_STEP = ByForm(Length, si=50, mks=5, us=2)
_FINE_STEP = ByForm(Length, si=1, mks=0.1, us=0.05)
_AREA_STEP = ByForm(Area, si=10, mks=0.1, us=0.01)


class Change(NamedTuple):
    wording: Wording
    inputs: Mapping[str, object]


class Trial(NamedTuple):
    change: Change
    ldh: Value
    available: Value
    failed: frozenset[str]

    @property
    def outcome(self) -> str:
        if hooks.DEVELOPMENT.name in self.failed:
            return "No: still too long"
        return "It fits, but another check fails" if self.failed else "Yes"


def remedies(calc: Calc, given: HookInputs, bars: Hooked, steps: Callable[[Calc, HookInputs], object]) -> None:
    typed = {name: each.typed for name, each in given.record().items()}
    given = HookInputs(typed, calc.form)  # a copy: what only a remedy reads is not an input of the sheet

    ldh, ratio = calc.results["ldh"], calc.results["ratio"]
    already = {check.name for check in calc.checks if check.ok is False}

    def best(changes: Iterable[Change]) -> list[Trial]:
        """Of the changes that help and fail no new check, the first that works, else the one that comes nearest."""
        trials = []
        for change in changes:
            scrap = calc.aside()
            try:
                steps(scrap, HookInputs({**typed, **change.inputs}, calc.form))
            except InputError:
                continue
            failed = frozenset(check.name for check in scrap.checks if check.ok is False)
            helps = holds(scrap.results["ldh"], "<=", ldh) and holds(scrap.results["ratio"], "<", ratio)
            if not (helps and failed <= already):
                continue
            trials.append(Trial(change, scrap.results["ldh"], scrap.results["l_available"], failed))
            if not failed:
                return trials[-1:]
        return sorted(trials, key=lambda t: (len(t.failed - {hooks.DEVELOPMENT.name}), t.ldh / t.available))[:1]

    others = _equal_areas(calc, bars)
    hoops = [trial for changes in _hoop_changes(calc, given, bars) for trial in best(changes)]
    trials = hoops + best(_fewer_bars(calc, given, bars, others)) + best(_smaller_bars(calc, given, bars, others))
    if given.geometry == "joint" and not bars.in_core:
        trials += best([Change("Outer bars cranked into the core", {"cranked": True})])
    trials += best([_deeper(calc, given, ldh, calc.results["l_available"])])
    if hoops and all(trial.failed for trial in hoops):
        first, shorter, available, _ = min(hoops, key=lambda trial: trial.ldh / trial.available)
        if holds(available, "<", shorter) and holds(shorter, "<", ldh):
            second = _deeper(calc, given, shorter, available)
            wording = Text("{first}. {second}", first=first.wording, second=second.wording)
            trials += best([Change(wording, {**first.inputs, **second.inputs})])

    rows: list[list[Cell]] = [[t.change.wording, t.ldh, t.available, t.outcome] for t in trials]
    calc.table(
        "Each change, put through every step above", CHOSEN, ("Change", "`ell_dh`", "`ell_avail`", "Does it fit?"), rows
    )
    calc.note("Each row is the least change of its kind that works or, if none does, the one that comes nearest.")
    calc.note("A change is left out if it does not help, or if it fails another check.")
    if others:
        calc.note("Other bars keep at least the same area and the same side cover. Check the beam again with them.")
        if given.Ath and calc.pick(hooks.COUNTS_TIE_AREA):
            calc.note("They also keep `A_th` as given. With smaller bars, fewer hoops may lie near enough to count.")
    else:
        calc.note("Other bars can be tried only when the number and the spacing of two or more are given.")


def _rounded(calc: Calc, number: float, step: ByForm, direction: Callable[[float], float], kind: Kind) -> Value:
    return calc.number(round(direction(number / step[calc.form]) * step[calc.form], 9), kind)


def _hoop_changes(calc: Calc, given: HookInputs, hooked: Hooked) -> Iterator[Iterable[Change]]:
    """One run of changes for each kind of remedy, mildest first."""
    if given.special_frame and not calc.pick(hooks.TAKES_BOTH_LENGTHS):
        calc.note("Hoops and spacing do not shorten the seismic length.")
    elif not calc.pick(hooks.COUNTS_TIE_AREA):
        calc.note("This edition counts the spacing of the hoops, not their area: larger or doubled ones do not help.")
        yield [_close_ties(calc, given)]
    elif hooked.Ahs is None:
        calc.note("Hoops can be tried only when the number of bars is given.")
    elif given.Ath is not None:
        needed = calc.aside().step(hooks.confining_area, hooked.Ahs)
        Ath = _rounded(calc, needed, _AREA_STEP, ceil, Area)
        if Ath > given.Ath:
            yield [Change(Text("More hoops: `A_th` = {area}", area=Ath), {"Ath": Ath})]
    elif given.hoop is None or given.hoop_spacing is None:
        bars = [bar for bar in stirrup_bars(calc) if holds(bar.diameter(calc.form), ">=", given.hoop or 0)]
        yield (
            Change(Text("Hoops: {bar} at {s}", bar=bar.name, s=s), {"hoop": bar.name, "hoop_spacing": s})
            for bar in bars
            for s in _spacings(calc, given)
        )
    else:
        yield (Change(Text("Closer hoops: at {s}", s=s), {"hoop_spacing": s}) for s in _spacings(calc, given))
        larger = [bar for bar in stirrup_bars(calc) if holds(bar.diameter(calc.form), ">", given.hoop)]
        yield (Change(Text("Larger hoops: {bar}", bar=bar.name), {"hoop": bar.name}) for bar in larger)
        if given.hoops_per_level < 2:
            yield [Change("Two overlapping hoops at each level", {"hoops_per_level": 2})]


def _spacings(calc: Calc, given: HookInputs) -> Iterator[Value]:
    """Practical spacings that are closer than the present one and close enough to count, widest first."""
    step = stirrups.SPACING_STEP[calc.form]
    for count in range(int(floor(calc.aside().step(hook_ties.widest_counted, given.db) / step)), 0, -1):
        s = calc.number(count * step, Length)
        if holds(s, ">=", stirrups.CLOSEST_SPACING[calc.form]) and s < (given.hoop_spacing or s + 1):
            yield s


def _close_ties(calc: Calc, given: HookInputs) -> Change:
    scrap = calc.aside()
    s, first = (
        _rounded(calc, min(scrap.step(limit, given.db), present or float("inf")), _FINE_STEP, floor, Length)
        for limit, present in ((hook_ties.close_spacing, given.hoop_spacing), (hook_ties.first_tie, given.first_hoop))
    )
    inputs: dict[str, object] = {"hoop_spacing": s, "first_hoop": first}
    if given.hook == "90":
        return Change(Text("Close hoops: at {s}, the first at {first}", s=s, first=first), inputs)
    wording = Text("Close ties across the bars: at {s}, the first at {first}", s=s, first=first)
    return Change(wording, inputs | {"hoop_direction": "perpendicular"})


def _equal_areas(calc: Calc, bars: Hooked) -> list[tuple[int, Bar]]:
    """For each stock bar, smallest first, the number that gives the present area."""
    if bars.Ahs is None or bars.n is None or bars.spacing is None or bars.alone:
        return []
    return [(max(int(ceil(bars.Ahs / bar.area(calc.form))), 2), bar) for bar in stock(calc.form, 9.5, 60)]


def _fewer_bars(calc: Calc, given: HookInputs, bars: Hooked, others: list[tuple[int, Bar]]) -> Iterator[Change]:
    fewest = bars.n or 0.0
    for count, bar in others:
        if count < fewest:
            fewest = count
            yield _other_bars(calc, given, bars, count, bar, "Fewer bars, spread wider: {n}{bar} at {s}")


def _smaller_bars(calc: Calc, given: HookInputs, bars: Hooked, others: list[tuple[int, Bar]]) -> Iterator[Change]:
    for count, bar in reversed(others):
        if holds(bar.diameter(calc.form), "<", given.db):
            yield _other_bars(calc, given, bars, count, bar, "Smaller bars: {n}{bar} at {s}")


def _other_bars(calc: Calc, given: HookInputs, bars: Hooked, count: int, bar: Bar, template: str) -> Change:
    """The outer bars keep their side cover."""
    width = ((bars.n or 1) - 1) * calc.results["spacing"] + given.db
    s = calc.number((width - bar.diameter(calc.form)) / (count - 1), Length)
    inputs: dict[str, object] = {"db": bar.name, "n_bars": count, "Ahs": None}
    if given.geometry == "direct":
        inputs["spacing"] = s = _rounded(calc, s, _FINE_STEP, floor, Length)
    return Change(Text(template, n=count, bar=bar.name, s=s), inputs)


def _deeper(calc: Calc, given: HookInputs, ldh: Value, available: Value) -> Change:
    if given.geometry == "joint":
        hc = _rounded(calc, given.hc + ldh - available, _DEPTH_STEP, ceil, Length)
        return Change(Text("A deeper column: `h_c` = {depth}", depth=hc), {"hc": hc})
    length = _rounded(calc, ldh, stirrups.SPACING_STEP, ceil, Length)
    return Change(Text("A deeper support: `ell_avail` = {length}", length=length), {"l_available": length})
