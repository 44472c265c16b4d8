"""The hoops at the ends of a frame's beam, and the stirrups between them."""

from typing import NamedTuple

from calclib.calculators.parts import column_hoops, frame_beam_legs, frame_beam_zone
from calclib.calculators.parts import frame_beam_demand as demands
from calclib.calculators.parts.frame_beam_demand import Demand, Member
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_legs import Needs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_shear import Shear
from calclib.calculators.parts.frame_beam_zone import SHEAR_NEEDS, Hoops, Zone
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.errors import refusal
from calclib.core.units import Count, Length, Number
from calclib.core.value import Value
from calclib.provisions import confinement, geometry, stirrups
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions.bars import bars_of


class Confinement(NamedTuple):
    """What a beam that is hooped as a column needs."""

    s_max: Value
    upright: Value  # Ash/s
    level: Value


def confine(calc: Calc, given: FrameBeamInputs, beam: Beam, needs: Needs, *, heavy: bool) -> Confinement:
    bw, h, fyt = given.bw, given.h, given.fyt
    assert h is not None
    assert beam.Ag is not None
    if fyt is None or needs.db is None:
        raise refusal("fyt" if fyt is None else "db", "A value is needed, since the beam is hooped as a column.")
    bc = calc.step(confinement.core_side, bw, given.cover)
    hc = calc.step(confinement.core_side, h, given.cover, symbol="h_c")
    upright_legs = needs.legs if needs.Av is None else _count(calc, needs.Av)
    level_legs = _count(calc, given.Ash)
    sides = [(side, legs) for side, legs in ((bc, upright_legs), (hc, level_legs)) if legs]
    hx = column_hoops.held_bar_spacing(calc, given.hx, sides, needs.dh, needs.db, heavy=heavy)
    column_hoops.check_held_bars(calc, hx, heavy=heavy)
    so = column_hoops.spacing_for_hx(calc, hx)
    s_max = column_hoops.greatest_spacing(calc, min(bw, h), needs.db, so, high_grade=beam.high_grade, symbol="s_col")
    Ach = calc.step(geometry.rectangle_area, bc, hc, symbol="A_ch", title="Area of the core")
    nl = given.nl
    if heavy and upright_legs and level_legs and nl > confinement.held_bars.function(upright_legs, level_legs):
        nl = calc.step(confinement.held_bars, upright_legs, level_legs, symbol="n_l,eff")
    load = column_hoops.HeavyLoad(given.Pu, nl) if heavy else None
    rho = column_hoops.hoop_ratio(calc, column_hoops.Core(beam.Ag, Ach, given.fc, fyt), load)
    column_hoops.note_thick_cover(calc, given.cover, hoops.THICK_COVER)
    upright = column_hoops.hoop_area(calc, rho, bc, "(A_sh/s)_b")
    return Confinement(s_max, upright, column_hoops.hoop_area(calc, rho, hc, "(A_sh/s)_h"))


def _count(calc: Calc, legs: Value | None) -> Value | None:
    bars = bars_of(legs)
    return calc.number(bars.number, Count) if bars else None


def at_ends(
    calc: Calc,
    given: FrameBeamInputs,
    beam: Beam,
    member: Member | None,
    needs: Needs,
    shear: Shear | None,
    confined: Confinement | None,
) -> Hoops:
    """`member` is None where the inputs do not give the whole shear, or the steel to carry it."""
    rule = hoops.HOOP_SPACING if beam.special else hoops.INTERMEDIATE_HOOP_SPACING
    limits = _hinge_limits(calc, given, beam, needs)
    zone = Zone(needs.Av, given.s, limits, rule, hoops.END_STRENGTH)
    zone = zone._replace(fewest=int(needs.legs or 2), thinnest=needs.thinnest or 0)
    if confined:
        limits.append(confined.s_max)
        zone = zone._replace(confining=confined.upright)
        if given.Ash is not None and given.s is None:
            limits.append(calc.step(stirrups.spacing_needed, given.Ash, confined.level, confined.s_max, symbol="s_sh"))

    def demand(calc: Calc) -> Demand:
        assert shear is not None
        return demands.at_face(calc, given, beam, member or demands.member_of(calc, given, beam), shear)

    if member is None:
        found = frame_beam_zone.against_bound(calc, zone, demand if shear else None)
    else:
        whole = demand(calc)
        calc.report(Vc=whole.Vc)
        found = frame_beam_zone.for_shear(calc, zone, whole)
    frame_beam_legs.check_legs(calc, needs, found.Av)
    if confined:
        _check_confinement(calc, given, confined, found)
    _check_first_hoop(calc, given, beam)
    return found


