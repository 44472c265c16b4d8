"""The bond of a special-frame column's bars over its height, and their laps."""

from calclib.calculators.parts import bar_length
from calclib.calculators.parts.advice import STRONGER_CONCRETE
from calclib.calculators.parts.frame_column_cage import Cage, Legs
from calclib.calculators.parts.frame_column_inputs import FrameColumnInputs
from calclib.calculators.parts.stirrups import check_pitch
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import development, frame_columns, splices

_CLOSER = Try("Put the hoops closer together.", less=("s", "s_mid", "s_lap"))
_NO_LAPS = Try("Use mechanical splices in place of laps.", to={"splice": "none"})


def check_bond(calc: Calc, given: FrameColumnInputs, cage: Cage, legs: Legs, s: Value, s_lap: Value) -> None:
    """`s` is the widest spacing of the hoops."""
    lapped, limited = given.splice == "lap", calc.pick(frame_columns.LIMITS_BOND)
    if not (lapped or limited):
        return
    made_of = bar_length.bond(calc, given.fc, given.fy, given.lamb)
    cover = calc.total("c_bar", "Clear cover to the bars", GEOMETRY, given.cover, given.db_tie)
    half = calc.step(frame_columns.half_height, given.lu)
    spacing = min(cage.spacings)

    def bars(spacing: Value, s: Value) -> bar_length.Straight:
        return bar_length.Straight(given.db, cover, spacing, Ktr=_index(calc, given, cage, legs, s), in_frame=True)

    if limited:
        ld = bar_length.tension_length(calc, made_of, bars(spacing, s)).ld
        calc.report(ld=ld)
        advice = Text("Bars this large would split the cover as the ends yield."), _CLOSER, STRONGER_CONCRETE
        calc.check(frame_columns.BOND, calc.step(frame_columns.probable_development, ld), half, advice)
    if not (lapped and bar_length.check_lapped_size(calc, given.db)):
        return

    with calc.indexed("lap"):
        at_lap = bars(calc.step(splices.spacing_at_lap, spacing, given.db, symbol="s_l"), s_lap)
        tension = bar_length.tension_length(calc, made_of, at_lap)
    lap = lst = bar_length.tension_lap(calc, tension)
    calc.report(lst=lst)
    if given.lap is None:
        calc.note("Lap the bars by at least {length}.", length=lst)
    else:
        lap = given.lap
        calc.check(splices.TENSION_LAP, lst, lap, Try("Lengthen the lap.", more=("lap",)))
    calc.check(frame_columns.LAP_ROOM, lap, half, _NO_LAPS)
    calc.sketch(lap=lap)


def along_lap(calc: Calc, given: FrameColumnInputs, s_mid: Value, s_max: Value) -> Value:
    """The spacing along the lap, where it is given apart from that of the rest of the middle."""
    if given.s_lap is None:
        return s_mid
    if given.s_mid is not None and holds(given.s_lap, ">", s_mid):
        raise refusal("s_lap", "This cannot be more than the spacing between the end zones, {s}.", s=s_mid)
    check_pitch(
        calc, frame_columns.LAP_HOOPS, given.s_lap, s_max, Try("Put the hoops closer together.", less=("s_lap",))
    )
    return min(given.s_lap, s_mid)


def _index(calc: Calc, given: FrameColumnInputs, cage: Cage, legs: Legs, s: Value) -> Value:
    """Ktr of the faces with the fewest legs for their bars."""
    if cage.layout.outline.circular:
        Atr, n = legs.Ay, calc.step(frame_columns.half_the_bars, cage.layout.n)
    elif legs.y / given.nx <= legs.x / given.ny:
        Atr, n = legs.Ay, given.nx
    else:
        Atr, n = legs.Ax, given.ny
    return calc.step(development.transverse_index, Atr, s, n)
