"""The maths font and the Persian font, cut down so that a page can carry them."""

import base64
import hashlib
import io
from functools import cache
from pathlib import Path

from calclib import fonts
from calclib.render.cache import cached

_Ranges = tuple[tuple[int, int], ...]

# Latin, Greek, punctuation, letterlike symbols, operators, brackets, and italic Latin and Greek.
_MATHS = (
    (0x20, 0xFF),
    (0x391, 0x3F5),
    (0x2000, 0x2064),
    (0x210E, 0x2113),
    (0x2200, 0x22C5),
    (0x2308, 0x230B),
    (0x1D434, 0x1D467),
    (0x1D6E2, 0x1D71B),
)
_PERSIAN = ((0x600, 0x6FF), (0x200C, 0x200D))


def _subset(source: Path, ranges: _Ranges) -> bytes:
    from fontTools import subset

    options = subset.Options(flavor="woff", name_IDs=["*"], hinting=False)
    options.drop_tables += ["meta"]
    font = subset.load_font(str(source), options)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=[point for first, last in ranges for point in range(first, last + 1)])
    subsetter.subset(font)
    woff = io.BytesIO()
    subset.save_font(font, woff, options)
    return woff.getvalue()


def _face(family: str, source: Path, ranges: _Ranges, descriptors: str = "") -> str:
    key = hashlib.sha256(repr((source.stat().st_size, ranges)).encode()).hexdigest()[:12]
    woff = base64.b64encode(cached(f"{source.stem}-{key}.woff", lambda: _subset(source, ranges))).decode()
    return f'@font-face {{ font-family: "{family}"; src: url(data:font/woff;base64,{woff}); {descriptors} }}'


def _persian_faces() -> str:
    only = "unicode-range: " + ", ".join(f"U+{first:X}-{last:X}" for first, last in _PERSIAN)
    regular = _face("Workbook Persian", fonts.TEXT, _PERSIAN, only)
    return regular + _face("Workbook Persian", fonts.TEXT_BOLD, _PERSIAN, f"font-weight: 600 900; {only}")


@cache
def font_faces() -> str:
    return _face("Workbook Math", fonts.MATHS, _MATHS) + _persian_faces()
