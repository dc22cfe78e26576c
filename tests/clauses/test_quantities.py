"""Values as people type them. Expected values are the definitions of the units."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clauses.core import Symbol
from clauses.core.errors import QuantityError
from clauses.core.quantities import read_value
from clauses.en1993_1_3.service import deflection_limit
from clauses.en1993_1_3.steel import grade
from clauses.en1993_1_3.thickness import t


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("0,60 mm", "mm", 0.6), ("115cm", "m", 1.15), ("1 150 mm", "m", 1.15), ("1\u202f150\u00a0mm", "m", 1.15),
        ("2,1e5 MPa", "MPa", 210000), ("−1.65 kN/m²", "kN/m**2", -1.65), ("320 N/mm^2", "MPa", 320),
        ("320 N/mm2", "MPa", 320), ("2 KN", "N", 2000), ("7 daN/m²", "Pa", 70), ("3 kNm/m", "kN*m/m", 3),
        ("3 kN.m/m", "kN*m/m", 3), ("24 cm4/ml", "mm**4/mm", 240), ("26 m.s-1", "m/s", 26), ("36 km/h", "m/s", 10),
        ("45°", "deg", 45), ("1 in", "mm", 25.4), ("50 ksi", "MPa", 344.73786), ("0,125 m", "mm", 125), (0.8, "", 0.8),
    ],
)  # fmt: skip
def test_read(typed, unit, value):
    assert read_value(typed, Symbol("x", unit, "x")).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        (0.6, 'unit is missing; write for example "0.6 mm"'),
        ("0.6 kN", "wrong kind of unit"),
        ("0.6 MM", "did you mean mm"),
        ("0.6 m", 'did you mean "0.6 mm"'),
        ("-0.6 mm", "check its sign"),
        ("1,150 mm", 'two ways; write "1.150 mm"$'),
        (float("nan"), "expected a number"),
        ("1e999 mm", "too large"),
        (True, "expected one number"),
        ("0.6 mm*9**9**9", "cannot read the unit"),
    ],
)
def test_refused(typed, message):
    with pytest.raises(QuantityError, match=message):
        read_value(typed, t)


@pytest.mark.parametrize(("typed", "unit"), [("45", "deg"), ("10 %", "deg"), ("2 deg", ""), ("0.05", "percent")])
def test_an_angle_is_not_a_pure_number(typed, unit):
    with pytest.raises(QuantityError):
        read_value(typed, Symbol("x", unit, "x"))


def test_names_and_prefixes():
    assert read_value("S 320 GD + Z 275", grade).value == "S320GD+Z"
    assert read_value("l / 200", deflection_limit).value == 200
    with pytest.raises(QuantityError, match='did you mean "S320GD'):
        read_value("S320G", grade)


@settings(max_examples=600)
@given(st.text("0123456789 .,-+e*/^mkN²°%()_٣", max_size=14))
def test_any_text_is_read_or_refused(typed):
    try:
        assert t.allows(read_value(typed, t).value)
    except QuantityError as error:
        assert str(error)
