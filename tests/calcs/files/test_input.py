"""Files as people save them give the clean file's result, or a message with the cause and the line."""

import io
import json
import os
import re
import time
import tomllib
import zipfile
from pathlib import Path

import pytest
from support import EXAMPLES, SHIPPED

from calcs.files.sheets import write_xlsx
from calcs.files.toml import flatten, lines_of_keys
from clauses.core import Symbol
from clauses.core.errors import QuantityError
from clauses.core.quantities import read_value

BARN = (EXAMPLES / "corrugated-duopitch.toml").read_text(encoding="utf-8")
ANNEX = 'title = "Annex"\n["EN 1991-1-4"]\nrho = { value = "1.225 kg/m3", source = "4.5" }\n'


@pytest.fixture
def run(clausier):
    """Run a case from its text or its bytes. Returns the result, or the message of a refusal."""

    def call(content, *arguments):
        Path("case.toml").write_bytes(content if isinstance(content, bytes) else content.encode())
        status, out, err = clausier("run", "case.toml", *arguments, "--json", "--format=json")
        return err if status == 2 else json.loads(out)

    return call


def changed(old, new):
    assert old in BARN
    return BARN.replace(old, new, 1)


def value_of(result, key):
    return next(step["value"] for step in result["steps"] if step["id"] == key)


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("2.1×10^5 mm", 2.1e5), ("2,1·10⁵ mm", 2.1e5), ("5 x 10⁻³ m", 5), ("–3 mm", -3), ("\u202a3\u200b mm\ufeff", 3),
        *((f"1{space}150{space}mm", 1150) for space in "\t\u00a0\u2007\u2009\u202f\u3000"),
    ],
)  # fmt: skip
def test_numbers(typed, value):
    assert read_value(typed, Symbol("x", "mm", "x")).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        *((typed, "one decimal sign") for typed in ("1,150.5 mm", "1.150,5 mm", "1'150 mm", "0 600 mm", "1 5 mm")),
        ("1₂ mm", "plain digits"), ("1½ in", "plain digits"), ("5 mm %", "stand alone"), ("5 mm deg", "stand alone"),
        ("1 mm9 mm9 mm-9 mm-8", "powers in all"),
    ],
)  # fmt: skip
def test_what_could_be_misread_is_refused(typed, message):
    with pytest.raises(QuantityError, match=message):
        read_value(typed, Symbol("x", "mm", "x"))


@pytest.mark.parametrize("typed", ['"I/II"', '"I-II"', '"I II"', '["I", "II"]', '"-0"'])
def test_two_choices_are_not_run_together_into_a_third(run, typed):
    assert "wind.terrain" in run(changed('"III"', typed))


@pytest.mark.parametrize(
    "content",
    [
        changed('L = "2.2 m"', 'L\u00a0=\u00a0"2,2\u202fm"\u200b'),
        changed('"6.10ab"', '"6,10 AB"'),
        changed('"III"', '"iii"'),
        changed("[sheet]", "[waive]\n[sheet]"),
        changed("Barn", "SOCIÉTÉ\u00a0: «\u00a0Été créée\u00a0»").encode("cp1252"),
        BARN.replace("\n", "\r").encode("utf-16-be"),
    ],
    ids=range(6),
)
def test_an_ordinary_file_gives_the_clean_files_result(run, content):
    assert run(content)["utilisation"] == run(BARN)["utilisation"]


