"""Characters that a format cannot print. Each is printed as its code point instead."""

import re
from collections.abc import Callable

# Is told the characters, and what lacks them.
Report = Callable[[set[str], str], None]


def ignore(characters: set[str], fonts: str) -> None:
    pass


def stand_in(char: str) -> str:
    return f"[U+{ord(char):04X}]"


def lacking_in_typst(diagnostic: str) -> set[str]:
    r"""
    >>> sorted(lacking_in_typst('the text `"王\\u{5c0f}"` could not be displayed'))
    ['小', '王']
    """
    texts = re.findall(r'the text `"(.*?)"` could not be displayed', diagnostic)
    unescaped = re.sub(r"\\u\{([0-9a-f]+)\}", lambda code: chr(int(code[1], 16)), "".join(texts))
    return {char for char in unescaped if not char.isascii()}


def reported_latex(source: str, report: Report) -> str:
    codes = (int(digits, 16) for digits in re.findall(r"\{\[\}U\+([0-9A-F]{4,5})\{\]\}", source))
    if lacking := set(map(chr, codes)):
        report(lacking, "no font of pdflatex")
    return source
