"""What a frame column's hoops must meet apart from shear: the length of the zones, the spacing, and confinement."""

from collections.abc import Callable
from typing import NamedTuple

from calclib.calculators.parts import column_hoops
from calclib.calculators.parts.frame_column_cage import LARGER_HOOP, MORE_LEGS, Cage, Legs
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.stirrups import check_pitch
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.equation import Equation, Rule
from calclib.core.text import Text, Wording
from calclib.core.value import Value
from calclib.provisions import column_detailing as detailing
from calclib.provisions import confinement, frame_columns, geometry
from calclib.provisions import frame_column_hoops as hoops

CLOSER = Try("Put the hoops closer together.", less=("s",))
CLOSER_BETWEEN = Try("Put the hoops closer together.", less=("s_mid", "s_lap"))


class Limit(NamedTuple):
    """The greatest spacing that a rule allows. `at` gives its demand and capacity, if those are not spacings."""

    rule: Rule
    s_max: Value
    at: Callable[[Value], tuple[Value, Value]] | None = None
    load: Wording = ""  # for the verdict, which would else name the shear that chose the spacing

    def check(self, calc: Calc, s: Value, closer: Try) -> None:
        if self.at is None:
            check_pitch(calc, self.rule, s, self.s_max, closer)
        else:
            with calc.under(self.load):
                calc.check(self.rule, *self.at(s), (closer, LARGER_HOOP, *MORE_LEGS.values()))


def end_zone(calc: Calc, given: FrameColumnInputs, cage: Cage) -> Value | None:
    """The length of each end zone, or None where the end hoops run the whole height."""
    b, h, _ = cage.layout.outline
    lo = least = calc.step(hoops.zone if cage.special else hoops.intermediate_zone, max(h, b), given.lu)
    calc.report(lo_min=least)
    half = calc.step(frame_columns.half_height, given.lu)
    whole = "the end hoops run the whole height"
    if given.under_wall:
        limit = calc.step(hoops.wall_load if cage.special else hoops.intermediate_wall_load, cage.layout.Ag, given.fc)
        if calc.decide(given.Pu_max, ">", limit, whole, "the usual end zones will do"):
            lo = least = half
            rule = hoops.UNDER_WALL if cage.special else hoops.INTERMEDIATE_UNDER_WALL
            calc.outside(rule, "The hoops must go on into the wall above and into what carries the column.")
    rule = hoops.ZONE if cage.special else hoops.INTERMEDIATE_ZONE
    if given.lo is not None:
        lo = given.lo
        calc.check(rule, min(least, half), lo, Try("Lengthen the zones.", more=("lo",)))
    elif given.s is not None and least < half:
        calc.not_checked(rule, Text("`ell_o` is not given. It must be at least {least}.", least=least), "lo")
    opens_out = lo is not half and calc.decide(lo, "<", half, "the hoops may open out between the zones", whole)
    return lo if opens_out else None


def end_spacing(calc: Calc, given: FrameColumnInputs, cage: Cage, legs: Legs, *, high_grade: bool) -> Limit:
    side, db = cage.layout.outline.least_side, given.db
    if cage.special:
        # A round hoop holds every bar, so the spacing of the held bars is that of the bars.
        so = column_hoops.spacing_for_hx(calc, legs.hx or cage.spacings[0])
        return Limit(confinement.SPACING, column_hoops.greatest_spacing(calc, side, db, so, high_grade=high_grade))
    if calc.pick(hoops.SPACING_BY_HOOP_SIZE):
        return Limit(hoops.INTERMEDIATE_SPACING, calc.step(hoops.spacing_with_hoop_size, db, given.db_tie, side))
    return Limit(hoops.INTERMEDIATE_SPACING, column_hoops.intermediate_spacing(calc, db, side, high_grade=high_grade))


def middle_spacing(calc: Calc, given: FrameColumnInputs, cage: Cage, *, high_grade: bool) -> Limit:
    if cage.special:
        diameters = column_hoops.bar_diameters(calc, high_grade=high_grade)
        return Limit(hoops.MIDDLE_SPACING, calc.step(confinement.middle_spacing, diameters, given.db))
    s_max = calc.step(detailing.greatest_tie_spacing, given.db, given.db_tie, cage.layout.outline.least_side)
    return Limit(hoops.INTERMEDIATE_MIDDLE_SPACING, s_max)


