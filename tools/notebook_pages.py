"""A notebook that has been run, as a page that needs no script and no network: it holds MathML and its pictures."""

import re
from collections.abc import Iterator
from html import escape

import mistune
from latex2mathml.converter import convert
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import PythonLexer

_STYLE = """
body { max-width: 58rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.55 system-ui, sans-serif; color: #20262e }
h1, h2, h3 { color: #1f5a96; line-height: 1.25 }
img { max-width: 100% }
pre { padding: .6rem .8rem; white-space: pre-wrap; font-size: 85% }
.highlight pre { background: #f4f6f8 }
.output { margin: .8rem 0; overflow-x: auto }
table { border-collapse: collapse }
td, th { padding: .2rem .7rem; border-bottom: 1px solid #d5dae0; text-align: left }
details { margin: .8rem 0; padding: .3rem .8rem; border-left: 3px solid #1f5a96 }
details.code { padding: 0; border: 0; color: #667; font-size: 90% }
summary { cursor: pointer }
math { font-family: 'Latin Modern Math', 'STIX Two Math', 'Cambria Math', math; font-size: 112% }
math[display=block] { margin: .8rem 0; overflow-x: auto; overflow-y: hidden }
"""


class _Renderer(mistune.HTMLRenderer):
    def block_code(self, code, info=None):
        return _code(code) if info == "python" else super().block_code(code, info)


_to_html = mistune.create_markdown(renderer=_Renderer(escape=False), plugins=["table"])


def _code(source: str) -> str:
    return highlight(source, PythonLexer(), HtmlFormatter(wrapcode=True))


def _mathml(latex: str, display: str) -> str:
    maths = convert(latex.strip(), display=display)
    return re.sub(r"</mn><mrow><mo>(?:,|&#x0002C;)</mo></mrow><mn>", ",", maths)


def _prose(markdown: str) -> str:
    """Formulas are set aside first, since Markdown would read their underscores and stars."""
    formulas = []

    def set_aside(found: re.Match[str]) -> str:
        if not (found["block"] or found["inline"]):
            return found[0]
        formulas.append(_mathml(found["block"] or found["inline"], "block" if found["block"] else "inline"))
        return f"\ue001{len(formulas) - 1}\ue001"

    pattern = r"```[\s\S]*?```|`[^`\n]*`|\$\$(?P<block>[^$]+)\$\$|\$(?P<inline>[^$]+)\$"
    page = _to_html(re.sub(pattern, set_aside, markdown))
    return re.sub("\ue001(\\d+)\ue001", lambda found: formulas[int(found[1])], page)


def _output(output, heading: str) -> str:
    data = output.get("data") or {"text/plain": output.get("text", "")}
    if "text/markdown" in data:
        return _prose(data["text/markdown"])
    if "text/html" in data:
        return data["text/html"]
    if "text/latex" in data:
        latex = data["text/latex"].strip().strip("$").removeprefix("\\[").removesuffix("\\]")
        return _mathml(latex.replace("{aligned}", "{align*}"), "block")
    if "image/png" in data:
        return f'<img alt="{escape(heading)}" src="data:image/png;base64,{data["image/png"].strip()}">'
    return f"<pre><samp>{escape(data['text/plain'].rstrip())}</samp></pre>"


def _pieces(notebook) -> Iterator[str]:
    """Each is a heading in Markdown, or one element of HTML."""
    heading = ""
    for cell in notebook.cells:
        tags = cell.metadata.get("tags", ())
        if "setup" in tags:
            continue
        if cell.cell_type == "markdown":
            text = cell.source
            if text.startswith("#"):
                line, _, text = text.partition("\n")
                heading, text = line.lstrip("# "), text.strip()
                yield line
            if text:
                yield f"<div>{_prose(text)}</div>"
            continue
        if not cell.metadata.get("jupyter", {}).get("source_hidden"):
            if "work" not in tags:
                yield _code(cell.source)
        elif "answer" not in tags:
            yield f'<details class="code"><summary>Code</summary>{_code(cell.source)}</details>'
        if shown := "".join(_output(output, heading) for output in cell.outputs):
            yield f'<div class="output">{shown.replace("</samp></pre><pre><samp>", "&#10;")}</div>'


def as_markdown(notebook) -> str:
    """For a site: the headings are Markdown, and the rest is HTML with no blank line, which Markdown leaves alone."""
    return "\n\n".join(re.sub(r"\n(?=\n)", "&#10;", piece.strip()) for piece in _pieces(notebook)) + "\n"


def as_html(notebook, lang: str) -> str:
    pieces = list(_pieces(notebook))
    body = "\n".join(_prose(piece) if piece.startswith("#") else piece for piece in pieces)
    style = _STYLE + HtmlFormatter().get_style_defs(".highlight")
    head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    head += f"<title>{escape(pieces[0].lstrip('# '))}</title><style>{style}</style>"
    return f'<!doctype html>\n<html lang="{lang}"><head>{head}</head><body>\n{body}\n</body></html>\n'
