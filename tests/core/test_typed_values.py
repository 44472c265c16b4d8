"""Conversions are by definition: 1 in = 25.4 mm, 1 kgf = 9.80665 N, 1 lbf = 4.4482216152605 N."""

import random
from decimal import Decimal
from math import pi

import numpy as np
import pint
import pytest

from calclib.calculators.parts import fields
from calclib.core.errors import UnreadableError
from calclib.core.fields import Measure
from calclib.core.units import MKS, SI, US, Angle, Count, LineLoad
from tests.support.units import UNITS

LENGTH, AREA, FORCE, MOMENT = fields.BW, fields.steel_area("A", "Area"), fields.VU, fields.MU
ANGLE, LOAD = Measure("Angle", Angle, (0, 90)), Measure("Load", LineLoad, (0, 1e4))
KGF, LBF = 9.80665, 4.4482216152605


@pytest.mark.parametrize(
    ("field", "typed", "expected"),
    [
        *((LENGTH, typed, 300) for typed in (300, 300.0, "300", " 300 mm ", "30cm", "0.3 M", ".3m", "3e2", "+300")),
        *((LENGTH, typed, 300) for typed in ("0,3 m", "0,300 m", "۳۰۰", "٣٠٠", "۰٫۳ متر", "۰/۳ m", "۳۰ سانتی‌متر")),
        *(
            (LENGTH, typed, 300)
            for typed in ("\u200f۳۰۰\u00a0میلی متر\u200e", "３００ mm", Decimal(300), np.int64(300))
        ),
        *((LENGTH, typed, 304.8) for typed in ("12 in", '12"', "1 ft", "1'", "12 inches")),
        (LENGTH, pint.Quantity(0.3, "m"), 300),
        (LENGTH, UNITS.Quantity(30, "cm"), 300),
        *((AREA, typed, 1250) for typed in ("12.5 cm2", "12,5 cm²", "1250 mm^2", "1 250 mm**2", "۱۲٫۵ سانتیمتر مربع")),
        *((AREA, typed, 1250.5) for typed in ("1,250.5", "1.250,5", "1250,5", "۱٬۲۵۰٫۵")),
        *((AREA, typed, 400 * pi) for typed in ("4Φ20", "4φ20", "4T20", "4 Ø 20", "4-D20", "۴Φ۲۰", "4xphi20")),
        (AREA, "2Φ20 + 2Φ16", 200 * pi + 128 * pi),
        *((AREA, typed, 2.37 * 25.4**2) for typed in ("3#8", "3-#8", "3 No. 8", "3 No. 25", "2.37 sq in")),
        *((fields.FC, typed, 30) for typed in ("C30", "c 30", "C30/37", "30 MPA", "30 N/mm²", "۳۰ مگاپاسکال")),
        *((fields.FC, typed, 3 * KGF) for typed in ("300 kg/cm2", "300 kgf/cm^2", "۳۰۰ کیلوگرم بر سانتی‌متر مربع")),
        *((fields.FY, typed, 400) for typed in ("S400", "AIII", "A-III", "a3", "0.4 GPa")),
        *((fields.FY, typed, 60_000 * LBF / 25.4**2) for typed in ("Grade 60", "60 ksi", "60 000 psi")),
        *((FORCE, typed, 2000 * KGF) for typed in ("2 ton", "2 t", "2 tonf", "2000 kg", "۲ تن", "۲۰۰۰ کیلوگرم نیرو")),
        *((FORCE, typed, -180e3) for typed in (-180, "−180 kN", "-0.18 MN", "-۱۸۰ کیلو نیوتن")),
        *((MOMENT, typed, 25e6) for typed in (25, "25 kNm", "25 kN.m", "25 kN·m", "25 KN-M", "25 kN m", "25e6 N*mm")),
        *((MOMENT, typed, 2e6 * KGF) for typed in ("2 t.m", "2 ton-m", "2 tm", "200000 kg.cm", "۲ تن متر")),
        *((MOMENT, typed, 12e3 * 25.4 * LBF) for typed in ("1 kip-ft", "1 ft-kips", "12 kip*in", "1000 lb.ft")),
        (fields.FY, "Grade 420", 420),
        (LOAD, "2 t/m", 2 * KGF),
        (LOAD, "1 klf", 1000 * LBF / 304.8),
        *((ANGLE, typed, 45) for typed in (45, "45°", "45 deg", "۴۵ درجه", pint.Quantity(pi / 4, "rad"))),
    ],
)
def test_reads(field, typed, expected):
    assert field.read(typed, SI) == pytest.approx(expected, rel=1e-10)


