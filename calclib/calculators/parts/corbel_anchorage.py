"""The two ends of a corbel's primary bars. They carry their full force all along, so spare steel earns nothing."""

from typing import NamedTuple

from calclib.calculators.parts import advice, hook_detailing, hook_length
from calclib.calculators.parts.condemned import write_if_failing
from calclib.calculators.parts.corbel_bearing import LENGTHEN, NO_PLATE, Bearing, nearest_edge
from calclib.calculators.parts.corbel_inputs import CorbelInputs
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import corbel_details as details
from calclib.provisions import hooks

AS_BARS = "Give `A_sc` as bars, such as 4Φ20."
_WELD_INSTEAD = Try("Use a welded cross bar.", to={"front": "weld"})
_SHORTER_HOOK = (
    Try("Deepen the support.", more=("hc",)),
    Try("Put more hoops round the hooks.", more=("Ath",)),
    Try("Let the bars be chosen.", to={"Asc": None, "db": None}),
)


class Row(NamedTuple):
    """The primary bars, evenly spread. Bars of several sizes all count as the largest."""

    number: Value
    db: Value
    spacing: Value
    side_cover: Value


def in_support(calc: Calc, given: CorbelInputs, Asc: Value, row: Row, side_cover: Value) -> Value:
    """A 90° hook, turned down. Gives the diameter of its bend."""
    calc.note("The bars end in 90° hooks, turned down at the far side of a support that goes on above the corbel.")
    by_area = calc.pick(hooks.COUNTS_TIE_AREA)  # what an edition has no use for is left unread
    bars = Hooked(
        row.db,
        Asc,
        row.spacing,
        given.side_cover or side_cover,
        None if by_area else given.tail_cover,
        in_core=by_area and given.in_core,
        epoxy=given.epoxy,
    )
    made_of = hook_length.bond(calc, given.fc, given.fy, given.lamb)
    psi = hook_length.factors(calc, made_of, bars, Ties(Ath=given.Ath if by_area else None))
    ldh = hook_length.general_length(calc, made_of, row.db, psi)
    calc.report(ldh=ldh)
    if given.hc is None:
        calc.not_checked(details.HOOK, "The depth of the support is not given.", "hc")
    _check_hook(calc, given, ldh)
    shape = hook_detailing.shape(calc, row.db, right_angle=True)
    calc.sketch(hook=shape)
    return shape.bend


def _check_hook(calc: Calc, given: CorbelInputs, ldh: Value) -> None:
    if given.hc:
        calc.check(details.HOOK, ldh, calc.step(details.length_in_support, given.hc, given.tail_cover), _SHORTER_HOOK)


def at_front(calc: Calc, given: CorbelInputs, row: Row, bend: Value, bearing: Bearing) -> None:
    looped = given.front == "loop"
    if not looped:
        _ask_for_welds(calc)
    elif row.number % 2:
        calc.fail(details.LOOP, ("Each loop makes two bars, so their number must be even.", _WELD_INSTEAD))
    else:
        width = calc.step(details.loop_width, row.number, row.spacing, row.db)
        calc.check(details.LOOP, bend, width, ("The bars cannot be bent so tightly.", _WELD_INSTEAD, advice.WIDEN))

    def projection(pen: Calc) -> None:
        edge = nearest_edge(pen, given, bearing)
        if looped:
            least = pen.step(details.length_with_loop, edge, bend, row.db, given.cover)
        else:
            least = pen.step(details.length_with_cross_bar, edge, row.db, given.cover)
        pen.report(length_min=least)
        _check_projection(pen, given, least)

    if bearing.edge:
        projection(calc)
        if given.length is None:
            calc.not_checked(details.BEARING_INSIDE, "The projection is not given.", "length")
    elif not write_if_failing(calc, projection):
        calc.not_checked(details.BEARING_INSIDE, NO_PLATE, "lb", "bb", "length")


def _ask_for_welds(calc: Calc) -> None:
    calc.outside(details.WELD, "Weld each bar, to develop `f_y`, to a cross bar of the same size.")


def _check_projection(calc: Calc, given: CorbelInputs, least: Value) -> None:
    if given.length:
        calc.check(details.BEARING_INSIDE, least, given.length, ("The tip could split off.", LENGTHEN))


def of_an_area(calc: Calc, given: CorbelInputs, bearing: Bearing) -> None:
    """The bars are not known, so an end fails only where none could be anchored."""
    if not write_if_failing(calc, lambda pen: _check_hook(pen, given, pen.step(details.shortest_hook))):
        calc.not_checked(details.HOOK, AS_BARS, "Asc")

    def projection(pen: Calc) -> None:
        edge, title = nearest_edge(pen, given, bearing), "Least projection, however thin the bars"
        least = pen.step(details.length_with_cross_bar, edge, pen.number(0, Length), given.cover, title=title)
        _check_projection(pen, given, least)

    calc.section("front", "Anchorage at the front")
    if given.front == "loop":
        calc.not_checked(details.LOOP, AS_BARS, "Asc")
    else:
        _ask_for_welds(calc)
    if not write_if_failing(calc, projection):
        calc.not_checked(details.BEARING_INSIDE, AS_BARS, "Asc")
