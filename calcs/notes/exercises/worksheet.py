"""A worksheet: the inputs, and for each question its formula and its given values. Its key has the answers too."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcs.engine.trace import INPUTS, ConditionResult, Step, Trace
from calcs.engine.words import AsTyped, phrase
from calcs.notes.compose import framed
from calcs.notes.document import (
    Block,
    Cited,
    Column,
    Document,
    Equation,
    Heading,
    Line,
    Maths,
    Number,
    Paragraph,
    Span,
    Subheading,
    Text,
    Title,
)
from calcs.notes.exercises.groups import Group, Item, Operand, grouped
from calcs.notes.figures import drawings
from calcs.notes.headings import Numbering
from calcs.notes.inputs import input_table
from calcs.notes.language import Language
from calcs.notes.line_numbers import changed
from calcs.notes.lines import Lines
from calcs.notes.lists import Entry, listed
from calcs.notes.maths import Typesetter
from calcs.notes.worked import FROM
from calcs.review.exercises.weights import formula_of
from calcs.review.exercises.worksheet import Question, Worksheet
from clauses.core.printing.boxes import EQUALS, WIDE, Glyph, Row
from clauses.core.printing.notation import quantity_boxes, symbol_boxes
from clauses.core.printing.plain import to_plain

_SHORT, _LONG = (Glyph("text", "." * count) for count in (14, 34))
_GIVEN_COLUMNS = (Column(55), Column(35))
_TASK = phrase(
    "Work out each numbered line, to three figures or more, and copy its result into the answer sheet. A symbol has "
    "the value that was last given or found above it. An arrow in the margin points to the earlier lines that you "
    "need. After a slip, right working still earns its marks."
)


class _OfAnItem(Typesetter):
    """Sets one line, with the symbols under which its operands are given."""

    def __init__(self, trace: Trace, language: Language, sheet: Worksheet, item: Item | None) -> None:
        super().__init__(trace, language)
        self.sheet = sheet
        self.printed_as = {operand.step.id: operand.notation for operand in item.operands} if item else {}

    def _notations(self, uses: Mapping[str, str]) -> dict[str, str]:
        return {name: self.printed_as.get(key, self.trace.by_id[key].notation) for name, key in uses.items()}


class _Blanks(_OfAnItem):
    def value(self, step: Step) -> Row:
        if step.kind in INPUTS or step.id in self.sheet.given or not isinstance(step.value, float):
            return super().value(step)
        return (_SHORT, *quantity_boxes("0", step.unit, self.language.decimal)[1:])

    def equations(self, step: Step, with_numbers: bool = True) -> tuple[Equation, ...]:
        if step.equation:
            return self.root(step)[:2]
        # A formula that is only a number would be its own answer.
        is_worked = step.kind == "formula" and formula_of(step).names
        parts = [self.formula(step), (_LONG,), self.value(step)] if is_worked else [self.value(step)]
        if not step.shown.branch:
            return (self.chain(self.symbol(step), parts),)
        where = self.broken(self.stated(step.shown.branch.test, step.uses), self.word(phrase("where")))
        return self.chain(self.symbol(step), parts), where


def compose_worksheet(sheet: Worksheet, language: Language, student: str = "", is_key: bool = False) -> Document:
    return framed(_Pages(sheet, Lines(sheet.trace, language), is_key).blocks(student), sheet.trace, language)


class _Pages:
    def __init__(self, sheet: Worksheet, lines: Lines, is_key: bool) -> None:
        self.sheet, self.lines, self.is_key = sheet, lines, is_key
        self.trace, self.language, self.say = lines.trace, lines.language, lines.language.say

    def blocks(self, student: str) -> Iterator[Block]:
        say, numbering = self.say, Numbering(self.lines, deepest=1)
        kind = phrase("Answers to the exercise") if self.is_key else phrase("Exercise")
        subtitle = phrase("{kind}, for {student}", kind=kind, student=AsTyped(student)) if student else kind
        yield Title(say(self.trace.title), say(subtitle))
        code = phrase("Worksheet {code}. Questions: {count}.", code=self.sheet.code, count=len(self.sheet.questions))
        yield Paragraph((say(_TASK), " ", Span(say(code), "muted")))
        front = [figure for figure in self.trace.figures if not figure.section]
        yield from drawings(front, self._typesetter())
        used = {operand.id for question in self.sheet.questions.values() for operand in question.operands.values()}
        steps = (s for s in self.trace.steps if s.kind == "given" or (s.kind == "default" and s.id in used))
        inputs = [replace(step, reading=None) for step in steps]
        yield Heading(1, say(phrase("Inputs")))
        yield changed(input_table(inputs, self.lines), _without_number)
        for group in grouped(self.sheet, self.trace, inputs):
            yield from (replace(heading, number="") for heading in numbering.open(group.section))
            yield from self._group(group)

    def _typesetter(self, item: Item | None = None) -> Typesetter:
        return (_OfAnItem if self.is_key else _Blanks)(self.trace, self.language, self.sheet, item)

    def _group(self, group: Group) -> Iterator[Block]:
        if group.given:
            yield Subheading(self.say(phrase("Given values")))
            yield listed(_GIVEN_COLUMNS, list(map(self._given, group.given)), linked=False)
        for item in group.items:
            maths, subject = self._typesetter(item), item.subject
            yield self._question(subject, maths) if isinstance(subject, Question) else self._limit(subject, maths)

    def _given(self, operand: Operand) -> Entry:
        step, sheet = operand.step, self.sheet
        meaning = (self.lines.meaning(step.meaning, step.label),)
        if not operand.notation:
            return meaning, (to_plain(self.lines.maths.value(step)),)
        lead = (*symbol_boxes(operand.notation), EQUALS)
        if source := sheet.questions.get(step.id) or sheet.carried.get(step.id):
            is_opposite = float(step.value) * float(source.step.value) < 0
            line = source.line
            words = phrase("minus line {line}", line=line) if is_opposite else phrase("line {line}", line=line)
            return meaning, (Maths((*lead, Glyph("text", self.say(words)))),)
        printed = replace(step, shown=replace(step.shown, result=sheet.given.get(step.id, step.shown.result)))
        return meaning, (Maths((*lead, *self.lines.maths.value(printed))),)

    def _question(self, question: Question, maths: Typesetter) -> Line:
        step, worked = (self.trace.by_id[each.id] for each in (question.step, question.worked))
        shown = replace(worked.shown, result=step.shown.result)
        stated = replace(worked, id=step.id, unit=step.unit, shown=shown, generic="", generic_notations={})
        operands = (
            self.sheet.carried[key].step.id if key in self.sheet.carried else key for key in worked.uses.values()
        )
        return Line(
            (self.lines.meaning(step.meaning, step.label),),
            maths.equations(stated),
            (*self._source(step), Cited(tuple(operands), f" {FROM}")),
            (Span(step.id, "muted", code=True),) if self.is_key else (),
            number=(Number((step.id,)),),
        )

    def _source(self, step: Step) -> Text:
        """Without the marks of our readings, which only the solution explains."""
        return self.lines.source(step) if step.own else self.lines.reference(step.clause)

    def _limit(self, condition: ConditionResult, maths: Typesetter) -> Line:
        if self.is_key:
            return replace(self.lines.condition(condition), anchor="")
        question = (*maths.stated(condition.test, condition.uses), WIDE, *maths.word(phrase("met?")), _SHORT)
        meaning = self.lines.meaning(condition.meaning, condition.label)
        return Line((meaning,), (maths.broken(question),), self.lines.reference(condition.clause))


def _without_number(text: Text) -> Text:
    """Only questions are numbered, so that every student's line 7 is the same one."""
    return () if text and isinstance(text[0], Number) else text
