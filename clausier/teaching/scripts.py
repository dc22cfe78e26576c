"""From the sheets that were handed in to marked scripts: whose each is, and which question each row answers."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from calcs.designs import calculation
from calcs.engine.case import RawCase
from calcs.engine.run import resolve
from calcs.engine.words import AsTyped, Words, phrase
from calcs.files.answer_sheet import AnswerRow, AnswerSheet, read_answers
from calcs.files.class_list import MAX_STUDENTS, name_key
from calcs.files.sheets.reading import SUFFIXES
from calcs.files.text import FileError, from_system
from calcs.notes.audit_words import in_greek
from calcs.review.exercises.cells import Answer
from calcs.review.exercises.marking import Mark, mark
from calcs.review.exercises.scripts import Script
from calcs.review.exercises.worksheet import Worksheet

_MOST_FILES = 4 * MAX_STUDENTS
_AS_SET = "give the case, --set and --ask that it was set with, and for a class give --class the sheet of its numbers"


class HandedIn(NamedTuple):
    """`named` is what its file or its folder is called. One that cannot be read has an `error`.

    It `is_other` if it was only found in a folder, and is no sheet: perhaps the student's working, as a PDF.
    """

    path: Path
    named: str
    sheet: AnswerSheet
    error: str = ""
    is_other: bool = False

    @property
    def source(self) -> str:
        return from_system(str(self.path))


def handed_in(paths: Sequence[Path]) -> list[HandedIn]:
    """A folder stands for the files in it, and in its folders."""
    files = list(dict.fromkeys(file for path in paths for file in _files_in(path)))
    if not 0 < len(files) <= _MOST_FILES:
        raise FileError(f"expected from 1 to {_MOST_FILES} files")
    names, found = Counter(file.name for file in files), []
    for file in files:
        # A school's platform gives each student a folder, in which the files all have one name.
        named = from_system((names[file.name] > 1 and file.parent.name) or file.stem)
        try:
            found.append(HandedIn(file, named, read_answers(file)))
        except FileError as error:
            is_other = file not in paths and file.suffix.lower() not in SUFFIXES
            cause = f"{file}: not an answer sheet in CSV or xlsx" if is_other else str(error)
            found.append(HandedIn(file, named, AnswerSheet(), from_system(cause), is_other))
    return found


def _files_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    visible = (each for each in path.rglob("*") if not each.name.startswith(("~$", ".")) and each.is_file())
    if found := sorted(islice(visible, _MOST_FILES + 1)):
        return found
    raise FileError(f"{path}: this folder has no file")


def scripts_of_one(sheet: Worksheet, handed: Sequence[HandedIn]) -> list[Script]:
    """Everyone has the same numbers."""
    sheets = (each for each in handed if not each.is_other)
    return _with_repeats_told([_script(each.sheet.name or each.named, sheet, each) for each in sheets])


def scripts_of_class(sheets: Mapping[str, Worksheet], handed: Sequence[HandedIn]) -> list[Script]:
    """In the order of the class. One who handed in nothing has every line blank."""
    owned = [(each, _owner(each, sheets)) for each in handed]
    with_a_sheet = {owner for each, owner in owned if not each.is_other}
    scripts: list[Script] = []
    for name, sheet in sheets.items():
        # Someone who handed in only a zip has not handed in nothing.
        own = [each for each, owner in owned if owner == name and not (each.is_other and name in with_a_sheet)]
        for each in own:
            other = next((other for other, theirs in sheets.items() if theirs.code == each.sheet.code), name)
            if other == name or sheet.code == each.sheet.code:
                scripts.append(_script(name, sheet, each))
                continue
            script = _script(name, sheet, each._replace(sheet=replace(each.sheet, code=sheet.code)))
            copied = phrase("This sheet has the code of the worksheet of {other}.", other=AsTyped(other))
            scripts.append(replace(script, remarks=(copied, *script.remarks)))
        if not own:
            blanks = [Mark(question, "blank") for question in sheet.questions.values()]
            scripts.append(Script(name, sheet, blanks, remarks=[phrase("No sheet was handed in.")]))
    for each in (each for each, owner in owned if not (owner or each.is_other)):
        error = (
            each.error or f"{each.source}: neither its name nor its code is that of a student of this class; {_AS_SET}"
        )
        scripts.append(Script(each.sheet.name or each.named, next(iter(sheets.values())), error=error))
    return _with_repeats_told(scripts)


def _owner(handed: HandedIn, sheets: Mapping[str, Worksheet]) -> str:
    """By the name in the sheet, or else by that of its file or its folder, or else by its code."""
    typed, named = name_key(handed.sheet.name), set(name_key(from_system(" ".join(handed.path.parts[-2:]))))
    for found in (
        [name for name in sheets if name_key(name) == typed],
        [name for name in sheets if named.issuperset(name_key(name))],
        [name for name, sheet in sheets.items() if sheet.code == handed.sheet.code],
    ):
        if len(found) == 1:
            return found[0]
    return ""


def _with_repeats_told(scripts: Sequence[Script]) -> list[Script]:
    counts = Counter(name_key(script.name) for script in scripts)

    def told(script: Script) -> Script:
        repeat = phrase("One of several sheets under this name: {file}.", file=AsTyped(script.source))
        is_repeated = script.source and counts[name_key(script.name)] > 1
        return replace(script, remarks=(*script.remarks, repeat)) if is_repeated else script

    return list(map(told, scripts))


def _script(name: str, sheet: Worksheet, handed: HandedIn) -> Script:
    return Script(name, sheet, error=handed.error) if handed.error else marked(name, sheet, handed.sheet, handed.source)


def marked(name: str, sheet: Worksheet, handed: AnswerSheet, source: str) -> Script:
    if handed.code not in ("", sheet.code):
        cause = f"it answers another worksheet ({handed.code}, not {sheet.code})"
        return Script(name, sheet, error=f"{source}: {cause}; {_AS_SET}")
    answers: dict[int, Answer] = {}
    strays = []
    for row in (row for row in handed.rows if not row.answer.is_blank):
        if not (line := _line_of(row, sheet)):
            strays += [] if row.symbol in sheet.trace.by_id else [f"{row.line or ''} {row.symbol[:20]}".strip()]
        elif answers.setdefault(line, row.answer) != row.answer:
            answers[line] = Answer(f"{answers[line].value} / {row.answer.value}", doubt="is answered twice")
    trace = sheet.trace
    exact = resolve(calculation(trace.calc), RawCase(trace.calc, trace.givens, trace.waivers))
    return Script(name, sheet, mark(sheet, exact, answers), source, list(_remarks(handed, strays)))


def _line_of(row: AnswerRow, sheet: Worksheet) -> int:
    """By its number, or else by the id of its step, or by a symbol that only one question has."""
    if row.line:
        return row.line if row.line <= len(sheet.questions) else 0
    steps = {step.id for step in sheet.trace.find(row.symbol)} if row.symbol else set()
    lines = [q.line for key, q in sheet.questions.items() if key in steps or in_greek(q.step.notation) == row.symbol]
    return lines[0] if len(lines) == 1 else 0


def _remarks(handed: AnswerSheet, strays: Sequence[str]) -> Iterator[Words]:
    if not handed.code and any(row.line for row in handed.rows):
        yield phrase("The sheet has lost its code, and is taken to answer this worksheet.")
    if strays:
        rows = AsTyped("; ".join(each or "?" for each in strays[:10]))
        yield phrase("These rows answer no question, and were left out: {rows}.", rows=rows)
