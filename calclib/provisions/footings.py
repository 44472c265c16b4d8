"""Isolated footings: the critical sections, the bars, plain concrete on top, and the joint with the column."""

from typing import NamedTuple

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import ceil, sqrt
from calclib.core.units import Area, Count, Force, Length, Moment, Number, RootStress
from calclib.core.variation import ASSUMED, CHOSEN, GEOMETRY, STATICS, ByForm
from calclib.provisions import punching, shear
from calclib.provisions.bar_spacing import COVER_AGAINST_GROUND, COVER_TABLE, EXPOSED_COVER, EXPOSED_COVER_OF_THIN_BARS
from calclib.provisions.editions import by_edition, clause
from calclib.provisions.materials import GRADE_550
from calclib.provisions.moment_transfer import BAND

SECTIONS = clause("Table 13.2.7.1")
SECOND_MINIMUM = clause("8.6.1.2")
_SHEAR_SECTION = clause("13.2.7.2")
_CENTRAL_BAND = clause("13.3.3.3")
_BEARING = clause("Table 22.8.3.2")
_JOINT = clause("16.3.1.2")
_PHI = clause("Table 21.2.1")

LEAST_DEPTH = Rule("least_depth", "Least effective depth", clause("13.3.1.2"), DETAIL)
COVER = Rule("cover", "Cover against the ground", COVER_TABLE, DETAIL)
TOP = Rule("top_tension", "Tension on top", STATICS)
BEARING = Rule("concrete_bearing", "Bearing on the footing", clause("22.8.3.1"))
DOWELS = Rule("dowels", "Area of the dowels", clause("16.3.1.2, 16.3.4.1"))
MOST_DOWELS = Rule("most_dowels", "Dowels that the column can hold", clause("10.6.1.1"), LIMIT)
DOWEL_LENGTH = Rule("dowel_length", "Depth for the dowels in compression", clause("25.4.9.1"))
DOWEL_HOOK = Rule("dowel_hook", "Depth for the dowels' hooks in tension", clause("25.4.3.1"))
SEISMIC = Rule("seismic_detailing", "Seismic detailing of the foundation", clause("18.13"))
LOADS_AGREE = Rule("loads_agree", "The soil and the concrete under the same loading", STATICS)
ANCHORS = Rule("anchors", "Anchors or dowels, and what stands on the footing", clause("16.3.1.1"))


class LayerRules(NamedTuple):
    """Checked for each layer, under that layer's name."""

    shear: Rule
    central_band: Rule
    outside_band: Rule
    anchorage: Rule
    hook_fits: Rule
    plain_moment: Rule
    plain_shear: Rule


LAYER = LayerRules(
    Rule("shear_strength", "One-way shear", clause("7.5.1.1")),
    Rule("central_band", "Steel in the central band", _CENTRAL_BAND, LIMIT),
    Rule("outside_band", "Steel outside the central band", _CENTRAL_BAND, LIMIT),
    Rule("anchorage", "Length to develop the bars", clause("13.2.8.1")),
    Rule("hook_fits", "Room for the hooks", GEOMETRY, DETAIL),
    Rule("plain_moment", "Flexure without bars", clause("14.5.2.1")),
    Rule("plain_shear", "Shear without bars", clause("Table 14.5.5.1")),
)

SHALLOWEST = ByForm(Length, si=150, mks=15, us=6)
cover_on_earth = constant("c_min", Length, COVER_TABLE, "Least cover, cast against the ground", COVER_AGAINST_GROUND)
_ON_BLINDING = "Least cover, cast on blinding"
cover_on_blinding = constant("c_min", Length, COVER_TABLE, _ON_BLINDING, EXPOSED_COVER)
cover_of_thin_bars = constant("c_min", Length, COVER_TABLE, _ON_BLINDING, EXPOSED_COVER_OF_THIN_BARS)

# Mabhas 6 allows the soil no more pressure in an earthquake, since its combinations already reduce the loads.
RAISES_PRESSURE_IN_EARTHQUAKE = by_edition(True, m9=False)

# Mabhas 9 is not known to give footings this relief.
NEGLECTS_SIZE_EFFECT = by_edition(True, aci14=False, m9=False)
no_size_effect = constant("lambda_s", Number, clause("13.2.6.2"), "A footing may neglect the size effect", 1)
shear_strength = shear.concrete_design_strength.restated(LAYER.shear.clause)
phi_under_walls = shear.phi_shear_controlled.restated(
    clause("21.2.4.3", aci14="21.2.4.1"), title="Strength reduction factor for shear, no more than that of the walls"
)
equivalent_square = punching.equivalent_square.restated(clause("13.2.7.3"), "c_e")


@equation("c_e", Length, SECTIONS)
def width_on_plate(c: float, plate: float) -> float:
    """Width between the critical sections, halfway to the edges of the plate."""
    return (c + plate) / 2


@equation("c_e", Length, SECTIONS)
def width_of_masonry(c: float) -> float:
    """Width between the critical sections, halfway to the middle of the masonry."""
    return c / 2


@equation("ell", Length, SECTIONS)
def cantilever(B: float, c: float) -> float:
    """From the critical section to the edge."""
    return (B - c) / 2


beside_column = cantilever.restated(GEOMETRY, "c_side", "Side cover of the dowels, at least")


