"""Boxes to MathML Core, and any text to HTML text."""

import html
import re
from collections.abc import Callable
from itertools import groupby

from clauses.core.printing.boxes import (
    GREEK,
    TALL,
    Bar,
    Box,
    Fence,
    Fraction,
    Glyph,
    Radical,
    Row,
    Scripts,
    is_tall,
    source_of,
)

Marker = Callable[[str], str]
_GREEK = GREEK | {"phi": "ϕ"}
# MathML slants a lone letter only; a longer name needs Unicode's own italics, whose h stands elsewhere.
_ITALIC = {65 + n: 0x1D434 + n for n in range(26)} | {97 + n: 0x1D44E + n for n in range(26)} | {ord("h"): 0x210E}
_THIN, _WIDE = "\u2006", "\u2003"
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


def escape(text: str) -> str:
    """Text that shows as typed, in an element or in a quoted attribute."""
    return html.escape(_UNPRINTABLE.sub(" ", text))


def to_mathml(row: Row, mark: Marker = lambda _: "") -> str:
    """`mark` gives the attributes of whatever has a source."""
    return f"<math>{_joined(_elements(row, mark))}</math>"


def _elements(row: Row, mark: Marker) -> list[str]:
    elements: list[str] = []
    for source, boxes in groupby(row, source_of):
        parts = [_box(box, mark) for box in boxes]
        attributes = mark(source) if source else ""
        elements += [f"<mrow{attributes}>{_joined(parts)}</mrow>"] if attributes else parts
    if elements and elements[0].startswith("<mo>"):
        # At the start of a row, a sign would be spaced as a prefix.
        elements[0] = '<mo form="infix">' + elements[0].removeprefix("<mo>")
    return elements


def _joined(elements: list[str]) -> str:
    """Runs of upright text become one element, which makes a long note much smaller."""
    runs = groupby(elements, lambda element: element.startswith("<mtext>"))
    return "".join("".join(run).replace("</mtext><mtext>", "") if text else "".join(run) for text, run in runs)


def _argument(row: Row, mark: Marker) -> str:
    elements = _elements(row, mark)
    single = len(elements) == 1 or {element[:7] for element in elements} == {"<mtext>"}
    return _joined(elements) if single else f"<mrow>{_joined(elements)}</mrow>"


def _box(box: Box, mark: Marker) -> str:
    match box:
        case Glyph():
            return _glyph(box)
        case Fraction(above, below):
            return f"<mfrac>{_argument(above, mark)}{_argument(below, mark)}</mfrac>"
        case Radical(body, ""):
            return f"<msqrt>{_joined(_elements(body, mark))}</msqrt>"
        case Radical(body, index):
            return f"<mroot>{_argument(body, mark)}<mn>{index}</mn></mroot>"
        case Scripts(base, below, above):
            tag = "m" + ("sub" if below else "") + ("sup" if above else "")
            return f"<{tag}>{_box(base, mark)}{''.join(_argument(row, mark) for row in (below, above) if row)}</{tag}>"
        case Fence(body, "()") if not is_tall(body):
            # Brackets that may stretch get loose spacing, even where they do not.
            return f"<mrow>{_joined(['<mtext>(</mtext>', *_elements(body, mark), '<mtext>)</mtext>'])}</mrow>"
        case Fence(body, pair):
            return f"<mrow><mo>{pair[0]}</mo>{_joined(_elements(body, mark))}<mo>{pair[1]}</mo></mrow>"
        case Bar(base):
            return f'<mover accent="true">{_glyph(base)}<mo stretchy="false">¯</mo></mover>'


def _glyph(glyph: Glyph) -> str:
    text = glyph.text
    match glyph.kind:
        case "number":
            return f"<mn>{text.replace(' ', _THIN)}</mn>"
        case "italic":
            return f"<mi>{escape(text if len(text) == 1 else text.translate(_ITALIC))}</mi>"
        case "greek":
            return f"<mi>{_GREEK[text]}</mi>" if text.islower() else f"<mtext>{_GREEK[text]}</mtext>"
        case "sign" if text == "'":
            return "<mo>′</mo>"
        case "upright" | "text" | "sign":
            # An element drops the spaces at its ends.
            return "<mtext>" + re.sub("^ | $", "\u00a0", escape(text)) + "</mtext>"
        case "operator":
            return f"<mo>{escape(text)}</mo>"
        case "open" | "close":
            size = "2.4em" if text == TALL else "1.2em"
            return f'<mo minsize="{size}" maxsize="{size}">{"(" if glyph.kind == "open" else ")"}</mo>'
        case "space":
            return f"<mtext>{_THIN if text == ' ' else _WIDE}</mtext>"
