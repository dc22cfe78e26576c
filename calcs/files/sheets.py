"""Spreadsheets, as CSV or xlsx: one reader for them as people save them, and writers that keep text as text."""

import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcs.archives import without_clock
from calcs.files.text import FileError, decode, read_bytes

MAX_BYTES = 10_000_000
MAX_UNPACKED = 50_000_000
MAX_ROWS = 20_000
MAX_COLUMNS = 200
MAX_CELLS = 400_000
_ROWS_ABOVE_HEADER = 30
_UNIT_IN_HEADER = re.compile(r"(.+?)\s*[\[(]([^\[\]()]*)[\])]")
_DECIMAL_COMMA = re.compile(r"[-−]?(0,\d+|\d+,(\d{1,2}|\d{4,}))(?![\d,.])")
_DECIMAL_POINT = re.compile(r"[-−]?[\d,]+\.\d")

Cell = str | float | None


@dataclass(frozen=True)
class Sheet:
    """`units` has those that stood in a header, as in "L [m]". Each row comes with its line."""

    columns: tuple[str, ...]
    units: dict[str, str]
    rows: tuple[tuple[int, dict[str, str]], ...]

    def with_unit(self, column: str, cell: str) -> str:
        """The cell with its column's unit, unless it has its own."""
        unit = self.units.get(column, "").strip("-– ")
        return f"{cell} {unit}" if unit and re.fullmatch(r"[-+−\d.,\s]+([eE][-+]?\d+)?", cell) else cell


def folded(text: str) -> str:
    """Without case or accents, for matching a header."""
    return "".join(char for char in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(char))


def is_summary(label: str) -> bool:
    """Whether a row's label shows it to be the sum or the mean of the others."""
    return folded(label).strip("#: ") in ("mean", "average", "moyenne", "total", "sum", "somme")


def read_sheet(path: Path, is_header: Callable[[Sequence[str]], bool], expected: str) -> Sheet:
    """The table under the first row that `is_header` accepts. `expected` describes that row, for the error."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise FileError(f"{path}: an old or password-protected Excel file; save it as xlsx or CSV")
    for grid in _workbook(data, path) if data.startswith(b"PK") else _delimited(decode(data, path), path):
        for position, (_, cells) in enumerate(grid[:_ROWS_ABOVE_HEADER]):
            headers = [match.groups() if (match := _UNIT_IN_HEADER.fullmatch(cell)) else (cell, "") for cell in cells]
            if is_header([name for name, _ in headers]):
                return _table(headers, grid[position + 1 :], path)
    raise FileError(f"{path}: no header row was found; it needs {expected}")


Grid = list[tuple[int, list[str]]]


def _table(headers: Sequence[tuple[str, ...]], grid: Grid, path: Path) -> Sheet:
    names = [name for name, _ in headers]
    if repeated := [name for name in names if name and names.count(name) > 1]:
        raise FileError(f"{path}: the column {repeated[0]} appears twice")
    rows = []
    for line, cells in grid:
        if any(cells[len(names) :]):
            raise FileError(
                f"{path}:{line}: more cells than columns; if a number has a decimal comma, put it in quotes"
            )
        if cells[: len(names)] != names:
            rows.append((line, {name: cell for name, cell in zip(names, cells, strict=False) if name and cell}))
    for name in names:
        _settle_commas([row for _, row in rows if name in row], name)
    return Sheet(tuple(filter(None, names)), {name: unit for name, unit in headers if unit}, tuple(rows))


def _settle_commas(rows: Sequence[dict[str, str]], column: str) -> None:
    """1,339 could be either of two numbers, unless its column shows that commas are decimal."""
    cells = [row[column] for row in rows]
    if any(map(_DECIMAL_COMMA.match, cells)) and not any(map(_DECIMAL_POINT.match, cells)):
        for row in rows:
            row[column] = re.sub(r"^([-−]?\d+),(?=\d{3}(?![\d,.]))", r"\1.", row[column])


def _grid(rows: Iterator[tuple[int, Sequence[str]]], path: Path) -> Grid:
    grid = []
    for line, row in rows:
        cells = [" ".join(cell.replace("\u200b", "").split()) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS or line > MAX_ROWS:
            if not cells:
                break
            raise FileError(f"{path}: more than the limit of {MAX_ROWS} rows or {MAX_COLUMNS} columns")
        if cells:
            grid.append((line, cells))
    return grid


def _require_limits(rows: int, cells: int, path: Path) -> None:
    for count, most, what in ((rows, MAX_ROWS, "rows"), (cells, MAX_CELLS, "cells")):
        if count > most:
            raise FileError(f"{path}: more than the limit of {most} {what}")


def _last_filled_row(xml: bytes) -> int:
    start = xml.rfind(b"<row ", 0, max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0))
    found = re.match(rb'<row r="(\d+)"', xml[start : start + 30])
    return int(found[1]) if found else 0


def _delimited(text: str, path: Path) -> Iterator[Grid]:
    """The file as each separator would split it. Only one of them gives a header."""
    _require_limits(text.count("\n"), max(map(text.count, "\t;,|")), path)
    for separator in "\t;,|":
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            yield _grid(((reader.line_num, [_unguarded(cell) for cell in row]) for row in reader), path)
        except csv.Error as error:
            raise FileError(f"{path}:{reader.line_num}: not readable as CSV: {error}") from None


def _workbook(data: bytes, path: Path) -> Iterator[Grid]:
    import warnings

    import openpyxl

    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(item.file_size for item in archive.infolist()) > MAX_UNPACKED:
            raise FileError(f"{path}: unpacks to more than the limit of {MAX_UNPACKED // 1_000_000} MB")
        # Counted in the XML, since openpyxl takes seconds to reach the limits.
        sheets = [archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/")]
        cells = sum(xml.count(end) for xml in sheets for end in (b"</v>", b"</is>"))
        _require_limits(max(map(_last_filled_row, sheets), default=0), cells, path)
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
            )
            grids = [_grid(_cells(sheet, formulas[sheet.title], path), path) for sheet in values.worksheets]
    except FileError:
        raise
    except Exception as error:  # a damaged file can fail anywhere inside the library
        raise FileError(f"{path}: not a readable xlsx file: {str(error)[:200]}") from None
    yield from grids


def _cells(values: Any, formulas: Any, path: Path) -> Iterator[tuple[int, list[str]]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()
    for line, (row, typed) in enumerate(zip(values.iter_rows(), formulas.iter_rows(), strict=False), 1):
        if any(
            cell.value is None and source.data_type == "f" and '""' not in str(source.value)
            for cell, source in zip(row, typed, strict=False)
        ):
            raise FileError(f"{path}:{line}: a formula has no saved value; open the file in a spreadsheet and save it")
        yield line, [_text(cell.value, cell.number_format or "") for cell in row]


def _text(value: object, number_format: str) -> str:
    """A number keeps the trailing zeros that its cell shows."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value)
    percent = " %" if number_format.endswith("%") else ""
    value *= 100 if percent else 1
    decimals = re.fullmatch(r"[#,]*0\.(0+)%?", number_format)
    shown = f"{value:.{len(decimals[1])}f}" if decimals else ""
    return (shown if shown and abs(float(shown) - value) <= 1e-14 * abs(value) else f"{value:.14g}") + percent


