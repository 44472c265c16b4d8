"""A column by brute force, in N and mm to ACI 318-19. It shares no code with the workbook.

The concrete is cut into thin fibres along each neutral axis. The design surface is a fine mesh of triangles, and a
load's ratio comes from the nearest triangle that its ray goes through.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np


@dataclass(frozen=True)
class FibreColumn:
    b: float
    h: float
    bars: tuple  # of (x, y, area)
    fc: float
    fy: float
    circular: bool = False
    spiral: bool = False
    deduct: bool = True
    share: float = 1  # of the concrete that is counted

    def _fibres(self, nx, ny, count=2000):
        """The depths of the fibres' edges, and the running sums of their areas and first moments."""
        top = self.h / 2 if self.circular else (self.b * abs(nx) + self.h * abs(ny)) / 2
        edges = top * (1 - np.cos(np.linspace(0, np.pi, count + 1)))
        height = top - (edges[1:] + edges[:-1]) / 2
        if self.circular:
            end = np.sqrt(top**2 - height**2)
            start = -end
        else:
            signs = np.array([[-1], [1]])
            sides = np.sort((signs * self.b / 2 - height * nx) / (ny or 1e-30), axis=0)
            faces = np.sort((height * ny - signs * self.h / 2) / (nx or 1e-30), axis=0)
            start, end = np.maximum(sides[0], faces[0]), np.minimum(sides[1], faces[1])
        area, middle = (end - start) * np.diff(edges), (start + end) / 2
        parts = area, area * (height * ny - middle * nx), area * (height * nx + middle * ny)
        return top, edges, [np.append(0, np.cumsum(part)) for part in parts]

    def nominal(self, theta, c):
        """(P, Mx, My) and φ for each depth in `c`, at one angle in radians."""
        nx, ny = np.sin(theta), np.cos(theta)
        top, edges, sums = self._fibres(nx, ny)
        a = np.clip(0.85 - 0.05 * (self.fc - 28) / 7, 0.65, 0.85) * c if self.fc < 55 else 0.65 * c
        total = self.share * 0.85 * self.fc * np.column_stack([np.interp(a, edges, each) for each in sums])
        stretch = np.full(len(c), -1.0)
        for x, y, area in self.bars:
            depth = top - x * nx - y * ny
            strain = 0.003 * (1 - depth / c)
            stress = np.clip(200_000 * strain, -self.fy, self.fy) - 0.85 * self.fc * (depth < a) * self.deduct
            total += np.outer(stress * area, (1, y, x))
            stretch = np.maximum(stretch, -strain)
        phi = self._phi + (0.9 - self._phi) * np.clip((stretch - self.fy / 200_000) / 0.003, 0, 1)
        return total, phi

    @property
    def _phi(self):
        return 0.75 if self.spiral else 0.65

    @property
    def cap(self):
        steel = sum(area for *_, area in self.bars)
        gross = self.b * self.h * (np.pi / 4 if self.circular else 1)
        P0 = 0.85 * self.fc * (gross - steel) + min(self.fy, 550) * steel
        return self._phi * (0.85 if self.spiral else 0.8) * P0

    @cached_property
    def _mesh(self):
        rows = []
        share = np.concatenate([[1e-9], np.linspace(0.002, 0.7, 500), np.linspace(0.705, 1 - 1e-9, 40)])
        for turn in np.linspace(0, 2 * np.pi, 361):
            turn -= 0.2 * np.sin(4 * turn)  # closer near the axes, where the surface turns fastest
            theta = np.arctan2(np.sin(turn) / self.b, np.cos(turn) / self.h)
            size = self.h if self.circular else self.b * abs(np.sin(theta)) + self.h * abs(np.cos(theta))
            points, phi = self.nominal(theta, size * share / (1 - share))
            rows.append(points * phi[:, None] / (1, self.h, self.b))
        grid = np.array(rows)
        corners = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
        a, b, c = (np.concatenate([corners[i], corners[j]]).reshape(-1, 3) for i, j in ((0, 0), (1, 2), (2, 3)))
        sides = np.array([np.cross(b, c), np.cross(c, a), np.cross(a, b)])
        volume = np.einsum("ij,ij->i", a, sides[0])
        solid = np.abs(volume) > 1e-14 * np.linalg.norm(a, axis=1) ** 3
        return sides[:, solid] / volume[solid, None]

    def ratio(self, load):
        """The load is a sum of a triangle's corners; with no weight negative, its ray goes through that triangle."""
        weights = self._mesh @ (np.array(load) / (1, self.h, self.b))
        ratios = weights.sum(axis=0)
        through = weights.min(axis=0) >= -1e-6 * np.abs(ratios)
        return max(ratios[through].max(), load[0] / self.cap)
