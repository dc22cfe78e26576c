"""A sheet of claims: the values printed in someone's note."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from calcs.engine.case import Provenance
from calcs.files.sheets.headers import folded
from calcs.files.sheets.reading import read_sheet
from calcs.files.sheets.table import Table
from calcs.files.text import FileError
from calcs.review.claims import Printed
from clauses.core import Symbol
from clauses.core.errors import QuantityError
from clauses.core.quantities import split_quantity

_COLUMNS = {
    "symbol": "symbol", "symbole": "symbol", "value": "value", "valeur": "value",
    "unit": "unit", "units": "unit", "unite": "unit", "unites": "unit",
}  # fmt: skip


def read_printed(path: Path) -> list[Printed]:
    return read_claims(path)[0]


def read_claims(path: Path) -> tuple[list[Printed], Provenance]:
    """Those of every visible table. Rows with no value are skipped, so a blank sheet may be filled in only in part."""
    sheet = read_sheet(path, [_is_header], "the columns symbol, value and unit")
    printed = [claim for table in sheet.tables for claim in _claims(table)]
    if not printed:
        raise FileError(f"{path}: no row has a value")
    return printed, sheet.provenance


def _is_header(names: Sequence[str]) -> bool:
    return {"symbol", "value"} <= {_COLUMNS.get(folded(name)) for name in names}


def _claims(table: Table) -> Iterator[Printed]:
    columns = table.keep(lambda column: _COLUMNS.get(folded(column.name), ""))
    symbols, values = columns["symbol"], columns["value"]
    # A heading that is merged across the table is no claim.
    table.rows = [row for row in table.rows if values in row.cells and not row.cells[values].from_left]
    table.rows = [row for row in table.rows if not row.text(symbols).startswith("#")]
    for row in table.rows:
        value, unit = row.text(values), row.text(columns.get("unit")) or values.unit
        if symbols not in row.cells:
            raise table.error(row.line, f"the value {value[:40]} has no symbol")
        yield Printed(row.text(symbols), value, "" if _has_unit(value) else unit, table.grid.place(row.line))


def _has_unit(value: str) -> bool:
    try:
        return bool(split_quantity(value, Symbol("", "", ""))[1])
    except QuantityError:
        return False
