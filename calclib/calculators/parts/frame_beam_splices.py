"""Where the bars of a special frame's beam may be spliced, and what a lap needs."""

from typing import NamedTuple

from calclib.calculators.parts import bar_length
from calclib.calculators.parts.frame_basics import spacings_below, usual_or_better
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_legs import outer_row
from calclib.calculators.parts.frame_beam_limits import Beam
from calclib.calculators.parts.stirrups import check_pitch
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Area, Length, Span
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import beams, development, splices
from calclib.provisions import frame_beam_hoops as hoops
from calclib.provisions.bars import bars_of

_COUPLE = Try("Use a type 2 mechanical splice.", to={"splice": "type2"})
_NO_PLACE = Text("It needs `x_s`, `ell_n` and `h`.")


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
        _check_place(calc, given, rule, room, calc.number(0, Length))


def _check_lap(calc: Calc, given: FrameBeamInputs, room: Room, s_max: Value, dh: Value, Av: Value | None) -> None:
    def checks(calc: Calc, s: Value) -> None:
        needed = _lap_length(calc, given, dh, Av, s)
        calc.report(lst=needed)
        if given.lap is None:
            calc.note("Lap the bars by at least {length}.", length=needed)
        elif Av is None and holds(given.lap, "<", needed) and _hoops_could_help(calc, given, dh, s):
            calc.not_checked(splices.TENSION_LAP, "It depends on the hoops, which are not known.", "Av")
        else:
            calc.check(splices.TENSION_LAP, needed, given.lap, Try("Lengthen the lap.", more=("lap",)))
        length = given.lap or needed
        calc.sketch(lap=length)
        if given.x_splice is None and room.middle:
            calc.check(hoops.LAP_ROOM, length, room.middle, _COUPLE)
        elif given.x_splice is None and room.middle is not None:
            calc.fail(hoops.LAP_ROOM, (Text("The hoop zones meet, so there is no place for a lap."), _COUPLE))
        _check_place(calc, given, hoops.LAP_PLACE, room, length)

    s = given.s_lap
    if s is not None:
        check_pitch(calc, hoops.LAP_HOOPS, s, s_max, Try("Put the hoops closer together.", less=("s_lap",)))
    else:
        s = usual_or_better(calc, s_max, spacings_below(calc, s_max), checks)
        if s is not s_max:
            s = calc.state("s_lap", s, Length, "Spacing that the lap needs", CHOSEN)
        if given.s_mid is not None and holds(given.s_mid, ">", s):
            calc.not_checked(hoops.LAP_HOOPS, Text("The spacing is not given. It may be up to {s}.", s=s), "s_lap")
        else:
            calc.note("Along the lap, put the hoops no more than {s} apart.", s=s)
    calc.report(s_lap=s)
    checks(calc, s)


def _hoops_could_help(calc: Calc, given: FrameBeamInputs, dh: Value, s: Value) -> bool:
    """Whether the given lap would do within hoops heavy enough to bring its confinement to the cap."""
    return holds(_lap_length(calc.aside(), given, dh, calc.number(given.bw * s, Area), s), "<=", given.lap or 0)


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


def _check_place(calc: Calc, given: FrameBeamInputs, rule: Rule, room: Room, length: Value) -> None:
    x, ln, lo, needs = given.x_splice, given.ln, room.lo, ("x_splice", "ln", "h")
    if x is None:
        if room.middle == 0.0 and not length:
            calc.fail(rule, (Text("The hoop zones meet, so there is no place for it."), _COUPLE))
        else:
            calc.not_checked(rule, _NO_PLACE, *needs)
        return
    if ln is None:
        nearest = calc.combine("x_near", Length, "From the splice to the left face", GEOMETRY, plus(x))
    else:
        nearest = calc.step(hoops.nearer_face, x, ln, length)
    middle = calc.number(max((ln - length) / 2, 0) if ln else 2 * (lo or given.d), Span)
    advice = Try("Move the splice towards midspan.", to={"x_splice": middle.shown}), _COUPLE
    if ln is None or lo is None:
        least = lo or calc.step(hoops.hoop_zone, given.d, title="The hoop zone is longer than this")
        calc.check_bound(rule, (least, nearest), advice, _NO_PLACE, *needs)
    else:
        calc.check(rule, lo, nearest, advice)
