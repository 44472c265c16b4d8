"""The inputs of `load_combinations`: the nine loads, for each kind of effect."""

from calclib.calculators.parts import fields, load_cases
from calclib.calculators.parts.fields import LOADS, OPTIONS
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import AreaLoad, LineLoad
from calclib.provisions import load_factors

EFFECTS = {
    "force": ("P", fields.force("P", "Force")),
    "moment": ("M", fields.moment("M", "Moment")),
    "line": ("w", Measure("Load on a length", LineLoad, (-1e4, 1e4), symbol="w", group=LOADS)),
    "area": ("q", Measure("Load on an area", AreaLoad, (-5, 5), symbol="q", group=LOADS)),
}
"""The letter that each effect's inputs and results start with, and its field."""

_EFFECT = Choice(
    "Effect",
    {name: effect.meaning for name, (_, effect) in EFFECTS.items()},
    inferred=True,
    group=LOADS,
    hint="Unfactored, each with its sign. A force may be axial or a shear",
).assumed("force")
_FIELDS = {
    "effect": _EFFECT,
    **{
        f"{letter}_{load}": load_cases.case(effect, load, when={"effect": name})
        for name, (letter, effect) in EFFECTS.items()
        for load in load_factors.LOADS
    },
    "wind_factor": load_cases.WIND_FACTOR,
    "reversible": load_cases.REVERSIBLE,
    "half_live": load_cases.HALF_LIVE,
    "permanent_soil": Flag("The earth pressure is permanent, and may resist", group=OPTIONS).assumed(False),
}

CombinationInputs = type("combination_inputs", (Inputs,), _FIELDS)
