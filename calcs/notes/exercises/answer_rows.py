"""The rows of a sheet for someone to fill in."""

from collections.abc import Iterable, Mapping

from calcs.engine.trace import Step, Trace
from calcs.engine.words import joined, phrase
from calcs.files.sheets import Cell
from calcs.notes.audit_words import in_greek
from calcs.notes.language import Language
from calcs.notes.lines import Lines
from calcs.review.exercises.worksheet import Worksheet
from clauses.core.quantities import spelled

_HEADER = (phrase("line"), phrase("symbol"), phrase("value"), phrase("unit"), phrase("meaning"))


def symbol_in_text(key: str, lines: Lines) -> str:
    return in_greek(lines.trace.by_id[key].notation)


def answer_rows(sheet: Worksheet, language: Language, student: str, values: Mapping[int, str]) -> list[list[Cell]]:
    """By the lines of a worksheet, under its student's name and its code."""
    lines, say = Lines(sheet.trace, language), language.say
    rows: list[list[Cell]] = [
        list(map(say, _HEADER)),
        [say(phrase("name")), None, student or None, None, None],
        [say(phrase("worksheet")), None, sheet.code, None, say(phrase("Leave this code as it is"))],
    ]
    for key, question in sheet.questions.items():
        step = lines.trace.by_id[key]
        meaning = lines.meaning(step.meaning, step.label)
        rows.append([question.line, symbol_in_text(key, lines), values.get(question.line), spelled(step.unit), meaning])
    return rows


def claim_rows(trace: Trace, steps: Iterable[Step], words: Language) -> list[list[Cell]]:
    """By the ids of the steps, as `audit` reads them."""
    titles = {section.id: section for section in trace.sections}

    def chapter(key: str) -> str:
        section = titles.get(key)
        return ": ".join(filter(None, [chapter(section.parent), words.sentence(section.title)])) if section else ""

    rows: list[list[Cell]] = [["symbol", "value", "unit", "meaning", "section", "clause"]]
    for step in steps:
        meaning = words.sentence(joined(step.meaning, step.label))
        rows.append([step.id, None, spelled(step.unit), meaning, chapter(step.section), step.clause])
    return rows
