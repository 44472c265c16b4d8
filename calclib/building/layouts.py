"""The tables that are known, by their headers in each version of the programs that write them."""

import re
from collections.abc import Collection, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

_WITH_UNIT = re.compile(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]|(.+?),?\s+(\S+)", re.S)


def spelling(text: str) -> str:
    """Signs stay, since only they tell `(-) Moment` from `(+) Moment`."""
    return re.sub(r"[\s()_.?'#:\u200c\u200e\u200f]", "", text.casefold()).replace("−", "-")


class Layout(NamedTuple):
    name: str
    spellings: Mapping[str, str]  # header, and its key
    needs: Collection[str]
    title: str = "$^"  # a pattern. A table with such a title that lacks a column is bad input, not just another table
    usual_headers: Mapping[str, str] = MappingProxyType({})
    case_matters: bool = False  # where D and d are both headers

    def key_and_unit(self, header: str) -> tuple[str, str]:
        """Blank if the header is not one of this table's."""
        header = header.strip().replace("（", "(").replace("）", ")")
        parts = _WITH_UNIT.fullmatch(header)
        for name, unit in [(header, ""), *([(parts[1] or parts[3], parts[2] or parts[4] or "")] if parts else [])]:
            if key := (self.case_matters and self.spellings.get(name)) or self.spellings.get(spelling(name)):
                return key, unit.strip()
        return "", ""

    def header_for(self, key: str) -> str:
        return self.usual_headers.get(key, key)

    def lacks(self, headers: Sequence[str]) -> list[str]:
        keys = {self.key_and_unit(header)[0] for header in headers}
        return [key for key in self.needs if key not in keys]


def layout(name: str, needs: str, title: str = "$^", /, **headers: str) -> Layout:
    spellings = {spelling(header): key for key, each in headers.items() for header in each.split("|")}
    return Layout(name, spellings, needs.split(), title, {key: each.partition("|")[0] for key, each in headers.items()})


_MEMBER = {"story": "Story|Storey", "unique": "Unique Name"}
_CASE = {
    "case": "Output Case|Load Case/Combo|Load Case|Combo|Load|Combination",
    "case_type": "Case Type",
    "step": "Step Type",
    "step_number": "Step Number|Step Num",
}
_FORCES = {"station": "Station|Loc", "P": "P", "V2": "V2", "T": "T", "M2": "M2", "M3": "M3"}
_ENVELOPE = _MEMBER | {"label": "Label", "section": "Section|Design Section", "location": "Location"}

BEAM_FORCES = layout(
    "beam_forces",
    "label case station V2 T M3",
    "forces - beams|^beam forces",
    label="Beam",
    **_MEMBER,
    **_CASE,
    **_FORCES,
)
COLUMN_FORCES = layout(
    "column_forces",
    "label case station P M2 M3",
    "forces - columns|^column forces",
    label="Column",
    **_MEMBER,
    **_CASE,
    **_FORCES,
)
FRAME_FORCES = layout(
    "frame_forces",
    "label case station P V2 T M2 M3",
    "forces - frames",
    label="Frame|Label",
    **_MEMBER,
    **_CASE,
    **_FORCES,
)
FLEXURE_ENVELOPE = layout(
    "flexure_envelope",
    "label location M_neg M_pos",
    "concrete beam flexure envelope",
    **_ENVELOPE,
    M_neg="-ve Moment|(-) Moment|Moment Top",
    combo_neg="-ve Moment Combo|(-) Combo|As Top Combo",
    As_top="As Top",
    M_pos="+ve Moment|(+) Moment|Moment Bot",
    combo_pos="+ve Moment Combo|(+) Combo|As Bot Combo",
    As_bot="As Bot",
)
SHEAR_ENVELOPE = layout(
    "shear_envelope",
    "label location V T_t",
    "concrete beam shear envelope",
    **_ENVELOPE,
    V="Shear Force|V|Shear",
    combo_v="Shear Design Combo|V Combo",
    T_v="Torsion for Av/s",
    Av_s="VRebar (Av/s)|VRebar|At",
    T_t="Torsion for TTrnRebar|T for At",
    combo_t="TTrnCombo|T for At Combo|T Combo At",
    At_s="TTrnRebar (At/s)|TTrnRebar|At Torsion",
    T_l="Torsion for TLngRebar|T for As",
    combo_l="TLngCombo|T for As Combo|T Combo As",
    Al="TLngRebar (Al)|TLngRebar|As Torsion",
)
REACTIONS = layout(
    "reactions",
    "label case FZ MX MY",
    "^joint reactions",
    label="Label|Joint Label|Joint|Point",
    **_MEMBER,
    **_CASE,
    FX="FX|F1",
    FY="FY|F2",
    FZ="FZ|F3",
    MX="MX|M1",
    MY="MY|M2",
)
PUNCHING = layout(
    "punching",
    "label location Vu Mu2 Mu3 depth",
    "punching shear data",
    label="Point|Label",
    **_MEMBER,
    location="Location",
    case="Combo",
    Vu="Vu",
    Mu2="Mu2|Total Mu2",
    Mu3="Mu3|Total Mu3",
    depth="Depth",
    perimeter="Perimeter",
    ratio="Ratio",
)
ASSIGNMENTS = layout(
    "assignments",
    "label section",
    label="Label|Frame",
    **_MEMBER,
    section="Analysis Section|Section Property|AnalSect",
    design_section="Design Section|DesignSect",
    kind="Design Type",
    shape="Shape|Section Type",
    length="Length",
)
_SECTION = {"name": "Name|Section Name", "material": "Material", "shape": "Shape"}
RECTANGLES = layout("rectangles", "name material h b", **_SECTION, h="Depth|t3", b="Width|t2")
CIRCLES = layout("circles", "name material D", **_SECTION, D="Diameter")
CONCRETES = layout("concretes", "name fc", name="Material|Name", fc="Fc", light="LtWtConc|Lightweight")
STEELS = layout("steels", "name fy", name="Material|Name", fy="Fy")
_BAR_MATERIALS = {"name": "Name", "bars_of": "Longitudinal Bar Material", "ties_of": "Tie Bar Material"}
COLUMN_BARS = layout(
    "column_bars",
    "name cover bar",
    **_BAR_MATERIALS,
    cover="Clear Cover to Ties",
    nx="Number Bars 3-Dir",
    ny="Number Bars 2-Dir",
    bar="Longitudinal Bar Size",
    corner_bar="Corner Bar Size",
    tie="Tie Bar Size",
)
BEAM_BARS = layout("beam_bars", "name top bottom", **_BAR_MATERIALS, top="Top Cover", bottom="Bottom Cover")

EXPORTS = (
    BEAM_FORCES,
    COLUMN_FORCES,
    FRAME_FORCES,
    FLEXURE_ENVELOPE,
    SHEAR_ENVELOPE,
    REACTIONS,
    PUNCHING,
    ASSIGNMENTS,
    RECTANGLES,
    CIRCLES,
    CONCRETES,
    STEELS,
    COLUMN_BARS,
    BEAM_BARS,
)
# These have the columns of a table above, and another meaning.
OTHER_TITLES = re.compile(
    "brace|link|pier|spandrel|joint loads|load assign|joint forces|spring|steel (?!data)|composite"
)
