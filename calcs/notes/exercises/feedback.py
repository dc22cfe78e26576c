"""One student's feedback: the score, and each answer beside the right one."""

from collections.abc import Iterator

from calcs.engine.words import AsTyped, Words, phrase
from calcs.notes.audit_words import unit_in_text
from calcs.notes.compose import framed
from calcs.notes.document import Banner, Block, Column, Document, Maths, Paragraph, Span, Table, Text, Title
from calcs.notes.exercises.remarks import STATUS, remark
from calcs.notes.language import Language
from calcs.notes.lines import Lines
from calcs.review.exercises.marking import TOLERANCE, Mark
from calcs.review.exercises.scripts import Script

_COLUMNS = (Column(11, "right"), Column(44), Column(37), Column(28), Column(21), Column(39))
_HEADER = (phrase("Line"), "", phrase("Solution"), phrase("Your answer"), "", "")
_LONGEST_SHOWN = 40


def tally(script: Script) -> Words:
    counts = script.counts
    return phrase(
        "Right: {right}. Right working after a slip: {inherited}. Wrong: {wrong}. Blank: {blank}. Not read: {unread}.",
        **{status: counts[status] for status in STATUS},
    )


def compose_feedback(script: Script, language: Language) -> Document:
    return framed(_blocks(script, Lines(script.sheet.trace, language)), script.sheet.trace, language)


def _blocks(script: Script, lines: Lines) -> Iterator[Block]:
    say = lines.language.say
    yield Title(say(lines.trace.title), say(phrase("Feedback for {student}", student=AsTyped(script.name))))
    score = phrase("Score: {score} of {count}", score=script.score, count=len(script.marks))
    yield Banner("good" if script.score == len(script.marks) else "accent", say(score), say(tally(script)))
    rule = phrase(
        "Each line is worth one mark. It earns it if it is within {share} % of the right answer, or of what its "
        "formula gives from your own earlier answers.",
        share=f"{100 * TOLERANCE:g}",
    )
    yield Paragraph((Span(say(rule), "muted"),), small=True)
    yield from (Paragraph((Span(say(each), "warn"),)) for each in script.remarks)
    yield Table(_COLUMNS, tuple((say(each),) for each in _HEADER), tuple(_row(mark, lines) for mark in script.marks))


def _row(mark: Mark, lines: Lines) -> tuple[Text, ...]:
    step, language = lines.trace.by_id[mark.question.step.id], lines.language
    status, colour = STATUS[mark.status]
    typed = mark.typed[:_LONGEST_SHOWN]
    return (
        (str(mark.question.line),),
        (lines.meaning(step.meaning, step.label),),
        (Maths(lines.maths.equality(step)),),
        (typed if mark.status in ("blank", "unread") else language.number(unit_in_text(typed)),),
        (Span(language.say(status), colour, bold=mark.status != "blank"),),
        (Span(remark(mark, lines), small=True),),
    )
