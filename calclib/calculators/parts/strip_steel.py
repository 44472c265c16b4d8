"""The steel of a strip of slab, footing or wall. These steps open no section and report nothing.

    strip = Strip(b, h, made_of, slabs.TWO_WAY, tag="x", place=Text("Along x"))
    As_min = minimum_steel(calc, strip, rho_min)             # or a minimum of the caller's own
    needed = steel_for_moment(calc, strip, Mu, d, As_min)    # None, and a failed check, if too thin
    limits = spacing_limits(calc, strip, aggregate, cover)
    mat = lay_bars(calc, strip, bar, s, d)                   # as given, or from `strip_choice`
    check_spacing(calc, strip, mat, limits)
    strength = check_strength(calc, strip, Mu, mat.As, mat.d, As_min)

Moments are magnitudes. Each symbol takes the strip's tag as a subscript, and each check its tag and its place.
"""

from typing import NamedTuple

from calclib.calculators.parts import advice, beam_steel, strip_advice
from calclib.calculators.parts.beam_outline import Beam
from calclib.calculators.parts.beam_strength import Layer, nominal_strength
from calclib.calculators.parts.section import Materials, strength_reduction
from calclib.calculators.parts.strip_advice import StripAdvice
from calclib.core.calc import Calc
from calclib.core.equation import Rule
from calclib.core.text import Text
from calclib.core.units import Area, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import bar_spacing, beams, flexure, geometry, section, slabs
from calclib.provisions.bars import Bar, Bars, bar_for
from calclib.provisions.materials import GRADE_420

NO_MOMENT = Text("`M_u` is not given. At a section without moment, give 0.")


class Strip(NamedTuple):
    b: Value
    h: Value
    made_of: Materials
    code: slabs.Provisions = slabs.ONE_WAY
    tag: str = ""  # letters and digits: "x" gives `A_s,req,x` and the check `flexural_strength_x`
    place: Text | None = None  # stands before the title of each check
    hollow: Beam | None = None  # the webs and the flange, where the strip is not solid
    own_advice: StripAdvice | None = None  # where the inputs are not named after the tag

    @property
    def advice(self) -> StripAdvice:
        return self.own_advice or strip_advice.for_layer(self.tag)

    @property
    def outline(self) -> Beam:
        return self.hollow or Beam(self.b, self.h)

    def rule(self, rule: Rule) -> Rule:
        """The rule, named for this strip."""
        return named(rule, self.tag, self.place)


def named(rule: Rule, tag: str, place: Text | None) -> Rule:
    what = Text(rule.title) if isinstance(rule.title, str) else rule.title
    title = Text("{place}: {what}", place=place, what=what) if place else rule.title
    return Rule(f"{rule.name}_{tag}" if tag else rule.name, title, rule.clause, rule.rank)


class Needed(NamedTuple):
    As_calc: Value
    As_req: Value


class Limits(NamedTuple):
    s_max: Value
    s_crack: Value | None
    aggregate: Value

    @property
    def widest(self) -> Value:
        return self.s_max if self.s_crack is None else min(self.s_max, self.s_crack)


class Mat(NamedTuple):
    """One layer of bars at a spacing."""

    bar: Bar
    db: Value
    s: Value
    As: Value
    d: Value


class Strength(NamedTuple):
    phi_Mn: Value
    ratio: Value | None
    eps_t: Value


def least_ratio(calc: Calc, fy: Value) -> Value:
    """Over the gross area. Flexure, and shrinkage and temperature, ask for the same."""
    if not calc.pick(slabs.RATIO_DEPENDS_ON_GRADE):
        return calc.step(slabs.least_ratio)
    grade = calc.number(GRADE_420, fy.kind)
    if calc.decide(fy, "<", grade, "the bars are of a low grade", "the bars are of a high grade"):
        return calc.step(slabs.least_ratio_of_low_grade)
    return calc.step(slabs.least_ratio_of_high_grade, fy)


def minimum_steel(calc: Calc, strip: Strip, rho_min: Value) -> Value:
    """`rho_min` is from `least_ratio`, which is printed once for several strips."""
    with calc.indexed(strip.tag):
        return calc.step(strip.code.minimum_steel, rho_min, strip.b, strip.h)


