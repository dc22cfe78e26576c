"""Sheets for someone to fill in: a worksheet, and the values that `audit` reads."""

import json
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcs.engine.trace import Trace
from calcs.engine.words import joined
from calcs.files.sheets import Cell, write_csv, write_xlsx
from calcs.files.text import FileError
from calcs.notes.exercise import compose_exercise
from calcs.notes.language import Language, language
from clauses.core.quantities import spelled
from clausier.cli.output import note_files, save


def write_exercise(trace: Trace, source: Path, formats: Sequence[str], arguments: Namespace) -> list[str]:
    # A PDF carries an attachment, which here must not give the answers away.
    inputs = json.dumps({"calc": trace.calc, "givens": trace.givens}, indent=1, default=str)
    printed = [format for format in formats if format not in ("json", "ipynb")]
    files = note_files(
        lambda: compose_exercise(trace, language(arguments.lang)), inputs, f"{source.stem}-exercise", printed, arguments
    )
    # The worksheet prints the values of tables and analyses, so they are no questions.
    asked = replace(trace, steps=tuple(step for step in trace.steps if step.kind not in ("table", "analysis")))
    return save(files | blank_sheets(asked, f"{source.stem}-answers", ["csv"], arguments), [source])


def blank_sheets(trace: Trace, name: str, formats: Sequence[str], arguments: Namespace) -> dict[Path, bytes]:
    words = language(arguments.lang)
    rows = _blank_rows(trace, words)
    files = {
        arguments.out / f"{name}.{format}": write_csv(rows, words.decimal) if format == "csv" else write_xlsx(rows, [1])
        for format in formats
    }
    for path, blank in files.items():
        if path.is_file() and path.read_bytes() != blank:
            raise FileError(f"{path}: exists, and may have been filled in; move it, or choose another --out")
    return files


def _blank_rows(trace: Trace, words: Language) -> list[list[Cell]]:
    titles = {section.id: section for section in trace.sections}

    def chapter(key: str) -> str:
        section = titles.get(key)
        return ": ".join(filter(None, [chapter(section.parent), words.sentence(section.title)])) if section else ""

    rows: list[list[Cell]] = [["symbol", "value", "unit", "meaning", "section", "clause"]]
    for step in trace.steps:
        if isinstance(step.value, float) and step.kind not in ("given", "default"):
            meaning = words.sentence(joined(step.meaning, step.label))
            rows.append([step.id, None, spelled(step.unit), meaning, chapter(step.section), step.clause])
    return rows
