"""Limits on a beam's flange, depth and longitudinal steel."""

from calclib.core.equation import DETAIL, LIMIT, Rule, constant, equation
from calclib.core.maths import sqrt
from calclib.core.units import Area, Length, RootStress, Span, Stress
from calclib.core.variation import CHOSEN, GEOMETRY, PRACTICE, ByForm
from calclib.provisions.bar_spacing import IN_A_LAYER, LEAST_CLEAR
from calclib.provisions.editions import clause
from calclib.provisions.materials import GRADE_550

_FLANGE = clause("Table 6.3.2.1")
ISOLATED_FLANGE = clause("6.3.2.2")


@equation("b_e", Length, _FLANGE)
def tee_width(bw: float, hf: float, sw: float, ln: float) -> float:
    """Effective width, with slab on both sides."""
    return bw + 2 * min(8 * hf, sw / 2, ln / 8)


@equation("b_e", Length, _FLANGE)
def ell_width(bw: float, hf: float, sw: float, ln: float) -> float:
    """Effective width, with slab on one side."""
    return bw + min(6 * hf, sw / 2, ln / 12)


@equation("b_e", Length, _FLANGE)
def tee_width_by_thickness(bf: float, bw: float, hf: float) -> float:
    """Flange width, within what its thickness allows."""
    return min(bf, bw + 16 * hf)


@equation("b_e", Length, _FLANGE)
def ell_width_by_thickness(bf: float, bw: float, hf: float) -> float:
    """Flange width, within what its thickness allows."""
    return min(bf, bw + 6 * hf)


@equation("b_e", Length, ISOLATED_FLANGE)
def isolated_width(bf: float, bw: float) -> float:
    """Effective width of an isolated T."""
    return min(bf, 4 * bw)


@equation("h_f,min", Length, ISOLATED_FLANGE)
def isolated_thickness(bw: float) -> float:
    """Least flange thickness of an isolated T."""
    return bw / 2


MINIMUM_DEPTH = Rule("minimum_depth", "Depth that needs no deflection check", clause("9.3.1.1"), DETAIL)
SPAN_OVER_DEPTH = {"simple": 16, "one_end": 18.5, "both_ends": 21, "cantilever": 8}


@equation("h_min", Length, MINIMUM_DEPTH.clause, stress=ByForm(Stress, si=700, mks=7000, us=100_000))
def minimum_depth(stress: float, span: float, divisor: float, fy: float) -> float:
    """Least depth, in normalweight concrete."""
    return span / divisor * (0.4 + fy / stress)


BRACING = Rule("lateral_bracing", "Lateral bracing", clause("9.2.3.1"))


@equation("ell_b,max", Span, BRACING.clause)
def bracing_spacing(b: float) -> float:
    """Greatest spacing of the lateral braces."""
    return 50 * b


MINIMUM_STEEL = Rule("minimum_steel", "Minimum tension steel", clause("9.6.1.2", m9_confirmed=True), LIMIT)
minimum_steel_yield_cap = constant(
    "f_y,lim", Stress, clause("9.6.1.2"), "Greatest yield strength counted in the minimum steel", GRADE_550
)


@equation(
    "A_s,min",
    Area,
    MINIMUM_STEEL.clause,
    k=ByForm(RootStress, si=0.25, mks=0.8, us=3),
    stress=ByForm(Stress, si=1.4, mks=14, us=200),
)
def minimum_steel(k: float, stress: float, fc: float, bw: float, d: float, fy: float) -> float:
    """Minimum tension steel."""
    return max(k * sqrt(fc), stress) * bw * d / fy


@equation("b_min", Length, MINIMUM_STEEL.clause)
def width_with_flange_in_tension(bf: float, bw: float) -> float:
    """Width for the minimum steel of a determinate beam with its flange in tension."""
    return min(bf, 2 * bw)


@equation("A_s,low", Area, clause("9.6.1.3", m9_confirmed=True))
def waived_minimum(As_min: float, As_calc: float) -> float:
    """The minimum, waived at a third more than strength needs."""
    return min(As_min, 4 * As_calc / 3)


