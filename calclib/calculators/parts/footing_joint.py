"""The joint between a column and its footing: bearing, and the dowels for every force that crosses it."""

from collections.abc import Sequence
from math import hypot, inf

from calclib.calculators.parts import footing_dowels, friction
from calclib.calculators.parts.column_layout import Outline
from calclib.calculators.parts.footing_bearing import MOMENT_ACROSS, bears_alone, check_seat
from calclib.calculators.parts.footing_dowels import ENLARGE, Joint, Placed
from calclib.calculators.parts.footing_embedment import Embedment, is_seismic, opens
from calclib.calculators.parts.footing_flexure import MadeOf
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_loads import State
from calclib.calculators.parts.footing_pressure import Acting, Search
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials, section_assumptions
from calclib.core.advice import Try
from calclib.core.calc import Calc, plus
from calclib.core.equation import LIMIT
from calclib.core.text import Text, Wording
from calclib.core.units import Area, Count, Moment, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import column_detailing, footings, geometry
from calclib.provisions import footing_joint as rules
from calclib.provisions import friction as clamping
from calclib.provisions.bars import Bars, bars_of

_MORE = Try("Add dowels.", more=("dowels",))


def check_joint(
    calc: Calc, given: FootingInputs, search: Search, states: Sequence[State], heaviest: Acting, made_of: MadeOf
) -> list[Value]:
    """Gives the ratio of bearing, where no dowels help it."""
    pad, fc, bond = search.pad, given.fc, made_of.bond
    c1, c2 = pad.column.outer
    is_round = given.support == "round"
    outline = Outline(c1, c2, is_round)
    shape = (geometry.circle_area, c1) if is_round else (geometry.rectangle_area, c1, c2)
    A1 = calc.step(*shape, symbol="A_1", title="Loaded area")
    phi = calc.step(footings.phi_bearing)
    gain = calc.step(footings.spreading, pad.B[0], c1, pad.B[1], c2, pad.h)
    phi_Bn = calc.step(footings.footing_bearing, phi, gain, fc, A1)
    if given.support in ("plate", "masonry"):
        return check_seat(calc, given, search, states, heaviest, phi_Bn)

    if given.fc_column is None:
        calc.note("The column's concrete is taken as that of the footing.")
    own = calc.step(footings.column_bearing, phi, given.fc_column or fc, A1)
    phi_Bn = calc.least("phi B_n", "Bearing strength of the joint", footings.BEARING.clause, phi_Bn, own)
    amounts: list[tuple[Value, Wording]] = [
        (calc.step(footings.dowels_for_excess, heaviest.P, phi_Bn, phi, bond.fy), heaviest.name),
        (least := calc.step(footings.least_dowels, A1), ""),
    ]
    if in_tension := any(state.case.P < 0 for state in states):
        lightest = search.worst(states, lambda state: -state.case.P, Text("Tension in the column"))
        amounts.append((calc.step(footings.dowels_for_tension, lightest.P, bond.fy), lightest.name))
    if sheared := [state for state in states if any(state.case.V)]:
        amounts.append(_for_shear(calc, given, search, sheared, A1, made_of))
        in_tension |= amounts[-1][0] > 0
    title = "Dowels for the axial load and the shear"
    needed = calc.greatest("A_sd,req", title, footings.DOWELS.clause, *(each for each, _ in amounts))

    in_tension |= any(opens(outline, state.case) for state in states)
    bent = [state for state in states if footing_dowels.is_bent(state.case.P, state.case.M, min(c1, c2))]
    if bent and not is_round and bears_alone(calc, search, bent, phi_Bn):
        bent = []
    section = _weaker_side(calc, given, gain, made_of.flexure) if bent else made_of.flexure
    loads = tuple((each.case.P, abs(each.case.M[1]), abs(each.case.M[0])) for each in bent)
    joint = Joint(calc.edition, calc.form, outline, A1, section, given.aggregate, needed, loads)
    shortens = pad.generous and not bent and not is_seismic(given, states)
    embedment = Embedment(pad, bond, in_tension, needed if shortens else None)

    def anchored(bars: Bars, placed: Placed) -> bool:
        return embedment.check(calc.aside(), placed, calc.number(footing_dowels.area(calc.form, bars), Area))

    bars = bars_of(given.dowels) or footing_dowels.choose(joint, anchored if pad.generous else None, spare=shortens)
    dowels = given.dowels or calc.state("A_sd", footing_dowels.area(calc.form, bars), Area, "Dowels", CHOSEN, bars)
    calc.report(phi_Bn=phi_Bn, As_dowel_req=needed, dowels=dowels)
    with calc.under(max(amounts, key=lambda each: each[0])[1]):
        rule = footings.DOWELS._replace(rank=LIMIT) if needed == least else footings.DOWELS
        calc.check(rule, needed, dowels, _MORE)
    placed = footing_dowels.place(calc, joint, bars, dowels)
    if bent:
        _check_moment(calc, search, bent, joint, bars, placed)
    embedment.check(calc, placed, dowels)
    return []


