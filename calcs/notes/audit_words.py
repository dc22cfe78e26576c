"""The sentences of an audit, which its report, the terminal and a marked copy share."""

import re
from collections.abc import Callable, Iterator

from calcs.engine.digits import rounded, utilisation_digits
from calcs.engine.trace import CheckResult, Trace
from calcs.engine.words import AsTyped, Phrase, Words, joined, phrase
from calcs.notes.document import Colour
from calcs.notes.language import Language
from calcs.review.audit import SortedClaims
from calcs.review.causes import Cause
from calcs.review.claims import Claim
from calcs.review.findings import JudgedClaim
from calcs.review.matching import is_by_id
from clauses.core.formula import si_factor
from clauses.core.greek import GREEK
from clauses.core.quantities import in_text, spelled

_VERDICTS = {"pass": phrase("passes"), "fail": phrase("fails"), "outside-scope": phrase("is outside scope")}
_SIDES = {
    "unsafe": phrase("It is on the unsafe side."),
    "safe": phrase("It is on the safe side."),
    "neutral": phrase("It moves no check."),
}


def headline(audit: SortedClaims) -> tuple[Colour, Words]:
    """The gravest thing that was found. Only an audit with nothing left to look at is green."""
    verdicts = {audit.trace.verdict, audit.as_given.verdict}
    if audit.of("wrong") or audit.miscalculated:
        return "bad", phrase("Errors found")
    if audit.unmet:
        return "bad", phrase("A limit of validity is not met")
    if not all(check.ok for check in audit.omitted):
        return "bad", phrase("An omitted check fails")
    if audit.verdict_changes:
        return "warn", phrase("Rounding changes the verdict")
    if audit.trace.verdict == "fail":
        return "bad", phrase("No wrong value, but the case fails")
    if "outside-scope" in verdicts:
        return "warn", phrase("Outside scope")
    if "fail" in verdicts:
        return "warn", phrase("The verdict depends on the route")
    if audit.omitted:
        return "warn", phrase("No wrong value, but checks are omitted")
    if audit.unjudged:
        return "warn", phrase("No error found in the values that were matched")
    if audit.trace.cautions or any(condition.waiver for condition in audit.trace.conditions):
        return "warn", phrase("No error found, with reservations")
    return "good", phrase("No error found")


def tally(audit: SortedClaims) -> Words:
    counts = {status: len(audit.of(status)) for status in ("agrees", "wrong", "inherited")}
    words = phrase("Agree: {agrees}. Wrong: {wrong}. Inherited: {inherited}.", **counts)
    if audit.miscalculated:
        words = phrase("{tally} Other slips of arithmetic: {count}.", tally=words, count=len(audit.miscalculated))
    return phrase("{tally} Not audited: {count}.", tally=words, count=len(audit.unjudged)) if audit.unjudged else words


def consequence(finding: JudgedClaim) -> list[Words]:
    if not finding.side:
        return []
    changes = phrase("Alone, it changes the verdict."), phrase("Alone, it does not change the verdict.")
    if finding.side == "neutral":
        return [_SIDES[finding.side]]
    return [_SIDES[finding.side], changes[not finding.changes_verdict]]


def size(finding: JudgedClaim) -> list[Words]:
    """Nothing for a value so far off that a share would not help."""
    if finding.size is None or not -0.95 < finding.size < 5:
        return []
    share = f"{100 * abs(finding.size):.{1 if abs(finding.size) < 0.1 else 0}f}"
    larger, smaller = (
        phrase("It is {share} % too large.", share=share),
        phrase("It is {share} % too small.", share=share),
    )
    return [larger if finding.size > 0 else smaller]


def effect(finding: JudgedClaim, trace: Trace) -> list[Words]:
    if not (moved := finding.effect):
        return []
    check = next(check for check in trace.checks if check.id == moved.check)
    sentence = phrase(
        "It makes the utilisation of the check “{check}” {with_slip}, in place of {correct}.",
        check=trace.by_id[check.step].meaning,
        with_slip=_utilisation(moved.with_slip),
        correct=_utilisation(moved.correct),
    )
    return [sentence] if _utilisation(moved.with_slip) != _utilisation(moved.correct) else []


def omission(check: CheckResult, trace: Trace) -> Words:
    step = trace.by_id[check.step]
    outcome = _outcome("pass" if check.ok else "fail", check.utilisation)
    return phrase("{check}: it {outcome}.", check=joined(step.meaning, step.label), outcome=outcome)


