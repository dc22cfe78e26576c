"""Keys that come from the headers of a spreadsheet."""

from collections.abc import Iterable

from calcs.designs.spelling import respellings
from calcs.engine.problems import InputError
from calcs.files.case_file import CaseFile


def with_headers_as_keys(file: CaseFile, headers: Iterable[str] = ()) -> CaseFile:
    """A key that heads a column of a spreadsheet may be in capitals. A case file's own keys may not."""
    keys = [*headers, *(key for key in file.entries if key.partition(".")[0] in file.sheets)]
    if not keys:
        return file
    try:
        return file.respelled(respellings(file.case(), keys))
    except InputError:
        return file  # running it says what is wrong
