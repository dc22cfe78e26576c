"""One clause, to read and to work on."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcs.engine.problems import InputError, Problem, suggestion
from calcs.notes.document import Block
from clauses.core import Condition, Topic
from clauses.core.errors import QuantityError
from clauses.core.formula import Value, si_factor
from clauses.core.tree import substitute
from clausier.clause.extraction import in_si, of_rule
from clausier.clause.relation import Relation
from clausier.pint_bridge import HasRegistry, as_typed, quantity, registries
from clausier.view import View


class Clause(View, HasRegistry):
    """`clause` and `Result.step(name).clause` make one. It never changes.

    A reference with several formulas shows them all, and only one can be worked on.
    """

    def __init__(self, relations: Sequence[Relation], registry: Any, limits: Sequence[Condition] = ()) -> None:
        self._relations, self._registry, self._limits = relations, registry, limits

    @property
    def _relation(self) -> Relation:
        if len(self._relations) == 1:
            return self._relations[0]
        if not self._relations:
            raise InputError([Problem(self._limits[0].ref, "this is a limit of validity, and has no formula")])
        names = list(dict.fromkeys(each.gives.name for each in self._relations))
        choices = f"gives= one of {', '.join(names)}" if names[1:] else f"form= 1 to {len(self._relations)}"
        raise self._relations[0].refusal(f"there are several formulas; call clause with {choices}")

    def at(self, values: Mapping[str, Any] | None = None, /, **named: Any) -> "Clause":
        """The same clause with these values in its current point."""
        relation, given = self._relation, {**(values or {}), **named}
        of_limits = [name for limit in relation.limits for name in limit.test.names if name != relation.gives.name]
        known = list(dict.fromkeys([*relation.names, *of_limits]))
        names = {key: relation.named(key, known) for key in given}
        point = {**relation.point, **{name: self._read(given[key], name) for key, name in names.items()}}
        # What the clause gave at the old point says nothing of the new one.
        kept = {name: value for name, value in point.items() if name in known and name not in relation.calculated}
        registry = next(registries(given), None) if self._registry is None else self._registry
        return Clause([replace(relation, point=kept if given else point)], registry)

    def _read(self, value: Any, name: str) -> Value:
        try:
            return in_si(as_typed(value, name), self._relation.symbols[name])
        except QuantityError as error:
            raise self._relation.refusal(str(error).removeprefix(f"{name}: "), name.replace("__", ".")) from None

    @property
    def value(self) -> Any:
        """The quantity at the current point. Raises `clausier.Error` if a limit of validity is not met there."""
        from clausier.clause.evaluation import only_value

        unit = self._relation.gives.unit
        return quantity(float(f"{only_value(self._relation) / si_factor(unit):.14g}"), unit, self._registry)

    @property
    def expr(self) -> Any:
        """The sympy expression, with the units of sympy.physics.units. For a root, the one that vanishes."""
        from clauses.core.algebra.expressions import alternatives, piecewise

        relation, branches = self._relation, []
        for piece in relation.pieces:
            given = {relation.gives.name: piece.formula.tree}
            branches.append((piece.formula.tree, [substitute(test.tree, given) for test in piece.when]))
        return alternatives(branches) if relation.has_alternatives else piecewise(branches, with_units=True)

    def solve_for(self, symbol: str) -> "Clause":
        """The clause rearranged to give another of its symbols."""
        from clausier.clause.derivations import rearranged

        relation = self._relation
        if symbol == relation.gives.name:
            return self
        return Clause([rearranged(relation, relation.variable(symbol))], self._registry)

    def diff(self, symbol: str) -> "Clause":
        """The partial derivative with respect to a symbol."""
        from clausier.clause.derivations import derivative

        return Clause([derivative(self._relation, self._relation.variable(symbol))], self._registry)

    def plot(self, symbol: str, /, between: Sequence[Any] | None = None, **values: Any) -> View:
        """The clause against a symbol, with its current point and its limits. `values` move the point first."""
        from clausier.clause.plot import plot

        relation = self.at(values)._relation
        name = relation.variable(symbol)
        if between is None:
            return plot(relation, name, None)
        if isinstance(between, str) or not hasattr(between, "__len__") or len(between) != 2:
            raise relation.refusal('expected two values, such as ("0.5 mm", "1.5 mm")', "between")
        # An end may be a value that the symbol only tends to, such as 0.
        unbounded = replace(relation.symbols[name], within="", whole=False)
        try:
            low, high = sorted(float(in_si(as_typed(end, name), unbounded)) for end in between)
        except QuantityError as error:
            raise relation.refusal(str(error), "between") from None
        if math.isclose(low, high, rel_tol=1e-6) or not math.isfinite(high - low):
            raise relation.refusal("expected two different values", "between")
        return plot(relation, name, (low, high))

    def _blocks(self) -> Iterator[Block]:
        from clausier.clause.blocks import statement, statements

        return statement(self._relations[0]) if len(self._relations) == 1 else statements(self._relations, self._limits)


def clause(ref: str | Topic, gives: str | None = None, *, form: int | None = None) -> Clause:
    """A clause of the library by its reference, or of a `clausier.extend.Topic`.

    Where there are several, `gives` names the symbol, and `form` counts among those that give the same one.
    """
    from calcs.designs.citation import citing, is_cited
    from clauses.library import topics

    if isinstance(ref, Topic):
        ref.check_dimensions()
    elif not isinstance(ref, str):
        raise InputError([Problem("ref", 'expected a reference, such as "EN 1993-1-5 (4.2)", or a Topic')])
    key = ref if isinstance(ref, str) else ref.ref
    found: dict[object, Relation] = {}
    limits: dict[str, Condition] = {}
    for topic in citing(ref, ref) if isinstance(ref, str) else [ref]:
        for symbol, rule in topic.rules:
            if topic is ref or is_cited(rule, key):
                relation = of_rule(rule, symbol, topic, may_overlap=topic is ref and topic not in topics())
                texts = [f.text for piece in relation.pieces for f in (piece.formula, *piece.when)]
                found.setdefault((symbol.name, *texts, *(each.test for each in topic.conditions)), relation)
        limits |= {each.test: each for each in topic.conditions if topic is ref or is_cited(each, key)}
    relations = [each for each in found.values() if gives is None or each.gives.name == gives.replace(",", "_")]
    if gives is not None and not relations:
        names = list(dict.fromkeys(each.gives.name for each in found.values()))
        advice = suggestion(gives, names) or f"; it gives {', '.join(names) or 'only limits of validity'}"
        raise InputError([Problem(gives, f"{key} does not give this{advice}")])
    if form is not None:
        if len({each.gives.name for each in relations}) != 1 or form not in range(1, len(relations) + 1):
            raise InputError([Problem("form", f"name the symbol with gives=, and count from 1 to {len(relations)}")])
        relations = [relations[form - 1]]
    return Clause(relations, None, [] if gives else list(limits.values()))
