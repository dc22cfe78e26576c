"""Anyone's note, with its arithmetic redone."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from calcs import __version__
from calcs.engine.words import say
from calcs.files.documents import MAX_BYTES, parse_document
from calcs.files.result import FORMAT
from calcs.files.text import FileError, from_system, read_bytes
from calcs.notes.document import Document
from calcs.notes.language import Language, language
from calcs.notes.proofreading import comment, compose_proofreading, notices, place, tally
from calcs.notes.render import DOCUMENT_FORMATS
from calcs.notes.writers.terminal import printable
from calcs.review.proofreading import JudgedLine, judge_note
from clauses.core.quantities import spelled
from clauses.core.tree import Number
from clausier.writing import File, Options, Writable

_MOST_UNREAD_LISTED = 10


@dataclass(frozen=True)
class LineFinding:
    """One line of a note. `status` is agrees, wrong or unread, and `comment` says why unless it agrees.

    `printed` is its result, and `expected` what its numbers give where that is another value.
    """

    page: int
    place: str
    status: str
    symbol: str
    text: str
    printed: str
    expected: str
    comment: str


class Proofreading(Writable):
    """`proofread` makes one. Its format `marked` is a copy of a PDF with a comment on each finding."""

    formats = ("marked", *DOCUMENT_FORMATS)
    default_formats = ("marked", "pdf", "json")

    def __init__(self, path: Path) -> None:
        self._path, self._data = path, read_bytes(path, MAX_BYTES)
        self._name, self._sources = f"{path.stem}-proofread", [path]
        self._note = parse_document(self._data, path)
        self._judged = judge_note(self._note)

    @property
    def findings(self) -> list[LineFinding]:
        """One for each line that has arithmetic in it, in the order of the note."""
        return list(map(self._finding, self._judged))

    @property
    def wrong(self) -> list[LineFinding]:
        return [self._finding(each) for each in self._judged if each.status == "wrong"]

    @property
    def unread(self) -> list[LineFinding]:
        return [self._finding(each) for each in self._judged if each.status == "unread"]

    @property
    def warnings(self) -> list[str]:
        """What was not read at all, such as a scanned page."""
        return list(map(say, notices(self._note, self._judged)))

    def to_json(self) -> str:
        data = {"format": FORMAT, "version": __version__, "note": from_system(self._path.name)}
        return (
            json.dumps(data | {"warnings": self.warnings, "findings": list(map(asdict, self.findings))}, indent=1)
            + "\n"
        )

    def _finding(self, judged: JudgedLine) -> LineFinding:
        line = judged.line
        return LineFinding(
            line.page,
            say(place(line, self._note)),
            judged.status,
            line.symbol,
            line.text,
            _typed(judged.printed or line.result),
            _typed(judged.expected),
            comment(judged, self._note, language("en")),
        )

    def _document(self, options: Options, linked: bool) -> Document:
        return compose_proofreading(printable(self._path.name), self._note, self._judged, options.language)

    def _files(self, name: str, formats: Sequence[str], options: Options) -> dict[str, bytes]:
        others = [each for each in formats if each != "marked"]
        files = {}
        if "marked" in formats and self._note.counted_in == "page":
            files[f"{name.removesuffix('-proofread')}-marked.pdf"] = self._marked(options.language)
        elif not others:
            raise FileError(f"{self._path}: only a PDF can be marked; ask for a report, such as pdf or html")
        return files | super()._files(name, others, options)

    def _marked(self, language: Language) -> bytes:
        from calcs.files.documents.pdf.marks import UNSURE, WRONG, Mark, marked_pdf

        marks = [
            Mark(each.line.page, box, comment(each, self._note, language), WRONG if each.status == "wrong" else UNSURE)
            for each in self._judged
            if each.status != "agrees" and (box := each.line.box)
        ]
        return marked_pdf(self._data, marks, self._path)

    def _repr_html_(self) -> str:
        from calcs.notes.writers.html.fragment import write_fragment
        from clausier.view import display_options

        return write_fragment(self._document(display_options(), linked=False).blocks)

    def __repr__(self) -> str:
        return printable("\n".join(self._lines()))

    def _lines(self) -> Iterator[str]:
        yield say(tally(self._judged))
        for finding in self.wrong:
            yield f"wrong: {finding.place}: {finding.text}"
            yield f"  {finding.comment}"
        unread = self.unread
        for finding in unread[:_MOST_UNREAD_LISTED]:
            yield f"unread: {finding.place}: {finding.text[:100]}"
            if finding.expected:
                yield f"  {finding.comment}"
        if len(unread) > _MOST_UNREAD_LISTED:
            yield f"unread: {len(unread) - _MOST_UNREAD_LISTED} more, in the report"
        yield from (f"warning: {warning}" for warning in self.warnings)


def proofread(note: File) -> Proofreading:
    """Redo each line of the form symbol = formula = numbers = result in a PDF, docx, tex or ipynb file."""
    return Proofreading(Path(note))


def _typed(number: Number | None) -> str:
    return f"{number.text} {spelled(number.unit)}".strip() if number else ""