def _unguarded(cell: str) -> str:
    return cell[1:] if re.match(r"'[=+\-@]", cell) else cell


def write_csv(rows: Sequence[Sequence[Cell]], decimal: str = ".") -> bytes:
    """With a byte-order mark for Excel, and with semicolons beside decimal commas."""

    def text(cell: Cell) -> str:
        if isinstance(cell, str):
            return ("'" if cell.lstrip().startswith(("=", "+", "-", "@")) else "") + cell
        return "" if cell is None else f"{cell:.12g}".replace(".", decimal)

    out = io.StringIO()
    csv.writer(out, delimiter="," if decimal == "." else ";").writerows([text(cell) for cell in row] for row in rows)
    return out.getvalue().encode("utf-8-sig")


def write_xlsx(rows: Sequence[Sequence[Cell]], text_columns: Sequence[int] = ()) -> bytes:
    """The first row is the header. What is typed into `text_columns` keeps its digits."""
    import datetime

    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.writer.excel import ExcelWriter

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    for line, row in enumerate(rows, 1):
        for column, value in enumerate(row):
            cell: Any = sheet.cell(line, column + 1)
            cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value) if isinstance(value, str) else value
            if isinstance(value, str):
                cell.data_type = "s"
            if column in text_columns:
                cell.number_format = "@"
            if line == 1:
                cell.font = Font(bold=True)
    for column, cells in enumerate(zip(*rows, strict=False), 1):
        longest = max(len(cell) if isinstance(cell, str) else 10 for cell in cells)
        sheet.column_dimensions[get_column_letter(column)].width = min(longest + 2, 70)
    sheet.freeze_panes = "A2"
    book.properties.created = book.properties.modified = datetime.datetime(1980, 1, 1)
    draft = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(draft, "w")).save()
    return without_clock(draft.getvalue())