@equation("ell_v", Length, _SHEAR_SECTION)
def beyond_shear_section(length: float, d: float) -> float:
    """Length beyond the section for shear."""
    return max(length - d, 0)


@equation("h", Length, ASSUMED)
def thickness(d: float, cover: float, db: float) -> float:
    """Thickness that goes with this depth."""
    return d + cover + db


@equation("c_bot", Length, GEOMETRY)
def cover_left(h: float, d: float, db: float) -> float:
    """Cover that this depth leaves."""
    return h - d - db


@equation("d", Length, GEOMETRY)
def inner_layer_depth(h: float, cover: float, outer: float, db: float) -> float:
    """Depth of the inner layer."""
    return h - cover - outer - db / 2


@equation("d", Length, clause("22.6.2.1"))
def mean_depth(dx: float, dy: float) -> float:
    """Mean depth of the two layers."""
    return (dx + dy) / 2


@equation("M_b", Moment, BAND)
def band_over_width(Mf: float, across: float, band: float) -> float:
    """Moment on the whole width that gives the band as much."""
    return Mf * max(across / band, 1)


@equation("gamma_s", Number, _CENTRAL_BAND)
def band_share(long: float, short: float) -> float:
    """Share of the short bars that belongs in the central band."""
    return 2 / (long / short + 1)


@equation("A_s,even", Area, clause("R13.3.3.3"))
def evenly_spread(As_band: float, long: float, short: float) -> float:
    """Steel that gives the band as much at one spacing."""
    return As_band * long / short


@equation("A_s,in", Area, GEOMETRY)
def within_band(As: float, short: float, long: float) -> float:
    """Steel that lies in the band."""
    return As * short / long


@equation("b_s", Length, GEOMETRY)
def between_outer_bars(across: float, cover: float, db: float) -> float:
    """Width between the outer bars."""
    return across - 2 * cover - db


@equation("n", Count, CHOSEN)
def bar_count(As: float, Ab: float, width: float, s_max: float) -> float:
    """Number of bars, for the area and for the spacing."""
    return max(ceil(As / Ab), ceil(width / s_max) + 1)


@equation("s", Length, GEOMETRY)
def spacing_in_band(short: float, n_band: float) -> float:
    """Spacing in the band."""
    return short / n_band


@equation("s", Length, GEOMETRY)
def spacing_outside_band(width: float, short: float, s: float, n: float, n_band: float) -> float:
    """Spacing outside the band."""
    return (width - short + s) / (n - n_band)


# Plain concrete

phi_plain = constant("phi", Number, _PHI, "Strength reduction factor for plain concrete", 0.60)


@equation("h_p", Length, clause("14.5.1.7"), lost=ByForm(Length, si=50, mks=5, us=2))
def plain_thickness(lost: float, h: float) -> float:
    """Thickness that plain concrete may count."""
    return h - lost


@equation("phi M_n", Moment, LAYER.plain_moment.clause, k=ByForm(RootStress, si=0.42, mks=1.33, us=5))
def plain_moment(k: float, phi: float, lamb: float, fc: float, b: float, h: float) -> float:
    """Design moment without bars."""
    return phi * k * lamb * sqrt(fc) * b * h**2 / 6


@equation("phi V_n", Force, LAYER.plain_shear.clause, k=ByForm(RootStress, si=0.11, mks=0.35, us=1.33))
def plain_shear(k: float, phi: float, lamb: float, fc: float, b: float, h: float) -> float:
    """Design shear without bars."""
    return phi * k * lamb * sqrt(fc) * b * h


# The joint

phi_bearing = constant("phi", Number, _PHI, "Strength reduction factor for bearing", 0.65)


@equation("beta_A", Number, _BEARING)
def spreading(Bx: float, c1: float, By: float, c2: float, h: float) -> float:
    """Gain from the concrete around, the root of `A_2/A_1`."""
    return min(Bx / c1, By / c2, 1 + 4 * h / max(c1, c2), 2)


@equation("phi B_n,f", Force, _BEARING)
def footing_bearing(phi: float, gain: float, fc: float, A1: float) -> float:
    """Bearing strength of the footing."""
    return phi * gain * 0.85 * fc * A1


@equation("phi B_n,c", Force, _BEARING)
def column_bearing(phi: float, fc: float, A1: float) -> float:
    """Bearing strength of the column."""
    return phi * 0.85 * fc * A1


@equation("A_sd,c", Area, _JOINT, most=GRADE_550)
def dowels_for_excess(most: float, Pu: float, phi_Bn: float, phi: float, fy: float) -> float:
    """Dowels for the load that bearing leaves."""
    return max(Pu - phi_Bn, 0) / (phi * min(fy, most))


@equation("A_sd,t", Area, _JOINT)
def dowels_for_tension(Pu: float, fy: float) -> float:
    """Dowels for the column's tension."""
    return abs(Pu) / (0.9 * fy)


@equation("A_sd,min", Area, clause("16.3.4.1"))
def least_dowels(A1: float) -> float:
    """Least dowels."""
    return 0.005 * A1


@equation("ell_a,c", Length, clause("25.4.1.2"))
def above_bend(depth: float, bend: float, db: float) -> float:
    """Straight part of it, since a hook does nothing in compression."""
    return depth - bend / 2 - db
