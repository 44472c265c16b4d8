"""Where hooked bars lie in a joint, and the materials that a joint may have."""

from calclib.core.equation import LIMIT, Rule, equation
from calclib.core.units import Area, Length, Stress
from calclib.core.variation import GEOMETRY, PRACTICE, ByForm
from calclib.provisions.editions import UNNUMBERED, by_edition, clause
from calclib.provisions.materials import GRADE_420, GRADE_550

SPECIAL_CONCRETE = Rule(
    "special_concrete", "Concrete strength for a special frame", clause("Table 19.2.1.1", m9=UNNUMBERED), LIMIT
)
SPECIAL_LEAST_FC = by_edition(ByForm(Stress, si=21, mks=210, us=3000), m9=ByForm(Stress, si=25, mks=255, us=3625))
SPECIAL_GREATEST_LIGHTWEIGHT_FC = ByForm(Stress, si=35, mks=350, us=5000)
SPECIAL_LIGHTWEIGHT = Rule(
    "special_lightweight", "Lightweight concrete for a special frame", clause("19.2.1.1", aci14="Table 19.2.1.1"), LIMIT
)

STEEL_GRADE = Rule(
    "steel_grade", "Grade of the bars", clause("Table 20.2.2.4(a)", aci14="Table 20.2.2.4a", m9="Table 9-4-4"), LIMIT
)
SPECIAL_STEEL_GRADE = STEEL_GRADE._replace(clause=clause("Table 20.2.2.4(a)", aci14="Table 20.2.2.4a", m9=UNNUMBERED))
SPECIAL_GREATEST_FY = by_edition(
    GRADE_550,
    aci14=GRADE_420,
    m9=ByForm(Stress, si=520, mks=5300, us=75_400),
)
SAME_GRADE = 1.02  # 420 MPa, 4200 kgf/cm² and 60 ksi name one grade, and differ by this much


@equation("A_hs", Area, GEOMETRY)
def hooked_area(n: float, Ab: float) -> float:
    """Area of the hooked bars."""
    return n * Ab


@equation("c_side", Length, GEOMETRY)
def side_cover(bc: float, bw: float, cover: float, stirrup: float) -> float:
    """Side cover of bars that run straight into the column."""
    return (bc - bw) / 2 + cover + stirrup


@equation("c_side", Length, GEOMETRY)
def near_cover(centred: float, offset: float) -> float:
    """Side cover on the side that the beam is moved towards."""
    return centred - offset


@equation("c_far", Length, GEOMETRY)
def far_cover(centred: float, offset: float) -> float:
    """Side cover on the other side."""
    return centred + offset


@equation("s", Length, GEOMETRY)
def spacing(bc: float, near: float, far: float, db: float, n: float) -> float:
    """Spacing of the hooks, centre to centre."""
    return (bc - near - far - db) / (n - 1)


@equation("ell_avail", Length, GEOMETRY)
def available_from_face(hc: float, tail_cover: float) -> float:
    """Length available, from the face of the column."""
    return hc - tail_cover


@equation("c_tail,max", Length, PRACTICE, slack=ByForm(Length, si=50, mks=5, us=2))
def farthest_from_face(slack: float, cover: float, hoop: float) -> float:
    """Most cover behind a hook that still counts as at the far face."""
    return cover + hoop + slack


@equation("ell_avail", Length, PRACTICE)
def available_from_core(hc: float, cover: float, tail_cover: float) -> float:
    """Length available, from the face of the confined core."""
    return hc - cover - tail_cover
