"""The fonts and style sheets. Our page template holds them; anywhere else a widget brings them."""

import os
from importlib.resources import files

from calclib.render import html
from calclib.render.font import font_faces
from calclib.workbook.address import in_voila

_IN_TEMPLATE = "CALCLIB_STYLED"  # a kernel inherits it from the server


def for_template() -> str:
    os.environ[_IN_TEMPLATE] = "1"
    return _everything()


def for_widget() -> str:
    return "" if in_voila() and _IN_TEMPLATE in os.environ else _everything()


def _everything() -> str:
    own = (files(__package__).joinpath(name).read_text(encoding="utf-8") for name in ("tool.css", "page.css"))
    return f"<style>{font_faces()}{html.stylesheet()}{''.join(own)}</style>"
