"""A beam by thin strips and bisection: slow, and independent of the workbook. N, mm and MPa."""

import numpy as np


def beam_strength(bw, layers, fc, fy, bf=0, hf=0, deduct=True, Pn=0, y_g=0):
    """(c, Mn) to ACI 318, for layers of (depth, area), under a compression `Pn` at the depth `y_g`."""
    beta1 = 0.65 if fc >= 55 else min(0.85, 0.85 - 0.05 * (fc - 28) / 7)
    depth, area = np.array(layers, float).T

    def forces(c):
        a = beta1 * c
        y = (np.arange(4000) + 0.5) * a / 4000
        concrete = 0.85 * fc * np.where(y < hf, bf, bw) * a / 4000
        steel = area * (np.clip(200_000 * 0.003 * (c - depth) / c, -fy, fy) - deduct * 0.85 * fc * (depth < a))
        return concrete.sum() + steel.sum() - Pn, Pn * y_g - (concrete @ y + steel @ depth)

    low, high = 1e-6, depth.max()
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if forces(middle)[0] > 0 else (middle, high)
    return high, forces(high)[1]
