"""The plan, the thickness and the bar of a footing where they are left blank, found by trials on scrap paper."""

from collections.abc import Callable, Iterator
from functools import cache
from math import inf, sqrt

from calclib.calculators.parts import footing_shape
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_loads import Loads
from calclib.calculators.parts.footing_search import Outcome, along, among_bars
from calclib.calculators.parts.footing_shape import Column, Size
from calclib.calculators.parts.footing_soil import demands
from calclib.calculators.parts.strip_choice import failures
from calclib.core.calc import NOT_COMPUTABLE, Calc, StopError
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.maths import ceil, floor
from calclib.core.units import Length
from calclib.core.variation import ByForm
from calclib.mechanics.bisection import least
from calclib.mechanics.soil_contact import Point
from calclib.provisions import bar_spacing, development, footings, punching, slabs
from calclib.provisions.bars import Bar, bar_for, stock

# None of these is a limit of the code.
_STEP = ByForm(Length, si=50, mks=5, us=2)
_EASY_SPACING = ByForm(Length, si=150, mks=15, us=6)
_THICKNESS_STEPS = 6, 80
_REACH_STEPS = 8, 14, 22, 32  # past the column: the least, then more if the bars cannot be anchored
_LONGEST_MM = 20_000
_LEAST_CONTACT = 0.5  # of the base, in service

_EXTRA_STEPS = 0, 2, 4, 6, 9, 12, 16, 20, 24, 32, 40, 48  # on each side that is blank, beyond what the soil needs

# These only steer the first try. Every check decides whether it stands.
_CURED_BY_DEPTH = (
    footings.LEAST_DEPTH,
    punching.STRENGTH,
    footings.LAYER.shear,
    slabs.TWO_WAY.depth,
    slabs.TWO_WAY.strength,
    slabs.TWO_WAY.strain,
    bar_spacing.IN_A_LAYER,
    footings.LAYER.hook_fits,
    footings.DOWEL_LENGTH,
    footings.DOWEL_HOOK,
)
_CURED_BY_REACH = footings.LAYER.anchorage, footings.LAYER.hook_fits


