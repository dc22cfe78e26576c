"""The values that a search may answer with, numbered in order of magnitude."""

import math
from dataclasses import dataclass

from clauses.core import Symbol

_PER_DECADE = 900
_REACH = 1e4  # how far from its start a search goes, where the symbol's range does not stop it


@dataclass(frozen=True)
class Grid:
    """Multiples of `step` or, with none, every number of three figures. All have one sign."""

    step: float
    sign: float
    first: int
    last: int

    @staticmethod
    def around(start: float, symbol: Symbol, step: float) -> "Grid":
        low, high = symbol.bounds if symbol.within else (-math.inf, math.inf)
        sign = -1.0 if start < 0 or high <= 0 else 1.0
        low, high = sorted((max(sign * low, 0), max(sign * high, 0)))
        size = abs(start) or 1.0
        grid = Grid(step, sign, 0, 0)
        first, last = grid.index(max(low, step or size / _REACH)), grid.index(min(high, size * _REACH))
        first, last = (n if symbol.allows(grid.value(n)) else n + inwards for n, inwards in ((first, 1), (last, -1)))
        return Grid(step, sign, first, max(first, last))

    def value(self, index: int) -> float:
        if self.step:
            return self.sign * float(f"{index * self.step:.12g}")
        decade, place = divmod(index, _PER_DECADE)
        return self.sign * float(f"{100 + place}e{decade - 2}")

    def index(self, value: float) -> int:
        """That of the nearest magnitude."""
        size = abs(value) or 1.0
        if self.step:
            return round(size / self.step)
        decade = math.floor(math.log10(size))
        return _PER_DECADE * decade + round(size / 10.0 ** (decade - 2)) - 100

    def nearest(self, value: float) -> int:
        return min(max(self.index(value), self.first), self.last)

    def scaled(self, index: int, factor: float) -> int:
        """At least one step from `index`, unless the grid ends there."""
        moved = self.index(self.value(index) * factor)
        return min(max(index + 1, moved), self.last) if factor > 1 else max(min(index - 1, moved), self.first)
