"""A learner's progress, as the JSON that the browser keeps and that can be downloaded."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from random import Random
from typing import Any

from calclib import calculators
from calclib.core.errors import refusal
from calclib.files import encoding_of
from calclib.study.kinds import Kind, every_kind

FORMAT = 1
_MEMORY = 0.7  # what an answer still counts for, after each later one of its kind
_WEAK_WEIGHT = 6  # how many times as often a kind that is always missed comes back, against one never missed


@dataclass
class Record:
    asked: int = 0
    right: int = 0
    weakness: float = 0.5  # from 0 to 1, with recent answers counting most


@dataclass
class Mock:
    """A mock exam. It holds its keys, so that it can be scored even by a version that would draw another paper."""

    seed: int
    topic: str
    code: str
    units: str
    ends: float  # seconds since 1970
    kinds: list[str]
    keys: list[int]
    answers: list[int | None]

    @property
    def marks(self) -> list[tuple[str, bool]]:
        return [(kind, key == answer) for kind, key, answer in zip(self.kinds, self.keys, self.answers, strict=True)]


@dataclass
class Progress:
    kinds: dict[str, Record] = field(default_factory=dict)
    exams: list[Mock] = field(default_factory=list)  # those that are finished
    sitting: Mock | None = None

    def note(self, kind: str, *, right: bool) -> None:
        record = self.kinds.setdefault(kind, Record())
        record.asked += 1
        record.right += right
        record.weakness = round(_MEMORY * record.weakness + (1 - _MEMORY) * (not right), 4)

    def finish(self) -> None:
        if self.sitting:
            for kind, right in self.sitting.marks:
                self.note(kind, right=right)
            self.exams.append(self.sitting)
            self.sitting = None

    def next_kind(self, among: Sequence[Kind], rng: Random) -> Kind:
        """Weak kinds come more often, and so do the others of their topic."""
        own = {kind.name: self.kinds.get(kind.name, Record()).weakness for kind in among}
        weights = []
        for kind in among:
            topic = [own[other.name] for other in among if other.calculator == kind.calculator]
            weights.append(1 + (_WEAK_WEIGHT - 1) * ((own[kind.name] + sum(topic) / len(topic)) / 2) ** 2)
        return rng.choices(among, weights)[0]

    def dumps(self) -> str:
        return json.dumps({"format": FORMAT, "progress": asdict(self)})


def by_topic(scores: Sequence[tuple[str, int, int]]) -> dict[str, tuple[int, int]]:
    """(right, asked) by calculator, from (kind, right, asked). A kind that this version lacks is not shown."""
    totals: dict[str, tuple[int, int]] = {}
    for name, right, asked in scores:
        if kind := every_kind().get(name):
            before = totals.get(kind.calculator, (0, 0))
            totals[kind.calculator] = before[0] + right, before[1] + asked
    return totals


def loads(content: bytes) -> Progress:
    try:
        document = json.loads(content.decode(encoding_of(content)))
        version, stored = document["format"], document.get("progress")
        if version == FORMAT:
            kinds = {name: _record(each) for name, each in stored["kinds"].items()}
            return Progress(kinds, list(map(_mock, stored["exams"])), stored["sitting"] and _mock(stored["sitting"]))
        if not version > FORMAT:
            raise ValueError
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        raise refusal("file", "This is not a file of practice progress, or it is damaged.") from None
    why = "This file has format {version}, and this version reads up to {known}. Update the workbook."
    raise refusal("file", why, version=version, known=FORMAT)


def _record(stored: dict[str, Any]) -> Record:
    record = Record(int(stored["asked"]), int(stored["right"]), float(stored["weakness"]))
    if not (0 <= record.right <= record.asked and 0 <= record.weakness <= 1):
        raise ValueError
    return record


def _mock(stored: dict[str, Any]) -> Mock:
    answers = [None if each is None else int(each) for each in stored["answers"]]
    topic, code, units = (str(stored[name]) for name in ("topic", "code", "units"))
    kinds, keys = list(map(str, stored["kinds"])), list(map(int, stored["keys"]))
    mock = Mock(int(stored["seed"]), topic, code, units, float(stored["ends"]), kinds, keys, answers)
    if not (mock.marks and 0 <= mock.ends < 1e11 and {*mock.keys, *mock.answers} <= {0, 1, 2, 3, None}):
        raise ValueError
    calculators.setting(code, units)
    return mock
