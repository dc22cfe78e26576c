"""The cells that a spreadsheet program would show, before any header is looked for."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from calcs.files.text import FileError

MAX_ROWS = 20_000
MAX_COLUMNS = 200
MAX_CELLS = 400_000


class Seen(NamedTuple):
    """A cell. With a `doubt`, its text cannot be trusted, which matters only if its column is read."""

    text: str
    formula: str = ""
    doubt: str = ""
    from_above: bool = False  # it is part of a merged cell that a visible row above also shows
    from_left: bool = False


EMPTY = Seen("")


class Line(NamedTuple):
    """A visible row that is not empty. Its cells are by column, counted from 1."""

    number: int
    cells: dict[int, Seen]


@dataclass(frozen=True)
class Grid:
    """A CSV file, or one worksheet. `title` is empty unless the file has several worksheets."""

    path: Path
    lines: list[Line]
    title: str = ""
    hidden_lines: list[int] = field(default_factory=list)
    hidden_columns: frozenset[int] = frozenset()

    def place(self, line: int) -> str:
        return f"{self.path}[{self.title}]:{line}" if self.title else f"{self.path}:{line}"


def tidy(text: str) -> str:
    return " ".join(text.replace("\u200b", "").split())


def require_limits(path: Path, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    for count, most, what in ((rows, MAX_ROWS, "rows"), (columns, MAX_COLUMNS, "columns"), (cells, MAX_CELLS, "cells")):
        if count > most:
            raise FileError(f"{path}: more than the limit of {most} {what}")


def letters(column: int) -> str:
    """
    >>> letters(3), letters(28)
    ('C', 'AB')
    """
    return letters((column - 1) // 26) + chr(ord("A") + (column - 1) % 26) if column else ""
