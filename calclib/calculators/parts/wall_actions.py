"""The factored moments and shears in a wall's toe and heel, from the soil pressure of each combination."""

from typing import NamedTuple

from calclib.calculators.parts import load_cases, wall_contact
from calclib.calculators.parts.wall_contact import Case, Contact, times
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.calculators.parts.wall_loads import Loads
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.maths import tan
from calclib.core.text import Text, Wording, verbatim
from calclib.core.units import Force, Moment, Number, Pressure, Span
from calclib.core.value import Value
from calclib.core.variation import SOLVED, STATICS
from calclib.mechanics import base_slab
from calclib.provisions import load_factors, wall_base, walls
from calclib.provisions.load_factors import Combination

UP, DOWN = 1, -1


class Projection(NamedTuple):
    """The toe or the heel."""

    name: str
    length: Value
    weight: Value  # unfactored, at its free end
    sign: int  # the way that it usually bends


class Peak(NamedTuple):
    size: float
    place: float
    number: int  # of the case
    sign: int


def projections(calc: Calc, given: WallInputs, loads: Loads) -> list[Projection]:
    wall, slab, parts = loads.wall, plus(given.gamma_concrete, given.base_thickness), []
    if given.toe:
        fill = [plus(given.gamma_soil, given.toe_fill)] if given.toe_fill else []
        weight = calc.combine("p_toe", Pressure, "Weight of the toe and its soil", STATICS, slab, *fill)
        parts.append(Projection("toe", given.toe, weight, UP))
    if wall.heel:
        fill = [plus(given.gamma_soil, height) for height in (given.stem_height, wall.rise) if height]
        weight = calc.combine("p_heel", Pressure, "Weight of the heel and its soil, at its end", STATICS, slab, *fill)
        parts.append(Projection("heel", wall.heel, weight, DOWN))
    return parts


def _cases(calc: Calc, given: WallInputs, loads: Loads) -> dict[int, Case]:
    """Every combination, since a base that lifts is not linear: one between the extremes may govern."""
    resists = loads.on_heel is not None and given.surcharge_resists
    options, found = load_factors.Options(permanent_soil=True), set()
    for each in load_factors.strength(calc.edition, ("D", "L", "H") if loads.on_heel else ("D", "H"), options):
        dead, soil, live = each.factors["D"], each.factors["H"], each.factors.get("L", 0)
        found.add(Case(dead, soil, 0, live))
        if loads.thrusts.surcharge and soil == walls.SOIL_ADDING:
            found.add(Case(dead, soil, soil, max(live, dead) if resists else live))
    return dict(enumerate(sorted(found, key=lambda case: (case.soil, case.behind, *case), reverse=True), 1))


def spelt(case: Case) -> Wording:
    factors = {"D": case.dead, "L": case.on_heel, "H": case.soil, "Hq": case.behind}
    return load_cases.spelt(Combination(0, STATICS, {load: each for load, each in factors.items() if each}, True))


