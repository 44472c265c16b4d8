"""Expected values are closed forms, a separate solver, or model-computed: the code's arithmetic, written out here."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import calclib
from calclib.mechanics import soil_contact
from calclib.mechanics.bisection import least
from tests.support.corpus import run, trials
from tests.support.results import check, failed, names, si, unchecked
from tests.support.springs import plane_of_pressure

PAD = dict(Bx=3000, By=2400, h=700, d=600, c1=500, c2=400, fc=25, fy=400)
BARE = PAD | dict(self_weight=False)
WEIGHT = 24 * 0.7  # kPa
PHI20 = pi * 100


def footing(base=PAD, **changes):
    return calclib.footing(**base | changes)


# Separate solver: a rigid plate on 240 × 240 springs that cannot pull. Units are kN and m.

X, Y = np.meshgrid((np.arange(240) + 0.5) / 80 - 1.5, (np.arange(240) + 0.5) / 100 - 1.2)
CELL = 3 * 2.4 / 240**2


def springs(N, M1, M2):
    """The pressure on each spring, and at the worst corner."""
    middle, along_x, along_y = plane_of_pressure([X.ravel(), Y.ravel()], CELL, [N, M1, M2])
    return np.maximum(middle + along_x * X + along_y * Y, 0), middle + 1.5 * abs(along_x) + 1.2 * abs(along_y)


def on_springs(P, M1, M2, w):
    """The demands on PAD, from both sides of the column."""
    net = (springs(P + w * 7.2, M1, M2)[0] - w) * CELL
    found = {}
    for name, along, face in (("x", X, 0.25), ("y", Y, 0.2)):
        found[f"Mu_{name}"] = max((net * np.maximum(side * along - face, 0)).sum() for side in (1, -1))
        found[f"Vu_{name}"] = max(net[side * along > face + 0.6].sum() for side in (1, -1))
    Vu = P - net[(abs(X) < 0.55) & (abs(Y) < 0.5)].sum()
    vu = Vu / (4.2 * 0.6)
    for M, b, across in ((M1, 1.1, 1.0), (M2, 1.0, 1.1)):
        J = 0.6 * b**3 / 6 + b * 0.6**3 / 6 + 0.6 * across * b**2 / 2
        vu += (1 - 1 / (1 + 2 / 3 * sqrt(b / across))) * abs(M) * b / 2 / J
    return found | dict(vu=vu / 1e3)


@pytest.mark.parametrize(
    ("M1", "M2"), [(200, -100), (-800, 0), (0, 850), (450, 300), (900, -150), (-120, 750), (-1000, -800)]
)
def test_pressure_and_demands_against_a_separate_solver(M1, M2):
    sheet = footing(Pu=1000, Mu1=M1, Mu2=M2, Ps=1000, Ms1=M1, Ms2=M2)
    q, q_max = springs(1000 + WEIGHT * 7.2, M1, M2)
    assert si(sheet, "q_max") == approx(q_max, rel=1e-3)
    assert sheet.values.get("contact", 1) == approx((q > 0).mean(), abs=3e-3)
    light, heavy = (on_springs(1000, M1, M2, factor * WEIGHT) for factor in (0.9, 1.2))
    for name in light:
        assert si(sheet, name) == approx(max(light[name], heavy[name]), rel=1e-3), name


def test_each_check_finds_its_own_combination_against_a_separate_solver():
    sheet = footing(P_D=700, P_L=500, M2_L=60, P_E=150, M1_E=-500, V1_E=-100, M2_E=100, reversible=True)
    rows = [(1.4, 0, 0), (1.2, 1.6, 0)] + [(D, L, E) for D, L in ((1.2, 1), (1.2, 0), (0.9, 0)) for E in (1, -1)]
    found = [on_springs(700 * D + 500 * L + 150 * E, -570 * E, 60 * L + 100 * E, D * WEIGHT) for D, L, E in rows]
    for name in found[0]:
        assert si(sheet, name) == approx(max(each[name] for each in found), rel=1e-3), name
    assert len({max(range(len(rows)), key=lambda n: found[n][name]) for name in found[0]}) > 1


def test_closed_forms_of_the_pressure():
    def q_max(**moments):
        return si(footing(BARE, P_D=720, **moments), "q_max")

    assert q_max() == approx(100)
    assert q_max(M1_D=360) == approx(200)  # at the edge of the kern
    assert q_max(M1_D=-720) == approx(2 * 720 / (3 * 0.5 * 2.4))
    assert q_max(M1_D=720, M2_D=648) == approx(3 * 720 / (8 * 0.5 * 0.3))  # a pyramid on the corner
    assert q_max(M1_D=720, M2_D=1e-6) == approx(q_max(M1_D=720))
    assert "contact" not in footing(BARE, P_D=720, M1_D=360).values
    assert footing(BARE, P_D=720, M1_D=361).values["contact"] == approx(3 * (1.5 - 361 / 720) / 3)


def test_the_solver_balances_any_resultant_inside_the_base():
    shares = [1e-12, 0.02, 0.1, 0.16, 0.17, 0.24, 0.26, 0.4, 0.49, 0.49999]
    for ex in shares:
        for ey in shares:
            force, moments = soil_contact.resultant(soil_contact.pressure(7, (3 * ex, ey), (3, 1)), ((0, 0), (3, 1)))
            assert (force, *moments) == approx((7, 21 * (0.5 - ex), 7 * (0.5 - ey)), rel=1e-9)


@pytest.mark.parametrize(("M", "tips"), [(1499, False), (1500, True), (1501, True), (9000, True)])
def test_a_resultant_at_or_past_the_edge_fails_with_no_pressure(M, tips):
    sheet = footing(BARE, P_D=1000, M1_D=M)
    assert ({"overturning", "overturning_factored"} <= failed(sheet)) == tips
    assert ("q_max" in sheet.values, "ratio" in sheet.values) == (not tips, not tips)


def test_uplift_counts_the_weight_at_its_least_factor():
    holding = 100 + WEIGHT * 7.2
    assert not {"uplift", "uplift_factored"} & failed(footing(P_D=100, P_W=-0.899 * holding))
    assert failed(footing(P_D=100, P_W=-0.901 * holding)) == {"uplift_factored"}
    sheet = footing(P_D=100, P_W=-1.001 * holding)
    assert failed(sheet) == {"uplift", "uplift_factored"}
    assert si(sheet, "P_service_min") == approx(-0.6 * 0.001 * holding)
    assert "ratio" not in sheet.values
    assert "uplift" in failed(footing(BARE, P_D=100, P_W=-100))
    assert "uplift" in failed(footing(P_D=100, P_W=-0.7 * holding, code="mabhas9-1399"))  # its wind factor is 1.6
    assert "uplift" in failed(footing(P_D=100, P_W=2 * holding, reversible=True))


def test_the_allowable_pressure_and_its_factor():
    assert check(footing(BARE, P_D=720, qa=100), "soil_pressure").ok
    assert failed(footing(BARE, P_D=721, qa=100)) == {"soil_pressure"}
    assert check(footing(BARE, P_D=720, P_E=300, qa=100, qa_factor=1.3), "soil_pressure").ratio == approx(1)
    assert failed(footing(BARE, P_D=720, P_E=310, qa=100, qa_factor=1.3)) == {"soil_pressure"}
    assert si(footing(P_D=720, soil_depth=1000), "q_max") == approx(100 + WEIGHT + 18)
    assert si(footing(BARE, Pu=1440, qa=100), "q_max") == approx(200)
    assert unchecked(footing(Pu=1000)) == {"soil_pressure"}


def test_shear_and_minimum_steel_by_edition():
    """The code's arithmetic, written out."""
    aci14, aci19, m9 = (
        footing(Pu=1000, As_x="12Φ20", code=code) for code in ("aci318-14", "aci318-19", "mabhas9-1399")
    )
    size_effect, by_steel = sqrt(2 / 3.4), 0.75 * 0.66 * (12 * PHI20 / 1.44e6) ** (1 / 3) * 5 * 1440
    assert [si(each, "phi_Vc_x") for each in (aci14, aci19, m9)] == approx([918, by_steel, size_effect * by_steel])
    assert [si(each, "phi_vc") for each in (aci14, aci19, m9)] == approx([1.2375, 1.2375, size_effect * 1.2375])
    assert [si(each, "As_min_x") for each in (aci14, aci19, m9)] == approx([3360, 3024, 3024])


