"""Cases against their .expected.toml files. Only some are published examples: docs/validation.md says which."""

import tomllib
from dataclasses import replace
from decimal import Decimal

import pytest
from support import CASES, SHIPPED, replay, shipped, traced

EXPECTED = sorted(CASES.glob("*.expected.toml"))


def agrees(step, expected, tolerance):
    """In the step's own unit and with its sign, within the tolerance or half of the last printed digit."""
    digits, _, unit = expected.partition(" ")
    allowed = max(tolerance * abs(float(digits)), 10.0 ** Decimal(digits).as_tuple().exponent / 2)
    return step.unit == unit and abs(step.value - float(digits)) <= allowed


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.name)
def test_expected_values(path):
    """`results` are by their names, and `steps` by their ids."""
    expected = tomllib.loads(path.read_text(encoding="utf-8"))
    trace = traced(path.name.removesuffix(".expected.toml"))
    tolerance = expected.get("tolerance", 0.005)
    assert trace.verdict == expected["verdict"]
    if "utilisation" in expected:
        assert trace.utilisation == pytest.approx(expected["utilisation"], rel=tolerance)
    ids = {trace.results[name]: value for name, value in expected.get("results", {}).items()}
    for key, value in (ids | expected.get("steps", {})).items():
        step = trace.by_id[key]
        assert agrees(step, value, tolerance), f"{key} is {step.value} {step.unit}, not {value}"
        # An expectation with too few digits would hold the step to nothing.
        for factor in (0.95, 1.05, -1):
            assert not agrees(replace(step, value=factor * step.value), value, tolerance), key


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.name)
def test_a_shipped_case_passes_and_uses_every_key(path):
    trace = shipped(path)
    replay(trace)
    assert (trace.verdict, trace.unused, trace.unusual) == ("pass", (), ())
