"""Every branch of every clause, each limit from both sides, and every cell, against tests/second_reading."""

import pytest
from second_reading.comparison import difference
from second_reading.subjects import readings, subjects


@pytest.mark.parametrize("module", subjects())
def test_the_second_reading_agrees(module):
    second, own = readings(module), subjects()[module]
    assert sorted(second) == sorted(subject.key for subject in own)
    found = [f"{subject.key}: {text}" for subject in own if (text := difference(subject, second[subject.key]))]
    assert not found, "\n".join(found)
