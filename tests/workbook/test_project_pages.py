"""Projects, and the files that a page prints, in Chromium."""

import re
from urllib.parse import parse_qsl, quote, urlsplit

import pdfplumber
import pytest
from playwright.sync_api import expect

import calclib
from calclib import project_file
from tests.support.samples import HOSTILE, PROJECT_1

pytestmark = pytest.mark.browser


def press(page, action, nth=0):
    page.locator(f'.rc-project [data-action="{action}"]').nth(nth).click()


def download(page, action):
    with page.expect_download() as started:
        press(page, action)
    return started.value.path()


def members(page):
    return page.locator(".rc-project li .rc-name")


def unfold(page):
    page.locator(".rc-project summary").click()


def first_page(path):
    with pdfplumber.open(path) as opened:
        return opened.pages[0].extract_text()


def test_the_pdf_is_of_the_inputs_just_typed_under_a_title_from_the_address(visit):
    page = visit("beam_shear", f"?title={quote(HOSTILE)}&id={quote(HOSTILE)}")
    expect(page.locator(".rc-project summary")).to_contain_text(HOSTILE)
    expect(page.locator("[data-keep=id]")).to_have_value(HOSTILE)
    page.locator(".rc-input-wu input").fill("")
    page.keyboard.type("100")
    text = first_page(download(page, "sheet.pdf"))
    assert HOSTILE in text
    assert "100 kN/m" in text
    assert "301.4 kN" in download(page, "sheet.html").read_text("utf-8")

    page.locator(".rc-input-wu input").fill("much")
    press(page, "sheet.pdf")
    expect(page.locator(".rc-said")).to_contain_text("not a number")


def test_a_project_gathers_calculators_outlives_its_kernels_and_round_trips(visit, browser):
    page = visit("beam_shear")
    page.locator(".rc-input-bw input").fill("۰٫۳۵ m")
    page.locator("[data-keep=id]").fill("B12")
    press(page, "add")
    expect(members(page)).to_have_text(["B12"])

    page = visit("column_interaction", "?loads=900|120|0&id=C3")
    press(page, "add")
    unfold(page)
    page.locator("[data-detail=title]").fill(HOSTILE)
    press(page, "duplicate", 1)
    press(page, "duplicate", 0)
    expect(members(page)).to_have_text(["B12", "B12 (2)", "C3", "C3 (2)"])
    press(page, "remove", 3)
    expect(members(page)).to_have_count(3)
    saved = download(page, "file")
    project = project_file.read(saved)
    assert (project.details, project.calculations[0].inputs["bw"]) == ({"title": HOSTILE}, "۰٫۳۵ m")

    stranger = browser.new_page()
    stranger.goto(page.url, timeout=120_000)
    expect(stranger.locator(".rc-project summary")).to_have_text("Project: 0 saved", timeout=120_000)
    stranger.close()

    press(page, "new")
    expect(members(page)).to_have_count(0)
    page.locator(".rc-project [type=file]").set_input_files(saved)
    expect(members(page)).to_have_count(3)
    assert download(page, "file").read_bytes() == saved.read_bytes()
    assert "Calculations: 3" in first_page(download(page, "booklet.pdf"))

    press(page, "edit", 1)
    expect(page.locator(".rc-input-bw input")).to_have_value("۰٫۳۵ m", timeout=120_000)
    page.locator(".rc-input-wu input").fill("300")
    press(page, "update")
    expect(page.locator(".rc-project li small")).to_have_text([re.compile(each) for each in ("PASS", "FAIL", "PASS")])


def test_a_bad_file_loses_nothing_and_a_removal_can_be_undone(visit):
    page = visit("beam_capacity")
    unfold(page)

    def choose(content):
        page.locator(".rc-project [type=file]").set_input_files({"name": "a.toml", "mimeType": "", "buffer": content})

    choose(PROJECT_1.read_text("utf-8").replace("\n", "\r\n").encode("utf-16"))
    expect(members(page)).to_have_count(8)
    for content, says in (
        (b"format = 1\n[[calc]\n", "line 2"),
        (b"format = 7", "format 7"),
        (b" " * 6_000_000, "5 MB"),
    ):
        choose(content)
        expect(page.locator(".rc-said")).to_contain_text(says)
    press(page, "remove")
    expect(members(page)).to_have_count(7)
    press(page, "undo")
    expect(members(page)).to_have_count(8)
    press(page, "edit")
    expect(page.locator(".rc-results")).to_contain_text("23.4 tonf·m")  # 229.43 kN·m
    expect(page.locator("[data-keep=id]")).to_have_value("B1")


def test_a_stored_project_of_a_newer_format_is_left_alone(visit):
    page = visit("beam_sizing", "?id=B1")
    page.evaluate("localStorage['rc-workbook/project'] = 'format = 2'")
    press(page, "add")
    expect(page.locator(".rc-said")).to_contain_text("format 2")
    assert page.evaluate("localStorage['rc-workbook/project']") == "format = 2"


@pytest.mark.parametrize("lang", ["en", "fa"])
def test_the_html_file_prints_with_a_title_block_on_every_page(tab, tmp_path, lang):
    sheet = calclib.punching(**calclib.calculators.find("punching").example)
    sheet.to_html(tmp_path / "a.html", lang=lang, title=HOSTILE, engineer="Engineer A")
    tab.set_content((tmp_path / "a.html").read_text("utf-8"))
    expect(tab.locator(".rc-block")).to_contain_text(HOSTILE)
    tab.pdf(path=tmp_path / "a.pdf", prefer_css_page_size=True)
    with pdfplumber.open(tmp_path / "a.pdf") as opened:
        assert len(opened.pages) > 3
        for page in opened.pages:
            assert "Engineer A" in page.extract_text()
            assert max(char["x1"] for char in page.chars) < page.width - 40
        assert lang == "fa" or f"Page 2 of {len(opened.pages)}" in opened.pages[1].extract_text()


def test_the_choices_in_a_table_reach_the_address_and_the_project(visit):
    page = visit("strut_and_tie", "?lang=fa&id=T1")
    page.locator(".rc-input-supports select").nth(1).select_option(index=1)
    page.locator(".rc-input-supports select").nth(1).select_option(index=3)
    page.locator(".rc-input-fy input").fill("420")
    expect(page.locator(".rc-results")).to_contain_text("0.866")
    assert dict(parse_qsl(urlsplit(page.evaluate("location.href")).query))["supports"] == "A | xy; B | y"
    press(page, "add")
    expect(members(page)).to_have_text(["T1"])
    expect(page.locator("body")).not_to_have_class(re.compile("rc-behind"))
