"""The files that a command writes."""

import os
from argparse import Namespace
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path

from calcs.engine.problems import InputError, Problem, suggestion
from calcs.files.atomic import write_files
from calcs.files.sheets import Cell, write_csv, write_xlsx
from calcs.files.text import FileError, from_system
from calcs.notes.document import Document
from calcs.notes.language import LANGUAGES
from calcs.notes.render import FORMATS, companions, render


def chosen_formats(listed: str | None, known: Sequence[str] = FORMATS, default: str = "tex,pdf,json") -> list[str]:
    formats = list(dict.fromkeys(name.strip().lower() for name in (default if listed is None else listed).split(",")))
    for name in formats:
        if name not in known:
            advice = suggestion(name, known) or f"; choose from {', '.join(known)}"
            raise InputError([Problem("--format", f'"{name}" is not a known format{advice}')])
    return formats


def note_files(
    compose: Callable[[], Document], result: str, name: str, formats: Sequence[str], arguments: Namespace
) -> dict[Path, bytes]:
    document, data = cache(compose), result.encode()
    files = {}
    for format in formats:
        if format == "json":
            files[f"{name}.json"] = data
        else:
            files[f"{name}.{format}"] = render(document(), data, format, arguments.pdf_engine)
            files |= companions(document(), format)
    return {arguments.out / file: contents for file, contents in files.items()}


def save(files: Mapping[Path, bytes], inputs: Sequence[Path]) -> list[str]:
    """Returns a line for each file."""
    for path in files:
        if os.path.realpath(path) in map(os.path.realpath, inputs):
            raise FileError(f"{path}: this would overwrite an input; rename it, or choose another --out")
    write_files(files)
    return [f"wrote {from_system(str(path))}" for path in files]


def sheet_files(
    rows: Sequence[Sequence[Cell]], name: str, formats: Sequence[str], arguments: Namespace
) -> dict[Path, bytes]:
    """Those of the formats that are spreadsheets."""
    writers = {"csv": lambda: write_csv(rows, LANGUAGES[arguments.lang]), "xlsx": lambda: write_xlsx(rows)}
    return {arguments.out / f"{name}.{format}": writers[format]() for format in formats if format in writers}
