"""A sheet is read as its author sees it, or is refused with the place and the cause."""

import json
import statistics
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from support import CASES, EXAMPLES

import clausier as api
from calcs.files.claims import read_claims
from calcs.files.rows import read_rows
from calcs.files.text import FileError
from calcs.files.variants import read_variants

ROOF = EXAMPLES / "corrugated-simplified.toml"
SERIES = CASES / "three-tests.toml"
SPANS = [["name", "layout.L [m]"], ["a", 1.0], ["b", 1.6]]
TESTS = [["Specimen", "R_obs [kN]"], ["A", 10.0], ["B", 10.2], ["C", 10.7]]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def workbook(*sheets, change=None, saved=None):
    """`change` takes the first worksheet. `saved` has the value that a spreadsheet would save with each formula."""
    book, path = openpyxl.Workbook(), Path("book.xlsx")
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"tab{number}")
        for row in rows:
            sheet.append(row)
    book.remove(book.worksheets[0])
    if change:
        change(book.worksheets[0])
    book.save(path)
    with zipfile.ZipFile(path) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    with zipfile.ZipFile(path, "w") as target:
        for name, data in parts.items():
            for formula, value in (saved or {}).items():
                for empty in (b"<v />", b"<v></v>", b"<v/>"):
                    start = f"<f>{formula[1:]}</f>".encode()
                    data = data.replace(start + empty, start + f"<v>{value}</v>".encode())
            target.writestr(name, data)
    return path


def csv(text):
    Path("rows.csv").write_text(text, encoding="utf-8")
    return Path("rows.csv")


def settings(path):
    return [variant.settings for variant in read_variants(path)[0]]


def results(path):
    return [value for key, value in read_rows("tests", path, 1000).entries.items() if key.endswith("R_obs")]


def hide_row(number):
    return lambda sheet: setattr(sheet.row_dimensions[number], "hidden", True)


def test_a_merged_cell_fills_its_range_even_from_a_hidden_row():
    def change(sheet):
        sheet.merge_cells("A1:C1")
        sheet.merge_cells("B3:B5")
        hide_row(3)(sheet)

    rows = [["Roofs"], ["name", "layout.L [m]", "sheet.t [mm]"], ["a", 1.6, 2], ["b", None, 1], ["c", None, 0.6]]
    assert settings(workbook(rows, change=change)) == [{"layout.L": "1.6 m", "sheet.t": f"{t} mm"} for t in (1, 0.6)]


def test_a_row_that_is_merged_as_a_whole_is_one_test():
    def change(sheet):
        sheet.merge_cells("A2:A3")
        sheet.merge_cells("B2:B3")

    assert results(workbook([*TESTS[:2], [], *TESTS[2:]], change=change)) == ["10 kN", "10.2 kN", "10.7 kN"]


def test_a_batch_names_what_it_read_and_left_out_and_shows_its_inputs(clausier):
    def change(sheet):
        hide_row(3)(sheet)
        sheet.parent["tab2"].sheet_state = "veryHidden"

    second = [["NAME", "SHEET.T", "REMARKS"], [None, "[MM]"], ["south", 0.5, "thin"]]
    path = workbook(SPANS, SPANS, [["Cover page"]], second, change=change)
    status, out, _ = clausier("run", ROOF, path, "--format=json")
    assert out.splitlines()[3:8] == [
        "read: book.xlsx, worksheet “tab1”, row 2",
        "read: book.xlsx, worksheet “tab4”, row 3",
        "warning: book.xlsx, worksheet “tab1”: hidden rows left out: 3.",
        "warning: book.xlsx: hidden worksheets left out: tab2.",
        "warning: book.xlsx: worksheets with no header left out: tab3.",
    ]
    assert status == 3 and "1.15 m    0.5 mm" in out
    batch = api.run_batch([ROOF, path])
    assert [(row["layout.L [m]"], row["sheet.t [mm]"]) for row in batch.rows] == [(1.0, 0.6), (1.15, 0.5)]
    assert len(batch.warnings) == len(json.loads(batch.to_json())["warnings"]) == 3


def test_an_audit_reads_every_table_and_says_what_is_hidden():
    header = ["SYMBOL", "VALUE", "UNIT"]
    first = [header, ["sheet.R", "22.5 mm", "mm"], ["sheet.I_y", 1, "mm4/mm"]]
    audit = api.load(ROOF).audit(workbook(first, [header, ["pressure.delta", "8.57", "mm"]], change=hide_row(3)))
    assert (len(audit.findings), audit.wrong) == (2, ["pressure.delta"])
    assert "hidden rows left out: 3" in audit.warnings[0] and "“tab2”, row 2" in repr(audit)
    assert "hidden rows left out" in audit.write("audit.tex").read_text(encoding="utf-8")


