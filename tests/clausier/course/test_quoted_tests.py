"""The lesson on testing quotes the manual's comparisons with physical tests, and must not fall behind them."""

import re
from pathlib import Path

import pytest

from clausier.course.source import lessons

VALIDATION = Path(__file__).parents[3] / "docs" / "validation.md"


@pytest.mark.parametrize("specimens", ["C and Z purlins", "columns of two channels", "Young and Hancock"])
def test_the_lesson_has_the_figures_of_the_manual(specimens):
    (row,) = [line for line in VALIDATION.read_text(encoding="utf-8").splitlines() if line.startswith(f"| {specimens}")]
    (lesson,) = [each for each in lessons("en") if each.name.endswith("design-by-testing")]
    number = re.compile(r"(?<![\w.(])\d+(?:\.\d+)?")
    quoted = set(number.findall(" ".join(part.text for part in lesson.parts).replace(r"\n", " ")))
    figures = set(number.findall(row))
    assert len(figures) >= 3 and figures <= quoted
