"""The bars of a deep beam's tie: equal layers, centred on its axis and spread over its width."""

from collections.abc import Iterator
from itertools import takewhile
from math import ceil, floor
from typing import NamedTuple

from calclib.calculators.parts import advice
from calclib.calculators.parts.beam_bars import Layout
from calclib.calculators.parts.deep_arch import MORE_BEAM, Arch
from calclib.calculators.parts.deep_inputs import DeepInputs
from calclib.calculators.parts.deep_web import Cage
from calclib.calculators.parts.materials import capped
from calclib.calculators.parts.truss_anchorage import FURTHER, MORE_LAYERS, Setting
from calclib.calculators.parts.truss_model import Anchor
from calclib.calculators.parts.truss_strength import Materials
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import Area, Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN, GEOMETRY
from calclib.provisions import bar_spacing, beams, development, strut_and_tie, truss_geometry, walls
from calclib.provisions import deep_tie as code
from calclib.provisions.bars import Bar, Bars, bars_of, stock
from calclib.provisions.corbel_details import SPACING_STEP

_MOST_LAYERS = 10
_AS_BARS = "Give the steel as bars, such as 8Φ25."
_RAISE = Try("Raise the tie, with a smaller `d`.", less=("d",))
_CHOSEN = Try("Let the bars and `d` be chosen.", to=dict.fromkeys(("As", "layers", "d")))


class Tie(NamedTuple):
    """Only an area may be known, or nothing."""

    As: Value | None = None
    db: Value | None = None
    layers: Value | None = None
    pitch: Value | None = None  # of the layers, if there are several
    under: Value | None = None  # the clear cover under the lowest layer


class Row(NamedTuple):
    """So many layers of one bar, and the numbers in a layer that control cracks and that fit."""

    bar: Bar
    area: float  # of one bar in each layer
    layers: int
    fewest: int
    most: int

    def giving(self, As: float) -> Layout | None:
        count = max(self.fewest, ceil(As / self.area - 1e-9))
        return Layout(self.bar, (count,) * self.layers) if count <= self.most else None


def steel_needed(calc: Calc, given: DeepInputs, made_of: Materials, arch: Arch) -> Value:
    fy = capped(calc, given.fy, strut_and_tie.chord_yield_cap)
    by_strength = calc.step(strut_and_tie.tie_steel, arch.T, made_of.phi, fy, symbol="A_s,calc")
    least = calc.step(beams.minimum_steel, given.fc, given.bw, arch.d, fy)
    needed = calc.greatest("A_s,req", "Steel needed", code.MINIMUM_STEEL.clause, by_strength, least)
    calc.report(As_calc=by_strength, As_min=least, As_req=needed)
    return needed


def rows(scrap: Calc, given: DeepInputs, cage: Cage, wt: Value, bar: Bar) -> Iterator[Row]:
    """Those of this bar that fit the tie, and act as one."""
    db, across, most = _room(scrap, given, cage, bar)
    for m in _layers_that_fit(scrap, cage, wt, db):
        if m > 1 and holds(
            scrap.step(code.layer_spacing, wt, cage.cover, db, m), ">", code.FARTHEST_LAYERS[scrap.form]
        ):
            continue
        if (widest := scrap.step(beams.crack_spacing, cage.fs, cover_under(scrap, cage, wt, db, m))) > 0:
            yield Row(bar, m * bar.area(scrap.form), int(m), max(2, ceil(across / widest - 1e-9) + 1), most)


def _room(scrap: Calc, given: DeepInputs, cage: Cage, bar: Bar) -> tuple[Value, float, int]:
    """Its diameter, the distance between the outer bars of a layer, and the most that a layer holds."""
    db = scrap.number(bar.diameter(scrap.form), Length)
    across = given.bw - 2 * cage.cover - db
    return (
        db,
        across,
        1 + floor(across / (db + scrap.step(bar_spacing.least_clear_spacing, db, given.aggregate)) + 1e-9),
    )


def _layers_that_fit(scrap: Calc, cage: Cage, wt: Value, db: Value) -> Iterator[Value]:
    numbers = (scrap.number(layers, Count) for layers in range(1, _MOST_LAYERS + 1))
    return takewhile(lambda m: holds(scrap.step(code.width_for_layers, cage.cover, m, db), "<=", wt), numbers)


def cover_under(calc: Calc, cage: Cage, wt: Value, db: Value, layers: Value) -> Value:
    """A single layer lies on the axis, however high that is. The lowest of several lies on the stirrups."""
    return cage.cover if layers > 1 else calc.step(code.cover_to_one_layer, wt, db)


