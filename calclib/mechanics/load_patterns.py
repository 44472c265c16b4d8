"""The worst of every pattern of live load on a continuous beam, by adding the loads that make an effect worse."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from calclib.mechanics.continuous_beam import Bay, Load, Solution, net
from calclib.mechanics.influence import Cut, HeldSpan

Effect = Callable[[Solution], float]
GREATEST, LEAST = 1, -1
_STATIONS = (1, 2, 3, 4, 5, 13, 14, 15, 16, 17)  # eighteenths of a span, outside its middle third
_HALVINGS = 24


class Loading(NamedTuple):
    combination: int  # its place in `Patterns.factors`
    loaded: tuple[int, ...]  # the spans under live load
    partly: int | None = None  # the one among them that carries only some of its own


class Extreme(NamedTuple):
    factored: float
    dead: float
    live: float
    loading: Loading


class Patterns(NamedTuple):
    dead: Solution
    live: tuple[Solution, ...]  # with one span loaded at a time
    factors: Sequence[tuple[float, float]]  # of the dead and the live load, in each combination
    held: Mapping[int, HeldSpan]  # every span but the cantilevers

    def shares(self, cut: Cut) -> list[float]:
        """What each stretch and each point load of the section's own span gives, if some raise and some lower it."""
        w, points = self.live[cut.span][cut.span].load
        span = self.held.get(cut.span)
        if not (span and (w or points) and (stretches := span.stretches(cut))):
            return []
        shares = [w * each.area for each in stretches] + [P * span.ordinate(cut, a) for a, P in points]
        return shares if min(shares) < 0 < max(shares) else []

    def candidates(self, effect: Effect, sense: int) -> list[Extreme]:
        """The worst pattern in each combination."""
        dead, parts, partly = effect(self.dead), list(map(effect, self.live)), None
        if isinstance(effect, Cut) and (shares := self.shares(effect)):
            partly = effect.span
            parts[partly] = sum(share for share in shares if sense * share > 0)
        worse = {span: part for span, part in enumerate(parts) if sense * part > 0}
        live = sum(worse.values())
        return [
            Extreme(net(kD * dead, kL * live), dead, live, Loading(index, tuple(worse), partly))
            if kL
            else Extreme(kD * dead, dead, 0.0, Loading(index, ()))
            for index, (kD, kL) in enumerate(self.factors)
        ]

    def extreme(self, effect: Effect, sense: int) -> Extreme:
        return max(self.candidates(effect, sense), key=lambda each: sense * each.factored)

    def bay(self, span: int, loading: Loading) -> Bay:
        """One span under a factored pattern of whole spans."""
        kD, kL = self.factors[loading.combination]
        parts = [(kD, self.dead[span]), *((kL, self.live[each][span]) for each in loading.loaded)]
        points = tuple((a, k * P) for k, bay in parts for a, P in bay.load.points)
        return Bay(
            self.dead[span].length,
            Load(sum(k * bay.load.w for k, bay in parts), points),
            net(*(k * bay.M_left for k, bay in parts)),
            net(*(k * bay.M_right for k, bay in parts)),
        )

    def peak(self, span: int) -> tuple[float, Extreme]:
        """Where the moment envelope of a span is highest, and its value there.

        Loading part of the span adds to a moment only outside its middle third, so only there is it searched for.
        """

        def height(x: float) -> float:
            return self.extreme(moment_at(span, x), GREATEST).factored

        length, x = self.dead[span].length, self._peak_of_whole_spans(span)
        points = (a for solution in (self.dead, self.live[span]) for a, _ in solution[span].load.points)
        places = {x, *points, *(length * n / 18 for n in _STATIONS)}
        if gaining := [a for a in sorted(places) if self.shares(moment_at(span, a))]:
            other, step = max(gaining, key=height), length / 18
            w = max(kD * self.dead[span].load.w + kL * self.live[span][span].load.w for kD, kL in self.factors)
            may_win = height(other) + w * step**2 / 2 > height(x)  # it can rise no more between two places
            for _ in range(_HALVINGS if may_win else 0):
                step /= 2
                other = max(other, max(other - step, 0), min(other + step, length), key=height)
            if height(other) > height(x) + 1e-9 * abs(height(x)):
                x = other
        return x, self.extreme(moment_at(span, x), GREATEST)

    def _peak_of_whole_spans(self, span: int) -> float:
        """No grid of points is used.

        Another span's load gives a straight line here. Between the zeros of those lines the worst pattern
        stays the same, but for the span's own load, which is tried on and off.
        """
        others = {each: solution[span] for each, solution in enumerate(self.live) if each != span}
        zeros = {bay.M_left / (bay.M_left - bay.M_right) for bay in others.values() if bay.M_left * bay.M_right < 0}
        middles = [self.dead[span].length * (start + end) / 2 for start, end in pairwise(sorted({0, 1, *zeros}))]
        patterns = {tuple(each for each, bay in others.items() if bay.moment(x) > 0) for x in middles}
        bays = [
            self.bay(span, Loading(combination, (*pattern, *own)))
            for pattern in sorted(patterns)
            for own in ((), (span,))
            for combination in range(len(self.factors))
        ]
        return max(bays, key=lambda bay: bay.moment(bay.peak())).peak()


def moment_at(span: int, x: float) -> Cut:
    return Cut(span, x, is_shear=False)


def shear_at(span: int, x: float) -> Cut:
    return Cut(span, x, is_shear=True)
