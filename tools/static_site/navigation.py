"""The manual's navigation, which is that of its home page: a group for each heading, and a page for each row."""

import re

_ROW = re.compile(r"^\| \[(.+?)\]\(([^)#]+\.md)\)", re.MULTILINE)
# The home page does not give these pages a row each. A folder joins the last group that has a link starting so.
_FOLDERS = (
    ("inputs/", "inputs/", "Keys of each calculation"),
    ("reference/", "reference/", "The clauses"),
    ("course/en/", "course.md", "Lessons"),
    ("course/fr/", "course.md", "Leçons en français"),
)


def navigation(pages: dict) -> list:
    """`pages` has the Markdown of each path. A bare path shows under its page's title."""
    _, *parts = re.split(r"^## (.*)\n", pages["index.md"], flags=re.MULTILINE)
    sections = dict(zip(parts[::2], parts[1::2], strict=True))
    groups, listed = {heading: [] for heading in sections}, set()
    for heading, text in sections.items():
        for label, path in _ROW.findall(text):
            if "/" not in path and path not in listed:
                listed.add(path)
                groups[heading].append(path if label.startswith("`") else {label: path})
    for folder, link, title in _FOLDERS:
        heading = [heading for heading, text in sections.items() if f"]({link}" in text][-1]
        inside = [path for path in pages if path.startswith(folder) and path.endswith(".md")]
        groups[heading].append({title: sorted(inside, key=lambda path: (not _is_index(path), path))})
    return [{"Home": "index.md"}, *({heading: entries} for heading, entries in groups.items() if entries)]


def _is_index(path):
    return path.endswith(("/README.md", "/index.md"))
