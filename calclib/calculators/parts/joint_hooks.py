"""The hooks of one face of a beam that ends in a joint. Bars of mixed sizes all take the length of the largest."""

from typing import NamedTuple

from calclib.calculators.parts import (
    advice,
    bar_length,
    bar_room,
    hook_detailing,
    hook_joint,
    hook_length,
    joint_beams,
    joint_bounds,
)
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.hook_joint import Beam, Column
from calclib.calculators.parts.joint_bounds import blank
from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import bar_spacing, development, hook_ties, hooks, joint_details
from calclib.provisions.bars import Bars, bars_of

_TOO_SHORT = (hook_joint.DEEPER_COLUMN, hook_joint.CLOSER_HOOPS, advice.STRONGER_CONCRETE)
_AT_BEST = "Least length, whatever the blank inputs are"


class Face(NamedTuple):
    name: str
    As: Value
    tension: Rule
    compression: Rule


class Setting(NamedTuple):
    """What the top and the bottom hooks share."""

    hoop: Value  # the thinnest allowed, where none is given
    made_of: hook_length.Bond
    ties: Ties
    tail_cover: Value
    available: Value
    seismic: bool  # whether each of the two lengths applies
    general: bool


def check(calc: Calc, given: JointInputs, setting: Setting, face: Face) -> hook_detailing.Shape:
    bars = bars_of(face.As)
    with calc.indexed(face.name):
        db = _largest(calc, given, bars)
        if setting.seismic and not hook_length.has_seismic_length(calc, db):
            smallest, largest = hook_length.seismic_bar_range(calc)
            why = "In this joint the code gives a length only for hooked bars from {smallest} to {largest}."
            raise refusal(f"As_{face.name}" if bars else "db", why, smallest=smallest, largest=largest)
        hooked = _place(calc, given, setting, face, db)
        packed = joint_beams.bars_in(calc, given, face.As)
        if packed and (layers := len(_layers(calc, given, packed))) > 1:
            calc.note("{bars} need {count} layers.", bars=packed, count=layers)
            hooked, setting = _innermost(calc, given, setting, hooked, layers)
        shape = hook_detailing.shape(calc, db, right_angle=True)
        if given.level == "roof" and not given.column_stub and hooked.side_cover is not None:
            _note_thin_end(calc, given, hooked.side_cover)
        _in_tension(calc, given, setting, face, hooked)
        if setting.seismic:
            _in_compression(calc, given, setting, face, db, shape.bend)
    calc.sketch(**{f"hooks_{face.name}": (db, shape, setting.tail_cover)})
    return shape


def _largest(calc: Calc, given: JointInputs, bars: Bars | None) -> Value:
    if bars is None:
        assert given.db is not None
        return given.db
    size = Bars.of(1, bars.largest)
    return calc.state("d_b", bars.largest.diameter(calc.form), Length, "Largest hooked bar", GEOMETRY, size)


def _layers(calc: Calc, given: JointInputs, bars: Bars) -> list[Bars]:
    return bar_room.packed(calc, joint_beams.room(calc.aside(), given), bars)


def _place(calc: Calc, given: JointInputs, setting: Setting, face: Face, db: Value) -> Hooked:
    """Across the column. The spacing and the side cover stay unknown unless all that they take is given."""
    bars, beam = bars_of(face.As), Beam(given.bw, given.cover, given.stirrup, given.offset, given.cranked)
    hooked = Hooked(db, face.As, tail_cover=setting.tail_cover, epoxy=given.epoxy)
    if bars is None or given.hoop is None or given.column_bar is None:
        if setting.seismic and not given.cranked:
            core = hook_joint.inside_bars(calc, given.column_cover, setting.hoop, given.column_bar)
            near, _ = hook_joint.side_covers(calc, given.bc, beam, core)
            joint_bounds.check(
                calc, hooks.IN_CORE, core, near, hook_joint.INTO_CORE, blank(given, "hoop", "column_bar")
            )
        calc.not_checked(
            bar_spacing.IN_A_LAYER, "Where the bars lie in the column is not known.", *_unplaced(given, face)
        )
        return hooked
    if bars.number < 2:
        raise refusal(f"As_{face.name}", "Two or more bars are needed to work out their spacing in the column.")
    fullest = max(2, *(layer.number for layer in _layers(calc, given, bars)))
    n = calc.state("n", fullest, Count, "Number of bars in a layer", GEOMETRY)
    column = Column(given.hc, given.bc, given.column_cover, given.hoop, given.column_bar)
    across = hook_joint.across(calc, column, beam, db, n)
    if setting.seismic:
        calc.check(hooks.IN_CORE, across.core, across.side_cover, hook_joint.INTO_CORE)
    if given.cranked or len(bars.groups) == 1:  # mixed bars lie as in the beam, where each had its own room
        hook_detailing.check_clear_spacing(calc, db, across.spacing, given.aggregate)
    return hooked._replace(spacing=across.spacing, side_cover=across.side_cover, in_core=across.in_core)


