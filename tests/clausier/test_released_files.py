"""Files that a release wrote still open. Each folder of tests/released has a case, and its result from that release."""

import pytest
from support import ROOT

import clausier

RESULTS = sorted((ROOT / "tests" / "released").glob("*/*.json"))


@pytest.mark.parametrize("path", RESULTS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_released_result_is_intact_and_its_case_keeps_every_name(path):
    assert clausier.verify(path).intact
    saved, today = clausier.read_result(path), clausier.load(path.with_suffix(".toml")).run()
    assert len(saved) > 50 and set(saved) <= set(today) and saved.checks.keys() <= today.checks.keys()
    assert clausier.Case.of(saved).run().verdict == today.verdict
