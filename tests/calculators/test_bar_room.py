"""Expected values are model-computed: the arithmetic is written out here."""

import pytest
from pytest import approx

from calclib.calculators.parts import bar_room
from calclib.core.calc import Calc
from calclib.core.units import SI, Length
from calclib.provisions.bars import bars_as_area
from calclib.provisions.editions import EDITIONS


def cage(bw, h=600, cover=50):
    calc = Calc(EDITIONS["aci318-19"], SI)
    return calc, bar_room.Room(*(each and calc.number(each, Length) for each in (bw, h, cover, 19)))


def bars(text):
    return bars_as_area(text).notation


def depth_checks(text, d, **room):
    calc, room = cage(**room)
    bar_room.check_depth(calc, room, bars(text), calc.number(d, Length))
    return {check.name: check for check in calc.checks}


@pytest.mark.parametrize(
    ("text", "width"), [("4Φ25", 100 + 100 + 76), ("3Φ32", 100 + 96 + 64), ("2Φ28+Φ20", 100 + 76 + 56), ("Φ20", 120)]
)
def test_the_width_of_a_layer(text, width):
    assert bar_room.check_layer(*cage(width), bars(text))
    assert not bar_room.check_layer(*cage(width - 0.1), bars(text))


@pytest.mark.parametrize(
    ("text", "bw", "layers"),
    [
        ("8Φ25", 300, ["4Φ25", "4Φ25"]),
        ("2Φ16+4Φ25", 300, ["4Φ25", "2Φ16"]),
        ("2Φ16+2Φ25", 300, ["2Φ25+2Φ16"]),
        ("2Φ20", 150, ["Φ20", "Φ20"]),
    ],
)
def test_bars_are_packed_in_the_fewest_layers(text, bw, layers):
    assert [str(each) for each in bar_room.packed(*cage(bw), bars(text))] == layers


@pytest.mark.parametrize(
    ("text", "deepest"),
    [("4Φ25", 537.5), ("8Φ25", 512.5), ("12Φ25", 487.5), ("4Φ25+2Φ16", 537.5 - 45.5 * 512 / (2500 + 512))],
)
def test_the_depth_that_bars_reach(text, deepest):
    assert depth_checks(text, 400, bw=300)["depth_reached"].comparison.right == approx(deepest)
    assert depth_checks(text, deepest + 12.9, bw=300)["depth_reached"].ok
    assert depth_checks(text, deepest + 13.1, bw=300)["depth_reached"].ok is False


def test_the_depth_is_not_checked_without_h_or_where_no_bar_fits():
    assert depth_checks("4Φ25", 540, bw=300, h=None)["depth_reached"].ok is None
    assert {name: each.ok for name, each in depth_checks("2Φ25", 540, bw=120).items()} == {"layer_fits": False}
