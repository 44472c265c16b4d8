"""Sentences kept apart from the values in them, so that each view can translate, set and escape both."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from typing import NamedTuple

from calclib.core import language, symbols
from calclib.core.value import Value

MARKUP = re.compile(r"`([^`]+)`|\{(\w+)\}")

# In a right-to-left sentence "2Φ10" or "`d` = 540 mm" would be reordered, unless set apart as one run.
_LEFT_TO_RIGHT, _ANY_DIRECTION, _END = "\u2066", "\u2068", "\u2069"
_LATIN_MARKUP, _OTHER_MARKUP = "\ue000", "\ue001"
_LATIN = f"0-9A-Za-zΑ-ωℓ#{_LATIN_MARKUP}"
_LATIN_RUN = re.compile(rf"[−+\-\[]*[{_LATIN}](?:[{_LATIN} .,/=<>+×·_′²³√−\-]*[{_LATIN}])?(?: ?%|[°²³′]|\]+)?")


class Run(NamedTuple):
    text: str
    is_symbol: bool = False


class Text:
    """A template with `symbols` in backticks and {names} to fill. What fills it is never read as markup."""

    __slots__ = ("fills", "template")

    def __init__(self, template: str, /, **fills: object) -> None:
        self.template = template
        self.fills = fills

    def runs(self, *, isolate: bool = True) -> Iterator[Run]:
        """In the current language. `isolate` adds the marks that keep mixed directions in order."""
        spoken = language.current()
        template = spoken.translate(self.template)
        if isolate and spoken.direction == "rtl":
            template = self._isolated(template)
        pieces = MARKUP.split(template)
        yield Run(pieces[0])
        for symbol, name, following in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            fill = self.fills[name] if name else None
            if symbol:
                yield Run(symbol, is_symbol=True)
            elif isinstance(fill, Text):
                yield from fill.runs(isolate=isolate)
            else:
                yield Run(fill.text() if isinstance(fill, Value) else str(fill))
            yield Run(following)

    def _isolated(self, template: str) -> str:
        held = []

        def hold(markup: re.Match[str]) -> str:
            fill = self.fills[markup[2]] if markup[2] else ""
            is_latin = not (isinstance(fill, Text) or re.search("[\u0590-\u08ff]", str(fill)))
            held.append(markup[0] if is_latin or isinstance(fill, Text) else _ANY_DIRECTION + markup[0] + _END)
            return _LATIN_MARKUP if is_latin else _OTHER_MARKUP

        marked = _LATIN_RUN.sub(rf"{_LEFT_TO_RIGHT}\g<0>{_END}", MARKUP.sub(hold, template))
        return re.sub(f"[{_LATIN_MARKUP}{_OTHER_MARKUP}]", lambda _: held.pop(0), marked)

    def render(self, words: Callable[[str], str], symbol: Callable[[str], str], *, isolate: bool = True) -> str:
        return "".join((symbol if run.is_symbol else words)(run.text) for run in self.runs(isolate=isolate))

    def __str__(self) -> str:
        return self.render(str, symbols.as_text, isolate=False)

    def __repr__(self) -> str:
        return repr(str(self))


Wording = Text | str
"""A plain string is a template with nothing to fill."""


def as_template(wording: Wording) -> Text:
    return wording if isinstance(wording, Text) else Text(wording)


def joined(wordings: Iterable[Wording]) -> Text:
    """One or more, with semicolons between."""
    return reduce(
        lambda first, second: Text("{first}; {second}", first=first, second=second), map(as_template, wordings)
    )


def message(english: str) -> str:
    """Marks a string for the catalogues. It is translated where it is shown."""
    return english


def verbatim(thing: object) -> Text:
    """What must be neither translated nor read as markup, such as a user's words."""
    return Text("{text}", text=thing)


def plain(wording: Wording) -> str:
    """For a terminal or a file."""
    return str(as_template(wording))


def displayed(wording: Wording) -> str:
    """For a control, which shows no maths but does order text by direction."""
    return as_template(wording).render(str, symbols.as_text)
