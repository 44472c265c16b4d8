"""Start-up of the command, and twenty visitors at once on this machine."""

import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import cycle, islice
from urllib.request import ProxyHandler, build_opener

import psutil

from benchmarks.pages import SERVE, laptop
from benchmarks.timing import median_ms
from tests.support.servers import serving

VISITORS = 20
PAGES = ("beam_shear", "beam_flexure", "column_interaction", "footing")
_TO_SETTLE, _PATIENCE = 25, 600  # seconds


def start_up_ms() -> float:
    words = ["run", "beam_shear", "bw=300", "d=540", "fc=C30", "fyt=S400", "Vu=180"]
    return median_ms(
        lambda _: subprocess.run([sys.executable, "-m", "calclib", *words], capture_output=True, check=True)
    )


def usage(server: psutil.Process) -> tuple[int, float]:
    """Its kernels, and the memory in MB that it and they alone hold."""
    kernels, memory = server.children(), 0
    for process in (server, *kernels):
        with suppress(psutil.Error):
            memory += process.memory_full_info().uss
    return len(kernels), memory / 1e6


def _summary(waits: Sequence[float]) -> str:
    return f"{len(waits)} of {VISITORS}, median {statistics.median(waits):.0f} s, longest {max(waits):.0f} s"


def _addresses(server: str) -> list[str]:
    return [f"{server}/voila/render/{name}.ipynb" for name in islice(cycle(PAGES), VISITORS)]


def server_alone() -> None:
    """What visitors with computers of their own wait for: no browser takes the server's cores."""

    def wait_for(address: str) -> float:
        start = time.perf_counter()
        with build_opener(ProxyHandler({})).open(address, timeout=_PATIENCE) as page:
            assert b"application/vnd.jupyter.widget-view+json" in page.read()
        return time.perf_counter() - start

    with serving(SERVE) as (address, _), ThreadPoolExecutor(VISITORS) as threads:
        time.sleep(_TO_SETTLE)
        print("Pages sent, with no browser:", _summary(list(threads.map(wait_for, _addresses(address)))))


def visitors() -> None:
    with serving(SERVE) as (address, server), laptop() as context:
        time.sleep(_TO_SETTLE)
        print("Idle: {} kernels, {:.0f} MB".format(*usage(server)))
        waiting, waits, start = [context.new_page() for _ in range(VISITORS)], [], time.perf_counter()
        pages = list(waiting)
        for page, own in zip(pages, _addresses(address), strict=True):
            page.evaluate("(address) => { setTimeout(() => location.assign(address)); }", own)
        while waiting and time.perf_counter() - start < _PATIENCE:
            for page in [each for each in waiting if each.locator(".rc-maths").count()]:
                waiting.remove(page)
                waits.append(time.perf_counter() - start)
            time.sleep(1)
        print("Maths on screen, with the browser on the same cores:", _summary(waits))
        print("All open: {} kernels, {:.0f} MB".format(*usage(server)))
        for page in pages:
            page.goto("about:blank")
        time.sleep(30)
        print("30 s after they leave: {} kernels, {:.0f} MB".format(*usage(server)))


def main() -> None:
    print(f"Start-up of calclib run: {start_up_ms():.0f} ms")
    server_alone()
    visitors()
