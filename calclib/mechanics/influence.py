"""The influence line of a moment or a shear along the section's own span, the only one in which it changes sign."""

from dataclasses import dataclass
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from calclib.mechanics.continuous_beam import Bay, Beam, Load, Solution, net


@dataclass(frozen=True)
class Cut:
    """The moment or the shear at `x` along a span."""

    span: int
    x: float
    is_shear: bool

    def __call__(self, solution: Solution) -> float:
        bay = solution[self.span]
        return bay.shear_within(self.x) if self.is_shear else bay.moment(self.x)


class Stretch(NamedTuple):
    """A length over which the line is one cubic of one sign. The ordinates are at its ends and its middle."""

    start: float
    end: float
    ordinates: tuple[float, float, float]

    @property
    def area(self) -> float:
        """By Simpson's rule, which is exact for a cubic."""
        first, middle, last = self.ordinates
        return (self.end - self.start) * (first + 4 * middle + last) / 6


class HeldSpan(NamedTuple):
    """A unit load at `a` gives an end moment of a(ℓ − a) times a straight line, known here at a = 0 and a = ℓ."""

    length: float
    left: tuple[float, float]
    right: tuple[float, float]

    @classmethod
    def of(cls, beam: Beam, span: int) -> "HeldSpan":
        length = beam.lengths[span]
        near, far = (beam.solve_one(span, Load(0.0, ((length * n / 3, 4.5 / length**2),)))[span] for n in (1, 2))
        left, right = ((net(2 * a, -b), net(2 * b, -a)) for a, b in zip(near[2:], far[2:], strict=True))
        return cls(length, left, right)

    def ordinate(self, cut: Cut, a: float, *, past: bool = False) -> float:
        """A load at the section is to the right of it, unless the shear is taken `past` it."""
        length, along = self.length, a / self.length
        M_left, M_right = (a * (length - a) * (at_0 + (at_l - at_0) * along) for at_0, at_l in (self.left, self.right))
        bay = Bay(length, Load(0.0, ((a, 1.0),)), M_left, M_right)
        return bay.shear(cut.x, past=past) if cut.is_shear else bay.moment(cut.x)

    def stretches(self, cut: Cut) -> list[Stretch]:
        """From left to right. There are none if the line keeps its sign."""
        x, length = cut.x, self.length
        zeros = [] if cut.is_shear else self._zeros(x)
        if not (0 < x < length and (cut.is_shear or zeros)):
            return []

        def stretch(start: float, end: float) -> Stretch:
            first, middle, last = (
                0.0 if a in zeros else self.ordinate(cut, a, past=end <= x) for a in (start, (start + end) / 2, end)
            )
            return Stretch(start, end, (first, middle, last))

        return [stretch(*ends) for ends in pairwise(sorted([0.0, x, *zeros, length]))]

    def _zeros(self, x: float) -> list[float]:
        """Of a moment's line. Near a held end, load at the far end of the span hogs the section."""
        length, along = self.length, x / self.length
        at_0, at_l = (left * (1 - along) + right * along for left, right in zip(self.left, self.right, strict=True))
        before, beyond = (
            _crossing(1 - along, at_l * length, at_0 * length),
            _crossing(along, at_0 * length, at_l * length),
        )
        zeros = [length * (1 - before)] if before else []
        return [*zeros, length * beyond] if beyond else zeros


def _crossing(simple: float, near: float, far: float) -> float | None:
    """The first root of simple + t(near + (far − near)t), if it is short of t = 1. A fixed end has one there too."""
    discriminant = near**2 - 4 * (far - near) * simple
    if simple <= 0 or discriminant <= 0 or (divisor := sqrt(discriminant) - near) <= 2 * simple * (1 + 1e-6):
        return None
    return 2 * simple / divisor
