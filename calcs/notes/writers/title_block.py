"""The sizes in a title block that has a firm's cell, which every paper format shares. Lengths are mm, type is pt."""

import textwrap
from dataclasses import dataclass

from calcs.notes.document import Document

FIRM_COLUMNS = (36, 76, 30, 22, 16)  # firm, project, author, date, revision
FIRM_WIDTH, FIRM_HEIGHT = 32, 19  # inside the padding
LEADING = 1.15
_MM_PER_POINT = 25.4 / 72
_GAP = 1.2


@dataclass(frozen=True)
class FirmCell:
    """The logo, above the name."""

    lines: tuple[str, ...]
    size: float
    logo_width: float
    logo_height: float


def firm_cell(document: Document) -> FirmCell | None:
    firm, logo = document.firm, document.logo
    if not (firm or logo):
        return None
    sizes = ((8.5, 1), (7, 2), (6, 9)) if logo else ((11, 2), (9, 4), (7.5, 5), (6, 9))
    for size, most in sizes:
        lines = textwrap.wrap(firm, _letters(firm, size, FIRM_WIDTH), break_on_hyphens=False)
        if len(lines) <= most and " ".join(lines).split() == firm.split():
            break
    if not logo:
        return FirmCell(tuple(lines), size, 0, 0)
    room = FIRM_HEIGHT - len(lines) * LEADING * size * _MM_PER_POINT - (_GAP if lines else 0)
    height = min(max(room, 3), FIRM_WIDTH / logo.aspect)
    return FirmCell(tuple(lines), size, round(height * logo.aspect, 2), round(height, 2))


def size_beside_firm(text: str) -> float:
    """The type of the project or the subject, in the column that the firm has narrowed."""
    room = FIRM_COLUMNS[1] - 4
    fitting = (
        size for size, most in ((10, 1), (7.5, 2)) if len(textwrap.wrap(text, _letters(text, size, room))) <= most
    )
    return next(fitting, 6)


def _letters(text: str, size: float, room: float) -> int:
    """How many of this text's letters fit on a line, in bold."""
    ems = sum(0.85 if char.isupper() or not char.isascii() else 0.56 for char in text) / len(text) if text else 1
    return int(room / (ems * size * _MM_PER_POINT))
