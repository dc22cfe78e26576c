"""A document as a Word file, with equations that Word can edit. python-docx keeps the parts of the file together."""

import io
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any

from calcs.archives import without_clock
from calcs.notes.document import Document
from calcs.notes.writers.docx.blocks import GAP, Body, Embed
from calcs.notes.writers.docx.frame import footer, title_block
from calcs.notes.writers.docx.markup import picture, printable, twips
from calcs.notes.writers.docx.styles import NUMBERING, styles
from clauses.core.errors import MissingPackage

_MARGINS = {"top": 38, "right": 13, "bottom": 19, "left": 17, "header": 11, "footer": 10, "gutter": 0}
_PAGE = (
    f'<w:sectPr><w:pgSz w:w="{twips(210)}" w:h="{twips(297)}"/><w:pgMar '
    + " ".join(f'w:{side}="{twips(mm)}"' for side, mm in _MARGINS.items())
    + "/></w:sectPr>"
)
# Without the mode, Word opens the file as one of 2007, and shifts each table by its padding.
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:lMargin m:val="0"/>'
    '<m:rMargin m:val="0"/><m:defJc m:val="left"/><m:wrapIndent m:val="360"/></m:mathPr>'
)
_LEFTOVERS = ("/thumbnail", "/extended-properties", "/customXml", "/stylesWithEffects")


def write_docx(document: Document) -> bytes:
    try:
        import docx
    except ImportError:
        raise MissingPackage.named("python-docx", "Word notes") from None

    word = docx.Document()
    numbers = count(1)
    _fill(word.styles.element, styles(document.language))
    _fill(word.part.numbering_part.element, [NUMBERING])
    _fill(word.settings.element, [_SETTINGS])
    _fill(word.element.body, [*Body(document, _embedder(word.part, numbers)).written(), GAP, _PAGE])
    section = word.sections[0]
    _fill(section.header.part.element, [title_block(document, _embedder(section.header.part, numbers))])
    _fill(section.footer.part.element, [footer(document)])
    _describe(word, document)
    saved = io.BytesIO()
    word.save(saved)
    return without_clock(saved.getvalue())


def _fill(element: Any, pieces: Iterable[str]) -> None:
    from docx.oxml.ns import nsdecls
    from docx.oxml.parser import parse_xml

    element[:] = []
    for piece in pieces:
        element.extend(list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{piece}</w:body>")))


def _embedder(part: Any, numbers: Iterator[int]) -> Embed:
    def embed(png: bytes, width: float, height: float, description: str) -> str:
        relation, _ = part.get_or_add_image(io.BytesIO(png))
        return picture(relation, next(numbers), width, height, description)

    return embed


def _describe(word: Any, document: Document) -> None:
    """The note's own properties, in place of the dates, author and thumbnail of the library's blank document."""
    properties = word.core_properties
    properties._element[:] = []
    properties.title = printable(document.title)[:255]
    properties.author = printable(document.fields["author"][1])
    for relations in (word.part.package.rels, word.part.rels):
        for key in [key for key, relation in relations.items() if relation.reltype.endswith(_LEFTOVERS)]:
            del relations[key]
