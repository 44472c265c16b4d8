"""A beam with an axial force at the centroid of its gross section. Compression is positive."""

from calclib.core.equation import Rule, equation
from calclib.core.units import Area, Force, Length, Moment
from calclib.core.variation import GEOMETRY, STATICS
from calclib.provisions.editions import clause
from calclib.provisions.flexure import STRENGTH
from calclib.provisions.section import EQUILIBRIUM

TENSION = Rule("axial_tension", "Strength in axial tension", clause("22.4.3.1"))
OTHER_FACE = Rule("other_face", "Steel for the tension at the other face", STRENGTH.clause)
WITH_COMPRESSION = Rule("strength_with_compression", "Flexural strength with the compression", STRENGTH.clause)


@equation("A_g", Area, GEOMETRY)
def flanged_area(bw: float, h: float, bf: float, hf: float) -> float:
    """Gross area."""
    return bw * h + (bf - bw) * hf


@equation("y_g", Length, GEOMETRY)
def mid_depth(h: float) -> float:
    """Depth of the centroid, where the axial force acts."""
    return h / 2


@equation("y_g", Length, GEOMETRY)
def centroid_near_compression(h: float, Ag: float, bw: float, hf: float) -> float:
    """Depth of the centroid, where the axial force acts."""
    return h / 2 - (1 - bw * h / Ag) * (h - hf) / 2


@equation("y_g", Length, GEOMETRY)
def centroid_near_tension(h: float, Ag: float, bw: float, hf: float) -> float:
    """Depth of the centroid, where the axial force acts."""
    return h / 2 + (1 - bw * h / Ag) * (h - hf) / 2


@equation("M_us", Moment, STATICS)
def moment_about_steel(Mu: float, Nu: float, d: float, y: float) -> float:
    """Moment about the tension steel."""
    return Mu + Nu * (d - y)


@equation("A_s,N", Area, EQUILIBRIUM)
def steel_with_axial_force(As: float, Nu: float, phi: float, fy: float) -> float:
    """Tension steel for the moment and the axial force."""
    return As - Nu / (phi * fy)


@equation("A'_s,calc", Area, STATICS)
def share_of_other_face(Mus: float, phi: float, fy: float, d: float, d_comp: float) -> float:
    """Steel for the other face's share of the tension."""
    return abs(Mus) / (phi * fy * (d - d_comp))


@equation("A_s,calc", Area, STATICS)
def share_of_tension_face(Nu: float, phi: float, fy: float, As_other: float) -> float:
    """Steel for the rest of the tension."""
    return abs(Nu) / (phi * fy) - As_other


@equation("C_req", Force, EQUILIBRIUM)
def compression_needed(As: float, fy: float, Nu: float, phi: float) -> float:
    """Compression that balances that steel and the axial force."""
    return As * fy + Nu / phi


@equation("a", Length, EQUILIBRIUM)
def block_for_force(C: float, alpha: float, fc: float, b: float) -> float:
    """Depth of the stress block."""
    return C / (alpha * fc * b)


@equation("A'_s,req", Area, EQUILIBRIUM)
def steel_for_compression(C: float, C_max: float, fs: float) -> float:
    """Compression steel required."""
    return (C - C_max) / fs


@equation("phi P_nt", Force, TENSION.clause)
def tensile_strength(phi: float, fy: float, Ast: float) -> float:
    """Design strength in axial tension."""
    return phi * fy * Ast


@equation("P_n", Force, STRENGTH.clause)
def nominal_force(Nu: float, phi: float) -> float:
    """Axial force at the nominal strength."""
    return Nu / phi


@equation("M_P", Moment, STATICS)
def moment_of_axial_force(Pn: float, y: float, a: float) -> float:
    """Moment of the axial force about the middle of the block."""
    return Pn * (y - a / 2)
