"""A retaining wall without `fc` and `fy`: what fails whatever they are."""

from functools import partial

from calclib.calculators.parts import condemned
from calclib.calculators.parts.strip_steel import named
from calclib.calculators.parts.wall_actions import Base, projections
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.calculators.parts.wall_loads import Loads
from calclib.calculators.parts.wall_members import PLACES, advice_on, given_bars, stem_loads
from calclib.core.calc import Calc
from calclib.core.text import Wording
from calclib.core.units import Area
from calclib.core.value import Value
from calclib.core.variation import GEOMETRY
from calclib.provisions import beams, slabs
from calclib.provisions.bars import bar_for


def check(calc: Calc, given: WallInputs, loads: Loads, Ka: Value, kern: Value) -> None:
    b = loads.wall.b

    def stem(pen: Calc) -> None:
        _, Mu, combination = stem_loads(pen, given, Ka, b)
        _check_bars(pen, given, "stem", b, Mu, combination)

    def projection(index: int, pen: Calc) -> None:
        base, part = Base(pen, given, loads, kern), projections(pen, given, loads)[index]
        peak = base.peak_moment(part, part.sign)
        _check_bars(pen, given, part.name, b, base.write(part, peak, part.length, moment=True), base.combination(peak))

    if all(given_bars(given, "stem")):
        condemned.write_if_failing(calc, stem)
    condemned.write_if_failing(calc, lambda pen: Base(pen, given, loads, kern).require_equilibrium())
    for index, part in enumerate(projections(calc.aside(), given, loads)):
        if all(given_bars(given, part.name)):
            condemned.write_if_failing(calc, partial(projection, index))


def _check_bars(calc: Calc, given: WallInputs, name: str, b: Value, Mu: Value, combination: Wording) -> None:
    db, s = given_bars(given, name)
    assert db and s
    h, cover = (given.stem_thickness, given.cover) if name == "stem" else (given.base_thickness, given.base_cover)
    with calc.indexed(name):
        Ab = calc.state("A_b", bar_for(db).area(calc.form), Area, "Area of one bar", GEOMETRY)
        As = calc.step(slabs.steel_at_spacing, Ab, b, s)
        d = calc.step(beams.outer_layer_depth, h, cover, db, symbol="d", title="Effective depth")
        most = condemned.most_moment(calc, As, condemned.strongest_steel(calc), d)
    with calc.under(combination):
        why = "No concrete or grade of steel would make these bars enough."
        calc.check(named(slabs.ONE_WAY.strength, name, PLACES[name]), Mu, most, (why, advice_on(name).add_steel))
