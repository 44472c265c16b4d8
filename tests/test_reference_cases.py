import pint
import pytest

import calclib
from calclib.core.verdict import Word
from tools.verification import cases


@pytest.mark.parametrize("case", cases(), ids=lambda case: f"{case['calculator']}-{case['id']}")
def test_reference_case(case):
    def run():
        return getattr(calclib, case["calculator"])(**case["inputs"], code=case["code"], units=case["units"])

    expected = dict(case["expect"])
    status = expected.pop("status", None)
    if status == "error":
        with pytest.raises(calclib.InputError) as error:
            run()
        assert expected["input"] in error.value.inputs
        return
    sheet = run()
    assert status is None or sheet.status in ([status] if isinstance(status, str) else status)
    assert expected.pop("full_pass", None) in (None, sheet.status == "pass" and sheet.complete)
    for name, text in expected.items():
        result, wanted = sheet.results[name], pint.Quantity(text)
        assert result.m_as(wanted.units) == pytest.approx(wanted.magnitude, rel=case.get("tolerance", 0.005)), name


@pytest.mark.parametrize(
    "case",
    [case for case in cases() if case["expect"].get("status") != "error" and "full_pass" not in case["expect"]],
    ids=lambda case: f"{case['calculator']}-{case['id']}",
)
def test_a_textbook_problem_is_incomplete_only_for_want_of_what_its_source_leaves_out(case):
    """`completed_by` holds what a main check needs and the source does not give."""

    def verdict(**more):
        inputs = case["inputs"] | more
        return getattr(calclib, case["calculator"])(**inputs, code=case["code"], units=case["units"]).verdict

    more = case.get("completed_by", {})
    assert (verdict().word is Word.INCOMPLETE) == bool(more), verdict().gaps
    assert verdict(**more).word is not Word.INCOMPLETE, verdict(**more).gaps
