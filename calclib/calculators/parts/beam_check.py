"""The strength of a beam against its moment and its axial force. Given and chosen bars go through it alike."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import advice, beam_axial
from calclib.calculators.parts.beam_axial import Axial
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_steel import ADD_STEEL
from calclib.calculators.parts.beam_strength import (
    Balance,
    Layer,
    Thrust,
    axis_depth,
    ductility,
    nominal_strength,
    solved_strength,
    tension_steel,
)
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials, strength_reduction
from calclib.core.advice import Try
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.units import Area, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY, SOLVED
from calclib.provisions import beams, flexure, flexure_axial, geometry, section


class Reinforced(NamedTuple):
    """A section with its bars."""

    beam: Beam
    layers: Sequence[Layer]
    dt: Value
    made_of: Materials
    deduct: bool


def strength(calc: Calc, built: Reinforced, axial: Axial | None) -> Balance:
    """With any tension. A compression is not relied on, and is left to `check_loads`."""
    if axial is None or axial.Nu > 0:
        return nominal_strength(calc, built.beam, built.layers, built.made_of, built.deduct)
    Ast = calc.total("A_st", "All the steel", GEOMETRY, *(layer.area for layer in built.layers))
    most = calc.step(flexure_axial.tensile_strength, calc.step(section.phi_tension), built.made_of.fy, Ast)
    calc.check_or_stop(flexure_axial.TENSION, magnitude(calc, axial.Nu), most, ADD_STEEL)
    return _with_axial_force(calc, built, axial)


def check_loads(
    calc: Calc, built: Reinforced, Mu: Value | None, axial: Axial | None, phi: Value, Mn: Value, As_min: Value
) -> Value | None:
    """`phi` and `Mn` are those of `strength`. Gives the strain at the outer layer under any compression."""
    phi_Mn = calc.step(flexure.design_moment, phi, Mn)
    if axial is None:
        _check_moment(calc, flexure.STRENGTH, Mu, phi_Mn)
        return None
    both = "" if Mu is None else Text("`M_u` = {Mu} with `N_u` = {Nu}", Mu=Mu, Nu=axial.Nu)
    if axial.Nu < 0:
        with calc.under(both):
            _check_moment(calc, flexure.STRENGTH, Mu, phi_Mn)
            if Mu is not None:
                _check_other_face(calc, built, Mu, axial, As_min)
        return None
    _check_moment(calc, flexure.STRENGTH, Mu, phi_Mn)
    calc.note("The compression deepens the neutral axis, so the section is checked again with it.")
    without = dict(calc.results)
    with calc.indexed("N"), calc.under(both):
        _, c, Mn = _with_axial_force(calc, built, axial)
        eps_t, phi = ductility(calc, c, built.dt, built.made_of)
        with_it = calc.step(flexure.design_moment, phi, Mn)
        _check_moment(calc, flexure_axial.WITH_COMPRESSION, Mu, with_it)
    if with_it > phi_Mn:
        calc.report(**without)
    return eps_t


def _check_moment(calc: Calc, rule: Rule, Mu: Value | None, phi_Mn: Value) -> None:
    calc.report(phi_Mn=phi_Mn)
    if Mu is None and phi_Mn >= 0:
        calc.no_demand(rule, "`M_u` is not given.", "Mu")
        return
    if Mu is None:  # the axial force alone is too much
        Mu = calc.number(0, Moment)
    if phi_Mn > 0:
        calc.report(ratio=calc.step(geometry.utilisation, Mu, phi_Mn))
    calc.check(rule, Mu, phi_Mn, (ADD_STEEL, advice.ENLARGE))


def _with_axial_force(calc: Calc, built: Reinforced, axial: Axial) -> Balance:
    beam, layers, _, made_of, deduct = built
    title = "Strength reduction factor, which the strain below confirms"
    phi = calc.state("phi", _phi_under(calc, built, axial.Nu), Number, title, SOLVED)
    Pn = calc.step(flexure_axial.nominal_force, axial.Nu, phi)
    return solved_strength(calc, beam, layers, made_of, deduct, Thrust(Pn, axial.y))


def _phi_under(calc: Calc, built: Reinforced, Nu: Value) -> float:
    """The nominal force is `Nu` over φ, and φ follows from the strain that this force gives."""
    beam, layers, dt, made_of, deduct = built
    scrap = calc.aside()

    def is_reached(phi: float) -> bool:
        c = scrap.number(axis_depth(beam, layers, made_of, deduct, Nu / phi), Length)
        return strength_reduction(scrap, scrap.step(section.tensile_strain, made_of.eps_cu, dt, c), made_of) >= phi

    low, high = float(scrap.step(section.phi_tied)), float(scrap.step(section.phi_tension))
    if is_reached(high):
        return high
    while high - low > 1e-7:
        middle = (low + high) / 2
        low, high = (middle, high) if is_reached(middle) else (low, middle)
    return low


def _check_other_face(calc: Calc, built: Reinforced, Mu: Value, axial: Axial, As_min: Value) -> None:
    """A tension that lies short of the tension steel needs steel on its other side too."""
    near = [layer for layer in built.layers if layer.depth > built.dt / 2]
    other = [layer for layer in built.layers if layer.depth <= built.dt / 2]
    d = tension_steel(calc, near, "near").depth
    Mus = calc.step(flexure_axial.moment_about_steel, Mu, axial.Nu, d, axial.y)
    if calc.decide(Mus, "<", calc.number(0, Moment), "both faces share the tension", "one face takes the tension"):
        d_comp, As_comp = tension_steel(calc, other, "far") if other else (None, calc.number(0, Area))
        share = beam_axial.other_face_share(calc, Mus, calc.step(section.phi_tension), built.made_of.fy, d, d_comp)
        why = Text("The tension acts between the two faces, so each needs steel for its share.")
        more = why, Try("Add steel at that face.", more=("As_comp", "layers.As"))
        calc.check(flexure_axial.OTHER_FACE, beam_axial.other_face_steel(calc, share.area, As_min), As_comp, more)
        calc.not_checked(beams.CRACK_CONTROL, "The other face is in tension too, and its bars are not checked for it.")