def test_a_high_punching_stress_calls_for_a_second_minimum():
    at_limit = 0.75 * 0.17 * 5 * 4200 * 600 / 1e3 / (1 - 1.1 / 7.2)
    assert si(footing(Pu=0.999 * at_limit), "As_min_x") == approx(3024)
    assert si(footing(Pu=2 * at_limit), "As_min_x") == approx(5 * 1.275 * 2400 * 4200 / (0.75 * 40 * 400))
    assert si(footing(Pu=2 * at_limit, code="aci318-14"), "As_min_x") == approx(3360)


def test_a_moment_alone_can_fail_punching_or_set_the_steel():
    assert "punching_strength" not in failed(footing(Pu=3600))
    assert "punching_strength" in failed(footing(Pu=3600, Mu2=200))
    sheet = footing(Bx=6000, By=6000, h=300, d=200, Pu=10, Mu1=200)
    gamma_f = 1 / (1 + 2 / 3 * sqrt(700 / 600))
    assert check(sheet, "flexural_strength_x").demand.m_as("kN*m") == approx(gamma_f * 200 * 6000 / (400 + 900))


def test_no_perimeter_fits_a_narrow_footing():
    assert "punching_strength" in names(footing(By=1001, Pu=500))
    assert "punching_strength" not in names(footing(By=1000, Pu=500))


