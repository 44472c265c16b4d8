"""The practice page. The progress lives in the learner's browser, and comes along with each action."""

import random
import time

from calclib import calculators
from calclib.calculators import DEFAULT_CODE, DEFAULT_UNITS
from calclib.core.errors import InputError, UnreadableError, refusal
from calclib.core.fields import Measure
from calclib.core.text import Text, Wording
from calclib.core.units import SI, Count
from calclib.render import html, static_latex
from calclib.study import progress, questions
from calclib.study.kinds import topics
from calclib.study.papers import Paper, kinds_of
from calclib.study.progress import Mock, Progress
from calclib.study.questions import Question
from calclib.workbook import practice_markup as markup
from calclib.workbook import styles, tool
from calclib.workbook.tool import Reply, Tool, button, file_button, region, row

_MOST_ON_A_PAGE = 100
_NUMBERS = {
    "count": Measure("", Count, (1, _MOST_ON_A_PAGE)),
    "minutes": Measure("", Count, (1, 600)),
    "seed": Measure("", Count, (0, 1e9)),
}
_GRACE = 2  # seconds, for an answer that is on its way as the time runs out


class Practice(Tool):
    def __init__(self, seed: int, lang: str = "en") -> None:
        """`seed` gives the question that the stored notebook shows. A visitor's are drawn afresh."""
        super().__init__(lang, css=styles.for_widget(), storage="rc-workbook/practice")
        self.fields = {"code": DEFAULT_CODE, "units": DEFAULT_UNITS, "topic": "", "count": "20"}
        (self._example,) = Paper(seed, 1, "", DEFAULT_CODE, DEFAULT_UNITS).questions()
        self._question: Question | None = None
        self._chosen: int | None = None
        self._paper: tuple[Paper, list[Question]] | None = None
        self._reviewed: Mock | None = None
        self._place = 0
        self._replaced: str | None = None

    def show(self) -> None:
        rows = [
            *map(static_latex.sentence, self._example.sentences),
            static_latex.entries(self._example.work.trail.entries),
        ]
        self.display("A question", lambda: {"text/latex": "\n".join(rows)})

    def _progress(self) -> Progress:
        return progress.loads(self.stored.encode(errors="replace")) if self.stored else Progress()

    def _reply(self, kept: Progress, *, store: bool = False) -> Reply:
        if kept.sitting and time.time() > kept.sitting.ends + _GRACE:
            return self._finish(kept)
        if kept.sitting:
            body = self._sitting(kept.sitting)
        else:
            body = self._review(self._reviewed) if self._reviewed else self._practice(kept)
        regions = {"said": "", "work": body, "progress": markup.progress(kept, can_undo=self._replaced is not None)}
        return {"regions": regions} | ({"store": kept.dumps()} if store else {})

    def on_show(self, _: str) -> Reply:
        frame = (
            self._controls()
            + region("said")
            + region("work")
            + self._mock_controls()
            + region("progress")
            + self._files()
        )
        try:
            reply = self._reply(self._progress())
        except InputError as error:
            reply = self.on_refusal(error)
        return reply | {"regions": {"all": frame} | reply["regions"]}

    # Practice, one question at a time.

    def _practice(self, kept: Progress) -> str:
        if self._question is None:
            rng, setting = random.Random(), calculators.setting(self.fields["code"], self.fields["units"])
            self._question = questions.draw(kept.next_kind(kinds_of(self.fields["topic"]), rng), rng, *setting)
            self._chosen = None
        solved = self._chosen is not None
        onward = button("next", Text("Next question") if solved else Text("Skip"), look="rc-primary" * solved)
        return markup.question(self._question, self._chosen, solved=solved, buttons=onward)

    def on_next(self, _: str) -> Reply:
        self._question = self._reviewed = None
        return self._reply(self._progress()) | {"scroll": "all"}

    def on_choose(self, choice: str) -> Reply:
        kept = self._progress()
        if kept.sitting:
            if time.time() <= kept.sitting.ends + _GRACE:
                kept.sitting.answers[self._place] = int(choice)
                self._place = min(self._place + 1, len(kept.sitting.keys) - 1)
        elif self._question and self._chosen is None and not self._reviewed:
            self._chosen = int(choice)
            kept.note(self._question.kind.name, right=self._chosen == self._question.answer)
        return self._reply(kept, store=True)

    # The mock exam.

    def _number(self, name: str) -> int | None:
        try:
            return int(_NUMBERS[name].read(self.fields[name], SI)) if self.fields.get(name, "").strip() else None
        except UnreadableError as error:
            raise refusal(name, "{message}", message=error.message) from None

    def _asked_paper(self) -> Paper:
        """A blank seed is drawn once and kept, so that the paper, its key and the mock exam agree."""
        if (seed := self._number("seed")) is None:
            seed = random.randrange(1, 1_000_000)
        self.fields["seed"] = str(seed)
        return Paper(seed, self._number("count") or 20, self.fields["topic"], self.fields["code"], self.fields["units"])

    def _questions(self, paper: Paper) -> list[Question]:
        if not self._paper or self._paper[0] != paper:
            self._paper = paper, paper.questions()
        return self._paper[1]

    def _questions_of(self, mock: Mock) -> list[Question] | None:
        """None if this version draws another paper from its seed."""
        try:
            drawn = self._questions(Paper(mock.seed, len(mock.keys), mock.topic, mock.code, mock.units))
        except InputError:
            return None
        return (
            drawn if [(q.kind.name, q.answer) for q in drawn] == list(zip(mock.kinds, mock.keys, strict=True)) else None
        )

    def on_start(self, _: str) -> Reply:
        kept, paper = self._progress(), self._asked_paper()
        if not kept.sitting:
            drawn, minutes = self._questions(paper), self._number("minutes") or paper.minutes
            kinds, keys = [each.kind.name for each in drawn], [each.answer for each in drawn]
            kept.sitting = Mock(
                paper.seed,
                paper.topic,
                paper.code,
                paper.units,
                time.time() + 60 * minutes,
                kinds,
                keys,
                [None] * len(keys),
            )
            self._place, self._reviewed = 0, None
        self.fields["seed"] = ""
        reply = self._reply(kept, store=True)
        return reply | {"regions": reply["regions"] | {"mock": self._mock_fields()}, "scroll": "all"}

    def _sitting(self, mock: Mock) -> str:
        self._place = min(self._place, len(mock.keys) - 1)
        top = markup.navigation(mock, self._place, seconds=mock.ends - time.time())
        return top + self._current_question(mock, solved=False)

    def _review(self, mock: Mock) -> str:
        top = markup.score(mock) + markup.navigation(mock, self._place, seconds=None)
        return top + self._current_question(mock, solved=True)

    def _current_question(self, mock: Mock, *, solved: bool) -> str:
        if not (drawn := self._questions_of(mock)):
            return tool.said(markup.OTHER_VERSION)
        return markup.question(drawn[self._place], mock.answers[self._place], solved=solved)

    def on_go(self, place: str) -> Reply:
        self._place = int(place)
        return self._reply(self._progress())

    def on_finish(self, _: str) -> Reply:
        return self._finish(self._progress())

    def _finish(self, kept: Progress) -> Reply:
        self._reviewed, self._place = kept.sitting or self._reviewed, 0
        kept.finish()
        return self._reply(kept, store=True)

    def on_review(self, number: str) -> Reply:
        kept = self._progress()
        self._reviewed, self._place = kept.exams[int(number)], 0
        return self._reply(kept) | {"scroll": "all"}

    # Files.

    def on_print(self, what: str) -> Reply:
        from calclib.study import printed

        if what == "formulas":
            return tool.download(
                "formulas.pdf", printed.formula_sheet(*map(self.fields.__getitem__, ("code", "units", "topic")))
            )
        paper = self._asked_paper()
        content = (printed.key if what == "key" else printed.paper)(paper, self._questions(paper))
        return tool.download(f"{what}-{paper.seed}.pdf", content) | {
            "regions": {"said": "", "mock": self._mock_fields()}
        }

    def on_save(self, _: str) -> Reply:
        return tool.download("practice-progress.json", (self.stored or Progress().dumps()).encode(errors="replace"))

    def on_load(self, _: str) -> Reply:
        (content,) = self.uploads.values()
        return self._replace(progress.loads(bytes(content or b"")))

    def on_forget(self, _: str) -> Reply:
        return self._replace(Progress())

    def _replace(self, kept: Progress) -> Reply:
        self._replaced, self._reviewed = self.stored, None
        return self._reply(kept, store=True)

    def on_undo(self, _: str) -> Reply:
        if self._replaced is not None:
            self.stored, self._replaced = self._replaced, None
        return self.on_show("") | {"store": self.stored}

    def _controls(self) -> str:
        every: dict[str, Wording] = {"": Text("All"), **{name: calculators.find(name).title for name in topics()}}
        return row(
            self.choice("topic", Text("Topic"), every, "next"),
            self.code_and_units("next"),
        )

    def _mock_fields(self) -> str:
        return row(
            self.text_field("count", Text("Questions")),
            self.text_field("minutes", Text("Minutes; blank for 4 each")),
            self.text_field("seed", Text("Paper number; blank for a new one")),
        )

    def _mock_controls(self) -> str:
        buttons = row(
            button("start", Text("Start the timed exam")),
            button("print", Text("Paper as PDF"), "paper"),
            button("print", Text("Key and solutions as PDF"), "key"),
            button("print", Text("Formula sheet as PDF"), "formulas"),
        )
        return markup.heading(Text("Mock exam")) + region("mock", self._mock_fields()) + buttons

    def _files(self) -> str:
        unsaved = html.words("This browser will not keep your progress. Download it.")
        return f'<p class="rc-unsaved" hidden>{unsaved}</p>' + row(
            button("save", Text("Download progress")),
            file_button("load", Text("Load progress"), ".json"),
            button("forget", Text("Start afresh")),
        )
