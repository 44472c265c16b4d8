"""The band of slab over the column: the moment that it carries by flexure, and its steel."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from calclib.calculators.parts import bar_room, condemned, fields
from calclib.calculators.parts import punching_band_section as band_section
from calclib.calculators.parts.punching_band_section import DEEPER, MORE_BARS, TOO_HEAVY, Band
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.punching_inputs import PunchingInputs
from calclib.calculators.parts.punching_joint import Joint
from calclib.calculators.parts.punching_sections import Assessed
from calclib.calculators.parts.section import Materials, section_assumptions
from calclib.core.calc import Calc
from calclib.core.equation import DETAIL
from calclib.core.units import Length, Stress
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, GEOMETRY, ByForm
from calclib.provisions import moment_transfer as transfer
from calclib.provisions import slab_bars
from calclib.provisions.bars import Bars, bars_of

_WEAKEST_STEEL = fields.FY.within[0]
_AGGREGATE = ByForm(Length, si=19, mks=1.9, us=0.75)
_NEEDS = "It needs `h` and `f_y`."


class Demands(NamedTuple):
    """On the band along one axis."""

    axis: int
    Mf: Value | None
    increased: bool
    towards_edge: bool
    sags: bool  # and so needs bottom bars, which are no input
    minimum: Callable[[Calc, Value, Value], Value] | None  # from the width and `f_y`, where it applies


def bands(
    calc: Calc,
    given: PunchingInputs,
    joint: Joint,
    at_column: Assessed,
    concrete: Concrete,
    made_of: Materials | None,
    alpha_s: Value,
    lamb_s: Value | None,
) -> None:
    vuv, bo = at_column.stress.vuv, at_column.section.bo
    needs_minimum = False
    if lamb_s and calc.pick(transfer.HAS_MINIMUM_NEAR_COLUMN):
        limit = calc.step(transfer.minimum_threshold, concrete.phi, lamb_s, concrete.lamb, concrete.fc)
        needs_minimum = calc.decide(vuv, ">", limit, "that minimum applies", "that minimum does not apply")

    def minimum(index: int, pen: Calc, b: Value, fy: Value) -> Value:
        symbol = f"A_s{index},min"
        return pen.step(transfer.minimum_near_column, vuv, b, bo, concrete.phi, alpha_s, fy, symbol=symbol)

    for axis, moment in enumerate(at_column.stress.transfers):
        index, Mf, towards_edge = axis + 1, None, at_column.route.open_edges[axis]
        if moment.Msc:
            Mf = calc.step(transfer.flexure_moment, moment.gamma_f, moment.Msc, symbol=f"M_f{index}")
            calc.report(**{f"Mf{index}": Mf})
        if Mf or needs_minimum:
            sags = moment.Msc < 0 and towards_edge
            least = partial(minimum, index) if needs_minimum else None
            demands, b = (
                Demands(axis, Mf, moment.increased, towards_edge, sags, least),
                band_section.width(calc, given, joint, axis),
            )
            if sags:
                calc.note("This moment sags, so it needs bottom bars. The top bars that are given do not resist it.")
            elif moment.Msc < 0 and joint.overhang[axis] is not None:
                # An overhang that holds the whole section hogs under this moment, as a span would.
                calc.note("The top bars take this moment from the overhang. If the slab sags, add bottom bars.")
            if b and made_of:
                _in_full(calc, given, joint, demands, b, made_of)
            else:
                _in_part(calc, given, joint, demands, b, made_of)
        if given.h and (bars := _given_bars(given, axis)):
            condemned.write_if_failing(calc, partial(_check_room, given=given, joint=joint, axis=axis, bars=bars))


def _steel(given: PunchingInputs, axis: int) -> Value | None:
    return given.As2 if axis else given.As1


def _given_bars(given: PunchingInputs, axis: int) -> Bars | None:
    As = _steel(given, axis)
    return bars_of(As) if As else None


def _in_full(calc: Calc, given: PunchingInputs, joint: Joint, demands: Demands, b: Value, made_of: Materials) -> None:
    """Checks the top bars that are given, and states the steel that is not."""
    axis, Mf, increased, towards_edge, sags, minimum = demands
    index, As, for_moment, least = axis + 1, _steel(given, axis), None, None
    if Mf:
        band = Band(
            axis, b, given.d if sags else band_section.depth(calc, given, joint, axis), None if sags else As, made_of
        )
        for_moment = band_section.flexure(calc, band, Mf, increased, towards_edge)
    if minimum:
        least = minimum(calc, b, made_of.fy)
        calc.report(**{f"As{index}_min": least})
        if As:
            calc.check(transfer.MINIMUM[axis], least, As, MORE_BARS[axis])
    if for_moment and sags:
        calc.note("Put at least {area} of bottom bars in the band.", area=for_moment.As)
        _check_ductility(calc, axis, for_moment.As, for_moment.As_max, stated=increased)
    top = None if sags else for_moment
    if As is None and (needs := [each for each in (top and top.As, least) if each]):
        clause = transfer.FLEXURE[axis].clause
        As = calc.greatest(f"A_s{index},req", "Top steel required in the band", clause, *needs)
        calc.report(**{f"As{index}_req": As})
        calc.note("Put at least {area} of top bars in the band.", area=As)
    if top and As:
        _check_ductility(calc, axis, As, top.As_max, stated=increased and _steel(given, axis) is None)
    if joint.near:
        calc.note("The band is taken as solid. Bars that an opening cuts do not count.")


def _check_ductility(calc: Calc, axis: int, As: Value, As_max: Value, *, stated: bool) -> None:
    calc.check(transfer.DUCTILITY[axis], As, As_max, TOO_HEAVY)
    if stated:
        calc.note("The increase holds only with {area} or less in the band.", area=As_max)


def _in_part(
    calc: Calc, given: PunchingInputs, joint: Joint, demands: Demands, b: Value | None, made_of: Materials | None
) -> None:
    """Without `h` or `fy` the band cannot pass, but it may fail at the best that they could be."""
    axis, Mf, _, _, sags, minimum = demands
    As, why = _steel(given, axis), "No value of what is left blank would make it pass."

    def steel(pen: Calc) -> Value:
        return made_of.fy if made_of else condemned.strongest_steel(pen)

    def depth(pen: Calc) -> Value:
        return given.d if sags else band_section.depth(pen, given, joint, axis)

    def too_shallow(Mf: Value, b: Value, pen: Calc) -> None:
        weakest = _WEAKEST_STEEL / Stress.in_si(pen.form)
        fy = pen.state("f_y", weakest, Stress, "The weakest bars, which allow the deepest stress block", ASSUMED)
        band = Band(axis, b, depth(pen), None, section_assumptions(pen, given.fc, fy))
        pen.check(
            transfer.DEPTH[axis], Mf, band_section.limit_at(pen, band, band.made_of.eps_tc).phi_Mn, (why, *DEEPER)
        )

    def too_weak(Mf: Value, As: Value, pen: Calc) -> None:
        most = condemned.most_moment(pen, As, steel(pen), depth(pen))
        pen.check(transfer.FLEXURE[axis], Mf, most, (why, MORE_BARS[axis]))

    def too_light(As: Value, pen: Calc) -> None:
        assert minimum
        narrowest = b or pen.take("b_slab", "The band is at least as wide as the column", GEOMETRY, joint.c[1 - axis])
        pen.check(transfer.MINIMUM[axis], minimum(pen, narrowest, steel(pen)), As, (why, MORE_BARS[axis]))

    if Mf and b:
        condemned.write_if_failing(calc, partial(too_shallow, Mf, b))
    if Mf and not (As and not sags and condemned.write_if_failing(calc, partial(too_weak, Mf, As))):
        calc.not_checked(transfer.FLEXURE[axis], _NEEDS, "h", "fy")
    if minimum and not (As and condemned.write_if_failing(calc, partial(too_light, As))):
        # With no bars given there is nothing that could fail it: only the amount to provide is unknown.
        rule = transfer.MINIMUM[axis]
        calc.not_checked(rule if As else rule._replace(rank=DETAIL), _NEEDS, "h", "fy")


def _check_room(calc: Calc, given: PunchingInputs, joint: Joint, axis: int, bars: Bars) -> None:
    """Under the least cover that any slab has."""
    b = band_section.width(calc, given, joint, axis)
    assert b
    with calc.indexed("xy"[axis]):
        room = bar_room.Room(b, given.h, calc.step(slab_bars.least_cover), calc.number(_AGGREGATE, Length))
        bar_room.check_depth(calc, room, bars, given.d)
