"""PDFs and HTML files, read back."""

import base64
import dataclasses
import re
from functools import cache

import pdfplumber
import pypdf
import pytest
import typst
from fontTools.ttLib import TTFont

import calclib
from calclib import fonts, project_file
from calclib.cli import main
from calclib.core.entries import Section, Step, Table
from calclib.core.language import LANGUAGES, speaking
from calclib.project import Project
from calclib.render import latex, pdf
from calclib.render.document import Document
from tests.support.corpus import NAMES, sheets
from tests.support.pdfs import letters_by_page
from tests.support.samples import HOSTILE, PROJECT_1

BEAM = dict(bw=300, d=540, fc="C30", fyt="S400", Vu="18 ton")
MM = 72 / 25.4


@cache
def texts(path):
    with pdfplumber.open(path) as opened:
        return [page.extract_text() for page in opened.pages]


@pytest.fixture(scope="module")
def booklet(tmp_path_factory):
    folder = tmp_path_factory.mktemp("booklet")
    (folder / "job.toml").write_bytes(PROJECT_1.read_bytes() + b'[[calc]]\nid = "X1"\ncalculator = "beam_shear"')
    assert (
        main(["run", str(folder / "job.toml"), "--pdf", str(folder / "b.pdf"), "--html", str(folder / "b.html")]) == 2
    )
    return folder


def test_every_page_has_its_title_block(booklet):
    pages = texts(booklet / "b.pdf")
    for number, text in enumerate(pages, 1):
        block = " ".join(text.splitlines()[:7])
        assert f"{number} of {len(pages)}" in block
        assert all(part in block for part in ("114", "Engineer A", "Checker B", "2026-12-20", "Revision A", "Member"))
        assert re.search("ACI 318|Mabhas 9|aci318", block)
        assert "rc-workbook 0." in text
    named = [found[1] for text in pages if (found := re.search(r"^Member (\w\d) ", text, re.M))]
    assert list(dict.fromkeys(named)) == ["B1", "B2", "B3", "B4", "C1", "J1", "P1", "X1"]


def test_a_booklet_has_contents_a_summary_and_bookmarks(booklet):
    reader, (_, contents, summary, *_) = pypdf.PdfReader(booklet / "b.pdf"), texts(booklet / "b.pdf")
    marks = {
        mark.title: reader.get_destination_page_number(mark) + 1
        for mark in reader.outline
        if not isinstance(mark, list)
    }
    assert len(marks) == 10
    assert re.search(rf"C1 · Column interaction[ .]*{marks['C1 · Column interaction']}\n", contents)
    assert re.search(r"C1 .*1\.99", summary)
    assert "Axial load and bending" in summary
    assert all(part in summary for part in ("FAIL: 1 of", "BAD INPUT", "Not met:", "† Some steps"))
    assert not any(page.images for page in reader.pages)  # figures are vectors


def test_the_attached_project_is_the_one_that_was_run(booklet):
    given = project_file.read(booklet / "job.toml")
    (attached,) = pypdf.PdfReader(booklet / "b.pdf").attachments["project.toml"]
    linked = re.search(r'href="data:application/toml;base64,([^"]+)"', (booklet / "b.html").read_text("utf-8"))[1]
    assert project_file.loads(attached, "pdf") == project_file.loads(base64.b64decode(linked), "html") == given


def test_the_html_file_needs_nothing_else(booklet):
    page = (booklet / "b.html").read_text("utf-8")
    assert {target[:5] for target in re.findall(r'(?:src="|href="|url\()([^")]+)', page)} == {"data:", "#memb"}
    assert "<script" not in page


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("Letter", (612, 792))])
def test_a_sheet_opens_with_its_inputs_and_checks(tmp_path, paper, size):
    calclib.beam_shear(**BEAM).to_pdf(tmp_path / "a.pdf", paper=paper, id="B12")
    first = texts(tmp_path / "a.pdf")[0]
    assert re.search(r"B12 · One-way shear.*Inputs.*\(assumed\).*Checks.*PASS.*Governs: Shear strength", first, re.S)
    assert re.search(r"Checks.*Results.*\n1\. Materials", "\n".join(texts(tmp_path / "a.pdf")), re.S)
    reader = pypdf.PdfReader(tmp_path / "a.pdf")
    assert tuple(round(side) for side in reader.pages[0].mediabox[2:]) == size
    assert project_file.loads(*reader.attachments["project.toml"], "pdf").calculations[0].inputs == BEAM


