"""One table: a header, perhaps a row of units, and the rows under them."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcs.engine.words import AsTyped, Words, phrase
from calcs.files.sheets.grid import EMPTY, Grid, Line, Seen, letters
from calcs.files.sheets.headers import Header, folded, is_number, is_prose, read_header, unit_alone
from calcs.files.text import FileError, from_system

_DECIMAL_COMMA = re.compile(r"[-−]?(0,\d+|\d+,(\d{1,2}|\d{4,}))(?![\d,.])")
_DECIMAL_POINT = re.compile(r"[-−]?[\d,]+\.\d")
_BARE_NUMBER = re.compile(r"[-+−–\d.,．\s]+([eE][-+]?\d+|[x×*·] ?10[-−⁻^*\d⁰¹²³⁴-⁹]+)?")


@dataclass(frozen=True)
class Column:
    number: int
    name: str
    unit: str = ""


class Row(NamedTuple):
    """An empty cell is not in `cells`. `apart` says that empty rows stand before it."""

    line: int
    cells: dict[Column, Seen]
    apart: bool = False

    def text(self, column: Column | None) -> str:
        return self.cells.get(column, EMPTY).text if column else ""

    def value(self, column: Column) -> str:
        """With its column's unit, unless it has its own."""
        text = self.text(column)
        return f"{text} {column.unit}" if column.unit and _BARE_NUMBER.fullmatch(text) else text


@dataclass
class Table:
    """`left_out` gathers sentences on what was seen and not read."""

    grid: Grid
    line: int
    columns: list[Column]
    rows: list[Row]
    left_out: list[Words] = field(default_factory=list)

    def texts(self, column: Column) -> list[str]:
        return [row.text(column) for row in self.rows if column in row.cells]

    def holds_prose(self, column: Column) -> bool:
        texts = self.texts(column)
        return not column.unit and any(map(is_prose, texts)) and not any(map(is_number, texts))

    def keep(self, key_of: Callable[[Column], str]) -> dict[str, Column]:
        """The columns to read, by their keys. One with no key is left out, and so need not be sound."""
        kept: dict[str, Column] = {}
        for column in self.columns:
            if key := key_of(column):
                if kept.setdefault(key, column) is not column:
                    raise self.error(self.line, f"the column {column.name[:60]} appears twice")
                self._require_sound(column)
        return kept

    def _require_sound(self, column: Column) -> None:
        if column.number in self.grid.hidden_columns and self.texts(column):
            advice = "show it to have it read, or start its header with # to leave it out"
            raise self.error(self.line, f"the column {column.name[:60]} is hidden; {advice}")
        for row in self.rows:
            if doubt := row.cells.get(column, EMPTY).doubt:
                raise self.error(row.line, f"the cell {letters(column.number)}{row.line} {doubt}")

    def report_unread(self, columns: Sequence[Column]) -> None:
        if names := ", ".join(column.name[:60] for column in columns if self.texts(column)):
            text = phrase("{source}: columns left out as remarks: {names}.", source=self.source, names=AsTyped(names))
            self.left_out.append(text)

    @property
    def source(self) -> Words:
        return source_of(self.grid)

    def place_of(self, rows: Sequence[Row]) -> Words:
        if len(rows) == 1:
            return phrase("{source}, row {line}", source=self.source, line=rows[0].line)
        return phrase("{source}, rows {lines}", source=self.source, lines=listed([row.line for row in rows]))

    def error(self, line: int, message: str) -> FileError:
        return FileError(f"{self.grid.place(line)}: {message}")


def source_of(grid: Grid) -> Words:
    file = AsTyped(from_system(grid.path.name))
    return phrase("{file}, worksheet “{title}”", file=file, title=AsTyped(grid.title)) if grid.title else file


def listed(lines: Sequence[int]) -> Words:
    """
    >>> listed([2, 3, 4, 7])
    '2–4, 7'
    """
    runs: list[list[int]] = []
    for line in lines:
        if runs and runs[-1][-1] == line - 1:
            runs[-1].append(line)
        else:
            runs.append([line])
    texts = [f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs]
    return AsTyped(", ".join(texts if len(texts) <= 20 else [*texts[:19], "…", texts[-1]]))


