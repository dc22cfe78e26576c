"""What a reader sees of a page."""

import re


def visible_text(page):
    """Without the code and the references to clauses, which are the same in every language."""
    return " ".join(re.sub(r"<[^>]*>", " ", re.sub(r"(?s)<(style|code|cite)\b.*?</\1>", " ", page)).split())


def english_in(page):
    return re.findall(r".{0,30}\b(?:the|of|and|with|from|is|not|where)\b.{0,30}", visible_text(page), re.I)
