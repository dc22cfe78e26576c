"""A sheet with one variant of a case in each row. Its header holds the keys."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from calcs.engine.case import Provenance
from calcs.engine.words import Words
from calcs.files.sheets.headers import folded, heads_remarks
from calcs.files.sheets.reading import SUFFIXES, read_sheet
from calcs.files.sheets.summaries import is_named_as_summary, summing_columns
from calcs.files.sheets.table import Column, Table
from calcs.files.text import FileError, named_in
from clauses.core.greek import by_name

_SPECIAL = {"name": "name", "nom": "name", "case": "case", "cas": "case", "calc": "calc"}


class Variant(NamedTuple):
    """`case` is a file that the row builds on, if it names one. An empty cell changes nothing."""

    line: int
    place: str
    source: Words
    name: str
    case: Path | None
    settings: dict[str, object]


def is_sheet(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES


def read_variants(path: Path) -> tuple[list[Variant], Provenance]:
    """The rows of every visible table."""
    sheet = read_sheet(path, [_is_header], "keys of the case as columns, such as layout.L")
    variants = [variant for table in sheet.tables for variant in _variants(table)]
    if not variants:
        raise FileError(f"{path}: there is no row under the header")
    return variants, sheet.provenance


def _variants(table: Table) -> Iterator[Variant]:
    columns = table.keep(partial(_key_of, table))
    table.report_unread(
        [each for each in table.columns if each not in columns.values() and not heads_remarks(each.name)]
    )
    name, case = columns.pop("name", None), columns.pop("case", None)
    table.rows = [row for row in table.rows if any(each in row.cells for each in (name, case, *columns.values()))]
    for row in table.rows:
        if is_named_as_summary(row.text(name)):
            raise table.error(row.line, "this row looks like a summary; remove it, or give it another name")
        # Only the last: each row of a series of spans may be worked out from those before it.
        if row is table.rows[-1] and summing_columns(table, row, list(columns.values())):
            raise table.error(row.line, "this row looks like a summary; remove it, or type its values")
        yield Variant(
            row.line,
            table.grid.place(row.line),
            table.place_of([row]),
            row.text(name),
            named_in(table.grid.path.parent, row.text(case)) if row.text(case) else None,
            {key: row.value(column) for key, column in columns.items() if column in row.cells},
        )


def _key_of(table: Table, column: Column) -> str:
    """A column that may be a mistyped key is kept, so that its rows are refused."""
    if special := _SPECIAL.get(folded(column.name)):
        return special
    if folded(column.name).partition(".")[0] in ("note", "annex", "tests") and column.name.isupper():
        return "" if column.name == "NOTE" else column.name.lower()
    is_remark = heads_remarks(column.name) or ("." not in column.name and table.holds_prose(column))
    return "" if is_remark else by_name(column.name)


def is_key(name: str) -> bool:
    table, _, key = name.partition(".")
    return table.isidentifier() and key.replace(".", "_").isidentifier() and not name.lower().endswith(".toml")


def _is_header(names: Sequence[str]) -> bool:
    named = [name for name in names if _SPECIAL.get(folded(name)) != "name" and not heads_remarks(name)]
    keys = [name for name in named if is_key(name) or folded(name) in _SPECIAL]
    return bool(keys) and (2 * len(keys) >= len(named) or len(named) < len(names))
