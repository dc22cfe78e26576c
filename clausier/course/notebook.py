"""A lesson as the cells of a notebook."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcs.notes.writers.notebook import Cell, notebook_bytes
from clausier.course.source import FOLDER, Lesson, Part, read_parts

_FOLDED = {"jupyter": {"source_hidden": True}}
_WORDS = {
    "en": {"exercise": "Exercise {}", "answer": "Answer to exercise {}", "work": "Your work"},
    "fr": {"exercise": "Exercice {}", "answer": "Corrigé de l’exercice {}", "work": "À vous"},
}


def notebook_of(lesson: Lesson, *, with_checks: bool = False) -> bytes:
    """The checks hold the numbers of the prose to those of the cells. Only the tests want them."""
    title, *rest = lesson.parts
    parts = [title, *read_parts(FOLDER / "preamble.md", lesson.lang), *rest]
    cells: list[Cell] = []
    for cell in _cells([part for part in parts if with_checks or part.kind != "check"], lesson.lang):
        if cells and cell.kind == cells[-1].kind == "markdown" and not cell.source.startswith("#"):
            cell = replace(cell, source=f"{cells.pop().source}\n\n{cell.source}")
        cells.append(cell)
    return notebook_bytes(cells)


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
