"""A continuous beam: its support moments by the three-moment equation, and its factored envelopes."""

from calclib.calculators.parts import continuous_envelopes as envelopes
from calclib.calculators.parts import continuous_influence as influence
from calclib.calculators.parts import continuous_moments as moments
from calclib.calculators.parts import continuous_spans as spans
from calclib.calculators.parts import continuous_statics as statics
from calclib.calculators.parts.continuous_inputs import ContinuousInputs
from calclib.calculators.parts.continuous_uplift import check_uplift
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.units import Force, Moment
from calclib.mechanics.influence import HeldSpan
from calclib.mechanics.load_patterns import Patterns
from calclib.provisions import load_factors


def continuous_beam(calc: Calc, given: ContinuousInputs) -> None:
    calc.section("beam", "The beam and its loads")
    model = spans.describe(calc, given)
    beam = model.beam
    calc.sketch(model=model)
    spans.require_stable(calc, beam)
    calc.note(
        "The beam is elastic, on supports that neither settle nor have width. Its own weight is not added. "
        "Sagging moments and upward reactions are positive."
    )
    calc.note("This sheet gives the forces. It checks the strength of no section.")
    flexible = moments.flexible_spans(calc, model)

    calc.section("dead", "Support moments under dead load")
    dead = beam.solve([load.plain for load in model.dead])
    dead_moments = moments.dead_moments(calc, model, flexible, dead)
    calc.report(**{f"M_dead_{model.letter(node)}": M for node, M in dead_moments.items() if M.symbol})

    calc.section("live", "Support moments under live load")
    live = tuple(beam.solve_one(span, load.plain) for span, load in enumerate(model.live))
    moments.live_moments(calc, model, flexible, live)

    calc.section("statics", "Shears and reactions")
    dead_reactions = statics.dead_reactions(calc, model, dead_moments)
    calc.report(**{f"R_dead_{model.letter(node)}": R for node, R in dead_reactions.items()})
    statics.live_reactions(calc, model, live)

    combinations = load_factors.strength(calc.edition, spans.CASES, load_factors.Options())
    factors = [(each.factors["D"], each.factors.get("L", 0)) for each in combinations]
    held = {span: HeldSpan.of(beam, span) for span in range(len(live)) if beam.is_supported(span)}
    patterns = Patterns(dead, live, factors, held)
    study = envelopes.Study(model, patterns, combinations)
    calc.sketch(patterns=patterns)

    calc.section("influence", "Influence line and live-load pattern")
    influence.pattern(calc, study, influence.chosen(calc, given, model))

    calc.section("moments", "Factored moments")
    calc.note("The envelopes cover live load on any spans, and on any part of a span.")
    envelopes.moments(calc, study)

    calc.section("shears", "Factored shears")
    envelopes.shears(calc, study)

    calc.section("reactions", "Factored reactions and uplift")
    envelopes.reactions(calc, study)
    check_uplift(calc, study, given.hold_down)


CALCULATOR = Calculator(
    name="continuous_beam",
    title="Continuous beam",
    summary="Support moments, an influence line, and the factored envelopes over every pattern of live load.",
    inputs=ContinuousInputs,
    steps=continuous_beam,
    results={
        "Mu_max": Result(Moment, "Greatest moment in a span"),
        "Mu_min": Result(Moment, "Least moment at a support"),
        "Vu": Result(Force, "Largest shear"),
        "M_dead_<support>": Result(Moment, "Unfactored moment of the dead load, except at a pinned end"),
        "R_dead_<support>": Result(Force, "Unfactored reaction of the dead load"),
        "Mu_min_<support>": Result(Moment, "Least moment at each support"),
        "Mu_max_<support>": Result(Moment, "Greatest moment at each support, if any of them can sag"),
        "Mu_span_<span>": Result(Moment, "Greatest moment in each span"),
        "Mu_mid_<span>": Result(Moment, "Least moment at each midspan, if any of them can hog"),
        "Vu_left_<span>": Result(Force, "Largest shear at the left end, with its sign"),
        "Vu_right_<span>": Result(Force, "Largest shear at the right end, with its sign"),
        "Ru_max_<support>": Result(Force, "Greatest reactions"),
        "Ru_min_<support>": Result(Force, "Least reactions"),
        "Mu_at_<extreme>": Result(Moment, "Greatest (max) and least (min) moment at the chosen section"),
        "Vu_at_<extreme>": Result(Force, "Greatest (max) and least (min) shear at the chosen section"),
        "Ru_at_<extreme>": Result(Force, "Greatest (max) and least (min) reaction at the chosen support"),
    },
    headline=("Mu_max", "Mu_min", "Vu"),
    example=dict(
        spans="6 m; 7 m; 5 m; 2 m",
        right="free",
        w_D=30,
        w_L=15,
        points=[dict(span=2, a=3, P_D=40, P_L=25)],
        at_span=2,
        at_x=3,
    ),
    outside=("Strength of the sections", "Deflection", "Wind and earthquake", "Settlement and temperature"),
)
