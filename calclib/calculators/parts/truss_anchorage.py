"""The anchorage of the ties: their bars must be developed where they leave the extended nodal zone."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from calclib.calculators.parts import bar_length, hook_length
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.truss_model import Anchor, Member, Truss, meeting
from calclib.calculators.parts.truss_strength import THICKEN, Materials, Rated, check_worst
from calclib.calculators.parts.truss_zones import Zone, continuation
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.rows import as_index
from calclib.core.text import Text
from calclib.core.units import Angle, Count, Length
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, GEOMETRY
from calclib.mechanics.truss import angle_between
from calclib.provisions import bar_spacing, hook_ties, hooks, truss_geometry
from calclib.provisions.bars import Bar, Bars, bars_of
from calclib.provisions.strut_and_tie import ANCHORAGE

FURTHER = Try("Run the bars further past the node.", more=("anchors.beyond", "overhang"))
_MORE_LENGTH = (
    FURTHER,
    Try("Put more hoops round the hooks.", more=("anchors.hoops", "Ath")),
    Try("End the bars in hooks.", to={"end": "hook"}),
)
MORE_LAYERS = Try("Use more layers.", more=("anchors.layers", "layers"))
_CROWDED = "The bars do not fit the width.", MORE_LAYERS, THICKEN
_CLOSER = Try("Put the ties closer together.", less=("s_end",))


class Setting(NamedTuple):
    """What the bars of every anchored tie have in common."""

    cover: Value  # clear, to these bars
    aggregate: Value
    epoxy: bool
    end_ties: Callable[[Calc, Value], Value | None]  # their spacing, given its limit. Asked only where they are needed
    under: Value | None = None  # the clear cover under the bars, where it is known


def check(calc: Calc, truss: Truss, zones: Mapping[str, Zone], made_of: Materials, setting: Setting | None) -> None:
    """`setting` is needed if the model has anchors."""
    open_ends = {(node, tie.other(node)): tie for tie in truss.ties for node in tie.ends}
    lengths: dict[object, Value] = {}
    rated, undecided, hooked, bond = [], [], [], None
    for anchor in truss.model.anchors:
        tie = open_ends.pop((anchor.node, anchor.towards), None)
        if tie is None:
            calc.note("{member} is not a tie under these loads, so its anchorage is not used.", member=anchor.name)
            continue
        bars = bars_of(tie.As)
        assert bars and setting and tie.As
        bond = bond or bar_length.bond(calc, made_of.fc, made_of.fy, made_of.lamb)
        alike = bars, anchor.end, anchor.layers, anchor.Ath
        if alike not in lengths:
            lengths[alike] = development(calc, truss.model.b, anchor, tie.As, bond, setting)
        if anchor.end == "hook":
            hooked.append(bars.smallest)
        available, is_all = _available(calc, truss, zones[anchor.node], anchor, tie)
        if is_all or holds(lengths[alike], "<=", available):
            rated.append(Rated(anchor.name, lengths[alike], available))
        else:
            undecided.append(anchor.name)
    check_worst(calc, ANCHORAGE, rated, _MORE_LENGTH)
    if undecided:
        reason = Text("It depends on the width of the strut over these ends: {names}.", names=", ".join(undecided))
        calc.not_checked(ANCHORAGE, reason, "members")
    if hooked and setting:
        check_end_ties(calc, min(hooked, key=lambda bar: bar.diameter_mm), setting)

    through = [end for end, tie in open_ends.items() if _runs_through(truss, end[0], tie)]
    if through:
        nodes = ", ".join(dict.fromkeys(node for node, _ in through))
        calc.note(
            "Where a tie goes straight on, its bars must run through the node or be spliced: {names}.", names=nodes
        )
    if unknown := ["-".join(end) for end in open_ends if end not in through]:
        reason = Text(
            "No anchorage is given for these ties, each at its first node: {names}.", names=", ".join(unknown)
        )
        calc.not_checked(ANCHORAGE, reason, "anchors", "As")


def check_end_ties(calc: Calc, bar: Bar, setting: Setting) -> None:
    """The hooks are taken to lie at the end of a member."""
    ample = calc.number(hooks.AMPLE_COVER, Length)
    if holds(setting.cover, ">=", ample):
        return
    if setting.under and calc.decide(
        setting.under, ">=", ample, "the end needs no ties", "that cover is thin", hook_ties.END_TIES.clause
    ):
        return
    calc.note("Under cover this thin, hooks at the end of a member need closed ties round them, all along `ell_dh`.")
    db = calc.state("d_b", bar.diameter(calc.form), Length, "Thinnest hooked bar", GEOMETRY, Bars.of(1, bar))
    calc.step(hook_ties.first_tie, db)
    widest = calc.step(hook_ties.close_spacing, db, symbol="s_e,max")
    s = setting.end_ties(calc, widest)
    if s is None:
        calc.not_checked(hook_ties.END_TIES, "Their spacing is not given.", "s_end")
    elif holds(s, "=", widest) and calc.pick(hooks.WITHIN) == "<":
        calc.fail(hook_ties.END_TIES, (Text("The spacing must be less than {limit}.", limit=widest), _CLOSER))
    else:
        calc.check(hook_ties.END_TIES, s, widest, _CLOSER)


def _runs_through(truss: Truss, node: str, tie: Member) -> bool:
    onward = continuation(truss, node, tie)
    return onward is not None and holds(truss.ties[tie], "<=", truss.ties[onward])


def _spacing(calc: Calc, b: Value, bars: Bars, db: Value, layers: Value | None, setting: Setting) -> Value | None:
    """Centre to centre, or None for a single bar. The bars are spread across the thickness."""
    if holds(2 * setting.cover + db, ">", b):
        raise refusal("cover", "Twice the cover of {cover} leaves no room for the bars.", cover=setting.cover)
    if bars.number == 1:
        return None
    layers = layers or calc.state("m", 1, Count, "Number of layers", ASSUMED)
    count = calc.step(truss_geometry.bars_in_layer, calc.number(bars.number, Count), layers)
    if count < 2:
        return calc.step(truss_geometry.spacing_with_layers, b, db)
    spacing = calc.step(truss_geometry.spacing_in_layer, b, setting.cover, db, count)
    clear = calc.step(bar_spacing.clear_spacing, spacing, db)
    calc.check(
        bar_spacing.IN_A_LAYER, calc.step(bar_spacing.least_clear_spacing, db, setting.aggregate), clear, _CROWDED
    )
    if holds(spacing, "<", db):
        calc.stop(ANCHORAGE, "Bars that overlap cannot be anchored.")
    return calc.step(truss_geometry.spacing_with_layers, spacing, db, symbol="s_min") if layers > 1 else spacing


def development(calc: Calc, b: Value, anchor: Anchor, As: Value, bond: bar_length.Bond, setting: Setting) -> Value:
    """For the yield strength: spare steel earns nothing."""
    bars, title = bars_of(As), Text("Largest bar of {tie}", tie=anchor.name)
    assert bars
    db = calc.state("d_b", bars.largest.diameter(calc.form), Length, title, GEOMETRY, Bars.of(1, bars.largest))
    spacing = _spacing(calc, b, bars, db, anchor.layers, setting)
    index, alone = as_index(anchor.name), spacing is None
    if anchor.end != "hook":
        straight = bar_length.Straight(db, setting.cover, spacing, anchor.end == "top", setting.epoxy, alone=alone)
        return bar_length.tension_length(calc, bond, straight, f"ell_d,{index}").ld
    hooked = Hooked(db, As, spacing, setting.cover, alone=alone, epoxy=setting.epoxy)
    factors = hook_length.factors(calc, bond, hooked, Ties(Ath=anchor.Ath))
    return hook_length.general_length(calc, bond, db, factors, f"ell_dh,{index}")


def _available(calc: Calc, truss: Truss, zone: Zone, anchor: Anchor, tie: Member) -> tuple[Value, bool]:
    """A strut that leans over the tie carries the nodal zone along it. Of several, the least counts.

    Also says whether that is all the length there is, which it is not under a strut of unknown width.
    """
    node, away, symbol = anchor.node, truss.model.away, f"ell_anc,{as_index(anchor.name)}"
    over, is_all = [], True
    for strut in meeting(node, truss.struts):
        angle, width = angle_between(away(node, strut), away(node, tie)), zone.widths[strut]
        if holds(angle, "<", truss_geometry.LEAST_ANGLE) or holds(angle, ">", 90):
            continue
        if width is None:
            is_all = False
            continue
        reach = calc.aside().step(truss_geometry.anchorage_length, anchor.beyond, width, calc.number(angle, Angle))
        over.append((reach, angle, strut.name, width))
    if not over:
        title = Text("No strut of known width lies over the tie at {node}, so the length ends there", node=node)
        return calc.take(symbol, title, ANCHORAGE.clause, anchor.beyond), is_all
    _, angle, name, width = min(over)
    title = Text("Angle between {strut} and {tie}", strut=name, tie=tie.name)
    alpha = calc.state("alpha", angle, Angle, title, GEOMETRY)
    return calc.step(truss_geometry.anchorage_length, anchor.beyond, width, alpha, symbol=symbol), True
