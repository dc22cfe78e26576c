"""A Jupyter notebook that runs a case again from its inputs alone. Writing one needs no Jupyter."""

import json
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from calcs.engine.trace import Trace
from calcs.engine.words import Words, phrase
from calcs.notes.answers import answer
from calcs.notes.language import Language

_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


@dataclass(frozen=True)
class Cell:
    kind: str  # "markdown" or "code"
    source: str
    metadata: Mapping[str, object] = field(default_factory=dict)


def write_notebook(trace: Trace, language: Language, full: bool = False, detail: str = "standard") -> bytes:
    """The author's own text stands only in Python literals."""

    def said(words: Words) -> str:
        return _escaped(language.say(words))

    origin = phrase(
        "Written by clausier {version} for the inputs {digest}. Run every cell to calculate the case again.",
        version=trace.version,
        digest=trace.digest,
    )
    opening = [f"# {said(trace.title)}", said(origin)]
    if trace.solved:
        opening += [
            said(answer(trace, language.decimal, by_key=True)),
            said(phrase("The inputs below are those where the search ended.")),
        ]
    inputs = {
        **{f"note.{name}": text for name, text in sorted(trace.note.items())},
        **trace.givens,
        **{f"waive.{name}": reason for name, reason in sorted(trace.waivers.items())},
    }
    listed = "".join(f"    {key!r}: {_literal(value)},\n" for key, value in inputs.items())
    options = [f"lang={language.code!r}"]
    if full:
        options.append("full=True")
    if detail != "standard":
        options.append(f"detail={detail!r}")
    cells = [
        Cell("markdown", "\n\n".join(opening)),
        Cell("code", f"import clausier\n\ncase = clausier.Case({trace.calc!r}, {{\n{listed}}})"),
        Cell("markdown", f"## {said(phrase('Calculation note'))}"),
        Cell("code", f"result = case.run()\nresult.note({', '.join(options)})"),
    ]
    return notebook_bytes(cells)


def notebook_bytes(cells: Iterable[Cell]) -> bytes:
    notebook = {
        "cells": [
            {
                "cell_type": cell.kind,
                "id": f"cell-{number}",
                "metadata": cell.metadata,
                "source": cell.source.splitlines(keepends=True),
            }
            | ({"execution_count": None, "outputs": []} if cell.kind == "code" else {})
            for number, cell in enumerate(cells, 1)
        ],
        "metadata": _METADATA,
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return (json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n").encode()


def _literal(value: object) -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_literal, value))}]"
    exact = isinstance(value, str | int) or (isinstance(value, float) and math.isfinite(value))
    return repr(value if exact else str(value))


def _escaped(text: str) -> str:
    """Markdown that shows as typed. MathJax finds a dollar even as an entity, unless it stands in an element alone."""
    line = "".join(char if char.isprintable() or char in "\u00a0\u202f" else " " for char in text)
    line = re.sub(r"[\\`*_\[\]<>&#|~!@{}]|:(?=/)", lambda sign: f"&#{ord(sign[0])};", line)
    return line.replace("$", "<span>&#36;</span>").replace("&#92;", "<span>&#92;</span>")
