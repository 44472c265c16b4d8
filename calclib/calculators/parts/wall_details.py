"""The bars that run along a retaining wall, and the anchorage of its main bars."""

from collections.abc import Sequence

from calclib.calculators.parts import bar_length, hook_detailing, hook_length
from calclib.calculators.parts.bar_length import Bond, Straight
from calclib.calculators.parts.hook_factors import Hooked, Ties
from calclib.calculators.parts.strip_advice import advice_for
from calclib.calculators.parts.wall_actions import Projection
from calclib.calculators.parts.wall_contact import WIDEN_BASE
from calclib.calculators.parts.wall_inputs import WallInputs
from calclib.calculators.parts.wall_members import OPPOSITE, Members, Slab
from calclib.core.advice import Try
from calclib.core.calc import Calc, holds, minus, plus
from calclib.core.equation import Rule
from calclib.core.units import Area, Count, Length, Number, Stress
from calclib.core.value import Value
from calclib.core.variation import ASSUMED, CHOSEN, GEOMETRY
from calclib.provisions import bar_spacing, development, footings, hooks, walls
from calclib.provisions.bars import bar_for
from calclib.provisions.materials import GRADE_420

_THICKEN_BASE = Try("Thicken the base.", more=("base_thickness",))
_THICKEN_TOP = Try("Thicken the stem at its top.", more=("stem_top", "stem_thickness"))
_LENGTHEN_TOE = Try("Lengthen the toe.", more=("toe",))


def _takes_lower_ratio(calc: Calc, db: Value, fy: Value) -> bool:
    grade, thin = calc.number(GRADE_420, Stress), calc.number(bar_spacing.THIN_BAR, Length)
    higher, clause = "the higher ratio applies", walls.LEAST_STEEL
    return calc.decide(fy, ">=", grade, "the bars are of a high grade", higher, clause) and calc.decide(
        db, "<=", thin, "the lower ratio applies", higher, clause
    )


def vertical_steel(calc: Calc, members: Members, stem: Slab) -> None:
    is_low = _takes_lower_ratio(calc, stem.mat.db, members.common.made_of.fy)
    rho = calc.step(walls.vertical_low if is_low else walls.vertical_high)
    least = calc.step(walls.least_steel, rho, members.b, stem.strip.h, symbol="A_s,min,v")
    calc.check(walls.VERTICAL_STEEL, least, stem.mat.As, stem.strip.advice.add_steel)


def room_at_top(calc: Calc, members: Members, stem: Slab) -> None:
    given = members.given
    layers = calc.number(2 if holds(stem.strip.h, ">", calc.number(walls.TWO_FACES, Length)) else 1, Number)
    taken = calc.step(walls.thickness_for_bars, stem.cover, stem.mat.db, layers, given.db_horizontal)
    calc.check(walls.ROOM_AT_TOP, taken, given.stem_top or stem.strip.h, _THICKEN_TOP)


def base_depth(calc: Calc, d: Value) -> None:
    calc.check(walls.BASE_DEPTH, calc.number(walls.LEAST_BASE_DEPTH, Length), d, _THICKEN_BASE)


def wall_steel(calc: Calc, given: WallInputs, members: Members) -> None:
    """The least steel of a wall, on the thickness at its foot."""
    b, t, fy = members.b, given.stem_thickness, members.common.made_of.fy
    if stem := members.slabs.get("stem"):
        vertical_steel(calc, members, stem)

    rho = calc.step(
        walls.horizontal_low if _takes_lower_ratio(calc, given.db_horizontal, fy) else walls.horizontal_high
    )
    thick = calc.number(walls.TWO_FACES, Length)
    both = calc.decide(t, ">", thick, "the horizontal bars go on both faces", "one layer of horizontal bars will do")
    with calc.indexed("h"):
        least = calc.step(walls.least_steel, rho, b, t)
        widest = calc.step(walls.horizontal_spacing, given.stem_top or t)
        rules = walls.HORIZONTAL_STEEL, walls.HORIZONTAL_SPACING, walls.HORIZONTAL_CLEAR
        s = _lay(calc, given, b, 2 if both else 1, "s_horizontal", least, widest, rules)
    if stem:
        room_at_top(calc, members, stem)
    calc.report(As_min_horizontal=least, s_horizontal=s)
    calc.sketch(both_faces=both)


def base_steel(calc: Calc, given: WallInputs, members: Members) -> None:
    ground = calc.number(bar_spacing.COVER_AGAINST_GROUND, Length)
    calc.check(walls.BASE_COVER, ground, given.base_cover, Try("Increase the cover.", more=("base_cover",)))
    if depths := [slab.mat.d for name, slab in members.slabs.items() if name != "stem"]:
        base_depth(calc, min(depths))
    with calc.indexed("l"):
        least = calc.step(walls.least_base_steel, members.common.rho_min, members.b, given.base_thickness)
        widest = calc.step(walls.base_spacing, given.base_thickness)
        rules = walls.BASE_STEEL, walls.BASE_SPACING, walls.BASE_CLEAR
        s = _lay(calc, given, members.b, 2, "s_longitudinal", least, widest, rules)
    calc.report(As_min_longitudinal=least, s_longitudinal=s)


