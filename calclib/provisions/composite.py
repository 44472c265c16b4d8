"""Horizontal shear on the joint of a composite beam, and the ties that cross it."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.units import Area, AreaPerLength, Force, Length, Number, Stress
from calclib.core.variation import GEOMETRY, STATICS, ByForm
from calclib.provisions import stirrups
from calclib.provisions.editions import clause

TABLE = clause("Table 16.4.4.2")
BY_FRICTION = clause("16.4.4.1")
SEGMENT = clause("16.4.5.1")
DISTRIBUTION = clause("16.4.5.2")

STRENGTH = Rule("horizontal_shear", "Horizontal shear strength", clause("16.4.3.1"))
SEGMENT_STRENGTH = STRENGTH._replace(clause=SEGMENT)
MINIMUM = Rule("minimum_ties", "Minimum ties", clause("16.4.6.1"), LIMIT)
SPACING = Rule("tie_spacing", "Spacing of the ties along the joint", clause("16.4.7.2"), DETAIL)
ANCHORAGE = Rule("anchorage", "Anchorage of the ties in the slab and the beam", clause("16.4.7.3"))
TENSION = Rule("joint_tension", "Steel for the tension across the joint", clause("22.9.4.6"))

_BOND = ByForm(Stress, si=0.55, mks=5.6, us=80)
_COHESION = ByForm(Stress, si=1.8, mks=18, us=260)
_TABLE_LIMIT = ByForm(Stress, si=3.5, mks=35, us=500)


@equation("V_uh,max", Force, DISTRIBUTION)
def peak_shear(peak: float, Vuh: float) -> float:
    """That force, scaled to the worst point of the segment."""
    return peak * Vuh


@equation("v_u", Stress, STATICS)
def shear_stress(Vu: float, Ac: float) -> float:
    """Horizontal shear stress."""
    return Vu / Ac


@equation("phi V_nh,lim", Force, BY_FRICTION, most=_TABLE_LIMIT)
def table_limit(most: float, phi: float, Ac: float) -> float:
    """Shear above which the joint is designed by shear friction."""
    return phi * most * Ac


@equation("phi V_nh,0", Force, TABLE, bond=_BOND)
def bond_limit(bond: float, phi: float, Ac: float) -> float:
    """Shear that a roughened joint carries without ties."""
    return phi * bond * Ac


smooth_limit = bond_limit.restated(TABLE, title="Most that the table gives a joint that is not roughened")

least_ties = stirrups.minimum.restated(MINIMUM.clause, title="Minimum ties")


@equation("(A_v/s)_calc", AreaPerLength, TABLE, cohesion=_COHESION)
def ties_needed(cohesion: float, vu: float, phi: float, lamb: float, bv: float, fyt: float) -> float:
    """Ties needed for strength."""
    return max(vu / (phi * lamb) - cohesion, 0) * bv / (0.6 * fyt)


@equation("(A_v/s)_calc", AreaPerLength, GEOMETRY)
def friction_ties_needed(Avf: float, length: float) -> float:
    """Ties needed for strength."""
    return Avf / length


@equation("A_n/s", AreaPerLength, TENSION.clause)
def tension_ties(wt: float, phi: float, fyt: float) -> float:
    """Ties needed for the tension."""
    return wt / (phi * fyt)


@equation("A_v,net", Area, TENSION.clause)
def left_for_shear(Av: float, An_s: float, s: float) -> float:
    """What the tension leaves of one tie."""
    return max(Av - An_s * s, 0)


@equation("s_max", Length, SPACING.clause, cap=ByForm(Length, si=600, mks=60, us=24))
def greatest_spacing(cap: float, least_dimension: float) -> float:
    """Greatest spacing."""
    return min(4 * least_dimension, cap)


@equation("rho_v", Number, GEOMETRY)
def tie_ratio(Av: float, bv: float, s: float) -> float:
    """Ties over the area of the joint."""
    return Av / (bv * s)


@equation("A_vf", Area, GEOMETRY)
def steel_across(Av: float, length: float, s: float) -> float:
    """Steel across the area of contact."""
    return Av * length / s


untied_stress = constant("v_nh", Stress, TABLE, "Strength of a roughened joint by bond alone", _BOND)
smooth_stress = constant("v_nh", Stress, TABLE, "Strength of a tied joint that is not roughened", _BOND)


@equation("v_nh", Stress, TABLE, cohesion=_COHESION, most=_TABLE_LIMIT)
def tied_stress(cohesion: float, most: float, lamb: float, rho: float, fyt: float) -> float:
    """Strength of a roughened and tied joint."""
    return min(lamb * (cohesion + 0.6 * rho * fyt), most)


@equation("V_nh", Force, TABLE)
def nominal_strength(vnh: float, Ac: float) -> float:
    """Nominal horizontal shear strength."""
    return vnh * Ac


@equation("phi V_nh", Force, STRENGTH.clause)
def design_strength(phi: float, Vnh: float) -> float:
    """Design horizontal shear strength."""
    return phi * Vnh
