"""What a notebook displays, in French."""

import re

import pytest
from visible import english_in, visible_text

import clausier

CASE = clausier.example("corrugated-detailed")
RESULT = CASE.run()
RHO = {"lambda_p": 1.2, "lambda_p0": 0.673, "psi": 1}
DISPLAYS = {
    "result": (lambda: RESULT, "Flèche"),
    "project": (lambda: clausier.example("shed").run(), "Panne"),
    "note": (lambda: RESULT.note(detail="brief"), "0,969"),
    "input": (lambda: RESULT.step("sheet.t"), "Donnée."),
    "step": (lambda: RESULT.step("eta"), "Facteur d’imperfection"),
    "section by its English title": (lambda: RESULT.section("Moment resistance"), "Moment résistant"),
    "section by its French title": (lambda: RESULT.section("Moment résistant"), "0,969"),
    "figures": (lambda: RESULT.figures, "Profil"),
    "reference": (lambda: clausier.clause("GRISPE 2.3"), "Limite : "),
    "table of a standard": (lambda: clausier.clause("EN 1991-1-4 Table 4.1", "z_0"), "0,003"),
    "clause": (lambda: RESULT.step("eta").clause, "Au point courant"),
    "no value": (
        lambda: clausier.clause("EN 1993-1-5 (4.2)", "rho").at(RHO).solve_for("lambda_p").at(rho=1),
        "ces valeurs",
    ),
    "derivative": (lambda: RESULT.step("eta").clause.diff("t"), "Dérivée de"),
    "plot": (lambda: RESULT.step("sigma_elr").clause.plot("t"), "Non respectée de 0,15"),
    "table": (lambda: CASE.table({"sheet.t": ["0.6 mm"]}, "layout.L"), "1,23"),
    "audit": (lambda: CASE.audit({"eta": "0.716"}), "0,716"),
}


@pytest.fixture
def french():
    clausier.set_language("fr")
    yield
    clausier.set_language("en")


@pytest.mark.parametrize("name", DISPLAYS)
def test_a_display_is_in_french(name, french):
    make, expected = DISPLAYS[name]
    page = make()._repr_html_()
    assert expected in visible_text(page)
    assert not english_in(page)
    assert "Cited(" not in page
    assert not re.findall(r"<mn>\d+\.\d+", page)


def test_sliders_are_in_french(french):
    explorer = CASE.explore({"sheet.t": ["0.6 mm", "0.75 mm"]})
    slider, panel = explorer.children
    slider.label = "0,75 mm"
    assert slider.value == "0.75 mm" and "Flèche" in panel.value
    assert explorer._repr_mimebundle_()["text/plain"].startswith("Curseurs")


def test_a_file_and_a_named_language_do_not_follow_the_display(french, tmp_path):
    assert "Moment resistance" in RESULT.write(tmp_path / "roof.html").read_text(encoding="utf-8")
    assert "Moment resistance" in repr(RESULT.note(lang="en"))


def test_an_unknown_language_is_refused_and_changes_nothing():
    with pytest.raises(clausier.Error, match="choose from en, fr"):
        clausier.set_language("de")
    assert "Imperfection factor" in repr(RESULT.step("eta"))
