"""What a worksheet asks and gives, and how one answer is marked."""

import json
import re
from functools import cache
from pathlib import Path

import openpyxl
import pypdf
import pytest
from support import EXAMPLES, SHIPPED, python, shipped

import clausier as api
from calcs.designs import CALCULATIONS
from calcs.designs.landmarks import LANDMARKS
from calcs.notes.exercises.groups import grouped
from calcs.notes.language import language
from calcs.notes.lines import Lines
from calcs.review.exercises.main_values import _candidates
from calcs.review.repeats import all_behind, are_equal
from clauses.core.formula import si_factor
from clausier.teaching.exercise import worksheet

CORRUGATED = EXAMPLES / "corrugated-detailed.toml"
IN_SCOPE = [path for path in SHIPPED if path.stem != "custom"]


@cache
def main(path):
    return worksheet(shipped(path), "main")


@cache
def corrugated(ask="main"):
    return api.load(CORRUGATED).run().exercise(ask)


def as_a_student(sheet, slip=0):
    """From the printed page alone: each symbol has the value last given or found, and each result three figures."""
    trace = Lines(sheet.trace, language("en")).trace
    inputs = [step for step in trace.steps if step.kind in ("given", "default")]
    used = {operand.id for question in sheet.questions.values() for operand in question.operands.values()}
    inputs = [step for step in inputs if step.kind == "given" or step.id in used]
    page = {step.notation: float(step.shown.result) * si_factor(step.unit) for step in inputs if step.notation}
    answers, found = {}, {}
    for group in grouped(sheet, trace, inputs):
        for step, notation in (each for each in group.given if each.notation):
            if source := sheet.questions.get(step.id) or sheet.carried.get(step.id):
                page[notation] = found[source.line] * (-1 if step.value * source.step.value < 0 else 1)
            else:
                page[notation] = float(sheet.given.get(step.id, step.shown.result)) * si_factor(step.unit)
        for question, _, operands in group.items:
            printed = {step.id: notation for step, notation in operands}
            symbols = {name: page[printed[step.id]] for name, step in question.operands.items() if printed[step.id]}
            size = si_factor(question.step.unit)
            value = python(question.worked.formula, **symbols) / size * (0.9 if question.line == slip else 1)
            answers[question.line] = f"{value:#.3g}"
            page[trace.by_id[question.step.id].notation] = found[question.line] = float(answers[question.line]) * size
    return answers


