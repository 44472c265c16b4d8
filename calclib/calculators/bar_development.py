"""Straight, lapped and headed bars: the length that they need against the length that they have."""

from calclib.calculators.parts import bar_details, bar_layer, bar_length, hook_detailing
from calclib.calculators.parts.advice import blanks_count_against
from calclib.calculators.parts.bar_inputs import BarInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.text import Text
from calclib.core.units import Length, Number
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import bar_groups, geometry

_TOO_SHORT = (
    Try("Give the bars more length.", more=("l_available",)),
    Try("Put the stirrups or ties closer together.", less=("s",)),
    hook_detailing.SPREAD,
)


def bar_development(calc: Calc, given: BarInputs) -> None:
    calc.section("materials", "Materials")
    hook_detailing.check_grades(calc, given.fc, given.fy)
    made_of = None if given.detail == "headed" else bar_length.bond(calc, given.fc, given.fy, given.lamb)

    calc.section("bars", "Where the bars lie")
    bars = bar_layer.with_ties(calc, given, bar_layer.layer(calc, given))
    if bars.Ktr is not None:
        calc.report(Ktr=bars.Ktr)

    if made_of is None:
        needs = bar_details.headed(calc, given, bars)
    elif given.detail == "lap":
        needs = bar_details.lapped(calc, given, made_of, bars)
    else:
        needs = bar_details.embedded(calc, given, made_of, bars)

    calc.section("fit", "Is the length enough?")
    by_cover = given.stress in ("both", "tension") and not given.is_given("cb")
    _check_fit(calc, needs, given.l_available, *(blanks_count_against(given, "cover", "spacing") if by_cover else ()))
    if given.location == "seismic":
        why = "Joints, hinge regions and walls need longer lengths, and some places allow no laps."
        calc.outside(bar_groups.SEISMIC_RULES, why)
        if given.detail == "lap" and given.stress == "compression":
            calc.note("A column of a special moment frame needs a tension lap, even where it is always in compression.")


def _check_fit(calc: Calc, needs: bar_details.Needs, available: Value | None, *blanks: Text) -> None:
    needed = calc.greatest("ell_req", "Length required", STATICS, *needs.values())
    calc.report(l_req=needed)
    if available is not None:
        calc.report(l_available=available, ratio=calc.step(geometry.utilisation, needed, available))
    for rule, length in needs.items():
        if available is None:
            calc.no_demand(rule, "The length available is not given.", "l_available")
        else:
            calc.check(rule, length, available, (*blanks, *_TOO_SHORT))


CALCULATOR = Calculator(
    name="bar_development",
    title="Development and laps",
    summary="The length that a straight, lapped or headed bar needs, in tension and in compression.",
    inputs=BarInputs,
    steps=bar_development,
    results={
        "psi_t": Result(Number, "Casting factor"),
        "psi_e": Result(Number, "Coating factor"),
        "psi_s": Result(Number, "Size factor, in the general method"),
        "psi_g": Result(Number, "Grade factor; none in ACI 318-14"),
        "psi_p": Result(Number, "Parallel tie factor of a head; none in ACI 318-14"),
        "psi_o": Result(Number, "Location factor of a head; none in ACI 318-14"),
        "psi_c": Result(Number, "Concrete strength factor of a head; none in ACI 318-14"),
        "cb": Result(Length, "Splitting distance"),
        "Ktr": Result(Length, "Index of the transverse steel"),
        "confinement": Result(Number, "Confinement term"),
        "ld": Result(Length, "Development length in tension"),
        "ldc": Result(Length, "Development length in compression"),
        "ldt": Result(Length, "Development length of a headed bar"),
        "lst": Result(Length, "Lap in tension"),
        "lsc": Result(Length, "Lap in compression"),
        "l_req": Result(Length, "Length required"),
        "l_available": Result(Length, "Length available"),
        "ratio": Result(Number, "Length required over length available"),
    },
    headline=("ld", "ldc", "lst", "lsc", "ldt", "l_available"),
    example=dict(
        db="Φ20",
        n_bars=4,
        top_bar=True,
        fc="C30",
        fy="S400",
        cover=50,
        spacing=75,
        Atr="2Φ10",
        s=150,
        l_available=1000,
    ),
    outside=(
        "Where bars may be cut off or lapped",
        "The other rules for stirrups and ties",
        "Cover for durability",
        "Concrete breakout of a group of bars",
    ),
)
