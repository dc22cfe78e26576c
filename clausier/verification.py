"""Whether a saved result is intact, and whether today's clauses give the same."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from calcs import __version__
from calcs.engine.trace import Trace
from calcs.files.result import plain, read_result
from calcs.notes.writers.terminal import printable
from calcs.review import verify as review
from clausier.result import Result
from clausier.writing import File

_MOST_LISTED = 20


class Verification:
    """`verify` makes one. It is true if the result is both intact and the same today.

    `faults` are the steps that do not replay, and `differences` those that today's clauses give otherwise. Each has
    an `id` and a `problem`.
    """

    def __init__(self, saved: Trace, from_pdf: bool) -> None:
        self._saved, self._from_pdf = saved, from_pdf
        self.faults, self.differences = review.verify(saved)

    @property
    def intact(self) -> bool:
        return not self.faults

    @property
    def same_today(self) -> bool:
        return not self.differences

    def __bool__(self) -> bool:
        return self.intact and self.same_today

    def to_json(self) -> str:
        data = {"intact": self.intact, "same_today": self.same_today}
        return (
            json.dumps(data | {"faults": plain(self.faults), "differences": plain(self.differences)}, indent=1) + "\n"
        )

    def __repr__(self) -> str:
        saved = self._saved
        lines = [
            f"{saved.calc[:60]}, by clausier {saved.version[:20]}, inputs {saved.digest[:20]}: {saved.verdict}",
            f"intact: all {len(saved.steps)} steps replay" if self.intact else "NOT INTACT:",
            *_listed(self.faults),
            "today's clauses give the same"
            if self.same_today
            else f"NOT THE SAME with today's clauses ({__version__}):",
            *_listed(self.differences),
        ]
        if self._from_pdf:
            lines.append(
                "This covers the attached result, not the pages: compare their verdict and their digest with it."
            )
        return printable("\n".join(lines))


def _listed(faults: Sequence[review.Fault]) -> Iterator[str]:
    yield from (f"  {fault.id[:100]}: {fault.problem}" for fault in faults[:_MOST_LISTED])
    if len(faults) > _MOST_LISTED:
        yield f"  and {len(faults) - _MOST_LISTED} more; the JSON lists them all"


def verify(result: Result | File) -> Verification:
    """Replay a result, a JSON file or a PDF with one attached, and run its case again."""
    if isinstance(result, Result):
        return Verification(result._trace, from_pdf=False)
    path = Path(result)
    return Verification(read_result(path), from_pdf=path.suffix.lower() == ".pdf")
