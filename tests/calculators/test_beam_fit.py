"""Given bars must have room. Expected values are model-computed: the arithmetic is in the comments."""

import pytest

from calclib import beam_capacity, beam_deflection
from tests.support.results import check, failed, unchecked

BEAM = dict(bw=300, h=600, fc=40, fy=400)
SPAN = dict(support="simple", span=5, w_D=1, w_L=1)
ROOM = {"layer_fits", "depth_reached", "crack_spacing"}


def faults(**inputs):
    return failed(beam_capacity(**BEAM | inputs)) & ROOM


@pytest.mark.parametrize(
    "section",
    [
        dict(As="4Φ25", d=550),
        dict(As="3Φ32", d=550),
        dict(As="4Φ20", d=540, bw=250),
        dict(As="8Φ25", d=512),
        dict(As="3#11", bw="12 in", h="24 in", d="21.5 in"),
        dict(As="4Φ25", d=540, As_comp="2Φ16", d_comp=40),
        dict(As="6Φ25", d=515, dt=540),
        dict(As=3000, d=540),
        dict(As="2Φ14", bw=100, h=300, d=270, bf=500, hf=50),  # a joist
        dict(As="2Φ16", bw=120, h=300, d=272, cover=20),
        dict(As="5Φ12", bw=1000, h=180, d=154),  # a slab
        dict(As="4Φ14", bw=1000, h=180, d=150),
    ],
)
def test_usual_sections_have_room(section):
    assert faults(**section) == set()
    assert not failed(beam_deflection(**BEAM | SPAN | {k: v for k, v in section.items() if k != "dt"})) & ROOM


@pytest.mark.parametrize(
    "section",
    [
        dict(As="8Φ25", d=535),  # two layers: 512.5 + 13
        dict(As="4Φ25", d=561),  # 600 - 40 - 12.5 + 13
        dict(As="4Φ25", d=551, cover=40),  # 537.5 + 13
        dict(As=1500, d=575),
        dict(As=6000, d=540),  # 5Φ40 need two layers: 508 + 13
        dict(As="4Φ25", d=540, As_comp="2Φ25", d_comp=39),  # 40 + 12.5 - 13
        dict(As="4Φ25", d=540, As_comp="8Φ25", d_comp=62),  # two layers: 87.5 - 13
        dict(As="4Φ25", d=540, As_comp=600, d_comp=20),
        dict(As="2Φ14", bw=100, h=300, d=284, As_comp="4Φ14", d_comp=20),
    ],
)
def test_a_depth_that_the_bars_cannot_have_fails(section):
    assert faults(**section) == {"depth_reached"}
    assert "depth_reached" in failed(beam_deflection(**BEAM | SPAN | section))


def test_the_outer_layer_needs_its_cover_too():
    assert faults(As="6Φ25", d=515, dt=575) == {"depth_reached"}


def test_top_bars_may_spread_into_a_flange():
    top, tee = dict(As="8Φ25", d=540, Mu=-300), dict(bf=1000, hf=150)
    assert (faults(**top), faults(**top, **tee)) == ({"depth_reached"}, set())
    assert faults(layers=[(540, "8Φ25")], Mu=-300, **tee) == set()
    assert faults(layers=[(540, "8Φ25")], Mu=300, **tee) == {"layer_fits"}
    span = BEAM | SPAN | dict(support="one_end", ends="fixed", As="4Φ25", d=540, As_top="8Φ25", d_top=540)
    assert (failed(beam_deflection(**span)), failed(beam_deflection(**span, **tee))) == ({"depth_reached"}, set())


@pytest.mark.parametrize(
    ("layers", "fault"),
    [
        ([(540, "4Φ25"), (490, "4Φ25"), (55, "2Φ16")], None),
        ([(538, "2Φ25"), (542, "2Φ16")], None),
        ([(540, "5Φ25")], "layer_fits"),  # 80 + 125 + 101 mm
        ([(540, "4Φ25"), (510, "4Φ25")], "layer_fits"),  # 5 mm apart, so one layer
        ([(540, "4Φ25"), (490, "6Φ25")], "layer_fits"),
        ([(570, "4Φ25")], "depth_reached"),
        ([(540, "4Φ25"), (25, "2Φ20")], "depth_reached"),
        ([(580, 1000), (400, 1000)], "depth_reached"),
        ([(540, 3000), (535, 3000)], "depth_reached"),
    ],
)
def test_layers(layers, fault):
    assert faults(layers=layers) == {fault} - {None}


def test_bars_too_far_apart_for_crack_control_fail():
    """At 400 MPa under 50 mm of cover, the limit is 380 × 1.05 - 125 = 274 mm."""
    assert (faults(As="2Φ28", d=535, bw=402), faults(As="2Φ28", d=535, bw=403)) == (set(), {"crack_spacing"})
    assert faults(layers=[(535, "2Φ28"), (480, "4Φ28")], bw=403) == {"crack_spacing"}
    assert "crack_spacing" in unchecked(beam_capacity(**BEAM, As="4Φ25", d=510))


def test_a_slab_is_not_failed_for_a_cover_that_was_only_assumed():
    slab = BEAM | SPAN | dict(bw=1000, h=200, d=170, As=600, w_D=9, w_L=1, s=300)  # 20 mm of cover allow 315 mm
    assert check(beam_deflection(**slab), "crack_spacing").needs == ("cover", "db_stirrup")
    assert check(beam_deflection(**slab | dict(s=320)), "crack_spacing").ok is False
