"""A beam's outline: its inputs, the flange that counts, and its least depth."""

from typing import NamedTuple

from calclib.calculators.parts import fields
from calclib.calculators.parts.fields import OPTIONS, SECTION
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Inputs
from calclib.core.units import Number, Span
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, GEOMETRY
from calclib.provisions import beams, cracked_section

_FLANGED = {"shape": ("tee", "ell", "isolated")}
_IN_A_SLAB = {"shape": ("tee", "ell")}

DEEPEN = Try("Deepen the beam.", more=("h", "d"))

SPAN = Measure("Span", Span, (300, 60_000), symbol="ell", group=OPTIONS, hint="For the least depth").optional()
SUPPORT = Choice(
    "Supports",
    {
        "simple": "Simply supported",
        "one_end": "One end continuous",
        "both_ends": "Both ends continuous",
        "cantilever": "Cantilever",
    },
    group=OPTIONS,
).assumed("simple")
BRACES = SPAN.but(
    meaning="Spacing of the lateral braces",
    symbol="ell_b",
    hint="Needed where the span exceeds 50 widths",
    designed=True,
)


class OutlineInputs(Inputs):
    shape = Choice(
        "Shape",
        {"rectangle": "Rectangle", "tee": "T, in a slab", "ell": "L, at a slab's edge", "isolated": "Isolated T"},
        inferred=True,
        group=SECTION,
    ).assumed("rectangle")
    bw = fields.BW
    h = fields.H.optional()
    hf = fields.HF.but(meaning="Flange thickness", when=_FLANGED)
    bf = fields.size("b_f", "Flange width", when=_FLANGED, hint="Or give the clear span and the gap").optional()
    ln = Measure("Clear span", Span, (300, 60_000), symbol="ell_n", group=SECTION, when=_IN_A_SLAB).optional()
    sw = fields.size("s_w", "Clear gap to the next web", when=_IN_A_SLAB, designed=False).optional()

    span = SPAN
    support = SUPPORT
    lb = BRACES
    deduct_concrete = Flag("Compression bars displace concrete", group=OPTIONS).assumed(True)
    waive_minimum = Flag("Waive the minimum steel at 4/3 of that needed", group=OPTIONS).assumed(False)


class Flange(NamedTuple):
    bf: Value
    hf: Value


class Beam(NamedTuple):
    """Depths are measured from the compression face, so a flange in tension adds nothing to the strength."""

    bw: Value
    h: Value | None
    flange: Flange | None = None  # in compression
    tension_flange: Flange | None = None
    one_sided: bool = False


def beam_outline(calc: Calc, given: OutlineInputs, Mu: Value | None) -> Beam:
    beam = Beam(given.bw, given.h, one_sided=given.shape == "ell")
    if given.shape == "rectangle":
        return beam
    bf = effective_width(calc, given.shape, given.bw, given.hf, given.bf, given.ln, given.sw)
    span = given.span if given.shape != "isolated" and given.ln is None else None
    if span and within_span(calc.aside(), beam, bf, span) < bf:
        bf = within_span(calc, beam, bf, span)
    flange = Flange(bf, given.hf)
    calc.report(bf=flange.bf)
    if given.span is not None and given.ln is not None and holds(given.ln, ">", given.span):
        raise refusal("ln", "The clear span cannot exceed the span, {span}.", span=given.span)
    cantilever = (Mu is None or Mu >= 0) and given.support == "cantilever"
    if cantilever and Mu:
        raise refusal("Mu", "A cantilever has its flange in tension, so give the moment as negative.")
    if cantilever or (Mu is not None and Mu < 0):
        calc.note("The flange is in tension, and the web alone takes the compression.")
        return beam._replace(tension_flange=flange)
    calc.note("The flange is in compression. Over a support it is not: give a negative moment there.")
    if given.shape == "isolated" and not isolated_flange_counts(calc, given.bw, given.hf):
        return beam
    return beam._replace(flange=flange)


