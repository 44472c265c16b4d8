"""The least thickness of a one-way or a two-way slab."""

from calclib.calculators.parts import advice
from calclib.calculators.parts.beam_outline import refuse_deep_beam
from calclib.calculators.parts.slab_inputs import SlabInputs
from calclib.calculators.parts.slab_shape import Hollow
from calclib.core.calc import Calc, holds
from calclib.core.equation import Rule
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import Number, Stress, UnitWeight
from calclib.core.value import Value
from calclib.provisions import beams
from calclib.provisions import slab_thickness as least


def check_thickness(calc: Calc, given: SlabInputs, hollow: Hollow | None) -> None:
    """The tables are for solid slabs, so a hollow one is judged by its stiffness. One-way ribs have their own."""
    h = hollow.h_eq if hollow else given.h
    if given.system != "one_way":
        _two_way(calc, given, h)
    elif hollow and hollow.bottom is None:
        _one_way(calc, given, given.h, ribs=True)
    else:
        _one_way(calc, given, h, ribs=False)


def _check(calc: Calc, rule: Rule, h_min: Value, h: Value) -> None:
    calc.report(h_min=h_min)
    calc.check(rule, h_min, h, ("A slab this thin needs its deflection calculated.", advice.THICKEN))


def _one_way(calc: Calc, given: SlabInputs, h: Value, *, ribs: bool) -> None:
    rule = least.RIBS if ribs else least.ONE_WAY
    if given.span is None:
        calc.not_checked(rule, "The span is not given.", "span")
        return
    refuse_deep_beam("span", given.span, given.h, cantilever=given.support == "cantilever")
    divisor = calc.number((beams.SPAN_OVER_DEPTH if ribs else least.SPAN_OVER_THICKNESS)[given.support], Number)
    light = holds(given.gamma_concrete, "<=", calc.number(least.LIGHT_UP_TO, UnitWeight))
    equation = beams.minimum_depth if ribs else least.one_way
    h_min = calc.step(equation, given.span, divisor, given.fy, symbol="h_span" if light else "")
    if light:
        h_min = calc.step(least.in_lightweight, h_min, given.gamma_concrete)
    _check(calc, rule, h_min, h)
    calc.note("This limit does not hold under partitions that deflection would damage.")


def _two_way(calc: Calc, given: SlabInputs, h: Value) -> None:
    ln, on_beams = given.ln, given.system == "on_beams"
    if ln is None:
        calc.not_checked(least.ON_BEAMS if on_beams else least.FLAT, "The span is not given.", "ln")
        return
    refuse_deep_beam("ln", ln, given.h, cantilever=False)
    if given.ln_short is not None:
        _refuse_misshapen("ln_short", ln, given.ln_short)
    if given.drop_panels:
        _refuse_misshapen("l2", given.l1, given.l2)
    if on_beams:
        beta, alpha = _beams(calc, given, ln)
        soft = calc.number(least.NO_BEAMS, Number)
        if calc.decide(alpha, ">", soft, "the beams count", "the beams are too flexible to count", least.BEAM_TABLE):
            _check(calc, least.ON_BEAMS, _on_beams(calc, given, ln, beta, alpha), h)
            return
    top = calc.number(least.GRADES[-1], Stress)
    if holds(given.fy, ">", top):
        calc.fail(least.FLAT, Text("The table ends at `f_y` = {top}. The deflection must be calculated.", top=top))
        return
    if given.ln_short is None and not given.drop_panels:
        calc.note("The panel is taken to be at most twice as long as it is wide.")
    drops = given.drop_panels and _drops_count(calc, given, ln)
    for_span = _from_table(calc, ln, given.fy, row=drops + _edge_is_held(calc, given))
    floor = calc.step(least.floor_with_drops if drops else least.flat_floor)
    _check(calc, least.FLAT, calc.greatest("h_min", "Least thickness", least.FLAT.clause, for_span, floor), h)


def _refuse_misshapen(name: str, long: Value, short: Value) -> None:
    """Both tables take the long span, of a panel that is at most twice as long as it is wide."""
    if holds(short, ">", long):
        raise refusal(name, "The short span cannot exceed the long one, {span}.", span=long)
    if holds(long, ">", 2 * short):
        raise refusal("system", "A panel over twice as long as it is wide spans one way.")


def _beams(calc: Calc, given: SlabInputs, ln: Value) -> tuple[Value, Value]:
    short, alpha = given.ln_short, given.alpha_fm
    if short is None or alpha is None:
        raise refusal("ln_short" if short is None else "alpha_fm", "A value is needed for a slab on beams.")
    return calc.step(least.panel_aspect, ln, short), alpha


def _on_beams(calc: Calc, given: SlabInputs, ln: Value, beta: Value, alpha: Value) -> Value:
    limit = calc.number(least.STIFF_BEAMS, Number)
    stiff = calc.decide(alpha, ">", limit, "the beams are stiff", "the beams are flexible", least.BEAM_TABLE)
    if stiff:
        h = calc.step(least.on_stiff_beams, ln, given.fy, beta)
    else:
        h = calc.step(least.on_flexible_beams, ln, given.fy, beta, alpha)
    if not _edge_is_held(calc, given):
        h = calc.step(least.at_soft_edge, h)
    floor = calc.step(least.floor_on_stiff_beams if stiff else least.floor_on_flexible_beams)
    return calc.greatest("h_min", "Least thickness", least.BEAM_TABLE, h, floor)


def _edge_is_held(calc: Calc, given: SlabInputs) -> bool:
    if given.panel == "interior":
        return True
    stiff = calc.number(least.STIFF_EDGE, Number)
    return calc.decide(given.alpha_edge, ">=", stiff, "the edge beam counts", "no edge beam counts")


def _drops_count(calc: Calc, given: SlabInputs, ln: Value) -> bool:
    if holds(given.l1, "<", ln):
        raise refusal("ln", "The clear span cannot exceed the span, {span}.", span=given.l1)
    sizes = (
        (given.drop_depth, least.least_projection, given.h, "h_d,min"),
        (given.drop1, least.least_drop_size, given.l1, "b_d1,min"),
        (given.drop2, least.least_drop_size, given.l2, "b_d2,min"),
    )
    for size, equation, basis, symbol in sizes:
        needed = calc.step(equation, basis, symbol=symbol)
        if not calc.decide(size, ">=", needed, "that is enough", "the drop panel is too small to count"):
            return False
    return True


def _from_table(calc: Calc, ln: Value, fy: Value, row: int) -> Value:
    """The thickness is interpolated between the grades of the table. Weaker steel takes the lowest."""
    grades = [calc.number(grade, Stress) for grade in least.GRADES]
    divisors = [calc.number(divisor, Number) for divisor in least.DIVISORS[row]]

    def at(index: int, symbol: str) -> Value:
        title = Text("Thickness for the span at `f_y` = {grade}", grade=grades[index])
        return calc.step(least.from_table, ln, divisors[index], symbol=symbol, title=title)

    above = next(index for index, grade in enumerate(grades) if holds(fy, "<=", grade))
    if above == 0 or holds(fy, ">=", grades[above]):
        return at(above, "h_span")
    return calc.step(least.between_grades, at(above - 1, "h_1"), at(above, "h_2"), fy, grades[above - 1], grades[above])
