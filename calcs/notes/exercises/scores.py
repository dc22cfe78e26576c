"""The teacher's sheet: a row for each student, then the commonest slips."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from calcs.engine.words import phrase
from calcs.files.sheets import Cell
from calcs.notes.exercises.answer_rows import symbol_in_text
from calcs.notes.exercises.remarks import STATUS, cause_in_text
from calcs.notes.language import Language
from calcs.notes.lines import Lines
from calcs.review.exercises.marking import Mark
from calcs.review.exercises.scripts import Script

_MOST_SLIPS = 10


@dataclass(frozen=True)
class Slip:
    """A line, how many students got it wrong or left it blank, and the commonest cause, with how many share it."""

    line: int
    symbol: str
    meaning: str
    wrong: int
    blank: int
    cause: str
    sharing: int


def commonest_slips(scripts: Sequence[Script], language: Language) -> list[Slip]:
    """A slip counts on the line where it was made, and not on those that follow from it."""
    by_step: dict[str, list[tuple[Script, Mark]]] = {}
    for script in scripts:
        for mark in script.marks if script.source else ():
            by_step.setdefault(mark.question.step.id, []).append((script, mark))

    def wrong(key: str) -> list[tuple[Script, Mark]]:
        return [(script, mark) for script, mark in by_step[key] if mark.status == "wrong"]

    slips = []
    for key in sorted(filter(wrong, by_step), key=lambda key: -len(wrong(key)))[:_MOST_SLIPS]:
        kinds = Counter(kind for _, mark in wrong(key) if (kind := _kind(mark)))
        script, mark = max(wrong(key), key=lambda each: kinds[_kind(each[1])])
        lines = Lines(script.sheet.trace, language)
        step, blank = lines.trace.by_id[key], sum(each.status == "blank" for _, each in by_step[key])
        cause = cause_in_text(mark.cause, lines) if mark.cause else ""
        named = symbol_in_text(key, lines), lines.meaning(step.meaning, step.label)
        slips.append(Slip(mark.question.line, *named, len(wrong(key)), blank, cause, kinds[_kind(mark)]))
    return slips


def _kind(mark: Mark) -> str:
    """Students with numbers of their own mistake the same input for different values."""
    return (mark.cause.id or repr(mark.cause.text)) if mark.cause else ""


def score_rows(scripts: Sequence[Script], language: Language) -> list[list[Cell]]:
    """The columns after the remarks give the mark for each line."""
    say = language.say
    most = max(len(script.marks) for script in scripts)
    counted = [say(words) for words, _ in STATUS.values()]
    named = [say(each) for each in (phrase("name"), phrase("score"), phrase("out of"))]
    rows: list[list[Cell]] = [[*named, "%", *counted, say(phrase("remarks")), *range(1, most + 1)]]
    for script in scripts:
        counts = script.counts
        remarks = " ".join(map(say, [*script.remarks, *script.doubts]))
        scores: list[Cell] = [script.score, len(script.marks), script.percent, *(counts[each] for each in STATUS)]
        marks: list[Cell] = [int(mark.is_credited) for mark in script.marks]
        if script.error:
            scores, remarks, marks = [None] * len(scores), f"{say(phrase('Not marked.'))} {script.error}", []
        rows.append([script.name, *scores, remarks, *marks])
    if slips := commonest_slips(scripts, language):
        header = (phrase("Commonest slips"), phrase("line"), phrase("symbol"), phrase("wrong"), phrase("blank"))
        rows += [[], [*map(say, header), say(phrase("alike")), None, None, None, say(phrase("likely cause"))]]
        rows += [[s.meaning, s.line, s.symbol, s.wrong, s.blank, s.sharing, None, None, None, s.cause] for s in slips]
    return rows
