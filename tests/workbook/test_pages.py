"""The pages as `calclib serve` gives them, in Chromium."""

import re
from importlib import import_module

import psutil
import pytest
from playwright.sync_api import expect

from calclib import calculators
from calclib.workbook.notebooks import FOLDER
from tests.support.corpus import CHECKS_NOTHING
from tests.support.servers import wait_until, whole_text

pytestmark = pytest.mark.browser


def entry(page, name):
    return page.locator(f".rc-input-{name}").locator("input, select")


@pytest.mark.parametrize("name", calculators.NAMES)
def test_a_page_follows_its_inputs(visit, name):
    key, value, result = import_module(f"tests.members.{name}").CHANGE
    page = visit(name)
    results, figure = page.locator(".rc-results"), page.locator(".rc-view img")
    expect(page.locator(".rc-status")).to_contain_text("COMPUTED" if name in CHECKS_NOTHING else "PASS")
    expect(figure.first).to_be_visible()
    expect(results).not_to_contain_text(result)
    drawn = figure.evaluate_all("all => all.map(image => image.src)")

    entry(page, key).fill(value)
    expect(results).to_contain_text(result)
    expect(page.locator(".rc-redrawing")).to_have_count(0)
    assert figure.evaluate_all("all => all.map(image => image.src)") != drawn
    assert not re.search(r"Traceback|[Ee]rror (displaying|creating|when)|Try it yourself|[$\\]", whole_text(page))
    assert (
        page.locator(".rc-maths").evaluate_all("all => all.filter(m => m.scrollWidth > m.clientWidth + 2).length") == 0
    )


def test_a_bad_value_is_kept_and_named_and_the_old_result_is_marked(visit):
    page = visit("beam_shear")
    entry(page, "fc").fill("300")
    expect(page.locator(".rc-input-fc .rc-message")).to_contain_text("Did you mean 300 kgf/cm²")
    expect(entry(page, "fc")).to_have_value("300")
    expect(page.locator(".rc-outdated")).to_be_in_viewport()
    expect(page.locator(".rc-view:not(.rc-stale)")).to_have_count(0)

    entry(page, "fc").fill("C30")
    expect(page.locator(".rc-stale, .rc-message")).to_have_count(0)
    page.mouse.wheel(0, 3000)
    expect(page.locator(".rc-status")).to_be_in_viewport()


def test_an_incomplete_sheet_marks_what_it_needs_until_that_is_given(visit):
    page = visit("footing", "?M1_W=60&V1_W=20")
    expect(page.locator(".rc-verdict.rc-incomplete .rc-status")).to_contain_text("INCOMPLETE: give reversible, mu")
    expect(page.locator(".rc-needed")).to_have_count(2)
    expect(page.locator(".rc-needed.rc-input-mu")).to_have_count(1)
    entry(page, "mu").fill("0.5")
    entry(page, "reversible").select_option(label="no")
    expect(page.locator(".rc-verdict.rc-pass .rc-status")).to_contain_text("PASS")
    expect(page.locator(".rc-needed")).to_have_count(0)


def test_the_index_leads_to_a_calculator_and_back(server, tab):
    tab.goto(server[0])
    expect(tab.locator(".celltag_contents a[href*='.ipynb']:visible")).to_have_count(
        len(list(FOLDER.glob("*.ipynb"))) - 1
    )
    tab.get_by_role("link", name="One-way shear").click()
    tab.wait_for_selector(".rc-status")
    tab.get_by_role("link", name="All calculators").click()
    expect(tab.locator("h1:visible")).to_contain_text("step by step")


def test_the_address_sets_inputs_and_a_reload_keeps_them(visit):
    page = visit("beam_shear", "?Vu=180")
    expect(page.locator(".rc-results")).to_contain_text("180 kN")
    expect(entry(page, "wu")).to_be_hidden()
    entry(page, "units").select_option(label="US (kip, in, psi)")
    expect(entry(page, "bw")).to_have_value("11.811")
    expect(page.locator(".rc-input-bw .rc-unit")).to_have_text("in")
    entry(page, "Vu").fill("150")
    assert "Vu=150" in page.evaluate("location.search")
    expect(page.locator(".rc-link a")).to_have_attribute("href", re.compile("units=us.*Vu=150"))
    page.reload()
    expect(page.locator(".rc-results")).to_contain_text("150 kip", timeout=120_000)
    expect(page.locator(".rc-status")).to_contain_text("FAIL")


def test_markup_in_the_address_stays_text(visit):
    page = visit("beam_flexure", "?bw=<img id=injected src=x>")
    expect(page.locator(".rc-input-bw .rc-message")).to_contain_text("<img id=injected src=x>")
    expect(page.locator("#injected")).to_have_count(0)


