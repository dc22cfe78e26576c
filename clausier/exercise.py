"""Sheets for someone to fill in: a worksheet, and the values that `audit` reads."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from calcs.engine.trace import Trace
from calcs.engine.words import joined
from calcs.files.sheets import Cell, write_csv, write_xlsx
from calcs.files.text import FileError, read_bytes
from calcs.notes.document import Document
from calcs.notes.exercise import compose_exercise
from calcs.notes.language import Language
from calcs.notes.minor_rows import without_idle_rows
from clauses.core.quantities import spelled
from clausier.writing import SHEET_FORMATS, Options, Writable

_VALUE_COLUMN = 1
_MOST_BYTES = 50_000_000


class BlankClaims(Writable):
    """`Result.blank_claims` makes one. It never overwrites a sheet that may have been filled in."""

    formats = SHEET_FORMATS
    default_formats = ("csv",)

    def __init__(self, trace: Trace, name: str, sources: Sequence[Path]) -> None:
        self._trace, self._name, self._sources = trace, name, sources

    def to_json(self) -> str:
        header, *rows = _blank_rows(self._trace, Options().language)
        return json.dumps([dict(zip(header, row, strict=True)) for row in rows], indent=1) + "\n"

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        rows, decimal = _blank_rows(self._trace, options.language), options.language.decimal
        return {
            f"{name}.{format}": write_csv(rows, decimal) if format == "csv" else write_xlsx(rows, [_VALUE_COLUMN])
            for format in formats
        }

    def _refuse_to_overwrite(self, files: Mapping[Path, bytes]) -> None:
        for path, blank in files.items():
            if path.is_file() and read_bytes(path, _MOST_BYTES) != blank:
                raise FileError(f"{path}: exists, and may have been filled in; move it, or write to another folder")


class Exercise(Writable):
    """The worksheet. `Result.exercise` makes one, and that result's note is its solution."""

    formats = ("tex", "pdf", "html", "docx")
    default_formats = ("tex", "pdf")

    def __init__(self, trace: Trace, name: str, sources: Sequence[Path]) -> None:
        trace = without_idle_rows(trace)
        self._trace, self._name, self._sources = trace, f"{name}-exercise", sources
        # The worksheet prints the values of tables and analyses, so they are no questions.
        asked = replace(trace, steps=tuple(step for step in trace.steps if step.kind not in ("table", "analysis")))
        self.answers = BlankClaims(asked, f"{name}-answers", sources)

    def to_json(self) -> str:
        """The inputs alone: a PDF carries this with it, and must not give the answers away."""
        return json.dumps({"calc": self._trace.calc, "givens": self._trace.givens}, indent=1, default=str)

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_exercise(self._trace, options.language)


def _blank_rows(trace: Trace, words: Language) -> list[list[Cell]]:
    titles = {section.id: section for section in trace.sections}

    def chapter(key: str) -> str:
        section = titles.get(key)
        return ": ".join(filter(None, [chapter(section.parent), words.sentence(section.title)])) if section else ""

    rows: list[list[Cell]] = [["symbol", "value", "unit", "meaning", "section", "clause"]]
    for step in without_idle_rows(trace).steps:
        if isinstance(step.value, float) and step.kind not in ("given", "default"):
            meaning = words.sentence(joined(step.meaning, step.label))
            rows.append([step.id, None, spelled(step.unit), meaning, chapter(step.section), step.clause])
    return rows
