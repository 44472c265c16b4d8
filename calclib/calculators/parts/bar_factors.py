"""The factors of a straight bar, each with what decides it. What is not known counts against the bar."""

from typing import NamedTuple

from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.units import Length, Stress
from calclib.core.value import Value
from calclib.provisions import bar_spacing, development
from calclib.provisions.development import FACTORS, SIMPLIFIED

_MORE_TIES = (
    Try("Use larger stirrups or ties along the length.", more=("Atr", "Av", "db_tie")),
    Try("Put the stirrups or ties closer together.", less=("s", "s_mid", "s_lap")),
)


class Straight(NamedTuple):
    """The bars that are developed or lapped at one section."""

    db: Value
    cover: Value | None = None  # the least clear cover to the bar itself
    spacing: Value | None = None  # centre to centre
    top: bool = False  # horizontal, with more than 300 mm of fresh concrete below
    epoxy: bool = False
    Ktr: Value | None = None  # by `development.transverse_index`
    stirrups: bool = False  # at least the code's minimum, all along the length
    cb: Value | None = None  # in place of the one that cover and spacing give
    alone: bool = False  # one bar, with no neighbour to be spaced from
    de: Value | None = None  # of one bar with the area of the bundle
    in_frame: bool = False  # the main bars of a beam or a column

    @property
    def width(self) -> Value:
        """The diameter that cover and spacing are weighed against."""
        return self.db if self.de is None else self.de

    @property
    def is_placed(self) -> bool:
        return self.cover is not None and (self.spacing is not None or self.alone)


def coating(calc: Calc, bars: Straight) -> Value:
    if not bars.epoxy:
        return calc.step(development.uncoated)
    if bars.cover is None or not bars.is_placed:
        calc.note("The cover and the spacing are not both given, so the coating takes its larger factor.")
        return calc.step(development.coated_and_close)
    thick = calc.step(development.cover_for_coating, bars.width)
    eased = calc.decide(bars.cover, ">=", thick, "the cover is thick enough", "the cover is thin", FACTORS)
    if eased and bars.spacing is not None:
        clear = calc.step(bar_spacing.clear_spacing, bars.spacing, bars.width)
        wide = calc.step(development.spacing_for_coating, bars.width)
        eased = calc.decide(clear, ">=", wide, "the bars are far apart", "the bars are close", FACTORS)
    return calc.step(development.coated if eased else development.coated_and_close)


def grade(calc: Calc, fy: Value) -> Value:
    """A strength between two grades takes the factor of the higher."""
    if holds(fy, "<=", calc.number(development.TOP_OF_GRADE_420, Stress)):
        return calc.step(development.grade_420)
    within = holds(fy, "<=", calc.number(development.TOP_OF_GRADE_550, Stress))
    return calc.step(development.grade_550 if within else development.grade_690)


def is_small(calc: Calc, db: Value) -> bool:
    relation, limit = calc.pick(development.IS_SMALL), calc.number(development.SMALL_BAR, Length)
    return calc.decide(db, relation, limit, "the bar is small", "the bar is large", development.SIZE_AND_GRADE)


def splitting_distance(calc: Calc, bars: Straight) -> Value | None:
    if bars.cb is not None:
        return bars.cb
    if bars.cover is None or not bars.is_placed:
        return None
    if bars.spacing is None:
        return calc.step(development.splitting_distance_alone, bars.cover, bars.width)
    return calc.step(development.splitting_distance, bars.cover, bars.width, bars.spacing)


def is_well_spaced(calc: Calc, bars: Straight) -> bool:
    """Whether the shorter of the simplified lengths applies."""
    shorter, longer = "the shorter simplified length applies", "the longer simplified length applies"
    if bars.cover is None or not bars.is_placed:
        calc.note("The cover and the spacing are not both given, so the longer simplified length applies.")
        return False
    if not calc.decide(bars.cover, ">=", bars.width, "the cover is thick enough", longer, SIMPLIFIED):
        return False
    if bars.spacing is None:
        return True
    clear = calc.step(bar_spacing.clear_spacing, bars.spacing, bars.width)
    if bars.stirrups:
        calc.note("At least the minimum stirrups or ties run along the whole length.")
        return calc.decide(clear, ">=", bars.width, shorter, longer, SIMPLIFIED)
    wide = calc.step(development.spacing_without_stirrups, bars.width)
    return calc.decide(clear, ">=", wide, shorter, longer, SIMPLIFIED)


def check_strong_bars(calc: Calc, fy: Value, bars: Straight) -> None:
    """Bars of Grade 550 and above need transverse steel. It takes room on a sheet only for those grades."""
    if not calc.pick(development.HAS_GRADE_FACTOR) or (bars.alone and not bars.in_frame):
        return
    if holds(fy, "<", calc.number(development.FOOT_OF_GRADE_550, Stress)):
        return
    rule = development.STRONG_FRAME_BARS if bars.in_frame else development.STRONG_BARS
    if bars.spacing is not None and not bars.in_frame:
        close = calc.number(development.CLOSE_STRONG_BARS, Length)
        needed, spared = "bars of this grade need transverse steel", "the bars are far apart"
        if not calc.decide(bars.spacing, "<", close, needed, spared, rule.clause):
            return
    formula = development.least_index_in_frame if bars.in_frame else development.least_transverse_index
    least = calc.step(formula, bars.width)
    if bars.spacing is None and not bars.in_frame and (bars.Ktr is None or holds(bars.Ktr, "<", least)):
        calc.not_checked(rule, "The spacing is not given.", "spacing")
    elif bars.Ktr is None:
        calc.fail(rule, "Bars of this grade need stirrups or ties along the length, and none are counted.")
    else:
        calc.check(rule, least, bars.Ktr, _MORE_TIES)
