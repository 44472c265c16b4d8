"""What can stand on a sheet, line by line."""

import math
from typing import Any, NamedTuple

from calclib.core.equation import Formula, Rank
from calclib.core.text import Wording, plain
from calclib.core.value import Value
from calclib.core.variation import Reference


class Step(NamedTuple):
    """`result` is `formula` applied to `operands`. With no formula it is stated: solved, chosen or assumed."""

    title: Wording
    reference: Reference
    result: Value
    formula: Formula | None = None
    operands: tuple[float, ...] = ()


class Comparison(NamedTuple):
    """A relation that holds: one of <, <=, >, >= and =."""

    left: Value
    relation: str
    right: Value


class Decision(NamedTuple):
    comparison: Comparison
    outcome: Wording
    reference: Reference | None


class Check(NamedTuple):
    """A requirement. `ok` is None when it was not checked, and `reason` then says why."""

    name: str
    heading: Wording
    reference: Reference
    ok: bool | None
    comparison: Comparison | None = None
    reason: Wording = ""
    rank: Rank = Rank.MAIN
    load: Wording = ""  # the combination or case that it is made under, where there are several
    needs: tuple[str, ...] = ()  # the inputs that would have it made
    lacks_demand: bool = False  # left out for want of a load or a length to check against

    @property
    def is_main(self) -> bool:
        return self.rank is Rank.MAIN or self.rank is Rank.LIMIT

    @property
    def title(self) -> str:
        return plain(self.heading)

    @property
    def clause(self) -> str:
        return self.reference.text

    @property
    def demand(self) -> Any:
        return self.comparison.left.quantity if self.comparison else None

    @property
    def capacity(self) -> Any:
        return self.comparison.right.quantity if self.comparison else None

    @property
    def ratio(self) -> float | None:
        """Demand over capacity; None without numbers, or with a demand and no capacity."""
        if self.comparison is None:
            return None
        demand, _, capacity = self.comparison
        if capacity <= 0:
            return 0.0 if self.ok else None
        return min(demand / capacity, 1.0) if self.ok else demand / capacity

    @property
    def severity(self) -> float:
        """Orders checks from the least to the most critical."""
        if self.ratio is None:
            return math.inf if self.ok is False else -math.inf
        return self.ratio

    def __repr__(self) -> str:
        return f"Check(name={self.name!r}, clause={self.clause!r}, ratio={self.ratio}, ok={self.ok})"


class Note(NamedTuple):
    text: Wording
    loads: tuple[Value, ...] = ()  # those that it accounts for


Cell = Value | Wording | None


class Table(NamedTuple):
    """The values in one column share a kind, whose unit stands in the heading."""

    title: Wording
    reference: Reference
    headings: tuple[Wording, ...]
    rows: tuple[tuple[Cell, ...], ...]


Entry = Step | Decision | Check | Note | Table


class Section(NamedTuple):
    """One step of the algorithm, as a notebook presents it."""

    key: str
    title: str
    entries: tuple[Entry, ...]
