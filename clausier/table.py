"""A limiting value, or the utilisation, for each combination of some inputs."""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from calcs.engine.problems import InputError
from calcs.engine.trace import Trace
from calcs.engine.words import Words
from calcs.files.result import FORMAT
from calcs.files.sheets import Cell as SheetCell
from calcs.notes.answers import described
from calcs.notes.document import Document
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.span_table import SpanTable, compose_table, governing
from calcs.notes.writers.terminal import Terminal, columns, printable
from calcs.search.solver import Search
from calcs.search.tabulation import Cell, filled
from calcs.search.workers import Progress, map_over
from clauses.core import Symbol
from clauses.core.quantities import spelled
from clausier.pint_bridge import quantity
from clausier.result import Result
from clausier.searches import Variants
from clausier.writing import SHEET_FORMATS, Options, Writable

_MOST_PRINTED, _MOST_ERRORS = 40, 5
_REMARKS = {
    "scope": "stopped by a limit of validity",
    "geometry": "stopped by the geometry",
    "range": "passes to the end of the search",
    "fails": "nothing passes",
    "outside-scope": "outside scope",
}


@dataclass(frozen=True)
class TableCell:
    """`value` is the limiting value, or the utilisation if nothing is solved for; None if there is none.

    `inputs` has the varied keys as typed. `error` says why the cell could not be calculated.
    """

    number: int
    inputs: Mapping[str, str]
    value: Any
    utilisation: float | None
    governing: str
    remark: str
    error: str


class DesignTable(Writable):
    """`Case.table` makes one."""

    formats = (*SHEET_FORMATS, *DOCUMENT_FORMATS)
    default_formats = ("csv", "xlsx", "tex", "pdf")

    def __init__(self, variants: Variants, workers: int | None, progress: Progress | None = None) -> None:
        self._variants, search, path = variants, variants.search, variants.file.path
        self._name, self._sources = f"{path.stem}-table", [path]
        # Cells of one structure share a compiled program.
        cells = sorted(variants.cells, key=lambda cell: search.structure(cell.changes))
        cells = map_over(partial(filled, search=search), cells, "cell", workers, progress)
        cells.sort(key=lambda cell: cell.number)
        sample = max(
            reversed(cells), key=lambda cell: (bool(cell.solution), bool(cell.solution and cell.solution.value))
        )
        trace = search.traced(sample.solution or search.solve(sample.changes), sample.changes)
        meanings = _meanings(cells, trace, search)
        self._table = SpanTable(search.key, search.symbols, variants.variations, cells, trace, meanings)

    @property
    def cells(self) -> list[TableCell]:
        """Numbered from 1, with the last varied input changing fastest."""
        return list(map(self._public, self._table.cells))

    def _case_trace(self) -> Trace:
        return self._table.trace

    def _public(self, cell: Cell) -> TableCell:
        if not (solution := cell.solution):
            return TableCell(cell.number, dict(cell.changes), None, None, "", cell.error, cell.error)
        value = solution.value
        if self._table.key and isinstance(value, float):
            value = quantity(value, solution.unit, self._variants.registry)
        remark = _remark(cell, self._table)
        return TableCell(cell.number, dict(cell.changes), value, solution.utilisation, governing(cell), remark, "")

    @property
    def errors(self) -> list[str]:
        """Why some cells could not be calculated."""
        return list(dict.fromkeys(cell.error for cell in self._table.cells if cell.error))

    @property
    def rows(self) -> list[dict[str, SheetCell]]:
        """The spreadsheet, in plain numbers with the units in the keys, as `pandas.DataFrame` takes it."""
        header, *rows = self._sheet(Options())
        return [dict(zip(map(str, header), row, strict=True)) for row in rows]

    def result(self, number: int) -> Result:
        """The whole calculation of one cell."""
        with self._variants.file.explained():
            return self._variants.result(number)

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, "for": self._table.key, "cells": self.rows}, indent=1) + "\n"

    def _sheet(self, options: Options) -> list[list[SheetCell]]:
        return _rows(self._table, self._variants.search)

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_table(self._table, options.language)

    def _repr_html_(self) -> str:
        from calcs.notes.writers.html.fragment import write_fragment
        from clausier.view import display_options

        return write_fragment(self._document(display_options(), linked=False).blocks)

    def __repr__(self) -> str:
        errors = [f"error: {error}" for error in self.errors[:_MOST_ERRORS]]
        return printable("\n".join([*_printed(self._table), *errors, *_warnings(self._table)]))


def _meanings(cells: Sequence[Cell], trace: Trace, search: Search) -> dict[str, Words]:
    """What each governing id stands for. One that the sample lacks is found in the trace of a cell that has it."""
    meanings = {}
    for name, cell in {governing(cell): cell for cell in cells if cell.solution}.items():
        meanings[name] = described(name, trace)
        if name and meanings[name] == name and cell.solution:
            with suppress(InputError):
                meanings[name] = described(name, search.traced(cell.solution, cell.changes))
    return meanings


def _header(key: str, symbols: Mapping[str, Symbol]) -> str:
    return f"{key} [{spelled(symbols[key].unit)}]" if symbols[key].unit else key


def _remark(cell: Cell, table: SpanTable) -> str:
    if not cell.solution:
        return cell.error
    return "fails" if not table.key and (cell.solution.utilisation or 0) > 1 else _REMARKS.get(cell.solution.reason, "")


def _rows(table: SpanTable, search: Search) -> list[list[SheetCell]]:
    keys = filter(None, [*table.variations, table.key])
    rows: list[list[SheetCell]] = [
        ["cell", *(_header(key, table.symbols) for key in keys), "utilisation", "governing", "remark"]
    ]
    for cell in table.cells:
        values: list[SheetCell] = [
            search.read(key, value) if table.symbols[key].choices else search.number(key, value)
            for key, value in cell.changes.items()
        ]
        solution = cell.solution
        if table.key:
            values.append(solution.value if solution else None)
        values += [solution.utilisation, governing(cell)] if solution else [None, ""]
        rows.append([cell.number, *values, _remark(cell, table)])
    return rows


def _printed(table: SpanTable) -> Iterator[str]:
    title = _header(table.key, table.symbols) if table.key else "utilisation"
    rows = [
        (
            str(cell.number),
            *cell.changes.values(),
            table.text(cell),
            governing(cell),
            _remark(cell, table) if cell.solution else "",
        )
        for cell in table.cells[:_MOST_PRINTED]
    ]
    yield columns([("cell", *table.variations, title, "governing", ""), *rows], "  ")
    if len(rows) < len(table.cells):
        yield f"  and {len(table.cells) - len(rows)} more cells"


def _warnings(table: SpanTable) -> Iterator[str]:
    if unused := [key for key in table.variations if key in table.trace.unused]:
        yield f"warning: varied but not used: {', '.join(unused)}"
    terminal = Terminal(table.trace)
    yield from terminal.cautions()
    yield from terminal.unusual()
    yield from terminal.notices()
