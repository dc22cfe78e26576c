"""Where one value comes from, and which inputs move it most."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from string import digits
from typing import Any

from calcs.engine.trace import Step, Trace
from clauses.core import Analysis
from clauses.core.formula import Formula, Value, si_factor

_NUDGE = 0.005
_NEGLIGIBLE = 0.005  # in per cent per per cent


@dataclass(frozen=True)
class TreeLine:
    """One line of the tree. A step that was opened higher up is `repeated`; one at the depth limit is `cut`."""

    step: Step
    depth: int
    repeated: bool = False
    cut: bool = False


@dataclass(frozen=True)
class Influence:
    """`derivative` is in the result's unit per input's unit. `elasticity` is in per cent per per cent."""

    id: str
    derivative: float
    elasticity: float | None


def operands(trace: Trace, step: Step) -> list[Step]:
    return [trace.by_id[key] for key in dict.fromkeys(step.uses.values())]


def tree(trace: Trace, top: Step, depth: int) -> Iterator[TreeLine]:
    # Each step is opened once, where it stands nearest to the top.
    nearest = {top.id: 0}
    queue = [top]
    for step in queue:
        for used in operands(trace, step):
            if used.id not in nearest:
                nearest[used.id] = nearest[step.id] + 1
                queue.append(used)
    opened: set[str] = set()
    pending = [(top, 0)]
    while pending:
        step, level = pending.pop()
        below = operands(trace, step)
        repeated = bool(below) and (step.id in opened or level > nearest[step.id])
        cut = bool(below) and not repeated and level >= depth
        yield TreeLine(step, level, repeated, cut)
        if not (repeated or cut):
            opened.add(step.id)
            pending += [(used, level + 1) for used in reversed(below)]


def influences(trace: Trace, top: Step) -> list[Influence]:
    """Derivatives with the branches held as they are, chained back from the result. The strongest comes first."""
    if not isinstance(top.value, float):
        return []
    slopes = {top.id: 1.0}
    found = []
    for step in reversed(trace.steps):
        if not (slope := slopes.get(step.id)):
            continue
        if step.kind in ("formula", "solved"):
            for key, partial in _partials(trace, step):
                slopes[key] = slopes.get(key, 0) + slope * partial
        elif analysis := _analysis_of(step):
            # Each slope costs two runs, which an analysis that hardly matters is spared.
            if abs(slope * float(_si(step))) > _NEGLIGIBLE * abs(float(_si(top))):
                for key, partial in _secants(trace, step, analysis):
                    slopes[key] = slopes.get(key, 0) + slope * partial
        elif step is not top:
            derivative = slope * si_factor(step.unit) / si_factor(top.unit)
            found.append(
                Influence(step.id, derivative, derivative * float(step.value) / top.value if top.value else None)
            )
    found = [each for each in found if each.elasticity is None or abs(each.elasticity) > 1e-9]
    return sorted(found, key=lambda each: -round(abs(each.elasticity or 0), 9))


def _si(step: Step) -> Value:
    return step.value * si_factor(step.unit) if isinstance(step.value, float) else step.value


def _analysis_of(step: Step) -> Analysis | None:
    if step.kind != "analysis":
        return None
    from clauses.library import topics

    rules = (rule for topic in topics() for _, rule in topic.rules if isinstance(rule, Analysis))
    fitting = (rule for rule in rules if rule.gives.name == step.name and step.method in (rule.method, rule.fallback))
    return next((rule for rule in fitting if set(rule.of) == {name.rstrip(digits) for name in step.uses}), None)


def _secants(trace: Trace, step: Step, analysis: Analysis) -> Iterator[tuple[str, float]]:
    """The analysis is run again with each operand a little larger, and a little smaller."""
    values = {name: float(_si(trace.by_id[key])) for name, key in step.uses.items()}
    for name, value in values.items():
        with suppress(ArithmeticError):
            more, less = (analysis.run(values | {name: value * (1 + side * _NUDGE)}).value for side in (1, -1))
            yield step.uses[name], (more - less) / (2 * _NUDGE * value)


def _partials(trace: Trace, step: Step) -> list[tuple[str, float]]:
    uses = {**step.uses, step.equation.unknown: step.id} if step.equation else step.uses
    formula = Formula.read(step.equation.zero if step.equation else step.formula, frozenset(uses))
    values = [_si(trace.by_id[uses[name]]) for name in formula.names]
    slopes = {name: _slope(formula, name, values) for name in formula.names}
    if step.equation:
        along = slopes.pop(step.equation.unknown)
        slopes = {name: -slope / along for name, slope in slopes.items() if along}
    return [(uses[name], slope) for name, slope in slopes.items()]


def _slope(formula: Formula, name: str, values: list[Value]) -> float:
    try:
        slope = float(_derivative(formula, name)(*values))
    except (ArithmeticError, ValueError, TypeError):
        return 0.0
    return slope if math.isfinite(slope) else 0.0


@cache
def _derivative(formula: Formula, name: str) -> Callable[..., Any]:
    from clauses.core.algebra.derivatives import derivative

    return derivative(formula.tree, name, formula.names)
