"""The values that a teacher would ask for: the largest checks, and the landmarks on the way to them."""

from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase

from calcs.designs.landmarks import LANDMARKS
from calcs.engine.trace import Step, Trace
from calcs.review.exercises.weights import formula_of, weights
from calcs.review.exercises.worksheet import worked_as
from calcs.review.repeats import are_equal, copied

FEWEST, MOST = 10, 30
_MOST_CHECKS = 4
_MOST_OPERANDS = 12


def main_values(trace: Trace) -> list[str]:
    """A calculation with few landmarks, or with none, makes up the fewest with the formulas that weigh most."""
    weight = weights(trace)
    candidates = sorted(_candidates(trace), key=lambda step: -weight.get(step.id, 0))
    checks = {check.step for check in trace.checks}
    chains = [[step for step in candidates if step.id in checks][:_MOST_CHECKS]]
    chains += [_landmarks(entry, candidates, weight) for entry in LANDMARKS.get(trace.calc, ())]
    asked: list[Step] = []

    def ask(steps: Sequence[Step], most: int) -> None:
        for step in steps if len(asked) + len(steps) <= most else ():
            if not any(_have_one_answer(step, other, trace) for other in asked):
                asked.append(step)

    for chain in chains:
        ask(chain, MOST)
    for step in sorted(candidates, key=lambda step: step.role == "detail"):
        ask([step], FEWEST)
    return [step.id for step in asked]


def _candidates(trace: Trace) -> Iterator[Step]:
    """Formulas that are some work, and not too much. An iteration is asked in its first pass."""
    later = tuple(f"{key}." for iteration in trace.iterations for key in iteration.passes[1:])
    for step in trace.steps:
        if isinstance(step.value, float) and step.value and not step.id.startswith(later):
            worked = worked_as(step, trace)
            count = len(formula_of(worked).names) if worked.kind == "formula" else 0
            operands = [trace.by_id[key] for key in worked.uses.values()]
            only_picks = not {"*", "/"} & set(worked.formula) and any(are_equal(each, step) for each in operands)
            if 0 < count <= _MOST_OPERANDS and not only_picks:
                yield step


def _landmarks(entry: str, candidates: Sequence[Step], weight: Mapping[str, float]) -> list[Step]:
    patterns, names = entry.split(":")
    named = (step for step in candidates if step.name in names.split())
    matching = [step for step in named if any(fnmatchcase(step.scope, each) for each in patterns.split("|"))]
    totals: dict[str, float] = {}
    for step in matching:
        totals[step.scope] = totals.get(step.scope, 0) + weight.get(step.id, 0)
    return [step for step in matching if step.scope == max(totals, key=totals.__getitem__)]


def _have_one_answer(step: Step, other: Step, trace: Trace) -> bool:
    """As the two flanges of a channel have, or a value and its copy."""
    if not are_equal(step, other):
        return False
    return step.name == other.name or copied(step, trace, ())[-1] is copied(other, trace, ())[-1]
