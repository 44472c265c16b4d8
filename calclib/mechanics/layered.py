"""The neutral axis of a rectangle or T with layers of bars, in bending with any axial force."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf, sqrt
from typing import NamedTuple


class Block(NamedTuple):
    """The compression zone. A rectangle has no overhang."""

    stress: float
    depth_factor: float
    crushing_strain: float
    web: float
    overhang: float = 0.0
    flange_depth: float = 0.0


def neutral_axis(
    block: Block,
    layers: Sequence[tuple[float, float]],
    fy: float,
    Es: float,
    *,
    deduct_concrete: bool,
    axial: float = 0,
) -> float:
    """The depth at which the forces balance. `layers` are (depth, area), and a compression is positive.

    Between the depths at which a layer yields or enters the block, the net force times c is a quadratic
    in c. Displaced concrete can give two roots close together; the deeper is the less ductile, and is taken.
    """
    # A tension that yields every bar leaves no depth at all, and no strain could then be found.
    axial = axial and max(axial, -(1 - 1e-8) * fy * sum(area for _, area in layers))
    elastic = Es * block.crushing_strain
    changes = {0.0, inf, block.flange_depth / block.depth_factor}
    for depth, _ in layers:
        changes |= {depth / block.depth_factor, depth * elastic / (elastic + fy)}
        if fy < elastic:
            changes.add(depth * elastic / (elastic - fy))
    for deep, shallow in pairwise(sorted(changes, reverse=True)):
        probe = (shallow + deep) / 2 if deep < inf else 2 * shallow
        in_flange = block.depth_factor * probe < block.flange_depth
        square = block.stress * block.depth_factor * (block.web + block.overhang * in_flange)
        linear = (0.0 if in_flange else block.stress * block.overhang * block.flange_depth) - axial
        constant = 0.0
        for depth, area in layers:
            stress = elastic * (probe - depth) / probe
            if abs(stress) < fy:
                linear += area * elastic
                constant -= area * elastic * depth
            else:
                linear += area * (fy if stress > 0 else -fy)
            if deduct_concrete and depth < block.depth_factor * probe:
                linear -= area * block.stress
        root = sqrt(linear**2 - 4 * square * constant)
        c = -2 * constant / (linear + root) if linear > 0 else (root - linear) / (2 * square)
        if c > shallow or shallow == 0:
            return min(c, deep)
    raise AssertionError("the last interval starts at zero")
