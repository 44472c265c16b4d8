"""One question: its text, its key, and three wrong answers that each have a name."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random
from typing import NamedTuple

from calclib import calculators
from calclib.core import digits
from calclib.core.errors import InputError
from calclib.core.fields import Choice, Flag, Measure
from calclib.core.inputs import Input
from calclib.core.sheet import Sheet
from calclib.core.text import MARKUP, Text, Wording, as_template
from calclib.core.units import Form
from calclib.core.value import with_unit
from calclib.core.variation import Edition
from calclib.project import Calculation
from calclib.provisions.beams import DEPTH_REACHED, LAYER_FITS
from calclib.render import labels
from calclib.study import mistakes, rounding
from calclib.study.kinds import Kind
from calclib.study.mistakes import Work
from calclib.study.trail import Trail

_CHOICES = 4
_APART = 1.04  # between any two choices. It leaves 3 % once they are rounded
_PLAUSIBLE = 3.0  # a choice further than this many times from the key would fool nobody
# Inputs whose symbols every candidate knows, or that the wordings explain. Any other is followed by its meaning.
_FAMILIAR = re.compile(
    r"[bhdsk]|b[wf]|hf|f[cy]t?|A[sv].*|db|n[xy]|n_bars|[cM][12].*|B[xy]|[MVTNPw](u.*|_[DLSW])|av|.*cover|spacing"
)
_DRAWS = 60
_DRAWS_WITHOUT_MISREADING = 12


class Option(NamedTuple):
    number: float  # in the unit that is shown
    mistake: Wording = ""  # blank for the key


class Question(NamedTuple):
    kind: Kind
    work: Work
    options: Sequence[Option]

    @property
    def sheet(self) -> Sheet:
        return self.work.sheet

    @property
    def calculation(self) -> Calculation:
        return Calculation.of(self.sheet, "")

    @property
    def answer(self) -> int:
        return next(place for place, option in enumerate(self.options) if not option.mistake)

    def label(self, option: Option) -> str:
        return with_unit(digits.as_text(option.number), self.work.trail.answer.unit).replace("-", "−")

    @property
    def sentences(self) -> list[Text]:
        """The problem; then the code, and whatever else the answer depends on."""
        sheet = self.sheet
        filled = [name for _, name in MARKUP.findall(self.kind.wording) if name]
        problem = Text(self.kind.wording, **{name: _explained(name, sheet.inputs[name]) for name in filled})
        rest = [
            each
            for name, each in sheet.inputs.items()
            if name not in (*filled, *self.kind.worded) and (each.typed is not None or _matters(self.work, name, each))
        ]
        given: Text = Text(sheet.edition.title)
        for each in rest:
            item = Text("{name}: {why}", name=Text(each.field.meaning), why=_stated(each))
            given = Text("{first}; {second}", first=given, second=item)
        return [problem, Text("Take: {given}.", given=given)]


def _explained(name: str, given: Input) -> Text:
    if _FAMILIAR.fullmatch(name):
        return _stated(given)
    return Text("{meaning} ({key})", meaning=_stated(given), key=Text(given.field.meaning))


def _stated(given: Input) -> Text:
    value = as_template(labels.input_text(given))
    if not given.field.symbol:
        return value
    # One template, so that the symbol and its value stay in order in a Persian sentence.
    return Text(f"`{given.field.symbol}` = {{value}}", value=str(value))


def _matters(work: Work, name: str, assumed: Input) -> bool:
    """Whether another value of an input that was left to its default would change the answer."""
    field, value = assumed.field, assumed.value
    others: list[object] = []
    if isinstance(field, Choice):
        others = [] if field.inferred else list(field.options)
    elif isinstance(field, Flag):
        others = [not value]
    elif isinstance(field, Measure):
        others = [value.shown * factor for factor in (0.5, 0.8, 1.25, 2)] if value else [0.5, -100, 100]
        others += [value.shown + 1]
    answers = (work.rerun({name: other}) for other in others)
    return any(abs(each / work.trail.answer - 1) > 1e-6 for each in answers)


def draw(kind: Kind, rng: Random, edition: Edition, form: Form) -> Question:
    """The key's rank among the choices is drawn first, so that it says nothing; then numbers that allow it."""
    below = rng.randrange(_CHOICES)
    calculator = calculators.find(kind.calculator)
    for attempt in range(_DRAWS):
        with suppress(InputError):
            sheet = calculator.run(rounding.in_form(kind.draw(rng), calculator.inputs.fields, form), edition, form)
            if sheet.values.get(kind.asks) and kind.suits(sheet) and _can_be_built(sheet):
                work = Work(sheet, kind.asks, Trail(sheet, kind.asks))
                wrong = _wrong(kind, work, rng, below, misreading=attempt >= _DRAWS_WITHOUT_MISREADING)
                if len(wrong) == _CHOICES - 1:
                    options = [Option(_shown(work, work.trail.answer)), *wrong]
                    rng.shuffle(options)
                    return Question(kind, work, options)
    raise RuntimeError(f"no question of the kind {kind.name} has {below} choices below its key")


def _can_be_built(sheet: Sheet) -> bool:
    return not any(each.ok is False and each.name in (LAYER_FITS.name, DEPTH_REACHED.name) for each in sheet.checks)


def _shown(work: Work, number: float) -> float:
    return float(digits.rounded(number / work.trail.answer.unit.size))


def _candidates(kind: Kind, work: Work, rng: Random, misreading: bool) -> Iterator[mistakes.Mistake]:
    yield from rng.sample(kind.mistakes, len(kind.mistakes))
    yield from mistakes.common(work)
    if misreading:
        last = list(mistakes.careless(work))
        yield from rng.sample(last, len(last))


def _wrong(kind: Kind, work: Work, rng: Random, below: int, *, misreading: bool) -> list[Option]:
    key = work.trail.answer
    room = {True: below, False: _CHOICES - 1 - below}
    found: list[Option] = []
    taken = [1.0]
    for mistake in _candidates(kind, work, rng, misreading):
        number = mistake.answer(work)
        share = number / key
        if not (math.isfinite(share) and 1 / _PLAUSIBLE <= share <= _PLAUSIBLE and room[number < key]):
            continue
        if all(max(share / other, other / share) > _APART for other in taken):
            room[number < key] -= 1
            taken.append(share)
            found.append(Option(_shown(work, number), mistake.name))
            if not any(room.values()):
                break
    return found
