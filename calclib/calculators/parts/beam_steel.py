"""The steel that a beam needs for a moment, and the least that it may have."""

from collections.abc import Callable
from typing import NamedTuple

from calclib.calculators.parts.beam_outline import DEEPEN, Beam
from calclib.calculators.parts.beam_strength import Layer
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.section import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.units import Area, Stress
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import beams, flexure, flexure_design, section

ADD_STEEL = Try("Add steel.", more=("As", "layers.As"))


class Limit(NamedTuple):
    """The section at the tension-controlled limit, with no compression steel."""

    c: Value
    a: Value
    C: Value
    Mn: Value


class Rectangle(NamedTuple):
    Rn: Value
    rho: Value
    As: Value


class Steel(NamedTuple):
    As: Value
    a: Value
    As_comp: Value
    d_comp: Value | None = None
    rectangle: Rectangle | None = None  # the whole section or its web, where there is no compression steel


def rectangle_steel(calc: Calc, Mn: Value, b: Value, d: Value, made_of: Materials, symbol: str = "") -> Rectangle:
    Rn = calc.step(flexure_design.resistance_needed, Mn, b, d)
    rho = calc.step(flexure_design.steel_ratio_needed, made_of.alpha, made_of.fc, made_of.fy, Rn)
    return Rectangle(Rn, rho, calc.step(flexure_design.steel_from_ratio, rho, b, d, symbol=symbol))


def tension_controlled_limit(calc: Calc, beam: Beam, d: Value, dt: Value, made_of: Materials) -> Limit:
    fc, _, _, alpha, beta1, eps_cu, eps_ty, eps_tc = made_of
    title = "Deepest neutral axis of a tension-controlled section"
    c = calc.step(section.neutral_axis_at_strain, eps_cu, eps_tc, dt, symbol="c_max", title=title)
    if c > calc.aside().step(section.neutral_axis_at_strain, eps_cu, eps_ty, d):
        title = "The steel at `d` must also yield, which governs"
        c = calc.step(section.neutral_axis_at_strain, eps_cu, eps_ty, d, symbol="c_max", title=title)
    a = calc.step(section.block_depth, beta1, c, symbol="a_max")
    flange, title = beam.flange, "Greatest moment without compression steel"
    if flange and calc.decide(a, ">", flange.hf, "that block reaches into the web", "that block is within the flange"):
        Cf = calc.step(flexure.overhang_force, alpha, fc, flange.bf, beam.bw, flange.hf)
        Cw = calc.step(flexure.block_force, alpha, fc, beam.bw, a, symbol="C_w")
        C = calc.total("C_max", "All the compression", STATICS, Cf, Cw)
        return Limit(
            c, a, C, calc.step(flexure.nominal_moment_of_tee, Cf, d, flange.hf, C, a, symbol="M_n1", title=title)
        )
    C = calc.step(flexure.block_force, alpha, fc, flange.bf if flange else beam.bw, a, symbol="C_max")
    return Limit(c, a, C, calc.step(flexure_design.block_moment, C, d, a, symbol="M_n1", title=title))


def singly_reinforced(calc: Calc, Mn: Value, beam: Beam, d: Value, limit: Limit, made_of: Materials) -> Steel:
    fc, fy, _, alpha, *_ = made_of
    flange, none = beam.flange, Value(0, "A'_s,req", Area, calc.form)
    if flange and limit.a > flange.hf:
        C = calc.step(
            flexure.block_force, alpha, fc, flange.bf, flange.hf, symbol="C_hf", title="Force in a full flange"
        )
        M_flange = calc.step(flexure_design.block_moment, C, d, flange.hf, symbol="M_hf")
        if calc.decide(
            Mn, ">", M_flange, "the flange and the web are taken apart", "a rectangle as wide as the flange will do"
        ):
            Cf = calc.step(flexure.overhang_force, alpha, fc, flange.bf, beam.bw, flange.hf)
            Asf = calc.step(flexure_design.steel_for_force, Cf, fy, symbol="A_sf")
            Mnf = calc.step(
                flexure_design.block_moment, Cf, d, flange.hf, symbol="M_nf", title="Moment of the overhangs"
            )
            Mnw = calc.step(flexure_design.moment_left, Mn, Mnf, symbol="M_nw", title="Moment left for the web")
            web = rectangle_steel(calc, Mnw, beam.bw, d, made_of, "A_sw")
            As = calc.total("A_s,calc", "Tension steel for strength", STATICS, Asf, web.As)
            return Steel(As, calc.step(flexure.block_for_steel, web.As, fy, alpha, fc, beam.bw), none, rectangle=web)
    b = flange.bf if flange else beam.bw
    whole = rectangle_steel(calc, Mn, b, d, made_of)
    return Steel(whole.As, calc.step(flexure.block_for_steel, whole.As, fy, alpha, fc, b), none, rectangle=whole)


