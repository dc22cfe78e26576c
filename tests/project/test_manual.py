"""The manual is current, its links lead somewhere, and what it shows runs."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from manual.__main__ import generated
from support import EXAMPLES, ROOT

import clausier as api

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
    exec("\n".join(source for _, source in blocks(ROOT / "docs" / "python.md", "python")), {})
    out = capsys.readouterr().out
    assert all(text in out for text in ("sheet.eta wrong", "h = 48 mm > 46 mm", "steps replay", "1.1 m  ->  1.23 m"))
    assert Path("build", "roof.pdf").exists() and Path("build", "cell-5.html").exists()


def test_the_manual_has_every_public_name():
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [each for each in api.__all__ if not re.search(rf"[`.]{each}\b", manual)] == ["__version__"]


def test_a_newcomer_can_add_a_clause_as_the_manual_says(tmp_path):
    """In a copy of the source. By hand, from the GRISPE manual's W_y: 3.096 mm3/mm x 320 MPa = 0.991 kNm/m."""
    for package in ("calcs", "clauses", "clausier"):
        shutil.copytree(ROOT / package, tmp_path / package)
    walk = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8").partition("## Adding a clause")[2]
    statuses = []
    for language, text in re.findall(r"^```(\w+)\n(.*?)^```", walk, re.DOTALL | re.MULTILINE):
        first, _, rest = text.partition("\n")
        if language == "python":
            (tmp_path / first.removeprefix("# ")).write_text(rest, encoding="utf-8")
        elif language == "diff":
            patch(tmp_path / first.removeprefix("--- "), rest)
        else:
            statuses += [shows(tmp_path, *part.splitlines()) for part in text.split("$ clausier ")[1:]]
    assert statuses == [0, 0, 2]
    assert "Moment at first yield" in (tmp_path / "build" / "corrugated-detailed.tex").read_text(encoding="utf-8")


def patch(path, diff):
    text = path.read_text(encoding="utf-8")
    for hunk in diff.split("@@\n"):
        old, new = ("".join(line[1:] for line in hunk.splitlines(True) if line[0] != sign) for sign in "+-")
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    path.write_text(text, encoding="utf-8")


def shows(folder, command, *expected):
    """Run the command on the source in that folder. Returns its exit status."""
    # A patch of the same length, within the same second, would leave stale bytecode in use.
    arguments = [sys.executable, "-B", "-m", "clausier", *shlex.split(command)]
    done = subprocess.run(arguments, cwd=folder, capture_output=True, text=True)
    assert set(expected) <= set((done.stdout + done.stderr).splitlines()), done.stdout + done.stderr
    return done.returncode
