"""Development and lap lengths of straight bars. These steps open no section and report nothing.

Start with `bond`, once. Give each tension length its own `symbol` where a sheet has two.
"""

from typing import NamedTuple

from calclib.calculators.parts import bar_factors
from calclib.calculators.parts.bar_factors import Straight as Straight
from calclib.calculators.parts.hook_length import Bond as Bond
from calclib.calculators.parts.materials import capped
from calclib.core.calc import Calc, holds
from calclib.core.units import Length, Number, Stress
from calclib.core.value import Value
from calclib.provisions import development, hooks, splices


class Tension(NamedTuple):
    ld: Value
    unfloored: Value  # what a lap is a multiple of


def bond(calc: Calc, fc: Value, fy: Value, lamb: Value) -> Bond:
    """The materials as development counts them. The result serves for hooks too."""
    if holds(lamb, "<", 1):
        one = calc.number(1, Number)
        calc.decide(lamb, "<", one, "the concrete is lightweight", "the concrete is normalweight", development.FACTORS)
        lamb = calc.step(development.lightweight)
    return Bond(fy, fc, capped(calc, fc, hooks.concrete_cap), lamb)


def tension_length(calc: Calc, made_of: Bond, bars: Straight, symbol: str = "ell_d") -> Tension:
    """By the general formula where `c_b` is known or follows from the cover and spacing, else by the simplified."""
    unfloored = tension_formula(calc, made_of, bars, f"{symbol},calc").length
    return Tension(calc.step(development.tension_floor, unfloored, symbol=symbol), unfloored)


class Formula(NamedTuple):
    length: Value
    factors: dict[str, Value]


def tension_formula(calc: Calc, made_of: Bond, bars: Straight, symbol: str, *, simplified: bool = False) -> Formula:
    """The length before its lower limit, and the factors in it by name."""
    fy, _, fc, lamb = made_of
    psi_t = calc.step(development.top_cast if bars.top else development.bottom_cast)
    psi_e = bar_factors.coating(calc, bars)
    psi_te = calc.step(development.casting_and_coating, psi_t, psi_e)
    grade = {"psi_g": bar_factors.grade(calc, fy)} if calc.pick(development.HAS_GRADE_FACTOR) else {}
    factors = {"psi_t": psi_t, "psi_e": psi_e} | grade
    small = bar_factors.is_small(calc, bars.db)

    cb = None if simplified else bar_factors.splitting_distance(calc, bars)
    if cb is None:
        formula = development.SIMPLIFIED_LENGTHS[bar_factors.is_well_spaced(calc, bars), small]
        length = calc.step(formula, fy, psi_te, *grade.values(), lamb, fc, bars.db, symbol=symbol)
    else:
        psi_s = calc.step(development.small_bar if small else development.large_bar)
        Ktr = calc.step(development.no_transverse_steel) if bars.Ktr is None else bars.Ktr
        C = calc.step(development.confinement, cb, Ktr, bars.width)
        length = calc.step(development.general, fy, psi_te, psi_s, *grade.values(), lamb, fc, C, bars.db, symbol=symbol)
        factors |= {"psi_s": psi_s, "cb": cb, "Ktr": Ktr, "confinement": C}
    bar_factors.check_strong_bars(calc, fy, bars)
    return Formula(length, factors)


def compression_length(calc: Calc, made_of: Bond, db: Value, *, enclosed: bool = False) -> Value:
    """`enclosed` is within a spiral, or within hoops or thick ties that `are_ties_close`."""
    unfloored = compression_formula(calc, made_of, db, enclosed=enclosed)
    return calc.step(development.compression_floor, unfloored, symbol="ell_dc")


def compression_formula(calc: Calc, made_of: Bond, db: Value, *, enclosed: bool) -> Value:
    fy, _, fc, lamb = made_of
    psi_r = calc.step(development.enclosed if enclosed else development.not_enclosed)
    return calc.step(development.compression, fy, psi_r, lamb, fc, db, symbol="ell_dc,calc")


def are_ties_close(calc: Calc, s: Value) -> bool:
    """Close enough to shorten the length in compression."""
    close, within = calc.number(development.ENCLOSING_SPACING, Length), calc.pick(hooks.WITHIN)
    return calc.decide(s, within, close, "the ties are close", "the ties earn nothing", development.COMPRESSION_FACTORS)


def check_lapped_size(calc: Calc, db: Value) -> bool:
    advice = "Bars this large may not be lapped. They take a mechanical or a welded splice."
    return calc.check(splices.LAPPED_SIZE, db, calc.number(hooks.LARGEST_BAR, Length), advice)


def tension_lap(calc: Calc, tension: Tension) -> Value:
    """A class B lap. See `check_lapped_size` too."""
    return calc.step(splices.class_b, tension.unfloored, symbol="ell_st")


def compression_lap(calc: Calc, made_of: Bond, db: Value, symbol: str, *, lst: Value | None) -> Value:
    """Above Grade 550 the tension lap `lst` is a lower limit, and must be given."""
    fy, fc = made_of.fy, made_of.fc
    ordinary, weak = calc.number(splices.ORDINARY_GRADE, Stress), calc.number(splices.WEAK_CONCRETE, Stress)
    is_weak = holds(fc, "<", weak) and calc.pick(splices.LONGER_IN_WEAK_CONCRETE)
    as_tension = holds(fy, ">", calc.number(development.TOP_OF_GRADE_550, Stress))
    basic = f"{symbol},0" if is_weak else symbol

    low = calc.decide(fy, "<=", ordinary, "the grade is ordinary", "the grade is high", splices.COMPRESSION)
    formula = splices.compression_lap if low else splices.compression_lap_strong
    lsc = calc.step(formula, fy, db, symbol=f"{symbol},calc" if as_tension else basic)
    if as_tension:
        assert lst is not None
        title = "Above 550 MPa (Grade 80), no shorter than the tension lap"
        lsc = calc.greatest(basic, title, splices.COMPRESSION, lsc, lst)
    if is_weak:
        calc.decide(fc, "<", weak, "the lap is a third longer", "the lap stands", splices.COMPRESSION)
        return calc.step(splices.in_weak_concrete, lsc, symbol=symbol)
    return lsc