@pytest.mark.parametrize(
    ("support", "c"),
    [
        (dict(plate1=700, plate2=500), 0.6),
        (dict(support="masonry"), 0.25),
        (dict(c1=None, c2=None, D=500), sqrt(pi) / 4),
    ],
)
def test_the_critical_section_moves_with_the_support(support, c):
    sheet = footing(Pu=720, **support)
    assert si(sheet, "Mu_x") == approx(240 * ((3 - c) / 2) ** 2 / 2)
    assert si(sheet, "Vu_x") == approx(240 * ((3 - c) / 2 - 0.6))


def test_the_central_band():
    sheet = footing(Pu=1000, As_x="12Φ20", As_y="13Φ20")
    assert (sheet.values["gamma_s"], si(sheet, "As_band")) == approx((2 / 2.25, 2 / 2.25 * 3780))
    assert failed(sheet) == {"central_band_y"}
    assert not failed(footing(Pu=1000, As_x="12Φ20", As_y="13Φ20", n_band=11))
    assert not failed(footing(Pu=1000, As_x="12Φ20", As_y="14Φ20"))
    assert "gamma_s" not in footing(Pu=1000, By=3000).values


def test_bars_are_straight_then_hooked_then_too_long():
    """Φ20 under ACI 318-19: ld = 400 × 20/(1.1 × 5 × 2.5) = 582 mm, and ldh = 261 mm × 1.25 for its side cover."""
    straight, hooked, short = (footing(Pu=500, db=20, Bx=500 + 2 * (75 + room)) for room in (582, 581, 325))
    assert (si(straight, "ld_x"), "ldh_x" in straight.values) == (approx(581.8, abs=0.1), False)
    assert si(hooked, "ldh_x") == approx(400 * 1.25 * (25 / 105 + 0.6) / (23 * 5) * 20**1.5)
    assert (failed(hooked), failed(short)) == (set(), {"anchorage_x"})


