"""Find where a case stops passing, along one input. Utilisation has steps and kinks, so every answer is tried."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calcs.search.grids import Grid

_COARSE = 1.06
_LOOK_BACK = (1, 2, 4, 8)  # steps on the safe side of an answer that must pass too


@dataclass(frozen=True)
class Trial:
    """`stop` names the check, or the limit of validity, that fails first. Outside scope there is no utilisation."""

    utilisation: float | None
    total: float
    stop: str
    impossible: bool = False

    @property
    def passes(self) -> bool:
        return self.utilisation is not None and self.utilisation <= 1


class Boundary:
    """`inside` is the last index that passes, and `beyond` the next, which does not. Either may be None."""

    def __init__(self, grid: Grid, trial: Callable[[float], Trial], start: float) -> None:
        self.grid, self._trial = grid, trial
        self.trials: dict[int, Trial] = {}
        self.start = grid.nearest(start)
        self.beyond: int | None = None
        self.inside = self._any_that_passes()
        if self.inside is not None:
            self._to_the_edge(self.inside)

    def __getitem__(self, index: int) -> Trial:
        if index not in self.trials:
            self.trials[index] = self._trial(self.grid.value(index))
        return self.trials[index]

    def _estimate(self, first: int, second: int) -> float | None:
        """Where the utilisation would be 1, if it went as a power of the input."""
        a, b = self[first].utilisation, self[second].utilisation
        if not (a and b) or math.isclose(a, b) or first == second:
            return None
        x, y = self.grid.value(first), self.grid.value(second)
        exponent = -math.log(b) * math.log(y / x) / math.log(b / a)
        return y * math.exp(max(-3.0, min(exponent, 3.0)))

    def _neighbour(self, index: int) -> int:
        near = (self.grid.scaled(index, factor) for factor in (1.1, 1 / 1.1, 1.001, 0.999))
        return next((other for other in near if other != index and self[other].utilisation is not None), index)

    def _any_that_passes(self) -> int | None:
        here = self.start
        if self[here].utilisation is not None and not self[here].passes:
            other = self._neighbour(here)
            for _ in range(6):
                if self[other].passes:
                    return other
                if (estimate := self._estimate(here, other)) is None:
                    break
                overshoot = 1.02 if abs(estimate) > abs(self.grid.value(other)) else 0.98
                here, other = other, self.grid.nearest(estimate * overshoot)
        return next((index for index in self._outwards(self.start) if self[index].passes), None)

    def _outwards(self, index: int) -> Iterator[int]:
        yield index
        low = high = index
        while low > self.grid.first or high < self.grid.last:
            low, high = self.grid.scaled(low, 1 / _COARSE), self.grid.scaled(high, _COARSE)
            yield from (low, high)

    def _worse_direction(self, index: int) -> int:
        """0 if the input moves no check."""
        other = self._neighbour(index)
        here, there = self[index], self[other]
        if there.utilisation is None or here.utilisation is None:
            return 0
        for before, after in ((here.utilisation, there.utilisation), (here.total, there.total)):
            if not math.isclose(before, after):
                return 1 if (after > before) == (other > index) else -1
        return 0

    def _to_the_edge(self, passing: int) -> None:
        worse = self._worse_direction(passing)
        for direction in (worse,) if worse else (1, -1):
            self.inside, self.beyond = self._edge(passing, direction)
            if self.beyond is not None:
                break
        # A utilisation that steps down may pass again after failing. The first failure is the limit.
        while self.beyond is not None and self.inside is not None:
            behind = [
                index
                for back in _LOOK_BACK
                if self.grid.first <= (index := self.inside - direction * back) <= self.grid.last
            ]
            gap = next((index for index in reversed(behind) if not self[index].passes), None)
            earlier = gap and self.grid.scaled(gap, 1.1**-direction)
            if gap is None or earlier is None or not self[earlier].passes:
                break
            self.inside, self.beyond = self._between(earlier, gap)

    def _edge(self, passing: int, direction: int) -> tuple[int, int | None]:
        end = self.grid.last if direction > 0 else self.grid.first
        ahead = [index for index in self.trials if (index - passing) * direction > 0 and not self[index].passes]
        previous = next((index for index in self.trials if index != passing and self[index].utilisation), passing)
        while not ahead:
            if passing == end:
                return passing, None
            estimate = self._estimate(previous, passing)
            factor = estimate / self.grid.value(passing) if estimate else 0
            is_ahead = factor and (factor - 1) * direction >= 0
            # Never far at once, so as not to leap over a stretch that fails.
            index = self.grid.scaled(
                passing, min(max(factor * 1.002**direction, 0.5), 2) if is_ahead else 1.25**direction
            )
            if self[index].passes:
                previous, passing = passing, index
            else:
                ahead = [index]
        return self._between(passing, min(ahead, key=lambda index: abs(index - passing)))

    def _between(self, passing: int, failing: int) -> tuple[int, int]:
        turn = 0
        while abs(failing - passing) > 1:
            turn += 1
            estimate = self._estimate(passing, failing) if turn < 4 or turn % 2 else None
            low, high = sorted((passing, failing))
            index = min(max(self.grid.index(estimate) if estimate else (low + high) // 2, low + 1), high - 1)
            passing, failing = (index, failing) if self[index].passes else (passing, index)
        return passing, failing
