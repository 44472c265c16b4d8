"""Advice on a failed check. A sentence that asks for a change is printed only if that change helps."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce

from calclib.core.text import Run, Text, Wording, as_template


@dataclass(frozen=True, eq=False)
class Try:
    """A change to advise: inputs to raise, to lower, and to set or (with None) to leave blank, all at once.

    Names that a calculator lacks are passed over, so one piece of advice serves several.
    A column of a table is named as in `members.w`.
    """

    sentence: Wording
    more: tuple[str, ...] = ()
    less: tuple[str, ...] = ()
    to: Mapping[str, object] = field(default_factory=dict)


Advice = Wording | Try | tuple[Wording | Try, ...]
"""Plain wording says why a check fails, and asks for nothing."""


class Tried(Text):
    """Advice as it prints. The trials run when it is first read, so a sheet that nobody reads costs none."""

    __slots__ = ("_kept", "helps", "parts")

    def __init__(self, parts: tuple[Wording | Try, ...]) -> None:
        super().__init__("")
        self.parts = parts
        self.helps: Callable[[Try], bool] = lambda _: False  # until its sheet is finished
        self._kept: list[Text] | None = None

    @property
    def kept(self) -> list[Text]:
        if self._kept is None:
            kept = (part for part in self.parts if not isinstance(part, Try) or self.helps(part))
            self._kept = [as_template(part.sentence if isinstance(part, Try) else part) for part in kept]
        return self._kept

    def runs(self, *, isolate: bool = True) -> Iterator[Run]:
        if self.kept:
            whole = reduce(lambda first, second: Text("{first} {second}", first=first, second=second), self.kept)
            yield from whole.runs(isolate=isolate)

    def __bool__(self) -> bool:
        return bool(self.kept)


def as_reason(advice: Advice) -> Wording:
    if isinstance(advice, Try):
        return Tried((advice,))
    return Tried(advice) if isinstance(advice, tuple) else advice
