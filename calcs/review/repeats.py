"""Steps that repeat another, which an author writes once: the two flanges of a channel, a moment and its envelope."""

import math
from collections.abc import Container, Iterable

from calcs.engine.trace import Step, Trace
from clauses.core.formula import si_factor


def copied(step: Step, trace: Trace, claimed: Container[str]) -> list[Step]:
    """The step, then each unclaimed one that it merely takes over, as a largest value or a magnitude does."""
    chain = [step]
    while chain[-1].value and not {"*", "/"} & set(chain[-1].formula):
        operands = (trace.by_id[key] for key in chain[-1].uses.values())
        source = next((each for each in operands if each.formula and are_equal(each, step)), None)
        if not source or source.id in claimed:
            break
        chain.append(source)
    return chain


def equal_behind(step: Step, trace: Trace, claimed: Container[str]) -> list[Step]:
    """The step, then each unclaimed one behind it that has its value, however that comes about."""
    behind = all_behind([step.id], trace)
    equal = (each for each in reversed(trace.steps) if each.id in behind and each.uses and are_equal(each, step))
    return [step, *(each for each in equal if each.id not in claimed and each.id != step.id)]


def with_twins(chain: list[Step], trace: Trace, claimed: Container[str]) -> list[Step]:
    """The steps, after the unclaimed ones of other parts that have the name and the value of one of them."""
    names = {step.name for step in chain}
    twins = [step for step in trace.steps if step.name in names and step.uses and are_equal(step, chain[0])]
    own = {step.id for step in chain}
    behind = all_behind(own, trace) if len(twins) > 1 else own
    return [*(step for step in twins if step.id not in behind and step.id not in claimed), *chain]


def all_behind(keys: Iterable[str], trace: Trace) -> set[str]:
    """These steps, and all that their formulas draw on."""
    behind = set(keys)
    for step in reversed(trace.steps):
        if step.id in behind:
            behind.update(step.uses.values())
    return behind


def are_equal(first: Step, second: Step) -> bool:
    if not (isinstance(first.value, float) and isinstance(second.value, float)):
        return False
    return math.isclose(abs(first.value) * si_factor(first.unit), abs(second.value) * si_factor(second.unit))
