"""The loads on a footing. Every combination is searched on plain floats, and only those that govern are written."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from calclib.calculators.parts import load_cases
from calclib.calculators.parts.footing_inputs import CASES, FootingInputs
from calclib.core.calc import Calc
from calclib.core.errors import refusal
from calclib.core.maths import NOISE
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.core.variation import ASSUMED
from calclib.mechanics import soil_contact
from calclib.mechanics.soil_contact import Plane, Point
from calclib.provisions import footings, load_factors
from calclib.provisions.load_factors import Combination

GIVEN = "U"  # stands for a load that comes already combined
_LATERAL = {"W", "E"}
_EFFECTS = ("P", "M1", "M2", "V1", "V2")

Effects = Mapping[str, Mapping[str, Value]]
"""By effect, then by load."""


class Case(NamedTuple):
    """One combination, on top of the footing."""

    combination: Combination
    effects: Effects
    factored: bool
    P: float
    M: Point
    V: Point

    @property
    def lasting(self) -> float:
        """The axial load, but no more than its dead part where that is known."""
        shares = self.effects["P"]
        return self.P if GIVEN in shares else min(self.P, self.combination.factors["D"] * shares.get("D", 0))


class Loads(NamedTuple):
    service: Sequence[Case]
    strength: Sequence[Case]
    sliding: Sequence[tuple[Case, bool]]  # and whether it needs a factor of safety


class State(NamedTuple):
    """One combination, on the soil. Moments are magnitudes, since the footing is symmetric."""

    case: Case
    w: float
    N: float
    M: Point
    plane: Plane | None  # None where the footing lifts or tips


def settle(case: Case, B: Point, h: float, weight: float) -> State:
    w = case.combination.factors["D"] * weight
    N = case.P + w * B[0] * B[1]
    M = abs(case.M[0] + case.V[0] * h), abs(case.M[1] + case.V[1] * h)
    if NOISE * abs(case.P) >= N:
        return State(case, w, min(N, 0), M, None)
    return State(case, w, N, M, soil_contact.pressure(N, (M[0] / N, M[1] / N), B))


def read_loads(calc: Calc, given: FootingInputs) -> Loads:
    return _by_case(calc, given) if given.loading == "cases" else _already_combined(calc, given)


def _by_case(calc: Calc, given: FootingInputs) -> Loads:
    effects = {name: {load: value for load in CASES if (value := given.use(f"{name}_{load}"))} for name in _EFFECTS}
    acting = {"D"}.union(*effects.values())
    if "W" in acting:
        factor = load_cases.wind_factor(calc, given.wind_factor)
        for shares in effects.values():
            if "W" in shares:
                shares["W"] = load_cases.wind_at_strength_level(calc, factor, shares["W"])
    reverses = bool(acting & _LATERAL) and load_cases.reverses(
        calc, given, lambda *why: calc.not_checked(*why, "reversible")
    )
    options = load_factors.Options(reverses, "L" in acting and given.half_live)
    if "E" in acting:
        calc.outside(footings.SEISMIC, "It depends on the seismic category, and may call for top bars and ties.")
    service = _cases(load_factors.service(acting, options), effects, factored=False)
    strength = _cases(load_factors.strength(calc.edition, acting, options), effects, factored=True)
    searched = Text(
        "Combinations searched: {service} for service and {strength} for strength, each variable load acting or "
        "not. Those that govern are written out.",
        service=len(service),
        strength=len(strength),
    )
    calc.account_for(searched, *_each(effects))
    return Loads(service, strength, [(case, not case.combination.factors.keys() & _LATERAL) for case in service])


def _each(effects: Effects) -> list[Value]:
    return [load for shares in effects.values() for load in shares.values()]


def _already_combined(calc: Calc, given: FootingInputs) -> Loads:
    def effects(*values: Value | None) -> Effects:
        return {name: {} if each is None else {GIVEN: each} for name, each in zip(_EFFECTS, values, strict=True)}

    def with_weight(*factors: float) -> list[Combination]:
        return [Combination(1, ASSUMED, {GIVEN: 1, "D": factor}, True) for factor in factors]

    factored = effects(given.Pu, given.Mu1, given.Mu2, given.Vu1, given.Vu2)
    service = effects(given.Ps, given.Ms1, given.Ms2, given.Vs1, given.Vs2)
    if given.Ps is None and any(service.values()):
        raise refusal("Ps", "A value is needed with the other service loads.")
    if given.Ps is not None:
        for name in _EFFECTS[1:]:
            letter, axis = name[0], name[1]
            if any(factored[name].values()) and not service[name]:
                raise refusal(f"{letter}s{axis}", "A value is needed, since the factored loads have one. It may be 0.")
            if any(service[name].values()) and not factored[name]:
                raise refusal(f"{letter}u{axis}", "A value is needed, since the service loads have one. It may be 0.")
        if max(given.Pu, given.Ps) > 0 and not given.Ps <= given.Pu <= 2 * given.Ps:
            reason = "`P_u` is less than `P_s`, or more than twice it. Check both, or give the loads by case."
            calc.not_checked(footings.LOADS_AGREE, reason, "Pu", "Ps")
    meaning = "`U` stands for the loads as given, and `D` for the footing's weight if that counts."
    calc.account_for(meaning, *_each(factored), *_each(service))
    if given.self_weight:
        calc.note("The factor on that weight is not known, so both 0.9 and 1.2 are tried.")
    strength = _cases(with_weight(0.9, 1.2) if given.self_weight else with_weight(1.2), factored, factored=True)
    sliding = [(case, given.Ps is None) for case in strength]
    if given.Ps is None:
        if given.qa is None:
            return Loads((), strength, sliding)
        calc.note("No service load is given, so the soil is checked under the factored loads.")
        service = factored
    (in_service,) = _cases(with_weight(1), service, factored=False)
    return Loads([in_service], strength, sliding if given.Ps is None else [(in_service, True), *sliding])


def _cases(combinations: Iterable[Combination], effects: Effects, *, factored: bool) -> list[Case]:
    cases = []
    for combination in combinations:
        P, M1, M2, V1, V2 = (_total(combination, effects[name]) for name in _EFFECTS)
        cases.append(Case(combination, effects, factored, P, (M1, M2), (V1, V2)))
    return cases


def _total(combination: Combination, shares: Mapping[str, Value]) -> float:
    """What is left of loads that cancel is nil."""
    total = load_cases.total(combination, shares)
    acting = (abs(share) for load, share in shares.items() if load in combination.factors)
    return total if abs(total) > NOISE * max(acting, default=0) else 0
