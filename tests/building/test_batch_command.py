"""`calclib batch`, schedules, and the files that are written."""

import json
import zipfile

import pypdf
import pytest
from python_calamine import CalamineWorkbook

import calclib
from calclib import calculators, project_file
from calclib.building import sample
from calclib.building.grids import File
from calclib.cli import main
from calclib.core.rows import Rows
from tests.support.exports import as_csv, as_xlsx, assigned, forces, record, results

SET = [f"--set={name}={text}" for name, text in sample.SETTINGS.items()]
HOOKS = "id,db (mm),fc,fy,l_available (cm)\nJ1,20,C30,S400,60\nJ2,25,C30,S400,30\n"
FORMULA = '=HYPERLINK("x")'


def saved(folder, file):
    (folder / file.name).write_bytes(file.content)
    return str(folder / file.name)


def sheets(path):
    workbook = CalamineWorkbook.from_path(path)
    return {name: workbook.get_sheet_by_name(name).to_python() for name in workbook.sheet_names}


def test_the_sample_gives_a_workbook_a_project_and_a_booklet(tmp_path, capsys):
    files = [f"--{name}={tmp_path / f'out.{name}'}" for name in ("xlsx", "project")]
    assert main(["batch", saved(tmp_path, sample.file()), *SET, "--json", *files]) == 1
    members = json.loads(capsys.readouterr().out)["members"]
    assert {"story", "label", "unique_name", "kind", "section", "status", "locations"} <= members[0].keys()
    passing = [each["ratio"] for each in members[1:]]
    assert (members[0]["status"], passing) == ("fail", sorted(passing, reverse=True))

    book = sheets(tmp_path / "out.xlsx")
    assert list(book) == ["Members", "Beam", "Column", "Footing", "Notes"]
    beam = dict(zip(book["Beam"][0], book["Beam"][1], strict=True))
    assert (beam["As_top (mm²)"], beam["Verdict"]) == (pytest.approx(results(members[0])["As_top"], rel=1e-5), "FAIL")

    # The project's sheets give each member its verdict again.
    failed = {
        each.id.split()[1]
        for each in project_file.read(tmp_path / "out.project").calculations
        if each.outcome().status == "fail"
    }
    assert failed == {members[0]["label"]}

    assert (
        main(["batch", str(tmp_path / sample.file().name), *SET, "--pdf", str(tmp_path / "a.pdf"), "--worst", "1"]) == 1
    )
    assert "The worst 1 of 51 members" in pypdf.PdfReader(tmp_path / "a.pdf").pages[0].extract_text()
    assert "Members: 51. FAIL: 1;" in capsys.readouterr().out


def test_a_sections_file_is_written_filled_in_and_read_and_names_stay_text(tmp_path, capsys):
    export = saved(tmp_path, as_xlsx(forces("Beam", ("B1", "-U1", "", 0, 0, 90, 0, 0, 90)), assigned(B1=FORMULA)))
    words = ["batch", export, *SET, "--sections", str(tmp_path / "sections.csv"), "--xlsx", str(tmp_path / "out.xlsx")]
    assert main(words) == 2
    assert "fill it in" in capsys.readouterr().err
    blank = (tmp_path / "sections.csv").read_text("utf-8-sig")
    assert "\n\"'=HYPER" in blank
    (tmp_path / "sections.csv").write_text(blank.replace('",,,,', '",,300,500,', 1), "utf-8")
    assert main(words) == 0
    assert {FORMULA, "-U1"} <= set(sheets(tmp_path / "out.xlsx")["Members"][1])
    with zipfile.ZipFile(tmp_path / "out.xlsx") as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_a_schedule_of_hooks_with_units_in_the_header_or_below_it():
    below = HOOKS.replace(" (mm)", "").replace(" (cm)\n", "\n,mm,,,cm\n")
    first, second = (record(File("h.csv", text.encode()), calculator="hook_development") for text in (HOOKS, below))
    assert first == second
    assert [(each["label"], each["status"]) for each in first["members"]] == [("J2", "fail"), ("J1", "pass")]
    # Model-computed: 400 × 1.6 × 1.25 × 0.8857 × 20^1.5 / (23 × √30).
    assert results(first["members"][1])["ldh"] == pytest.approx(503.1, rel=1e-3)


def test_a_bad_row_of_a_schedule_names_its_cell_and_a_misspelt_column_is_refused():
    found = record(File("h.csv", HOOKS.replace("25,C30", "25,300").encode()), calculator="hook_development")["members"]
    assert [each["status"] for each in found] == ["error", "pass"]
    assert "h.csv, cell C3 (fc): 300 MPa is outside" in found[0]["reasons"][0]
    with pytest.raises(calclib.InputError, match="columns that are no input: available"):
        record(File("h.csv", HOOKS.replace("l_available", "available").encode()), calculator="hook_development")


@pytest.mark.parametrize("name", calculators.NAMES)
def test_a_template_filled_with_the_example_gives_its_results(name, tmp_path):
    assert main(["list", name, "--template", str(tmp_path / "t.xlsx")]) == 0
    (headers,), calculator = sheets(tmp_path / "t.xlsx")["Members"], calculators.find(name)
    fields, example = calculator.inputs.fields, calculator.example
    cells = {key: fields[key].as_text(each) if isinstance(fields[key], Rows) else each for key, each in example.items()}
    file = as_xlsx([headers, [cells.get(header.partition(" ")[0], "") for header in headers]])
    (member,) = record(file, calculator=name)["members"]
    assert results(member) == pytest.approx(
        {key: each.shown for key, each in calculators.run(name, example).values.items()}
    )


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["--set", "fyy=400"], "fyy: There is no such input"),
        (["--set", "fy=4000"], "Did you mean 4000 kgf/cm²"),
        (["--set", "combinations=Z*"], "Nothing is called “Z*”"),
        (["--code", "mabhas9-1399", "--units", "us"], "SI only"),
        (["--xlsx", "export.csv"], "would overwrite"),
        (["missing.xlsx"], "cannot be read"),
        (["--set", "h=600", *SET], "The tables give this"),
    ],
)
def test_bad_input_to_the_command(words, says, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved(tmp_path, as_csv(forces("Beam", ("B1", "U", "", 0, 0, 9, 0, 0, 9)), assigned(B1="B30X50")))
    assert main(["batch", "export.csv", *words]) == 2
    assert says in capsys.readouterr().err
