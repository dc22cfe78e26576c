"""Generated workbooks against LibreOffice: what is read is what it displays, or is refused."""

import random
import re
import subprocess
from html.parser import HTMLParser

import openpyxl
import pytest
from support import program

from calcs.files.text import FileError
from calcs.files.variants import read_variants

FORMATS = [
    "General", "0", "0.00", "#,##0.000", "0.00E+00", "0%", "0.0%", "0%_)", "0.0 %", r"0\%", '0.0"%"', "0.0_%",
    "0.00%;[Red]-0.00%", "0%_);(0%)", r"0.0%_);\(0.0%\)", '0.0;-0.0;"-"', "[Blue]0.0%", "[$-409]0.00%", "#,##0.0,",
    '0.00 "m"', r"0.0\ \m\m", 'General" kN"', '0.0," kN"', '[>=1000]0.00," kN";0.0" N"', "[<1]0.0%;0.00",
    '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', '0.0"°"', "@", "0.0%;-0.0%;0.0%;@", "#.00", '"L/"0',
]  # fmt: skip
MISLEADING = [";;;", "0.0;0.0", '0"000"', "0.0;;", '"-"0.0', "0%%"]
COLUMNS = 3


def fill(sheet, chance, formats):
    sheet.append(["name", *(f"part.x{column}" for column in range(COLUMNS))])
    for row in range(2, 14):
        sheet.cell(row, 1, f"{sheet.title}r{row}")
        for column in range(2, 2 + COLUMNS):
            value = chance.choice([0, 1, 1, 1, -1]) * round(10 ** chance.uniform(-2, 4), 3)
            sheet.cell(row, column, value).number_format = chance.choice(formats)
    for top in (2, 6, 10):
        left, height, width = chance.randint(2, COLUMNS), chance.randint(0, 3), chance.randint(0, 1)
        # LibreOffice's page leaves a hole where a merged range has a hidden row.
        for row in range(top + height + 1, top + 4):
            sheet.row_dimensions[row].hidden = chance.random() < 0.5
        if height or width:
            sheet.merge_cells(start_row=top, end_row=top + height, start_column=left, end_column=left + width)


class Displayed(HTMLParser):
    """The text in each cell of LibreOffice's page, by the name of its row."""

    def __init__(self, page):
        super().__init__()
        self.cells, self.row, self.open = {}, -1, None
        self.feed(page)
        rows = sorted({row for row, _ in self.cells})
        texts = [["".join(self.cells[row, column]).strip() for column in range(1 + COLUMNS)] for row in rows]
        self.rows = {name: cells for name, *cells in texts if name != "name"}

    def handle_starttag(self, tag, attributes):
        self.row += tag == "tr"
        if tag == "td":
            left, self.open = next(n for n in range(9) if (self.row, n) not in self.cells), []
            down, across = (range(int(dict(attributes).get(span, 1))) for span in ("rowspan", "colspan"))
            self.cells |= {(self.row + row, left + column): self.open for row in down for column in across}

    def handle_endtag(self, tag):
        self.open = None if tag == "td" else self.open

    def handle_data(self, text):
        if self.open is not None:
            self.open.append(text)


def meaning(text):
    """The value, its last place, and what is written around it."""
    found = re.search(r"[\d,]*\.?(\d*)(?<=\d)(?:E([-+]\d+))?", text, re.IGNORECASE)
    if not found:
        return (0.0, 0.0, "") if text.strip() == "-" else None
    sign, around = -1 if re.search(r"[-(]", text[: found.start()]) else 1, text.replace(found[0], "", 1)
    place = 10.0 ** (int(found[2] or 0) - (len(found[1]) if "." in found[0] else 0))
    return sign * float(found[0].replace(",", "")), place, re.sub(r"[-()\s]", "", around)


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    folder, chance = tmp_path_factory.mktemp("books"), random.Random(1)
    paths = [folder / f"book{number}.xlsx" for number in range(16)]
    for path, misleading in zip(paths, [*MISLEADING, *[None] * 10], strict=True):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for number in range(3):
            fill(book.create_sheet(f"s{number}"), chance, [*FORMATS, *[misleading] * (8 if misleading else 0)])
        book.worksheets[chance.randrange(2)].sheet_state = chance.choice(["visible", "hidden", "veryHidden"])
        book.active = 2
        book.save(path)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", "html", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    return {path: Displayed(path.with_suffix(".html").read_text(encoding="utf-8")).rows for path in paths}


def test_what_is_read_is_what_is_displayed(books):
    refused, compared = [], 0
    for path, displayed in books.items():
        try:
            variants, _ = read_variants(path)
        except FileError:
            refused.append(path.stem)
            continue
        assert [variant.name for variant in variants] == list(displayed)
        for variant in variants:
            for read, shown in zip(variant.settings.values(), displayed[variant.name], strict=True):
                (value, _, unit), (rounded, place, shown_unit) = meaning(read), meaning(shown)
                assert (abs(value - rounded) <= 0.5001 * place, unit) == (True, shown_unit), (path, variant, shown)
                compared += 1
    assert refused == [f"book{number}" for number in range(len(MISLEADING))]
    assert compared > 600
