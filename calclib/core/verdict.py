"""The last word on a calculation. It is decided here, and every view shows it as it is."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from calclib.core.entries import Check
from calclib.core.equation import Rank
from calclib.core.text import Text, Wording, as_template, joined


class Word(StrEnum):
    FAIL = "fail"
    INCOMPLETE = "incomplete"
    COMPUTED = "computed"
    PASS = "pass"

    @classmethod
    def of(cls, *, failed: bool, lacking: bool, checked: bool) -> "Word":
        """`lacking`: a main check or a load is left out. `checked`: there was a demand, and it was checked."""
        return cls.FAIL if failed else cls.INCOMPLETE if lacking else cls.PASS if checked else cls.COMPUTED


WORDS: dict[str, Text] = {
    Word.FAIL: Text("FAIL"),
    Word.INCOMPLETE: Text("INCOMPLETE"),
    Word.COMPUTED: Text("COMPUTED"),
    Word.PASS: Text("PASS"),
}


BAD_INPUT = "error"  # stands where a word would, for what could not be calculated
STATES: dict[str, Text] = {BAD_INPUT: Text("BAD INPUT"), **WORDS}


def tally(states: Iterable[str]) -> Text:
    """How many have each word. Failures are counted even when there are none."""
    counts = Counter(states)
    return joined(
        Text("{name}: {why}", name=word, why=counts[state])
        for state, word in STATES.items()
        if counts[state] or state in (Word.FAIL, Word.PASS)
    )


class Verdict(NamedTuple):
    word: Word
    complete: bool
    checks: Sequence[Check]
    needs: Sequence[str]  # the inputs that would have the main checks made
    unused: Sequence[str]  # the inputs that hold a load which went unused
    given: Collection[str]

    def left_out(self, *ranks: Rank) -> list[Check]:
        return [check for check in self.checks if check.ok is None and check.rank in ranks]

    @property
    def governing(self) -> Check | None:
        """The main check that is nearest to failing, or furthest past it."""
        made = (each for each in self.checks if each.is_main and each.ok is not None)
        return max(
            (each for each in made if each.rank is Rank.MAIN or not each.ok),
            key=lambda check: (not check.ok, check.severity),
            default=None,
        )

    @property
    def sentence(self) -> Text:
        return Text("{word}: {why}", word=WORDS[self.word], why=self._why())

    @property
    def gaps(self) -> list[Wording]:
        """What keeps it from being complete."""
        gaps: list[Wording] = []
        if main := self.left_out(Rank.MAIN, Rank.LIMIT):
            gaps.append(Text("Main checks not made: {names}", names=headings(main)))
        if self.unused:
            gaps.append(Text("Loads not used: {names}", names=", ".join(self.unused)))
        return gaps

    @property
    def request(self) -> Text:
        """An input that is needed though given must be given otherwise, as bars for an area. Its check says how."""
        blank, given = ([name for name in self.needs if (name in self.given) is each] for each in (False, True))
        asks = [Text("give {names}", names=", ".join(blank))] if blank else []
        if given:
            asks.append(Text("give {names} again, as the check that is left out asks", names=", ".join(given)))
        return joined(asks)

    def _why(self) -> Text:
        made = [check.ok for check in self.checks if check.ok is not None]
        if self.word is Word.FAIL:
            return Text("{failed} of {made} checks not met", failed=made.count(False), made=len(made))
        if self.word is Word.PASS:
            met = Text("{made} of {made} checks met", made=len(made))
            details = len(self.left_out(Rank.DETAIL))
            return Text("{met}; details not checked: {count}", met=met, count=details) if details else met
        if self.word is Word.COMPUTED:
            if self.needs:
                return Text("give {names} to have it checked", names=", ".join(self.needs))
            return Text("there is nothing to check")
        if self.needs:
            return self.request
        return Text("a load is not used" if self.unused else "a main check cannot be made here")

    def __str__(self) -> str:
        return str(self.sentence)


def worst_failure(checks: Iterable[Check]) -> Check | None:
    failed = (check for check in checks if check.ok is False)
    return max(failed, key=lambda check: (check.is_main, check.severity), default=None)


def headings(checks: Iterable[Check]) -> Text:
    return joined({check.title: as_template(check.heading) for check in checks}.values())


def judge(
    checks: Sequence[Check], *, is_loaded: bool, unused: Sequence[str], stopped: bool, given: Collection[str]
) -> Verdict:
    main = [check for check in checks if check.is_main]
    left_out = [check for check in main if check.ok is None]
    only_a_strength = not is_loaded and any(check.lacks_demand for check in left_out)
    lacking = bool(left_out or unused) and not only_a_strength
    checked = any(check.rank is Rank.MAIN for check in main) and not only_a_strength
    word = Word.of(failed=any(check.ok is False for check in checks), lacking=lacking, checked=checked)
    needs = list(dict.fromkeys(name for check in left_out for name in check.needs))
    return Verdict(word, checked and not lacking and not stopped, checks, needs, unused, given)
