"""What the PDF of a worksheet carries with it: enough to set it again, and none of its answers."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import msgspec

from calcs.engine.case import RawCase
from calcs.files.case_file import NOTE_FIELDS
from calcs.files.result import MAX_BYTES, attachment
from calcs.files.text import FileError, read_bytes
from calcs.review.exercises.worksheet import Worksheet

_Given = str | bool | int | float


@dataclass(frozen=True)
class SavedWorksheet:
    calc: str
    givens: dict[str, _Given | list[_Given]]
    waivers: dict[str, str]
    note: dict[str, str]
    asked: list[str]  # empty for a worksheet that asks for every value
    student: Annotated[str, msgspec.Meta(max_length=200)]

    @staticmethod
    def of(sheet: Worksheet, student: str) -> "SavedWorksheet":
        trace, asked = sheet.trace, [] if sheet.is_whole else list(sheet.questions)
        note = {name: text for name, text in trace.note.items() if name in NOTE_FIELDS}
        return SavedWorksheet(trace.calc, dict(trace.givens), dict(trace.waivers), note, asked, student)

    @property
    def case(self) -> RawCase:
        note = {name: self.note[name][:longest] for name, longest in NOTE_FIELDS.items() if name in self.note}
        return RawCase(self.calc, self.givens, self.waivers, note)


def read_worksheet(path: Path) -> SavedWorksheet:
    data = read_bytes(path, MAX_BYTES)
    try:
        if data.startswith(b"%PDF"):
            return msgspec.json.decode(attachment(data, path), type=SavedWorksheet)
    except (msgspec.MsgspecError, RecursionError):
        pass
    raise FileError(f"{path}: not the PDF of a worksheet, as `clausier run --exercise` writes it")
