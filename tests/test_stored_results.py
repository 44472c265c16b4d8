"""Calculations that passed in 0.1.0 give the same results, but for those that docs/upgrading.md lists.

The fixture holds that release's own output, in base units, for each example and eight random members.
"""

import json

import pytest

from calclib import calculators
from tests.support.results import failed
from tests.support.samples import FIXTURES

STORED = json.loads((FIXTURES / "passed_in_0.1.0.json").read_text("utf-8"))

# By place in the fixture: the results that changed, and the checks that now fail.
CORRECTED = {
    12: ({"bf"}, set()),  # the span limits the flange
    13: (set(), {"depth_reached"}),
    18: ({"ldh_top", "ldc_top"}, set()),  # 18.8.5 alone, and close hoops
    30: (set(), {"depth_reached"}),
    121: ({"dowels"}, set()),  # for the moment across the joint
    128: ({"ldh", "ratio"}, set()),  # 18.8.5 alone
    191: (set(), {"least_width"}),  # whatever the blank h may be
    193: (set(), {"depth_reached"}),
}


@pytest.mark.parametrize("name", dict.fromkeys(each["calculator"] for each in STORED))
def test_only_corrected_results_differ(name):
    for place, stored in enumerate(STORED):
        if stored["calculator"] == name:
            sheet = calculators.run(name, stored["inputs"], stored["code"], stored["units"])
            changed = {
                key for key, old in stored["values"].items() if sheet.values.get(key) != pytest.approx(old, rel=1e-7)
            }
            assert (changed, failed(sheet)) == CORRECTED.get(place, (set(), set())), place
