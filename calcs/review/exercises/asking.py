"""From what a teacher asks for, "main", "all" or a list of steps, to the ids of those steps."""

import re
from collections.abc import Iterable, Iterator

from calcs.engine.problems import InputError, Problem, one_step
from calcs.engine.trace import INPUTS, Step, Trace
from calcs.review.exercises.main_values import main_values

Ask = str | Iterable[str]
MAIN, ALL = "main", "all"
_MOST_LISTED = 2000


def listed(ask: Ask) -> list[str]:
    """
    >>> listed("Main, sheet.eta;W_y"), listed(["M_c,Rd"])
    (['main', 'sheet.eta', 'W_y'], ['M_c,Rd'])
    """
    items = re.split(r"[,;\s]+", ask) if isinstance(ask, str) else list(ask) if isinstance(ask, Iterable) else []
    names = [name.lower() if name.lower() in (MAIN, ALL) else name for item in items if (name := str(item).strip())]
    if not 0 < len(names) <= _MOST_LISTED:
        raise InputError([Problem("ask", f"expected main, all, or a list of at most {_MOST_LISTED} steps")])
    return names


def asked_steps(trace: Trace, ask: Ask) -> list[str]:
    """In the order of the calculation. A list may have "main" among its steps, to add to those."""
    names = listed(ask)
    if ALL in names:
        return [step.id for step in trace.steps if step.kind in ("formula", "solved") and _is_a_number(step)]
    markable(trace)
    asked = {
        key
        for name in _rejoined(names, trace)
        for key in (main_values(trace) if name == MAIN else [_step(name, trace).id])
    }
    if not asked:
        raise InputError([Problem("ask", "this case has no formula to ask for")])
    return [step.id for step in trace.steps if step.id in asked]


def _rejoined(names: list[str], trace: Trace) -> Iterator[str]:
    """A symbol such as M_c,Rd has a comma of its own."""
    while names:
        count = next((n for n in range(min(len(names), 4), 1, -1) if trace.find(",".join(names[:n]))), 1)
        yield ",".join(names[:count])
        names = names[count:]


def markable(trace: Trace) -> Trace:
    """The trace, if answers can be marked against it."""
    if trace.parts:
        raise InputError([Problem("calc", "a project cannot be an exercise; put one of its parts in a case file")])
    if trace.verdict == "outside-scope":
        raise InputError([Problem("", f"a case that is outside scope cannot be an exercise: {why_outside(trace)}")])
    return trace


def why_outside(trace: Trace) -> str:
    unmet = [f"{each.id} is not met ({each.clause})" for each in trace.conditions if each.violated]
    return [*unmet, *(f"{stop.id} has no value" for stop in trace.stops), "a limit of validity is not met"][0]


def _is_a_number(step: Step) -> bool:
    return isinstance(step.value, float)


def _step(name: str, trace: Trace) -> Step:
    try:
        step = one_step(trace, name)
    except InputError as error:
        raise InputError([Problem("ask", f"{name[:80]}: {error.problems[0].message}")]) from None
    if step.kind in INPUTS:
        raise InputError([Problem("ask", f"{step.id} is an input, which the worksheet gives")])
    if step.kind == "analysis" or not _is_a_number(step):
        raise InputError([Problem("ask", f"{step.id} is no number that can be worked out by hand")])
    return step
