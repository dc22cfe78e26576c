"""Mark the answers to one worksheet, with credit for right working from an earlier slip."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from msgspec import structs

from calcs.engine.design import Scope
from calcs.engine.records import Found
from calcs.engine.resolver import Resolver
from calcs.engine.trace import Step
from calcs.engine.words import Phrase
from calcs.review.causes import Cause, causes
from calcs.review.claims import Claim
from calcs.review.exercises.cells import Answer, decimal_signs, leading_number, readings
from calcs.review.exercises.worksheet import Question, Worksheet
from calcs.review.follower import Band, Follower, follows
from calcs.review.sorting import correct, is_exact
from clauses.core import Symbol
from clauses.core.formula import Value, si_factor
from clauses.core.quantities import spelled

Status = Literal["right", "inherited", "wrong", "blank", "unread"]
TOLERANCE = 0.01
_AT_THREE_FIGURES = 0.0056  # the most that a rounding excuses: 0.8 is no answer for 0.761
_NEAR = 0.4  # in decades: a number is mistaken for one of its size, or by a unit
_NOISE = 1e-9  # what the arithmetic leaves of a zero, in the unit of its step


@dataclass(frozen=True)
class Mark:
    """`expected` is what the student's own earlier answers give, in the step's unit. `slips` are the lines of the
    wrong ones among them. `typed` is the answer as it was read, or the whole cell if it could not be.
    """

    question: Question
    status: Status
    typed: str = ""
    expected: float | None = None
    slips: tuple[int, ...] = ()
    cause: Cause | None = None

    @property
    def is_credited(self) -> bool:
        return self.status in ("right", "inherited")


class _Student(Follower):
    """Goes on from each answer, and from each given value as the worksheet prints it."""

    def __init__(self, exact: Resolver, sheet: Worksheet, claims: Mapping[str, Claim]) -> None:
        super().__init__(exact, claims)
        self.sheet = sheet

    def _find(self, scope: Scope, symbol: Symbol, key: str) -> Found | None:
        original = self.exact.found.get(key)
        if not original:
            return super()._find(scope, symbol, key)  # only another branch needs it
        if key not in self.sheet.questions:
            return structs.replace(original, value=self._taken(original), formula=None, uses={}, chosen_by=())
        worked = self.exact.found[self.sheet.questions[key].worked.id]
        if worked and (original.repeats or worked is not original) and worked.kind == "formula":
            # The worst of several places is worked at the one that the worksheet shows.
            way = self._as_original(structs.replace(worked, id=key, symbol=symbol))
            return self._carry(key, [way] if way else [])
        return super()._find(scope, symbol, key)

    def _taken(self, original: Found) -> Value:
        key, value = original.id, original.value
        if (source := self.sheet.carried.get(key)) and (theirs := self.follow(source.step.id)):
            self.bands[key] = self.bands[source.step.id]
            return float(value) * float(theirs.value) / float(source.step.value)
        return float(self.sheet.given.get(key, value)) if isinstance(value, float) else value


def mark(sheet: Worksheet, exact: Resolver, answers: Mapping[int, Answer]) -> list[Mark]:
    """One for each question. `answers` are by line."""
    questions = sheet.questions.values()
    signs = decimal_signs(answers.values())
    given = {each.step.id: answers.get(each.line, Answer("")) for each in questions}
    read = {each.step.id: _claim(given[each.step.id], each.step, signs) for each in questions}
    carried = {key: read[key] or _claim(leading_number(given[key]), sheet.questions[key].step, signs) for key in read}
    student = _Student(exact, sheet, {key: claim for key, claim in carried.items() if claim})
    marks: dict[str, Mark] = {}
    for key, question in sheet.questions.items():
        student.follow(key)
        answer, slips = given[key], _slips_behind(question, sheet, marks)
        judged = _judged(question, claim, student, slips) if (claim := carried[key]) else None
        if judged and (claim := read[key]):
            marks[key] = replace(judged, typed=f"{claim.digits} {claim.unit}".strip())
        elif answer.is_blank:
            marks[key] = Mark(question, "blank", slips=slips)
        else:
            # It earns nothing, but must not cost the next line its mark too.
            slips = (question.line,) if judged and judged.status == "wrong" else slips
            own_unit = "" if answer.unit in ("", spelled(question.step.unit)) else f" [{answer.unit}]"
            marks[key] = Mark(question, "unread", answer.value + own_unit, slips=slips)
    return list(marks.values())


def _claim(answer: Answer, step: Step, signs: str) -> Claim | None:
    if not (claims := readings(answer, step, signs)):
        return None
    claim = min(claims, key=lambda each: abs(math.log(abs(each.value / (correct(each) or 1)) or 1)))
    rounding = max(min(claim.rounding, _AT_THREE_FIGURES * abs(claim.value)), _NOISE * si_factor(step.unit))
    return replace(claim, rounding=rounding, leeway=TOLERANCE * abs(claim.value))


def _slips_behind(question: Question, sheet: Worksheet, marks: Mapping[str, Mark]) -> tuple[int, ...]:
    slips: set[int] = set()
    for operand in question.operands.values():
        earlier = marks.get(sheet.carried[operand.id].step.id if operand.id in sheet.carried else operand.id)
        if earlier and earlier.status != "right":
            slips.update([earlier.question.line] if earlier.status == "wrong" else earlier.slips)
    return tuple(sorted(slips))


def _judged(question: Question, claim: Claim, student: _Student, slips: tuple[int, ...]) -> Mark:
    ways = student.ways.get(question.step.id, [])
    expected = ways[0][1].centre / si_factor(question.step.unit) if ways else None
    if not claim.unit_is_wrong:
        if is_exact(claim):
            return Mark(question, "right")
        # Zero follows from zero in most formulas, and shows no working.
        if claim.value and any(follows(claim, band) for _, band in ways):
            return Mark(question, "inherited", expected=expected, slips=slips) if slips else Mark(question, "right")
    cause = _likely_cause(claim, *ways[0], student) if ways and claim.value else None
    return Mark(question, "wrong", expected=expected, slips=slips, cause=cause)


def _likely_cause(claim: Claim, way: Found, band: Band, student: _Student) -> Cause | None:
    """Some value of some operand explains any answer, so only a round one, or another of the page, is offered."""
    roughly = replace(claim, rounding=_AT_THREE_FIGURES * abs(claim.value))
    plain = (each for each in causes(roughly, way, band, student) if each.kind != "input")
    telling = (each for each in causes(claim, way, band, student) if _is_telling(each, student))
    return next(plain, None) or next(telling, None)


def _is_telling(cause: Cause, student: _Student) -> bool:
    questions = student.sheet.questions
    on_the_page = {*questions, *(step.id for each in questions.values() for step in each.operands.values())}
    if not (cause.value and cause.id in on_the_page and (used := student.found.get(cause.id))):
        return False
    if isinstance(cause.text, Phrase) and (twin := cause.text.fillers.get("twin")):
        return twin in on_the_page or student.sheet.trace.by_id.get(str(twin), used).kind == "given"
    decades = math.log10(abs(cause.value / float(used.value)))
    is_near = abs(decades) < _NEAR or abs(decades - round(decades)) < TOLERANCE
    return is_near and float(f"{cause.value:.2g}") == cause.value
