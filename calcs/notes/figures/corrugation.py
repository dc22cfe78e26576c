"""The profile of a corrugated sheet, to scale."""

import math

from calcs.notes.document import Point
from calcs.notes.figures.canvas import Canvas

_SEGMENTS = 10


def draw(canvas: Canvas) -> None:
    scale = canvas.fit((2 * canvas.si("p"), 102), (canvas.si("h"), 36))
    h, p = scale * canvas.si("h"), scale * canvas.si("p")
    largest = p**2 / (16 * h) + h / 4
    radii = [scale * canvas.si(role) for role in ("R", "unlabelled_R") if role in canvas.steps]
    radius = min(*radii, largest, p / 4 if p < 2 * h else largest)
    quarter = _crest(h, p, radius)
    half = quarter + [(p / 2 - x, -y) for x, y in reversed(quarter)]
    wave = half + [(p - x, y) for x, y in reversed(half)]
    # From trough to trough, so that the pitch is dimensioned between two crests.
    points = [(x + shift * p, y) for shift in (-1, 0, 1) for x, y in wave if abs(x + shift * p - p / 2) <= p + 1e-9]
    canvas.line([(-p / 2 - 2, 0), (1.5 * p + 2, 0)], "muted", 0.12, dashed=True)
    canvas.line(points, "accent", max(scale * canvas.si("t") if "t" in canvas.steps else 0, 0.3))

    for x in (0, p):
        canvas.line([(x, h / 2 + 1), (x, h / 2 + 6)], "muted", 0.1)
    canvas.dimension((0, h / 2 + 5), (p, h / 2 + 5))
    canvas.value((p / 2, h / 2 + 7.5), "p")
    edge = 1.5 * p + 5
    canvas.line([(p + 3, h / 2), (edge + 1, h / 2)], "muted", 0.1)
    canvas.line([(1.5 * p + 1, -h / 2), (edge + 1, -h / 2)], "muted", 0.1)
    canvas.dimension((edge, -h / 2), (edge, h / 2))
    canvas.value((edge + 1.5, 0), "h", "left")
    if "t" in canvas.steps:
        canvas.arrow((p / 2, -h / 2 - 4.5), (p / 2, -h / 2 - 0.3))
        canvas.value((p / 2, -h / 2 - 6.5), "t")
    if "R" in canvas.steps:
        canvas.arrow((0, -h / 2 - 4.5), (0, h / 2 - 0.3))
        canvas.value((0, -h / 2 - 6.5), "R")


def _crest(h: float, p: float, radius: float) -> list[Point]:
    """The arc from the top of a crest to where the tangent leaves it."""
    reach = math.hypot(p / 4, radius - h / 2)
    angle = math.atan2(p / 4, radius - h / 2) - math.acos(min(radius / reach, 1))
    angles = (angle * step / _SEGMENTS for step in range(_SEGMENTS + 1))
    return [(radius * math.sin(a), h / 2 - radius * (1 - math.cos(a))) for a in angles]