def read_table(grid: Grid, header: Line, lines: Sequence[Line]) -> Table:
    headers = {number: read_header(cell.text) for number, cell in header.cells.items()}
    # A header may be merged over two rows.
    lines = [line for line in lines if any(not _continues(header, *each) for each in line.cells.items())]
    if lines and (units := _units(header, lines[0], lines[1:])) is not None:
        for number, unit in units.items():
            if headers[number].unit not in ("", unit):
                raise FileError(f"{grid.place(lines[0].number)}: {header.cells[number].text[:60]} has a second unit")
            headers[number] = Header(headers[number].name, unit)
        lines = lines[1:]
    columns: dict[int, Column] = {}
    for number, (name, unit) in headers.items():
        is_same = header.cells[number].from_left and number - 1 in columns
        columns[number] = columns[number - 1] if is_same else Column(number, name, unit)
    table = Table(grid, header.number, list(dict.fromkeys(columns.values())), [])
    _add_rows(table, columns, lines)
    for column in table.columns:
        _settle_commas(table, column)
    return table


def _continues(header: Line, number: int, cell: Seen) -> bool:
    return cell.from_above and cell.text == header.cells.get(number, EMPTY).text


def _units(header: Line, line: Line, below: Sequence[Line]) -> dict[int, str] | None:
    """Those of a row of units, if the line is one. A unit stands above numbers, unlike a zone H or a name N."""
    units = {}
    for number, cell in line.cells.items():
        if _continues(header, number, cell) or folded(cell.text).strip("[]():s ") in ("unit", "unite"):
            continue
        unit = unit_alone(cell.text)
        texts = [each.cells[number].text for each in below if number in each.cells]
        if unit is None or number not in header.cells or (unit and texts and not any(map(is_number, texts))):
            return None
        if unit:
            units[number] = unit
    return units


def _add_rows(table: Table, columns: dict[int, Column], lines: Sequence[Line]) -> None:
    hidden, comments, notes, before = set(table.grid.hidden_lines), [], [], None
    for line in lines:
        apart = before is not None and line.number - 1 != before.number and line.number - 1 not in hidden
        is_taller_row = before is not None and all(
            line.cells.get(number, EMPTY).from_above for number in (*line.cells, *before.cells)
        )
        before = line
        # The # stands apart, so that neither a specimen "#1" nor a cell "#N/A" drops its row.
        if next(iter(line.cells.values())).text.partition(" ")[0] == "#":
            comments.append(line.number)
        elif not is_taller_row:
            if cells := _cells_by_column(table, columns, line):
                table.rows.append(Row(line.number, cells, apart))
            if any(number not in columns and not cell.from_left for number, cell in line.cells.items()):
                notes.append(line.number)
    if comments:
        text = phrase("{source}: rows left out for their #: {lines}.", source=table.source, lines=listed(comments))
        table.left_out.append(text)
    if notes:
        table.left_out.append(
            phrase("{source}: remarks under no header left out: {lines}.", source=table.source, lines=listed(notes))
        )


def _cells_by_column(table: Table, columns: dict[int, Column], line: Line) -> dict[Column, Seen]:
    cells: dict[Column, Seen] = {}
    for number, cell in line.cells.items():
        if column := columns.get(number):
            if cells.setdefault(column, cell).text != cell.text:
                raise table.error(line.number, f"two values stand under the merged header {column.name[:60]}")
        elif not (cell.from_left or is_prose(cell.text) or number in table.grid.hidden_columns):
            cause = f'"{cell.text[:40]}" in column {letters(number)} is under no header; name its key, or "remarks"'
            if number > max(columns) and table.grid.path.suffix.lower() not in (".xlsx", ".xlsm"):
                cause = f"more cells than columns: {cause}; if a number has a decimal comma, put it in quotes"
            raise table.error(line.number, cause)
    return cells


def _settle_commas(table: Table, column: Column) -> None:
    """1,339 could be either of two numbers, unless its column shows that commas are decimal."""
    texts = table.texts(column)
    if any(map(_DECIMAL_COMMA.match, texts)) and not any(map(_DECIMAL_POINT.match, texts)):
        for row in table.rows:
            if cell := row.cells.get(column):
                row.cells[column] = cell._replace(text=re.sub(r"^([-−]?\d+),(?=\d{3}(?![\d,.]))", r"\1.", cell.text))
