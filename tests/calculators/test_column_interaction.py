"""Expected values are model-computed: the code's arithmetic, written out here."""

from math import pi, sin

import numpy as np
import pytest
from pytest import approx

from calclib import InputError, column_interaction
from calclib.core.text import plain
from tests.support.column_fibres import FibreColumn
from tests.support.results import check, failed, si

SQUARE = dict(b=500, h=500, nx=4, ny=2, Ab=500, edge=65, fc=28, fy=400)
ROUND = dict(D=600, n_bars=8, Ab="Φ25", edge=62.5, fc=30, fy=400, transverse="spiral")
LISTED = dict(b=400, h=400, fc=28, fy=400)
CORNERS = [(x, y, 500) for x in (-140, 140) for y in (-140, 140)]
P0 = (0.85 * 28 * (250_000 - 4000) + 400 * 4000) / 1e3


def square(**changes):
    return column_interaction(**SQUARE | changes)


def spiral(**changes):
    return column_interaction(**ROUND | changes)


@pytest.mark.parametrize(("deduct", "stress"), [(True, 400 - 0.85 * 28), (False, 400)])
def test_the_balanced_point(deduct, stress):
    sheet = square(deduct_concrete=deduct)
    a = 0.85 * 0.6 * 435
    concrete = 0.85 * 28 * 500 * a
    assert si(sheet, "Pn_bal") == approx((concrete + 2000 * (stress - 400)) / 1e3)
    assert si(sheet, "Mn_bal") == approx((concrete * (250 - a / 2) + 2000 * (stress + 400) * 185) / 1e6)
    assert si(sheet, "P0") == approx(P0)
    assert ("is not deducted" in str(sheet)) is not deduct


@pytest.mark.parametrize(("code", "strain"), [("aci318-14", 0.005), ("aci318-19", 0.0055), ("mabhas9-1399", 0.0055)])
def test_the_tension_controlled_point_follows_the_edition(code, strain):
    (point,) = [each for each in square(fy=500, code=code).sketch["points"] if each.name == "Tension-controlled"]
    assert point.forces.c == approx(0.003 / (0.003 + strain) * 435)
    assert point.forces.phi == 0.9


@pytest.mark.parametrize(
    ("code", "fy", "in_compression", "in_tension"),
    [("aci318-19", 550, 550, 550), ("aci318-19", 690, 550, 690), ("aci318-14", 690, 550, 550)],
)
def test_the_yield_strength_is_capped(code, fy, in_compression, in_tension):
    sheet = square(fy=fy, code=code)
    assert si(sheet, "P0") == approx(P0 + 4 * (in_compression - 400))
    assert si(sheet, "phi_Pnt") == approx(0.9 * 4 * in_tension)