class Base:
    """Finds the worst case and section for each action, and writes that one out."""

    def __init__(self, calc: Calc, given: WallInputs, loads: Loads, kern: Value) -> None:
        self.calc, self.given, self.loads, self.kern = calc, given, loads, kern
        self.cases = _cases(calc, given, loads)
        self.trials = {n: wall_contact.resultant(calc.aside(), loads, case) for n, case in self.cases.items()}
        self._written: dict[int, Contact] = {}
        self._moments: dict[tuple[str, int], list[Peak]] = {}
        self._shears: dict[tuple[str, float, bool], Peak] = {}

    @property
    def stands(self) -> bool:
        return all(each.is_inside for each in self.trials.values())

    def combination(self, peak: Peak) -> Wording:
        return spelt(self.cases[peak.number])

    def require_equilibrium(self) -> None:
        """In the case whose resultant is nearest the toe."""
        self.calc.note("D is the weight of concrete and soil, and H the thrust of the soil.")
        if self.loads.thrusts.surcharge:
            self.calc.note("L is the surcharge on the heel, and Hq the thrust of the surcharge.")
        if self.loads.on_heel and self.given.surcharge_resists:
            self.calc.note("Whenever Hq acts, L acts too, at no less than the factor of D.")
        self._contact(min(self.trials, key=lambda number: self.trials[number].x), prove=True)

    def tabulate(self, parts: list[Projection]) -> None:
        rows = []
        for number, case in self.cases.items():
            peaks = (self._moment_peaks(part, part.sign)[number - 1] for part in parts)
            moments = (self.calc.number(peak.size or 0.0, Moment) for peak in peaks)
            rows.append((verbatim(number), spelt(case), *self.trials[number][:2], *moments))
        headings = ("Case", "Combination", "`N`", "`x`", *(f"`M_u,{part.name}`" for part in parts))
        self.calc.table("The factored cases", load_factors.STRENGTH, headings, rows)

    def peak_moment(self, part: Projection, sign: int) -> Peak:
        return max(self._moment_peaks(part, sign))

    def bends_back(self, part: Projection) -> bool:
        return self.peak_moment(part, -part.sign).size > 0

    def worst_shear(self, part: Projection, d: Value, *, bent_back: bool = False) -> Peak:
        """Of either sign: in any case, or in those that bend it back."""
        reach = max(part.length - d, 0) if part.sign == UP else part.length
        if (key := (part.name, reach, bent_back)) not in self._shears:
            cases = [each.number for each in self._moment_peaks(part, -part.sign) if each.size > 0 or not bent_back]
            usual, other = (
                max(Peak(*self._cantilever(part, n).peak_shear(limit, sign), n, sign) for n in cases)
                for limit, sign in ((reach, part.sign), (part.length, -part.sign))
            )
            self._shears[key] = usual if usual.size >= other.size else other
        return self._shears[key]

    def write_shear(self, part: Projection, peak: Peak, d: Value, index: str = "") -> Value:
        limit = part.length
        if part.sign == peak.sign == UP:
            self.calc.note("Upward load within `d` of the stem goes straight into it.")
            limit = self.calc.step(walls.shear_reach, part.length, d, symbol="a_d,r" if index else "")
        return self.write(part, peak, limit, moment=False, index=index)

    def write(self, part: Projection, peak: Peak, limit: Value, *, moment: bool, index: str = "") -> Value:
        """The moment or shear at a peak, which lies within `limit` of the free end."""
        calc, index = self.calc, index or part.name
        symbol, kind, title = ("M_u", Moment, "Factored moment") if moment else ("V_u", Force, "Factored shear")
        if peak.size <= 0:
            with calc.indexed(index):
                return calc.state(symbol, 0, kind, "No case gives any", STATICS)
        under = self._contact(peak.number)
        with calc.indexed(index):
            if holds(peak.place, ">=", limit):
                a = limit
                calc.note("It is greatest in case {number}, at {a} from the free end.", number=peak.number, a=a)
            else:
                where = Text("From the free end to where it is greatest, in case {number}", number=peak.number)
                a = calc.state("a_M" if moment else "a_V", peak.place, Span, where, SOLVED)
            up = self._upward(part, under, a, moment)
            down = self._downward(part, self.cases[peak.number], a, moment)
            more, less = (up, down) if peak.sign == UP else (down, up)
            return calc.combine(symbol, kind, title, STATICS, plus(more), minus(less))

    def _moment_peaks(self, part: Projection, sign: int) -> list[Peak]:
        """Of each case. Every trial of bars asks for them again."""
        if (key := (part.name, sign)) not in self._moments:
            found = (Peak(*self._cantilever(part, n).peak_moment(part.length, sign), n, sign) for n in self.cases)
            self._moments[key] = list(found)
        return self._moments[key]

    def _contact(self, number: int, *, prove: bool = False) -> Contact:
        if number not in self._written:
            calc, case = self.calc, self.cases[number]
            calc.note("Case {number}: {combination}.", number=number, combination=spelt(case))
            with calc.indexed(f"u{number}"):
                found = wall_contact.resultant(calc, self.loads, case, load_factors.STRENGTH)
                if prove:
                    reason = "No soil pressure can balance these factored loads."
                    with calc.under(spelt(case)):
                        wall_contact.require_inside(calc, self.loads, found, wall_base.FACTORED_WITHIN_BASE, reason)
                self._written[number] = wall_contact.contact(calc, self.loads, found, self.kern)
        return self._written[number]

    def _cantilever(self, part: Projection, number: int) -> base_slab.Cantilever:
        (N, x, _), case, (b, B, *_) = self.trials[number], self.cases[number], self.loads.wall
        if part.sign == UP:
            return base_slab.Cantilever(base_slab.reaction(N, x, B), case.dead * part.weight * b)
        factored = zip((case.soil, case.behind), self.loads.thrusts, strict=True)
        return base_slab.Cantilever(
            base_slab.reaction(N, B - x, B),
            (case.dead * part.weight + case.on_heel * self.given.surcharge) * b,
            case.dead * self.given.gamma_soil * tan(self.given.slope) * b,
            sum(factor * each.vertical for factor, each in factored if each and each.vertical),
        )

    def _upward(self, part: Projection, under: Contact, a: Value, moment: bool) -> Value:
        calc, (b, B, *_), N = self.calc, self.loads.wall, under.resultant.N
        near = under.leans_on_toe == (part.sign == UP)
        first, last = (under.q_max, under.q_min) if near else (under.q_min, under.q_max)
        if not under.is_whole and not near:
            a = calc.step(wall_base.bearing_part, a, under.length, B)
        elif not under.is_whole and calc.decide(
            a, ">=", under.length, "all of the reaction lies on this length", "the section bears on the soil"
        ):
            if moment:
                return calc.step(wall_base.moment_of_whole_reaction, N, a, under.length)
            return calc.take("V_up", "Shear from the soil pressure below", STATICS, N)
        q = calc.step(wall_base.pressure_at, first, last, a, under.length, symbol="q_M" if moment else "q_V")
        return calc.step(wall_base.upward_moment if moment else wall_base.upward_shear, first, q, a, b)

    def _downward(self, part: Projection, case: Case, a: Value, moment: bool) -> Value:
        calc, given, b, is_heel = self.calc, self.given, self.loads.wall.b, part.sign == DOWN
        terms = [plus(*times(calc, case.dead, part.weight))]
        if is_heel and case.on_heel:
            terms.append(plus(*times(calc, case.on_heel, given.surcharge)))
        p = calc.combine("p_u", Pressure, "Factored weight at the free end", load_factors.STRENGTH, *terms)
        if not (is_heel and given.slope):
            return calc.step(wall_base.downward_moment if moment else wall_base.downward_shear, p, a, b)
        down = (plus(*product) for product in wall_contact.thrust_down(calc, self.loads, case))
        P = calc.combine("P_u", Force, "Factored vertical part of the thrust", load_factors.STRENGTH, *down)
        sloped = wall_base.downward_moment_under_slope if moment else wall_base.downward_shear_under_slope
        return calc.step(sloped, p, calc.number(case.dead, Number), given.gamma_soil, a, given.slope, b, P)
