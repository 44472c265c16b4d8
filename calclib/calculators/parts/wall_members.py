"""The stem, toe and heel of a retaining wall, each a cantilever slab with one layer of main bars and no stirrups."""

from typing import NamedTuple

from calclib.calculators.parts import friction, shear_steps, strip_steel, wall_loads
from calclib.calculators.parts.concrete_shear import Web
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.section import Materials, section_materials
from calclib.calculators.parts.strip_steel import Mat, Strip
from calclib.calculators.parts.wall_actions import UP, Base, Projection
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.core.calc import Calc, holds, plus
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Force, Length, Moment, Number
from calclib.core.value import Value
from calclib.core.variation import ASSUMED
from calclib.provisions import bar_spacing, beams, geometry, materials, shear, walls
from calclib.provisions.bars import bar_for

PLACES = {"stem": Text("Stem"), "toe": Text("Toe"), "heel": Text("Heel")}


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


class Members:
    """Designs or checks one member after another, and keeps their bars and their ratios."""

    def __init__(self, calc: Calc, given: WallInputs, fc: Value, fy: Value, b: Value) -> None:
        self.calc, self.given, self.b = calc, given, b
        made_of = section_materials(calc, fc, fy)
        self.common = Common(
            made_of,
            capped(calc, fc, materials.shear_concrete_cap),
            calc.state("lambda", 1, Number, "Normalweight concrete", ASSUMED),
            calc.step(shear.phi, symbol="phi_v"),
            strip_steel.least_ratio(calc, made_of.fy),
        )
        self.slabs: dict[str, Slab] = {}
        self.ratios: list[Value] = []

    def strip(self, name: str) -> Strip:
        h = self.given.stem_thickness if name == "stem" else self.given.base_thickness
        return Strip(self.b, h, self.common.made_of, tag=name, place=PLACES[name])

    def stem(self, Ka: Value) -> None:
        calc, given = self.calc, self.given
        if holds(2 * given.cover, ">", given.stem_top or given.stem_thickness):
            raise refusal("cover", "The stem is thinner than twice this cover.")
        with calc.indexed("stem"):
            acting = wall_loads.thrusts(calc, given, Ka, given.stem_height, self.b, with_vertical=False).acting
            factor = calc.number(walls.SOIL_ADDING, Number)
            shears = (plus(factor, each.horizontal) for each in acting)
            Vu = calc.combine("V_u", Force, "Factored shear at the foot", walls.SOIL_FACTOR, *shears)
            moments = (plus(factor, each.moment) for each in acting)
            Mu = calc.combine("M_u", Moment, "Factored moment at the foot", walls.SOIL_FACTOR, *moments)
        if slab := self._flexure("stem", Mu, given.cover):
            thin = holds(slab.mat.db, "<=", calc.number(bar_spacing.THIN_BAR, Length))
            least = calc.number(bar_spacing.EXPOSED_COVER_OF_THIN_BARS if thin else bar_spacing.EXPOSED_COVER, Length)
            calc.check(walls.COVER, least, given.cover, "Increase the cover.")
            self._shear(slab, Vu, slab.mat)
            self._joint(Vu, slab.mat)

    def projection(self, base: Base, part: Projection) -> None:
        """The moment that its own bars resist."""
        given = self.given
        if holds(2 * given.base_cover, ">", given.base_thickness):
            raise refusal("base_cover", "The base is thinner than twice this cover.")
        Mu = base.write(part, base.peak_moment(part, part.sign), part.length, moment=True)
        self._flexure(part.name, Mu, given.base_cover)

    def projection_shear(self, base: Base, part: Projection) -> None:
        calc, slab, opposite = self.calc, self.slabs[part.name], self._opposite(part)
        reach = part.length
        if part.sign == UP:
            calc.note("Upward load within `d` of the stem goes straight into it.")
            reach = calc.step(walls.shear_reach, part.length, slab.mat.d)
        usual, other = base.peak_shear(part, reach, part.sign), base.peak_shear(part, part.length, -part.sign)
        peak, limit = (usual, reach) if usual.size >= other.size else (other, part.length)
        Vu = base.write(part, peak, limit, moment=False)
        mat = slab.mat
        if opposite and self._bends_back(base, part) and opposite.mat.As < mat.As:
            calc.note("Either face may be in tension, so the lighter bars are counted.")
            mat = opposite.mat
        self._shear(slab, Vu, mat)

    def reversed_moment(self, base: Base, part: Projection) -> None:
        """The bars of the other projection lie on the right face for it."""
        if not self._bends_back(base, part):
            return
        calc, index = self.calc, f"{part.name},r"
        rule = walls.TOE_REVERSED if part.sign == UP else walls.HEEL_REVERSED
        calc.note("{part}: in some cases it bends the other way.", part=PLACES[part.name])
        Mu = base.write(part, base.peak_moment(part, -part.sign), part.length, moment=True, index=index)
        if not (opposite := self._opposite(part)):
            calc.not_checked(rule, "No bars are designed for its other face.")
            return
        calc.note("Run the bars of that face across the whole base.")
        self._rate(Mu, opposite.phi_Mn, f"ratio_{index}")
        calc.check(rule, Mu, opposite.phi_Mn, "Add steel, or make it thicker.")

    def _joint(self, Vu: Value, mat: Mat) -> None:
        """The stem is cast on the hardened base."""
        calc, (made_of, _, lamb, phi, _) = self.calc, self.common
        calc.note("The joint under the stem is taken as not roughened, and only the bars at the back clamp it.")
        with calc.indexed("j"):
            mu, fy = friction.coefficient(calc, "smooth", lamb), friction.yield_strength(calc, made_of.fy)
            Ac = calc.step(geometry.rectangle_area, self.b, mat.d, symbol="A_c", title="Area of the joint, to the bars")
            most = friction.upper_limit(calc, phi, "smooth", lamb, made_of.fc, Ac)
            phi_Vn = friction.design_strength(calc, friction.Clamp(phi, mu, fy), mat.As, most)
        self._rate(Vu, phi_Vn, "ratio_j")
        calc.check(walls.JOINT, Vu, phi_Vn, "Add steel.")

    def _opposite(self, part: Projection) -> Slab | None:
        return self.slabs.get("heel" if part.sign == UP else "toe")

    def _bends_back(self, base: Base, part: Projection) -> bool:
        return base.peak_moment(part, -part.sign).size > 0

    def _rate(self, demand: Value, capacity: Value, symbol: str) -> None:
        self.ratios.append(self.calc.step(geometry.utilisation, demand, capacity, symbol=symbol))

    def _flexure(self, name: str, Mu: Value, cover: Value) -> Slab | None:
        calc, strip = self.calc, self.strip(name)
        db, s = getattr(self.given, f"db_{name}"), getattr(self.given, f"s_{name}")
        if s and not db:
            raise refusal(f"db_{name}", "Give the bar that goes with this spacing.")
        calc.report(**{f"Mu_{name}": Mu})
        As_min = strip_steel.minimum_steel(calc, strip, self.common.rho_min)
        limits = strip_steel.spacing_limits(calc, strip, self.given.aggregate, cover)
        mat = (
            strip_steel.lay_bars(calc, strip, bar_for(db), s, None, cover)
            if s
            else self._design(strip, Mu, cover, db, As_min, limits)
        )
        if mat is None:
            calc.not_checked(strip.rule(walls.SHEAR), "It has no bars.")
            return None
        strip_steel.check_spacing(calc, strip, mat, limits)
        strength = strip_steel.check_strength(calc, strip, Mu, mat.As, mat.d, As_min)
        self.ratios += [] if strength.ratio is None else [strength.ratio]
        found = {"db": mat.db, "s": mat.s, "phi_Mn": strength.phi_Mn}
        calc.report(**{f"{key}_{name}": value for key, value in found.items()})
        self.slabs[name] = Slab(strip, cover, mat, strength.phi_Mn)
        return self.slabs[name]

    def _design(
        self, strip: Strip, Mu: Value, cover: Value, db: Value | None, As_min: Value, limits: strip_steel.Limits
    ) -> Mat | None:
        calc = self.calc
        with calc.indexed(strip.tag):
            trial = db or calc.state("d_b,0", walls.TRIAL_BAR, Length, "Bar size to start from", ASSUMED)
            d = calc.step(beams.outer_layer_depth, strip.h, cover, trial, symbol="d", title="Effective depth")
        needed = strip_steel.steel_for_moment(calc, strip, Mu, d, As_min)
        if needed is None:
            return None
        calc.report(**{f"As_req_{strip.tag}": needed.As_req})
        return strip_steel.choose_bars(calc, strip, Mu, needed.As_req, limits, None, cover, [bar_for(db)] if db else [])

    def _shear(self, slab: Slab, Vu: Value, mat: Mat) -> None:
        calc, name, (made_of, fc_shear, lamb, phi, _) = self.calc, slab.strip.tag, self.common
        d = mat.d if mat.d <= slab.mat.d else slab.mat.d
        web = Web(self.b, d, made_of.fc, fc_shear, lamb, mat.As)
        with calc.indexed(name):
            phi_Vc = shear_steps.concrete_strength(calc, shear_steps.Member(web, phi), minimum_stirrups=False).phi_Vc
        self._rate(Vu, phi_Vc, f"ratio_v,{name}")
        calc.report(**{f"Vu_{name}": Vu, f"phi_Vc_{name}": phi_Vc})
        calc.check(slab.strip.rule(walls.SHEAR), Vu, phi_Vc, "Make it thicker.")
