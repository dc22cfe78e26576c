"""The author's text prints as typed, wherever it enters and in every format."""

import csv
import html
import json
import re
import unicodedata
import zipfile
from pathlib import Path

import openpyxl
import pypdf
import pytest
from support import EXAMPLES, program

from calcs.notes.language import language
from calcs.notes.writers import pdf

HOSTILE = r"R&D_1 #a 50% $x$ \input{f} <b>Łódź</b> σ l'a"
BARN = (EXAMPLES / "corrugated-duopitch.toml").read_text(encoding="utf-8")
CASE = """annex = "annex.toml"
calc = "corrugated-sheet"
[note]
project = <project>
firm = <firm>
[waive]
"own.short" = <waiver>
[[clause]]
name = "k"
formula = "2"
meaning = <clause>
ref = <ref1>
[[check]]
name = "c"
effect = "k"
resistance = "2.001"
meaning = <check>
ref = <ref2>
[[condition]]
name = "short"
test = "layout.L < 1*m"
meaning = <limit>
ref = <ref3>
[[aside]]
title = <aside>
lines = [<line>, <remark>]
"""
ANNEX = 'title = <annex>\n["EN 1991-1-4"]\nrho = { value = "1.225 kg/m3", source = <source> }'
PLACES = re.findall(r"<(\w+)>", CASE + ANNEX)


def save_case(text_at):
    def filled(template):
        return re.sub(
            r"<(\w+)>", lambda at: json.dumps(("a = 1 # " if at[1] == "remark" else "") + text_at(at[1])), template
        )

    Path("case.toml").write_text(filled(CASE) + BARN[BARN.index("[steel]") :], encoding="utf-8")
    Path("annex.toml").write_text(filled(ANNEX), encoding="utf-8")


def squeezed(text):
    """A page breaks lines where it likes, and TeX builds some letters from their parts."""
    return re.sub(r"[\s\u00ad\u200b]", "", unicodedata.normalize("NFKC", text))


def text_of(path):
    if path.suffix == ".pdf":
        return "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    if path.suffix == ".html":
        markup = re.sub(r"(?s)<(script|style).*?</\1>", "", path.read_text(encoding="utf-8"))
    else:
        with zipfile.ZipFile(path) as archive:
            markup = "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml"))
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


@pytest.mark.parametrize(
    ("format", "engine"), [("pdf", "typst"), ("pdf", "latex"), ("html", "typst"), ("docx", "typst")]
)
def test_every_text_prints_as_typed(clausier, format, engine):
    if engine == "latex":
        program("pdflatex")
    save_case(lambda place: f"{place} {HOSTILE}")
    assert clausier("run", "case.toml", "--lang=fr", "--format", format, "--pdf-engine", engine)[0] == 0
    printed = squeezed(text_of(Path(f"build/case.{format}")))
    assert [place for place in PLACES if squeezed(place + HOSTILE) not in printed] == []


@pytest.mark.parametrize("typed", ["Span", "Table 3 of l'annexe", "σ_max {clause} {name}", "R&D"])
def test_the_authors_text_is_neither_translated_nor_recased(clausier, typed):
    assert "Span" in language("fr").catalogue
    save_case(lambda place: typed if place in ("clause", "check", "limit", "source") else "z")
    clausier("run", "case.toml", "--lang=fr", "--format=html")
    printed = squeezed(text_of(Path("build/case.html")))
    for context in (f"{typed} k=", f"1,00:{typed}.", f"{typed}:", f"z,{typed}"):
        assert squeezed(context) in printed


def test_the_terminal_and_a_tables_legend(clausier):
    save_case(lambda place: f"{place} {HOSTILE}")
    out = clausier("run", "case.toml", "--format=json")[1]
    assert all(f"{place} {HOSTILE}" in out for place in ("limit", "ref2", "ref3"))
    clausier("table", "case.toml", "--vary", "layout.L=2 m;2.1 m", "--format=html", "--lang=fr")
    assert squeezed(f"check {HOSTILE}") in squeezed(text_of(Path("build/case-table.html")))


def test_a_batchs_names_are_kept_and_are_no_formulas(clausier):
    names = [HOSTILE, "=1+1", "@SUM(A1)", "../up", "CON"]
    with Path("rows.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([["name", "layout.L"], *([name, "2 m"] for name in names)])
    assert clausier("run", EXAMPLES / "corrugated-duopitch.toml", "rows.csv", "--format=json")[0] == 0
    with Path("build/summary.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row["name"] for row in csv.DictReader(file)] == [HOSTILE, "'=1+1", "'@SUM(A1)", "../up", "CON"]
    columns = {column[0].value: column[1:] for column in openpyxl.load_workbook("build/summary.xlsx").active.columns}
    assert [(cell.value, cell.data_type) for cell in columns["name"]] == [(name, "s") for name in names]
    assert len(list(Path("build").glob("*.json"))) == len(names)


def test_tex_runs_without_shell_escape(tmp_path):
    source = tmp_path / "probe.tex"
    source.write_text(r"\documentclass{article}\begin{document}\typeout{escape=\the\pdfshellescape}\end{document}")
    assert "escape=0" in pdf.compile_latex(source, program("pdflatex"))
