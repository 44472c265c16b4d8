"""All the transverse steel of a frame's beam. A hoop that is not given is chosen against these very checks."""

from itertools import product
from typing import NamedTuple

from calclib.calculators.parts import column_hoops, frame_beam_hoops, frame_beam_legs, frame_beam_splices
from calclib.calculators.parts import frame_beam_demand as demands
from calclib.calculators.parts.frame_basics import usual_or_better
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.frame_beam_shear import Shear
from calclib.calculators.parts.frame_beam_splices import Room
from calclib.calculators.parts.stirrups import stirrup_bars
from calclib.core.calc import Calc
from calclib.core.text import Text
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import stirrups
from calclib.provisions.bars import Bars, bars_of


class Hinged(NamedTuple):
    """A beam once its shear and its zones are known. `doubly`: a section needs its compression steel."""

    beam: Beam
    shear: Shear | None
    room: Room
    doubly: bool


def transverse_steel(calc: Calc, given: FrameBeamInputs, hinged: Hinged) -> list[Value]:
    """Gives the ratios in shear."""
    designs = given.Av is None and _is_known(given, hinged.shear)
    return _with_hoop(calc, given, hinged, _choose(calc, given, hinged) if designs else None)


def report(calc: Calc, **results: Value | None) -> None:
    calc.report(**{name: value for name, value in results.items() if value is not None})


def _is_known(given: FrameBeamInputs, shear: Shear | None) -> bool:
    return bool(shear and shear.is_whole and given.fyt and given.h)


def _choose(calc: Calc, given: FrameBeamInputs, hinged: Hinged) -> Bars | None:
    """The hoop that shear and the bars call for, unless another check needs another. None if the web is too small."""
    scrap = calc.trial(lambda pen: _with_hoop(pen, given, hinged, None))
    usual = bars_of(scrap.sketched.get("usual_hoop"))
    if usual is None:
        return None
    most = max(int((given.bw - 2 * given.cover) / stirrups.CLOSEST_SPACING[calc.form]) + 1, usual.number)
    others = (Bars.of(legs, bar) for legs, bar in product(range(2, most + 1), stirrup_bars(calc)))
    return usual_or_better(calc, usual, others, lambda scrap, hoop: _with_hoop(scrap, given, hinged, hoop))


def _state(calc: Calc, hoop: Bars) -> Value:
    bar = hoop.largest
    count = calc.state("n_v", hoop.number, Count, "Legs of each stirrup", CHOSEN)
    Ab = calc.state("A_b", bar.area(calc.form), Area, Text("Area of one {bar} leg", bar=bar.name), CHOSEN)
    return calc.step(stirrups.area, count, Ab).written_as(hoop)


def _with_hoop(calc: Calc, given: FrameBeamInputs, hinged: Hinged, chosen: Bars | None) -> list[Value]:
    beam, shear, room, doubly = hinged
    calc.section("legs", "Holding the bars")
    as_column = beam.special and beam.as_column
    heavy = as_column and beam.Ag is not None and column_hoops.is_heavily_loaded(calc, given.Pu, beam.Ag, given.fc)
    Av = _state(calc, chosen) if chosen else given.Av
    needs = frame_beam_legs.needs_of_bars(calc, given, beam, Av, doubly=doubly, heavy=heavy)

    calc.section("confinement", "Confinement under axial load")
    confined = frame_beam_hoops.confine(calc, given, beam, needs, heavy=heavy) if as_column else None

    calc.section("ends", "Hoops at the ends")
    member = demands.member_of(calc, given, beam) if _is_known(given, shear) else None
    ends = frame_beam_hoops.at_ends(calc, given, beam, member, needs, shear, confined)
    report(calc, s_max=ends.s_max, Av_s_req=ends.Av_s_req, Av=ends.Av, s=ends.s, phi_Vn=ends.phi_Vn)

    calc.section("middle", "Between the hoop zones")
    middle = ends
    if room.middle == 0.0 or (given.lo and given.ln and 2 * given.lo >= given.ln):
        frame_beam_hoops.all_the_way(calc, given, ends)
    else:
        hooped = max(room.lo, given.lo or room.lo) if room.lo else None
        V = demands.past_zone(calc, given, beam, shear, hooped) if shear else None
        middle = frame_beam_hoops.in_middle(calc, given, beam, member, needs, shear, V, ends.Av)
        report(calc, V_mid=V if shear and shear.is_whole and hooped else None)
        report(calc, s_max_mid=middle.s_max, s_mid=middle.s, phi_Vn_mid=middle.phi_Vn)
        calc.sketch(middle=middle)

    if beam.special:
        calc.section("splices", "Splices")
        dh = needs.dh
        if given.splice == "lap" and (legs := bars_of(middle.Av)):
            dh = calc.number(legs.largest.diameter(calc.form), Length)
        frame_beam_splices.check_splice(calc, given, beam, room, dh, middle.Av)
    return [zone.ratio for zone in ([ends] if middle is ends else [ends, middle]) if zone.ratio is not None]
