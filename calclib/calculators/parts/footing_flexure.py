"""The bending of a footing: the bottom bars each way, and the top face where a cantilever hangs."""

from collections.abc import Sequence
from typing import NamedTuple

from calclib.calculators.parts import advice, footing_bars, footing_demand, footing_shear, strip_steel
from calclib.calculators.parts.footing_bars import Laid, Layer
from calclib.calculators.parts.footing_inputs import FootingInputs
from calclib.calculators.parts.footing_loads import State
from calclib.calculators.parts.footing_pressure import Search
from calclib.calculators.parts.footing_shape import AXES, Pad, Pair, bar_diameter, bar_of
from calclib.calculators.parts.footing_shear import Punched
from calclib.calculators.parts.hook_length import Bond
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.section import Materials
from calclib.calculators.parts.strip_steel import Strip
from calclib.core.calc import Calc, holds
from calclib.core.text import Text, Wording
from calclib.core.units import Moment
from calclib.core.value import Value
from calclib.provisions import footings, geometry, moment_transfer, slabs
from calclib.provisions import soil_contact as soil


class MadeOf(NamedTuple):
    flexure: Materials
    shear: Concrete
    bond: Bond
    rho_min: Value


def bottom_bars(
    calc: Calc,
    given: FootingInputs,
    search: Search,
    states: Sequence[State],
    made_of: MadeOf,
    punched: Punched | None,
    axis: int,
) -> Laid:
    pad, name = search.pad, AXES[axis]
    strip = Strip(pad.B[1 - axis], pad.h, made_of.flexure, slabs.TWO_WAY, name, Text("Along {axis}", axis=name))
    Mu, load = _moment(calc, search, states, axis)
    design_moment = Mu
    calc.report(**{f"Mu_{name}": Mu})
    if punched and any(footing_shear.transferred(state, axis) for state in states):
        design_moment, transfer = _with_transfer(calc, search, states, axis, Mu, punched.gamma_f[axis])
        load = transfer if design_moment > Mu else load

    As_min = strip_steel.minimum_steel(calc, strip, made_of.rho_min)
    if punched and punched.heavy:
        vuv, bo, alpha_s = punched.heavy
        operands = vuv, strip.b, bo, made_of.shear.phi, alpha_s, made_of.flexure.fy
        with calc.indexed(name):
            title = "Minimum against punching, kept over the whole width"
            second = calc.step(moment_transfer.minimum_near_column, *operands, symbol="A_s,p", title=title)
            As_min = calc.greatest("A_s,least", "The greater minimum", footings.SECOND_MINIMUM, As_min, second)

    n_band = given.n_band if pad.B[axis] < strip.b else None
    layer = Layer(strip, axis, pad.bars[axis], pad.db[axis], pad.depths[axis], (given.As_x, given.As_y)[axis], n_band)
    if pad.generous and layer.As is None and (length := pad.reach[axis] - layer.d) > 0:
        Vu = max(footing_demand.on_cantilever(pad, state, axis, length)[0] for state in states)
        layer = layer._replace(shear=(Vu, made_of.shear))
    with calc.under(load):
        laid = footing_bars.reinforce(calc, pad, layer, design_moment, As_min, given.aggregate)
    results = dict(As_min=As_min, As=laid.mat.As, s=laid.mat.s, phi_Mn=laid.strength.phi_Mn) | laid.needed._asdict()
    calc.report(**{f"{key}_{name}": value for key, value in results.items()})
    if laid.band:
        calc.report(gamma_s=laid.band[0], As_band=laid.band[1])
    return laid


def _moment(calc: Calc, search: Search, states: Sequence[State], axis: int) -> tuple[Value, Wording]:
    """With the name of its combination."""
    pad, name = search.pad, AXES[axis]

    def demand(state: State) -> float:
        return footing_demand.on_cantilever(pad, state, axis, pad.reach[axis])[1]

    if max(map(demand, states)) <= 0:
        return calc.state(f"M_u,{name}", 0, Moment, "No net pressure lifts that length", footings.SECTIONS), ""
    worst = search.worst(states, demand, Text("Moment along {axis}", axis=name))
    return footing_demand.moment(calc, worst, axis, f"M_u,{name}"), worst.name


def _with_transfer(
    calc: Calc, search: Search, states: Sequence[State], axis: int, Mu: Value, gamma_f: Value
) -> tuple[Value, Wording]:
    """What punching leaves of the column's moment must pass through the bars close to the column."""
    pad, what = search.pad, Text("Moment from the column")
    worst = search.worst(states, lambda state: footing_shear.transferred(state, axis), what)
    M = footing_shear.moment(calc, worst, axis)
    with calc.indexed(AXES[axis]):
        Mf = calc.step(moment_transfer.flexure_moment, gamma_f, M)
        margin = calc.step(moment_transfer.band_margin, pad.h, symbol="b_m")
        band = calc.step(moment_transfer.band_width, pad.column.critical[1 - axis], margin)
        spread = calc.step(footings.band_over_width, Mf, pad.B[1 - axis], band)
        return calc.greatest("M_d", "Moment to design for", moment_transfer.BAND, Mu, spread), worst.name


