"""Beams, against running every row through the calculators, and against plain arithmetic."""

import random
from itertools import product

import pytest

import calclib
from tests.support.exports import STEEL, as_csv, as_xlsx, assigned, forces, record, results, table

WEB = dict(bw=350, h=600, d=540, fc=30, code="aci318-19")


def one_beam(*rows, **settings):
    file = as_csv(forces("Beam", *(("B1", *row) for row in rows)), assigned(B1="B350X600-C30"))
    (member,) = record(file, **STEEL | settings)["members"]
    return member


def every_row(rows, code):
    """The greatest of each result, and whether anything fails."""
    most, sheets, web = dict.fromkeys(("As_top", "As_bot", "Av_s", "At_s", "Al", "Avt_s"), 0), [], WEB | dict(code=code)
    for *_, P, V, T, _, M in rows:
        loads = dict(Vu=V, Nu=min(-P, 0), fyt=400)
        bending = calclib.beam_flexure(**web, fy=400, Mu=M, d_comp=60)
        shear, torsion = (
            calclib.beam_shear(**web, **loads),
            calclib.beam_torsion(**web, **loads, fy=400, Tu=T, stirrup_edge=45),
        )
        sheets += bending, shear, torsion
        faces = ("As_top", "As_bot") if M < 0 else ("As_bot", "As_top")
        for name, sheet, result in (
            (faces[0], bending, "As_req"),
            (faces[1], bending, "As_comp_req"),
            (faces[1], bending, "As_min"),
            ("Av_s", shear, "Av_s_req"),
            ("At_s", torsion, "At_s"),
            ("Al", torsion, "Al_req"),
            ("Avt_s", torsion, "Avt_s_req"),
        ):
            most[name] = max(most[name], sheet.values.get(result, float("inf")))
    return {name: value for name, value in most.items() if value != float("inf")}, any(
        s.status == "fail" for s in sheets
    )


def test_the_reduced_rows_give_what_every_row_gives():
    rng, verdicts = random.Random(6), []
    for _ in range(60):
        V, T, M, P = (
            rng.choice([60, 250, 560, 700]),
            rng.choice([3, 12, 30, 66]),
            rng.choice([90, 400, 750, 1150]),
            rng.choice([0, 0, 300]),
        )
        code = rng.choice(["aci318-14", "aci318-19", "mabhas9-1399"])
        rows = [
            (f"U{n}", "", x, *(round(rng.uniform(-most, most), 2) for most in (P, V, T, 0, M)))
            for n, x in product(range(8), (0, 3, 6))
        ]
        member, fails = one_beam(*rows, code=code), False
        for place, x in enumerate((0, 3, 6)):
            expected, failed = every_row([row for row in rows if row[2] == x], code)
            assert results(member, place) == pytest.approx(expected), (rows, code)
            fails |= failed
        assert member["status"] == ("fail" if fails else "pass"), (rows, code)
        verdicts.append(fails)
    assert 10 < sum(verdicts) < 50


def test_shear_and_torsion_can_fail_together_where_neither_maximum_does():
    """Model-computed: the limit is 3.41 MPa, and the rows give 3.17, 3.29 and 3.72."""
    maxima = [("V", "", 0, 0, 600, 0, 0, 0), ("T", "", 0, 0, 0, 64, 0, 0)]
    assert one_beam(*maxima)["status"] == "pass"
    member = one_beam(*maxima, ("both", "", 0, 0, 500, 51, 0, 0))
    assert (member["status"], member["combination"]) == ("fail", "both")


def test_stations_fall_into_the_ends_and_the_middle():
    member = one_beam(*(("U", "", x, 0, 0, 0, 0, M) for x, M in ((0.2, -200), (1.5, -50), (3, 150), (5.8, -300))))
    steel = [(results(member, place)["As_top"], results(member, place)["As_bot"]) for place in range(3)]
    # Model-computed: As = ρbd from Rn = Mu/(0.9bd²), and As,min = 1.4bd/fy = 661.5.
    assert steel == [pytest.approx(each, rel=1e-3) for each in ((1076.9, 661.5), (661.5, 798.0), (1657.2, 661.5))]


