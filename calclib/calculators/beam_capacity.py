"""The moment strength of a beam with the bars that it has."""

from calclib.calculators.parts import (
    beam_axial,
    beam_check,
    beam_cover,
    beam_design,
    beam_details,
    beam_fit,
    beam_outline,
    beam_steel,
    fields,
)
from calclib.calculators.parts.beam_check import Reinforced
from calclib.calculators.parts.beam_outline import Beam, OutlineInputs
from calclib.calculators.parts.beam_strength import (
    Layer,
    State,
    ductility,
    tension_steel,
)
from calclib.calculators.parts.fields import BARS
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import section_materials
from calclib.core.calc import Calc
from calclib.core.calculator import Calculator, Result
from calclib.core.errors import refusal
from calclib.core.fields import Choice
from calclib.core.rows import Rows
from calclib.core.text import Text
from calclib.core.units import Area, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import beams
from calclib.provisions.bars import bars_of

_TOTALS = {"steel": "totals"}


class CapacityInputs(OutlineInputs):
    steel = Choice(
        "Given as", {"totals": "A total for each face", "layers": "Layer by layer"}, inferred=True, group=BARS
    ).assumed("totals")
    As = fields.steel_area("A_s", "Tension steel", when=_TOTALS)
    d = fields.D.but(group=BARS, when=_TOTALS)
    dt = fields.DT.but(group=BARS, when=_TOTALS)
    As_comp = fields.steel_area("A'_s", "Compression steel", when=_TOTALS, or_zero=True).optional()
    d_comp = fields.D_COMP.but(when=_TOTALS)
    layers = Rows(
        "Layers, by depth from the compression face",
        {"d": fields.size("d", "Depth", within=(15, 20_000)), "As": fields.steel_area("A_s", "Steel")},
        most=20,
        group=BARS,
        when={"steel": "layers"},
    )
    cover = beam_design.COVER
    db_stirrup = beam_design.STIRRUP

    fc = fields.FC
    fy = fields.FY
    aggregate = fields.AGGREGATE
    Mu = fields.MU.optional()
    Nu = beam_axial.NU


def beam_capacity(calc: Calc, given: CapacityInputs) -> None:
    calc.section("outline", "The section")
    beam = beam_outline.beam_outline(calc, given, given.Mu)
    Mu = None if given.Mu is None else magnitude(calc, given.Mu)
    layers, dt = _layers(calc, given)
    axial = beam_axial.axial_force(calc, beam, given.Nu, given.fc)
    calc.sketch(beam=beam, layers=layers)

    calc.section("materials", "Materials")
    made_of = section_materials(calc, given.fc, given.fy)

    calc.section("minimum", "Least steel and depth")
    # Bars in the compression half may be in slight tension, but do not keep a cracked beam from failing.
    in_tension = layers[:1] if given.steel == "totals" else [layer for layer in layers if layer.depth > dt / 2]
    tension = tension_steel(calc, in_tension)
    As_min = beam_steel.minimum_steel(calc, beam, tension.depth, made_of, lambda: beam_outline.is_determinate(given))
    waive = Mu is not None and beam_axial.allows_waiver(axial) and given.waive_minimum
    beam_steel.check_minimum(calc, beam, tension, As_min, made_of, Mu if waive else None)
    h_min = given.span and beam_outline.minimum_depth(calc, given.span, given.support, made_of.fy)
    beam_outline.check_depth(calc, beam.h, h_min)

    calc.section("strength", "Neutral axis and nominal moment")
    built = Reinforced(beam, layers, dt, made_of, len(layers) == 1 or given.deduct_concrete)
    a, c, Mn = beam_check.strength(calc, built, axial)

    calc.section("ductility", "Ductility and strength reduction")
    eps_t, phi = ductility(calc, c, dt, made_of)
    calc.report(As_min=As_min, a=a, c=c, eps_t=eps_t, phi=phi, Mn=Mn)
    calc.sketch(state=State(beam, layers, made_of, a, c, dt, eps_t))

    calc.section("check", "Design strength")
    beam_check.check_loads(calc, built, Mu, axial, phi, Mn, As_min)

    calc.section("bars", "Room for the bars, and other details")
    _check_room(calc, given, beam, layers, dt, made_of.fy)
    if any(layer.depth < c for layer in layers):
        beam_details.of_compression_bars(calc)
    beam_details.of_the_outline(calc, beam, dt, beam_outline.known_span(given), given.lb)


