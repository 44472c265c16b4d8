"""Tables as inputs: numbers, names, choices and cells that may be blank."""

import pytest

from calclib.calculators.parts import fields
from calclib.core.errors import UnreadableError
from calclib.core.fields import Choice, Label, Measure
from calclib.core.rows import Rows, as_index
from calclib.core.units import SI, Length

TABLE = Rows(
    "Members",
    {
        "name": Label("Member", r"\w+-\w+", "A-B"),
        "w": Measure("Width", Length, (1, 1000), symbol="w"),
        "t": Measure("Thickness", Length, (1, 1000), symbol="t_s").optional(),
        "place": Choice("Place", {"in": "Inside", "out": "Outside"}).optional(),
    },
    named_by="name",
)


def cells(typed):
    return [row.filled for row in TABLE.read(typed, SI)]


@pytest.mark.parametrize(
    "typed",
    [
        "A-B, 200; 1-12, 30 cm, , out",
        "A – B | 200 | | \n۱-۱۲ | ۳۰۰ | | OUT",
        "A-B\t200\t\t\n1-12\t300\t\tout",
        ["A-B, 200", ["1-12", 300, None, "out"]],
        [dict(name="A-B", w=200), dict(place="out", name="1-12", w="0.3 m", t="")],
    ],
)
def test_every_spelling_reads_alike_and_survives_as_text(typed):
    assert (
        cells(typed) == cells(TABLE.as_text(typed)) == [dict(name="A-B", w=200), dict(name="1-12", w=300, place="out")]
    )


def test_a_decimal_comma_survives_as_text():
    assert cells(TABLE.as_text([["A-B", "20,5"]])) == [dict(name="A-B", w=20.5)]


def test_bare_commas_are_read_if_they_give_just_the_cells_that_are_needed():
    assert cells("1-2,200") == [dict(name="1-2", w=200)]


def test_a_name_indexes_the_symbols_of_its_row():
    first, second = TABLE.read("A-B, 200, 50; 1-12, 300", SI)
    assert [first["w"].symbol, first["t"].symbol, second["w"].symbol] == ["w_AB", "t_s,AB", "w_1,12"]
    assert as_index("1-12") != as_index("11-2")
    assert TABLE.but(named_by="").read("A-B, 200; A-B, 300", SI)[1]["w"].symbol == "w_2"


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("A-B, 200; A-B, 300", "A-B has more than one row"),
        ("AB, 200", "Row 1, name: .* such as A-B"),
        ("A-B, 200; B-C", "Row 2, w: A value is needed"),
        ("A-B, 200, , up", "Row 1, place: .* not one of"),
        ("A-B,200,5", "two readings"),
    ],
)
def test_a_bad_row_is_named(typed, says):
    with pytest.raises(UnreadableError, match=says):
        cells(typed)


LOADS = Rows("Loads", {"P": fields.VU, "M": fields.MU.assumed(0)})


@pytest.mark.parametrize(
    "typed",
    [[{"P": 900, "M": "1.5 kN.m"}, {"P": 400}], [(900, 1.5), [400]], "900, 1.5; 400", "900|1,5\n400|", "900,1.5;400,0"],
)
def test_every_spelling_of_a_table_of_numbers_reads_alike(typed):
    assert [tuple(row.values()) for row in LOADS.read(typed, SI)] == [(900e3, 1.5e6), (400e3, 0)]


@pytest.mark.parametrize(
    ("typed", "says"),
    [
        ("900,5, 12", "two readings"),
        ([{"Q": 1}], "not a row"),
        ("1, 2, 3", "not a row"),
        ("1; | 2", "Row 2, P"),
        (5, "list"),
    ],
)
def test_a_bad_table_of_numbers_is_refused(typed, says):
    with pytest.raises(UnreadableError, match=says):
        LOADS.read(typed, SI)
