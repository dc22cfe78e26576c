"""Blocks of a note that show themselves: typeset in a notebook, and as text elsewhere."""

from collections.abc import Iterable, Iterator

from calcs.notes import document as doc
from calcs.notes.writers.terminal import printable
from clauses.core.printing.plain import to_plain


class View:
    def __init__(self, blocks: Iterable[doc.Block] = ()) -> None:
        self._fixed = tuple(blocks)

    def _blocks(self) -> Iterable[doc.Block]:
        return self._fixed

    def _repr_html_(self) -> str:
        from clausier.notebook.html import html

        return html(self._blocks())

    def __repr__(self) -> str:
        return printable("\n".join(line for block in self._blocks() for line in _lines(block)))


def plain(text: doc.Text) -> str:
    return "".join(map(_inline, text)).replace("\u00a0", " ").replace("\u202f", " ")


def _inline(part: doc.Inline) -> str:
    if isinstance(part, doc.Maths):
        return to_plain(part.row)
    return part if isinstance(part, str) else part.text if isinstance(part, doc.Span) else " "


def _lines(block: doc.Block) -> Iterator[str]:
    match block:
        case doc.Title(text, _):
            yield plain((text,))
        case doc.Heading(_, text, number):
            yield plain((f"{number} {text}".strip(),))
        case doc.Banner(_, headline, detail, _):
            yield plain((f"{headline}. {detail}",))
        case doc.Paragraph(text, _):
            yield plain(text)
        case doc.Bullets(items):
            yield from (f"- {plain(item)}" for item in items)
        case doc.Line(meaning, equations, reference, remark):
            yield (plain(meaning) + f" [{plain(reference)}]" * bool(plain(reference))).strip()
            for equation in equations:
                row = sum(equation.lines, equation.lead)
                yield "    " + " ".join(plain((doc.Maths(row),)).split())
            yield from ["    " + plain(remark)] * bool(remark)
        case doc.Table(_, header, rows, _):
            yield from (" | ".join(map(plain, row)) for row in (header, *rows) if row)
        case doc.Drawings(items):
            yield from (f"[{plain((drawing.caption,))}]" for drawing in items)
        case doc.Fold(title, _):
            yield f"[{title}]"
