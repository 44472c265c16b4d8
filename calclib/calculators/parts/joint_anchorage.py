"""Which bars end in a joint: those of a lone beam, with standard 90° hooks, and the column's at a roof."""

from calclib.calculators.parts import hook_detailing, hook_joint, hook_length, joint_hooks
from calclib.calculators.parts.hook_factors import Ties
from calclib.calculators.parts.joint_hooks import Face, Setting
from calclib.calculators.parts.joint_inputs import JointInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import column_detailing, hooks, joint_details
from calclib.provisions.bars import bars_of
from calclib.provisions.hook_joint import available_from_face
from calclib.provisions.joint_shear import CHECKS_INTERMEDIATE

_DEEPER_BEAM = Try("Deepen the beam.", more=("h",))


def anchor(calc: Calc, given: JointInputs) -> None:
    calc.section("anchorage", "Anchorage of the bars")
    seismic = given.is_special or calc.pick(CHECKS_INTERMEDIATE)
    if given.level == "roof":
        _column_bars(calc, given, seismic=seismic)
    if given.has_two_beams:
        _pass_through(calc, given)
        return
    top = Face("top", given.As_top, joint_details.TOP_HOOKS, joint_details.TOP_COMPRESSION)
    bottom = Face("bot", given.As_bot, joint_details.BOTTOM_HOOKS, joint_details.BOTTOM_COMPRESSION)
    sized = [face for face in (top, bottom) if bars_of(face.As) or given.db is not None]
    if len(sized) < 2:
        why = "It takes the beam's steel as bars, such as 4Φ20, or the size of its largest bar."
        calc.not_checked(joint_details.ENDING_BARS, why, "db")
    if not sized:
        return
    setting = _setting(calc, given, seismic=seismic)

    if top in sized:
        calc.section("top_hooks", "Hooks of the top bars")
        shape = joint_hooks.check(calc, given, setting, top)
    if bottom not in sized:
        return

    calc.section("bottom_hooks", "Hooks of the bottom bars")
    if _top_governs(top.As, bottom.As):
        calc.note("The bottom bars are of the same size and no more in number, so the top hooks govern.")
        calc.sketch(hooks_bot=calc.sketched["hooks_top"])
    else:
        shape = joint_hooks.check(calc, given, setting, bottom)
    if given.level == "roof" and not given.column_stub:
        room = calc.step(joint_details.room_for_tail, given.h, given.cover, given.stirrup)
        calc.check(joint_details.TAIL, shape.height, room, _DEEPER_BEAM)


def _top_governs(As_top: Value, As_bot: Value) -> bool:
    top, bottom = bars_of(As_top), bars_of(As_bot)
    if not (top and bottom):
        return False
    return len({bar for _, bar in top.groups + bottom.groups}) == 1 and bottom.number <= top.number


def _pass_through(calc: Calc, given: JointInputs) -> None:
    pairs = ((given.As_top, given.As_top_right), (given.As_bot, given.As_bot_right))
    if all(right is None or (holds(left, "=", right) and bars_of(left) == bars_of(right)) for left, right in pairs):
        calc.note("The beam bars pass through the joint, with no splice in it.")
    else:
        why = "The two beams differ, and all their bars are taken to run on. For any that end, see hook_development."
        calc.outside(joint_details.ENDING_BARS, why)


def _column_bars(calc: Calc, given: JointInputs, *, seismic: bool) -> None:
    """Only the seismic length can be found without the layout of the column's bars."""
    rule, db = joint_details.COLUMN_BARS, given.column_bar
    by_layout = Text("Their length by the general formula depends on their layout. See hook_development.")
    if given.column_stub:
        calc.outside(rule, "They end in the column above the roof.")
    elif not seismic or (db is not None and not hook_length.has_seismic_length(calc, db)):
        calc.outside(rule, by_layout)
    elif db is None:
        calc.not_checked(rule, "The column bar is not given.", "column_bar")
    else:
        calc.note("The column's bars are taken to end in standard hooks at the top of the joint.")
        with calc.indexed("col"):
            made_of = hook_length.bond(calc, given.fc, given.fy, given.lamb)
            ldh = hook_length.seismic_length(calc, made_of, db, hook_length.coating(calc, epoxy=given.epoxy))
            title = "Length available, from the soffit of the beam"
            available = calc.step(available_from_face, given.h, given.column_cover, title=title)
        calc.check(rule._replace(clause=hooks.SEISMIC), ldh, available, _DEEPER_BEAM)
        if calc.pick(hooks.TAKES_BOTH_LENGTHS):
            calc.outside(rule, by_layout)


def _setting(calc: Calc, given: JointInputs, *, seismic: bool) -> Setting:
    if seismic and not given.is_special:
        calc.note("This edition anchors the bars of an intermediate frame as it does those of a special frame.")
    made_of = hook_length.bond(calc, given.fc, given.fy, given.lamb)
    if given.hoop is None:
        calc.note("The hoop bar is not given. The thinnest that is allowed would leave the hooks the most room.")
    hoop = given.hoop or calc.step(column_detailing.small_tie)
    tail_cover = hook_joint.cover_to_far_hoop(calc, given.column_cover, hoop)
    available = hook_joint.length_available(calc, given.hc, given.column_cover, tail_cover, special_frame=seismic)
    if given.hoop is not None:
        calc.report(l_available=available)
    calc.note("The hook must reach the far face of the core, and turn into the joint.")
    general = not seismic or calc.pick(hooks.TAKES_BOTH_LENGTHS)
    ties = _counted_hoops(calc, given) if general and calc.pick(hooks.COUNTS_TIE_AREA) else Ties(given.hoop_spacing)
    return Setting(hoop, made_of, ties, tail_cover, available, seismic, general)


def _counted_hoops(calc: Calc, given: JointInputs) -> Ties:
    if given.hoop is None or given.hoop_spacing is None:
        return Ties(given.hoop_spacing)
    if holds(given.hoop_spacing, "<", given.hoop * given.hoops_per_level):
        raise refusal("hoop_spacing", "The hoops would overlap one another at this spacing.")
    if 2 * given.hoops_per_level > given.legs_along:
        raise refusal("hoops_per_level", "Each closed hoop has two legs along the beam, and too few are given.")
    leg = hook_detailing.bar_area(calc, given.hoop, "A_leg", "Area of one leg of a hoop")
    return Ties(given.hoop_spacing, leg=leg, per_level=given.hoops_per_level)
