"""The design of a beam: real bars for the steel required, and their check."""

from contextlib import suppress

from calclib.calculators.parts import advice, beam_check, beam_details, beam_steel, fields
from calclib.calculators.parts.beam_bars import Cage, Layout, find_layout, place
from calclib.calculators.parts.beam_check import Reinforced
from calclib.calculators.parts.beam_required import Task
from calclib.calculators.parts.beam_steel import Steel
from calclib.calculators.parts.beam_strength import (
    Layer,
    State,
    ductility,
    tension_steel,
)
from calclib.core.advice import Try
from calclib.core.calc import Calc, StopError, holds
from calclib.core.calculator import Result
from calclib.core.errors import refusal
from calclib.core.units import Area, Length, Moment, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import bar_spacing, beams
from calclib.provisions.bars import Bar, Bars, bar_for, stock

COVER = fields.COVER.but(group=fields.BARS)
STIRRUP = fields.tie_diameter("d_st", "Stirrup diameter").assumed(ByForm(Length, si=10, mks=1, us=0.375))
BAR = fields.bar_diameter("d_b", "Bar to use", hint="Such as Φ20 or #8. Blank to have one chosen").optional()
_ANY_BAR = Try("Leave the bar size blank.", to={"db": None})

RESULTS = {
    "Rn": Result(Stress, "Coefficient of resistance"),
    "rho": Result(Number, "Steel ratio for strength"),
    "As_calc": Result(Area, "Tension steel for strength alone"),
    "As_min": Result(Area, "Minimum tension steel"),
    "As_req": Result(Area, "Tension steel required"),
    "As_comp_req": Result(Area, "Steel required at the other face"),
    "a": Result(Length, "Depth of the stress block, with the steel for strength"),
    "c": Result(Length, "Depth of the neutral axis, with the steel for strength"),
    "eps_t": Result(Number, "Extreme tensile strain, with the steel for strength"),
    "phi": Result(Number, "Strength reduction factor of the design"),
    "As_prov": Result(Area, "Tension bars chosen"),
    "As_comp_prov": Result(Area, "Bars chosen for the other face"),
    "d_prov": Result(Length, "Effective depth of the chosen bars"),
    "phi_Mn": Result(Moment, "Design strength with the chosen bars"),
    "ratio": Result(Number, "Mu over that strength"),
}


def sizes(calc: Calc, db: Value | None) -> list[Bar]:
    return stock(calc.form, 12, 36) if db is None else [bar_for(db)]


def choose_bars(
    calc: Calc,
    task: Task,
    As_req: Value,
    steel: Steel,
    cover: Value,
    stirrup: Value,
    aggregate: Value,
    db: Value | None,
) -> None:
    beam, _, made_of, *_ = task
    assert beam.h is not None
    if 2 * (cover + stirrup) >= min(beam.bw, beam.h):
        raise refusal("cover", "The cover and the stirrups leave no room for bars in this section.")
    calc.section("bars", "Bars")
    to_bars = calc.step(beams.cover_to_bars, cover, stirrup)
    s_max = calc.step(beams.crack_spacing, calc.step(beams.service_stress, made_of.fy), to_bars)
    cage = Cage(beam.bw, beam.h, to_bars, aggregate, s_max)
    clear = calc.number(bar_spacing.LEAST_CLEAR, Length)

    def works(layout: Layout) -> bool:
        scrap = calc.aside()
        layers = place(scrap, cage, layout)
        # The innermost tension layer must stay in its own half, clear of any compression bars.
        if layers[len(layout.counts) - 1].depth < max(cage.h / 2, to_bars + layout.bar.diameter(calc.form) + clear):
            return False
        with suppress(StopError):
            return holds(_check_bars(scrap, task, layout, layers), ">=", made_of.eps_tc) and scrap.passes
        return False

    layout = find_layout(calc, cage, sizes(calc, db), As_req, steel.As_comp, works)
    if layout is None:
        calc.stop(beams.BARS_FIT, ("No bars in up to three layers both fit and pass.", advice.ENLARGE, _ANY_BAR))
    layers = place(calc, cage, layout)
    if layout.compression and (steel.a or not steel.As_comp):
        beam_details.of_compression_bars(calc)
    calc.section("check", "Strength with these bars")
    calc.note("The bars must lie at the depths above. `A_s,req` holds only at `d`: other bars need their own check.")
    _check_bars(calc, task, layout, layers)


def _check_bars(calc: Calc, task: Task, layout: Layout, layers: list[Layer]) -> Value:
    """Gives the least strain at the outer layer."""
    beam, Mu, made_of, options, axial = task
    d, As = tension_steel(calc, layers[: len(layout.counts)], "prov")
    if len(layout.counts) == 1:
        As = calc.take("A_s,prov", "Area of the tension steel", GEOMETRY, As)
    As = As.written_as(Bars.of(sum(layout.counts), layout.bar))
    calc.report(As_prov=As, d_prov=d)
    if layout.compression:
        calc.report(As_comp_prov=layers[-1].area)
    built = Reinforced(beam, layers, layers[0].depth, made_of, len(layers) == 1 or options.deduct_concrete())
    a, c, Mn = beam_check.strength(calc, built, axial)
    eps_t, phi = ductility(calc, c, layers[0].depth, made_of)
    calc.sketch(state=State(beam, layers, made_of, a, c, layers[0].depth, eps_t), layers=layers)
    As_min = beam_steel.minimum_steel(calc, beam, d, made_of, options.determinate)
    beam_steel.check_minimum(calc, beam, Layer(d, As), As_min, made_of, Mu if options.waive_minimum else None)
    heavier = max(As, layers[-1].area) if layout.compression else As
    calc.check(beams.MAXIMUM_BARS, heavier, calc.step(beams.maximum_steel, beam.bw, d))
    return beam_check.check_loads(calc, built, Mu, axial, phi, Mn, As_min) or eps_t