@pytest.mark.parametrize("path", IN_SCOPE, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_the_main_values_can_be_worked_from_the_page_and_one_slip_costs_one_mark(path):
    sheet = main(path)
    count = len(sheet.questions)
    assert 10 <= count <= 30 or count == len(list(_candidates(sheet.trace))) or path.stem == "test-series-strength"
    exercise = api.Exercise(sheet, "", "case", [])
    slip = 1 + count // 4
    marked = exercise.mark(as_a_student(sheet, slip)).answers()
    assert [each.line for each in marked if each.status not in ("right", "inherited")] == [slip]
    assert all(each.status == "right" for each in marked[: slip - 1])


def test_every_calculation_has_landmarks_and_each_is_a_step_of_some_example():
    assert set(LANDMARKS) == set(CALCULATIONS) - {"custom"}
    names = {(trace.calc, step.name) for trace in map(shipped, SHIPPED) for step in trace.steps}
    listed = {(calc, name) for calc, entries in LANDMARKS.items() for e in entries for name in e.split(":")[1].split()}
    assert {name for _, name in listed} - {name for _, name in names} == {"N_t_Rd"}  # no example is a tie
    assert len(listed & names) > 0.9 * len(listed)


def test_a_lipped_channel_is_asked_as_a_textbook_works_it():
    symbols = [each.symbol for each in api.example("lipped-c").run().exercise("main").questions()]
    stiffener = ["A_s", "I_s", "K_d", "σ_cr,s", "λ_d", "χ_d"]
    assert symbols[3:6] == ["λ_p", "ρ", "b_eff"] and symbols[11:17] == stiffener and "A_eff,N" in symbols


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_a_student_sees_no_id_and_no_answer(clausier, lang):
    assert (
        clausier("run", CORRUGATED, "--exercise", "--ask", "main", "--format", "pdf,html,xlsx", "--lang", lang)[0] == 0
    )
    stem = "build/corrugated-detailed"
    sheet, key = (
        " ".join(page.extract_text() for page in pypdf.PdfReader(f"{stem}-{each}.pdf").pages)
        for each in ("exercise", "key")
    )
    cells = " ".join(str(cell) for row in openpyxl.load_workbook(f"{stem}-answers.xlsx").active.values for cell in row)
    html = Path(f"{stem}-exercise.html").read_text(encoding="utf-8").partition("<main")[2]
    html = re.sub(r'(?s)<script.*|\b(points|d)="[^"]*"', "", html)
    # The GRISPE manual's eta and W_y, and M_Ed, which the check takes over from an envelope.
    secrets = [r"0[.,]761", r"3[.,](10|096)", r"0[.,]399", r"sheet\.eta", r"suction\.M_Ed"]
    assert all(re.search(each, key) for each in secrets)
    assert not [each for each in secrets for text in (sheet, cells, html) if re.search(each, text)]
    attached = json.loads(pypdf.PdfReader(f"{stem}-exercise.pdf").attachments["result.json"][0])
    assert "steps" not in attached and api.read_exercise(f"{stem}-exercise.pdf").code in cells


def test_a_list_chooses_other_values_or_adds_to_the_main_ones():
    assert [each.id for each in corrugated("W_y, f_yb;bending").questions()] == [
        "steel.f_yb", "sheet.W_y", "checks.bending"
    ]  # fmt: skip
    assert len(corrugated("main,k_r").questions()) == len(corrugated().questions()) + 1
    assert corrugated("W_y, f_yb;bending").mark({1: "320", 2: "3.096"}).score == 2


@pytest.mark.parametrize(
    ("ask", "message"),
    [("sheet.h", "is an input"), ("sheet.etta", "did you mean sheet.eta"), ("q_Ed", "could be any of"), (" ", "main")],
)
def test_what_cannot_be_asked(clausier, ask, message):
    status, _, error = clausier("run", CORRUGATED, "--exercise", "--ask", ask)
    assert status == 2 and message in error and not Path("build").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([CORRUGATED, "--ask", "main", "--set", "sheet.t=0.4 mm"], "outside scope"),
        ([EXAMPLES / "templates" / "project.toml", "--ask", "main"], "a project cannot be an exercise"),
        ([CORRUGATED, "--vary", "sheet.t=0.6 mm"], "go with --class"),
    ],
)
def test_what_cannot_be_an_exercise(clausier, arguments, message):
    status, _, error = clausier("run", *arguments)
    assert status == 2 and message in error


# By hand: sigma_elr = 0.60 x 0.7614 x 210000 x 0.6/22.5 = 2558 MPa.
@pytest.mark.parametrize(
    ("typed", "status"),
    [
        *((each, "right") for each in ("2558", "2560", "2 558,2", "2,558", "2,558.2", "2558 N/mm²", "2.56 GPa")),
        *((each, "right") for each in ("σ = 0.6*E = 2558MPa", "≈2558", "2,56×10^3", "2.56E+03", "'2558", "env. 2560")),
        *(
            (each, "right")
            for each in ("2,56.10^3", "2,56.10³", "+ 2558", "2558 MPA", "2558 (MPa)", "2558 > 1 non vérifié")
        ),
        *((each, "right") for each in ("2558 NOT OK", "2558 MPa, fails", "2558 <= 1,0 → KO")),
        *((each, "wrong") for each in ("2600", "3e3", "2.558", "-2558", "2558 kN", "0", "1e99")),
        *((each, "unread") for each in ("2558 or 2585", "two", "#DIV/0!", "25/12/2026", "2558 mn", "9" * 300, "nan")),
        *((each, "blank") for each in ("", " ", "-", "?", "...", "n/a")),
    ],
)
def test_a_cell_as_a_student_types_it(typed, status):
    (answer,) = corrugated("sheet.sigma_elr").mark({1: typed}).answers()
    assert answer.status == status


def test_one_answer_of_many_scores_one():
    marks = corrugated("all").mark({1: "22.5"})
    count = len(corrugated("all").questions())
    assert (marks.score, marks.out_of) == (1, count) and f"Blank: {count - 1}" in repr(marks)


def test_a_slip_is_diagnosed_in_symbols_and_its_other_branch_earns_credit():
    """With eta = 0.05 the slenderness is sqrt(320/168) = 1.38, past 1.10, where sigma_c is 0.8 f_yb/1.38^2."""
    exercise = corrugated("sheet.eta,sheet.sigma_elr,sheet.slenderness,sheet.sigma_c")
    answers = exercise.mark({1: "0.05", 2: "168", 3: "1.38", 4: "134.4"}).answers()
    assert [each.status for each in answers] == ["wrong", "inherited", "inherited", "inherited"]
    # 0.60 x 0.761 x 200000 x 0.6/22.5
    remark = exercise.mark({1: "0.761", 2: "2435"}).answers("fr")[1].remark
    assert re.search(r"E = 200.?000|E = 2e5", remark), remark


