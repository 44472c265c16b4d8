"""Where the bars of a special frame's beam may be spliced, and what a lap needs."""

from typing import NamedTuple

from calclib.calculators.parts import bar_length
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_legs import outer_row
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.stirrups import check_pitch
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import beams, development, splices
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions.bars import bars_of


class Room(NamedTuple):
    """The length that the hinges take at each end, and what is left between them."""

    lo: Value | None
    middle: Value | None


def check_splice(calc: Calc, given: FrameBeamInputs, beam: Beam, room: Room, dh: Value, Av: Value | None) -> None:
    """`Av` is the legs between the hoop zones, and `dh` their bar."""
    s_max = calc.step(hoops.lap_spacing, given.d)
    calc.report(s_lap_max=s_max)
    calc.note("No lap, weld or type 1 mechanical splice may lie in a joint or a hoop zone. A lap needs closed hoops.")
    if given.splice == "lap":
        _check_lap(calc, given, room, s_max, dh, Av)
    elif given.splice == "type2" and not beam.high_grade:
        calc.note("A type 2 mechanical splice of this grade may lie anywhere.")
    elif given.splice != "none":
        rule = hoops.WELD_PLACE if given.splice == "weld" else hoops.COUPLER_PLACE
        _check_place(calc, given, rule, room.lo, calc.number(0, Length))


def _check_lap(calc: Calc, given: FrameBeamInputs, room: Room, s_max: Value, dh: Value, Av: Value | None) -> None:
    if given.s_lap is None:
        calc.not_checked(hoops.LAP_HOOPS, "The spacing is not given.")
    else:
        check_pitch(calc, hoops.LAP_HOOPS, given.s_lap, s_max)
    needed = _lap_length(calc, given, dh, Av, given.s_lap or s_max)
    calc.report(lst=needed)
    if given.lap is None:
        calc.note("Lap the bars by at least {length}.", length=needed)
    else:
        calc.check(splices.TENSION_LAP, needed, given.lap, "Lengthen the lap.")
    length = given.lap or needed
    calc.sketch(lap=length)
    if given.x_splice is None and room.middle is not None:
        if room.middle:
            calc.check(hoops.LAP_ROOM, length, room.middle, "Use a mechanical splice, or smaller bars.")
        else:
            calc.fail(hoops.LAP_ROOM, "The hoop zones meet, so there is no place for a lap.")
    _check_place(calc, given, hoops.LAP_PLACE, room.lo, length)


def _lap_length(calc: Calc, given: FrameBeamInputs, dh: Value, Av: Value | None, s: Value) -> Value:
    """Class B, with all the continuous bars of the face lapped at one place."""
    top = given.lapped == "top"
    bars = bars_of(given.As_top_cont if top else given.As_bot_cont)
    if bars is None:
        raise refusal("As_top_cont" if top else "As_bot_cont", "Give the lapped bars by number and size, such as 3Φ20.")
    width = calc.step(hoops.inside_hoop, given.bw, given.cover, dh)
    with calc.indexed("c"):
        n, db, spacing = outer_row(calc, given, width, bars)
    bar_length.check_lapped_size(calc, db)
    cover = calc.step(beams.cover_to_bars, given.cover, dh, symbol="c_bar")
    Ktr = None if Av is None else calc.step(development.transverse_index, Av, s, n)
    between = calc.step(splices.spacing_at_lap, spacing, db, symbol="s_l,lap")
    placed = bar_length.Straight(db, cover, between, top=top, Ktr=Ktr, in_frame=True)
    bond = bar_length.bond(calc, given.fc, given.fy, given.lamb)
    return bar_length.tension_lap(calc, bar_length.tension_length(calc, bond, placed))


def _check_place(calc: Calc, given: FrameBeamInputs, rule: Rule, lo: Value | None, length: Value) -> None:
    if given.x_splice is None or given.ln is None or lo is None:
        calc.not_checked(rule, "It needs `x_s`, `ell_n` and `h`.")
        return
    nearest = calc.step(hoops.nearer_face, given.x_splice, given.ln, length)
    calc.check(rule, lo, nearest, "Move the splice towards midspan, or use a type 2 mechanical splice where allowed.")
