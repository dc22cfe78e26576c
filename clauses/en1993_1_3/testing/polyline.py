"""Linear interpolation between measured points."""

from itertools import pairwise

from clauses.core import Branch, Clause, Condition, Symbol, Topic


def polyline(ref: str, gives: Symbol, at: Symbol, count: int) -> Topic:
    """The value at `at` on the line through (x_1, y_1) to (x_count, y_count), where x rises.

    >>> from clauses.core import Symbol
    >>> for case in polyline("", Symbol("y", "", ""), Symbol("x", "", ""), 3).statements[1].cases:
    ...     print(case.formula, "if", case.when)
    y_1 + (y_2 - y_1)*((x - x_1)/(x_2 - x_1)) if x_1 <= x <= x_2
    y_2 + (y_3 - y_2)*((x - x_2)/(x_3 - x_2)) if x_2 < x <= x_3
    """
    x, numbers = at.name, range(1, count + 1)
    segments = [
        Branch(
            f"y_{a} + (y_{b} - y_{a})*(({x} - x_{a})/(x_{b} - x_{a}))",
            when=f"x_{a} {'<=' if a == 1 else '<'} {x} <= x_{b}",
        )
        for a, b in pairwise(numbers)
    ]
    points = [symbol.named(f"{axis}_{number}") for axis, symbol in (("x", at), ("y", gives)) for number in numbers]
    return Topic(
        Condition(ref, "tested_range", "Within the range that was tested", f"x_1 <= {x} <= x_{count}"),
        Clause(ref, gives, *segments),
        needs=[at, *points],
    )
