"""Write a sheet in which text stays text."""

import csv
import io
import zipfile
from collections.abc import Sequence
from typing import Any

from calcs.archives import without_clock

Cell = str | float | None


def write_csv(rows: Sequence[Sequence[Cell]], decimal: str = ".") -> bytes:
    """With a byte-order mark for Excel, and with semicolons beside decimal commas."""

    def text(cell: Cell) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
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
