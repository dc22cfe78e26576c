"""The data sheet of an overseas deck."""

import json
from collections.abc import Sequence
from dataclasses import asdict

from calcs.designs import calculate
from calcs.designs.deck import presentation
from calcs.designs.deck.presentation import ARRANGEMENTS
from calcs.engine.problems import InputError, Problem
from calcs.engine.trace import Trace
from calcs.files.case_file import CaseFile
from calcs.files.result import FORMAT
from calcs.files.sheets import Cell
from calcs.notes.datasheet import DeckTables, SpanRow, Wording, compose_datasheet, rounded_down
from calcs.notes.document import Document
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import columns, printable
from calcs.search.deck_spans import DEFAULT_STEP, STAND_INS, TABLES, product_cases, spans
from clauses.core.quantities import spelled
from clausier.result import RaisedCaution, Result
from clausier.writing import SHEET_FORMATS, Options, Writable

_HEADER = (
    "table", "quantity", "t [mm]", "spans", "variable load [daN/m2]", "permanent load [daN/m2]",
    "value", "unit", "governing",
)  # fmt: skip


class Datasheet(Writable):
    """`Case.datasheet` makes one. A deck outside scope has no tables: `outside` is then the result that says why."""

    formats = (*SHEET_FORMATS, *DOCUMENT_FORMATS)
    default_formats = ("csv", "xlsx", "tex", "pdf")

    def __init__(self, file: CaseFile, step: object) -> None:
        self._name, self._sources = f"{file.path.stem}-datasheet", [file.path]
        cases = product_cases(file.case())
        traces = [calculate(case) for case in cases]
        outside = (Result(trace, None, file.path) for trace in traces if trace.verdict == "outside-scope")
        self.outside = next(outside, None)
        tables = {}
        if self.outside is None:
            step = DEFAULT_STEP if step is None else step
            tables = {number: [SpanRow(*row) for row in spans(cases, number, str(step))] for number in TABLES}
        product, conditions = presentation.product(traces[0]), list(presentation.conditions_of_use(traces[0]))
        wording = Wording(presentation.VALUES_TITLE, presentation.TABLE_TITLES, ARRANGEMENTS, product, conditions)
        self._tables = DeckTables(traces, tables, STAND_INS, wording)

    @property
    def rows(self) -> list[dict[str, Cell]]:
        """One for each number of the three tables."""
        return [dict(zip(_HEADER, row, strict=True)) for row in _rows(self._tables)] if self.outside is None else []

    @property
    def cautions(self) -> list[RaisedCaution]:
        return [RaisedCaution(each.id, each.text) for each in self._tables.traces[0].cautions]

    def to_json(self) -> str:
        if self.outside is not None:
            return self.outside.to_json()
        data = {"format": FORMAT, "calc": self._tables.traces[0].calc, "cautions": list(map(asdict, self.cautions))}
        return json.dumps(data | {"cells": self.rows}, indent=1) + "\n"

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        if self.outside is not None:
            raise InputError([Problem("", repr(self))])
        return super()._files(name, formats, options)

    def _case_trace(self) -> Trace:
        return self._tables.traces[0]

    def _sheet(self, options: Options) -> list[Sequence[Cell]]:
        return [_HEADER, *_rows(self._tables)]

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_datasheet(self._tables, options.language)

    def __repr__(self) -> str:
        if self.outside is not None:
            reasons = [line for line in self.outside.remarks if line.startswith("outside")]
            return printable("\n".join([*reasons, "no data sheet is written"]))
        traces, lines = self._tables.traces, _printed(self._tables)
        lines += [f"caution: {caution.text}" for caution in self.cautions]
        if unused := [key for key in traces[0].unused if all(key in trace.unused for trace in traces)]:
            lines.append(f"warning: given but not used: {', '.join(unused)}")
        return printable("\n".join(lines))


def _rows(sheet: DeckTables) -> list[list[Cell]]:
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


def _printed(sheet: DeckTables) -> list[str]:
    named = " / ".join(f"{step.value:g}" for step in sheet.thicknesses if step)
    thicknesses = f", for t = {named} mm" if named else ""
    lines = []
    for number, table in sheet.tables.items():
        lines.append(f"Table {number}: largest spans in m, loads in daN/m2{thicknesses}")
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