def test_a_bare_number_is_in_the_unit_shown():
    assert [MOMENT.read(2, form) for form in (SI, MKS, US)] == [2e6, 2e5, 24e3]


@pytest.mark.parametrize(
    ("field", "typed", "says"),
    [
        (LENGTH, "30 MPa", "not a unit of length"),
        (LENGTH, pint.Quantity(3, "kN"), "not a unit of length"),
        (LENGTH, pint.Quantity([1, 2], "m"), "not a unit of length"),
        (LENGTH, "30 furlong", "not a unit known"),
        (LENGTH, "1,200", "two readings"),
        (LENGTH, "1.2.3", "not a number"),
        (LENGTH, "3/4 in", "not a unit known"),
        (LENGTH, "1½ ft", "not a unit known"),
        (LENGTH, "10² mm", "not a unit known"),
        (LENGTH, "100+200", "not a unit known"),
        (LENGTH, "9**9**9", "not a unit known"),
        (LENGTH, "__import__('os')", "not a number"),
        (LENGTH, "1" * 500, "too long"),
        (LENGTH, 0.3, "Did you mean 0.3 m"),
        (LENGTH, -300, "outside the range"),
        (LENGTH, True, "must be a number"),
        *((LENGTH, typed, "finite") for typed in (float("nan"), float("inf"), "1e999", 10**400, Decimal("sNaN"))),
        (fields.FC, 300, "Did you mean 300 kgf/cm²"),
        (fields.FY, "4000 MPa", "Did you mean 4000 kgf/cm²"),
        (fields.FY, "AII", "300 MPa"),
        (fields.FY, "S450", "not a known grade"),
        (AREA, "3#12", "no bars"),
        (AREA, "2 No. 10", "Write #3 or #10"),
        (fields.legs("A", "Legs"), "2#10", "too thick"),
        (fields.LAMBDA, "1 mm", "takes no unit"),
        (fields.LAMBDA, "50 deg", "takes no unit"),
        (ANGLE, "45 %", "not a unit of angle"),
        (Measure("Count", Count, (1, 9)), 2.5, "whole number"),
        (fields.bar_diameter("d", "Bar"), "4Φ20", "one bar"),
    ],
)
def test_refuses(field, typed, says):
    with pytest.raises(UnreadableError, match=says):
        field.read(typed, SI)


@pytest.mark.parametrize(("field", "typed"), [(FORCE, "2 ton"), (FORCE, "2 T"), (MOMENT, "2 ton.m"), (MOMENT, "2 tm")])
def test_a_ton_is_ambiguous_in_us_units(field, typed):
    with pytest.raises(UnreadableError, match="short or metric"):
        field.read(typed, US)


def test_random_text_is_read_or_refused():
    rng, read = random.Random(6), 0
    pieces = [*"0123456789.,-+e/ *^()#Φ٫۳²\"'%\n\0", "mm", "kN", "m", "kg", "cm", "**", "متر", "بر", "C", "T", "sq"]
    for _ in range(20_000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 7)))
        field = rng.choice([LENGTH, AREA, MOMENT, fields.FC, ANGLE])
        try:
            value = field.read(text, SI)
        except UnreadableError:
            continue
        assert field.within[0] <= value <= field.within[1]
        read += 1
    assert read > 300
