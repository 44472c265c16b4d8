"""The layout of stirrups or studs: the legs of one line round the column, and the spacing of the lines."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.punching_amount import CLOSER_LINES, MORE_LEGS, Reinforced, for_other_sections
from calclib.calculators.parts.punching_band_section import ENLARGE_COLUMN
from calclib.calculators.parts.punching_joint import Joint
from calclib.calculators.parts.punching_sections import Assessed
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.mechanics import rails
from calclib.mechanics.rails import Rail, Stretch
from calclib.provisions import punching_steel as steel
from calclib.provisions import stirrups
from calclib.provisions.bars import Bar, Bars, bars_of, stock

STRONGER_SLAB = advice.THICKEN, ENLARGE_COLUMN, advice.STRONGER_CONCRETE
USE_STUDS = Try("Use studs.", to={"reinforcement": "studs"})
_REDESIGN = Try("Leave the reinforcement blank, to have it designed.", to={"Av": None, "s": None, "extent": None})


class Faces(NamedTuple):
    """Where rails can stand, and the numbers of them that a design may use, fewest first."""

    places: list[Stretch]
    totals: list[int]
    closest: float

    def spread(self, total: int) -> list[list[Rail]]:
        return rails.spread(self.places, total, self.closest)

    def rails(self, total: int) -> list[Rail]:
        return [rail for own in self.spread(total) for rail in own]


def faces_of(calc: Calc, joint: Joint, open_edges: tuple[bool, bool]) -> Faces:
    cover, closest = (calc.number(each, Length) for each in (steel.SIDE_COVER, steel.CLOSEST_RAILS))
    places = rails.stretches(joint.column, joint.d, (joint.edge(0), joint.edge(1)), open_edges, joint.near, cover)
    if not any(each.first.sign > 0 or joint.overhang[each.first.axis] is None for each in places):
        calc.stop(steel.PRACTICAL, "The openings leave no inner face of the column free for reinforcement.")
    return Faces(places, list(rails.totals(places, calc.aside().step(steel.widest_gap, joint.d), closest)), closest)


def spacing_limit(calc: Calc, slab: Reinforced, vu: Value) -> Value:
    if not slab.studs:
        return calc.step(steel.stirrup_spacing, slab.d)
    threshold = calc.step(steel.close_studs_threshold, slab.concrete.phi, slab.fc)
    close = calc.decide(vu, ">", threshold, "the closer spacing applies", "the wider spacing is allowed")
    return calc.step(steel.close_stud_spacing if close else steel.wide_stud_spacing, slab.d)


def _bars(calc: Calc, slab: Reinforced, s: float) -> Sequence[Bar]:
    """Those that the slab can anchor, or whose heads clear each other."""
    scrap, form = calc.aside(), calc.form
    if slab.studs:
        bars = stock(form, 9.5, 20)
        return [bar for bar in bars if steel.HEAD_DIAMETERS * bar.diameter(form) <= s] or bars[:1]
    bars = stock(form, 8, 16)
    depths = [scrap.step(steel.depth_for_bar, scrap.number(bar.diameter(form), Length)) for bar in bars]
    return [bar for bar, depth in zip(bars, depths, strict=True) if holds(depth, "<=", slab.d)] or bars[:1]


def choose_line(
    calc: Calc, slab: Reinforced, faces: Faces, Av_s: Value, others: Sequence[Assessed], s: Value | None, s_max: Value
) -> Value:
    """The fewest legs of the smallest bar that are enough at the spacing given, or else at the widest."""
    s = s or _rounded(calc.aside(), s_max)
    bars = _bars(calc, slab, s)
    for legs in faces.totals:
        elsewhere = for_other_sections(calc.aside(), slab, others, faces.rails(legs)) if others else None
        enough = [bar for bar in bars if holds(legs * bar.area(calc.form), ">=", max(Av_s, elsewhere or 0) * s)]
        if enough:
            break
    bar = enough[0] if enough else bars[-1]
    count = calc.state("n", legs, Count, "Legs or studs on one line round the column", CHOSEN)
    Ab = calc.state("A_b", bar.area(calc.form), Area, Text("Area of one {bar}", bar=bar.name), CHOSEN)
    Av = calc.step(stirrups.area, count, Ab, title="Area of one line")
    return Av.written_as(Bars.of(legs, bar))


def choose_spacing(calc: Calc, Av: Value, Av_s: Value, s_max: Value) -> Value:
    needed = (
        calc.step(stirrups.spacing_needed, Av, Av_s, s_max, title="Greatest spacing of this line") if Av_s else s_max
    )
    closest = calc.number(stirrups.CLOSEST_SPACING, Length)
    if holds(needed, "<", closest):
        why = "Concrete cannot be placed between lines this close."
        calc.check_or_stop(steel.PRACTICAL, closest, needed, (why, MORE_LEGS, *STRONGER_SLAB))
    return _rounded(calc, needed)


def _rounded(calc: Calc, s: Value) -> Value:
    return calc.step(steel.practical_spacing, calc.number(steel.SPACING_STEP, Length), s)


def legs_of(calc: Calc, faces: Faces, Av: Value) -> int:
    """An area alone is taken as spread over the fewest legs that the code allows."""
    bars = bars_of(Av)
    if bars is None:
        return faces.totals[0]
    if bars.number < len(faces.places):
        calc.stop(steel.PRACTICAL, "A face of the column is left bare. Count every leg or stud on one line round it.")
    return bars.number


def check_layout(calc: Calc, slab: Reinforced, faces: Faces, Av: Value, s: Value, s_max: Value) -> None:
    spacing, along = (steel.STUD_SPACING, steel.STUD_GAP) if slab.studs else (steel.STIRRUP_SPACING, steel.LEG_GAP)
    calc.check(spacing, s, s_max, CLOSER_LINES)
    bars = bars_of(Av)
    if bars is None:
        for rule in (along,) if slab.studs else (along, steel.ANCHORAGE):
            calc.not_checked(rule, "Give `A_v` as a number and a bar, such as 12Φ10.", "Av")
        return
    head = bars.largest.diameter(calc.form) * (steel.HEAD_DIAMETERS if slab.studs else 1)
    if bars.number > faces.totals[-1] or holds(head, ">", s):
        calc.fail(steel.PRACTICAL, ("So many legs or studs cannot be placed.", _REDESIGN))
    widest = rails.widest_gap(faces.places, faces.spread(bars.number), slab.d / 2)
    gap = calc.state("g", widest, Length, "Widest gap on the first line, spread evenly over the faces", GEOMETRY)
    calc.check(along, gap, calc.step(steel.widest_gap, slab.d), MORE_LEGS)
    if not slab.studs:
        db = calc.state("d_b", bars.largest.diameter(calc.form), Length, "Diameter of the stirrups", GEOMETRY)
        calc.check(steel.ANCHORAGE, calc.step(steel.depth_for_bar, db), slab.d, (_REDESIGN, USE_STUDS))
