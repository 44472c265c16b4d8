"""The shipped JupyterHub configuration, with two users at once."""

import os
import shutil
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.servers import free_port, serving, wait_until

HAS_HUB = find_spec("jupyterhub") and shutil.which("configurable-http-proxy")
pytestmark = [pytest.mark.browser, pytest.mark.skipif(not HAS_HUB, reason="needs jupyterhub and its proxy")]

CONFIG = Path(__file__).parents[2] / "hosting" / "jupyterhub_config.py"


def log_in(browser, address, user):
    page = browser.new_context().new_page()
    page.set_default_timeout(120_000)
    wait_until(lambda: page.goto(f"{address}/hub/login").status == 200)  # the proxy listens before the hub does
    page.fill("[name=username]", user)
    page.fill("[name=password]", "any")
    page.click("#login_submit")
    return page


def test_two_users_work_apart(browser, tmp_path):
    # The test has no accounts to log in with, and its own ports.
    (tmp_path / "hub.py").write_text(
        f"load_subconfig({str(CONFIG)!r})\n"
        "del c.JupyterHub['bind_url']\n"
        "c.JupyterHub.ip = '127.0.0.1'\n"
        "c.JupyterHub.authenticator_class = 'dummy'\n"
        "c.Authenticator.allow_all = False\n"
        "c.JupyterHub.spawner_class = 'simple'\n"
        f"c.SimpleLocalProcessSpawner.home_dir_template = {str(tmp_path / '{username}')!r}\n"
        "c.Spawner.args.append('--allow-root')\n"
        "c.Spawner.env_keep = ['PATH', 'PYTHONPATH']\n"
        f"c.JupyterHub.hub_port = {free_port()}\n"
        f"c.ConfigurableHTTPProxy.api_url = 'http://127.0.0.1:{free_port()}'\n"
    )
    environment = os.environ | {"WORKBOOK_USERS": "first, second"}
    with serving([sys.executable, "-m", "jupyterhub", "-f", "hub.py"], cwd=tmp_path, env=environment) as (address, _):
        first, second = (log_in(browser, address, user) for user in ("first", "second"))
        for page in (first, second):
            page.get_by_role("link", name="One-way shear").click()
            page.wait_for_selector(".rc-status")
        assert "/user/first/" in first.url
        assert "/user/second/" in second.url
        first.locator(".rc-input-wu input").fill("100")
        expect(first.locator(".rc-results")).to_contain_text("301.4 kN")
        expect(second.locator(".rc-results")).not_to_contain_text("301.4 kN")
        assert second.goto(first.url).status in (403, 404)
        expect(log_in(browser, address, "third").locator(".login_error")).to_be_visible()
