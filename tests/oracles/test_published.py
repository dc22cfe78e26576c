"""Cases against the values that their .expected.toml file quotes from a publication or a recomputation."""

import tomllib
from decimal import Decimal

import pytest
from support import CASES, SHIPPED, python, replay, traced

from calcs.designs import calculate
from calcs.files.case_file import CaseFile


def agrees(step, expected, tolerance):
    digits, _, unit = expected.partition(" ")
    if not isinstance(step.value, float):
        return False
    found = abs(step.value) * python(step.unit) / python(unit)
    return abs(found - float(digits)) <= max(tolerance * float(digits), 10.0 ** Decimal(digits).as_tuple().exponent / 2)


@pytest.mark.parametrize("path", sorted(CASES.glob("*.expected.toml")), ids=lambda path: path.name)
def test_expected_values(path):
    expected = tomllib.loads(path.read_text(encoding="utf-8"))
    trace = traced(path.name.removesuffix(".expected.toml"))
    tolerance = expected.get("tolerance", 0.005)
    assert trace.verdict == expected["verdict"]
    if "utilisation" in expected:
        assert trace.utilisation == pytest.approx(expected["utilisation"], rel=tolerance)
    for name, value in expected.get("results", {}).items():
        assert agrees(trace[name], value, tolerance), name
    for name, value in expected.get("steps", {}).items():
        assert any(agrees(step, value, tolerance) for step in trace.steps), name


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_a_shipped_case_passes_and_uses_every_key(path):
    trace = calculate(CaseFile.read(path).case())
    replay(trace)
    assert (trace.verdict, trace.unused, trace.unusual) == ("pass", (), ())
