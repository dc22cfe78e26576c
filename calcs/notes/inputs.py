"""The inputs of a note, part by part: what the case gives, and what is taken by default."""

from collections.abc import Collection, Iterator, Sequence

from calcs.engine.trace import INPUTS, Step
from calcs.engine.words import AsTyped, phrase
from calcs.notes.cut import Cut
from calcs.notes.document import NUMBER_WIDTH, Block, Cited, Column, Maths, Number, Paragraph, Span, Table, Text
from calcs.notes.headings import Numbering
from calcs.notes.lines import Lines
from calcs.notes.lists import Entry, listed
from calcs.notes.notices import sheet_blocks
from calcs.notes.standing import marks
from calcs.notes.worked import FROM
from clauses.core.printing.plain import to_plain

_COLUMNS = (Column(NUMBER_WIDTH), Column(55), Column(28))
# The tables of a case file that open no chapter of their own.
_PARTS = {
    "conditions": phrase("Conditions of use"),
    "details": phrase("Details"),
    "fasteners": phrase("Fasteners"),
    "inputs": phrase("The author's own inputs"),
    "layout": phrase("Layout"),
    "load": phrase("Further loads"),
    "loads": phrase("Loads"),
    "method": phrase("Method"),
    "own": phrase("The author's own inputs"),
    "site": phrase("Site"),
    "specimen": phrase("Specimens"),
    "steel": phrase("Material"),
    "support": phrase("Support"),
}


def leading_inputs(cut: Cut) -> set[str]:
    """What the working lists: all that is given, and each default that it uses or that decides a method."""
    return {
        step.id
        for step in cut.trace.steps
        if step.kind == "given"
        or (step.kind == "default" and (step.id in cut.needed or (step.id in cut.path and _is_a_decision(step))))
    }


def _is_a_decision(default: Step) -> bool:
    return default.national or bool(default.reading) or not isinstance(default.value, float)


def input_blocks(lines: Lines, numbering: Numbering, only: Collection[str] | None = None) -> Iterator[Block]:
    say = lines.language.say
    yield numbering.heading(1, say(phrase("Inputs")))
    yield from sheet_blocks(lines)
    if steps := [step for step in lines.trace.steps if step.kind in INPUTS and (only is None or step.id in only)]:
        yield input_table(steps, lines)
    remark = phrase(
        "A default has its source in brackets. Values are carried unrounded. Each line prints the digits that give "
        "its result to the last place, so a number may be substituted with more digits than where it was found."
    )
    yield Paragraph((Span(say(remark), "muted"),), small=True)


def input_table(steps: Sequence[Step], lines: Lines) -> Table:
    trace = lines.trace
    titles = {each.id.removeprefix(trace.prefix): each.title for each in trace.sections if each.title} | _PARTS
    parts: dict[str, list[Step]] = {}
    for step in sorted(steps, key=lambda step: step.kind != "given"):
        table = trace.table_of(step.id)
        parts.setdefault(lines.meaning(titles.get(table) or AsTyped(table)), []).append(step)
    entries: list[Entry] = []
    anchors: list[str] = []
    for title, members in parts.items():
        entries += [((Span(title, "accent"),),), *(_input(step, lines) for step in members)]
        anchors += ["", *(step.id for step in members)]
    return listed(_COLUMNS, entries, lines.linked, anchors)


def _input(step: Step, lines: Lines) -> Entry:
    meaning = (lines.meaning(step.meaning, step.label), *_source(step, lines))
    value = (Maths(lines.maths.equality(step)),) if step.notation else (to_plain(lines.maths.value(step)),)
    return (Number((step.id,)),), meaning, value


def _source(step: Step, lines: Lines) -> Text:
    say = lines.language.say
    flag = (" ", Span(say(phrase("override")), "warn", bold=True)) if step.override else ()
    if step.origin:
        opening = f"({step.clause} {FROM}" if step.clause else f"({FROM}"
        return " ", Span(opening, "muted", small=True), Cited(step.origin), Span(")", "muted", small=True), *flag
    if step.kind == "given":
        return (" ", Span(step.id, "muted", code=True), *flag) if lines.linked or lines.full else flag
    cited = lines.language.reference(step.clause) + marks(step.reading) if step.clause else say(phrase("assumed"))
    return (
        " ",
        Span(
            f"({say(phrase('{source}, recommended', source=cited)) if step.national else cited})", "muted", small=True
        ),
    )
