"""The relation of a statement: from the library, from a topic, or as a step of a calculation used it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

from calcs.engine import lookup
from calcs.engine.design import Placement
from calcs.engine.problems import DesignError, InputError, Problem
from calcs.engine.records import Found
from calcs.engine.resolver import Resolver
from calcs.engine.steps import notation
from calcs.engine.trace import Step, Trace
from clauses.core import Analysis, Clause, Root, Symbol, Table, Topic
from clauses.core.formula import Formula, Value, si_factor
from clauses.core.quantities import read_value
from clauses.core.table import ANY
from clauses.core.topic import Rule
from clauses.core.tree import Comparison, Logic, Name, Node, Word, substitute
from clausier.clause.relation import Piece, Relation, StatedLimit, boxes_of

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def of_rule(rule: Rule, gives: Symbol, topic: Topic, may_overlap: bool = False) -> Relation:
    """The branches of the library never overlap. Of anyone else's, the first that holds is taken."""
    if isinstance(rule, Analysis):
        raise InputError([Problem(gives.name, "a numerical analysis gives this, so it has no formula to work with")])
    symbols = dict(topic.vocabulary)
    if isinstance(rule, Clause):
        pieces = tuple(_branches(rule, may_overlap))
    else:
        pieces = (Piece(rule.read(rule.zero), ref=rule.ref),) if isinstance(rule, Root) else tuple(_rows(rule, gives))
    return Relation(
        rule,
        gives,
        boxes_of(gives),
        pieces,
        symbols,
        tuple(StatedLimit(each.ref, each.meaning, each.read(each.test)) for each in topic.conditions),
        {name: in_si(s.default, s) for name, s in symbols.items() if s.default is not None and s is not gives},
        "root" if isinstance(rule, Root) else "stated",
        applies=topic.read(topic.applies) if topic.applies else None,
    )


def in_si(typed: object, symbol: Symbol) -> Value:
    value = read_value(typed, symbol).value
    return value * si_factor(symbol.unit) if isinstance(value, float) else value


def _branches(clause: Clause, may_overlap: bool) -> Iterator[Piece]:
    earlier: list[Formula] = []
    for case in clause.cases:
        tests = (clause.read(case.when),) if case.when else ()
        others = earlier if may_overlap or not tests else []
        yield Piece(
            clause.read(case.formula), tuple({t.text: t for t in (*others, *tests)}.values()), clause.cite(case.label)
        )
        earlier += [Formula(_negated(test.tree)) for test in tests]


def _negated(test: Node) -> Node:
    if isinstance(test, Logic):
        return Logic("or" if test.operator == "and" else "and", tuple(map(_negated, test.operands)))
    assert isinstance(test, Comparison)
    links = [
        Comparison(sides, (_OPPOSITE[op],)) for sides, op in zip(pairwise(test.sides), test.operators, strict=True)
    ]
    return Logic("or", tuple(links)) if links[1:] else links[0]


def _rows(table: Table, column: Symbol) -> Iterator[Piece]:
    """The cells, and the straight lines between them, as the engine looks them up."""

    def quantity(digits: str, symbol: Symbol) -> str:
        return digits.lstrip("+") + (f"*{symbol.unit}" if symbol.unit else "")

    def cell(point: lookup.Point) -> Node:
        return Formula.read(quantity(point[1], column)).tree

    for keys in dict.fromkeys(row[: len(table.keys)] for row in table.rows):
        chosen = tuple(
            Formula(Comparison((Name(key.name), Word({str(c): c for c in key.choices}.get(text, text))), ("==",)))
            for key, text in zip(table.keys, keys, strict=True)
        )
        points, along = table.select(keys, column), table.along
        if along is None or points[0][0] == ANY:
            yield Piece(Formula(cell(points[0])), chosen, table.ref)
            continue
        spans = [(cell(points[0]), f"{along.name} <= {quantity(points[0][0], along)}")]
        for below, above in pairwise(points):
            line = Formula.read(lookup.interpolation(below, above, along), frozenset(("below", "above", along.name)))
            tree = substitute(line.tree, {"below": cell(below), "above": cell(above)})
            test = f"{quantity(below[0], along)} < {along.name} <= {quantity(above[0], along)}"
            spans.append((cell(below) if below[1] == above[1] else tree, test))
        spans.append((cell(points[-1]), f"{along.name} > {quantity(points[-1][0], along)}"))
        for tree, test in spans:
            yield Piece(Formula(tree), (*chosen, Formula.read(test, frozenset([along.name]))), table.ref)