def _unplaced(given: JointInputs, face: Face) -> list[str]:
    """The inputs that it would take to place the bars."""
    return blank(given, "hoop", "column_bar") + ([] if bars_of(face.As) else [f"As_{face.name}"])


def _innermost(calc: Calc, given: JointInputs, setting: Setting, hooked: Hooked, layers: int) -> tuple[Hooked, Setting]:
    """The hooks of each layer turn inside those of the last, and so have less length."""
    pitch = calc.step(joint_details.layer_pitch, hooked.db)
    tail_cover = calc.step(joint_details.cover_behind_layers, setting.tail_cover, calc.number(layers, Count), pitch)
    available = hook_joint.length_available(
        calc, given.hc, given.column_cover, tail_cover, special_frame=setting.seismic
    )
    if setting.general and hooked.spacing is not None:
        hooked = hooked._replace(
            spacing=calc.least("s_min", "Spacing of the nearest hooks", GEOMETRY, hooked.spacing, pitch)
        )
    return hooked, setting._replace(tail_cover=tail_cover, available=available)


def _note_thin_end(calc: Calc, given: JointInputs, side_cover: Value) -> None:
    top_cover = calc.total("c_roof", "Cover over the hooks", GEOMETRY, given.cover, given.stirrup)
    if hook_detailing.is_thin_end(calc, side_cover, top_cover):
        why = "Close ties across the bars are required all along `ell_dh`. See hook_development."
        calc.outside(hook_ties.END_TIES, why)


def _tension_length(calc: Calc, setting: Setting, hooked: Hooked) -> Value:
    made_of, db, general = setting.made_of, hooked.db, None
    if setting.general:
        psi = hook_length.factors(calc, made_of, hooked, setting.ties)
        general = hook_length.general_length(calc, made_of, db, psi, "ell_dh,gen" if setting.seismic else "")
        if not setting.seismic:
            return general
    psi_e = psi.psi_e if setting.general else hook_length.coating(calc, epoxy=hooked.epoxy)
    return hook_length.in_seismic_joint(calc, general, hook_length.seismic_length(calc, made_of, db, psi_e))


def _in_tension(calc: Calc, given: JointInputs, setting: Setting, face: Face, hooked: Hooked) -> None:
    rule = face.tension._replace(clause=hooks.SEISMIC) if setting.seismic else face.tension
    ldh, blanks = _tension_length(calc, setting, hooked), blank(given, "hoop")
    calc.report(**{f"ldh_{face.name}": ldh})
    unknown = _unplaced(given, face) + (blank(given, "hoop_spacing") if calc.pick(hooks.COUNTS_TIE_AREA) else [])
    if setting.general and unknown and holds(ldh, ">", setting.available):
        ample = calc.number(1e6, Length)
        best = hooked._replace(spacing=ample, side_cover=hooked.side_cover or ample)
        if given.hoop is None:  # a thicker hoop would give the tail more cover
            best = best._replace(tail_cover=ample)
        ldh = calc.state("ell_dh,min", _tension_length(calc.aside(), setting, best), Length, _AT_BEST, rule.clause)
        blanks = unknown
    joint_bounds.check(calc, rule, ldh, setting.available, _TOO_SHORT, blanks)


def _in_compression(calc: Calc, given: JointInputs, setting: Setting, face: Face, db: Value, bend: Value) -> None:
    """Close hoops of any size shorten the length."""
    calc.note("When the sway reverses the bars are in compression, and only their straight part counts.")
    enclosed = given.hoop_spacing is not None and bar_length.are_ties_close(calc, given.hoop_spacing)
    ldc, blanks = bar_length.compression_length(calc, setting.made_of, db, enclosed=enclosed), blank(given, "hoop")
    straight = calc.step(joint_details.straight_length, given.hc, setting.tail_cover, db, bend)
    calc.report(**{f"ldc_{face.name}": ldc})
    if given.hoop_spacing is None and holds(ldc, ">", straight):
        least = bar_length.compression_length(calc.aside(), setting.made_of, db, enclosed=True)
        ldc = calc.state("ell_dc,min", least, Length, _AT_BEST, development.COMPRESSION)
        blanks.append("hoop_spacing")
    joint_bounds.check(calc, face.compression, ldc, straight, _TOO_SHORT, blanks)
