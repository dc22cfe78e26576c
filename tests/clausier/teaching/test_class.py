"""A class, from its list to its scores. Every answer is worked here in plain Python, from the GRISPE manual."""

import csv
import json
import math
import shutil
from pathlib import Path

import openpyxl
import pypdf
import pytest
from support import EXAMPLES

import clausier as api

CASE = EXAMPLES / "corrugated-detailed.toml"
ASK = "R,theta,I_xx,I_y,W_y,sheet.eta,sheet.sigma_elr,sheet.slenderness,sheet.sigma_c,M_c_Rk,M_c_Rd"
VARY = ["--vary", "sheet.t=0.50..0.70 by 0.01 mm", "--vary", "sheet.h=17..20 by 1 mm"]
NAMES = ["Ana Ruiz", "Bob Li", "Chloé Dupré", "Dirk de Wit", "Eve Stone", "Farid Haddad", "Gus Roy", "Hana Sato"]


def worked(h, t, slips=None):
    """By line, in the worksheet's units. Each value is rounded to three figures and carried on, as by hand."""
    slips, found = slips or {}, {}

    def line(value):
        number = len(found) + 1
        found[number] = float(f"{slips.get(number, float)(value):.3g}")
        return found[number]

    R = line(5 * h / 4)
    theta = line(math.asin(h / R))
    sin, cos = math.sin(theta), math.cos(theta)
    # The worksheet gives C_1 and AC, so the student has them right whatever came before.
    arm = 5 * h / 4 * 0.8 / math.asin(0.8) - 3 * h / 4
    I_xx = line(R**3 * ((theta + sin * cos) / 2 - sin**2 / theta) + R * theta * arm**2)
    I_y = line(4 * I_xx * t / 76)
    W_y = line(I_y / (h / 2))
    eta = line(0.19 + 0.67 / math.sqrt(1 + R / (100 * t)))
    sigma_elr = line(0.6 * eta * 210_000 * t / R)
    slenderness = line(math.sqrt(320 / sigma_elr))
    sigma_c = line((1.126 - 0.419 * slenderness) * 320)
    line(line(W_y * sigma_c / 1000))
    return found


def rows_of(path):
    text = Path(path).read_text(encoding="utf-8-sig")
    return list(csv.reader(text.splitlines(), delimiter=";" if ";" in text.partition("\n")[0] else ","))


def fill(blank, target, answers, **heading):
    rows = rows_of(blank)
    for row in rows[1:]:
        row[2] = answers.get(int(row[0]), "") if row[0].isdecimal() else heading.get(row[0], row[2])
    Path(target).parent.mkdir(exist_ok=True, parents=True)
    with Path(target).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def set_class(clausier, *more, names=NAMES):
    Path("class.csv").write_text("\n".join(["name", *names]), encoding="utf-8")
    status, _, error = clausier("run", CASE, "--exercise", "--class", "class.csv", "--ask", ASK, *VARY, *more)
    assert status == 0, error
    header, *rows = rows_of(next(Path("build").glob("*-class.csv")))
    assert header[0] == "name"
    return {row[0]: {key[-1]: float(v.split()[0]) for key, v in zip(header[1:], row[1:], strict=True)} for row in rows}


def handout(name):
    return Path("build", "corrugated-detailed-handouts", f"{name.replace(' ', '_')}-answers.csv")


def marks(clausier, *more):
    numbers = "build/corrugated-detailed-class.csv"
    status, out, error = clausier("mark", CASE, "returned", "--class", numbers, "--ask", ASK, "--json", *more)
    return status, json.loads(out), error


