"""The table of units and its parser, against pint's own definitions."""

import pint
import pytest
from support import python

from clauses import library
from clauses.core import Symbol
from clauses.core.errors import ClausierError
from clauses.core.quantities import read_value
from clauses.core.units import UNITS, dimension_of_unit, si_factor, size_of

# pint reads Nm as a textile unit, and has none of the other products.
PRODUCTS = {"Nm": "N*m", "Nmm": "N*mm", "daNm": "daN*m", "kNm": "kN*m", "kNcm": "kN*cm", "psf": "lbf/ft**2"}
BASES = {"[length]": "m", "[mass]": "kg", "[time]": "s"}


def assert_like_pint(unit):
    theirs = pint.get_application_registry().Quantity(1.0, PRODUCTS.get(unit, unit)).to_base_units()
    assert size_of(unit) == pytest.approx(theirs.magnitude, rel=1e-12), unit
    assert dimension_of_unit(unit).powers == {BASES[base]: power for base, power in theirs.dimensionality.items()}


@pytest.mark.parametrize("unit", [*UNITS, "1/m", "kN/(m*mm)", "kN/(m*mm)*cm", "kN/m*mm", "mm**0.5", "mm**-2"])
def test_pint_agrees_on_each_unit(unit):
    assert_like_pint(unit)


@pytest.mark.parametrize("name", [name for name, unit in UNITS.items() if unit.stand_in])
def test_a_stand_in_is_python_for_the_same_size(name):
    assert python(UNITS[name].stand_in) == pytest.approx(UNITS[name].size, rel=1e-15)


def test_pint_agrees_on_the_unit_of_every_symbol():
    for unit in {symbol.unit for symbol in library.symbols()}:
        assert_like_pint(unit)


@pytest.mark.parametrize("unit", ["kNm", "mm2", "mm^2", "kN.m", "kN m", "%", "inch", "furlong", "m**m", "kN/(m*m)**2"])
def test_a_display_unit_is_python_over_the_units_of_formulas(unit):
    with pytest.raises(ClausierError):
        si_factor(unit)


def test_a_typed_divisor_may_be_in_brackets_but_not_in_doubt():
    stiffness = Symbol("C", "N*m/m/rad", "")
    assert read_value("2 kNm/(m·rad)", stiffness).value == 2000
    with pytest.raises(ClausierError, match="cannot read the unit"):
        read_value("2 kNm/m·rad", stiffness)