def steel_for_moment(calc: Calc, strip: Strip, Mu: Value, d: Value, As_min: Value) -> Needed | None:
    """A tension-controlled design. Where there is none, a check fails and the sheet may go on."""
    with calc.indexed(strip.tag):
        phi = calc.step(section.phi_tension, title="Strength reduction factor, assuming a tension-controlled section")
        Mn = calc.step(strip.code.moment_needed, Mu, phi)
        limit = beam_steel.tension_controlled_limit(calc, strip.outline, d, d, strip.made_of)
        if not calc.check(strip.rule(strip.code.depth), Mn, limit.Mn, (strip.advice.thicken, advice.STRONGER_CONCRETE)):
            return None
        As = beam_steel.singly_reinforced(calc, Mn, strip.outline, d, limit, strip.made_of).As
        return Needed(As, calc.greatest("A_s,req", "Tension steel required", strip.code.minimum.clause, As, As_min))


def spacing_limits(calc: Calc, strip: Strip, aggregate: Value, cover: Value | None = None) -> Limits:
    """Give the clear `cover` where crack control applies, as it does to one-way slabs."""
    with calc.indexed(strip.tag):
        s_max = calc.step(strip.code.greatest_spacing, strip.h)
        if cover is None:
            return Limits(s_max, None, aggregate)
        fs = calc.step(beams.service_stress, strip.made_of.fy)
        return Limits(s_max, calc.step(beams.crack_spacing, fs, cover, symbol="s_cr"), aggregate)


def state_diameter(calc: Calc, bar: Bar) -> Value:
    return calc.state("d_b", bar.diameter(calc.form), Length, "Diameter of the tension bars", CHOSEN, Bars.of(1, bar))


def lay_bars(
    calc: Calc, strip: Strip, bar: Bar | Value, s: Value | float, d: Value | None, cover: Value | None = None
) -> Mat:
    """A diameter or a spacing that is a `Value` is already on the sheet. Without `d`, `cover` sets the depth."""
    with calc.indexed(strip.tag):
        db = bar if isinstance(bar, Value) else state_diameter(calc, bar)
        Ab = calc.state("A_b", bar_for(db).area(calc.form), Area, "Area of one bar", GEOMETRY)
        s = s if isinstance(s, Value) else calc.state("s", s, Length, "Spacing of the bars", CHOSEN)
        As = calc.step(slabs.steel_at_spacing, Ab, strip.b, s)
        if d is None:
            assert cover is not None
            d = calc.step(beams.outer_layer_depth, strip.h, cover, db, symbol="d_prov", title="Depth of these bars")
    return Mat(bar_for(db), db, s, As, d)


def check_spacing(calc: Calc, strip: Strip, mat: Mat, limits: Limits) -> None:
    calc.check(strip.rule(strip.code.spacing), mat.s, limits.s_max, strip.advice.closer)
    if limits.s_crack is not None:
        calc.check(strip.rule(beams.CRACK_CONTROL), mat.s, limits.s_crack, strip.advice.closer)
    with calc.indexed(strip.tag):
        least = calc.step(bar_spacing.least_clear_spacing, mat.db, limits.aggregate)
        clear = calc.step(bar_spacing.clear_spacing, mat.s, mat.db)
    calc.check(strip.rule(bar_spacing.IN_A_LAYER), least, clear, strip.advice.further_apart)


def check_strength(calc: Calc, strip: Strip, Mu: Value | None, As: Value, d: Value, As_min: Value | None) -> Strength:
    """The minimum, the strain and the strength of the steel `As` at the depth `d`."""
    code, made_of = strip.code, strip.made_of
    if As_min is not None:
        calc.check(strip.rule(code.minimum), As_min, As, strip.advice.add_steel)
    with calc.indexed(strip.tag):
        _, c, Mn = nominal_strength(calc, strip.outline, [Layer(d, As)], made_of, deduct=True)
        eps_t = calc.step(section.tensile_strain, made_of.eps_cu, d, c)
        phi = strength_reduction(calc, eps_t, made_of)
        least = made_of.eps_tc if calc.pick(flexure.MUST_BE_TENSION_CONTROLLED) else calc.step(code.least_strain)
        too_heavy = "It is over-reinforced.", strip.advice.thicken, advice.STRONGER_CONCRETE
        calc.check(strip.rule(code.strain), least, eps_t, too_heavy)
        phi_Mn = calc.step(code.design_moment, phi, Mn)
        if Mu is None:
            calc.no_demand(strip.rule(code.strength), NO_MOMENT, "Mu")
            return Strength(phi_Mn, None, eps_t)
        ratio = calc.step(geometry.utilisation, Mu, phi_Mn)
    calc.check(strip.rule(code.strength), Mu, phi_Mn, (strip.advice.add_steel, strip.advice.thicken))
    return Strength(phi_Mn, ratio, eps_t)
