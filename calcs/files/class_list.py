"""A class list: the students' names, and any inputs that are their own."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from calcs.files.sheets.headers import folded
from calcs.files.sheets.reading import read_grids, read_sheet
from calcs.files.sheets.table import Column, Table
from calcs.files.text import FileError
from calcs.files.variants import is_key
from clauses.core.greek import by_name

MAX_STUDENTS = 500
_LONGEST_NAME = 80
_HEADERS = {
    "first": "(first|given|fore)name|prenom",
    "last": "(last|sur|family)name|nomdefamille",
    "name": "(full|student)?name|student|etudiante?|eleve|noms?(complet|(et)?prenom|deletudiant)?|prenoms?(et)?nom",
}


class Student(NamedTuple):
    name: str
    settings: dict[str, object]
    place: str = ""


def read_class(path: Path) -> list[Student]:
    """A sheet with a column of names, or of first and last names; or a bare list with one name on each line."""
    grids = list(read_grids(path))
    if any(_is_header([cell.text for cell in line.cells.values()]) for grid in grids for line in grid.lines):
        tables = read_sheet(path, [_is_header], "a column headed name").tables
        return checked([student for table in tables for student in _students(table)], str(path))
    lines = [(grids[0].place(line.number), [*line.cells.values()]) for line in grids[0].lines]
    if any(len(cells) > 1 or re.search("[;@]|,.*,", cells[0].text) for _, cells in lines):
        raise FileError(f"{path}: no header row was found; head the column of names with name")
    return checked([Student(cells[0].text, {}, place) for place, cells in lines], str(path))


def checked(students: list[Student], source: str) -> list[Student]:
    if not 0 < len(students) <= MAX_STUDENTS:
        raise FileError(f"{source}: expected from 1 to {MAX_STUDENTS} students")
    seen = set()
    for name, _, place in students:
        if not (words := name_key(name)) or len(name) > _LONGEST_NAME:
            raise FileError(f"{place or source}: expected a name, of at most {_LONGEST_NAME} characters")
        if words in seen:
            raise FileError(f"{place or source}: {name} is in the list twice; add a word that tells the two apart")
        seen.add(words)
    return students


def name_key(name: str) -> tuple[str, ...]:
    """What two spellings of one name share.

    >>> name_key("DUPRÉ, Jean-Luc") == name_key("jean luc dupre")
    True
    """
    return tuple(sorted(re.findall(r"[^\W_]+", folded(name))))


def _part_of_name(header: str) -> str:
    letters = re.sub(r"[\s'’_-]", "", folded(header))
    return next((part for part, pattern in _HEADERS.items() if re.fullmatch(f"({pattern})s?", letters)), "")


def _is_header(names: Sequence[str]) -> bool:
    return any(map(_part_of_name, names))


def _key_of(column: Column) -> str:
    """Columns such as an e-mail address are passed over."""
    return _part_of_name(column.name) or (by_name(column.name) if is_key(column.name) else "")


def _students(table: Table) -> Iterator[Student]:
    columns = table.keep(_key_of)
    first, last, name = (columns.pop(part, None) for part in _HEADERS)
    for row in table.rows:
        settings: dict[str, object] = {key: row.value(column) for key, column in columns.items() if column in row.cells}
        whole = f"{row.text(first)} {row.text(last) or row.text(name)}".strip()
        if whole or settings:
            yield Student(whole, settings, table.grid.place(row.line))
