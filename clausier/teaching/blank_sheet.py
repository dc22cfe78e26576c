"""A sheet for someone to fill in: a student's answers, or the values that `audit` reads."""

import json
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from calcs.engine.trace import Step, Trace
from calcs.files.sheets import Cell, write_csv, write_xlsx
from calcs.files.text import FileError, read_bytes
from calcs.notes.exercises.answer_rows import claim_rows
from calcs.notes.language import Language
from clausier.writing import SHEET_FORMATS, Options, Writable

Rows = Callable[[Language], list[list[Cell]]]
_MOST_BYTES = 50_000_000


class BlankSheet(Writable):
    """It never overwrites a sheet that may have been filled in."""

    formats = SHEET_FORMATS
    default_formats = ("csv",)

    def __init__(self, rows: Rows, name: str, sources: Sequence[Path], as_text: Sequence[int] = ()) -> None:
        """A workbook keeps what is typed in the columns `as_text`, with its last zeros, and runs no formula there."""
        self._rows, self._name, self._sources, self._as_text = rows, name, sources, as_text

    def to_json(self) -> str:
        header, *rows = self._rows(Options().language)
        return json.dumps([dict(zip(header, row, strict=True)) for row in rows], indent=1) + "\n"

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        rows, decimal = self._rows(options.language), options.language.decimal
        return {
            f"{name}.{format}": write_csv(rows, decimal) if format == "csv" else write_xlsx(rows, self._as_text)
            for format in formats
        }

    def _refuse_to_overwrite(self, files: Mapping[Path, bytes]) -> None:
        keep_filled_sheets(files)


def keep_filled_sheets(blanks: Mapping[Path, bytes]) -> None:
    for path, blank in blanks.items():
        if path.is_file() and read_bytes(path, _MOST_BYTES) != blank:
            raise FileError(f"{path}: exists, and may have been filled in; move it, or write to another folder")


def blank_claims(trace: Trace, steps: Sequence[Step], name: str, sources: Sequence[Path]) -> BlankSheet:
    """By the ids of these steps."""
    return BlankSheet(partial(claim_rows, trace, steps), name, sources, as_text=[1])
