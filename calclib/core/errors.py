"""Bad input."""

from collections.abc import Iterable
from typing import NamedTuple

from calclib.core.text import Text, Wording, plain


class Problem(NamedTuple):
    input: str
    message: Wording

    def __str__(self) -> str:
        return f"{self.input}: {plain(self.message)}"


class InputError(ValueError):
    """Bad input. `inputs` names every bad input, and the message says what is wrong with each."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
        self.inputs = tuple(dict.fromkeys(problem.input for problem in problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(name: str, template: str, /, **fills: object) -> InputError:
    """The error to raise for one input."""
    return InputError(Problem(name, Text(template, **fills)))


def not_one_of(typed: object, options: Iterable[str]) -> Text:
    return Text("“{typed}” is not one of: {options}.", typed=typed, options=", ".join(options))


def refused_choice(name: str, typed: object, options: Iterable[str]) -> InputError:
    return InputError(Problem(name, not_one_of(typed, options)))


class UnreadableError(ValueError):
    """A value that cannot be read, before it is known which input it belongs to."""

    def __init__(self, template: str, /, **fills: object) -> None:
        self.message = Text(template, **fills)
        super().__init__(str(self.message))
