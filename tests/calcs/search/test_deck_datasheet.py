"""The data sheet, against spans found by stepping through the calculation in by_hand."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest
from by_hand.deck import utilisations
from support import EXAMPLES, program

GIVEN, TESTED, WIDE = (EXAMPLES / f"deck-{name}.toml" for name in ("guadeloupe", "from-tests", "wide-ribs"))
VALUES = {
    "I_d2": 24, "I_d3": 21, "I_dm": 22.5, "M_d2T": 230, "M_d3T": 290, "M_d3A": 220, "M_c": 150,
    "I_a2": 20, "I_a3": 18, "I_am": 19, "M_a2T": 190, "M_a3T": 215, "M_a3A": 150,
}  # fmt: skip
ERECTION = {"laying", "erection_strength", "erection_deflection"}


def cells(clausier, *arguments):
    status, out, _ = clausier("datasheet", *arguments, "--json", "--format", "json")
    assert status == 0
    return json.loads(out)["cells"]


def span_by_hand(cell, wide, step):
    ratio, up = (cell["t [mm]"] or 0.75) / 0.75, cell["table"] == "3.8"
    values = {name: value * ratio for name, value in VALUES.items()}
    load, p = cell["variable load [daN/m2]"], cell["permanent load [daN/m2]"]

    def passes(L):
        found = utilisations(values, cell["spans"], L, 7 * ratio, p, load, load, 160, wide)
        return all(u <= 1 + 1e-12 for name, u in found.items() if name in ERECTION or name.startswith("uplift") == up)

    return step * (next(n for n in range(1, 1000) if not passes(n * step)) - 1)


@pytest.mark.parametrize(
    ("options", "wide", "step", "columns"),
    [
        ([], False, 0.05, 1),
        (["--step=10 mm", "--set=deck.rib_opening=90 mm"], True, 0.01, 1),
        (["--set=deck.t_n=0.75 mm", '--set=deck.thicknesses=["0.75 mm", "1 mm"]'], False, 0.05, 2),
    ],
)
def test_every_span(clausier, options, wide, step, columns):
    spans = [cell for cell in cells(clausier, GIVEN, *options) if cell["quantity"] == "L"]
    assert len(spans) == (17 + 32) * 3 * columns
    for cell in spans:
        assert cell["value"] == pytest.approx(span_by_hand(cell, wide, step)), cell
    assert {cell["governing"] for cell in spans if cell["variable load [daN/m2]"] == 50} <= ERECTION


def test_design_values_are_rounded_down(clausier):
    found = {(cell["quantity"], cell["t [mm]"]): cell["value"] for cell in cells(clausier, TESTED)}
    # 0.75/0.74*320/355*215*3.2/4 = 157.138, and 209.517 in proportion for 1 mm; 7.2*0.88/0.75 = 8.448
    assert (found["M_c", 0.75], found["M_c", 1], found["mass", 0.88]) == (157.1, 209.5, 8.448)


def test_the_files(clausier):
    assert clausier("datasheet", WIDE)[0] == 0
    assert sorted(path.suffix for path in Path("build").iterdir()) == [".csv", ".pdf", ".tex", ".xlsx"]
    rows = list(csv.reader(Path("build/deck-wide-ribs-datasheet.csv").read_text(encoding="utf-8-sig").splitlines()))
    sheet = openpyxl.load_workbook("build/deck-wide-ribs-datasheet.xlsx").worksheets[0]
    assert [float(row[6]) for row in rows[1:]] == [row[6] for row in list(sheet.values)[1:]]
    assert len(rows) == 1 + 4 * (15 + 49 * 3)


def test_it_compiles_with_latex(clausier):
    program("pdflatex")
    assert clausier("datasheet", TESTED, "--format=pdf,html", "--pdf-engine=latex", "--lang=fr")[0] == 0
    assert Path("build/deck-from-tests-datasheet.pdf").read_bytes().startswith(b"%PDF")


def test_the_building_plays_no_part(clausier):
    building = ["--set=site.h=40 m", "--set=layout.overhang=1 m", '--set=waive."Cahier 3644 4.2.1"=Propped.']
    assert cells(clausier, GIVEN, *building) == cells(clausier, GIVEN)


def test_a_given_erection_load_reaches_the_spans(clausier):
    assert cells(clausier, GIVEN, "--set=loads.Q=400 daN") != cells(clausier, GIVEN)


def test_it_cautions_of_the_order_of_2024(clausier):
    _, out, _ = clausier("datasheet", GIVEN, "--format=html")
    assert out.count("caution: ") == 1
    assert "order of 5 July 2024" in out
    assert "order of 5" in Path("build/deck-guadeloupe-datasheet.html").read_text(encoding="utf-8")


def test_an_unusable_profile_has_no_data_sheet(clausier):
    status, out, _ = clausier("datasheet", GIVEN, "--set=deck.I_a3=10 cm4/m")
    assert (status, "may not be used" in out, Path("build").exists()) == (3, True, False)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([EXAMPLES / "corrugated-detailed.toml"], 'needs calc = "overseas-deck"'),
        ([GIVEN, "--set=uplift.strength.q_Ed=100 daN/m2"], "uplift.strength.q_Ed: this value would stay the same"),
        ([TESTED, "--set=deck.t=1 mm", "--set=thickness.M_c=99 daN*m/m"], "thickness.M_c: this value would"),
        ([GIVEN, "--step=5 kN"], "--step"),
        ([GIVEN, "--set=site.height=5 m"], "site.height: unknown key"),
        ([GIVEN, '--set=deck.thicknesses=["1 mm"]'], "deck.t_n: missing"),
        ([TESTED, '--set=deck.thicknesses=["1 mm", "1 m"]'], "deck.thicknesses_2"),
        ([TESTED, "--set=deck.thicknesses=[]"], "deck.thicknesses"),
    ],
)
def test_bad_input(clausier, arguments, message):
    status, _, error = clausier("datasheet", *arguments)
    assert (status, message in error) == (2, True), error
