"""The shape of a retaining wall, and the unfactored loads on a strip of it."""

from typing import NamedTuple

from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.core.calc import Calc, holds, plus
from calclib.core.equation import Equation
from calclib.core.errors import refusal
from calclib.core.units import Force, Length, Moment, Span
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY, STATICS
from calclib.provisions import earth

_ROUNDING = 0.98  # 0.33 may stand for a third
_Step = tuple[Equation, *tuple[Value, ...]]


class Wall(NamedTuple):
    b: Value
    B: Value
    heel: Value
    rise: Value | None  # of the fill, over the heel
    H: Value  # of the plane through the end of the heel


class Thrust(NamedTuple):
    horizontal: Value
    moment: Value
    vertical: Value | None


class Thrusts(NamedTuple):
    soil: Thrust
    surcharge: Thrust | None

    @property
    def acting(self) -> list[Thrust]:
        return [each for each in self if each]


class Weight(NamedTuple):
    W: Value
    x: Value


class Loads(NamedTuple):
    wall: Wall
    thrusts: Thrusts
    W: Value  # of the concrete and the soil on it
    M: Value
    on_heel: Weight | None  # the surcharge


def shape(calc: Calc, given: WallInputs) -> Wall:
    t, B = given.stem_thickness, given.base_width
    if holds(given.toe + t, ">", B):
        raise refusal("base_width", "The base must be at least as wide as the toe and the stem together.")
    if given.stem_top and holds(given.stem_top, ">", t):
        raise refusal("stem_top", "The stem cannot be thicker at its top than at its foot.")
    b = calc.state("b", earth.STRIP_WIDTH, Length, "Length of wall taken", CHOSEN)
    if holds(given.toe + t, "<", B):
        heel = calc.step(earth.heel_length, B, given.toe, t)
    else:
        heel = calc.state("L_heel", 0, Span, "Length of the heel", GEOMETRY)
    rise = calc.step(earth.rise, heel, given.slope) if given.slope and heel else None
    heights = (given.stem_height, given.base_thickness, *([rise] if rise else []))
    return Wall(b, B, heel, rise, calc.total("H", "Height of soil at the end of the heel", GEOMETRY, *heights))


def friction_angle(given: WallInputs) -> Value:
    if given.friction_angle is None:
        raise refusal("friction_angle", "A value is needed, unless Ka is given and no passive pressure is counted.")
    return given.friction_angle


def active_coefficient(calc: Calc, given: WallInputs) -> Value:
    if given.Ka:
        if given.friction_angle and given.Ka < _ROUNDING * (rankine := _rankine(calc.aside(), given)):
            calc.note("The given `K_a` is less than Rankine's {Ka} for this fill. Confirm it.", Ka=rankine)
        return calc.take("K_a", "Coefficient of earth pressure, as given", STATICS, given.Ka)
    return _rankine(calc, given)


def _rankine(calc: Calc, given: WallInputs) -> Value:
    if not given.slope:
        return calc.step(earth.active_level, friction_angle(given))
    return calc.step(earth.active_sloping, given.slope, calc.step(earth.slope_term, given.slope, friction_angle(given)))


def thrusts(calc: Calc, given: WallInputs, Ka: Value, H: Value, b: Value, *, with_vertical: bool) -> Thrusts:
    """On a vertical plane of height `H`. They act parallel to the slope."""

    def resolved(P: Value, load: str) -> Thrust:
        across, down = P, None
        if given.slope and with_vertical:
            down = calc.step(earth.vertical_part, P, given.slope, symbol=f"P_{load},v")
        if given.slope:
            across = calc.step(earth.horizontal_part, P, given.slope, symbol=f"P_{load},h")
        return Thrust(across, calc.step(earth.soil_moment if load == "a" else earth.surcharge_moment, across, H), down)

    soil = resolved(calc.step(earth.soil_thrust, Ka, given.gamma_soil, H, b), "a")
    if not given.surcharge:
        return Thrusts(soil, None)
    return Thrusts(soil, resolved(calc.step(earth.surcharge_thrust, Ka, given.surcharge, H, b), "q"))


def weights(calc: Calc, given: WallInputs, wall: Wall, pushing: Thrusts) -> Loads:
    b, B, heel, rise, _ = wall
    concrete, soil = given.gamma_concrete, given.gamma_soil
    toe, t, hs = given.toe, given.stem_thickness, given.stem_height
    block, wedge, top = earth.block_weight, earth.wedge_weight, given.stem_top or t
    pieces: list[tuple[str, _Step, _Step]] = [
        ("Weight of the base", (block, concrete, B, given.base_thickness), (earth.arm_from_toe, B)),
        ("Weight of the stem", (block, concrete, top, hs), (earth.stem_arm, toe, t, top)),
    ]
    if holds(top, "<", t):
        batter = calc.step(earth.batter, t, top)
        pieces.append(("Weight of the batter", (wedge, concrete, batter, hs), (earth.batter_arm, toe, batter)))
    if heel:
        pieces.append(("Weight of the soil on the heel", (block, soil, heel, hs), (earth.arm_from_heel, B, heel)))
    if rise:
        pieces.append(("Weight of the sloping soil", (wedge, soil, heel, rise), (earth.wedge_arm, B, heel)))
    if toe and given.toe_fill:
        pieces.append(("Weight of the soil on the toe", (block, soil, toe, given.toe_fill), (earth.arm_from_toe, toe)))

    found = []
    for number, (title, weight, arm) in enumerate(pieces, 1):
        with calc.indexed(str(number)):
            found.append(Weight(calc.step(*weight, b, title=title), calc.step(*arm)))
    W = calc.total("W_D", "Weight of the concrete and the soil", STATICS, *(each.W for each in found))
    M = calc.combine("M_D", Moment, "Its moment about the toe", STATICS, *(plus(*each) for each in found))
    if not (given.surcharge and heel):
        return Loads(wall, pushing, W, M, None)
    Wq = calc.combine("W_q", Force, "Surcharge on the heel", STATICS, plus(given.surcharge, heel, b))
    return Loads(wall, pushing, W, M, Weight(Wq, calc.step(earth.arm_from_heel, B, heel, symbol="x_q")))
