"""The clear space that bars need between them and around them."""

from calclib.core.equation import DETAIL, Rule, equation
from calclib.core.units import Length
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions.editions import clause

COVER_TABLE = clause("Table 20.5.1.3.1", aci14="Table 20.6.1.3.1")
COVER_AGAINST_GROUND = ByForm(Length, si=75, mks=7.5, us=3)
EXPOSED_COVER = ByForm(Length, si=50, mks=5, us=2)
EXPOSED_COVER_OF_THIN_BARS = ByForm(Length, si=40, mks=4, us=1.5)
COVER_OF_SLABS = ByForm(Length, si=20, mks=2, us=0.75)  # and of joists, indoors
THIN_BAR = ByForm(Length, si=16, mks=1.6, us=0.63)

IN_A_LAYER = Rule("clear_spacing", "Clear spacing of the bars", clause("25.2.1"), DETAIL)
LEAST_CLEAR = ByForm(Length, si=25, mks=2.5, us=1)


@equation("s_c,min", Length, IN_A_LAYER.clause, least=LEAST_CLEAR)
def least_clear_spacing(least: float, db: float, aggregate: float) -> float:
    """Least clear spacing in a layer."""
    return max(least, db, 4 * aggregate / 3)


@equation("s_c", Length, GEOMETRY)
def clear_spacing(s: float, db: float) -> float:
    """Clear spacing of the bars."""
    return s - db


@equation("s_w", Length, GEOMETRY)
def even_spacing(length: float, count: float) -> float:
    """Spacing of the legs, evenly spread."""
    return length / (count - 1)
