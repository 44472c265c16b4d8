"""How far the reinforcement must run: to where the concrete alone is enough."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from calclib.calculators.parts import punching_sections as sections
from calclib.calculators.parts.punching_concrete import Concrete
from calclib.calculators.parts.punching_joint import Joint
from calclib.calculators.parts.punching_layout import STRONGER_SLAB
from calclib.calculators.parts.punching_sections import Place
from calclib.calculators.parts.punching_stress import Loads
from calclib.core.advice import Advice, Try
from calclib.core.calc import Calc, holds
from calclib.core.errors import refusal
from calclib.core.units import Count, Length
from calclib.core.value import Value
from calclib.core.variation import CHOSEN
from calclib.mechanics.rails import Rail
from calclib.provisions import punching_steel as steel

LARGER_DROP = Try("Enlarge the drop panel.", more=("drop1", "drop2"))
DEEPER_DROP = Try("Deepen the drop panel.", more=("drop_depth",))
_FURTHER = Try("Run the reinforcement further.", more=("extent",))


class Arms(NamedTuple):
    """The reinforcement as placed."""

    rails: Sequence[Rail]
    s: Value
    extent: Value


def place_beyond(at_column: Place, rails: Sequence[Rail], extent: float) -> Place:
    """The polygon through points d/2 past the end of each rail."""
    tips = [rail.at(extent + at_column.d / 2) for rail in rails]
    return Place(",out", [*at_column.points, *tips], at_column.d, at_column.lamb_s)


def _within_drop(joint: Joint, extent: float) -> bool:
    return joint.drop is None or holds(extent + joint.d / 2, "<=", joint.drop.reach)


def given_extent(joint: Joint, extent: Value) -> Value:
    if not _within_drop(joint, extent):
        raise refusal("extent", "Reinforcement that runs to within `d/2` of the edge of a drop panel is not covered.")
    return extent


class Beyond:
    """The section beyond rails of any length, on scrap paper. Each is worked out once."""

    def __init__(self, calc: Calc, joint: Joint, at_column: Place, concrete: Concrete, loads: Loads) -> None:
        self.joint, self._calc, self._at_column, self._acting = joint, calc, at_column, (concrete, loads)
        self._ratios: dict[tuple[tuple[Rail, ...], float], float] = {}

    def first_line(self, calc: Calc) -> Value:
        return calc.step(steel.first_line, calc.number(steel.SPACING_STEP, Length), self.joint.d)

    def ratio(self, rails: Sequence[Rail], extent: float) -> float:
        if (key := (tuple(rails), float(extent))) not in self._ratios:
            place = place_beyond(self._at_column, rails, extent)
            found = sections.routes(self.joint, place)
            each = (sections.assess(self._calc.aside(), self.joint, place, way, *self._acting).ratio for way in found)
            self._ratios[key] = max(each) if sections.all_effective(found, place.d) else inf
        return self._ratios[key]

    def holds(self, rails: Sequence[Rail], extent: float) -> bool:
        return _within_drop(self.joint, extent) and holds(self.ratio(rails, extent), "<=", 1)


def choose_extent(calc: Calc, beyond: Beyond, rails: Sequence[Rail], s: Value, lines: int | None) -> Value:
    """That of so many `lines`, or else of the fewest with which the outer section holds."""
    first = beyond.first_line(calc)
    number = lines or _fewest_lines(calc, beyond, rails, first, s)
    count = calc.state("n_lines", number, Count, "Lines round the column", CHOSEN)
    calc.report(n_lines=count)
    return calc.step(steel.extent, first, count, s)


def _fewest_lines(calc: Calc, beyond: Beyond, rails: Sequence[Rail], first: Value, s: Value) -> int:
    """Failing any, the number that comes closest."""
    d = beyond.joint.d
    stride = max(int(d / (8 * s)), 1)  # a very close spacing would take thousands of trials
    most = max(int(steel.LONGEST_ARM * d / s), 2)
    reach = {lines: first + (lines - 1) * s for lines in range(2, most + 1, stride)}
    allowed = [lines for lines, extent in reach.items() if _within_drop(beyond.joint, extent)]
    if not allowed:
        why = "The drop panel is too small to hold two lines and the section beyond them."
        calc.stop(steel.PRACTICAL, (why, LARGER_DROP))
    if lines := next((each for each in allowed if beyond.holds(rails, reach[each])), None):
        return lines
    calc.note("No number of lines up to {most} is enough. This one comes closest.", most=allowed[-1])
    return min(allowed, key=lambda each: beyond.ratio(rails, reach[each]))


def check_clear_of_openings(calc: Calc, joint: Joint, arms: Arms) -> None:
    if any(rail.meets(opening, arms.extent) for rail in arms.rails for opening in joint.openings):
        calc.fail(steel.PRACTICAL, "The reinforcement runs into an opening.")


def is_sensitive(joint: Joint, loads: Loads) -> bool:
    """Whether the outer section is that of a corner, worked with its product of inertia."""
    return loads.product_of_inertia and None not in joint.overhang


def advice(joint: Joint, loads: Loads) -> Advice:
    """What to do when the outer section fails."""
    changes = _FURTHER, LARGER_DROP, DEEPER_DROP, *STRONGER_SLAB
    if is_sensitive(joint, loads):
        return "At a corner this section is nearly straight, and so resists little moment.", *changes
    return changes
