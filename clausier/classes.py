"""An exercise for a class: the same questions for all, on numbers of each one's own."""

import json
from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from calcs.designs import calculate
from calcs.engine.problems import InputError
from calcs.engine.trace import INPUTS
from calcs.files.case_file import CaseFile
from calcs.files.class_list import Student, checked, read_class
from calcs.files.result import FORMAT
from calcs.files.sheets import Cell
from calcs.files.text import FileError, distinct_file_names, read_bytes
from calcs.notes.writers.terminal import columns, printable
from calcs.review.exercises.asking import ALL, MAIN, Ask, markable, why_outside
from calcs.review.exercises.worksheet import Worksheet
from calcs.search.draws import Draws, Unfit
from calcs.search.workers import map_over
from clausier.header_keys import with_headers_as_keys
from clausier.searches import checked_variations
from clausier.teaching.blank_sheet import keep_filled_sheets
from clausier.teaching.exercise import Exercise, Paper, worksheet
from clausier.teaching.marks import Marks
from clausier.teaching.scripts import HandedIn, handed_in, scripts_of_class, scripts_of_one
from clausier.writing import SHEET_FORMATS, File, Options, Writable

Students = File | Iterable[str]


class _Setter:
    """Chooses the questions on the case as it stands, and puts them to other numbers."""

    def __init__(self, file: CaseFile, ask: Ask) -> None:
        self.file, self.ask = file, ask
        with file.explained():
            self.model = worksheet(markable(calculate(file.case())), ask)

    def worksheet(self, settings: Mapping[str, object], place: str) -> Worksheet:
        """Raises Unfit, with the cause, if these numbers cannot be set."""
        file = with_headers_as_keys(self.file.overlaid(settings, place), settings)
        try:
            trace = calculate(file.case())
        except InputError as error:
            raise Unfit(str(error.problems[0])) from None
        if trace.verdict == "outside-scope":
            raise Unfit(f"it is outside scope: {why_outside(trace)}")
        if idle := [key for key in trace.unused if key in settings]:
            raise Unfit(f"{idle[0]} is not used")
        asked = [] if self.model.is_whole else list(self.model.questions)
        if lost := [key for key in asked if key not in trace.by_id or trace.by_id[key].kind in (*INPUTS, "analysis")]:
            raise Unfit(f"{lost[0]} is not calculated, so it cannot be asked")
        return worksheet(trace, self.ask, asked)

    def as_listed(self, student: Student) -> Worksheet:
        try:
            return self.worksheet(student.settings, student.place) if student.settings else self.model
        except Unfit as cause:
            raise FileError(f"{student.place}: the numbers of {student.name} cannot be used: {cause}") from None


def _listed(students: Students) -> tuple[list[Student], list[Path]]:
    if isinstance(students, str | PathLike):
        return read_class(Path(students)), [Path(students)]
    return checked([Student(" ".join(str(name).split()), {}) for name in students], "students"), []


