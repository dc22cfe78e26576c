"""Reads one language of a lesson from its source, whose format docs/course.md describes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from calcs.files.text import FileError
from clausier.course.wording import LANGUAGES, code_in, prose_in

FOLDER = Path(__file__).parent
_CELL_KINDS = {"```python": "code", "```python hidden": "hidden", "```python check": "check"}
_MARKS = ("exercise", "answer", "end")


@dataclass(frozen=True)
class Part:
    """`kind` is "text", a kind of cell, or a mark. In the source it may also be a language, "both" or "name"."""

    kind: str
    text: str
    line: int


@dataclass(frozen=True)
class Lesson:
    path: Path
    lang: str
    name: str  # of its notebook, without the ending
    parts: tuple[Part, ...]


def lessons(lang: str) -> list[Lesson]:
    return [read_lesson(path, lang) for path in sorted((FOLDER / "lessons").glob("[0-9]*.md"))]


def read_lesson(path: Path, lang: str) -> Lesson:
    first, *parts = read_parts(path, lang) or [Part("", "", 1)]
    number = path.stem.partition("-")[0]
    names = first.text.split() if first.kind == "name" else []
    if len(names) != len(LANGUAGES) or not all(re.fullmatch(rf"{number}(-[a-z0-9]+)+", name) for name in names):
        raise _fault(path, 1, f"start with the name of each notebook: @name {number}-in-english {number}-en-francais")
    if not parts or not parts[0].text.startswith("# ") or parts[0].kind != "text":
        raise _fault(path, first.line, "the first text after @name must start with the title: # ...")
    _check_exercises(path, parts)
    return Lesson(path, lang, names[LANGUAGES.index(lang)], tuple(parts))


def read_parts(path: Path, lang: str) -> list[Part]:
    parts = []
    waiting: list[str] = []  # the languages that the current paragraph still lacks
    for part in _split(path):
        if part.kind == LANGUAGES[0] and not waiting:
            waiting = list(LANGUAGES)
        if part.kind in LANGUAGES or waiting:
            expected = waiting.pop(0) if waiting else LANGUAGES[0]
            if part.kind != expected or not part.text:
                raise _fault(path, part.line, f"a text after @{expected} is missing here")
        if part.kind in (lang, "both"):
            parts.append(Part("text", prose_in(lang, part.text), part.line))
        elif part.kind in _CELL_KINDS.values():
            try:
                parts.append(Part(part.kind, code_in(lang, part.text), part.line))
            except ValueError as error:
                raise _fault(path, part.line, str(error)) from None
        elif part.kind not in LANGUAGES:
            parts.append(part)
    if waiting:
        raise _fault(path, part.line, f"a text after @{waiting[0]} is missing here")
    return parts


def _split(path: Path) -> Iterator[Part]:
    kind, start = "", 0
    held: list[str] = []
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), 1):
        if kind in _CELL_KINDS.values():
            if line.rstrip() == "```":
                yield Part(kind, "\n".join(held), start)
                kind = ""
            else:
                held.append(line)
        elif line.startswith(("@", "```python")):
            if kind:
                yield Part(kind, "\n".join(held).strip(), start)
            word, _, rest = line.partition(" ")
            kind, start, held = _CELL_KINDS.get(line.rstrip(), word[1:]), number, []
            if kind in (*LANGUAGES, "both", "name", *_MARKS):
                held.append(rest)
            elif line.rstrip() not in _CELL_KINDS:
                raise _fault(path, number, f"{line[:40]} is not known")
        elif line.strip() and kind not in (*LANGUAGES, "both"):
            raise _fault(path, number, f"this text has no language; put @{LANGUAGES[0]} before it")
        else:
            held.append(line)
    if kind in _CELL_KINDS.values():
        raise _fault(path, start, "this cell is never closed")
    if kind:
        yield Part(kind, "\n".join(held).strip(), start)


def _check_exercises(path: Path, parts: Sequence[Part]) -> None:
    marks = [part for part in parts if part.kind in _MARKS]
    kinds = ["", *(mark.kind for mark in marks), ""]
    for before, mark, after in zip(kinds, marks, kinds[2:], strict=False):
        if mark.kind == "exercise" and after != "answer":
            raise _fault(path, mark.line, "this exercise has no @answer")
        if mark.kind == "answer" and before != "exercise":
            raise _fault(path, mark.line, "this answer has no @exercise")


def _fault(path: Path, line: int, message: str) -> FileError:
    return FileError(f"{path}:{line}: {message}")