def test_a_heading_merged_across_the_claims_is_no_claim():
    rows = [["symbol", "value", "unit"], ["Section"], ["sheet.R", 22.5, "mm"]]
    claims, _ = read_claims(workbook(rows, change=lambda sheet: sheet.merge_cells("A2:C2")))
    assert [claim.symbol for claim in claims] == ["sheet.R"]


@pytest.mark.parametrize(
    "text",
    [
        "name,layout.L [m],Remarks\na,1.6,north bay",
        "name;layout.L (m);Commentaires;Notes;Obs.\na;1.6;2 travées;;",
        "name,layout.L [m],Huomautukset\na,1.6,to be measured on site",
        "name,layout.L [m]\na,1.6,to be measured on site",
        "name,layout.L\n,m\na,1.6",
        "name,layout.L\nunits,(m)\na,1.6",
        "name,layout.L [m]\n# old,1.0\na,1.6",
    ],
)
def test_remarks_and_units(text):
    assert settings(csv(text)) == [{"layout.L": "1.6 m"}]


def test_a_choice_is_not_taken_for_a_unit():
    assert settings(csv("wind.zones\nH\nI")) == [{"wind.zones": "H"}, {"wind.zones": "I"}]


def test_a_second_table_has_its_own_columns_and_units():
    text = "layout.L [m],sheet.t [mm]\n1.6,0.6\n\nsheet.t [mm],layout.L [mm]\n0.5,1200"
    assert settings(csv(text))[1] == {"sheet.t": "0.5 mm", "layout.L": "1200 mm"}


@pytest.mark.parametrize("read", [read_variants, read_claims, results])
@pytest.mark.parametrize("row", ["A,1,1.6,1,1", ",,,,,,S220GD"])
def test_a_value_under_no_header_is_refused_by_every_reader(read, row):
    header = {read_variants: "name,a.b,,a.c,a.d", read_claims: "symbol,value,,unit,x", results: "id,R_obs,,t_1,t_2"}
    with pytest.raises(FileError, match=r"rows.csv:2: .*in column [CG] is under no header"):
        read(csv(f"{header[read]}\n{row}"))


def test_a_mistyped_key_is_no_remark_and_is_reported_once(clausier):
    status, _, error = clausier("run", ROOF, csv("layout.L [m],Steel grade\n1,S220GD\n1.1,S220GD\n1.2,S250GD"))
    assert (status, error.count("unknown key"), "rows.csv:2: Steel grade" in error) == (2, 1, True)


def in_conditional_percent(sheet):
    style = DifferentialStyle(numFmt=NumberFormat(9, "0%"))
    sheet.conditional_formatting.add("B2:B3", Rule("expression", formula=["TRUE"], dxf=style))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda sheet: setattr(sheet.column_dimensions["B"], "hidden", True), ":1: the column layout.L is hidden"),
        (lambda sheet: setattr(sheet["B3"], "font", Font(strike=True)), ":3: the cell B3 is struck through"),
        (lambda sheet: setattr(sheet["B3"], "number_format", ";;;"), "B3 holds 1.6, which its format does not show"),
        (lambda sheet: setattr(sheet["B3"], "value", '=IF(A3="","",2)'), "B3 has a formula with no saved value"),
        (in_conditional_percent, "B2 has a conditional format"),
    ],
)
def test_a_cell_that_may_be_seen_otherwise_is_refused(change, message):
    with pytest.raises(FileError, match=message):
        read_variants(workbook(SPANS, change=change))


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.ods", b"PK\x03\x04", "OpenDocument"),
        ("a.xlsx", b"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "OpenDocument"),
        ("a.xls", b"\xd0\xcf\x11\xe0", "Excel 97"),
    ],
)
def test_other_kinds_of_workbook_are_refused_by_name(clausier, name, content, kind):
    Path(name).write_bytes(content)
    for arguments in (
        ["run", ROOF, name],
        ["audit", ROOF, name],
        ["run", SERIES, f"--set=tests={Path(name).resolve()}"],
    ):
        status, _, error = clausier(*arguments)
        assert (status, kind in error, "save it as xlsx or CSV" in error) == (2, True, True)


def test_two_series_are_not_pooled():
    with pytest.raises(FileError, match=r"several tables, at book.xlsx\[tab1\]:1 and book.xlsx\[tab2\]:1"):
        results(workbook(TESTS, TESTS))


