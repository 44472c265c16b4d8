"""Steel that is given meets the limits that chosen steel does."""

import pytest

from calclib import calculators


def failed(name, **changes):
    sheet = calculators.run(name, {**calculators.find(name).example, **changes})
    return {check.name for check in sheet.checks if check.ok is False}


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
    assert "stirrups_fit" in failed(name, **bars, **{spacing: 49})
    assert "stirrups_fit" not in failed(name, **bars, **{spacing: 50})


def test_a_compression_lap_needs_enough_steel():
    lap = dict(detail="lap", stress="compression", spacing=120, As_req=2000)
    assert failed("bar_development", **lap, As=1999) == {"enough_steel"}
    assert failed("bar_development", **lap, As=2000) == set()
