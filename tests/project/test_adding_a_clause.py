"""The manual's walk-through for a developer, followed to the letter."""

import shlex
import shutil
import subprocess
import sys

from pages import PAGES, WALK_THROUGH, blocks, read
from support import ROOT


def test_a_newcomer_can_add_a_clause_as_the_manual_says(tmp_path):
    """In a copy of the source. By hand, from the GRISPE manual's W_y: 3.096 mm3/mm x 320 MPa = 0.991 kNm/m."""
    for package in ("calcs", "clauses", "clausier"):
        shutil.copytree(ROOT / package, tmp_path / package)
    (walk,) = [found for page in PAGES for found in WALK_THROUGH.findall(read(page))]
    statuses = []
    for language, _, text in blocks(walk):
        first, _, rest = text.partition("\n")
        if language == "python":
            (tmp_path / first.removeprefix("# ")).write_text(rest, encoding="utf-8")
        elif language == "diff":
            patch(tmp_path / first.removeprefix("--- "), rest)
        else:
            assert text.startswith("$ clausier "), "no test would run this block"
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
