"""The manual is current and complete, and its links lead somewhere."""

import re

import pytest
from manual.__main__ import generated
from pages import PAGES, links, name, prose, read
from support import ROOT

import clausier as api


def test_the_generated_pages_are_current():
    current = generated()
    stale = [name(path) for path, text in current.items() if not path.exists() or read(path) != text]
    assert not stale, "run make docs"
    left_over = [name(page) for page in PAGES if read(page).startswith("<!-- Generated") and page not in current]
    assert not left_over, "delete these"


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links(page):
    for path, anchor in links(page):
        assert path.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", prose(read(path)), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_links_lead_from_the_readme_to_every_page():
    reached = [ROOT / "README.md"]
    for page in reached:
        reached += {path for path, _ in links(page) if path in PAGES and path not in reached}
    assert [name(page) for page in PAGES if page not in reached] == []


def test_the_manual_has_every_public_name():
    manual = read(ROOT / "docs" / "python.md")
    assert [each for each in api.__all__ if not re.search(rf"[`.]{each}\b", manual)] == ["__version__"]