def test_the_title_block_keeps_a_numbers_digits(run):
    note = run(changed("[note]", "[note]\nrevision = 1.10\ndate = 2025-01-02"))["note"]
    assert (note["revision"], note["date"]) == ("1.10", "2025-01-02")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (changed("Barn", "Été").encode() + b"# \xe9", "case.toml:5: the encoding is mixed"),
        (changed("Barn", "Амбар").encode("cp1251"), "case.toml:5: .*save the file as UTF-8"),
        (changed('"0.85 kN/m2"', "{}"), "case.toml:37: the value is empty"),
        (changed("[note]", '"layout.L" = "1 m"\n[note]'), "layout.L: is given twice"),
        (changed('"2.2 m"', "nan"), "case.toml:19: layout.L: nan"),
        (changed('"2.2 m"', "2025-01-02"), "case.toml:19: layout.L: .*expected one number"),
        (changed('"2.2 m"', "0x" + "f" * 5000), "case.toml:19: .*at most 200 characters"),
        (changed('"2.2 m"', '"-2.2 m"'), "case.toml:19: .*check its sign"),
        (changed('"Barn"', "true"), "case.toml:5: note.project: expected a text"),
        (changed("Barn", r"\beta"), "case.toml:5: note.project: .*between single quotes"),
        (changed("Barn", r"C:\Users"), "case.toml:5: .*between single quotes"),
        (BARN + 'x = """', "case.toml:38: .*left open"),
        (changed("[note]", '[note]\nlogo = "case.toml"'), "case.toml:5: note.logo: .*a PNG or a JPEG"),
        (changed("[note]", '[note]\nlogo = "."'), "case.toml:5: note.logo: .*it is a folder"),
        ("annex = 3\n" + BARN, "case.toml:1: annex: expected the name of a file"),
        (BARN + '[[aside]]\ntitle = "a"\nlines = [nan]', "case.toml:40: aside.1.lines: nan"),
    ],
    ids=lambda each: each if len(each) < 70 else "",
)
def test_refused_with_the_line(run, content, message):
    assert re.search(message, run(content))


def test_a_message_has_no_control_character(run):
    assert "layout.?[2J: unknown key" in run(BARN, "--set", "layout.\x1b[2J=1")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_waited_for(clausier, run):
    os.mkfifo("pipe.csv")
    for arguments in (["run", "pipe.csv"], ["verify", "pipe.csv"], ["explain", "pipe.csv", "L"]):
        assert "not an ordinary file" in clausier(*arguments)[2]
    for key in ("annex", "tests", "note.logo"):
        assert "not an ordinary file" in run(BARN, "--set", f"{key}=pipe.csv")


def test_a_path_written_on_windows(run):
    Path("new").mkdir()
    Path("new", "national.toml").write_text(ANNEX, encoding="utf-8")
    assert value_of(run("annex = 'new\\national.toml'\n" + BARN), "wind.rho") == 1.225
    assert value_of(run(BARN, "--set", 'annex="new\\national.toml"'), "wind.rho") == 1.225


@pytest.mark.parametrize(
    ("annex", "message"),
    [
        ("", "annex.toml: the annex is empty"),
        (ANNEX + '\n["EN 1990"]\nxi.source = "a"\nxi.value = "x"', r"annex.toml:6: annex.EN 1990.xi"),
        (ANNEX + "\n['EN 1990'.xi]\nsource = 'a'", r"annex.toml:5: annex.EN 1990.xi"),
        (ANNEX.replace("title", "# title"), r"annex.toml: annex.title"),
    ],
)
def test_an_annex_is_refused_by_its_line(run, annex, message):
    Path("annex.toml").write_text(annex, encoding="utf-8")
    assert re.search(message, run('annex = "annex.toml"\n' + BARN))


@pytest.mark.parametrize(
    "tables",
    [
        'clause = [\n{name = "a", formula = "1"},\n# x\n{name = "b", formula = "BAD"},\n]',
        '[[clause]]\nname = "a"\nformula = "1"\nmeaning = """\n[[clause]]\n"""\n[[clause]]\nname="b"\nformula="BAD"',
        "[[ 'clause' ]] # [[clause]]\nname = 'a'\nformula = '1'\n[[clause]] # BAD\nname = 'b'",
    ],
)
def test_a_key_in_an_array_of_tables_has_its_own_line(run, tables):
    text = f'calc = "custom"\n{tables}'
    line = text[: text.index("BAD")].count("\n") + 1
    assert f"case.toml:{line}: clause.2.formula" in run(text)


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_every_key_of_an_example_is_found_on_its_line(path):
    text = path.read_text(encoding="utf-8")
    lines = lines_of_keys(text)
    for key, _ in flatten(tomllib.loads(text), ""):
        assert re.search(rf"{re.escape(key.rpartition('.')[2])}\"? *=", text.split("\n")[lines[key] - 1]), key


def test_a_batch_with_a_macs_accents_and_one_with_a_total(clausier):
    case, rows = EXAMPLES / "corrugated-duopitch.toml", "name,layout.L [m]\nE\u0301glise,2\n"
    Path("rows.csv").write_text(rows, encoding="utf-8")
    assert "duopitch-Église" in clausier("run", case, "rows.csv", "--format=json")[1]
    Path("rows.csv").write_text(rows + "Total,2\n", encoding="utf-8")
    assert "rows.csv:3: this row looks like a summary" in clausier("run", case, "rows.csv")[2]


