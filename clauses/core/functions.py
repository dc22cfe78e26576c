"""The names that a formula may use besides its symbols."""

import math
from collections.abc import Callable

from clauses.core.units import FORMULA_UNITS


def _exact_at_right_angles(function: Callable[[float], float]) -> Callable[[float], float]:
    """cos(90°) is 6e-17 in floats, which a note would have to print."""
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-13 * min(abs(angle), 1) else value


FUNCTIONS: dict[str, Callable[..., float]] = {
    "sqrt": math.sqrt, "cbrt": math.cbrt, "exp": math.exp, "ln": math.log, "log10": math.log10,
    "sin": _exact_at_right_angles(math.sin), "cos": _exact_at_right_angles(math.cos), "tan": math.tan,
    "asin": math.asin, "acos": math.acos, "atan": math.atan, "atan2": math.atan2,
    # Floats only: powers of whole numbers never overflow, and abs would make a complex number real.
    "floor": lambda x: float(math.floor(x)), "ceil": lambda x: float(math.ceil(x)), "abs": math.fabs,
    "min": min, "max": max,
}  # fmt: skip

CONSTANTS = FORMULA_UNITS | {"pi": math.pi}