@pytest.mark.parametrize("moment", [0, 1e-6, 20])
@pytest.mark.parametrize(("share", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_the_cap_governs_at_small_moments(moment, share, status):
    sheet = square(Pu=share * 0.65 * 0.8 * P0, Mux=moment, Muy=-moment)
    assert si(sheet, "ratio") == approx(share)
    assert si(sheet, "phi_Pn") == approx(0.65 * 0.8 * P0)
    assert sheet.status == status


def test_a_spiral_raises_the_cap():
    sheet = spiral()
    assert si(sheet, "phi_Pn_max") == approx(0.75 * 0.85 * si(sheet, "P0"))


def test_pure_tension_and_no_load():
    assert si(square(Pu=-720), "ratio") == approx(720 / (0.9 * 1600))
    assert si(square(Pu=0), "ratio") == 0
    assert check(square(), "column_strength").ok is None


def test_tension_off_the_centroid_of_the_bars_is_weaker_than_pure_tension():
    sheet = column_interaction(**LISTED, bars=[(x, y, 1000 if y > 0 else 200) for x, y, _ in CORNERS], Pu=-500)
    assert si(sheet, "ratio") > 1.5 * 500 / si(sheet, "phi_Pnt")


def test_a_moment_alone_meets_the_strength_in_pure_bending():
    sheet = square(Mux=-200)
    assert si(sheet, "ratio") == approx(200 / si(sheet, "phi_Mn0"))
    assert (si(sheet, "theta"), si(sheet, "Pn"), si(sheet, "Mny")) == (180, 0, 0)


def test_the_worst_of_all_the_loads_governs():
    loads = [(900, 120, 0), (400, 410, -90), (-300, 10, 10)]
    alone = [si(square(Pu=P, Mux=Mx, Muy=My), "ratio") for P, Mx, My in loads]
    assert si(square(loads=loads, Pu=100), "ratio") == approx(alone[1]) == max(alone)
    assert si(square(loads=loads, Pu=9000), "ratio") == approx(9000 / (0.52 * P0))


def test_a_list_of_bars_gives_what_their_pattern_gives():
    load = dict(Pu=900, Mux=120, Muy=70)
    pattern = column_interaction(**LISTED, nx=2, ny=2, Ab=500, edge=60, **load)
    assert dict(column_interaction(**LISTED, bars=CORNERS, **load).values) == approx(dict(pattern.values))


@pytest.mark.parametrize(
    ("Ab", "failures"), [(312, {"minimum_steel"}), (312.5, set()), (2500, set()), (2501, {"maximum_steel"})]
)
def test_the_steel_lies_between_1_and_8_per_cent(Ab, failures):
    assert failed(square(Ab=Ab, nx=3, ny=3, edge=85)) == failures


def test_a_section_with_hardly_any_steel_stops():
    sheet = square(b=2500, h=2500)
    assert (sheet.stopped, failed(sheet)) == (True, {"minimum_steel"})


@pytest.mark.parametrize(
    ("transverse", "n", "ok"), [("tied", 3, False), ("tied", 4, True), ("spiral", 5, False), ("spiral", 6, True)]
)
def test_the_least_number_of_bars(transverse, n, ok):
    assert check(spiral(transverse=transverse, n_bars=n), "bar_count").ok is ok


@pytest.mark.parametrize(("db", "aggregate", "least"), [(20, 19, 40), (32, 19, 48), (20, 39, 52)])
@pytest.mark.parametrize("spare", [0, -0.1])
def test_clear_spacing(db, aggregate, least, spare):
    sheet = square(b=130 + 3 * (least + spare + db), Ab=None, db=db, aggregate=aggregate)
    assert check(sheet, "clear_spacing").ok is (spare == 0)


def test_bars_on_a_ring_are_spaced_along_the_chord():
    assert check(spiral(), "clear_spacing").capacity.m_as("mm") == approx(475 * sin(pi / 8) - 25)


@pytest.mark.parametrize(
    ("code", "bar", "least"),
    [("aci318-19", "Φ32", 9.5), ("aci318-19", "#10", 9.5), ("aci318-19", "Φ36", 12.7)]
    + [("mabhas9-1399", bar, least) for bar, least in (("Φ32", 10), ("Φ34", 12))],
)
def test_the_least_tie(code, bar, least):
    assert check(square(Ab=bar, db_tie=least, code=code), "tie_size").ok
    assert not check(square(Ab=bar, db_tie=least - 0.1, code=code), "tie_size").ok


@pytest.mark.parametrize(("bar", "b", "s_max"), [("Φ20", 500, 320), ("Φ32", 500, 480), ("Φ32", 400, 400)])
def test_tie_spacing(bar, b, s_max):
    assert check(square(Ab=bar, b=b, db_tie=10, s=s_max), "tie_spacing").ok
    assert failed(square(Ab=bar, b=b, edge=70, db_tie=10, s=s_max + 1)) == {"tie_spacing"}


def test_the_smallest_bar_sets_the_tie_spacing_and_the_largest_the_tie():
    sheet = column_interaction(**LISTED, bars=[(x, y, "Φ36" if y > 0 else "Φ16") for x, y, _ in CORNERS])
    assert (si(sheet, "s_max"), si(sheet, "db_tie_min")) == (256, 12.7)
    assert check(sheet, "tie_size").ok is check(sheet, "tie_spacing").ok is None


def test_the_amount_of_spiral():
    least = 0.45 * (600**2 / 520**2 - 1) * 30 / 400
    pitch = pi * 100 * 510 / (520**2 * least)
    assert si(spiral(db_tie=10, fyt=400), "s_max") == approx(pitch)
    assert spiral(db_tie=10, fyt=400, s=0.999 * pitch).status == "pass"
    assert failed(spiral(db_tie=10, fyt=400, s=1.001 * pitch)) == {"spiral_ratio"}
    assert failed(spiral(db_tie=10, s=1.001 * pitch)) == {"spiral_ratio"}  # with the yield strength assumed
    assert si(spiral(db_tie=10, fyt=800), "rho_s_min") == approx(least * 400 / 690)


@pytest.mark.parametrize(
    ("clear", "failures"), [(25.3, {"spiral_clear_spacing"}), (25.4, set()), (75, set()), (75.1, {"spiral_pitch"})]
)
def test_the_clear_pitch(clear, failures):
    assert failed(spiral(edge=66.5, db_tie=14, fyt=400, s=14 + clear)) == failures


def test_a_rectangle_takes_a_spiral_only_around_a_ring():
    assert failed(square(transverse="spiral")) == {"spiral_fits"}
    assert square(transverse="spiral", nx=None, ny=None, n_bars=8).status == "pass"


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        (SQUARE | dict(Ab=None), "Ab"),
        (SQUARE | dict(db=20), "db"),
        (SQUARE | dict(edge=12), "edge"),
        (SQUARE | dict(edge=20), "edge"),
        (SQUARE | dict(edge=250), "edge"),
        (SQUARE | dict(nx=20), "nx"),
        (SQUARE | dict(ny=20), "ny"),
        (SQUARE | dict(D=500), "D"),
        (SQUARE | dict(db_tie=25, s=20), "s"),
        (ROUND | dict(n_bars=None), "n_bars"),
        (ROUND | dict(n_bars=70), "n_bars"),
        (LISTED | dict(bars=[*CORNERS, (190, 0, 500)]), "bars"),
        (LISTED | dict(bars=[*CORNERS, (130, 130, 500)]), "bars"),
        (dict(D=400, fc=28, fy=400, bars=CORNERS), "bars"),
    ],
)
def test_impossible_columns_are_refused_by_name(inputs, name):
    with pytest.raises(InputError) as error:
        column_interaction(**inputs)
    assert name in error.value.inputs


