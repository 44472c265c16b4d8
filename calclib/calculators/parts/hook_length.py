"""The development length of a standard hook in tension. These steps open no section and report nothing."""

from typing import NamedTuple

from calclib.calculators.parts import hook_factors
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.materials import capped
from calclib.core.calc import Calc, holds
from calclib.core.units import Length, Number
from calclib.core.value import Value
from calclib.provisions import bar_groups, hooks


class Bond(NamedTuple):
    """The materials, as a hook counts them."""

    fy: Value
    fc: Value
    fc_capped: Value
    lamb: Value


class Factors(NamedTuple):
    psi_e: Value
    psi_c: Value
    psi_r: Value
    psi_o: Value | None = None  # ACI 318-14 has none
    Ath: Value | None = None  # the hoops that counted


def bond(calc: Calc, fc: Value, fy: Value, lamb: Value) -> Bond:
    one = calc.number(1, Number)
    if calc.decide(lamb, "<", one, "the concrete is lightweight", "the concrete is normalweight", hooks.LIGHTWEIGHT):
        lamb = calc.step(hooks.lightweight)
    return Bond(fy, fc, capped(calc, fc, hooks.concrete_cap), lamb)


def coating(calc: Calc, *, epoxy: bool) -> Value:
    return calc.step(hooks.coated if epoxy else hooks.uncoated)


def factors(calc: Calc, made_of: Bond, bars: Hooked, ties: Ties) -> Factors:
    psi_e = coating(calc, epoxy=bars.epoxy)
    if not calc.pick(hooks.COUNTS_TIE_AREA):
        small = hook_factors.is_small_enough(calc, bars.db)
        psi_c = calc.step(hooks.covered if small and hook_factors.is_covered(calc, bars) else hooks.thinly_covered)
        psi_r = calc.step(hooks.tied if small and hook_factors.is_closely_tied(calc, bars, ties) else hooks.untied)
        return Factors(psi_e, psi_c, psi_r)

    psi_c = hook_factors.concrete_factor(calc, made_of.fc)
    if not hook_factors.is_small_enough(calc, bars.db):
        psi_o = calc.step(hooks.near_a_face)
        return Factors(psi_e, psi_c, calc.step(hooks.unconfined), psi_o)
    psi_o = calc.step(hooks.well_placed if hook_factors.is_well_placed(calc, bars) else hooks.near_a_face)
    if hook_factors.is_widely_spaced(calc, bars):
        return Factors(psi_e, psi_c, calc.step(hooks.confined), psi_o)
    along = None
    if ties.perpendicular and ties.leg is not None:
        along = _length_if_confined(calc, made_of, bars.db, psi_e, psi_o, psi_c)
    Ath = hook_factors.counted_area(calc, bars.db, ties, along)
    confined = Ath is not None and hook_factors.is_confined(calc, Ath, bars.Ahs)
    return Factors(psi_e, psi_c, calc.step(hooks.confined if confined else hooks.unconfined), psi_o, Ath)


def _length_if_confined(calc: Calc, made_of: Bond, db: Value, psi_e: Value, psi_o: Value, psi_c: Value) -> Value:
    """Hoops that shorten the length must lie within the shortened length."""
    fy, _, fc, lamb = made_of
    one, title = calc.number(1, Number), "Length to count the hoops along, with `psi_r` = 1"
    trial = calc.step(hooks.length, fy, psi_e, one, psi_o, psi_c, lamb, fc, db, symbol="ell_trial", title=title)
    return calc.step(hooks.with_floors, trial, db, symbol="ell_h", title="That length, with its lower limits")


def general_length(
    calc: Calc, made_of: Bond, db: Value, psi: Factors, symbol: str = "", excess: Value | None = None
) -> Value:
    """`excess` is the factor for excess steel, where the code allows one."""
    fy, _, fc, lamb = made_of
    if psi.psi_o is None:
        ldh = calc.step(hooks.length_in_diameters, fy, psi.psi_e, psi.psi_c, psi.psi_r, lamb, fc, db)
    else:
        ldh = calc.step(hooks.length, fy, psi.psi_e, psi.psi_r, psi.psi_o, psi.psi_c, lamb, fc, db)
    if excess is not None:
        ldh = calc.step(bar_groups.reduced, excess, ldh, symbol="ell_dh,red")
    return calc.step(hooks.with_floors, ldh, db, symbol=symbol)


def seismic_bar_range(calc: Calc) -> tuple[Value, Value]:
    """The smallest and largest diameters that `seismic_length` holds for."""
    return calc.number(hooks.SEISMIC_SMALLEST_BAR, Length), calc.number(hooks.LARGEST_BAR, Length)


def has_seismic_length(calc: Calc, db: Value) -> bool:
    smallest, largest = seismic_bar_range(calc)
    return holds(smallest, "<=", db) and holds(db, "<=", largest)


def seismic_length(calc: Calc, made_of: Bond, db: Value, psi_e: Value) -> Value:
    """For a hook inside the confined core of a special frame's joint."""
    ldh = calc.step(hooks.seismic_length, made_of.fy, db, made_of.lamb, made_of.fc_capped)
    floors = hooks.seismic_floors_lightweight if holds(made_of.lamb, "<", 1) else hooks.seismic_floors
    if holds(psi_e, "<=", 1):
        return calc.step(floors, ldh, db)
    return calc.step(hooks.seismic_coated, psi_e, calc.step(floors, ldh, db, symbol="ell_dh,bare"))


def in_seismic_joint(calc: Calc, general: Value | None, seismic: Value) -> Value:
    """The length that governs there."""
    if general is not None and calc.pick(hooks.TAKES_BOTH_LENGTHS):
        return calc.greatest("ell_dh", "Development length: the larger governs", hooks.SEISMIC, general, seismic)
    return calc.take("ell_dh", "Development length: in this joint, the seismic one", hooks.COMPRESSION.clause, seismic)
