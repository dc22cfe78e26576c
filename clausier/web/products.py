"""What takes long to make, and can then be shown and downloaded: a note, a table, an audit."""

import json
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

import clausier
from clausier.web.requests import Request

_MOST_KEPT = 4
_LONGEST_NAME = 80


@dataclass
class Product:
    """`made` writes itself. `facts` are what the page says of it."""

    made: Any
    facts: dict[str, Any] = field(default_factory=dict)


def _note(job: Request, draft: clausier.Draft) -> Product:
    return Product(draft.case.run())


def _datasheet(job: Request, draft: clausier.Draft) -> Product:
    sheet = draft.case.datasheet()
    if sheet.outside is not None:
        raise clausier.Error(str(sheet))
    return Product(sheet)


def _search(job: Request) -> dict[str, Any]:
    return {name: job.get(name, str).strip() or None for name in ("among", "step")}


def _solution(job: Request, draft: clausier.Draft) -> Product:
    key = job.get("key", str)
    result = draft.case.solve(key, **_search(job))
    found = json.loads(result.to_json())["solved"].get("value") is not None
    return Product(result, {"value": clausier.Case.of(result).inputs[key] if found else None})


def _table(job: Request, draft: clausier.Draft) -> Product:
    table = draft.case.table(job.get("vary", dict), job.get("key", str), progress=job.progress, **_search(job))
    return Product(table, {"cells": len(table.rows), "errors": table.errors})


def _cell(job: Request, draft: clausier.Draft) -> Product:
    return Product(
        draft.case.table_cell(job.get("cell", int), job.get("vary", dict), job.get("key", str), **_search(job))
    )


def _proofreading(job: Request, draft: clausier.Draft) -> Product:
    return Product(clausier.proofread(draft.path(job.get("document", str))))


def _audit(job: Request, draft: clausier.Draft) -> Product:
    document = draft.path(job.get("document", str))
    found = _one_calculation(job, draft).audit(document, matches=_by_number(job, "matches"))
    facts = {"matches": list(map(asdict, found.matches)), "steps": found.steps(job.lang)}
    return Product(found, facts)


def _exercise(job: Request, draft: clausier.Draft) -> Product:
    """From the PDF of a worksheet, or else from a case."""
    if document := job.get("document", str):
        made = clausier.read_exercise(draft.path(document))
    else:
        made = _one_calculation(job, draft).run().exercise("main")
    questions = list(map(asdict, made.questions(job.lang)))
    return Product(made, {"questions": questions, "code": made.code, "student": made.student})


def _answered(job: Request) -> tuple[clausier.Exercise, dict[Any, Any], str]:
    exercise = product(Request(job.get("exercise", dict) | {"kind": "exercise"}, job.progress)).made
    return exercise, _by_number(job, "answers"), job.get("student", str)[:_LONGEST_NAME]


def _answers(job: Request, draft: clausier.Draft) -> Product:
    exercise, answers, student = _answered(job)
    return Product(exercise.filled(answers, student))


def _feedback(job: Request, draft: clausier.Draft) -> Product:
    exercise, answers, student = _answered(job)
    marks = exercise.mark(answers, student)
    told = [{"status": each.status, "remark": each.remark} for each in marks.answers(job.lang)]
    return Product(marks, {"score": marks.score, "answers": told})


def _one_calculation(job: Request, draft: clausier.Draft) -> clausier.Case:
    return draft.case.part(part) if (part := job.get("part", str)) else draft.case


def _by_number(job: Request, name: str) -> dict[Any, Any]:
    """JSON has only texts for keys."""
    return {int(key) if key.isdecimal() and len(key) < 9 else key: each for key, each in job.get(name, dict).items()}


_MAKERS: dict[str, Callable[[Request, clausier.Draft], Product]] = {
    "note": _note,
    "datasheet": _datasheet,
    "solution": _solution,
    "table": _table,
    "cell": _cell,
    "audit": _audit,
    "proofreading": _proofreading,
    "exercise": _exercise,
    "answers": _answers,
    "feedback": _feedback,
}
_kept: dict[str, tuple[Product, clausier.Draft]] = {}


def product(job: Request) -> Product:
    """The latest are kept, with the files that they came from, so that a download does not repeat the work."""
    key = json.dumps(job.data)
    if key not in _kept:
        if not (make := _MAKERS.get(job.get("kind", str))):
            raise clausier.Error(f"kind: choose from {', '.join(_MAKERS)}")
        draft = job.draft()
        _kept[key] = make(job, draft), draft
        if len(_kept) > _MOST_KEPT:
            del _kept[next(iter(_kept))]
    _kept[key] = _kept.pop(key)  # an exercise outlasts the markings of it
    return _kept[key][0]
