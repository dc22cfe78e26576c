"""A sheet of claims: the values printed in someone's note."""

from pathlib import Path

from calcs.files.sheets import folded, read_sheet
from calcs.files.text import FileError
from calcs.review.claims import Printed

_COLUMNS = {
    "symbol": "symbol", "symbole": "symbol", "value": "value", "valeur": "value",
    "unit": "unit", "units": "unit", "unite": "unit",
}  # fmt: skip


def read_printed(path: Path) -> list[Printed]:
    """Rows with no value are skipped, so that a blank sheet may be filled in only in part."""
    sheet = read_sheet(
        path,
        lambda names: {"symbol", "value"} <= {_COLUMNS.get(folded(name)) for name in names},
        "the columns symbol, value and unit",
    )
    names = {_COLUMNS[folded(name)]: name for name in sheet.columns if folded(name) in _COLUMNS}
    printed = []
    for line, row in sheet.rows:
        symbol, value, unit = (row.get(names.get(column, ""), "") for column in ("symbol", "value", "unit"))
        if value and not symbol:
            raise FileError(f"{path}:{line}: the value {value[:40]} has no symbol")
        if value and not symbol.startswith("#"):
            printed.append(Printed(symbol, value, unit or sheet.units.get(names["value"], ""), f"{path}:{line}"))
    if not printed:
        raise FileError(f"{path}: no row has a value")
    return printed
