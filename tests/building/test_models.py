"""What an export says of its model: sizes, combinations and versions, and the settings that add to it."""

import os
from pathlib import Path

import pytest

import calclib
from calclib.building.grids import File
from tests.support.exports import BARS, STEEL, as_csv, as_xlsx, assigned, forces, record, report, results, table

REAL = Path(os.environ.get("CALCLIB_EXPORTS", "")) / "etabs21_beam_envelopes.xlsx"


def test_sizes_come_from_the_tables_then_the_sections_file_then_the_name():
    names = dict(B1="B300X500-C25", B2="B300X600-C25", B3="B300X700-C25", B4="mystery", B5="W14X22")
    rectangles = table(
        "Frame Sections",
        ["Name", "Material", "Shape", "t3", "t2"],
        ["", "", "", "cm", "cm"],
        ["B300X500-C25", "Conc", "Concrete Rectangular", 45, 25],
        ["W14X22", "A992", "Steel I/Wide Flange", 35, 13],
    )
    concrete = table("Material Properties - Concrete Data", ["Material", "Fc"], ["", "kgf/cm²"], ["Conc", 210])
    file = as_xlsx(
        forces("Beam", *((name, "U", "", 0, 0, 9, 0, 0, 9) for name in names)), assigned(**names), rectangles, concrete
    )
    listed = File("s.csv", b"Section;b (mm);h (mm)\nb300x500-c25;999;999\nB300X600-C25;320;620\n")
    found = report(file, sections=listed, **STEEL)
    sizes = {
        m.identity.label: [m.cases[0].calculation.inputs[key] for key in ("bw", "h", "fc")]
        for m in found.members
        if m.cases
    }
    assert sizes == dict(
        B1=["25 cm", "45 cm", "210 kgf/cm²"], B2=["320 mm", "620 mm", "C25"], B3=["300 mm", "700 mm", "C25"]
    )
    assert "“mystery” lacks: b, h, fc" in str(found.members[0].reasons)
    assert "B300X600-C25 (fc = C25); B300X700-C25 (b = 300 mm, h = 700 mm, fc = C25)" in str(found.tally.notes)
    assert [(str(why), rows) for why, rows, _ in found.tally.skipped] == [("Steel members", 1)]


def test_version_17_and_sap2000_are_read_and_only_combinations_count():
    loads = [("Dead", 500), ("Modal 1", 700), ("DCon2 Max", 40), ("DCon2 Min", -200), ("Svc1", 100)]
    old = table(
        "Beam Forces",
        ["Story", "Beam", "Unique Name", "Load Case/Combo", "Station", "P", "V2", "V3", "T", "M2", "M3"],
        ["", "", "", "", "mm", "N", "N", "N", "N-mm", "N-mm", "N-mm"],
        *(["S1", "B1", 1, name, 0, 0, 0, 0, 0, 0, M * 1e6] for name, M in loads),
    )
    found = record(as_xlsx(old, assigned(B1="B35x60")), **STEEL, fc=30, combinations="dcon*")
    assert (results(found["members"][0])["As_top"], results(found["members"][0])["As_bot"]) == pytest.approx(
        (1076.9, 661.5), rel=1e-3
    )
    assert {each["reason"]: each["rows"] for each in found["skipped"]} == {
        "Taken as unfactored load cases: Dead": 1,
        "Modes": 1,
        "Combinations that were not chosen": 1,
    }

    sap = table(
        "Element Forces - Frames",
        ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3"],
        ["Text", "m", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
        *([n, 0, "U", "Combination", 0, 0, 0, 0, 0, -200] for n in (1, 2)),
    )
    sections = table(
        "Frame Section Assignments",
        ["Frame", "SectionType", "AnalSect"],
        [],
        [1, "Rectangular", "B35X60"],
        [2, "Rectangular", "C1"],
    )
    members = record(as_xlsx(sap, sections), sections=BARS, **STEEL | dict(edge=65), fc=30)["members"]
    assert {each["label"]: each["kind"] for each in members} == {"1": "beam", "2": "column"}


def test_load_cases_alone_are_refused():
    rows = forces("Beam", ("B1", "Dead", "", 0, 0, 9, 0, 0, 9))
    rows[-1][4] = "LinStatic"
    with pytest.raises(calclib.InputError, match="load cases and no combination"):
        report(as_csv(rows), **STEEL)


@pytest.mark.skipif(not REAL.exists(), reason="CALCLIB_EXPORTS names no folder with this real export")
def test_a_real_export_of_etabs_21():
    found = report(File.at(REAL), units="us", fy="500 MPa", fyt="500 MPa", edge="60 mm")
    faces = [
        each.findings.get(face)
        for member in found.members
        for each in member.locations()
        for face in ("As_top", "As_bot")
    ]
    heavy = [face for face in faces if face and face.theirs > 1.1 * face.case.values["As_min"]]
    assert (len(found.members), found.has_bad_input) == (1053, False)
    assert sum(abs(face.difference) <= 0.005 for face in heavy) >= 750


def test_a_setting_for_one_calculator_comes_before_the_section():
    def ratio(section, **settings):
        file = as_csv(forces("Column", ("C1", "U", "", 0, -2300, 0, 0, 10, 60)), assigned(C1=section))
        return record(file, **STEEL | settings)["members"][0]["ratio"]

    assert ratio("C40X40-C30-8T20", **{"column_interaction.fc": "20"}) == ratio("C40X40-C20-8T20") > 1


def test_a_misspelt_calculator_in_a_setting_is_refused():
    schedule = File("a.csv", b"id,bw,h,d,fc,fyt,Vu,Av,s\nB1,300,600,540,30,400,190,157,200\n")
    assert record(schedule, calculator="beam_shear", **{"beam_shear.Nu": "-500"})["members"][0]["status"] == "fail"
    with pytest.raises(calclib.InputError, match=r"beam_sheer\.Nu"):
        record(schedule, calculator="beam_shear", **{"beam_sheer.Nu": "-500"})


def test_a_table_with_a_header_and_no_rows_changes_nothing():
    beams, names = forces("Beam", ("B1", "U", "", 0, 0, 9, 0, 0, 9)), assigned(B1="B300X500-C25")
    empty = File("s.csv", b"section,b,h,fc\n")
    clean = record(as_xlsx(beams, names), **STEEL)["members"]
    assert record(as_xlsx(beams, names, forces("Column")), sections=empty, **STEEL)["members"] == clean
    with pytest.raises(calclib.InputError, match="No member was found"):
        record(as_xlsx(forces("Beam")), **STEEL)
