"""The hoops and ties around a hook: which of them count, and where they are required."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.maths import floor
from calclib.core.units import Area, Count, Length
from calclib.provisions.editions import clause

COUNTED = clause("25.4.3.3", m9="9-21-3-3-3", m9_confirmed=True)
DISCONTINUOUS_END = clause("25.4.3.4", aci14="25.4.3.3", m9="9-21-3-3-4", m9_confirmed=True)
CLOSE_TIES = clause("25.4.3.4", aci14="Table 25.4.3.2, 25.4.3.3", m9="9-21-3-3-4", m9_confirmed=True)

END_TIES = Rule("end_ties", "Ties at the discontinuous end", DISCONTINUOUS_END, LIMIT)
FIRST_TIE = Rule("first_tie", "First tie at the discontinuous end", DISCONTINUOUS_END, DETAIL)
JOINT_ITSELF = Rule("joint_itself", "Shear, depth and hoops of the joint", clause("18.8"))

FEWEST_HOOPS = 2


@equation("s_h,lim", Length, COUNTED)
def widest_counted(db: float) -> float:
    """Widest spacing at which hoops count."""
    return 8 * db


@equation("n_h", Count, COUNTED)
def hoops_beside(db: float, spacing: float) -> float:
    """Levels of hoops within 15 diameters of the bar, wherever the first lies."""
    return floor(15 * db / spacing)


@equation("n_h", Count, COUNTED)
def hoops_along(ldh: float, spacing: float) -> float:
    """Levels of hoops along that length, wherever the first lies."""
    return floor(ldh / spacing)


@equation("A_th", Area, COUNTED)
def hoop_area(levels: float, per_level: float, leg: float) -> float:
    """Legs that count: two for each closed hoop, and no crossties."""
    return 2 * levels * per_level * leg


@equation("s_h,max", Length, CLOSE_TIES)
def close_spacing(db: float) -> float:
    """Greatest spacing of close ties."""
    return 3 * db


@equation("s_1,max", Length, CLOSE_TIES)
def first_tie(db: float) -> float:
    """Greatest distance from the outside of the bend to the first tie."""
    return 2 * db
