"""The wind zones of a roof in plan, or of a side wall in elevation, with the wind from the left."""

from collections.abc import Iterator

from calcs.notes.figures.canvas import Canvas
from clauses.core.errors import FormulaError
from clauses.core.formula import Formula

_LETTER = 2.6  # a zone narrower than this is named from outside


def draw(canvas: Canvas) -> None:
    _, form, angle = canvas.figure.kind.split("-")
    if not canvas.steps.keys() >= {"b", "d", "h", "e" if form == "wall" else "x_F"}:
        return
    size = {role: canvas.si(role) for role in canvas.steps}
    across = "h" if form == "wall" else "b"
    # Both directions of one building take the same scale.
    longest = max(size["b"], size["d"])
    scale = canvas.fit((longest, 50), (size[across], 50))
    size = {role: scale * length for role, length in size.items()}
    depth, breadth = size["d"], size[across]

    for name, (start, end, low, high) in _zones(canvas, size):
        end = min(end, depth)
        if start < end:
            corners = [(start, low), (end, low), (end, high), (start, high)]
            canvas.area(corners, "tint" if name in "AFJ" else "wash" if name in "BGH" else "white", "muted")
            x, y = (start + end) / 2, (low + high) / 2
            if form == "duopitch" and angle == "90" and name in "HI":
                y = 0.75 * breadth  # clear of the ridge
            if end - start < _LETTER:
                x, y = (-_LETTER / 2, y) if start == 0 else (x, breadth + _LETTER)
            canvas.text((x, y), (name,))
    if form == "duopitch":
        ridge = [(depth / 2, 0), (depth / 2, breadth)] if angle == "0" else [(0, breadth / 2), (depth, breadth / 2)]
        canvas.line(ridge, "ink", 0.3, dashed=True)
    canvas.line([(0, 0), (depth, 0), (depth, breadth), (0, breadth), (0, 0)], "accent", 0.35)
    canvas.arrow((-11, breadth / 2), (-4, breadth / 2), "ink")
    canvas.dimension((0, -3), (depth, -3))
    canvas.value((depth / 2, -5.5), "d")
    canvas.dimension((depth + 3, 0), (depth + 3, breadth))
    canvas.value((depth + 4.5, breadth / 2), across, "left")


def _zones(canvas: Canvas, size: dict[str, float]) -> Iterator[tuple[str, list[float]]]:
    for name, *edges in canvas.figure.areas:
        try:
            yield name, [Formula.read(edge, frozenset(size)).evaluate(size) for edge in edges]
        except (FormulaError, ArithmeticError):
            continue  # a limit of validity withholds one of its sizes
