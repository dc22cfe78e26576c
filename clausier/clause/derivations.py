"""New relations from one: for another of its symbols, or its derivative. Import this lazily, as it loads sympy."""

import math
import random
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from calcs.engine.words import AsTyped, Words, phrase
from clauses.core import Symbol
from clauses.core.algebra.isolation import Isolation, NoClosedForm, degree
from clauses.core.algebra.one_variable import slope
from clauses.core.algebra.terms import MOST_BRANCHES, has, smooth_parts
from clauses.core.formula import Formula, si_factor
from clauses.core.printing.boxes import Fence, Fraction, Glyph
from clauses.core.tree import ZERO, Comparison, Name
from clauses.core.units import factors, unit_text
from clausier.clause.relation import Piece, Relation, Values, boxes_of
from clausier.view import display_language, said

_SAMPLES = 300
_HIGHEST_DEGREE = 1000


def _smooth(relation: Relation, name: str) -> Iterator[Piece]:
    for origin, piece in enumerate(relation.pieces):
        tree = piece.formula.tree
        parts = list(islice(smooth_parts(tree, name), MOST_BRANCHES + 1))
        if len(parts) > MOST_BRANCHES or degree(tree, name) > _HIGHEST_DEGREE:
            raise relation.refusal(f"the formula is too involved in {name} to be worked on; plot it instead")
        for form, tests in parts:
            yield Piece(Formula(form), (*piece.when, *map(Formula, tests)), piece.ref, origin)


def derivative(relation: Relation, name: str) -> Relation:
    if relation.kind == "root":
        raise relation.refusal(f"{relation.gives.name} is found numerically, so it has no formula to differentiate")
    of, by = relation.gives, relation.symbols[name]
    meaning = said(phrase("Derivative of “{of}” with respect to “{by}”", of=of.meaning, by=by.meaning))
    gives = Symbol(f"d{of.name}_d{name}", _ratio(of.unit, by.unit), meaning, written=f"d{of.name}")
    partial = Glyph("upright", "∂")
    above = (Fence(relation.lead),) if relation.kind == "derivative" else relation.lead
    lead = (Fraction((partial, *above), (partial, *boxes_of(by))),)
    smooth = list(_smooth(relation, name))
    points = [piece for piece in smooth if _is_one_point(piece, name)]
    pieces = (replace(p, formula=Formula(slope(p.formula.tree, name))) for p in smooth if p not in points)
    remarks = [
        said(phrase("The branch {branch} is one point, and has no slope.", branch=_branch(of.name, piece)))
        for piece in points
    ]
    remarks.append(said(phrase("Every other symbol is held constant.")))
    return replace(
        relation,
        gives=gives,
        lead=lead,
        pieces=tuple(pieces),
        symbols={**relation.symbols, gives.name: gives},
        kind="derivative",
        source=relation,
        flat=(),
        remarks=tuple(dict.fromkeys([*relation.remarks, *remarks])),
    )


def _is_one_point(piece: Piece, name: str) -> bool:
    trees = (part.tree for test in piece.when if " or " not in test.text for part in test.comparisons)
    return any(isinstance(tree, Comparison) and "==" in tree.operators and has(tree, name) for tree in trees)


def _ratio(above: str, below: str) -> str:
    """
    >>> _ratio("kN*m/m", "kN/m**2"), _ratio("", "mm"), _ratio("mm", "mm")
    ('kN*m*m**2/m/kN', 'mm**-1', '')
    """
    if above == below or not below:
        return "" if below else above
    powers = [(f.name, side * f.exponent) for unit, side in ((above, 1), (below, -1)) for f in factors(unit)]
    return unit_text(sorted(powers, key=lambda factor: factor[1] < 0))


