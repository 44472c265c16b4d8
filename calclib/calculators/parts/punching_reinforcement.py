"""Stirrups or studs round a column: what is blank is chosen, and then checked as if it were given."""

from collections.abc import Iterator
from typing import NamedTuple

from calclib.calculators.parts import punching_amount as amounts
from calclib.calculators.parts import punching_layout as layout
from calclib.calculators.parts import punching_outer as outer
from calclib.calculators.parts.advice import THICKEN
from calclib.calculators.parts.materials import capped, check_deformed
from calclib.calculators.parts.punching_amount import Reinforced
from calclib.calculators.parts.punching_connection import Connection, check_section, further_section
from calclib.calculators.parts.punching_inputs import PunchingInputs
from calclib.core.calc import Calc, holds
from calclib.core.maths import ceil, floor
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.provisions import materials, stirrups
from calclib.provisions import punching as two_way
from calclib.provisions import punching_steel as steel
from calclib.provisions.bars import bars_of

AT_COLUMN = *layout.STRONGER_SLAB, outer.DEEPER_DROP


class Departure(NamedTuple):
    """What a design takes in place of the fewest legs, at the widest spacing, in the fewest lines."""

    legs: int | None = None
    s: float | None = None
    lines: int | None = None


class Problem(NamedTuple):
    given: PunchingInputs
    connection: Connection
    slab: Reinforced
    need: amounts.Amount
    peak: Value
    cap: Value
    beyond: outer.Beyond


def reinforce(calc: Calc, given: PunchingInputs, connection: Connection) -> list[Value]:
    joint, concrete, _, place, at_column, others = connection
    calc.section("limits", "Can reinforcement work?")
    studs = given.reinforcement == "studs"
    lamb_s = place.lamb_s if place.lamb_s and holds(place.lamb_s, "<", 1) else None
    if not studs:
        check_deformed(calc, given.fyt)
    fyt = capped(calc, given.fyt, materials.shear_yield_cap)
    slab = Reinforced(
        studs, fyt, given.fc, concrete, joint.d, lamb_s, bool(lamb_s) and (not studs or given.short_studs)
    )
    require = calc.check_or_stop if given.Av is None else calc.check
    if not studs:
        require(steel.SLAB_DEPTH, calc.step(steel.least_depth), joint.d, (layout.USE_STUDS, THICKEN))
    peak = amounts.peak_stress(calc, at_column, others)
    cap = calc.step(steel.stud_cap if studs else steel.stirrup_cap, concrete.phi, given.fc)
    calc.report(phi_vn_max=cap)
    require(steel.SECTION_SIZE, peak, cap, (*AT_COLUMN, layout.USE_STUDS))

    calc.section("amount", "Amount of reinforcement")
    need = amounts.amount(calc, slab, at_column)

    beyond = outer.Beyond(calc, joint, place, concrete, connection.loads)
    problem = Problem(given, connection, slab, need, peak, cap, beyond)
    return _lay_and_check(calc, problem, _choose(calc, problem))


def _choose(calc: Calc, problem: Problem) -> Departure:
    """The usual choice, unless it fails and another passes."""
    given, usual = problem.given, Departure()
    if given.Av and given.s:
        return usual
    tried = _on_scrap(calc, problem, usual)
    if tried.passes:
        return usual
    return next((each for each in _others(problem, tried) if _on_scrap(calc, problem, each).passes), usual)


def _on_scrap(calc: Calc, problem: Problem, choice: Departure) -> Calc:
    return calc.trial(lambda scrap: _lay_and_check(scrap, problem, choice))


