"""The size, the bars and the moments of a column in a special or intermediate moment frame."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.units import Length, Moment, Number, Stress
from calclib.core.variation import GEOMETRY, STATICS, ByForm
from calclib.provisions import column_detailing, frame_beam_hoops, frame_beams, shear
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.frames import IRANIAN, column_load

_SIZE = clause("18.7.2.1")
PROBABLE = clause("18.7.6.1.1")
INTERMEDIATE_SHEAR = clause("18.4.3.1")

LEAST_SIDE = Rule("least_side", "Least side of the section", _SIZE, DETAIL)
PROPORTION = Rule("proportion", "Shorter side over longer side", _SIZE, DETAIL)
INTERMEDIATE_SIDE = LEAST_SIDE._replace(clause=IRANIAN)
LIMITS_INTERMEDIATE_SIZE = by_edition(False, m9=True)
NARROWEST = ByForm(Length, si=300, mks=30, us=12)
LEAST_PROPORTION = 0.4


@equation("k_b", Number, GEOMETRY)
def proportion(shorter: float, longer: float) -> float:
    """Shorter side over longer side."""
    return shorter / longer


@equation("b_min", Length, IRANIAN, least=ByForm(Length, si=250, mks=25, us=10))
def intermediate_side(least: float, longer: float, lu: float) -> float:
    """Least side of the section."""
    return max(least, 0.3 * longer, lu / 25)


@equation("d'", Length, GEOMETRY)
def edge(cover: float, hoop: float, db: float) -> float:
    """From the face to the centre of the bars."""
    return cover + hoop + db / 2


MOST_STEEL = column_detailing.MOST_STEEL._replace(clause=clause("18.7.4.1"))
GREATEST_RATIO = 0.06
BARS_IN_A_CIRCLE = column_detailing.BAR_COUNT._replace(clause=clause("18.7.4.2"))

OTHER_DIRECTION = Rule("other_direction", "Sway in the other direction", STATICS)
COMPRESSION = frame_beams.AXIAL_COMPRESSION
TENSION = frame_beams.AXIAL_TENSION

_STRONG = clause("18.7.3.2")
STRONG_AT_TOP = Rule("strong_column_top", "Columns stronger than beams, at the top", _STRONG)
STRONG_AT_BOTTOM = Rule("strong_column_bottom", "Columns stronger than beams, at the bottom", _STRONG)
EXEMPTS_ROOF = by_edition(True, aci14=False)


light_load = column_load.restated(
    clause("18.7.3.1"), "P_roof", "Axial load below which a column that ends at the joint is exempt"
)


@equation("M_nc,req", Moment, _STRONG)
def columns_needed(beams: float) -> float:
    """Strength that the columns at the joint need."""
    return 1.2 * beams


@equation("M_nb,min", Moment, STATICS)
def least_nominal(probable: float) -> float:
    """Least that the beams' nominal moments can be."""
    return probable / 1.25


@equation("f_pr", Stress, PROBABLE)
def probable_stress(fy: float) -> float:
    """Probable strength of the bars."""
    return 1.25 * fy


@equation("M", Moment, PROBABLE)
def limited_by_beams(column: float, share: float, beams: float) -> float:
    """Moment at that end, no more than the beams can deliver."""
    return min(column, share * beams)


sway_shear = frame_beam_hoops.sway_shear.restated(PROBABLE, "V_e", "Shear from the moments at the two ends")


intermediate_shear = sway_shear.restated(INTERMEDIATE_SHEAR)
nominal_shear = sway_shear.restated(shear.phi_shear_controlled.clause, "V_Mn", "Shear at the nominal moments")

BOND = Rule("bond", "Bars developed within half the height", clause("18.7.4.3"))
LIMITS_BOND = by_edition(True, aci14=False)
LAP_ROOM = Rule("lap_room", "Lap within the middle half of the height", clause("18.7.4.4", aci14="18.7.4.3"), LIMIT)
LAP_HOOPS = Rule("lap_hoops", "Spacing of the hoops along the lap", LAP_ROOM.clause, LIMIT)


@equation("ell_half", Length, GEOMETRY)
def half_height(lu: float) -> float:
    """Half of the clear height."""
    return lu / 2


@equation("ell_d,pr", Length, BOND.clause)
def probable_development(ld: float) -> float:
    """Length that develops the probable strength."""
    return 1.25 * ld


@equation("n_half", Number, GEOMETRY)
def half_the_bars(n: float) -> float:
    """Bars that the two legs of a round hoop hold in."""
    return n / 2