def doubly_reinforced(
    calc: Calc, Mn: Value, d: Value, d_comp: Value | None, limit: Limit, made_of: Materials, deduct: Callable[[], bool]
) -> Steel:
    fy = made_of.fy
    As1 = calc.step(
        flexure_design.steel_for_force, limit.C, fy, symbol="A_s,a", title="Tension steel of the first couple"
    )
    Mn2 = calc.step(flexure_design.moment_left, Mn, limit.Mn, symbol="M_n2", title="Moment left for a steel couple")
    d_comp, fs = compression_stress(calc, d_comp, limit, made_of, deduct)
    As2 = calc.step(flexure_design.steel_for_couple, Mn2, fy, d, d_comp)
    As = calc.total("A_s,calc", "Tension steel for strength", STATICS, As1, As2)
    As_comp = calc.step(flexure_design.compression_steel, As2, fy, fs)
    return Steel(As, calc.take("a", "Depth of the stress block", STATICS, limit.a), As_comp, d_comp)


def compression_stress(
    calc: Calc, d_comp: Value | None, limit: Limit, made_of: Materials, deduct: Callable[[], bool]
) -> tuple[Value, Value]:
    """The depth of the compression steel, and its net stress at the tension-controlled limit."""
    fc, fy, Es, alpha, _, eps_cu, eps_ty, _ = made_of
    d_comp = d_comp or calc.step(flexure_design.usual_compression_depth)
    eps = calc.step(flexure.compressive_strain, eps_cu, limit.c, d_comp, symbol="eps'_s")
    calc.decide(eps, ">=", eps_ty, "the compression steel yields", "the compression steel does not yield")
    fs = calc.step(flexure.steel_stress, Es, eps, fy, symbol="f'_s")
    if not deduct():
        calc.note("The concrete that the compression bars displace is not deducted.")
    elif calc.decide(d_comp, "<", limit.a, "the bars displace concrete", "the bars lie outside the block"):
        fs = calc.step(flexure_design.net_stress, fs, alpha, fc)
    if calc.decide(fs, "<=", calc.number(0, Stress), "they carry nothing", "they carry compression"):
        calc.stop(flexure.STRENGTH, ("Compression steel cannot help a section this shallow.", DEEPEN))
    return d_comp, fs


def minimum_steel(calc: Calc, beam: Beam, d: Value, made_of: Materials, determinate: Callable[[], bool]) -> Value:
    width = beam.bw
    if beam.tension_flange and determinate():
        width = calc.step(beams.width_with_flange_in_tension, beam.tension_flange.bf, beam.bw)
    fy = capped(calc, made_of.fy, beams.minimum_steel_yield_cap)
    return calc.step(beams.minimum_steel, made_of.fc, width, d, fy)


def check_minimum(calc: Calc, beam: Beam, steel: Layer, As_min: Value, made_of: Materials, Mu: Value | None) -> None:
    """Give `Mu` to allow the waiver at a third more steel than it needs."""
    d, As = steel
    if Mu is not None and As < As_min:
        limit = tension_controlled_limit(calc.aside(), beam, d, d, made_of)
        Mn = calc.step(flexure_design.moment_needed, Mu, calc.step(section.phi_tension))
        if Mn < limit.Mn:
            needed = singly_reinforced(calc, Mn, beam, d, limit, made_of)
            As_min = calc.step(beams.waived_minimum, As_min, needed.As)
    calc.check(beams.MINIMUM_STEEL, As_min, As, ("With less steel the beam fails as soon as it cracks.", ADD_STEEL))
