"""The manual is current, its links lead somewhere, and what it shows runs."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from manual.__main__ import generated
from support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)
    return [(language, text) for language, text in found if language in languages]


def name(page):
    return page.relative_to(ROOT).as_posix()


def test_the_generated_pages_are_current():
    stale = [name(path) for path, text in generated().items() if not path.exists() or path.read_text("utf-8") != text]
    assert not stale, "run make docs"


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links(page):
    prose = re.sub(r"`[^`]*`", "", page.read_text(encoding="utf-8"))
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in (ROOT / "docs").glob("*.md") if f"docs/{page.name}" not in readme] == []


@pytest.mark.parametrize("page", [p for p in PAGES if "clausier " in str(blocks(p, "sh", "console"))], ids=name)
def test_the_commands_that_a_page_shows(page, clausier):
    """In order, in a folder that has only the examples. A `console` block also shows lines of their output."""
    shutil.copytree(EXAMPLES, Path("calcs", "examples"))
    for language, text in blocks(page, "sh", "console"):
        out = ""
        for line in text.replace("\\\n", "").splitlines():
            if language == "console" and not line.startswith("$ "):
                assert " ".join(line.removesuffix("...").split()) in " ".join(out.split())
            elif (words := shlex.split(line.removeprefix("$ "), comments=True))[:1] == ["clausier"]:
                target = Path(words[-1]) if words[-2:-1] == [">"] else None
                status, out, error = clausier(*words[1 : -2 if target else None])
                assert status in (0, 1), f"{line}\n{error}"
                if target:
                    target.write_text(out, encoding="utf-8")


def test_the_python_that_the_manual_shows(clausier, capsys):
    ((_, source),) = blocks(ROOT / "docs" / "python.md", "python")
    exec(source, {})
    assert "sheet.eta wrong" in capsys.readouterr().out
    assert Path("build", "roof.pdf").exists()
