"""What a header says: a name, perhaps a unit, or that its column is only for the reader."""

import re
import unicodedata
from typing import NamedTuple

from clauses.core.errors import QuantityError
from clauses.core.quantities import formula_unit
from clauses.core.units import SPELLINGS, UNITS

_WITH_UNIT = re.compile(r"(.+?)\s*[\[(]([^\[\]()]*|[^\[\]()]*\([^\[\]()]*\)[^\[\]()]*)[\])]")
_UNITS_IN_CAPITALS = {name.upper(): name for name in (*SPELLINGS, *UNITS)}
_NO_UNIT = ("", "-", "–", "—", "/", "1")
_REMARKS = re.compile(
    r"(remar(k|que)|comment(aire|ario)?|note|observa[ct]ion|description|bemerkung|anmerkung|kommentar|opmerking)"
    r"(s|e[ns]?)?\b(?![.]\w)|obs\.?$|rem\.?$|date$"
)


class Header(NamedTuple):
    name: str
    unit: str = ""


def read_header(text: str) -> Header:
    """
    >>> read_header("layout.L (m)"), read_header("R_OBS [KN/M]")
    (Header(name='layout.L', unit='m'), Header(name='R_OBS', unit='kN/m'))
    """
    match = _WITH_UNIT.fullmatch(text) if len(text) < 300 else None
    return Header(match[1], _unit(match[2])) if match else Header(text)


def unit_alone(text: str) -> str | None:
    """The unit in a cell of a row of units: empty for a dash, and None for what is no unit."""
    unit = _unit(text[1:-1] if text[0] + text[-1] in ("[]", "()") else text)
    try:
        formula_unit(unit)
    except QuantityError:
        return None
    return unit


def _unit(text: str) -> str:
    text = text.strip()
    if text.isupper():
        return re.sub("[A-Z]+", lambda word: _UNITS_IN_CAPITALS.get(word[0], word[0]), text)
    return "" if text in _NO_UNIT else text


def folded(text: str) -> str:
    """Without case or accents."""
    return "".join(char for char in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(char))


def heads_remarks(name: str) -> bool:
    """
    >>> [heads_remarks(name) for name in ("REMARQUES", "Notes on site", "# rig", "note.subject")]
    [True, True, True, False]
    """
    return name.startswith("#") or bool(_REMARKS.match(folded(name)))


def is_number(text: str) -> bool:
    """Whether it starts as one."""
    return bool(re.match(r"[-+−–]? ?[.,]?\d", text))


def is_prose(text: str) -> bool:
    """No value of a key has three words."""
    return not is_number(text) and sum(word.strip(".,;:!?()").isalpha() and len(word) > 1 for word in text.split()) > 2