@pytest.mark.parametrize(
    "formula",
    ["=AVERAGE(B2:B4)", "=($B$2+B3+B4)/3", "=SUBTOTAL(101,Lab[R_obs])", "=AVERAGE(tab1!B2:B4)-2*STDEV(B2:B4)"],
)
def test_a_row_worked_out_from_the_others_is_left_out(formula):
    path = workbook([*TESTS, ["D", formula], ["E", "=0.9*B5"]], saved={formula: 9.3, "=0.9*B5": 8.37})
    assert results(path) == ["10 kN", "10.2 kN", "10.7 kN"]


@pytest.mark.parametrize("formula", ["=MAX(tab2!B2:B900)", "=B4+0.2", "=LOG10(1000)+7.9"])
def test_a_test_may_have_a_formula(formula):
    assert results(workbook([*TESTS, ["D", formula]], [], saved={formula: 10.9}))[-1] == "10.9 kN"


VALUES = [10.0, 10.2, 10.7, 9.6]
MEAN, DEVIATION = statistics.mean(VALUES), statistics.stdev(VALUES)


@pytest.mark.parametrize("names", ["A B C D", "1 2 3 4", "C100-1 C100-2 Z150-1 Z150-2", "north south east west"])
@pytest.mark.parametrize(
    "row", [f"Mittelwert,{MEAN:.1f}", f"平均,{MEAN}", f",{MEAN:.2f}", f"σ,{DEVIATION:.2f}", "Σ,40.5", "Maxi,10.7"]
)
def test_a_row_with_the_numbers_of_a_summary_is_asked_about(names, row):
    rows = "".join(f"{name},{value}\n" for name, value in zip(names.split(), VALUES, strict=True))
    with pytest.raises(FileError, match=r"rows.csv:6: this row looks like a summary, .*; to count it"):
        results(csv(f"Probe,R_obs [kN]\n{rows}{row}"))
    assert len(results(csv(f"Probe,R_obs [kN]\n{rows}# {row}"))) == 4


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("R_obs\n10.0\n10.2\n10.7\n10.3\n0.36", 5),
        ("id,R_obs\nMedia,10.3\nA,10.0\nB,10.2\nC,10.7", 2),
        ("id,R_obs\nA,10.0\nB,10.2\nC,10.7\nD,10.3", 5),
        ("id,R_obs\nA,10.0\nB,10.2\nC,10.7\nFractile,9.1", 5),
        ("no,specimen,R_obs\n1,A,10.0\n2,B,10.2\n3,C,10.8\n4,Gemiddelde,10.3", 5),
        ("id,span,R_obs\nA1,1,22\nA2,1,24\nA3,1,26\nMoy 1,1,24\nB1,2,16\nB2,2,18\nMoy 2,2,17", 8),
    ],
)
def test_summaries_in_other_places(text, line):
    with pytest.raises(FileError, match=f"rows.csv:{line}: this row looks like a summary"):
        results(csv(text))


@pytest.mark.parametrize(
    "rows",
    ["A,10.0 B,10.2 C,10.4", "A,10.0 B,10.4 C,10.2", "1,10 2,10 3,10 4,10", "S1,10.0 S2,10.2 S3,10.8 S4,10.3",
     "north,10.0 south,10.2 east,10.4", ",10.0 ,10.4 ,10.1 ,10.4"],
)  # fmt: skip
def test_a_test_may_equal_a_statistic_by_chance(rows):
    assert len(results(csv("id,R_obs\n" + rows.replace(" ", "\n")))) == len(rows.split())


def test_the_note_lists_the_specimens_that_it_counted():
    rows = [["SPECIMEN", "R_OBS"], [None, "KN"], ["A", 10.0], ["X", 30], ["B", 10.2], ["C", 10.4]]
    result = api.load(SERIES).replace(tests=str(workbook(rows, change=hide_row(4)).resolve())).run()
    # Up to three tests, R_k = eta_k R_min: 0.8 × 10.0 kN, which does not carry 9 kN.
    assert (result["series.n"].magnitude, result.verdict) == (3, "fail")
    assert result.warnings == ["warning: book.xlsx: hidden rows left out: 4."]
    assert "rows 3, 5–6, counted as 1 = A; 2 = B; 3 = C" in repr(result)
    assert "1 = A; 2 = B; 3 = C" in result.write("note.tex", lang="fr").read_text(encoding="utf-8")
    assert api.verify(result.write("note.json"))
