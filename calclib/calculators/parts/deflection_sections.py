"""The sections that give a span its stiffness: the one at its greatest moment, and the one over its supports."""

from calclib.calculators.parts import beam_outline
from calclib.calculators.parts.beam_outline import Beam, Flange
from calclib.calculators.parts.beam_strength import Layer
from calclib.calculators.parts.cracked_section import Cracked, cracked_section, effective_inertia, gross_section
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.calculators.parts.service_loads import Stage
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.value import Value
from calclib.provisions import cracked_section as stiffness
from calclib.provisions import geometry


def outline(calc: Calc, given: DeflectionInputs) -> Beam:
    beam = Beam(given.bw, given.h, one_sided=given.shape == "ell")
    if given.shape == "rectangle":
        return beam
    if given.hf >= given.d:
        raise refusal("hf", "The flange must be thinner than the effective depth, {d}.", d=given.d)
    if given.ln is not None and holds(given.ln, ">", given.span):
        raise refusal("ln", "The clear span cannot exceed the span, {span}.", span=given.span)
    cantilever = given.support == "cantilever"
    sizes = given.shape, given.bw, given.hf, given.bf, given.ln, given.sw
    bf = beam_outline.effective_width(calc.aside() if cantilever and given.bf else calc, *sizes)
    if cantilever:
        calc.note("The flange is in tension, so the web alone is counted.")
        return beam._replace(tension_flange=Flange(given.bf or bf, given.hf))
    if given.shape == "isolated":
        if not beam_outline.isolated_flange_counts(calc, given.bw, given.hf):
            return beam
    elif given.ln is None:
        bf = beam_outline.within_span(calc, beam, bf, given.span)
    return beam._replace(flange=Flange(bf, given.hf))


def top_flange(given: DeflectionInputs, beam: Beam) -> Flange | None:
    """Where the bars over a support may spread, even if it is too thin to count."""
    if beam.flange is None and given.shape == "isolated" and given.bf:
        return Flange(given.bf, given.hf)
    return beam.flange


def steel(given: DeflectionInputs) -> list[Layer]:
    """The tension steel, and then any compression steel."""
    _refuse_within_cover(given, "d", given.d)
    layers = [Layer(given.d, given.As)]
    if given.As_comp:
        if given.d_comp is None:
            raise refusal("d_comp", "A value is needed with compression steel.")
        layers.append(Layer(given.d_comp, given.As_comp))
    for name, layer in zip(("As", "As_comp"), layers, strict=False):
        _refuse_crowded(given, name, layer.area)
    return layers


def _refuse_crowded(given: DeflectionInputs, name: str, area: Value) -> None:
    if area > 0.25 * given.bw * given.d:
        raise refusal(name, "This steel would fill over a quarter of the web. Check its unit.")


def _refuse_within_cover(given: DeflectionInputs, name: str, d: Value) -> None:
    """Only what was typed counts: a slab has neither the cover nor the stirrups that are assumed."""
    typed = {key: each.value for key, each in given.record().items() if not each.assumed}
    if holds(given.h - d, "<=", typed.get("cover", 0) + typed.get("db_stirrup", 0)):
        raise refusal(name, "This puts the bars within the cover that is given.")


def over_supports(calc: Calc, given: DeflectionInputs, in_span: Cracked, n: Value, fr: Value) -> Cracked | None:
    if given.As_top is None:
        if given.average:
            raise refusal("As_top", "A value is needed to average the stiffness with the supports.")
        calc.not_checked(stiffness.ELASTIC_TOP_BARS, "`A_s,top` is not given.", "As_top", "d_top")
        return None
    if given.d_top is None:
        raise refusal("d_top", "A value is needed with top steel.")
    _refuse_crowded(given, "As_top", given.As_top)
    _refuse_within_cover(given, "d_top", given.d_top)
    calc.note("The web alone is counted, without its bottom bars. Other load patterns may bend it more.")
    gross = in_span.gross if in_span.gross.flange is None else gross_section(calc, given.bw, given.h, None, fr, "top")
    return cracked_section(calc, gross, n, Layer(given.d_top, given.As_top), None, "top")


def hogging(calc: Calc, stage: Stage) -> list[Value]:
    title = "Size of the hogging moment"
    return [calc.step(geometry.moment_magnitude, M, symbol=f"|{M.symbol}|", title=title) for M in stage.loading.ends]


def span_inertia(calc: Calc, stage: Stage, in_span: Cracked, top: Cracked | None) -> Value:
    tag = stage.loading.tag
    if top is None:
        return effective_inertia(calc, in_span, stage.Ma, f"I_e,{tag}")
    middle = effective_inertia(calc, in_span, stage.Ma, f"I_m,{tag}")
    ends = [effective_inertia(calc, top, M, f"I_{end},{tag}") for end, M in enumerate(hogging(calc, stage), 1)]
    average = stiffness.average_with_both_ends if ends[1:] else stiffness.average_with_one_end
    return calc.step(average, middle, *ends, symbol=f"I_e,{tag}")
