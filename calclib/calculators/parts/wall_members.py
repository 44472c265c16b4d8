"""The stem, toe and heel of a retaining wall, each a cantilever slab with one layer of main bars and no stirrups."""

from copy import copy
from typing import NamedTuple, Self

from calclib.calculators.parts import (
    advice,
    bar_length,
    friction,
    shear_steps,
    strip_advice,
    strip_choice,
    strip_steel,
    wall_loads,
)
from calclib.calculators.parts.bar_length import Bond
from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.section import Materials, section_materials
from calclib.calculators.parts.strip_advice import StripAdvice
from calclib.calculators.parts.strip_choice import Pick
from calclib.calculators.parts.strip_steel import Mat, Strip
from calclib.calculators.parts.wall_actions import UP, Projection, spelt
from calclib.calculators.parts.wall_contact import Case
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.calculators.parts.wall_loads import Wall
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, plus
from calclib.core.errors import refusal
from calclib.core.text import Text, Wording
from calclib.core.units import Force, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import ASSUMED
from calclib.provisions import bar_spacing, beams, geometry, materials, shear, walls
from calclib.provisions.bars import bar_for

PLACES = {"stem": Text("Stem"), "toe": Text("Toe"), "heel": Text("Heel")}
OPPOSITE = {"toe": "heel", "heel": "toe"}
_WITHOUT_PROJECTION = {"toe": Text("Bottom of the heel"), "heel": Text("Top of the toe")}
_MORE_COVER = Try("Increase the cover.", more=("cover",))


class Common(NamedTuple):
    made_of: Materials
    fc_shear: Value
    lamb: Value
    phi_v: Value
    rho_min: Value


class Slab(NamedTuple):
    """A member with its bars."""

    strip: Strip
    cover: Value
    mat: Mat
    phi_Mn: Value


class Design(NamedTuple):
    pick: Pick
    at_own_depth: bool = False  # whether the steel required is worked out for this bar, and not for an assumed one


class StemLoads(NamedTuple):
    Vu: Value
    Mu: Value
    combination: Wording


def stem_loads(calc: Calc, given: WallInputs, Ka: Value, b: Value) -> StemLoads:
    with calc.indexed("stem"):
        acting = wall_loads.thrusts(calc, given, Ka, given.stem_height, b, with_vertical=False).acting
        factor = calc.number(walls.SOIL_ADDING, Number)
        shears = (plus(factor, each.horizontal) for each in acting)
        Vu = calc.combine("V_u", Force, "Factored shear at the foot", walls.SOIL_FACTOR, *shears)
        moments = (plus(factor, each.moment) for each in acting)
        Mu = calc.combine("M_u", Moment, "Factored moment at the foot", walls.SOIL_FACTOR, *moments)
    return StemLoads(Vu, Mu, spelt(Case(0, walls.SOIL_ADDING, walls.SOIL_ADDING if given.surcharge else 0, 0)))


def given_bars(given: WallInputs, name: str) -> tuple[Value | None, Value | None]:
    """The diameter and the spacing of a layer."""
    return getattr(given, f"db_{name}"), getattr(given, f"s_{name}")


def advice_on(name: str) -> StripAdvice:
    thickness = "stem_thickness" if name == "stem" else "base_thickness"
    return strip_advice.advice_for(bar=f"db_{name}", spacing=f"s_{name}", thickness=(thickness,))


