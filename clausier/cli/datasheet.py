"""clausier datasheet."""

import json
from argparse import Namespace

from calcs.designs import calculate
from calcs.files.case_file import CaseFile
from calcs.files.result import FORMAT, to_json
from calcs.files.sheets import Cell
from calcs.notes.datasheet import DataSheet, SpanRow, compose_datasheet, rounded_down
from calcs.notes.language import language
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import EXIT_STATUS, Terminal, columns
from calcs.search.deck_spans import ARRANGEMENTS, DEFAULT_STEP, STAND_INS, TABLES, product_cases, spans
from clauses.core.quantities import spelled
from clausier.cli.output import chosen_formats, note_files, save, sheet_files
from clausier.cli.sources import explained

_HEADER = (
    "table", "quantity", "t [mm]", "spans", "variable load [daN/m2]", "permanent load [daN/m2]",
    "value", "unit", "governing",
)  # fmt: skip


def datasheet_command(arguments: Namespace) -> int:
    formats = chosen_formats(arguments.format, ("csv", "xlsx", *DOCUMENT_FORMATS), "csv,xlsx,tex,pdf")
    source = CaseFile.read(arguments.case, arguments.set)
    with explained(source):
        cases = product_cases(source.case())
        traces = [calculate(case) for case in cases]
        if outside := next((trace for trace in traces if trace.verdict == "outside-scope"), None):
            reasons = [line for line in Terminal(outside).qualifications() if line.startswith("outside")]
            print(to_json(outside).rstrip() if arguments.json else "\n".join([*reasons, "no data sheet is written"]))
            return EXIT_STATUS[outside.verdict]
        step = DEFAULT_STEP if arguments.step is None else arguments.step
        tables = {number: [SpanRow(*row) for row in spans(cases, number, step)] for number in TABLES}
    sheet = DataSheet(traces, tables, STAND_INS)
    rows, name = _rows(sheet), f"{arguments.case.stem}-datasheet"
    cells = [dict(zip(_HEADER, row, strict=True)) for row in rows]
    cautions = [{"id": caution.id, "text": caution.text} for caution in traces[0].cautions]
    result = (
        json.dumps({"format": FORMAT, "calc": traces[0].calc, "cautions": cautions, "cells": cells}, indent=1) + "\n"
    )
    files = sheet_files([_HEADER, *rows], name, formats, arguments)
    notes = [format for format in formats if format in DOCUMENT_FORMATS]
    files |= note_files(lambda: compose_datasheet(sheet, language(arguments.lang)), result, name, notes, arguments)
    written = save(files, [arguments.case])
    unused = [key for key in traces[0].unused if all(key in trace.unused for trace in traces)]
    warnings = [f"caution: {caution.text}" for caution in traces[0].cautions]
    if unused:
        warnings.append(f"warning: given but not used: {', '.join(unused)}")
    print(result.rstrip() if arguments.json else "\n".join([*_printed(sheet), *warnings, *written]))
    return 0


def _rows(sheet: DataSheet) -> list[list[Cell]]:
    """One row for each number of the three tables, so that a spreadsheet can filter and look them up."""
    thicknesses = [float(step.value) if step else None for step in sheet.thicknesses]
    rows: list[list[Cell]] = [
        ["3.6", name, t, None, None, None, float(rounded_down(step)), spelled(step.unit), None]
        for name, steps in sheet.values.items()
        for t, step in zip(thicknesses, steps, strict=True)
    ]
    for number, table in sheet.tables.items():
        rows += [
            [number, "L", t, arrangement, row.variable, row.permanent, one.value, one.unit, one.limited_by]
            for row in table
            for arrangement, solutions in row.spans.items()
            for t, one in zip(thicknesses, solutions, strict=True)
        ]
    return rows


def _printed(sheet: DataSheet) -> list[str]:
    named = " / ".join(f"{step.value:g}" for step in sheet.thicknesses if step)
    lines = []
    for number, table in sheet.tables.items():
        lines.append(f"Table {number}: largest spans in m, loads in daN/m2" + f", for t = {named} mm" * bool(named))
        rows = [
            (
                str(row.variable),
                str(row.permanent),
                *(
                    " / ".join("-" if one.value is None else f"{one.value:.{sheet.decimals}f}" for one in solutions)
                    for solutions in row.spans.values()
                ),
            )
            for row in table
        ]
        lines.append(columns([(TABLES[number][0].partition(".")[2], "p", *ARRANGEMENTS), *rows], "  "))
    return lines
