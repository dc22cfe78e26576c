"""What a cell's format makes of its value. A number is scaled and labelled as it is shown, but never rounded."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|standard|e[+-]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+\.?\d*)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DIGITS = ("0", "#", "?", "general", "standard")
_MINUS = re.compile(r"^ *[-−–]|[-−–] *$|^ *\((?=.*\) *$)|(?<=\0) *\) *$")
_NUMBER = "\0"


class UnclearFormat(Exception):
    """The cell shows something other than its value. The message ends a sentence about the cell."""


class _Section(NamedTuple):
    """One of the parts between semicolons. In `template`, _NUMBER stands for the value."""

    template: str
    scale: float
    decimals: int
    condition: tuple[str, float] | None
    is_for_text: bool


def shown_number(value: float, number_format: str) -> str:
    r"""
    >>> [shown_number(0.4, each) for each in ("0.00", "0%_)", r"0.0\%", '0.0 "m"', '"L/"0', "0.0;(0.0)")]
    ['0.40', '40 %', '0.4 %', '0.4 m', 'L/0.4', '0.4']
    >>> shown_number(-1600, '#,##0.0,;(#,##0.0,)')
    '-1.6'
    """
    sections = [each for each in _sections(number_format) if not each.is_for_text] or _sections("General")
    section = _section_for(value, sections)
    template = section.template
    if _NUMBER not in template:
        if value == 0 and template.strip() in ("-", "–", "—"):
            return "0"
        raise UnclearFormat(f"holds {value:.14g}, which its format does not show")
    if template.count(_NUMBER) > 1 or re.search(r"\d *\0|\0 *\d|%.*%", template):
        raise UnclearFormat(f"holds {value:.14g}, which its format shows as another number")
    unsigned = _MINUS.sub("", template)
    # A section that is only for negative numbers prints no minus sign of its own accord.
    if value < 0 and section is not _section_for(1e-9, sections):
        if unsigned == template:
            raise UnclearFormat(f"holds {value:.14g}, which its format shows without its sign")
    elif unsigned != template and "(" not in template:
        raise UnclearFormat(f"holds {value:.14g}, which its format shows with another sign")
    value *= section.scale
    fixed = f"{value:.{section.decimals}f}"
    digits = fixed if abs(float(fixed) - value) <= 1e-14 * abs(value) < 1 else f"{value:.14g}"
    before, _, after = unsigned.partition(_NUMBER)
    # A space parts a number from its unit, but not from the rest of a name such as S320GD.
    return f"{before}{digits}{after if before.strip() else ' ' + after.strip()}".strip()


def shown_text(text: str, number_format: str) -> str:
    sections = _sections(number_format)
    if len(sections) < 4 and not sections[-1].is_for_text:
        return text
    if _NUMBER not in sections[-1].template:
        raise UnclearFormat("holds a text that its format does not show")
    return sections[-1].template.replace(_NUMBER, text)


def changes_the_reading(number_format: str) -> bool:
    """Whether a format does more than choose the digits."""
    first = _sections(number_format)[0]
    return first.scale != 1 or first.template.strip() != _NUMBER


def _section_for(value: float, sections: list[_Section]) -> _Section:
    by_sign = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    for section, default in zip(sections[:-1], by_sign, strict=False):
        test, bound = section.condition or default
        if _TESTS[test](value, bound):
            return section
    last = sections[:3][-1]
    if last.condition and not _TESTS[last.condition[0]](value, last.condition[1]):
        return _sections("General")[0]
    return last


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[_Section]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format[:255] or "General"):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts]


def _section(tokens: list[str]) -> _Section:
    # Each digit of the number becomes "0", so that a literal can be told from the number's own punctuation.
    code = "".join(
        "0" if token.lower() in _DIGITS else token if token in ".,/123456789" else _mark(token) for token in tokens
    )
    template, scale, end = "", 100.0 if "%" in tokens else 1.0, 0
    for number in re.finditer(r"@|\.?0(?:[0.,]|e0| +(?=0)|/[0-9]+)*", code):
        template += "".join(map(_literal, tokens[end : number.start()])) + _NUMBER
        # A comma with no digit after it shows thousands.
        scale /= 1000 ** sum(map(len, re.findall(r",+(?![0,])", number[0])))
        end = number.end()
    template += "".join(map(_literal, tokens[end:]))
    decimals = re.search(r"\.(0+)", "".join(token for token in tokens if len(token) == 1))
    conditions = [(found[1], float(found[2])) for found in map(_CONDITION.fullmatch, tokens) if found]
    return _Section(
        template,
        scale,
        len(decimals[1]) if decimals and "e" not in code else 0,
        conditions[0] if conditions else None,
        "@" in tokens,
    )


def _mark(token: str) -> str:
    if token.lower() in ("e+", "e-"):
        return "e"
    return "@" if token == "@" else "x" if _literal(token).strip() else " "


def _literal(token: str) -> str:
    """What a token prints. Padding, fill, colours and locales print nothing, and a currency its sign."""
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    if len(token) > 1 and token[0] in "_*[":
        return ""
    return token.strip('"') if token[0] == '"' else token.removeprefix("\\")
