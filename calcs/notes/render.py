"""A document as the bytes of a file."""

from calcs.notes.document import Document
from calcs.notes.writers.stand_ins import Report, ignore, reported_latex

PAGE_FORMATS = ("tex", "pdf", "html", "docx")
DOCUMENT_FORMATS = (*PAGE_FORMATS, "json")
FORMATS: tuple[str, ...] = (*DOCUMENT_FORMATS, "ipynb")  # a notebook reruns a case, so only a case has one
DETAILS = ("summary", "brief", "standard")
PDF_ENGINES = ("typst", "latex")


def companions(document: Document, format: str) -> dict[str, bytes]:
    """The files to write beside the note, by name."""
    return {document.logo.name: document.logo.png} if document.logo and format == "tex" else {}


def render(document: Document, result: bytes, format: str, pdf_engine: str = "typst", report: Report = ignore) -> bytes:
    """`result` is the JSON that a PDF carries with it. `report` is told of characters that cannot be printed."""
    if format == "tex":
        from calcs.notes.writers.latex import write_latex

        return reported_latex(write_latex(document), report).encode()
    if format == "html":
        from calcs.notes.writers.html import write_html

        return write_html(document).encode()
    if format == "docx":
        from calcs.notes.writers.docx import write_docx

        return write_docx(document)
    from calcs.notes.writers import pdf

    return (pdf.pdf_by_typst if pdf_engine == "typst" else pdf.pdf_by_latex)(document, result, report)
