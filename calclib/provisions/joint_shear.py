"""Shear in a beam-column joint of a moment frame, and the depth that the joint needs."""

from calclib.core.equation import LIMIT, Equation, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, Force, Length, Number, RootStress
from calclib.core.variation import STATICS, ByForm
from calclib.provisions import flexure, frames
from calclib.provisions.editions import by_edition, clause

DEMAND = clause("18.8.4.1", aci14="18.8.2.1")
TABLE = clause("Table 18.8.4.3", aci14="Table 18.8.4.1")
CONFINED = clause("15.2.8", aci14="18.8.4.2")
INTERMEDIATE_DEMAND = clause("18.4.4.7.2")
_AREA = clause("15.4.2.4", aci14="18.8.4.3")
_DEPTH = clause("18.8.2.3")

SPECIAL_SHEAR = Rule("joint_shear", "Shear strength of the joint", clause("18.8.4"))
INTERMEDIATE_SHEAR = SPECIAL_SHEAR._replace(clause=clause("18.4.4.7"))
THROUGH_BARS = Rule("depth_for_bars", "Joint depth for the bars that pass through", _DEPTH)
PROPORTION = Rule(
    "depth_for_beam", "Joint depth for the depth of the beam", clause("18.8.2.3", aci14="18.8.2.4"), LIMIT
)
NORMALWEIGHT = Rule(
    "normalweight_joint", "Normalweight concrete for bars of the higher grade", clause("18.8.2.3.1"), LIMIT
)

CHECKS_INTERMEDIATE = by_edition(True, aci14=False)
COUNTS_FACES = by_edition(False, aci14=True)  # the later editions count continuity too


probable_force = frames.probable_tension.restated(clause("18.8.2.1"), title="Force in the bars, at 1.25 `f_y`")


yield_force = flexure.yield_force.restated(INTERMEDIATE_DEMAND, title="Force in the bars, at `f_y`")


@equation("V_col", Force, STATICS)
def column_shear(moment: float, height: float) -> float:
    """Column shear that balances the beam's hinge."""
    return moment / height


@equation("V_col", Force, STATICS)
def column_shear_of_two(left: float, right: float, height: float) -> float:
    """Column shear that balances the two hinges."""
    return (left + right) / height


@equation("b_j", Length, _AREA)
def effective_width(bw: float, hc: float, bc: float, offset: float) -> float:
    """Effective width of the joint."""
    return min(bw + hc, bc - 2 * offset)


@equation("b_j", Length, _AREA)
def covered_width(bc: float) -> float:
    """Effective width of the joint: the beam covers the whole column."""
    return bc


@equation("A_j", Area, _AREA)
def effective_area(bj: float, hc: float) -> float:
    """Effective area of the joint."""
    return bj * hc


@equation("b_lim", Length, CONFINED)
def confining_width(face: float) -> float:
    """Width of a beam that confines that face."""
    return 0.75 * face


phi = constant(
    "phi", Number, clause("21.2.4.4", aci14="21.2.4.3"), "Strength reduction factor for a special frame's joint", 0.85
)
lightweight = constant("lambda_j", Number, TABLE, "Lightweight factor for a joint", 0.75)


def _nominal(si: float, mks: float, us: float) -> Equation:
    @equation("V_n", Force, TABLE, k=ByForm(RootStress, si, mks, us))
    def nominal(k: float, lamb: float, fc: float, Aj: float) -> float:
        """Nominal shear strength of the joint."""
        return k * lamb * sqrt(fc) * Aj

    return nominal


# By the number of favourable conditions, from none. ACI 318-14 has no lowest row.
NOMINAL = (_nominal(0.7, 2.12, 8), _nominal(1.0, 3.2, 12), _nominal(1.2, 4.0, 15), _nominal(1.7, 5.3, 20))


@equation("phi V_n", Force, SPECIAL_SHEAR.clause)
def design_strength(phi: float, Vn: float) -> float:
    """Design shear strength."""
    return phi * Vn


intermediate_design_strength = design_strength.restated(INTERMEDIATE_SHEAR.clause)


@equation("h_c,bar", Length, _DEPTH)
def depth_for_bars(db: float) -> float:
    """Least depth of the joint, for the bond of the bars."""
    return 20 * db


@equation("h_c,bar", Length, _DEPTH)
def longer_depth_for_bars(db: float) -> float:
    """Least depth of the joint, for the bond of the bars."""
    return 26 * db


@equation("h_c,bar", Length, _DEPTH)
def depth_with_lambda(db: float, lamb: float) -> float:
    """Least depth of the joint, for the bond of the bars."""
    return 20 * db / lamb


DEPTH_TAKES_LAMBDA = by_edition(True, aci14=False)


@equation("h_c,beam", Length, PROPORTION.clause)
def depth_for_beam(h: float) -> float:
    """Least depth of the joint, for the slope of its strut."""
    return h / 2
