"""Round numbers along an axis."""

import math
from collections.abc import Sequence

_MOST_INTERVALS = 6


def ticks(values: Sequence[float]) -> list[float]:
    """At least two, evenly spaced, from below the least value to above the greatest.

    >>> ticks([0.3, 9.2]), ticks([4.0])
    ([0.0, 2.0, 4.0, 6.0, 8.0, 10.0], [2.0, 3.0, 4.0, 5.0, 6.0])
    """
    low, high = min(values), max(values)
    if math.isclose(low, high, rel_tol=1e-6, abs_tol=1e-300):
        low, high = low - (abs(low) or 1) / 2, high + (abs(high) or 1) / 2
    least_step = (high - low) / _MOST_INTERVALS
    power = 10.0 ** math.floor(math.log10(least_step))
    step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= least_step)
    return [step * number for number in range(math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6) + 1)]


def logarithmic_ticks(values: Sequence[float]) -> list[float]:
    """Round numbers that enclose the values."""
    steps = (1, 2, 5) if max(values) < 150 * min(values) else (1, 3)
    powers = range(math.floor(math.log10(min(values))), math.floor(math.log10(max(values))) + 2)
    marks = [step * 10.0**power for power in powers for step in steps]
    first = max(tick for tick in marks if tick <= min(values))
    last = min(tick for tick in marks if tick > max(values))
    return [tick for tick in marks if first <= tick <= last]
