"""A result from whatever stands for one: a case, a case file or a saved result."""

from collections.abc import Sequence
from pathlib import Path

from calcs.files.result import is_result
from calcs.files.text import FileError
from clausier.case import Case, load
from clausier.result import Result, read_result
from clausier.writing import File


def result_of(source: Case | Result | File, settings: Sequence[str] = ()) -> Result:
    if isinstance(source, Case | Result):
        return source.run() if isinstance(source, Case) else source
    if not is_result(Path(source)):
        return load(source, settings=settings).run()
    if settings:
        raise FileError(f"{source}: --set needs a case file, not a saved result")
    return read_result(source)
