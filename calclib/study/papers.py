"""A paper: questions that the seed alone decides."""

from dataclasses import dataclass
from random import Random

from calclib import calculators
from calclib.core.errors import refusal, refused_choice
from calclib.core.text import Text
from calclib.study.kinds import Kind, every_kind, topics
from calclib.study.questions import Question, draw

_MOST_QUESTIONS = 1000
LETTERS = "ABCD"
MADE_BY_A_MODEL = Text("The questions are model-made, and are not those of any real exam.")
_MINUTES_EACH = 4


@dataclass(frozen=True)
class Paper:
    seed: int
    count: int
    topic: str  # blank for all
    code: str
    units: str

    @property
    def title(self) -> Text:
        edition, _ = calculators.setting(self.code, self.units)
        return Text("Practice paper {seed}, {code}", seed=self.seed, code=Text(edition.title))

    @property
    def minutes(self) -> int:
        return _MINUTES_EACH * self.count

    def questions(self) -> list[Question]:
        setting = calculators.setting(self.code, self.units)
        return [draw(kind, Random(f"{self.seed} {place}"), *setting) for place, kind in enumerate(self._kinds())]

    def _kinds(self) -> list[Kind]:
        """No kind comes again before all have come."""
        if not 1 <= self.count <= _MOST_QUESTIONS:
            raise refusal("count", "A paper has from 1 to {most} questions.", most=_MOST_QUESTIONS)
        pool, rng = kinds_of(self.topic), Random(f"{self.seed}")
        rounds = (rng.sample(pool, len(pool)) for _ in range(1 + self.count // len(pool)))
        return [kind for each in rounds for kind in each][: self.count]


def kinds_of(topic: str) -> list[Kind]:
    if topic and topic not in topics():
        raise refused_choice("topic", topic, topics())
    return [kind for kind in every_kind().values() if topic in ("", kind.calculator)]