def verdicts(audit: SortedClaims) -> Iterator[Words]:
    trace, given = audit.trace, audit.as_given
    # The author has no numbers for a check that is omitted.
    if trace.checks and trace.verdict != "outside-scope" and all(check.ok for check in audit.omitted):
        theirs = _outcome(audit.claimed_verdict, audit.claimed_utilisation)
        yield phrase("With the author's numbers it {outcome}.", outcome=theirs)
    if trace.checks or trace.verdict == "outside-scope":
        yield phrase("Calculated anew, the case {outcome}.", outcome=_outcome(trace.verdict, trace.utilisation))
    if audit.verdict_changes:
        yield phrase("The verdict changes.")
    if given.verdict != trace.verdict:
        other = _outcome(given.verdict, given.utilisation)
        yield phrase("With the options that the audit started from, the case {outcome}.", outcome=other)


def _outcome(verdict: str, utilisation: float | None) -> Words:
    if utilisation is None or verdict == "outside-scope":
        return _VERDICTS[verdict]
    return phrase(
        "{verdict}, at a utilisation of {number}", verdict=_VERDICTS[verdict], number=_utilisation(utilisation)
    )


def _utilisation(value: float) -> str:
    return rounded(value, utilisation_digits(value))


def in_their_unit(value: float, claim: Claim) -> tuple[str, str]:
    """The digits and the unit of a value of the claim's step, as its author would write them."""
    if claim.unit_is_wrong:
        return rounded(value, 3), spelled(claim.step.unit)
    theirs = float(f"{value * si_factor(claim.step.unit) / claim.size:.12g}")
    figures = len(claim.digits.partition("e")[0].replace(".", "").lstrip("-0"))
    return rounded(theirs, min(max(figures, 3), 4)), claim.unit


def for_the_author(audit: SortedClaims, finding: JudgedClaim, spell: Callable[[str], str]) -> Iterator[Words]:
    """The size, the likely causes and the effect of a wrong value, with symbols in place of ids."""
    theirs = {match.claim.step.id: match.row for match in audit.matches if match.claim and not is_by_id(match.row)}

    def symbol(key: str) -> AsTyped:
        step = audit.trace.by_id.get(key)
        return AsTyped(spell(theirs[key].symbol if key in theirs else step.notation if step else key))

    yield from size(finding)
    yield from (cause_in_symbols(cause, symbol) for cause in finding.causes)
    yield from effect(finding, audit.trace)
    yield from consequence(finding)


def cause_in_symbols(cause: Cause, symbol: Callable[[str], AsTyped]) -> Words:
    """`symbol` gives what the reader calls a step."""

    def filled(name: str, text: str) -> str:
        return symbol(text) if name in ("id", "twin") else unit_in_text(text) if name in ("typed", "unit") else text

    if cause.kind == "branch":
        return phrase("It follows from another branch of the clause, which does not apply here.")
    return _with_fillers(cause.text, filled)


def unit_in_text(typed: str) -> str:
    """
    >>> unit_in_text("mm^4/m"), unit_in_text("kN*m"), unit_in_text("N/mm2")
    ('mm⁴/m', 'kN·m', 'N/mm²')
    """
    return in_text(re.sub(r"(?<=m)\^?(?=[234])", "**", typed))


def in_greek(symbol: str) -> str:
    """
    >>> in_greek("bar(lambda)_p,b"), in_greek("c_pi")
    ('λ_p,b', 'c_pi')
    """
    unbarred = re.sub(r"bar\((\w+)\)", r"\1", symbol)
    return re.sub("[A-Za-z]+", lambda word: word[0] if word[0] == "pi" else GREEK.get(word[0], word[0]), unbarred)


def said(words: Words, language: Language) -> str:
    """With the language's decimal sign in its numbers."""
    return language.sentence(
        _with_fillers(words, lambda _, text: language.number(text) if re.fullmatch(r"[-\d.e]+", text) else text)
    )


def _with_fillers(words: Words, change: Callable[[str, str], str]) -> Words:
    if isinstance(words, str):
        return words
    fillers = {
        name: change(name, filler) if isinstance(filler, str) else _with_fillers(filler, change)
        for name, filler in words.fillers.items()
    }
    return Phrase(words.text, fillers)
