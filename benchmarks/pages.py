"""Pages in Chromium: a change of input, and opening, against plain Voila pages."""

import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import BrowserContext, sync_playwright

from tests.support.servers import OFFLINE, browser_path, serving

SERVE = [sys.executable, "-m", "calclib", "serve", "--no-browser"]
RUNS = 5
_TO_PREHEAT = 9  # seconds

_SLIDER = "import ipywidgets\nipywidgets.IntSlider()"
_STOCK = """
import ipywidgets
from handcalcs.handcalcs import LatexRenderer
from handcalcs import global_config
from IPython.display import Latex, display
from math import sqrt

source = "\\n".join(f"V_{n} = 0.17 * sqrt(f_c) * b_w * d + V_{n - 1}" for n in range(1, 41))
entry, output = ipywidgets.Text("90"), ipywidgets.Output()

def show(_):
    values = dict(sqrt=sqrt, f_c=30, b_w=300, d=540, V_0=float(entry.value))
    exec(source, values)
    options = dict(precision=3, sci_not=False, override="")
    with output:
        output.clear_output(wait=True)
        display(Latex(LatexRenderer(source, values, options).render(global_config._config)))

entry.observe(show, "value")
show(None)
ipywidgets.VBox([entry, output])
"""
_PLAIN_VOILA = """
import sys
from voila.app import Voila
from traitlets.config import Config
config = Config(VoilaConfiguration=Config(preheat_kernel=True, default_pool_size=1))
app = Voila(config=config, ip="127.0.0.1", open_browser=False, log_level="ERROR")
app.initialize(sys.argv[1:])
app.start()
"""
# From the key to the frame after the one in which other maths stands in the page, with all that `done` follows.
_CHANGE = """async ([entry, maths, done, text]) => {
  const last = () => [...document.querySelectorAll(maths)].map((each) => each.innerHTML).join();
  const frame = () => new Promise(requestAnimationFrame);
  const [input, before] = [document.querySelector(entry), last()];
  let changed = false;
  const watcher = new MutationObserver(() => { changed = true; });
  watcher.observe(document.body, { childList: true, subtree: true });
  const start = performance.now();
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  const isNew = () => document.querySelector(done) && ![before, ""].includes(last());
  while (!(changed && isNew())) { changed = false; await frame(); }
  await frame();
  watcher.disconnect();
  return performance.now() - start;
}"""


@contextmanager
def laptop() -> Iterator[BrowserContext]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=browser_path(), args=OFFLINE)
        context = browser.new_context(viewport={"width": 1366, "height": 768})
        context.set_default_timeout(300_000)
        yield context


@contextmanager
def plain_voila() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, source in (("slider", _SLIDER), ("stock", _STOCK)):
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
            notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
            nbformat.write(notebook, Path(folder, f"{name}.ipynb"))
        with serving([sys.executable, "-c", _PLAIN_VOILA, folder], stderr=subprocess.DEVNULL) as (address, _):
            yield address


def opening_ms(context: BrowserContext, address: str, selector: str) -> float:
    times = []
    for _ in range(RUNS + 1):
        time.sleep(_TO_PREHEAT)
        page, start = context.new_page(), time.perf_counter()
        page.goto(address, wait_until="commit")
        page.wait_for_function("(selector) => document.querySelector(selector)?.checkVisibility()", arg=selector)
        times.append(1e3 * (time.perf_counter() - start))
        page.goto("about:blank")
        page.close()
    return statistics.median(times[1:])


def change_ms(context: BrowserContext, address: str, entry: str, maths: str, done: str = "body") -> float:
    page = context.new_page()
    page.goto(address)
    page.locator(maths).first.evaluate("(first) => first.scrollIntoView({ block: 'center' })")
    time.sleep(_TO_PREHEAT)
    times = []
    for text in map(str, range(91, 92 + 2 * RUNS)):
        times.append(page.evaluate(_CHANGE, [entry, maths, done.format(text), text]))
        time.sleep(2)
    page.goto("about:blank")
    return float(statistics.median(times[1:]))


def main() -> None:
    with laptop() as context:
        with serving(SERVE) as (address, _):
            shear = f"{address}/voila/render/beam_shear.ipynb"
            opened = opening_ms(context, shear, ".rc-maths")
            link = ".rc-link a[href*='&wu={}&']"  # it is sent after the last step
            changed = change_ms(context, shear, ".rc-input-wu input", ".rc-view .rc-maths", link)
        with plain_voila() as address:
            slider = opening_ms(context, f"{address}/voila/render/slider.ipynb", ".widget-slider")
            stock = change_ms(context, f"{address}/voila/render/stock.ipynb", "input[type=text]", "mjx-container")
    print(
        f"| A change of input, `beam_shear` | {changed:.0f} ms | stock handcalcs, 40 lines: {stock:.0f} ms "
        f"| {stock / changed:.0f}× | 20×{'' if stock / changed >= 20 else ', missed'} |"
    )
    print(
        f"| Opening that page, preheated | {opened:.0f} ms | a page with one slider: {slider:.0f} ms "
        f"| {opened / slider:.2f} times as long | at most 1.3{'' if opened / slider <= 1.3 else ', missed'} |"
    )
