"""From a path on the command line to a trace."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from calcs.designs import calculate
from calcs.engine.problems import InputError
from calcs.engine.trace import Trace
from calcs.files.case_file import CaseFile
from calcs.files.result import is_result, read_result
from calcs.files.text import FileError


@contextmanager
def explained(source: CaseFile) -> Iterator[CaseFile]:
    """Put the file and the line before each problem."""
    try:
        yield source
    except InputError as error:
        raise source.explain(error) from None


def load_trace(path: Path, settings: Sequence[str] = ()) -> Trace:
    """Run a case file, or read a saved result that is intact."""
    if not is_result(path):
        source = CaseFile.read(path, settings)
        with explained(source):
            return calculate(source.case())
    from calcs.review.verify import replay

    if settings:
        raise FileError(f"{path}: --set needs a case file, not a saved result")
    trace = read_result(path)
    if faults := replay(trace):
        raise FileError(f"{path}: not intact, at {faults[0].id[:80]}; see `clausier verify`")
    return trace
