"""Which given loads a sheet's checks and results come from, read from its record."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from calclib.core.entries import Check, Decision, Entry, Note, Step, Table
from calclib.core.fields import Measure
from calclib.core.inputs import Input
from calclib.core.rows import Rows
from calclib.core.value import Value


def given_loads(inputs: Mapping[str, Input]) -> Iterator[tuple[str, Value]]:
    """Every load that is not nil, with the name of its input. A table may hold several."""
    for name, (field, value, typed, *_) in inputs.items():
        if isinstance(field, Measure) and field.is_load and typed is not None and value:
            yield name, value
        elif isinstance(field, Rows):
            columns = [key for key, each in field.columns.items() if isinstance(each, Measure) and each.is_load]
            yield from ((name, row[key]) for row in value for key in columns if row.get(key))


class Lineage:
    """Values are told apart by identity: two loads of one size are still two loads."""

    def __init__(self, entries: Sequence[Entry], loads: Iterable[tuple[str, Value]]) -> None:
        self._entries = entries
        self._operands = {id(each.result): each.operands for each in entries if type(each) is Step}
        self.loads = list(loads)

    def loads_behind(self, value: Value) -> list[Value]:
        reached = self._reached([value])
        return [load for _, load in self.loads if id(load) in reached]

    def unused(self, results: Iterable[Value]) -> list[str]:
        """The inputs with a load that leads to no check, decision, table or computed result."""
        if not self.loads:
            return []
        reached = self._reached([*self._conclusions(), *(each for each in results if id(each) in self._operands)])
        return list(dict.fromkeys(name for name, load in self.loads if id(load) not in reached))

    def _conclusions(self) -> Iterator[object]:
        for entry in self._entries:
            if isinstance(entry, Check | Decision):
                yield from entry.comparison or ()
            elif isinstance(entry, Table):
                yield from (cell for row in entry.rows for cell in row)
            elif isinstance(entry, Note):
                yield from entry.loads

    def _reached(self, waiting: list[object]) -> set[int]:
        reached = set()
        while waiting:
            if (key := id(waiting.pop())) not in reached:
                reached.add(key)
                waiting += self._operands.get(key, ())
        return reached
