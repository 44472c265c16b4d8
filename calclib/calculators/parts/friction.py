"""The steps of shear friction. They open no section, check nothing and report nothing."""

from typing import NamedTuple

from calclib.calculators.parts.fields import SECTION
from calclib.calculators.parts.materials import capped
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.fields import Choice
from calclib.core.value import Value
from calclib.provisions import friction, materials

SURFACE = Choice(
    "Surface",
    {
        "monolithic": "Cast in one piece",
        "roughened": "Roughened joint",
        "smooth": "Joint not roughened",
        "steel": "Against steel",
    },
    group=SECTION,
    hint="A joint must be clean and free of laitance. Roughened means about 6 mm (1/4 in) deep",
)
ROUGH = ("monolithic", "roughened")
ROUGHEN = Try("Roughen the joint.", to={"surface": "roughened"})
_COEFFICIENTS = {
    "monolithic": friction.monolithic,
    "roughened": friction.roughened,
    "smooth": friction.smooth,
    "steel": friction.against_steel,
}


class Clamp(NamedTuple):
    """What turns steel into shear strength. `fy` is capped already.

    `alpha` is None for bars square to the plane. Otherwise it is under 90°, and the shear stretches the bars.
    """

    phi: Value
    mu: Value
    fy: Value
    alpha: Value | None = None


def yield_strength(calc: Calc, fy: Value) -> Value:
    return capped(calc, fy, materials.shear_yield_cap, symbol="f_y,max")


def is_lightweight(lamb: Value) -> bool:
    return holds(lamb, "<", 1)


def coefficient(calc: Calc, surface: str, lamb: Value) -> Value:
    """μ, for an option of `SURFACE`."""
    if is_lightweight(lamb):
        lamb = capped(calc, lamb, friction.lightweight_cap)
    return calc.step(_COEFFICIENTS[surface], lamb)


def upper_limit(calc: Calc, phi: Value, surface: str, lamb: Value, fc: Value, Ac: Value) -> Value:
    """φVn,max, which no amount of steel raises. `fc` is that of the weaker concrete."""
    interlocks = surface in ROUGH and not is_lightweight(lamb)
    stress = calc.step(friction.rough_stress_limit if interlocks else friction.other_stress_limit, fc)
    return calc.step(friction.plane_limit, phi, stress, Ac)


def steel_for_shear(calc: Calc, clamp: Clamp, Vu: Value, VN: Value | None = None, symbol: str = "") -> Value:
    """`VN` is the friction from a permanent compression."""
    phi, mu, fy, alpha = clamp
    if VN is not None:
        Vu = calc.step(friction.shear_left, Vu, phi, VN)
    if alpha is None:
        return calc.step(friction.square_bars_needed, Vu, phi, fy, mu, symbol=symbol)
    return calc.step(friction.inclined_bars_needed, Vu, phi, fy, mu, alpha, symbol=symbol)


def steel_for_tension(calc: Calc, clamp: Clamp, tension: Value) -> Value:
    """An, which adds to the steel for shear. The force is taken as a tension whatever its sign."""
    if clamp.alpha is None:
        return calc.step(friction.square_tension_steel, tension, clamp.phi, clamp.fy)
    return calc.step(friction.inclined_tension_steel, tension, clamp.phi, clamp.fy, clamp.alpha)


def nominal_strength(calc: Calc, clamp: Clamp, Avf: Value, VN: Value | None = None) -> Value:
    """Vn before the upper limit. `Avf` is the steel that is left after any tension has had its share."""
    _, mu, fy, alpha = clamp
    symbol = "" if VN is None else "V_s"
    if alpha is None:
        bars = calc.step(friction.square_bar_strength, mu, Avf, fy, symbol=symbol)
    else:
        bars = calc.step(friction.inclined_bar_strength, Avf, fy, mu, alpha, symbol=symbol)
    if VN is None:
        return bars
    return calc.total("V_n", "Nominal shear strength", friction.PERMANENT_COMPRESSION, bars, VN)


def design_strength(calc: Calc, clamp: Clamp, Avf: Value, phi_Vn_max: Value, VN: Value | None = None) -> Value:
    """φVn, within the upper limit."""
    return calc.step(friction.design_strength, clamp.phi, nominal_strength(calc, clamp, Avf, VN), phi_Vn_max)