def within_span(calc: Calc, beam: Beam, bf: Value, span: Value) -> Value:
    """The clear span is no longer than the span, so that bounds a slab's width too."""
    divisor = calc.number(12 if beam.one_sided else 4, Number)
    return calc.step(cracked_section.width_within_span, bf, beam.bw, span, divisor)


def isolated_flange_counts(calc: Calc, bw: Value, hf: Value) -> bool:
    least = calc.step(beams.isolated_thickness, bw)
    return calc.decide(hf, ">=", least, "the flange counts", "the flange is too thin to count")


def effective_width(
    calc: Calc, shape: str, bw: Value, hf: Value, bf: Value | None, ln: Value | None, sw: Value | None
) -> Value:
    is_tee = shape == "tee"
    if bf is not None and holds(bf, "<", bw):
        raise refusal("bf", "The flange cannot be narrower than the web, {bw}.", bw=bw)
    if ln is not None and sw is not None:
        width = calc.step(beams.tee_width if is_tee else beams.ell_width, bw, hf, sw, ln)
        return width if bf is None else calc.least("b_e", "Within the flange that is there", GEOMETRY, width, bf)
    if ln is not None or sw is not None:
        raise refusal("sw" if sw is None else "ln", "The effective width needs both ln and sw.")
    if bf is None:
        raise refusal("bf", "A value is needed. For a beam in a slab, ln and sw may be given in its place.")
    if shape == "isolated":
        return calc.step(beams.isolated_width, bf, bw)
    calc.note("Without `ell_n` and `s_w`, `b_f` is taken to be within the limits that they set.")
    return calc.step(beams.tee_width_by_thickness if is_tee else beams.ell_width_by_thickness, bf, bw, hf)


def refuse_misfit(given: OutlineInputs, d: Value) -> None:
    """An effective depth that does not go with the span or the flange."""
    if given.span is not None:
        refuse_deep_beam("span", given.span, given.h or d, cantilever=given.support == "cantilever")
    if (ln := _clear_span(given)) is not None:
        refuse_deep_beam("ln", ln, given.h or d, cantilever=given.support == "cantilever")
    if given.shape != "rectangle" and given.hf >= d:
        raise refusal("hf", "The flange must be thinner than the effective depth, {d}.", d=d)


def _clear_span(given: OutlineInputs) -> Value | None:
    return given.ln if given.shape in _IN_A_SLAB["shape"] else None


def known_span(given: OutlineInputs) -> Value | None:
    return given.span or _clear_span(given)


def extreme_depth(calc: Calc, d: Value, dt: Value | None) -> Value:
    if dt is None:
        return calc.take("d_t", "The tension steel is taken as one layer", ASSUMED, d)
    if holds(dt, "<", d) or dt > 1.5 * d:
        raise refusal("dt", "The outer layer must lie at or a little past the effective depth, {d}.", d=d)
    return dt


def is_determinate(given: OutlineInputs) -> bool:
    return given.support in ("simple", "cantilever")


def minimum_depth(calc: Calc, span: Value, support: str, fy: Value) -> Value:
    h_min = calc.step(beams.minimum_depth, span, calc.number(beams.SPAN_OVER_DEPTH[support], Number), fy)
    calc.report(h_min=h_min)
    return h_min


def is_deep(span: float, depth: float, *, cantilever: bool) -> bool:
    return span <= (2 if cantilever else 4) * depth


def refuse_deep_beam(name: str, span: Value, depth: Value, *, cantilever: bool) -> None:
    if is_deep(span, depth, cantilever=cantilever):
        why = (
            "At a depth of {depth} this is a deep beam. It needs a strut-and-tie model, and is outside this calculator."
        )
        raise refusal(name, why, depth=depth)


def check_depth(calc: Calc, h: Value | None, h_min: Value | None) -> None:
    if h is None or h_min is None:
        calc.not_checked(beams.MINIMUM_DEPTH, "It needs the span and the overall depth.", "span", "h")
    else:
        why = "A shallower beam must have its deflection calculated, which beam_deflection does."
        calc.check(beams.MINIMUM_DEPTH, h_min, h, (why, Try("Deepen the beam.", more=("h",))))
