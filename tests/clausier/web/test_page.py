"""The page in Chromium, as a user meets it. What it gives is compared with what the commands give."""

import json
import os
import re
import tomllib
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pypdf
import pytest
import typst
from browsing import chromium, hosted, served, settle, start
from playwright.sync_api import expect
from static_site.build import build
from static_site.libraries import PYODIDE, folders
from support import EXAMPLES, program

import clausier as api

SECONDS = 120  # that a step may take on a busy machine
HOSTILE = '<img src=x onerror="window.ran=1"></script><b>x</b>'
# As a user would type them: a bare number, another unit, a decimal comma.
TYPED = {"sheet.h": "18", "sheet.p": "7.6 cm", "sheet.t": "0,6", "layout.L": "1150 mm", "loads.g": "0.06"}
TYPED |= {"wind.w_pressure": "1.2 kPa", "wind.w_suction": "-1.6"}
AS_A_FILE = """calc = "corrugated-sheet"
steel.grade = "S320GD+Z"
sheet = { h = "18 mm", p = "76 mm", t = "0.6 mm" }
layout.L = "1.15 m"
loads.g = "0.06 kN/m2"
wind = { w_pressure = "1.2 kN/m2", w_suction = "-1.6 kN/m2" }
"""
# 18.0^2 is 324, so the second line is wrong.
SLIPPED = "$ A = b h = 20 times 30 = 600 $\n$ I = h^2 = 18.0^2 = 432 $\n$ W = A / 4 = 600 / 4 = 150 $"

expect.set_options(timeout=1000 * SECONDS)


@pytest.fixture(scope="module")
def browser():
    with chromium(program("chromium")) as launched:
        yield launched


@pytest.fixture(scope="module")
def address():
    with served() as printed:
        yield printed


@contextmanager
def visiting(browser, address, **options):
    """The page, as on a first visit. It must raise no error, and ask no other host for anything."""
    faults, own = [], ("/".join(address.split("/")[:3]), "blob:", "data:")
    with browser.new_context(**{"locale": "en-GB"} | options) as context:
        context.set_default_timeout(1000 * SECONDS)
        context.on("request", lambda asked: asked.url.startswith(own) or faults.append(asked))
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: message.type != "error" or faults.append(message.text))
        page.goto(address)
        yield page
    assert not faults


@pytest.fixture
def visit(browser):
    with ExitStack() as visits:
        yield lambda address, **options: visits.enter_context(visiting(browser, address, **options))


@pytest.fixture(scope="module")
def long_visit(browser, address):
    with visiting(browser, address) as page:
        yield page


@pytest.fixture
def page(long_visit):
    """Back at its first screen. A new one for each test would cost more than most of them do."""
    long_visit.evaluate("document.querySelectorAll('dialog, .notices p').forEach((each) => each.remove())")
    long_visit.click('nav a[href="#home"]')
    return long_visit


def field(page, key):
    return page.locator(f'[name="{key}"]')


def beside(page, key):
    return page.locator(f'[data-key="{key}"] .lines')


def press(page, name):
    page.get_by_role("button", name=name, exact=True).filter(visible=True).last.click()


def downloaded(page, action):
    with page.expect_download() as download:
        action()
    download.value.save_as(download.value.suggested_filename)
    return Path(download.value.suggested_filename)


def hand(page, *paths):
    with page.expect_file_chooser() as chooser:
        press(page, "Open")
    chooser.value.set_files(paths)


def open_file(page, *paths):
    hand(page, *paths)
    expect(page.locator("input.name")).to_have_value(Path(paths[0]).stem)
    return settle(page)


def frame(page):
    return page.locator("iframe:not(.loading)").filter(visible=True).content_frame


def from_an_empty_form_to_a_pdf(page, clausier):
    assert start(page, "corrugated-sheet", blank=True) == "incomplete"
    expect(field(page, "sheet.h")).to_have_attribute("aria-required", "true")
    field(page, "steel.grade").select_option("S320GD+Z")
    page.locator('section[aria-label="Wind"] summary', has_text="Other inputs").click()
    for key, text in TYPED.items():
        field(page, key).fill(text)
    assert settle(page) == "pass"
    press(page, "Download")
    pdf = downloaded(page, page.locator('[data-format="pdf"]').click)
    page.keyboard.press("Escape")

    Path("typed.toml").write_text(AS_A_FILE, encoding="utf-8")
    command = json.loads(clausier("run", "typed.toml", "--json", "--format=json")[1])
    attached = json.loads(pypdf.PdfReader(pdf).attachments["result.json"][0])
    assert all(attached[key] == command[key] for key in ("verdict", "digest"))
    values = [{step["id"]: step["value"] for step in result["steps"]} for result in (attached, command)]
    assert values[0] == values[1]
    assert clausier("verify", pdf)[0] == 0
    return pdf


