"""A frame beam's factored moments against its strength, with its axial load where that counts."""

from typing import NamedTuple

from calclib.calculators.parts import beam_strength, frame_beam_axial
from calclib.calculators.parts.advice import ENLARGE
from calclib.calculators.parts.frame_beam_inputs import FrameBeamInputs
from calclib.calculators.parts.frame_beam_limits import FACES, Beam
from calclib.calculators.parts.frame_beam_strength import Pair, Strength
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.section import Materials, strength_reduction
from calclib.core.advice import Advice, Try
from calclib.core.calc import Calc
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import flexure, frame_beams, geometry, section

_NO_SECTION = Text("It needs `h`, and the top and bottom bars.")
_STRONGER = {
    "neg": (Try("Add top bars at the face.", more=("As_top", "As_top_right")), ENLARGE),
    "pos": (Try("Add bottom bars at the face.", more=("As_bot", "As_bot_right")), ENLARGE),
}


class Bending(NamedTuple):
    """A given moment, and the sections that it puts in tension: one for each end."""

    sign: str
    Mu: Value
    faces: list[Strength]

    @property
    def advice(self) -> Advice:
        return _STRONGER[self.sign]


def check_flexure(
    calc: Calc, given: FrameBeamInputs, beam: Beam, made_of: Materials | None, ends: list[Pair], span: Pair
) -> list[Value]:
    """The strain limit, and the factored moments against the weaker end. Gives the ratios."""
    phi = _ductility(calc, given, made_of, [*ends, span]) if made_of and not beam.as_column else None
    loads = [given.Pu_min] if given.Pu_min < 0 or beam.as_column else []
    loads += [given.Pu] if beam.as_column and given.Pu > given.Pu_min else []
    bearable = bool(loads) and frame_beam_axial.check_limits(calc, given, beam, made_of)

    ratios = []
    for sign, Mu, faces in _moments(calc, given, ends):
        bending = Bending(sign, Mu, faces)
        if made_of and phi is not None and faces and all(each.is_sure for each in faces):
            ratios += _check(calc, bending, _design_moment(calc, given, made_of, phi, bending), sign)
        elif not beam.as_column:
            _check_bound(calc, given, beam, bending)
        if made_of and bearable:
            for P in loads:
                mark = f"{sign},{'max' if P is given.Pu else 'min'}"
                phi_Mn = frame_beam_axial.design_moment(calc, given, made_of, faces, P, mark)
                with calc.under(Text(f"`{Mu.symbol}` = {{M}}, `{P.symbol}` = {{P}}", M=Mu, P=P)):
                    ratios += _check(calc, bending, phi_Mn, mark)
        elif loads and not all(end.top and end.bottom for end in beam.ends):
            calc.not_checked(flexure.STRENGTH, _NO_SECTION, "h", *FACES)
    return ratios


def _moments(calc: Calc, given: FrameBeamInputs, ends: list[Pair]) -> list[Bending]:
    moments = {"neg": given.Mu_neg, "pos": given.Mu_pos}
    if given.Mu_neg is None and given.Mu_pos is None:
        calc.no_demand(flexure.STRENGTH, "No factored moment is given.", "Mu_neg", "Mu_pos")
    elif given.Mu_neg is None or given.Mu_pos is None:
        reason = "The moments reverse, and only one is given. The other may be 0."
        calc.not_checked(flexure.STRENGTH, reason, "Mu_neg", "Mu_pos")
    return [
        Bending(sign, magnitude(calc, Mu), [each for pair in ends if (each := pair[side])])
        for side, (sign, Mu) in enumerate(moments.items())
        if Mu is not None
    ]


def _ductility(calc: Calc, given: FrameBeamInputs, made_of: Materials, pairs: list[Pair]) -> Value | None:
    """φ of the most heavily reinforced section. None if no section is known well enough."""
    sections = [each for pair in pairs for each in pair if each]
    if unsure := [each for each in sections if not each.is_sure]:
        at_face = any(each not in pairs[-1] for each in unsure)
        needs = ("h", *FACES) if at_face else ("h", "As_top_cont", "As_bot_cont")
        calc.not_checked(flexure.STRAIN_LIMIT, "It needs `h`, and the bars that are in compression.", *needs)
    deepest = max((each for each in sections if each.is_sure), key=lambda each: each.a, default=None)
    if deepest is None:
        return None
    c = calc.step(flexure.neutral_axis, deepest.a, made_of.beta1, title="Deepest neutral axis of these sections")
    return beam_strength.ductility(calc, c, given.d, made_of)[1]


def _design_moment(calc: Calc, given: FrameBeamInputs, made_of: Materials, least: Value, bending: Bending) -> Value:
    """At the weaker end. A section has a φ of its own only where the `least` is below the usual."""

    def of(calc: Calc, face: Strength) -> Value:
        phi = least
        with calc.indexed(bending.sign):
            if least < calc.aside().step(section.phi_tension):
                c = calc.step(flexure.neutral_axis, face.a, made_of.beta1, symbol="c_f")
                phi = strength_reduction(calc, calc.step(section.tensile_strain, made_of.eps_cu, given.d, c), made_of)
            return calc.step(flexure.design_moment, phi, face.Mn)

    return of(calc, min(bending.faces, key=lambda face: of(calc.aside(), face)))


def _check(calc: Calc, bending: Bending, phi_Mn: Value, mark: str) -> list[Value]:
    ratios = [calc.step(geometry.utilisation, bending.Mu, phi_Mn, symbol=f"ratio_{mark}")] if phi_Mn > 0 else []
    calc.check(flexure.STRENGTH, bending.Mu, phi_Mn, bending.advice)
    return ratios


def _check_bound(calc: Calc, given: FrameBeamInputs, beam: Beam, bending: Bending) -> None:
    """Without its bars, a face of a special frame has no more steel than the code allows."""
    most = calc.results.get("As_max") if beam.special else None
    As = min((each.As for each in bending.faces), default=most)
    if As is None:
        calc.not_checked(flexure.STRENGTH, _NO_SECTION, "h", *FACES)
        return
    with calc.indexed(bending.sign):
        bound = calc.step(frame_beams.moment_bound, calc.step(section.phi_tension), As, given.fy, given.d)
    calc.check_bound(flexure.STRENGTH, (bending.Mu, bound), bending.advice, _NO_SECTION, "h", *FACES)
