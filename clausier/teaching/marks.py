"""The marks of one student, and those of a class."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from itertools import count
from pathlib import Path
from typing import Any

from calcs.engine.words import say
from calcs.files.result import FORMAT, MAX_BYTES
from calcs.files.sheets import Cell
from calcs.files.text import distinct_file_names, read_bytes
from calcs.notes.document import Document
from calcs.notes.exercises.answer_rows import symbol_in_text
from calcs.notes.exercises.feedback import compose_feedback, tally
from calcs.notes.exercises.remarks import STATUS, remark
from calcs.notes.exercises.scores import commonest_slips, score_rows
from calcs.notes.lines import Lines
from calcs.notes.render import PAGE_FORMATS
from calcs.notes.writers.terminal import columns, printable
from calcs.review.exercises.scripts import Script
from clauses.core.quantities import spelled
from clausier.writing import SHEET_FORMATS, Options, Writable


@dataclass(frozen=True)
class MarkedAnswer:
    """`status` is right, inherited (right working after a slip), wrong, blank or unread. The first two earn a mark."""

    line: int
    symbol: str
    id: str
    status: str
    typed: str
    correct: float
    unit: str
    remark: str


class StudentMarks(Writable):
    """What it writes is the student's feedback. `sheet` names the file that was marked, if any.

    With an `error`, the student's sheet could not be marked, and `score` is None.
    """

    formats = (*PAGE_FORMATS, "json")
    default_formats = ("pdf",)

    def __init__(self, script: Script, name: str, sources: Sequence[Path]) -> None:
        self._script, self._trace, self._name, self._sources = script, script.sheet.trace, name, sources
        self.name, self.error, self.sheet = script.name, script.error, script.source or None
        self.score, self.out_of = None if script.error else script.score, len(script.sheet.questions)

    def answers(self, lang: str = "en") -> list[MarkedAnswer]:
        lines, found = Lines(self._trace, Options(lang).language), []
        for mark in self._script.marks:
            step = mark.question.step
            named = mark.question.line, symbol_in_text(step.id, lines), step.id
            found.append(
                MarkedAnswer(
                    *named, mark.status, mark.typed, float(step.value), spelled(step.unit), remark(mark, lines)
                )
            )
        return found

    def _data(self) -> dict[str, Any]:
        script = self._script
        data: dict[str, Any] = {"name": self.name, "score": self.score, "out_of": self.out_of}
        if self.error:
            return data | {"error": self.error}
        data |= {"percent": script.percent, "sheet": self.sheet}
        data |= {status: script.counts[status] for status in STATUS}
        return data | {"remarks": list(map(say, script.remarks)), "answers": list(map(asdict, self.answers()))}

    def to_json(self) -> str:
        return json.dumps(self._data(), indent=1) + "\n"

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_feedback(self._script, options.language)

    def __repr__(self) -> str:
        faults = (each for each in self.answers() if each.status not in ("right", "blank"))
        lines = [
            f"line {each.line}, {each.symbol} = {each.typed[:40]}: {each.status}. {each.remark}" for each in faults
        ]
        score = f"{self.name or 'Score'}: {self.score} of {self.out_of}. {say(tally(self._script))}"
        return printable(self.error or "\n".join([score, *map(str.strip, lines)]))


class Marks(Writable):
    """As a sheet, it is the scores and the commonest slips. As a document, it is a folder of each one's feedback."""

    formats = (*SHEET_FORMATS, *PAGE_FORMATS, "json")
    default_formats = (*SHEET_FORMATS, "pdf")

    def __init__(self, scripts: Sequence[Script], name: str, sources: Sequence[Path], left_out: Sequence[str]) -> None:
        self.warnings = [f"warning: left out: {each}" for each in left_out]
        self._scripts, self._name, self._sources = scripts, f"{name}-scores", sources
        files = distinct_file_names([script.name for script in scripts])
        pairs = zip(scripts, files, strict=True)
        self.students = [StudentMarks(script, f"{file}-feedback", sources) for script, file in pairs]

    @property
    def errors(self) -> list[str]:
        """Why some sheets were not marked. They do not stop the others."""
        return [script.error for script in self._scripts if script.error]

    def to_json(self) -> str:
        slips = list(map(asdict, commonest_slips(self._scripts, Options().language)))
        data = {"format": FORMAT, "students": [each._data() for each in self.students], "slips": slips}
        data |= {"warnings": self.warnings}
        return json.dumps(data, indent=1) + "\n"

    def _sheet(self, options: Options) -> Sequence[Sequence[Cell]]:
        return score_rows(self._scripts, options.language)

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        files = super()._files(name, [each for each in formats if each not in PAGE_FORMATS], options)
        documents, folder = (
            [each for each in formats if each in PAGE_FORMATS],
            f"{name.removesuffix('-scores')}-feedback",
        )
        for student in (each for each in self.students if each.sheet):
            files |= {
                f"{folder}/{file}": data for file, data in student._files(student._name, documents, options).items()
            }
        return files

    def _with_backups(self, files: Mapping[Path, bytes]) -> dict[Path, bytes]:
        """A teacher may have changed a mark in the earlier scores."""
        kept = {}
        for path in (each for each in files if each.suffix[1:] in SHEET_FORMATS and each.is_file()):
            if (earlier := read_bytes(path, MAX_BYTES)) != files[path]:
                names = (path.with_stem(f"{path.stem}-earlier-{number}") for number in count(1))
                kept[next(each for each in names if not each.exists())] = earlier
        return {**files, **kept}

    def __repr__(self) -> str:
        return printable("\n".join([*self._lines(), *self.warnings]))

    def _lines(self) -> Iterator[str]:
        rows = [("student", "score", *STATUS, "")]
        for student, script in zip(self.students, self._scripts, strict=True):
            counts = (str(script.counts[status]) for status in STATUS)
            remarks = " ".join(map(say, [*script.remarks, *script.doubts[:3]]))
            scored = (f"{student.score} of {student.out_of}", *counts, remarks)
            rows.append((student.name[:40], *(("not marked", *[""] * (len(STATUS) + 1)) if script.error else scored)))
        yield columns(rows)
        for slip in commonest_slips(self._scripts, Options().language)[:3]:
            yield f"slip: line {slip.line}, {slip.symbol}, wrong in {slip.wrong} of the sheets. {slip.cause}".rstrip()
