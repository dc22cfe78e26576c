"""What another package needs to add clauses and calculations. See "Your own rules" in the manual."""

from calcs.engine.design import Calculation, Scope
from clauses.core import Branch, Caution, Check, Clause, Condition, Symbol, Table, Topic, choice, each

__all__ = [
    "Branch",
    "Calculation",
    "Caution",
    "Check",
    "Clause",
    "Condition",
    "Scope",
    "Symbol",
    "Table",
    "Topic",
    "choice",
    "each",
]
