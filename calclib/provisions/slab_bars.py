"""Where the bars of a slab lie, and its shrinkage and temperature steel."""

from calclib.core.equation import DETAIL, Rule, constant, equation
from calclib.core.units import Area, Length
from calclib.core.variation import GEOMETRY, ByForm
from calclib.provisions import slabs
from calclib.provisions.bar_spacing import COVER_TABLE
from calclib.provisions.editions import clause

COVER = Rule("cover", "Cover, away from weather and ground", COVER_TABLE, DETAIL)
GIVEN_COVER = Rule("given_cover", "Depth leaves the cover that is given", GEOMETRY, DETAIL)
IN_FLANGE = Rule("bars_in_flange", "Bars clear of the voids", GEOMETRY, DETAIL)
IN_RIB = Rule("bars_in_rib", "Bar within the cover of the rib", GEOMETRY, DETAIL)
PUNCHING = Rule("punching", "Punching at the columns", clause("8.5.1.1"))

LEAST_COVER = ByForm(Length, si=20, mks=2, us=0.75)
least_cover = constant("c_min", Length, COVER.clause, "Least cover", LEAST_COVER)


@equation("d", Length, GEOMETRY)
def inner_layer_depth(h: float, cover: float, cross: float, db: float) -> float:
    """Effective depth, inside the bars that cross."""
    return h - cover - cross - db / 2


@equation("c_b", Length, GEOMETRY)
def cover_at_depth(h: float, d: float, db: float) -> float:
    """Clear cover to the bars."""
    return h - d - db / 2


@equation("t_b", Length, GEOMETRY)
def reach_of_bars(h: float, d: float, db: float) -> float:
    """From the tension face to the far side of the bars."""
    return h - d + db / 2


@equation("b_req", Length, GEOMETRY)
def width_for_bar(cover: float, db: float) -> float:
    """Width that the bar and its cover take."""
    return 2 * cover + db


@equation("A_s,prov", Area, GEOMETRY)
def steel_in_ribs(ribs: float, count: float, Ab: float) -> float:
    """Steel that these bars give in the width."""
    return ribs * count * Ab


@equation("A_s,slab", Area, slabs.TWO_WAY.minimum.clause)
def waffle_minimum(rho_min: float, ribs: float, A: float) -> float:
    """Minimum steel, on the gross area."""
    return rho_min * ribs * A


shrinkage_steel = slabs.minimum_steel.restated(slabs.least_ratio.clause, "A_st", "Shrinkage and temperature steel")


@equation("s_t,max", Length, clause("24.4.3.3"), widest=slabs.WIDEST)
def shrinkage_spacing(widest: float, h: float) -> float:
    """Greatest spacing of that steel."""
    return min(5 * h, widest)
