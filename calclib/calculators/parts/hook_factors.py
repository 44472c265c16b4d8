"""The factors of a hook, each with the comparison that decides it. What is not known counts against the hook."""

from typing import NamedTuple

from calclib.core.calc import Calc
from calclib.core.units import Count, Length, Stress
from calclib.core.value import Value
from calclib.provisions import hook_ties, hooks
from calclib.provisions.hooks import FACTORS

_NO_SIDE_COVER = "The side cover is not given, so it earns nothing."


class Hooked(NamedTuple):
    """The bars that are hooked at one section."""

    db: Value
    Ahs: Value | None = None
    spacing: Value | None = None
    side_cover: Value | None = None
    tail_cover: Value | None = None
    in_core: bool = False
    alone: bool = False  # one bar, with no neighbour to be spaced from
    right_angle: bool = True  # else 180°
    epoxy: bool = False
    thin_end: bool = False  # at a discontinuous end with thin cover
    n: Value | None = None


class Ties(NamedTuple):
    """The hoops around the hooks. `Ath` stands in place of `leg` and `per_level`."""

    spacing: Value | None = None
    perpendicular: bool = False  # to the straight part of the bar
    first: Value | None = None
    leg: Value | None = None
    per_level: Value | None = None
    Ath: Value | None = None


def is_small_enough(calc: Calc, db: Value) -> bool:
    largest = calc.number(hooks.LARGEST_BAR, Length)
    return calc.decide(
        db, "<=", largest, "cover and confinement can count", "neither cover nor confinement counts", FACTORS
    )


# ACI 318-19 and Mabhas 9


def concrete_factor(calc: Calc, fc: Value) -> Value:
    strong = calc.number(hooks.STRONG_CONCRETE, Stress)
    if calc.decide(fc, "<", strong, "`psi_c` is below 1", "`psi_c` is 1", FACTORS):
        return calc.step(hooks.concrete_factor, fc)
    return calc.step(hooks.strong_concrete)


def is_well_placed(calc: Calc, bars: Hooked) -> bool:
    if bars.side_cover is None:
        calc.note(_NO_SIDE_COVER)
        return False
    reaches, ample = calc.pick(hooks.REACHES), calc.number(hooks.AMPLE_COVER, Length)
    if not bars.in_core:
        calc.note("The hooks are not inside a column core.")
    elif calc.decide(
        bars.side_cover, reaches, ample, "the cover is enough inside a core", "the core alone is not enough", FACTORS
    ):
        return True
    thick = calc.step(hooks.thick_cover, bars.db)
    return calc.decide(bars.side_cover, reaches, thick, "the cover is thick enough", "the cover is thin", FACTORS)


def is_widely_spaced(calc: Calc, bars: Hooked) -> bool:
    if bars.spacing is not None:
        wide, reaches = calc.step(hooks.wide_spacing, bars.db), calc.pick(hooks.REACHES)
        return calc.decide(bars.spacing, reaches, wide, "the hooks need no hoops", "the hooks are close", FACTORS)
    if bars.alone:
        calc.note("A single hook has no neighbour, so it counts as widely spaced.")
    else:
        calc.note("The spacing is not given, so the hooks count as close.")
    return bars.alone


def counted_area(calc: Calc, db: Value, ties: Ties, ldh: Value | None) -> Value | None:
    """Ath, or None where no hoops count. Hoops across the bars are counted along `ldh`."""
    if ties.spacing is not None:
        widest, within = calc.step(hook_ties.widest_counted, db), calc.pick(hooks.WITHIN)
        if not calc.decide(ties.spacing, within, widest, "the hoops can count", "no hoops count", hook_ties.COUNTED):
            return None
    if ties.Ath is not None:
        calc.note(
            "`A_th` is taken as given. It must be legs of two or more closed hoops, at most 8`d_b` apart, "
            "within 15`d_b` of the bar if parallel to it, or along `ell_dh` if across it."
        )
        return ties.Ath
    if ties.spacing is None or ties.leg is None or ties.per_level is None:
        calc.note("No hoops are counted: that takes `A_th`, or the hoop bar and its spacing.")
        return None
    if ldh is None:
        levels = calc.step(hook_ties.hoops_beside, db, ties.spacing)
    else:
        levels = calc.step(hook_ties.hoops_along, ldh, ties.spacing)
    fewest = calc.number(hook_ties.FEWEST_HOOPS, Count)
    if not calc.decide(levels, ">=", fewest, "there are enough to count", "too few hoops count", hook_ties.COUNTED):
        return None
    return calc.step(hook_ties.hoop_area, levels, ties.per_level, ties.leg)


def is_confined(calc: Calc, Ath: Value, Ahs: Value | None) -> bool:
    if Ahs is None:
        calc.note("The number of bars is not given, so the hoops cannot be weighed against them and earn nothing.")
        return False
    needed = calc.step(hooks.confining_area, Ahs)
    return calc.decide(Ath, ">=", needed, "the hoops confine the hooks", "the hoops are too light", FACTORS)


# ACI 318-14


def is_covered(calc: Calc, bars: Hooked) -> bool:
    if bars.side_cover is None:
        calc.note(_NO_SIDE_COVER)
        return False
    ample = calc.number(hooks.AMPLE_COVER, Length)
    if not calc.decide(bars.side_cover, ">=", ample, "the side cover is enough", "the side cover is thin", FACTORS):
        return False
    if not bars.right_angle:
        return True
    if bars.tail_cover is None:
        calc.note("The cover behind the hook is not given, so the side cover earns nothing.")
        return False
    ample = calc.number(hooks.AMPLE_TAIL_COVER, Length)
    return calc.decide(bars.tail_cover, ">=", ample, "the tail is covered too", "the tail's cover is thin", FACTORS)


def is_closely_tied(calc: Calc, bars: Hooked, ties: Ties) -> bool:
    if bars.thin_end:
        calc.note("Ties that a discontinuous end requires earn no reduction.")
        return False
    if ties.spacing is None:
        calc.note("The spacing of the hoops is not given, so they earn nothing.")
        return False
    if not (bars.right_angle or ties.perpendicular):
        calc.note("Only ties across the bars count for a 180° hook.")
        return False
    close = calc.step(hook_ties.close_spacing, bars.db)
    if not calc.decide(ties.spacing, "<=", close, "the ties are close", "the ties earn nothing", FACTORS):
        return False
    if ties.first is None:
        calc.note("The place of the first tie is not given, so the ties earn nothing.")
        return False
    near = calc.step(hook_ties.first_tie, bars.db)
    return calc.decide(ties.first, "<=", near, "the first tie holds the bend", "the ties earn nothing", FACTORS)
