"""CSV, with any of the usual separators."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from calcs.files.sheets.grid import Grid, Line, Seen, require_limits, tidy
from calcs.files.text import FileError

_SEPARATORS = "\t;,|"


def splittings(text: str, path: Path) -> Iterator[Grid]:
    """The file as each separator would split it. Only one of them gives a header."""
    require_limits(path, rows=text.count("\n"), cells=max(map(text.count, _SEPARATORS)))
    for separator in _SEPARATORS:
        reader, lines = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), []
        try:
            for row in reader:
                texts = (tidy(_unguarded(cell)) for cell in row)
                if cells := {column: Seen(each) for column, each in enumerate(texts, 1) if each}:
                    require_limits(path, columns=max(cells))
                    lines.append(Line(reader.line_num, cells))
        except csv.Error as error:
            raise FileError(f"{path}:{reader.line_num}: not readable as CSV: {error}") from None
        yield Grid(path, lines)


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a text from being run as a formula."""
    return cell[1:] if re.match(r"'[=+\-@]", cell) else cell
