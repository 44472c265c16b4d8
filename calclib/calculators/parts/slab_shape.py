"""The shape of a slab: its webs and flanges, its weight and its stiffness."""

from typing import NamedTuple

from calclib.calculators.parts.slab_inputs import SlabInputs
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.value import Value
from calclib.provisions import slab_section as shape

THICKER_FLANGE = Try("Thicken the flange.", more=("hf", "hb"))
_AS_BEAMS = Text("Such ribs are beams to the code, with the topping as a slab between them.")
_WIDER_RIBS = _AS_BEAMS, Try("Widen the ribs.", more=("bw",))
_CLOSER_RIBS = Try("Bring the ribs closer.", less=("sr",))


class Hollow(NamedTuple):
    """What the voids leave of a slab."""

    bw: Value  # of one web
    top: Value
    bottom: Value | None  # ribs have no bottom flange
    webs: Value  # how many lie in the strip
    b_web: Value  # their width together
    h_eq: Value
    area: Value | None = None  # of one web with its flanges
    are_joists: bool = False  # ribs within the limits of joist construction


def slab_shape(calc: Calc, given: SlabInputs) -> Hollow | None:
    """None for a solid slab."""
    calc.section("weight", "Self-weight")
    if given.slab == "solid":
        calc.report(w_self=calc.step(shape.solid_weight, given.gamma_concrete, given.h))
        return None
    return _with_spheres(calc, given) if given.slab == "sphere" else _with_webs(calc, given)


def _with_webs(calc: Calc, given: SlabInputs) -> Hollow:
    h, sr, bw, hf = given.h, given.sr, given.bw, given.hf
    hb = given.hb if given.slab == "box" else None
    if hb and holds(hf + hb, ">=", h):
        raise refusal("hb", "The two flanges leave no room for a void.")
    w = calc.step(shape.void_width, sr, bw)
    hv = calc.step(shape.closed_void_height, h, hf, hb) if hb else calc.step(shape.open_void_height, h, hf)
    mean = shape.concrete_with_channels if given.slab == "ribbed" else shape.concrete_with_boxes
    _weight(calc, given, calc.step(mean, h, w, hv, sr))

    calc.section("stiffness", "Stiffness")
    A = calc.step(shape.module_area, sr, h, w, hv)
    yv = calc.step(shape.void_centre, hf, hv)
    yc = calc.step(shape.module_centroid, sr, h, w, hv, yv, A)
    I0 = calc.step(shape.solid_inertia, sr, h)
    Ig = calc.step(shape.module_inertia, I0, sr, h, yc, calc.step(shape.void_inertia, w, hv, yv, yc))
    h_eq = _stiffness(calc, h, Ig, I0)

    calc.section("webs", "Webs and flanges")
    are_joists = hb is None and _check_ribs(calc, h, bw, w)
    least = calc.step(shape.least_topping, w)
    if hb:
        calc.check(shape.FLANGES, least, min(hf, hb), (THICKER_FLANGE, _CLOSER_RIBS))
    else:
        calc.check(shape.TOPPING, least, hf, (Try("Thicken the topping.", more=("hf",)), _CLOSER_RIBS))
    return Hollow(bw, hf, hb, *_webs(calc, given, bw), h_eq, A, are_joists)


def _with_spheres(calc: Calc, given: SlabInputs) -> Hollow:
    h, sr, D = given.h, given.sr, given.D
    if holds(sr, "<=", D):
        raise refusal("sr", "The spacing must exceed the diameter of the spheres, {D}.", D=D)
    _weight(calc, given, calc.step(shape.concrete_with_spheres, h, D, sr))

    calc.section("stiffness", "Stiffness")
    I0 = calc.step(shape.solid_inertia, sr, h)
    h_eq = _stiffness(calc, h, calc.step(shape.inertia_through_spheres, I0, D), I0)

    calc.section("webs", "Webs and flanges")
    calc.note("The spheres lie at mid-depth. For strength, each is taken as the cube that holds it.")
    hf = calc.step(shape.flange_over_spheres, h, D)
    bw = calc.step(shape.web_between_spheres, sr, D)
    return Hollow(bw, hf, hf, *_webs(calc, given, bw), h_eq)


def _weight(calc: Calc, given: SlabInputs, hc: Value) -> None:
    weight = calc.step(shape.hollow_weight, given.gamma_concrete, hc, given.w_formers)
    calc.report(w_self=weight, weight_ratio=calc.step(shape.weight_ratio, weight, given.gamma_concrete, given.h))
    calc.note("Solid zones at the supports weigh more, and are not included.")


def _stiffness(calc: Calc, h: Value, Ig: Value, I0: Value) -> Value:
    ratio = calc.step(shape.stiffness_ratio, Ig, I0)
    h_eq = calc.step(shape.equivalent_thickness, h, ratio)
    calc.report(stiffness_ratio=ratio, h_eq=h_eq)
    return h_eq


def _check_ribs(calc: Calc, h: Value, bw: Value, w: Value) -> bool:
    wide = calc.check(shape.RIB_WIDTH, calc.step(shape.least_rib_width), bw, _WIDER_RIBS)
    shallow = calc.check(shape.RIB_DEPTH, h, calc.step(shape.greatest_rib_depth, bw), _WIDER_RIBS)
    close = calc.check(shape.RIB_GAP, w, calc.step(shape.greatest_gap), (_AS_BEAMS, _CLOSER_RIBS))
    return wide and shallow and close


def _webs(calc: Calc, given: SlabInputs, bw: Value) -> tuple[Value, Value]:
    webs = calc.step(shape.webs_in_strip, given.b, given.sr)
    b_web = calc.step(shape.web_of_strip, webs, bw)
    calc.report(b_web=b_web)
    return webs, b_web