def through_a_proofreading(page):
    Path("their note.pdf").write_bytes(typst.compile(SLIPPED.encode(), ignore_system_fonts=True))
    hand(page, "their note.pdf")
    expect(frame(page).locator("main")).to_contain_text("324")
    marked = downloaded(page, lambda: press(page, "Download the marked copy"))
    comments = [mark.get_object().get("/Contents", "") for mark in pypdf.PdfReader(marked).pages[0]["/Annots"]]
    assert [each for each in comments if each] == [finding.comment for finding in api.proofread("their note.pdf").wrong]
    assert "324" in comments[0]


def test_the_served_page(page, clausier):
    pdf = from_an_empty_form_to_a_pdf(page, clausier)
    through_a_proofreading(page)
    hand(page, pdf.rename("signed.pdf"))
    expect(page.locator("[data-holds]")).to_have_attribute("data-holds", "true")
    press(page, "Open its case")
    assert settle(page) == "pass"
    expect(field(page, "sheet.p")).to_have_value("7.6 cm")


def answering_a_worksheet(page, clausier):
    """By hand: R = 5 x 18/4; eta = 0.19 + 0.67/sqrt(1 + 25/60) with the slip R = 25; 0.6 x 0.753 x 210000 x 0.6/25."""
    Path("class.txt").write_text("Zoé Dupré\n", encoding="utf-8")
    case, ask = EXAMPLES / "corrugated-detailed.toml", ["--ask", "R,sheet.eta,sheet.sigma_elr,W_y"]
    clausier("run", case, "--class", "class.txt", *ask)
    hand(page, *Path("build").glob("*-handouts/*.pdf"))
    expect(field(page, "student")).to_have_value("Zoé Dupré")
    expect(frame(page).locator("main")).to_contain_text("Questions: 4")
    for line, typed in {1: "25", 3: "0,753", 4: "2.28 GPa"}.items():
        field(page, f"line-{line}").fill(typed)
    press(page, "Mark")
    expect(page.locator(".score")).to_have_text("Score: 2 of 4")
    expect(page.locator(".answers .lines b")).to_have_text(["Wrong", "Blank", "Right working", "Right working"])
    saved = downloaded(page, lambda: press(page, "Save my answers"))
    (student,) = json.loads(clausier("mark", case, saved, *ask, "--json", "--format=csv")[1])["students"]
    assert (student["name"], student["score"]) == ("Zoé Dupré", 2)


def test_a_worksheet_is_answered_and_marked_and_its_answers_survive_a_reload(page, clausier):
    answering_a_worksheet(page, clausier)
    page.reload()
    expect(field(page, "line-3")).to_have_value("0,753")


def test_a_case_becomes_an_exercise_whose_link_shows_no_result(page, visit, address):
    open_file(page, EXAMPLES / "corrugated-detailed.toml")
    page.click('nav a[href="#exercise"]')
    press(page, "Set one from your case")
    press(page, "Link for students")
    link = page.locator("dialog input").input_value()
    student = visit(f"{address}#{link.partition('#')[2]}", locale="fr-FR", viewport={"width": 360, "height": 700})
    field(student, "line-1").fill("2,25 cm")
    field(student, "line-1").press("Enter")
    expect(student.locator(".score")).to_contain_text("1 sur 24")
    expect(student.locator('nav a[href="#case"]')).to_be_hidden()
    assert student.evaluate("document.documentElement.scrollWidth") == 360


def test_the_static_site(visit, clausier, tmp_path):
    if not (PYODIDE.is_dir() and all(folder.is_dir() for folder in folders().values())):
        assert not os.environ.get("CI"), "make site has not been run"
        pytest.skip("make site fetches what this needs")
    build(tmp_path / "site")
    (tmp_path / "site" / "manual").mkdir()
    (tmp_path / "site" / "manual" / "index.html").write_text('<link rel="icon" href="../icon.svg"><h1>The manual</h1>')
    with hosted(tmp_path / "site") as host:
        page = visit(host.address)
        from_an_empty_form_to_a_pdf(page, clausier)
        assert sum(size for path, size in host.sent if "typst" not in path) <= 10_000_000
        through_a_proofreading(page)
        answering_a_worksheet(page, clausier)
        with page.context.new_page() as reader:  # the service worker must let the manual through
            reader.goto(host.address + "#home")
            reader.get_by_role("link", name="Manual").click()
            expect(reader.locator("h1")).to_have_text("The manual")
    assert all((tmp_path / path.lstrip("/")).exists() for path, _ in host.sent), "an input has left in an address"

    page.click('nav a[href="#case"]')
    page.reload()  # with the host gone
    assert settle(page) == "pass"
    field(page, "layout.L").fill("2")
    assert settle(page) == "fail"
    assert open_file(page, EXAMPLES / "section-strips.toml") == "incomplete"
    expect(page.locator(".sheet")).to_contain_text("Finite strips need the installed program")


