"""Time `calclib batch` on made-up exports, at full size and at a tenth."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil
from xlsxwriter import Workbook

from calclib.building import sample

RUNS = 5
SHAPES = {
    "beam rows": sample.Shape(storeys=30, beams=50, columns=0, combinations=40, stations=5, supports=0),
    "column rows": sample.Shape(storeys=30, beams=0, columns=28, combinations=40, supports=0),
}


def write(shape: sample.Shape, path: Path) -> int:
    """Gives the rows of its longest table."""
    counts = []
    with Workbook(path, {"constant_memory": True}) as workbook:
        for title, headers, units, rows in sample.tables(shape):
            sheet, every = workbook.add_worksheet(), [[f"TABLE:  {title}"], headers, units, *rows]
            for line, row in enumerate(every):
                sheet.write_row(line, 0, row)
            counts.append(len(every) - 3)
    return max(counts)


def measure(path: Path) -> tuple[float, float]:
    """Seconds from start to end, and the most memory in MB."""
    settings = [f"--set={name}={text}" for name, text in sample.SETTINGS.items()]
    start, most = time.perf_counter(), 0
    with open(os.devnull, "w") as nowhere:  # noqa: PTH123
        command = [sys.executable, "-m", "calclib", "batch", str(path), "--json", *settings]
        process = psutil.Popen(command, stdout=nowhere, stdin=subprocess.DEVNULL)
        while process.poll() is None:
            with suppress(psutil.Error):
                most = max(most, process.memory_info().rss)
            time.sleep(0.02)
    assert process.returncode in (0, 1)
    return time.perf_counter() - start, most / 1e6


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, shape in SHAPES.items():
            times = []
            for size in (shape._replace(storeys=shape.storeys // 10), shape):
                rows = write(size, path := Path(folder, "export.xlsx"))
                runs, memory = zip(*(measure(path) for _ in range(RUNS)), strict=True)
                times.append(statistics.median(runs))
                spread = f"{min(runs):.1f} to {max(runs):.1f}"
                print(f"{rows:7} {name}: {times[-1]:5.1f} s ({spread}), {max(memory):4.0f} MB", flush=True)
            print(f"Ten times the {name} take {times[1] / times[0]:.1f} times as long.")