def test_a_table_input_grows_as_it_is_filled(visit):
    page = visit("beam_capacity", "?layers=535|4T25")
    cells = page.locator(".rc-input-layers input:visible")
    expect(cells).to_have_count(4)
    cells.nth(2).fill("485")
    cells.nth(3).fill("2T20")
    expect(cells).to_have_count(6)
    expect(page.locator(".rc-results")).to_contain_text("424.7 kN·m")  # 0.9 × (785.4 × 467.25 + 251.33 × 417.25)


def test_on_a_phone_nothing_is_wider_than_the_screen_and_the_verdict_shows(visit, tab):
    tab.set_viewport_size({"width": 375, "height": 700})
    page = visit("beam_shear")
    entry(page, "wu").fill("300")
    expect(page.locator(".rc-status")).to_contain_text("FAIL")
    expect(page.locator(".rc-status")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def kernel_of(page):
    return page.evaluate("JSON.parse(document.getElementById('jupyter-config-data').textContent).kernelId")


def test_a_page_that_loses_its_kernel_says_so(server, visit):
    page = visit("beam_sizing")
    page.evaluate("dispatchEvent(new Event('pagehide'))")
    wait_until(lambda: page.request.get(f"{server[0]}/api/kernels/{kernel_of(page)}").status == 404)
    entry(page, "Mu").fill("900")
    expect(page.locator("#rc-offline")).to_be_visible()
    expect(page.locator("body")).to_have_class(re.compile("rc-behind"))


def test_closing_a_page_ends_its_kernel(server, visit):
    page = visit("beam_sizing")
    address = f"{server[0]}/api/kernels/{kernel_of(page)}"
    assert page.request.get(address).ok
    page.goto("about:blank")
    wait_until(lambda: page.request.get(address).status == 404, 60)


def test_the_server_is_for_this_machine_alone_and_shows_no_traceback(server, tab):
    address, process = server
    family = [process, *process.children(recursive=True)]
    listening = {c.laddr.ip for each in family for c in each.net_connections() if c.status == psutil.CONN_LISTEN}
    assert listening == {"127.0.0.1"}
    assert tab.goto(f"{address}/voila/render/missing.ipynb").status == 404
    assert "Traceback" not in tab.content()


def test_a_page_whose_widgets_never_arrive_loads_again(server, tab):
    held = []
    tab.route_web_socket(
        "**/api/kernels/**", lambda socket: socket.connect_to_server() if held else held.append(socket)
    )
    tab.clock.install()
    tab.goto(f"{server[0]}/voila/render/beam_sizing.ipynb")
    wait_until(lambda: tab.wait_for_timeout(50) or held)  # Playwright runs the route only while it is called
    expect(tab.locator(".rc-form")).to_have_count(0)
    tab.clock.fast_forward(41_000)
    tab.wait_for_selector(".rc-status")


def test_a_browser_that_sleeps_through_the_widgets_arrival_still_shows_them(visit, tab):
    """Voila looks for a widget every 100 ms, and gives up after 2 s."""
    tab.add_init_script(
        "const wait = setTimeout; setTimeout = (f, ms, ...rest) => wait(f, ms === 100 ? 3000 : ms, ...rest)"
    )
    page = visit("beam_sizing")
    expect(page.locator(".rc-form, .rc-project")).to_have_count(2)
    expect(page.get_by_text("model not found")).to_have_count(0)


def test_the_switch_turns_the_whole_page_persian(server, tab):
    tab.goto(server[0])
    tab.get_by_role("button", name="فارسی").click()
    tab.get_by_role("link", name="برش پانچ").click()
    expect(tab.locator(".rc-status")).to_contain_text("قبول", timeout=120_000)
    expect(tab.locator("html")).to_have_attribute("dir", "rtl")
    expect(tab.locator(".rc-redrawing")).to_have_count(0)
    tab.locator("math, select").evaluate_all("all => all.forEach(each => each.remove())")
    shown = whole_text(tab)
    assert set(re.findall(r"[A-Za-z]{5,}", shown)) <= {"Workbook", "English", "Table", "Tables", "SymPy"}
    tab.reload()
    tab.locator(".rc-input-d input").fill("x")
    expect(tab.locator(".rc-input-d .rc-message")).to_contain_text("عدد")
    tab.get_by_role("button", name="English").click()
    expect(tab.locator(".rc-input-d .rc-message")).to_contain_text("not a number")
    expect(tab.locator("h1:visible")).to_contain_text("Punching shear")