def test_the_verdict_the_drawing_and_the_note_follow_the_typing(page):
    start(page, "corrugated-sheet")
    expect(beside(page, "steel.E")).to_have_text("EN 1993-1-1 3.2.6")
    field(page, "sheet.h").fill("20 kg")
    assert settle(page) == "incomplete"
    expect(beside(page, "sheet.h")).to_contain_text("wrong kind of unit")
    expect(page.locator(".checks")).to_be_hidden()

    field(page, "sheet.h").fill("17")
    assert settle(page) == "outside-scope"
    page.get_by_label("Height tested").fill("Report 12")
    assert settle(page) == "pass"
    expect(page.locator("#verdict")).to_contain_text("with waivers")
    field(page, "sheet.h").focus()
    expect(page.locator(".piece svg .cited").last).to_contain_text("17")

    page.locator(".checks button").first.click()
    expect(frame(page).locator(".chosen")).to_contain_text("Bending")
    field(page, "note.project").fill("Hall 7")
    expect(frame(page).locator(".project dd")).to_have_text("Hall 7")


def test_a_file_is_saved_with_nothing_lost_and_survives_a_reload_and_a_link(page, visit, address, clausier):
    names = ["test-series-family.toml", "test-series-family-results.csv"]
    text = (EXAMPLES / names[0]).read_text(encoding="utf-8") + "\n[note]\nproject = 'Liège'  # à revoir\n"
    Path(names[0]).write_bytes(text.encode("utf-16"))
    assert open_file(page, names[0]) == "incomplete"
    expect(beside(page, "tests")).to_contain_text("was not opened with the case")
    hand(page, EXAMPLES / names[1])
    expect(page.locator("#verdict")).to_have_attribute("data-verdict", "pass")
    field(page, "specimen.R_calc").fill("90 kN")
    page.reload()
    settle(page)
    press(page, "Link")
    link = page.locator("dialog input").input_value()
    assert "token" not in link

    other = visit(f"{address}#{link.partition('#')[2]}")
    assert settle(other) == "pass"
    saved = downloaded(other, lambda: other.keyboard.press("Control+s"))
    assert saved.read_text(encoding="utf-8") == text.replace('"96 kN"', '"90 kN"')


def test_text_from_a_file_or_a_link_stays_text(page, clausier):
    base = api.template("corrugated-sheet").replace("My project", HOSTILE.replace('"', "'"))
    own = f"[[check]]\nname = 'a'\nmeaning = '{HOSTILE}'\nref = '<i>r</i>'\neffect = '1'\nresistance = '2'\n"
    Path("hostile.toml").write_text(base + own, encoding="utf-8")
    assert open_file(page, "hostile.toml") == "pass"
    expect(page.locator(".checks")).to_contain_text(HOSTILE)
    page.click("#tab-note")
    expect(frame(page).locator(".project dd")).to_contain_text("<img src=x")
    field(page, "sheet.h").fill(HOSTILE)
    expect(beside(page, "sheet.h")).to_contain_text("<img src=x")
    assert not any(each.evaluate("window.ran") for each in page.frames)
    assert page.locator("main img").count() == 0
    page.goto(page.url.partition("#")[0] + "#case=" + HOSTILE)
    expect(page.locator(".notices")).to_contain_text("This link is damaged")


def test_a_limiting_value_and_a_table_are_those_of_the_commands(page, clausier):
    start(page, "corrugated-sheet")
    Path("roof.toml").write_text(api.template("corrugated-sheet"), encoding="utf-8")
    page.click("#tab-table")
    pane = page.locator("#pane-table")
    pane.get_by_label("Input to find").select_option("layout.L")
    pane.get_by_label("Vary").select_option("sheet.t_nom")
    pane.get_by_label("Over these values").first.fill("0.6..1.2 by 0.00005")
    press(page, "Make the table")
    expect(pane.locator(".job")).to_contain_text("of 12001")
    press(page, "Cancel")
    pane.get_by_label("Over these values").first.fill("0.6; 0.75")
    press(page, "Make the table")
    pane.get_by_role("button", name="Download").click()
    sheet = downloaded(page, page.locator('[data-format="csv"]').click)
    page.keyboard.press("Escape")
    clausier("table", "roof.toml", "--for=layout.L", "--vary=sheet.t_nom=0.6 mm;0.75 mm", "--format=csv")
    assert sheet.read_bytes() == Path("build", "roof-table.csv").read_bytes()

    page.click("#tab-find")
    page.locator("#pane-find").get_by_label("Input to find").select_option("layout.L")
    press(page, "Find the value")
    press(page, "Use this value")
    solved = json.loads(clausier("solve", "roof.toml", "--for=layout.L", "--json", "--format=json")[1])["solved"]
    expect(field(page, "layout.L")).to_have_value(f"{solved['value']} m")


