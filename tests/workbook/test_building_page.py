"""The building page in Chromium."""

import pytest
from playwright.sync_api import expect

from calclib import project_file
from tests.support.exports import as_csv, assigned, forces

pytestmark = pytest.mark.browser

MARKUP = "<img id=injected src=x>"


def test_from_the_sample_to_an_upload_and_the_calculation_behind_a_row(server, tab):
    errors = []
    tab.on("pageerror", lambda error: errors.append(error))
    tab.goto(f"{server[0]}/voila/render/building.ipynb")
    rows = tab.locator("[data-region=list] tbody tr")
    expect(rows).to_have_count(51, timeout=120_000)
    expect(rows.first).to_contain_text("FAIL")
    expect(tab.get_by_alt_text("Ratios by storey")).to_be_visible()
    tab.get_by_role("button", name="Member type").click()
    expect(rows.last).to_contain_text("Footing")
    tab.get_by_label("Find").fill("story2 column")
    expect(rows).to_have_count(6)
    tab.get_by_label("Find").fill("")

    export = as_csv(forces("Beam", ("B1", MARKUP, "", 0, 0, 90, 0, 0, -200)), assigned(B1="B350X600-C30"))
    padded = export.content + b"\n" * 1_100_000 + b" " * 1_000_000  # it goes in two pieces
    tab.locator("[data-upload=tables]").set_input_files({"name": "a.csv", "mimeType": "", "buffer": padded})
    expect(rows).to_contain_text(["lacks: fy, fyt, edge"])
    for name, text in dict(fy="S400", fyt="S400", edge="60").items():
        tab.locator(f"[data-field={name}]").fill(text)
    tab.keyboard.press("Enter")
    expect(rows).to_contain_text(["0.14INCOMPLETE"])  # it has forces at one station only
    rows.first.click()
    tab.get_by_role("button", name="1077 mm²").click()  # Rn = 2.177 MPa, ρ = 0.005698
    expect(tab.locator("[data-region=calculation] h3").first).to_have_text(f"S1 B1 End-I top · {MARKUP}")
    expect(tab.locator("#injected")).to_have_count(0)
    assert "Mu=-200" in tab.get_by_role("link", name="Open it in the calculator").get_attribute("href")
    with tab.expect_download() as started:
        tab.get_by_role("button", name="Project file").click()
    assert [each.calculator for each in project_file.read(started.value.path()).calculations] == [
        "beam_flexure",
        "beam_shear",
    ]

    tab.get_by_role("button", name="فارسی").click()
    expect(rows).to_contain_text(["ناقص"])
    assert errors == []
