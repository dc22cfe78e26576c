"""From the sheets that were handed in to marked scripts: whose each is, and which question each row answers."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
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

_AS_SET = "give the case, --set and --ask that it was set with, and for a class give --class the sheet of its numbers"


class HandedIn(NamedTuple):
    """`named` is what its file or its folder is called. One that cannot be read has an `error`."""

    source: str
    named: str
    sheet: AnswerSheet
    error: str = ""


def handed_in(paths: Iterable[Path]) -> list[HandedIn]:
    """A folder stands for the sheets in it, and in its folders."""
    files = list(dict.fromkeys(file for path in paths for file in _sheets_in(path)))
    if not 0 < len(files) <= 2 * MAX_STUDENTS:
        raise FileError(f"expected from 1 to {2 * MAX_STUDENTS} answer sheets")
    stems, found = Counter(file.name for file in files), []
    for file in files:
        # A school's platform gives each student a folder, in which the files all have one name.
        source, named = from_system(str(file)), from_system(file.parent.name if stems[file.name] > 1 else file.stem)
        try:
            found.append(HandedIn(source, named or file.stem, read_answers(file)))
        except FileError as error:
            found.append(HandedIn(source, named or file.stem, AnswerSheet(), from_system(str(error))))
    return found


def _sheets_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = (each for each in path.rglob("*") if each.suffix.lower() in SUFFIXES and each.is_file())
    if found := sorted(each for each in files if not each.name.startswith(("~$", "."))):
        return found
    raise FileError(f"{path}: this folder has no CSV or xlsx file")


def scripts_of_one(sheet: Worksheet, handed: Sequence[HandedIn]) -> list[Script]:
    """Everyone has the same numbers."""
    return _with_repeats_told([_script(each.sheet.name or each.named, sheet, each) for each in handed])


def scripts_of_class(sheets: Mapping[str, Worksheet], handed: Sequence[HandedIn]) -> list[Script]:
    """In the order of the class. One who handed in nothing has every line blank."""
    owners = [_owner(each, sheets) for each in handed]
    scripts: list[Script] = []
    for name, sheet in sheets.items():
        for each in (each for each, owner in zip(handed, owners, strict=True) if owner == name):
            other = next((other for other, theirs in sheets.items() if theirs.code == each.sheet.code), name)
            if other == name or sheet.code == each.sheet.code:
                scripts.append(_script(name, sheet, each))
                continue
            script = _script(name, sheet, each._replace(sheet=replace(each.sheet, code=sheet.code)))
            copied = phrase("This sheet has the code of the worksheet of {other}.", other=AsTyped(other))
            scripts.append(replace(script, remarks=(copied, *script.remarks)))
        if name not in owners:
            blanks = [Mark(question, "blank") for question in sheet.questions.values()]
            scripts.append(Script(name, sheet, blanks, remarks=[phrase("No sheet was handed in.")]))
    for each in (each for each, owner in zip(handed, owners, strict=True) if not owner):
        error = (
            each.error or f"{each.source}: neither its name nor its code is that of a student of this class; {_AS_SET}"
        )
        scripts.append(Script(each.sheet.name or each.named, next(iter(sheets.values())), error=error))
    return _with_repeats_told(scripts)


def _owner(handed: HandedIn, sheets: Mapping[str, Worksheet]) -> str:
    """By the name in the sheet, or else by the name of its file, or else by its code."""
    typed, named = name_key(handed.sheet.name), set(name_key(handed.named))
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
