"""A combination that governs, written out: its loads, and the pressure that balances them."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from string import ascii_lowercase
from typing import NamedTuple

from calclib.calculators.parts import footing_wedge, load_cases
from calclib.calculators.parts.footing_loads import GIVEN, Case, State, settle
from calclib.calculators.parts.footing_shape import AXES, Pad
from calclib.calculators.parts.magnitudes import magnitude
from calclib.core.calc import Calc, plus
from calclib.core.maths import NOISE
from calclib.core.text import Text, Wording
from calclib.core.units import Force, Kind, Moment, Number, Pressure
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.mechanics.soil_contact import Plane
from calclib.provisions import soil_contact as soil

MaybePair = tuple[Value | None, Value | None]  # None stands for nil


class Contact(NamedTuple):
    """The gross pressure. `kern` is None without a moment, and `share` is None in full contact."""

    q_max: Value
    slopes: MaybePair
    kern: Value | None
    share: Value | None

    @property
    def plane(self) -> Plane:
        return Plane(self.q_max, (self.slopes[0] or 0, self.slopes[1] or 0))


class Acting:
    """Each value goes on the sheet once, when it is first asked for, with the combination's letter."""

    def __init__(self, calc: Calc, pad: Pad, state: State, letter: str) -> None:
        self.calc, self.pad, self.state, self.letter = calc, pad, state, letter
        self._level = "u" if state.case.factored else "s"
        self._written: dict[str, Value | None] = {}

    @property
    def name(self) -> Wording:
        case = self.state.case
        if GIVEN not in case.combination.factors:
            return load_cases.spelt(case.combination)
        return Text("the factored loads" if case.factored else "the service loads")

    def once(self, symbol: str, write: Callable[[str], Value | None]) -> Value | None:
        if symbol not in self._written:
            with self.calc.indexed(self.letter):
                self._written[symbol] = write(symbol)
        return self._written[symbol]

    def _effect(self, name: str, kind: Kind, title: Wording) -> Value | None:
        combination, shares = self.state.case.combination, self.state.case.effects[name]
        if GIVEN in shares or not shares.keys() & combination.factors.keys():
            return shares.get(GIVEN)
        symbol = f"{name[0]}_{self._level}{name[1:]}"
        return self.once(symbol, lambda _: load_cases.write(self.calc, combination, shares, symbol, kind, title))

    @cached_property
    def P(self) -> Value:
        P = self._effect("P", Force, "Load from the column")
        if P is None:
            return self.calc.state(f"P_{self._level},{self.letter}", 0, Force, "Load from the column", STATICS)
        return P

    @cached_property
    def w(self) -> Value | None:
        w, combination = self.pad.w, self.state.case.combination
        if w is None or combination.factors["D"] == 1:
            return w
        symbol = f"w_{self._level},{self.letter}"
        return load_cases.write(self.calc, combination, {"D": w}, symbol, Pressure, "The weight, with its factor")

    @cached_property
    def N(self) -> Value:
        P, w = self.P, self.w
        if w is None:
            return P
        symbol = f"N_{self._level},{self.letter}"
        return self.calc.combine(symbol, Force, "Load on the soil", STATICS, plus(P), plus(w, *self.pad.B))

    @cached_property
    def lasting(self) -> Value:
        P, case = self.P, self.state.case
        if case.lasting == case.P:
            return P
        dead, symbol = {"D": case.effects["P"]["D"]}, f"P_uD,{self.letter}"
        return load_cases.write(self.calc, case.combination, dead, symbol, Force, "The permanent part of that load")

    @cached_property
    def V(self) -> Value:
        """Both shears together. There must be one."""
        shears = [V for name in ("V1", "V2") if (V := self._effect(name, Force, "Shear from the column"))]
        if len(shears) == 1:
            return magnitude(self.calc, shears[0])
        return self.calc.step(soil.both_ways, *shears, symbol=f"V_{self._level}h,{self.letter}")

    def column_moment(self, axis: int) -> Value | None:
        return self._effect(f"M{axis + 1}", Moment, "Moment from the column") or None

    def base_moment(self, axis: int) -> Value | None:
        M, V = self.column_moment(axis), self._effect(f"V{axis + 1}", Force, "Shear from the column")
        if not V:
            return M
        terms = [*([plus(M)] if M else []), plus(V, self.pad.h)]
        title = "Moment at the base"
        return self.once(f"M_o{axis + 1}", lambda name: self.calc.combine(name, Moment, title, STATICS, *terms)) or None

    def e(self, axis: int) -> Value | None:
        N, M = self.N, self.base_moment(axis)
        return M and self.once(f"e_{AXES[axis]}", lambda name: self.calc.step(soil.eccentricity, M, N, symbol=name))

    @cached_property
    def contact(self) -> Contact:
        N, e = self.N, (self.e(0), self.e(1))
        with self.calc.indexed(self.letter):
            return _contact(self.calc, self.pad, N, e, with_slopes=self.state.case.factored)


