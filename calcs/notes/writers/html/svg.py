"""A drawing as SVG: inside a page, where its labels are HTML with links, or as an image that stands alone."""

import base64
from collections.abc import Callable, Iterator

from calcs.notes import document as doc
from clauses.core.printing.boxes import GREEK, Bar, Glyph, Row, Scripts
from clauses.core.printing.mathml import escape
from clauses.core.printing.plain import to_plain

# Drawn in fifths of a mm, because browsers enlarge text that is only three units high.
_PER_MM = 5
_FONT_SIZE = 14
_LABEL_WIDTH, _LABEL_HEIGHT = 400, 40
_SHIFT = {"left": 0, "center": _LABEL_WIDTH / 2, "right": _LABEL_WIDTH}
_ANCHORS = {"left": "start", "center": "middle", "right": "end"}
_Run = tuple[str, float, str]  # a text, how far it is lowered, and its attributes


def inline(drawing: doc.Drawing, text: Callable[[doc.Text], str]) -> str:
    def html_label(label: doc.Label, x: float, y: float) -> str:
        place = f'x="{x - _SHIFT[label.align]:g}" y="{y - _LABEL_HEIGHT / 2:g}"'
        body = f'<p class="{label.align}"><span>{text(label.text)}</span></p>'
        return f'<foreignObject {place} width="{_LABEL_WIDTH}" height="{_LABEL_HEIGHT}">{body}</foreignObject>'

    return _svg(drawing, html_label)


def image(drawing: doc.Drawing) -> str:
    """As a data URI. Jupyter keeps an image in an untrusted notebook, where it removes inline SVG."""

    def text_label(label: doc.Label, x: float, y: float) -> str:
        place = f'x="{x:g}" y="{y + _FONT_SIZE / 3:g}" text-anchor="{_ANCHORS[label.align]}"'
        return f'<text {place} fill="#{doc.COLOURS["ink"]}">{"".join(_spans(label.text))}</text>'

    font = f'font-family="Times New Roman, Times, serif" font-size="{_FONT_SIZE}"'
    svg = _svg(drawing, text_label, f' xmlns="http://www.w3.org/2000/svg" {font}')
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _svg(drawing: doc.Drawing, labelled: Callable[[doc.Label, float, float], str], attributes: str = "") -> str:
    def placed(point: doc.Point) -> doc.Point:
        return round(_PER_MM * point[0], 1), round(_PER_MM * (drawing.height - point[1]), 1)

    parts = []
    for shape in drawing.shapes:
        points = " ".join(f"{x:g},{y:g}" for x, y in map(placed, shape.points))
        paint = f' fill="#{doc.COLOURS[shape.fill]}"' if shape.fill else ""
        if shape.stroke:
            paint += f' stroke="#{doc.COLOURS[shape.stroke]}" stroke-width="{_PER_MM * shape.weight:g}"'
        if shape.dashed:
            paint += ' stroke-dasharray="8 4"'
        parts.append(f'<{"polygon" if shape.fill else "polyline"} points="{points}"{paint}/>')
    parts += [labelled(label, *placed(label.at)) for label in drawing.labels]
    box = f"0 0 {_PER_MM * drawing.width:g} {_PER_MM * drawing.height:g}"
    return f'<svg viewBox="{box}" fill="none" stroke-linejoin="round"{attributes}>{"".join(parts)}</svg>'


def _spans(text: doc.Text) -> Iterator[str]:
    level = 0.0
    for characters, lowered, attributes in (run for part in text for run in _inline(part)):
        size = ' font-size="75%"' if lowered else ""
        yield f'<tspan dy="{lowered - level:g}"{size}{attributes}>{escape(characters)}</tspan>'
        level = lowered


def _inline(part: doc.Inline) -> Iterator[_Run]:
    if isinstance(part, doc.Maths):
        yield from _runs(part.row, 0)
    elif isinstance(part, doc.Span):
        yield part.text, 0, f' fill="#{doc.COLOURS[part.colour]}"' + (' font-weight="bold"' if part.bold else "")
    elif isinstance(part, str) and part:
        yield part, 0, ""


def _runs(row: Row, lowered: float) -> Iterator[_Run]:
    for box in row:
        match box:
            case Glyph("italic" | "greek" as kind, text):
                yield GREEK[text] if kind == "greek" else text, lowered, ' font-style="italic"'
            case Glyph("operator", text):
                yield f"\u00a0{text}\u00a0", lowered, ""
            case Glyph(kind, text) if kind not in ("open", "close"):
                yield text.replace(" ", "\u00a0"), lowered, ""
            case Scripts(base, below, above):
                yield from _runs((base,), lowered)
                yield from _runs(below, lowered + 3.5)
                yield from _runs(above, lowered - 5.5)
            case Bar(base):
                for text, _, attributes in _runs((base,), lowered):
                    yield text, lowered, attributes + ' text-decoration="overline"'
            case _:
                yield to_plain((box,)), lowered, ""
