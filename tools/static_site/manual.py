"""The manual as a site: the pages of docs, which are written for GitHub, and the course, put through Zensical."""

import json
import posixpath
import re
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from clausier import screen
from static_site.lessons import course_files
from static_site.libraries import ROOT
from static_site.navigation import navigation

HERE = Path(__file__).parent
DOCS = ROOT / "docs"
IN_FRENCH = ("premiers-pas.md", "course/fr/")
_CODE_OR_LINK_OUT = re.compile(r"^ *```.*?^ *```|`[^`\n]*`|(?<=\]\()(\.\./[^)#]*)(#[^)]*)?", re.DOTALL | re.MULTILINE)


def build_manual(target, lessons=None):
    """`lessons` are the numbers of those to run; by default all."""
    files = _docs() | course_files(lessons)
    settings = (HERE / "mkdocs.yml").read_text(encoding="utf-8") + f"nav: {json.dumps(navigation(files))}\n"
    files["assets/icon.svg"] = (ROOT / "clausier" / "web" / "page" / "icon.svg").read_bytes()
    files["assets/theme.css"] = screen.theme()
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        _write(folder / "mkdocs.yml", settings)
        shutil.copytree(HERE / "theme", folder / "theme")
        for name, content in files.items():
            is_french = name.endswith(".md") and name.startswith(IN_FRENCH)
            _write(folder / "docs" / name, f"---\nlang: fr\n---\n{content}" if is_french else content)
        subprocess.run([sys.executable, "-m", "zensical", "build", "--strict"], cwd=folder, check=True)
        shutil.rmtree(target, ignore_errors=True)
        # These two would need to know the site's address.
        shutil.copytree(folder / "site", target, ignore=shutil.ignore_patterns("404.html", "sitemap.xml"))


def _docs():
    files = {}
    for path in sorted(path for path in DOCS.rglob("*") if path.is_file()):
        name = path.relative_to(DOCS).as_posix()
        if path.suffix == ".md":
            text, linked = _with_links_kept_in(name, path.read_text(encoding="utf-8"))
            files |= {name: _with_plain_bars(text)} | linked
        else:
            files[name] = path.read_bytes()
    return files


def _with_links_kept_in(name, text):
    """A file of the repository that the page links to gets a page of its own. Returns the text, and those pages."""
    folder, linked = posixpath.dirname(name), {}

    def relinked(found):
        target = posixpath.normpath(posixpath.join("docs", folder, found[1] or ""))
        if not found[1] or target.startswith("docs/"):
            return found[0]
        page = f"source/{target.lstrip('.')}.md"
        source = (ROOT / target).read_text(encoding="utf-8")
        linked[page] = f"---\nsearch: {{exclude: true}}\n---\n# {target}\n\n`````text\n{source}\n`````\n"
        return posixpath.relpath(page, folder or ".")

    return _CODE_OR_LINK_OUT.sub(relinked, text), linked


def _with_plain_bars(text):
    r"""In a table, GitHub needs `a\|b` for a bar in code. Python-Markdown would print the backslash."""

    def row(found):
        return re.sub(r"`[^`]*`", lambda code: code[0].replace(r"\|", "|"), found[0])

    return re.sub(r"^\|.*", row, text, flags=re.MULTILINE)


def _write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
