"""What is said of one answer, in the student's symbols."""

from collections.abc import Iterator

from calcs.engine.digits import rounded
from calcs.engine.words import AsTyped, Words, phrase
from calcs.notes.audit_words import cause_in_symbols, said
from calcs.notes.document import Colour
from calcs.notes.exercises.answer_rows import symbol_in_text
from calcs.notes.lines import Lines
from calcs.review.causes import Cause
from calcs.review.exercises.marking import Mark, Status
from clauses.core.quantities import in_text

STATUS: dict[Status, tuple[Words, Colour]] = {
    "right": (phrase("right answer"), "good"),
    "inherited": (phrase("right working"), "good"),
    "wrong": (phrase("wrong"), "bad"),
    "blank": (phrase("blank"), "muted"),
    "unread": (phrase("not read"), "warn"),
}


def cause_in_text(cause: Cause, lines: Lines) -> str:
    def symbol(key: str) -> AsTyped:
        return AsTyped(symbol_in_text(key, lines) if key in lines.trace.by_id else key.rpartition(".")[2])

    return said(cause_in_symbols(cause, symbol), lines.language)


def remark(mark: Mark, lines: Lines) -> str:
    return " ".join(_sentences(mark, lines))


def _sentences(mark: Mark, lines: Lines) -> Iterator[str]:
    say, slips = lines.language.say, ", ".join(map(str, mark.slips))
    if mark.status == "inherited":
        one, several = (
            phrase("It follows from your slip in line {line}.", line=slips),
            phrase("It follows from your slips in lines {lines}.", lines=slips),
        )
        yield say(several if mark.slips[1:] else one)
    if mark.status == "unread":
        yield say(phrase("Write one number, with or without its unit."))
    if mark.status == "wrong" and mark.slips and mark.expected is not None:
        value = f"{lines.language.number(rounded(mark.expected, 3))} {in_text(mark.question.step.unit)}".strip()
        yield say(phrase("Your own earlier answers give {value}.", value=value))
    if mark.cause:
        yield cause_in_text(mark.cause, lines)
