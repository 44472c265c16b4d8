"""Practice and what-if in Chromium."""

import json
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import calclib
from tests.support.servers import wait_until

pytestmark = pytest.mark.browser


def test_one_question_answered_rightly_and_one_wrongly(server, tab):
    """The learner works each answer from the question's own text: φPn,max = 0.52 (0.85 f'c (Ag − Ast) + fy Ast)."""
    tab.goto(f"{server[0]}/voila/render/practice.ipynb")
    tab.get_by_label("Topic").select_option(label="Column interaction", timeout=120_000)
    question, tool = tab.locator(".rc-question"), tab.locator(".rc-tool")

    def is_reached():
        expect(tool).not_to_have_class(re.compile("rc-busy"))
        return "greatest factored axial load" in question.inner_text() or tab.get_by_role("button", name="Skip").click()

    for rightly in (True, False):
        wait_until(is_reached)
        stated = re.findall(r"= (?:\S+ = )?([\d.]+)", question.locator("p").first.text_content())
        b, h, nx, ny, db, _, fc, fy = map(float, stated)
        steel = (2 * nx + 2 * ny - 4) * 3.14159 * db**2 / 4
        worked = 0.52 * (0.85 * fc * (b * h - steel) + fy * steel) / 1e3
        options = [float(each[4:-3].replace(" ", "")) for each in tab.locator(".rc-option").all_inner_texts()]
        nearest = min(range(4), key=lambda place: abs(options[place] - worked))
        tab.locator(".rc-option").nth(nearest if rightly else nearest - 1).click()
        expect(tab.locator(".rc-outcome-of")).to_contain_text("Right." if rightly else "The likely mistake: ")
        expect(tab.locator(".rc-entries")).to_contain_text("cap on design axial strength")
        link = dict(
            parse_qsl(urlsplit(tab.get_by_role("link", name="Open it in the calculator").get_attribute("href")).query)
        )
        inputs = {name: text for name, text in link.items() if name not in ("example", "lang", "id")}
        assert calclib.column_interaction(**inputs).results["phi_Pn_max"].m == pytest.approx(worked, rel=1e-4)
        tab.get_by_role("button", name="Next question").click()

    tab.reload()
    expect(tab.locator("[data-region=progress]")).to_contain_text("1 / 2", timeout=120_000)
    with tab.expect_download() as started:
        tab.get_by_role("button", name="Download progress").click()
    assert json.loads(started.value.path().read_text())["progress"]["kinds"]["axial_cap"]["right"] == 1
    tab.get_by_role("button", name="Start afresh").click()
    expect(tab.locator("[data-region=progress]")).to_contain_text("No question")
    tab.locator("[data-upload=load]").set_input_files(started.value.path())
    expect(tab.locator("[data-region=progress]")).to_contain_text("1 / 2")


def test_what_if_follows_the_form_and_a_remedy_goes_into_it(visit):
    page = visit("beam_capacity", "?Mu=360")
    answer = page.locator("[data-region=answer]")
    page.get_by_role("button", name="Compare the three editions").click()
    expect(answer.locator("th:visible")).to_contain_text(["ACI 318-14", "ACI 318-19", "Mabhas 9"])
    page.get_by_label("against").select_option("Mu")
    page.get_by_role("button", name="Draw").click()
    expect(answer).to_contain_text("180 kN·m … 341.")  # 0.9 × 785.4 × (535 − 102.7/2) = 341.9
    page.get_by_role("button", name="Find changes that pass").click()
    answer.locator("tr", has_text="Overall depth").get_by_role("button").click()
    expect(page.locator(".rc-input-d input")).to_have_value(re.compile("^585"))
    expect(page.locator(".rc-status")).to_contain_text("PASS")
    expect(answer).to_be_empty()