def in_middle(
    calc: Calc,
    given: FrameBeamInputs,
    beam: Beam,
    member: Member | None,
    needs: Needs,
    shear: Shear | None,
    V: Value | None,
    Av: Value | None,
) -> Hoops:
    """The legs are those of the ends, `Av`, unless others are given."""
    rule = hoops.MIDDLE_SPACING if beam.special else hoops.INTERMEDIATE_MIDDLE_SPACING
    with calc.indexed("mid"):
        limits = [calc.step(hoops.middle_spacing if beam.special else hoops.intermediate_middle_spacing, given.d)]
        if beam.special and beam.as_column and needs.db:
            limits.append(calc.step(hoops.middle_spacing_as_column, _diameters(calc, beam), needs.db))
    zone = Zone(given.Av_mid or Av, given.s_mid, limits, rule, hoops.MIDDLE_STRENGTH, "mid")

    def demand(calc: Calc) -> Demand:
        assert shear is not None
        assert V is not None
        return demands.in_span(calc, member or demands.member_of(calc, given, beam), shear, V)

    if member is None:
        found = frame_beam_zone.against_bound(calc, zone, None if V is None else demand)
    else:
        found = frame_beam_zone.for_shear(calc, zone, demand(calc))
    if beam.as_column:
        calc.note("Under this axial load the bars are held by closed hoops all along the beam.")
        if given.Av_mid is not None:
            frame_beam_legs.check_legs(calc, needs, given.Av_mid)
    elif beam.special:
        calc.note("These may be open stirrups, with a seismic hook at both ends.")
    return found


def all_the_way(calc: Calc, given: FrameBeamInputs, ends: Hoops) -> None:
    """Where the zones meet, whatever is given for the middle must equal the hoops of the ends."""
    calc.note("The hoop zones meet, so the hoops run the whole span.")
    if given.s_mid is not None:
        calc.check(hoops.WHOLE_SPAN, given.s_mid, ends.s or ends.s_max, frame_beam_zone.CLOSER["mid"])
    if given.Av_mid is not None and ends.Av is not None:
        calc.check(hoops.WHOLE_SPAN_LEGS, ends.Av, given.Av_mid, Try("Add crossties.", more=("Av_mid",)))


def _diameters(calc: Calc, beam: Beam) -> Value:
    return column_hoops.bar_diameters(calc, high_grade=beam.high_grade) if beam.special else calc.number(8, Number)


def _hinge_limits(calc: Calc, given: FrameBeamInputs, beam: Beam, needs: Needs) -> list[Value]:
    special = beam.special
    rule = hoops.BY_DIAMETER if special else hoops.INTERMEDIATE_BY_DIAMETER
    limits = [calc.step(hoops.spacing_by_depth if special else hoops.intermediate_spacing_by_depth, given.d)]
    if not needs.db_is_least:
        reason = "The smallest bar is not known. It may call for a closer spacing than the one below."
        calc.not_checked(rule, reason, *(("db",) if given.As_top and given.As_bot else ("As_top", "As_bot")))
    if needs.db is not None:
        by_bar = hoops.spacing_by_bar if special else hoops.intermediate_spacing_by_bar
        limits.append(calc.step(by_bar, _diameters(calc, beam), needs.db))
    if not special:
        if given.Av is not None and bars_of(given.Av) is None:
            calc.not_checked(hoops.BY_HOOP_SIZE, "Give `A_v` as legs and a bar, such as 2Φ10.", "Av")
        else:
            limits.append(calc.step(hoops.spacing_by_hoop, needs.dh))
    return limits


def _check_confinement(calc: Calc, given: FrameBeamInputs, confined: Confinement, found: Hoops) -> None:
    sides = (
        (hoops.CONFINING_LEGS, found.Av, confined.upright, "(A_v/s)_prov", "It needs `A_v` and `s`.", "Av"),
        (hoops.CONFINING_CROSS_LEGS, given.Ash, confined.level, "(A_sh/s)_prov", "It needs `A_sh` and `s`.", "Ash"),
    )
    for rule, legs, needed, symbol, missing, name in sides:
        if legs is None or found.s is None:
            calc.not_checked(rule, missing, name, *(() if found.s else SHEAR_NEEDS))
        else:
            provided = calc.step(stirrups.provided, legs, found.s, symbol=symbol)
            calc.check(rule, needed, provided, (Try("Add crossties.", more=(name,)), frame_beam_zone.CLOSER[""]))


def _check_first_hoop(calc: Calc, given: FrameBeamInputs, beam: Beam) -> None:
    rule = hoops.FIRST_HOOP if beam.special else hoops.INTERMEDIATE_FIRST_HOOP
    farthest = calc.number(hoops.FARTHEST_FIRST_HOOP, Length)
    if given.s_first is not None:
        calc.check(rule, given.s_first, farthest, Try("Move the first hoop towards the face.", less=("s_first",)))
    elif given.s is not None:
        calc.not_checked(rule, "`s_1` is not given.", "s_first")
    else:
        calc.note("Put the first hoop within {distance} of the face.", distance=farthest)
