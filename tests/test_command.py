import json
import os
import shlex
import subprocess
import sys

import pytest

from calclib import calculators
from calclib.cli import main
from tests.support.units import UNITS

BEAM = ["beam_shear", "bw=300 mm", "d=540", "fc=C30", "fyt=S400"]
PROJECT = """format = 1
[project]
title = "بلوك الف"
code = "aci318-14"
[[calc]]
id = "B12"
calculator = "beam_shear"
inputs = { bw = "0.3 متر", d = 540, fc = "C30", fyt = "S400", Vu = "180 kN" }
"""


@pytest.fixture
def calclib(capsys):
    def run(*words):
        code = main([str(word) for word in words])
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def project(tmp_path, calclib):
    def run(text, *flags, encoding="utf-8"):
        (tmp_path / "job.toml").write_bytes(text.encode(encoding))
        code, out, _ = calclib("run", tmp_path / "job.toml", "--json", *flags)
        return code, json.loads(out)

    return run


def test_run_prints_steps_and_a_verdict(calclib):
    code, out, _ = calclib("run", *BEAM, "Vu=180")
    assert code == 0
    assert "Vc = 0.17 · λ · sqrt(f′c) · bw · d = 0.17 · 1 · sqrt(30) · 300 · 540 = 150 800 N = 150.8 kN" in out
    assert out.splitlines()[-1].startswith("PASS")


def test_a_failed_check_exits_1(calclib):
    code, out, _ = calclib("run", *BEAM, "Vu=700")
    assert (code, out.splitlines()[-1][:4]) == (1, "FAIL")


@pytest.mark.parametrize(
    ("words", "named"),
    [
        (["run", *BEAM, "Vu=many"], "Vu:"),
        (["run", *BEAM, "Vu=180", "kN"], "kN:"),
        (["run", *BEAM, "Vu=180", "Vu=18"], "Vu: This is given twice"),
        (["run", *BEAM, "Vu=180", "--code", "ec2"], "code:"),
        (["run", *BEAM, "Vu=180", "--units", "cgs"], "units:"),
        (["run", "beam_sheer"], "Try: beam_shear"),
        (["run", "missing.toml"], "missing.toml cannot be read"),
        (["run", "job.toml", "bw=300"], "holds its own inputs"),
        (["list", "nothing"], "calculator:"),
        (["serve", "--port", "70000"], "--port:"),
    ],
)
def test_bad_input_exits_2_and_is_named(calclib, words, named):
    code, out, err = calclib(*words)
    assert (code, out) == (2, "")
    assert named in err


def test_json_is_unrounded_and_flags_may_stand_among_the_inputs(calclib):
    _, out, _ = calclib("run", *BEAM, "--json", "--units", "si", "Vu=180")
    document = json.loads(out)
    (record,) = document["calcs"]
    assert (document["format"], record["status"], record["error"]) == (1, "pass", None)
    assert record["inputs"]["bw"] == {"value": 300, "unit": "mm"}
    assert record["results"]["Vc"] == {"value": pytest.approx(0.17 * 30**0.5 * 162, rel=1e-12), "unit": "kN"}
    assert {"name", "clause", "ratio", "ok"} <= set(record["checks"][0])
    assert {"title", "clause", "formula", "substitution", "result"} <= set(record["steps"][0])


@pytest.mark.parametrize("units", ["si", "mks", "us"])
def test_list_gives_units_that_pint_reads(calclib, units):
    listed = json.loads(calclib("list", "--json", "--units", units)[1])["calculators"]
    assert [each["name"] for each in listed] == list(calculators.NAMES)
    read = {UNITS.Unit(item["unit"]) for each in listed for item in each["inputs"] + each["results"]}
    assert UNITS.Unit({"si": "kN*m", "mks": "tonf*m", "us": "kip*ft"}[units]) in read


@pytest.mark.parametrize("name", calculators.NAMES)
def test_the_example_that_list_prints_runs(calclib, name):
    assert name in calclib("list")[1]
    _, *words = shlex.split(calclib("list", name)[1].splitlines()[-1])
    assert calclib(*words)[0] == 0


def test_output_survives_a_windows_code_page():
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run(
        [sys.executable, "-m", "calclib", "run", *BEAM, "Vu=180"], capture_output=True, env=environment
    )
    assert (done.returncode, done.stderr) == (0, b"")
    assert "φVc" in done.stdout.decode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256"])
def test_a_project_opens_as_notepad_saves_it(project, encoding):
    code, document = project(PROJECT.replace("\n", "\r\n"), encoding=encoding)
    (record,) = document["calcs"]
    assert (code, record["id"], record["code"], record["inputs"]["bw"]["value"]) == (0, "B12", "aci318-14", 300)


def test_a_project_pasted_from_a_page_opens(project):
    code, document = project(PROJECT.replace("format = 1", 'format =\u00a0"1"\u200f'))
    assert (code, document["calcs"][0]["status"]) == (0, "pass")


def test_a_flag_that_contradicts_the_file_is_refused(project):
    code, document = project(PROJECT, "--code", "aci318-19")
    assert (code, document["calcs"][0]["error"]["input"]) == (2, "code")
    unset = PROJECT.replace('code = "aci318-14"\n', "")
    assert project(unset, "--code", "mabhas9-1399")[1]["calcs"][0]["code"] == "mabhas9-1399"


def test_one_bad_calculation_does_not_stop_the_others(project):
    entry = PROJECT[PROJECT.index("[[calc]]") :]
    bad = [entry.replace("540", '"deep"'), entry.replace("beam_shear", "bridge"), entry + 'unit = "us"\n']
    code, document = project(PROJECT + "".join(bad) + entry)
    assert code == 2
    assert [(r["error"] or {}).get("input") for r in document["calcs"]] == [None, "d", "calculator", "unit", None]


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("format = 1", "format = 2", "format 2"),
        ("format = 1", "", "format = 1"),
        ('"B12"', '"B12', "line 6"),
        ("[[calc]]", "[calc]", "double brackets"),
        ("code =", "cod =", "cod: There is no such key"),
    ],
)
def test_a_bad_project_file_is_refused_with_the_cause(project, old, new, says):
    code, document = project(PROJECT.replace(old, new))
    assert (code, document["calcs"]) == (2, [])
    assert says in document["error"]["message"]
