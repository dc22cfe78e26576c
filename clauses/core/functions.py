"""The names that a formula may use besides its symbols."""

import math
from collections.abc import Callable

from clauses.core.units import FORMULA_UNITS


def _exact_at_right_angles(function: Callable[[float], float]) -> Callable[[float], float]:
    """cos(90°) is 6e-17 in floats, which a note would have to print."""
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-13 * min(abs(angle), 1) else value


def _tan(angle: float) -> float:
    """Infinite at a right angle, where only its reciprocal has a value."""
    if not _cos(angle):
        return math.copysign(math.inf, math.sin(angle))
    return math.tan(angle) if _sin(angle) else 0.0


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    """4.2/0.6 is 7, though floats make it 7.000000000000001."""
    return lambda x: float(round(x) if math.isclose(x, round(x), rel_tol=1e-12, abs_tol=1e-11) else rounding(x))


_sin, _cos = _exact_at_right_angles(math.sin), _exact_at_right_angles(math.cos)

FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt, "cbrt": math.cbrt, "exp": math.exp, "ln": math.log, "log10": math.log10,
    "sin": _sin, "cos": _cos, "tan": _tan,
    "asin": math.asin, "acos": math.acos, "atan": math.atan, "atan2": math.atan2,
    # Floats only: powers of whole numbers never overflow, and abs would make a complex number real.
    "floor": _whole(math.floor), "ceil": _whole(math.ceil), "abs": math.fabs,
    "min": min, "max": max,
}  # fmt: skip

CONSTANTS = FORMULA_UNITS | {"pi": math.pi}
