"""A sketch is a drawing with names where a note's has numbers. Lengths are mm on the paper, and y runs up."""

import base64
import math

from calcs.notes.document import Drawing, Span
from calcs.notes.figures.canvas import Canvas
from calcs.notes.writers.html.svg import image

WIDTH = 160
_PIXELS_PER_MM = 5
_STYLE = (
    "text{font:13px Arial,Helvetica,sans-serif}"
    "[font-weight]{font-family:Consolas,Menlo,'Liberation Mono',monospace;font-size:14px}"
)
_TOO_SHORT_FOR_ARROWS = 4.5


class Sketch(Canvas):
    """In a label, a key or a choice of the calculation `calc` stands between backticks."""

    def __init__(self, calc, height):
        self.calc, self.height = calc, height
        self.shapes, self.labels, self.names = [], [], []
        self.origin, self.table = (0, 0), ""
        self.area([(0, 0), (WIDTH, 0), (WIDTH, height), (0, height)], "white")
        self.say((WIDTH - 3, 3), "Not to scale. Names in bold blue are typed in the case file.", "right", "muted")

    def panel(self, corner, title, origin, table=""):
        """Start a view, with its title at `corner`. Later points are from `origin`, and later keys are in `table`."""
        self.origin, self.table = (0, 0), table
        header = f"[[{table.removesuffix('.N')}]]" if table.endswith(".N") else f"[{table}]"
        self.text(corner, (Span(title + " "), Span(header if table else "", "accent", bold=True)), "left")
        self.line([(corner[0] - 1.5, corner[1] - 1.6), (corner[0] - 1.5, corner[1] + 1.6)], "accent", 0.7)
        self.origin = origin

    def _placed(self, point):
        return round(point[0] + self.origin[0], 2), round(point[1] + self.origin[1], 2)

    def line(self, points, colour="ink", weight=0.2, dashed=False):
        super().line(map(self._placed, points), colour, weight, dashed)

    def area(self, points, fill, stroke=None):
        super().area(map(self._placed, points), fill, stroke)

    def say(self, at, words, align="center", colour="ink"):
        parts = words.split("`")
        self.names += [(self.table, name) for name in parts[1::2]]
        spans = [Span(part, "accent", bold=True) if n % 2 else Span(part, colour) for n, part in enumerate(parts)]
        self.text(self._placed(at), tuple(span for span in spans if span.text), align)

    def notes(self, at, *lines, colour="muted"):
        for number, words in enumerate(lines):
            self.say((at[0], at[1] - 3.6 * number), words, "left", colour)

    def leader(self, point, at, words):
        self.arrow(at, point)
        self._beside(at, words, "left" if at[0] >= point[0] else "right")

    def _beside(self, at, words, align):
        self.say((at[0] + (1 if align == "left" else -1), at[1]), words, align)

    def across(self, start, end, level, words, align="center"):
        """The level distance between two points. Its label is above the line, or beyond one of its ends."""
        self._measure(start, end, (start[0], level), (end[0], level))
        left, right = sorted((start[0], end[0]))
        if align == "center":
            self.say(((left + right) / 2, level + 2), words)
        else:
            self._beside((right + 2.5 if align == "left" else left - 2.5, level), words, align)

    def upright(self, start, end, x, words, align="left"):
        self._measure(start, end, (x, start[1]), (x, end[1]))
        self._beside((x, (start[1] + end[1]) / 2), words, align)

    def aligned(self, start, end, offset, words):
        """The true distance, drawn `offset` to the left of the way from `start` to `end`."""
        normal = _direction(start, end) + 90
        ends = [polar(point, offset, normal) for point in (start, end)]
        self._measure(start, end, *ends)
        self.say(polar(between(*ends), math.copysign(3.6, offset), normal), words)

    def _measure(self, start, end, first, last):
        for point, foot in ((start, first), (end, last)):
            if math.dist(point, foot) > 1:
                way = _direction(point, foot)
                self.line([polar(point, 0.4, way), polar(foot, 1, way)], "muted", 0.1)
        if math.dist(first, last) > _TOO_SHORT_FOR_ARROWS:
            self.dimension(first, last)
            return
        self.line([first, last], "muted")
        for foot, other in ((first, last), (last, first)):
            self.arrow(polar(foot, 2.8, _direction(other, foot)), foot)

    def angle(self, centre, radius, start, end, words, align="left"):
        """From the direction `start` to `end`, in degrees anticlockwise from the right."""
        self.line([centre, polar(centre, radius + 2, start)], "muted", 0.1)
        self.turn(centre, radius, start, end, "muted")
        self._beside(polar(centre, radius + 1, (start + end) / 2), words, align)

    def turn(self, centre, radius, start, end, colour="bad"):
        points = arc(centre, radius, start, end)
        self.line(points, colour, 0.2 if colour == "muted" else 0.4)
        self.arrow(polar(points[-1], 1.6, _direction(points[-1], points[-2])), points[-1], colour)

    def force(self, start, end):
        self.line([start, polar(end, 1.4, _direction(end, start))], "bad", 0.45)
        self.arrow(start, end, "bad")

    def spread(self, start, end, length=5, towards=-90):
        """An even load whose arrows end on the line from `start` to `end`."""
        count = max(2, round(math.dist(start, end) / 6))
        tips = [between(start, end, number / count) for number in range(count + 1)]
        tails = [polar(tip, -length, towards) for tip in tips]
        self.line([tails[0], tails[-1]], "bad")
        for tail, tip in zip(tails, tips, strict=True):
            self.arrow(tail, tip, "bad")

    def steel(self, mid_line, t=1.2, radius=0):
        points = _rounded(mid_line, radius) if radius else mid_line
        self.line(points, "ink", t)
        self.line(points, "tint", t - 0.4)

    def box(self, corner, opposite, fill="wash"):
        self.area([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, "muted")

    def circle(self, centre, radius=0.7, fill="ink"):
        self.area(arc(centre, radius, 0, 360), fill, "ink")

    def cross(self, centre):
        for way in (45, 135):
            self.line([polar(centre, 1.5, way), polar(centre, -1.5, way)], "warn", 0.45)

    def support(self, x, y=0):
        self.area([(x, y), (x - 1.8, y - 3), (x + 1.8, y - 3)], "wash", "ink")

    def screw(self, x, y, length=5):
        """Its head bears at the level `y`."""
        self.line([(x, y), (x, y - length)], "ink", 0.6)
        self.line([(x - 1.5, y + 0.5), (x + 1.5, y + 0.5)], "ink", 1)

    def axes(self, centre, *names, length=14, turned=0):
        for name, way in zip(names, (turned, turned + 90), strict=True):
            self.arrow(centre, polar(centre, length, way), "good")
            self.say(polar(centre, length + 2, way), name, colour="good")

    def svg(self):
        drawing = Drawing(WIDTH, self.height, tuple(self.shapes), tuple(self.labels), "")
        opening, _, body = base64.b64decode(image(drawing).partition(",")[2]).decode().partition(">")
        size = f'width="{_PIXELS_PER_MM * WIDTH}" height="{_PIXELS_PER_MM * self.height}"'
        one_to_a_line = body.replace("><poly", ">\n<poly").replace("><text", ">\n<text")
        return f"{opening} {size}>\n<style>{_STYLE}</style>\n{one_to_a_line}\n"


def polar(point, distance, degrees):
    return point[0] + distance * math.cos(math.radians(degrees)), point[1] + distance * math.sin(math.radians(degrees))


def between(start, end, share=0.5):
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def arc(centre, radius, start, end):
    count = max(4, round(abs(end - start) / 15))
    return [polar(centre, radius, start + (end - start) * number / count) for number in range(count + 1)]


def _direction(start, end):
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def _rounded(points, radius):
    outline = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        way = _direction(before, corner)
        turn = round((_direction(corner, after) - way + 180) % 360 - 180, 6)
        inwards = way + math.copysign(90, turn)
        centre = polar(polar(corner, -radius * math.tan(math.radians(abs(turn) / 2)), way), radius, inwards)
        outline += arc(centre, radius, inwards + 180, inwards + 180 + turn)
    return [*outline, points[-1]]