def test_a_value_with_which_no_formula_works_earns_nothing_for_the_next():
    answers = corrugated("sheet.sigma_elr,sheet.slenderness").mark({1: "-2558", 2: "7"}).answers()
    assert [each.status for each in answers] == ["wrong", "wrong"]


@pytest.mark.parametrize(
    ("text", "statuses"),
    [
        ("line,symbol,value,unit,meaning\n1,R,22,5,mm,Radius\n2,η,0,761,,Factor\n", ["right", "right"]),
        ("My answers\nLigne;Symbole;Valeur;Unité;\n2;?;0,761;;oops;x\n1.;R;2,25;cm\n", ["right", "right"]),
        ("line,value\n1,22.5\n1,23.5\n2,0.761\n2,0.761\n9,1\n", ["unread", "right"]),
        ("symbol,value,unit\nsheet.eta,0.761,\nsheet.W_y,1,mm3/mm\n", ["blank", "right"]),
        ("symbol,value\nR,22.5\nη,0.716\n", ["right", "wrong"]),
    ],
)
def test_a_sheet_as_it_comes_back(tmp_path, text, statuses):
    (path := tmp_path / "mine.csv").write_text(text, encoding="utf-16")
    assert [each.status for each in corrugated("R,sheet.eta").mark(path).answers()] == statuses


def test_a_workbook_with_a_date_and_an_unsaved_formula_costs_those_two_marks(tmp_path):
    path = corrugated("R,W_y,sheet.eta").answers.write(tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(path)
    book.active["C4"], book.active["C5"], book.active["C6"], book.active["H9"] = "=5*18/4", 46000, 0.7614, 12
    book.active["C5"].number_format = "dd/mm/yyyy"
    book.save(path)
    assert [each.status for each in corrugated("R,W_y,sheet.eta").mark(path).answers()] == ["unread", "unread", "right"]


@pytest.mark.parametrize("options", [[], ["--ask", "all"], ["--ask", "main"]])
def test_mark_needs_only_the_case_and_the_sheets(clausier, options):
    clausier("run", CORRUGATED, "--exercise", "--format", "json", *options)
    text = Path("build/corrugated-detailed-answers.csv").read_text(encoding="utf-8-sig")
    Path("Zoé.csv").write_text(re.sub(r"(?m)^(1,R|sheet\.R),,", r"\1,22.5,", text), encoding="utf-8")
    (student,) = json.loads(clausier("mark", CORRUGATED, "Zoé.csv", "--json", "--format", "csv")[1])["students"]
    count = len(corrugated(options[1] if options else "all").questions())
    assert (student["name"], student["score"], student["out_of"], student["blank"]) == ("Zoé", 1, count, count - 1)


def statuses(ask, *typed):
    return [each.status for each in corrugated(ask).mark(dict(enumerate(typed, 1))).answers()]


def test_a_students_own_decimal_sign_says_what_a_comma_means():
    assert statuses("R,sheet.sigma_elr", "22,5", "2,558") == ["right", "wrong"]
    assert statuses("R,sheet.sigma_elr", "22.5", "2,558") == ["right", "right"]
    assert statuses("R,W_y", "22,5", "3,096") == ["right", "right"]


def test_units_that_lack_a_metre():
    """The GRISPE manual has M_c,Rd = 0.97 kNm/m and q_p = 1376 Pa."""
    assert statuses("M_c,Rd,q_p", "0.97 kNm", "1.376 kN/m") == ["right", "wrong"]
    assert statuses("sheet.theta,q_p", "53,1 degrés", "1376 Pa") == ["right", "right"]


def test_a_slip_in_a_cell_that_is_not_read_costs_only_its_own_mark():
    """0.19 + 0.67/sqrt(1 + 40/60) = 0.709."""
    assert statuses("R,sheet.eta", "40 I think", "0.709") == ["unread", "inherited"]


@pytest.mark.parametrize("path", IN_SCOPE, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_no_given_value_is_an_answer_that_it_only_repeats(path):
    sheet = main(path)
    for key in sheet.given:
        same = [q for q in sheet.questions.values() if q.step.unit and are_equal(q.step, sheet.trace.by_id[key])]
        assert not same or not {q.step.id for q in same} & all_behind([key], sheet.trace), key


def test_a_formula_can_be_typed_into_the_workbook(tmp_path):
    path = corrugated().answers.write(tmp_path / "a.xlsx")
    assert openpyxl.load_workbook(path).active["C4"].number_format == "General"