@pytest.mark.parametrize(("mass", "status"), [("8.15", 0), ("8.50", 1)])
def test_a_load_may_be_claimed_as_a_mass(clausier, mass, status):
    """0.08 kN/m2 over 9.81 m/s2 is 8.15 kg/m2."""
    Path("claims.csv").write_text(f"symbol,value,unit\nloads.g,{mass},kg/m2\n", encoding="utf-8")
    assert clausier("audit", EXAMPLES / "corrugated-duopitch.toml", "claims.csv", "--format=json")[0] == status


def long_workbook():
    out = io.BytesIO()
    rows = "".join(f'<row r="{n}"><c r="A{n}"><v>1</v></c></row>' for n in range(2, 20_003)).encode()
    with zipfile.ZipFile(io.BytesIO(write_xlsx([["layout.L"]]))) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheetData>", rows + b"</sheetData>"))
    return out.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("big.toml", lambda: "#" * 1_000_001, "limit of 1 MB"),
        ("big.toml", lambda: "".join(f"k{n}=1\n" for n in range(100_000)), "limit of 5000 keys"),
        ("big.toml", lambda: "a = [" + "1," * 400_000 + "]", "limit of 20000 items"),
        ("big.toml", lambda: "a." * 400_000 + "a = 1", "nested more than 12"),
        ("big.toml", lambda: "a = " + "[" * 5000 + "]" * 5000, "nested more than 12"),
        ("big.toml", lambda: '"""' + '\\"' * 200_000, "not valid TOML"),
        ("big.toml", lambda: BARN + "".join(f"k{n} = 1\n" for n in range(4000)), "unknown key"),
        ("big.csv", lambda: "layout.L\n" + "1 m\n" * 1_000_000, "limit of 20000 rows"),
        ("big.csv", lambda: "layout.L\n" + ("1," * 199 + "\n") * 19_000, "limit of 400000 cells"),
        ("big.csv", lambda: "layout.L" + ",x" * 200, "200 columns"),
        ("big.xlsx", long_workbook, "limit of 20000 rows"),
    ],
)
def test_past_a_limit_the_refusal_takes_under_a_second(clausier, run, name, content, message):
    run(BARN)  # for the imports
    data = content()
    Path(name).write_bytes(data if isinstance(data, bytes) else data.encode())
    start = time.process_time()
    status, _, error = clausier("run", name)
    assert time.process_time() - start < 1
    assert (status, message in error, len(error) < 10_000) == (2, True, True), error[:500]


@pytest.mark.parametrize(
    ("template", "setting"),
    [
        ("corrugated-sheet", "sheet.t_nom=0.6 m"),
        ("diaphragm", "fasteners.F_s_Rd=1200 kN"),
        ("diaphragm", "fasteners.F_p_Rd=2400 kN"),
        ("diaphragm", "resistances.N_Rd=60000 kN"),
        ("diaphragm", "resistances.T_w_Rd=7000 kN/m"),
        ("diaphragm", "resistances.T_o_Rd=9000 kN/m"),
        ("connection", "sheet.A_net=120000 mm2"),
        ("overseas-deck", "deck.I_a3=18000 cm4/m"),
    ],
)
def test_a_resistance_a_thousand_times_too_large_is_refused(run, template, setting):
    assert "impossible value" in run((EXAMPLES / "templates" / f"{template}.toml").read_bytes(), "--set", setting)


@pytest.mark.parametrize(
    ("example", "key", "typed", "shown"),
    [
        ("corrugated-duopitch", "snow.s_k", "0.55 N/m2", "0.00055"),
        ("templates/member", "loads.M_y_Ed", "-2 N*m", "0.002"),
        ("templates/connection", "fastener.F_v_Rk", "1800 kN", "1800"),
    ],
)
def test_a_load_or_a_resistance_a_thousand_times_off_is_pointed_out(clausier, example, key, typed, shown):
    _, out, _ = clausier("run", EXAMPLES / f"{example}.toml", "--set", f"{key}={typed}", "--format", "tex,json")
    assert re.search(rf"warning: {key} = .?{shown} .* check its unit", out)
    assert json.loads(next(Path("build").glob("*.json")).read_bytes())["unusual"] == [key]
    assert "Of an unusual size" in next(Path("build").glob("*.tex")).read_text(encoding="utf-8")
