"""The wider search for a footing's sizes and bars, where the usual picks fail. It goes by every check alike."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from typing import NamedTuple, TypeVar

from calclib.calculators.parts.footing_shape import Size
from calclib.calculators.parts.strip_choice import failures
from calclib.core.calc import Calc

T = TypeVar("T")
_WORST = ""  # among the blockers, the worst failure of the best trial, whichever check that is


class Outcome(NamedTuple):
    """A size that passes; or else the checks that every trial failed, each with its least ratio."""

    size: Size | None
    blockers: dict[str, float]


def _common(first: dict[str, float], second: dict[str, float]) -> dict[str, float]:
    return {name: min(ratio, second[name]) for name, ratio in first.items() if name in second}


def among_bars(sizes: Sequence[Size], ends: Sequence[Size], trial: Callable[[Size], tuple[Calc, bool]]) -> Outcome:
    """The first of `sizes` that passes. What fails with the first, the thinnest and the thickest bars fails with all.

    A trial comes with whether it stopped, which hides the checks after that.
    """

    def blockers(tried: Iterable[Size]) -> dict[str, float]:
        trials = [trial(size) for size in tried]
        whole = [each for each, stopped in trials if not stopped] or [each for each, _ in trials]
        return reduce(_common, ({_WORST: max(each.values(), default=0), **each} for each in map(failures, whole)))

    for size in sizes:
        if trial(size)[0].passes:
            return Outcome(size, {})
        if size is sizes[0] and len(found := blockers([size, *ends])) > 1 and not any(trial(e)[0].passes for e in ends):
            return Outcome(None, found)
    return Outcome(None, blockers(sizes))


def along(attempt: Callable[[T], Outcome], *ways: Iterable[T]) -> Outcome:
    """Goes each way until an option passes, or a step does nothing for a check that blocks it."""
    seen: list[dict[str, float]] = []
    for way in ways:
        last: dict[str, float] = {}
        for option in way:
            size, blockers = outcome = attempt(option)
            if size:
                return outcome
            seen.append(blockers)
            named = blockers.keys() - {_WORST} or blockers.keys() & ({_WORST} if len(last) == 1 else set())
            if any(blockers[name] >= last[name] for name in named & last.keys()):
                break
            last = blockers
    return Outcome(None, reduce(_common, seen) if seen else {_WORST: 0})
