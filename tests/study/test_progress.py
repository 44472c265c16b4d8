"""A learner's progress, and the practice page without a browser."""

import json
import random
import time
from collections import Counter

import pytest

import calclib
from calclib.study import progress
from calclib.study.kinds import every_kind
from calclib.study.progress import Progress
from calclib.workbook.practice import Practice
from tests.support.samples import FIXTURES

FORMAT_1 = (FIXTURES / "progress_1.json").read_bytes()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_format_1_opens_whole(encoding):
    assert json.loads(progress.loads(FORMAT_1.decode().encode(encoding)).dumps()) == json.loads(FORMAT_1)
    assert json.loads(FORMAT_1)["progress"]["kinds"].keys() <= every_kind().keys()


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b'{"format": 2}', "format 2"),
        (b"[]", "damaged"),
        (FORMAT_1[:-9], "damaged"),
        (FORMAT_1.replace(b"0.245", b"NaN"), "damaged"),
        (FORMAT_1.replace(b"aci318", b"ec"), "damaged"),
    ],
)
def test_another_file_is_refused(content, says):
    with pytest.raises(calclib.InputError, match=says):
        progress.loads(content)


def test_what_is_missed_comes_back_more_often_and_so_does_its_topic():
    kept, rng, kinds = Progress(), random.Random(1), list(every_kind().values())
    for kind in kinds * 4:
        kept.note(kind.name, right=kind.name != "hook_length")
    drawn = Counter(kept.next_kind(kinds, rng).name for _ in range(3000))
    assert drawn["hook_length"] > 2 * drawn["seismic_hook"] * 0.9 > 2 * drawn["axial_cap"] * 0.9


class Learner:
    def __init__(self, stored=""):
        self.page, self.stored = Practice(1), stored

    def __call__(self, action, argument="", **fields):
        reply = self.page.act(dict(action=action, argument=argument, fields=fields, stored=self.stored))
        self.stored = reply.get("store", self.stored)
        return " ".join(reply["regions"].values())


def test_a_mock_exam_survives_a_restart_ends_on_time_and_is_scored_by_topic(monkeypatch):
    learner = Learner()
    assert "Solution" not in learner("start", count="3", minutes="5", seed="9", topic="beam_shear")
    keys = json.loads(learner.stored)["progress"]["sitting"]["keys"]
    learner("choose", str(keys[0]))
    learner("choose", str((keys[1] + 1) % 4))

    learner = Learner(learner.stored)
    assert "Hand in" in learner("show")
    learner("go", "2")
    late = time.time() + 310
    monkeypatch.setattr(time, "time", lambda: late)
    shown = learner("choose", str(keys[2]))
    assert "Paper 9: 1 right of 3" in shown
    assert 'One-way shear</td><td><bdi dir="ltr">1 / 3' in shown


def test_a_bad_file_or_a_newer_store_loses_nothing_and_a_reset_can_be_undone():
    learner = Learner(FORMAT_1.decode())
    learner("show")
    before = learner.stored
    learner.page.uploads = {"a.json": bytearray(b"no")}
    assert "damaged" in learner("load")
    assert "No question is answered yet" in learner("forget")
    learner("undo")
    assert learner.stored == before

    newer = Learner('{"format": 2}')
    assert "format 2" in newer("show") + newer("choose", "0")
    assert newer.stored == '{"format": 2}'