def rearranged(relation: Relation, name: str) -> Relation:
    symbol, old = relation.symbols[name], relation.gives.name
    blank = replace(relation, gives=symbol, lead=boxes_of(symbol), kind="rearranged", source=relation)
    pieces: list[Piece] = []
    flat, unsolved = [], []
    for piece in _smooth(relation, name):
        if not has(piece.formula.tree, name):
            flat.append(piece)
            continue
        try:
            pieces += _checked(blank, piece, list(_solutions(relation, piece, name)))
        except NoClosedForm:
            unsolved.append(piece)
    shown = name.replace("__", ".")
    if not pieces:
        why = f"no closed form was found for {shown}" if unsolved else f"{shown} only selects the branch"
        raise relation.refusal(f"{why}; plot the clause against it, or find an input's limit with case.solve")
    remarks = [
        said(phrase("The branch {branch} does not depend on {name}.", branch=_branch(old, piece), name=AsTyped(shown)))
        for piece in flat
    ]
    remarks += [
        said(phrase("No closed form was found for the branch {branch}.", branch=_branch(old, piece)))
        for piece in unsolved
    ]
    point = dict(relation.point)
    if old not in point and (states := _states(relation)):
        point[old] = states[0][1][old]
    return replace(
        blank, pieces=tuple(pieces), flat=tuple(flat), point=point, remarks=(*relation.remarks, *dict.fromkeys(remarks))
    )


def _states(relation: Relation) -> list[tuple[int, Values]]:
    try:
        return relation.states(relation.point)
    except KeyError:
        return []


def _branch(name: str, piece: Piece) -> Words:
    def written(text: str) -> str:
        """A comma cannot both be the decimal sign and part the arguments of min."""
        words = display_language()
        text = text if words.decimal == "." else words.number(text.replace(",", " ;"))
        return (
            text.replace(" and ", f" {said(phrase('and'))} ")
            .replace(" or ", f" {said(phrase('or'))} ")
            .replace("__", ".")
        )

    formula = AsTyped(written(f"{name} = {piece.formula.text}"))
    tests = AsTyped(written(" and ".join(test.text for test in piece.when)))
    return phrase("{formula}, where {tests},", formula=formula, tests=tests) if tests else formula


def _solutions(relation: Relation, piece: Piece, name: str) -> Iterator[Piece]:
    old = Name(relation.gives.name)
    target = ZERO if relation.kind == "root" else old
    for tree, tests in Isolation(name, relation.symbols).solve(piece.formula.tree, target):
        yield replace(piece, formula=Formula(tree), when=(*piece.when, *map(Formula, tests)))


def _checked(blank: Relation, piece: Piece, candidates: list[Piece]) -> list[Piece]:
    """The candidates that give a possible value. Between them, they must give back those that the formula was fed."""
    source, name = blank.source, blank.gives.name
    assert source
    kept: set[int] = set()
    tried = recovered = 0
    for values in _samples(source, piece):
        answers = {}
        for number, candidate in enumerate(candidates):
            try:
                answers[number] = candidate.formula.evaluate(values)
                again = source.compute(piece, {**values, name: answers[number]})
            except ArithmeticError:
                continue
            if blank.allows(name, answers[number]) and _close(again, float(values[source.gives.name])):
                kept.add(number)
        tried += 1
        recovered += any(_close(answer, float(values[name])) for answer in answers.values())
    # Some samples are lost to rounding, where the formula hardly depends on the symbol.
    if not kept or 2 * recovered < tried:
        raise NoClosedForm
    return [candidate for number, candidate in enumerate(candidates) if number in kept]


def _close(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-6)


def _samples(relation: Relation, piece: Piece) -> Iterator[Values]:
    """Seeded values at which the formula has one: round the current point, and all over the ranges of the symbols."""
    draw = random.Random(0)
    names = [each for each in relation.names if not relation.symbols[each].choices]
    for number in range(_SAMPLES):
        values = {each: _anywhere(relation.symbols[each], draw) for each in names}
        for each in names if number % 2 else ():
            near = float(relation.point.get(each, 0)) * draw.uniform(0.8, 1.2)
            values[each] = near if near and relation.allows(each, near) else values[each]
        try:
            yield {**values, relation.gives.name: relation.compute(piece, values)}
        except ArithmeticError:
            continue


def _anywhere(symbol: Symbol, draw: random.Random) -> float:
    low, high = symbol.bounds if symbol.within else (-math.inf, math.inf)
    if symbol.unit in ("deg", "rad"):
        turn = math.pi / si_factor(symbol.unit)
        low, high = max(low, -turn / 2), min(high, turn)
    size = 10 ** draw.uniform(-1.5, 2.5 if symbol.unit else 1)
    value = size if low >= 0 or draw.random() < 0.7 else -size
    if not low < value < high or symbol.unit in ("deg", "rad"):
        start = low if math.isfinite(low) else high - size
        value = draw.uniform(start, high if math.isfinite(high) else start + size)
    return value * si_factor(symbol.unit)
