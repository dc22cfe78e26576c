"""One worksheet, with its answer sheet and its key."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from calcs.designs import calculate
from calcs.engine.problems import InputError, Problem
from calcs.engine.trace import Trace
from calcs.files.answer_sheet import AnswerRow, AnswerSheet, read_answers
from calcs.files.text import FileError, from_system
from calcs.files.worksheet import SavedWorksheet, read_worksheet
from calcs.notes.document import Document
from calcs.notes.exercises.answer_rows import answer_rows, symbol_in_text
from calcs.notes.exercises.worksheet import compose_worksheet
from calcs.notes.lines import Lines
from calcs.notes.minor_rows import without_idle_rows
from calcs.notes.render import PAGE_FORMATS
from calcs.notes.writers.terminal import columns, printable
from calcs.review.exercises.asking import ALL, Ask, asked_steps, listed
from calcs.review.exercises.cells import Answer
from calcs.review.exercises.worksheet import Worksheet
from clauses.core.quantities import in_text
from clausier.teaching.blank_sheet import BlankSheet, blank_claims
from clausier.teaching.marks import StudentMarks
from clausier.teaching.scripts import marked
from clausier.writing import File, Options, Writable


@dataclass(frozen=True)
class Question:
    """One numbered line of a worksheet. Its `id` is that of its step, for the teacher."""

    line: int
    symbol: str
    unit: str
    meaning: str
    id: str


def worksheet(trace: Trace, ask: Ask, asked: Sequence[str] = ()) -> Worksheet:
    """`asked` are the steps, where they were chosen on other numbers."""
    trace = without_idle_rows(trace, asked)
    return Worksheet(trace, asked or asked_steps(trace, ask), is_whole=ALL in listed(ask))


class Paper(Writable):
    """A worksheet to write. A teacher's key has every line worked, with the id of its step."""

    formats = PAGE_FORMATS
    default_formats = ("tex", "pdf")

    def __init__(self, sheet: Worksheet, student: str, name: str, sources: Sequence[Path], is_key: bool) -> None:
        self._worksheet, self._trace, self._name, self._sources = sheet, sheet.trace, name, sources
        self.student, self._is_key = student, is_key

    def to_json(self) -> str:
        """The inputs and the questions alone: a PDF carries this with it, and must not give the answers away."""
        return json.dumps(vars(SavedWorksheet.of(self._worksheet, self.student)), indent=1, default=str)

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_worksheet(self._worksheet, options.language, self.student, self._is_key)


class Exercise(Paper):
    """The worksheet. `answers` is the sheet for the student to fill in, and `key` is for the teacher."""

    def __init__(self, sheet: Worksheet, student: str, name: str, sources: Sequence[Path], by_id: bool = False) -> None:
        super().__init__(sheet, student, f"{name}-exercise", sources, is_key=False)
        self._stem, self.code = name, sheet.code
        self.key = Paper(sheet, student, f"{name}-key", sources, is_key=True)
        steps = [question.step for question in sheet.questions.values()]
        self.answers = blank_claims(sheet.trace, steps, f"{name}-answers", sources) if by_id else self.filled({})

    def questions(self, lang: str = "en") -> list[Question]:
        lines = Lines(self._trace, Options(lang).language)
        steps = ((each.line, lines.trace.by_id[key]) for key, each in self._worksheet.questions.items())
        return [
            Question(line, symbol_in_text(s.id, lines), in_text(s.unit), lines.meaning(s.meaning, s.label), s.id)
            for line, s in steps
        ]

    def filled(self, answers: Mapping[int, str], name: str = "") -> BlankSheet:
        """The answer sheet, with these answers by line."""
        values = self._by_line(answers)
        rows = partial(answer_rows, self._worksheet, student=name or self.student, values=values)
        return BlankSheet(rows, f"{self._stem}-answers", self._sources)

    def mark(self, answers: Mapping[int, str] | File, name: str = "") -> StudentMarks:
        """Mark one student's answers: texts by line, as in `{1: "22.5 mm"}`, or an answer sheet."""
        if isinstance(answers, Mapping):
            rows = [AnswerRow(line, "", Answer(text)) for line, text in self._by_line(answers).items()]
            handed, source = AnswerSheet("", self._worksheet.code, rows), "answers"
        else:
            handed, source = read_answers(Path(answers)), from_system(str(answers))
        script = marked(name or self.student or handed.name, self._worksheet, handed, source)
        if script.error:
            raise FileError(script.error)
        return StudentMarks(script, f"{self._stem}-feedback", self._sources)

    def _by_line(self, answers: Mapping[int, str]) -> dict[int, str]:
        count = len(self._worksheet.questions)
        if unknown := [line for line in answers if not (isinstance(line, int) and 1 <= line <= count)]:
            raise InputError([Problem("answers", f"{str(unknown[0])[:40]} is not a line; they run from 1 to {count}")])
        return {line: " ".join(str(text).split()) for line, text in answers.items() if text is not None}

    def __repr__(self) -> str:
        rows = [(str(each.line), each.symbol, each.id, each.meaning) for each in self.questions()]
        return printable(columns([("line", "symbol", "id", "meaning"), *rows]))


def read_exercise(path: File) -> Exercise:
    """The exercise that a worksheet's PDF carries with it, to answer or to mark."""
    saved = read_worksheet(path := Path(path))
    try:
        sheet = worksheet(calculate(saved.case), saved.asked or ALL)
    except InputError as error:
        raise FileError(f"{path}: its exercise cannot be set again: {error.problems[0]}") from None
    return Exercise(sheet, saved.student, path.stem.removesuffix("-exercise"), [path])
