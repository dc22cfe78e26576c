"""clausier table."""

import json
from argparse import Namespace
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial

from calcs.engine.problems import InputError, Problem
from calcs.engine.trace import Trace
from calcs.engine.words import Words, say
from calcs.files.case_file import CaseFile, parse_setting
from calcs.files.result import FORMAT
from calcs.files.sheets import Cell as SheetCell
from calcs.notes.answers import answer, described
from calcs.notes.language import language
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.span_table import SpanTable, compose_table, governing
from calcs.notes.writers.terminal import Terminal, columns
from calcs.search.solver import Search
from calcs.search.tabulation import Cell, filled, listed_values, variants
from calcs.search.workers import map_over
from clauses.core import Symbol
from clauses.core.quantities import spelled
from clausier.cli.output import chosen_formats, note_files, save, sheet_files
from clausier.cli.run import report
from clausier.cli.solve import open_search
from clausier.cli.sources import explained

_MOST_PRINTED = 40
_REMARKS = {
    "scope": "stopped by a limit of validity",
    "geometry": "stopped by the geometry",
    "range": "passes to the end of the search",
    "fails": "nothing passes",
    "outside-scope": "outside scope",
}


def table_command(arguments: Namespace) -> int:
    source = CaseFile.read(arguments.case, arguments.set)
    with explained(source):
        variations = _variations(arguments)
        cells = list(variants(variations))
        search = open_search(source.case(), arguments, list(variations))
        if search.key in variations:
            raise InputError([Problem(search.key, "cannot be both varied and searched for")])
        for key, values in variations.items():
            for value in values:
                search.read(key, value)
        if arguments.cell:
            return _write_cells(cells, search, arguments)
        formats = chosen_formats(arguments.format, ("csv", "xlsx", *DOCUMENT_FORMATS), "csv,xlsx,tex,pdf")
        cells.sort(key=lambda cell: search.structure(cell.changes))
        cells = sorted(map_over(partial(filled, search=search), cells, "cell"), key=lambda cell: cell.number)
        sample = max(
            reversed(cells), key=lambda cell: (bool(cell.solution), bool(cell.solution and cell.solution.value))
        )
        trace = search.traced(sample.solution or search.solve(sample.changes), sample.changes)
    table = SpanTable(search.key, search.symbols, variations, cells, trace, _meanings(cells, trace, search))
    rows, name, words = _rows(table, search), f"{arguments.case.stem}-table", language(arguments.lang)
    result = (
        json.dumps(
            {
                "format": FORMAT,
                "for": search.key,
                "cells": [dict(zip(map(str, rows[0]), row, strict=True)) for row in rows[1:]],
            },
            indent=1,
        )
        + "\n"
    )
    files = sheet_files(rows, name, formats, arguments)
    notes = [format for format in formats if format in DOCUMENT_FORMATS]
    files |= note_files(lambda: compose_table(table, words), result, name, notes, arguments)
    written = save(files, [arguments.case])
    unused = [key for key in variations if key in trace.unused]
    warnings = [f"warning: varied but not used: {', '.join(unused)}"] * bool(unused)
    warnings += [*Terminal(trace).cautions(), *Terminal(trace).unusual()]
    print(result.rstrip() if arguments.json else "\n".join([*_printed(table), *warnings, *written]))
    return 2 if any(cell.error for cell in cells) else 0


def _meanings(cells: Sequence[Cell], trace: Trace, search: Search) -> dict[str, Words]:
    """What each governing id stands for. One that the sample lacks is found in the trace of a cell that has it."""
    meanings = {}
    for name, cell in {governing(cell): cell for cell in cells if cell.solution}.items():
        meanings[name] = described(name, trace)
        if name and meanings[name] == name and cell.solution:
            with suppress(InputError):
                meanings[name] = described(name, search.traced(cell.solution, cell.changes))
    return meanings


def _variations(arguments: Namespace) -> dict[str, list[str]]:
    variations: dict[str, list[str]] = {}
    for key, text in map(parse_setting, arguments.vary):
        if key in variations:
            raise InputError([Problem(key, "is varied twice; list all its values in one --vary")])
        variations[key] = listed_values(key, text)
    return variations


def _write_cells(cells: Sequence[Cell], search: Search, arguments: Namespace) -> int:
    formats, statuses = chosen_formats(arguments.format), []
    for number in arguments.cell:
        if not 1 <= number <= len(cells):
            raise InputError([Problem("--cell", f"the table has cells 1 to {len(cells)}")])
        changes = cells[number - 1].changes
        trace = search.traced(search.solve(changes), changes)
        said = [say(answer(trace))] if trace.solved else []
        statuses.append(report(trace, arguments.case, f"{arguments.case.stem}-cell-{number}", formats, arguments, said))
    return max(statuses)


def _header(key: str, symbols: Mapping[str, Symbol]) -> str:
    return f"{key} [{spelled(symbols[key].unit)}]" if symbols[key].unit else key


def _rows(table: SpanTable, search: Search) -> list[list[SheetCell]]:
    keys = [*table.variations, *[table.key] * bool(table.key)]
    rows: list[list[SheetCell]] = [
        ["cell", *(_header(key, table.symbols) for key in keys), "utilisation", "governing", "remark"]
    ]
    for cell in table.cells:
        values = [
            search.read(key, value) if table.symbols[key].choices else search.number(key, value)
            for key, value in cell.changes.items()
        ]
        solution = cell.solution
        found = [solution.value if solution else None] * bool(table.key)
        utilisation = solution.utilisation if solution else None
        fails = not table.key and (utilisation or 0) > 1
        remark = cell.error or ("fails" if fails else _REMARKS.get(solution.reason if solution else "", ""))
        rows.append([cell.number, *values, *found, utilisation, governing(cell) * (not cell.error), remark])
    return rows


def _printed(table: SpanTable) -> list[str]:
    title = _header(table.key, table.symbols) if table.key else "utilisation"
    rows = [
        (
            str(cell.number),
            *cell.changes.values(),
            table.text(cell),
            governing(cell),
            _REMARKS.get(cell.solution.reason, "") if cell.solution else "",
        )
        for cell in table.cells
        if cell.number <= _MOST_PRINTED
    ]
    errors = dict.fromkeys(f"error: {cell.error}" for cell in table.cells if cell.error)
    more = [f"  and {len(table.cells) - len(rows)} more cells"] * (len(rows) < len(table.cells))
    return [columns([("cell", *table.variations, title, "governing", ""), *rows], "  "), *more, *list(errors)[:5]]
