"""The changes that a strip's failed checks advise, by the names that its calculator gives to its inputs."""

from functools import cache
from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.core.advice import Try


class StripAdvice(NamedTuple):
    thicken: Try
    add_steel: Try
    closer: Try
    further_apart: Try


@cache
def advice_for(
    *, areas: tuple[str, ...] = (), bar: str = "db", spacing: str = "s", thickness: tuple[str, ...] = ("h", "d")
) -> StripAdvice:
    """Steel is given by one of `areas`, which may be a count, or by a `bar` at a `spacing`."""
    return StripAdvice(
        Try(advice.THICKEN.sentence, more=thickness),
        Try(advice.MORE_STEEL.sentence, more=areas, less=(spacing,)),
        Try("Put the bars closer together.", more=areas, less=(spacing,)),
        Try("Use thicker bars, further apart.", more=(bar, spacing)),
    )


def for_layer(tag: str) -> StripAdvice:
    """For a calculator with inputs such as `As_x`, whose strip is tagged "x", and `As_top_x`, tagged "tx"."""
    axis = tag.removeprefix("t").removesuffix("o")
    return advice_for(areas=(f"As_top_{axis}" if tag.startswith("t") else f"As_{axis}",))
