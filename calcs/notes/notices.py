"""What a note says of how its input was read."""

from collections.abc import Iterator

from calcs.engine.words import phrase
from calcs.notes.document import Paragraph, Span
from calcs.notes.lines import Lines


def sheet_blocks(lines: Lines) -> Iterator[Paragraph]:
    for notice in lines.trace.read:
        yield Paragraph((lines.language.say(phrase("Read from {rows}.", rows=notice.words or notice.text)),))


def notice_blocks(lines: Lines) -> Iterator[Paragraph]:
    for notice in lines.trace.warnings:
        yield Paragraph((Span(lines.language.say(notice.words or notice.text), "warn", bold=True),))
