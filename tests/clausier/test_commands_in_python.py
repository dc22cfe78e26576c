"""Whatever a command does can be done from Python, and gives the same. Values are the GRISPE manual's."""

import json
from dataclasses import replace
from pathlib import Path

import pint
import pytest
from support import CASES, EXAMPLES

import clausier as api
from calcs.engine.trace import CautionResult

DETAILED = EXAMPLES / "corrugated-detailed.toml"
VARY = {"sheet.t": ["0.5 mm", "0.6 mm"], "wind.v_b0": "22..26 by 4 m/s"}
VARY_FLAGS = ["--vary=sheet.t=0.5 mm;0.6 mm", "--vary=wind.v_b0=22..26 by 4 m/s", "--for=layout.L"]
CLAIMS = EXAMPLES / "claims" / "corrugated-detailed.csv"
POINT = {"R": "22.5 mm", "t": "0.6 mm", "f_yb": "320 MPa"}


@pytest.mark.parametrize(
    ("arguments", "call"),
    [
        (["run", DETAILED, "--format=json"], lambda case: case.run()),
        (["solve", DETAILED, "--for=layout.L", "--format=json"], lambda case: case.solve("layout.L")),
        (["table", DETAILED, *VARY_FLAGS, "--format=csv"], lambda case: case.table(VARY, "layout.L")),
        (["table", DETAILED, *VARY_FLAGS, "--cell=4", "--format=json"], lambda c: c.table(VARY, "layout.L").result(4)),
        (["audit", DETAILED, CLAIMS, "--format=json"], lambda case: case.audit(CLAIMS)),
        (["explain", DETAILED, "eta", "--depth=1"], lambda case: case.run().explain("eta", depth=1)),
        (["diff", DETAILED, EXAMPLES / "screw.toml"], lambda case: api.diff(case, api.example("screw").run())),
        (["run", DETAILED, DETAILED, "--format=json"], lambda _: api.run_batch([DETAILED, DETAILED])),
        (["eval", "GRISPE 6.3.1", *map("=".join, POINT.items())], lambda _: api.evaluate("GRISPE 6.3.1", POINT)),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_python_gives_the_commands_text_and_json(clausier, arguments, call):
    found = call(api.load(DETAILED))
    assert clausier(*arguments, "--json")[1] == found.to_json()
    assert clausier(*arguments)[1].startswith(f"{found}\n")


def test_a_limit_has_the_id_that_waives_it():
    case = api.load(CASES / "corrugated-too-deep.toml")
    unmet = [limit for limit in case.run().limits if not limit.holds]
    assert any("h = 55 mm > 46 mm" in limit.text and limit.clause == "GRISPE 2.3" for limit in unmet)
    waived = case.replace(waive={limit.id: "Tested." for limit in unmet}).run()
    assert waived.verdict != "outside-scope"
    assert {limit.id: limit.waiver for limit in waived.limits if not limit.holds} == {x.id: "Tested." for x in unmet}
    assert waived.cautions == []


def test_cautions_are_those_of_the_json():
    result = api.example("screw").run()
    raised = type(result)(replace(result._trace, cautions=(CautionResult("a.b", "Mind."),)), None, Path("case"))
    assert [vars(each) for each in raised.cautions] == json.loads(raised.to_json())["cautions"]
    assert raised.cautions[0].text == "Mind."


def test_a_table_takes_and_gives_quantities(tmp_path):
    u = pint.UnitRegistry()
    case = api.load(DETAILED)
    table = case.table({"sheet.t": [0.5, 0.6] * u.mm}, "layout.L", step=5 * u.cm)
    thin, usual = table.cells
    assert (thin.value, thin.remark, usual.governing) == (None, "outside scope", "deflection")
    # The deflection is 0.807 of its limit at 1.15 m, and that ratio grows as the cube of the span: 1.235 m.
    assert (usual.value + 1 * u.m).m_as("m") == pytest.approx(2.2)
    assert [path.name for path in table.write_all(tmp_path, "csv,html")] == [
        "corrugated-detailed-table.csv", "corrugated-detailed-table.html",
    ]  # fmt: skip
    assert case.table({"layout.L": ["1.15 m"]}).cells[0].value == pytest.approx(0.807, abs=5e-4)
    assert case.table({"layout.L": "1.3 m"}, "sheet.t", among="0.6 mm;0.75 mm").cells[0].value.m_as("mm") == 0.75


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda case: case.table({}), "expected inputs and their values"),
        (lambda case: case.table({"sheet.t": []}), "expected values"),
        (lambda case: case.table({"sheet.T": ["1 mm"]}), "did you mean sheet.t"),
        (lambda case: case.table(VARY, "sheet.t"), "both varied and searched"),
        (lambda case: case.table(VARY, among=["1 m"]), "name the input"),
        (lambda case: case.table(VARY, workers=0), "1 or more"),
        (lambda case: case.table_cell(5, VARY), "cells 1 to 4"),
        (lambda case: case.run().explain("eta", depth=-1), "0 or more"),
        (lambda case: case.run().explain("eta").graph("svg"), "mermaid, dot"),
        (lambda case: case.run().write_all(formats=["pfd"]), "did you mean pdf"),
        (lambda case: case.run().write("a.pdf", pdf_engine="word"), "typst, latex"),
        (lambda case: case.datasheet(), "overseas-deck"),
    ],
)
def test_misuse_is_refused(call, message):
    with pytest.raises(api.Error, match=message):
        call(api.load(DETAILED))


def test_a_saved_result_reads_back_and_an_edited_one_does_not(tmp_path):
    result = api.load(DETAILED).run()
    pdf, saved = result.write_all(tmp_path, ["pdf", "json"])
    assert api.read_result(pdf).to_json() == result.to_json()
    assert api.verify(saved) and api.verify(result) and not api.diff(pdf, DETAILED)
    data = json.loads(saved.read_text())
    next(step for step in data["steps"] if step["id"] == "sheet.eta")["value"] = 0.9
    saved.write_text(json.dumps(data))
    verification = api.verify(saved)
    assert (bool(verification), verification.intact, verification.faults[0].id) == (False, False, "sheet.eta")
    with pytest.raises(api.Error, match=r"not intact, at sheet\.eta"):
        api.read_result(saved)


def test_a_difference_lists_its_changes():
    case = api.load(DETAILED)
    changes = api.diff(case, case.replace({"layout.L": "1.3 m"})).changes
    assert [(each.id, each.before, each.after) for each in changes["inputs"]] == [("layout.L", "1.15 m", "1.3 m")]
    assert changes["verdict"][0].after == "fail"


def test_an_exercise_its_answers_and_an_evaluation_write_themselves(tmp_path):
    exercise = api.load(DETAILED).run().exercise()
    assert "0.761" not in exercise.write(tmp_path / "sheet.tex").read_text(encoding="utf-8")
    answers = exercise.answers.write(tmp_path / "answers.csv")
    answers.write_text(answers.read_text(encoding="utf-8-sig").replace("sheet.eta,,", "sheet.eta,0.716,"), "utf-8")
    assert api.load(DETAILED).audit(answers).wrong == ["sheet.eta"]
    with pytest.raises(api.Error, match="may have been filled in"):
        exercise.answers.write(answers)
    assert "0.761" in api.evaluate("GRISPE 6.3.1", **POINT).write(tmp_path / "eta.tex").read_text(encoding="utf-8")