def test_a_generated_class_with_planted_slips_and_blanks_gets_the_expected_scores(clausier):
    numbers = set_class(clausier, "--format", "csv")
    right = {name: worked(**own) for name, own in numbers.items()}
    times_1000, halved = (lambda value: 1000 * value), (lambda value: value / 2)
    answers = {
        "Ana Ruiz": right["Ana Ruiz"],
        "Bob Li": worked(**numbers["Bob Li"], slips={4: times_1000}),  # and W_y and both moments follow
        "Chloé Dupré": worked(**numbers["Chloé Dupré"], slips={4: times_1000, 10: halved}) | {2: "", 11: ""},
        "Dirk de Wit": {1: right["Dirk de Wit"][1]},
        "Eve Stone": right["Eve Stone"] | {3: "see my paper", 6: f"≈ {right['Eve Stone'][6]}".replace(".", ",")},
        "Farid Haddad": dict.fromkeys(range(1, 12), 0),
    }
    for name, given in answers.items():
        fill(handout(name), f"returned/{len(name)}{name[0]}.csv", given)
    fill(handout("Ana Ruiz"), "returned/copied.csv", answers["Ana Ruiz"], name="ROY Gus")

    status, found, _ = marks(clausier)
    students = {each["name"]: each for each in found["students"]}
    scores = {name: each["score"] for name, each in students.items() if name != "Gus Roy"}
    assert (status, list(students)) == (0, NAMES)
    assert list(scores.values()) == [11, 10, 7, 1, 10, 0, 0] and {each["out_of"] for each in students.values()} == {11}

    def lines(name, status):
        return [each["line"] for each in students[name]["answers"] if each["status"] == status]

    assert (lines("Bob Li", "wrong"), lines("Bob Li", "inherited")) == ([4], [5, 10, 11])
    assert [lines("Chloé Dupré", each) for each in ("wrong", "inherited", "blank")] == [[4, 10], [5], [2, 11]]
    assert (students["Dirk de Wit"]["blank"], lines("Eve Stone", "unread")) == (10, [3])
    assert students["Hana Sato"]["remarks"] == ["No sheet was handed in."]
    assert "Ana Ruiz" in students["Gus Roy"]["remarks"][0] and lines("Gus Roy", "wrong")
    slip = next(each for each in found["slips"] if each["line"] == 4)
    assert found["slips"][0] == slip and slip["sharing"] == 2 and "1000 times too large" in slip["cause"]

    scored = rows_of("build/corrugated-detailed-scores.csv")
    assert scored[2][:4] == ["Bob Li", "10", "11", "90.9"] and "".join(scored[2][-11:]) == "11101111111"
    assert "see my paper" in scored[5][9] and scored[10][0] == "Commonest slips" and scored[11][1:3] == ["4", "I_y"]
    assert openpyxl.load_workbook("build/corrugated-detailed-scores.xlsx").active["B3"].value == 10
    feedback = sorted(Path("build", "corrugated-detailed-feedback").iterdir())
    assert len(feedback) == 7
    text = " ".join(pypdf.PdfReader(feedback[1]).pages[0].extract_text().split())
    assert "Score: 10 of 11" in text and "your slip in line 4" in text and "sheet." not in text


def test_each_student_has_numbers_of_their_own_within_scope_and_the_seed_repeats_them(clausier):
    """GRISPE 2.3 covers no sheet thinner than 0.55 mm."""
    first = set_class(clausier, "--format", "csv")
    assert len({tuple(own.values()) for own in first.values()}) == len(NAMES)
    assert min(own["t"] for own in first.values()) >= 0.55
    shutil.rmtree("build")
    assert set_class(clausier, "--format", "csv", names=[*NAMES, "Ivo Late"]).items() >= first.items()
    shutil.rmtree("build")
    assert set_class(clausier, "--format", "csv", "--seed", "2027") != first


def test_the_record_of_the_numbers_is_kept_and_takes_a_latecomer(clausier):
    first = set_class(clausier, "--format", "csv")
    run = ["run", CASE, "--ask", ASK, *VARY, "--format", "csv", "--seed", "other"]
    status, _, error = clausier(*run, "--class", "class.csv")
    assert status == 2 and "numbers of an earlier draw" in error
    record = Path("build", "corrugated-detailed-class.csv")
    header, *rows = record.read_text(encoding="utf-8-sig").splitlines()
    record.write_text("\n".join([header, "Abe Late", *rows]), encoding="utf-8")
    assert "Abe Late has no numbers" in clausier("run", CASE, "--class", record)[2]
    assert clausier(*run, "--class", record)[0] == 0
    now = rows_of(record)
    assert now[2:] == [row.split(",") for row in rows] and now[1][1:] not in [row[1:] for row in now[2:]]
    assert handout("Abe Late").exists() and len(first) == 8


