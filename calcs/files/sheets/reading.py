"""Find every table in a spreadsheet, and account for what is left out."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from calcs.engine.case import Provenance
from calcs.engine.words import AsTyped, Words, phrase
from calcs.files.sheets.delimited import splittings
from calcs.files.sheets.grid import Grid, Line
from calcs.files.sheets.headers import folded, is_number, read_header
from calcs.files.sheets.table import Table, listed, read_table, source_of
from calcs.files.text import FileError, decode, from_system, read_bytes

MAX_BYTES = 10_000_000
_ROWS_ABOVE_HEADER = 30
_ZIP = b"PK\x03\x04"
# The libraries that open these do not tell which rows are hidden, or how a number is shown.
_UNREAD = {
    ".xls": "an Excel 97–2003 workbook (.xls)",
    ".xlsb": "a binary Excel workbook (.xlsb)",
    ".ods": "an OpenDocument spreadsheet (.ods)",
    ".fods": "an OpenDocument spreadsheet (.fods)",
    ".numbers": "a Numbers document",
}
SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", *_UNREAD)

IsHeader = Callable[[Sequence[str]], bool]


@dataclass(frozen=True)
class Sheet:
    tables: list[Table]
    left_out: list[Words]

    @property
    def provenance(self) -> Provenance:
        """Once a reader has dropped the rows and columns that it does not want."""
        read = [table.place_of(table.rows) for table in self.tables if table.rows]
        return Provenance(tuple(read), (*self.left_out, *(each for table in self.tables for each in table.left_out)))


def read_sheet(path: Path, tests: Sequence[IsHeader], expected: str) -> Sheet:
    """A header is a row whose names pass the first of the `tests` that any row passes. `expected` describes it."""
    data = _read(path)
    if data.startswith(_ZIP):
        sheet = _from_workbook(data, path, tests)
    else:
        text = decode(data, path)
        found = (_tables(grid, test) for test in tests for grid in splittings(text, path))
        sheet = Sheet(next(filter(None, found), []), [])
    if not sheet.tables:
        raise FileError(f"{path}: no header row was found among the visible rows; it needs {expected}")
    return sheet


def read_grids(path: Path) -> Iterator[Grid]:
    """Each visible worksheet, or each way to split a CSV file, for a reader that refuses no cell."""
    data = _read(path)
    if data.startswith(_ZIP):
        from calcs.files.sheets.workbook import read_workbook

        return iter(read_workbook(data, path)[0])
    return splittings(decode(data, path), path)


def _read(path: Path) -> bytes:
    data = read_bytes(path, MAX_BYTES)
    if kind := _unread_kind(data, path):
        raise FileError(f"{path}: {kind} cannot be read; save it as xlsx or CSV")
    return data


def _unread_kind(data: bytes, path: Path) -> str:
    """By the contents where they tell, since a file may have been renamed."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        return f"{_UNREAD['.xls']}, or one with a password,"
    if b"application/vnd.oasis.opendocument" in data[:200]:
        return _UNREAD[".ods"]
    # Some programs name their CSV .xls.
    return "" if path.suffix.lower() == ".xls" else _UNREAD.get(path.suffix.lower(), "")


def _from_workbook(data: bytes, path: Path, tests: Sequence[IsHeader]) -> Sheet:
    from calcs.files.sheets.workbook import read_workbook

    grids, hidden = read_workbook(data, path)
    sheet, file, unread = Sheet([], []), AsTyped(from_system(path.name)), []
    for grid in grids:
        tables = next(filter(None, (_tables(grid, test) for test in tests)), [])
        sheet.tables.extend(tables)
        if grid.hidden_lines and tables:
            lines = listed(grid.hidden_lines)
            sheet.left_out.append(
                phrase("{source}: hidden rows left out: {lines}.", source=source_of(grid), lines=lines)
            )
        if (grid.lines or grid.hidden_lines) and not tables:
            unread.append(grid.title)
    if hidden:
        titles = AsTyped(", ".join(hidden))
        sheet.left_out.append(phrase("{file}: hidden worksheets left out: {titles}.", file=file, titles=titles))
    if unread:
        titles = AsTyped(", ".join(unread))
        sheet.left_out.append(phrase("{file}: worksheets with no header left out: {titles}.", file=file, titles=titles))
    return sheet


def _names(line: Line) -> list[str]:
    return [read_header(cell.text).name for cell in line.cells.values() if not cell.from_left]


def _tables(grid: Grid, is_header: IsHeader) -> list[Table]:
    # A worksheet that is passed over may hold a failing row, so each is searched to its end.
    for position, line in enumerate(grid.lines if grid.title else grid.lines[:_ROWS_ABOVE_HEADER]):
        if is_header(_names(line)):
            return [read_table(grid, header, lines) for header, *lines in _stacked(grid.lines[position:], is_header)]
    return []


def _stacked(lines: Sequence[Line], is_header: IsHeader) -> Iterator[list[Line]]:
    """A table runs to the next header. Its own header, repeated as on a new page, does not end it."""
    table, before = [lines[0]], lines[0]
    for line in lines[1:]:
        apart, before = line.number > before.number + 1, line
        if not _heads_another(line, table[0], apart, is_header):
            table.append(line)
        elif apart or [cell.text for cell in line.cells.values()] != [cell.text for cell in table[0].cells.values()]:
            yield table
            table = [line]
    yield table


def _heads_another(line: Line, header: Line, apart: bool, is_header: IsHeader) -> bool:
    if any(cell.from_above or is_number(cell.text) for cell in line.cells.values()):
        return False
    names = _names(line)
    return is_header(names) and (apart or not set(map(folded, names)).isdisjoint(map(folded, _names(header))))