def _others(problem: Problem, tried: Calc) -> Iterator[Departure]:
    """Those that could mend what the usual choice failed."""
    given, joint, beyond = problem.given, problem.connection.joint, problem.beyond
    if "s" not in tried.results:
        return
    faces = layout.faces_of(tried, joint, problem.connection.at_column.route.open_edges)
    legs, usual = layout.legs_of(tried, faces, tried.results["Av"]), tried.results["s"]
    if given.Av is None and any(each.ok is False and not each.is_main for each in tried.checks):
        # Other rows may pass by an opening, or close a gap.
        yield from (Departure(legs=each) for each in faces.totals if each != legs)
    if given.s is None and given.extent is None:
        # Closer lines can end between two of the usual ones: short of the edge of a drop panel, or of an opening.
        step, closest = (tried.number(each, Length) for each in (steel.SPACING_STEP, stirrups.CLOSEST_SPACING))
        first, rails = beyond.first_line(tried), faces.rails(legs)
        nearest = tried.results.get("extent", first + usual)
        for s in (count * step for count in range(int(floor(usual / step)) - 1, int(ceil(closest / step)) - 1, -1)):
            for gaps in range(max(int(ceil((nearest - usual - first) / s)), 1), int((nearest + usual - first) / s) + 1):
                if beyond.holds(rails, first + gaps * s):
                    yield Departure(legs, s, gaps + 1)


def _lay_and_check(calc: Calc, problem: Problem, choice: Departure) -> list[Value]:
    given, connection, slab, need, peak, cap, _ = problem
    joint, _, loads, place, at_column, others = connection
    calc.section("layout", "The reinforcement and its strength")
    s_max = layout.spacing_limit(calc, slab, peak)
    faces = layout.faces_of(calc, joint, at_column.route.open_edges)
    s = given.s or (calc.state("s", choice.s, Length, "Spacing of the lines", CHOSEN) if choice.s else None)
    totals = [choice.legs] if choice.legs else faces.totals
    Av = given.Av or layout.choose_line(calc, slab, faces._replace(totals=totals), need.required, others, s, s_max)
    rails = faces.rails(layout.legs_of(calc, faces, Av))
    required, elsewhere = need.required, amounts.for_other_sections(calc, slab, others, rails)
    if elsewhere:
        required = calc.greatest("(A_v/s)_all", "Required by all the sections", two_way.SECTION, required, elsewhere)
    s = s or layout.choose_spacing(calc, Av, required, s_max)
    calc.report(Av_s_req=required, s_max=s_max, Av=Av, s=s)
    layout.check_layout(calc, slab, faces, Av, s, s_max)
    provided = calc.step(stirrups.provided, Av, s, title="Reinforcement provided")
    if elsewhere:
        calc.check(steel.OTHER_SECTIONS, elsewhere, provided, (amounts.MORE_LEGS, amounts.CLOSER_LINES))
    phi_vn = amounts.strength(calc, slab, need, Av, s, provided, at_column.section.bo, cap)
    inner = check_section(
        calc,
        two_way.STRENGTH,
        at_column.stress.vu,
        phi_vn,
        "column",
        (amounts.MORE_LEGS, amounts.CLOSER_LINES, THICKEN),
    )

    calc.section("outer", "The section beyond the reinforcement")
    if given.extent is None:
        extent = outer.choose_extent(calc, problem.beyond, rails, s, choice.lines)
    else:
        extent = outer.given_extent(joint, given.extent)
    arms = outer.Arms(rails, s, extent)
    calc.report(extent=extent)
    calc.sketch(arms=arms)
    calc.note(
        "Each line has {steel}. The lines are {s} apart, from within `d/2` of the column out to {extent}.",
        steel=bars_of(Av) or Av,
        s=s,
        extent=extent,
    )
    outer.check_clear_of_openings(calc, joint, arms)
    if outer.is_sensitive(joint, loads):
        calc.note(
            "At a corner this section is very sensitive: a smaller moment or a longer arm can raise its stress. "
            "Check every load combination, with the arms exactly as built."
        )
    beyond = outer.place_beyond(place, rails, extent)
    advice = outer.advice(joint, loads)
    return [inner, further_section(calc, connection, beyond, loads, two_way.OUTER_STRENGTH, "outer", advice)]