def _for_shear(
    calc: Calc, given: FootingInputs, search: Search, states: Sequence[State], A1: Value, made_of: MadeOf
) -> tuple[Value, Wording]:
    """By shear friction. A moment takes none of this steel, for it presses one side as hard as it pulls the other."""
    surface, phi = "roughened" if given.roughened else "smooth", made_of.shear.phi
    strongest = search.worst(states, lambda state: hypot(*state.case.V), Text("Shear across the joint"))
    with calc.indexed("j"):
        clamp = friction.Clamp(
            phi, friction.coefficient(calc, surface, given.lamb), friction.yield_strength(calc, given.fy)
        )
        limit = friction.upper_limit(calc, phi, surface, given.lamb, min(given.fc, given.fc_column or given.fc), A1)
    with calc.under(strongest.name):
        calc.check(rules.SHEAR, strongest.V, limit, ENLARGE)

    def steel(state: State) -> float:
        N = state.case.lasting
        return hypot(*state.case.V) / clamp.mu - (phi * N if N > 0 else min(state.case.P, 0))

    worst = search.worst(states, steel, Text("Dowels for the shear"))
    V, P, N = worst.V, worst.P, worst.lasting if worst.state.case.lasting > 0 else None
    with calc.indexed("j"):
        VN = N and calc.step(clamping.friction_from_compression, clamp.mu, N)
        needed = friction.steel_for_shear(calc, clamp, V, VN)
        if P < 0:
            An = friction.steel_for_tension(calc, clamp, P)
            needed = calc.total("A_vf,req", "Steel for shear and tension", clamping.NET_TENSION.clause, needed, An)
    return needed, worst.name


def _weaker_side(calc: Calc, given: FootingInputs, gain: Value, of_footing: Materials) -> Materials:
    if given.fc_column is None or given.fc_column == given.fc:
        return of_footing
    clause = footings.BEARING.clause
    confined = calc.combine("f'_c,f", Stress, "The footing's concrete, with that gain", clause, plus(gain, given.fc))
    fc = calc.least("f'_c,j", "The weaker concrete at the joint", clause, given.fc_column, confined)
    with calc.indexed("j"):
        return section_assumptions(calc, fc, of_footing.fy)


def _check_moment(calc: Calc, search: Search, bent: Sequence[State], joint: Joint, bars: Bars, placed: Placed) -> None:
    """As a tied column's section, with the dowels for its bars."""
    solved = footing_dowels.solve(joint, bars)
    if placed.spacing is None:
        fewest = calc.number(column_detailing.FEWEST_IN_TIES, Count)
        calc.check(rules.DOWEL_COUNT, fewest, calc.number(bars.number, Count), _MORE)
    if solved is None or solved.ratio == inf:
        calc.fail(rules.MOMENT, "These dowels make no section that can carry the moment.")
        return
    worst = search.worst([bent[solved.load]], lambda _: 0, MOMENT_ACROSS)
    if search.is_trial:  # the proof takes long, and gives the same ratio
        ratio = calc.number(solved.ratio, Number)
    else:
        calc.note("The joint is worked as a tied column's section. A moment along x bends it about y.")
        about_y, about_x = (magnitude(calc, worst.column_moment(axis) or calc.number(0, Moment)) for axis in (0, 1))
        ratio = footing_dowels.prove(calc, joint, bars, placed, solved, (worst.P, about_x, about_y))
    calc.report(ratio_joint=ratio)
    with calc.under(worst.name):
        calc.check(rules.MOMENT, ratio, calc.number(1, Number), (_MORE, ENLARGE))