def _check_room(calc: Calc, given: CapacityInputs, beam: Beam, layers: list[Layer], dt: Value, fy: Value) -> None:
    cover, outer = beam_cover.covered(calc, given, beam, dt), layers[0]
    if given.steel == "layers":
        outer = beam_fit.check_layers(calc, cover, beam, layers)
    else:
        beam_fit.check_totals(calc, cover, beam, layers, given.dt)
    beam_fit.list_areas(calc, layers)

    def check_cracks(calc: Calc) -> bool:
        s_max = calc.step(beams.crack_spacing, calc.step(beams.service_stress, fy), cover.web.cover)
        if s := beam_cover.spacing(calc, cover.web, outer, s_max, is_outer=given.steel == "layers"):
            computed = Text("The computed service stress, which beam_deflection finds, may allow more.")
            calc.check(beams.CRACK_CONTROL, s, s_max, (beam_cover.TOO_FAR_APART, computed))
        return s is not None

    scrap = calc.aside()
    if not check_cracks(scrap):
        calc.not_checked(beams.CRACK_CONTROL, "The bars of the outer layer are not known.")
    elif cover.is_light and not scrap.passes:
        beam_cover.leave_open(calc, beams.CRACK_CONTROL)
    else:
        check_cracks(calc)


def _layers(calc: Calc, given: CapacityInputs) -> tuple[list[Layer], Value]:
    """The layers, and the depth of the extreme one."""
    if given.steel == "layers":
        layers, name = [Layer(row["d"], row["As"]) for row in given.layers], "layers"
        dt = calc.greatest("d_t", "Depth of the extreme layer", GEOMETRY, *(layer.depth for layer in layers))
    else:
        layers, name = [Layer(given.d, given.As)], "As"
        if given.As_comp:
            if given.d_comp is None:
                raise refusal("d_comp", "A value is needed with compression steel.")
            layers.append(Layer(given.d_comp, given.As_comp))
        dt = beam_outline.extreme_depth(calc, given.d, given.dt)
    beam_outline.refuse_misfit(given, max(layer.depth for layer in layers))
    for depth, area in layers:
        bars = bars_of(area)
        reach = max(bars.largest.diameter(calc.form) / 2 if bars else 0, 5 / calc.form.millimetres)
        if depth < reach or (given.h is not None and depth + reach > given.h):
            raise refusal(name, "Bars at {depth} lie outside the section.", depth=depth)
    if sum(layer.area for layer in layers) > 0.25 * given.bw * dt:
        raise refusal(name, "This steel would fill over a quarter of the web. Check its unit.")
    return layers, dt


CALCULATOR = Calculator(
    name="beam_capacity",
    title="Moment capacity",
    summary="The moment strength of a rectangular, T or L beam with the bars that it has.",
    inputs=CapacityInputs,
    steps=beam_capacity,
    results={
        "bf": Result(Length, "Effective flange width"),
        "h_min": Result(Length, "Least depth that needs no deflection check"),
        "As_min": Result(Area, "Minimum tension steel"),
        "a": Result(Length, "Depth of the stress block"),
        "c": Result(Length, "Depth of the neutral axis"),
        "eps_t": Result(Number, "Strain in the extreme tension steel"),
        "phi": Result(Number, "Strength reduction factor"),
        "Mn": Result(Moment, "Nominal moment"),
        "phi_Mn": Result(Moment, "Design moment strength"),
        "ratio": Result(Number, "Mu over the design strength"),
    },
    headline=("phi_Mn", "phi", "eps_t", "c"),
    example=dict(bw=300, h=600, As="4Φ25", d=535, fc="C30", fy="S400", Mu=310, span=7),
    outside=beam_details.OUTSIDE,
)
