"""Footings from reactions and connections from SAFE, against the calculators given the same loads directly."""

import pytest

import calclib
from calclib.building.grids import File
from tests.support.exports import as_csv, record, report, results, table

GROUND = dict(fc=25, fy=400, c1=400, c2=400, qa=200)


def reactions(*rows):
    headers = ["Story", "Label", "Output Case", "Case Type", "Step Type", "FX", "FY", "FZ", "MX", "MY"]
    return as_csv(
        table("Joint Reactions", headers, [""] * 5 + ["kN"] * 3 + ["kN-m"] * 2, *(["Base", 7, *row] for row in rows))
    )


def test_one_footing_carries_every_case_with_the_signs_of_a_load():
    file = reactions(
        ["Dead", "LinStatic", "", 0, 0, 500, 0, 0],
        ["SDL", "LinStatic", "", 0, 0, 100, 0, 0],
        ["Live", "LinStatic", "", 0, 0, 200, 0, 0],
        ["EQX", "LinStatic", "", -50, 0, 30, 0, -400],  # a force along +x, 8 m up
        ["EQY", "LinStatic", "", 0, -40, -20, 160, 0],
    )
    ground = GROUND | dict(c1=600)  # deep enough for its dowels to carry the moment
    (member,) = report(file, **ground).members
    found = {name: each.value.shown for name, each in member.locations()[0].findings.items()}
    given = dict(P_D=600, P_L=200, reversible=True, **ground)
    quakes = dict(P_E=30, M1_E=400, V1_E=50), dict(P_E=-20, M2_E=160, V2_E=40)
    sheets = [calclib.footing(**given, **each, Bx=found["Bx"], By=found["By"], h=found["h"]) for each in quakes]
    assert [member.status, *(sheet.status for sheet in sheets)] == ["pass"] * 3
    for name in ("q_max", "As_x", "As_y", "ratio"):
        assert found[name] == pytest.approx(max(sheet.values[name].shown for sheet in sheets))
    assert found["Bx"] == calclib.footing(**given, **quakes[0]).values["Bx"]


def test_a_case_of_unknown_kind_is_asked_about():
    file = reactions(["Dead", "LinStatic", "", 0, 0, 500, 0, 0], ["Partition", "LinStatic", "", 0, 0, 100, 0, 0])
    with pytest.raises(calclib.InputError, match="Not known: Partition"):
        report(file, **GROUND)
    assert report(file, **GROUND, live="part*").members[0].cases[0].calculation.inputs["P_L"] == 100


def test_combinations_size_the_plan_in_service_and_uplift_fails():
    rows = [["U1", "Combination", "", 0, 0, 1400, 0, 0], ["S1", "Combination", "", 0, 0, 1000, 0, 0]]
    (member,) = record(reactions(*rows), **GROUND, combinations="U*", service="S1", self_weight="false")["members"]
    assert 2236 <= results(member)["Bx"] <= 2300  # √(1000/200) = 2.236 m
    lifted = reactions(*rows, ["U2", "Combination", "", 0, 0, -300, 0, 0])
    assert (
        record(lifted, **GROUND, combinations="U*", service="S1", self_weight="false")["members"][0]["status"] == "fail"
    )


def safe(*rows):
    headers = ["Point", "Location", "Combo", "Vu", "Mu2", "Mu3", "Depth", "Perimeter", "Ratio"]
    return as_csv(
        table(
            "Concrete Slab Design - Punching Shear Data",
            headers,
            ["", "", "", "kN", "kN-m", "kN-m", "mm", "mm", ""],
            *rows,
        )
    )


def test_a_connection_beside_safe():
    (member,) = record(safe([12, "Interior", "U1", -600, 0, 0, 200, 2400, 0.9]), fc=30)["members"]
    # Model-computed: 600 000/(2400 × 200) over 0.75 × 0.33 × √30.
    assert results(member)["ratio"] == pytest.approx(0.9221, rel=1e-3)
    assert member["locations"][0]["etabs"]["ratio"]["difference"] == pytest.approx(0.0245, abs=1e-3)
    assert "square" in member["not_checked"][0]


def test_an_edge_connection_takes_its_moments_in_the_worst_sense():
    sizes = File("s.csv", b"section,b,h\n5,300,600\n")
    (member,) = report(safe([5, "Edge", "U1", 300, 20, 70, 200, "", ""]), sections=sizes, fc=30).members
    ratios = [
        calclib.punching(
            position="edge", c1=c1, c2=c2, d=200, fc=30, Vu=300, Mu1=one, Mu2=two, moment_at="centroid"
        ).values["ratio"]
        for c1, c2 in ((300, 600), (600, 300))
        for one, two in ((20, 70), (-20, -70), (70, 20), (-70, 20))
    ]
    assert member.ratio == pytest.approx(max(ratios))