def of_step(step: Step, trace: Trace, resolver: Resolver) -> Relation:
    found = resolver.found[step.id]
    assert found
    found = found.repeats or found
    if not (found.rule and found.placement):
        raise InputError([Problem(step.id, "this is an input, so no clause gives it")])
    rule, placement = found.rule, found.placement
    relation = of_rule(rule, found.symbol, placement.topic, rule.own)
    binder = _Binder(resolver, placement, trace, found)
    pieces = tuple(
        replace(piece, formula=binder.bound(piece.formula), when=tuple(map(binder.bound, piece.when)))
        for piece in relation.pieces
    )
    for text in rule.between if isinstance(rule, Root) else ():
        binder.bound(rule.read(text))
    waived = {each.id for each in trace.conditions if each.waiver}
    others = list(binder.other_limits(waived))
    beside = [
        replace(limit, test=binder.bound(limit.test), waived=placement.scope.key(condition.name) in waived)
        for limit, condition in zip(relation.limits, placement.topic.conditions, strict=True)
    ]
    fixed: dict[str, Value] = {name: v for name, v in placement.bindings.items() if isinstance(v, str | bool)}
    if found.at and isinstance(rule, Table) and rule.along:
        # One of the two cells of an interpolation.
        fixed[rule.along.name] = float(found.at.rstrip("°")) * si_factor(rule.along.unit)
    return replace(
        relation,
        pieces=pieces,
        symbols=binder.symbols,
        limits=(*beside, *others),
        point={name: used.si for name, used in binder.uses.items()} | fixed,
        in_a_case=True,
    )


class _Binder:
    """Writes sums out, and collects the step behind each name, also in the branches that were not taken."""

    def __init__(self, resolver: Resolver, placement: Placement, trace: Trace, found: Found) -> None:
        self.resolver, self.placement, self.trace, self.found = resolver, placement, trace, found
        self.symbols = dict(placement.topic.vocabulary)
        self.uses: dict[str, Found] = {found.symbol.name: found}

    def bound(self, formula: Formula) -> Formula:
        rows = [name for name in formula.names if isinstance(self.placement.bindings.get(name), list)]
        for name in (name for name in formula.names if name not in (*rows, *self.uses)):
            self._bind(Formula(Name(name)))
        return (self._bind(formula) if rows else None) or formula

    def _bind(self, formula: Formula) -> Formula | None:
        try:
            bound = self.resolver.bind(formula, self.placement, self.found.symbol.name)
        except (DesignError, ArithmeticError):
            return None
        if not bound or not self._may_show(bound[1]):
            return None
        for name, used in bound[1].items():
            self._take(name, used)
        return bound[0]

    def _may_show(self, uses: Mapping[str, Found]) -> bool:
        """Outside scope, a value that the result lacks may be one that is withheld."""
        return self.trace.verdict != "outside-scope" or all(used.id in self.trace.by_id for used in uses.values())

    def _take(self, name: str, used: Found) -> None:
        self.uses[name] = used
        self.symbols.setdefault(name, replace(used.symbol, name=name, written=notation(used)))

    def other_limits(self, waived: set[str]) -> Iterator[StatedLimit]:
        """Those of the whole calculation that are written in a value of this clause."""
        mine = {used: name for name, used in self.uses.items()}
        handed_on = {_first(used): name for used, name in mine.items() if used is not self.found}
        for tested in self.resolver.tested:
            names = {name: mine.get(used) or handed_on.get(_first(used), used.id) for name, used in tested.uses.items()}
            shared = not set(names.values()).isdisjoint(mine.values())
            if not shared or tested.placement is self.placement or not self._may_show(tested.uses):
                continue
            for name, used in tested.uses.items():
                if names[name] not in self.uses:
                    self._take(names[name], used)
            test = Formula(substitute(tested.test.tree, {old: Name(new) for old, new in names.items()}))
            yield StatedLimit(tested.condition.ref, tested.condition.meaning, test, False, tested.id in waived)


def _first(found: Found) -> Found:
    """The step that a value starts from, past any that only hand it on, as t = t_cor does."""
    if found.kind == "formula" and found.formula and isinstance(found.formula.tree, Name) and not found.generic:
        # A branch that takes one of its symbols is a result of its own.
        handed = found.uses[found.formula.tree.name]
        return found if found.when and handed.symbol.name in found.when.names else _first(handed)
    return found
