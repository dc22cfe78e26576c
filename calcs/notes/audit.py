"""An audit as a note."""

from collections.abc import Iterator
from dataclasses import replace

from calcs.engine.digits import rounded, utilisation_digits
from calcs.engine.trace import Shown
from calcs.engine.words import Phrase, Words, phrase
from calcs.notes.compose import framed
from calcs.notes.document import (
    Banner,
    Block,
    Bullets,
    Colour,
    Column,
    Document,
    Heading,
    Line,
    Maths,
    Paragraph,
    Span,
    Table,
    Text,
    Title,
)
from calcs.notes.language import Language
from calcs.notes.lines import Lines
from calcs.notes.notices import notice_blocks, sheet_blocks
from calcs.review.audit import JudgedClaim, SortedClaims
from clauses.core.printing.notation import quantity_boxes

_STATUS: dict[str, tuple[Words, Colour]] = {
    "agrees": (phrase("agrees"), "good"),
    "wrong": (phrase("wrong"), "bad"),
    "inherited": (phrase("inherited"), "warn"),
}
_VERDICTS = {"pass": phrase("passes"), "fail": phrase("fails"), "outside-scope": phrase("is outside scope")}
_SIDES = {
    "unsafe": phrase("It is on the unsafe side."),
    "safe": phrase("It is on the safe side."),
    "neutral": phrase("It moves no check."),
}


def tally(audit: SortedClaims) -> Words:
    counts = {status: len(audit.of(status)) for status in ("agrees", "wrong", "inherited")}
    return phrase("Agree: {agrees}. Wrong: {wrong}. Inherited: {inherited}.", **counts)


def consequence(finding: JudgedClaim) -> list[Words]:
    if not finding.side:
        return []
    changes = phrase("Alone, it changes the verdict."), phrase("Alone, it does not change the verdict.")
    if finding.side == "neutral":
        return [_SIDES[finding.side]]
    return [_SIDES[finding.side], changes[not finding.changes_verdict]]


def verdicts(audit: SortedClaims) -> list[Words]:
    def outcome(verdict: str, utilisation: float | None) -> Words:
        if utilisation is None or verdict == "outside-scope":
            return _VERDICTS[verdict]
        number = rounded(utilisation, utilisation_digits(utilisation))
        return phrase("{verdict}, at a utilisation of {number}", verdict=_VERDICTS[verdict], number=number)

    ours = phrase("Calculated anew, the case {outcome}.", outcome=outcome(audit.trace.verdict, audit.trace.utilisation))
    if not audit.trace.checks or audit.trace.verdict == "outside-scope":
        return [ours] if audit.trace.verdict == "outside-scope" else []
    theirs = outcome(audit.claimed_verdict, audit.claimed_utilisation)
    changes = [phrase("The verdict changes.")] if audit.verdict_changes else []
    return [phrase("With the author's numbers it {outcome}.", outcome=theirs), ours, *changes]


def compose_audit(audit: SortedClaims, language: Language) -> Document:
    return framed(_blocks(audit, Lines(audit.trace, language)), audit.trace, language)


def _blocks(audit: SortedClaims, lines: Lines) -> Iterator[Block]:
    say, wrong = lines.language.say, audit.of("wrong")
    yield Title(say(audit.trace.title), say(phrase("Audit of a calculation")))
    if wrong:
        yield Banner("bad", say(phrase("Errors found")), say(tally(audit)))
    elif audit.verdict_changes:
        yield Banner("warn", say(phrase("Rounding changes the verdict")), say(tally(audit)))
    else:
        yield Banner("good", say(phrase("No error found")), say(tally(audit)))
    yield Paragraph((" ".join(say(_localised(words, lines)) for words in verdicts(audit)),))
    yield from sheet_blocks(lines)
    yield from notice_blocks(lines)
    if violated := [condition for condition in audit.trace.conditions if not condition.holds]:
        yield Heading(2, say(phrase("Limits of validity that are not met")))
        yield from (replace(lines.condition(condition), anchor="") for condition in violated)
    if wrong:
        yield Heading(1, say(phrase("Wrong values")))
    for finding in wrong:
        yield from _explained(finding, lines)
    yield Heading(1, say(phrase("Every value audited")))
    key = phrase(
        "A value agrees if it is right within the rounding of its digits and of those before it. It is wrong if it "
        "does not follow from the author's own earlier numbers, and inherited if it follows from a wrong one. "
        "Values that are not listed were not audited."
    )
    yield Paragraph((Span(say(key), "muted"),), small=True)
    titles = (phrase("Quantity"), phrase("Symbol"), phrase("Printed"), phrase("Correct"), phrase("Finding"))
    columns = (Column(60), Column(27), Column(36, "right"), Column(37, "right"), Column(20))
    yield Table(columns, tuple((say(title),) for title in titles), tuple(_row(each, lines) for each in audit.findings))


def _localised(words: Words, lines: Lines) -> Words:
    """With the language's decimal sign in its numbers."""
    if isinstance(words, str):
        return words
    fillers = {
        name: lines.language.number(filler)
        if isinstance(filler, str) and filler.lstrip("-")[:1].isdigit()
        else _localised(filler, lines)
        for name, filler in words.fillers.items()
    }
    return Phrase(words.text, fillers)


def _printed(finding: JudgedClaim, lines: Lines) -> str:
    digits, _, unit = finding.printed.partition(" ")
    return f"{lines.language.number(digits).replace('-', '−')}\u00a0{unit}".strip()


def _row(finding: JudgedClaim, lines: Lines) -> tuple[Text, ...]:
    step = lines.trace.by_id[finding.id]
    words, colour = _STATUS[finding.status]
    return (
        (lines.meaning(step.meaning, step.label),),
        (Maths(lines.maths.symbol(step)),),
        (_printed(finding, lines),),
        (Maths(lines.maths.value(step)),),
        (Span(lines.language.say(words), colour, bold=finding.status != "agrees"),),
    )


def _explained(finding: JudgedClaim, lines: Lines) -> Iterator[Block]:
    say, maths = lines.language.say, lines.maths
    step = lines.trace.by_id[finding.id]
    yield Heading(2, f"{lines.meaning(step.meaning, step.label)} ({step.id})")
    yield Line((say(phrase("Printed")),), (), (), (Span(_printed(finding, lines), "bad", bold=True),))
    if finding.expected is not None and finding.inherited_from:
        operands = {name: rounded(value, 5) for name, value in finding.operands.items()}
        theirs = replace(step, shown=Shown(rounded(finding.expected, 3), operands=operands))
        value = quantity_boxes(theirs.shown.result, step.unit, lines.language.decimal)
        equation = maths.chain(maths.symbol(step), maths.workings(theirs) if operands else [value])
        yield Line((say(phrase("From the author's earlier numbers")),), (equation,), lines.reference(step.clause))
    yield Line((say(phrase("Correct")),), maths.equations(step), lines.reference(step.clause, step.reading))
    remarks = [*(cause.text for cause in finding.causes), *consequence(finding)]
    if remarks:
        yield Bullets(tuple((say(_localised(words, lines)),) for words in remarks))
