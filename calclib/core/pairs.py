"""Inputs written as name=value."""

from collections.abc import Iterable

from calclib.core.errors import InputError, Problem
from calclib.core.text import Text

GIVEN_TWICE = Text("This is given twice.")


def read_pairs(words: Iterable[str]) -> tuple[dict[str, str], list[Problem]]:
    """The values by name, and what is wrong with the other words."""
    found: dict[str, str] = {}
    problems = []
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not equals:
            problems.append(Problem(word, 'Write name=value, in quotes if it has a space: "bw=300 mm".'))
        elif name in found:
            problems.append(Problem(name, GIVEN_TWICE))
        else:
            found[name] = value
    return found, problems


def pairs(words: Iterable[str]) -> dict[str, str]:
    found, problems = read_pairs(words)
    if problems:
        raise InputError(*problems)
    return found
