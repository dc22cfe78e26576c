"""The pages of the manual, and their fenced blocks."""

import re
from functools import cache
from textwrap import dedent
from typing import NamedTuple

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
WALK_THROUGH = re.compile(r"^##? Adding a clause\n.*?(?=^## |\Z)", re.DOTALL | re.MULTILINE)
_FENCE = re.compile(r'^( *)```(\w*)(?: title="([^"\n]*)")?[^\n]*\n(.*?)^\1```$', re.DOTALL | re.MULTILINE)


class Block(NamedTuple):
    language: str
    title: str
    text: str


def name(page):
    return page.relative_to(ROOT).as_posix()


@cache
def read(page):
    return page.read_text(encoding="utf-8")


def blocks(markdown):
    return [Block(language, title, dedent(text)) for _, language, title, text in _FENCE.findall(markdown)]


def prose(markdown):
    return _FENCE.sub("", markdown)


def links(page):
    """The path and the anchor of each link that stays in the repository."""
    text = re.sub(r"`[^`]*`", "", prose(read(page)))
    found = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text)
    return [((page.parent / target).resolve() if target else page, anchor) for target, anchor in found]