def _lay(
    calc: Calc,
    given: WallInputs,
    b: Value,
    faces: int,
    name: str,
    least: Value,
    widest: Value,
    rules: tuple[Rule, Rule, Rule],
) -> Value:
    s: Value | None = getattr(given, name)
    changes = advice_for(bar="db_horizontal", spacing=name)
    db, bar = given.db_horizontal, bar_for(given.db_horizontal)
    layers = calc.state("n", faces, Count, "Layers of bars along the wall", CHOSEN)
    Ab = calc.state("A_b", bar.area(calc.form), Area, "Area of one bar", CHOSEN)
    if s is None:
        s = calc.step(walls.spacing_in_layers, calc.number(walls.SPACING_STEP, Length), layers, Ab, b, least, widest)
        calc.note("Use {bar} at {s} in each layer.", bar=bar.name, s=s)
    amount, spacing, clear = rules
    calc.check(amount, least, calc.step(walls.steel_in_layers, layers, Ab, b, s), changes.add_steel)
    calc.check(spacing, s, widest, changes.closer)
    room = calc.step(bar_spacing.least_clear_spacing, db, given.aggregate)
    calc.check(clear, room, calc.step(bar_spacing.clear_spacing, s, db), changes.further_apart)
    return s


def anchorage(calc: Calc, members: Members, parts: Sequence[Projection]) -> None:
    members.bond, slabs = members.bond_on(calc), members.slabs
    if stem := slabs.get("stem"):
        under = slabs.get("toe") or slabs.get("heel")
        anchor_stem(calc, members, stem, under.mat.db if under else None)
    lengths = {part.name: part.length for part in parts}
    for name in ("toe", "heel"):
        if name in slabs:
            anchor_projection(calc, members, slabs[name], lengths.get(name) or lengths[OPPOSITE[name]])


def anchor_stem(calc: Calc, members: Members, slab: Slab, below: Value | None) -> None:
    """Hooked into the base, on bars of the diameter `below`, and straight up the stem."""
    given, bond = members.given, members.bond
    with calc.indexed("stem"):
        bars = below or slab.mat.db, given.db_horizontal
        room = calc.step(walls.room_in_base, given.base_thickness, given.base_cover, *bars)
        _hook(calc, slab, bond, room, given.base_cover, _THICKEN_BASE)
        straight = bar_length.tension_length(calc, bond, Straight(slab.mat.db, slab.cover, slab.mat.s))
        room = calc.step(walls.room_in_stem, given.stem_height, slab.cover)
        calc.check(slab.strip.rule(development.TENSION_LENGTH), straight.ld, room, _thinner(slab))
        if holds(slab.mat.db, "<=", calc.number(hooks.LARGEST_BAR, Length)):
            calc.note("Where dowels of the same size and spacing stand in for these bars, lap them by `ell_st`.")
            calc.report(lap_stem=bar_length.tension_lap(calc, straight))
        else:
            calc.note("Bars this large may not be lapped. Use a mechanical or welded splice.")


def anchor_projection(calc: Calc, members: Members, slab: Slab, length: Value) -> None:
    """To both sides of the face of the stem: straight where there is room, else hooked."""
    name, (_, db, s, _, _) = slab.strip.tag, slab.mat
    calc.note("{part}: its bars must be developed on both sides of the face of the stem.", part=slab.strip.place)
    bond, B = members.bond, members.wall.B
    with calc.indexed(name):
        deep = calc.number(walls.TOP_BAR_DEPTH, Length)
        top = name == "heel" and calc.decide(
            slab.mat.d, ">", deep, "they are top bars", "they are not top bars", development.FACTORS
        )
        ld = bar_length.tension_length(calc, bond, Straight(db, slab.cover, s, top=top)).ld
        room = calc.step(walls.room_across_base, length, B, slab.cover)
        if calc.decide(ld, "<=", room, "straight bars will do", "the bars need a hook where the room is short"):
            calc.check(slab.strip.rule(development.TENSION_LENGTH), ld, room)
        else:
            _hook(calc, slab, bond, room, slab.cover, _LENGTHEN_TOE, WIDEN_BASE)
            _fit_hook(calc, slab)
            calc.sketch(**{f"hooked_{name}": True})


def _fit_hook(calc: Calc, slab: Slab) -> None:
    """In the thickness of the base. The length found for a 90° hook serves for 180° too."""
    title = "From the bars to the cover at the other face"
    depth = calc.combine("h_a", Length, title, GEOMETRY, plus(slab.mat.d), minus(slab.cover))
    square = holds(hook_detailing.shape(calc.aside(), slab.mat.db, right_angle=True).height, "<=", depth)
    if not square:
        calc.note("A 90° hook is too tall for the base, so the bars take 180° hooks.")
    height = hook_detailing.shape(calc, slab.mat.db, right_angle=square).height
    calc.check(slab.strip.rule(footings.LAYER.hook_fits), height, depth, (_thinner(slab), _THICKEN_BASE))


def _hook(calc: Calc, slab: Slab, bond: Bond, room: Value, tail_cover: Value, *more_room: Try) -> None:
    side = calc.take("c_side", "Side cover, as the wall runs on to both sides", ASSUMED, slab.strip.b)
    bars = Hooked(slab.mat.db, spacing=slab.mat.s, side_cover=side, tail_cover=tail_cover)
    ldh = hook_length.general_length(calc, bond, slab.mat.db, hook_length.factors(calc, bond, bars, Ties()))
    calc.check(slab.strip.rule(hooks.DEVELOPMENT), ldh, room, (_thinner(slab), *more_room))


def _thinner(slab: Slab) -> Try:
    """Their spacing is designed again, so no steel that the moment needs is lost."""
    name = slab.strip.tag
    return Try("Use thinner bars, closer together.", less=(f"db_{name}",), to={f"s_{name}": None})
