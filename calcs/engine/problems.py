"""What can be wrong with an input, or with a design."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from calcs.engine.trace import Step, Trace
from clauses.core.errors import ClausierError


@dataclass(frozen=True)
class Problem:
    key: str
    message: str
    suspects: tuple[str, ...] = ()  # other keys that could as well be at fault

    def __str__(self) -> str:
        return f"{self.key}: {self.message}" if self.key else self.message


class InputError(ClausierError):
    """Everything that is wrong with an input, at once."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))

    def __reduce__(self) -> tuple[object, ...]:
        return type(self), (self.problems,)


class DesignError(ClausierError):
    """Clauses that cannot be assembled: a cycle, two that both apply, a symbol that nothing gives."""


def one_step(trace: Trace, name: str) -> Step:
    """The step that a user names. Raises InputError if there is none, or more than one."""
    steps = trace.find(name)
    if len(steps) == 1:
        return steps[0]
    if steps:
        listed = ", ".join(step.id for step in steps[:8]) + (", ..." if len(steps) > 8 else "")
        raise InputError([Problem(name, f"could be any of {listed}; give the whole id")])
    advice = (
        suggestion(name, [*trace.by_id, *trace.results, *(check.id for check in trace.checks)])
        or "; `clausier audit CASE --blank` lists them all"
    )
    raise InputError([Problem(name, f"this calculation has no such step{advice}")])


def suggestion(typed: str, known: Iterable[str]) -> str:
    """The end of a message about an unknown name, or nothing if no known name is close."""
    known = sorted(set(known))
    table, _, name = typed.rpartition(".")
    neighbours = {key.rpartition(".")[2]: key for key in known if key.rpartition(".")[0] == table}
    close = (
        [key for key in known if key.casefold() == typed.casefold()]
        or [key for key in known if key.rpartition(".")[2] == name][:3]
        or [neighbours[match] for match in difflib.get_close_matches(name, neighbours, n=2, cutoff=0.6)]
        or difflib.get_close_matches(typed, known, n=1, cutoff=0.9 if neighbours else 0.7)
    )
    return f"; did you mean {' or '.join(close)}?" if close else ""
