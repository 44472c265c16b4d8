"""The dead, sustained and total service loads on a span."""

from typing import NamedTuple

from calclib.calculators.parts import service_span
from calclib.calculators.parts.deflection_inputs import DeflectionInputs
from calclib.calculators.parts.service_span import Loading, Point
from calclib.core.calc import Calc, holds, plus
from calclib.core.errors import refusal
from calclib.core.text import Text
from calclib.core.units import LineLoad, Number
from calclib.core.value import Value
from calclib.core.variation import STATICS
from calclib.provisions import deflection

_CONTINUOUS_ENDS = {"simple": 0, "cantilever": 0, "one_end": 1, "both_ends": 2}
_LIGHTEST_NORMAL_CONCRETE = 22e-6  # N/mm³
_ROUNDING = 0.02  # of an end moment as typed


class Stage(NamedTuple):
    """A level of load, which has a stiffness of its own."""

    loading: Loading
    Ma: Value


def stages(calc: Calc, given: DeflectionInputs) -> dict[str, Stage]:
    """By tag: `D`, `tot`, and between them `sus` where it differs from both."""
    dead, live = _case(calc, given, "D"), _case(calc, given, "L")
    if not any(case.w or any(point.P for point in case.points) for case in (dead, live)):
        raise refusal("w_D", "The beam carries no load.")
    weight = _LIGHTEST_NORMAL_CONCRETE * given.bw * given.h * calc.form.millimetres**2 / LineLoad.in_si(calc.form)
    if given.w_D < weight:
        calc.note("`w_D` is less than the weight of a normalweight web. The beam's own weight is not added to it.")
    count = _CONTINUOUS_ENDS[given.support]
    if count and given.ends == "fixed":
        calc.note("The continuous ends are taken not to rotate at all. Any rotation adds to the deflection.")
    _check_pattern(calc, live)

    def stage(loading: Loading) -> Stage:
        if count and not loading.ends:
            loading = service_span.fix_ends(calc, loading, count)
        return Stage(loading, service_span.greatest_moment(calc, loading))

    calc.note("Under the dead load:")
    found = {"D": stage(dead)}
    if 0 < given.sustained < 1:
        calc.note("Under the sustained load:")
        found["sus"] = stage(_combined(calc, "sus", dead, live, given.sustained))
    calc.note("Under the dead and live loads together:")
    return found | {"tot": stage(_combined(calc, "tot", dead, live))}


def _case(calc: Calc, given: DeflectionInputs, tag: str) -> Loading:
    span, cantilever = given.span, given.support == "cantilever"
    points = tuple(Point(row["a"], row[f"P_{tag}"]) for row in given.points or ())
    for a, _ in points:
        if holds(a, ">" if cantilever else ">=", span):
            raise refusal("points", "A load at {a} is not within the span, {span}.", a=a, span=span)
    count = _CONTINUOUS_ENDS[given.support]
    names = [f"M{end}_{tag}" for end in range(1, count + 1) if given.ends == "analysis"]
    ends = {name: given.use(name) for name in names}
    loading = Loading(tag, span, cantilever, given.use(f"w_{tag}"), points, tuple(ends.values()))
    for name, moment in ends.items():
        if moment > 0:
            raise refusal(name, "A hogging moment is negative. A sagging end is outside this calculator.")
    one = calc.number(1, Number)
    if ends and service_span.elastic_curve(loading, one, one)(span / 2) < 0:
        why = "The end moments lift the span, which is outside this calculator. Are they service values?"
        raise refusal(min(ends, key=ends.__getitem__), why)
    return loading


def _check_pattern(calc: Calc, live: Loading) -> None:
    """Live load on this span alone turns its ends, so the worst pattern holds them less than full fixity does."""
    if not any(live.ends):
        return
    one = calc.number(1, Number)
    pinned, held, fixed = (
        service_span.elastic_curve(each, one, one)(live.span / 2)
        for each in (live._replace(ends=()), live, service_span.fix_ends(calc.aside(), live, len(live.ends)))
    )
    fixity = (pinned - held) / (pinned - fixed)
    if fixity > 1 + _ROUNDING:
        problem = "The live end moments exceed those of fixed ends. Give those with the next spans unloaded."
        raise refusal(f"M{live.ends.index(min(live.ends)) + 1}_L", problem)
    if fixity > 1 - _ROUNDING:
        why = Text(
            "The live end moments are those of fixed ends. With the next spans unloaded, this one deflects more. "
            "Give the moments of that pattern, or ends = fixed if the ends cannot rotate."
        )
        calc.not_checked(deflection.LIVE_PATTERN, why, *("M1_L", "M2_L")[: len(live.ends)])
    else:
        calc.note("The live end moments are taken to be those of the pattern that bends this span most.")


def _combined(calc: Calc, tag: str, dead: Loading, live: Loading, *share: Value) -> Loading:
    """The dead load with the live load, or with a share of it."""

    def add(symbol: str, title: str, of_dead: Value, of_live: Value) -> Value:
        if not of_live:
            return of_dead
        return calc.combine(symbol, of_dead.kind, title, STATICS, plus(of_dead), plus(*share, of_live))

    w = add(f"w_{tag}", "Uniform load", dead.w, live.w)
    points = tuple(
        Point(one.a, add(f"P_{tag},{index}", "Point load", one.P, other.P))
        for index, (one, other) in enumerate(zip(dead.points, live.points, strict=True), 1)
    )
    titles = ("Moment at the left end", "Moment at the right end")
    ends = tuple(
        add(f"M_{end},{tag}", *each) for end, each in enumerate(zip(titles, dead.ends, live.ends, strict=False), 1)
    )
    return dead._replace(tag=tag, w=w, points=points, ends=ends)