def check_first_hoop(calc: Calc, given: FrameColumnInputs, s_max: Value) -> None:
    farthest = calc.step(hoops.first_hoop, s_max)
    if given.s_first is None:
        calc.not_checked(
            hoops.FIRST_HOOP, Text("`s_1` is not given. It may be up to {most}.", most=farthest), "s_first"
        )
    else:
        calc.check(
            hoops.FIRST_HOOP,
            given.s_first,
            farthest,
            Try("Move the first hoop nearer to the joint.", less=("s_first",)),
        )


def rectangular_core(calc: Calc, given: FrameColumnInputs, cage: Cage, legs: Legs, *, heavy: bool) -> list[Limit]:
    bc = calc.step(confinement.core_side, given.b, given.cover)
    hc = calc.step(confinement.core_side, given.h, given.cover, symbol="h_c")
    Ach = calc.step(geometry.rectangle_area, bc, hc, symbol="A_ch", title="Area of the core")
    load = column_hoops.HeavyLoad(given.Pu_max, calc.step(confinement.held_bars, legs.x, legs.y)) if heavy else None
    rho = column_hoops.hoop_ratio(calc, column_hoops.Core(cage.layout.Ag, Ach, given.fc, given.fyt), load)

    def along(axis: str, rule: Rule, side: Value, Ash: Value) -> Limit:
        Ash_s = column_hoops.hoop_area(calc, rho, side, f"(A_sh/s)_{axis}")
        calc.report(**{f"Ash_s_{axis}": Ash_s})

        def at(s: Value) -> tuple[Value, Value]:
            needed = calc.step(hoops.area_at_spacing, Ash_s, s, symbol=f"A_sh,{axis},req")
            calc.report(**{f"Ash_{axis}_req": needed})
            return needed, Ash

        s_max = calc.step(hoops.spacing_for_area, Ash, Ash_s, symbol=f"s_conf,{axis}")
        return Limit(rule, s_max, at, Text(f"`{given.Pu_max.symbol}` = {{P}}", P=given.Pu_max))

    return [along("x", hoops.CONFINED_ALONG_X, hc, legs.Ax), along("y", hoops.CONFINED_ALONG_Y, bc, legs.Ay)]


def round_core(
    calc: Calc, given: FrameColumnInputs, cage: Cage, legs: Legs, *, heavy: bool
) -> tuple[list[Limit], list[Limit]]:
    """The limits in the end zones, and those of a spiral, which hold all along it."""
    Dch = calc.step(confinement.core_side, given.D, given.cover, symbol="D_ch", title=detailing.core_diameter.title)
    Ag, Ach, tie = cage.layout.Ag, calc.step(detailing.core_area, Dch), given.db_tie

    def by_volume(rule: Rule, formula: Equation, rho: Value, symbol: str) -> Limit:
        s_max = calc.step(formula, legs.At, Dch, tie, rho, symbol=symbol)
        return Limit(rule, s_max, lambda s: (rho, calc.step(detailing.spiral_ratio, legs.At, Dch, tie, s)))

    ends, spiral = [], []
    if cage.special:
        core = column_hoops.Core(Ag, Ach, given.fc, given.fyt)
        rho = column_hoops.spiral_ratio(calc, core, given.Pu_max if heavy else None)
        calc.report(rho_s_min=rho)
        ends = [by_volume(hoops.CONFINED_ROUND, hoops.spacing_for_volume, rho, "s_conf")]
    if cage.spiral:
        fyt = capped(calc, given.fyt, detailing.spiral_yield_cap)
        rho = calc.step(detailing.least_spiral_ratio, Ag, Ach, given.fc, fyt, symbol="rho_s,any")
        spiral = [by_volume(detailing.SPIRAL_RATIO, detailing.pitch_for_ratio, rho, "s_any")]
        spiral.append(Limit(detailing.SPIRAL_PITCH, calc.step(hoops.greatest_pitch, tie)))
    return ends, spiral
