"""The blocks of a note as HTML for a notebook: no script, no style sheet, and nothing that a sanitiser would garble."""

import re
from collections.abc import Iterable, Iterator

from calcs.notes import document as doc
from clauses.core.printing.boxes import Fence, Fraction, Glyph, Radical, Row, Scripts
from clauses.core.printing.mathml import escape, to_mathml
from clausier.notebook.svg import image

_HIDDEN = "\ue000"
_MATHS = "<math displaystyle=\"true\" style=\"font-family:'Latin Modern Math','STIX Two Math','Cambria Math',math\">"
_CELL = "display:table-cell;vertical-align:middle;padding:3px 6px"


def _colour(name: doc.Colour) -> str:
    return f"#{doc.COLOURS[name]}"


_RULE = f"border-bottom:1px solid {_colour('rule')}"


def html(blocks: Iterable[doc.Block]) -> str:
    """On white, as the colours of a note are meant for paper. The classes keep MathJax from a user's dollar signs."""
    style = f"max-width:920px;padding:6px 10px;background-color:#ffffff;color:{_colour('ink')};line-height:1.35"
    return f'<div class="tex2jax_ignore mathjax_ignore" style="{style}">{"".join(map(_block, blocks))}</div>'


def _block(block: doc.Block) -> str:
    match block:
        case doc.Title(text, _):
            return _heading(text, 150)
        case doc.Heading(level, text, number):
            return _heading(f"{number} {text}".strip(), {1: 130, 2: 112}.get(level, 100))
        case doc.Banner(colour, headline, detail, _):
            style = f"margin:6px 0;padding:8px 12px;border-left:6px solid {_colour(colour)}"
            said = f'<b style="font-size:130%;margin-right:12px;color:{_colour(colour)}">{escape(headline)}</b>'
            return f'<div style="{style};background-color:{_colour("wash")}">{said} {escape(detail)}</div>'
        case doc.Paragraph(text, small):
            return f'<div style="margin:6px 0{";font-size:90%" * small}">{_text(text)}</div>'
        case doc.Bullets(items):
            return f"<ul>{''.join(f'<li>{_text(item)}</li>' for item in items)}</ul>"
        case doc.Line():
            return _line(block)
        case doc.Table():
            return _table(block)
        case doc.Drawings(items):
            return f'<div style="text-align:center">{"".join(map(_figure, items))}</div>'
        case doc.Fold(title, blocks):
            return f"<details><summary>{escape(title)}</summary>{''.join(map(_block, blocks))}</details>"
    return ""


def _heading(text: str, size: int) -> str:
    style = f"margin:10px 0 4px;font-weight:bold;font-size:{size}%;color:{_colour('accent')}"
    return f'<div style="{style}">{escape(text)}</div>'


def _line(line: doc.Line) -> str:
    maths = "".join(map(_equation, line.equations)) + f"<div>{_text(line.remark)}</div>" * bool(line.remark)
    margin = f"width:15%;text-align:right;font-size:82%;color:{_colour('muted')}"
    return (
        f'<div style="display:table;width:100%;{_RULE}"><div style="{_CELL};width:23%">{_text(line.meaning)}</div> '
        f'<div style="{_CELL}">{maths}</div> <div style="{_CELL};{margin}">{_text(line.reference)}</div></div>'
    )


def _equation(equation: doc.Equation) -> str:
    lines = "".join(f'<div style="padding:3px 0">{_maths(line)}</div>' for line in equation.lines)
    cell = '<div style="display:table-cell;vertical-align:baseline">'
    return f'<div style="display:table;font-size:112%">{cell}{_maths(equation.lead)}</div>{cell}{lines}</div></div>'