def test_max_and_min_rows_are_paired_for_the_worst():
    apart = one_beam(("U", "Max", 0, 0, 500, 5, 0, 0), ("U", "Min", 0, 0, -20, -51, 0, 0))
    assert apart["status"] == "fail"


def test_axial_load_in_a_beam_is_never_passed_over():
    assert one_beam(("U", "", 0, -631, 0, 0, 0, 10))["status"] == "error"  # 0.1 × 30 × 350 × 600 = 630 kN
    assert one_beam(("U", "", 0, -629, 0, 0, 0, 10))["status"] == "pass"
    assert "Steel for the axial tension" in one_beam(("U", "", 0, 50, 0, 0, 0, 10))["not_checked"]


def test_the_envelopes_of_version_20_with_etabs_beside_ours():
    names = ["Story", "Label", "UniqueName", "Section", "Location"]
    flexure = table(
        "Concrete Beam Flexure Envelope - ACI 318-14",
        [*names, "(-) Moment", "(-) Combo", "As Top", "(+) Moment", "(+) Combo", "As Bot"],
        ["", "", "", "", "", "tonf-m", "", "cm²", "tonf-m", "", "cm²"],
        ["S1", "B1", 7, "B35X60", "End-I", -20.394, "U1", 10, 0, "U2", 6.615],
        ["S1", "B2", 8, "B35X60", "End-I", "", "O/S", "", 0, "U2", 6.615],
    )
    shear = table(
        "Concrete Beam Shear Envelope - ACI 318-14",
        [
            *names,
            "V",
            "V Combo",
            "At",
            "T for At",
            "T for At Combo",
            "At Torsion",
            "T for As",
            "T for As Combo",
            "As Torsion",
        ],
        ["", "", "", "", "", "kN", "", "cm²/m", "kN-m", "", "cm²/m", "kN-m", "", "cm²"],
        ["S1", "B1", "7", "B35X60", "End-I", 300, "U1", 10, 30, "U3", 4, 30, "U3", 7],
    )
    overstressed, beam = record(as_xlsx(flexure, shear), **STEEL, fc=30)["members"]
    assert (overstressed["status"], "As_top" in results(overstressed)) == ("fail", True)
    theirs = beam["locations"][0]["etabs"]
    assert (theirs["As_top"]["value"], theirs["As_top"]["difference"]) == pytest.approx((1000, 0.0769), rel=2e-3)
    # Model-computed: (300/0.75 − 176.0)/(400 × 540), and 30×10⁶/(0.75 × 2 × 0.85 × 260 × 510 × 400).
    assert (results(beam)["Av_s"], results(beam)["At_s"]) == pytest.approx((1.037, 0.4436), rel=1e-3)


@pytest.mark.parametrize(("theirs", "is_said"), [(900, False), (1130, False), (1140, True)])
def test_less_steel_than_the_export_asks_for_is_never_passed_over(theirs, is_said):
    """Model-computed: this moment needs 1076.9 mm², which is 95 % of 1133.6."""
    envelope = table(
        "Concrete Beam Flexure Envelope",
        ["Label", "Section", "Location", "(-) Moment", "(-) Combo", "As Top", "(+) Moment"],
        ["", "", "", "kN-m", "", "mm²", "kN-m"],
        ["B1", "B35X60", "End-I", -200, "U", theirs, 0],
    )
    (member,) = record(as_csv(envelope), **STEEL, fc=30)["members"]
    assert ("Why the export asks for more steel" in member["not_checked"]) == is_said


def test_a_short_beam_is_known_by_its_stations_where_no_length_is_given():
    def left_out(span):
        return one_beam(*(("U", "", x, 0, 100, 0, 0, 50) for x in (0, span / 2, span)))["not_checked"]

    assert "Action as a deep beam" in left_out(2.4)
    assert "Action as a deep beam" not in left_out(2.5)