def test_a_bad_sheet_stops_no_other_and_none_is_marked_against_other_numbers(clausier):
    numbers = set_class(clausier, "--format", "csv", "--lang", "fr", names=NAMES[:2])
    fill(handout("Ana Ruiz"), "returned/a/réponses.csv", worked(**numbers["Ana Ruiz"]), nom="")
    Path("returned/Bob Li_17_file").mkdir()
    Path("returned/Bob Li_17_file/réponses.csv").write_bytes(b"PK\x03\x04 cut short")
    status, found, error = marks(clausier, "--format", "csv,html", "--lang", "fr")
    assert [(each["name"], each["score"]) for each in found["students"]] == [("Ana Ruiz", 11), ("Bob Li", None)]
    assert status == 2 and "Bob Li_17_file" in error
    assert rows_of("build/corrugated-detailed-scores.csv")[0][:3] == ["nom", "note", "sur"]
    (feedback,) = Path("build", "corrugated-detailed-feedback").iterdir()
    assert "11 sur 11" in feedback.read_text(encoding="utf-8")

    for options in (["--ask", ASK], ["--class", "class.csv", "--ask", ASK], ["--class", "build/*-class.csv"]):
        status, out, error = clausier("mark", CASE, "returned/a", *options)
        assert (status, out) == (2, "") and ("another worksheet" in error or "neither its name" in error)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Prénom;Nom;Adresse de courriel\nZoé;Dupré;z@x.fr\nBob;Li;b@x.fr\n", ["Zoé Dupré", "Bob Li"]),
        ("Group 3\n\nFirst name,Last name,ID number\nAna,Ruiz,17\n", ["Ana Ruiz"]),
        ("Nom;Prénom\nMartin;Jean\n", ["Jean Martin"]),
        ("Nom et prénom\nMartin Jean\n", ["Martin Jean"]),
        ("Students\nAna Ruiz\n", ["Ana Ruiz"]),
        ("Ana Ruiz\r\nLi, Bob\r\n", ["Ana Ruiz", "Li, Bob"]),
        ("name\n=1+1\n../../x\n", ["=1+1", "../../x"]),
    ],
)
def test_class_lists_as_they_come(tmp_path, text, names):
    (tmp_path / "class.csv").write_bytes(text.encode("cp1252"))
    made = api.load(CASE).exercises(tmp_path / "class.csv", ask="sheet.eta")
    assert list(made.students) == names
    written = made.write_all(tmp_path / "out", "csv")
    assert all((tmp_path / "out") in path.resolve().parents for path in written)
    assert not any(cell.startswith("=") for path in written for row in rows_of(path) for cell in row)


@pytest.mark.parametrize(
    ("students", "vary", "message"),
    [
        (["Ana Ruiz", "ruiz ana"], {}, "in the list twice"),
        ([], {}, "from 1 to 500 students"),
        (NAMES, {"sheet.t": "0.6 mm;0.7 mm"}, "no numbers are left for Chloé Dupré"),
        (NAMES, {"sheet.t": "0.3..0.5 by 0.1 mm"}, "most often, it is outside scope"),
        (NAMES, {"layout.L": "1..2 by 0.1 m"}, "its answers are those of another student"),
        (NAMES, {"sheet.t": "0.6 mm;0.7 kN"}, "wrong kind of unit"),
        (NAMES, {"sheet.tt": "0.6 mm"}, "did you mean"),
        (NAMES, {"sheet.t": "0.6..0.8 mm"}, "a range needs its step"),
    ],
)
def test_what_cannot_be_set_is_refused_with_its_cause(students, vary, message):
    with pytest.raises(api.Error, match=message):
        api.load(CASE).exercises(students, vary, ask="sheet.eta")


def test_no_file_of_a_folder_is_passed_over_in_silence_and_edited_scores_are_kept(clausier):
    numbers = set_class(clausier, "--format", "csv", names=NAMES[:3])
    fill(handout("Ana Ruiz"), "returned/mine.csv.txt", worked(**numbers["Ana Ruiz"]))
    Path("returned/Ana Ruiz working.pdf").write_bytes(b"%PDF-1.7\x00")
    Path("returned/Bob_Li.zip").write_bytes(b"PK\x03\x04")
    status, found, error = marks(clausier, "--format", "csv")
    assert [each["score"] for each in found["students"]] == [11, None, 0]
    assert status == 2 and "Bob_Li.zip" in error and "working.pdf" in found["warnings"][0]

    Path("build/corrugated-detailed-scores.csv").write_text("my corrections", encoding="utf-8")
    for _ in range(2):
        marks(clausier, "--format", "csv")
    assert [path.read_text(encoding="utf-8") for path in Path("build").glob("*-earlier-*")] == ["my corrections"]