@pytest.mark.parametrize("lang", LANGUAGES)
def test_users_text_prints_as_typed(tmp_path, lang):
    sheet = calclib.beam_shear(**BEAM)
    block = dict(id=HOSTILE, title=HOSTILE, engineer="`d` {x}", checker="</style><script>", lang=lang)
    sheet.to_pdf(tmp_path / "a.pdf", **block)
    sheet.to_html(tmp_path / "a.html", **block)
    first = texts(tmp_path / "a.pdf")[0]
    assert all(typed in first for typed in (HOSTILE, "`d` {x}", "</style><script>"))
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "#read(&quot;x&quot;) &lt;b&gt;$a$ *B* @ref \\ 100%" in page
    assert "<script" not in page


def test_a_very_long_title_leaves_room_for_the_calculation(tmp_path):
    calclib.beam_shear(**BEAM).to_pdf(tmp_path / "a.pdf", title="W" * 5000, id="wide " * 999, engineer="a\nb\n" * 500)
    with pdfplumber.open(tmp_path / "a.pdf") as opened:
        assert len(opened.pages) < 8
        assert max(char["x1"] for page in opened.pages for char in page.chars) < 193 * MM


def test_typst_can_read_nothing_outside_its_job(tmp_path, monkeypatch):
    (tmp_path / "secret.txt").write_text("secret")
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(pdf, "as_typst", lambda _: '#read("../secret.txt")')
    with pytest.raises(typst.TypstError, match="root"):
        calclib.beam_shear(**BEAM).to_pdf(tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("options", "named"), [(dict(lang="de"), "lang"), (dict(paper="a3"), "paper"), (dict(titel="x"), "titel")]
)
def test_a_bad_option_is_named(tmp_path, options, named):
    with pytest.raises(calclib.InputError) as error:
        calclib.beam_shear(**BEAM).to_pdf(tmp_path / "a.pdf", **options)
    assert error.value.inputs == (named,)


def test_a_file_that_cannot_be_written_is_bad_input_and_the_project_is_safe(tmp_path, capsys):
    job = tmp_path / "job.toml"
    job.write_text('format = 1\n[[calc]]\ncalculator = "beam_sizing"\ninputs = { Mu = 90, fc = 30, fy = 400 }')
    assert (
        main(["run", str(job), "--html", str(tmp_path / "no" / "a.html")])
        == main(["run", str(job), "--pdf", str(job)])
        == 2
    )
    assert re.search("html: .*cannot be written.*pdf: .*overwrite", capsys.readouterr().err, re.S)
    assert job.read_text().startswith("format")


@cache
def widest(name):
    """The calculator's longest sheet, followed by the longest use of every formula and every table."""
    longest = max(sheets(name), key=lambda sheet: len(list(sheet.entries)))
    lines = {}
    for entry in (entry for sheet in sheets(name)[:250] for entry in sheet.entries):
        if isinstance(entry, Step) and entry.formula:
            key, size = entry.formula, len("".join(latex.step_lines(entry)))
        elif isinstance(entry, Table):
            key, size = str(entry.title), len(entry.headings)
        else:
            continue
        if size > lines.get(key, (0, None))[0]:
            lines[key] = size, entry
    extra = Section("widest", "Checks", tuple(entry for _, entry in lines.values()))
    return dataclasses.replace(longest, sections=(*longest.sections, extra))


@pytest.mark.parametrize(("name", "lang"), [*((name, "en") for name in NAMES), *((name, "fa") for name in NAMES[::5])])
def test_nothing_is_cropped_or_shrunk_and_no_heading_ends_a_page(name, lang):
    sheet = widest(name)
    with speaking(LANGUAGES[lang]):
        content = pdf.render(Document.single(sheet, "M1", Project()))
    in_steps = 0
    for number, (height, letters) in enumerate(letters_by_page(content), 1):
        body = [each for each in letters if each.bottom < height - 17 * MM]
        assert 17.5 * MM < min(each.left for each in body) < max(each.right for each in body) < 192.5 * MM, number
        last = max(body, key=lambda each: each.bottom)
        assert not ("Bold" in last.font and last.size > 10), number

        # The maths of the steps is the largest. It keeps its size, and stays out of the clauses' margin.
        steps = [each for each in body if "STIX" in each.font and 10 < each.size < 10.5]
        margin = (18 * MM, 39 * MM) if lang == "fa" else (171 * MM, 192 * MM)
        assert number <= 2 or not [each for each in steps if margin[0] < each.right and each.left < margin[1]], number
        in_steps += len(steps)
    assert in_steps > 1000


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_fonts_have_every_character(lang):
    known = {chr(point) for path in (fonts.MATHS, fonts.TEXT) for point in TTFont(path).getBestCmap()}
    with speaking(LANGUAGES[lang]):
        used = {character for name in NAMES for sheet in sheets(name)[:21] for character in str(sheet)}
    assert used - known == {"\n"}
