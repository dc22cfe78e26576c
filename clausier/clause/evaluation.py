"""A relation at its current point, or the reason why it has no value there."""

import math

from calcs.engine.digits import rounded
from calcs.engine.problems import InputError
from calcs.engine.words import AsTyped, phrase
from clauses.core import Symbol
from clauses.core.formula import si_factor
from clauses.core.quantities import in_text, spelled
from clausier.clause.relation import Piece, Relation, StatedLimit, Values, holds, is_met
from clausier.view import said


def digits(value: float, symbol: Symbol, exact: int = 12) -> str:
    """Four figures, of a value that is good to `exact` of them."""
    return rounded(float(f"{value / si_factor(symbol.unit):.{exact}g}") + 0.0, 4)


def lacking(relation: Relation, values: Values) -> InputError:
    symbols = [(name.replace("__", "."), relation.symbols[name]) for name in relation.names if name not in values]
    listed = (f"{name} ({', '.join(filter(None, [s.meaning.lower(), spelled(s.unit)]))})" for name, s in symbols)
    return relation.refusal(f"give a value for {', '.join(listed)}")


def unmet(relation: Relation, state: Values) -> list[StatedLimit]:
    return [limit for limit in relation.limits if is_met(limit, state) is False]


def solutions(relation: Relation) -> list[Values]:
    """Every value at the current point, for each distinct solution. Raises InputError if there is none."""
    relation.require_rows()
    name, point = relation.gives.name, relation.point
    try:
        found = [state for _, state in relation.states(point)]
        plateau = any(_is_on(piece, relation) for piece in relation.flat)
    except KeyError:
        raise lacking(relation, point) from None
    if plateau:
        why = phrase(
            "these values do not determine {name}, as they fit a branch that does not depend on it", name=AsTyped(name)
        )
        raise relation.refusal(said(why))

    def same(first: Values, second: Values) -> bool:
        noise = 1e-9 * si_factor(relation.gives.unit)
        return math.isclose(float(first[name]), float(second[name]), rel_tol=1e-7, abs_tol=noise)

    states = [state for n, state in enumerate(found) if not any(same(state, other) for other in found[:n])]
    if not states:
        why = phrase("no branch gives a possible {name} for these values.", name=AsTyped(name))
        raise relation.refusal(" ".join([said(why), *relation.remarks]))
    # Straight from a step, the solution meant is the one that the calculation had.
    return [state for state in states if name in point and same(state, point)] or states


def _is_on(flat: Piece, relation: Relation) -> bool:
    source, point = relation.source, relation.point
    assert source
    tests = (p for test in flat.when for p in (test.comparisons if " or " not in test.text else [test]))
    if not all(holds(test, point) for test in tests if relation.gives.name not in test.names):
        return False
    try:
        return math.isclose(flat.formula.evaluate(point), float(point[source.gives.name]), rel_tol=1e-11)
    except ArithmeticError:
        return False


def only_value(relation: Relation) -> float:
    name, states = relation.gives.name, solutions(relation)
    within = [state for state in states if all(limit.waived for limit in unmet(relation, state))]
    if not within:
        limits = (f"{each.ref}: {each.meaning}: needs {each.test.text}" for each in unmet(relation, states[0]))
        raise relation.refusal(f"outside scope: {'; '.join(dict.fromkeys(limits))}".replace("__", "."))
    if within[1:]:
        values = (f"{digits(float(s[name]), relation.gives)} {in_text(relation.gives.unit)}".strip() for s in within)
        raise relation.refusal(f"{name} has several values here: {' or '.join(values)}")
    return float(within[0][name])