def top_face(calc: Calc, given: FootingInputs, search: Search, states: Sequence[State], made_of: MadeOf) -> list[Value]:
    """Gives the ratios."""
    pad = search.pad
    hanging = [each for each in states if each.plane and holds(each.plane.at(pad.B), "<", each.w)]
    if not hanging:
        return []
    if pad.w is None:
        if not all(each.plane and each.plane.covers(((0, 0), pad.B)) for each in hanging):
            calc.not_checked(
                footings.TOP, "Part of the base lifts, and the weight that then hangs is left out.", "self_weight"
            )
        return []
    worst = search.worst(hanging, lambda state: state.w, Text("Weight that hangs"))
    w = worst.w
    assert w is not None
    calc.note("The soil does not carry all of the weight. Each cantilever is taken to hang with no help from it.")
    pulled = any(state.case.P < 0 for state in states)
    if pulled:
        calc.note("The column pulls on the footing, so the top needs bars.")
    with calc.under(worst.name):
        return _hang(calc, given, pad, w, made_of, pulled=pulled)


def _hang(calc: Calc, given: FootingInputs, pad: Pad, w: Value, made_of: MadeOf, *, pulled: bool) -> list[Value]:
    ratios, drawn = [], {}
    for axis, name in enumerate(AXES):
        place = Text("Top, along {axis}", axis=name)
        strip = Strip(pad.B[1 - axis], pad.h, made_of.flexure, slabs.TWO_WAY, f"t{name}", place)
        calc.note("{place}.", place=place)
        with calc.indexed(strip.tag):
            Mu = calc.step(soil.uniform_moment, w, strip.b, pad.reach[axis])
            Vu = calc.step(soil.uniform_shear, w, strip.b, pad.reach[axis])
            plain, excess = ([], None) if pulled else _as_plain(calc, strip, Mu, Vu, made_of.shear)
        calc.report(**{f"Mu_top_{name}": Mu})
        ratios += plain
        if not plain:
            if given.As_x and given.As_y and (given.As_top_x, given.As_top_y)[axis] is None:
                reason = "The top needs bars, and none are given. Those below would do."
                rule = strip.rule(footings.TOP)
                if excess:
                    calc.check(rule, *excess, reason)
                else:
                    calc.fail(rule, reason)
            drawn[axis] = laid = _top_bars(calc, given, pad, strip, axis, (Mu, Vu), made_of)
            _, ratio = footing_shear.check_one_way(calc, strip, Vu, laid.mat.As, laid.mat.d, made_of.shear)
            footing_bars.anchor(calc, pad, laid, made_of.bond, top=True)
            ratios += [ratio, *filter(None, [laid.strength.ratio])]
    calc.sketch(top=drawn)
    return ratios


def _as_plain(calc: Calc, strip: Strip, Mu: Value, Vu: Value, concrete: Concrete) -> tuple[list[Value], Pair | None]:
    """The ratios; or none if the top needs bars, and the demand and the strength that say so."""
    phi, h = calc.step(footings.phi_plain), calc.step(footings.plain_thickness, strip.h)
    operands = phi, concrete.lamb, concrete.fc, strip.b, h
    phi_Mn, phi_Vn = calc.step(footings.plain_moment, *operands), calc.step(footings.plain_shear, *operands)
    for demand, strength in ((Mu, phi_Mn), (Vu, phi_Vn)):
        if holds(demand, ">", strength):
            calc.decide(demand, ">", strength, "the top needs bars", "the concrete alone will do")
            return [], (demand, strength)
    calc.check(strip.rule(footings.LAYER.plain_moment), Mu, phi_Mn)
    calc.check(strip.rule(footings.LAYER.plain_shear), Vu, phi_Vn)
    return [
        calc.step(geometry.utilisation, Mu, phi_Mn, symbol="r_m"),
        calc.step(geometry.utilisation, Vu, phi_Vn, symbol="r_v"),
    ], None


def _top_bars(
    calc: Calc, given: FootingInputs, pad: Pad, strip: Strip, axis: int, loads: Pair, made_of: MadeOf
) -> Laid:
    steel, (Mu, Vu) = (given.As_top_x, given.As_top_y), loads
    bars = [bar_of(steel[each], pad.bars[each]) for each in (0, 1)]
    with calc.indexed(strip.tag):
        db = bar_diameter(calc, bars[axis], "d_b")
        other = calc.number(bars[1 - axis].diameter(calc.form), db.kind)
        d = calc.step(footings.inner_layer_depth, pad.h, pad.cover, other, db, title="Depth, as the inner layer")
    if d <= db:
        calc.stop(strip.rule(footings.TOP), advice.THICKEN)
    As_min = strip_steel.minimum_steel(calc, strip, made_of.rho_min)
    layer = Layer(strip, axis, bars[axis], db, d, steel[axis], shear=(Vu, made_of.shear) if pad.generous else None)
    laid = footing_bars.reinforce(calc, pad, layer, Mu, As_min, given.aggregate)
    calc.report(**{f"As_top_{AXES[axis]}": laid.mat.As})
    return laid
