"""Load combinations: one effect, given by load case, combined for strength and for service."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calclib.calculators.parts import load_cases
from calclib.calculators.parts.combination_inputs import EFFECTS, CombinationInputs
from calclib.core.calc import Calc, holds
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.inputs import Inputs
from calclib.core.symbols import with_index
from calclib.core.text import Text, verbatim
from calclib.core.value import Value
from calclib.core.variation import Clause
from calclib.provisions import load_factors
from calclib.provisions.load_factors import Combination, Options


class Line(NamedTuple):
    name: str
    combination: Combination
    value: Value


def load_combinations(calc: Calc, given: Inputs) -> None:
    letter, _ = EFFECTS[given.use("effect")]
    loads = {load: value for load in load_factors.LOADS if (value := given.use(f"{letter}_{load}")) is not None}
    if not loads:
        raise refusal(f"{letter}_D", "Give at least one load.")

    calc.section("loads", "The loads")
    if "W" in loads:
        loads["W"] = load_cases.wind_at_strength_level(
            calc, load_cases.wind_factor(calc, given.use("wind_factor")), loads["W"]
        )
    if "E" in loads:
        calc.note("E is taken as given: at strength level, with its vertical part and its redundancy factor in it.")
    if "T" in loads:
        calc.note("Where the code gives T no rows of its own, it joins every row in full.")
    options = Options(
        reversible=_reverses(calc, given, loads),
        half_live="L" in loads and given.use("half_live"),
        permanent_soil="H" in loads and given.use("permanent_soil"),
    )

    calc.section("strength", "Combinations for strength")
    if options.half_live:
        calc.note("L takes the factor 0.5 in rows 3 to 5, as asked.")
    combinations = load_factors.strength(calc.edition, loads, options)
    strength = _combine(calc, combinations, loads, f"{letter}_u", f"{letter}u", load_factors.STRENGTH)

    calc.section("service", "Combinations for allowable stress")
    combinations = load_factors.service(loads, options)
    service = _combine(calc, combinations, loads, f"{letter}_a", f"{letter}_service", load_factors.SERVICE)
    calc.sketch(strength=strength, service=service)


def _reverses(calc: Calc, given: Inputs, loads: Mapping[str, Value]) -> bool:
    if loads.get("W") or loads.get("E"):
        return load_cases.reverses(calc, given, calc.outside)
    return ("W" in loads or "E" in loads) and given.use("reversible")  # it still names the rows


def _combine(
    calc: Calc,
    combinations: Sequence[Combination],
    loads: Mapping[str, Value],
    symbol: str,
    result: str,
    clause: Clause,
) -> list[Line]:
    """Writes out every whole combination, and the others where they govern."""
    top, bottom = (_extreme(combinations, loads, sign) for sign in (1, -1))
    shown = [each for each in combinations if (each.whole and each.factors) or each in (top, bottom)]
    kind, lines = next(iter(loads.values())).kind, []
    for name, each in zip(_names(shown), shown, strict=True):
        title = Text("Row {name}" if each.whole else "Row {name}, with a relieving load left out or lowered", name=name)
        value = load_cases.write(calc, each, loads, with_index(symbol, name), kind, title)
        lines.append(Line(name, each, value))

    def mark(line: Line) -> str:
        return "the greatest" if line.combination is top else "the least" if line.combination is bottom else ""

    rows = [(verbatim(line.name), load_cases.spelt(line.combination), line.value, mark(line)) for line in lines]
    calc.table("The combinations side by side", clause, ("Row", "Combination", Text(f"`{symbol}`"), "Governs"), rows)
    greatest, least = (next(line.value for line in lines if line.combination is each) for each in (top, bottom))
    calc.report(
        **{f"{result}_{line.name}": line.value for line in lines},
        **{
            f"{result}_max": calc.take(with_index(symbol, "max"), "Greatest effect", clause, greatest),
            f"{result}_min": calc.take(with_index(symbol, "min"), "Least effect", clause, least),
        },
    )
    return lines


def _extreme(combinations: Sequence[Combination], loads: Mapping[str, Value], sign: int) -> Combination:
    """On a tie, the first whole one."""
    ordered = sorted(combinations, key=lambda each: not each.whole)
    totals = [sign * load_cases.total(each, loads) for each in ordered]
    most = max(totals)
    return next(each for each, total in zip(ordered, totals, strict=True) if holds(total, ">=", most))


def _names(combinations: Sequence[Combination]) -> list[str]:
    """The row's number, and a letter where the row gives several."""
    numbers = [each.number for each in combinations]
    return [
        f"{number}{chr(ord('a') + numbers[:place].count(number)) if numbers.count(number) > 1 else ''}"
        for place, number in enumerate(numbers)
    ]


_RESULTS = {
    "{}u_max": "Greatest factored effect",
    "{}u_min": "Least factored effect",
    "{}_service_max": "Greatest service effect",
    "{}_service_min": "Least service effect",
    "{}u_<row>": "Each combination for strength",
    "{}_service_<row>": "Each combination for allowable stress",
}
_BY_EFFECT = {
    name.format(letter): Result(effect.kind, meaning)
    for letter, effect in EFFECTS.values()
    for name, meaning in _RESULTS.items()
}

CALCULATOR = Calculator(
    name="load_combinations",
    title="Load combinations",
    summary="Combine a force, a moment or a distributed load for strength and for allowable stress.",
    inputs=CombinationInputs,
    steps=load_combinations,
    results=_BY_EFFECT,
    headline=tuple(name for name in _BY_EFFECT if "<" not in name),
    example=dict(P_D=600, P_L=250, P_S=80, P_W=180, P_E=420, reversible=True),
    outside=("Fluid, flood and ice loads", "Overstrength", "Reduction of the live load"),
)
