"""The moment and the shear that cross the joint between a footing and what stands on it."""

from calclib.core.equation import DETAIL, LIMIT, Rule, equation
from calclib.core.units import Force, Length, Number
from calclib.core.variation import ASSUMED, STATICS, ByForm
from calclib.provisions import column_detailing, footings, friction
from calclib.provisions.editions import clause

MOMENT = Rule("joint_forces", "Axial load and moment across the joint", clause("16.3.1.2"))
# A quick bound on the safe side, whose ratio says little of the margin.
BORNE = MOMENT._replace(rank=LIMIT)
PLATE_SIZE = Rule("eccentric_bearing", "Bearing under the moment, with any anchors", footings.BEARING.clause)
SHEAR = Rule("joint_shear", "Shear across the joint", friction.PLANE_SIZE.clause)
DOWEL_COUNT = Rule("dowel_count", "Number of dowels", column_detailing.BAR_COUNT.clause, DETAIL)
DOWEL_SPACING = Rule("dowel_spacing", "Clear spacing of the dowels", column_detailing.CLEAR_SPACING.clause, DETAIL)


@equation("k_e", Number, STATICS)
def share_left(M: float, P: float, c: float) -> float:
    """Share of that side which is centred on the load."""
    return 1 - 2 * abs(M) / (P * c)


@equation("P_eq", Force, STATICS)
def load_at_edge(P: float, M: float, c: float) -> float:
    """Least bearing that balances the moment, with anchors at the very edge."""
    return P + 2 * abs(M) / c


@equation("c_d", Length, ASSUMED, outside=ByForm(Length, si=50, mks=5, us=2))
def dowel_edge(outside: float, db: float, c: float) -> float:
    """From the column's face to the centres of the dowels, inside its ties."""
    return min(outside + db / 2, c / 4)
