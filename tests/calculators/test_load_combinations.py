"""Expected values are model-computed: by the arithmetic beside them, or by a separate envelope."""

import pytest

import calclib
from tests.support.corpus import members


def results(**inputs):
    return {name: value.shown for name, value in calclib.load_combinations(**inputs).values.items()}


def test_each_row_written_out():
    found = results(P_D=100, P_L=50, P_S=20, P_W=30, P_E=40)
    assert {name: number for name, number in found.items() if name.startswith("Pu")} == pytest.approx(
        {
            "Pu_1": 140,
            "Pu_2": 120 + 80 + 10,
            "Pu_3a": 120 + 32 + 50,
            "Pu_3b": 120 + 32 + 15,
            "Pu_4": 120 + 30 + 50 + 10,
            "Pu_5": 120 + 40 + 50 + 4,
            "Pu_6a": 90 + 30,
            "Pu_6b": 90,
            "Pu_7": 90 + 40,
            "Pu_max": 214,
            "Pu_min": 90,
        }
    )
    assert found["P_service_max"] == pytest.approx(100 + 0.75 * (50 + 0.7 * 40 + 20))


def envelope(loads, sign, reversible, half_live, permanent_soil):
    """The extreme in one direction, with each variable load counted only where it adds. Shares no code."""
    D = sign * loads.get("D", 0)
    L, Lr, S, R, T = (max(sign * loads.get(name, 0), 0) for name in ("L", "Lr", "S", "R", "T"))
    W, E = (abs(loads.get(name, 0)) if reversible else max(sign * loads.get(name, 0), 0) for name in "WE")
    Q, f, H = max(Lr, S, R), 0.5 if half_live else 1, sign * loads.get("H", 0)
    strength = max(
        1.4 * D,
        1.2 * D + 1.6 * L + 0.5 * Q,
        1.2 * D + 1.6 * Q + max(f * L, 0.5 * W),
        1.2 * D + W + f * L + 0.5 * Q,
        1.2 * D + E + f * L + 0.2 * S,
        0.9 * D + max(W, E),
    )
    service = max(
        D + max(L, Q, 0.75 * (L + Q), 0.6 * W, 0.7 * E, 0.75 * (L + 0.6 * W + Q), 0.75 * (L + 0.7 * E + S)),
        0.6 * D + max(0.6 * W, 0.7 * E),
    )
    return (
        sign * (strength + T + (1.6 if H > 0 else 0.9 * permanent_soil) * H),
        sign * (service + T + (1 if H > 0 else 0.6 * permanent_soil) * H),
    )


def test_the_extremes_against_a_separate_envelope():
    for inputs in members("load_combinations"):
        letter = next(iter(inputs))[0]
        loads = {name[2:]: number for name, number in inputs.items() if name[1] == "_"}
        loads["W"] = loads.get("W", 0) * inputs.get("wind_factor", 1)
        flags = [inputs.get(name, False) for name in ("reversible", "half_live", "permanent_soil")]
        found = results(**inputs)
        for end, sign in (("max", 1), ("min", -1)):
            pair = found[f"{letter}u_{end}"], found[f"{letter}_service_{end}"]
            assert pair == pytest.approx(envelope(loads, sign, *flags), abs=1e-9), inputs


@pytest.mark.parametrize(
    ("options", "least"),
    [({}, 90 - 80), (dict(code="mabhas9-1399"), 90 - 128), (dict(code="mabhas9-1399", wind_factor=1.4), 90 - 112)],
)
def test_the_wind_factor(options, least):
    assert results(M_D=100, M_W=-80, **options)["Mu_min"] == pytest.approx(least)


def test_mabhas_6_gives_restraint_two_rows():
    found = results(w_D=10, w_L=4, w_S=2, w_T=5, code="mabhas9-1399")
    assert (found["wu_8"], found["wu_9"]) == pytest.approx((12 + 2 + 1 + 6, 12 + 6.4 + 3.2 + 5))


def test_a_load_that_relieves_is_left_out_and_the_sheet_says_so():
    sheet = calclib.load_combinations(M_D=100, M_L=200, M_S=-50)
    assert sheet.values["Mu_max"].shown == pytest.approx(440)
    assert "with a relieving load left out" in str(sheet)
    assert str(sheet.verdict) == "COMPUTED: there is nothing to check"


@pytest.mark.parametrize(("inputs", "named"), [({}, "P_D"), (dict(P_D=1, P_L=1, M_L=2), "M_L")])
def test_no_load_or_mixed_effects_are_refused(inputs, named):
    with pytest.raises(calclib.InputError) as error:
        calclib.load_combinations(**inputs)
    assert error.value.inputs == (named,)


def test_it_says_when_one_direction_was_taken():
    """Least: 1.2 × −90 − 1.6 × 30 one way, and 1.2 × −90 − 30 − 140 reversed."""
    loads = dict(M_D=-90, M_L=-30, M_E=140)
    sheet = calclib.load_combinations(**loads)
    assert "One direction was taken" in str(sheet)
    assert str(sheet).splitlines()[-2] == "To be checked elsewhere: Wind or earthquake from the other side"
    for stated, least in ((dict(reversible=False), -156), (dict(reversible=True), -278)):
        sheet = calclib.load_combinations(**loads, **stated)
        assert (sheet.verdict.word, sheet.values["Mu_min"].shown) == ("computed", pytest.approx(least))


def test_the_values_of_mabhas_6_cite_no_clause_of_aci():
    assert "ACI 318-19 5.3" not in str(calclib.load_combinations(w_D=10, w_W=4, w_T=5, code="mabhas9-1399"))
