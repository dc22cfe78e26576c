"""The manual as a site, built in strict mode with one lesson run, and read in Chromium from a folder of a host."""

import zipfile
from collections import Counter
from functools import cache
from os.path import normpath
from pathlib import Path
from urllib.parse import unquote, urlsplit

import lxml.html
import nbformat
import pytest
from browsing import chromium, hosted
from markdown_it import MarkdownIt
from pages import PAGES, name, read
from static_site import lessons
from static_site.build import engine_files
from static_site.manual import DOCS, build_manual
from support import program

from clausier.web.assets import page_files

LESSON = "course/fr/02-voilement-local.html"
A_MARK_IS_IN_VIEW = """() => [...document.querySelectorAll("td mark")]
    .map((mark) => mark.getBoundingClientRect()).some(({ top, bottom }) => top > 0 && bottom < innerHeight)"""


@pytest.fixture(scope="module")
def manual(tmp_path_factory):
    """Beside the page's own files, without Python for the browser, which tests/clausier/web tries."""
    site = tmp_path_factory.mktemp("host") / "any folder"
    build_manual(site / "manual", lessons=[2])
    for file, data in page_files("worker").items():
        (site / file).write_bytes(data)
    return site / "manual"


@cache
def parsed(path):
    return lxml.html.fromstring(path.read_text(encoding="utf-8"))


@cache
def anchors(path):
    return set(parsed(path).xpath("//@id"))


def built(page, manual):
    path = manual / page.relative_to(DOCS).with_suffix(".html")
    return path.with_stem("index") if page.stem == "README" else path


def test_the_site(manual):
    """One test, so that the workers of a parallel run do not each build the site."""
    every_page_is_in_the_navigation(manual)
    every_link_leads_somewhere_and_nothing_comes_from_another_host(manual)
    each_page_has_the_lists_and_tables_that_github_shows(manual)
    a_lesson_has_its_maths_pictures_answers_and_notebook(manual)
    with chromium(program("chromium")) as browser, hosted(manual.parent) as host:
        address = host.address.replace(" ", "%20")
        a_reader_searches(browser, address)
        the_page_leads_to_the_manual(browser, address, manual)


def every_page_is_in_the_navigation(manual):
    listed = {manual / link for link in parsed(manual / "index.html").xpath("//nav[@data-md-level=0]//a/@href")}
    wanted = [built(page, manual) for page in PAGES[1:]] + sorted(manual.glob("course/*/*.html"))
    assert [path.name for path in wanted if path not in listed] == [], "give each a row in docs/index.md"


def every_link_leads_somewhere_and_nothing_comes_from_another_host(manual):
    faults = []
    for page in manual.rglob("*.html"):
        for tag, link in {(element.tag, link) for element, _, link, _ in parsed(page).iterlinks()}:
            address = urlsplit(link)
            if address.scheme == "data" or (tag == "a" and address.netloc):
                continue
            path = Path(normpath(page.parent / unquote(address.path))) if address.path else page
            anchor = unquote(address.fragment)
            if address.netloc or not path.is_file() or (anchor and anchor not in anchors(path)):
                faults.append(f"{page.relative_to(manual)}: {link}")
    assert faults == []


def each_page_has_the_lists_and_tables_that_github_shows(manual):
    """Python-Markdown is stricter: it wants a blank line before a list, and four spaces to nest one."""

    def shape(html):
        return Counter(element.tag for element in html.iter("ul", "ol", "li", "tr", "td", "pre", "img", "h2", "h3"))

    github = MarkdownIt().enable("table")
    for page in PAGES[1:]:
        article = parsed(built(page, manual)).find(".//article")
        assert shape(article) == shape(lxml.html.fromstring(github.render(read(page)))), name(page)


def a_lesson_has_its_maths_pictures_answers_and_notebook(manual):
    (article,) = parsed(manual / LESSON).xpath("//*[@lang='fr']//article")
    assert article.xpath(".//math[@display='block']") and article.xpath(".//img[starts-with(@src, 'data:')]")
    assert "Corrigé de l’exercice 1" in article.xpath(".//details[not(@open)]/summary//text()")
    (notebook,) = article.xpath(".//a[@download]/@href")
    with zipfile.ZipFile(manual / "course" / "fr" / "lessons-fr.zip") as archive:
        assert archive.read(notebook.removeprefix("./")) == (manual / "course" / "fr" / notebook).read_bytes()


def a_reader_searches(browser, address):
    faults, page = [], browser.new_page(locale="fr-FR", viewport={"width": 1300, "height": 800})
    page.set_default_timeout(120_000)
    page.context.on("request", lambda asked: asked.url.startswith((address, "data:")) or faults.append(asked.url))
    page.on("pageerror", lambda error: faults.append(error))
    page.goto(f"{address}manual/index.html")

    def found(words, target):
        page.get_by_role("combobox").fill(words)
        return page.wait_for_selector(f'ol a[href*="/manual/{target}"]')

    page.click(".md-search__button")
    found("gamma_M0", "reference/en-1993-1-3.html")
    found("voilement elancement", LESSON)
    found("écrasement de l'âme", "course/fr/07-")
    found("layout.overhang_left", "inputs/purlin.html")
    found("von Kármán", "course/en/02-")
    found("(6.18)", "reference/en-1993-1-3.html")
    found("7.2.9(5)", "reference/en-1991-1-4.html?h=7.2.9%285%29#clauses").click()
    page.wait_for_url("**/reference/en-1991-1-4.html*")
    page.wait_for_function(A_MARK_IS_IN_VIEW)

    page.set_viewport_size({"width": 390, "height": 800})
    for each in ("index.html", "purlin.html", LESSON):
        page.goto(f"{address}manual/{each}")
        assert page.evaluate("() => document.documentElement.scrollWidth") <= 390, each
    assert faults == []


def the_page_leads_to_the_manual(browser, address, manual):
    for locale in ("en-GB", "fr-FR"):
        with browser.new_page(locale=locale) as page:
            page.goto(address)
            page.wait_for_selector(".manual a")
            links = [link.get_attribute("href") for link in page.locator(".manual a").all()]
        assert len(links) == 3 and all((manual.parent / link).is_file() for link in links), links


def test_a_lesson_is_run_again_only_when_something_has_changed(tmp_path, monkeypatch):
    runs = []
    monkeypatch.setattr(lessons, "KEPT", tmp_path)
    monkeypatch.setattr(lessons, "executed", lambda source: runs.append(source) or nbformat.reads(source.decode(), 4))
    assert "This preview lacks" in lessons.course_files([])["course/en/02-local-buckling.md"]
    first = lessons.course_files([2])
    assert "This preview lacks" not in first["course/en/02-local-buckling.md"]
    assert lessons.course_files([2]) == first and len(runs) == 2
    monkeypatch.setattr(lessons, "_program", lambda: b"another version")
    lessons.course_files([2])
    assert len(runs) == 4


def test_a_visitor_of_the_page_fetches_no_lesson():
    names = engine_files()
    assert "clausier/__init__.py" in names and not [name for name in names if "lessons" in name]