def bars(calc: Calc, given: DeepInputs, layout: Layout | None) -> Tie:
    """Those chosen, or else what is given."""
    As, layers = given.As, None
    if layout:
        count, bar = sum(layout.counts), layout.bar
        As = calc.state("A_s", count * bar.area(calc.form), Area, "Bars of the tie", CHOSEN, Bars.of(count, bar))
        layers = calc.state("m", len(layout.counts), Count, "Number of layers", CHOSEN)
    if (known := bars_of(As)) is None:
        return Tie(As)
    layers = layers or given.layers
    if known.number < 2 * layers:
        raise refusal("As", "Each layer needs at least two bars.")
    db = calc.state("d_b", known.largest.diameter(calc.form), Length, "Diameter of the tension bars", GEOMETRY)
    return Tie(As, db, layers)


def place(calc: Calc, given: DeepInputs, cage: Cage, wt: Value, layout: Layout | None) -> Tie:
    """The clear spacing in a layer is checked with the anchorage."""
    As, db, layers, *_ = tie = bars(calc, given, layout)
    if As is None:
        calc.fail(beams.BARS_FIT, ("No bars fit the tie.", _CHOSEN, *MORE_BEAM))
        return tie
    calc.report(As=As)
    calc.check(code.MINIMUM_STEEL, calc.results["As_min"], As, advice.MORE_STEEL)
    if not (db and layers and (known := bars_of(As))):
        _check_area(calc, given, cage, wt, As)
        return tie

    calc.report(layers=layers)
    calc.check(
        truss_geometry.LAYERS_FIT, calc.step(code.width_for_layers, cage.cover, layers, db), wt, (_RAISE, _CHOSEN)
    )
    pitch = calc.step(code.layer_spacing, wt, cage.cover, db, layers) if layers > 1 else None
    if pitch is not None and pitch > 0:
        calc.check(code.LAYERS_CLOSE, pitch, calc.number(code.FARTHEST_LAYERS, Length), MORE_LAYERS)
    in_layer = calc.step(truss_geometry.bars_in_layer, calc.number(known.number, Count), layers)
    s, under = (
        calc.step(beams.centre_spacing, given.bw, cage.cover, db, in_layer),
        cover_under(calc, cage, wt, db, layers),
    )
    widest = calc.step(beams.crack_spacing, cage.fs, under, symbol="s_cr")
    calc.check(beams.CRACK_CONTROL, s, widest, (Try("Use more bars.", more=("As",)), MORE_LAYERS, _CHOSEN))
    return tie._replace(pitch=pitch, under=under)


def _check_area(calc: Calc, given: DeepInputs, cage: Cage, wt: Value, As: Value) -> None:
    """The bars are not known, so the tie fails only if it is too small for those of any size."""
    scrap = calc.aside()

    def held(bar: Bar) -> float:
        db, _, most = _room(scrap, given, cage, bar)
        return most * max(_layers_that_fit(scrap, cage, wt, db), default=0) * bar.area(calc.form)

    if any(holds(As, "<=", held(bar)) for bar in stock(calc.form, 0, 60)):
        calc.not_checked(truss_geometry.LAYERS_FIT, _AS_BARS, "As")
    else:
        calc.fail(truss_geometry.LAYERS_FIT, ("No bars of this area fit a tie of this width.", _CHOSEN))
    for rule in (bar_spacing.IN_A_LAYER, beams.CRACK_CONTROL):
        calc.not_checked(rule, _AS_BARS, "As")


def setting(given: DeepInputs, cage: Cage, tie: Tie) -> Setting:
    def end_ties(calc: Calc, widest: Value) -> Value:
        s = given.s_end or calc.step(code.end_tie_spacing, calc.number(SPACING_STEP, Length), widest)
        calc.report(s_end=s)
        return s

    return Setting(cage.cover, given.aggregate, given.epoxy, end_ties, tie.under)


def ends(calc: Calc, given: DeepInputs, cage: Cage, tie: Tie, wt: Value, overhang: Value) -> list[Anchor]:
    """The bars stop inside the last stirrup."""
    if tie.db is None or tie.layers is None:
        return []
    hooked = given.end == "hook"
    if hooked and tie.layers > 1:
        beyond = calc.step(code.nested_end, overhang, cage.cover, tie.layers, tie.db)
    else:
        beyond = calc.step(code.bar_end, overhang, cage.cover)
    if holds(beyond, "<=", 0):
        calc.fail(strut_and_tie.ANCHORAGE, ("The bars end short of the centre of the support.", FURTHER))
        return []
    kind = "hook" if hooked else _casting(calc, cage, wt, tie.db, tie.layers)
    return [Anchor(node, other, kind, beyond, tie.layers, given.Ath) for node, other in ("AB", "BA")]


def _casting(calc: Calc, cage: Cage, wt: Value, db: Value, layers: Value) -> str:
    """The upper layer of a wide tie has enough fresh concrete under it to weaken its bond."""
    if layers > 1:
        below = calc.step(code.under_upper_layer, wt, cage.cover, db)
    else:
        below = calc.step(code.cover_to_one_layer, wt, db)
    deep = calc.number(walls.TOP_BAR_DEPTH, Length)
    is_top = calc.decide(below, ">", deep, "they are top bars", "they are not top bars", development.FACTORS)
    return "top" if is_top else "bottom"
