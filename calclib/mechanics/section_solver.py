"""The forces on a reinforced rectangle or circle at crushing, for many neutral axes at once.

The origin is the centre of the concrete, and compression is positive. A force is (P, Mx, My), with Mx = ΣF·y and
My = ΣF·x. An axis lies at depth `c` below the most compressed point, which is in the direction (sin θ, cos θ).
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

_TINY = 1e-100  # stands for zero in a divisor


@dataclass(frozen=True, eq=False)
class Section:
    """A circle has b = h. Methods take one θ (radians) and c for each axis; c may be zero or infinite."""

    b: float
    h: float
    circular: bool
    x: Floats
    y: Floats
    area: Floats
    block_stress: float
    beta1: float
    eps_cu: float
    Es: float
    fy: float
    deduct: bool  # whether a bar with its centre in the block displaces concrete
    share: float = 1.0  # of the concrete that is counted, alike all over the outline

    @cached_property
    def _bar_forces(self) -> Floats:
        """The force of each bar at unit stress."""
        return np.stack([self.area, self.area * self.y, self.area * self.x], axis=1)

    def squared(self, side: float) -> "Section":
        """The section stretched into a square or circle. Planes stay plane, so it fails in the same way."""
        along_x, along_y = side / self.b, side / self.h
        area = self.area * along_x * along_y
        return replace(self, b=side, h=side, x=self.x * along_x, y=self.y * along_y, area=area)

    def depths(self, theta: Floats) -> Floats:
        """Each bar's depth below the most compressed point: a row for each axis."""
        return self._depths(np.sin(theta), np.cos(theta))

    def tensile_strain(self, theta: Floats, c: Floats) -> Floats:
        """The strain of the deepest bar, tension positive."""
        strain: Floats = self.eps_cu * (self.depths(theta).max(axis=1) / np.maximum(c, _TINY) - 1)
        return strain

    def displacing(self, theta: Floats, c: Floats) -> Flags:
        return (self.depths(theta) < self.beta1 * c[:, None]) & self.deduct

    def displaced(self, displacing: Flags) -> Floats:
        """The force of the concrete that these bars stand in place of."""
        return self.block_stress * (displacing @ self._bar_forces)

    def forces(self, theta: Floats, c: Floats) -> Floats:
        return self.gross_forces(theta, c) - self.displaced(self.displacing(theta, c))

    def gross_forces(self, theta: Floats, c: Floats) -> Floats:
        """With no concrete displaced. Unlike `forces`, these have no jumps."""
        sin, cos = np.sin(theta), np.cos(theta)
        crushing = self.Es * self.eps_cu
        stress = crushing - self._depths(sin, cos) * (crushing / np.maximum(c, _TINY))[:, None]
        steel = _between(stress, -self.fy, self.fy) @ self._bar_forces
        block = self._segment if self.circular else self._clipped_rectangle
        return steel + self.share * self.block_stress * block(sin, cos, self.beta1 * c)

    def _depths(self, sin: Floats, cos: Floats) -> Floats:
        top = np.full_like(sin, self.h / 2) if self.circular else (self.b * np.abs(sin) + self.h * np.abs(cos)) / 2
        return top[:, None] - sin[:, None] * self.x - cos[:, None] * self.y

    def _segment(self, sin: Floats, cos: Floats, a: Floats) -> Floats:
        """The block's area and its first moments."""
        half_angle = 2 * np.arcsin(np.sqrt(np.minimum(a / self.h, 1)))
        area = self.h**2 / 8 * (2 * half_angle - np.sin(2 * half_angle))
        moment = (self.h * np.sin(half_angle)) ** 3 / 12
        return np.array([area, moment * cos, moment * sin]).T

    def _clipped_rectangle(self, sin: Floats, cos: Floats, a: Floats) -> Floats:
        """The block is a rectangle in the compressed corner, less a triangle at the opposite corner of that."""
        b, h = self.b, self.h
        across, down = np.maximum(np.abs(sin), _TINY), np.maximum(np.abs(cos), _TINY)
        wide, deep = np.minimum(a / across, b), np.minimum(a / down, h)
        cut_wide = wide - _between((a - h * down) / across, 0, b)
        cut_deep = deep - _between((a - b * across) / down, 0, h)
        whole, cut = wide * deep, cut_wide * cut_deep / 2
        about_x = whole * (h - deep) / 2 - cut * (h / 2 - deep + cut_deep / 3)
        about_y = whole * (b - wide) / 2 - cut * (b / 2 - wide + cut_wide / 3)
        return np.array([whole - cut, about_x * np.sign(cos), about_y * np.sign(sin)]).T


def _between(numbers: Floats, low: float, high: float) -> Floats:
    """As np.clip, which takes several times as long on short arrays."""
    return np.minimum(np.maximum(numbers, low), high)
