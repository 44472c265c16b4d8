"""Every view shows the same word."""

import json
import re

import pdfplumber
import pytest
from python_calamine import CalamineWorkbook

from calclib import project_file
from calclib.cli import main
from calclib.project import Calculation, Project
from calclib.render.document import Member
from calclib.workbook import project_markup

SECTION = dict(bw=300, h=600, d=540, fc=30, fyt=400, Av="2Φ10", s=200)
LOADS = {"FAIL": dict(Vu=400), "INCOMPLETE": dict(Nu=100), "PASS": dict(Vu=200), "COMPUTED": {}}
WORD = re.compile(rf"\b({'|'.join(LOADS)}): [a-z\d]")
PROJECT = Project(
    {},
    tuple(
        Calculation(f"B{n}", "beam_shear", "aci318-19", "si", SECTION | each) for n, each in enumerate(LOADS.values())
    ),
)
each_word = pytest.mark.parametrize("word", LOADS)


def words(word):
    return ["run", "beam_shear", *(f"{name}={value}" for name, value in (SECTION | LOADS[word]).items())]


def schedule(folder, *wanted):
    rows = [[word, *SECTION.values(), LOADS[word].get("Vu", ""), LOADS[word].get("Nu", "")] for word in wanted]
    lines = (",".join(map(str, row)) for row in [["id", *SECTION, "Vu", "Nu"], *rows])
    (folder / "beams.csv").write_text("\n".join(lines), "utf-8")
    return ["batch", str(folder / "beams.csv"), "--set=calculator=beam_shear"]


@each_word
def test_in_the_terminal_the_json_the_pdf_and_the_html(word, tmp_path, capsys):
    main([*words(word), f"--pdf={tmp_path / 'a.pdf'}", f"--html={tmp_path / 'a.html'}"])
    last = capsys.readouterr().out.splitlines()[-1]
    with pdfplumber.open(tmp_path / "a.pdf") as opened:
        printed = opened.pages[0].extract_text()
    page = (tmp_path / "a.html").read_text("utf-8")
    assert WORD.match(last)[1] == word
    assert last in printed
    assert f'rc-verdict rc-{word.lower()}"><div class="rc-status" role="status">{last}<' in page
    assert ("Governs: Shear strength, under" in printed) == (word in ("PASS", "FAIL"))
    main([*words(word), "--json"])
    (record,) = json.loads(capsys.readouterr().out)["calcs"]
    assert (record["verdict"], record["status"]) == (word.lower(), "fail" if word == "FAIL" else "pass")
    assert record["complete"] == (word in ("PASS", "FAIL"))
    assert record["needs"] == ([] if record["complete"] else ["Vu"])


def test_in_the_project_panel_and_the_booklet(tmp_path):
    members = [Member(each, each.outcome()) for each in PROJECT.calculations]
    assert WORD.findall(project_markup.panel(PROJECT, members, "beam_shear", "", can_undo=False)) == list(LOADS)
    (tmp_path / "job.toml").write_text(project_file.dumps(PROJECT), "utf-8")
    assert main(["run", str(tmp_path / "job.toml"), "--strict", f"--pdf={tmp_path / 'b.pdf'}"]) == 1
    with pdfplumber.open(tmp_path / "b.pdf") as opened:
        cover, _, summary = (page.extract_text() for page in opened.pages[:3])
    assert "Calculations: 4. FAIL: 1; INCOMPLETE: 1; COMPUTED: 1; PASS: 1." in cover
    assert WORD.findall(summary) == list(LOADS)
    assert "spacing" not in summary.split("B2")[1].split("B3")[0]  # which has the highest ratio, 200 over 270


def test_in_the_buildings_table(tmp_path, capsys):
    main([*schedule(tmp_path, *LOADS), "--json", f"--xlsx={tmp_path / 'out.xlsx'}"])
    members = {each["label"]: each for each in json.loads(capsys.readouterr().out)["members"]}
    assert {label: (each["verdict"], each["complete"]) for label, each in members.items()} == {
        word: (word.lower(), word in ("PASS", "FAIL")) for word in LOADS
    }
    assert members["INCOMPLETE"]["gaps"][-1] == "give Vu"
    headings, *rows = CalamineWorkbook.from_path(tmp_path / "out.xlsx").get_sheet_by_name("Members").to_python()
    assert {row[1]: row[headings.index("Verdict")] for row in rows} == {word: word for word in LOADS}


@pytest.mark.parametrize(
    ("word", "usual", "strict"), [("FAIL", 1, 1), ("INCOMPLETE", 0, 3), ("PASS", 0, 0), ("COMPUTED", 0, 0)]
)
def test_strict_changes_the_exit_code_of_incomplete_alone(word, usual, strict, tmp_path):
    for command in (words(word), schedule(tmp_path, "PASS", word)):
        assert (main(command), main([*command, "--strict"])) == (usual, strict)


def test_a_failure_and_bad_input_come_before_incomplete(tmp_path):
    assert main([*schedule(tmp_path, "INCOMPLETE", "FAIL"), "--strict"]) == 1
    assert main([*words("INCOMPLETE"), "As=x", "--strict"]) == 2
