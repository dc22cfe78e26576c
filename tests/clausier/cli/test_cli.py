import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from support import CASES, EXAMPLES

from calcs.designs import CALCULATIONS

EXAMPLE = EXAMPLES / "corrugated-detailed.toml"
TEXT = EXAMPLE.read_text(encoding="utf-8")


def test_run_prints_the_checks_and_writes_three_files(clausier):
    status, out, _ = clausier("run", EXAMPLE)
    assert status == 0
    assert re.search(r"deflection +0\.807 +ok", out)
    assert sorted(path.name for path in Path("build").iterdir()) == [
        f"{EXAMPLE.stem}.{e}" for e in ("json", "pdf", "tex")
    ]
    assert str(Path("build", f"{EXAMPLE.stem}.pdf")) in out


@pytest.mark.parametrize(
    ("arguments", "status", "verdict"),
    [([EXAMPLE, "--set", "layout.L=1.3 m"], 1, "fail"), ([CASES / "corrugated-too-deep.toml"], 3, "outside-scope")],
)
def test_a_case_that_does_not_pass_still_gets_its_note(clausier, arguments, status, verdict):
    found, out, _ = clausier("run", *arguments, "--json")
    assert (found, json.loads(out)["verdict"]) == (status, verdict)
    assert len(list(Path("build").iterdir())) == 3


def test_outside_scope_names_the_clause_and_both_numbers(clausier):
    assert re.search(
        r"GRISPE 2\.3.*h = 55 mm > 46 mm", clausier("run", CASES / "corrugated-too-deep.toml", "--format=json")[1]
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('t = "0.60 mm"', "t = 0.6", r'case.toml:14: sheet.t: .*unit is missing.*"0.6 mm"'),
        ('t = "0.60 mm"', "t = 0.6 mm", r'case.toml:14: not valid TOML.*write t = "0.6 mm"'),
        ('L = "1.15 m"', 'l = "1.15 m"', r"case.toml:18: layout.l: unknown key; did you mean layout.L\?"),
        ("[wind]", "[wnid]", r"wnid.terrain: unknown key; did you mean wind.terrain\?"),
        ("method =", "metod =", r"did you mean sheet.method\?"),
        ('"monopitch"', '"monopich"', r'did you mean "monopitch"'),
        ("corrugated-sheet", "corrugated", r"case.toml:2: calc: .*did you mean corrugated-sheet"),
        ("project =", "projet =", r"note.projet: unknown key; did you mean project"),
        ("[steel]", '[waive]\n"GRISPE 2.3" = ""\n[steel]', "needs its reason"),
        ("[steel]", '[waive]\n"GRISPE 2.9" = "x"\n[steel]', "no condition of this calculation"),
    ],
)
def test_bad_input_names_the_line_and_the_fix(clausier, old, new, message):
    Path("case.toml").write_text(TEXT.replace(old, new), encoding="utf-8")
    status, out, err = clausier("run", "case.toml")
    assert (status, out) == (2, "")
    assert re.search(message, err)
    assert not Path("build").exists()


def test_every_missing_input_is_reported_at_once(clausier):
    Path("case.toml").write_text('calc = "corrugated-sheet"\n[wind]\nroof = "monopitch"', encoding="utf-8")
    missing = set(re.findall(r"(\S+): missing", clausier("run", "case.toml")[2]))
    sheet = {"steel.grade", "sheet.h", "sheet.p", "sheet.t", "layout.L", "loads.g"}
    assert missing == sheet | {"wind.pitch", "wind.v_b0", "wind.terrain", "wind.z"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(clausier, encoding):
    Path("case.toml").write_bytes(TEXT.replace("Oostende", "Liège").replace("\n", "\r\n").encode(encoding))
    assert json.loads(clausier("run", "case.toml", "--json", "--format=json")[1])["note"]["project"].endswith("Liège")


def test_a_failed_write_leaves_the_old_note_and_no_draft(clausier, monkeypatch):
    clausier("run", EXAMPLE, "--format=tex,json")
    before = {path: path.read_bytes() for path in Path("build").iterdir()}
    write = Path.write_bytes

    def disk_fills_up(path, data):
        write(path, data[:10])
        if ".json" in path.name:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", disk_fills_up)
    status, _, err = clausier("run", EXAMPLE, "--format=tex,json", "--set", "layout.L=1 m")
    assert (status, "No space left" in err) == (2, True)
    assert {path: path.read_bytes() for path in Path("build").iterdir()} == before


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["nothing.toml"], "nothing.toml: cannot be read"), ([EXAMPLE, "--format", "pfd"], "did you mean pdf"),
     ([EXAMPLE, "--set", "L"], "expected key=value"), ([EXAMPLE, "--out", EXAMPLE], "cannot be written")],
)  # fmt: skip
def test_bad_arguments(clausier, arguments, message):
    status, _, err = clausier("run", *arguments)
    assert (status, message in err) == (2, True)


