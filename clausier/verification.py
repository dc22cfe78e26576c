"""Whether a saved result is intact, and whether today's clauses give the same."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from calcs import __version__
from calcs.engine.trace import Trace
from calcs.files.result import MAX_BYTES, parse_result, plain
from calcs.files.text import read_bytes
from calcs.notes.stamp import Stamp, typesetter
from calcs.notes.writers.pdf import TypesettingError
from calcs.notes.writers.terminal import printable
from calcs.review import verify as review
from clausier.pdf_pages import keywords, page_faults
from clausier.result import Result
from clausier.writing import File, Options, gathered_warnings

_MOST_LISTED = 20


class Verification:
    """`verify` makes one. It is true if the result is both intact and the same today.

    `faults` are the steps that do not replay and the pages that were changed, and `differences` the steps that today's
    clauses give otherwise. Each has an `id` and a `problem`. `pages_compared` says whether the text of a PDF was.
    """

    def __init__(self, saved: Trace, pdf: bytes | None = None) -> None:
        self._saved = saved
        self.faults, self.differences = review.verify(saved)
        self.pages_compared, self._why_not = False, ""
        if pdf and not self.faults:
            try:
                self.faults = _page_faults(saved, pdf)
                self.pages_compared = True
            except _NotComparable as reason:
                self._why_not = str(reason)

    @property
    def intact(self) -> bool:
        return not self.faults

    @property
    def same_today(self) -> bool:
        return not self.differences

    def __bool__(self) -> bool:
        return self.intact and self.same_today

    def to_json(self) -> str:
        data = {"intact": self.intact, "same_today": self.same_today, "pages_compared": self.pages_compared}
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
        if self.pages_compared and self.intact:
            lines.append("the text of each page is what the attached result gives")
        if self._why_not:
            lines.append(f"the pages were NOT compared, as {self._why_not}: compare their verdict and digest by eye")
        return printable("\n".join(lines))


class _NotComparable(Exception):
    pass


def _page_faults(saved: Trace, pdf: bytes) -> list[review.Fault]:
    stamp = Stamp.read(keywords(pdf))
    if not stamp and saved.version == __version__:
        return [review.Fault("pages", "the PDF no longer says how it was typeset, so another program rewrote it")]
    if not stamp or stamp.typesetter != typesetter():
        raise _NotComparable("another version of clausier typeset them")
    if stamp.kind != Result.__name__:
        raise _NotComparable("they are not a calculation note")
    try:
        is_full = stamp.level == "full"
        options = Options(stamp.lang, is_full, stamp.engine, "standard" if is_full else stamp.level)
        with gathered_warnings():
            (again,) = Result(saved, None, Path())._files("again", ["pdf"], options).values()
    except TypesettingError as error:
        raise _NotComparable(f"they cannot be typeset here ({error})") from None
    except (*review.MALFORMED, LookupError, ImportError, AttributeError, StopIteration):
        return [review.Fault("pages", "the attached result cannot be typeset as the PDF says that it was")]
    return page_faults(pdf, again)


def _listed(faults: Sequence[review.Fault]) -> Iterator[str]:
    yield from (f"  {fault.id[:100]}: {fault.problem}" for fault in faults[:_MOST_LISTED])
    if len(faults) > _MOST_LISTED:
        yield f"  and {len(faults) - _MOST_LISTED} more; the JSON lists them all"


def verify(result: Result | File) -> Verification:
    """Replay a result, a JSON file or a PDF with one attached, run its case again, and compare a PDF's pages."""
    if isinstance(result, Result):
        return Verification(result._trace)
    path = Path(result)
    data = read_bytes(path, MAX_BYTES)
    return Verification(parse_result(data, path), data if data.startswith(b"%PDF") else None)
