import os
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.servers import OFFLINE, browser_path, serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    path = browser_path()
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=OFFLINE)


@pytest.fixture(scope="module")
def laptop(browser):
    """One for all tests, so that Voila's scripts are compiled once."""
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(120_000)
    return context


@pytest.fixture
def tab(laptop):
    """A request to any other host fails the test."""
    page, outside = laptop.new_page(), []

    def watch(request):
        if urlsplit(request.url).hostname not in ("127.0.0.1", None):
            outside.append(request.url)

    page.on("request", watch)
    yield page
    if page.url.startswith("http"):
        page.evaluate("localStorage.clear()")
    page.goto("about:blank")
    page.close()
    assert outside == []


@pytest.fixture(scope="module")
def server(request):
    """Without preheating unless the module sets PREHEAT, since refilling doubles the work of each visit."""
    browser_path()
    environment = os.environ | {"CALCLIB_PREHEAT": str(getattr(request.module, "PREHEAT", 0))}
    with serving([sys.executable, "-m", "calclib", "serve", "--no-browser"], env=environment) as running:
        yield running


@pytest.fixture
def visit(server, tab):
    def go(name, query=""):
        tab.goto(f"{server[0]}/voila/render/{name}.ipynb{query}")
        tab.wait_for_selector(".rc-status", state="attached")
        return tab

    return go