def test_the_lightest_section_of_a_catalogue(page):
    start(page, "member")
    field(page, "section.catalogue").select_option("generic-C")
    press(page, "Take these values from the catalogue")
    field(page, "section.name").select_option("C140x1.5")
    expect(field(page, "section.h")).to_have_attribute("placeholder", "140 mm")
    lightest = api.Draft(page.locator("textarea").input_value())
    page.click("#tab-find")
    page.locator("#pane-find").get_by_label("Input to find").select_option("section.name")
    page.locator("#pane-find").get_by_label("Only among").fill("C200*")
    press(page, "Find the value")
    press(page, "Use this value")
    expect(field(page, "section.name")).to_have_value(lightest.case.solve("section.name", among="C200*").solved)
    assert settle(page) == "pass"


def test_rows_are_added_and_removed(page):
    start(page, "test-series")
    press(page, "Add a row")
    field(page, "tests.5.R_obs").fill("4.5")
    press(page, "Clear Test 1")
    expect(field(page, "tests.5.R_obs")).to_have_count(0)
    expect(field(page, "tests.4.R_obs")).to_have_value("4.5 kN·m/m")
    rows = tomllib.loads(page.locator("textarea").input_value())["tests"]
    assert [row["R_obs"][:4] for row in rows] == ["4.31", "4.66", "4.40", "4.5 "]


def test_a_project_is_edited_part_by_part(page):
    assert start(page, "project") == "pass"
    page.click('[data-part="roof"]')
    field(page, "sheet.h").fill("55")
    page.click('[data-part="purlin"]')
    expect(field(page, "sheeting.h_w")).to_have_attribute("placeholder", "55 mm")
    expect(beside(page, "sheeting.h_w")).to_have_text("= roof.sheet.h")
    field(page, "layout.L").fill("8")
    assert settle(page) == "fail"
    expect(page.locator('[data-part=""]')).to_contain_text("fails")
    expect(page.locator('[data-part="roof"]')).to_contain_text("passes")
    assert tomllib.loads(page.locator("textarea").input_value())["purlin"]["layout"] == {"L": "8 m", "bars": 1}


def test_an_audit_takes_corrected_matches(page, clausier):
    open_file(page, EXAMPLES / "corrugated-simplified.toml")
    page.click('nav a[href="#review"]')
    hand(page, EXAMPLES / "claims" / "corrugated-simplified.csv")
    press(page, "Audit")
    # The manual's one slip is its deflection of 8.57 mm.
    expect(frame(page).locator(".banner")).to_contain_text("Wrong: 1.")
    page.locator(".matches li", has_text="8.57").locator("select").select_option("")
    press(page, "Audit again with these matches")
    expect(page.locator(".matches li", has_text="8.57")).to_contain_text("left out")
    expect(frame(page).locator(".banner")).to_contain_text("Wrong: 0.")


def test_in_french_on_a_phone_by_keyboard(visit, address):
    page = visit(address, locale="fr-FR", viewport={"width": 360, "height": 700})
    page.locator('[data-calc="corrugated-sheet"]').get_by_text("Modèle").press("Enter")
    settle(page)
    expect(page.locator("#verdict")).to_contain_text(re.compile(r"Vérifié.* 0,\d"))
    page.get_by_label("Portée", exact=True).fill("-2")
    expect(beside(page, "layout.L")).to_contain_text("valeur impossible")
    page.locator("#tab-inputs").focus()
    for name in ("summary", "note", "find", "table", "file", "inputs"):
        page.keyboard.press("ArrowRight")
        expect(page.locator(f"#pane-{name}")).to_be_visible()
        assert page.evaluate("[document.body, ...document.querySelectorAll('.pane')].every(e => e.scrollWidth <= 360)")
    unnamed = "all => all.filter(each => !each.labels.length && !each.ariaLabel).length"
    assert page.locator("input, select, textarea").evaluate_all(unnamed) == 0