def test_thin_cover_fails_whether_or_not_the_tie_is_given():
    assert [check(square(Ab="Φ25", edge=edge, db_tie=10), "cover").ok for edge in (62.5, 62)] == [True, False]
    assert [failed(square(Ab="Φ25", edge=edge)) for edge in (62.5, 62)] == [set(), {"cover"}]


@pytest.mark.parametrize(("edge", "ok"), [(110, False), (134, False), (135, True)])
def test_a_spiral_around_a_square_of_bars_has_less_cover_than_they_have(edge, ok):
    sheet = square(b=600, h=600, nx=3, ny=3, Ab="Φ25", edge=edge, transverse="spiral", db_tie=14, s=60)
    assert check(sheet, "cover").ratio == approx(40 / (300 - (300 - edge) * 2**0.5 - 12.5 - 14))
    assert (check(sheet, "cover").ok, check(sheet, "bars_held").ok) == (ok, None)


def test_the_support_of_listed_bars_is_shown_as_not_checked():
    assert check(column_interaction(**LISTED, bars=CORNERS), "bars_held").ok is None


def test_plain_bars_fail_except_as_a_spiral():
    assert failed(square(fy="S240")) == {"deformed_bars"}
    assert spiral(fyt="S240").status == "pass"


OVERSIZED = dict(b=700, h=700, nx=3, ny=3, Ab=350, edge=62, fc=30, fy=420, reduced_area=True)


@pytest.mark.parametrize(
    ("Ab", "area", "failures"),
    [(306, 245_000, {"minimum_steel"}), (306.25, 245_000, set()), (350, 280_000, set()), (620, 490_000, set())],
)
def test_an_oversized_column_counts_the_area_that_its_bars_are_enough_for(Ab, area, failures):
    sheet = column_interaction(**OVERSIZED | dict(Ab=Ab, edge=65))
    assert (si(sheet, "Ag_eff"), si(sheet, "rho_g")) == approx((area, 8 * Ab / 490_000))
    assert si(sheet, "P0") == approx((25.5 * (area - 8 * Ab) + 420 * 8 * Ab) / 1e3)
    assert failed(sheet) == failures


