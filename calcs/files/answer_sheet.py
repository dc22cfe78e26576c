"""A student's answer sheet. No cell is refused: what cannot be read costs its own answer, and no other."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from calcs.files.sheets.grid import EMPTY, Grid, Line
from calcs.files.sheets.headers import folded, is_number, read_header
from calcs.files.sheets.reading import read_grids
from calcs.files.text import FileError
from calcs.review.exercises.cells import Answer

_COLUMNS = {
    "line": "line", "ligne": "line", "symbol": "symbol", "symbole": "symbol", "value": "value", "valeur": "value",
    "answer": "value", "reponse": "value", "unit": "unit", "units": "unit", "unite": "unit", "unites": "unit",
}  # fmt: skip
_NAME = ("name", "nom")
_CODE = re.compile(r"W-[0-9a-f]{8}", re.IGNORECASE)
_LINE = re.compile(r"(\d{1,5})([.,]0*|\))?")


@dataclass(frozen=True)
class AnswerRow:
    """`line` is 0 in a sheet that has only symbols."""

    line: int
    symbol: str
    answer: Answer


@dataclass(frozen=True)
class AnswerSheet:
    """`code` is that of the worksheet that it was made for. The student may have removed it, or left out the name."""

    name: str = ""
    code: str = ""
    rows: Sequence[AnswerRow] = field(default_factory=list)


def read_answers(path: Path) -> AnswerSheet:
    """Of several worksheets with a header, the one with most answers: the others are blank copies or drafts."""
    sheets = [sheet for grid in read_grids(path) if (sheet := _sheet(grid))]
    if not sheets:
        raise FileError(f"{path}: not an answer sheet; it needs the columns line or symbol, and value")
    return max(sheets, key=lambda sheet: sum(not row.answer.is_blank for row in sheet.rows))


def _sheet(grid: Grid) -> AnswerSheet | None:
    for position, header in enumerate(grid.lines):
        names = {number: _COLUMNS.get(folded(read_header(cell.text).name)) for number, cell in header.cells.items()}
        columns = {name: number for number, name in reversed(names.items()) if name}
        if "value" in columns and columns.keys() & {"line", "symbol"}:
            others = [line for line in grid.lines if line is not header]
            texts = (cell.text for line in others for cell in line.cells.values())
            code = next((f"W-{text[2:].lower()}" for text in texts if _CODE.fullmatch(text)), "")
            rows = _rows(grid.lines[position + 1 :], columns)
            return AnswerSheet(next(filter(None, map(_name, others)), ""), code, list(rows))
    return None


def _is_of_the_name(line: Line) -> bool:
    return folded(next(iter(line.cells.values())).text).strip(" :") in _NAME


def _name(line: Line) -> str:
    """Wherever it stands in its row, even split in two by a comma."""
    _, *texts = (cell.text for cell in line.cells.values() if not cell.from_left)
    return " ".join(texts)[:200] if _is_of_the_name(line) else ""


def _rows(lines: Sequence[Line], columns: Mapping[str, int]) -> Iterator[AnswerRow]:
    for line in lines:
        number, symbol, value, unit = (
            line.cells.get(columns.get(name, 0), EMPTY) for name in ("line", "symbol", "value", "unit")
        )
        if _is_of_the_name(line) or _CODE.fullmatch(value.text) or value.from_left:
            continue
        answer = Answer(value.text, unit.text, value.doubt)
        # Between commas, a decimal comma cuts its number in two, and moves the unit along.
        if is_number(value.text) and re.fullmatch(r"[-−+]?\d*", value.text) and re.match(r"\d", unit.text):
            moved = line.cells.get(columns["unit"] + 1, EMPTY).text
            if unit.text != "1" or len(line.cells) > len(columns) + 1:
                answer = replace(answer, value=f"{value.text}.{unit.text}", unit=moved)
        found = _LINE.fullmatch(number.text)
        yield AnswerRow(int(found[1]) if found else 0, symbol.text, answer)
