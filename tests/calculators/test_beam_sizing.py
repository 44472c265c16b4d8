"""Expected values are model-computed: the arithmetic is written out here."""

import pytest
from pytest import approx

from calclib import InputError, beam_flexure, beam_sizing
from calclib.core.entries import Note
from calclib.core.text import plain
from tests.support.corpus import SETTINGS
from tests.support.results import si
from tests.support.strips import beam_strength


@pytest.mark.parametrize(("code", "eps_tc"), [("aci318-14", 0.005), ("aci318-19", 0.0055)])
def test_the_size_needed(code, eps_tc):
    rho = 0.85 * 0.85 * 25 / 500 * 0.003 / (0.003 + eps_tc) / 2
    bd2 = 300e6 / (0.9 * rho * 500 * (1 - rho * 500 / (1.7 * 25)))
    sheet = beam_sizing(Mu=300, fc=25, fy=500, code=code)
    assert si(sheet, "rho") == approx(rho)
    assert (si(sheet, "b_deep"), si(sheet, "d_deep")) == approx(((bd2 / 4) ** (1 / 3), (2 * bd2) ** (1 / 3)))
    assert (si(sheet, "b_square"), si(sheet, "d_square")) == approx((bd2 ** (1 / 3),) * 2)


@pytest.mark.parametrize(("proportion", "size"), [("deep", (300, 650, 585)), ("square", (450, 550, 485))])
def test_sizes_are_rounded_up_and_designed_again(proportion, size):
    sheet = beam_sizing(Mu=280, fc=30, fy=400, proportion=proportion)
    assert tuple(si(sheet, name) for name in ("bw", "h", "d")) == size
    again = beam_flexure(bw=size[0], h=size[1], d=size[2], Mu=280, fc=30, fy=400)
    assert all(sheet.values[name] == again.values[name] for name in ("As_req", "As_prov", "phi_Mn"))


def test_a_long_span_sets_the_depth():
    assert si(beam_sizing(Mu=50, fc=30, fy=420, span=12.1), "h") == 800


@pytest.mark.parametrize(("code", "units"), SETTINGS)
def test_every_ordinary_moment_gets_a_beam_that_passes(code, units):
    for Mu in (1, 10, 35, 80, 150, 400, 900, 2500, 6000):
        for fc in ("20 MPa", "35 MPa", "50 MPa"):
            assert beam_sizing(Mu=f"{Mu} kN.m", fc=fc, fy="S400", code=code, units=units).status == "pass", (Mu, fc)


def test_no_moment_is_refused():
    with pytest.raises(InputError, match="Mu"):
        beam_sizing(Mu=0, fc=30, fy=400)


@pytest.mark.parametrize("given", [dict(Mu=900, db="Φ16"), dict(Mu=30, db="Φ36"), dict(Mu=10, cover=95)])
def test_a_size_with_no_room_for_its_bars_is_enlarged(given):
    sheet = beam_sizing(**given, fc=40, fy=300)
    bw, h, to_bars = si(sheet, "bw"), si(sheet, "h"), given.get("cover", 40) + 10
    layers = [(float(each.depth), float(each.area)) for each in sheet.sketch["layers"]]
    assert sheet.status == "pass"
    assert 0.9 * beam_strength(bw, layers, 40, 300)[1] > given["Mu"] * 1e6
    assert max(layers)[0] < h - to_bars
    assert "enlarged" in " ".join(plain(each.text) for each in sheet.entries if isinstance(each, Note))


def test_the_braces_set_the_width():
    assert si(beam_sizing(Mu=60, fc=30, fy=400, span=14, lb=14), "bw") == 300