@pytest.mark.parametrize("load", [(900, 60, 0), (2500, 500, 0), (1500, -400, 300), (0, 200, 100), (-500, 50, 20)])
def test_the_smaller_area_lessens_the_whole_surface(load):
    bars = tuple((x, y, 350) for x in (-288, 0, 288) for y in (-288, 0, 288) if x or y)
    in_base = np.array(load) * (1e3, 1e6, 1e6)
    fibres = FibreColumn(700, 700, bars, 30, 420, share=280 / 490)
    expected = max(fibres.ratio(in_base), load[0] / (0.52 * (25.5 * 277.2 + 420 * 2.8)))
    assert si(column_interaction(**OVERSIZED, loads=[load]), "ratio") == approx(expected, rel=2e-3)
    unloaded = column_interaction(**OVERSIZED).sketch["surface"]
    assert unloaded.solve(in_base[None])[0][0] == approx(expected, rel=2e-3)


def test_a_column_is_advised_to_count_less_only_if_it_is_strong_enough_so():
    light, heavy = (column_interaction(**OVERSIZED | dict(reduced_area=False), Pu=Pu) for Pu in (900, 5000))
    assert failed(light) == failed(heavy) == {"minimum_steel"}
    assert ["reduced_area" in plain(check(each, "minimum_steel").reason) for each in (light, heavy)] == [True, False]


def test_a_column_needs_a_load_to_pass_but_no_ties():
    words = [square(**load).verdict.word for load in ({}, dict(Pu=0), dict(Pu=2000, Mux=200, Muy=0.01))]
    assert words == ["computed", "computed", "pass"]


def test_the_row_that_governs_is_named():
    sheet = square(Pu=100, loads=[(900, 120, 0), (400, 410, 0)])
    assert plain(sheet.load_of(sheet.verdict.governing)) == "row 2 of the loads: Pu = 400 kN; Mux = 410 kN·m"


@pytest.mark.parametrize("blank", ["db_tie", "s", "fyt"])
def test_a_spiral_earns_its_factors_only_when_it_is_known_to_be_enough(blank):
    known = dict(Pu=3000, db_tie=10, s=50, fyt=400)
    assert spiral(**known).complete
    assert failed(spiral(**known | dict(fyt=240))) == {"spiral_ratio"}
    verdict = spiral(**known | {blank: None}).verdict
    assert (verdict.word, verdict.needs) == ("incomplete", [blank])


def test_a_spiral_that_no_pitch_can_make_enough_fails_without_one():
    least = 0.45 * (600**2 / 520**2 - 1) * 50 / 400
    sheet = spiral(fc=50, db_tie=10, fyt=400)
    assert check(sheet, "spiral_ratio").ratio == approx(least / (pi * 100 * 510 / (520**2 * (10 + 4 * 19 / 3))))
    assert failed(sheet) == {"spiral_ratio"}
    assert failed(spiral(fc=50, fyt=400)) == set()  # a larger bar would do


def test_a_spacing_does_not_fail_by_a_tie_that_was_only_assumed():
    oks = [check(square(b=600, h=600, Ab="Φ32", edge=70, s=s), "tie_spacing").ok for s in (480, 500, 513)]
    assert oks == [True, None, False]


def test_mabhas_9_is_cited_for_its_own_ties_and_spirals():
    m9 = dict(code="mabhas9-1399", db_tie=10)
    assert check(square(**m9), "tie_size").clause == "Mabhas 9, 9-21-6-2-2"
    sheet = spiral(**m9, fyt=800)
    assert check(sheet, "spiral_size").clause == "Mabhas 9, 9-21-6-3-2"
    assert si(sheet, "rho_s_min") == approx(0.45 * (600**2 / 520**2 - 1) * 30 / 700)
