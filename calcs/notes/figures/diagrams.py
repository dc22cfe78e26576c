"""Moment and shear along a beam: a curve for the first loading, within the band of them all."""

from collections.abc import Iterator

from calcs.notes.document import Maths, Point
from calcs.notes.figures.canvas import Canvas
from calcs.notes.figures.spans import bays, draw_beam

_LENGTH, _HEIGHT, _SEGMENTS = 150.0, 13.0, 32


def draw(canvas: Canvas) -> None:
    is_moment = canvas.figure.kind.endswith("moment")
    loadings = sorted({int(role[1:].partition("_")[0]) for role in canvas.steps if role[0] == "q"})
    try:
        curves = [_curve(canvas, loading, is_moment) for loading in loadings]
    except KeyError:  # a value is withheld
        return
    if not (largest := max((abs(value) for curve in curves for _, value in curve), default=0)):
        return
    across, up = _LENGTH / curves[0][-1][0], _HEIGHT / largest * (-1 if is_moment else 1)
    upper, lower = ([pick(points, key=_value) for points in zip(*curves, strict=True)] for pick in (max, min))

    def drawn(curve: list[Point]) -> list[Point]:
        return [(across * x, up * value) for x, value in curve]

    for bound in (upper, lower):
        canvas.area([(0, 0), *drawn(bound), (_LENGTH, 0)], "tint")
    for bound in (upper, lower):
        canvas.line(drawn(bound), "muted")
    canvas.line(drawn(curves[0]), "accent", 0.3)
    draw_beam(canvas, _LENGTH, 2.2)
    places = {
        "highest": max(upper, key=_value),
        "lowest": min(lower, key=_value),
        "largest": max([*upper, *lower], key=lambda point: abs(_value(point))),
    }
    for role, (x, value) in places.items():
        if role in canvas.steps and abs(value) > 0.01 * largest:
            at = (across * x, up * value + (2.6 if up * value > 0 else -2.6))
            canvas.text(at, (Maths(canvas.maths.value(canvas.steps[role])),))


def _value(point: Point) -> float:
    return round(point[1], 6)


def _curve(canvas: Canvas, loading: int, is_moment: bool) -> list[Point]:
    lengths = [length for _, length in bays(canvas)]
    moments = [0.0, *(canvas.si(f"M{loading}_{support}") for support in range(len(lengths) - 1)), 0.0]
    points, start = [], 0.0
    for bay, length in enumerate(lengths):
        if length:
            loads = list(_as_forces(canvas, f"{loading}_{bay}"))
            load = canvas.si(f"q{loading}_{bay}")
            shear = (
                load * length / 2
                + (moments[bay + 1] - moments[bay] + sum(f * (length - at) for at, f in loads)) / length
            )
            for x in (length * step / _SEGMENTS for step in range(_SEGMENTS + 1)):
                passed = [(at, force) for at, force in loads if at < x]
                moment = moments[bay] + shear * x - load * x**2 / 2 - sum(force * (x - at) for at, force in passed)
                points.append((start + x, moment if is_moment else shear - load * x - sum(f for _, f in passed)))
        start += length
    return points


def _as_forces(canvas: Canvas, bay: str) -> Iterator[tuple[float, float]]:
    """The place and size of each concentrated load, and of thin slices of each load on part of the bay."""
    for role in canvas.steps:
        name, _, part = role.partition(f"{bay}_")
        if part and name == "P":
            yield canvas.si(f"c{bay}_{part}"), canvas.si(role)
        elif part and name == "a":
            start, end, first, last = (canvas.si(f"{each}{bay}_{part}") for each in ("a", "b", "pa", "pb"))
            for share in ((step + 0.5) / _SEGMENTS for step in range(_SEGMENTS)):
                yield start + share * (end - start), (first + share * (last - first)) * (end - start) / _SEGMENTS
