"""Small exports, written as the programs write them, and `calclib batch` on them."""

import csv
import io

from xlsxwriter import Workbook

from calclib.building import records, run
from calclib.building.grids import File
from calclib.building.settings import Settings

STEEL = dict(fy="400", fyt="400", edge="60")
BARS = File("sections.csv", b"section,b (cm),h (cm),fc,nx,ny,db\nC1,40,60,C30,3,4,T25\n")
_FORCES = ["Unique Name", "Output Case", "Case Type", "Step Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
_FORCE_UNITS = ["", "", "", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


def table(title, headers, units, *rows):
    return [[f"TABLE:  {title}"], headers, *([units] if units else []), *map(list, rows)]


def forces(kind, *rows):
    """Rows of (label, combination, step, station, P, V2, T, M2, M3) on storey S1."""
    full = [
        ["S1", name, name[1:], case, "Combination", step, x, P, V, 0, T, M2, M3]
        for name, case, step, x, P, V, T, M2, M3 in rows
    ]
    return table(f"Element Forces - {kind}s", ["Story", kind, *_FORCES], _FORCE_UNITS, *full)


def assigned(**sections):
    rows = [["S1", label, label[1:], section] for label, section in sections.items()]
    return table(
        "Frame Assignments - Section Properties", ["Story", "Label", "UniqueName", "Section Property"], [], *rows
    )


def as_csv(*tables, delimiter=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(row for each in tables for row in each)
    return File("export.csv", text.getvalue().encode(encoding))


def as_xlsx(*tables):
    with Workbook(content := io.BytesIO(), {"strings_to_formulas": False}) as workbook:
        for each in tables:
            sheet = workbook.add_worksheet()
            for line, row in enumerate(each):
                sheet.write_row(line, 0, row)
    return File("export.xlsx", content.getvalue())


def report(*files, sections=None, code="aci318-19", units="si", **settings):
    return run.check(
        files, Settings.of({name: str(text) for name, text in settings.items()}, code, units), sections
    ).report


def record(*files, **options):
    return records.of_report(report(*files, **options))


def results(member, location=0):
    return {name: each["value"] for name, each in member["locations"][location]["results"].items()}