def _table(table: doc.Table) -> str:
    def row(texts: tuple[doc.Text, ...], tag: str, fill: doc.Colour) -> str:
        if len(texts) == 1:
            cells = f'<td colspan="{len(table.columns)}" style="text-align:left"><i>{_text(texts[0])}</i></td>'
        else:
            cells = "".join(
                f'<{tag} style="text-align:{column.align};padding:3px 6px;width:{column.width / doc.TEXT_WIDTH:.0%}">'
                f"{_text(text)}</{tag}>"
                for text, column in zip(texts, table.columns, strict=False)
            )
        return f'<tr style="background-color:{_colour(fill)};{_RULE}">{cells}</tr>'

    rows = [row(table.header, "th", "wash")] if table.header else []
    rows += [row(texts, "td", "white") for texts in table.rows]
    style = f"width:100%;margin:6px 0;table-layout:auto;border-collapse:collapse;font-size:95%;color:{_colour('ink')}"
    return f'<div style="overflow-x:auto"><table style="{style}">{"".join(rows)}</table></div>'


def _figure(drawing: doc.Drawing) -> str:
    # The scale is that on paper.
    title = escape(re.sub(r", \w+\s1\s?:\s?[\d.,]+$", "", drawing.caption))
    caption = f'<div style="font-size:90%;color:{_colour("muted")}"><i>{title}</i></div>'
    style = f"display:inline-block;vertical-align:bottom;margin:6px;width:{4.8 * drawing.width:.0f}px;max-width:100%"
    picture = f'<img alt="{title}" style="width:100%;margin:0" src="{image(drawing)}">'
    return f'<div style="{style}">{picture}{caption}</div>'


def _text(text: doc.Text) -> str:
    return "".join(map(_inline, text))


def _inline(part: doc.Inline) -> str:
    match part:
        case doc.Span(text, colour, bold, code, _):
            style = f"color:{_colour(colour)}" + ";font-weight:bold" * bold + ";font-family:monospace" * code
            return f'<span style="{style}">{escape(text)}</span>'
        case doc.Maths(row):
            return _maths(row)
        case doc.Meter(fraction, colour):
            bar = f'<div style="height:9px;width:{max(fraction, 0):.0%};background-color:{_colour(colour)}"></div>'
            return f'<div style="min-width:50px;background-color:{_colour("rule")}">{bar}</div>'
        case doc.LineBreak():
            return "<br>"
    return escape(part)


def _maths(row: Row) -> str:
    maths = to_mathml(_spelled_out(row)).replace(f"<mn>{_HIDDEN}", '<mn style="display:none">')
    return _MATHS + maths.removeprefix("<math>") if row else ""


def _hidden(text: str) -> Glyph:
    return Glyph("number", _HIDDEN + text)


def _spelled_out(row: Row) -> Row:
    """Jupyter strips the MathML tags from an untrusted notebook and keeps their text, so that 1/2 would read 12.

    These signs are hidden while the tags stand, and make a correct line of text where they are gone.
    """

    def grouped(part: Row) -> Row:
        return _spelled_out(part) if len(part) == 1 else (_hidden("("), *_spelled_out(part), _hidden(")"))

    def boxes() -> Iterator[Row]:
        for box in row:
            match box:
                case Fraction(above, below):
                    yield (_hidden("("), Fraction((*grouped(above), _hidden("/")), grouped(below)), _hidden(")"))
                case Radical(body, index):
                    # An index comes after the body in MathML.
                    inside = (_hidden("("), *_spelled_out(body), _hidden(")^(1/" if index else ")"))
                    yield (Radical(inside, index), _hidden(")")) if index else (_hidden("√"), Radical(inside))
                case Scripts(base, below, above):
                    lower = (_hidden("_"), *below) if below else ()
                    upper = (_hidden("^"), *grouped(above)) if above else ()
                    parts = _spelled_out((base,))
                    yield (Scripts(parts[0] if len(parts) == 1 else Fence(parts), lower, upper),)
                case Fence(body, pair):
                    yield (Fence(_spelled_out(body), pair),)
                case _:
                    yield (box,)

    return tuple(box for part in boxes() for box in part)