class Search:
    """Finds the combination that governs, and names it on the sheet."""

    def __init__(self, calc: Calc, pad: Pad, *, is_trial: bool = False) -> None:
        self.calc, self.pad, self.is_trial = calc, pad, is_trial
        self._named: dict[int, Acting] = {}

    def states(self, cases: Iterable[Case]) -> list[State]:
        return [settle(case, self.pad.B, self.pad.h, self.pad.w or 0) for case in cases]

    def worst(self, states: Sequence[State], effect: Callable[[State], float], what: Wording) -> Acting:
        """Among equals, one that is already written."""
        effects = [effect(state) for state in states]
        least = max(effects) - NOISE * abs(max(effects))
        equals = [state for state, each in zip(states, effects, strict=True) if each >= least]
        state = next((each for each in equals if id(each.case) in self._named), equals[0])
        if id(state.case) not in self._named:
            self._named[id(state.case)] = Acting(self.calc, self.pad, state, ascii_lowercase[len(self._named)])
        acting = self._named[id(state.case)]
        spelt = load_cases.spelt(state.case.combination)
        self.calc.note("{what}: combination {letter}, {spelt}.", what=what, letter=acting.letter, spelt=spelt)
        return acting


def _contact(calc: Calc, pad: Pad, N: Value, e: MaybePair, *, with_slopes: bool) -> Contact:
    B, (ex, ey) = pad.B, e
    q0 = calc.step(soil.mean_pressure, N, *B)
    axis, offset = 0 if ex else 1, ex or ey
    if offset is None:
        return Contact(q0, (None, None), None, None)
    if ex and ey:
        kern = calc.step(soil.kern_share_of_both, ex, B[0], ey, B[1])
    else:
        kern = calc.step(soil.kern_share, offset, B[axis])

    if calc.decide(kern, "<=", calc.number(1, Number), "the whole base presses on the soil", "part of the base lifts"):
        q_max = calc.step(soil.greatest_pressure, q0, kern)
        if not with_slopes:
            calc.report(q_min=calc.step(soil.least_pressure, q0, kern))
        gx, gy = (
            calc.step(soil.slope, q0, each, side, symbol=f"g_{name}") if each and with_slopes else None
            for each, side, name in zip(e, B, AXES, strict=True)
        )
        return Contact(q_max, (gx, gy), kern, None)
    if ex and ey:
        q_max, slopes, share = footing_wedge.solve(calc, N, (ex, ey), B)
        return Contact(q_max, slopes, kern, share)
    u = calc.step(soil.from_edge, B[axis], offset, symbol=f"u_{AXES[axis]}")
    q_max = calc.step(soil.triangle_peak, N, u, B[1 - axis])
    g = calc.step(soil.triangle_slope, q_max, u, symbol=f"g_{AXES[axis]}")
    return Contact(q_max, (None, g) if axis else (g, None), kern, calc.step(soil.triangle_contact, u, B[axis]))
