"""The member that the inputs of `beam_shear` describe."""

from calclib.calculators.parts import shear_fit, shear_zones
from calclib.calculators.parts.beam_shear_inputs import ShearInputs
from calclib.calculators.parts.concrete_shear import Axial, Detailed, Web
from calclib.calculators.parts.magnitudes import magnitude
from calclib.calculators.parts.materials import capped, check_deformed
from calclib.calculators.parts.shear_fit import Seat
from calclib.calculators.parts.shear_zones import Envelope
from calclib.calculators.parts.stirrups import Across, Steel
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.value import Value
from calclib.provisions import geometry, materials, shear, slab_bars


def web_size(calc: Calc, given: ShearInputs) -> tuple[Value, Value]:
    if given.shape == "rectangle":
        return given.bw, given.d
    bw = calc.take("b_w", "Width of a circular section", shear.CIRCULAR_SECTION, given.D)
    return bw, calc.step(shear.circular_depth, given.D)


def span(calc: Calc, given: ShearInputs, d: Value) -> Envelope:
    wu_live = given.wu_live if given.support == "both" else None
    if wu_live is None and (live := given.record().get("wu_live")) and live.value:
        calc.account_for("A cantilever has its greatest shear under the whole load, live or not.", live.value)
    return shear_zones.envelope(calc, given.ln, given.wu, wu_live, given.V_face, d, given.h or given.D)


def steel(calc: Calc, given: ShearInputs) -> Steel | None:
    if given.fyt is None:
        return None
    if given.shape != "circle" and given.s:
        check_deformed(calc, given.fyt)
    return Steel(capped(calc, given.fyt, materials.shear_yield_cap), given.alpha if given.alpha < 90 else None)


def across(given: ShearInputs) -> Across | None:
    if given.shape == "circle":
        return None
    if 2 * given.cover >= given.bw:
        raise refusal("cover", "Twice the cover of {cover} leaves no room for a stirrup.", cover=given.cover)
    return Across(given.bw, given.cover)


def axial(calc: Calc, given: ShearInputs) -> Axial | None:
    if given.Nu == 0.0:
        return None
    if given.neglect_Vc:
        calc.account_for("The axial load acts on `V_c` alone, which is not counted.", given.Nu)
        return None
    if given.shape == "circle":
        return Axial(given.Nu, calc.step(geometry.circle_area, given.D), given.D)
    if given.h is None:
        raise refusal("h", "A value is needed with an axial load.")
    if given.Ag is not None and holds(given.Ag, "<", given.bw * given.h):
        raise refusal("Ag", "The gross area cannot be less than that of the web.")
    if given.Ag is None and given.hf is not None and given.Nu > 0:
        calc.note("The compression is taken to act on the web alone. If the slab shares it, give `A_g`.")
    return Axial(given.Nu, given.Ag or calc.step(geometry.rectangle_area, given.bw, given.h), given.h)


def detailed(calc: Calc, given: ShearInputs, Vu: Value | None) -> Detailed | None:
    if given.method != "detailed":
        return None
    if given.As is None and not given.neglect_Vc:
        raise refusal("As", "The detailed method needs the tension steel.")
    if calc.pick(shear.HAS_SIZE_EFFECT) or given.Nu < 0 or given.neglect_Vc:
        if given.Mu:
            calc.account_for("The formula for `V_c` that applies here has no moment in it.", given.Mu)
        return Detailed(None, None)
    if Vu is None or given.Mu is None:
        raise refusal("Vu" if Vu is None else "Mu", "The detailed method of this edition needs Vu and Mu.")
    return Detailed(Vu, magnitude(calc, given.Mu))


def seat(calc: Calc, given: ShearInputs, web: Web, *, has_stirrups: bool) -> Seat | None:
    """None where neither bars nor a cover are given, so that nothing can rule `d` out."""
    if given.shape == "circle":
        return None
    bars, has_cover = shear_fit.tension_bars(web), "d" in given.lacking(("cover", "d"))  # `d` is never blank
    if not (bars or has_cover):
        return None
    # A member without stirrups may be a slab, whose cover is less than the one assumed for a beam.
    cover = (
        given.cover if has_cover or has_stirrups else calc.step(slab_bars.least_cover, title="Least cover in a slab")
    )
    is_packed = bars and given.hf is None and given.Ag is None  # a flange may hold some of the bars
    return Seat(web, given.h, cover, given.aggregate if is_packed else None, is_assumed=has_stirrups and not has_cover)
