"""A relation against one of its symbols, with its current point, and bands where a limit of validity is not met."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from calcs.engine.problems import InputError
from calcs.engine.trace import Figure
from calcs.engine.words import AsTyped, phrase
from calcs.notes.document import Block, Bullets, Drawing, Drawings, Maths, Paragraph, Point, Span, Text
from calcs.notes.figures.canvas import Canvas
from calcs.notes.figures.ticks import ticks
from clauses.core import Symbol
from clauses.core.formula import si_factor
from clauses.core.printing.boxes import EQUALS, Fraction, Glyph, Row
from clauses.core.quantities import in_text
from clausier.clause.blocks import cited, row, typesetter, value_row
from clausier.clause.evaluation import digits, lacking, solutions
from clausier.clause.relation import Relation, Values, boxes_of, is_met
from clausier.view import View, display_language, said

_WIDTH, _HEIGHT = 125.0, 66.0
_INTERVALS = 160
_HALVINGS = 20


@dataclass(frozen=True)
class _Sample:
    """`values` has the value of each piece that holds, and whether it is within the limits."""

    x: float
    values: dict[int, tuple[float, bool]]
    unmet: frozenset[int]
    untested: frozenset[int]

    @property
    def regime(self) -> object:
        return {piece: within for piece, (_, within) in self.values.items()}, self.unmet


class _Curve:
    def __init__(self, relation: Relation, name: str) -> None:
        self.relation, self.name = relation, name
        self.held = {key: value for key, value in relation.point.items() if key not in relation.calculated}

    def sample(self, x: float) -> _Sample:
        relation, values = self.relation, {**self.held, self.name: x}
        try:
            states = relation.states(values) if relation.allows(self.name, x) else []
        except KeyError:
            raise lacking(relation, values) from None
        places: list[Values] = [state for _, state in states] or [values]
        outcomes = [[is_met(limit, place) for limit in relation.limits] for place in places]
        found = {
            piece: (float(state[relation.gives.name]), False not in met)
            for (piece, state), met in zip(states, outcomes, strict=False)
        }
        # Of several solutions, one may be within the limits; the others are dashed, with no band.
        unmet = [n for met in outcomes for n, each in enumerate(met) if each is False]
        banded = frozenset(unmet if all(False in met for met in outcomes) else ())
        untested = frozenset(n for n, each in enumerate(outcomes[0]) if each is None and states)
        return _Sample(x, found, banded, untested)

    def samples(self, low: float, high: float) -> list[_Sample]:
        """Evenly spaced, and on both sides of each place where a branch or a limit changes."""
        xs = {low + (high - low) * n / _INTERVALS for n in range(_INTERVALS + 1)}
        here = self.relation.point.get(self.name)
        even = list(map(self.sample, sorted(xs | ({here} if isinstance(here, float) and low < here < high else set()))))
        found = even[:1]
        for left, right in pairwise(even):
            found += [*self._edges(left, right, _HALVINGS), right]
        return found

    def _edges(self, left: _Sample, right: _Sample, halvings: int) -> list[_Sample]:
        if left.regime == right.regime:
            return []
        # Next to an end of the symbol's range the value may run away, and would flatten the rest of the curve.
        if not halvings or not all(self.relation.allows(self.name, each.x) for each in (left, right)):
            return [left, right]
        middle = self.sample((left.x + right.x) / 2)
        return [*self._edges(left, middle, halvings - 1), *self._edges(middle, right, halvings - 1)]

    def natural_range(self) -> tuple[float, float]:
        """The symbol's own range if that is narrow enough; else round the point, as far as any limit near it."""
        symbol = self.relation.symbols[self.name]
        factor = si_factor(symbol.unit)
        least, most = (end * factor for end in (symbol.bounds if symbol.within else (-math.inf, math.inf)))
        here = self.relation.point.get(self.name)
        if math.isfinite(most - least) and (not isinstance(here, float) or most - least <= 8 * abs(here) or not here):
            return least, most
        if not isinstance(here, float):
            raise self.relation.refusal("its range has no end; give its value, or between=(low, high)", self.name)
        size = abs(here) or factor
        if here <= 0 or (least < 0 and not symbol.unit):
            return max(least, here - 2 * max(size, 0 if symbol.unit else factor)), min(most, here + 2 * size)
        wide = self.samples(max(least, here / 10), min(most, 6 * here))
        edges = [b.x for a, b in pairwise(wide) if bool(a.unmet) != bool(b.unmet)]
        low, high = min([here / 4, *(0.8 * x for x in edges)]), max([2.5 * here, *(1.15 * x for x in edges)])
        return max(least, low), min(most, high)


def plot(relation: Relation, name: str, between: tuple[float, float] | None) -> View:
    curve = _Curve(relation, name)
    samples = curve.samples(*(between or curve.natural_range()))
    if not any(sample.values for sample in samples):
        raise relation.refusal(f"the clause has no value over this range of {name}")
    try:
        marked = solutions(relation) if name in relation.point else []
    except InputError:
        marked = []
    return View([Drawings((_drawing(relation, name, samples, marked),)), *_remarks(relation, name, samples)])


def _title(lead: Row, symbol: Symbol) -> Text:
    return Maths(_in_line(lead)), f" ({in_text(symbol.unit)})" if symbol.unit else ""


def _in_line(lead: Row) -> Row:
    parts = ((*b.above, Glyph("sign", "/"), *b.below) if isinstance(b, Fraction) else (b,) for b in lead)
    return tuple(box for part in parts for box in part)


