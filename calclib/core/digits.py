"""Numbers to significant figures."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

FIGURES = 4
THIN_SPACE = "\u202f"
_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=4096)  # a sheet prints each number several times
def rounded(number: float, figures: int = FIGURES) -> Decimal:
    """Halves go up, as on a pocket calculator."""
    context = Context(prec=figures, rounding=ROUND_HALF_UP)
    return context.normalize(Decimal(repr(float(number) + 0.0)))


def _parts(number: float, figures: int) -> tuple[str, int]:
    """Grouped digits, and a power of ten that is a multiple of three."""
    exact = rounded(number, figures)
    power = 0 if -5 <= exact.adjusted() < 6 else exact.adjusted() // 3 * 3
    mantissa = exact.scaleb(-power)
    digits = f"{mantissa:,f}" if abs(mantissa) >= 10_000 else f"{mantissa:f}"
    return digits.replace(",", THIN_SPACE), power


def as_latex(number: float, figures: int = FIGURES) -> str:
    digits, power = _parts(number, figures)
    return digits.replace(THIN_SPACE, r"\,") + (rf" \times 10^{{{power}}}" if power else "")


def as_text(number: float, figures: int = FIGURES) -> str:
    digits, power = _parts(number, figures)
    return digits.replace(THIN_SPACE, " ") + (f"×10{str(power).translate(_SUPERSCRIPT)}" if power else "")


def as_typed(number: float) -> str:
    """Digits to put in an input field."""
    return f"{rounded(number, 6):f}"