# These two are main checks: where no bars are chosen, they are what says that the section will do.
MAXIMUM_STEEL = Rule("maximum_steel", "Tension steel within 4 %", PRACTICE)
MAXIMUM_COMPRESSION_STEEL = Rule("maximum_compression_steel", "Compression steel within 4 %", PRACTICE)
MAXIMUM_BARS = Rule("maximum_bars", "Chosen bars within 4 %", PRACTICE, LIMIT)


@equation("A_s,max", Area, PRACTICE)
def maximum_steel(bw: float, d: float) -> float:
    """Most steel that one face can hold."""
    return 0.04 * bw * d


BARS_FIT = Rule("bars_fit", "Bars that fit the section", CHOSEN, DETAIL)
COMPRESSION_TIES = Rule("compression_ties", "Ties round the compression bars", clause("9.7.6.4"), DETAIL)
CRACK_CONTROL = Rule("crack_spacing", "Bar spacing for crack control", clause("Table 24.3.2"), DETAIL)
SKIN_STEEL_DEPTH = ByForm(Length, si=900, mks=90, us=36)


@equation("f_s", Stress, clause("24.3.2.1"))
def service_stress(fy: float) -> float:
    """Stress in the bars at service load."""
    return 2 * fy / 3


@equation(
    "s_max",
    Length,
    CRACK_CONTROL.clause,
    wide=ByForm(Length, si=380, mks=38, us=15),
    cap=ByForm(Length, si=300, mks=30, us=12),
    stress=ByForm(Stress, si=280, mks=2800, us=40_000),
)
def crack_spacing(wide: float, cap: float, stress: float, fs: float, cover: float) -> float:
    """Greatest spacing of the bars at the tension face."""
    return min(wide * stress / fs - 2.5 * cover, cap * stress / fs)


@equation("c_b", Length, GEOMETRY)
def cover_to_bars(cover: float, stirrup: float) -> float:
    """Clear cover to the bars."""
    return cover + stirrup


@equation("s", Length, GEOMETRY)
def centre_spacing(bw: float, cover: float, db: float, count: float) -> float:
    """Spacing of the bars, centre to centre."""
    return (bw - 2 * cover - db) / (count - 1)


@equation("d_1", Length, GEOMETRY)
def outer_layer_depth(h: float, cover: float, db: float) -> float:
    """Depth of the outer layer."""
    return h - cover - db / 2


@equation("d_2", Length, clause("25.2.2"), clear=LEAST_CLEAR)
def next_layer_depth(clear: float, depth: float, db: float) -> float:
    """Depth of the next layer."""
    return depth - db - clear


@equation("d'_prov", Length, GEOMETRY)
def compression_layer_depth(cover: float, db: float) -> float:
    """Depth of the compression bars."""
    return cover + db / 2


LAYER_FITS = Rule("layer_fits", "The bars fit across the web", IN_A_LAYER.clause, DETAIL)
DEPTH_REACHED = Rule("depth_reached", "The bars can lie at the depth given", GEOMETRY, DETAIL)


@equation("b_min", Length, LAYER_FITS.clause)
def width_for_bars(cover: float, count: float, db: float, clear: float) -> float:
    """Width that the bars need."""
    return 2 * cover + count * db + (count - 1) * clear


ROUNDING = ByForm(Length, si=13, mks=1.3, us=0.5)


@equation("d_lim", Length, PRACTICE, slack=ROUNDING)
def depth_with_rounding(slack: float, depth: float) -> float:
    """That depth, with what rounding and a thinner cover may add."""
    return depth + slack


@equation("d'_lim", Length, PRACTICE, slack=ROUNDING)
def depth_less_rounding(slack: float, depth: float) -> float:
    """That depth, less what rounding and a thinner cover may take off."""
    return depth - slack


@equation("y_2", Length, next_layer_depth.clause, clear=LEAST_CLEAR)
def next_compression_layer(clear: float, depth: float, db: float) -> float:
    """Depth of the next layer."""
    return depth + db + clear
