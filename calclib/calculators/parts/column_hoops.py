"""The hoops of a frame's column, which joints and loaded beams share. These steps open no section and report nothing.

In order: `is_heavily_loaded`, `check_held_bars`, `spacing_for_hx`, `greatest_spacing`, then `hoop_ratio` and
`hoop_area` for each side of a rectangular core, or `spiral_ratio`. The caller checks the given steel against these.
"""

from typing import NamedTuple

from calclib.calculators.parts.materials import capped
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.units import Length, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import confinement, frame_column_hoops

_MORE_HELD = Try(
    "Add crossties, and bars to hold.",
    more=("nx", "ny", "legs_x", "legs_y", "legs_along", "legs_across", "Av", "Ash"),
    less=("hx",),
)


class Core(NamedTuple):
    """`Ach` is measured to the outside of the hoops. `fyt` is as given: the steps cap it."""

    Ag: Value
    Ach: Value
    fc: Value
    fyt: Value


class HeavyLoad(NamedTuple):
    """`nl` counts the bars round the core that a hoop's corner or a seismic hook holds."""

    Pu: Value
    nl: Value


def is_heavily_loaded(calc: Calc, Pu: Value, Ag: Value, fc: Value) -> bool:
    """Whether the rules for a high axial load apply, as they also do to very strong concrete."""
    then, otherwise = "the rules for a high axial load apply", "the usual confinement will do"
    strong = calc.number(confinement.HIGH_STRENGTH, Stress)
    if holds(fc, ">", strong):
        return calc.decide(fc, ">", strong, then, otherwise, confinement.AMOUNT)
    return calc.decide(Pu, ">", calc.step(confinement.high_load, Ag, fc), then, otherwise, confinement.AMOUNT)


def greatest_hx(calc: Calc, *, heavy: bool) -> Value:
    return calc.number(confinement.GREATEST_HX_UNDER_HIGH_LOAD if heavy else confinement.GREATEST_HX, Length)


def held_bar_spacing(
    calc: Calc, hx: Value | None, sides: list[tuple[Value, Value]], hoop: Value, bar: Value, *, heavy: bool
) -> Value | None:
    """`hx`, but no less than an even spread gives. `sides` pairs a side of the core with the legs spread along it."""
    if not sides:
        return hx
    spreads = [(side, hoop, bar, legs) for side, legs in sides]
    even = calc.step(confinement.even_spread, *max(spreads, key=lambda each: confinement.even_spread.function(*each)))
    if hx is None:
        return even if holds(even, ">", greatest_hx(calc, heavy=heavy)) else None
    if holds(hx, "<", even):
        return calc.greatest("h_x,eff", "The legs cannot be closer than an even spread", GEOMETRY, hx, even)
    return hx


def check_held_bars(calc: Calc, hx: Value | None, *, heavy: bool) -> None:
    """For rectangular hoops. Under a heavy load every bar must be held too, which is the caller's to check."""
    if hx is None:
        calc.not_checked(confinement.HELD_BARS, "`h_x` is not given.", "hx")
    else:
        calc.check(confinement.HELD_BARS, hx, greatest_hx(calc, heavy=heavy), _MORE_HELD)


def spacing_for_hx(calc: Calc, hx: Value | None) -> Value:
    """`s_o`. With `hx` unknown, it is that of the widest `hx` allowed, which is the least."""
    if hx is None:
        calc.note("`h_x` is not given, so `s_o` takes its least value.")
        hx = greatest_hx(calc, heavy=False)
    return calc.step(confinement.spacing_for_hx, hx)


def greatest_spacing(calc: Calc, side: Value, db: Value, so: Value, *, high_grade: bool, symbol: str = "") -> Value:
    """`side` is the least side, `db` the smallest longitudinal bar, and `so` is from `spacing_for_hx`."""
    diameters = bar_diameters(calc, high_grade=high_grade)
    return calc.step(confinement.greatest_spacing, side, diameters, db, so, symbol=symbol)


def bar_diameters(calc: Calc, *, high_grade: bool) -> Value:
    """How many diameters of a bar may lie between two hoops of a special frame."""
    return calc.number(5 if high_grade else 6, Number)


def intermediate_spacing(calc: Calc, db: Value, side: Value, *, high_grade: bool, symbol: str = "") -> Value:
    formula = frame_column_hoops.high_grade_spacing if high_grade else frame_column_hoops.intermediate_spacing
    return calc.step(formula, db, side, symbol=symbol)


def note_thick_cover(calc: Calc, cover: Value, rule: Rule = confinement.THICK_COVER) -> None:
    if holds(cover, ">", thickest := calc.number(confinement.THICKEST_BARE_COVER, Length)):
        calc.outside(rule, Text("A cover of more than {cover} needs ties of its own.", cover=thickest))


def hoop_ratio(calc: Calc, core: Core, heavy: HeavyLoad | None) -> Value:
    """The least Ash/(s·bc) of rectangular hoops. Give `heavy` where `is_heavily_loaded`."""
    Ag, Ach, fc, fyt = core
    fyt = capped(calc, fyt, confinement.yield_cap)
    ratios = [calc.step(confinement.hoops_for_cover, Ag, Ach, fc, fyt), calc.step(confinement.hoops_at_least, fc, fyt)]
    if heavy:
        kf, kn = calc.step(confinement.strength_factor, fc), calc.step(confinement.effectiveness_factor, heavy.nl)
        ratios.append(calc.step(confinement.hoops_for_load, kf, kn, heavy.Pu, fyt, Ach))
    return calc.greatest("rho_sh", "Least ratio of confining hoops", confinement.AMOUNT, *ratios)


def hoop_area(calc: Calc, rho: Value, bc: Value, symbol: str = "") -> Value:
    """Ash/s of the legs that run at right angles to the side `bc` of the core."""
    return calc.step(confinement.hoop_area, rho, bc, symbol=symbol)


def spiral_ratio(calc: Calc, core: Core, heavy_load: Value | None) -> Value:
    """The least volume ratio of a spiral or of circular hoops. Give Pu where `is_heavily_loaded`."""
    Ag, Ach, fc, fyt = core
    fyt = capped(calc, fyt, confinement.yield_cap)
    ratios = [
        calc.step(confinement.spiral_for_cover, Ag, Ach, fc, fyt),
        calc.step(confinement.spiral_at_least, fc, fyt),
    ]
    if heavy_load is not None:
        kf = calc.step(confinement.strength_factor, fc)
        ratios.append(calc.step(confinement.spiral_for_load, kf, heavy_load, fyt, Ach))
    return calc.greatest("rho_s,min", "Least volume of spiral over that of the core", confinement.AMOUNT, *ratios)
