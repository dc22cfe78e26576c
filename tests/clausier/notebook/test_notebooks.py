"""The course, the examples of docs/jupyter.md and a written notebook, each run through nbconvert."""

import ast
import re

import nbformat
import pytest
from export_notebooks import COURSE, ROOT, executed, main, page

import clausier

# What each exercise's answer must show. By hand: 0.60*0.7614*210000*0.6/2000; 1.15/0.807**(1/3);
# 198/(28.4*0.8194*2*0.965); 0.9687*4/2.25. The others are the outcome that the notebook's text leads to.
ANSWERS = {
    "1": "R = 28.78 mm",
    "2": "estimate 1.235 m, search 1.23 m",
    "3": "t = 4.408 mm",
    "4": "as it is fail",
    "5": "sheet.W_y wrong\nsheet.M_c_Rd inherited\nchecks.bending inherited",
    "6": "250 daN/m²  2.20 m → 2.20 m",
    "7": "{'section.c': '28 mm'}: 28 mm² of steel",
    "8": "1.722 m, and 1.72 m",
}


def outputs(notebook, kind="text/plain"):
    found = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    return [text for output in found if (text := output.get("data", {"text/plain": output.get("text")}).get(kind))]


def test_the_course_has_eight_notebooks():
    assert [path.name[0] for path in COURSE] == list(ANSWERS)


@pytest.mark.parametrize("path", COURSE, ids=lambda path: path.stem)
def test_a_notebook_is_stored_clean_and_runs_to_its_answer(path):
    stored = nbformat.read(path, as_version=4)
    nbformat.validate(stored)
    code = [cell for cell in stored.cells if cell.cell_type == "code"]
    assert not any(cell.outputs or cell.execution_count for cell in code)
    assert any("## Exercise" in cell.source for cell in stored.cells)
    assert not re.search(r"\b(calcs|clauses)\.|\._[a-z]", "\n".join(cell.source for cell in code))

    notebook = executed(path)
    assert not [each for cell in notebook.cells for each in cell.get("outputs", ()) if each.get("name") == "stderr"]
    assert outputs(notebook, "image/png") or any("<img" in html for html in outputs(notebook, "text/html"))
    assert ANSWERS[path.name[0]] in "".join(outputs(nbformat.v4.new_notebook(cells=notebook.cells[-1:])))
    if ".explore(" in path.read_text(encoding="utf-8"):
        assert "Sliders, which need a running notebook" in page(notebook, path.stem)


def test_the_examples_of_the_manual_run_in_order(tmp_path):
    blocks = re.findall(r"```python\n(.*?)\n```", (ROOT / "docs/jupyter.md").read_text(encoding="utf-8"), re.S)
    path = tmp_path / "manual.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, blocks))), path)
    notebook = executed(path)
    # 0.12 + 1.2*78.5*0.0006 = 0.17652
    (rendered,) = [text for text in outputs(notebook, "text/latex") if "aligned" in text]
    assert r"0.600\ \mathrm{mm}" in rendered and r"0.177\ \frac{\mathrm{kN}}{\mathrm{m}^{2}}" in rendered
    assert any("g_n = g_ins + 1.2 gamma t = 0.1765 kN/m^2" in text for text in outputs(notebook))
    assert "not verified: </b>" in outputs(notebook, "text/html")[-1]


def test_a_written_notebook_is_exported_with_its_note_in_its_language(tmp_path):
    path = clausier.example("corrugated-detailed").run().write(tmp_path / "roof.ipynb", lang="fr")
    for cell in nbformat.read(path, as_version=4).cells[1::2]:
        ast.parse(cell.source)
    main([str(path), "--out", str(tmp_path)])
    exported = (tmp_path / "roof.html").read_text(encoding="utf-8")
    assert "Note de calcul" in exported and "<mn>0,969</mn>" in exported
