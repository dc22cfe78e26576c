"""Curves on a pair of axes."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.engine.trace import Figure
from calcs.engine.words import phrase
from calcs.notes.document import Colour, Drawing, Point
from calcs.notes.figures.canvas import Canvas
from calcs.notes.figures.ticks import ticks
from calcs.notes.maths import Typesetter

_WIDTH, _HEIGHT, _LONGEST_LABEL = 100.0, 62.0, 34
_STROKES: list[tuple[Colour, bool]] = [
    ("accent", False), ("bad", False), ("good", False), ("warn", True), ("ink", True), ("muted", False),
]  # fmt: skip


@dataclass(frozen=True)
class Curve:
    label: str
    points: Sequence[Point]


def chart(curves: Sequence[Curve], across: str, up: str, maths: Typesetter) -> Drawing:
    title = phrase("The points are calculated; the lines only join them.")
    canvas = Canvas(Figure("chart", {}, title=title), maths)
    xs, ys = (ticks([point[axis] for curve in curves for point in curve.points]) for axis in (0, 1))

    def at(x: float, y: float) -> Point:
        return _WIDTH * (x - xs[0]) / (xs[-1] - xs[0]), _HEIGHT * (y - ys[0]) / (ys[-1] - ys[0])

    for x in xs:
        canvas.line([at(x, ys[0]), at(x, ys[-1])], "rule", 0.1)
        canvas.text((at(x, 0)[0], -3), (maths.language.number(f"{x:g}"),))
    for y in ys:
        canvas.line([at(xs[0], y), at(xs[-1], y)], "rule", 0.1)
        canvas.text((-1.5, at(0, y)[1]), (maths.language.number(f"{y:g}"),), "right")
    canvas.line([(0, _HEIGHT), (0, 0), (_WIDTH, 0)], "muted", 0.2)
    canvas.text((_WIDTH / 2, -7.5), (across,))
    canvas.text((-6, _HEIGHT + 4.5), (up,), "left")
    key = []
    for curve, (colour, dashed) in zip(curves, _STROKES, strict=False):
        points = [at(*point) for point in curve.points]
        canvas.line(points if points[1:] else points * 2, colour, 0.35, dashed)
        for x, y in points if len(points) <= 40 else ():
            canvas.area([(x - 0.5, y), (x, y + 0.5), (x + 0.5, y), (x, y - 0.5)], colour)
        label = curve.label if len(curve.label) <= _LONGEST_LABEL else f"…{curve.label[-_LONGEST_LABEL:]}"
        if label:
            key.append((label, colour, 0.35, dashed))
    canvas.key((_WIDTH + 4, _HEIGHT - 2), key)
    return canvas.finished()
