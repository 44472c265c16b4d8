"""The development length of a headed bar in tension. These steps open no section and report nothing."""

from typing import NamedTuple

from calclib.calculators.parts.bar_factors import Straight
from calclib.calculators.parts.hook_detailing import SPREAD, bar_area
from calclib.calculators.parts.materials import capped
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.units import Length, Number, Stress
from calclib.core.value import Value
from calclib.provisions import development, heads, hooks
from calclib.provisions.heads import FACTORS


class Heads(NamedTuple):
    """The number of heads, and what surrounds them."""

    n: Value | None = None
    side_cover: Value | None = None
    in_core: bool = False  # of a beam-column joint
    Att: Value | None = None


def check_conditions(
    calc: Calc, fy: Value, lamb: Value, bars: Straight, Abrg: Value | None, side_cover: Value | None
) -> None:
    """The formula holds only within these, so the first that fails ends the sheet."""
    db, instead = bars.db, "The code allows a hook or a straight bar here, but no head."
    calc.check_or_stop(heads.SIZE, db, calc.number(hooks.LARGEST_BAR, Length), instead)
    if holds(lamb, "<", 1):
        calc.check_or_stop(heads.NORMALWEIGHT, calc.number(1, Number), lamb, instead)
    if not calc.pick(heads.HAS_FACTORS):
        calc.check_or_stop(heads.GRADE, fy, calc.number(development.TOP_OF_GRADE_420, Stress), instead)

    least = calc.step(heads.least_bearing, bar_area(calc, db, "A_b", "Area of one bar"))
    if Abrg is None:
        calc.not_checked(heads.BEARING, "The area of the head is not given.", "Abrg")
    else:
        calc.check_or_stop(heads.BEARING, least, Abrg, Try("Use a larger head.", more=("Abrg",)))
    least = calc.step(heads.least_cover, db)
    # The side cover alone can show that the least cover is too thin, but never that it is enough.
    cover = bars.cover or (side_cover if side_cover and holds(side_cover, "<", least) else None)
    if cover is None:
        calc.not_checked(heads.COVER, "The cover is not given.", "cover")
    else:
        calc.check_or_stop(heads.COVER, least, cover, Try("Move the bars in.", more=("cover", "side_cover")))
    if not bars.alone:
        least = calc.step(heads.least_spacing, db)
        if bars.spacing is None:
            calc.not_checked(heads.SPACING, "The spacing is not given.", "spacing")
        else:
            calc.check_or_stop(heads.SPACING, least, bars.spacing, SPREAD)


def headed_length(calc: Calc, fc: Value, fy: Value, bars: Straight, around: Heads) -> tuple[Value, dict[str, Value]]:
    """The length, and the factors in it by name."""
    psi = {"psi_e": calc.step(heads.coated if bars.epoxy else heads.uncoated)}
    if calc.pick(heads.HAS_FACTORS):
        psi["psi_p"] = calc.step(heads.restrained if _is_restrained(calc, bars, around) else heads.unrestrained)
        psi["psi_o"] = calc.step(heads.well_placed if _is_well_placed(calc, bars, around) else heads.near_a_face)
        strong = calc.number(hooks.STRONG_CONCRETE, Stress)
        weak = calc.decide(fc, "<", strong, "`psi_c` is below 1", "`psi_c` is 1", FACTORS)
        psi["psi_c"] = calc.step(heads.concrete_factor, fc) if weak else calc.step(heads.strong_concrete)
        ldt = calc.step(heads.length, fy, *psi.values(), capped(calc, fc, hooks.concrete_cap), bars.db)
    else:
        ldt = calc.step(heads.length_in_diameters, fy, psi["psi_e"], capped(calc, fc, heads.concrete_cap), bars.db)
    return calc.step(heads.with_floors, ldt, bars.db), psi


def _is_restrained(calc: Calc, bars: Straight, around: Heads) -> bool:
    if bars.alone:
        return True
    if bars.spacing is not None:
        wide, reaches = calc.step(heads.wide_spacing, bars.db), calc.pick(hooks.REACHES)
        if calc.decide(bars.spacing, reaches, wide, "the heads need no ties", "the heads are close", FACTORS):
            return True
    if around.Att is None or around.n is None or not around.in_core:
        calc.note("No ties are counted: that takes a beam-column joint, `A_tt` and the number of bars.")
        return False
    needed = calc.step(heads.restraining_area, around.n, bar_area(calc, bars.db, "A_b", "Area of one bar"))
    return calc.decide(around.Att, ">=", needed, "the ties restrain the heads", "the ties earn nothing", FACTORS)


def _is_well_placed(calc: Calc, bars: Straight, around: Heads) -> bool:
    cover = around.side_cover or bars.cover
    if cover is None:
        calc.note("The side cover is not given, so it earns nothing.")
        return False
    enough = calc.step(heads.thick_cover, bars.db)
    if around.in_core:
        ample = calc.number(hooks.AMPLE_COVER, Length)
        enough = calc.least("c_core", "Side cover that is enough inside a core", FACTORS, enough, ample)
    reaches = calc.pick(hooks.REACHES)
    return calc.decide(cover, reaches, enough, "the cover is thick enough", "the cover is thin", FACTORS)
