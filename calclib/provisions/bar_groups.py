"""What changes a bar's length besides its own bond: bundles, and more steel than is needed."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Length, Number
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions.editions import clause

BUNDLE = clause("25.6.1.5")
BUNDLED_LAP = clause("25.6.1.7")
EXCESS = clause("25.4.10.1", m9="9-21-3-9-1", m9_confirmed=True)

BUNDLED_SIZE = Rule(
    "bundled_bar_size",
    "Bar small enough to be bundled in a beam",
    clause("25.6.1.3", m9="9-21-5-3", m9_confirmed=True),
    DETAIL,
)
ENOUGH_STEEL = Rule("enough_steel", "Steel provided", STATICS, LIMIT)
SEISMIC_RULES = Rule("seismic_anchorage", "Further rules for seismic systems", clause("18.2"))

BUNDLE_FACTORS = {
    2: constant("k_b", Number, BUNDLE, "Factor for a bundle of two", 1.0),
    3: constant("k_b", Number, BUNDLE, "Factor for a bundle of three", 1.2),
    4: constant("k_b", Number, BUNDLE, "Factor for a bundle of four", 1.33),
}
# From the outside of a bundle to its centroid, at the least, in diameters: a pair, a triangle and a square.
CENTROID_DEPTHS = {2: 0.5, 3: 0.788, 4: 1.0}


@equation("d_e", Length, clause("25.6.1.6"))
def equivalent_diameter(count: float, db: float) -> float:
    """Diameter of one bar with the area of the bundle."""
    return sqrt(count) * db


@equation("c_e", Length, GEOMETRY)
def equivalent_cover(cover: float, depth: float, db: float, de: float) -> float:
    """Cover to that bar, set at the centroid of the bundle."""
    return cover + depth * db - de / 2


@equation("ell_d", Length, BUNDLE)
def in_bundle(factor: float, length: float) -> float:
    """Length for each bar of the bundle."""
    return factor * length


lap_in_bundle = in_bundle.restated(BUNDLED_LAP, title="Lap for each bar of the bundle")


@equation("k_ex", Number, EXCESS)
def excess_factor(required: float, provided: float) -> float:
    """Factor for excess steel."""
    return required / provided


@equation("ell_d,red", Length, EXCESS)
def reduced(factor: float, length: float) -> float:
    """Length reduced for excess steel."""
    return factor * length