def _drawing(relation: Relation, name: str, samples: Sequence[_Sample], marked: Sequence[Values]) -> Drawing:
    across, up = relation.symbols[name], relation.gives
    x_unit, y_unit = si_factor(across.unit), si_factor(up.unit)
    points = [(float(state[name]), float(state[up.name])) for state in marked]
    left, right = samples[0].x, samples[-1].x
    points = [point for point in points if left <= point[0] <= right]
    heights = [y / y_unit for sample in samples for y, _ in sample.values.values()]
    ys = ticks(heights)

    def at(x: float, y: float) -> Point:
        return _WIDTH * (x - left) / (right - left), _HEIGHT * (y / y_unit - ys[0]) / (ys[-1] - ys[0])

    title = AsTyped(f"{said(up.meaning)}, {cited(relation.rule.ref)}")
    canvas = Canvas(Figure("chart", {}, title=title), typesetter())
    for start, end in _stretches(samples, [bool(sample.unmet) for sample in samples]):
        _band(canvas, at(start, 0)[0], at(end, 0)[0])
    for x in ticks([left / x_unit, right / x_unit]):
        if -0.01 <= (place := at(x * x_unit, 0)[0]) <= _WIDTH + 0.01:
            canvas.line([(place, 0), (place, _HEIGHT)], "rule", 0.1)
            canvas.text((place, -3), (_tick(x),))
    for y in ys:
        canvas.line([at(left, y * y_unit), at(right, y * y_unit)], "rule", 0.1)
        canvas.text((-1.5, at(left, y * y_unit)[1]), (_tick(y),), "right")
    canvas.line([(0, _HEIGHT), (0, 0), (_WIDTH, 0)], "muted", 0.2)
    canvas.text((_WIDTH / 2, -8), (f"{said(across.meaning)}, ", *_title(boxes_of(across), across)))
    canvas.text((-6, _HEIGHT + 5), _title(relation.lead, up), "left")
    # Each branch is a line of its own, so that a jump between two is not drawn as a slope.
    for piece in range(len(relation.pieces)):
        for within, run in groupby(samples, lambda s, n=piece: s.values[n][1] if n in s.values else None):  # type: ignore[misc]
            if within is not None:
                line = [at(sample.x, sample.values[piece][0]) for sample in run]
                canvas.line(line if line[1:] else line * 2, "accent" if within else "bad", 0.45, not within)
    for x, y in points:
        label = (*boxes_of(across), EQUALS, *value_row(x, across), Glyph("text", ",  "))
        _mark(canvas, at(x, y), (Maths((*label, *_in_line(relation.lead), EQUALS, *value_row(y, up))),), len(points))
    return canvas.finished()


def _tick(value: float) -> str:
    return display_language().number(f"{value:.8g}").replace("-", "−")


def _band(canvas: Canvas, start: float, end: float) -> None:
    canvas.area([(start, 0), (end, 0), (end, _HEIGHT), (start, _HEIGHT)], "wash")
    for edge in (start, end):
        canvas.line([(edge, 0), (edge, _HEIGHT)], "bad", 0.15)
    if end - start > 19:
        canvas.text(((start + end) / 2, _HEIGHT - 3), (Span(said(phrase("outside scope")), "bad"),))


def _mark(canvas: Canvas, point: Point, label: Text, count: int) -> None:
    x, y = point
    canvas.line([(x, 0), point, (0, y)], "muted", 0.15, dashed=True)
    canvas.area([(x + 1.1 * math.cos(n * math.pi / 8), y + 1.1 * math.sin(n * math.pi / 8)) for n in range(16)], "ink")
    if count == 1:
        canvas.text((_WIDTH, _HEIGHT + 5), ("● ", *label), "right")
    else:
        canvas.text((x + 2, y + 3), label, "left")


def _stretches(samples: Sequence[_Sample], flags: Sequence[bool]) -> Iterator[tuple[float, float]]:
    for flag, run in groupby(zip(samples, flags, strict=True), lambda pair: pair[1]):
        if flag:
            xs = [sample.x for sample, _ in run]
            yield xs[0], xs[-1]


def _range(start: float, end: float, symbol: Symbol) -> str:
    low, high = (display_language().number(digits(each, symbol, 5)) for each in (start, end))
    return said(phrase("from {low} to {high}", low=low, high=high))


def _remarks(relation: Relation, name: str, samples: Sequence[_Sample]) -> Iterator[Block]:
    symbol = relation.symbols[name]
    items: list[Text] = []
    for number, limit in enumerate(relation.limits):
        stated = (f"{said(limit.meaning)}, ", Maths(row(limit.test, relation.symbols)), f" ({cited(limit.ref)})")
        stretches = _stretches(samples, [number in sample.unmet for sample in samples])
        if ranges := f" {said(phrase('and'))} ".join(_range(*each, symbol) for each in stretches):
            where = AsTyped(f"{ranges} {in_text(symbol.unit)}".strip())
            waived = phrase("Not met, waived, {where}: ", where=where)
            status = waived if limit.waived else phrase("Not met {where}: ", where=where)
            items.append((Span(said(status), "bad", bold=True), *stated))
        elif any(number in sample.untested for sample in samples):
            items.append((Span(said(phrase("Not tested, for want of values: ")), "warn", bold=True), *stated))
    if items:
        yield Bullets(tuple(dict.fromkeys(items)))
    held: list[Text] = [
        (Maths((*boxes_of(s), EQUALS, *value_row(relation.point[key], s))), "; ")
        for key, s in ((key, relation.symbols[key]) for key in relation.names)
        if key != name and key in relation.point
    ]
    if relation.in_a_case:
        scope = phrase("No other step is calculated again.")
    else:
        scope = phrase("The limits of the whole method are not shown.")
    parts = [part for text in held for part in text][:-1]
    yield Paragraph(
        (*([said(phrase("Held: ")), *parts, ". "] if parts else []), Span(said(scope), "muted")), small=True
    )
