"""One language of a lesson's code, and the typography of its prose."""

import re

LANGUAGES = ("en", "fr")  # in the order in which a source gives them

_STRING = r"""[rf]{0,2}(?:"{3}[\s\S]*?"{3}|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')"""
_TRANSLATED = re.compile(rf"\btr\(\s*({_STRING})\s*,\s*({_STRING})\s*,?\s*\)")
_STRING_OR_COMMENT = re.compile(rf"{_STRING}|# ?(?P<comment>.*)")
_CODE_OR_MATHS = re.compile(
    r"(```[\s\S]*?```|`[^`]*`|\$\$[\s\S]*?\$\$|\$[^$]*\$|\]\([^)]*\)|<[^<>\s][^<>]*>|^\|[-:| ]+$)", re.M
)
_UNIT = r"(?:[mck]?m|kNm|kN|daN|N|MPa|GPa|Pa|kg|%)(?![A-Za-zÀ-ÿ’'])"


def code_in(lang: str, code: str) -> str:
    """Raises ValueError where a language is missing.

    >>> code_in("fr", 'say(tr("Width", "Largeur"))  # once | une fois')
    'say("Largeur")  # une fois'
    """
    index = LANGUAGES.index(lang)

    def comment(found: re.Match[str]) -> str:
        if found["comment"] is None:
            return found[0]
        texts = found["comment"].split(" | ")
        if len(texts) != len(LANGUAGES):
            raise ValueError(f"write the comment “{texts[0][:40]}” as: # English | français")
        return f"# {texts[index]}"

    code = _TRANSLATED.sub(lambda found: found[index + 1], code)
    if left := re.search(r"\btr\(.{0,40}", code):
        raise ValueError(f'write {left[0]} with two texts in quotes: tr("English", "français")')
    return _STRING_OR_COMMENT.sub(comment, code)


def prose_in(lang: str, text: str) -> str:
    r"""Spaces that do not break, and for French its apostrophes and the decimal commas of its formulas.

    >>> prose_in("fr", "L'âme : $0.5 b_{1,2}$")
    'L’âme\xa0: $0{,}5 b_{1,2}$'
    """
    pieces = _CODE_OR_MATHS.split(text)
    for number, piece in enumerate(pieces):
        if number % 2 == 0:
            piece = re.sub(rf"(?<=\d) (?={_UNIT})|(?:(?<=\bEN)|(?<=esson)|(?<=eçon)) (?=\d)", "\u00a0", piece)
            if lang == "fr":
                piece = re.sub(r"(?<=«) | (?=[:;?!»])", "\u00a0", piece).replace("'", "’")
        elif lang == "fr" and piece.startswith("$"):
            piece = re.sub(r"(?<=\d)\.(?=\d)", "{,}", piece)
        pieces[number] = piece
    return "".join(pieces)