class Sizing:
    """`design` takes the steps for the concrete of one size."""

    def __init__(
        self, calc: Calc, given: FootingInputs, column: Column, loads: Loads, design: Callable[[Calc, Size], object]
    ) -> None:
        self.calc, self.given, self.column, self.loads, self.design = calc, given, column, loads, design
        self.step = calc.number(_STEP, Length)
        self.bars = [bar_for(given.db)] if not (given.As_x and given.As_y) and given.db else stock(calc.form, 12, 36)
        self.trial = cache(self._trial)
        self.demands = demands(calc, given, loads)
        self.longest = int(floor(_LONGEST_MM / calc.form.millimetres / self.step))
        self._usual = self.bars[len(self.bars) // 3]

    def choose(self) -> Size:
        """The usual picks if they pass, else any in the range that do. Where none does, the usual picks."""
        given = self.given
        planned = bool(given.Bx and given.By)
        if not planned and given.qa is None:
            raise refusal("qa", "A value is needed, unless both Bx and By are given.")
        if planned and (given.h or given.d) and given.As_x and given.As_y:
            return self._planned(0, given.h, self._usual)._replace(generous=True)
        first = self._first_try(_REACH_STEPS[:1] if planned else _REACH_STEPS)
        failed = failures(self.trial(first)[0]).keys()
        if not failed and self._stands(first):
            return first
        if self.calc.passes and not self._is_beyond_help(first) and (found := self._anything(first)):
            return found
        generous = first._replace(generous=True)
        return generous if failed and failures(self.trial(generous)[0]).keys() < failed else first

    def _first_try(self, reaches: tuple[int, ...]) -> Size:
        first = None
        for reach in reaches:
            size = self._thick_enough(reach * self.step)
            first = first or size
            for bar in reversed(self.bars[: self.bars.index(size.bar) + 1]):
                if not self._fails(size._replace(bar=bar), development.STRONG_BARS, *_CURED_BY_REACH, *_CURED_BY_DEPTH):
                    return size._replace(bar=bar)
            if not self._fails(size, *_CURED_BY_REACH):
                break
        assert first is not None
        return first

    def _is_beyond_help(self, first: Size) -> bool:
        """Whether a check fails by just as much when all that is blank is changed, as one of the column's does."""
        given, more = self.given, 4 * self.step
        if not (failed := failures(self.trial(first)[0])):
            return False
        B = given.Bx or first.B[0] + more, given.By or first.B[1] + more
        other = Size(B, first.h if given.h or given.d else first.h + more, first.bar, generous=True)
        still = failures(self.trial(self._with_depth(other, self.bars[-(first.bar == self.bars[0])]))[0])
        return any(ratio == still.get(name) != inf for name, ratio in failed.items())

    def _anything(self, first: Size) -> Size | None:
        """Other bars; then other thicknesses, up and down; then larger plans."""
        given, step, start = self.given, self.step, self.bars.index(first.bar)
        bars = sorted(self.bars, key=lambda bar: abs(self.bars.index(bar) - start))

        def with_any_bars(size: Size) -> Outcome:
            sizes = [self._with_depth(size, bar) for bar in bars]
            ends = [sizes[bars.index(self.bars[end])] for end in (0, -1)]
            if len(set(size.B)) > 1:
                sizes += [each._replace(short_bar=self.bars[0]) for each in sizes if each.bar != self.bars[0]]
            return among_bars([each for each in sizes if each.h == size.h or self._stands(each)], ends, self.trial)

        def standing(extra: int, thicknesses: list[float]) -> Iterator[Size]:
            for h in thicknesses:
                if self._stands(Size(self._sides(self.longest, 0), h, first.bar)):
                    B, most = self._plan(_REACH_STEPS[0] * step, h, 0), self.longest * step
                    B = given.Bx or min(B[0] + extra * step, most), given.By or min(B[1] + extra * step, most)
                    if self._stands(size := Size(B, h, first.bar, generous=True)):
                        yield size

        def with_any_thickness(extra: int) -> Outcome:
            if given.h or given.d:
                return along(with_any_bars, standing(extra, [first.h]))
            every = [n * step for n in range(_THICKNESS_STEPS[0], _THICKNESS_STEPS[1] + 1)]
            up, down = [h for h in every if h >= first.h], [h for h in reversed(every) if h < first.h]
            return along(with_any_bars, standing(extra, up), standing(extra, down))

        return along(with_any_thickness, _EXTRA_STEPS[:1] if given.Bx and given.By else _EXTRA_STEPS).size

    def _thick_enough(self, reach: float) -> Size:
        given = self.given
        if given.h or given.d:
            return self._with_bar(reach, given.h)
        size = cache(lambda steps: self._with_bar(reach, steps * self.step))
        # A first guess, from punching at a stress of about 1 MPa.
        load = max(max(case.P for case in self.loads.strength), 0) * self.calc.form.newtons
        c = sum(self.column.critical) / 2 * self.calc.form.millimetres
        guess = round((sqrt(c**2 + load) - c) / 100) + 2
        steps = least(lambda steps: not self._fails(size(steps), *_CURED_BY_DEPTH), *_THICKNESS_STEPS, guess)
        return size(steps or min(max(guess, _THICKNESS_STEPS[0]), _THICKNESS_STEPS[1]))

    def _with_bar(self, reach: float, h: float | None) -> Size:
        """With the thinnest bar that lies at an easy spacing, judged by the steel that a trial bar needs."""
        size = self._planned(reach, h, self._usual)
        found, form = self.trial(size)[0].results, self.calc.form
        needs = [found[key] / size.B[1 - i] for i, key in enumerate(("As_req_x", "As_req_y")) if key in found]
        if needs:
            area = max(needs) * self.calc.number(_EASY_SPACING, Length)
            self._usual = next((bar for bar in self.bars if bar.area(form) >= area), self.bars[-1])
        return size._replace(bar=self._usual) if h else self._planned(reach, h, self._usual)

    def _planned(self, reach: float, h: float | None, bar: Bar) -> Size:
        h = h or self._thickness(bar)
        return Size(self._plan(reach, h, _LEAST_CONTACT), h, bar)

    def _with_depth(self, size: Size, bar: Bar) -> Size:
        return size._replace(bar=bar, h=self._thickness(bar) if self.given.d and not self.given.h else size.h)

    def _thickness(self, bar: Bar) -> float:
        """That goes with a given `d`."""
        given = self.given
        bars = (footing_shape.bar_of(each, bar) for each in (given.As_x, given.As_y))
        return (given.d or 0) + given.cover + max(each.diameter(self.calc.form) for each in bars)

    def _weight(self, h: float) -> float:
        return footing_shape.weight(self.calc.aside(), self.given, self.calc.number(h, Length)) or 0

    def _stands(self, size: Size) -> bool:
        w = self._weight(size.h)
        return all(is_met(size.B, size.h, w, 0) for _, is_met in self.demands)

    def _sides(self, steps: int, reach: float) -> Point:
        given, step = self.given, self.step
        shortest = [int(ceil((c + 2 * reach) / step)) for c in self.column.outer]
        aspect = 1 if given.Bx or given.By else given.aspect
        along_x, along_y = (steps, ceil(steps / aspect)) if aspect >= 1 else (ceil(steps * aspect), steps)
        return given.Bx or max(along_x, shortest[0]) * step, given.By or max(along_y, shortest[1]) * step

    def _plan(self, reach: float, h: float, contact: float) -> Point:
        """The least that the soil can carry. A combination that no plan meets is left to fail on the sheet."""
        given, steps = self.given, 1
        if given.Bx and given.By:
            return given.Bx, given.By
        w, B = self._weight(h), self._sides(steps, reach)
        for case, is_met in self.demands:
            if not is_met(B, h, w, contact):
                guess = int(sqrt(max(case.P, 0) / (given.qa or 1)) / self.step)
                found = least(lambda n: is_met(self._sides(n, reach), h, w, contact), steps, self.longest, guess)  # noqa: B023
                B = self._sides(steps := found or steps, reach)
        return B

    def _trial(self, size: Size) -> tuple[Calc, bool]:
        """And whether it stopped."""
        scrap = self.calc.aside()
        try:
            self.design(scrap, size)
        except StopError:
            if scrap.passes:
                scrap.fail(NOT_COMPUTABLE, "")
            return scrap, True
        return scrap, False

    def _fails(self, size: Size, *rules: Rule) -> bool:
        """A layer's checks bear its name after that of their rule."""
        names = tuple(rule.name for rule in rules)
        return any(name.startswith(names) for name in failures(self.trial(size)[0]))
