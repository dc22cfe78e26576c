"""A lesson as the cells of a notebook."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from calcs.notes.writers.notebook import Cell, notebook_bytes
from clausier.course.source import FOLDER, Lesson, Part, read_parts

_FOLDED = {"jupyter": {"source_hidden": True}}
_WORDS = {
    "en": {"exercise": "Exercise {}", "answer": "Answer to exercise {}", "work": "Your work"},
    "fr": {"exercise": "Exercice {}", "answer": "Corrigé de l’exercice {}", "work": "À vous"},
}


def notebook_of(lesson: Lesson, *, with_checks: bool = False) -> bytes:
    """The checks hold the numbers of the prose to those of the cells. Only the tests want them."""
    title, *rest = (part for part in lesson.parts if with_checks or part.kind != "check")
    preamble = _cells(read_parts(FOLDER / "preamble.md", lesson.lang), lesson.lang)
    setup = [replace(cell, metadata={**cell.metadata, "tags": ["setup"]}) for cell in preamble]
    return notebook_bytes([Cell("markdown", title.text), *setup, *_by_heading(_cells(rest, lesson.lang))])


def _by_heading(cells: Iterable[Cell]) -> Iterator[Cell]:
    """Prose is cut at each heading and nowhere else, so that Jupyter can fold a section."""
    for kind, run in groupby(cells, lambda cell: cell.kind):
        if kind == "markdown":
            prose = "\n\n".join(cell.source for cell in run)
            yield from (Cell(kind, text) for text in re.split(r"\n\n+(?=##+ )", prose))
        else:
            yield from run


def _cells(parts: Sequence[Part], lang: str) -> Iterator[Cell]:
    words, number = _WORDS[lang], 0
    answer: list[Part] | None = None
    for part in (*parts, Part("end", "", 0)):
        if answer is not None and part.kind in ("exercise", "end"):
            yield _answer(words["answer"].format(number), answer)
            answer = None
        if answer is not None:
            answer.append(part)
        elif part.kind == "exercise":
            number += 1
            yield Cell("markdown", f"### {words['exercise'].format(number)}")
        elif part.kind == "answer":
            yield Cell("code", f"# {words['work']}\n", {"tags": ["work"]})
            answer = []
        elif part.kind == "text":
            yield Cell("markdown", part.text)
        elif part.kind != "end":
            yield Cell("code", part.text, _FOLDED if part.kind == "hidden" else {})


def _answer(title: str, parts: Sequence[Part]) -> Cell:
    """Jupyter unfolds the output of any cell that it runs, so the magic of the preamble folds this one itself.

    Lines that start with #: are prose, and those that start with #! part the code that is shown from that which is not.
    """
    lines = [f"%%answer {title}"]
    for part in parts:
        if part.kind == "text":
            lines += [f"#: {line}".rstrip() for line in (*part.text.splitlines(), "")]
        else:
            lines += ["#! shown" if part.kind == "code" else "#! hidden", part.text]
    return Cell("code", "\n".join(lines), {**_FOLDED, "tags": ["answer"]})
