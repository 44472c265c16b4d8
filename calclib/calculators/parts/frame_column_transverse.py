"""All the transverse steel of a frame column. What is not given is chosen against these very checks."""

from typing import NamedTuple

from calclib.calculators.parts import column_hoops
from calclib.calculators.parts import frame_column_bond as bond
from calclib.calculators.parts import frame_column_cage as cages
from calclib.calculators.parts import frame_column_demand as demands
from calclib.calculators.parts import frame_column_limits as limits
from calclib.calculators.parts import frame_column_zone as zones
from calclib.calculators.parts.frame_basics import spacings_below, usual_or_better
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.core.calc import Calc
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import confinement, frame_columns
from calclib.provisions import frame_column_hoops as hoops


class Extra(NamedTuple):
    """What a design adds where the usual legs, at the widest spacing, do not pass."""

    legs_y: int | None = None
    s_bond: float | None = None


def transverse_steel(
    calc: Calc, given: FrameColumnInputs, cage: cages.Cage, demand: demands.Shear, *, high_grade: bool
) -> list[Value]:
    """Gives the ratios in shear."""

    def checks(calc: Calc, extra: Extra) -> list[Value]:
        return _hoops(calc, given, cage, demand, high_grade, extra)

    extras = _extras(calc, given, cage)
    return checks(calc, usual_or_better(calc, Extra(), extras, checks) if extras else Extra())


def _extras(calc: Calc, given: FrameColumnInputs, cage: cages.Cage) -> list[Extra]:
    """A special frame has a leg for every bar already, and only it has bond to check."""
    if cage.special:
        widest = confinement.WIDEST_SPACING[calc.form]
        return [] if given.s and given.s_mid else [Extra(s_bond=s) for s in spacings_below(calc, widest)]
    if cage.layout.outline.circular or given.legs_y:
        return []
    return [
        Extra(legs_y=legs) for legs in range(int(given.nx) // 2 + 2, int(given.nx) + 1) if not (given.s or given.s_mid)
    ]


def _hoops(
    calc: Calc, given: FrameColumnInputs, cage: cages.Cage, demand: demands.Shear, high_grade: bool, extra: Extra
) -> list[Value]:
    calc.section("legs", "Legs that hold the bars")
    heavy = cage.special and column_hoops.is_heavily_loaded(calc, given.Pu_max, cage.layout.Ag, given.fc)
    legs = cages.hold_bars(calc, given, cage, extra.legs_y, heavy=heavy)
    calc.sketch(legs=legs)

    calc.section("confinement", "End zones and confinement")
    lo = limits.end_zone(calc, given, cage)
    calc.sketch(lo=lo)
    spacing = limits.end_spacing(calc, given, cage, legs, high_grade=high_grade)
    calc.report(s_max=spacing.s_max)
    core: list[limits.Limit] = []
    spiral: list[limits.Limit] = []
    if cage.layout.outline.circular and (cage.special or cage.spiral):
        core, spiral = limits.round_core(calc, given, cage, legs, heavy=heavy)
    elif cage.special:
        core = limits.rectangular_core(calc, given, cage, legs, heavy=heavy)
    if not (cage.special or cage.spiral):
        limits.check_first_hoop(calc, given, spacing.s_max)

    calc.section("ends", "Hoops at the ends")
    hooped = zones.hooped_web(calc, given, cage, legs, demand)
    lost = cage.special and zones.concrete_is_lost(calc, given, cage)
    Vc = calc.step(hoops.no_concrete) if lost else zones.concrete(calc, hooped.web)
    calc.report(Vc=Vc)
    title = "Spacing that the bond of the bars needs"
    s_bond = calc.state("s_bond", extra.s_bond, Length, title, CHOSEN) if extra.s_bond else None
    ends = zones.hoop_zone(calc, hooped, Vc, [spacing, *core, *spiral], given.s, s_bond)
    calc.report(s=ends.s, Av_s_req=ends.Av_s_req, phi_Vn=ends.phi_Vn)
    ratios, widest, s_lap = [ends.ratio], ends.s, ends.s

    if lo is not None:
        calc.section("middle", "Hoops between the end zones")
        lapped = given.splice == "lap"
        with calc.indexed("mid"):
            between = [limits.middle_spacing(calc, given, cage, high_grade=high_grade), *spiral]
            if lapped and given.s_lap is None:
                between.append(limits.Limit(frame_columns.LAP_HOOPS, spacing.s_max))
            Vc = zones.concrete(calc, hooped.web) if lost else Vc
            middle = zones.hoop_zone(calc, hooped, Vc, between, given.s_mid, s_bond, middle=True)
        calc.report(s_mid=middle.s, phi_Vn_mid=middle.phi_Vn)
        ratios.append(middle.ratio)
        widest, s_lap = max(ends.s, middle.s), bond.along_lap(calc, given, middle.s, spacing.s_max)
        if lo > given.lu / 4:  # the lap may reach into the end zones
            s_lap = max(s_lap, ends.s)
    elif elsewhere := [each for each in (given.s_mid, given.s_lap) if each is not None]:
        calc.check(hoops.WHOLE_HEIGHT, max(elsewhere), ends.s, limits.CLOSER_BETWEEN)

    if cage.special:
        calc.section("bond", "Bond and laps")
        bond.check_bond(calc, given, cage, legs, widest, s_lap)
    return ratios