class Members:
    """Checks one layer of bars after another, and keeps them and their ratios.

    The layer "toe" is the bottom of the base and "heel" its top, whether or not the wall has that projection.
    """

    def __init__(self, calc: Calc, given: WallInputs, fc: Value, fy: Value, wall: Wall) -> None:
        if holds(2 * given.cover, ">", given.stem_top or given.stem_thickness):
            raise refusal("cover", "The stem is thinner than twice this cover.")
        if (given.toe or wall.heel) and holds(2 * given.base_cover, ">", given.base_thickness):
            raise refusal("base_cover", "The base is thinner than twice this cover.")
        self.calc, self.given, self.wall, self.b = calc, given, wall, wall.b
        made_of = section_materials(calc, fc, fy)
        self.common = Common(
            made_of,
            capped(calc, fc, materials.shear_concrete_cap),
            calc.state("lambda", 1, Number, "Normalweight concrete", ASSUMED),
            calc.step(shear.phi, symbol="phi_v"),
            strip_steel.least_ratio(calc, made_of.fy),
        )
        self.bond = self.bond_on(calc.aside())
        self.slabs: dict[str, Slab] = {}
        self.ratios: list[Value] = []

    def bond_on(self, calc: Calc) -> Bond:
        assert self.given.fy
        return bar_length.bond(calc, self.common.made_of.fc, self.given.fy, self.common.lamb)

    def on(self, scrap: Calc) -> Self:
        """The same wall, for a trial."""
        trial = copy(self)
        trial.calc, trial.slabs, trial.ratios = scrap, {}, []
        return trial

    def strip(self, name: str) -> Strip:
        h = self.given.stem_thickness if name == "stem" else self.given.base_thickness
        exists = name == "stem" or (self.given.toe if name == "toe" else self.wall.heel)
        place = PLACES[name] if exists else _WITHOUT_PROJECTION[name]
        return Strip(self.b, h, self.common.made_of, tag=name, place=place, own_advice=advice_on(name))

    def cover(self, name: str) -> Value:
        return self.given.cover if name == "stem" else self.given.base_cover

    def bars(self, name: str) -> tuple[Value | None, Value | None]:
        db, s = given_bars(self.given, name)
        if s and not db:
            raise refusal(f"db_{name}", "Give the bar that goes with this spacing.")
        return db, s

    def flexure(self, name: str, Mu: Value, design: Design | None) -> Slab | None:
        """With the bars that are given, or else with those of the design."""
        calc, strip, cover, (db, s) = self.calc, self.strip(name), self.cover(name), self.bars(name)
        As_min = strip_steel.minimum_steel(calc, strip, self.common.rho_min)
        limits = strip_steel.spacing_limits(calc, strip, self.given.aggregate, cover)
        if db and s:
            mat = strip_steel.lay_bars(calc, strip, bar_for(db), s, None, cover)
        elif designed := self._designed(strip, Mu, As_min, design):
            mat = designed
        else:
            calc.not_checked(strip.rule(walls.SHEAR), "It has no bars.")
            return None
        strip_steel.check_spacing(calc, strip, mat, limits)
        strength = strip_steel.check_strength(calc, strip, Mu, mat.As, mat.d, As_min)
        self.ratios += [] if strength.ratio is None else [strength.ratio]
        found = {"db": mat.db, "s": mat.s, "phi_Mn": strength.phi_Mn}
        calc.report(**{f"{key}_{name}": value for key, value in found.items()})
        self.slabs[name] = Slab(strip, cover, mat, strength.phi_Mn)
        return self.slabs[name]

    def check_stem(self, slab: Slab, Vu: Value) -> None:
        """Its cover, its shear and its joint."""
        calc = self.calc
        thin = holds(slab.mat.db, "<=", calc.number(bar_spacing.THIN_BAR, Length))
        least = calc.number(bar_spacing.EXPOSED_COVER_OF_THIN_BARS if thin else bar_spacing.EXPOSED_COVER, Length)
        calc.check(walls.COVER, least, slab.cover, _MORE_COVER)
        self.check_shear("stem", Vu, slab.mat)
        self._check_joint(Vu, slab)

    def check_shear(self, name: str, Vu: Value, mat: Mat, *, layer: str = "", bent_back: bool = False) -> bool:
        """Of a member, with the bars of `layer` in tension: its own, unless another is named."""
        calc, (made_of, fc_shear, lamb, phi, _) = self.calc, self.common
        web, index = Web(self.b, mat.d, made_of.fc, fc_shear, lamb, mat.As), f"{name},r" if bent_back else name
        with calc.indexed(index):
            phi_Vc = shear_steps.concrete_strength(calc, shear_steps.Member(web, phi), minimum_stirrups=False).phi_Vc
        self._rate(Vu, phi_Vc, f"ratio_v,{index}")
        if not bent_back:
            calc.report(**{f"Vu_{name}": Vu, f"phi_Vc_{name}": phi_Vc})
        changes = advice_on(layer or name)
        rule = self.strip(name).rule(walls.REVERSED_SHEAR if bent_back else walls.SHEAR)
        return calc.check(rule, Vu, phi_Vc, (changes.add_steel, changes.thicken, advice.STRONGER_CONCRETE))

    def check_reversed(self, part: Projection, Mu: Value, opposite: Slab) -> None:
        self._rate(Mu, opposite.phi_Mn, f"ratio_{part.name},r")
        rule, changes = walls.TOE_REVERSED if part.sign == UP else walls.HEEL_REVERSED, opposite.strip.advice
        self.calc.check(rule, Mu, opposite.phi_Mn, (changes.add_steel, changes.thicken))

    def _check_joint(self, Vu: Value, slab: Slab) -> None:
        """The stem is cast on the hardened base."""
        calc, mat, (made_of, _, lamb, phi, _) = self.calc, slab.mat, self.common
        calc.note("The joint under the stem is taken as not roughened, and only the bars at the back clamp it.")
        with calc.indexed("j"):
            mu, fy = friction.coefficient(calc, "smooth", lamb), friction.yield_strength(calc, made_of.fy)
            Ac = calc.step(geometry.rectangle_area, self.b, mat.d, symbol="A_c", title="Area of the joint, to the bars")
            most = friction.upper_limit(calc, phi, "smooth", lamb, made_of.fc, Ac)
            phi_Vn = friction.design_strength(calc, friction.Clamp(phi, mu, fy), mat.As, most)
        self._rate(Vu, phi_Vn, "ratio_j")
        calc.check(walls.JOINT, Vu, phi_Vn, slab.strip.advice.add_steel)

    def _rate(self, demand: Value, capacity: Value, symbol: str) -> None:
        self.ratios.append(self.calc.step(geometry.utilisation, demand, capacity, symbol=symbol))

    def _designed(self, strip: Strip, Mu: Value, As_min: Value, design: Design | None) -> Mat | None:
        calc, cover, (db, _) = self.calc, self.cover(strip.tag), self.bars(strip.tag)
        pick = design.pick if design else None
        with calc.indexed(strip.tag):
            size = design.pick.bar.diameter(calc.form) if design and design.at_own_depth else walls.TRIAL_BAR
            trial = db or calc.state("d_b,0", size, Length, "Bar size to start from", ASSUMED)
            d = calc.step(beams.outer_layer_depth, strip.h, cover, trial, symbol="d", title="Effective depth")
        if needed := strip_choice.write_required(calc, strip, Mu, d, As_min, pick):
            calc.report(**{f"As_req_{strip.tag}": needed.As_req})
        if pick is None:
            if needed:
                changes = strip.advice.thicken, Try(strip_choice.ANY_BAR, to={f"db_{strip.tag}": None})
                calc.fail(strip.rule(strip_choice.NO_BARS), ("No bars in one layer both fit and pass.", *changes))
            return None
        mat = strip_steel.lay_bars(calc, strip, pick.bar, pick.amount, None, cover)
        calc.note("Use {bar} at {s}.", bar=mat.bar.name, s=mat.s)
        strip_choice.explain(calc, pick)
        return mat
