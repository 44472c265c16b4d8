"""A footing's dowels as the bars of a column's section: where they lie, what they carry, and which to choose."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain
from math import degrees, hypot, inf
from typing import NamedTuple

import numpy as np

from calclib.calculators.parts.column_forces import resultant, steel_of
from calclib.calculators.parts.column_layout import Outline, arrange
from calclib.calculators.parts.column_surface import Column
from calclib.calculators.parts.footing_shape import bar_diameter
from calclib.calculators.parts.section import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.maths import ceil
from calclib.core.units import Angle, Area, Count, Form, Length, Number
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED, ByForm, Edition
from calclib.mechanics.bar_ring import ring
from calclib.mechanics.bisection import least
from calclib.mechanics.section_rays import crossings
from calclib.provisions import bar_spacing, column_detailing, column_geometry, column_strength, footings, geometry
from calclib.provisions import footing_joint as rules
from calclib.provisions import section as strain
from calclib.provisions.bars import Bar, Bars, stock

ENLARGE = Try("Enlarge the column.", more=("c1", "c2", "D"))
_EASY_SPACING = ByForm(Length, si=130, mks=13, us=5)  # the closest that a design aims at, on the column's outline
_HOPELESS = 2  # where the thickest bars that fit have this ratio, thinner ones cannot pass
_SLIGHT = 0.01  # a part of a load this small beside the largest has too few sure figures to prove a ratio with


class Joint(NamedTuple):
    """All that decides the dowels but their length. Trial footings share it, so what follows from it is kept."""

    edition: Edition
    form: Form
    outline: Outline
    A1: Value
    made_of: Materials
    aggregate: Value
    needed: float  # for the axial load and the shear
    loads: tuple[tuple[float, float, float], ...]  # P, and the moments about x and y, where the dowels carry those

    def scrap(self) -> Calc:
        return Calc(self.edition, self.form)


class Placed(NamedTuple):
    db: Value
    spacing: Value | None = None  # None for fewer than four
    edge: Value | None = None
    counts: Value | tuple[Value, Value] | None = None


class Solved(NamedTuple):
    """The load that is nearest to the strength, and its neutral axis."""

    ratio: float
    load: int = 0
    theta: float = 0
    c: float = 0
    displacing: tuple[bool, ...] = ()


def area(form: Form, bars: Bars) -> float:
    return bars.number * bars.largest.area(form)


def place(calc: Calc, joint: Joint, bars: Bars, dowels: Value) -> Placed:
    """Evenly round the column, inside its ties. Checks that it can hold them."""
    (c1, c2, is_round), rule = joint.outline, footings.MOST_DOWELS
    greatest = calc.number(column_detailing.GREATEST_RATIO, Number)
    most = calc.combine("A_sd,max", Area, "Greatest steel of a column", rule.clause, plus(greatest, joint.A1))
    calc.check(rule, dowels, most, ENLARGE)
    with calc.indexed("d"):
        db = bar_diameter(calc, bars.largest, "d_b")
    if bars.number < column_detailing.FEWEST_IN_TIES:
        return Placed(db)
    edge, number = calc.step(rules.dowel_edge, db, min(c1, c2)), bars.number // 2 * 2
    if number < bars.number:
        calc.note("The place of the odd dowel is not known, so it carries no moment.")
    count: Value | tuple[Value, Value]
    with calc.indexed("d"):
        if is_round:
            count = calc.number(number, Count)
            spacing = calc.step(column_geometry.spacing_on_ring, c1, edge, calc.number(180, Angle), count)
        else:
            laid = ring(number, c1 - 2 * edge, c2 - 2 * edge)
            calc.note("The dowels are taken to lie {nx} along x and {ny} along y on each face.", nx=laid.nx, ny=laid.ny)
            count = calc.number(laid.nx, Count), calc.number(laid.ny, Count)
            axis = int(laid.spacings[1] < laid.spacings[0])
            spacing = calc.step(column_geometry.spacing_on_face, (c1, c2)[axis], edge, count[axis])
        wanted = calc.step(column_detailing.least_clear_spacing, db, joint.aggregate)
        calc.check(rules.DOWEL_SPACING, wanted, calc.step(bar_spacing.clear_spacing, spacing, db), ENLARGE)
    return Placed(db, spacing, edge, count)


def _column(calc: Calc, joint: Joint, bars: Bars, placed: Placed) -> Column:
    assert placed.edge and placed.counts
    Ab = calc.state("A_b", bars.largest.area(calc.form), Area, "Area of one bar", GEOMETRY)
    layout = arrange(calc, joint.outline, joint.A1, Ab, placed.db, placed.edge, placed.counts)
    return Column(layout, joint.made_of, False, True)


@lru_cache(maxsize=512)
def _placed(joint: Joint, bars: Bars) -> tuple[Placed, bool]:
    """And whether they fit."""
    scrap = joint.scrap()
    return place(scrap, joint, bars, scrap.number(area(joint.form, bars), Area)), scrap.passes


@lru_cache(maxsize=512)
def solve(joint: Joint, bars: Bars) -> Solved | None:
    """None where the dowels make no section: too few, or overlapping."""
    scrap, (placed, _) = joint.scrap(), _placed(joint, bars)
    if placed.spacing is None or placed.spacing <= placed.db:
        return None
    strains = joint.made_of.eps_ty, joint.made_of.eps_tc
    phis = scrap.step(strain.phi_tied), scrap.step(strain.phi_tension)
    section = _column(scrap, joint, bars, placed).section()
    found = crossings(section, np.array(joint.loads), lambda eps_t: np.interp(eps_t, strains, phis))
    n = int(found.ratio.argmax())
    theta = round(degrees(found.theta[n]), 8) + 0.0
    return Solved(float(found.ratio[n]), n, theta, float(found.c[n]), tuple(found.displacing[n].tolist()))


def prove(calc: Calc, joint: Joint, bars: Bars, placed: Placed, solved: Solved, load: tuple[Value, ...]) -> Value:
    """The ratio of the load, from the solver's neutral axis and nothing else of the solver's."""
    calc.note("A ratio is the load over the design strength along the ray from the origin through that load.")
    with calc.indexed("j"):
        column = _column(calc, joint, bars, placed)
        theta = calc.state("theta", solved.theta, Angle, "Angle of the neutral axis, clockwise from x", SOLVED)
        c = calc.state("c", solved.c, Length, "Its depth below the most compressed fibre", SOLVED)
        forces = resultant(calc, column, c, theta, steel_of(column, theta, solved.displacing), biaxial=True)
        assert forces.Mny is not None
        sizes = abs(load[0]), load[1] / joint.outline.h, load[2] / joint.outline.b
        parts = (
            ("r_P", "phi P_n", column_strength.design_force, forces.Pn),
            ("r_x", "phi M_nx", column_strength.design_moment, forces.Mnx),
            ("r_y", "phi M_ny", column_strength.design_moment, forces.Mny),
        )
        ratios = []
        for (name, symbol, reduced, nominal), demand, size in zip(parts, load, sizes, strict=True):
            if size > _SLIGHT * max(sizes):
                capacity, title = (
                    calc.step(reduced, forces.phi, nominal, symbol=symbol),
                    "Ratio of this part of the load",
                )
                ratios.append(calc.step(geometry.utilisation, demand, capacity, symbol=name, title=title))
    for other in ratios[1:]:
        calc.confirm_equal(other, ratios[0], "this part of the strength is in proportion to the load")
    return ratios[0]


def is_bent(P: float, M: tuple[float, float], side: float) -> bool:
    """A moment that moves the load by a hair leaves no neutral axis to find."""
    return hypot(*M) > 1e-4 * abs(P) * side


def choose(joint: Joint, anchored: Callable[[Bars, Placed], bool] | None, *, spare: bool) -> Bars:
    """The usual pick. Where that is not `anchored` in the footing, more bars that are thinner; then `spare` steel."""
    usual = _usual(joint)
    if anchored is None or anchored(usual, _placed(joint, usual)[0]):
        return usual

    def is_anchored(bars: Bars) -> bool:
        return anchored(bars, _placed(joint, bars)[0])

    options = chain(_packed(joint, is_anchored), _with_spare_steel(joint) if spare else ())
    return next((bars for bars in options if is_anchored(bars) and _works(joint, bars)), usual)


def _with_spare_steel(joint: Joint) -> list[Bars]:
    """In fours, from the lightest, up to twice the steel that is needed."""
    options = (
        Bars.of(4 * fours, bar)
        for bar in stock(joint.form, 12, 36)
        for fours in range(1, int(joint.needed / bar.area(joint.form) / 2) + 1)
    )
    enough = (bars for bars in options if area(joint.form, bars) > joint.needed and _placed(joint, bars)[1])
    return sorted(enough, key=lambda bars: area(joint.form, bars))


@lru_cache(maxsize=128)
def _usual(joint: Joint) -> Bars:
    """In fours, of the thinnest bar that leaves them room; else as close as they may lie; else the strongest."""
    (c1, c2, _), sizes = joint.outline, stock(joint.form, 12, 36)
    fours = max(int(2 * (c1 + c2) / joint.scrap().number(_EASY_SPACING, Length) / 4), 1)
    options = [Bars.of(4 * int(ceil(joint.needed / bar.area(joint.form) / 4)), bar) for bar in sizes]
    bars = next((each for each in options if each.number <= 4 * fours), options[-1])
    if 1 < (ratio := _ratio(joint, bars)) < inf:
        wanted, first = area(joint.form, bars) * ratio**1.5, sizes.index(bars.largest)
        guess = sum(4 * fours * bar.area(joint.form) < wanted for bar in sizes)
        size = least(lambda n: _is_strong(joint, Bars.of(4 * fours, sizes[n])), first, len(sizes) - 1, guess)
        if size is not None:
            bars = _fewest(joint, sizes[size], 4, fours)
    tried = []
    for each in chain([bars], _packed(joint)):
        if _works(joint, each):
            return each
        tried.append(each)
        if tried[1:] and _HOPELESS < _ratio(joint, each) < inf:
            break
    return min(tried[1:], key=lambda each: _ratio(joint, each), default=bars)


def _packed(joint: Joint, is_worth_trying: Callable[[Bars], bool] = lambda _: True) -> Iterator[Bars]:
    """Of each size from the thickest, the fewest pairs that are strong enough, or the most that fit."""
    for bar in reversed(stock(joint.form, 12, 36)):
        pairs = max(int(ceil(joint.needed / bar.area(joint.form) / 2)), 2)

        def is_crowded(pairs: int, bar: Bar = bar) -> bool:
            return not _placed(joint, Bars.of(2 * pairs, bar))[1]

        if not is_crowded(pairs) and is_worth_trying(Bars.of(2 * pairs, bar)):
            beyond = int(column_detailing.GREATEST_RATIO * joint.A1 / bar.area(joint.form) / 2) + 2
            yield _fewest(joint, bar, 2, (least(is_crowded, pairs, beyond, pairs) or beyond) - 1)


def _fewest(joint: Joint, bar: Bar, group: int, most: int) -> Bars:
    fewest = max(int(ceil(joint.needed / bar.area(joint.form) / group)), 4 // group)
    groups = least(lambda n: _is_strong(joint, Bars.of(group * n, bar)), fewest, most, most)
    return Bars.of(group * (groups or most), bar)


def _ratio(joint: Joint, bars: Bars) -> float:
    if not joint.loads:
        return 0
    return solved.ratio if (solved := solve(joint, bars)) else inf


def _is_strong(joint: Joint, bars: Bars) -> bool:
    return holds(_ratio(joint, bars), "<=", 1)


def _works(joint: Joint, bars: Bars) -> bool:
    return _placed(joint, bars)[1] and _is_strong(joint, bars)
