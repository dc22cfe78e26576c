"""From a path that the user names to the options of the commands' writers."""

from argparse import Namespace
from collections.abc import Sequence
from os import PathLike
from pathlib import Path

from calcs.engine.problems import InputError, Problem
from calcs.notes.language import LANGUAGES

File = str | PathLike[str]


def require_language(lang: str) -> None:
    if lang not in LANGUAGES:
        raise InputError([Problem("lang", f"choose from {', '.join(LANGUAGES)}")])


def options(path: File, formats: Sequence[str], lang: str, full: bool = False) -> tuple[Path, str, Namespace]:
    """The path, its format, and the options."""
    path = Path(path)
    if (format := path.suffix.lower().removeprefix(".")) not in formats:
        raise InputError([Problem(str(path), f"end the name with one of {', '.join(f'.{each}' for each in formats)}")])
    require_language(lang)
    return path.with_suffix(f".{format}"), format, Namespace(out=path.parent, lang=lang, full=full, pdf_engine="typst")