def test_the_top_is_plain_until_it_cannot_be():
    assert "Mu_top_x" not in footing(Pu=1000, Mu1=499).values
    plain = footing(Pu=1000, Mu1=501)
    assert si(plain, "Mu_top_x") == approx(1.2 * WEIGHT * 2.4 * 1.25**2 / 2)
    assert check(plain, "plain_moment_tx").capacity.m_as("kN*m") == approx(0.6 * 0.42 * 5 * 2400 * 650**2 / 6e6)
    buried = dict(Pu=500, Mu1=400, soil_depth=8000, h=450, d=350, Bx=4000)
    assert si(footing(**buried), "As_top_x") >= 0.0018 * 2400 * 450
    assert "top_tension_tx" in failed(footing(**buried, As_x="14Φ20", As_y="24Φ20"))
    assert "As_top_y" in footing(Pu=-50).values
    assert "top_tension" in unchecked(footing(BARE, Pu=1000, Mu1=600))


def test_bearing_and_dowels():
    column = 0.65 * 0.85 * 25 * 200
    assert si(footing(Pu=column), "As_dowel_req") == approx(1000)
    assert si(footing(Pu=column + 520), "As_dowel_req") == approx(2000)
    assert si(footing(Pu=1000, fc_column=60), "phi_Bn") == approx(2 * column)
    assert si(footing(Pu=1000, fc_column=60, By=600), "phi_Bn") == approx(1.5 * column)
    assert si(footing(Pu=-540, soil_depth=5000), "As_dowel_req") == approx(1500)
    assert failed(footing(Pu=1000, dowels="4Φ16")) == {"dowels"}
    assert failed(footing(Pu=1000, dowels="4Φ28")) == {"dowel_length"}
    assert unchecked(footing(Pu=1000, Vu1=50, qa=300)) == {"sliding"}


def test_least_depth_and_cover():
    assert check(footing(Pu=100, d=150, h=None), "least_depth").ok
    assert failed(footing(Pu=100, d=149, h=None)) == {"least_depth"}
    assert not failed(footing(Pu=1000, db=20, d=605))
    assert failed(footing(Pu=1000, db=20, d=606)) == {"cover"}
    for db, least_cover in ((16, 40), (18, 50)):
        assert not failed(footing(Pu=1000, db=db, d=None, cover=least_cover, blinding=True))
        assert failed(footing(Pu=1000, db=db, d=None, cover=least_cover - 1, blinding=True)) == {"cover"}


def test_the_sizes_are_the_least_that_work():
    loads = dict(c1=400, c2=400, fc=25, fy=400, P_D=900, P_L=500, qa=200, code="aci318-14")
    sheet = calclib.footing(**loads)
    B, h = si(sheet, "Bx"), si(sheet, "h")
    assert B == si(sheet, "By") == 50 * np.ceil(20 * sqrt(1400 / (200 - 0.024 * h)))
    assert sheet.status == "pass"
    assert failed(calclib.footing(**loads, Bx=B, By=B, h=h - 50)) == {"punching_strength"}
    assert "uplift" in failed(calclib.footing(**loads, P_W=-2000, self_weight=False))
    assert calclib.footing(**loads, P_W=-1200).status == "pass"


def test_the_search_finds_the_least_from_any_guess():
    assert {least(lambda n: n >= 17, 6, 80, guess) for guess in range(100)} == {17}
    assert (least(lambda n: True, 6, 80, 30), least(lambda n: False, 6, 80, 30)) == (6, None)


