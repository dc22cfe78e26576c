"""Traceable Eurocode calculations for cold-formed steel.

The names listed here and in `clausier.extend` are the public interface. The packages `calcs` and `clauses` are private.

>>> import clausier
>>> result = clausier.example("corrugated-detailed").run()
>>> result.verdict, f"{result['sheet.t']:~}"
('pass', '0.6 mm')
"""

import importlib
from typing import TYPE_CHECKING, Any

from clausier.installation import require_own_packages

require_own_packages()

from calcs import __version__  # noqa: E402

if TYPE_CHECKING:
    from clauses.core.errors import ClausierError as Error
    from clausier.audit import Audit, Finding, Match
    from clausier.batch import Batch, run_batch
    from clausier.case import Case, example, load
    from clausier.catalogue import calculations, examples, template, write_template
    from clausier.classes import ClassExercises
    from clausier.clause.interface import clause
    from clausier.comparison import Difference, diff
    from clausier.course import write_course
    from clausier.datasheet import Datasheet
    from clausier.draft import Draft
    from clausier.evaluation import evaluate
    from clausier.explanation import Explanation
    from clausier.library import find_clauses
    from clausier.product import Product
    from clausier.proofreading import LineFinding, Proofreading, proofread
    from clausier.readings import GradedStatement, Readings
    from clausier.result import Limit, PartResult, RaisedCaution, Result, read_result
    from clausier.table import DesignTable, TableCell
    from clausier.teaching.exercise import Exercise, read_exercise
    from clausier.teaching.marks import Marks, StudentMarks
    from clausier.verification import Verification, verify
    from clausier.view import set_language

# Each name is imported when it is first used, so that a command loads only what it needs.
_HOMES = {
    "audit": ["Audit", "Finding", "Match"],
    "batch": ["Batch", "run_batch"],
    "case": ["Case", "example", "load"],
    "catalogue": ["calculations", "examples", "template", "write_template"],
    "clause.interface": ["clause"],
    "comparison": ["Difference", "diff"],
    "course": ["write_course"],
    "datasheet": ["Datasheet"],
    "draft": ["Draft"],
    "evaluation": ["evaluate"],
    "explanation": ["Explanation"],
    "library": ["find_clauses"],
    "product": ["Product"],
    "proofreading": ["LineFinding", "Proofreading", "proofread"],
    "readings": ["GradedStatement", "Readings"],
    "result": ["Limit", "PartResult", "RaisedCaution", "Result", "read_result"],
    "table": ["DesignTable", "TableCell"],
    "classes": ["ClassExercises"],
    "teaching.exercise": ["Exercise", "read_exercise"],
    "teaching.marks": ["Marks", "StudentMarks"],
    "verification": ["Verification", "verify"],
    "view": ["set_language"],
}
__all__ = [
    "Audit",
    "Batch",
    "Case",
    "ClassExercises",
    "Datasheet",
    "DesignTable",
    "Difference",
    "Draft",
    "Error",
    "Exercise",
    "Explanation",
    "Finding",
    "GradedStatement",
    "Limit",
    "LineFinding",
    "Marks",
    "Match",
    "PartResult",
    "Product",
    "Proofreading",
    "RaisedCaution",
    "Readings",
    "Result",
    "StudentMarks",
    "TableCell",
    "Verification",
    "__version__",
    "calculations",
    "clause",
    "diff",
    "evaluate",
    "example",
    "examples",
    "find_clauses",
    "load",
    "proofread",
    "read_exercise",
    "read_result",
    "run_batch",
    "set_language",
    "template",
    "verify",
    "write_course",
    "write_template",
]  # fmt: skip

# Python binds a subpackage to its name when it first loads it. Here that name is the function's.
importlib.import_module("clausier.clause")
del globals()["clause"]


def _find(name: str) -> Any:
    if name == "Error":
        return importlib.import_module("clauses.core.errors").ClausierError
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"clausier.{module}"), name)
    raise AttributeError(f"module 'clausier' has no attribute {name!r}")


if not TYPE_CHECKING:  # a type checker would accept any name
    __getattr__ = _find


def __dir__() -> list[str]:
    return list(__all__)
