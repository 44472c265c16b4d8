"""What the code asks of a beam besides strength: its bracing, and details that are listed as not checked."""

from calclib.calculators.parts import advice
from calclib.calculators.parts.beam_outline import Beam
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.text import Text
from calclib.core.units import Length
from calclib.core.value import Value
from calclib.provisions import beams, deflection

OUTSIDE = ("Shear and torsion", "Deflection", "Anchorage and cut-off points", "Seismic detailing")


def check_bracing(calc: Calc, beam: Beam, span: Value | None, lb: Value | None) -> None:
    width = beam.flange.bf if beam.flange else beam.bw
    if lb is not None:
        closer = Try("Brace the beam at closer points.", less=("lb",))
        calc.check(beams.BRACING, lb, calc.step(beams.bracing_spacing, width), (closer, advice.WIDEN))
    elif span is not None and holds(span, ">", calc.aside().step(beams.bracing_spacing, width)):
        most = calc.step(beams.bracing_spacing, width)
        reason = Text("The span is longer than {most}. Brace the beam sideways at no more than that.", most=most)
        calc.not_checked(beams.BRACING, reason, "lb")


def of_the_outline(calc: Calc, beam: Beam, d: Value, span: Value | None, lb: Value | None) -> None:
    check_bracing(calc, beam, span, lb)
    if beam.tension_flange:
        calc.not_checked(deflection.FLANGE_BARS, "Part of the top bars must lie in the flange.")
    # The overall depth exceeds d, so a d that reaches the limit is enough to know.
    deep = calc.number(beams.SKIN_STEEL_DEPTH, Length)
    if holds(beam.h, ">", deep) if beam.h else holds(d, ">=", deep):
        calc.not_checked(deflection.SKIN_BARS, "A beam this deep needs them, and they are not designed here.")


def of_compression_bars(calc: Calc) -> None:
    calc.not_checked(beams.COMPRESSION_TIES, "They need closed ties, which are not designed here.")
