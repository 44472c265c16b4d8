"""The steel that a beam's loads require, before any bars are chosen."""

from collections.abc import Callable
from typing import NamedTuple

from calclib.calculators.parts import advice, beam_axial, beam_steel
from calclib.calculators.parts.beam_axial import Axial
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_steel import Limit, Steel
from calclib.calculators.parts.beam_strength import (
    Layer,
    State,
)
from calclib.calculators.parts.section import Materials
from calclib.core.calc import Calc
from calclib.core.units import Moment
from calclib.core.value import Value
from calclib.provisions import beams, flexure, flexure_axial, flexure_design, section


class Options(NamedTuple):
    """The switches are read only where they matter, so that a sheet lists only the ones that it used."""

    deduct_concrete: Callable[[], bool] = lambda: True
    determinate: Callable[[], bool] = lambda: False
    waive_minimum: bool = False


class Task(NamedTuple):
    beam: Beam
    Mu: Value
    made_of: Materials
    options: Options
    axial: Axial | None = None


def _for_moment(
    calc: Calc, task: Task, M: Value, phi: Value, d: Value, dt: Value, d_comp: Value | None
) -> tuple[Steel, Limit]:
    beam, _, made_of, options, _ = task
    Mn = calc.step(flexure_design.moment_needed, M, phi)
    limit = beam_steel.tension_controlled_limit(calc, beam, d, dt, made_of)
    singly = calc.decide(Mn, "<=", limit.Mn, "tension steel alone will do", "compression steel is needed")
    calc.section("steel", "Steel for strength")
    if singly:
        return beam_steel.singly_reinforced(calc, Mn, beam, d, limit, made_of), limit
    return beam_steel.doubly_reinforced(calc, Mn, d, d_comp, limit, made_of, options.deduct_concrete), limit


def _with_tension(calc: Calc, task: Task, axial: Axial, phi: Value, d: Value, dt: Value, d_comp: Value | None) -> Steel:
    """The force is moved to the tension steel, which then takes it directly."""
    fy = task.made_of.fy
    Mus = calc.step(flexure_axial.moment_about_steel, task.Mu, axial.Nu, d, axial.y)
    if calc.decide(Mus, "<", calc.number(0, Moment), "both faces share the tension", "one face takes the tension"):
        calc.section("steel", "Steel for strength")
        return beam_axial.shared_tension(calc, axial, Mus, phi, fy, d, d_comp)
    steel, _ = _for_moment(calc, task, Mus, phi, d, dt, d_comp)
    return steel._replace(As=calc.step(flexure_axial.steel_with_axial_force, steel.As, axial.Nu, phi, fy))


def _for_strength(calc: Calc, task: Task, phi: Value, d: Value, dt: Value, d_comp: Value | None) -> Steel:
    beam, Mu, made_of, options, axial = task
    if axial and axial.Nu < 0:
        return _with_tension(calc, task, axial, phi, d, dt, d_comp)
    steel, limit = _for_moment(calc, task, Mu, phi, d, dt, d_comp)
    if axial is None:
        return steel
    return beam_axial.with_compression(
        calc, steel, axial.Nu, phi, beam, d_comp, limit, made_of, options.deduct_concrete
    )


def required_steel(calc: Calc, task: Task, d: Value, dt: Value, d_comp: Value | None) -> tuple[Value, Steel]:
    beam, _, made_of, options, _ = task
    calc.section("limit", "Is compression steel needed?")
    phi = calc.step(section.phi_tension, title="Strength reduction factor, assuming a tension-controlled section")
    steel = _for_strength(calc, task, phi, d, dt, d_comp)
    calc.report(phi=phi, As_calc=steel.As, As_comp_req=steel.As_comp, a=steel.a)
    if steel.rectangle:
        calc.report(Rn=steel.rectangle.Rn, rho=steel.rectangle.rho)
    if steel.a > 0:
        c = calc.step(flexure.neutral_axis, steel.a, made_of.beta1)
        eps_t = calc.step(section.tensile_strain, made_of.eps_cu, dt, c)
        confirmed = "the section is tension-controlled, as assumed"
        calc.decide(eps_t, ">=", made_of.eps_tc, confirmed, "it is not tension-controlled", section.STRAIN_CLASS)
        calc.report(c=c, eps_t=eps_t)
        layers = [Layer(d, steel.As), *([Layer(steel.d_comp, steel.As_comp)] if steel.d_comp else [])]
        calc.sketch(state=State(beam, layers, made_of, steel.a, c, dt, eps_t))

    calc.section("required", "Least and greatest steel")
    As_min = beam_steel.minimum_steel(calc, beam, d, made_of, options.determinate)
    least = calc.step(beams.waived_minimum, As_min, steel.As) if options.waive_minimum else As_min
    As_req = calc.greatest("A_s,req", "Tension steel required", beams.MINIMUM_STEEL.clause, steel.As, least)
    calc.report(As_min=As_min, As_req=As_req)
    if steel.As_comp and not steel.a:
        steel = steel._replace(As_comp=beam_axial.other_face_steel(calc, steel.As_comp, As_min))
        calc.report(As_comp_req=steel.As_comp)
    calc.sketch(layers=[Layer(d, As_req), *([Layer(steel.d_comp, steel.As_comp)] if steel.d_comp else [])])
    most = calc.step(beams.maximum_steel, beam.bw, d)
    why = ("So much steel cannot be placed.", advice.ENLARGE)
    if steel.As_comp:
        calc.check_or_stop(beams.MAXIMUM_COMPRESSION_STEEL, steel.As_comp, most, why)
    calc.check_or_stop(beams.MAXIMUM_STEEL, As_req, most, why)
    return As_req, steel
