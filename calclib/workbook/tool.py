"""A panel whose HTML is made here, and whose buttons and fields are sent back by `tool.js`."""

import logging
from collections.abc import Callable, Mapping, Sequence
from html import escape
from importlib.resources import files
from typing import Any, ClassVar

import anywidget
import traitlets
from IPython.display import display

from calclib.core.errors import InputError, Problem
from calclib.core.language import ENGLISH, LANGUAGES, current, speaking
from calclib.core.text import Text, Wording, as_template, displayed
from calclib.core.units import FORMS
from calclib.printing import language_named
from calclib.project import Calculation
from calclib.provisions.editions import EDITIONS
from calclib.render import html
from calclib.workbook.address import in_voila, page_of

Reply = dict[str, Any]
"""`regions` maps names to new HTML. `store` goes to the browser's storage, and `download` saves `content`."""

FAULT = Text("The workbook met a fault of its own. Please report it, with these inputs.")


def script(*names: str) -> str:
    """A widget takes its script as one text, so the files that it shares are joined to its own."""
    return "".join(files(__package__).joinpath(name).read_text(encoding="utf-8") for name in names)


class Tool(anywidget.AnyWidget):
    """The action `name` runs the method `on_name`, with the argument that its button carries."""

    _esm = script("browser.js", "tool.js")
    lang = traitlets.Unicode(ENGLISH.name).tag(sync=True)  # under Voila the page's own language comes first
    storage = traitlets.Unicode().tag(sync=True)  # the key of what the browser keeps for it
    css = traitlets.Unicode().tag(sync=True)  # a trait named `style` would be taken for a widget
    largest_upload: ClassVar[int] = 5_000_000
    upload_limit = traitlets.Int().tag(sync=True)

    def __init__(self, lang: str = ENGLISH.name, **traits: Any) -> None:
        super().__init__(lang=language_named(lang).name, upload_limit=self.largest_upload, **traits)
        self.fields: dict[str, str] = {}
        self.stored = ""
        self.uploads: dict[str, bytearray | None] = {}  # None for one that was too large to send
        self.on_msg(self._answer)

    def display(self, caption: str, static: Callable[[], Mapping[str, str]]) -> None:
        """Live, with a static copy for the stored notebook."""
        bundle = self._repr_mimebundle_()
        live = dict(bundle[0] if isinstance(bundle, tuple) else bundle or {}) | {"text/plain": caption}
        display(live if in_voila() else live | dict(static()), raw=True)

    def act(self, request: Mapping[str, Any], content: bytes = b"") -> Reply:
        self.fields |= request.get("fields", {})
        self.stored = request.get("stored", "")
        if request["action"] == "upload":
            name, start, too_large = request["argument"]
            if start is None:
                self.uploads = {}
            else:
                self.uploads[name] = None if too_large else (self.uploads.get(name) if start else None) or bytearray()
                if (received := self.uploads[name]) is not None:
                    received += content
            return {}
        with speaking(LANGUAGES.get(request.get("lang", self.lang), ENGLISH)) as language:
            try:
                reply: Reply = getattr(self, f"on_{request['action']}")(request.get("argument", ""))
            except InputError as error:
                reply = self.on_refusal(error)
            except Exception:  # the browser waits for a reply
                logging.getLogger(__name__).exception("%s", request["action"])
                reply = self.on_fault()
            return reply | {"direction": language.direction}

    def on_refusal(self, error: InputError) -> Reply:
        return {"regions": {"said": problems(error)}}

    def on_fault(self) -> Reply:
        return {"regions": {"said": said(FAULT)}}

    def _answer(self, _: object, request: Mapping[str, Any], buffers: Sequence[memoryview]) -> None:
        reply = self.act(request, bytes(buffers[0]) if buffers else b"")
        content = reply.pop("content", None)
        self.send(reply | {"done": True}, [] if content is None else [content])

    def text_field(self, name: str, label: Wording, action: str = "", hint: str = "", event: str = "change") -> str:
        texts = f'value="{escape(self.fields.get(name, ""))}" placeholder="{escape(hint)}"'
        entry = f'<input data-field="{name}" data-on-{event}="{action}" {texts} dir="auto">'
        return f"<label><span>{html.words(label)}</span>{entry}</label>"

    def choice(self, name: str, label: Wording, options: Mapping[str, Wording], action: str = "") -> str:
        chosen = self.fields.get(name)
        items = "".join(
            f'<option value="{escape(key)}"{" selected" * (key == chosen)}>{escape(displayed(text))}</option>'
            for key, text in options.items()
        )
        entry = f'<select data-field="{name}" data-on-change="{action}">{items}</select>'
        return f"<label><span>{html.words(label)}</span>{entry}</label>"

    def code_and_units(self, action: str) -> str:
        codes = {name: each.title for name, each in EDITIONS.items()}
        forms = {name: each.title for name, each in FORMS.items()}
        return self.choice("code", Text("Code"), codes, action) + self.choice("units", Text("Units"), forms, action)


def button(action: str, label: Wording, argument: object = "", look: str = "") -> str:
    data = f'data-action="{action}" data-argument="{escape(str(argument))}"'
    return f'<button type="button" class="{look}" {data}>{html.words(label)}</button>'


def file_button(action: str, label: Wording, accept: str, *, multiple: bool = False, look: str = "") -> str:
    entry = f'<input type="file" data-upload="{action}" accept="{accept}"{" multiple" * multiple}>'
    return f'<label class="rc-file {look}">{html.words(label)}{entry}</label>'


def row(*parts: str) -> str:
    return f'<div class="rc-row">{"".join(parts)}</div>'


def region(name: str, content: str = "") -> str:
    return f'<div data-region="{name}">{content}</div>'


def calculator_link(calculation: Calculation) -> str:
    """Only Voila has a page to link to."""
    if not in_voila():
        return ""
    page = escape(page_of(calculation, current().name))
    return f'<p><a href="{page}" target="_blank">{html.words("Open it in the calculator")}</a></p>'


def said(*sentences: Wording) -> str:
    return "".join(f'<p class="rc-warning" role="alert">{html.words(each)}</p>' for each in sentences)


def _named(problem: Problem) -> Wording:
    if problem.input == "file":
        return problem.message
    return Text("{name}: {why}", name=problem.input, why=as_template(problem.message))


def problems(error: InputError) -> str:
    return said(*map(_named, error.problems))


def download(name: str, content: bytes) -> Reply:
    return {"download": name, "content": content, "regions": {"said": ""}}
