"""Servers on the loopback address, and a browser for them."""

import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager, suppress

import psutil
import pytest

# No name resolves, so nothing can leave the machine.
OFFLINE = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"]
_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome", "msedge")
_ELSEWHERE = (
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)


def browser_path():
    found = next(
        filter(None, map(shutil.which, (os.environ.get("CALCLIB_BROWSER", ""), *_BROWSERS, *_ELSEWHERE))), None
    )
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("no Chromium, Chrome or Edge; set CALCLIB_BROWSER")
    return found


def whole_text(page):
    """With the steps that are off the screen, which the browser otherwise skips."""
    page.add_style_tag(content=".rc-view { content-visibility: visible !important; }")
    return page.inner_text("body")


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.2)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def serving(command, **options):
    """Runs the command with `--port N` added. Gives its address and its process."""
    port = free_port()
    process = psutil.Popen([*map(str, command), "--port", str(port)], stdin=subprocess.DEVNULL, **options)

    def listening():
        assert process.poll() is None, "the server ended"
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    try:
        wait_until(listening)
        yield f"http://127.0.0.1:{port}", process
    finally:
        with suppress(psutil.NoSuchProcess):
            for each in [process, *process.children(recursive=True)]:
                with suppress(psutil.NoSuchProcess):
                    each.kill()
        process.wait()
