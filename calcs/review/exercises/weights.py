"""How much each step weighs in the verdict."""

import math
from collections.abc import Mapping
from contextlib import suppress

from calcs.engine.trace import Step, Trace
from clauses.core.formula import Formula, Value, si_factor

_PER_STEP = 0.97  # so that, of two steps that weigh alike, the one nearer to the verdict comes first
_NUDGE = 1e-4


def weights(trace: Trace) -> dict[str, float]:
    """From 0 to 1: how far a step moves a check, times how large that check is. With no check, a main result."""
    largest = max((check.utilisation for check in trace.checks), default=0)
    found = {check.step: check.utilisation / largest for check in trace.checks if check.utilisation > 0}
    found = found or dict.fromkeys(trace.headline or trace.results.values(), 1.0)
    first_pass = _first_passes(trace)
    for step in reversed(trace.steps):
        if weight := found.get(step.id):
            shares = {**_shares(step, trace), first_pass.get(step.id, step.id): 1.0}
            for key, share in shares.items():
                found[key] = max(weight * _PER_STEP * math.sqrt(min(share, 1)), found.get(key, 0))
    return found


def si(step: Step) -> float:
    return float(step.value) * si_factor(step.unit)


def formula_of(step: Step) -> Formula:
    return Formula.read(step.formula, frozenset(step.uses))


def _first_passes(trace: Trace) -> dict[str, str]:
    """For each step of the last pass of an iteration, the same step of the first."""
    ends = [(f"{each.passes[-1]}.", f"{each.passes[0]}.") for each in trace.iterations]
    return {
        step.id: first + step.id.removeprefix(last)
        for last, first in ends
        for step in trace.steps
        if step.id.startswith(last)
    }


def _shares(step: Step, trace: Trace) -> Mapping[str, float]:
    """By what share the step moves, for a share of each operand. One that does not govern moves it by none."""
    operands = {name: trace.by_id[key] for name, key in step.uses.items()}
    if step.kind != "formula":
        return {each.id: 1.0 for each in operands.values()}
    values: dict[str, Value] = {
        name: si(each) if isinstance(each.value, float) else each.value for name, each in operands.items()
    }
    formula, shares = formula_of(step), {}
    for name in formula.names:
        with suppress(ArithmeticError):
            moved = (formula.evaluate({**values, name: si(operands[name]) * (1 + d)}) for d in (_NUDGE, -_NUDGE))
            shares[operands[name].id] = max(abs(each / si(step) - 1) for each in moved) / _NUDGE
    return shares