@pytest.mark.parametrize("name", CALCULATIONS)
def test_new_prints_a_case_that_runs(clausier, name):
    assert name in [entry["name"] for entry in json.loads(clausier("calcs", "--json")[1])]
    Path("case.toml").write_text(clausier("new", name)[1], encoding="utf-8")
    assert clausier("run", "case.toml", "--format=json")[0] == 0


def test_clauses(clausier):
    refs = {ref for entry in json.loads(clausier("clauses", "--json")[1]) for ref in entry["refs"]}
    assert refs >= {"EN 1993-1-3 (3.3a)", "EN 1993-1-3 (3.3b)", "EN 1993-1-3 Table 3.1b", "GRISPE 6.3.1"}
    assert "eta = 0.19 + 0.67/sqrt(1 + R/(100*t))" in clausier("clauses", "grispe", "imperfection")[1]


@pytest.mark.parametrize(
    ("arguments", "status", "printed"),
    [
        (["GRISPE 6.3.1", "R=22.5 mm", "t=0.6 mm", "f_yb=320 MPa"], 0, "= 313 MPa"),  # GRISPE 8.4.3
        (["GRISPE 6.3.2", "t=0.6 mm", "h=18 mm"], 0, "not evaluated: M_c_Rk needs f_yb"),
        (["EN 1993-1-3 Table 3.1b", "grade=S350GD+Z"], 0, "f_u = 420 MPa"),
        (["en 1993-1-3 (3.3b)", "t_cor=0.95 mm", "tol=10 %"], 0, "= 0.9 mm"),
        (["EN 1990 (6.14b)", "G=1 kN/m2", "Q_1=2 kN/m2", "Q_i=1 kN/m2;2 kN/m2", "psi_0_i=0.5;0.6"], 0, "= 4.7 kN/m^2"),
        (["EN 1991-1-3 Table 5.2", "alpha=-20 deg"], 3, "outside scope"),
        (["GRISPE 2.3", "t_cor=0.4 mm"], 3, "outside scope"),
        (["GRISPE 6.3.2"], 2, "needs t"),
        (["GRISPE 6.3.2", "T=1 mm"], 2, "did you mean t"),
        (["6.3.2"], 2, "did you mean"),
    ],
)
def test_eval(clausier, arguments, status, printed):
    found, out, err = clausier("eval", *arguments)
    assert (found, printed in out + err) == (status, True), out + err


def test_a_run_loads_neither_sympy_nor_pint(tmp_path):
    script = "import sys; from clausier.cli.main import main; main(sys.argv[1:])\n"
    script += "assert not {'sympy', 'pint'} & set(sys.modules)"
    arguments = ["run", EXAMPLE, "--format=tex", "--out", tmp_path]
    assert subprocess.run([sys.executable, "-c", script, *arguments], check=False).returncode == 0


@pytest.mark.parametrize(
    "arguments",
    [
        ["new", "test-series-family"],
        ["new", "zzz"],
        ["eval", "zzz"],
        ["datasheet", EXAMPLE],
        ["explain", "edited.json", "eta"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_a_command_that_an_error_advises_works_as_typed(clausier, arguments):
    saved = clausier("run", EXAMPLE, "--json", "--format=json")[1]
    Path("edited.json").write_text(saved.replace('"value": 0.761', '"value": 0.961'), encoding="utf-8")
    status, _, error = clausier(*arguments)
    advice = re.search(r"(?:`|: )clausier ([^`\n]+)", error)[1]
    assert (status, clausier(*shlex.split(advice))[2]) == (2, "")


def test_the_list_that_an_error_advises_works_as_typed(clausier):
    advice = re.search(r'--for "[^"]+"', clausier("solve", EXAMPLE, "--for", "sheet.method")[2])[0]
    assert clausier("solve", EXAMPLE, *shlex.split(advice), "--format=json")[0] == 0
