"""The examples of docs/jupyter.md and a written notebook, each run through nbconvert."""

import ast
import re

import nbformat
from export_notebooks import ROOT, executed
from notebook_pages import as_html

import clausier


def outputs(notebook, kind="text/plain"):
    found = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return [text for output in found if (text := output.get("data", {"text/plain": output.get("text")}).get(kind))]


def test_the_examples_of_the_manual_run_in_order():
    blocks = re.findall(r"```python\n(.*?)\n```", (ROOT / "docs/jupyter.md").read_text(encoding="utf-8"), re.S)
    source = nbformat.writes(nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, blocks))))
    notebook = executed(source.encode())
    assert "Sliders, which need a running notebook" in as_html(notebook, "en")
    # 0.12 + 1.2*78.5*0.0006 = 0.17652
    (rendered,) = [text for text in outputs(notebook, "text/latex") if "aligned" in text]
    assert r"0.600\ \mathrm{mm}" in rendered and r"0.177\ \frac{\mathrm{kN}}{\mathrm{m}^{2}}" in rendered
    assert any("g_n = g_ins + 1.2 gamma t = 0.1765 kN/m^2" in text for text in outputs(notebook))
    assert "not verified: </b>" in outputs(notebook, "text/html")[-1]


def test_a_written_notebook_is_exported_with_its_note_in_its_language(tmp_path):
    path = clausier.example("corrugated-detailed").run().write(tmp_path / "roof.ipynb", lang="fr")
    for cell in nbformat.read(path, as_version=4).cells[1::2]:
        ast.parse(cell.source)
    exported = as_html(executed(path.read_bytes()), "fr")
    assert "Note de calcul" in exported and "<mn>0,969</mn>" in exported
