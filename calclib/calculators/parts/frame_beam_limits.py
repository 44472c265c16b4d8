"""The limits on the size of a frame's beam and on its longitudinal steel."""

from typing import NamedTuple

from calclib.calculators.parts.advice import ENLARGE, WIDEN
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.materials import capped
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.provisions import beams, frame_beams, frames, geometry
from calclib.provisions.bars import bars_of

FACES = ("As_top", "As_bot")
CONTINUOUS = ("As_top_cont", "As_bot_cont")
NO_FACES = Text("The top and bottom bars are not both given.")
RUN_MORE = (
    Try("Run more top bars through the span.", more=("As_top_cont",)),
    Try("Run more bottom bars through the span.", more=("As_bot_cont",)),
)

_NO_DEPTH = Text("`h` is not given.")
_SHALLOWER = (Text("So short a beam fails in shear."), Try("Make it shallower.", less=("h", "d")))
_NARROWER = (Try("Narrow the beam.", less=("bw",)), Try("Enlarge the column.", more=("c1", "c2")))


class End(NamedTuple):
    top: Value | None
    bottom: Value | None
    mark: str = ""  # the subscript that tells the two ends apart


class Beam(NamedTuple):
    """What the steps share. `ends` has one item where both ends are alike."""

    special: bool
    high_grade: bool
    ends: list[End]
    Ag: Value | None  # where there is an axial load
    as_column: bool

    @property
    def at_faces(self) -> list[Value]:
        return [As for end in self.ends for As in (end.top, end.bottom) if As is not None]


def ends_of(given: FrameBeamInputs) -> list[End]:
    top, bottom = given.As_top, given.As_bot
    faces = (
        ("As_top", top, given.As_top_right, given.As_top_cont),
        ("As_bot", bottom, given.As_bot_right, given.As_bot_cont),
    )
    for name, left, right, continuous in faces:
        if left is None and (right or continuous):
            raise refusal(name, "A value is needed.")
        if left and continuous and holds(continuous, ">", min(left, right or left)):
            raise refusal(
                f"{name}_cont", "Continuous bars reach both faces, so they cannot be more than the bars there."
            )
    if given.As_top_right is None and given.As_bot_right is None:
        return [End(top, bottom)]
    return [End(top, bottom, ",L"), End(given.As_top_right or top, given.As_bot_right or bottom, ",R")]


def axial_load(calc: Calc, given: FrameBeamInputs) -> tuple[Value | None, bool]:
    """The gross area, if an axial load needs it, and whether the beam acts as a column too."""
    if not (given.Pu or given.Pu_min):
        return None, False
    if given.h is None:
        raise refusal("h", "A value is needed with an axial load.")
    if holds(given.Pu_min, ">", given.Pu):
        raise refusal("Pu_min", "The least axial load cannot exceed the greatest, {Pu}.", Pu=given.Pu)
    Ag = calc.step(geometry.rectangle_area, given.bw, given.h)
    limit = calc.step(frames.column_load, Ag, given.fc)
    return Ag, calc.decide(given.Pu, ">", limit, "the beam acts as a column too", "the rules for a beam suffice")


def check_size(calc: Calc, given: FrameBeamInputs, *, special: bool) -> None:
    if given.h is not None and holds(given.d, "<=", given.h / 2):
        raise refusal("d", "The bars of each face must lie in their own half of the depth.")
    if holds(2 * given.cover, ">=", min(given.bw, given.d)):
        raise refusal("cover", "Twice the cover of {cover} leaves no room for a stirrup.", cover=given.cover)
    if not special and not calc.pick(frame_beams.LIMITS_INTERMEDIATE_SIZE):
        if given.ln is not None and holds(given.ln, "<=", 4 * (given.h or given.d)):
            raise refusal("ln", "A span this short makes a deep beam, which this calculator does not cover.")
        calc.note("This edition sets no limit on the size of a beam in an intermediate frame.")
        return
    rule = frame_beams.SPAN if special else frame_beams.INTERMEDIATE_SPAN
    shortest = calc.step(frame_beams.least_span if special else frame_beams.intermediate_span, given.d)
    if given.ln is None:
        calc.not_checked(rule, "`ell_n` is not given.", "ln")
    else:
        calc.check(rule, shortest, given.ln, _SHALLOWER)
    _check_least_width(calc, given, special)
    _check_greatest_width(calc, given, special)


def _check_least_width(calc: Calc, given: FrameBeamInputs, special: bool) -> None:
    rule = frame_beams.LEAST_WIDTH if special else frame_beams.INTERMEDIATE_LEAST_WIDTH
    formula = frame_beams.width_by_both if calc.pick(frame_beams.WIDTH_MEETS_BOTH) else frame_beams.width_by_either
    least = calc.step(formula if special else frame_beams.intermediate_least_width, given.h or given.d)
    if given.h is None:
        calc.check_bound(rule, (least, given.bw), WIDEN, "`h` is not given, and it is more than `d`.", "h")
        return
    calc.report(bw_min=least)
    if calc.check(rule, least, given.bw, WIDEN) and special:
        both = calc.aside().step(frame_beams.width_by_both, given.h)
        if holds(given.bw, "<", both):
            calc.note("Other editions take the greater of the two widths, {both}, which this beam lacks.", both=both)


