"""The signature curve of a section, and the half-wavelengths of its local and its distortional mode."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import count, pairwise, takewhile

import numpy as np

from clauses.numerical.strip_model import Family, Outline, StripModel

_STEP = 1.2  # from one half-wavelength to the next
_LEVEL, _FINER = 0.02, 6  # a step that changes the stress by less than this share is cut into so many
_REFINEMENTS, _SAME = 3, 1e-4  # which finds the stress at a minimum within this share
_LONGEST_LOCAL = 10  # times the widest plate; the stress of an outstand falls for ever, but little past this
_LONGEST_DISTORTIONAL = 300
_BEFORE, _BEYOND = 2.5, 4  # how far the curve runs on each side of the pure modes


@contextmanager
def solvable() -> Iterator[None]:
    """Turn whatever an impossible outline causes into the one error that an analysis may raise."""
    try:
        with np.errstate(all="raise", under="ignore"):
            yield
    except (ValueError, IndexError) as error:  # numpy's LinAlgError is a ValueError
        raise ArithmeticError(str(error)) from None


class Curve:
    """A stress against the half-wavelength, at points close enough to show each minimum."""

    def __init__(self, stress: Callable[[float], float], shortest: float, longest: float) -> None:
        self._stress = stress
        grid = list(takewhile(lambda length: length < longest, (shortest * _STEP**step for step in count())))
        self.points = {length: stress(length) for length in (*grid, longest)}
        for start, end in self._shoulders():
            self.points |= {length: stress(length) for length in np.geomspace(start, end, _FINER + 1)[1:-1].tolist()}
        lengths = sorted(self.points)
        self.minima = [
            self._refine(*three)
            for three in zip(lengths, lengths[1:], lengths[2:], strict=False)
            if self.points[three[0]] > self.points[three[1]] <= self.points[three[2]]
        ]

    def _shoulders(self) -> list[tuple[float, float]]:
        """The steps around each place where the curve all but levels out, as a shallow minimum may hide there."""
        steps = list(pairwise(self.points))
        slopes = [math.log(self.points[end]) - math.log(self.points[start]) for start, end in steps]
        found = []
        for number, (before, here, after) in enumerate(zip(slopes, slopes[1:], slopes[2:], strict=False)):
            if 0 < here < min(before, after, _LEVEL) or max(before, after, -_LEVEL) < here < 0:
                found += steps[number : number + 3]
        return list(dict.fromkeys(found))

    def _refine(self, left: float, middle: float, right: float) -> float:
        """Parabolas on logarithmic axes, each through the lowest point so far and its neighbours."""
        for _ in range(_REFINEMENTS):
            (a, c), (up_a, up_c) = (
                [math.log(end / middle) for end in (left, right)],
                [math.log(min(self.points[end] / self.points[middle], 10)) for end in (left, right)],
            )
            shift = (up_a * c**2 - up_c * a**2) / (2 * (up_a * c - up_c * a))
            if abs(shift) < 1e-4:
                break
            length = middle * math.exp(shift)
            self.points[length] = self._stress(length)
            four = sorted((left, middle, right, length))
            left, middle, right = four[:3] if self.points[four[1]] <= self.points[four[2]] else four[1:]
        return middle

    @property
    def lowest(self) -> float:
        return min(self.points, key=self.points.__getitem__)


class Signature:
    """The modes are told apart on sharp corners, as the chords of a rounded one would each count as a plate."""

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.model = StripModel(outline)
        self._widest = float(np.hypot(np.diff(outline.y), np.diff(outline.z)).max())

    @cached_property
    def sharp(self) -> StripModel:
        free = replace(self.outline, radius=0, held=False)
        return self.model if free == self.outline else StripModel(free)

    @cached_property
    def _pure_local(self) -> Curve:
        return Curve(self.sharp.local.stress, self._widest / 30, _LONGEST_LOCAL * self._widest)

    @cached_property
    def _pure_distortional(self) -> Curve | None:
        def curve(family: Family) -> Curve:
            return Curve(family.stress, self._widest / 10, _LONGEST_DISTORTIONAL * self._widest)

        if not self.sharp.distortional.count:
            return None
        if (found := curve(self.sharp.distortional)).minima:
            return found
        # These stresses cannot buckle the pure mode, so it lends the length that it has in compression.
        uniform = replace(self.outline, radius=0, held=False, stresses=(1.0,) * len(self.outline.y))
        return curve(StripModel(uniform).distortional)

    @cached_property
    def curve(self) -> Curve:
        local, distortional = self._pure_local, self._pure_distortional
        lengths = [local.lowest, *([distortional.lowest] if distortional else [])]
        return Curve(self.model.stress, min(*lengths, *local.minima, math.inf) / _BEFORE, max(lengths) * _BEYOND)

    def half_wavelength(self, mode: str) -> float:
        """A minimum belongs to the pure mode whose length is nearest. A mode with none is read at that length."""
        pure = {"local": self._pure_local, "distortional": self._pure_distortional}
        if not (own := pure[mode]):
            raise ArithmeticError("the section has no distortional mode")
        marks = [(length, each) for each in pure.values() if each for length in (each.lowest, *each.minima)]

        def nearest(length: float) -> Curve:
            return min(marks, key=lambda mark: abs(math.log(mark[0] / length)))[1]

        minima = (length for length in self.curve.minima if nearest(length) is own)
        best = min(minima, key=self.curve.points.__getitem__, default=own.lowest)
        return own.lowest if self.model.stress(own.lowest) < (1 - _SAME) * self.model.stress(best) else best


@lru_cache(maxsize=8)
def signature(outline: Outline) -> Signature:
    """The steps of one section, and the cells of a table, share their curves."""
    return Signature(outline)
