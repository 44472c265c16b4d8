"""The three details of `bar_development`. Each opens its sections, and gives the length that each rule asks for."""

from calclib.calculators.parts import bar_excess, bar_factors, bar_laps, bar_layer, bar_length, head_length
from calclib.calculators.parts.bar_inputs import BarInputs
from calclib.calculators.parts.bar_length import Bond, Straight
from calclib.core.calc import Calc, StopError, holds
from calclib.core.equation import Equation, Rule
from calclib.core.errors import refusal
from calclib.core.units import Stress
from calclib.core.value import Value
from calclib.provisions import bar_groups, development, heads, splices

Needs = dict[Rule, Value]


def embedded(calc: Calc, given: BarInputs, made_of: Bond, bars: Straight) -> Needs:
    needs: Needs = {}
    calc.section("excess", "Excess steel")
    steel = bar_excess.check_steel(calc, given.As_req, given.As)
    excess = bar_excess.factor(calc, steel, given.location)

    def finish(length: Value, floor: Equation) -> Value:
        if excess is not None:
            length = calc.step(bar_groups.reduced, excess, length, symbol=f"{floor.symbol},red")
        length = calc.step(floor, length, symbol=_singly(floor.symbol, bars))
        return _bundled(calc, given, length, bar_groups.in_bundle, floor.symbol)

    if given.stress != "compression":
        calc.section("tension", "Development in tension")
        ld = finish(_in_tension(calc, given, made_of, bars), development.tension_floor)
        needs[development.TENSION_LENGTH] = ld
        calc.report(ld=ld)
    if given.stress != "tension":
        calc.section("compression", "Development in compression")
        if not needs and bars.in_frame:
            bar_factors.check_strong_bars(calc, made_of.fy, bars)
        enclosed = bar_layer.is_enclosed(calc, given)
        ldc = bar_length.compression_formula(calc, made_of, bars.db, enclosed=enclosed)
        needs[development.COMPRESSION_LENGTH] = ldc = finish(ldc, development.compression_floor)
        calc.report(ldc=ldc)
    return needs


def lapped(calc: Calc, given: BarInputs, made_of: Bond, bars: Straight) -> Needs:
    needs: Needs = {}
    if not bar_length.check_lapped_size(calc, bars.db):
        raise StopError(splices.LAPPED_SIZE.title)
    if bars.de is not None:
        calc.note("The bars of a bundle are lapped one at a time, and their laps must not overlap.")

    lst = None
    if given.stress != "compression" or holds(made_of.fy, ">", calc.number(development.TOP_OF_GRADE_550, Stress)):
        calc.section("tension", "Development in tension")
        ld = _in_tension(calc, given, made_of, bars)
        calc.section("tension_lap", "Lap in tension")
        steel = bar_excess.check_steel(calc, given.As_req, given.As)
        formula = splices.class_a if bar_laps.is_class_a(calc, given, steel) else splices.class_b
        lst = calc.step(formula, ld, symbol=_singly("ell_st", bars))
        if given.stress != "compression":
            needs[splices.TENSION_LAP] = _bundled(calc, given, lst, bar_groups.lap_in_bundle, "ell_st")
            calc.report(lst=needs[splices.TENSION_LAP])

    if given.stress != "tension":
        calc.section("compression_lap", "Lap in compression")
        if lst is None:
            bar_excess.check_steel(calc, given.As_req, given.As)
            bar_factors.check_strong_bars(calc, made_of.fy, bars)
        factor, symbol = bar_laps.column_factor(calc, given), _singly("ell_sc", bars)
        lsc = bar_length.compression_lap(calc, made_of, bars.db, "ell_sc,full" if factor else symbol, lst=lst)
        if factor:
            lsc = calc.step(splices.in_column, calc.step(factor), lsc, symbol=symbol)
        needs[splices.COMPRESSION_LAP] = lsc = _bundled(calc, given, lsc, bar_groups.lap_in_bundle, "ell_sc")
        calc.report(lsc=lsc)
    return needs


def headed(calc: Calc, given: BarInputs, bars: Straight) -> Needs:
    calc.section("head", "Conditions for a head")
    if given.side_cover is not None and bars.cover is not None and holds(given.side_cover, "<", bars.cover):
        raise refusal("cover", "This is the least cover, so it cannot exceed the side cover.")
    head_length.check_conditions(calc, given.fy, given.lamb, bars, given.Abrg, given.side_cover)
    if bars.in_frame:
        bar_factors.check_strong_bars(calc, given.fy, bars)

    calc.section("headed", "Development of the headed bar")
    around = head_length.Heads()
    if calc.pick(heads.HAS_FACTORS):
        around = head_length.Heads(given.n_bars, given.side_cover, given.in_core, given.Att)
    ldt, psi = head_length.headed_length(calc, given.fc, given.fy, bars._replace(epoxy=given.epoxy), around)
    calc.note("A head counts in tension only, and excess steel does not shorten its length.")
    calc.report(ldt=ldt, **psi)
    return {heads.DEVELOPMENT: ldt}


def _in_tension(calc: Calc, given: BarInputs, made_of: Bond, bars: Straight) -> Value:
    bars, simplified = bar_layer.in_tension(given, bars), given.method == "simplified"
    length, factors = bar_length.tension_formula(calc, made_of, bars, "ell_d,calc", simplified=simplified)
    if bars.Ktr is not None and "confinement" not in factors:
        calc.note("The simplified length takes no account of `K_tr`.")
    calc.report(**factors)
    return length


def _singly(symbol: str, bars: Straight) -> str:
    """The symbol of a length before the factor for a bundle."""
    return symbol if bars.de is None else f"{symbol},1"


def _bundled(calc: Calc, given: BarInputs, length: Value, formula: Equation, symbol: str) -> Value:
    if given.bundle < 2:
        return length
    return calc.step(formula, calc.step(bar_groups.BUNDLE_FACTORS[int(given.bundle)]), length, symbol=symbol)
