"""Ordinary input is accepted, and an error is said once, of the key at fault, with advice that can be followed."""

import re
from pathlib import Path

import pytest
from support import EXAMPLES, is_on_first_page

import clausier as api
from clauses import library
from clauses.core import Symbol
from clauses.core.errors import QuantityError
from clauses.core.quantities import read_value, spelled

SECTION = EXAMPLES / "templates" / "cold-formed-section.toml"
WALL = EXAMPLES / "corrugated-wall.toml"


@pytest.mark.parametrize("grade", ["S350GD", "s 350 gd", "S350GD+ZM", "S350GD + ZM 310"])
def test_a_coating_does_not_change_the_strength(grade):
    result = api.load(WALL).replace(steel={"grade": grade}).run()
    assert result["steel.f_yb"].m_as("MPa") == 350  # Table 3.1b
    assert result["steel.grade"] == ("S350GD+ZM" if "ZM" in grade else "S350GD")


@pytest.mark.parametrize("grade", ["S450GD", "S390GD+Z", "S550GD+ZM"])
def test_a_grade_that_the_table_lacks(clausier, grade):
    error = clausier("run", SECTION, f"--set=steel.grade={grade}")[2]
    assert "give f_yb and f_u" in error and "did you mean" not in error and error.count("error:") == 1


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [("2 kips", "kN", 8.896443), ("100 lbf/ft", "kN/m", 1.45939), ("20 psf", "kN/m**2", 0.9576052),
     ("50000 psi", "MPa", 344.7379), ("1 kip*ft", "kN*m", 1.355818)],
)  # fmt: skip
def test_customary_units(typed, unit, value):
    assert read_value(typed, Symbol("x", unit, "")).value == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("key", "value"), [("c", "2 mm"), ("c", "4 mm"), ("r", "40 mm"), ("b", "8 mm"), ("c", "90 mm")]
)
def test_the_key_at_fault_is_blamed_once(clausier, key, value):
    text = re.sub(rf'(?m)^{key} = "[^"]*"', f'{key} = "{value}"', SECTION.read_text(encoding="utf-8"))
    Path("case.toml").write_text(text, encoding="utf-8")
    (error,) = clausier("run", "case.toml")[2].splitlines()
    assert f": section.{key}: impossible value" in error


def test_of_two_keys_that_do_not_fit_a_batch_blames_its_own_and_a_shared_fault_once(clausier):
    Path("rows.csv").write_text("section.h [mm]\n30\n160\n", encoding="utf-8")
    assert clausier("run", SECTION, "rows.csv", "--format=json")[2].startswith("error: rows.csv:2: section.h: ")
    assert clausier("run", SECTION, "rows.csv", "--set=section.r=3")[2].count("the unit is missing") == 1


def test_every_value_that_an_error_suggests_is_accepted():
    tried = 0
    for symbol in {(each.unit, each.within, each.whole, each.prefix): each for each in library.symbols()}.values():
        unit = spelled(symbol.unit)
        for typed in () if symbol.choices else ("abc", "1150", "-3", "0.0004", f"1,150 {unit}", f"7e5 {unit}", True):
            try:
                read_value(typed, symbol)
            except QuantityError as error:
                advice = re.search(r"(?:such as|for example|did you mean|ways; write) (.*)", str(error))
                for suggested in advice[1].split(" or ") if advice else ():
                    read_value(suggested.strip('"?'), symbol)
                    tried += 1
    assert tried > 500


@pytest.mark.parametrize("name", ["corrugated-wall", "purlin", "connection"])
def test_explain_takes_the_name_of_a_check(name):
    result = api.example(name).run()
    for check, utilisation in result.checks.items():
        assert result[result.explain(check, depth=0).id].magnitude == utilisation


def test_a_character_that_no_font_has_gets_a_stand_in_and_a_warning(clausier):
    lacking = "\U00016fe1"  # a mark of the Nüshu script
    status, _, error = clausier("run", WALL, f"--set=note.author=Li {lacking}")
    assert (status, len(list(Path("build").iterdir()))) == (0, 3)
    assert "warning: note.author: no font of pdflatex has" in error
    assert "warning: note.author: no font of this machine has" in error
    assert is_on_first_page("build/corrugated-wall.pdf", "[U+16FE1]")
    with pytest.warns(UserWarning, match="note.project: no font of pdflatex has 王"):
        api.load(WALL).replace(note={"project": "王"}).run().write("a.tex")
    Path("rows.csv").write_text("note.subject\n王\n", encoding="utf-8")
    assert "warning: note.subject: no font of pdflatex" in clausier("run", WALL, "rows.csv", "--format=tex")[1]


def test_an_annex_with_no_name(clausier):
    status, _, error = clausier("run", EXAMPLES / "corrugated-detailed.toml", "--set", "annex=")
    assert status == 2 and "annex: is empty" in error