def test_a_design_passes_its_own_check():
    fed_back = 0
    for inputs, code, units, sheet in trials("footing", 24):
        if sheet.status == "pass":
            sizes = {name: sheet.results[name] for name in ("Bx", "By", "h")}
            layers = {"As_x", "As_y", "As_top_x", "As_top_y", "dowels"} & set(sheet.values)
            again = run(
                "footing", inputs | sizes | {key: str(sheet.values[key].notation) for key in layers}, code, units
            )
            assert (again.status, again.values["ratio"]) == ("pass", approx(sheet.values["ratio"])), inputs
            fed_back += 1
    assert fed_back > 4


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        (dict(Bx=None), "qa"),
        (dict(Bx=500), "Bx"),
        (dict(As_x=3000), "As_x"),
        (dict(As_y="6Φ20+6Φ16"), "As_y"),
        (dict(n_band=8), "n_band"),
        (dict(As_y="14Φ20", n_band=10), "n_band"),
        (dict(plate1=450, plate2=450), "plate1"),
        (dict(Ms1=10), "Ps"),
        (dict(Ps=700, Mu2=100), "Ms2"),
        (dict(Mu1=5, P_D=500), "P_D"),
    ],
)
def test_refusals(changes, named):
    with pytest.raises(calclib.InputError) as error:
        footing(Pu=1000, **changes)
    assert error.value.inputs == (named,)


def test_the_bars_outside_the_band_need_their_share():
    """Model-computed: a third of 0.0018 × 4000 × 850 is 2040 mm², which ten Φ16 miss and twelve meet."""
    long = dict(Bx=4000, By=2000, h=850, d=None, P_D=900, P_L=500, As_x="14Φ22")
    sheet = footing(**long, As_y="32Φ16", n_band=22)
    assert failed(sheet) == {"outside_band_y"}
    assert check(sheet, "outside_band_y").ratio == approx(2040 / (10 * 64 * pi))
    assert not failed(footing(**long, As_y="34Φ16", n_band=22))


@pytest.mark.parametrize(("h", "ok"), [(245, False), (246, True)])
def test_the_inner_layer_needs_the_least_depth(h, ok):
    """75 + 1.5 × 14 + 150 = 246 mm."""
    assert check(footing(Pu=100, h=h, d=None, db=14), "least_depth").ok is ok


@pytest.mark.parametrize("name", ["M1", "M2", "V1", "V2"])
def test_a_service_moment_or_shear_needs_its_factored_one(name):
    letter, axis = name
    with pytest.raises(calclib.InputError, match=f"{letter}u{axis}"):
        footing(Pu=1400, Ps=1000, **{f"{letter}s{axis}": 100})


@pytest.mark.parametrize(
    ("Pu", "Ps", "flagged"),
    [(499, 500, True), (500, 500, False), (1000, 500, False), (1001, 500, True), (700, 0, True)],
)
def test_loads_that_cannot_be_one_loading_are_flagged(Pu, Ps, flagged):
    assert ("loads_agree" in unchecked(footing(Pu=Pu, Ps=Ps))) is flagged


def test_what_an_earthquake_leaves_unchecked():
    loads = dict(qa=250, P_D=300, P_E=500)
    assert unchecked(footing(**loads)) == {"reversed_loads", "seismic_detailing"}
    assert unchecked(footing(**loads, reversible=False)) == {"seismic_detailing"}
    assert "uplift" in failed(footing(**loads, reversible=True))  # 0.6 × (300 + 121) < 0.7 × 500
    assert unchecked(footing(qa=250, P_D=300, P_W=100)) == {"reversed_loads"}


def test_mabhas_raises_the_allowable_pressure_for_wind_only():
    """720 + 0.7 × 300 is 930 kN and 720 + 0.6 × 400 is 960 kN, on 7.2 m²."""
    base = BARE | dict(P_D=720, qa=100, qa_factor=1.3, code="mabhas9-1399")
    assert check(footing(base, P_E=300), "soil_pressure").ratio == approx(930 / 720)
    assert check(footing(base, P_W=400, wind_factor=1), "soil_pressure").ratio == approx(960 / 720 / 1.3)
