"""A worksheet: its numbered questions, and for each the values that the student is given."""

import hashlib
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calcs.engine.trace import INPUTS, Step, Trace
from calcs.review.exercises.weights import formula_of
from calcs.review.repeats import all_behind, are_equal, copied


@dataclass(frozen=True)
class Question:
    """`worked` has its formula: the step itself, or the one that it only renames."""

    line: int
    step: Step
    worked: Step
    operands: Mapping[str, Step]  # by their names in that formula


class Worksheet:
    """What a question draws on is an input, an earlier answer, a `carried` copy of one, or else is `given`."""

    def __init__(self, trace: Trace, asked: Sequence[str], is_whole: bool = False) -> None:
        """A worksheet that `is_whole` has every line of the calculation, with its limits of validity."""
        keys = set(asked)
        self.trace, self.is_whole = trace, is_whole
        self.questions = {key: self._question(line, trace.by_id[key], keys) for line, key in enumerate(asked, 1)}
        self.carried: dict[str, Question] = {}
        self.given: dict[str, str] = {}  # the digits to print
        for question in self.questions.values():
            for name, operand in question.operands.items():
                if operand.id in keys or operand.kind in INPUTS:
                    continue
                if operand.id not in self.given and (source := self._answered_by(operand, question)):
                    self.carried.setdefault(operand.id, source)
                else:
                    digits = (operand.shown.result, question.worked.shown.operands.get(name, ""))
                    self.given[operand.id] = max(*digits, self.given.get(operand.id, ""), key=len)

    def _question(self, line: int, step: Step, asked: Container[str]) -> Question:
        worked = worked_as(step, self.trace, asked)
        return Question(line, step, worked, {name: self.trace.by_id[key] for name, key in worked.uses.items()})

    def _answered_by(self, operand: Step, user: Question) -> Question | None:
        """The earlier question whose answer this value would give away: its source, or its twin in another part."""
        chain = copied(operand, self.trace, ()) if operand.formula else [operand]
        for question in self.questions.values():
            if question.line < user.line and operand.value and are_equal(operand, question.step):
                is_a_twin = any(
                    (each.name, each.formula) == (question.step.name, question.step.formula) for each in chain
                )
                if (is_a_twin and operand.uses) or question.worked.id in all_behind([operand.id], self.trace):
                    return question
        return None

    @cached_property
    def code(self) -> str:
        """Stands for its inputs and its questions, so that answers are not marked against other ones."""
        inputs = (step for step in self.trace.steps if step.kind == "given")
        typed = sorted(f"{s.id}={s.value:.9g}" if isinstance(s.value, float) else f"{s.id}={s.value}" for s in inputs)
        digest = hashlib.sha256("\n".join([self.trace.calc, *typed, *self.questions]).encode(errors="replace"))
        return f"W-{digest.hexdigest()[:8]}"  # the letter keeps a spreadsheet from taking 1234e567 for a number


def worked_as(step: Step, trace: Trace, asked: Container[str] = ()) -> Step:
    """The step whose formula gives this one. To ask for A_eff = A_tot, and give A_tot, would be no question."""
    while step.kind == "formula" and step.formula in step.uses:
        source = trace.by_id[step.uses[step.formula]]
        if source.kind != "formula" or source.id in asked or not formula_of(source).names:
            break
        step = source
    return step
