"""A table: the inputs that it varies, and its cells."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from calcs.engine.problems import InputError, Problem
from calcs.search.solver import Search, Solution
from clauses.core import Symbol
from clauses.core.errors import QuantityError
from clauses.core.quantities import split_quantity

MAX_CELLS = 100_000
_RANGE = re.compile(r"(.+?)\.\.(.+?)\s+(?:by|step)\s+(.+)")


@dataclass(frozen=True)
class Cell:
    """`error` says why a variant could not be calculated."""

    number: int
    changes: Mapping[str, str]
    solution: Solution | None = None
    error: str = ""


def listed_values(key: str, text: object) -> list[str]:
    """
    >>> listed_values("t", "0.6 mm; 0.75 mm"), listed_values("q", "1..2 by 0.5 kPa")
    (['0.6 mm', '0.75 mm'], ['1.0 kPa', '1.5 kPa', '2.0 kPa'])
    """
    items = [item for each in (text if isinstance(text, list) else [text]) for item in str(each).split(";")]
    values = [value for item in items if item.strip() for value in _range(key, item.strip())]
    if not values:
        raise InputError([Problem(key, 'expected values, such as "0.6 mm;0.75 mm" or "1..3 by 0.5 m"')])
    return list(dict.fromkeys(values))


def _range(key: str, text: str) -> list[str]:
    if not (match := _RANGE.fullmatch(text[:300])):
        if re.search(r"\d\s*\.\.\s*[-\d]|\d ?[a-zA-Z]+ ?\.\. ?\d", text[:300]):
            raise InputError([Problem(key, f'"{text[:60]}": a range needs its step, as in "1..3 by 0.5 m"')])
        return [text]
    try:
        parts = [split_quantity(part.strip(), Symbol("", "", "")) for part in match.groups()]
    except QuantityError as error:
        raise InputError([Problem(key, f'"{text[:60]}": {error}')]) from None
    (first, last, step), units = (Decimal(digits) for digits, _ in parts), {unit for _, unit in parts if unit}
    if len(units) > 1 or not step or abs(last - first) > MAX_CELLS * abs(step):
        raise InputError([Problem(key, f'"{text[:60]}": a range has one unit, a step, and at most {MAX_CELLS} values')])
    step = step.copy_sign(last - first)
    return [f"{first + step * n:f} {''.join(units)}".strip() for n in range(int((last - first) / step) + 1)]


def variants(variations: Mapping[str, Sequence[str]]) -> Iterator[Cell]:
    """The last input varies fastest."""
    if (count := math.prod(map(len, variations.values()))) > MAX_CELLS:
        raise InputError([Problem("", f"{count} cells are more than the limit of {MAX_CELLS}")])
    for number, values in enumerate(itertools.product(*variations.values()), 1):
        yield Cell(number, dict(zip(variations, values, strict=True)))


def filled(cell: Cell, search: Search) -> Cell:
    try:
        return Cell(cell.number, cell.changes, search.solve(cell.changes))
    except InputError as error:
        return Cell(cell.number, cell.changes, error="; ".join(map(str, error.problems)))