def _check_greatest_width(calc: Calc, given: FrameBeamInputs, special: bool) -> None:
    rule = frame_beams.GREATEST_WIDTH if special else frame_beams.INTERMEDIATE_GREATEST_WIDTH
    c1, c2 = given.c1, given.c2
    if c1 and c2 and holds(given.offset, ">=", c2 / 2):
        raise refusal("offset", "The beam's axis must pass through the column.")
    if c2 and not special:
        centre = Try("Move the beam towards the column's axis.", less=("offset",))
        calc.check(frame_beams.INTERMEDIATE_OFFSET, given.offset, calc.step(frame_beams.greatest_offset, c2), centre)
    if c1 is None or c2 is None:
        calc.not_checked(rule, "It needs `c_1` and `c_2`.", "c1", "c2")
        return
    if special:
        greatest = calc.step(frame_beams.greatest_width, c2, c1, given.offset)
    elif given.h is None:
        calc.not_checked(rule, _NO_DEPTH, "h")
        return
    else:
        greatest = calc.step(frame_beams.intermediate_greatest_width, c2, given.h, c1, given.offset)
    calc.report(bw_max=greatest)
    calc.check(rule, given.bw, greatest, _NARROWER)
    if holds(given.bw + 2 * given.offset, ">", c2):
        calc.note("Bars that pass outside the column's core need hoops through the joint, which are not checked.")


def check_steel(calc: Calc, given: FrameBeamInputs, beam: Beam) -> None:
    bw, d, faces = given.bw, given.d, beam.at_faces
    least = calc.step(beams.minimum_steel, given.fc, bw, d, capped(calc, given.fy, beams.minimum_steel_yield_cap))
    calc.report(As_min=least)
    # In an intermediate frame the minimum holds only where the steel is in tension.
    continuous = [As for As in (given.As_top_cont if beam.special else None, given.As_bot_cont) if As is not None]
    if faces:
        calc.check(
            beams.MINIMUM_STEEL, least, min(faces + continuous), "With less steel the beam fails as soon as it cracks."
        )
    if given.As_top is None or given.As_bot is None:
        calc.not_checked(beams.MINIMUM_STEEL, NO_FACES, *FACES)
    if beam.special:
        most = calc.step(frame_beams.most_high_grade_steel if beam.high_grade else frame_beams.most_steel, bw, d)
        calc.report(As_max=most)
        if faces:
            calc.check(frame_beams.MOST_STEEL, max(faces), most, ENLARGE)
        else:
            calc.not_checked(frame_beams.MOST_STEEL, NO_FACES, *FACES)
    elif given.As_bot_cont is None:
        calc.not_checked(frame_beams.CONTINUOUS_BOTTOM, "The continuous bars are not both given.", "As_bot_cont")
    else:
        share = calc.step(frame_beams.continuous_bottom, max(end.bottom for end in beam.ends if end.bottom))
        calc.check(frame_beams.CONTINUOUS_BOTTOM, share, given.As_bot_cont, RUN_MORE)
        calc.note("If the span has more bottom steel than the faces, a quarter of that must be continuous.")
    _check_continuous(calc, given, beam)
    runs = [(end.top, given.As_top_cont) for end in beam.ends] + [(end.bottom, given.As_bot_cont) for end in beam.ends]
    if any(face and through and holds(through, "<", face) for face, through in runs):
        calc.note("Where bars stop is not checked. They must run far enough that no hinge forms beyond the hoops.")


def _check_continuous(calc: Calc, given: FrameBeamInputs, beam: Beam) -> None:
    rule = frame_beams.TWO_BARS if beam.special else frame_beams.INTERMEDIATE_TWO_BARS
    continuous = [bars for As in (given.As_top_cont, given.As_bot_cont) if (bars := bars_of(As))]
    known = continuous + [bars for As in beam.at_faces if (bars := bars_of(As))]
    fewest = min((bars.number for bars in known), default=2)
    if len(continuous) < 2 and fewest >= 2:
        calc.not_checked(rule, "Give the continuous bars of both faces by number and size, such as 2Φ20.", *CONTINUOUS)
    else:
        count = calc.state("n_c", fewest, Count, "Fewest bars at a face", rule.clause)
        calc.check(rule, calc.number(2, Count), count, RUN_MORE)
    if known and fewest >= 2 and beam.special and calc.pick(frame_beams.LIMITS_CONTINUOUS_SIZE):
        # The continuous bars are among those at the faces, so they are no larger.
        sizes = [sorted(bar.diameter(calc.form) for n, bar in bars.groups for _ in range(n)) for bars in known]
        second, thinnest = min(each[-2] for each in sizes), calc.number(frame_beams.THINNEST_CONTINUOUS, Length)
        if len(continuous) < 2 and holds(thinnest, "<=", second):
            return
        title = "Smallest of the two largest continuous bars of each face"
        size = calc.state("d_b,c", second, Length, title, frame_beams.CONTINUOUS_SIZE.clause)
        calc.check(frame_beams.CONTINUOUS_SIZE, thinnest, size)
