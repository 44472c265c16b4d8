"""The shear envelope of a span, and the zones of stirrups along it."""

from typing import NamedTuple

from calclib.calculators.parts.beam_outline import refuse_deep_beam
from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.stirrups import Steel, stirrup_strength, usable_at_spacing
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import shear, shear_envelope, stirrups


class Envelope(NamedTuple):
    """Shear falls in a straight line over `length`: to midspan, or to the tip of a cantilever."""

    V_face: Value
    V_end: Value
    length: Value
    Vu: Value


class Zone(NamedTuple):
    start: Value
    end: Value
    s: Value | None  # None: no stirrups
    strength: Value


class Layout(NamedTuple):
    """The stirrup at the support, and what fixes a wider spacing further out."""

    Av: Value
    s: Value
    phi_Vn: Value  # as much of it as the spacing allows
    Av_s_min: Value
    steel: Steel


def envelope(
    calc: Calc, ln: Value, wu: Value, wu_live: Value | None, V_face: Value | None, d: Value, h: Value | None
) -> Envelope:
    """`wu_live` is None for a cantilever."""
    refuse_deep_beam("ln", ln, h or d, cantilever=wu_live is None)
    if wu_live is not None and holds(wu_live, ">", wu):
        raise refusal("wu_live", "The live part cannot exceed the whole load, {wu}.", wu=wu)
    if wu_live is None:
        length = calc.take("ell_v", "Length of the cantilever", GEOMETRY, ln)
    else:
        length = calc.step(shear_envelope.half_span, ln)
    if V_face is None:
        V_face = calc.step(shear_envelope.at_face, wu, length)
    elif holds(V_face, "<", least := calc.aside().step(shear_envelope.at_face, wu, length)):
        raise refusal("V_face", "The load alone gives {least}. Give the shear at the worse end.", least=least)
    if wu_live is None:
        V_end = calc.step(shear_envelope.at_tip, V_face, wu, length)
    else:
        V_end = calc.step(shear_envelope.at_midspan, V_face, wu, length, wu_live, ln)
        if not wu_live:
            calc.note("No part of the load is given as live. Live load on half of the span would add shear at midspan.")
    Vu = calc.step(shear_envelope.at_critical_section, V_face, V_end, d, length)
    calc.note(
        "The section at `d` holds where the support presses on the beam from below and the load acts on "
        "top, with no point load nearer than `d`. Otherwise design a section for the shear at the face."
    )
    return Envelope(V_face, V_end, length, Vu)


def stirrup_zones(
    calc: Calc,
    span: Envelope,
    web: Web,
    phi: Value,
    Vc: Value,
    phi_Vn_max: Value,
    layout: Layout,
    V_bare: Value,
) -> tuple[Zone, ...]:
    """Close stirrups at the support, wide ones further out, and none where the shear is under `V_bare`."""
    plan = [(layout.s, layout.phi_Vn)]
    s_max = calc.step(stirrups.wide_spacing, web.d, symbol="s_max,2", title="Greatest spacing where the shear is low")
    widest = calc.step(stirrups.spacing_needed, layout.Av, layout.Av_s_min, s_max, symbol="s_req,2")
    s_wide = calc.step(stirrups.practical_spacing, widest, symbol="s_2")
    if calc.decide(s_wide, ">", layout.s, "the spacing can open out", "one spacing serves throughout"):
        Vs = stirrup_strength(calc, layout.Av, s_wide, layout.steel, web.d, "V_s,2")
        Vs = usable_at_spacing(calc, web, Vs, s_wide)
        plan.append((s_wide, calc.step(shear.design_strength, phi, Vc, Vs, phi_Vn_max, symbol="phi V_n,2")))

    zones = []
    start = calc.step(shear_envelope.first_stirrup, layout.s)
    followers = [strength for _, strength in plan[1:]] + [V_bare]
    for index, ((s, strength), follower) in enumerate(zip(plan, followers, strict=True), 1):
        reach = calc.step(
            shear_envelope.distance_to,
            span.V_face,
            follower,
            span.V_end,
            span.length,
            symbol=f"x_req,{index}",
        )
        spaces = calc.step(shear_envelope.spaces, reach, start, s, symbol=f"n_{index}")
        end = calc.step(shear_envelope.zone_end, start, spaces, s, span.length, symbol=f"x_{index}")
        if spaces:
            zones.append(Zone(start, end, s, strength))
            start = end
        if holds(end, ">=", span.length):
            break
    else:
        zones.append(Zone(start, span.length, None, V_bare))

    def along(x: Value) -> Value:
        return calc.number(x, span.length.kind)

    rows = [(along(z.start), along(z.end), "no stirrups" if z.s is None else z.s, z.strength) for z in zones]
    calc.table("Zones, from the face of the support", CHOSEN, ("From", "To", "Spacing", "Shear allowed"), rows)
    return tuple(zones)
