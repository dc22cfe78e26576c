"""A sheet with one variant of a case in each row. Its header holds the keys."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from calcs.files.sheets import folded, is_summary, read_sheet
from calcs.files.text import FileError, named_in

_NAME, _CASE = ("name", "nom"), ("case", "cas")


class Variant(NamedTuple):
    """`case` is a file that the row builds on, if it names one. An empty cell changes nothing."""

    line: int
    name: str
    case: Path | None
    settings: dict[str, object]


def is_sheet(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")


def _is_key(name: str) -> bool:
    table, _, key = name.partition(".")
    return table.isidentifier() and key.replace(".", "_").isidentifier()


def read_variants(path: Path) -> Iterator[Variant]:
    def is_header(names: Sequence[str]) -> bool:
        keys = [name for name in names if _is_key(name) or folded(name) in (*_CASE, "calc")]
        return bool(keys) and 2 * len(keys) >= len([name for name in names if name and folded(name) not in _NAME])

    sheet = read_sheet(path, is_header, "keys of the case as columns, such as layout.L")
    for line, row in sheet.rows:
        special = {folded(column): row.pop(column) for column in list(row) if folded(column) in _NAME + _CASE}
        name, case = (next((special[word] for word in words if word in special), "") for words in (_NAME, _CASE))
        if is_summary(name):
            raise FileError(f"{path}:{line}: this row looks like a summary; remove it, or give it another name")
        settings = {key: sheet.with_unit(key, cell) for key, cell in row.items() if not key.startswith("#")}
        yield Variant(line, name, named_in(path.parent, case) if case else None, dict(settings))
