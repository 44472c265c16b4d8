"""The covers, the spacing and the length that a beam's hooked bars have in a column."""

from typing import NamedTuple

from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import hook_joint

INTO_CORE = (Try("Crank the outer bars in.", to={"cranked": True}), Try("Widen the column.", more=("bc",)))
CLOSER_HOOPS = Try("Put the hoops closer together.", less=("hoop_spacing",))
DEEPER_COLUMN = Try("Deepen the column.", more=("hc",))
NORMALWEIGHT = Try("Use normalweight concrete in the joint.", to={"lamb": 1})


class Column(NamedTuple):
    hc: Value
    bc: Value
    cover: Value
    hoop: Value
    bar: Value


class Beam(NamedTuple):
    bw: Value
    cover: Value
    stirrup: Value
    offset: Value
    cranked: bool


class Across(NamedTuple):
    """Where the bars lie across the column. `core` is the cover that puts a bar inside the column's bars."""

    side_cover: Value
    far_cover: Value
    spacing: Value
    core: Value
    in_core: bool


def across(calc: Calc, column: Column, beam: Beam, db: Value, n: Value) -> Across:
    core = inside_bars(calc, column.cover, column.hoop, column.bar)
    for name, size in (("bc", column.bc), ("hc", column.hc)):
        if holds(size, "<", 2 * core + db):
            raise refusal(name, "{size} leaves no core inside the column's cover, hoops and bars.", size=size)
    if holds(beam.bw, "<", 2 * (beam.cover + beam.stirrup) + db):
        raise refusal("bw", "{size} leaves no room for a bar inside the cover and the stirrup.", size=beam.bw)
    if holds(beam.offset, ">=", column.bc / 2):
        raise refusal("offset", "The beam's axis must pass through the column.")

    near, far = side_covers(calc, column.bc, beam, core)
    if holds(near, "<", min(beam.cover, column.cover)):
        why = "The outer bars would lie in the column's cover or beyond it. Crank them in, or narrow the beam."
        raise refusal("offset" if beam.offset else "bw", why)
    in_core = calc.decide(near, ">=", core, "the hooks lie inside the core", "the outer hooks lie outside the core")
    if not in_core and holds(near + db, ">", column.cover + column.hoop):
        calc.note("The outer bars are in line with the column's corner bars. Detail how they pass, or crank them in.")
    return Across(near, far, calc.step(hook_joint.spacing, column.bc, near, far, db, n), core, in_core)


def inside_bars(calc: Calc, cover: Value, hoop: Value, bar: Value | None) -> Value:
    """The side cover that puts a hook in the core; without the column's bar, less than that."""
    if bar is None:
        return calc.total("c_core", "From the face of the column to the inside of its hoops", GEOMETRY, cover, hoop)
    return calc.total("c_core", "From the face of the column to the inside of its bars", GEOMETRY, cover, hoop, bar)


def side_covers(calc: Calc, bc: Value, beam: Beam, core: Value) -> tuple[Value, Value]:
    symbol = "c_0" if beam.cranked or beam.offset else "c_side"
    near = far = calc.step(hook_joint.side_cover, bc, beam.bw, beam.cover, beam.stirrup, symbol=symbol)
    if beam.offset:
        near = calc.step(hook_joint.near_cover, near, beam.offset, symbol="c_1" if beam.cranked else "")
        far = calc.step(hook_joint.far_cover, far, beam.offset, symbol="c_2" if beam.cranked else "")
    if not beam.cranked:
        return near, far
    near = calc.greatest("c_side", "Side cover, with any bar outside the core cranked into it", GEOMETRY, near, core)
    return near, calc.greatest("c_far", "Side cover on the other side", GEOMETRY, far, core) if beam.offset else near


def cover_to_far_hoop(calc: Calc, cover: Value, hoop: Value) -> Value:
    return calc.total("c_tail", "Cover behind a hook that reaches the far hoop", GEOMETRY, cover, hoop)


def cover_behind(calc: Calc, column: Column, given: Value | None) -> Value:
    if given is None:
        return cover_to_far_hoop(calc, column.cover, column.hoop)
    if holds(given, "<", column.cover + column.hoop) or holds(given, ">=", column.hc - column.cover):
        raise refusal("tail_cover", "With {cover} behind it, the hook is not inside the column's hoops.", cover=given)
    return given


def length_available(calc: Calc, hc: Value, cover: Value, tail_cover: Value, *, special_frame: bool) -> Value:
    if special_frame:
        return calc.step(hook_joint.available_from_core, hc, cover, tail_cover)
    return calc.step(hook_joint.available_from_face, hc, tail_cover)
