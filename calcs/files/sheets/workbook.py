"""An xlsx file as a spreadsheet program shows it."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

import openpyxl
from openpyxl.formula.translate import Translator
from openpyxl.utils import coordinate_to_tuple
from openpyxl.worksheet.cell_range import CellRange, MultiCellRange
from openpyxl.xml.functions import iterparse

from calcs.files.sheets.grid import MAX_COLUMNS, Grid, Line, Seen, letters, require_limits, tidy
from calcs.files.sheets.number_formats import UnclearFormat, changes_the_reading, shown_number, shown_text
from calcs.files.text import FileError

MAX_UNPACKED = 50_000_000

Position = tuple[int, int]  # a row and a column


@dataclass
class _Layout:
    """What openpyxl leaves out when it streams a worksheet. Loaded whole, one large merged range would stall it."""

    last_row: int = 0
    last_column: int = 0
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[CellRange] = field(default_factory=list)
    formulas: dict[Position, str] = field(default_factory=dict)
    unsaved: set[Position] = field(default_factory=set)
    reformatted: list[CellRange] = field(default_factory=list)  # by a conditional format


def read_workbook(data: bytes, path: Path) -> tuple[list[Grid], list[str]]:
    """The visible worksheets, and the titles of the hidden ones."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        _require_small(archive, path)
        with warnings.catch_warnings(action="ignore"):
            book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            grids = [
                _grid(sheet, _layout(archive.read(sheet._worksheet_path), book), path, len(book.worksheets) > 1)
                for sheet in book.worksheets
                if sheet.sheet_state == "visible"
            ]
    except FileError:
        raise
    except Exception as error:  # a damaged file can fail anywhere inside the library
        raise FileError(f"{path}: not a readable xlsx file: {str(error)[:200]}") from None
    return grids, [sheet.title for sheet in book.worksheets if sheet.sheet_state != "visible"]


def _require_small(archive: zipfile.ZipFile, path: Path) -> None:
    if sum(item.file_size for item in archive.infolist()) > MAX_UNPACKED:
        raise FileError(f"{path}: unpacks to more than the limit of {MAX_UNPACKED // 1_000_000} MB")
    # Counted in the bytes, since a parser takes seconds to reach the limits.
    sheets = [archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/")]
    cells = sum(xml.count(end) for xml in sheets for end in (b"</v>", b"</is>"))
    require_limits(path, rows=max(map(_last_filled_row, sheets), default=0), cells=cells)


def _last_filled_row(xml: bytes) -> int:
    start = xml.rfind(b"<row ", 0, max(xml.rfind(b"</v>"), xml.rfind(b"</is>"), 0))
    found = re.match(rb'<row r="(\d+)"', xml[start : start + 30])
    return int(found[1]) if found else 0


def _layout(xml: bytes, book: Any) -> _Layout:
    layout, row = _Layout(), 0
    shared: dict[str, Translator] = {}
    for _, element in iterparse(io.BytesIO(xml)):
        match element.tag.rpartition("}")[2]:
            case "row":
                row = int(float(element.get("r", row + 1)))
                if _is_hidden(element, "ht"):
                    layout.hidden_rows.add(row)
                _note_cells(element, row, layout, shared)
                element.clear()
            case "col" if _is_hidden(element, "width"):
                layout.hidden_columns.update(
                    range(int(element.get("min")), min(int(element.get("max")), MAX_COLUMNS) + 1)
                )
            case "mergeCell":
                layout.merged.append(CellRange(element.get("ref")))
            case "conditionalFormatting":
                styles = [book._differential_styles[int(rule.get("dxfId"))] for rule in element if rule.get("dxfId")]
                if any(style.numFmt and changes_the_reading(style.numFmt.formatCode) for style in styles):
                    layout.reformatted += MultiCellRange(element.get("sqref")).ranges
    return layout


def _is_hidden(element: Element, size: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size, 1)) == 0


def _note_cells(cells: Element, row: int, layout: _Layout, shared: dict[str, Translator]) -> None:
    column = 0
    for cell in cells:
        column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
        if len(cell):
            layout.last_row, layout.last_column = max(layout.last_row, row), max(layout.last_column, column)
        if (formula := cell.find("{*}f")) is None:
            continue
        text, name, group = f"={formula.text or ''}", f"{letters(column)}{row}", formula.get("si", "")
        if group and formula.text:
            shared[group] = Translator(text, name)
        elif group in shared:
            text = shared[group].translate_formula(name)
        layout.formulas[row, column] = text
        # A saved empty text has the type "str".
        if not cell.findtext("{*}v") and cell.get("t") not in ("str", "inlineStr"):
            layout.unsaved.add((row, column))


def _grid(sheet: Any, layout: _Layout, path: Path, is_titled: bool) -> Grid:
    require_limits(path, layout.last_row, layout.last_column)
    cells = dict(_cells(sheet, layout))
    _fill_merged(cells, layout, path)
    rows: dict[int, dict[int, Seen]] = {}
    for row, column in sorted(cells):
        rows.setdefault(row, {})[column] = cells[row, column]
    return Grid(
        path,
        [Line(number, row) for number, row in rows.items() if number not in layout.hidden_rows],
        sheet.title if is_titled else "",
        [number for number in rows if number in layout.hidden_rows],
        frozenset(layout.hidden_columns),
    )


def _cells(sheet: Any, layout: _Layout) -> Iterator[tuple[Position, Seen]]:
    sheet.reset_dimensions()
    for row, cells in enumerate(sheet.iter_rows(max_row=layout.last_row or 1, max_col=layout.last_column or 1), 1):
        for column, cell in enumerate(cells, 1):
            if (row, column) in layout.unsaved:
                doubt = "has a formula with no saved value; open the file in a spreadsheet program and save it"
                yield (row, column), Seen(layout.formulas[row, column], doubt=doubt)
            elif cell.value is not None and tidy(str(cell.value)):
                yield (row, column), _seen(cell, layout)


def _seen(cell: Any, layout: _Layout) -> Seen:
    formula, doubt = layout.formulas.get((cell.row, cell.column), ""), ""
    if cell.font.strike:
        doubt = "is struck through; delete it, or remove the stroke"
    elif any(cell.coordinate in each for each in layout.reformatted):
        doubt = "has a conditional format that may show another value; remove that format"
    try:
        return Seen(tidy(_text(cell.value, cell.number_format or "")), formula, doubt)
    except UnclearFormat as error:
        return Seen(tidy(str(cell.value)), formula, f"{error}; give it a plain format")


def _text(value: object, number_format: str) -> str:
    if isinstance(value, str):
        return shown_text(value, number_format)
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, int | float) and not isinstance(value, bool):
        return shown_number(value, number_format)
    return str(value)


def _fill_merged(cells: dict[Position, Seen], layout: _Layout, path: Path) -> None:
    """A range shows its first cell, whatever the others still hold. Past the last value it adds nothing."""
    count = 0
    for merged in layout.merged:
        first = cells.get((merged.min_row, merged.min_col))
        rows = range(merged.min_row, min(merged.max_row, layout.last_row) + 1)
        columns = range(merged.min_col, min(merged.max_col, layout.last_column) + 1)
        count += len(rows) * len(columns)
        require_limits(path, cells=count)
        top = next((row for row in rows if row not in layout.hidden_rows), 0)
        for row in rows:
            for column in columns:
                if first:
                    cells[row, column] = first._replace(from_above=row > top, from_left=column > merged.min_col)
                else:
                    cells.pop((row, column), None)
