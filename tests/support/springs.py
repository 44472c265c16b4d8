"""A rigid base on springs that cannot pull, by Newton's method. It shares no code with the workbook."""

import numpy as np


def plane_of_pressure(coordinates, cell, actions):
    """The pressure at the origin and its slopes. Where that plane is negative, the base has lifted.

    `coordinates` has an array of the springs' places for each axis, and `cell` is the area of one spring.
    `actions` are the force and its moment along each axis.
    """
    shapes = np.stack([np.ones_like(coordinates[0]), *coordinates])
    touching = np.ones(shapes.shape[1], bool)
    for _ in range(60):
        plane = np.linalg.solve(shapes[:, touching] @ shapes[:, touching].T * cell, actions)
        pressed = plane @ shapes > 0
        if np.array_equal(pressed, touching):
            return plane
        touching = pressed
    raise AssertionError("the springs did not settle")
