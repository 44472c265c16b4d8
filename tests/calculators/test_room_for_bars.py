"""Steel that is given meets the limits that chosen steel does."""

import pytest

from calclib import calculators
from tests.support.results import failed


@pytest.mark.parametrize(
    ("name", "spacing", "bars"),
    [
        ("beam_shear", "s", dict(Av="2Φ12")),
        ("beam_torsion", "s", dict(Av="2Φ12")),
        ("horizontal_shear", "s", dict(Av="2Φ12")),
        ("deep_beam", "sv", dict(Av="2Φ12")),
        ("deep_beam", "sh", dict(Ah="2Φ12")),
        ("strut_and_tie", "sv", dict(Av="2Φ12")),
        ("special_beam", "s", dict(Av="4Φ12")),
        ("special_beam", "s_mid", dict(Av="4Φ12", s=100)),
        ("special_beam", "s_lap", dict(splice="lap")),
        ("special_column", "s_lap", {}),
        ("beam_column_joint", "hoop_spacing", {}),
    ],
)
def test_stirrups_under_50_mm_apart_fail(name, spacing, bars):
    close, apart = (calculators.run(name, {**calculators.find(name).example, **bars, spacing: s}) for s in (49, 50))
    assert "stirrups_fit" in failed(close) - failed(apart)