class ClassExercises(Writable):
    """Maps each student to an `Exercise` in `students`, and to their own inputs in `numbers`.

    It writes a folder to hand out, a folder of keys, and the sheet of the numbers, which marking needs.
    """

    formats = (*Paper.formats, *SHEET_FORMATS)
    default_formats = ("pdf", "csv")

    def __init__(self, file: CaseFile, students: Students, vary: Mapping[str, Any], ask: Ask, seed: object) -> None:
        listed, sources = _listed(students)
        self._name, self._sources, self._setter = file.path.stem, [file.path, *sources], _Setter(file, ask)
        if not vary and any(each.settings for each in listed) and (bare := [s for s in listed if not s.settings]):
            raise FileError(
                f"{bare[0].place}: {bare[0].name} has no numbers; fill them in, or give --vary to draw them"
            )
        self._answers: set[tuple[str, ...]] = set()
        with file.explained():
            values = checked_variations(file.case(), vary) if vary else {}
            draws = Draws(values, seed, self._drawn)
            # Those whose numbers are all in the list come first, so that nobody else draws them.
            settled = {each.name: self._kept(each) for each in listed if values.keys() <= each.settings.keys()}
            papers = map_over(lambda one: settled.get(one.name) or draws.draw(*one[:2]), listed, "student", 1)
        self.numbers = {each.name: numbers for each, (numbers, _) in zip(listed, papers, strict=True)}
        files = distinct_file_names(list(self.numbers))
        self.students = {
            name: Exercise(sheet, name, file_name, self._sources)
            for name, file_name, (_, sheet) in zip(self.numbers, files, papers, strict=True)
        }

    def _kept(self, student: Student) -> tuple[dict[str, object], Worksheet]:
        sheet = self._setter.as_listed(student)
        self._answers.add(_answers(sheet))
        return student.settings, sheet

    def _drawn(self, numbers: dict[str, object]) -> tuple[dict[str, object], Worksheet]:
        sheet = self._setter.worksheet(numbers, "vary")
        if _answers(sheet) in self._answers:
            raise Unfit("its answers are those of another student")
        self._answers.add(_answers(sheet))
        return numbers, sheet

    def to_json(self) -> str:
        students = [{"name": name, "inputs": numbers} for name, numbers in self.numbers.items()]
        return json.dumps({"format": FORMAT, "students": students}, indent=1) + "\n"

    def _sheet(self, options: Options) -> list[list[Cell]]:
        keys = list(dict.fromkeys(key for numbers in self.numbers.values() for key in numbers))
        rows = ([name, *(str(numbers.get(key, "")) for key in keys)] for name, numbers in self.numbers.items())
        return [["name", *keys], *map(list[Cell], rows)]

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        sheets = [each for each in formats if each in SHEET_FORMATS] or ["csv"]
        documents = [each for each in formats if each not in SHEET_FORMATS]

        def files_of(exercise: Exercise) -> dict[str, bytes]:
            parts = (
                (exercise, documents, "handouts"),
                (exercise.answers, sheets, "handouts"),
                (exercise.key, documents, "keys"),
            )
            return {
                f"{name}-{folder}/{file}": data
                for part, chosen, folder in parts
                for file, data in part._files(part._name, chosen, options).items()
            }

        files = super()._files(f"{name}-class", sheets[:1], options)
        for written in map_over(files_of, list(self.students.values()), "student", 1):
            files |= written
        return files

    def _refuse_to_overwrite(self, files: Mapping[Path, bytes]) -> None:
        """The sheet of the numbers may be the only record of what a class was given."""
        record, *others = files
        is_the_list = record.is_file() and any(each.is_file() and record.samefile(each) for each in self._sources[1:])
        if record.is_file() and not is_the_list and read_bytes(record, len(files[record]) + 10**7) != files[record]:
            advice = "give it as the class list to keep them, move it, or write to another folder"
            raise FileError(f"{record}: exists, with the numbers of an earlier draw; {advice}")
        keep_filled_sheets({path: files[path] for path in others if path.suffix[1:] in SHEET_FORMATS})

    def __repr__(self) -> str:
        table = columns([list(map(str, row)) for row in self._sheet(Options())])
        is_shared = len(self.numbers) > 1 and not any(self.numbers.values())
        return printable(table + ("\nwarning: all have the same numbers; --vary draws their own" if is_shared else ""))


def _answers(sheet: Worksheet) -> tuple[str, ...]:
    return tuple(question.step.shown.result for question in sheet.questions.values())


def mark_sheets(file: CaseFile, sheets: File | Iterable[File], ask: Ask | None, students: Students | None) -> Marks:
    paths = [Path(sheets)] if isinstance(sheets, str | PathLike) else list(map(Path, sheets))
    listed, sources = _listed(students) if students is not None else ([], [])
    handed = handed_in(paths)

    def worksheets(ask: Ask) -> dict[str, Worksheet]:
        setter = _Setter(file, ask)
        return {each.name: setter.as_listed(each) for each in listed} or {"": setter.model}

    found = worksheets(MAIN if ask is None else ask)
    if ask is None and 2 * _fitting(handed, found) < len(handed):
        found = max(found, worksheets(ALL), key=lambda each: _fitting(handed, each))
    scripts = scripts_of_class(found, handed) if listed else scripts_of_one(found[""], handed)
    left_out = [each.error for each in handed if each.is_other and each.error not in (s.error for s in scripts)]
    if not any(script.source for script in scripts):
        raise FileError("\n".join([script.error for script in scripts if script.error] + left_out))
    return Marks(scripts, file.path.stem, [file.path, *sources, *(each.path for each in handed)], left_out)


def _fitting(handed: Sequence[HandedIn], sheets: Mapping[str, Worksheet]) -> int:
    """How many were made for these worksheets. A sheet of ids, with no code, asks for every value."""
    codes, is_whole = {sheet.code for sheet in sheets.values()}, all(sheet.is_whole for sheet in sheets.values())
    by_id = (each for each in handed if each.sheet.rows and not any(row.line for row in each.sheet.rows))
    return sum(each.sheet.code in codes for each in handed) + (len(list(by_id)) if is_whole else 0)
