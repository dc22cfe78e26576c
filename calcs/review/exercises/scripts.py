"""A script: all that one student handed in, marked."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.engine.words import AsTyped, Words, phrase
from calcs.review.exercises.marking import Mark, Status
from calcs.review.exercises.worksheet import Worksheet


@dataclass(frozen=True)
class Script:
    """`source` names its file, and is empty if none was handed in. One with an `error` has no marks and no score."""

    name: str
    sheet: Worksheet
    marks: Sequence[Mark] = ()
    source: str = ""
    remarks: Sequence[Words] = ()
    error: str = ""

    @property
    def score(self) -> int:
        return sum(mark.is_credited for mark in self.marks)

    @property
    def counts(self) -> Counter[Status]:
        return Counter(mark.status for mark in self.marks)

    @property
    def percent(self) -> float:
        return round(100 * self.score / (len(self.marks) or 1), 1)

    @property
    def doubts(self) -> list[Words]:
        """The cells that a teacher should look at, since they may hold a right answer."""
        return [
            phrase("Line {line} was not read: “{typed}”.", line=mark.question.line, typed=AsTyped(mark.typed[:40]))
            for mark in self.marks
            if mark.status == "unread"
        ]
