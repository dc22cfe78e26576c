"""Inputs drawn at random from lists of values, the same for the same seed."""

import math
import random
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Generic, TypeVar

from calcs.engine.problems import InputError, Problem

Made = TypeVar("Made")
_MOST_TRIES = 150


class Unfit(Exception):
    """Why a draw cannot be used."""


class Draws(Generic[Made]):
    """`make` turns a draw into what is wanted, or raises Unfit. No draw is tried twice."""

    def __init__(self, values: Mapping[str, Sequence[str]], seed: object, make: Callable[[dict[str, object]], Made]):
        self.values, self.seed, self.make = values, seed, make
        self._tried: set[str] = set()
        self._reasons: Counter[str] = Counter()

    def draw(self, name: str, fixed: Mapping[str, object]) -> Made:
        """The stream is the name's own, so a name that is added to a list leaves the earlier draws as they were."""
        free = {key: values for key, values in self.values.items() if key not in fixed}
        total, stream = math.prod(map(len, free.values())), random.Random(f"{self.seed} {name}")
        seen: set[int] = set()
        tries = 0
        while len(seen) < total and tries < _MOST_TRIES:
            # Only `random()` is promised to give the same numbers in every Python.
            number = int(stream.random() * total)
            seen.add(number)
            changes = {**_combination(free, number), **fixed}
            if (key := repr(sorted(changes.items()))) in self._tried:
                continue
            self._tried.add(key)
            tries += 1
            try:
                return self.make(changes)
            except Unfit as reason:
                self._reasons[str(reason)] += 1
        cause = "".join(f"; most often, {reason}" for reason, _ in self._reasons.most_common(1))
        advice = f"no numbers are left for {name}; give more values, or other ranges"
        raise InputError([Problem("vary", f"{advice}. Draws that could not be used: {self._reasons.total()}{cause}")])


def _combination(values: Mapping[str, Sequence[str]], number: int) -> dict[str, object]:
    chosen: dict[str, object] = {}
    for key in sorted(values):
        number, place = divmod(number, len(values[key]))
        chosen[key] = values[key][place]
    return chosen
