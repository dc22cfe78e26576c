"""Symbols, numbers and units as boxes."""

import re
from functools import cache, lru_cache

from clauses.core.printing.boxes import GREEK, THIN, Bar, Box, Glyph, Row, Scripts
from clauses.core.units import factors

MINUS = Glyph("sign", "−")
_UNIT_SIGNS = {"deg": Glyph("sign", "°"), "percent": Glyph("upright", "%"), "inch": Glyph("upright", "in")}


@cache
def symbol_boxes(notation: str) -> Row:
    """M_c,Rd, bar(lambda)_p, I'_xx or Delta M_y: an italic base and an upright subscript, as in the Eurocodes."""
    base, _, subscript = notation.partition("_")
    *before, last = [_letter(word) for word in base.rstrip("'").split()]
    # The pi of c_pi is "pressure, internal".
    below = tuple(
        Glyph("greek", part) if part in GREEK and part != "pi" else Glyph("upright", part)
        for part in re.split(r"(,)", subscript.replace("_", ","))
        if part
    )
    above = (Glyph("sign", "'"),) if base.endswith("'") else ()
    return (*before, Scripts(last, below, above) if below or above else last)


def _letter(word: str) -> Box:
    barred = re.fullmatch(r"bar\((\w+)\)", word)
    name = barred[1] if barred else word
    glyph = Glyph("greek" if name in GREEK else "italic", name)
    return Bar(glyph) if barred else glyph


def number_boxes(text: str, decimal: str) -> Row:
    """A number with its digits kept: 4.14e6 is 4.14 × 10⁶, and five digits or more are grouped."""
    mantissa, _, exponent = text.lstrip("+-").partition("e")
    whole, point, fraction = mantissa.partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", " ")
    row: Row = (MINUS,) if text.startswith("-") else ()
    row += (Glyph("number", whole + (decimal if point else "") + fraction),)
    if exponent:
        row += (Glyph("sign", "×"), Scripts(Glyph("number", "10"), above=number_boxes(str(int(exponent)), decimal)))
    return row


@cache
def unit_boxes(unit: str) -> Row:
    """kN*m/m is kN·m/m, and mm**4 is mm⁴."""
    row: list[Box] = []
    for name, power, divides in factors(unit):
        if row or divides:
            row.append(Glyph("sign", "/" if divides else "·"))
        glyph = _UNIT_SIGNS.get(name) or Glyph("upright", name)
        row.append(glyph if power == 1 else Scripts(glyph, above=number_boxes(f"{power:g}", ".")))
    return tuple(row)


@lru_cache(maxsize=4096)
def quantity_boxes(text: str, unit: str, decimal: str) -> Row:
    gap = (THIN,) if unit and unit != "deg" else ()
    return number_boxes(text, decimal) + gap + unit_boxes(unit)
