import re
import runpy
import shlex
from pathlib import Path

import pytest

from calclib import calculators, cli
from calclib.building import sample
from calclib.provisions import shear
from calclib.study.kinds import every_kind
from calclib.workbook import servers
from tools import list_mabhas9, verification

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in (ROOT / "README.md", ROOT / "README.fa.md", *sorted((ROOT / "docs").rglob("*.md")))
}
PRINTS = {
    "README.md": "pass True 229.4",
    "docs/interface.md": "15.38",
    "docs/study.md": "{'aci318-14': 'fail', 'aci318-19': 'fail', 'mabhas9-1399': 'fail'}\nTrue\npass",
}


def blocks(page, language):
    return [body for said, body in re.findall(r"```(\w*)\n(.*?)```", PAGES[page], re.S) if said == language]


def commands():
    """Every line of a block, and each whole command in a sentence. Capitals and brackets mark a synopsis."""
    lines = [line for page in PAGES for block in blocks(page, "") for line in block.splitlines()]
    quoted = [each for text in PAGES.values() for each in re.findall(r"`(calclib \w+ [^`]*)`", text)]
    lines += [each for each in quoted if not re.search(r"\[|\b[A-Z]{4,}\b", each)]
    found = (re.fullmatch(r"(?:calclib|python run\.py)(.*?)(?:#.*)?", line) for line in lines)
    return sorted({match[1].strip() for match in found if match} - {"test"})


@pytest.mark.parametrize("tool", [list_mabhas9, verification], ids=lambda tool: tool.PAGE.name)
def test_a_generated_page_is_current(tool):
    assert tool.PAGE.read_text("utf-8") == tool.page()


def test_links_lead_somewhere():
    links = [(page, *link) for page, text in PAGES.items() for link in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text)]
    assert len(links) > len(calculators.NAMES)
    for page, link, anchor in links:
        target = (ROOT / page).parent / link if link else ROOT / page
        assert target.exists(), (page, link)
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [each.lower().replace(" ", "-") for each in headings], (page, anchor)


def test_every_calculator_has_a_page_and_the_counts_are_right():
    assert sorted(re.findall(r"\[`(\w+)`\]", PAGES["docs/calculators.md"])) == sorted(calculators.NAMES)
    assert f"{len(calculators.NAMES)} calculators" in PAGES["README.md"]
    assert f"{len(every_kind())} kinds" in PAGES["docs/study.md"]


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python") and "architecture" not in page])
def test_a_python_example(page, capsys):
    exec(*blocks(page, "python"), {})
    assert capsys.readouterr().out.startswith(PRINTS[page])


def test_the_equation_in_the_architecture(tmp_path):
    """From a file, since an equation reads its own source."""
    (tmp_path / "example.py").write_text(*blocks("docs/architecture.md", "python"), "utf-8")
    names = {name: each for name, each in vars(shear).items() if not name.startswith("__")}
    example = runpy.run_path(str(tmp_path / "example.py"), names)["concrete_simple"]
    assert example is not shear.concrete_simple
    assert example.expression == shear.concrete_simple.expression


@pytest.mark.parametrize("command", commands())
def test_a_command(command, tmp_path, monkeypatch, capsys):
    """The servers themselves are started in tests/workbook."""
    started = []
    for name in ("serve", "lab"):
        monkeypatch.setattr(servers, name, lambda *arguments, **_: started.append(arguments))
    monkeypatch.chdir(tmp_path)
    Path("docs").mkdir()
    export = Path("export.xlsx")
    export.write_bytes(sample.file(sample.Shape(1, 2, 1, 2, 3, 0)).content)
    words = shlex.split(command)
    assert cli.main(words) in ((0, 1) if words[:1] == ["batch"] else (0,))
    written = [Path(word) for word in words if word.endswith((".pdf", ".xlsx")) and word != export.name]
    assert all(path.stat().st_size for path in written)
    assert started or written or capsys.readouterr().out


def test_the_project_file(tmp_path):
    (tmp_path / "job.toml").write_text(*blocks("docs/interface.md", "toml"), "utf-8")
    assert cli.main(["run", str(tmp_path / "job.toml")]) == 0
